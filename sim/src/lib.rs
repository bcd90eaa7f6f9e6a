//! Runs MUM-HORS: Monte Carlo engines, rare events, a lossy link, the AVR harness and stored results.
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
#[doc(hidden)] // for the crates that build on this one
pub mod design;
mod engine;
mod forgery;
pub mod input;
pub mod keys;
pub mod store;
mod support;
mod sweep;
mod tail;
pub mod vectors;
mod workload;

pub use engine::{
    Engine, IndexSampler, Life, LifeSample, Lives, Occupancy, Point, Simulator, Tally,
};
#[doc(hidden)] // for the crates that build on this one
pub use engine::{Moment, RowMoment};
pub use forgery::count_forgeries;
#[doc(hidden)]
pub use forgery::{Attack, AttackTally, Cover};
pub use mumhors_keys::HashName;
#[doc(hidden)] // for the crate `mumhors`
pub use support::error::Particular;
pub use support::error::{Error, ErrorKind, Result};
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub use support::fuzzing;
#[doc(hidden)] // for the crate `mumhors-analysis`
pub use support::pool::Unreported;
pub use support::pool::{Progress, map_in_parallel};
#[doc(hidden)] // for the crates that build on this one
pub use sweep::{Batch, CheckedLife, Outcome};
pub use sweep::{Stop, Sweep};
#[doc(hidden)]
pub use tail::{LossProbe, LossRate};
pub use tail::{Tail, TailSamples};
pub use workload::Workload;
#[doc(hidden)] // for stored results
pub use workload::WorkloadColumns;
