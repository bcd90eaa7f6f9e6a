//! What a directory holds of a sweep: reading it, and writing it back in order.

use std::collections::BTreeSet;
use std::path::Path;

use super::{Manifest, ResultsDir, Run, SweepPlan, TrialFile, TrialLog, Trials};
use crate::input::Scratch;
use crate::{Error, Progress, Result, Workload};

pub(crate) struct Contents {
    pub(crate) plan: SweepPlan,
    pub(crate) trials: Trials,
    pub(super) runs: Vec<Run>,
    pub(super) foreign_column: Option<String>,
}

impl Contents {
    pub(crate) fn empty(plan: SweepPlan) -> Self {
        Self { plan, trials: Trials::none(), runs: Vec::new(), foreign_column: None }
    }

    /// [`Self::read`] for each workload that a directory has, in their order.
    pub(super) fn read_all(
        path: &Path,
        scratch: &Scratch,
        progress: &dyn Progress,
    ) -> Result<Vec<Self>> {
        let manifest = if path.is_dir() { Manifest::load(path)? } else { None };
        let mut workloads = BTreeSet::from([Workload::default()]);
        workloads
            .extend(manifest.iter().flat_map(Manifest::plans).map(|plan| plan.workload.clone()));
        workloads
            .iter()
            .filter_map(|each| Self::read(path, each, scratch, progress).transpose())
            .collect()
    }

    /// Reads one workload of a results directory, or whichever a file of trials has. `None` if it holds no
    /// such sweep.
    pub(super) fn read(
        path: &Path,
        workload: &Workload,
        scratch: &Scratch,
        progress: &dyn Progress,
    ) -> Result<Option<Self>> {
        let is_dir = path.metadata().map_err(Error::io("open", path))?.is_dir();
        let manifest = if is_dir { Manifest::load(path)? } else { None };
        let file = if is_dir { path.join(workload.trials_file()) } else { path.into() };
        let read =
            if file.exists() { TrialFile::read(&file, scratch)? } else { TrialFile::empty() };
        if read.was_torn {
            progress
                .note(&format!("{}: left out the last line, which is cut short", file.display()));
        }
        let plan = manifest
            .iter()
            .flat_map(Manifest::plans)
            .find(|plan| plan.workload == *workload)
            .cloned();
        let (runs, source) =
            (manifest.map(|manifest| manifest.runs).unwrap_or_default(), read.source);
        if let Some(found) = source.as_ref().filter(|found| is_dir && found.workload != *workload) {
            let name = found.workload.trials_file();
            return Err(Error::file(
                &file,
                format!("these are trials of another workload; their file is {name}"),
            ));
        }
        let Some(mut plan) = plan.or(source.clone()) else { return Ok(None) };
        if let Some(source) = source {
            plan.widen(&source).map_err(|clash| clash.of_manifest(&file))?;
        }
        Ok(Some(Self { plan, trials: read.trials, runs, foreign_column: read.foreign_column }))
    }

    pub(crate) fn read_for_writing(
        dir: &ResultsDir,
        workload: &Workload,
        progress: &dyn Progress,
    ) -> Result<Option<Self>> {
        let name = &workload.trials_file();
        dir.check_writable(&[name])?;
        let root = &dir.path("");
        let contents = Self::read(root, workload, &Scratch::preferring(root), progress)?;
        match contents.as_ref().and_then(|contents| contents.foreign_column.as_ref()) {
            None => Ok(contents),
            Some(column) => Err(Error::file(
                &dir.path(name),
                format!(
                    "adding trials would drop your column {column:?}; mumhors merge copies this directory \
                     to a new one without it, and you can go on there"
                ),
            )),
        }
    }

    /// Stores the plan and the trials, sorted, and opens the file for more.
    pub(crate) fn open_log(&self, dir: &mut ResultsDir) -> Result<TrialLog> {
        dir.view.manifest.set_plan(self.plan.clone());
        dir.save_manifest()?;
        TrialLog::create(dir, &self.plan, &self.trials)
    }
}
