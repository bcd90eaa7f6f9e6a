//! What `sweep`, `merge` and `report` make of a directory's trials.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use mumhors_analysis::{
    PAPER_ALPHA, Prediction, SolverCheck, Summary, SweptCheck, USUAL_RISK, predict,
};
use mumhors_reports::{Traced, Unfinished, Unsettled};
use mumhors_sim::store::{Missing, Record, ResultsDir, StoredSweep};
use mumhors_sim::{LifeSample, Occupancy, Point, Simulator, Stop, Tally, map_in_parallel};

use crate::observer::Watch;
use crate::{NoteKind, Result};

/// The tables that a sweep writes, besides each workload's trials.
pub(crate) const SWEEP_FILES: &[&str] =
    &[Summary::FILE, Occupancy::FILE, LifeSample::FILE, Prediction::FILE, SweptCheck::FILE];
/// The most points of a sweep that are all modelled, at some 10 ms each. In a larger sweep, only those that are plotted
/// are.
const MOST_MODELLED: usize = 1024;

/// A row for each point: from its trials, or an `earlier` row that rests on more trials than are stored.
///
/// A row keeps the risk that was last asked for it. The rows of the sweep that has `just_run` have the latest.
/// Where merged directories differ, it keeps the strictest.
pub(crate) fn summarize(
    watch: Watch,
    sweeps: &[StoredSweep],
    earlier: Vec<Summary>,
    just_run: &[Summary],
) -> Result<Vec<Summary>> {
    if sweeps.is_empty() {
        return Ok(earlier);
    }
    let risk_of = |row: &Summary| Some((row.key(), row.risk?));
    let mut risks = BTreeMap::new();
    for (key, risk) in earlier.iter().filter_map(risk_of) {
        risks.entry(key).and_modify(|kept: &mut f64| *kept = kept.min(risk)).or_insert(risk);
    }
    risks.extend(just_run.iter().filter_map(risk_of));
    let summary_of = |sweep: &StoredSweep, tally: &(Tally, Stop)| {
        let (workload, engine) = (sweep.workload(), sweep.engine_at(tally.0.point.params));
        let at = |risk| {
            Summary::at_risk(
                workload,
                engine,
                sweep.seed(),
                tally,
                Some(risk).filter(|_| !sweep.plan().rule_has_state),
            )
        };
        let usual = at(USUAL_RISK);
        risks.get(&usual.key()).filter(|&&risk| risk != USUAL_RISK).map_or(usual, |&risk| at(risk))
    };
    let summaries = |sweep: &StoredSweep| -> Vec<Summary> {
        let summary = |tally| summary_of(sweep, tally);
        sweep.tallies().iter().map(summary).collect()
    };
    let mut rows: BTreeMap<_, _> =
        sweeps.iter().flat_map(summaries).map(|row| (row.key(), row)).collect();
    let by_workload: BTreeMap<_, _> =
        sweeps.iter().map(|sweep| (sweep.workload(), sweep)).collect();
    let sweep_of = |row: &Summary| by_workload.get(&row.parsed_workload()?).zip(row.filed_at());
    let mut without_trials = BTreeMap::<_, Vec<Summary>>::new();
    for row in earlier {
        // A row for other messages than were planned can still be counted from the same lives.
        if let Some((sweep, point)) = sweep_of(&row).filter(|_| !rows.contains_key(&row.key())) {
            rows.extend(sweep.tally_at(point)?.map(|tally| (row.key(), summary_of(sweep, &tally))));
        }
        if rows.get(&row.key()).is_none_or(|counted| counted.trials < row.trials) {
            without_trials.entry(row.key()).or_default().push(row);
        }
    }
    if !without_trials.is_empty() {
        watch.caution(format!(
            "the trials behind {} of the summary's rows are not stored. Those rows stay, and no trial can be added to them: each point keeps its row with the most trials",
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

/// Records how many signings the real bitmap made among the counts engine's lives, which the summary cannot show.
pub(crate) fn record_engines(dir: &mut ResultsDir, sweeps: &[StoredSweep]) {
    let signings = sweeps.iter().map(StoredSweep::bitmap_signings_among_counts);
    dir.set_bitmap_signings_among_counts(signings.fold(0, u64::saturating_add));
}

/// Brings `summary.csv` up to the directory's trials, and returns it.
pub(crate) fn refresh_summary(
    watch: Watch,
    dir: &mut ResultsDir,
    just_run: &[Summary],
) -> Result<Vec<Summary>> {
    let earlier = dir.read_table()?;
    let sweeps = StoredSweep::read_with_designs(&dir.path(""), &watch)?;
    let summaries = summarize(watch, &sweeps, earlier, just_run)?;
    if !sweeps.is_empty() {
        record_engines(dir, &sweeps);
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
    let summaries: Vec<Summary> =
        summaries.iter().filter(|row| row.is_modelled()).cloned().collect();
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
pub(crate) fn list_missing(watch: Watch, sweeps: &[StoredSweep], summaries: &[Summary]) {
    const MOST_LISTED: usize = 20;
    let whole = summaries.iter().filter(|row| row.trials_missing == 0);
    let whole: BTreeSet<_> =
        whole.filter_map(|row| row.parsed_workload().zip(row.filed_at())).collect();
    // A point's name has its design.
    let mut by_messages = BTreeMap::<_, Vec<_>>::new();
    for sweep in sweeps {
        let is_short = |at: &Missing| !whole.contains(&(sweep.workload().clone(), at.point()));
        let missing = by_messages.entry(sweep.workload().without_design()).or_default();
        missing.extend(sweep.missing().into_iter().filter(is_short));
    }
    for (workload, missing) in by_messages.into_iter().filter(|(_, missing)| !missing.is_empty()) {
        let count: u64 = missing.iter().map(|point| point.count).sum();
        let of = if workload.is_random() { String::new() } else { format!(" of {workload}") };
        watch.tell(
            NoteKind::Unfinished,
            if count == 1 {
                format!("1 trial{of} is missing, at this point:")
            } else {
                format!("{count} trials{of} are missing, at these points:")
            },
        );
        for point in missing.iter().take(MOST_LISTED) {
            watch.tell(NoteKind::Unfinished, format!("  {point}"));
        }
    }
}
