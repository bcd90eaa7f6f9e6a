//! Keys, signatures and the verifier's state as files. `docs/scheme.md` has their formats.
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

mod durable;
mod format;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) mod fuzzing;
mod generate;
mod public;
mod sign;
mod verify;

use std::io::Read;
use std::path::Path;

use mumhors_scheme::{Backend, Bitmap, Params};
use zeroize::Zeroizing;

pub use generate::{Seed, Spec, generate};
pub use public::PublicKey;
pub use sign::sign;
pub use verify::verify;

use crate::{Error, Result};

/// What was signed or accepted.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Receipt {
    /// Names the key; it is no secret.
    pub key_id: String,
    /// The signature's number, from 1, as its file states it. It is not authenticated.
    pub number: u64,
    /// The row at which the signer's run began.
    pub run: u32,
    /// An upper bound: how many more the key can sign if it loses no one-time key.
    pub signatures_left: u64,
    /// What the expected number follows from.
    #[serde(skip)]
    pub life: KeyLife,
}

/// How far a key has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyLife {
    /// Its parameters.
    pub params: Params,
    /// One-time keys that are live or in fresh rows.
    pub keys_left: u64,
    /// The next fresh row.
    pub next_row: u32,
    /// The signer resets after this many signatures; 0 is never, or not known.
    pub reset_every: u64,
    /// The row at which the run began.
    pub run: u32,
    /// Signatures made in it.
    pub signed_in_run: u64,
}

impl KeyLife {
    /// Before the first signature.
    pub fn fresh(params: Params, reset_every: u64) -> Self {
        let (keys_left, next_row) = (params.keys(), params.rt().into());
        Self { params, keys_left, next_row, reset_every, run: 0, signed_in_run: 0 }
    }

    fn of(bitmap: &Bitmap<Backend>) -> Self {
        let (params, next_row) = (bitmap.params(), bitmap.next_row());
        let fresh = u64::from(params.rows() - next_row) * u64::from(params.t());
        Self {
            keys_left: u64::from(bitmap.live_keys()) + fresh,
            next_row,
            ..Self::fresh(params, 0)
        }
    }

    fn exhausted(params: Params) -> Self {
        Self { keys_left: 0, next_row: params.rows(), ..Self::fresh(params, 0) }
    }

    fn signatures_left(self) -> u64 {
        let beyond_window = self.keys_left.checked_sub(self.params.t().into());
        beyond_window.map_or(0, |keys| keys / u64::from(self.params.k()) + 1)
    }
}

fn faulty(path: &Path) -> impl Fn(format::Fault) -> Error {
    move |fault| Error::file(path, fault.to_string())
}

/// Reads a small file into memory that is wiped afterwards. Of a larger one it reads the start.
fn read_small(path: &Path, mut file: impl Read) -> Result<Zeroizing<Vec<u8>>> {
    const FIRST_TRY: usize = 1 << 14;
    let mut bytes = Zeroizing::new(Vec::new());
    // A vector that grows by itself leaves copies behind.
    for room in [FIRST_TRY, format::MOST_BYTES as usize] {
        let mut larger = Zeroizing::new(Vec::with_capacity(room + 1));
        larger.extend_from_slice(&bytes);
        let more = (room - larger.len()) as u64;
        file.by_ref().take(more).read_to_end(&mut larger).map_err(Error::io("read", path))?;
        bytes = larger;
        if bytes.len() < room {
            break;
        }
    }
    Ok(bytes)
}
