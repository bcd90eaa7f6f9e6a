//! What `sweep`, `merge` and `report` make of a directory's trials.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use mumhors_analysis::{PAPER_ALPHA, Prediction, SolverCheck, Summary, SweptCheck, predict};
use mumhors_reports::{Traced, Unfinished, Unsettled};
use mumhors_sim::store::{Record, ResultsDir, StoredSweep};
use mumhors_sim::{LifeSample, Occupancy, Point, Simulator, map_in_parallel};

use crate::observer::Watch;
use crate::{NoteKind, Result};

/// The tables that a sweep writes, besides each workload's trials.
pub(crate) const SWEEP_FILES: &[&str] =
    &[Summary::FILE, Occupancy::FILE, LifeSample::FILE, Prediction::FILE, SweptCheck::FILE];
/// The model takes some 10 ms a point. In a larger sweep, only the points that are plotted are modelled.
const MOST_MODELLED: usize = 1024;

/// A row for each point: from its trials, or an `earlier` row that rests on more trials than are stored.
pub(crate) fn summarize(
    watch: Watch,
    sweeps: &[StoredSweep],
    earlier: Vec<Summary>,
) -> Result<Vec<Summary>> {
    if sweeps.is_empty() {
        return Ok(earlier);
    }
    let summaries = |sweep: &StoredSweep| -> Vec<Summary> {
        let summary = |tally| Summary::of(sweep.workload(), sweep.engine(), sweep.seed(), tally);
        sweep.tallies().iter().map(summary).collect()
    };
    let mut rows: BTreeMap<_, _> =
        sweeps.iter().flat_map(summaries).map(|row| (row.key(), row)).collect();
    let sweep_of = |row: &Summary| {
        let workload = row.parsed_workload();
        sweeps.iter().find(|sweep| Some(sweep.workload()) == workload.as_ref()).zip(row.filed_at())
    };
    let mut without_trials = BTreeMap::<_, Vec<Summary>>::new();
    for row in earlier {
        // A row for other messages than were planned can still be counted from the same lives.
        if let Some((sweep, point)) = sweep_of(&row).filter(|_| !rows.contains_key(&row.key())) {
            let counted =
                |tally| Summary::of(sweep.workload(), sweep.engine(), sweep.seed(), &tally);
            rows.extend(sweep.tally_at(point)?.map(|tally| (row.key(), counted(tally))));
        }
        if rows.get(&row.key()).is_none_or(|counted| counted.trials < row.trials) {
            without_trials.entry(row.key()).or_default().push(row);
        }
    }
    if !without_trials.is_empty() {
        watch.caution(format!(
            "{} rows of the summary rest on trials that are not stored. They stay, and no trial can be added to them: each point keeps its row with the most trials",
            without_trials.len()
        ));
    }
    for (key, candidates) in without_trials {
        rows.extend(candidates.into_iter().max_by_key(|row| row.trials).map(|row| (key, row)));
    }
    let planned = |row: &Summary| {
        sweep_of(row).map_or(0, |(sweep, point)| sweep.plan().trials_at(point.params))
    };
    Ok(rows.into_values().map(|row| row.clone().out_of(planned(&row))).collect())
}

/// Brings `summary.csv` up to the directory's trials, and returns it.
pub(crate) fn refresh_summary(watch: Watch, dir: &mut ResultsDir) -> Result<Vec<Summary>> {
    let earlier = dir.read_table()?;
    let sweeps = StoredSweep::read_with_designs(&dir.path(""), &watch)?;
    let summaries = summarize(watch, &sweeps, earlier)?;
    if !sweeps.is_empty() {
        dir.update_table(&summaries)?;
    }
    Ok(summaries)
}

/// Stores what the plots need beside a summary's points of random messages: the model, the least `rt`
/// where the model is rough, and traces of single lives.
pub(crate) fn store_model(
    watch: Watch,
    dir: &mut ResultsDir,
    summaries: &[Summary],
    threads: usize,
) -> Result<()> {
    let summaries: Vec<Summary> = summaries.iter().filter(|row| row.is_random()).cloned().collect();
    let Some(&Summary { engine, seed, .. }) = summaries.first() else { return Ok(()) };
    let modelled = match summaries.len() <= MOST_MODELLED {
        true => summaries.iter().collect(),
        false => mumhors_reports::plotted(&summaries),
    };
    let points: Vec<_> = modelled.into_iter().filter_map(Summary::point).collect();
    let model =
        map_in_parallel(threads, &points, &watch.stage("modelling"), |&point| predict(point))?;
    dir.update_table(&model)?;

    let Unsettled { keys, risk } = Unsettled::find(dir, &summaries)?;
    let solve = |&key: &Point| SolverCheck::new(key, PAPER_ALPHA, risk, 1).ok().map(SweptCheck);
    let solved: Vec<_> = map_in_parallel(threads, &keys, &watch.stage("solving"), solve)?
        .into_iter()
        .flatten()
        .collect();
    if !solved.is_empty() {
        dir.update_table(&solved)?;
    }

    let Some(Traced { advised, compared }) = Traced::find(dir, &summaries)? else { return Ok(()) };
    let simulator = Simulator::new(engine, seed);
    dir.update_table(&simulator.occupancy(advised))?;
    // A directory has one seed, so the traces that are stored stay true.
    let stored: BTreeSet<_> =
        dir.read_table()?.iter().map(|it: &LifeSample| (it.t, it.k, it.rows, it.rt)).collect();
    if !stored.into_iter().eq(compared.iter().map(|it| (it.t(), it.k(), it.rows(), it.rt()))) {
        let traces = map_in_parallel(threads, &compared, &watch.stage("tracing"), |&it| {
            simulator.life_trace(it)
        })?;
        dir.update_table(&traces.concat())?;
    }
    Ok(())
}

/// The paragraphs that say what a study lacks, and how to finish it in the directory `out`.
pub(crate) fn notice(unfinished: Option<Unfinished>, out: &Path) -> Vec<String> {
    let Some(unfinished) = unfinished else { return Vec::new() };
    let out = out.components().as_path().to_string_lossy();
    let commands: Vec<String> = unfinished.commands(&out).collect();
    let lead = if commands.is_empty() { "" } else { " This finishes it." };
    [format!("{}{lead}", unfinished.missing)].into_iter().chain(commands).collect()
}

/// Names the first trials that each point lacks, so that the user can tell which shard is missing.
pub(crate) fn list_missing(watch: Watch, sweep: &StoredSweep, summaries: &[Summary]) {
    const MOST_LISTED: usize = 20;
    let is_whole = |row: &&Summary| {
        row.trials_missing == 0 && row.parsed_workload().as_ref() == Some(sweep.workload())
    };
    let whole = summaries.iter().filter(is_whole).filter_map(Summary::filed_at);
    let whole: BTreeSet<_> = whole.collect();
    let mut missing = sweep.missing();
    missing.retain(|at| !whole.contains(&at.point()));
    if !missing.is_empty() {
        let count: u64 = missing.iter().map(|point| point.count).sum();
        let of = if sweep.workload().is_random() {
            String::new()
        } else {
            format!(" of {}", sweep.workload())
        };
        watch.tell(
            NoteKind::Unfinished,
            format!("{count} trials{of} are missing, at these points:"),
        );
        missing
            .iter()
            .take(MOST_LISTED)
            .for_each(|point| watch.tell(NoteKind::Unfinished, format!("  {point}")));
    }
}
