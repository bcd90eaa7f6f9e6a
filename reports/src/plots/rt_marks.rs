//! Marks two values of `rt` on a curve: the one that the paper's solver gives, and the least that is safe.

use mumhors_analysis::{Prediction, predict};

use super::multiples::drawn;
use crate::figure::{Axis, Ink, Look, Mark, Series};
use crate::grid::Curve;
use crate::number::as_typed;

/// A mark stretches the axis by at most the swept range, or by so many rows. Beyond that it is drawn at the edge.
const LEAST_STRETCH: f64 = 12.0;
/// The most values that a caption lists. More would not be read.
const MOST_LISTED: usize = 7;

/// The marks for the solver's `rt` and for the least safe one. `height` gives a mark's y from the stored results, and
/// `modelled` where its `rt` has none.
pub(super) fn series(
    curve: &Curve,
    ink: Ink,
    height: impl Fn(u16) -> Option<f64>,
    modelled: fn(&Prediction) -> f64,
) -> [Series; 2] {
    let mark = |rt: Option<u16>| {
        let rt = rt?;
        Some(Mark::at(
            rt,
            height(rt).or_else(|| Some(modelled(&predict(curve.setting.point(rt)?))))?,
        ))
    };
    [
        Series::new("paper's solver", ink, Look::Frame, mark(curve.solvers_rt())),
        Series::new("least safe rt", ink, Look::Ring, mark(curve.least_safe_rt())),
    ]
}

/// The axis, with a limit on how far the marks stretch it.
pub(super) fn within_reach(axis: Axis, curves: &[&Curve]) -> Axis {
    let swept = || curves.iter().flat_map(|curve| curve.by_rt.keys()).map(|&rt| f64::from(rt));
    let (least, most) = (swept().fold(f64::MAX, f64::min), swept().fold(0.0, f64::max));
    axis.reaching(0.0..=most + (most - least).max(LEAST_STRETCH))
}

/// Sentences for a caption, with the values in the order of the legend.
pub(super) fn explanation(curves: &[&Curve]) -> String {
    let (shown, risk) =
        (drawn(curves, |curve| curve.setting), curves.first().map_or(0.0, |curve| curve.risk));
    let listed = |rt_of: fn(&Curve) -> Option<u16>| {
        let values =
            shown.iter().map(|curve| rt_of(curve).map_or("unknown".into(), |rt| rt.to_string()));
        if curves.len() <= MOST_LISTED {
            format!(" ({})", Vec::from_iter(values).join(", "))
        } else {
            String::new()
        }
    };
    format!(
        " A square marks the rt that the paper's solver gives{}, and a ring the least rt that signs every message at a risk of \
         {}{}. A mark at an rt that was not simulated is modelled.",
        listed(|curve| curve.solvers_rt()),
        as_typed(risk),
        listed(|curve| curve.least_safe_rt())
    )
}
