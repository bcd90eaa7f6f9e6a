//! Carries a sweep out: which trials are due, which are stored already, and the rest on all cores.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use mumhors_scheme::Params;

use super::{Extent, Stop, Sweep, cost};
use crate::engine::Verdict;
use crate::store::{PlannedPoint, ResultsDir, StoredSweep, SweepPlan, TrialLog};
use crate::{Error, Life, Progress, Result, Tally, pool};

/// Short lives are bundled up to this cost, so that handing out work stays cheap.
const BUNDLE_COST: u64 = 5_000_000;
/// A precision is first judged on this many lives, and then on half as many again each time.
const FIRST_ROUND: u64 = 16;

/// A point's index, and trials of which this shard's are to be tallied.
type Due = (usize, Range<u64>);

struct Running<'a> {
    sweep: &'a Sweep,
    progress: &'a dyn Progress,
    stored: StoredSweep,
    /// For each point, the first trial of this shard; every `stride`-th follows.
    first_trials: Vec<u64>,
    stride: u64,
}

/// Where finished trials go.
struct Results {
    tallies: Vec<(Tally, Stop)>,
    log: Option<TrialLog>,
    last_logged: Option<(Params, u64)>,
    is_sorted: bool,
}

pub(super) fn run(
    sweep: &Sweep,
    mut dir: Option<&mut ResultsDir>,
    progress: &dyn Progress,
) -> Result<Vec<(Tally, Stop)>> {
    let is_adaptive = matches!(sweep.extent, Extent::Until(_));
    let mut reached = if is_adaptive { FIRST_ROUND.min(sweep.trials) } else { sweep.trials };
    let mut running = Running::new(sweep, dir.as_deref(), reached, progress)?;
    let mut results = Results {
        tallies: sweep.points.iter().map(|&point| (Tally::new(point), Stop::Trials)).collect(),
        log: dir.as_deref_mut().map(|dir| running.stored.open_log(dir)).transpose()?,
        last_logged: running
            .stored
            .trials
            .iter()
            .next_back()
            .map(|(params, lives)| (params, lives[lives.len() - 1].0)),
        is_sorted: true,
    };
    running.forecast(is_adaptive);

    let mut due: Vec<Due> = (0..sweep.points.len()).map(|at| (at, 0..reached)).collect();
    while !due.is_empty() {
        running.round(&due, &mut results)?;
        let Extent::Until(is_precise) = &sweep.extent else { break };
        let next = reached..sweep.trials.min(reached + reached / 2);
        due.retain_mut(|(at, trials)| {
            let (tally, stop) = &mut results.tallies[*at];
            (*stop, *trials) =
                (if is_precise(tally) { Stop::Precision } else { Stop::Cap }, next.clone());
            *stop == Stop::Cap && !next.is_empty()
        });
        reached = next.end;
    }

    results.log.map_or(Ok(()), TrialLog::finish)?;
    if let Some(dir) = dir.filter(|_| is_adaptive || !results.is_sorted) {
        running.stored = StoredSweep::read_for_writing(dir, &())?.unwrap_or(running.stored);
        if is_adaptive {
            let planned = |&(tally, stopped_by): &(Tally, Stop)| PlannedPoint {
                point: tally.point,
                trials: tally.trials,
                stopped_by,
            };
            let points = results.tallies.iter().map(planned).collect();
            let done = SweepPlan { points, ..running.stored.plan.clone() };
            running.stored.plan.widen(&done).map_err(Error::Request)?;
        }
        running.stored.open_log(dir)?.finish()?;
    }
    results.tallies.retain(|(tally, _)| tally.trials > 0);
    Ok(results.tallies)
}

impl<'a> Running<'a> {
    fn new(
        sweep: &'a Sweep,
        dir: Option<&ResultsDir>,
        certain: u64,
        progress: &'a dyn Progress,
    ) -> Result<Self> {
        let engine = sweep.simulator.engine;
        let plan = |trials| {
            let planned = |&point| PlannedPoint { point, trials, stopped_by: Stop::Trials };
            SweepPlan {
                engine,
                seed: sweep.simulator.seed,
                points: sweep.points.iter().map(planned).collect(),
            }
        };
        let mut stored = StoredSweep::empty(SweepPlan::new(engine, sweep.simulator.seed));
        if let Some(dir) = dir {
            stored = StoredSweep::read_for_writing(dir, progress)?.unwrap_or(stored);
            let refuse = |why| {
                Error::file(
                    &dir.path(""),
                    format!("this directory {why}; change that, or choose another directory"),
                )
            };
            stored.plan.clone().widen(&plan(sweep.trials)).map_err(refuse)?;
            stored.plan.widen(&plan(certain)).map_err(refuse)?;
        }

        // Dealing trials out in turn, dearest first, leaves shards at most one life apart.
        let (index, stride) = match sweep.extent {
            Extent::Shard { index, count } => (index, count),
            Extent::Until(_) => (0, 1),
        };
        let mut by_cost: Vec<usize> = (0..sweep.points.len()).collect();
        by_cost.sort_by_key(|&at| Reverse(cost::per_life(engine, sweep.points[at].params)));
        let mut first_trials = vec![0; by_cost.len()];
        for (dealt, at) in (0..).step_by(sweep.trials as usize).zip(by_cost) {
            first_trials[at] = (i128::from(index) - dealt).rem_euclid(stride.into()) as u64;
        }
        Ok(Self { sweep, progress, stored, first_trials, stride })
    }

    fn params(&self, at: usize) -> Params {
        self.sweep.points[at].params
    }

    fn ours(&self, (at, trials): &Due) -> impl Iterator<Item = u64> + use<> {
        (trials.start.max(self.first_trials[*at])..trials.end).step_by(self.stride as usize)
    }

    fn to_compute(&self, due: &Due) -> impl Iterator<Item = u64> + use<'_, 'a> {
        let params = self.params(due.0);
        self.ours(due).filter(move |&trial| self.stored.trials.find(params, trial).is_none())
    }

    fn cost(&self, due: &Due) -> u128 {
        let each = cost::per_life(self.sweep.simulator.engine, self.params(due.0));
        u128::from(each) * self.to_compute(due).count() as u128
    }

    fn forecast(&self, is_adaptive: bool) {
        let all = (0..self.sweep.points.len()).map(|at| (at, 0..self.sweep.trials));
        let reused: usize =
            all.clone().map(|due| self.ours(&due).count() - self.to_compute(&due).count()).sum();
        if reused > 0 {
            self.progress.note(&format!("resuming: {reused} trials are stored already"));
        }
        let costs: Vec<_> = all.map(|due| (self.params(due.0), self.cost(&due))).collect();
        if let Some(time) = cost::forecast(self.sweep.simulator, &costs, self.sweep.threads) {
            let bound = if is_adaptive { "at most " } else { "" };
            self.progress.note(&format!("estimated time: {bound}about {time}"));
        }
    }

    fn round(&self, due: &[Due], results: &mut Results) -> Result<()> {
        for due @ (at, _) in due {
            let stored =
                self.ours(due).filter_map(|trial| self.stored.trials.find(self.params(*at), trial));
            stored.for_each(|life| results.tallies[*at].0.add(life));
        }
        self.progress.expect(
            due.iter().map(|due| self.cost(due)).sum::<u128>().try_into().unwrap_or(u64::MAX),
        );
        let bundles = due.iter().flat_map(|due @ &(at, _)| {
            let size =
                BUNDLE_COST.div_ceil(cost::per_life(self.sweep.simulator.engine, self.params(at)));
            let mut trials = self.to_compute(due);
            std::iter::from_fn(move || {
                let bundle: Vec<u64> = trials.by_ref().take(size as usize).collect();
                (!bundle.is_empty()).then_some((at, bundle))
            })
        });
        pool::run_in_order(
            self.sweep.threads,
            bundles,
            |(at, trials), stop| {
                let life = |trial| Some((trial, self.life(self.params(at), trial, stop)?));
                Some((at, trials.into_iter().map(life).collect::<Option<Vec<_>>>()?))
            },
            |(at, lives)| {
                lives.iter().for_each(|&(_, life)| results.tallies[at].0.add(life));
                let params = self.params(at);
                results.is_sorted &= results.last_logged < Some((params, lives[0].0));
                results.last_logged = Some((params, lives[lives.len() - 1].0));
                results.log.as_mut().map_or(Ok(()), |log| log.append(params, &lives))
            },
        )
    }

    fn life(&self, params: Params, trial: u64, stop: &AtomicBool) -> Option<Life> {
        let (simulator, mut reported) = (self.sweep.simulator, 0);
        let life = simulator.watched_life(params, trial, &mut |life| {
            let done = life.signed * cost::per_signing(simulator.engine, params);
            self.progress.advance(done - reported);
            reported = done;
            if stop.load(Relaxed) { Verdict::Break(()) } else { Verdict::Continue(()) }
        });
        self.progress.advance(cost::per_life(simulator.engine, params) - reported);
        life
    }
}
