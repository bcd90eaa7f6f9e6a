//! The sizes and hashes of LMS with one tree, by the layout of RFC 8554, with its Winternitz parameter of 4 bits.
//! The RFC's values have 32 bytes. Other sizes keep that layout, as those of NIST SP 800-208 do.

use super::winternitz::Chains;
use super::{COUNTER_BYTES, LEAST_STATE_BYTES};

/// The heights of tree that the RFC defines.
const HEIGHTS: [u64; 5] = [5, 10, 15, 20, 25];
/// Every hash begins with the tree's identifier, a number and a two-byte tag.
const PREFIX_BYTES: u64 = 16 + 4 + 2;
const MESSAGE_BYTES: u64 = 32;

#[derive(Clone, Copy)]
pub(super) struct Lms {
    pub(super) height: u64,
    pub(super) value_bytes: u64,
}

/// The calls of BLAKE2s's compression function for a hash of so many bytes after the prefix.
fn blocks(bytes: u64) -> f64 {
    (PREFIX_BYTES + bytes).div_ceil(64) as f64
}

impl Lms {
    pub(super) const RFC_VALUE_BYTES: u64 = 32;

    /// The lowest tree that signs `messages` messages. `None` if one tree is not enough.
    pub(super) fn for_messages(messages: u64, value_bytes: u64) -> Option<Self> {
        let height = HEIGHTS.into_iter().find(|height| messages <= 1 << height)?;
        Some(Self { height, value_bytes })
    }

    fn chains(self) -> Chains {
        Chains { value_bytes: self.value_bytes, w: 16 }
    }

    /// The bytes of the public key: two type codes, the tree's identifier and its root (section 5.3).
    pub(super) fn public_key_bytes(self) -> u64 {
        4 + 4 + 16 + self.value_bytes
    }

    /// The bytes of a one-time signature: a type code, the salt and the chains (section 4.5).
    fn one_time_signature_bytes(chains: Chains) -> u64 {
        4 + chains.value_bytes * (1 + chains.count())
    }

    /// The bytes of a packet: the leaf's number, its signature, a type code and the path to the root (section 5.4).
    pub(super) fn packet_bytes(self) -> u64 {
        COUNTER_BYTES
            + Self::one_time_signature_bytes(self.chains())
            + 4
            + self.value_bytes * self.height
    }

    /// The mean calls of the compression function for a signature, over a whole tree of height h, for a signer that
    /// cannot store the tree.
    ///
    /// Each right-hand node of a path is computed from its leaves. On each level those cover half of all leaves,
    /// but key generation has already given the level's first. A left-hand node is one hash of two nodes that
    /// the signer has had, or else it is a leaf. So for each signature
    ///
    /// ```text
    /// leaves      = h/2 − (1 − 2^−h) + 1/2
    /// inner nodes = (h − 3)/2 + (h + 1)·2^−h
    /// ```
    pub(super) fn hashes(self) -> f64 {
        let (chains, height, n) = (self.chains(), self.height as f64, self.value_bytes);
        let one_leaf_in_all = (-height).exp2();
        let leaves = (height - 1.0) / 2.0 + one_leaf_in_all;
        let inner_nodes = (height - 3.0) / 2.0 + (height + 1.0) * one_leaf_in_all;

        let for_leaf = (chains.count() * chains.w) as f64 + blocks(chains.count() * n) + blocks(n);
        // The prefix can make the hash of the salt and the message longer than one block.
        let for_signature = chains.hashes_to_sign() - 1.0 + blocks(n + MESSAGE_BYTES);
        for_signature + leaves * for_leaf + inner_nodes * blocks(2 * n)
    }

    /// The bytes that the signer keeps between signatures. The traversal of Buchmann, Dahmen and Schneider keeps about
    /// 3.5 nodes for each level.
    pub(super) fn ram_bytes(self) -> u64 {
        LEAST_STATE_BYTES + 7 * self.height / 2 * self.value_bytes
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    /// The chains and sizes are those of the table in its section 4.1.
    #[test]
    fn sizes_are_those_of_rfc_8554() {
        for (w, count, bytes) in [(2, 265, 8516), (4, 133, 4292), (16, 67, 2180), (256, 34, 1124)] {
            let chains = Chains { value_bytes: 32, w };
            assert_eq!((chains.count(), Lms::one_time_signature_bytes(chains)), (count, bytes));
        }
        assert_eq!(
            [10, 20].map(|height| Lms { height, value_bytes: 32 }.packet_bytes()),
            [2508, 2828]
        );
        assert_eq!(
            [24, 16].map(|value_bytes| Lms { height: 20, value_bytes }.packet_bytes()),
            [1740, 908]
        );
    }

    /// The blocks to compute a node from nothing. The lengths are those of the RFC's sections 4.3 and 5.3, and of
    /// its appendix A.
    fn blocks_from_nothing(level: u64, (n, chains): (u64, u64)) -> u64 {
        let hash = |bytes: u64| bytes.div_ceil(64);
        match level {
            0 => chains * (hash(23 + n) + 15 * hash(23 + n)) + hash(22 + chains * n) + hash(22 + n),
            _ => 2 * blocks_from_nothing(level - 1, (n, chains)) + hash(22 + 2 * n),
        }
    }

    /// Walks every leaf's path, and pays for each node when a path first needs it.
    #[test]
    fn the_hashes_are_those_of_a_walk_through_the_tree() {
        for (height, sizes @ (n, _)) in
            [(5, (32u64, 67)), (10, (24, 51)), (15, (32, 67)), (10, (16, 35))]
        {
            let path = |leaf: u64| (0..height).map(move |level| (level, (leaf >> level) ^ 1));
            let (mut known, mut counted): (HashSet<_>, u64) = (path(0).collect(), 0);
            for (level, place) in (1..1 << height).flat_map(path) {
                let has_children = [0, 1]
                    .iter()
                    .all(|side| level > 0 && known.contains(&(level - 1, 2 * place + side)));
                if known.insert((level, place)) {
                    counted += if has_children {
                        (22 + 2 * n).div_ceil(64)
                    } else {
                        blocks_from_nothing(level, sizes)
                    };
                }
            }
            let for_paths = counted as f64 / f64::from(1 << height);
            let lms = Lms { height, value_bytes: n };
            let (walked, modelled) =
                (for_paths + lms.chains().hashes_to_sign() + 1.0, lms.hashes());
            assert!((walked - modelled).abs() < 1e-6, "{walked} against {modelled}");
        }
    }
}
