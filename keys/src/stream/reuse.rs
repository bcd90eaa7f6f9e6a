//! Counts the one-time keys that a stream reveals more than once, as an eavesdropper would.

use std::collections::HashMap;

use mumhors_scheme::frame_bytes::{END, ESCAPE, ESCAPED_END, VERSION};
use mumhors_scheme::{DIGEST_BYTES, Digest, Hash, PublicRows};

use super::frames::{Found, Splitter};
use crate::hash_name::with_hash;
use crate::{PublicKey, Result};

/// A signature ends with its counter.
const COUNTER_BYTES: usize = 4;

/// Each appearance of a one-time key after its first counts once, whether its frame is whole or torn.
///
/// # Errors
/// If the public key cannot be read.
pub fn count_reused_keys(public: &mut PublicKey, stream: &[u8]) -> Result<u64> {
    with_hash!(public.hash(), H => count::<H>(public, stream))
}

fn count<H: Hash>(public: &mut PublicKey, stream: &[u8]) -> Result<u64> {
    let (params, mut found) = (public.params(), Found::default());
    let mut splitter = Splitter::new(public.device_packet_bytes());
    splitter.push(stream, &mut found);
    splitter.end_stretch(&mut found);

    // How often each candidate was sent, by the public key that it would have.
    let mut sent = HashMap::<Digest, u64>::new();
    let mut note = |secret: &[u8]| *sent.entry(H::digest(secret)).or_default() += 1;
    for piece in &found.pieces {
        if let Ok(content) = &piece.content {
            let content = &found.contents[content.clone()];
            let keys =
                content[..content.len().saturating_sub(COUNTER_BYTES)].rchunks_exact(DIGEST_BYTES);
            keys.take(params.k().into()).for_each(&mut note);
            continue;
        }
        // A torn frame does not say where its message ends, so a key may begin at any byte.
        let stretches =
            stream[piece.offset as usize..][..piece.bytes as usize].split(|&byte| byte == END);
        for torn in stretches.filter(|bytes| bytes.first() == Some(&VERSION)) {
            unescaped(torn).windows(DIGEST_BYTES).for_each(&mut note);
        }
    }

    // Messages and headers repeat too. Only the public key tells which repeats are one-time keys.
    sent.retain(|_, times| *times > 1);
    let (mut keys, mut reused) = (vec![Digest::default(); params.t() as usize], 0);
    for row in 0..params.rows() {
        if sent.is_empty() {
            break;
        }
        PublicRows::<H>::read_row(public, row, &mut keys)?;
        reused +=
            keys.iter().filter_map(|key| sent.remove(key)).map(|times| times - 1).sum::<u64>();
    }
    Ok(reused)
}

fn unescaped(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.iter().copied();
    let next = || match bytes.next()? {
        ESCAPE => Some(if bytes.next()? == ESCAPED_END { END } else { ESCAPE }),
        byte => Some(byte),
    };
    std::iter::from_fn(next).collect()
}
