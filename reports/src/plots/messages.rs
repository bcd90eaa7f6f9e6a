//! The least `rt` against the number of messages.

use std::collections::BTreeMap;

use super::multiples::{Multiples, drawn};
use super::{RT_AXIS, span};
use crate::figure::{AxisKind, Figure, Look, Mark, Series, Stroke};
use crate::grid::{Curve, CurveKey, Goal, Grid, Size};
use crate::number::as_typed;

/// The curves of one `t` and `k`, by rising messages.
type Sizes<'a> = Vec<(u64, &'a Curve<'a>)>;

/// The plot of the least `rt` against the messages. `None` unless some `t` and `k` were run for two numbers of
/// messages.
pub(crate) fn figure(grid: &Grid) -> Option<Figure> {
    let mut shapes = BTreeMap::<CurveKey, Sizes>::new();
    for curve in &grid.curves {
        if let CurveKey { t, k, size: Some(Size::Messages(messages)) } = curve.setting {
            shapes.entry(CurveKey::of_any_size(t, k)).or_default().push((messages, curve));
        }
    }
    shapes.retain(|_, sizes| sizes.len() > 1);
    let shapes = Vec::from_iter(shapes);
    let multiples = Multiples {
        settings: 0,
        name: "messages",
        title: "The least rt, against the number of messages",
        method: &format!(
            "For random messages and no spare rows, at a risk of {}. Modelled, or simulated where the model is rough.",
            as_typed(grid.risk)
        ),
        caption: &caption(&drawn(&shapes, |&(shape, _)| shape)),
        x: AxisKind::LogAtValues.labelled("messages to be signed"),
        y: AxisKind::Whole.labelled(RT_AXIS),
    };
    multiples.draw(
        &shapes,
        |&(shape, _)| shape,
        |(_, sizes), ink| {
            let marks = |goal| marks(sizes, goal);
            vec![
                Series::new("signs every message", ink, Look::Joined, marks(Goal::SignAll)),
                Series::new(
                    "loses no one-time key",
                    ink,
                    Look::Line(Stroke::Dashed),
                    marks(Goal::LoseNone),
                ),
            ]
        },
    )
}

fn marks(sizes: &Sizes, goal: Goal) -> Vec<Mark> {
    let mark = |&(messages, curve): &(u64, &Curve)| {
        Some(Mark::at(messages as f64, curve.least(goal).filter(|it| it.is_sure())?.exact()?))
    };
    sizes.iter().filter_map(mark).collect()
}

fn caption(shapes: &[&(CurveKey, Sizes)]) -> String {
    let rise = |(_, sizes): &&(CurveKey, Sizes)| match marks(sizes, Goal::LoseNone)[..] {
        [first, .., last] => Some(last.y - first.y),
        _ => None,
    };
    let rise = span(shapes.iter().filter_map(rise), |rows| rows.to_string()).map(|rows| {
        format!(" From a line's first point to its last, the rt that loses no one-time key rises by {rows}.")
    });
    let has_gap = shapes.iter().any(|(_, sizes)| {
        [Goal::SignAll, Goal::LoseNone].iter().any(|&goal| marks(sizes, goal).len() < sizes.len())
    });
    let gaps = has_gap.then_some(" A point is missing where the evidence does not settle it.");
    format!(
        "The rows that the bitmap needs, for each size of key pair.{} The rt that signs every message also depends \
         on how many one-time keys the last row leaves to spare.{}",
        rise.unwrap_or_default(),
        gaps.unwrap_or_default()
    )
}
