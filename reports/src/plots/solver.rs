//! The paper's solver, the rule and the least safe `rt`, against `t` or `k`.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use mumhors_analysis::SolverCheck;

use super::{K_AXIS, RT_AXIS, T_AXIS, left_out, spread};
use crate::figure::{Axis, AxisKind, Body, Chart, Figure, Ink, Look, Mark, Panel, Series, Stroke};
use crate::number::{as_typed, counted};
use crate::signable;

const MOST_PANELS: usize = 9;
/// The number of inputs that a point has besides the one along the axis.
const SETTINGS: usize = 4;
/// Up to this `rt`, whole numbers can be read off a linear axis.
const MOST_LINEAR: f64 = 45.0;

/// What a plot can show of a row.
struct Quantity {
    label: &'static str,
    look: Look,
    ink: usize,
    value: fn(&SolverCheck) -> Option<f64>,
}

const QUANTITIES: [Quantity; 6] = [
    Quantity {
        label: "least rt that signs every message",
        look: Look::Line(Stroke::Solid),
        ink: 0,
        value: |s| Some(s.rt_all_signed.into()),
    },
    Quantity {
        label: "the same, in simulated lives",
        look: Look::Points,
        ink: 0,
        value: |s| s.rt_all_signed_simulated.map(f64::from),
    },
    Quantity {
        label: "paper's solver, load t − k",
        look: Look::Line(Stroke::Dashed),
        ink: 1,
        value: |s| s.rt_load_t_minus_k,
    },
    Quantity {
        label: "closed-form rule for no loss",
        look: Look::Line(Stroke::Dotted),
        ink: 2,
        value: |s| Some(s.rt_rule_unrounded),
    },
    Quantity {
        label: "least rt with no loss, simulated",
        look: Look::Crosses,
        ink: 2,
        value: |s| s.rt_no_loss_simulated.map(f64::from),
    },
    Quantity {
        label: "least rt that loses no one-time key",
        look: Look::Line(Stroke::LongDashed),
        ink: 2,
        value: |s| Some(s.rt_no_loss.into()),
    },
];

/// What runs along the x axis.
#[derive(Clone, Copy, PartialEq)]
enum Along {
    T,
    /// `k`, which is used where all rows have the same `t`.
    K,
}

impl Along {
    fn x(self, row: &SolverCheck) -> u32 {
        if self == Self::T { row.t } else { row.k.into() }
    }

    fn axis(self) -> Axis {
        match self {
            Self::T => AxisKind::LogAtValues.labelled(T_AXIS),
            Self::K => AxisKind::Whole.labelled(K_AXIS),
        }
    }
}

/// The plot of the paper's solver beside the least `rt`. `rows` must rise in `t`, and then in `k`.
pub(crate) fn figure(rows: &[SolverCheck]) -> Option<Figure> {
    let (first, last) = (rows.first()?, rows.last()?);
    let along = if first.t == last.t && first.k != last.k { Along::K } else { Along::T };
    let (lines, by_all) = (lines(rows, along), shared(&Vec::from_iter(rows), along));
    let panel = |line: &[&SolverCheck]| {
        let series = |quantity: &Quantity| {
            let mark = |row: &&SolverCheck| Some(Mark::at(along.x(row), (quantity.value)(row)?));
            Series::new(
                quantity.label,
                Ink::Nth(quantity.ink),
                quantity.look,
                line.iter().filter_map(mark),
            )
        };
        Panel {
            title: shared(line, along)
                .into_iter()
                .filter(|it| !by_all.contains(it))
                .collect::<Vec<_>>()
                .join(", "),
            series: QUANTITIES.iter().map(series).collect(),
        }
    };
    let shown = spread(&lines.iter().map(Vec::as_slice).collect::<Vec<_>>(), MOST_PANELS);
    let panels: Vec<Panel> = shown.iter().copied().map(panel).collect();
    let drawn = shown.concat();

    let mut sentences = vec![by_all.join(", "), "For random messages".into()];
    if shown.iter().any(|line| shared(line, along).len() < SETTINGS) {
        sentences.push(
            "The points of a line differ in more than the axis shows; the table has each".into(),
        );
    }
    if drawn.iter().any(|row| row.rt_all_signed_simulated.is_some()) {
        sentences.push("Markers are simulated, and can lie under their line, since a few lives show no small risk".into());
    }
    sentences.retain(|sentence| !sentence.is_empty());
    let marks = panels.iter().flat_map(|panel| &panel.series).flat_map(|series| &series.marks);
    let is_linear = marks.map(|mark| mark.y).fold(0.0, f64::max) <= MOST_LINEAR;
    let y = if is_linear { AxisKind::Whole } else { AxisKind::Log }.labelled(RT_AXIS);
    Some(Figure {
        name: "solver".into(),
        title: "The paper's solver beside the rt that is needed".into(),
        subtitle: sentences.join(". ") + "." + &signable::caution(drawn.iter().map(|s| (s.t, s.k))),
        left_out: left_out(panels.len(), lines.len(), "panels"),
        caption: caption(&drawn),
        body: Body::Chart(Chart {
            x: along.axis(),
            y,
            panels,
            inks: Vec::new(),
            side_by_side: false,
        }),
    })
}

/// Rows that differ only along the axis. If no place on it comes twice, they are all one line.
fn lines(rows: &[SolverCheck], along: Along) -> Vec<Vec<&SolverCheck>> {
    if rows.windows(2).all(|pair| along.x(&pair[0]) != along.x(&pair[1])) {
        return vec![rows.iter().collect()];
    }
    // A key that is sized by its rows has other messages at each place.
    let by_rows = rows.iter().all(|row| row.rows == rows[0].rows);
    let mut lines = BTreeMap::<_, Vec<_>>::new();
    for row in rows {
        let (k, size) = ((along == Along::T).then_some(row.k), (!by_rows).then_some(row.messages));
        lines.entry((k, size, row.risk.to_bits(), row.alpha.to_bits())).or_default().push(row);
    }
    lines.into_values().collect()
}

/// The settings off the axis that all these rows share.
fn shared(rows: &[&SolverCheck], along: Along) -> Vec<String> {
    let words = |s: &SolverCheck| -> [String; SETTINGS] {
        [
            if along == Along::T { format!("k = {}", s.k) } else { format!("t = {}", s.t) },
            counted(s.messages, "message"),
            format!("risk {}", as_typed(s.risk)),
            format!("α = {}", s.alpha),
        ]
    };
    let is_shared = |own: &String| rows.iter().all(|other| words(other).contains(own));
    words(rows[0]).into_iter().filter(is_shared).collect()
}

/// The caption, which counts where the solver is too low, right and too high. Its line is not rounded up, so it can lie
/// under the least `rt` even where it is right.
fn caption(rows: &[&SolverCheck]) -> String {
    let count = |verdict| {
        let has_it =
            |s: &&&SolverCheck| s.rt_solver.is_some_and(|rt| rt.cmp(&s.rt_all_signed) == verdict);
        rows.iter().filter(has_it).count()
    };
    format!(
        "The paper's rt is the line of its solver, rounded up. Against the least rt that signs every message, it is too low \
         at {} of {}, right at {} and too high at {}.",
        count(Ordering::Less),
        counted(rows.len() as u64, "point"),
        count(Ordering::Equal),
        count(Ordering::Greater)
    )
}
