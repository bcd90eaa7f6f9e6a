//! Rows together with the notes on them.

use std::sync::{Mutex, PoisonError};

use crate::{Note, NoteKind, Observer, Result};

/// What a request's `answer` gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer<Row> {
    /// A row for each setting that was possible.
    pub rows: Vec<Row>,
    /// The settings that were skipped, the cautions and the remarks, in the order in which they arose.
    pub notes: Vec<Note>,
}

struct Collector(Mutex<Vec<Note>>);

impl Observer for Collector {
    fn note(&self, note: &Note) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(note.clone());
    }
}

impl<Row> Answer<Row> {
    /// Whether no setting was skipped, and no trial that was asked for is missing.
    pub fn is_complete(&self) -> bool {
        !self
            .notes
            .iter()
            .any(|note| matches!(note.kind(), NoteKind::Skipped | NoteKind::Unfinished))
    }

    pub(crate) fn collect(run: impl FnOnce(&dyn Observer) -> Result<Vec<Row>>) -> Result<Self> {
        let collector = Collector(Mutex::default());
        let rows = run(&collector)?;
        Ok(Self { rows, notes: collector.0.into_inner().unwrap_or_else(PoisonError::into_inner) })
    }
}
