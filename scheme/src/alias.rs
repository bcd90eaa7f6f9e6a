//! The counter alias. If a message needs the counter, its indices are cut from `H(h ‖ counter)`, and
//! those 36 bytes are a message too, with the same indices. One's signature would do for the other.

use crate::indices::cut_distinct;
use crate::{DIGEST_BYTES, Digest, Hash, Indices, Pads, Params};

/// The length in bytes of every counter alias: a digest and a 32-bit counter.
pub const ALIAS_BYTES: usize = DIGEST_BYTES + 4;

/// The message is another's alias, so a signature of it would be one of the other too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("these 36 bytes are a counter alias: their signature would also sign another message")]
#[non_exhaustive]
pub struct CounterAlias;

/// Refuses exactly the aliases. Among 36-byte messages that nobody chose for it, fewer than one in
/// 2^32 is one. A sealed signature needs no such check.
///
/// # Errors
/// If the message is a counter alias.
///
/// # Panics
/// Unless [`Params::check_signable`] passes.
pub fn check_message<H: Hash>(
    params: Params,
    pads: &Pads,
    message: &[u8],
) -> Result<(), CounterAlias> {
    let Some((padded, counter)) = message.split_first_chunk::<DIGEST_BYTES>() else {
        return Ok(());
    };
    let Ok(counter) = counter.try_into().map(u32::from_le_bytes) else { return Ok(()) };

    // Undo the pads one by one. A signer reaches the counter only if every padded digest repeats an index.
    let indices = &mut [0; Params::MAX_SIGNING_K][..params.k().into()];
    let mut digest: Digest = *padded;
    let mut needs_counter = !cut_distinct(&digest, params.log_t(), indices);
    for pad in pads.iter().rev() {
        digest.iter_mut().zip(pad).for_each(|(byte, pad)| *byte ^= pad);
        needs_counter &= !cut_distinct(&digest, params.log_t(), indices);
    }
    let is_alias =
        needs_counter && Indices::derive::<H>(params, pads, &digest).counter() == counter;
    if is_alias { Err(CounterAlias) } else { Ok(()) }
}
