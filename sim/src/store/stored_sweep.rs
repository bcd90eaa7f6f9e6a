//! A directory's sweep: what was asked for and what has been done. Also merging several.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

use mumhors_scheme::Params;

use super::sorter::Sorter;
use super::trials::{Conflict, SetError};
use super::{Contents, Missing, ResultsDir, SweepPlan, Trials};
use crate::engine::{Losses, Shortfalls};
use crate::input::Scratch;
use crate::{Engine, Error, ErrorKind, Particular, Point, Progress, Result, Stop, Tally, Workload};

/// One workload's trials from one or more results directories, as they were when read.
///
/// Only the points take memory. The trials are in a temporary file: in the directory that was read
/// or stored to if that can be written, and otherwise, as for a merge, in the system's.
pub struct StoredSweep {
    contents: Contents,
    tallies: Vec<(Tally, Stop)>,
    missing: Vec<Missing>,
}

impl StoredSweep {
    /// Reads a results directory's trials of random messages, or a file of trials alone. `None` if it holds
    /// no such sweep.
    ///
    /// # Errors
    /// If a file cannot be read or is damaged, or there is no room for a temporary one.
    pub fn read(path: &Path, progress: &dyn Progress) -> Result<Option<Self>> {
        Contents::read(path, &Workload::default(), &Scratch::preferring(path), progress)?
            .map(Self::new)
            .transpose()
    }

    /// [`Self::read`] for every workload, on the published bitmap.
    ///
    /// # Errors
    /// As [`Self::read`].
    pub fn read_all(path: &Path, progress: &dyn Progress) -> Result<Vec<Self>> {
        Self::read_with_designs(path, progress).map(without_designs)
    }

    /// [`Self::read_all`], and the sweeps of other designs too.
    #[doc(hidden)]
    pub fn read_with_designs(path: &Path, progress: &dyn Progress) -> Result<Vec<Self>> {
        Contents::read_all(path, &Scratch::preferring(path), progress)?
            .into_iter()
            .map(Self::new)
            .collect()
    }

    /// [`Self::read_with_designs`] for a directory that must not be written in.
    #[doc(hidden)]
    pub fn read_only(path: &Path, progress: &dyn Progress) -> Result<Vec<Self>> {
        Contents::read_all(path, &Scratch::system(), progress)?.into_iter().map(Self::new).collect()
    }

    /// The workload of every trial. That of a file has only its name, and cannot be run.
    pub fn workload(&self) -> &Workload {
        &self.contents.plan.workload
    }

    /// The engine of every trial.
    pub fn engine(&self) -> Engine {
        self.contents.plan.engine
    }

    /// The seed of every trial.
    pub fn seed(&self) -> u64 {
        self.contents.plan.seed
    }

    /// A tally for each point that has trials, and why it has that many.
    pub fn tallies(&self) -> Vec<(Tally, Stop)> {
        self.tallies.clone()
    }

    /// The tally for any number of messages, planned or not. `None` if there are no such trials.
    #[doc(hidden)]
    pub fn tally_at(&self, point: Point) -> Result<Option<(Tally, Stop)>> {
        let only = tallies(&self.contents, point.params, vec![point])?.pop();
        Ok(only.filter(|(tally, _)| tally.trials > 0))
    }

    /// What was asked for.
    #[doc(hidden)]
    pub fn plan(&self) -> &SweepPlan {
        &self.contents.plan
    }

    /// What is still to do, by point.
    pub fn missing(&self) -> Vec<Missing> {
        self.missing.clone()
    }

    /// The union of `inputs`, in which a trial that appears twice counts once.
    ///
    /// # Errors
    /// As [`Self::merge_all`], or if the inputs have more than one workload.
    pub fn merge(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Self> {
        let only = <[Self; 1]>::try_from(Self::merge_all(inputs, progress)?).map(|[only]| only);
        only.or(Err(Error::Request(
            "these have several workloads, which are never pooled; use merge_all".into(),
        )))
    }

    /// [`Self::merge`] for each workload, on the published bitmap.
    ///
    /// # Errors
    /// As [`Self::read`]; or if an input has no sweep, or the inputs contradict each other.
    pub fn merge_all(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Vec<Self>> {
        Self::try_merge_all(inputs, progress).map(without_designs).map_err(Error::released)
    }

    /// [`Self::merge_all`], with other designs too, and with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_merge_all(inputs: &[PathBuf], progress: &dyn Progress) -> Result<Vec<Self>> {
        if inputs.is_empty() {
            return Err(Error::Request("name a directory to merge".into()));
        }
        let (scratch, mut unions) = (&Scratch::system(), BTreeMap::<Workload, Union>::new());
        for path in inputs {
            let all = Contents::read_all(path, scratch, progress)?;
            if all.is_empty() {
                let (kind, path) = (ErrorKind::NoTrials, Some(path.clone()));
                let failure =
                    Particular { kind, path, cause: "no trials here".into(), accepted: None };
                return Err(Error::Particular(Box::new(failure)));
            }
            for mut next in all {
                if let Some(name) = &next.foreign_column {
                    let path = path.display();
                    progress.note(&format!(
                        "{path}: the merged trials do not have your column {name:?}"
                    ));
                }
                let trials = std::mem::replace(&mut next.trials, Trials::none());
                let union = match unions.entry(next.plan.workload.clone()) {
                    Entry::Vacant(place) => place.insert(Union {
                        first: path,
                        contents: next,
                        sorter: Sorter::new(scratch),
                    }),
                    Entry::Occupied(union) => union.into_mut().widened(path, next)?,
                };
                union.sorter.absorb(trials)?;
            }
        }
        unions.into_values().map(|union| Self::new(union.finish(inputs)?)).collect()
    }

    /// Fails if its plan contradicts that of `dir`. With several workloads, ask this of all before any is stored.
    #[doc(hidden)]
    pub fn check_storable(&self, dir: &ResultsDir) -> Result<()> {
        let present = dir.manifest().plans().find(|plan| plan.workload == *self.workload());
        let widened = present.map_or(Ok(()), |present| present.clone().widen(self.plan()));
        widened.map_err(|clash| clash.of_directory(&dir.path("")))
    }

    /// Adds these trials to those that `dir` holds, and returns the whole.
    ///
    /// # Errors
    /// If they contradict what is there, or the directory cannot be written.
    pub fn store(self, dir: &mut ResultsDir, progress: &dyn Progress) -> Result<Self> {
        self.try_store(dir, progress).map_err(Error::released)
    }

    /// [`Self::store`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_store(mut self, dir: &mut ResultsDir, progress: &dyn Progress) -> Result<Self> {
        let root = &dir.path("");
        let refuse = |why| Error::file(root, format!("{why}; choose another directory"));
        if let Some(mut present) = Contents::read_for_writing(dir, self.workload(), progress)? {
            let Contents { plan, trials, runs, .. } = self.contents;
            present.plan.widen(&plan).map_err(|clash| clash.of_directory(root))?;
            present.runs.extend(runs);
            let mut sorter = Sorter::new(&Scratch::preferring(root));
            sorter.absorb(present.trials)?;
            sorter.absorb(trials)?;
            present.trials = sorter.finish().map_err(|failure| match failure {
                SetError::Conflict(conflict) => refuse(conflict.in_words(&plan.workload) + " here"),
                SetError::TooMany(limits) => refuse(limits),
                SetError::Failed(error) => error,
            })?;
            self = Self::new(present)?;
        }
        dir.adopt_runs(&self.contents.runs);
        self.contents.open_log(dir)?.finish()?;
        Ok(self)
    }

    /// Sums the trials now, because the methods that return the sums have no way to report an error.
    fn new(contents: Contents) -> Result<Self> {
        let Contents { plan, trials, .. } = &contents;
        let mut all = Vec::new();
        for params in trials.points() {
            let points = match plan.at(params) {
                [] => vec![Point { params, messages: plan.workload.capacity(params) }],
                planned => planned.iter().map(|planned| planned.point).collect(),
            };
            all.extend(tallies(&contents, params, points)?);
        }
        let missing =
            plan.distinct().filter_map(|at| Missing::find(at, trials, &plan.workload).transpose());
        let missing = missing.collect::<Result<_>>()?;
        Ok(Self { contents, tallies: all, missing })
    }
}

/// A program that knows nothing of designs would take their lives for the published bitmap's.
fn without_designs(mut sweeps: Vec<StoredSweep>) -> Vec<StoredSweep> {
    sweeps.retain(|sweep| sweep.workload().design().is_none());
    sweeps
}

/// One workload's part of a merge.
struct Union<'a> {
    /// The first input that has it.
    first: &'a Path,
    /// Without the trials, which are in the sorter.
    contents: Contents,
    sorter: Sorter,
}

impl Union<'_> {
    fn widened(&mut self, path: &Path, next: Contents) -> Result<&mut Self> {
        let widened = self.contents.plan.widen(&next.plan);
        widened.map_err(|clash| clash.of_inputs(self.first, path))?;
        self.contents.runs.extend(next.runs);
        Ok(self)
    }

    fn finish(self, inputs: &[PathBuf]) -> Result<Contents> {
        let trials = self.sorter.finish().map_err(|failure| match failure {
            SetError::Conflict(conflict) => Error::Request(format!(
                "{} in {}; one was edited, so run it again",
                conflict.in_words(&self.contents.plan.workload),
                places_of(&conflict, &self.contents.plan.workload, inputs).join(" and ")
            )),
            SetError::TooMany(limits) => Error::Request(format!("{limits}; merge fewer")),
            SetError::Failed(error) => error,
        })?;
        Ok(Contents { trials, ..self.contents })
    }
}

/// For each of `points`, which all have these parameters.
fn tallies(contents: &Contents, params: Params, points: Vec<Point>) -> Result<Vec<(Tally, Stop)>> {
    let mut tally = Tally::new(Point { params, messages: params.capacity() });
    let (mut losses, mut shortfalls) = (Losses::default(), Shortfalls::new(points));
    for trial in contents.trials.at(params) {
        let life = trial?.life;
        tally.add(life);
        losses.add(life);
        shortfalls.add(life);
    }
    losses.complete(&mut tally);
    let finished = contents.plan.at(params).iter().find(|planned| planned.trials == tally.trials);
    let stop = finished.map_or(Stop::Trials, |planned| planned.stopped_by);
    Ok(shortfalls.tallies(tally).map(|tally| (tally, stop)).collect())
}

/// The inputs that hold the trial.
fn places_of(&Conflict(id): &Conflict, workload: &Workload, inputs: &[PathBuf]) -> Vec<String> {
    let holds = |path: &&PathBuf| {
        let contents = Contents::read(path, workload, &Scratch::system(), &()).ok().flatten();
        contents.is_some_and(|contents| {
            contents.plan.workload == *workload
                && contents.trials.at(id.params).map_while(Result::ok).any(|trial| trial.id == id)
        })
    };
    // Opening a pipe again would wait for ever.
    let is_stored = |path: &&PathBuf| path.is_dir() || path.is_file();
    inputs.iter().filter(is_stored).filter(holds).map(|path| path.display().to_string()).collect()
}
