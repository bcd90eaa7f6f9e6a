//! `--out DIR`: where results are stored, and plots made from them.

use std::path::{Path, PathBuf};

use anyhow::Result;
use mumhors_sim::store::{ResultsDir, Run};

use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Out {
    /// Store results and plots in this directory
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write each plot as PNG too
    #[arg(long, requires = "out")]
    png: bool,
}

impl Out {
    /// Opens the directory before any work is done, so that a refusal comes at once.
    pub(crate) fn open(&self, files: &[&str]) -> Result<Option<ResultsDir>> {
        self.out.as_deref().map(|path| open(path, files)).transpose()
    }

    pub(crate) fn finish(&self, ui: &Ui, dir: &mut ResultsDir) -> Result<()> {
        mumhors_reports::publish(dir, self.png)?;
        dir.finish_run()?;
        ui.note(format_args!("plots are in {}", dir.path("plots").display()));
        Ok(())
    }
}

pub(crate) fn open(path: &Path, files: &[&str]) -> Result<ResultsDir> {
    let mut dir = ResultsDir::open(path)?;
    dir.check_writable(files)?;
    let arguments = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    dir.begin_run(Run::starting(["mumhors".into()].into_iter().chain(arguments).collect()));
    Ok(dir)
}
