//! The paper's solver, the rule and the least safe `rt`, against `t` or `k`.

use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::SolverCheck;

use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::number::{as_typed, grouped};

/// One for each colour.
const MOST_LINES: usize = 6;
/// Up to this `rt`, whole numbers can be read off a linear axis.
const MOST_LINEAR: f64 = 45.0;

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

/// What runs along the x axis.
#[derive(Clone, Copy, PartialEq)]
enum Along {
    T,
    /// Where there is one `t`.
    K,
}

impl Along {
    fn x(self, row: &SolverCheck) -> u32 {
        if self == Self::T { row.t } else { row.k.into() }
    }

    /// Every power of two for `t`, so that the spacing is true; for `k`, the values that there are.
    fn axis(self, rows: &[SolverCheck]) -> (Vec<u32>, &'static str) {
        let values: BTreeSet<u32> = rows.iter().map(|row| self.x(row)).collect();
        let is_spanned = |t: &u32| values.first() <= Some(t) && Some(t) <= values.last();
        match self {
            Self::T => {
                ((0..32).map(|log| 1 << log).filter(is_spanned).collect(), "t (keys in a row)")
            }
            Self::K => (values.into_iter().collect(), "k (keys in a signature)"),
        }
    }
}

/// `rows` rise in `t`, and then in `k`.
pub(crate) fn figure(rows: &[SolverCheck]) -> Option<Figure> {
    let (first, last) = (rows.first()?, rows.last()?);
    let along = if first.t == last.t && first.k != last.k { Along::K } else { Along::T };
    let ((places, label), lines) = (along.axis(rows), lines(rows, along));
    let marks = |line: &[&SolverCheck], quantity: &Quantity| {
        let mark = |row: &&SolverCheck| {
            let place = places.binary_search(&along.x(row)).ok()?;
            Some(Mark::at(place as f64, (quantity.value)(row)?))
        };
        match (&line.iter().filter_map(mark).collect::<Vec<_>>()[..], quantity.look) {
            ([only], Look::Line(_)) => {
                [-0.3, 0.3].map(|side| Mark::at(only.x + side, only.y)).into()
            }
            (all, _) => all.to_vec(),
        }
    };

    let mut series = Vec::new();
    if let [line] = &lines[..] {
        let of = |q: &Quantity| Series::new(q.label, Ink::Nth(q.ink), q.look, marks(line, q));
        series.extend(QUANTITIES.iter().map(of));
    } else {
        // Colour now tells the settings apart, and a second solid line could not be told from the first.
        for (number, line) in lines.iter().take(MOST_LINES).enumerate() {
            let [least, simulated, solver, rule, ..] = &QUANTITIES;
            let name = settings(line[0], rows, along, false).join(", ") + ": signs every message";
            for (label, q) in
                [(&*name, least), ("", simulated), (solver.label, solver), (rule.label, rule)]
            {
                series.push(Series::new(label, Ink::Nth(number), q.look, marks(line, q)));
            }
        }
    }

    let mut sentences = vec![settings(first, rows, along, true).join(", ")];
    sentences.push(
        "Markers are simulated; a few lives cannot show a small risk, so use the line".into(),
    );
    if lines.len() > MOST_LINES {
        sentences.push(format!("The first {MOST_LINES} of {} settings are plotted", lines.len()));
    }
    sentences.retain(|sentence| !sentence.is_empty());
    let highest =
        series.iter().flat_map(|series| &series.marks).map(|mark| mark.y).fold(0.0, f64::max);
    Some(Figure {
        name: "solver".into(),
        title: "The paper's solver beside the rt that is needed".into(),
        subtitle: sentences.join(". ") + ".",
        body: Body::Chart(Chart {
            x: AxisKind::Names(places.iter().map(|&place| grouped(place)).collect())
                .labelled(label),
            y: if highest <= MOST_LINEAR { AxisKind::Whole } else { AxisKind::Log }
                .labelled(super::RT_AXIS),
            series,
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

/// Those of a row's settings that all rows share, or those that they do not.
fn settings(row: &SolverCheck, rows: &[SolverCheck], along: Along, shared: bool) -> Vec<String> {
    let words = |s: &SolverCheck| {
        [
            if along == Along::T { format!("k = {}", s.k) } else { format!("t = {}", s.t) },
            format!("{} messages", grouped(s.messages)),
            format!("risk {}", as_typed(s.risk)),
            format!("α = {}", s.alpha),
        ]
    };
    let is_shared = |at: usize, own: &str| rows.iter().all(|other| words(other)[at] == own);
    let picked =
        words(row).into_iter().enumerate().filter(|(at, own)| is_shared(*at, own) == shared);
    picked.map(|(_, own)| own).collect()
}
