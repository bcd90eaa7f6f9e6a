//! Verification (Algorithm 1), its policies, and following a signer's resets.

mod rows;
mod sealed;
mod second_chance;

use core::marker::PhantomData;
use std::vec::Vec;

use subtle::{Choice, ConstantTimeEq};

pub use rows::PublicRows;
use rows::{RowCache, same};
pub use sealed::{Accepted, SealedVerifier};

use crate::{
    Backend, BadState, Bitmap, DIGEST_BYTES, Digest, Hash, Indices, KeyId, Pads, Params, Place,
    SignerError, Storage,
};

/// What a verifier does with a signature that fails. `docs/links.md` compares them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Policy {
    /// Changes nothing after a failed signature, so junk and replays cost nothing.
    #[default]
    Strict,
    /// Consumes the keys that the message selects, as Algorithm 1 does. Junk can then slide known keys
    /// into place, so a forgery takes only about C(2k, k) hashes.
    Paper,
    /// Marks the selected keys as doubtful, as Appendix B does. This raises a forger's odds by up to C(2k + 8, k).
    SecondChance,
}

impl Policy {
    /// Every policy.
    pub const ALL: [Self; 3] = [Self::Strict, Self::Paper, Self::SecondChance];
    /// A second-chance verifier has room for one wholly failed signature and this many single keys.
    pub const SPARE_DOUBTS: u16 = 8;

    /// Its name on the command line and in stored results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Strict => "strict",
            Self::Paper => "paper",
            Self::SecondChance => "second-chance",
        }
    }
}

/// Why a signature was not accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// The signature has the wrong length.
    #[error("the signature has the wrong length")]
    Length,
    /// A revealed key is not the one that the message selects.
    #[error("the signature does not match the message")]
    Mismatch,
    /// The packet names a run that is past, or beyond the key pair.
    #[error("the signature names a run that is past, or beyond the last row")]
    Run,
    /// The key pair has no signature left.
    #[error("the key pair is exhausted")]
    Exhausted,
    /// The message is a counter alias.
    #[error("the message is a counter alias, which another message's signature would sign")]
    Alias,
    /// A sealed packet names a position that is past.
    #[error("the packet names a position that is past; each verifies once, in order")]
    Past,
    /// The packet names a position further on than its history reaches.
    #[error("the packet names a position further on than its history reaches")]
    Gap,
}

/// Checks one signer's signatures, in the order that they were made.
///
/// ```
/// use mumhors_scheme::{Backend, Blake2b, HeapStorage, Params, Policy, SecretKey, Signer, Verifier};
///
/// let (params, key) = (Params::new(1024, 25, 11, 100)?, SecretKey::new([7; 32], [[1; 32]; 3]));
/// let (mut ours, mut theirs) = (HeapStorage::new(params), HeapStorage::new(params));
/// let signer = Signer::<Blake2b, _>::new(params, &key, ours.lend(), Backend::fastest())?;
/// // A real verifier reads the rows from the public key.
/// let mut verifier = Verifier::<Blake2b, _>::new(params, *key.pads(), Policy::Strict, theirs.lend(), &key)?;
///
/// let mut signature = [0; 804];
/// signer.sign(b"72 bpm", &mut signature).update()?;
/// assert!(verifier.verify(0, b"27 bpm", &signature)?.is_err());
/// assert!(verifier.verify(0, b"72 bpm", &signature)?.is_ok());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Verifier<'a, H, K> {
    bitmap: Bitmap<'a, Backend>,
    rows: RowCache<K>,
    pads: Pads,
    policy: Policy,
    /// The row at which the signer's present run began.
    run: u32,
    /// The first row from which on no accepted signature has used a one-time key.
    first_unused_row: u32,
    /// Live keys that the signer may have used, sorted.
    doubts: Vec<KeyId>,
    hash: PhantomData<H>,
}

/// A signature, taken apart beside the indices of its message.
struct Claim<'a> {
    indices: &'a [u16],
    /// The hash of each secret key that it reveals.
    images: &'a [Digest],
    has_right_counter: Choice,
}

impl<'a, H: Hash, K: PublicRows<H>> Verifier<'a, H, K> {
    /// A verifier at the start of the key's life.
    ///
    /// # Errors
    /// If the parameters cannot sign, or the storage is too small for them.
    pub fn new(
        params: Params,
        pads: Pads,
        policy: Policy,
        storage: Storage<'a, u64>,
        rows: K,
    ) -> Result<Self, SignerError> {
        params.check_signable()?;
        let bitmap = Bitmap::new(params, storage, Backend::fastest())?;
        let (rows, doubts) = (RowCache::new(rows, params.t()), Vec::new());
        Ok(Self {
            bitmap,
            rows,
            pads,
            policy,
            run: 0,
            first_unused_row: 0,
            doubts,
            hash: PhantomData,
        })
    }

    /// Checks a signature whose packet names `run`: 0, unless the signer has been reset.
    ///
    /// # Errors
    /// If a row of the public key cannot be read. A rejection is the inner error.
    /// The outer one changes nothing.
    pub fn verify(
        &mut self,
        run: u32,
        message: &[u8],
        signature: &[u8],
    ) -> Result<Result<(), Rejection>, K::Error> {
        if crate::check_message::<H>(self.bitmap.params(), &self.pads, message).is_err() {
            return Ok(Err(Rejection::Alias));
        }
        self.verify_digest(run, &H::digest(message), signature)
    }

    /// [`Self::verify`] for a message that the caller has hashed with `H`. A digest does not show
    /// whether its message is a counter alias, so **the caller must call [`crate::check_message`]**
    /// on any of 36 bytes.
    ///
    /// # Errors
    /// As [`Self::verify`].
    pub fn verify_digest(
        &mut self,
        run: u32,
        digest: &Digest,
        signature: &[u8],
    ) -> Result<Result<(), Rejection>, K::Error> {
        let params = self.bitmap.params();
        if signature.len() != params.signature_bytes() as usize {
            return Ok(Err(Rejection::Length));
        }
        let is_forward = self.is_forward(run);
        if run != self.run && !is_forward {
            return Ok(Err(Rejection::Run));
        } else if run == self.run && self.bitmap.is_exhausted() {
            return Ok(Err(Rejection::Exhausted));
        }
        let (secrets, counter) = signature.as_chunks::<DIGEST_BYTES>();
        let images = &mut [Digest::default(); Params::MAX_SIGNING_K][..secrets.len()];
        images.copy_from_slice(secrets);
        H::digest_each(images);
        let derived = Indices::derive::<H>(params, &self.pads, digest);
        let has_right_counter = counter.ct_eq(&derived.counter().to_le_bytes());
        let claim = Claim { indices: derived.as_slice(), images, has_right_counter };

        let is_accepted = match (is_forward, self.policy) {
            (true, _) => self.follow_reset(run, &claim)?,
            (false, Policy::SecondChance) => self.with_second_chance(&claim)?,
            (false, policy) => self.in_place(&claim, policy == Policy::Paper)?,
        };
        Ok(if is_accepted { Ok(()) } else { Err(Rejection::Mismatch) })
    }

    /// The verifier's bitmap, which shows the one-time keys that are still live.
    pub fn bitmap(&self) -> &Bitmap<'a, Backend> {
        &self.bitmap
    }

    /// Its state: the run, the first unused row, the number of doubtful keys and the row and column
    /// of each, all 32-bit little-endian, then what [`Bitmap::save`] gives.
    pub fn save(&self) -> Vec<u8> {
        let doubts = self.doubts.iter().flat_map(|id| [id.row, id.column.into()]);
        let numbers =
            [self.run, self.first_unused_row, self.doubts.len() as u32].into_iter().chain(doubts);
        numbers.flat_map(u32::to_le_bytes).chain(self.bitmap.save()).collect()
    }

    /// Goes on from what [`Self::save`] gave.
    ///
    /// # Errors
    /// If `saved` is not a state for these parameters.
    pub fn resume(mut self, saved: &[u8]) -> Result<Self, BadState> {
        self.restore(saved).map(|()| self)
    }

    fn restore(&mut self, saved: &[u8]) -> Result<(), BadState> {
        let mut rest = saved;
        let mut number = || {
            let bytes;
            (bytes, rest) = rest.split_first_chunk().ok_or(BadState)?;
            Ok(u32::from_le_bytes(*bytes))
        };
        (self.run, self.first_unused_row) = (number()?, number()?);
        let count = Some(number()? as usize).filter(|&count| count <= self.most_doubts());
        let mut doubt =
            |_| Ok(KeyId { row: number()?, column: number()?.try_into().or(Err(BadState))? });
        self.doubts = (0..count.ok_or(BadState)?).map(&mut doubt).collect::<Result<_, _>>()?;
        self.bitmap.restore(rest)?;
        self.doubts.is_sorted().then_some(()).ok_or(BadState)
    }

    /// Whether a later run could begin at this row.
    fn is_forward(&self, run: u32) -> bool {
        run > self.run && (self.first_unused_row..self.bitmap.params().rows()).contains(&run)
    }

    fn in_place(&mut self, claim: &Claim, always_consumes: bool) -> Result<bool, K::Error> {
        let places = &mut [Place::default(); Params::MAX_SIGNING_K][..claim.indices.len()];
        self.bitmap.locate(claim.indices, places);
        let mut is_right = claim.has_right_counter;
        for (&place, image) in places.iter().zip(claim.images) {
            is_right &= same(self.rows.key(self.bitmap.key_at(place))?, image);
        }
        if is_right.into() || always_consumes {
            self.consume(places, is_right.into());
        }
        Ok(is_right.into())
    }

    /// Checks the first signature of a new run. The window is then exactly its first row, so an index is a column.
    fn follow_reset(&mut self, run: u32, claim: &Claim) -> Result<bool, K::Error> {
        let mut is_right = claim.has_right_counter;
        for (&column, image) in claim.indices.iter().zip(claim.images) {
            is_right &= same(self.rows.key(KeyId { row: run, column })?, image);
        }
        let moves = is_right.into() && self.bitmap.restart_at(run).is_ok();
        self.forget_unheld_rows();
        if moves {
            (self.run, self.doubts) = (run, Vec::new());
            return self.in_place(claim, false);
        }
        Ok(false)
    }

    /// The idle step: clears these keys and refills the bitmap. Exhaustion shows in the bitmap itself.
    fn consume(&mut self, places: &[Place], is_accepted: bool) {
        let newest = places.iter().map(|&place| self.bitmap.key_at(place).row + 1).max();
        self.first_unused_row =
            self.first_unused_row.max(newest.filter(|_| is_accepted).unwrap_or(0));
        self.bitmap.clear(places);
        let next_row = self.bitmap.next_row();
        let _ = self.bitmap.refill();
        if self.bitmap.next_row() != next_row {
            self.forget_unheld_rows();
        }
    }

    fn forget_unheld_rows(&mut self) {
        let is_held = |number| self.bitmap.held_rows().any(|row| row.number() == number);
        self.rows.retain(is_held);
        self.doubts.retain(|id| is_held(id.row));
    }
}
