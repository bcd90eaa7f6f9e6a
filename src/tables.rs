//! Every kind of stored table, for what must be done to all of them.

use mumhors_analysis::{
    Alternative, AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, LifeRow,
    OccupancyRow, PowerCutSummary, Prediction, Security, SketchCheck, SolverCheck, Summary,
    SweptCheck, TailEstimate, Wanted,
};
use mumhors_sim::avr::Signing;
use mumhors_sim::store::{Record, ResultsDir, ResultsView, StoredTable};
use mumhors_sim::{LifeSample, Occupancy};
use serde_json::Value;

use crate::Result;
use crate::observer::Watch;

pub(crate) struct Table {
    pub(crate) file: &'static str,
    /// Fails if the table is there and cannot be read.
    check: fn(&ResultsView) -> Result<()>,
    /// Its rows as objects, in the order of their keys.
    pub(crate) rows: fn(&ResultsView) -> Result<Vec<Value>>,
    /// Adds the rows of other directories. Where two have the same point, the later one's row stays.
    pub(crate) merge: fn(Watch, &[ResultsView], &mut ResultsDir) -> Result<()>,
}

pub(crate) static TABLES: [Table; 21] = [
    table::<Summary>(),
    table::<Occupancy>(),
    table::<LifeSample>(),
    table::<LifeRow>(),
    table::<OccupancyRow>(),
    table::<SweptCheck>(),
    table::<Prediction>(),
    table::<TailEstimate>(),
    table::<SolverCheck>(),
    table::<Security>(),
    table::<AttackTrial>(),
    table::<Costs>(),
    table::<Alternative>(),
    table::<Choice>(),
    table::<ChannelSummary>(),
    table::<AvrSummary>(),
    table::<Signing>(),
    table::<PowerCutSummary>(),
    table::<SketchCheck>(),
    table::<Claim>(),
    table::<Wanted>(),
];

/// Fails unless the report's tables can be read, and those in `files`.
pub(crate) fn check_readable(dir: &ResultsView, files: &[&str]) -> Result<()> {
    // The report does not read these, and they can be long.
    let unread = [Signing::FILE, LifeRow::FILE, OccupancyRow::FILE];
    let is_needed = |table: &&Table| !unread.contains(&table.file) || files.contains(&table.file);
    TABLES.iter().filter(is_needed).try_for_each(|table| (table.check)(dir))
}

const fn table<T: Record>() -> Table {
    Table { file: T::FILE, check: check::<T>, rows: rows::<T>, merge: merge::<T> }
}

fn check<T: Record>(dir: &ResultsView) -> Result<()> {
    Ok(StoredTable::<T>::read(dir).map(drop)?)
}

fn rows<T: Record>(dir: &ResultsView) -> Result<Vec<Value>> {
    let mut rows = dir.read_table::<T>()?;
    rows.sort_by_cached_key(T::key);
    Ok(as_objects(&rows))
}

pub(crate) fn as_objects<T: Record>(rows: &[T]) -> Vec<Value> {
    rows.iter()
        .map(|row| serde_json::to_value(row).expect("a row has only numbers and text"))
        .collect()
}

fn merge<T: Record>(watch: Watch, inputs: &[ResultsView], dir: &mut ResultsDir) -> Result<()> {
    Ok(joined::<T>(watch, inputs, dir.view())?.write(dir)?)
}

/// The table of `first`, updated with that of each input in turn.
pub(crate) fn joined<T: Record>(
    watch: Watch,
    inputs: &[ResultsView],
    first: &ResultsView,
) -> Result<StoredTable<T>> {
    let mut table = StoredTable::read(first)?;
    for input in inputs {
        let (overwritten, path) = (table.update(StoredTable::read(input)?), input.path(T::FILE));
        // These tables are made again for the merged trials, so nothing is lost where the inputs differ.
        let is_remade = [Summary::FILE, LifeSample::FILE].contains(&T::FILE);
        let rows = if is_remade { 0 } else { overwritten.rows };
        for (count, what) in [
            (rows, "rows that had other results"),
            (overwritten.cells, "cells of your own columns"),
        ] {
            if count > 0 {
                watch.caution(format!("{} replaces {count} {what}", path.display()));
            }
        }
    }
    Ok(table)
}
