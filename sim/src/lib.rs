//! Runs MUM-HORS: Monte Carlo engines, test vectors and stored results.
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
mod draw;
mod engine;
mod error;
mod hash_name;
pub mod input;
mod life;
mod occupancy;
mod random;
pub mod store;
mod sweep;
pub mod vectors;

pub use draw::{IndexSampler, mean_tries};
pub use engine::{Engine, Simulator};
pub use error::{Error, Result};
pub use hash_name::HashName;
pub use life::{Life, Point, Tally};
pub use occupancy::Occupancy;
pub use sweep::{Progress, Sweep};
