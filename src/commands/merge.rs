use std::path::{Path, PathBuf};

use anyhow::Result;
use mumhors_analysis::Summary;
use mumhors_reports::{REPORT, Unfinished};
use mumhors_sim::Occupancy;
use mumhors_sim::store::{Record, ResultsDir, ResultsView, Run, StoredSweep, StoredTable, TRIALS};

use crate::out::Out;
use crate::stored::{SWEEP_FILES, list_missing, notice, store_model, summarize};
use crate::tables::{TABLES, Table, check_readable, joined};
use crate::ui::Ui;

/// Join the trials and the tables of several results directories or shards
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors merge part0 part1 part2 --out results")]
pub(crate) struct Args {
    /// Results directories, or files of trials
    #[arg(value_name = "DIR", required = true)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    out: Out,
}

/// All that is to be merged, read and checked.
struct Inputs {
    /// One for each workload.
    sweeps: Vec<StoredSweep>,
    dirs: Vec<ResultsView>,
    /// The kinds of table that any of them has.
    tables: Vec<&'static Table>,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let Inputs { mut sweeps, dirs, tables } = Inputs::read(ui, &self.inputs)?;
        let mut files: Vec<_> = tables.iter().map(|table| table.file).collect();
        let trial_files: Vec<_> =
            sweeps.iter().map(|sweep| sweep.workload().trials_file()).collect();
        files.extend(trial_files.iter().map(String::as_str));
        files.extend(sweeps.iter().take(1).flat_map(|_| SWEEP_FILES));
        let mut out = self.out.open(&files)?;
        if let Some(out) = &mut out {
            sweeps.iter().try_for_each(|sweep| sweep.check_storable(out))?;
            sweeps =
                sweeps.into_iter().map(|sweep| sweep.store(out, ui)).collect::<Result<_, _>>()?;
        }

        let all_dirs = || out.iter().map(ResultsDir::view).chain(&dirs);
        let stored =
            all_dirs().map(ResultsView::read_table).collect::<Result<Vec<_>, _>>()?.concat();
        let summaries = summarize(ui, &sweeps, stored)?;
        let runs: Vec<Run> = dirs.iter().flat_map(|dir| dir.manifest().runs.clone()).collect();
        let unfinished = Unfinished::find(sweeps.iter().map(StoredSweep::plan), &runs, &summaries);
        let place = self.out.out.as_deref().unwrap_or(Path::new("DIR"));
        let printed = ui.print_under(&notice(unfinished, place), &summaries);
        sweeps.iter().for_each(|sweep| list_missing(ui, sweep, &summaries));
        let Some(out) = &mut out else {
            ui.note("add --out DIR to store the result");
            return printed;
        };

        out.adopt_runs(&runs);
        let title = |dir: &ResultsView| dir.manifest().title.clone();
        if let Some(title) = title(out.view()).or_else(|| dirs.iter().find_map(title)) {
            out.set_title(title);
        }
        for table in
            tables.iter().filter(|table| ![Summary::FILE, Occupancy::FILE].contains(&table.file))
        {
            (table.merge)(ui, &dirs, out)?;
        }
        if !sweeps.is_empty() || !summaries.is_empty() {
            let mut table = joined(ui, &dirs, out.view())?;
            table.update(StoredTable::new(&summaries));
            table.write(out)?;
            store_model(ui, out, &summaries, 0)?;
        }
        self.out.appearance.publish(ui, out).and(printed)
    }
}

impl Inputs {
    fn read(ui: &Ui, paths: &[PathBuf]) -> Result<Self> {
        let (mut dirs, mut with_trials) = (Vec::new(), Vec::new());
        for path in paths {
            let dir = path.is_dir().then(|| ResultsView::open(path)).transpose()?;
            let has_only_tables = dir.as_ref().is_some_and(|dir| {
                dir.manifest().plans().next().is_none()
                    && !dir.path(TRIALS).exists()
                    && dir.own_files().next().is_some()
            });
            with_trials.extend((!has_only_tables).then(|| path.clone()));
            dirs.extend(dir);
        }
        let sweeps = if with_trials.is_empty() {
            Vec::new()
        } else {
            StoredSweep::merge_all(&with_trials, ui)?
        };
        for dir in &dirs {
            check_readable(dir, &dir.own_files().collect::<Vec<_>>())?;
            for file in dir.own_files().filter(|file| !is_known(file, &sweeps)) {
                let path = dir.path(file);
                ui.note(format_args!(
                    "{} is not merged: this version does not know it",
                    path.display()
                ));
            }
        }
        let is_present = |table: &&Table| {
            let has_it = |dir: &ResultsView| {
                dir.own_files().any(|file| file == table.file) && dir.path(table.file).exists()
            };
            dirs.iter().any(has_it)
        };
        let tables = TABLES.iter().filter(is_present).collect();
        Ok(Self { sweeps, dirs, tables })
    }
}

fn is_known(file: &str, sweeps: &[StoredSweep]) -> bool {
    [TRIALS, REPORT].contains(&file)
        || sweeps.iter().any(|sweep| sweep.workload().trials_file() == file)
        || file.starts_with("plots/")
        || TABLES.iter().any(|table| table.file == file)
}
