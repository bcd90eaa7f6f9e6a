//! Signing and the idle update (Algorithm 1).

use core::marker::PhantomData;

use crate::streaming::{Reveal, reveal_and_spend};
use crate::{
    BadState, Bitmap, CounterAlias, DIGEST_BYTES, Digest, Eviction, Exhausted, Hash, Params,
    ParamsError, Place, SecretKey, Select, Storage, StorageTooSmall, indices,
};

/// A signer that is ready to sign. The crate's front page has an example.
///
/// Signing consumes it and only [`Signed::update`] gives it back, so this does not compile:
///
/// ```compile_fail,E0382
/// # use mumhors_scheme::{Blake2s, OnePass, Signer};
/// fn sign_twice(signer: Signer<Blake2s, OnePass<u8>>, signature: &mut [u8]) {
///     let _ = signer.sign(b"first", signature);
///     let _ = signer.sign(b"second", signature);
/// }
/// ```
pub struct Signer<'a, H, S: Select> {
    bitmap: Bitmap<'a, S>,
    key: &'a SecretKey,
    revealed: &'a mut [Place],
    hash: PhantomData<H>,
}

/// A signer that has revealed keys which its bitmap still shows as live.
#[must_use = "only `update` gives the signer back"]
pub struct Signed<'a, H, S: Select>(Signer<'a, H, S>);

/// The parts of signing and updating, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Hashing the message and deriving its indices.
    Indices,
    /// Finding the keys in the bitmap.
    Lookup,
    /// Deriving the secret keys.
    Derive,
    /// Marking the keys as used.
    Clear,
    /// Replacing rows, if need be.
    Refill,
}

/// Why a signer or a verifier could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SignerError {
    /// The parameters cannot sign.
    #[error(transparent)]
    Params(#[from] ParamsError),
    /// The storage cannot hold the bitmap.
    #[error(transparent)]
    Storage(#[from] StorageTooSmall),
    /// The saved state is damaged.
    #[error(transparent)]
    State(#[from] BadState),
    /// The saved state has no keys left.
    #[error(transparent)]
    Exhausted(#[from] Exhausted),
}

impl<'a, H: Hash, S: Select> Signer<'a, H, S> {
    /// A signer at the start of its key's life. Starting the same key twice reuses one-time keys.
    ///
    /// # Errors
    /// If the parameters cannot sign, or the storage is too small for them.
    pub fn new(
        params: Params,
        key: &'a SecretKey,
        mut storage: Storage<'a, S::Word>,
        select: S,
    ) -> Result<Self, SignerError> {
        params.check_signable()?;
        let revealed = storage.take_revealed(params)?;
        Ok(Self { bitmap: Bitmap::new(params, storage, select)?, key, revealed, hash: PhantomData })
    }

    /// Goes on from what [`Bitmap::save`] gave after the last update. Going on from any older
    /// state reuses one-time keys.
    ///
    /// # Errors
    /// If `saved` is not a state for these parameters, or is that of an exhausted key pair.
    pub fn resume(mut self, saved: &[u8]) -> Result<Self, SignerError> {
        self.bitmap.restore(saved)?;
        self.check_not_exhausted()?;
        Ok(self)
    }

    /// Abandons the rows that it has touched, and returns the row at which the new run begins.
    /// Packets must name that row from now on. After an error it is as it was.
    ///
    /// # Errors
    /// If no fresh row is left.
    pub fn reset(&mut self) -> Result<u32, Exhausted> {
        self.reset_past(0)
    }

    /// [`Self::reset`], also abandoning the rows before `row`. After a power loss, a new signer is
    /// given [`crate::RowStore::first_free_row`].
    ///
    /// # Errors
    /// If no fresh row is left.
    pub fn reset_past(&mut self, row: u32) -> Result<u32, Exhausted> {
        let first = row.max(self.bitmap.first_untouched_row());
        self.bitmap.restart_at(first).map(|()| first)
    }

    /// Call this before signing a 36-byte message that anyone else could have chosen: see
    /// [`crate::check_message`].
    ///
    /// # Errors
    /// If the message is a counter alias.
    pub fn check_message(&self, message: &[u8]) -> Result<(), CounterAlias> {
        crate::check_message::<H>(self.bitmap.params(), self.key.pads(), message)
    }

    /// Writes the signature of `message` (steps 1 to 6). It does not call [`Self::check_message`].
    ///
    /// # Panics
    /// Unless `signature` is [`Params::signature_bytes`] long, or if [`Self::sign_to`] has exhausted the key pair.
    #[inline(always)]
    pub fn sign(self, message: &[u8], signature: &mut [u8]) -> Signed<'a, H, S> {
        self.sign_observed(message, signature, |_| {})
    }

    /// [`Self::sign`], calling `finished` as each phase ends, for timing.
    #[inline(always)]
    pub fn sign_observed(
        self,
        message: &[u8],
        signature: &mut [u8],
        finished: impl FnMut(Phase),
    ) -> Signed<'a, H, S> {
        self.sign_hashed(&mut H::digest(message), signature, finished)
    }

    /// [`Self::sign`] for a message that the caller has hashed with `H`, perhaps as a stream.
    #[inline(always)]
    pub fn sign_digest(self, digest: &Digest, signature: &mut [u8]) -> Signed<'a, H, S> {
        self.sign_hashed(&mut { *digest }, signature, |_| {})
    }

    /// Signs and updates with no buffer: `send` gets the signature piece by piece, each one-time key as
    /// it is derived. It does not call [`Self::check_message`].
    ///
    /// # Errors
    /// If the key pair was exhausted before this call. Nothing is sent then.
    #[inline(always)]
    pub fn sign_to(&mut self, message: &[u8], send: impl FnMut(&[u8])) -> Result<(), Exhausted> {
        self.check_not_exhausted().map(|()| reveal_and_spend(self, message, send))
    }

    pub(crate) fn check_not_exhausted(&self) -> Result<(), Exhausted> {
        match self.bitmap.is_exhausted() {
            true => Err(Exhausted { keys_stranded: self.bitmap.live_keys() }),
            false => Ok(()),
        }
    }

    /// Finds the keys that `digest` selects, and returns the counter. `digest` becomes the one that the
    /// indices were cut from.
    #[inline(always)]
    fn select(&mut self, digest: &mut Digest, mut finished: impl FnMut(Phase)) -> u32 {
        let params = self.bitmap.params();
        // Not through `Indices`, which would be copied on the stack.
        let indices = &mut [0; Params::MAX_SIGNING_K][..params.k().into()];
        let counter = indices::search::<H>(params.log_t(), self.key.pads(), digest, indices);
        finished(Phase::Indices);

        self.bitmap.locate(indices, self.revealed);
        finished(Phase::Lookup);
        counter
    }

    /// [`Self::select`], whose indices then leave the stack before any key is derived.
    #[inline(never)]
    pub(crate) fn select_apart(&mut self, digest: &mut Digest, finished: impl FnMut(Phase)) -> u32 {
        self.select(digest, finished)
    }

    /// Sends the keys that were selected, and the counter.
    #[inline(always)]
    pub(crate) fn send_selected(&self, counter: u32, mut send: impl FnMut(&[u8])) {
        self.key.send::<H>(self.revealed.iter().map(|&place| self.bitmap.key_at(place)), &mut send);
        send(&counter.to_le_bytes());
    }

    /// Writes the signature of a message's `digest`, which becomes the digest that the indices were cut from.
    #[inline(always)]
    pub(crate) fn sign_hashed(
        mut self,
        digest: &mut Digest,
        signature: &mut [u8],
        mut finished: impl FnMut(Phase),
    ) -> Signed<'a, H, S> {
        let params = self.bitmap.params();
        assert!(signature.len() as u32 == params.signature_bytes(), "wrong signature length");
        let counter = self.select(digest, &mut finished);

        let (secrets, end) = signature.as_chunks_mut::<DIGEST_BYTES>();
        self.key.derive::<H>(self.revealed.iter().map(|&place| self.bitmap.key_at(place)), secrets);
        end.copy_from_slice(&counter.to_le_bytes());
        finished(Phase::Derive);
        Signed(self)
    }

    #[inline(always)]
    pub(crate) fn clear_and_refill(
        &mut self,
        mut finished: impl FnMut(Phase),
    ) -> Result<Option<Eviction>, Exhausted> {
        self.bitmap.clear(self.revealed);
        finished(Phase::Clear);
        let refill = self.bitmap.refill();
        finished(Phase::Refill);
        refill
    }

    pub(crate) fn key(&self) -> &'a SecretKey {
        self.key
    }

    /// The signer's bitmap, which shows the one-time keys that are still live.
    pub fn bitmap(&self) -> &Bitmap<'a, S> {
        &self.bitmap
    }
}

impl<H: Hash, S: Select> Reveal for Signer<'_, H, S> {
    #[inline(always)]
    fn reveal(
        &mut self,
        message: &[u8],
        digest: &mut Digest,
        send: impl FnMut(&[u8]),
        mut finished: impl FnMut(Phase),
    ) {
        H::digest_into(message, digest);
        let counter = self.select_apart(digest, &mut finished);
        self.send_selected(counter, send);
        finished(Phase::Derive);
    }

    #[inline(always)]
    fn spend(
        &mut self,
        _: &mut Digest,
        finished: impl FnMut(Phase),
    ) -> Result<Option<Eviction>, Exhausted> {
        self.clear_and_refill(finished)
    }
}

impl<'a, H: Hash, S: Select> Signed<'a, H, S> {
    pub(crate) fn params(&self) -> Params {
        self.0.bitmap.params()
    }

    /// The idle step: clears the revealed keys and refills the bitmap (steps 7 and 8).
    ///
    /// # Errors
    /// If the key pair is exhausted: this was its last signature.
    #[inline(always)]
    pub fn update(self) -> Result<(Signer<'a, H, S>, Option<Eviction>), Exhausted> {
        self.update_observed(|_| {})
    }

    /// [`Self::update`], calling `finished` as each phase ends, for timing.
    ///
    /// # Errors
    /// If the key pair is exhausted: this was its last signature.
    #[inline(always)]
    pub fn update_observed(
        mut self,
        finished: impl FnMut(Phase),
    ) -> Result<(Signer<'a, H, S>, Option<Eviction>), Exhausted> {
        let refill = self.0.clear_and_refill(finished);
        Ok((self.0, refill?))
    }
}
