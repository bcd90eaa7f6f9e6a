//! What `sweep`, `merge` and `report` make of a directory's trials.

use anyhow::Result;
use mumhors_analysis::{Prediction, Summary, predict};
use mumhors_scheme::Params;
use mumhors_sim::store::{Record, ResultsDir, StoredSweep, TRIALS};
use mumhors_sim::{Occupancy, Point, Simulator, map_in_parallel};

use crate::ui::Ui;

pub(crate) const SWEEP_FILES: &[&str] = &[TRIALS, Summary::FILE, Occupancy::FILE, Prediction::FILE];
/// A point takes the model some 10 ms. In a larger sweep, only those that are plotted get it.
const MOST_MODELLED: usize = 512;

pub(crate) fn summarize(sweep: &StoredSweep) -> Vec<Summary> {
    sweep.tallies().iter().map(|tally| Summary::new(sweep.engine(), sweep.seed(), tally)).collect()
}

/// Stores the summary of all a directory's trials, with the model and one life's occupancy.
pub(crate) fn store_sweep(
    ui: &Ui,
    dir: &mut ResultsDir,
    summaries: &[Summary],
    threads: usize,
) -> Result<()> {
    let point = |s: &Summary| {
        let params = Params::new(s.t.into(), s.k.into(), s.rt.into(), s.rows.into())?;
        anyhow::Ok(Point { params, messages: s.messages })
    };
    let points = summaries.iter().map(point).collect::<Result<Vec<_>>>()?;
    dir.write_table(summaries)?;
    // With one row, none drains.
    let (half, all) = (points.len() / 2, points.len());
    let middle = (half..all).find(|&at| points[at].params.rt() > 1).unwrap_or(half);
    let Some(typical) = summaries.get(middle) else { return Ok(()) };
    dir.write_table(
        &Simulator::new(typical.engine, typical.seed).occupancy(points[middle].params),
    )?;
    let modelled = match points.len() <= MOST_MODELLED {
        true => points,
        false => {
            mumhors_reports::plotted(summaries).into_iter().map(point).collect::<Result<_>>()?
        }
    };
    let model =
        map_in_parallel(threads, &modelled, &ui.progress("modelling"), |&point| predict(point))?;
    Ok(dir.update_table(&model)?)
}

pub(crate) fn list_missing(ui: &Ui, sweep: &StoredSweep) {
    const MOST_LISTED: usize = 20;
    let missing = sweep.missing();
    if !missing.is_empty() {
        let count: u64 = missing.iter().map(|point| point.count).sum();
        ui.note(format_args!("{count} trials are missing at {} points; run their shards, or the whole sweep on this directory", missing.len()));
        missing.iter().take(MOST_LISTED).for_each(|point| ui.note(format_args!("  {point}")));
    }
}
