//! Security against the backlog, and the Pareto front.

use mumhors_analysis::{Choice, Security};

use super::pages::Pages;
use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::number::{grouped, rounded};

pub(crate) fn security(rows: &[Security]) -> Vec<Figure> {
    let pages = Pages {
        name: "security",
        title: "Security against the verifier's backlog",
        method: "Computed exactly: −log₂ of the chance that a message selects only known keys.",
        x: AxisKind::Log.labelled("backlog (signatures seen and not yet verified)"),
        y: AxisKind::FromZero.labelled("security (bits)"),
    };
    pages.draw(rows.iter().map(|s| (s.t, s.k, 0)), |(t, k, _), label, ink| {
        let marks = |bits: fn(&Security) -> f64| {
            rows.iter()
                .filter(move |s| (s.t, s.k) == (t, k))
                .map(move |s| Mark::at(s.backlog as f64, bits(s)))
        };
        let count = marks(|s| s.subset_bits).count();
        let classical = if count > 16 { Look::Line(Stroke::Solid) } else { Look::Joined };
        let quantum = if count > 1 { Look::Line(Stroke::Dashed) } else { Look::Crosses };
        vec![
            Series::new(label, ink, classical, marks(|s| s.subset_bits)),
            Series::new("with Grover", ink, quantum, marks(|s| s.subset_bits_quantum)),
            Series::new(
                "paper's bound",
                ink,
                Look::Horizontal(Stroke::Dotted),
                marks(|s| s.paper_bound_bits).take(1),
            ),
        ]
    })
}

pub(crate) fn front(choices: &[Choice]) -> Option<Figure> {
    const MOST_LINES: usize = 6;
    let pick = choices.iter().find(|choice| choice.recommended)?;
    let mark = |c: &Choice| Mark::at(c.ram_bytes, c.public_key_bytes as f64 / f64::from(1 << 20));
    // The keys of rt = 1 are so large that they would flatten the rest.
    let least_rt = pick.rt.min(2);
    let mut sorted: Vec<&Choice> = choices.iter().filter(|c| c.rt >= least_rt).collect();
    sorted.sort_by_key(|c| (c.t.ilog2().abs_diff(pick.t.ilog2()), c.t, c.rt));
    let mut lines: Vec<&[&Choice]> = sorted.chunk_by(|a, b| a.t == b.t).take(MOST_LINES).collect();
    lines.sort_by_key(|line| line[0].t);
    let line = |(n, line): (usize, &&[&Choice])| {
        let Choice { t, k, signature_bytes, energy_mj, .. } = *line[0];
        let label = format!("t = {t}, k = {k}: {signature_bytes} B, {} mJ", rounded(energy_mj));
        Series::new(label, Ink::Nth(n), Look::Joined, line.iter().map(|c| mark(c)))
    };
    let mut series: Vec<Series> = lines.iter().enumerate().map(line).collect();
    series.push(Series::new(
        format!("recommended, with rt = {}", pick.rt),
        Ink::Nth(6),
        Look::Crosses,
        [mark(pick)],
    ));
    Some(Figure {
        name: "pareto".into(),
        title: "The Pareto front".into(),
        subtitle: format!(
            "A key for {} messages; modelled. Each point is one rt, from {least_rt} up. The legend gives a signature's size and least energy.",
            grouped(pick.messages)
        ),
        body: Body::Chart(Chart {
            x: AxisKind::Log.labelled("signer's RAM (bytes)"),
            y: AxisKind::Log.labelled("public key (MiB)"),
            series,
        }),
    })
}
