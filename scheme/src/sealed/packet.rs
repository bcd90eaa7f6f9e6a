//! The bytes of a sealed packet: run ‖ position ‖ salt ‖ history ‖ signature.

use crate::{Digest, Params};

pub(super) const SALT_BYTES: usize = 16;
/// The length in bytes of a packet's header: the run, the position and the salt.
pub(super) const HEADER_BYTES: usize = 4 + 8 + SALT_BYTES;

pub(crate) type Salt = [u8; SALT_BYTES];

/// The bytes of one index set: `k` indices of log t bits.
pub(super) const fn set_bytes(params: Params) -> usize {
    (params.k() as usize * params.log_t() as usize).div_ceil(8)
}

/// Turns `digest` into its index set: keeps the first k·log t bits, which are the indices, and zeroes the rest.
pub(super) fn cut_to_set(params: Params, digest: &mut Digest) {
    let bits = usize::from(params.k()) * usize::from(params.log_t());
    if let [partly_used, unused @ ..] = &mut digest[bits / 8..] {
        *partly_used &= !(u8::MAX >> (bits % 8));
        unused.fill(0);
    }
}

/// A packet, taken apart. Nothing in it has been checked.
#[cfg(feature = "std")]
pub(crate) struct Packet<'a> {
    pub(crate) run: u32,
    pub(crate) position: u64,
    pub(crate) salt: &'a Salt,
    /// The index sets of the W positions before, oldest first.
    pub(crate) history: &'a [u8],
    pub(crate) signature: &'a [u8],
}

#[cfg(feature = "std")]
impl<'a> Packet<'a> {
    /// Takes a packet apart, or returns `None` if its length is wrong.
    pub(crate) fn parse(params: Params, history_bytes: usize, bytes: &'a [u8]) -> Option<Self> {
        let (run, rest) = bytes.split_first_chunk()?;
        let (position, rest) = rest.split_first_chunk()?;
        let (salt, rest) = rest.split_first_chunk()?;
        let (history, signature) = rest.split_at_checked(history_bytes)?;
        let (run, position) = (u32::from_le_bytes(*run), u64::from_le_bytes(*position));
        let is_whole = signature.len() == params.signature_bytes() as usize;
        is_whole.then_some(Self { run, position, salt, history, signature })
    }
}

/// The indices of a set from a history. `None` unless a signer could have made it.
#[cfg(feature = "std")]
pub(crate) fn unpack(params: Params, set: &[u8]) -> Option<std::vec::Vec<u16>> {
    let mut indices = std::vec![0; params.k().into()];
    let is_distinct = crate::indices::cut_distinct(set, params.log_t(), &mut indices);
    (is_distinct && super::pack(params.log_t(), &indices).starts_with(set)).then_some(indices)
}
