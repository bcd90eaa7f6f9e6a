//! What ties a run's signatures together. Signer and verifier each keep one, and move it on alike.
//!
//! ```text
//! a run's chain  = H(1 ‖ pad 1 ‖ run)                          37 bytes
//! salt           = H(2 ‖ master key ‖ run ‖ position), cut     45 bytes
//! signed input   = 3 ‖ chain ‖ salt ‖ message                  49 bytes or more
//! the next chain = H(4 ‖ chain ‖ index set, in 32 bytes)       65 bytes
//! ```
//!
//! The first byte tells these apart. The length tells them from the paper's three uses of `H`: a public
//! key from 32 bytes, a counter's digest from 36, and a one-time secret from 40.

use zeroize::Zeroize;

use super::packet::{SALT_BYTES, Salt, set_bytes};
use crate::{BadState, DIGEST_BYTES, Digest, Hash, Pads, Params};

const RUN_TAG: u8 = 1;
const SALT_TAG: u8 = 2;
const MESSAGE_TAG: u8 = 3;
const CHAIN_TAG: u8 = 4;

/// The bytes that the run, the position and the chain take in a saved state.
pub(super) const FIXED_BYTES: usize = 4 + 8 + DIGEST_BYTES;

/// What comes before the message in a sealed signature's hash.
pub type Prefix = [u8; 1 + DIGEST_BYTES + SALT_BYTES];

#[derive(Clone)]
pub(crate) struct RunState<B> {
    /// The row at which the run began.
    pub(crate) run: u32,
    /// The position of the run's next signature, from 0.
    pub(crate) position: u64,
    chain: Digest,
    /// The last W index sets, oldest first, with zeros for those before the run.
    pub(crate) history: B,
}

/// Puts the parts end to end at the start of `whole`. Returning an array would leave a copy on the stack.
#[inline(always)]
fn join<const PARTS: usize>(parts: [&[u8]; PARTS], mut whole: &mut [u8]) {
    for part in parts {
        let place;
        (place, whole) = whole.split_at_mut(part.len());
        place.copy_from_slice(part);
    }
}

/// An index set: the indices in the order of their slices, most significant bit first, then zeros.
#[cfg(feature = "std")]
pub(crate) fn pack(log_t: u8, indices: &[u16]) -> Digest {
    let (mut set, mut next_byte) = ([0; DIGEST_BYTES], 0);
    let (mut buffer, mut buffered_bits) = (0u32, 0u8);
    for &index in indices {
        buffer = buffer << log_t | u32::from(index);
        buffered_bits += log_t;
        while buffered_bits >= 8 {
            buffered_bits -= 8;
            set[next_byte] = (buffer >> buffered_bits) as u8;
            next_byte += 1;
        }
    }
    if buffered_bits > 0 {
        set[next_byte] = (buffer << (8 - buffered_bits)) as u8;
    }
    set
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> RunState<B> {
    pub(crate) fn new<H: Hash>(pads: &Pads, run: u32, history: B) -> Self {
        let mut run_state = Self::before_begin(history);
        run_state.begin::<H>(pads, run);
        run_state
    }

    pub(super) fn before_begin(history: B) -> Self {
        Self { run: 0, position: 0, chain: [0; DIGEST_BYTES], history }
    }

    /// Begins the run that starts at row `run`. The first pad is random and public, so it identifies the key pair.
    pub(crate) fn begin<H: Hash>(&mut self, pads: &Pads, run: u32) {
        let input = &mut [RUN_TAG; 37];
        join([&pads[0], &run.to_le_bytes()], &mut input[1..]);
        H::digest_into(input, &mut self.chain);
        (self.run, self.position) = (run, 0);
        self.history.as_mut().fill(0);
    }

    #[inline(never)] // its buffers would stay on the stack for the whole signing
    pub(super) fn salt<H: Hash>(&self, master_key: &Digest) -> Salt {
        let (run, position) = (self.run.to_le_bytes(), self.position.to_le_bytes());
        let (input, digest) = (&mut [SALT_TAG; 45], &mut Digest::default());
        join([master_key, &run, &position], &mut input[1..]);
        H::digest_into(input, digest);
        input.zeroize();
        digest.as_chunks().0[0]
    }

    pub(crate) fn prefix(&self, salt: &Salt) -> Prefix {
        let mut prefix = [0; _];
        self.write_prefix(salt, &mut prefix);
        prefix
    }

    #[inline(always)]
    pub(super) fn write_prefix(&self, salt: &Salt, prefix: &mut Prefix) {
        join([&[MESSAGE_TAG], &self.chain, salt], prefix);
    }

    /// Moves past a signature with this index set.
    #[inline(never)]
    pub(crate) fn advance<H: Hash>(&mut self, params: Params, set: &[u8]) {
        let input = &mut [0; 65];
        join([&[CHAIN_TAG], &self.chain, set], input);
        H::digest_into(input, &mut self.chain);
        self.position = self.position.saturating_add(1);
        let (history, length) = (self.history.as_mut(), set_bytes(params));
        if let Some(kept) = history.len().checked_sub(length) {
            history.copy_within(length.., 0);
            history[kept..].copy_from_slice(&set[..length]);
        }
    }

    /// The state as bytes: the run, the position, the chain and the history.
    pub(crate) fn save(&self) -> impl Iterator<Item = u8> {
        let numbers = self.run.to_le_bytes().into_iter().chain(self.position.to_le_bytes());
        numbers.chain(self.chain).chain(self.history.as_ref().iter().copied())
    }

    /// Restores it from the bytes of [`Self::save`], and returns the bytes that follow them.
    pub(crate) fn restore<'a>(&mut self, saved: &'a [u8]) -> Result<&'a [u8], BadState> {
        let (run, rest) = saved.split_first_chunk().ok_or(BadState)?;
        let (position, rest) = rest.split_first_chunk().ok_or(BadState)?;
        let (chain, rest) = rest.split_first_chunk().ok_or(BadState)?;
        let (history, rest) = rest.split_at_checked(self.history.as_ref().len()).ok_or(BadState)?;
        (self.run, self.position) = (u32::from_le_bytes(*run), u64::from_le_bytes(*position));
        self.chain = *chain;
        self.history.as_mut().copy_from_slice(history);
        Ok(rest)
    }
}
