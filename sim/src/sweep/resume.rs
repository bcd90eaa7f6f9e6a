//! A sweep's directory: the trials that it holds already, and storing the new ones as they finish.

use std::ops::ControlFlow;

use mumhors_scheme::Params;

use super::{Stop, Sweep};
use crate::design::{Design, Rule};
use crate::store::{
    Contents, PlannedPoint, ResultsDir, SweepPlan, Trial, TrialId, TrialLog, Trials,
};
use crate::{Error, Life, Progress, Result, Tally, Unreported, Workload, map_in_parallel};

/// What `dir` holds, with the `certain` trials of `sweep` added to its plan. It is an error if the
/// whole sweep does not go with what is there.
pub(super) fn read(
    sweep: &Sweep,
    dir: Option<&ResultsDir>,
    certain: u64,
    progress: &dyn Progress,
) -> Result<Contents> {
    let (engine, seed) = (sweep.simulator.engine, sweep.simulator.seed);
    let workload = &sweep.workload;
    let nothing = Contents::empty(SweepPlan::new(engine, seed, workload.clone()));
    let Some(dir) = dir else { return Ok(nothing) };
    let plan = |trials| {
        let planned = |&point| PlannedPoint { point, trials, stopped_by: Stop::Trials };
        SweepPlan {
            engine,
            seed,
            workload: workload.clone(),
            points: sweep.asked.iter().map(planned).collect(),
        }
    };
    let mut stored = Contents::read_for_writing(dir, workload, progress)?.unwrap_or(nothing);
    stored
        .plan
        .clone()
        .widen(&plan(sweep.trials))
        .map_err(|clash| clash.of_sweep(&dir.path("")))?;
    stored.plan.widen(&plan(certain)).map_err(|clash| clash.of_sweep(&dir.path("")))?;
    Ok(stored)
}

/// A user's rule is stored by its name alone, so the first stored trial of each point is run again.
/// One point would not do: a change may matter only where rows run low.
pub(super) fn check_rule_is_unchanged(
    sweep: &Sweep,
    stored: &Trials,
    progress: &dyn Progress,
) -> Result<()> {
    let Some(rule @ Rule::Own(_)) = sweep.workload.design().map(Design::rule) else {
        return Ok(());
    };
    let firsts = stored.points().filter_map(|params| stored.below(params, u64::MAX).next());
    let firsts: Vec<Trial> = firsts.collect::<Result<_>>()?;
    let rerun = |&Trial { id, life: before }: &Trial| {
        let go_on = &mut |_: &Life| match progress.should_stop() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let now = sweep.lives(id.params).watched(id.number, go_on)?.ok_or(Error::Stopped)?;
        if now == before {
            return Ok(());
        }
        Err(Error::Request(format!(
            "the rule {} has changed since its trials were stored, or depends on more than its input: trial {} at {} \
             lost {} one-time keys then, and {} now; give it a new name, or choose another directory",
            rule.name(),
            id.number,
            sweep.workload.name_of(id.params),
            before.keys_lost,
            now.keys_lost
        )))
    };
    map_in_parallel(sweep.threads, &firsts, &Unreported(progress), rerun)?.into_iter().collect()
}

/// Appends trials to the directory, and leaves them sorted in the end.
pub(super) struct Journal<'a> {
    dir: &'a mut ResultsDir,
    log: TrialLog,
    workload: Workload,
    last: Option<TrialId>,
    is_sorted: bool,
}

impl<'a> Journal<'a> {
    pub(super) fn open(dir: &'a mut ResultsDir, stored: &Contents) -> Result<Self> {
        let last = stored.trials.last;
        Ok(Self {
            log: stored.open_log(dir)?,
            workload: stored.plan.workload.clone(),
            dir,
            last,
            is_sorted: true,
        })
    }

    /// `lives` rise by trial, and there is at least one.
    pub(super) fn append(&mut self, params: Params, lives: &[(u64, Life)]) -> Result<()> {
        self.is_sorted &= self.last < Some(TrialId { params, number: lives[0].0 });
        self.last = Some(TrialId { params, number: lives[lives.len() - 1].0 });
        self.log.append(params, lives)
    }

    /// `stopped` is where each point ended, if that was not known from the start.
    pub(super) fn finish(self, stopped: Option<&[(Tally, Stop)]>) -> Result<()> {
        self.log.finish()?;
        if self.is_sorted && stopped.is_none() {
            return Ok(());
        }
        let Some(mut stored) = Contents::read_for_writing(self.dir, &self.workload, &())? else {
            return Ok(());
        };
        let planned = |&(tally, stopped_by): &(Tally, Stop)| PlannedPoint {
            point: tally.point,
            trials: tally.trials,
            stopped_by,
        };
        let points = stopped.unwrap_or_default().iter().map(planned).collect();
        let done = SweepPlan { points, ..stored.plan.clone() };
        stored.plan.widen(&done).map_err(|clash| clash.of_sweep(&self.dir.path("")))?;
        stored.open_log(self.dir)?.finish()
    }
}
