//! The share of one-time keys that end up in signatures.

use std::collections::BTreeSet;

use mumhors_analysis::Summary;

use super::RT_AXIS;
use super::pages::Pages;
use crate::figure::{Axis, AxisKind, Body, Cell, Figure, HeatMap, Look, Mark, Series, Stroke};
use crate::number::{grouped, percent};
use crate::study::{OnGrid, along_rt};

const MOST_HEAT_MAPS: usize = 4;
/// The colour scale runs from 0% to this many nines.
const NINES: i32 = 5;

pub(crate) fn against_rt(sweep: &[Summary]) -> Vec<Figure> {
    let x = AxisKind::Whole.labelled(RT_AXIS);
    lines(sweep, "utilization", "Key utilization against rt", x, |s| s.rt.into())
}

pub(crate) fn against_bytes(sweep: &[Summary]) -> Vec<Figure> {
    let x = AxisKind::Log.labelled("bitmap size (bytes, by the paper's formula)");
    lines(sweep, "utilization-memory", "Key utilization against memory", x, |s| {
        s.bitmap_bytes.into()
    })
}

fn lines(
    sweep: &[Summary],
    name: &str,
    title: &str,
    x: Axis,
    x_of: fn(&Summary) -> f64,
) -> Vec<Figure> {
    let y = AxisKind::FromZero.labelled("keys used in signatures (%)");
    let pages = Pages { name, title, method: "Simulated means.", x, y };
    pages.draw(sweep.iter().map(OnGrid::setting), |setting @ (t, k, _), label, ink| {
        let marks =
            along_rt(sweep, setting).into_iter().map(|s| Mark::at(x_of(s), 100.0 * s.utilization));
        let hors = Mark::at(0, 100.0 * f64::from(k) / f64::from(t));
        vec![
            Series::new(label, ink, Look::Joined, marks),
            Series::new("plain HORS, k/t", ink, Look::Horizontal(Stroke::Dashed), [hors]),
        ]
    })
}

/// A t × k map for a few evenly spread values of `rt`, where the grid has both dimensions.
pub(crate) fn heat_maps(sweep: &[Summary]) -> Vec<Figure> {
    let mut slices = std::collections::BTreeMap::<_, Vec<&Summary>>::new();
    // With --rows the messages differ from cell to cell, and the rows do not.
    let same_rows = sweep.iter().all(|s| s.rows == sweep[0].rows);
    for s in sweep {
        slices.entry((s.rt, if same_rows { 0 } else { s.messages })).or_default().push(s);
    }
    let is_grid = |rows: &&Vec<&Summary>| {
        rows.iter().any(|s| s.t != rows[0].t) && rows.iter().any(|s| s.k != rows[0].k)
    };
    let mut grids: Vec<&Vec<&Summary>> = slices.values().filter(is_grid).collect();
    grids.dedup_by_key(|rows| rows[0].rt);
    let count = grids.len().min(MOST_HEAT_MAPS);
    let spread = |n: usize| n * (grids.len() - 1) / (count - 1).max(1);
    (0..count).map(|n| heat_map(grids[spread(n)], same_rows)).collect()
}

fn heat_map(rows: &[&Summary], same_rows: bool) -> Figure {
    let values = |pick: fn(&Summary) -> u32| -> Vec<u32> {
        rows.iter().map(|s| pick(s)).collect::<BTreeSet<_>>().into_iter().collect()
    };
    let (ts, ks) = (values(|s| s.t), values(|s| s.k.into()));
    let axis = |values: &[u32], label| {
        AxisKind::Names(values.iter().map(u32::to_string).collect()).labelled(label)
    };
    let cells = rows.iter().map(|s| Cell {
        x: ks.partition_point(|&k| k < s.k.into()),
        y: ts.partition_point(|&t| t < s.t),
        shade: -(1.0 - s.utilization).log10() / f64::from(NINES),
        text: percent(s.utilization),
    });
    let tick = |nines: i32| {
        let decimals = (nines - 2).max(0) as usize;
        (
            f64::from(nines) / f64::from(NINES),
            format!("{:.decimals$}%", 100.0 - 10f64.powi(2 - nines)),
        )
    };
    let size = match same_rows {
        true => format!("of {} rows", grouped(rows[0].rows)),
        false => format!("for {} messages", grouped(rows[0].messages)),
    };
    Figure {
        name: format!("heat-map-rt{}", rows[0].rt),
        title: format!("Key utilization over t and k, at rt = {}", rows[0].rt),
        subtitle: format!("A key {size}. Simulated means; blank cells were not run."),
        body: Body::HeatMap(HeatMap {
            x: axis(&ks, "k (keys in a signature)"),
            y: axis(&ts, "t (keys in a row)"),
            cells: cells.collect(),
            key: "keys used in signatures".into(),
            key_ticks: (0..=NINES).map(tick).collect(),
        }),
    }
}
