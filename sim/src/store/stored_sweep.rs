//! A directory's sweep: what was asked for and what has been done.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use mumhors_scheme::Params;

use super::{Contents, Manifest, Missing, Run, SweepPlan, Trial};
use crate::engine::{Losses, Shortfalls};
use crate::input::Scratch;
use crate::{Engine, Life, Point, Progress, Result, Stop, Tally, Workload};

/// The runs of each directory that some trials were read from. All its workloads share them.
pub(super) type Histories = Arc<Vec<Vec<Run>>>;

/// One workload's trials from one or more results directories, as they were when read.
///
/// Only the points take memory. The trials are in a temporary file: in the directory that was read
/// or stored to if that can be written, and otherwise, as for a merge, in the system's.
pub struct StoredSweep {
    pub(super) contents: Contents,
    pub(super) histories: Histories,
    tallies: Vec<(Tally, Stop)>,
    /// What the real bitmap ran, for each point at which it ran some trial.
    on_bitmap: BTreeMap<Params, OnBitmap>,
    missing: Vec<Missing>,
}

/// A point's trials that the bitmap or the signer engine ran.
#[derive(Default)]
struct OnBitmap {
    signings: u64,
    /// Whether the counts engine ran other trials at the same point.
    is_among_counts: bool,
}

impl StoredSweep {
    /// Reads a results directory's trials of random messages, or a file of trials alone. `None` if it holds
    /// no such sweep.
    ///
    /// # Errors
    /// If a file cannot be read or is damaged, or there is no room for a temporary one.
    pub fn read(path: &Path, progress: &dyn Progress) -> Result<Option<Self>> {
        let (manifest, scratch) = (Manifest::load(path)?, &Scratch::preferring(path));
        let contents =
            Contents::read(path, manifest.as_ref(), &Workload::default(), scratch, progress)?;
        contents.map(|contents| Self::new(contents, histories(manifest))).transpose()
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
        Self::read_using(path, &Scratch::preferring(path), progress)
    }

    /// [`Self::read_with_designs`] for a directory that must not be written in.
    #[doc(hidden)]
    pub fn read_only(path: &Path, progress: &dyn Progress) -> Result<Vec<Self>> {
        Self::read_using(path, &Scratch::system(), progress)
    }

    fn read_using(path: &Path, scratch: &Scratch, progress: &dyn Progress) -> Result<Vec<Self>> {
        let manifest = Manifest::load(path)?;
        let all = Contents::read_all(path, manifest.as_ref(), scratch, progress)?;
        let histories = histories(manifest);
        all.into_iter().map(|contents| Self::new(contents, Arc::clone(&histories))).collect()
    }

    /// The workload of every trial. That of a file has only its name, and cannot be run.
    pub fn workload(&self) -> &Workload {
        &self.contents.plan.workload
    }

    /// The engine of its trials. The bitmap and the counts engine give the same lives, and if both were used,
    /// it is counts.
    pub fn engine(&self) -> Engine {
        self.contents.plan.engine
    }

    /// [`Self::engine`] for one point's trials.
    #[doc(hidden)]
    pub fn engine_at(&self, params: Params) -> Engine {
        let is_all_on_bitmap = self.on_bitmap.get(&params).is_some_and(|it| !it.is_among_counts);
        match self.engine() {
            Engine::Counts if is_all_on_bitmap => Engine::Bitmap,
            engine => engine,
        }
    }

    /// This sweep's share of [`Manifest::bitmap_signings_among_counts`].
    #[doc(hidden)]
    pub fn bitmap_signings_among_counts(&self) -> u64 {
        let mixed = self.on_bitmap.values().filter(|it| it.is_among_counts);
        mixed.map(|it| it.signings).fold(0, u64::saturating_add)
    }

    /// Whether the two have the same trials with the same outcomes, whichever engine ran them.
    #[doc(hidden)]
    pub fn has_trials_of(&self, other: &Self) -> Result<bool> {
        let outcome = |trial: Result<Trial>| trial.map(|trial| (trial.id, trial.life));
        let mut theirs = other.contents.trials.iter().map(outcome);
        for ours in self.contents.trials.iter().map(outcome) {
            if Some(ours?) != theirs.next().transpose()? {
                return Ok(false);
            }
        }
        Ok(theirs.next().is_none())
    }

    /// Each trial's number, life and engine, at one point.
    #[doc(hidden)]
    pub fn lives_at(&self, params: Params) -> impl Iterator<Item = Result<(u64, Life, Engine)>> {
        self.contents
            .trials
            .at(params)
            .map(|trial| trial.map(|it| (it.id.number, it.life, it.engine)))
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
        let only = tallies(&self.contents, point.params, vec![point])?.0.pop();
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

    /// Sums the trials now, because the methods that return the sums have no way to report an error.
    pub(super) fn new(contents: Contents, histories: Histories) -> Result<Self> {
        let Contents { plan, trials, .. } = &contents;
        let (mut all, mut on_bitmap) = (Vec::new(), BTreeMap::new());
        for params in trials.points() {
            let points = match plan.at(params) {
                [] => vec![Point { params, messages: plan.workload.capacity(params) }],
                planned => planned.iter().map(|planned| planned.point).collect(),
            };
            let (tallies, real) = tallies(&contents, params, points)?;
            all.extend(tallies);
            on_bitmap.extend((real.signings > 0).then_some((params, real)));
        }
        let missing =
            plan.distinct().filter_map(|at| Missing::find(at, trials, &plan.workload).transpose());
        let missing = missing.collect::<Result<_>>()?;
        Ok(Self { contents, histories, tallies: all, on_bitmap, missing })
    }
}

/// Keeps only the sweeps of the published bitmap. A program that knows nothing of designs would
/// take their lives for that bitmap's.
pub(super) fn without_designs(mut sweeps: Vec<StoredSweep>) -> Vec<StoredSweep> {
    sweeps.retain(|sweep| sweep.workload().design().is_none());
    sweeps
}

fn histories(manifest: Option<Manifest>) -> Histories {
    Arc::new(manifest.into_iter().map(|manifest| manifest.runs).collect())
}

/// The tally of each of `points`, which all have these parameters, and what the real bitmap ran of their trials.
fn tallies(
    contents: &Contents,
    params: Params,
    points: Vec<Point>,
) -> Result<(Vec<(Tally, Stop)>, OnBitmap)> {
    let mut tally = Tally::new(Point { params, messages: params.capacity() });
    let (mut losses, mut shortfalls) = (Losses::default(), Shortfalls::new(points));
    let mut on_bitmap = OnBitmap::default();
    for trial in contents.trials.at(params) {
        let Trial { life, engine, .. } = trial?;
        match engine {
            Engine::Counts => on_bitmap.is_among_counts = true,
            _ => on_bitmap.signings = on_bitmap.signings.saturating_add(life.signed),
        }
        tally.add(life);
        losses.add(life);
        shortfalls.add(life);
    }
    losses.complete(&mut tally);
    let finished = contents.plan.at(params).iter().find(|planned| planned.trials == tally.trials);
    let stop = finished.map_or(Stop::Trials, |planned| planned.stopped_by);
    Ok((shortfalls.tallies(tally).map(|tally| (tally, stop)).collect(), on_bitmap))
}
