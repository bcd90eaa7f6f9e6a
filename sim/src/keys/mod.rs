//! Keys, signatures and the verifier's state as files: [`mumhors_keys`], with this crate's errors
//! and progress.
//!
//! ```
//! use mumhors_scheme::{Params, Policy};
//! use mumhors_sim::{HashName, keys};
//!
//! let dir = tempfile::tempdir()?;
//! let [secret, public, signature] = ["key.secret", "key.public", "sig"].map(|name| dir.path().join(name));
//! let spec = keys::Spec { params: Params::for_messages(1024, 25, 11, 100)?, hash: HashName::Blake2b, reset_every: 0 };
//! keys::generate(spec, &keys::Seed::random()?, &secret, &public, 0, &())?;
//! keys::sign(&secret, &mut &b"72 bpm"[..], &signature, false, &())?;
//! assert_eq!(keys::verify(&public, &mut &b"72 bpm"[..], &signature, Policy::Strict)?.number, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::fs::File;
use std::io::Read;
use std::path::Path;

use mumhors_keys::{Destination, Verification};
pub use mumhors_keys::{KeyLife, Receipt, Spec};
use mumhors_scheme::{Digest, Pads, Params, Policy, PublicRows, SecretKey, Variant};

use crate::{Error, HashName, Progress, Result};

/// The randomness of one key. It is wiped when dropped. Never generate two keys from one.
pub struct Seed(mumhors_keys::Seed);

impl Seed {
    /// Draws a new seed from the operating system's random source.
    ///
    /// # Errors
    /// If the system gives no random bytes.
    pub fn random() -> Result<Self> {
        Ok(Self(mumhors_keys::Seed::random()?))
    }

    /// The secret key, for a signer in memory in place of the secret file. Signing with both reuses one-time keys.
    pub fn secret_key(&self) -> SecretKey {
        self.0.secret_key()
    }

    /// Names the key in all its files; it is no secret.
    pub fn key_id(&self) -> String {
        self.0.key_id()
    }
}

/// An open public key, for a [`mumhors_scheme::Verifier`].
pub struct PublicKey(mumhors_keys::PublicKey);

impl PublicKey {
    /// Checks the header and the length. Each row is checked when it is read.
    ///
    /// # Errors
    /// If the file cannot be read, or is no whole public key.
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self(mumhors_keys::PublicKey::open(path)?))
    }

    /// Its parameters.
    pub fn params(&self) -> Params {
        self.0.params()
    }

    /// The hash that it was made with.
    pub fn hash(&self) -> HashName {
        self.0.hash()
    }

    /// The key pair's pads, which a digest is XORed with when its indices repeat.
    pub fn pads(&self) -> Pads {
        self.0.pads()
    }
}

impl<H> PublicRows<H> for PublicKey {
    type Error = Error;

    fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<()> {
        Ok(PublicRows::<H>::read_row(&mut self.0, row, keys)?)
    }
}

/// A key for the scheme as published. See [`mumhors_keys::generate`].
///
/// # Errors
/// Those of that function.
pub fn generate(
    spec: Spec,
    seed: &Seed,
    secret_path: &Path,
    public_path: &Path,
    threads: usize,
    progress: &dyn Progress,
) -> Result<()> {
    progress.expect(spec.params.rows().into());
    let rows_done = |rows| progress.advance(rows);
    Ok(mumhors_keys::generate(
        spec,
        Variant::Published,
        &seed.0,
        secret_path,
        public_path,
        threads,
        &rows_done,
    )?)
}

/// See [`mumhors_keys::sign`].
///
/// # Errors
/// Those of that function. [`Error::kind`] tells an exhausted key pair from the rest.
pub fn sign(
    secret_path: &Path,
    message: &mut dyn Read,
    signature_path: &Path,
    reset: bool,
    progress: &dyn Progress,
) -> Result<Receipt> {
    let (destination, note) = (Destination::Path(signature_path), |note: &str| progress.note(note));
    Ok(mumhors_keys::sign(secret_path, message, destination, reset, &note)?)
}

/// Checks the signature of all of `message`. A rejection is an [`Error::Check`].
///
/// # Errors
/// If the signature is rejected, or a file is damaged or cannot be read or written.
pub fn verify(
    public_path: &Path,
    message: &mut dyn Read,
    signature_path: &Path,
    policy: Policy,
) -> Result<Receipt> {
    let mut signature = File::open(signature_path).map_err(Error::io("open", signature_path))?;
    let mut verification = Verification::new(public_path);
    verification.policy = policy;
    Ok(verification.check(message, &mut signature, signature_path)?)
}
