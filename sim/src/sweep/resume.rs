//! A sweep's directory: the trials that it holds already, and storing the new ones as they finish.

use mumhors_scheme::Params;

use super::{Stop, Sweep};
use crate::store::{Contents, PlannedPoint, ResultsDir, SweepPlan, TrialId, TrialLog};
use crate::{Life, Progress, Result, Tally, Workload};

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
