//! Results on disk. `docs/results.md` describes the files.

mod dir;
mod manifest;
mod trials;

pub use dir::ResultsDir;
pub(crate) use manifest::PlannedPoint;
pub use manifest::{Machine, Manifest, Run, SweepPlan};
pub(crate) use trials::TrialLog;

/// One line per life.
pub const TRIALS: &str = "trials.csv";
/// One line per parameter point.
pub const SUMMARY: &str = "summary.csv";
/// The held rows through the start of one life.
pub const OCCUPANCY: &str = "occupancy.csv";
/// One line per key checked on a device.
pub const AVR: &str = "avr.csv";
/// One line per signing on a device.
pub const AVR_SIGNINGS: &str = "avr-signings.csv";
