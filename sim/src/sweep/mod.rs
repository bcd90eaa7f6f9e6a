//! Many lives at many parameter points.

mod cost;
mod pool;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use mumhors_scheme::Params;

use crate::engine::Verdict;
use crate::store::{PlannedPoint, ResultsDir, SweepPlan, TrialLog};
use crate::{Error, Life, Point, Result, Simulator, Tally};

/// Short lives are bundled up to this cost, so that handing out work stays cheap.
const BUNDLE_COST: u64 = 5_000_000;

/// Follows a long computation, from any thread. `()` ignores it.
pub trait Progress: Sync {
    /// This much more work is to come.
    fn expect(&self, _work: u64) {}
    /// This much more work is done.
    fn advance(&self, _work: u64) {}
}

impl Progress for () {}

/// A study of the same number of lives at each point.
///
/// ```
/// use mumhors_scheme::Params;
/// use mumhors_sim::{Engine, Point, Simulator, Sweep};
///
/// let point = Point { params: Params::for_messages(64, 8, 3, 1000)?, messages: 1000 };
/// let tallies = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], 20)?.run(None, &())?;
/// assert_eq!(tallies[0].lossy_lives, 20);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Sweep {
    simulator: Simulator,
    points: Vec<Point>,
    trials: u64,
    threads: usize,
}

impl Sweep {
    /// The most points in one sweep.
    pub const MAX_POINTS: u64 = 100_000;
    /// The most trials in one sweep, over all its points.
    pub const MAX_TRIALS: u64 = 100_000_000;

    /// Checks the request. Points are sorted, and repeats dropped.
    pub fn new(simulator: Simulator, mut points: Vec<Point>, trials: u64) -> Result<Self> {
        points.sort_unstable();
        points.dedup();
        let refuse = |problem| Err(Error::Request(problem));
        if !(1..=Self::MAX_POINTS).contains(&(points.len() as u64)) {
            return refuse(format!("a sweep has from 1 to {} points", Self::MAX_POINTS));
        }
        let most = Self::MAX_TRIALS / points.len() as u64;
        if !(1..=most).contains(&trials) {
            return refuse(format!(
                "trials must be from 1 to {most} here: a sweep holds {} over all its points",
                Self::MAX_TRIALS
            ));
        }
        if let Some([a, b]) = points.windows(2).find(|pair| pair[0].params == pair[1].params) {
            return refuse(format!(
                "{} messages and {} both give {}; keep one of them",
                a.messages, b.messages, a.params
            ));
        }
        for point in &points {
            simulator.engine.check(point.params).map_err(|why| Error::Request(why.to_string()))?;
        }
        Ok(Self { simulator, points, trials, threads: 0 })
    }

    /// Sets the number of threads; 0, the default, is one per core. The results do not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Runs it, storing each trial in `dir` if one is given. Returns a tally for each point.
    pub fn run(&self, dir: Option<&mut ResultsDir>, progress: &dyn Progress) -> Result<Vec<Tally>> {
        let engine = self.simulator.engine;
        let mut log = dir.map(|dir| self.open_log(dir)).transpose()?;
        let mut tallies: Vec<Tally> = self.points.iter().copied().map(Tally::new).collect();

        let life_cost = |point: &Point| cost::per_life(engine, point.params);
        let total: u128 =
            self.points.iter().map(|p| u128::from(life_cost(p)) * u128::from(self.trials)).sum();
        progress.expect(total.try_into().unwrap_or(u64::MAX));
        let bundles = self.points.iter().enumerate().flat_map(|(at, point)| {
            let size = BUNDLE_COST.div_ceil(life_cost(point));
            (0..self.trials)
                .step_by(size as usize)
                .map(move |first| (at, first..self.trials.min(first + size)))
        });
        pool::run_in_order(
            self.threads,
            bundles,
            |(at, trials), stop| {
                let life = |trial| {
                    Some((trial, self.life(self.points[at].params, trial, progress, stop)?))
                };
                Some((at, trials.map(life).collect::<Option<Vec<_>>>()?))
            },
            |(at, lives)| {
                lives.iter().for_each(|&(_, life)| tallies[at].add(life));
                log.as_mut().map_or(Ok(()), |log| log.append(self.points[at].params, &lives))
            },
        )?;
        log.map_or(Ok(()), TrialLog::finish)?;
        Ok(tallies)
    }

    fn open_log(&self, dir: &mut ResultsDir) -> Result<TrialLog> {
        let Simulator { engine, seed, .. } = self.simulator;
        let points = self.points.iter().map(|&point| PlannedPoint { point, trials: self.trials });
        let plan = SweepPlan::new(engine, seed, points.collect());
        if dir.manifest.sweep.as_ref().is_some_and(|stored| *stored != plan) {
            let problem = "this holds another sweep; choose another directory";
            return Err(Error::file(&dir.path(""), problem));
        }
        dir.manifest.sweep = Some(plan);
        dir.save_manifest()?;
        TrialLog::create(dir, engine, seed)
    }

    fn life(
        &self,
        params: Params,
        trial: u64,
        progress: &dyn Progress,
        stop: &AtomicBool,
    ) -> Option<Life> {
        let (engine, mut reported) = (self.simulator.engine, 0);
        let life = self.simulator.watched_life(params, trial, &mut |signed| {
            let done = signed * cost::per_signing(engine, params);
            progress.advance(done - reported);
            reported = done;
            if stop.load(Relaxed) { Verdict::Break(()) } else { Verdict::Continue(()) }
        });
        progress.advance(cost::per_life(engine, params) - reported);
        life
    }
}
