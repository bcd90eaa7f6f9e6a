use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use mumhors_analysis::Summary;
use mumhors_reports::{REPORT, RERUN, RULES, Unfinished};
use mumhors_sim::Occupancy;
use mumhors_sim::store::{
    Obstacle, Record, ResultsDir, ResultsView, Run, StoredSweep, StoredTable, TRIALS,
};

use crate::Result;
use crate::error::require;
use crate::face::Question;
use crate::inputs::{inputs, parse};
use crate::observer::Watch;
use crate::out::{self, APPEARANCE, OUT, OUTPUT};
use crate::request::{Asked, request};
use crate::stored::{SWEEP_FILES, list_missing, notice, record_engines, store_model, summarize};
use crate::tables::{TABLES, Table, check_readable, joined};

pub(super) const QUESTION: Question = Question {
    name: "merge",
    about: "Join the trials and the tables of several results directories or shards",
    groups: &[OPERANDS, OUTPUT, APPEARANCE],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Joins the trials and the tables of several results directories or shards, and gives the sweep's rows.
    Merge -> Summary = answer of QUESTION
}

inputs! {
    OPERANDS(Operands) for [Merge] {
        /// Results directories, or files of trials
        inputs(paths, "DIR") => INPUTS: () = parse::nothing;
    }
}

/// All that is to be merged, read and checked.
struct Sources {
    /// The stored trials, as one sweep for each workload.
    sweeps: Vec<StoredSweep>,
    dirs: Vec<ResultsView>,
    /// The kinds of table that any of the directories has.
    tables: Vec<&'static Table>,
}

fn answer(asked: Asked) -> Result<Vec<Summary>> {
    let (watch, paths) = (asked.watch, asked.inputs.paths(INPUTS));
    require!(!paths.is_empty(), "no directory is named; ", INPUTS.add());
    let Sources { mut sweeps, dirs, tables } = Sources::read(watch, &paths)?;
    let mut files: Vec<_> = tables.iter().map(|table| table.file).collect();
    let trial_files: Vec<_> = sweeps.iter().map(|sweep| sweep.workload().trials_file()).collect();
    files.extend(trial_files.iter().map(String::as_str));
    files.extend(sweeps.iter().take(1).flat_map(|_| SWEEP_FILES));
    let mut out = out::open(asked, &files)?;
    if let Some(out) = &mut out {
        record_sources(out, &dirs, paths.len());
        sweeps = StoredSweep::try_store_all(sweeps, out, &watch)?;
        // The directory may have workloads that no input has.
        if sweeps.len() != out.manifest().plans().count() {
            sweeps = StoredSweep::read_with_designs(&out.path(""), &())?;
        }
    }

    let mut earlier = Vec::new();
    for dir in out.iter().map(ResultsDir::view).chain(&dirs) {
        earlier.extend(dir.read_table()?);
    }
    let summaries = summarize(watch, &sweeps, earlier, &[])?;
    let runs: Vec<Run> = dirs.iter().flat_map(|dir| dir.manifest().runs.clone()).collect();
    let unfinished = Unfinished::find(sweeps.iter().map(StoredSweep::plan), &runs, &summaries);
    let place = asked.inputs.path(OUT).unwrap_or(Path::new("DIR"));
    asked.face.show(&summaries, &notice(unfinished, place));
    list_missing(watch, &sweeps, &summaries);
    let Some(out) = &mut out else { return Ok(summaries) };

    let title = |dir: &ResultsView| dir.manifest().title.clone();
    if let Some(title) = title(out.view()).or_else(|| dirs.iter().find_map(title)) {
        out.set_title(title);
    }
    // The summary and the occupancy are made again from the merged trials.
    for table in
        tables.iter().filter(|table| ![Summary::FILE, Occupancy::FILE].contains(&table.file))
    {
        (table.merge)(watch, &dirs, out)?;
    }
    if !sweeps.is_empty() || !summaries.is_empty() {
        record_engines(out, &sweeps);
        let mut table = joined(watch, &dirs, out.view())?;
        table.update(StoredTable::new(&summaries));
        table.write(out)?;
        store_model(watch, out, &summaries, 0)?;
    }
    out::publish(asked, out)?;
    Ok(summaries)
}

/// Records the runs of the merged directories in `out`. `dirs` are those of the `count` inputs that are directories.
fn record_sources(out: &mut ResultsDir, dirs: &[ResultsView], count: usize) {
    let mut histories: Vec<&[Run]> = dirs.iter().map(|dir| &dir.manifest().runs[..]).collect();
    histories.retain(|runs| !runs.is_empty());
    out.adopt_runs(&histories);
    if histories.len() < count {
        out::amend_request(out, |request| request.obstacle = Some(Obstacle::BareTrials));
    }
}

impl Sources {
    fn read(watch: Watch, paths: &[PathBuf]) -> Result<Self> {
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
            StoredSweep::try_merge_all(&with_trials, &watch)?
        };
        let trial_files = sweeps.iter().map(|sweep| sweep.workload().trials_file()).collect();
        for dir in &dirs {
            check_readable(dir, &dir.own_files().collect::<Vec<_>>())?;
            for file in dir.own_files().filter(|file| !is_known(file, &trial_files)) {
                let path = dir.path(file);
                watch.caution(format!(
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

fn is_known(file: &str, trial_files: &BTreeSet<String>) -> bool {
    [TRIALS, REPORT, RERUN].contains(&file)
        || trial_files.contains(file)
        || file.starts_with("plots/")
        || file.starts_with(RULES)
        || TABLES.iter().any(|table| table.file == file)
}
