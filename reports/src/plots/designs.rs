//! Keys lost against the bitmap's size, for each design.

use std::collections::BTreeSet;

use mumhors_analysis::Summary;
use mumhors_sim::design::Design;

use super::left_out;
use crate::designs::{Contest, name};
use crate::figure::{AxisKind, Body, Chart, Figure, INKS, Ink, Look, Mark, Panel, Series, Stroke};

const MOST_PANELS: usize = 4;

pub(crate) fn figure(contests: &[Contest]) -> Option<Figure> {
    let shown = contests.first().map(|_| &contests[..contests.len().min(MOST_PANELS)])?;
    let mut curves: Vec<&Vec<&Summary>> = shown.iter().flat_map(|it| &it.designs).collect();
    // If inks run short, the published bitmap and the designs that get furthest with the least keep theirs.
    let merit = |rows: &[&Summary]| {
        let first_to_sign_all = rows.iter().find(|row| row.p_short == 0.0);
        (!rows[0].is_published(), first_to_sign_all.map_or(u32::MAX, |row| row.bitmap_bytes))
    };
    curves.sort_by_key(|rows| merit(rows));
    let mut seen = BTreeSet::new();
    let mut names: Vec<String> = curves.iter().map(|rows| name(rows[0])).collect();
    names.retain(|name| seen.insert(name.clone()));
    let designs_left_out = left_out(INKS, names.len(), "designs");
    names.truncate(INKS);

    let panel = |contest: &Contest| {
        let limit = Mark::at(Design::least_lossless_bytes(contest.any().t), 1);
        let label = "the limit with no loss, 2.37·t bits";
        let limit = Series::new(label, Ink::Neutral, Look::Vertical(Stroke::Dashed), [limit]);
        // It is derived for random messages.
        let mut series = Vec::from_iter((contest.any().workload == "random").then_some(limit));
        for (number, wanted) in names.iter().enumerate() {
            let rows = contest.designs.iter().filter(|rows| name(rows[0]) == *wanted);
            series.extend(rows.flat_map(|rows| simulated(rows, wanted, Ink::Nth(number))));
        }
        Panel { title: contest.setting(), series }
    };
    let panels: Vec<Panel> = shown.iter().map(panel).collect();
    let setting =
        if let [only] = &panels[..] { format!("{}. ", only.title) } else { String::new() };
    Some(Figure {
        name: "designs".into(),
        title: "One-time keys lost by other bitmaps".into(),
        subtitle: format!(
            "{setting}Points are simulated means over {}, with 95% intervals.{}{designs_left_out}",
            super::lives(curves.iter().copied().flatten().copied()),
            left_out(shown.len(), contests.len(), "settings"),
        ),
        caption: "Each curve is one size of row and one rule that makes room, and rt rises along it. No signer implements any but the published one. The bytes are packed bits, by the paper's formula; a signer's RAM can rank the designs otherwise.".into(),
        body: Body::Chart(Chart {
            x: AxisKind::FromZero.labelled("bitmap as packed bits (bytes)"),
            y: AxisKind::Log.labelled("one-time keys lost"),
            panels,
            inks: Vec::new(),
            side_by_side: false,
        }),
    })
}

/// The points with any loss, and a bound at the first point beyond them.
fn simulated(rows: &[&Summary], name: &str, ink: Ink) -> [Series; 2] {
    let is_lossy = |row: &Summary| row.keys_lost_mean > 0.0;
    let mean = |s: &&Summary| {
        Mark::at(s.bitmap_bytes, s.keys_lost_mean).between(s.keys_lost_lo, s.keys_lost_hi)
    };
    let means: Vec<Mark> = rows.iter().filter(|row| is_lossy(row)).map(mean).collect();
    let beyond = rows.iter().rposition(|row| is_lossy(row)).map_or(0, |last| last + 1);
    let bound = rows.get(beyond).map(|s| Mark::at(s.bitmap_bytes, s.keys_lost_hi));
    let bound_label = if means.is_empty() {
        format!("{name}: none lost")
    } else {
        "none lost: upper bound".into()
    };
    [
        Series::new(name, ink, Look::Joined, means),
        Series::new(bound_label, ink, Look::UpperBounds, bound),
    ]
}
