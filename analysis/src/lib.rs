//! Pure functions from numbers to numbers, for choosing MUM-HORS parameters.
//!
//! ```
//! use mumhors_scheme::Params;
//!
//! let paper = Params::for_messages(1024, 25, 11, 1 << 20)?;
//! let thresholds = mumhors_analysis::solve(paper, mumhors_analysis::PAPER_ALPHA);
//! assert_eq!(format!("{:.3}", thresholds.rt_load_t_minus_k.unwrap()), "10.903");
//! # Ok::<(), mumhors_scheme::ParamsError>(())
//! ```

mod avr;
mod energy;
mod interval;
pub mod paper;
mod quantile;
mod root;
mod solver;
mod summary;

pub use avr::AvrSummary;
pub use energy::Energy;
pub use interval::Interval;
pub use solver::{PAPER_ALPHA, Thresholds, solve};
pub use summary::Summary;
