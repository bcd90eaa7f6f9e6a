//! How long a signer's runs were, as far as its verifier has seen them.
//!
//! Planned runs are equally long. So a shorter one is a sign of missing signatures, even if they used no row of
//! their own. The verifier's state keeps these counts, so that a log may be checked in any number of pieces.

/// The lengths of the runs so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Runs {
    /// The present run's first row. `None` before the first signature.
    pub(crate) row: Option<u32>,
    /// How many signatures the present run has so far. It is `None` before the first, or if an
    /// older state did not count them.
    pub(crate) length: Option<u64>,
    /// The most signatures in any run.
    pub(crate) longest: u64,
    /// How many runs have ended with `longest` signatures.
    pub(crate) full: u64,
}

impl Runs {
    /// The counts for a present run that began at `row`, with nothing known of earlier runs.
    pub(crate) fn only(row: u32, length: Option<u64>) -> Self {
        Self { row: Some(row), length, longest: length.unwrap_or(0), full: 0 }
    }

    /// The same counts for a signer whose runs are planned to have `length` signatures. Earlier
    /// runs that were shorter are taken to have been reported.
    pub(crate) fn expecting(self, length: u64) -> Self {
        if length > self.longest { Self { longest: length, full: 0, ..self } } else { self }
    }

    /// Counts a signature of the run that began at `row`. Only a sealed packet has its `number` within the run.
    ///
    /// Returns how many runs this shows to be short.
    pub(crate) fn add(&mut self, row: u32, number: Option<u64>) -> u64 {
        let mut short = 0;
        if self.row.replace(row) != Some(row) {
            match self.length.replace(0) {
                Some(length) if length < self.longest => short += 1,
                Some(_) => self.full = self.full.saturating_add(1),
                None => {}
            }
        }
        self.length = number.or(self.length.map(|length| length.saturating_add(1)));
        if let Some(length) = self.length.filter(|&length| length > self.longest) {
            self.longest = length;
            short = std::mem::take(&mut self.full).saturating_add(short);
        }
        short
    }
}
