//! Runs MUM-HORS: Monte Carlo engines, a lossy link, the AVR harness, key files and stored results.
//!
//! ```
//! use mumhors_scheme::Params;
//! use mumhors_sim::{Engine, Simulator};
//!
//! let params = Params::new(64, 8, 4, 500)?;
//! let life = Simulator::new(Engine::Bitmap, 1).life(params, 0);
//! assert_eq!(params.keys(), 8 * life.signed + life.keys_lost + u64::from(life.keys_stranded));
//! # Ok::<(), mumhors_scheme::ParamsError>(())
//! ```

pub mod avr;
pub mod channel;
mod draw;
mod engine;
mod error;
mod forgery;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzzing;
mod hash_name;
pub mod input;
pub mod keys;
mod life;
mod occupancy;
mod pool;
mod random;
pub mod store;
mod sweep;
mod tail;
pub mod vectors;

pub use draw::IndexSampler;
pub use engine::{Engine, Simulator};
pub use error::{Error, Result};
pub use forgery::count_forgeries;
pub use hash_name::HashName;
pub use life::{Life, Point, Tally};
pub use occupancy::Occupancy;
pub use pool::{Progress, map_in_parallel};
pub use sweep::{Stop, Sweep};
#[doc(hidden)]
pub use tail::{LossProbe, LossRate};
pub use tail::{Tail, TailSamples};
