//! Verifying sealed packets, and catching up on those that were missed.

use std::vec::Vec;

use super::{Policy, PublicRows, Rejection, Verifier};
use crate::sealed::{Packet, RunState, pack, unpack};
use crate::{
    Backend, BadState, Bitmap, Digest, Hash, Indices, Pads, Params, Place, Prefix, PrefixHash,
    SignerError, Storage, Variant,
};

/// Checks one [`crate::SealedSigner`]'s packets, in order. A packet that it rejects changes nothing.
///
/// **The variant is this project's own design, and has had no outside review. It does not stop an
/// attacker who withholds packets.**
///
/// ```
/// use mumhors_scheme::*;
///
/// let (params, key) = (Params::new(1024, 25, 11, 100)?, SecretKey::new([7; 32], [[1; 32]; 3]));
/// let (mut ours, mut theirs) = (HeapStorage::new(params), HeapStorage::new(params));
/// let (history, mut packet) = (&mut [0; 2 * 32], [0; 28 + 2 * 32 + 804]);
/// let signer = SealedSigner::<Blake2b, _>::new(params, &key, ours.lend(), Backend::fastest(), history)?;
/// let mut verifier = SealedVerifier::<Blake2b, _>::new(params, *key.pads(), 2, theirs.lend(), &key)?;
///
/// let (signer, _) = signer.sign(b"lost on the way", &mut packet).update()?;
/// signer.sign(b"72 bpm", &mut packet).update()?;
/// assert_eq!(verifier.verify(b"72 bpm", &packet)??.skipped, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SealedVerifier<'a, H, K> {
    strict: Verifier<'a, H, K>,
    run_state: RunState<Vec<u8>>,
}

/// Where an accepted packet stands. All of it is authenticated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Accepted {
    /// The row at which its run began.
    pub run: u32,
    /// The packet's place in its run, from 0.
    pub position: u64,
    /// The signatures of this run that were missed just before it. Those at the end of an earlier run
    /// cannot be known.
    pub skipped: u8,
}

/// What a packet says has happened since the last one accepted.
struct Story<'p> {
    packet: Packet<'p>,
    missed: Vec<Vec<u16>>,
    /// The state that the signer's run had when it made the packet, if the packet is genuine.
    run_state: RunState<Vec<u8>>,
}

impl<'a, H: Hash, K: PublicRows<H>> SealedVerifier<'a, H, K> {
    /// A verifier at the start of the key's life. `history` is the signer's W.
    ///
    /// # Errors
    /// If the parameters cannot sign, or the storage is too small for them.
    pub fn new(
        params: Params,
        pads: Pads,
        history: u8,
        storage: Storage<'a, u64>,
        rows: K,
    ) -> Result<Self, SignerError> {
        let strict = Verifier::new(params, pads, Policy::Strict, storage, rows)?;
        let history = std::vec![0; Variant::Sealed { history }.history_bytes(params)];
        Ok(Self { strict, run_state: RunState::new::<H>(&pads, 0, history) })
    }

    /// Checks a packet.
    ///
    /// # Errors
    /// If a row of the public key cannot be read. A rejection is the inner error.
    pub fn verify(
        &mut self,
        message: &[u8],
        packet: &[u8],
    ) -> Result<Result<Accepted, Rejection>, K::Error>
    where
        H: PrefixHash,
    {
        self.judge(packet, |prefix| H::digest_after(prefix, message))
    }

    /// What must be hashed before the message of this packet.
    ///
    /// # Errors
    /// If the packet has the wrong length, or names a run or a position that cannot be reached.
    pub fn prefix(&self, packet: &[u8]) -> Result<Prefix, Rejection> {
        self.story(packet).map(|story| story.run_state.prefix(story.packet.salt))
    }

    /// [`Self::verify`], where the caller has hashed [`Self::prefix`] and then the message with `H`.
    /// Only that hash binds the history: any other digest lets a forger steer the verifier.
    ///
    /// # Errors
    /// As [`Self::verify`].
    pub fn verify_digest(
        &mut self,
        digest: &Digest,
        packet: &[u8],
    ) -> Result<Result<Accepted, Rejection>, K::Error> {
        self.judge(packet, |_| *digest)
    }

    /// The verifier's bitmap, which shows the one-time keys that are still live.
    pub fn bitmap(&self) -> &Bitmap<'a, Backend> {
        self.strict.bitmap()
    }

    /// The verifier's state as bytes: its run, position, chain and history, then what [`Verifier::save`] gives.
    pub fn save(&self) -> Vec<u8> {
        self.run_state.save().chain(self.strict.save()).collect()
    }

    /// Goes on from what [`Self::save`] gave.
    ///
    /// # Errors
    /// If `saved` is not a state for these parameters.
    pub fn resume(mut self, saved: &[u8]) -> Result<Self, BadState> {
        self.strict.restore(self.run_state.restore(saved)?)?;
        (self.strict.run == self.run_state.run).then_some(self).ok_or(BadState)
    }

    /// Works out the signer's state from a packet's history. The missed index sets go into the chain, and so into the
    /// hash. The rest of the history must be what we know already, so no byte of it is free.
    fn story<'p>(&self, bytes: &'p [u8]) -> Result<Story<'p>, Rejection> {
        let (params, mut run_state) = (self.bitmap().params(), self.run_state.clone());
        let packet =
            Packet::parse(params, run_state.history.len(), bytes).ok_or(Rejection::Length)?;
        if self.strict.is_forward(packet.run) {
            run_state.begin::<H>(&self.strict.pads, packet.run);
        } else if packet.run != run_state.run {
            return Err(Rejection::Run);
        }
        let gap = packet.position.checked_sub(run_state.position).ok_or(Rejection::Past)?;
        let sets = packet.history.chunks(Variant::Sealed { history: 1 }.history_bytes(params));
        let known = (sets.len() as u64).checked_sub(gap).ok_or(Rejection::Gap)?;

        let mut missed = Vec::new();
        for set in sets.skip(known as usize) {
            missed.push(unpack(params, set).ok_or(Rejection::Mismatch)?);
            run_state.advance::<H>(params, set);
        }
        if run_state.history != packet.history {
            return Err(Rejection::Mismatch);
        }
        Ok(Story { packet, missed, run_state })
    }

    fn judge(
        &mut self,
        bytes: &[u8],
        digest: impl FnOnce(&Prefix) -> Digest,
    ) -> Result<Result<Accepted, Rejection>, K::Error> {
        let Story { packet, missed, mut run_state } = match self.story(bytes) {
            Ok(story) => story,
            Err(why) => return Ok(Err(why)),
        };
        let digest = digest(&run_state.prefix(packet.salt));
        // The strict check changes nothing when it fails, but catching up does.
        let before =
            (!missed.is_empty() || packet.run != self.run_state.run).then(|| self.strict.save());
        let verdict = match self.catch_up(packet.run, &missed) {
            Ok(()) => self.strict.verify_digest(packet.run, &digest, packet.signature),
            Err(why) => Ok(Err(why)),
        };
        if let (Some(before), Err(_) | Ok(Err(_))) = (before, &verdict) {
            self.strict.restore(&before).expect("it was saved just now");
            self.strict.forget_unheld_rows();
        }
        if let Err(why) = verdict? {
            return Ok(Err(why));
        }

        let params = self.bitmap().params();
        let indices = Indices::derive::<H>(params, &self.strict.pads, &digest);
        run_state.advance::<H>(params, &pack(params.log_t(), indices.as_slice()));
        self.run_state = run_state;
        Ok(Ok(Accepted { run: packet.run, position: packet.position, skipped: missed.len() as u8 }))
    }

    /// Clears the keys of the missed signatures. They count as used, so that no later run can begin among them.
    fn catch_up(&mut self, run: u32, missed: &[Vec<u16>]) -> Result<(), Rejection> {
        let strict = &mut self.strict;
        if run != strict.run {
            strict.bitmap.restart_at(run).or(Err(Rejection::Run))?;
            strict.run = run;
            strict.forget_unheld_rows();
        }
        for indices in missed {
            if strict.bitmap.is_exhausted() {
                return Err(Rejection::Exhausted);
            }
            let places = &mut [Place::default(); Params::MAX_SIGNING_K][..indices.len()];
            strict.bitmap.locate(indices, places);
            strict.consume(places, true);
        }
        Ok(())
    }
}
