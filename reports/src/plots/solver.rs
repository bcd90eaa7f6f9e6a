//! The paper's solver, the rule and the least safe `rt`, against `t`.

use std::collections::BTreeMap;

use mumhors_analysis::SolverCheck;

use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::number::grouped;

/// One for each colour.
const MOST_LINES: usize = 6;

/// What a plot can show of a row.
struct Quantity {
    label: &'static str,
    look: Look,
    /// Where there is one line of settings, colour tells the quantities apart.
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
        label: "least rt that loses no key",
        look: Look::Line(Stroke::Solid),
        ink: 2,
        value: |s| Some(s.rt_no_loss.into()),
    },
];

/// `rows` rise in `t`.
pub(crate) fn figure(rows: &[SolverCheck]) -> Option<Figure> {
    let log_t = |row: &SolverCheck| row.t.max(1).ilog2();
    let (least, most) = (rows.iter().map(log_t).min()?, rows.iter().map(log_t).max()?);
    let lines = lines(rows);
    let is_single = lines.len() == 1;

    let mut series = Vec::new();
    for (number, line) in lines.iter().take(MOST_LINES).enumerate() {
        // With one colour for all of a line, a second solid stroke could not be told from the first.
        for (at, quantity) in QUANTITIES.iter().take(if is_single { 6 } else { 5 }).enumerate() {
            let mark =
                |row: &&SolverCheck| Some(Mark::at(log_t(row) - least, (quantity.value)(row)?));
            let mut marks: Vec<Mark> = line.iter().filter_map(mark).collect();
            if let ([only], Look::Line(_)) = (&marks[..], quantity.look) {
                marks = [-0.3, 0.3].map(|side| Mark::at(only.x + side, only.y)).into();
            }
            let label = match (is_single, at) {
                (false, 0) => format!("{}: least rt", settings(line[0], rows, false).join(", ")),
                _ => quantity.label.into(),
            };
            let ink = Ink::Nth(if is_single { quantity.ink } else { number });
            series.push(Series::new(label, ink, quantity.look, marks));
        }
    }

    let mut subtitle = format!("{}.", settings(&rows[0], rows, true).join(", "));
    subtitle += " Markers are found again by simulation.";
    if lines.len() > MOST_LINES {
        subtitle += &format!(" The first {MOST_LINES} of {} settings are plotted.", lines.len());
    }
    let names = (least..=most).map(|log_t| grouped(1u32 << log_t)).collect();
    Some(Figure {
        name: "solver".into(),
        title: "The paper's solver beside the rt that is needed".into(),
        subtitle: subtitle.trim_start_matches(['.', ' ']).into(),
        body: Body::Chart(Chart {
            x: AxisKind::Names(names).labelled("t (keys in a row)"),
            y: AxisKind::Log.labelled(super::RT_AXIS),
            series,
        }),
    })
}

/// Rows that differ only in `t`. If no `t` comes twice, they are all one line.
fn lines(rows: &[SolverCheck]) -> Vec<Vec<&SolverCheck>> {
    if rows.windows(2).all(|pair| pair[0].t != pair[1].t) {
        return vec![rows.iter().collect()];
    }
    // A key that is sized by its rows has other messages at each t.
    let by_rows = rows.iter().all(|row| row.rows == rows[0].rows);
    let mut lines = BTreeMap::<_, Vec<_>>::new();
    for row in rows {
        let size = if by_rows { 0 } else { row.messages };
        lines.entry((row.k, size, row.risk.to_bits(), row.alpha.to_bits())).or_default().push(row);
    }
    lines.into_values().collect()
}

const SETTINGS: [fn(&SolverCheck) -> String; 3] = [
    |s| format!("k = {}", s.k),
    |s| format!("{} messages", grouped(s.messages)),
    |s| format!("risk {:e}", s.risk),
];

/// Those of a row's settings that all rows share, or those that they do not.
fn settings(row: &SolverCheck, rows: &[SolverCheck], shared: bool) -> Vec<String> {
    let is_shared = |setting: fn(&SolverCheck) -> String| {
        rows.iter().all(|other| setting(other) == setting(row))
    };
    SETTINGS
        .into_iter()
        .filter(|&setting| is_shared(setting) == shared)
        .map(|setting| setting(row))
        .collect()
}
