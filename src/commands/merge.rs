use std::path::PathBuf;

use anyhow::Result;
use mumhors_sim::store::StoredSweep;

use crate::out::Out;
use crate::stored::{SWEEP_FILES, list_missing, store_sweep, summarize};
use crate::ui::Ui;

/// Join the trials of several sweeps or shards
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors merge part0 part1 part2 --out results")]
pub(crate) struct Args {
    /// Results directories, or trials.csv files
    #[arg(value_name = "DIR", required = true)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let mut merged = StoredSweep::merge(&self.inputs, ui)?;
        let mut dir = self.out.open(SWEEP_FILES)?;
        if let Some(dir) = &mut dir {
            merged = merged.store(dir, ui)?;
        }
        let summaries = summarize(&merged);
        let printed = ui.print(&summaries);
        list_missing(ui, &merged);
        let Some(dir) = &mut dir else {
            ui.note("add --out DIR to store the result");
            return printed;
        };
        store_sweep(ui, dir, &summaries, 0)?;
        self.out.finish(ui, dir).and(printed)
    }
}
