//! Runs the trials that are planned and not yet stored, on all cores.

use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use super::plan::{self, Round, Site};
use super::resume::{self, Journal, Stored};
use super::reused::Reused;
use super::{Outcome, Stop, Sweep, cost, queue, rule_check};
use crate::engine::{Losses, Shortfalls};
use crate::store::{ResultsDir, Trial};
use crate::{Engine, Error, Life, Lives, Progress, Result, Tally};

/// Short lives are bundled up to this cost, so that handing out work stays cheap.
const BUNDLE_COST: u64 = 5_000_000;

struct Running<'a> {
    sites: Vec<Site<'a>>,
    /// For each site, which of its trials are stored already.
    reused: Vec<Reused>,
    stored: &'a Stored,
    threads: usize,
    progress: &'a dyn Progress,
    /// The first fault of a user's rule. It stops the sweep.
    failure: Mutex<Option<Error>>,
}

/// The sums over one site's lives.
struct Sums {
    tally: Tally,
    stop: Stop,
    shortfalls: Shortfalls,
    /// The losses of the lives that are computed now, for the median. They are dropped once the
    /// site is known to have no more.
    losses: Losses,
    /// The engine that ran the lives, or `None` until there is a life.
    engine: Option<Engine>,
}

/// Returns each sweep's outcomes, at the points that have trials.
pub(super) fn run(
    sweeps: &[Sweep],
    dir: Option<&mut ResultsDir>,
    progress: &dyn Progress,
) -> Result<Vec<Vec<Outcome>>> {
    let threads = sweeps.first().map_or(0, |first| first.threads);
    let mut stored = resume::read(sweeps, dir.as_deref(), progress)?;
    if let Some(dir) = &dir {
        rule_check::admit_rules(&mut stored, dir, threads, progress)?;
    }
    let mut journal = dir.map(|dir| Journal::open(dir, &stored)).transpose()?;
    let running = Running::new(sweeps, &stored, threads, progress)?;
    running.forecast()?;

    let mut sums: Vec<Sums> = running.sites.iter().map(Sums::new).collect();
    let mut round = running.round(Sweep::certain_trials);
    while !round.is_empty() {
        let computed = running.add_round(&round, &mut sums, journal.as_mut());
        if let Err(Error::Stopped) = computed {
            journal.as_mut().map_or(Ok(()), Journal::close)?;
            return Err(running.failure.into_inner().ok().flatten().unwrap_or(Error::Stopped));
        }
        computed?;
        round.retain_mut(|(at, trials)| {
            let (stop, next) = running.sites[*at].after(trials.end, &sums[*at].tally);
            sums[*at].stop = stop;
            next.map(|next| *trials = next).is_some()
        });
    }

    let ended = running.sites.iter().zip(&sums).filter(|(site, _)| site.sweep.is_adaptive());
    let ended = ended.map(|(site, sums)| (site.sweep, (sums.tally, sums.stop)));
    journal.map_or(Ok(()), |journal| journal.finish(ended))?;
    let mut outcomes: Vec<Vec<Outcome>> = sweeps.iter().map(|_| Vec::new()).collect();
    for (site, mut sums) in running.sites.iter().zip(sums) {
        running.add_median(site, &mut sums)?;
        let Sums { tally, stop, shortfalls, engine: Some(engine), .. } = sums else { continue };
        let outcome = |tally| Outcome { tally: (tally, stop), engine };
        outcomes[site.sweep_number].extend(shortfalls.tallies(tally).map(outcome));
    }
    Ok(outcomes)
}

impl Sums {
    fn new(site: &Site) -> Self {
        Self {
            tally: Tally::new(site.point()),
            stop: Stop::Trials,
            shortfalls: Shortfalls::new(site.points.iter().copied()),
            losses: Losses::default(),
            engine: None,
        }
    }

    fn add(&mut self, life: Life, engine: Engine) {
        self.tally.add(life);
        self.shortfalls.add(life);
        self.engine = self.engine.unwrap_or(engine).along_with(engine);
    }
}

impl<'a> Running<'a> {
    fn new(
        sweeps: &'a [Sweep],
        stored: &'a Stored,
        threads: usize,
        progress: &'a dyn Progress,
    ) -> Result<Self> {
        let sites = plan::sites(sweeps);
        let reused =
            sites.iter().map(|site| Reused::find(site, &stored[&site.sweep.workload].trials));
        let reused = reused.collect::<Result<_>>()?;
        Ok(Self { sites, reused, stored, threads, progress, failure: Mutex::default() })
    }

    /// A round of every site, each with as many of its first trials as `trials` gives for its sweep.
    fn round(&self, trials: impl Fn(&Sweep) -> u64) -> Round {
        self.sites.iter().map(|site| 0..trials(site.sweep)).enumerate().collect()
    }

    fn missing(&self, at: usize, trials: &Range<u64>) -> impl Iterator<Item = u64> {
        self.sites[at].ours(trials).filter(move |&trial| !self.reused[at].has(trial))
    }

    fn costs(&self, round: &Round) -> Vec<(&Site<'a>, u128)> {
        let cost = |(at, trials): &(usize, Range<u64>)| {
            let site = &self.sites[*at];
            (site, u128::from(site.life_cost()) * self.missing(*at, trials).count() as u128)
        };
        round.iter().map(cost).collect()
    }

    fn forecast(&self) -> Result<()> {
        let whole = &self.round(|sweep| sweep.trials);
        let (mut reused, mut of_other_engine) = (0u64, 0u64);
        for (at, trials) in whole {
            let site = &self.sites[*at];
            self.visit_stored(site, trials, |trial| {
                reused += 1;
                of_other_engine += u64::from(trial.engine != site.sweep.simulator.engine);
            })?;
        }
        if reused > 0 {
            let engines = match of_other_engine {
                0 => String::new(),
                count => format!(
                    ". The other engine ran {count} of them; bitmap and counts give the same lives"
                ),
            };
            let trials = if reused == 1 { "trial is" } else { "trials are" };
            self.progress.note(&format!("resuming: {reused} {trials} stored already{engines}"));
        }
        if let Some(time) = cost::forecast(self.threads, &self.costs(whole)) {
            let may_stop_early = self.sites.iter().any(|site| site.sweep.is_adaptive());
            let bound = if may_stop_early { "at most " } else { "" };
            self.progress.note(&format!("estimated time: {bound}about {time}"));
        }
        Ok(())
    }

    /// Calls `visit` with each of this shard's stored trials in `trials`. It reads the site from
    /// its start each time, but rounds grow by half, so the total stays linear.
    fn visit_stored(
        &self,
        site: &Site,
        trials: &Range<u64>,
        mut visit: impl FnMut(Trial),
    ) -> Result<()> {
        for trial in self.stored[&site.sweep.workload].trials.below(site.params(), trials.end) {
            let trial = trial?;
            if site.is_ours(trials, trial.id.number) {
                visit(trial);
            }
        }
        Ok(())
    }

    fn add_round(
        &self,
        round: &Round,
        sums: &mut [Sums],
        mut journal: Option<&mut Journal<'a>>,
    ) -> Result<()> {
        for (at, trials) in round {
            self.visit_stored(&self.sites[*at], trials, |trial| {
                sums[*at].add(trial.life, trial.engine)
            })?;
        }
        let mut current = None;
        self.compute(round, |at, lives| {
            let finished = current.replace(at).filter(|&earlier| earlier != at);
            if let Some(done) = finished.filter(|&done| !self.sites[done].sweep.is_adaptive()) {
                self.add_median(&self.sites[done], &mut sums[done])?;
            }
            let site = &self.sites[at];
            for &(_, life) in lives {
                sums[at].add(life, site.sweep.simulator.engine);
                sums[at].losses.add(life);
            }
            journal.as_mut().map_or(Ok(()), |journal| journal.append(site, lives))
        })
    }

    /// Works out the median loss of a site that gets no more lives.
    fn add_median(&self, site: &Site, sums: &mut Sums) -> Result<()> {
        if sums.tally.keys_lost_median().is_some() {
            return Ok(());
        }
        let counted =
            0..if site.sweep.is_adaptive() { sums.tally.trials } else { site.sweep.trials };
        let mut losses = std::mem::take(&mut sums.losses);
        self.visit_stored(site, &counted, |trial| losses.add(trial.life))?;
        losses.complete(&mut sums.tally);
        Ok(())
    }

    /// Runs the round's missing trials on all threads. `collect` gets a site's place and some of its trials, in order.
    fn compute(
        &self,
        round: &Round,
        mut collect: impl FnMut(usize, &[(u64, Life)]) -> Result<()>,
    ) -> Result<()> {
        let cost: u128 = self.costs(round).iter().map(|(_, cost)| cost).sum();
        self.progress.expect(cost.try_into().unwrap_or(u64::MAX));
        let bundles = round.iter().flat_map(|&(at, ref trials)| {
            let (site, mut trials) = (&self.sites[at], self.missing(at, trials));
            let (size, lives) = (BUNDLE_COST.div_ceil(site.life_cost()), Arc::new(site.lives()));
            std::iter::from_fn(move || {
                let bundle: Vec<u64> = trials.by_ref().take(size as usize).collect();
                (!bundle.is_empty()).then(|| (at, Arc::clone(&lives), bundle))
            })
        });
        queue::run_in_order(
            self.threads,
            bundles,
            |(at, lives, trials), stop| {
                let life = |trial| Some((trial, self.life(&self.sites[at], &lives, trial, stop)?));
                Some((at, trials.into_iter().map(life).collect::<Option<Vec<_>>>()?))
            },
            |(at, lives)| collect(at, &lives),
        )
    }

    fn life(&self, site: &Site, lives: &Lives, trial: u64, stop: &AtomicBool) -> Option<Life> {
        let should_stop = || stop.load(Relaxed) || self.progress.should_stop();
        if should_stop() {
            return None;
        }
        let mut reported = 0;
        let life = lives.watched(trial, &mut |life| {
            let done = life.signed * site.signing_cost();
            self.progress.advance(done - reported);
            reported = done;
            if should_stop() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        self.progress.advance(site.life_cost() - reported);
        life.unwrap_or_else(|failure| {
            self.failure.lock().ok()?.get_or_insert(failure);
            None
        })
    }
}
