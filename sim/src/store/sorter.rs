//! Sorts any number of trials in a fixed amount of memory: batch by batch, and then in one merge.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::spool::{SpoolReader, SpoolWriter};
use super::trials::SetError;
use super::{Trial, TrialId, Trials};
use crate::input::Scratch;
use crate::{Engine, Life, Result};

/// How many trials are sorted in memory at once, which takes 7 MB. In unit tests it is small, so
/// that they fill many batches.
const BATCH_TRIALS: usize = if cfg!(test) { 5 } else { 1 << 17 };

pub(super) struct Sorter {
    scratch: Scratch,
    batch: Vec<Trial>,
    runs: SpoolWriter,
    /// Where in the spool each sorted run begins.
    starts: Vec<u64>,
    last_spilled: Option<(TrialId, Engine)>,
}

impl Sorter {
    pub(super) fn new(scratch: &Scratch) -> Self {
        let (scratch, runs) = (scratch.clone(), SpoolWriter::new(scratch));
        Self { scratch, batch: Vec::new(), runs, starts: Vec::new(), last_spilled: None }
    }

    pub(super) fn push(&mut self, trial: Trial) -> Result<()> {
        self.batch.push(trial);
        if self.batch.len() == BATCH_TRIALS { self.spill() } else { Ok(()) }
    }

    pub(super) fn absorb(&mut self, trials: Trials) -> Result<()> {
        trials.iter().try_for_each(|trial| self.push(trial?))
    }

    pub(super) fn finish(mut self) -> std::result::Result<Trials, SetError> {
        self.spill()?;
        drop(self.batch);
        self.starts.push(self.runs.mark());
        let spool = self.runs.finish()?;
        let runs = self.starts.windows(2).map(|marks| spool.read(marks[0]..marks[1]));
        Trials::from_sorted(Merge::new(runs)?, &self.scratch)
    }

    /// Sorts the batch, and moves it to the spool. A batch that follows on from the last adds to
    /// its run, so sorted trials make a single one.
    fn spill(&mut self) -> Result<()> {
        self.batch.sort_unstable_by_key(Trial::rank);
        let (Some(first), Some(last)) = (self.batch.first(), self.batch.last()) else {
            return Ok(());
        };
        if self.last_spilled.replace(last.rank()).is_none_or(|before| before > first.rank()) {
            self.starts.push(self.runs.mark());
        }
        self.batch.drain(..).try_for_each(|trial| self.runs.push(trial))
    }
}

/// The trials of several sorted runs, in order.
struct Merge<'a> {
    /// The next trial of each run that has one, and the run's place in `runs`.
    heads: BinaryHeap<Reverse<((TrialId, Engine), usize)>>,
    /// The life of each run's head, and the rest of the run.
    runs: Vec<(Life, SpoolReader<'a>)>,
}

impl<'a> Merge<'a> {
    fn new(runs: impl Iterator<Item = SpoolReader<'a>>) -> Result<Self> {
        let mut merge = Self { heads: BinaryHeap::new(), runs: Vec::new() };
        for mut run in runs {
            if let Some(first) = run.next().transpose()? {
                merge.heads.push(Reverse((first.rank(), merge.runs.len())));
                merge.runs.push((first.life, run));
            }
        }
        Ok(merge)
    }
}

impl Iterator for Merge<'_> {
    type Item = Result<Trial>;

    fn next(&mut self) -> Option<Result<Trial>> {
        let mut least = self.heads.peek_mut()?;
        let Reverse(((id, engine), at)) = *least;
        let (life, rest) = &mut self.runs[at];
        let trial = Trial { id, life: *life, engine };
        match rest.next() {
            Some(Ok(next)) => (*least, *life) = (Reverse((next.rank(), at)), next.life),
            Some(Err(error)) => return Some(Err(error)),
            None => _ = PeekMut::pop(least),
        }
        Some(Ok(trial))
    }
}
