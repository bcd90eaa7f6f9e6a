//! Keys lost, and the chance of any loss, against `rt`.

use mumhors_analysis::{PAPER_ALPHA, Prediction, Summary, TailEstimate, solve};
use mumhors_scheme::Params;

use super::RT_AXIS;
use super::pages::Pages;
use crate::figure::{AxisKind, Figure, Ink, Look, Mark, Series, Stroke};
use crate::study::{OnGrid, Setting, Study, along_rt};

/// The model is drawn down to this far below all that was simulated.
const MODEL_REACH: f64 = 1e-7;
const LEAST_MODELLED: f64 = 1e-40;

pub(crate) fn keys_lost(study: &Study) -> Vec<Figure> {
    let pages = Pages {
        name: "key-loss",
        title: "Keys lost against rt",
        method: method(study.sweep.is_empty()),
        x: AxisKind::Whole.labelled(RT_AXIS),
        y: AxisKind::Log.labelled("keys lost in one key's life"),
    };
    let settings =
        study.sweep.iter().map(OnGrid::setting).chain(study.model.iter().map(OnGrid::setting));
    pages.draw(settings, |setting, label, ink| {
        let lost = |s: &Summary| (s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi);
        let mut series = measured(along_rt(&study.sweep, setting), lost, label, ink, Look::Points);
        series.push(modelled(study, setting, |m| m.keys_lost_mean, &series, label, ink));
        series.extend(thresholds(setting, ink));
        series
    })
}

pub(crate) fn risk(study: &Study) -> Vec<Figure> {
    let pages = Pages {
        name: "loss-risk",
        title: "The chance of losing any key, against rt",
        method: method(study.sweep.is_empty() && study.tail.is_empty()),
        x: AxisKind::Whole.labelled(RT_AXIS),
        y: AxisKind::Log.labelled("p_loss, in one key's life"),
    };
    let simulated =
        study.sweep.iter().map(OnGrid::setting).chain(study.tail.iter().map(OnGrid::setting));
    pages.draw(simulated.chain(study.model.iter().map(OnGrid::setting)), |setting, label, ink| {
        let (sweep, tail) = (along_rt(&study.sweep, setting), along_rt(&study.tail, setting));
        let tail_label = if sweep.is_empty() { label } else { "rare-event estimate" };
        let mut series =
            measured(sweep, |s| (s.p_loss, s.p_loss_lo, s.p_loss_hi), label, ink, Look::Points);
        let estimate = |s: &TailEstimate| (s.p_loss, s.p_loss_lo, s.p_loss_hi);
        series.extend(measured(tail, estimate, tail_label, ink, Look::Crosses));
        series.push(modelled(study, setting, |m| m.p_loss, &series, label, ink));
        series.extend(thresholds(setting, ink));
        series
    })
}

fn method(is_modelled_only: bool) -> &'static str {
    if is_modelled_only { "Modelled." } else { "Points are simulated, with 95% intervals." }
}

/// Estimates with their intervals, and upper bounds where nothing was seen.
fn measured<T: OnGrid>(
    rows: Vec<&T>,
    estimate: impl Fn(&T) -> (f64, f64, f64),
    label: &str,
    ink: Ink,
    look: Look,
) -> Vec<Series> {
    let (mut seen, mut unseen) = (Vec::new(), Vec::new());
    for row in rows {
        match estimate(row) {
            (0.0, _, hi) => unseen.push(Mark::at(row.rt(), hi)),
            (value, lo, hi) => seen.push(Mark::at(row.rt(), value).between(lo, hi)),
        }
    }
    let bound = "none seen: upper bound";
    let bound = if seen.is_empty() { format!("{label}, {bound}") } else { bound.into() };
    vec![Series::new(label, ink, look, seen), Series::new(bound, ink, Look::UpperBounds, unseen)]
}

fn modelled(
    study: &Study,
    setting: Setting,
    value: fn(&Prediction) -> f64,
    beside: &[Series],
    label: &str,
    ink: Ink,
) -> Series {
    let lowest = beside.iter().flat_map(|series| &series.marks).map(|mark| mark.y).reduce(f64::min);
    let marks = along_rt(&study.model, setting).into_iter().map(|m| Mark::at(m.rt, value(m)));
    match lowest {
        Some(lowest) => Series::new(
            "model",
            ink,
            Look::Line(Stroke::Solid),
            marks.filter(|mark| mark.y >= MODEL_REACH * lowest),
        ),
        None => Series::new(
            format!("{label}, model"),
            ink,
            Look::Joined,
            marks.filter(|mark| mark.y >= LEAST_MODELLED),
        ),
    }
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
