//! What a directory holds of a sweep: reading it, and writing it back in order.

use std::collections::BTreeSet;
use std::path::Path;

use super::{Manifest, ResultsDir, SweepPlan, TrialFile, TrialLog, Trials};
use crate::input::Scratch;
use crate::{Error, Progress, Result, Workload};

pub(crate) struct Contents {
    pub(crate) plan: SweepPlan,
    pub(crate) trials: Trials,
    pub(super) foreign_column: Option<String>,
}

impl Contents {
    pub(crate) fn empty(plan: SweepPlan) -> Self {
        Self { plan, trials: Trials::none(), foreign_column: None }
    }

    /// [`Self::read`] for each workload that a directory has, in their order. `manifest` is its own.
    pub(super) fn read_all(
        path: &Path,
        manifest: Option<&Manifest>,
        scratch: &Scratch,
        progress: &dyn Progress,
    ) -> Result<Vec<Self>> {
        let default = Workload::default();
        let mut workloads = BTreeSet::from([&default]);
        workloads.extend(manifest.into_iter().flat_map(Manifest::plans).map(|plan| &plan.workload));
        let read = |workload| Self::read(path, manifest, workload, scratch, progress).transpose();
        workloads.into_iter().filter_map(read).collect()
    }

    /// Reads one workload of a results directory, or whichever a file of trials has. `None` if it holds no
    /// such sweep.
    pub(super) fn read(
        path: &Path,
        manifest: Option<&Manifest>,
        workload: &Workload,
        scratch: &Scratch,
        progress: &dyn Progress,
    ) -> Result<Option<Self>> {
        let is_dir = path.metadata().map_err(Error::io("open", path))?.is_dir();
        let file = if is_dir { path.join(workload.trials_file()) } else { path.into() };
        let read =
            if file.exists() { TrialFile::read(&file, scratch)? } else { TrialFile::empty() };
        if read.was_torn {
            progress
                .note(&format!("{}: left out the last line, which is cut short", file.display()));
        }
        let plan = manifest.and_then(|manifest| manifest.plan_of(workload)).cloned();
        let source = read.source;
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
        Ok(Some(Self { plan, trials: read.trials, foreign_column: read.foreign_column }))
    }

    pub(crate) fn read_for_writing(
        dir: &ResultsDir,
        workload: &Workload,
        progress: &dyn Progress,
    ) -> Result<Option<Self>> {
        let name = &workload.trials_file();
        dir.check_writable(&[name])?;
        let root = &dir.path("");
        let contents =
            Self::read(root, Some(dir.manifest()), workload, &Scratch::preferring(root), progress)?;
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
        dir.store_plans([&self.plan])?;
        TrialLog::create(dir, &self.plan, &self.trials)
    }
}
