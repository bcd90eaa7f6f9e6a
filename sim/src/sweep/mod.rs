//! Many lives at many parameter points.

mod batch;
mod cost;
mod on_bitmap;
mod plan;
mod queue;
mod resume;
mod reused;
mod rule_check;
mod run;

use mumhors_scheme::Params;
use serde::{Deserialize, Serialize};

use crate::store::ResultsDir;
use crate::{Error, Lives, Point, Progress, Result, Simulator, Tally, Workload};
pub use batch::{Batch, Outcome};
pub use on_bitmap::CheckedLife;

/// A study of many lives at each point.
///
/// ```
/// use mumhors_scheme::Params;
/// use mumhors_sim::{Engine, Point, Simulator, Sweep};
///
/// let point = Point { params: Params::for_messages(64, 8, 3, 1000)?, messages: 1000 };
/// let results = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], 20)?.run(None, &())?;
/// assert_eq!(results[0].0.lossy_lives, 20);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Sweep {
    simulator: Simulator,
    workload: Workload,
    /// All the points that were asked for.
    asked: Vec<Point>,
    /// The points that are run. Of several with the same parameters, it is the one with the most messages.
    points: Vec<Point>,
    trials: u64,
    threads: usize,
    extent: Extent,
}

enum Extent {
    /// The trials whose turn, counted over all points, is `index` modulo `count`.
    Shard {
        index: u64,
        count: u64,
    },
    Until(Box<dyn Fn(&Tally) -> bool + Sync>),
}

/// Why a point has the trials that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stop {
    /// No precision was asked for.
    Trials,
    /// The estimate is as precise as was asked.
    Precision,
    /// The point reached the most trials allowed first.
    Cap,
}

impl Sweep {
    /// The most points in one sweep or directory.
    pub const MAX_POINTS: u64 = 100_000;
    /// The most trials in one sweep, over all its points.
    const MAX_TRIALS: u64 = 100_000_000;
    /// The most trials in one directory.
    const MAX_STORED_TRIALS: u64 = 20_000_000;

    /// Makes a sweep of `trials` lives at each point. Points are sorted, and repeats dropped.
    /// Points that differ only in their messages share their lives.
    ///
    /// # Errors
    /// If there are too few or too many points or trials, or the engine cannot run one.
    pub fn new(simulator: Simulator, mut asked: Vec<Point>, trials: u64) -> Result<Self> {
        asked.sort_unstable();
        asked.dedup();
        let points: Vec<Point> = sharing_lives(&asked).filter_map(<[_]>::last).copied().collect();
        let refuse = |problem| Err(Error::Request(problem));
        if !(1..=Self::MAX_POINTS).contains(&(asked.len() as u64)) {
            return refuse(format!("a sweep has from 1 to {} points", Self::MAX_POINTS));
        }
        if !(1..=Self::MAX_TRIALS / points.len() as u64).contains(&trials) {
            return Err(Self::too_many_trials(points.len() as u64));
        }
        for point in &points {
            simulator.engine.check(point.params).map_err(|why| Error::Request(why.to_string()))?;
        }
        Ok(Self {
            simulator,
            workload: Workload::default(),
            asked,
            points,
            trials,
            threads: 0,
            extent: Extent::Shard { index: 0, count: 1 },
        })
    }

    /// Signs these messages, in place of random ones. A directory keeps each workload's trials apart.
    ///
    /// # Errors
    /// As [`Simulator::lives`], for any of the points.
    pub fn workload(self, workload: Workload) -> Result<Self> {
        self.points
            .iter()
            .try_for_each(|point| self.simulator.lives(point.params, &workload).map(drop))?;
        Ok(Self { workload, ..self })
    }

    /// Sets the number of threads; 0, the default, is one per core. The results do not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Runs only one of `count` parts of equal cost, counted from 0. It replaces [`Self::until`].
    ///
    /// # Errors
    /// Unless `index` is below `count`.
    pub fn shard(self, index: u64, count: u64) -> Result<Self> {
        if index >= count {
            let last = count.saturating_sub(1);
            return Err(Error::Request(format!(
                "shards count from 0; try 0/{0} to {last}/{0}",
                last + 1
            )));
        }
        Ok(Self { extent: Extent::Shard { index, count }, ..self })
    }

    /// Runs each point in growing rounds until `is_precise`, with the trials as a cap. It replaces
    /// [`Self::shard`]. Points that share their lives are judged by the one with the most messages.
    pub fn until(self, is_precise: impl Fn(&Tally) -> bool + Sync + 'static) -> Self {
        Self { extent: Extent::Until(Box::new(is_precise)), ..self }
    }

    /// Runs it. With a `dir`, trials that it holds are reused and new ones stored as they finish.
    /// Returns the tally of each point that has trials.
    ///
    /// # Errors
    /// If the directory holds a sweep that this one contradicts, or cannot be read or written.
    pub fn run(
        &self,
        dir: Option<&mut ResultsDir>,
        progress: &dyn Progress,
    ) -> Result<Vec<(Tally, Stop)>> {
        let outcomes =
            run::run(std::slice::from_ref(self), dir, progress).map_err(Error::released)?;
        Ok(outcomes.into_iter().flatten().map(|outcome| outcome.tally).collect())
    }

    fn lives(&self, params: Params) -> Lives<'_> {
        self.simulator.lives(params, &self.workload).expect("it was checked")
    }

    pub(crate) fn check_storable(points: u64, trials: u64) -> std::result::Result<(), String> {
        let (most_points, most_trials) = (Self::MAX_POINTS, Self::MAX_STORED_TRIALS);
        if points > most_points || trials > most_trials {
            return Err(format!(
                "a directory holds at most {most_points} points and {most_trials} trials"
            ));
        }
        Ok(())
    }
}

/// Sorted points, in groups that differ only in their messages.
fn sharing_lives(points: &[Point]) -> impl Iterator<Item = &[Point]> {
    points.chunk_by(|a, b| a.params == b.params)
}
