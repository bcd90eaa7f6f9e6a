//! The sizes and hashes of LMS with one tree, by RFC 8554, with its 32-byte values and its Winternitz parameter
//! of 4 bits.

use super::winternitz::Chains;
use super::{COUNTER_BYTES, LEAST_STATE_BYTES};

/// The heights of tree that the RFC defines.
const HEIGHTS: [u64; 5] = [5, 10, 15, 20, 25];
/// Every hash begins with the tree's identifier, a number and a two-byte tag.
const PREFIX_BYTES: u64 = 16 + 4 + 2;

#[derive(Clone, Copy)]
pub(super) struct Lms {
    pub(super) height: u64,
}

/// The calls of BLAKE2s's compression function for a hash of so many values.
fn blocks(values: u64) -> f64 {
    (PREFIX_BYTES + values * Lms::CHAINS.value_bytes).div_ceil(64) as f64
}

impl Lms {
    pub(super) const CHAINS: Chains = Chains { value_bytes: 32, w: 16 };
    /// Two type codes, the tree's identifier and its root (section 5.3).
    pub(super) const PUBLIC_KEY_BYTES: u64 = 4 + 4 + 16 + 32;

    /// The lowest tree that signs so many. `None` if one tree is not enough.
    pub(super) fn for_messages(messages: u64) -> Option<Self> {
        HEIGHTS.into_iter().find(|height| messages <= 1 << height).map(|height| Self { height })
    }

    /// A type code, the salt and the chains (section 4.5).
    fn one_time_signature_bytes(chains: Chains) -> u64 {
        4 + chains.value_bytes * (1 + chains.count())
    }

    /// The leaf's number, its signature, a type code and the path to the root (section 5.4).
    pub(super) fn packet_bytes(self) -> u64 {
        COUNTER_BYTES + Self::one_time_signature_bytes(Self::CHAINS) + 4 + 32 * self.height
    }

    /// The mean over a whole tree of height h, for a signer that cannot store the tree.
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
        let (chains, height) = (Self::CHAINS, self.height as f64);
        let one_leaf_in_all = (-height).exp2();
        let leaves = (height - 1.0) / 2.0 + one_leaf_in_all;
        let inner_nodes = (height - 3.0) / 2.0 + (height + 1.0) * one_leaf_in_all;

        let for_leaf = (chains.count() * chains.w) as f64 + blocks(chains.count()) + blocks(1);
        // The prefix makes the hash of the salt and the message longer than one block.
        let for_signature = chains.hashes_to_sign() - 1.0 + blocks(2);
        for_signature + leaves * for_leaf + inner_nodes * blocks(2)
    }

    /// The traversal of Buchmann, Dahmen and Schneider keeps about 3.5 nodes for each level.
    pub(super) fn ram_bytes(self) -> u64 {
        LEAST_STATE_BYTES + 7 * self.height / 2 * 32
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
        assert_eq!([10, 20].map(|height| Lms { height }.packet_bytes()), [2508, 2828]);
    }

    /// The blocks to compute a node from nothing. The lengths are those of the RFC's sections 4.3 and 5.3, and of
    /// its appendix A.
    fn blocks_from_nothing(level: u64) -> u64 {
        let hash = |bytes: u64| bytes.div_ceil(64);
        match level {
            0 => 67 * (hash(23 + 32) + 15 * hash(23 + 32)) + hash(22 + 67 * 32) + hash(22 + 32),
            _ => 2 * blocks_from_nothing(level - 1) + hash(22 + 2 * 32),
        }
    }

    /// Walks every leaf's path, and pays for each node when a path first needs it.
    #[test]
    fn the_hashes_are_those_of_a_walk_through_the_tree() {
        for height in [5, 10, 15] {
            let path = |leaf: u64| (0..height).map(move |level| (level, (leaf >> level) ^ 1));
            let (mut known, mut counted): (HashSet<_>, u64) = (path(0).collect(), 0);
            for (level, place) in (1..1 << height).flat_map(path) {
                let has_children = [0, 1]
                    .iter()
                    .all(|side| level > 0 && known.contains(&(level - 1, 2 * place + side)));
                if known.insert((level, place)) {
                    counted += if has_children { 2 } else { blocks_from_nothing(level) };
                }
            }
            let for_paths = counted as f64 / f64::from(1 << height);
            let walked = for_paths + Lms::CHAINS.hashes_to_sign() + 1.0;
            let modelled = Lms { height }.hashes();
            assert!((walked - modelled).abs() < 1e-6, "{walked} against {modelled}");
        }
    }
}
