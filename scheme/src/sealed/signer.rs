//! Signing sealed packets.

use super::packet::{HEADER_BYTES, Salt, cut_to_set, set_bytes};
use super::state::{Prefix, RunState};
use crate::streaming::{Reveal, reveal_and_spend};
use crate::{
    Bitmap, Digest, Eviction, Exhausted, Hash, Params, Phase, PrefixHash, SecretKey, Select,
    Signed, Signer, SignerError, Storage,
};

/// A signer of the sealed variant. It needs no allocator.
///
/// **The variant is this project's own design, and has had no outside review. It does not stop an
/// attacker who withholds packets.** Never use one key for both variants.
///
/// ```
/// use mumhors_scheme::{Blake2s, OnePass, Params, Place, Row, SealedSigner, SecretKey, Storage};
///
/// let params = Params::for_messages(1024, 25, 11, 1 << 20)?;
/// let key = SecretKey::new([7; 32], [[1; 32], [2; 32], [3; 32]]); // use random bytes
/// let (mut words, mut rows) = ([0u8; 11 * 128], [Row::UNUSED; 11]);
/// let storage = Storage { words: &mut words, rows: &mut rows, revealed: &mut [Place::default(); 25] };
/// let history = &mut [0; 5 * 32]; // `Variant::history_bytes`, for W = 5
/// let signer = SealedSigner::<Blake2s, _>::new(params, &key, storage, OnePass::new(), history)?;
///
/// let mut packet = [0; 28 + 5 * 32 + 804]; // `Variant::packet_bytes`
/// let (signer, _) = signer.sign(b"72 bpm", &mut packet).update()?;
/// assert_eq!(signer.position(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SealedSigner<'a, H, S: Select> {
    signer: Signer<'a, H, S>,
    run_state: RunState<&'a mut [u8]>,
}

/// A sealed signer that has revealed keys which its bitmap still shows as live.
#[must_use = "only `update` gives the signer back"]
pub struct SealedSigned<'a, H, S: Select> {
    signed: Signed<'a, H, S>,
    run_state: RunState<&'a mut [u8]>,
    /// The digest that the indices were cut from.
    digest: Digest,
}

impl<'a, H: Hash, S: Select> SealedSigner<'a, H, S> {
    /// A signer at the start of its key's life. Starting the same key twice reuses one-time keys.
    ///
    /// # Errors
    /// If the parameters cannot sign, or the storage is too small for them.
    ///
    /// # Panics
    /// Unless `history` is as long as [`crate::Variant::history_bytes`] for some W.
    pub fn new(
        params: Params,
        key: &'a SecretKey,
        storage: Storage<'a, S::Word>,
        select: S,
        history: &'a mut [u8],
    ) -> Result<Self, SignerError> {
        let signer = Signer::new(params, key, storage, select)?;
        assert!(history.len().is_multiple_of(set_bytes(params)), "wrong history length");
        Ok(Self { signer, run_state: RunState::new::<H>(key.pads(), 0, history) })
    }

    /// A signer that **must be reset before it signs**. Unlike [`Self::new`] it does not hash, which would
    /// take a small chip's stack while this value is on it too.
    #[doc(hidden)]
    pub fn before_first_reset(signer: Signer<'a, H, S>, history: &'a mut [u8]) -> Self {
        Self { signer, run_state: RunState::before_begin(history) }
    }

    /// The signer's state as bytes: its run, position, chain and history, then what [`Bitmap::save`] gives.
    pub fn save(&self) -> impl Iterator<Item = u8> {
        self.run_state.save().chain(self.bitmap().save())
    }

    /// Goes on from what [`Self::save`] gave after the last update. Going on from any older state
    /// reuses one-time keys.
    ///
    /// # Errors
    /// If `saved` is not a state for these parameters, or is that of an exhausted key pair.
    pub fn resume(mut self, saved: &[u8]) -> Result<Self, SignerError> {
        let signer = self.signer.resume(self.run_state.restore(saved)?)?;
        Ok(Self { signer, run_state: self.run_state })
    }

    /// As [`Signer::reset`]. The packets name the run by themselves.
    ///
    /// # Errors
    /// If no fresh row is left.
    pub fn reset(&mut self) -> Result<u32, Exhausted> {
        self.reset_past(0)
    }

    /// As [`Signer::reset_past`]. Nothing of the seal need survive a power loss.
    ///
    /// # Errors
    /// If no fresh row is left.
    pub fn reset_past(&mut self, row: u32) -> Result<u32, Exhausted> {
        let run = self.signer.reset_past(row)?;
        self.run_state.begin::<H>(self.signer.key().pads(), run);
        Ok(run)
    }

    /// Writes the packet for `message`.
    ///
    /// # Panics
    /// Unless `packet` is [`crate::Variant::packet_bytes`] long, or if [`Self::sign_to`] has exhausted the key pair.
    pub fn sign(self, message: &[u8], packet: &mut [u8]) -> SealedSigned<'a, H, S>
    where
        H: PrefixHash,
    {
        self.sign_observed(message, packet, |_| {})
    }

    /// [`Self::sign`], calling `finished` as each phase ends. The seal counts to [`Phase::Indices`].
    #[inline(always)]
    pub fn sign_observed(
        self,
        message: &[u8],
        packet: &mut [u8],
        finished: impl FnMut(Phase),
    ) -> SealedSigned<'a, H, S>
    where
        H: PrefixHash,
    {
        let salt = self.salt();
        let digest = H::digest_after(&self.run_state.prefix(&salt), message);
        self.sign_salted(&salt, digest, packet, finished)
    }

    /// Signs and updates with no buffer: `send` gets the packet piece by piece, each one-time key as it
    /// is derived.
    ///
    /// # Errors
    /// If the key pair was exhausted before this call. Nothing is sent then.
    #[inline(always)]
    pub fn sign_to(&mut self, message: &[u8], send: impl FnMut(&[u8])) -> Result<(), Exhausted>
    where
        H: PrefixHash,
    {
        self.signer.check_not_exhausted().map(|()| reveal_and_spend(self, message, send))
    }

    /// What must be hashed before the next message. **Whoever chooses that message must not see it.**
    pub fn prefix(&self) -> Prefix {
        self.run_state.prefix(&self.salt())
    }

    /// [`Self::sign`], where the caller has hashed [`Self::prefix`] and then the message with `H`.
    pub fn sign_digest(self, digest: &Digest, packet: &mut [u8]) -> SealedSigned<'a, H, S> {
        let salt = self.salt();
        self.sign_salted(&salt, *digest, packet, |_| {})
    }

    /// The signer's bitmap, which shows the one-time keys that are still live.
    pub fn bitmap(&self) -> &Bitmap<'a, S> {
        self.signer.bitmap()
    }

    /// The row at which its run began.
    pub fn run(&self) -> u32 {
        self.run_state.run
    }

    /// How many signatures the signer has made in its present run.
    pub fn position(&self) -> u64 {
        self.run_state.position
    }

    fn salt(&self) -> Salt {
        self.run_state.salt::<H>(self.signer.key().master_key())
    }

    #[inline(never)] // the prefix would stay on the stack for the whole signing
    fn hash_salted(&self, salt: &Salt, message: &[u8], digest: &mut Digest)
    where
        H: PrefixHash,
    {
        let prefix = &mut [0; _];
        self.run_state.write_prefix(salt, prefix);
        H::digest_after_into(prefix, message, digest);
    }

    #[inline(always)]
    fn sign_salted(
        self,
        salt: &Salt,
        mut digest: Digest,
        packet: &mut [u8],
        finished: impl FnMut(Phase),
    ) -> SealedSigned<'a, H, S> {
        let Self { signer, run_state } = self;
        let (header, rest) = packet.split_at_mut(HEADER_BYTES);
        let (history, signature) = rest.split_at_mut(run_state.history.len());
        header[..4].copy_from_slice(&run_state.run.to_le_bytes());
        header[4..12].copy_from_slice(&run_state.position.to_le_bytes());
        header[12..].copy_from_slice(salt);
        history.copy_from_slice(run_state.history);

        let signed = signer.sign_hashed(&mut digest, signature, finished);
        SealedSigned { signed, run_state, digest }
    }
}

impl<H: PrefixHash, S: Select> Reveal for SealedSigner<'_, H, S> {
    #[inline(always)]
    fn reveal(
        &mut self,
        message: &[u8],
        digest: &mut Digest,
        mut send: impl FnMut(&[u8]),
        mut finished: impl FnMut(Phase),
    ) {
        let salt = self.salt();
        self.hash_salted(&salt, message, digest);
        let counter = self.signer.select_apart(digest, &mut finished);
        send(&self.run_state.run.to_le_bytes());
        send(&self.run_state.position.to_le_bytes());
        send(&salt);
        send(self.run_state.history);
        self.signer.send_selected(counter, send);
        finished(Phase::Derive);
    }

    #[inline(always)]
    fn spend(
        &mut self,
        digest: &mut Digest,
        finished: impl FnMut(Phase),
    ) -> Result<Option<Eviction>, Exhausted> {
        let params = self.bitmap().params();
        cut_to_set(params, digest);
        self.run_state.advance::<H>(params, digest);
        self.signer.clear_and_refill(finished)
    }
}

impl<'a, H: Hash, S: Select> SealedSigned<'a, H, S> {
    /// The idle step: as [`Signed::update`], and it moves the chain on.
    ///
    /// # Errors
    /// If the key pair is exhausted: this was its last signature.
    pub fn update(self) -> Result<(SealedSigner<'a, H, S>, Option<Eviction>), Exhausted> {
        self.update_observed(|_| {})
    }

    /// [`Self::update`], calling `finished` as each phase ends. The chain counts to [`Phase::Clear`].
    ///
    /// # Errors
    /// If the key pair is exhausted: this was its last signature.
    #[inline(always)]
    pub fn update_observed(
        self,
        finished: impl FnMut(Phase),
    ) -> Result<(SealedSigner<'a, H, S>, Option<Eviction>), Exhausted> {
        let Self { signed, mut run_state, mut digest } = self;
        cut_to_set(signed.params(), &mut digest);
        run_state.advance::<H>(signed.params(), &digest);
        let (signer, eviction) = signed.update_observed(finished)?;
        Ok((SealedSigner { signer, run_state }, eviction))
    }
}
