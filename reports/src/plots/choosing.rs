//! Security against the backlog, and the Pareto front.

use mumhors_analysis::{Choice, Security};

use super::left_out;
use super::multiples::Multiples;
use crate::chips::title;
use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::floors::is_any;
use crate::grid::CurveKey;
use crate::number::{counted, rounded};

pub(crate) fn security(rows: &[Security]) -> Option<Figure> {
    let multiples = Multiples {
        settings: 0,
        name: "security",
        title: "Security against the verifier's backlog",
        method: "Computed: log₂ of a classical forger's hashes. No forger beats a floor, if the verifier is our strict one; the paper's own has no floor. A chip's hash caps every floor at 128 bits. The sealed variant is unreviewed.",
        caption: "Every signature that a forger has seen, and the verifier has not yet used up, reveals \
            one-time keys that are still valid. So security falls as the verifier falls behind, unless rt = 1 \
            or resets limit those keys.",
        x: AxisKind::Log.labelled("backlog (signatures seen and not yet verified)"),
        y: AxisKind::FromZero.labelled("security (bits)"),
    };
    // "Any" has no place on the axis.
    let rows: Vec<Security> = rows.iter().filter(|s| !is_any(s.backlog)).cloned().collect();
    let shapes: Vec<&[Security]> = rows.chunk_by(|a, b| (a.t, a.k) == (b.t, b.k)).collect();
    multiples.draw(
        &shapes,
        |shape| CurveKey::of_any_size(shape[0].t, shape[0].k),
        |shape, ink| {
            // A directory may hold several deployments, and a line is of one.
            let use_of = |s: &'_ Security| {
                let names = [&s.verifier, &s.variant, &s.hash].map(String::clone);
                (s.messages, s.reset_every, names, s.history, s.rt)
            };
            let marks = |bits: fn(&Security) -> f64| -> Vec<Mark> {
                let same = shape.iter().filter(|s| use_of(s) == use_of(&shape[0]));
                same.map(|s| Mark::at(s.backlog as f64, bits(s))).collect()
            };
            let count = marks(|s| s.sealed_bits).len();
            let sealed = if count > 16 { Look::Line(Stroke::Solid) } else { Look::Joined };
            let published = if count > 1 {
                Look::Line(Stroke::Dashed)
            } else {
                Look::Horizontal(Stroke::Dashed)
            };
            let sealed_name = match shape[0].history {
                0 => "sealed: floor".into(),
                history => format!("sealed, with a history of {history}: floor"),
            };
            vec![
                Series::new(sealed_name, ink, sealed, marks(|s| s.sealed_bits)),
                Series::new(
                    "as published: floor",
                    ink,
                    Look::Crosses,
                    marks(|s| s.published_floor_bits),
                ),
                Series::new(
                    "as published: best known attack",
                    ink,
                    published,
                    marks(|s| s.published_bits),
                ),
                Series::new(
                    "paper's bound",
                    ink,
                    Look::Horizontal(Stroke::Dotted),
                    marks(|s| s.paper_bound_bits).into_iter().take(1),
                ),
            ]
        },
    )
}

pub(crate) fn front(choices: &[Choice]) -> Option<Figure> {
    const MOST_LINES: usize = 6;
    let pick = choices.iter().find(|choice| choice.recommended)?;
    let mark = |c: &Choice| Mark::at(c.ram_bytes, c.public_key_bytes as f64 / f64::from(1 << 20));
    // The public keys of rt = 1 are so large that they would flatten the rest.
    let least_rt = pick.rt.min(2);
    let mut sorted: Vec<&Choice> = choices.iter().filter(|c| c.rt >= least_rt).collect();
    sorted.sort_by_key(|c| (c.t.ilog2().abs_diff(pick.t.ilog2()), c.t, c.k, c.rt));
    let mut lines: Vec<&[&Choice]> = sorted.chunk_by(|a, b| (a.t, a.k) == (b.t, b.k)).collect();
    let left_out = left_out(MOST_LINES, lines.len(), "pairs of t and k");
    lines.truncate(MOST_LINES);
    lines.sort_by_key(|line| (line[0].t, line[0].k));
    let line = |(n, line): (usize, &&[&Choice])| {
        let Choice { t, k, packet_bytes, .. } = *line[0];
        let energy_mj = line.iter().map(|c| c.energy_mj).fold(f64::INFINITY, f64::min);
        let label = format!("t = {t}, k = {k}: {packet_bytes} B, {} mJ", rounded(energy_mj));
        Series::new(label, Ink::Nth(n), Look::Joined, line.iter().map(|c| mark(c)))
    };
    let mut series: Vec<Series> = lines.iter().enumerate().map(line).collect();
    series.push(Series::new(
        format!("recommended: t = {}, k = {}, rt = {}", pick.t, pick.k, pick.rt),
        Ink::Nth(6),
        Look::Crosses,
        [mark(pick)],
    ));
    Some(Figure {
        name: "pareto".into(),
        title: "The Pareto front".into(),
        subtitle: format!(
            "A key pair for {}; modelled. Each point is one rt, from {least_rt} up. The legend gives a packet's size, and the least energy on an {}.", counted(pick.messages, "message"),
            title(&pick.energy_chip)
        ),
left_out,
        caption: "The settings that meet the needs, and that no other beats in every cost. Along a line, each \
            further row takes RAM and loses fewer one-time keys."
            .into(),
        body: Body::Chart(Chart::single(
            AxisKind::Log.labelled("signer's RAM (bytes)"),
            AxisKind::Log.labelled("public key (MiB)"),
            series,
        )),
    })
}
