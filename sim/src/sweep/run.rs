//! Runs the trials that are planned and not yet stored, on all cores.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use mumhors_scheme::Params;

use super::plan::{Plan, Round};
use super::resume::{self, Journal};
use super::reused::Reused;
use super::{Stop, Sweep, cost, queue, sharing_lives};
use crate::engine::{Losses, Shortfalls};
use crate::store::{ResultsDir, Trial, Trials};
use crate::{Error, Life, Lives, Progress, Result, Tally};

/// Short lives are bundled up to this cost, so that handing out work stays cheap.
const BUNDLE_COST: u64 = 5_000_000;

struct Running<'a> {
    sweep: &'a Sweep,
    plan: &'a Plan<'a>,
    stored: &'a Trials,
    reused: Reused,
    progress: &'a dyn Progress,
    /// The first fault of a user's rule. It stops the sweep.
    failure: Mutex<Option<Error>>,
}

pub(super) fn run(
    sweep: &Sweep,
    dir: Option<&mut ResultsDir>,
    progress: &dyn Progress,
) -> Result<Vec<(Tally, Stop)>> {
    let plan = &Plan::new(sweep);
    let stored = resume::read(sweep, dir.as_deref(), plan.first_round().trials.end, progress)?;
    resume::check_rule_is_unchanged(sweep, &stored.trials, progress)?;
    let mut journal = dir.map(|dir| Journal::open(dir, &stored)).transpose()?;
    let reused = Reused::find(sweep, &stored.trials)?;
    let running = Running {
        sweep,
        plan,
        stored: &stored.trials,
        reused,
        progress,
        failure: Mutex::default(),
    };
    running.forecast();

    let mut tallies: Vec<_> =
        sweep.points.iter().map(|&point| (Tally::new(point), Stop::Trials)).collect();
    let mut shortfalls: Vec<_> =
        sharing_lives(&sweep.asked).map(|group| Shortfalls::new(group.iter().copied())).collect();
    // Of the lives that are computed now. A point's are dropped once it is known to have no more.
    let mut losses = BTreeMap::<usize, Losses>::new();
    let mut next = Some(plan.first_round());
    while let Some(round) = next {
        running.visit_stored(&round, |at, life| {
            tallies[at].0.add(life);
            shortfalls[at].add(life);
        })?;
        let computed = running.compute(&round, |at, lives| {
            if let Some(earlier) =
                losses.first_entry().filter(|it| *it.key() != at && !plan.is_adaptive())
            {
                let (done, computed) = earlier.remove_entry();
                running.add_median(done, computed, &mut tallies[done].0)?;
            }
            let computed = losses.entry(at).or_default();
            for &(_, life) in lives {
                tallies[at].0.add(life);
                shortfalls[at].add(life);
                computed.add(life);
            }
            journal.as_mut().map_or(Ok(()), |journal| journal.append(running.params(at), lives))
        });
        if let Err(Error::Stopped) = computed {
            let failure = running.failure.into_inner().ok().flatten();
            drop(stored);
            journal.map_or(Ok(()), |journal| journal.finish(None))?;
            return Err(failure.unwrap_or(Error::Stopped));
        }
        computed?;
        next = plan.after(round, &mut tallies);
    }

    for (at, (tally, _)) in tallies.iter_mut().enumerate() {
        if tally.keys_lost_median().is_none() {
            running.add_median(at, losses.remove(&at).unwrap_or_default(), tally)?;
        }
    }

    drop(stored); // finishing may read the trials again
    journal.map_or(Ok(()), |journal| journal.finish(plan.is_adaptive().then_some(&tallies)))?;
    let answers = tallies.into_iter().zip(shortfalls).flat_map(|((tally, stop), shortfalls)| {
        shortfalls.tallies(tally).map(move |tally| (tally, stop))
    });
    Ok(answers.filter(|(tally, _)| tally.trials > 0).collect())
}

impl Running<'_> {
    fn params(&self, at: usize) -> Params {
        self.sweep.points[at].params
    }

    fn life_cost(&self, at: usize) -> u64 {
        cost::per_life(self.sweep, self.params(at))
    }

    fn missing(&self, at: usize, round: &Round) -> impl Iterator<Item = u64> {
        self.plan.ours(at, &round.trials).filter(move |&trial| !self.reused.has(at, trial))
    }

    fn found(&self, at: usize, round: &Round) -> impl Iterator<Item = u64> {
        self.plan.ours(at, &round.trials).filter(move |&trial| self.reused.has(at, trial))
    }

    fn costs(&self, round: &Round) -> impl Iterator<Item = (Params, u128)> {
        let cost = |at| u128::from(self.life_cost(at)) * self.missing(at, round).count() as u128;
        round.points.iter().map(move |&at| (self.params(at), cost(at)))
    }

    fn forecast(&self) {
        let whole = &self.plan.whole();
        let reused: usize = whole.points.iter().map(|&at| self.found(at, whole).count()).sum();
        if reused > 0 {
            self.progress.note(&format!("resuming: {reused} trials are stored already"));
        }
        let costs: Vec<_> = self.costs(whole).collect();
        if let Some(time) = cost::forecast(self.sweep, &costs) {
            let bound = if self.plan.is_adaptive() { "at most " } else { "" };
            self.progress.note(&format!("estimated time: {bound}about {time}"));
        }
    }

    /// Each round reads a point from its start. Rounds grow by half, so that stays linear.
    fn visit_stored(&self, round: &Round, mut visit: impl FnMut(usize, Life)) -> Result<()> {
        for &at in &round.points {
            for trial in self.stored.below(self.params(at), round.trials.end) {
                let Trial { id, life } = trial?;
                if self.plan.is_ours(at, &round.trials, id.number) {
                    visit(at, life);
                }
            }
        }
        Ok(())
    }

    /// `losses` has the point's lives that were not stored before.
    fn add_median(&self, at: usize, mut losses: Losses, tally: &mut Tally) -> Result<()> {
        let counted = 0..if self.plan.is_adaptive() { tally.trials } else { self.sweep.trials };
        for trial in self.stored.below(self.params(at), counted.end) {
            let Trial { id, life } = trial?;
            if self.plan.is_ours(at, &counted, id.number) {
                losses.add(life);
            }
        }
        losses.complete(tally);
        Ok(())
    }

    /// `collect` gets a point's index and some of its trials, in order.
    fn compute(
        &self,
        round: &Round,
        mut collect: impl FnMut(usize, &[(u64, Life)]) -> Result<()>,
    ) -> Result<()> {
        let cost: u128 = self.costs(round).map(|(_, cost)| cost).sum();
        self.progress.expect(cost.try_into().unwrap_or(u64::MAX));
        let bundles = round.points.iter().flat_map(|&at| {
            let (size, mut trials) =
                (BUNDLE_COST.div_ceil(self.life_cost(at)), self.missing(at, round));
            let lives = Arc::new(self.sweep.lives(self.params(at)));
            std::iter::from_fn(move || {
                let bundle: Vec<u64> = trials.by_ref().take(size as usize).collect();
                (!bundle.is_empty()).then(|| (at, Arc::clone(&lives), bundle))
            })
        });
        queue::run_in_order(
            self.sweep.threads,
            bundles,
            |(at, lives, trials), stop| {
                let life = |trial| Some((trial, self.life(at, &lives, trial, stop)?));
                Some((at, trials.into_iter().map(life).collect::<Option<Vec<_>>>()?))
            },
            |(at, lives)| collect(at, &lives),
        )
    }

    fn life(&self, at: usize, lives: &Lives, trial: u64, stop: &AtomicBool) -> Option<Life> {
        let should_stop = || stop.load(Relaxed) || self.progress.should_stop();
        if should_stop() {
            return None;
        }
        let (params, mut reported) = (self.params(at), 0);
        let life = lives.watched(trial, &mut |life| {
            let done = life.signed * cost::per_signing(self.sweep, params);
            self.progress.advance(done - reported);
            reported = done;
            if should_stop() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        self.progress.advance(self.life_cost(at) - reported);
        life.unwrap_or_else(|failure| {
            self.failure.lock().ok()?.get_or_insert(failure);
            None
        })
    }
}
