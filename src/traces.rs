//! The tables `trials`, `life` and `occupancy`, across all of a directory's designs and workloads.

use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::{LifeRow, OccupancyRow, TrialRow};
use mumhors_reports::Selection;
use mumhors_scheme::Params;
use mumhors_sim::store::{Record, ResultsDir, ResultsView, StoredSweep};
use mumhors_sim::{
    LifeSample, Lives, Moment, Occupancy, RowMoment, Simulator, Workload, map_in_parallel,
};

use crate::Result;
use crate::error::require;
use crate::observer::Watch;

pub(crate) const FILES: [&str; 2] = [LifeRow::FILE, OccupancyRow::FILE];
/// The most settings of a sweep that all have a life traced. Each takes one more life, so a larger sweep has only one
/// setting of each curve traced.
const SMALL_SWEEP: usize = 64;
/// The most settings that a directory's `life` and `occupancy` follow.
const MOST_LIVES: usize = 256;
const MOST_OCCUPANCIES: usize = 16;
/// The most rows of the table of trials. It is held in memory, as the files of trials never are.
const MOST_TRIALS: u64 = 1_000_000;

/// One setting of a sweep.
pub(crate) type Swept<'a> = (&'a Workload, Params, Simulator);

/// Follows trial 0 at some of the settings, unless the directory has that already.
pub(crate) fn store(
    watch: Watch,
    dir: &mut ResultsDir,
    mut all: Vec<Swept>,
    threads: usize,
) -> Result<()> {
    all.sort_by_key(|&(workload, it, _)| (workload, it.t(), it.k(), it.rt(), it.rows()));
    all.dedup_by_key(|&mut (workload, params, _)| (workload, params));
    let curves = all.chunk_by(|a, b| (a.0, a.1.t(), a.1.k()) == (b.0, b.1.t(), b.1.k()));
    let middles: Vec<Swept> =
        curves.map(|curve| curve[curve.len() / 2]).take(SMALL_SWEEP).collect();

    let of_life = Tracing { watch, threads, most: MOST_LIVES, row: LifeRow::new };
    let blank = Moment { signed: 0, keys_lost: 0, rows_taken: 1 };
    of_life.store(dir, if all.len() <= SMALL_SWEEP { &all } else { &middles }, blank, |lives| {
        lives.trace_life()
    })?;
    let of_rows = Tracing { watch, threads, most: MOST_OCCUPANCIES, row: OccupancyRow::new };
    let blank = RowMoment { signed: 0, row: None, live_keys: 0, evicted: false };
    of_rows.store(dir, &middles, blank, |lives| lives.trace_rows())
}

struct Tracing<'a, Sample, Row> {
    watch: Watch<'a>,
    threads: usize,
    most: usize,
    row: fn(&Workload, Params, Sample) -> Row,
}

impl<Sample: Copy + Send, Row: Record + Send> Tracing<'_, Sample, Row> {
    /// Traces the `wanted` settings that the table lacks, and stores them. `blank` is any sample, used only to get a
    /// setting's key.
    fn store(
        self,
        dir: &mut ResultsDir,
        wanted: &[Swept],
        blank: Sample,
        trace: fn(&Lives) -> mumhors_sim::Result<Vec<Sample>>,
    ) -> Result<()> {
        let Self { watch, threads, most, row } = self;
        let stored: BTreeSet<_> = dir.read_table::<Row>()?.iter().map(Row::key).collect();
        let is_new = |&&(workload, params, _): &&Swept| {
            !stored.contains(&row(workload, params, blank).key())
        };
        let new: Vec<Swept> =
            wanted.iter().filter(is_new).take(most.saturating_sub(stored.len())).copied().collect();
        let traced = map_in_parallel(
            threads,
            &new,
            &watch.stage("tracing"),
            |&(workload, params, simulator)| {
                let samples = trace(&simulator.lives(params, workload)?)?;
                mumhors_sim::Result::Ok(Vec::from_iter(
                    samples.into_iter().map(|sample| row(workload, params, sample)),
                ))
            },
        )?;
        let rows = traced.into_iter().collect::<mumhors_sim::Result<Vec<_>>>()?.concat();
        if !rows.is_empty() {
            dir.update_table(&rows)?;
        }
        Ok(())
    }
}

pub(crate) fn life(dir: &ResultsView) -> Result<Vec<LifeRow>> {
    let plotted = dir.read_table::<LifeSample>()?.into_iter().filter_map(LifeRow::of_published);
    Ok(along_with(dir.read_table()?, plotted))
}

pub(crate) fn occupancy(dir: &ResultsView) -> Result<Vec<OccupancyRow>> {
    let plotted = dir.read_table::<Occupancy>()?.into_iter().filter_map(OccupancyRow::of_published);
    Ok(along_with(dir.read_table()?, plotted))
}

/// `rows` joined with the `plotted` ones, which win where both have a setting. The plots have files of their own, which
/// are all that an older directory has.
fn along_with<Row: Record>(rows: Vec<Row>, plotted: impl Iterator<Item = Row>) -> Vec<Row> {
    let by_setting = |rows: &mut dyn Iterator<Item = Row>| {
        let mut groups = BTreeMap::<_, Vec<Row>>::new();
        rows.for_each(|row| groups.entry(row.key()).or_default().push(row));
        groups
    };
    let mut all = by_setting(&mut rows.into_iter());
    all.extend(by_setting(&mut { plotted }));
    all.into_values().flatten().collect()
}

/// A row for each stored trial that is selected. If the `selection` keeps none, it gives one trial of each setting,
/// from which the refusal names what there is.
pub(crate) fn trials(sweeps: &[StoredSweep], selection: &Selection) -> Result<Vec<TrialRow>> {
    let mut settings = Vec::new();
    for sweep in sweeps {
        let counts: BTreeMap<_, _> =
            sweep.tallies().iter().map(|(it, _)| (it.point.params, it.trials)).collect();
        settings.extend(counts.into_iter().map(|(params, trials)| (sweep, params, trials)));
    }
    let mut selected = settings.clone();
    selected.retain(|&(sweep, params, _)| {
        selection.keeps(sweep.workload().window(params), params.k(), params.rt())
    });
    let count: u64 = selected.iter().map(|&(.., trials)| trials).sum();
    require!(
        count <= MOST_TRIALS,
        format!(
            "that is {count} trials, and this table holds at most {MOST_TRIALS}; select some by t, k or rt, or read the files trials*.csv"
        )
    );
    let (settings, most_each) =
        if selected.is_empty() { (settings, 1) } else { (selected, usize::MAX) };
    let mut rows = Vec::new();
    for (sweep, params, _) in settings {
        for life in sweep.lives_at(params).take(most_each) {
            rows.push(TrialRow::new(sweep.workload(), params, sweep.seed(), life?));
        }
    }
    Ok(rows)
}
