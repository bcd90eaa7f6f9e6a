//! Results on disk. `docs/results.md` describes the files.

mod contents;
mod dir;
mod lock;
mod manifest;
mod merging;
mod missing;
mod older_request;
mod other_columns;
mod plan;
mod replace;
mod request;
mod run;
mod setting;
mod sorter;
mod spool;
mod stored_sweep;
mod table;
#[cfg(test)]
mod tests;
mod trial_file;
mod trial_log;
mod trials;
mod view;

#[doc(hidden)] // for the rows of `mumhors-analysis`
pub use crate::input::{CellCheck, StoredLine};
pub(crate) use contents::Contents;
pub use dir::ResultsDir;
#[doc(hidden)] // for the Python package
pub use lock::close_inherited_locks;
pub use manifest::Manifest;
pub use missing::Missing;
#[doc(hidden)] // for exports
pub use mumhors_keys::resolved;
#[doc(hidden)] // for the report
pub use plan::SweepPlan;
pub(crate) use plan::{PlannedPoint, check_room};
#[doc(hidden)] // for the library and the report
pub use request::{Given, KeptRule, Obstacle, Request};
pub use run::{Machine, Run};
pub use stored_sweep::StoredSweep;
pub use table::Record;
#[doc(hidden)] // for the command line
pub use table::StoredTable;
pub(crate) use trial_file::TrialFile;
pub(crate) use trial_log::TrialLog;
pub(crate) use trials::{Trial, TrialId, Trials};
pub use view::ResultsView;

/// The file that describes a results directory.
pub const MANIFEST: &str = "manifest.json";
/// The file with one line per life, for random messages. See [`crate::Workload::trials_file`].
pub const TRIALS: &str = "trials.csv";

/// The size in bytes of the largest table that is read. It has room for the most trials that a
/// directory holds, in UTF-16.
const MOST_TABLE_BYTES: u64 = 4 << 30;
