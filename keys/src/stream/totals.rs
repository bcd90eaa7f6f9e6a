//! What a whole stream held, and the signs that something is missing from it.

use mumhors_scheme::Variant;

use super::{Arrival, Finding};
use crate::format::Setting;
use crate::verifying::SavedState;

/// The totals of a stream so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// Frames whose signature holds.
    pub accepted: u64,
    /// Whole frames whose signature does not.
    pub rejected: u64,
    /// Bytes that were no whole frame.
    pub skipped_bytes: u64,
    /// Signatures that were missed within runs. As published, the frames after one are rejected instead.
    pub missed: u64,
    /// Unused rows between runs. Signatures that are missing used them, or a restart abandoned them.
    pub rows_skipped: u64,
    /// Runs that ended with fewer signatures than the longest, or than were planned. Their last
    /// signatures are missing, or a restart cut them short.
    pub short_runs: u64,
    /// Bytes that have come.
    pub bytes_read: u64,
    /// Where the last stretch that was reported ends.
    pub bytes_checked: u64,
    /// Whether the stream was checked to its end.
    pub has_ended: bool,
    /// `None` with rt = 1, where every missing signature shows as a row or as missed.
    runs: Option<Runs>,
}

/// Planned runs are equally long. So a shorter one is a sign of missing signatures, even if they
/// used no row of their own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Runs {
    /// The present run's first row.
    row: Option<u32>,
    /// Its signatures so far, if they are known.
    length: Option<u64>,
    has_changed: bool,
    is_length_planned: bool,
    longest: u64,
    /// The runs that have ended with that many.
    full: u64,
    short: u64,
}

impl Totals {
    pub(super) fn new(setting: Setting, state: Option<&SavedState>, reset_every: u64) -> Self {
        // A published state does not say how far into its run it is.
        let length =
            state.filter(|_| setting.variant != Variant::Published).map(|state| state.last_number);
        let (row, longest) = (state.map(SavedState::run), reset_every.max(length.unwrap_or(0)));
        let runs =
            Runs { row, length, is_length_planned: reset_every > 0, longest, ..Runs::default() };
        Self { runs: (setting.params.rt() > 1).then_some(runs), ..Self::default() }
    }

    pub(super) fn add(&mut self, arrival: &Arrival) {
        self.bytes_checked = arrival.offset + arrival.bytes;
        match arrival.finding {
            Finding::Accepted { run, number, missed, rows_skipped, .. } => {
                self.accepted += 1;
                self.missed += u64::from(missed.unwrap_or(0));
                self.rows_skipped += u64::from(rows_skipped);
                if let Some(runs) = &mut self.runs {
                    runs.add(run, missed.and(Some(number)));
                    self.short_runs = runs.short;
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
        self.runs.as_ref().is_some_and(|runs| runs.has_changed && !runs.is_length_planned)
    }
}

impl Runs {
    /// Only a sealed packet has its `number` within the run.
    fn add(&mut self, row: u32, number: Option<u64>) {
        if self.row != Some(row) {
            self.has_changed |= self.row.replace(row).is_some();
            match self.length.replace(0) {
                Some(length) if length < self.longest => self.short += 1,
                Some(_) => self.full += 1,
                None => {}
            }
        }
        self.length = number.or(self.length.map(|length| length + 1));
        if let Some(length) = self.length.filter(|&length| length > self.longest) {
            (self.longest, self.short, self.full) = (length, self.short + self.full, 0);
        }
    }
}
