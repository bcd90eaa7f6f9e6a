//! Signing and the idle update (Algorithm 1).

use core::marker::PhantomData;

use crate::{
    Bitmap, DIGEST_BYTES, Eviction, Exhausted, Hash, Indices, Params, ParamsError, Place,
    SecretKey, Select, Storage, StorageTooSmall,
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
    hash: PhantomData<H>,
}

/// A signer that has revealed keys which its bitmap still shows as live.
#[must_use = "only `update` gives the signer back"]
pub struct Signed<'a, H, S: Select> {
    signer: Signer<'a, H, S>,
    revealed: [Place; Params::MAX_SIGNING_K],
}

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

/// Why a signer could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SignerError {
    /// The parameters cannot sign.
    #[error(transparent)]
    Params(#[from] ParamsError),
    /// The storage cannot hold the bitmap.
    #[error(transparent)]
    Storage(#[from] StorageTooSmall),
}

impl<'a, H: Hash, S: Select> Signer<'a, H, S> {
    /// A signer at the start of its key's life. Starting the same key twice reuses one-time keys.
    pub fn new(
        params: Params,
        key: &'a SecretKey,
        storage: Storage<'a, S::Word>,
        select: S,
    ) -> Result<Self, SignerError> {
        params.check_signable()?;
        Ok(Self { bitmap: Bitmap::new(params, storage, select)?, key, hash: PhantomData })
    }

    /// Writes the signature of `message` (steps 1 to 6).
    ///
    /// # Panics
    /// Unless `signature` is [`Params::signature_bytes`] long.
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
        mut finished: impl FnMut(Phase),
    ) -> Signed<'a, H, S> {
        let params = self.bitmap.params();
        assert!(signature.len() as u32 == params.signature_bytes(), "wrong signature length");

        let indices = Indices::derive::<H>(params, self.key.pads(), &H::digest(message));
        finished(Phase::Indices);

        let mut signed = Signed { signer: self, revealed: [Place::default(); _] };
        let (signer, places) = (&signed.signer, &mut signed.revealed[..params.k().into()]);
        signer.bitmap.locate(indices.as_slice(), places);
        finished(Phase::Lookup);

        let (secrets, counter) = signature.as_chunks_mut::<DIGEST_BYTES>();
        for (secret, &place) in secrets.iter_mut().zip(&*places) {
            *secret = signer.key.one_time_secret::<H>(signer.bitmap.key_at(place));
        }
        counter.copy_from_slice(&indices.counter().to_le_bytes());
        finished(Phase::Derive);
        signed
    }

    /// The keys that are still live.
    pub fn bitmap(&self) -> &Bitmap<'a, S> {
        &self.bitmap
    }
}

impl<'a, H: Hash, S: Select> Signed<'a, H, S> {
    /// The idle step: clears the revealed keys and refills the bitmap (steps 7 and 8).
    #[inline(always)]
    pub fn update(self) -> Result<(Signer<'a, H, S>, Option<Eviction>), Exhausted> {
        self.update_observed(|_| {})
    }

    /// [`Self::update`], calling `finished` as each phase ends, for timing.
    #[inline(always)]
    pub fn update_observed(
        mut self,
        mut finished: impl FnMut(Phase),
    ) -> Result<(Signer<'a, H, S>, Option<Eviction>), Exhausted> {
        let bitmap = &mut self.signer.bitmap;
        bitmap.clear(&self.revealed[..bitmap.params().k().into()]);
        finished(Phase::Clear);
        let refill = bitmap.refill();
        finished(Phase::Refill);
        Ok((self.signer, refill?))
    }
}
