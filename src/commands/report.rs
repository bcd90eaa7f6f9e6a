use std::path::PathBuf;

use anyhow::{Result, ensure};
use mumhors_analysis::{
    AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, ModelError, PowerCutSummary,
    Prediction, Security, SolverCheck, Summary, TailEstimate,
};
use mumhors_reports::Tabular;
use mumhors_sim::store::{MANIFEST, Record, ResultsDir, StoredSweep, TRIALS};

use crate::out::{Look, Wants};
use crate::stored::{list_missing, summarize};
use crate::ui::Ui;

/// Rebuild the summary, the plots and report.html from stored results
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors report results --title 'Sensor study' --png
  mumhors report results --table tail --format latex")]
pub(crate) struct Args {
    /// A results directory
    dir: PathBuf,
    /// Which stored table to print
    #[arg(long, default_value = "sweep", ignore_case = true)]
    table: Stored,
    #[command(flatten)]
    look: Look,
    #[command(flatten)]
    wants: Wants,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Stored {
    Sweep,
    Solve,
    Predict,
    ModelError,
    Tail,
    Security,
    Attack,
    Costs,
    Recommend,
    Channel,
    Avr,
    PowerCuts,
    Reproduce,
}

fn print<T: Record + Tabular>(ui: &Ui, dir: &ResultsDir) -> Result<()> {
    let rows = dir.read_table::<T>()?;
    if rows.is_empty() {
        ui.note(format_args!("there are no rows of {} here; --table picks another table", T::FILE));
    }
    ui.print(&rows)
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let has_results = [MANIFEST, TRIALS].iter().any(|name| self.dir.join(name).exists());
        ensure!(
            has_results,
            "{} holds no results; name a directory that --out wrote",
            self.dir.display()
        );
        let dir = &mut ResultsDir::open(&self.dir)?;
        if let Some(sweep) = StoredSweep::read(&self.dir, ui)?.filter(|_| dir.path(TRIALS).exists())
        {
            dir.write_table(&summarize(&sweep))?;
            list_missing(ui, &sweep);
        }
        self.wants.store(dir)?;
        self.look.publish(ui, dir)?;
        match self.table {
            Stored::Sweep => print::<Summary>(ui, dir),
            Stored::Solve => print::<SolverCheck>(ui, dir),
            Stored::Predict => print::<Prediction>(ui, dir),
            Stored::ModelError => {
                ui.print(&ModelError::compare(&dir.read_table()?, &dir.read_table()?))
            }
            Stored::Tail => print::<TailEstimate>(ui, dir),
            Stored::Security => print::<Security>(ui, dir),
            Stored::Attack => print::<AttackTrial>(ui, dir),
            Stored::Costs => print::<Costs>(ui, dir),
            Stored::Recommend => print::<Choice>(ui, dir),
            Stored::Channel => print::<ChannelSummary>(ui, dir),
            Stored::Avr => print::<AvrSummary>(ui, dir),
            Stored::PowerCuts => print::<PowerCutSummary>(ui, dir),
            Stored::Reproduce => print::<Claim>(ui, dir),
        }
    }
}
