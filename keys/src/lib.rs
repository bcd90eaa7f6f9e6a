//! MUM-HORS keys, signatures and the verifier's state as files. `docs/keys.md` says how they behave,
//! and `docs/scheme.md` has their formats. **This is unaudited research code.**
//!
//! ```
//! use mumhors_keys::{Destination, HashName, Seed, Spec, Verification};
//! use mumhors_scheme::{Params, Variant};
//!
//! let dir = tempfile::tempdir()?;
//! let [secret, public] = ["key.secret", "key.public"].map(|name| dir.path().join(name));
//! let params = Params::for_messages(1024, 25, 11, 100)?;
//! let spec = Spec { params, hash: HashName::Blake2b, reset_every: 0 };
//! mumhors_keys::generate(spec, Variant::Sealed { history: 2 }, &Seed::random()?, &secret, &public, 0, &|_| {})?;
//!
//! let mut signature = Vec::new();
//! mumhors_keys::sign(&secret, &mut &b"72 bpm"[..], Destination::Stream(&mut signature), false, &|_| {})?;
//! let receipt = Verification::new(&public).check(&mut &b"72 bpm"[..], &mut &signature[..], "the packet".as_ref())?;
//! assert_eq!(receipt.number, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod device;
mod error;
mod files;
mod format;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
mod generate;
mod hash_name;
mod message;
mod origin;
mod public;
mod receipt;
mod released;
mod runs;
mod secret;
mod sign;
mod signing;
mod sink;
mod state_file;
mod stream;
mod verify;
mod verifying;

#[doc(hidden)] // for the command line
pub use device::DeviceFolder;
pub use error::{Error, ErrorKind, Result};
#[doc(hidden)]
pub use error::{Particular, io_advice};
#[doc(hidden)] // so that stored results are replaced as keys are
pub use files::{
    Guarded,
    ownership::{take_mode, take_owner},
    resolved,
};
#[doc(hidden)] // for the command line
pub use generate::try_generate;
pub use generate::{Seed, Spec, generate};
pub use hash_name::HashName;
pub use public::PublicKey;
pub use receipt::{KeyLife, Receipt};
pub use sign::sign;
pub use sink::Destination;
#[doc(hidden)] // for the simulator
pub use stream::listener::{Listener, open_frame};
pub use stream::{Arrival, Finding, StreamCheck, Totals};
pub use verify::Verification;
