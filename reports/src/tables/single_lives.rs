//! Trials one by one, and the samples of single lives.

use mumhors_analysis::{LifeRow, OccupancyRow, TrialRow};

use crate::number::{grouped, percent};
use crate::table::{Builder, Table, Tabular};

/// The columns that tell the settings apart. The three kinds of row have the same fields for those.
macro_rules! with_setting {
    ($rows:expr) => {
        Builder::new($rows)
            .text("workload", |s| &s.workload)
            .text("variant", |s| s.variant.clone().unwrap_or_default())
            .number("t", |s| s.t)
            .number("k", |s| s.k)
            .number("row keys", |s| s.row_keys)
            .text("evict", |s| &s.evict)
            .number("rows", |s| grouped(s.rows))
            .number("rt", |s| s.rt)
    };
}

impl Tabular for TrialRow {
    fn table(rows: &[Self]) -> Table {
        with_setting!(rows)
            .number("trial", |s| s.trial)
            .number("signed", |s| grouped(s.signed))
            .number("keys lost", |s| grouped(s.keys_lost))
            .number("rows evicted", |s| grouped(s.rows_evicted))
            .number("keys stranded", |s| grouped(s.keys_stranded))
            .note("Each line is one simulated life of a key pair.")
    }
}

impl Tabular for LifeRow {
    fn table(rows: &[Self]) -> Table {
        with_setting!(rows)
            .number("signed", |s| grouped(s.signed))
            .number("keys lost", |s| grouped(s.keys_lost))
            .number("utilization", |s| percent(s.utilization))
            .note("Each line is a moment of the first simulated life at its setting.")
    }
}

impl Tabular for OccupancyRow {
    fn table(rows: &[Self]) -> Table {
        with_setting!(rows)
            .number("signed", |s| grouped(s.signed))
            .number("row", |s| s.row.map(grouped).unwrap_or_default())
            .number("live keys", |s| grouped(s.live_keys))
            .text("evicted", |s| if s.evicted { "yes" } else { "" })
            .note("Each line is one row of the bitmap, at a moment near the start of the first simulated life at its setting.")
    }
}
