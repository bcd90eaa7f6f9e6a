//! Keys lost against `rt`.

use mumhors_analysis::{PAPER_ALPHA, Summary, solve};
use mumhors_scheme::Params;

use super::RT_AXIS;
use super::pages::{OnGrid, Pages, Setting, along_rt};
use crate::figure::{AxisKind, Figure, Ink, Look, Mark, Series, Stroke};
use crate::study::Study;

pub(super) fn keys_lost(study: &Study) -> Vec<Figure> {
    let pages = Pages {
        name: "key-loss",
        title: "Keys lost against rt",
        method: "Points are simulated means with 95% intervals.",
        x: AxisKind::Whole.labelled(RT_AXIS),
        y: AxisKind::Log.labelled("keys lost in one key's life"),
    };
    pages.draw(study.sweep.iter().map(OnGrid::setting), |setting, label, ink| {
        let rows = along_rt(&study.sweep, setting);
        let lost = |s: &Summary| (s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi);
        let mut series = measured(&rows, lost, label, ink);
        series.extend(thresholds(setting, ink));
        series
    })
}

/// Estimates with their intervals, and upper bounds where nothing was seen.
fn measured(
    rows: &[&Summary],
    estimate: impl Fn(&Summary) -> (f64, f64, f64),
    label: &str,
    ink: Ink,
) -> Vec<Series> {
    let (mut seen, mut unseen) = (Vec::new(), Vec::new());
    for row in rows {
        match estimate(row) {
            (0.0, _, hi) => unseen.push(Mark::at(row.rt, hi)),
            (value, lo, hi) => seen.push(Mark::at(row.rt, value).between(lo, hi)),
        }
    }
    let bound = "none seen: upper bound";
    let bound = if seen.is_empty() { format!("{label}, {bound}") } else { bound.into() };
    vec![
        Series::new(label, ink, Look::Points, seen),
        Series::new(bound, ink, Look::UpperBounds, unseen),
    ]
}

fn thresholds((t, k, _): Setting, ink: Ink) -> Vec<Series> {
    let Ok(params) = Params::new(t.into(), k.into(), 1, 1) else { return Vec::new() };
    let solved = solve(params, PAPER_ALPHA);
    let line = |label, stroke, root: Option<f64>| {
        Series::new(label, ink, Look::Vertical(stroke), root.map(|rt| Mark::at(rt, 0)))
    };
    vec![
        line("paper's solver, load t − k", Stroke::Dashed, solved.rt_load_t_minus_k),
        line("paper's solver, load t", Stroke::Dotted, solved.rt_load_t),
    ]
}
