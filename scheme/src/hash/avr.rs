//! BLAKE2s on AVR, around the assembly that `build/main.rs` writes.
#![allow(unsafe_code)]

use core::arch::asm;
use core::mem::MaybeUninit;

use super::constants::{BLAKE2S_IV, PARAMETERS, SIGMA};
use super::{Blake2s, DIGEST_BYTES, Digest, Hash, PrefixHash, SUFFIX_BYTES};
use crate::Prefix;
use crate::avr::read_flash;

const BLOCK_BYTES: usize = 64;
const SHORT_BYTES: usize = DIGEST_BYTES + SUFFIX_BYTES;

type State = [u32; 16];

/// Wraps a routine. `global_asm!` would not do: link-time optimization forgets its CPU features.
macro_rules! routine {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty = $registers:tt),*)) => {
        $(#[$doc])*
        #[inline(never)]
        fn $name($($argument: $type),*) {
            // SAFETY: the routine keeps the C calling convention, and touches only its arguments.
            unsafe {
                asm!(
                    include_str!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".s")),
                    $(in($registers) $argument,)*
                    clobber_abi("C"),
                )
            }
        }
    };
}

routine! {
    /// One round, on message words that are in that round's order.
    round(state: &mut State = "r25r24", message: &[[u8; 4]; 16] = "r23r22")
}
routine! {
    /// The seven G of round 0 that do not depend on the suffix.
    head(state: &mut State = "r25r24", message: &[u8; SHORT_BYTES] = "r23r22")
}
routine! {
    /// All the rest.
    tail(scratch: &mut MaybeUninit<State> = "r25r24", short: &Short = "r23r22", digest: &mut Digest = "r21r20")
}

/// A message of at most 40 bytes, with what can be computed from its first 32.
#[repr(C)]
struct Short {
    message: [u8; SHORT_BYTES],
    state: State,
}

/// Constants sit in RAM unless they are put here.
#[unsafe(link_section = ".progmem.data")]
static SIGMA_IN_FLASH: [[u8; 16]; 10] = SIGMA;

impl Hash for Blake2s {
    #[inline(always)]
    fn digest(message: &[u8]) -> Digest {
        let mut digest = [0; DIGEST_BYTES];
        Self::digest_into(message, &mut digest);
        digest
    }

    #[inline(always)]
    fn digest_into(message: &[u8], digest: &mut Digest) {
        if message.len() <= SHORT_BYTES {
            digest_short(message, digest);
        } else {
            digest_long(message, digest);
        }
    }

    #[inline(never)]
    fn digest_each_after(prefix: &Digest, items: &mut [Digest]) {
        let mut short = Short { message: [0; _], state: [0; _] };
        short.begin(prefix, SHORT_BYTES);
        for item in items {
            short.message[DIGEST_BYTES..].copy_from_slice(&item[..SUFFIX_BYTES]);
            tail(&mut MaybeUninit::uninit(), &short, item);
        }
    }
}

impl PrefixHash for Blake2s {
    #[inline(never)]
    fn digest_after(prefix: &Prefix, message: &[u8]) -> Digest {
        let (mut first, mut digest) = ([0; BLOCK_BYTES], [0; DIGEST_BYTES]);
        let (start, rest) = message.split_at(message.len().min(BLOCK_BYTES - prefix.len()));
        let first = &mut first[..prefix.len() + start.len()];
        first[..prefix.len()].copy_from_slice(prefix);
        first[prefix.len()..].copy_from_slice(start);
        let parts = core::iter::once(&*first).chain(rest.chunks(BLOCK_BYTES));
        digest_blocks(parts, prefix.len() + message.len(), &mut digest);
        digest
    }
}

impl Short {
    #[inline(always)]
    fn begin(&mut self, start: &[u8], length: usize) {
        self.fill(start, length);
        head(&mut self.state, &self.message);
    }

    #[inline(never)] // nor does it call `head`, which would deepen the stack
    fn fill(&mut self, start: &[u8], length: usize) {
        self.message[..start.len()].copy_from_slice(start);
        self.state[..8].copy_from_slice(&BLAKE2S_IV);
        self.state[0] ^= PARAMETERS;
        begin_block(&mut self.state, length, true);
    }
}

#[inline(never)]
fn digest_short(message: &[u8], digest: &mut Digest) {
    let mut short = Short { message: [0; _], state: [0; _] };
    short.begin(message, message.len());
    tail(&mut MaybeUninit::uninit(), &short, digest);
}

/// Fills the half of the state that is not the chaining value.
#[inline(always)]
fn begin_block(state: &mut State, bytes_so_far: usize, is_last: bool) {
    state[8..].copy_from_slice(&BLAKE2S_IV);
    state[12] ^= bytes_so_far as u32;
    if is_last {
        state[14] = !state[14];
    }
}

#[inline(never)]
fn digest_long(message: &[u8], digest: &mut Digest) {
    digest_blocks(message.chunks(BLOCK_BYTES), message.len(), digest);
}

/// Every part but the last is a whole block. The chaining value is kept in `digest`.
#[inline(always)]
fn digest_blocks<'a>(parts: impl Iterator<Item = &'a [u8]>, length: usize, digest: &mut Digest) {
    let (mut state, mut ordered) = ([0; 16], [[0; 4]; 16]);
    let chain = digest.as_chunks_mut::<4>().0;
    chain.iter_mut().zip(&BLAKE2S_IV).for_each(|(bytes, word)| *bytes = word.to_le_bytes());
    chain[0] = (BLAKE2S_IV[0] ^ PARAMETERS).to_le_bytes();

    let mut bytes_so_far = 0;
    for part in parts {
        let mut block = [[0; 4]; 16];
        block.as_flattened_mut()[..part.len()].copy_from_slice(part);
        bytes_so_far += part.len();
        state.iter_mut().zip(&*chain).for_each(|(word, bytes)| *word = u32::from_le_bytes(*bytes));
        begin_block(&mut state, bytes_so_far, bytes_so_far == length);
        for order in &SIGMA_IN_FLASH {
            for (word, position) in ordered.iter_mut().zip(order) {
                *word = block[usize::from(read_flash(position) % 16)];
            }
            round(&mut state, &ordered);
        }
        for (at, bytes) in chain.iter_mut().enumerate() {
            *bytes = (u32::from_le_bytes(*bytes) ^ state[at] ^ state[at + 8]).to_le_bytes();
        }
    }
}
