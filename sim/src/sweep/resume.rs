//! The directory of some sweeps: the trials that it holds already, and storing the new ones as they finish.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::plan::Site;
use super::{Stop, Sweep};
use crate::store::{Contents, PlannedPoint, ResultsDir, SweepPlan, TrialId, TrialLog, check_room};
use crate::{Life, Progress, Result, Tally, Workload};

/// What a directory held of each workload when the sweeps began.
pub(super) type Stored = BTreeMap<Workload, Contents>;

/// What `dir` holds, with the trials that are certain to be run added to its plans. It is an error if the
/// whole of any sweep does not go with what is there.
pub(super) fn read(
    sweeps: &[Sweep],
    dir: Option<&ResultsDir>,
    progress: &dyn Progress,
) -> Result<Stored> {
    let (mut stored, mut at_most) = (Stored::new(), BTreeMap::new());
    for sweep in sweeps {
        let contents = match stored.entry(sweep.workload.clone()) {
            Entry::Occupied(earlier) => earlier.into_mut(),
            Entry::Vacant(place) => {
                let read =
                    dir.map(|dir| Contents::read_for_writing(dir, &sweep.workload, progress));
                place.insert(
                    read.transpose()?.flatten().unwrap_or_else(|| Contents::empty(sweep.no_plan())),
                )
            }
        };
        let Some(dir) = dir else { continue };
        let widest: &mut SweepPlan =
            at_most.entry(&sweep.workload).or_insert_with(|| contents.plan.clone());
        let widened = widest.widen(&sweep.plan(sweep.trials));
        let widened =
            widened.and_then(|()| contents.plan.widen(&sweep.plan(sweep.certain_trials())));
        widened.map_err(|clash| clash.of_sweep(&dir.path("")))?;
    }
    if let Some(dir) = dir {
        check_room(dir.manifest().plans(), at_most.values())
            .map_err(|clash| clash.of_sweep(&dir.path("")))?;
    }
    Ok(stored)
}

impl Sweep {
    fn no_plan(&self) -> SweepPlan {
        SweepPlan::new(self.simulator.engine, self.simulator.seed, self.workload.clone())
    }

    fn plan(&self, trials: u64) -> SweepPlan {
        let planned = |&point| PlannedPoint { point, trials, stopped_by: Stop::Trials };
        SweepPlan { points: self.asked.iter().map(planned).collect(), ..self.no_plan() }
    }
}

/// Appends trials to the directory, and leaves them sorted in the end. One file is open at a time.
pub(super) struct Journal<'a> {
    dir: &'a mut ResultsDir,
    stored: &'a Stored,
    /// The workloads whose files have been opened, and so may hold more than `stored` does.
    opened: BTreeSet<&'a Workload>,
    current: Option<OpenFile<'a>>,
}

struct OpenFile<'a> {
    workload: &'a Workload,
    log: TrialLog,
    last: Option<TrialId>,
    is_sorted: bool,
}

impl<'a> Journal<'a> {
    /// Begins a journal in `dir`. It stores all the plans first, so that a kill leaves a record of all that is missing.
    pub(super) fn open(dir: &'a mut ResultsDir, stored: &'a Stored) -> Result<Self> {
        dir.store_plans(stored.values().map(|contents| &contents.plan))?;
        dir.save_manifest()?;
        let mut journal = Self { dir, stored, opened: BTreeSet::new(), current: None };
        stored.keys().take(1).try_for_each(|first| journal.file_of(first).map(drop))?;
        Ok(journal)
    }

    /// Appends a site's `lives` to its file. They must rise by trial, and there must be at least one.
    pub(super) fn append(&mut self, site: &Site<'a>, lives: &[(u64, Life)]) -> Result<()> {
        let (file, params) = (self.file_of(&site.sweep.workload)?, site.params());
        file.is_sorted &= file.last < Some(TrialId { params, number: lives[0].0 });
        file.last = Some(TrialId { params, number: lives[lives.len() - 1].0 });
        file.log.append(params, site.sweep.simulator.engine, lives)
    }

    /// Leaves every file sorted, and stores the final plans. `ended` has the sites whose number of
    /// trials was not known from the start.
    pub(super) fn finish<'b>(
        mut self,
        ended: impl Iterator<Item = (&'b Sweep, (Tally, Stop))>,
    ) -> Result<()> {
        // A file that got no trial is still made, or sorted after a kill.
        for workload in self.stored.keys() {
            if !self.opened.contains(workload) {
                self.file_of(workload)?;
            }
        }
        self.close()?;

        let mut reached = BTreeMap::new();
        for (sweep, (tally, stopped_by)) in ended {
            let plan = reached.entry(&sweep.workload).or_insert_with(|| sweep.no_plan());
            plan.points.push(PlannedPoint { point: tally.point, trials: tally.trials, stopped_by });
        }
        let widened = |(workload, reached): (&Workload, SweepPlan)| {
            let mut plan = self.stored[workload].plan.clone();
            plan.widen(&reached).map(|()| plan).map_err(|clash| clash.of_sweep(&self.dir.path("")))
        };
        let plans: Vec<_> = reached.into_iter().map(widened).collect::<Result<_>>()?;
        self.dir.store_plans(&plans)
    }

    /// Leaves the open file whole and sorted.
    pub(super) fn close(&mut self) -> Result<()> {
        let Some(OpenFile { workload, log, is_sorted, .. }) = self.current.take() else {
            return Ok(());
        };
        log.finish()?;
        if is_sorted { Ok(()) } else { self.reopened(workload)?.log.finish() }
    }

    fn file_of(&mut self, workload: &'a Workload) -> Result<&mut OpenFile<'a>> {
        let file = match self.current.take_if(|file| file.workload == workload) {
            Some(file) => file,
            None => {
                self.close()?;
                match self.opened.insert(workload) {
                    true => OpenFile::create(self.dir, workload, &self.stored[workload])?,
                    false => self.reopened(workload)?,
                }
            }
        };
        Ok(self.current.insert(file))
    }

    fn reopened(&mut self, workload: &'a Workload) -> Result<OpenFile<'a>> {
        let now = Contents::read_for_writing(self.dir, workload, &())?;
        OpenFile::create(self.dir, workload, now.as_ref().unwrap_or(&self.stored[workload]))
    }
}

impl<'a> OpenFile<'a> {
    fn create(dir: &mut ResultsDir, workload: &'a Workload, contents: &Contents) -> Result<Self> {
        Ok(Self {
            workload,
            log: contents.open_log(dir)?,
            last: contents.trials.last,
            is_sorted: true,
        })
    }
}
