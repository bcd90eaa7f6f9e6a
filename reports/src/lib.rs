//! Plots and tables, made from stored results alone.
//!
//! ```
//! use mumhors_analysis::{PAPER_ALPHA, solve};
//! use mumhors_reports::Tabular;
//!
//! let thresholds = solve(mumhors_scheme::Params::new(1024, 25, 11, 25_601)?, PAPER_ALPHA);
//! assert!(Tabular::table(&[thresholds]).to_text().contains("10.903"));
//! # Ok::<(), mumhors_scheme::ParamsError>(())
//! ```

mod draw;
mod figure;
mod number;
mod plots;
mod study;
mod table;
mod tables;

pub use study::publish;
pub use table::{Table, Tabular};
