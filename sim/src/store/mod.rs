//! Results on disk. `docs/results.md` describes the files.

mod dir;
mod manifest;
mod plan;
mod stored_sweep;
mod table;
mod trial_file;
mod trials;

pub use dir::ResultsDir;
pub use manifest::{Machine, Manifest, Run};
pub(crate) use plan::{PlannedPoint, SweepPlan};
pub use stored_sweep::{Missing, StoredSweep};
pub use table::Record;
pub(crate) use trial_file::{TrialFile, TrialLog};
pub(crate) use trials::Trials;

/// The file that describes a results directory.
pub const MANIFEST: &str = "manifest.json";
/// The file with one line per life.
pub const TRIALS: &str = "trials.csv";

/// Room for the most trials that a directory holds, in UTF-16.
const MOST_TABLE_BYTES: u64 = 4 << 30;
