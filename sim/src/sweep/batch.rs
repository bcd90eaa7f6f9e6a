//! The sweeps of one command, such as one for each design.

use std::collections::BTreeSet;

use mumhors_scheme::Params;

use super::{Stop, Sweep, run};
use crate::design::Design;
use crate::store::ResultsDir;
use crate::{Engine, Error, Progress, Result, Simulator, Tally, Workload};

/// Sweeps that run as one. They share the threads, the shards and the limits, as the points of a grid do.
pub struct Batch(Vec<Sweep>);

/// What the trials at one point gave.
pub struct Outcome {
    /// The sums over the trials, and why there are that many trials.
    pub tally: (Tally, Stop),
    /// The engine that ran them. Stored trials may be of another than the one that was asked for.
    pub engine: Engine,
}

impl Batch {
    /// Joins sweeps into a batch, which runs on as many threads as the first sweep asks for.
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

    /// Each point's workload and parameters, with what simulates it.
    pub fn settings(&self) -> impl Iterator<Item = (&Workload, Params, Simulator)> {
        self.0.iter().flat_map(|sweep| {
            sweep.points.iter().map(|it| (&sweep.workload, it.params, sweep.simulator))
        })
    }

    /// Refuses a user's rule that gives two results for one seed. It runs the start of a few lives twice.
    ///
    /// # Errors
    /// For such a rule. One that merely fails is left to the sweep, which keeps the trials before that.
    pub fn check_rules_repeat(&self) -> Result<()> {
        const LIVES: u64 = 4;
        let mut checked = BTreeSet::new();
        for sweep in &self.0 {
            let is_new = |design: &&Design| {
                design.rule().function().is_some() && checked.insert(design.rule().clone())
            };
            let Some(design) = sweep.workload.design().filter(is_new) else { continue };
            // With few rows the rule is called often, but with one it has no choice.
            let Some(point) =
                sweep.points.iter().min_by_key(|it| (it.params.rt() == 1, it.params.rt()))
            else {
                continue;
            };
            let lives = sweep.simulator.lives(point.params, &sweep.workload)?;
            for trial in 0..LIVES {
                let both = lives.early_life(design, trial)?.zip(lives.early_life(design, trial)?);
                if let Some(how) = both.and_then(|(first, second)| {
                    first.difference(second, ["in one run", "in the next"])
                }) {
                    return Err(Error::Request(format!(
                        "the rule {} gives two results for one seed: {how}. Draw random numbers from its rng alone, and keep \
                         what it must remember in its state",
                        design.rule().name()
                    )));
                }
            }
        }
        Ok(())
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
