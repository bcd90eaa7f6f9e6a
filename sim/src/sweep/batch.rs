//! The sweeps of one command, such as one for each design.

use super::{Stop, Sweep, run};
use crate::store::ResultsDir;
use crate::{Engine, Error, Progress, Result, Tally};

/// Sweeps that run as one. They share the threads, the shards and the limits, as the points of a grid do.
pub struct Batch(Vec<Sweep>);

/// What the trials at one point gave.
pub struct Outcome {
    /// Their sums, and why there are that many.
    pub tally: (Tally, Stop),
    /// The engine that ran them. Stored trials may be of another than the one that was asked for.
    pub engine: Engine,
}

impl Batch {
    /// The first sweep's threads are used for all.
    ///
    /// # Errors
    /// If together they have too many trials.
    pub fn new(sweeps: Vec<Sweep>) -> Result<Self> {
        let points: u64 = sweeps.iter().map(|sweep| sweep.points.len() as u64).sum();
        let trials: u64 = sweeps.iter().map(|sweep| sweep.points.len() as u64 * sweep.trials).sum();
        if trials > Sweep::MAX_TRIALS {
            return Err(Sweep::too_many_trials(points));
        }
        Ok(Self(sweeps))
    }

    /// [`Sweep::run`] for each, with the kind of a failure as data.
    ///
    /// # Errors
    /// As [`Sweep::run`]. If any sweep contradicts the directory, nothing is stored.
    pub fn run(
        &self,
        dir: Option<&mut ResultsDir>,
        progress: &dyn Progress,
    ) -> Result<Vec<Vec<Outcome>>> {
        run::run(&self.0, dir, progress)
    }

    /// [`Sweep::check_on_bitmap`] for each.
    ///
    /// # Errors
    /// As that.
    pub fn check_on_bitmap(&self, progress: &dyn Progress) -> Result<()> {
        self.0.iter().try_for_each(|sweep| sweep.check_on_bitmap(progress))
    }
}

impl Sweep {
    pub(super) fn too_many_trials(points: u64) -> Error {
        Error::Request(format!(
            "trials must be from 1 to {} here: a sweep holds {} over all its points",
            Self::MAX_TRIALS / points,
            Self::MAX_TRIALS
        ))
    }
}
