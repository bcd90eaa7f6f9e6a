//! The public key and the keys lost, against each design's size.

use std::collections::BTreeSet;

use mumhors_analysis::Summary;
use mumhors_sim::design::Design;

use super::left_out;
use crate::designs::{Contest, RISK_ASSUMES, lossless_public_key};
use crate::figure::{AxisKind, Body, Chart, Figure, INKS, Ink, Look, Mark, Panel, Series, Stroke};

const MOST_PANELS: usize = 4;
/// Where the axis of the added public key ends, in percent. Nobody would pay more.
const MOST_PERCENT_ADDED: f64 = 300.0;

/// What both plots show.
struct Shown<'a> {
    contests: &'a [Contest<'a>],
    /// The designs, in the order of their inks.
    names: Vec<String>,
    lives: String,
    left_out: String,
}

impl<'a> Shown<'a> {
    fn new(all: &'a [Contest<'a>]) -> Option<Self> {
        let contests = all.first().map(|_| &all[..all.len().min(MOST_PANELS)])?;
        let mut curves: Vec<_> =
            contests.iter().flat_map(|it| it.designs.iter().zip(it.leanest())).collect();
        // If inks run short, the published bitmap and the designs that need the least RAM keep theirs.
        curves.sort_by_key(|(rows, leanest)| {
            (!rows[0].is_published(), leanest.map_or(u32::MAX, |row| row.ram_bytes))
        });
        let mut seen = BTreeSet::new();
        let mut names: Vec<String> = curves.iter().map(|(rows, _)| label(rows[0])).collect();
        names.retain(|name| seen.insert(name.clone()));
        let left_out = left_out(contests.len(), all.len(), "settings")
            + &left_out(INKS, names.len(), "designs");
        names.truncate(INKS);
        let lives = super::lives(curves.iter().flat_map(|(rows, _)| rows.iter().copied()));
        Some(Self { contests, names, lives, left_out })
    }

    /// The words that begin the subtitle: the setting if there is a single panel, which has no title, and otherwise
    /// none.
    fn setting(&self) -> String {
        if let [only] = self.contests { format!("{}. ", only.setting()) } else { String::new() }
    }
}

pub(crate) fn cost(contests: &[Contest]) -> Option<Figure> {
    let shown = Shown::new(contests)?;
    let panel = |contest: &Contest| {
        let mark = |row: &&Summary| {
            let spare_share = contest.public_key(row)? / lossless_public_key(row) - 1.0;
            (spare_share > 0.0).then(|| Mark::at(row.ram_bytes, 100.0 * spare_share))
        };
        let mut series = Vec::new();
        for (number, wanted) in shown.names.iter().enumerate() {
            let designs = contest.designs.iter().filter(|rows| label(rows[0]) == *wanted);
            series.extend(designs.map(|rows| {
                Series::new(
                    wanted,
                    Ink::Nth(number),
                    Look::Joined,
                    until_lossless(rows).iter().filter_map(mark),
                )
            }));
        }
        series.retain(|series| !series.marks.is_empty());
        Panel { title: contest.setting(), series }
    };
    // The subtitle names one aim for all panels.
    let first = &shown.contests[0];
    let mut panels: Vec<Panel> =
        shown.contests.iter().filter(|it| it.risk == first.risk).map(panel).collect();
    panels.retain(|panel| !panel.series.is_empty());
    let setting =
        if let [only] = &panels[..] { format!("{}. ", only.title) } else { String::new() };
    let has_gaps = |contest: &Contest| {
        contest.designs.iter().flatten().any(|row| first.public_key(row).is_none())
    };
    let gaps = if shown.contests.iter().any(has_gaps) {
        " Points with no bound for this risk are left out."
    } else {
        ""
    };
    let assumes = if first.risk.is_some() { format!(" {RISK_ASSUMES}") } else { String::new() };
    (!panels.is_empty()).then(|| Figure {
        name: "designs-cost".into(),
        title: "Public key against RAM, for other bitmaps".into(),
        subtitle: format!("{setting}Each point is a public key {}, from {}.{gaps}", first.aim(), shown.lives),
left_out: shown.left_out.clone(),
        caption: format!(
            "The height is how much larger the public key must be than if no one-time key were lost.{assumes} The legend gives the \
             keys in a row and the rule, and rt rises along each curve. No signer implements any but the published one."
        ),
        body: Body::Chart(Chart {
            x: AxisKind::FromZero.labelled("signer's RAM (bytes)"),
            y: AxisKind::Log.labelled("added to the public key (%)").reaching(0.0..=MOST_PERCENT_ADDED),
            panels,
            inks: Vec::new(),
            side_by_side: false,
        }),
    })
}

/// The rows up to the first one past all that lost keys. Beyond it, a curve is flat.
fn until_lossless<'a>(rows: &'a [&'a Summary]) -> &'a [&'a Summary] {
    let last_lossy = rows.iter().rposition(|row| row.keys_lost_mean > 0.0);
    &rows[..last_lossy.map_or(1, |at| rows.len().min(at + 2))]
}

pub(crate) fn keys_lost(contests: &[Contest]) -> Option<Figure> {
    let shown = Shown::new(contests)?;
    let panel = |contest: &Contest| {
        let limit = Mark::at(Design::least_lossless_bytes(contest.any().t), 1);
        let limit = Series::new("the limit", Ink::Neutral, Look::Vertical(Stroke::Dashed), [limit]);
        // It is derived for random messages.
        let mut series = Vec::from_iter((contest.any().workload == "random").then_some(limit));
        for (number, wanted) in shown.names.iter().enumerate() {
            let rows = contest.designs.iter().filter(|rows| label(rows[0]) == *wanted);
            series.extend(rows.flat_map(|rows| simulated(rows, wanted, Ink::Nth(number))));
        }
        Panel { title: contest.setting(), series }
    };
    let panels: Vec<Panel> = shown.contests.iter().map(panel).collect();
    Some(Figure {
        name: "designs".into(),
        title: "One-time keys lost by other bitmaps".into(),
        subtitle: format!("{}Points are simulated means over {}, with 95% intervals.", shown.setting(), shown.lives),
left_out: shown.left_out,
        caption: "The legend gives the keys in a row, and the rule that makes room. rt rises along each curve. The limit is the least that a bitmap with no loss needs, 2.37·t bits. An arrow is an upper bound, where none were lost. No signer implements any but the published one. The bytes are packed bits, by the paper's formula; a signer's RAM can rank the designs otherwise.".into(),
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
    let bound_label = if means.is_empty() { name } else { "none lost" };
    [
        Series::new(name, ink, Look::Joined, means),
        Series::new(bound_label, ink, Look::UpperBounds, bound),
    ]
}

/// A design's label, such as `256, fewest`. It is short, so that a line of a column's legend holds several.
fn label(row: &Summary) -> String {
    match row.extra_bytes {
        _ if row.is_published() => "as published".into(),
        0 => format!("{}, {}", row.row_keys, row.evict),
        bytes => format!("{}, {} + {bytes} B", row.row_keys, row.evict),
    }
}
