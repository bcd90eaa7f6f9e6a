//! What a whole stream held, and the signs that something is missing from it.

use super::{Arrival, Finding};
use crate::format::Setting;
use crate::runs::Runs;

/// The totals of a stream so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// Frames whose signature holds.
    pub accepted: u64,
    /// Whole frames whose signature was rejected.
    pub rejected: u64,
    /// Bytes that were no whole frame.
    pub skipped_bytes: u64,
    /// Signatures that were missed within runs. As published, the frames after one are rejected instead.
    pub missed: u64,
    /// Unused rows between runs. Signatures that are missing used them, or a restart abandoned them.
    pub rows_skipped: u64,
    /// Runs that ended with fewer signatures than the longest, or than were planned. Their last
    /// signatures are missing, or a restart cut them short. Runs that the state has seen before count too, if
    /// this stream is the first to show that they are short.
    pub short_runs: u64,
    /// How many bytes of the stream have been read.
    pub bytes_read: u64,
    /// The offset in bytes at which the last stretch that was reported ends.
    pub bytes_checked: u64,
    /// Whether the stream was checked to its end.
    pub has_ended: bool,
    /// The lengths of the runs so far. It is `None` with rt = 1, where every missing signature
    /// shows as a skipped row or as missed.
    runs: Option<Runs>,
    is_length_planned: bool,
    has_a_run_ended: bool,
    has_uncounted_run: bool,
}

impl Totals {
    pub(super) fn new(setting: Setting, runs: Runs, reset_every: u64) -> Self {
        let runs = (setting.params.rt() > 1).then(|| runs.expecting(reset_every));
        Self { runs, is_length_planned: reset_every > 0, ..Self::default() }
    }

    pub(super) fn add(&mut self, arrival: &Arrival) {
        self.bytes_checked = arrival.offset + arrival.bytes;
        match arrival.finding {
            Finding::Accepted { run, number, missed, rows_skipped, .. } => {
                self.accepted += 1;
                self.missed += u64::from(missed.unwrap_or(0));
                self.rows_skipped += u64::from(rows_skipped);
                if let Some(runs) = &mut self.runs {
                    let ends_a_run = runs.row.is_some_and(|row| row != run);
                    self.has_a_run_ended |= ends_a_run;
                    self.has_uncounted_run |= ends_a_run && runs.length.is_none();
                    self.short_runs =
                        self.short_runs.saturating_add(runs.add(run, missed.and(Some(number))));
                }
            }
            Finding::Rejected(_) => self.rejected += 1,
            Finding::Skipped(_) => self.skipped_bytes += arrival.bytes,
        }
    }

    /// Whether some frame was accepted, and none was rejected.
    pub fn is_valid(&self) -> bool {
        self.accepted > 0 && self.rejected == 0
    }

    /// Whether signatures may be missing before or between those that were accepted.
    pub fn has_gaps(&self) -> bool {
        self.missed > 0 || self.rows_skipped > 0 || self.short_runs > 0
    }

    /// Whether it is valid to its end, with no gap and no skipped byte.
    ///
    /// A stream whose end was cut off still looks complete. Also see [`Self::has_runs_of_unknown_length`].
    pub fn is_complete(&self) -> bool {
        self.has_ended && self.is_valid() && !self.has_gaps() && self.skipped_bytes == 0
    }

    /// Whether some run has ended, and [`crate::StreamCheck::new`] was not told how long runs are.
    /// Runs that were all cut to the same length can then look complete.
    pub fn has_runs_of_unknown_length(&self) -> bool {
        self.has_a_run_ended && !self.is_length_planned
    }

    /// Whether a run has ended whose signatures were not counted, since it began under a state that a version
    /// before 0.1.3 stored. It may have been cut short.
    pub fn has_uncounted_run(&self) -> bool {
        self.has_uncounted_run
    }
}
