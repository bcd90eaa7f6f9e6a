use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use mumhors_analysis::{
    AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, ModelError, PowerCutSummary,
    Prediction, Security, SolverCheck, TailEstimate,
};
use mumhors_reports::{Tabular, Unfinished};
use mumhors_sim::Error;
use mumhors_sim::store::{MANIFEST, Record, ResultsDir, ResultsView, StoredSweep, TRIALS};

use crate::out::{Appearance, SecurityTarget};
use crate::stored::{list_missing, notice, summarize};
use crate::tables;
use crate::ui::Ui;

/// Rebuild the summary, the plots and report.html from stored results, or print one table
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors report results --title 'Sensor study' --png
  mumhors report results --table tail --format latex")]
pub(crate) struct Args {
    /// A results directory
    dir: PathBuf,
    /// Only print this stored table, and write nothing [default: rebuild, and print sweep]
    #[arg(long, ignore_case = true)]
    table: Option<Stored>,
    #[command(flatten)]
    appearance: Appearance,
    #[command(flatten)]
    target: SecurityTarget,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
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

fn print<T: Record + Tabular>(ui: &Ui, dir: &ResultsView) -> Result<()> {
    print_under(ui, &[], &dir.read_table::<T>()?)
}

fn print_under<T: Record + Tabular>(ui: &Ui, notice: &[String], rows: &[T]) -> Result<()> {
    if rows.is_empty() {
        ui.note(format_args!("there are no rows of {} here; --table picks another table", T::FILE));
    }
    ui.print_under(notice, rows)
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let has_results = [MANIFEST, TRIALS].iter().any(|name| self.dir.join(name).exists());
        ensure!(
            has_results,
            "{} holds no results; name a directory that --out wrote",
            self.dir.display()
        );
        let mut writable = self.open_to_rebuild(ui)?;
        let (dir, table) = (&ResultsView::open(&self.dir)?, self.table.unwrap_or(Stored::Sweep));
        let mut summaries = Vec::new();
        let mut sweeps = Vec::new();
        if writable.is_some() || [Stored::Sweep, Stored::ModelError].contains(&table) {
            let read =
                if writable.is_some() { StoredSweep::read_all } else { StoredSweep::read_only };
            sweeps = read(&self.dir, ui)?;
            summaries = summarize(ui, &sweeps, dir.read_table()?)?;
            sweeps.iter().for_each(|sweep| list_missing(ui, sweep, &summaries));
        }
        if let Some(dir) = &mut writable {
            if !sweeps.is_empty() {
                dir.update_table(&summaries)?;
            }
            self.target.store(dir)?;
            self.appearance.publish(ui, dir)?;
        }

        let plans = sweeps.iter().map(StoredSweep::plan);
        let notice = &notice(Unfinished::find(plans, &dir.manifest().runs, &summaries), &self.dir);
        match table {
            Stored::Sweep if self.table.is_none() => ui.print_under(notice, &summaries),
            Stored::Sweep => print_under(ui, notice, &summaries),
            Stored::Solve => print::<SolverCheck>(ui, dir),
            Stored::Predict => print::<Prediction>(ui, dir),
            Stored::ModelError => {
                ui.print_under(notice, &ModelError::compare(&summaries, &dir.read_table()?))
            }
            Stored::Tail => print_under(ui, notice, &dir.read_table::<TailEstimate>()?),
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

    /// `None` if there is only a table to export.
    fn open_to_rebuild(&self, ui: &Ui) -> Result<Option<ResultsDir>> {
        let changes_report = self.appearance.is_given() || self.target.security.is_some();
        if self.table.is_some() && !changes_report {
            return Ok(None);
        }
        let dir = match ResultsDir::open(&self.dir) {
            Err(cause @ Error::Io { .. }) if ui.is_export() && !changes_report => {
                ui.note(format_args!("the report was not rebuilt: {cause}"));
                return Ok(None);
            }
            Err(cause @ Error::Io { .. }) => {
                bail!("{cause}. To print a table and write nothing, use --table alone")
            }
            opened => opened?,
        };
        tables::check_readable(dir.view(), &[])?;
        Ok(Some(dir))
    }
}
