//! BLAKE2s on AVR, around the assembly that `build/main.rs` writes.
#![allow(unsafe_code)]

use core::arch::asm;
use core::mem::MaybeUninit;

use super::constants::{BLAKE2S_IV, PARAMETERS};
use super::{Blake2s, DIGEST_BYTES, Digest, Hash, PrefixHash, SUFFIX_BYTES};
use crate::Prefix;

const BLOCK_BYTES: usize = 64;
const SHORT_BYTES: usize = DIGEST_BYTES + SUFFIX_BYTES;

/// Whether short messages use the unrolled `head` and `tail`. If not, the linker leaves those two out.
const IS_UNROLLED: bool = !cfg!(feature = "avr-small");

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

#[cfg(all(feature = "avr-unrolled", not(feature = "avr-small")))]
routine! {
    /// The whole compression function.
    all_rounds(scratch: &mut MaybeUninit<State> = "r25r24", long: &mut Long = "r23r22")
}
#[cfg(any(not(feature = "avr-unrolled"), feature = "avr-small"))]
routine! {
    /// One round, on message words that are in that round's order.
    round(state: &mut State = "r25r24", message: &[[u8; 4]; 16] = "r23r22")
}
routine! {
    /// The start of a short hash: the seven calls of BLAKE2s's G in round 0 that do not depend on the suffix.
    head(state: &mut State = "r25r24", message: &[u8; SHORT_BYTES] = "r23r22")
}
routine! {
    /// Finishes the short hash that `head` began, and writes its digest.
    tail(scratch: &mut MaybeUninit<State> = "r25r24", short: &Short = "r23r22", digest: &mut Digest = "r21r20")
}

/// A message of at most 40 bytes, with what can be computed from its first 32.
#[repr(C)]
struct Short {
    message: [u8; SHORT_BYTES],
    state: State,
}

/// A block of a longer message, and the state before its first round.
#[repr(C)]
struct Long {
    block: [u8; BLOCK_BYTES],
    state: State,
}

impl Hash for Blake2s {
    #[inline(always)]
    fn digest(message: &[u8]) -> Digest {
        let mut digest = [0; DIGEST_BYTES];
        Self::digest_into(message, &mut digest);
        digest
    }

    #[inline(always)]
    fn digest_into(message: &[u8], digest: &mut Digest) {
        if IS_UNROLLED && message.len() <= SHORT_BYTES {
            digest_short(message, digest);
        } else {
            digest_long(&[], message, digest);
        }
    }

    #[cfg(not(feature = "avr-small"))]
    #[inline(never)]
    fn digest_each_after(prefix: &Digest, items: &mut [Digest]) {
        let mut short = Short { message: [0; _], state: [0; _] };
        short.begin(prefix, SHORT_BYTES);
        for item in items {
            short.message[DIGEST_BYTES..].copy_from_slice(&item[..SUFFIX_BYTES]);
            tail(&mut MaybeUninit::uninit(), &short, item);
        }
    }

    #[cfg(not(feature = "avr-small"))]
    #[inline(never)]
    fn send_each_after(
        prefix: &Digest,
        suffixes: impl Iterator<Item = [u8; SUFFIX_BYTES]>,
        mut send: impl FnMut(&[u8]),
    ) {
        let (mut short, mut digest) = (Short { message: [0; _], state: [0; _] }, Digest::default());
        short.begin(prefix, SHORT_BYTES);
        for suffix in suffixes {
            short.message[DIGEST_BYTES..].copy_from_slice(&suffix);
            tail(&mut MaybeUninit::uninit(), &short, &mut digest);
            send(&digest);
        }
    }
}

impl PrefixHash for Blake2s {
    #[inline(always)]
    fn digest_after(prefix: &Prefix, message: &[u8]) -> Digest {
        let mut digest = [0; DIGEST_BYTES];
        digest_long(prefix, message, &mut digest);
        digest
    }

    #[inline(always)]
    fn digest_after_into(prefix: &Prefix, message: &[u8], digest: &mut Digest) {
        digest_long(prefix, message, digest);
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

/// Writes the digest of `prefix ‖ rest`. `prefix` must be shorter than a block.
#[inline(never)]
fn digest_long(prefix: &[u8], mut rest: &[u8], digest: &mut Digest) {
    let mut long = Long { block: [0; _], state: [0; _] };
    long.state[..8].copy_from_slice(&BLAKE2S_IV);
    long.state[0] ^= PARAMETERS;
    long.block[..prefix.len()].copy_from_slice(prefix);

    let (mut filled, mut bytes_so_far) = (prefix.len(), prefix.len());
    loop {
        let part;
        (part, rest) = rest.split_at(rest.len().min(BLOCK_BYTES - filled));
        let (room, padding) = long.block[filled..].split_at_mut(part.len());
        room.copy_from_slice(part);
        padding.fill(0);
        (filled, bytes_so_far) = (0, bytes_so_far + part.len());
        begin_block(&mut long.state, bytes_so_far, rest.is_empty());
        long.compress();
        if rest.is_empty() {
            break;
        }
    }
    let words = digest.as_chunks_mut().0.iter_mut().zip(&long.state);
    words.for_each(|(bytes, word)| *bytes = word.to_le_bytes());
}

impl Long {
    /// Puts the next chaining value in the first half of the state.
    #[cfg(all(feature = "avr-unrolled", not(feature = "avr-small")))]
    #[inline(always)]
    fn compress(&mut self) {
        all_rounds(&mut MaybeUninit::uninit(), self);
    }

    #[cfg(any(not(feature = "avr-unrolled"), feature = "avr-small"))]
    #[inline(always)]
    fn compress(&mut self) {
        /// The order of the message words in each round, kept in flash. [`crate::avr`] explains the section.
        #[unsafe(link_section = ".progmem.gcc_mumhors")]
        static SIGMA_IN_FLASH: [[u8; 16]; 10] = super::constants::SIGMA;

        let (chain, mut ordered) = (self.state.as_chunks::<8>().0[0], [[0; 4]; 16]);
        let words = self.block.as_chunks().0;
        for order in &SIGMA_IN_FLASH {
            for (word, position) in ordered.iter_mut().zip(order) {
                *word = words[usize::from(crate::avr::read_flash(position) % 16)];
            }
            round(&mut self.state, &ordered);
        }
        for (at, word) in chain.iter().enumerate() {
            self.state[at] ^= word ^ self.state[at + 8];
        }
    }
}
