//! A directory's sweep: what was asked for and what has been done. Also merging several.

use std::fmt;
use std::path::{Path, PathBuf};

use super::{
    Manifest, PlannedPoint, ResultsDir, Run, SweepPlan, TRIALS, TrialFile, TrialLog, Trials,
};
use crate::{Engine, Error, Point, Progress, Result, Stop, Tally};

/// The trials of one or more results directories.
pub struct StoredSweep {
    pub(crate) plan: SweepPlan,
    pub(crate) trials: Trials,
    runs: Vec<Run>,
    foreign_column: Option<String>,
}

/// Trials that were asked for and are not there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Missing {
    point: Point,
    /// How many.
    pub count: u64,
    first: Vec<u64>,
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let first: Vec<String> = self.first.iter().map(u64::to_string).collect();
        let more = if self.count > self.first.len() as u64 { ", …" } else { "" };
        write!(
            f,
            "{}: {} missing (trial {}{more})",
            self.point.params,
            self.count,
            first.join(", ")
        )
    }
}

impl StoredSweep {
    /// Reads a results directory, or a `trials.csv` alone. `None` if it holds no sweep.
    pub fn read(path: &Path, progress: &dyn Progress) -> Result<Option<Self>> {
        let is_dir = path.metadata().map_err(Error::io("open", path))?.is_dir();
        let manifest = if is_dir { Manifest::load(path)? } else { None };
        let file = if is_dir { path.join(TRIALS) } else { path.into() };
        let read = if file.exists() { TrialFile::read(&file)? } else { TrialFile::default() };
        if read.was_torn {
            progress
                .note(&format!("{}: left out the last line, which is cut short", file.display()));
        }
        let (plan, runs) =
            manifest.map(|manifest| (manifest.sweep, manifest.runs)).unwrap_or_default();
        let source = read.trials.source.map(|(engine, seed)| SweepPlan::new(engine, seed));
        let Some(mut plan) = plan.or(source.clone()) else { return Ok(None) };
        if let Some(source) = source {
            plan.widen(&source)
                .map_err(|why| Error::file(&file, format!("the manifest beside it {why}")))?;
        }
        Ok(Some(Self { plan, trials: read.trials, runs, foreign_column: read.foreign_column }))
    }

    /// The engine of every trial.
    pub fn engine(&self) -> Engine {
        self.plan.engine
    }

    /// The seed of every trial.
    pub fn seed(&self) -> u64 {
        self.plan.seed
    }

    /// A tally for each point that has trials, and why it has that many.
    pub fn tallies(&self) -> Vec<(Tally, Stop)> {
        let tally = |(params, lives): (_, &[(u64, crate::Life)])| {
            let planned = self.plan.at(params);
            let point = planned.map_or(Point { params, messages: params.capacity() }, |p| p.point);
            let mut tally = Tally::new(point);
            lives.iter().for_each(|&(_, life)| tally.add(life));
            let finished = planned.filter(|planned| planned.trials == tally.trials);
            (tally, finished.map_or(Stop::Trials, |planned| planned.stopped_by))
        };
        self.trials.iter().map(tally).collect()
    }

    /// What is still to do, by point.
    pub fn missing(&self) -> Vec<Missing> {
        let missing = |&PlannedPoint { point, trials, .. }: &PlannedPoint| {
            let present =
                self.trials.at(point.params).partition_point(|&(trial, _)| trial < trials);
            let count = trials - present as u64;
            let absent =
                (0..trials).filter(|&trial| self.trials.find(point.params, trial).is_none());
            (count > 0).then(|| Missing { point, count, first: absent.take(8).collect() })
        };
        self.plan.points.iter().filter_map(missing).collect()
    }

    /// The union of `inputs`, in which a trial that appears twice counts once.
    pub fn merge(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Self> {
        let mut merged: Option<Self> = None;
        for path in inputs {
            let nothing =
                || Error::file(path, "no trials here; name directories that sweep --out wrote");
            let next = Self::read(path, progress)?.ok_or_else(nothing)?;
            match &mut merged {
                None => merged = Some(next),
                Some(all) => all
                    .absorb(next)
                    .map_err(|why| Error::file(path, format!("what comes before it {why}")))?,
            }
        }
        let mut merged =
            merged.ok_or_else(|| Error::Request("name a directory to merge".into()))?;
        if let Err(clash) = merged.trials.sort() {
            let holds = |path: &&PathBuf| {
                let sweep = Self::read(path, &()).ok().flatten();
                sweep.is_some_and(|sweep| sweep.trials.find(clash.params, clash.trial).is_some())
            };
            let places: Vec<_> =
                inputs.iter().filter(holds).map(|path| path.display().to_string()).collect();
            let places = places.join(" and ");
            return Err(Error::Request(format!(
                "{clash} in {places}; one was edited, so run it again"
            )));
        }
        Ok(merged)
    }

    /// Adds these trials to those that `dir` holds, and returns the whole.
    pub fn store(mut self, dir: &mut ResultsDir, progress: &dyn Progress) -> Result<Self> {
        let refuse = |why| Error::file(&dir.path(""), format!("{why}; choose another directory"));
        if let Some(mut present) = Self::read_for_writing(dir, progress)? {
            present.absorb(self).map_err(|why| refuse(format!("this directory {why}")))?;
            present.trials.sort().map_err(|clash| refuse(format!("{clash} here")))?;
            self = present;
        }
        dir.adopt_runs(&self.runs);
        self.open_log(dir)?.finish()?;
        Ok(self)
    }

    pub(crate) fn empty(plan: SweepPlan) -> Self {
        Self { plan, trials: Trials::default(), runs: Vec::new(), foreign_column: None }
    }

    pub(crate) fn read_for_writing(
        dir: &ResultsDir,
        progress: &dyn Progress,
    ) -> Result<Option<Self>> {
        dir.check_writable(&[TRIALS])?;
        let sweep = Self::read(&dir.path(""), progress)?;
        match sweep.as_ref().and_then(|sweep| sweep.foreign_column.as_ref()) {
            None => Ok(sweep),
            Some(name) => Err(Error::file(
                &dir.path(TRIALS),
                format!(
                    "adding trials would drop your column {name:?}; use mumhors merge to copy this \
                 directory to a new one, and go on there"
                ),
            )),
        }
    }

    /// Stores the plan and the trials, sorted, and opens the file for more.
    pub(crate) fn open_log(&self, dir: &mut ResultsDir) -> Result<TrialLog> {
        dir.manifest.sweep = Some(self.plan.clone());
        dir.save_manifest()?;
        TrialLog::create(dir, (self.plan.engine, self.plan.seed), &self.trials)
    }

    fn absorb(&mut self, other: Self) -> std::result::Result<(), String> {
        self.plan.widen(&other.plan)?;
        self.runs.extend(other.runs);
        other.trials.iter().try_for_each(|(params, lives)| self.trials.add(params, lives))
    }
}
