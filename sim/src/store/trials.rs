//! A sorted set of finished trials, of which only an index of the points is in memory.

use mumhors_scheme::Params;

use super::spool::{Spool, SpoolWriter};
use crate::input::Scratch;
use crate::{Engine, Error, Life, Result, Sweep, Workload};

/// Which trial of a seed. They sort as in `trials.csv`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct TrialId {
    pub(crate) params: Params,
    pub(crate) number: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trial {
    pub(crate) id: TrialId,
    pub(crate) life: Life,
    pub(crate) engine: Engine,
}

/// Trials of one workload and seed, each once.
pub(crate) struct Trials {
    spool: Spool,
    /// Each point, and where in the spool its trials begin.
    starts: Vec<(Params, u64)>,
    end: u64,
    pub(crate) last: Option<TrialId>,
}

/// Why some trials make no set.
pub(super) enum SetError {
    Conflict(Conflict),
    /// There are too many trials or points for one directory. The text gives the limits.
    TooMany(String),
    Failed(Error),
}

/// One trial with two outcomes.
pub(super) struct Conflict(pub(super) TrialId);

impl Trial {
    /// The key that trials sort by. Where both engines ran a trial, the real bitmap's comes first.
    pub(super) fn rank(&self) -> (TrialId, Engine) {
        (self.id, self.engine)
    }
}

impl From<Error> for SetError {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Conflict {
    pub(super) fn in_words(&self, workload: &Workload) -> String {
        format!(
            "trial {} of {} has different results",
            self.0.number,
            workload.name_of(self.0.params)
        )
    }
}

impl Trials {
    pub(super) fn none() -> Self {
        Self { spool: Spool::empty(), starts: Vec::new(), end: 0, last: None }
    }

    /// Collects sorted trials, and drops repeats. Of a trial that two engines ran, the first stays.
    pub(super) fn from_sorted(
        sorted: impl Iterator<Item = Result<Trial>>,
        scratch: &Scratch,
    ) -> std::result::Result<Self, SetError> {
        let (mut out, mut starts, mut count) = (SpoolWriter::new(scratch), Vec::new(), 0);
        let mut last: Option<Trial> = None;
        for trial in sorted {
            let trial = trial?;
            match last.replace(trial) {
                Some(before) if (before.id, before.life) == (trial.id, trial.life) => continue,
                Some(before) if before.id == trial.id => {
                    return Err(SetError::Conflict(Conflict(trial.id)));
                }
                Some(before) if before.id.params == trial.id.params => {}
                _ => starts.push((trial.id.params, out.mark())),
            }
            count += 1;
            Sweep::check_storable(starts.len() as u64, count).map_err(SetError::TooMany)?;
            out.push(trial)?;
        }
        let (end, last) = (out.mark(), last.map(|trial| trial.id));
        Ok(Self { spool: out.finish()?, starts, end, last })
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Result<Trial>> {
        self.spool.read(0..self.end)
    }

    pub(crate) fn points(&self) -> impl ExactSizeIterator<Item = Params> {
        self.starts.iter().map(|&(params, _)| params)
    }

    /// A point's trials whose numbers are below `end`, in order.
    pub(crate) fn below(&self, params: Params, end: u64) -> impl Iterator<Item = Result<Trial>> {
        self.at(params).take_while(move |trial| !trial.as_ref().is_ok_and(|t| t.id.number >= end))
    }

    /// A point's trials, in order.
    pub(super) fn at(&self, params: Params) -> impl Iterator<Item = Result<Trial>> {
        let start = |at: usize| self.starts.get(at).map_or(self.end, |&(_, start)| start);
        let found = self.starts.binary_search_by_key(&params, |&(params, _)| params);
        self.spool.read(found.map_or(0..0, |at| start(at)..start(at + 1)))
    }
}
