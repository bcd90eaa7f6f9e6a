//! Cycles on the chips.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use mumhors_analysis::HasVariant;
use mumhors_analysis::{AvrSummary, paper};
use mumhors_sim::avr::{Mcu, PHASES, Source};

use super::{counts, left_out, rt_axis};
use crate::chips::{title, titles};
use crate::figure::{
    AxisKind, Bar, Bars, Body, Chart, Figure, Ink, Look, Mark, Panel, Part, Series, Stroke,
};
use crate::grid::distance_from_paper;

const MOST_BARS: usize = 10;
const MOST_PANELS: usize = 6;
const CITED: [(&str, u32, Stroke); 2] = [
    ("paper's MUM-HORS", paper::AVR_CYCLES, Stroke::Dashed),
    ("paper's HORS", paper::AVR_HORS_CYCLES, Stroke::Dotted),
];

pub(crate) fn figures(all: &[AvrSummary]) -> Vec<Figure> {
    let mut figures = Vec::new();
    for (source, prefix, origin) in [
        (Source::Simavr, "avr", "Simulated in simavr."),
        (Source::Board, "board", "Measured by the board's timers."),
    ] {
        let mut rows: Vec<&AvrSummary> = all.iter().filter(|s| s.source == source).collect();
        rows.sort_by_key(|s| (s.t, s.k, s.rt));
        figures.extend(by_phase(&rows, prefix, origin));
        figures.extend(against_rt(&rows, prefix, origin));
    }
    figures
}

/// How far a run is from the paper's setting, for picking the runs to show.
pub(crate) fn distance(s: &AvrSummary) -> impl Ord + use<> {
    (distance_from_paper(s.t, s.k), s.rt.abs_diff(11), s.is_sealed())
}

pub(crate) fn variant_name(s: &AvrSummary) -> String {
    match (s.is_sealed(), s.history) {
        (false, _) => "as published".into(),
        (true, 0) => "sealed".into(),
        (true, history) => format!("sealed with W = {history}"),
    }
}

/// Whether the run was on an ATmega2560. The paper's cycles are for that chip, so they are shown beside no other.
fn is_papers_chip(s: &AvrSummary) -> bool {
    s.chip == Mcu::Atmega2560.name()
}

/// Splits each run's description: what all share is said once, and the rest names each run.
fn shared_and_own<const N: usize>(all: &[[String; N]]) -> (String, Vec<String>) {
    let pick = |parts: &[String; N], shared: bool| {
        let is_picked = |&at: &usize| {
            !parts[at].is_empty() && all.iter().all(|other| other[at] == parts[at]) == shared
        };
        (0..N).filter(is_picked).map(|at| &*parts[at]).collect::<Vec<_>>().join(", ")
    };
    let shared = all.first().map(|first| pick(first, true)).filter(|words| !words.is_empty());
    let own = all.iter().map(|parts| pick(parts, false)).collect();
    (shared.map(|words| format!(", {words}")).unwrap_or_default(), own)
}

fn signings<'a>(rows: impl Iterator<Item = &'a AvrSummary>) -> String {
    counts(rows.map(|s| s.signings), ["signature", "signatures"])
}

/// The name of the run's chip. It is empty if all `rows` have the same chip, since the title then names it.
fn chip_among(s: &AvrSummary, rows: &[&AvrSummary]) -> String {
    if rows.iter().all(|other| other.chip == s.chip) {
        String::new()
    } else {
        title(&s.chip).into()
    }
}

fn by_phase(rows: &[&AvrSummary], prefix: &str, origin: &str) -> Option<Figure> {
    rows.first()?;
    let mut shown = rows.to_vec();
    shown.sort_by_key(|s| distance(s));
    shown.truncate(MOST_BARS);
    shown.sort_by_key(|s| (s.t, s.k, s.rt));
    let kinds: Vec<_> = shown.iter().map(|s| [chip_among(s, &shown), variant_name(s)]).collect();
    let (shared, own) = shared_and_own(&kinds);
    let bar = |(s, kind): (&&AvrSummary, String)| {
        let part = |(n, (name, (mean, ..))): (usize, (&str, (f64, u32, u32)))| Part {
            label: name.into(),
            ink: Ink::Nth(n),
            length: mean,
        };
        let comma = if kind.is_empty() { "" } else { ", " };
        Bar {
            name: format!("t = {}, k = {}, rt = {}{comma}{kind}", s.t, s.k, s.rt),
            parts: PHASES.into_iter().zip(s.phases()).enumerate().map(part).collect(),
        }
    };
    let mut bars: Vec<Bar> = shown.iter().zip(own).map(bar).collect();
    if shown.iter().any(|s| is_papers_chip(s)) {
        bars.extend(CITED.map(|(name, cycles, _)| Bar {
            name: name.into(),
            parts: vec![Part {
                label: "cited (ATmega2560, t = 1024, k = 25)".into(),
                ink: Ink::Neutral,
                length: cycles.into(),
            }],
        }));
    }
    Some(Figure {
        name: format!("{prefix}-phases"),
        title: format!("Cycles by phase on an {}", titles(shown.iter().map(|s| &s.chip))),
        subtitle: format!(
            "Means over {}{shared}. {origin} Our totals include the bitmap's update, and leave out the wait \
             for the EEPROM.",
            signings(shown.iter().copied()),

        ),
left_out: left_out(shown.len(), rows.len(), "runs"),
        caption: "Where the cycles go. The signature is ready after key derivation. Clearing and refilling \
            are the update, which must end before the next signature."
            .into(),
        body: Body::Bars(Bars { axis: AxisKind::FromZero.labelled("cycles"), bars }),
    })
}

/// How often the device stores its place, if that is not at every row.
fn store_in_words(s: &AvrSummary) -> String {
    let rows = s.rows_per_store.filter(|&rows| rows > 1).map(|rows| format!("{rows} rows a store"));
    let resets = s.reset_every.filter(|&run| run > 0).map(|run| format!("reset every {run}"));
    rows.into_iter().chain(resets).collect::<Vec<_>>().join(", ")
}

fn against_rt(rows: &[&AvrSummary], prefix: &str, origin: &str) -> Option<Figure> {
    // A line joins runs that differ in rt alone.
    let mut by_kind = BTreeMap::<_, Vec<&AvrSummary>>::new();
    for &s in rows {
        let kind = (&s.chip, s.t, s.k, s.is_sealed(), s.history, store_in_words(s));
        by_kind.entry(kind).or_default().push(s);
    }
    let (count, mut lines) = (by_kind.len(), Vec::from_iter(by_kind));
    lines.sort_by_key(|(_, line)| (Reverse(line.len()), distance(line[0])));
    lines.truncate(MOST_PANELS);
    lines.sort_by(|a, b| a.0.cmp(&b.0));
    let firsts: Vec<&AvrSummary> = lines.iter().map(|(_, line)| line[0]).collect();
    firsts.first()?;

    let describe = |s: &&AvrSummary| {
        let [t, k] = [format!("t = {}", s.t), format!("k = {}", s.k)];
        [chip_among(s, &firsts), t, k, variant_name(s), store_in_words(s)]
    };
    let (shared, own) = shared_and_own(&firsts.iter().map(describe).collect::<Vec<_>>());
    let panels =
        lines.iter().zip(own).map(|((_, line), title)| Panel { title, series: series(line) });
    let shown = || lines.iter().flat_map(|(_, line)| line);
    let wait = match shown().any(|s| s.store_cycles.is_some()) {
        true => " The device also waits for the EEPROM whenever it stores its place.",
        false => "",
    };
    Some(Figure {
        name: format!("{prefix}-cycles"),
        title: format!(
            "Cycles for a signature on an {}, against rt",
            titles(firsts.iter().map(|s| &s.chip))
        ),
        subtitle: format!("Means over {}{shared}. {origin}", signings(shown().copied()),),
        left_out: left_out(lines.len(), count, "settings"),
        caption: format!("The cycles to sign, and to update the bitmap afterwards.{wait}"),
        body: Body::Chart(Chart {
            x: rt_axis(shown().map(|s| s.rt)),
            y: AxisKind::FromZero.labelled("cycles"),
            panels: panels.collect(),
            inks: Vec::new(),
            side_by_side: false,
        }),
    })
}

fn series(line: &[&AvrSummary]) -> Vec<Series> {
    type Cycles = fn(&AvrSummary) -> Option<f64>;
    let parts: [(&str, Cycles); 4] = [
        ("signing", |s| Some(s.sign_cycles_mean)),
        ("the update", |s| Some(s.update_cycles_mean)),
        ("waiting for the EEPROM (modelled)", |s| s.store_cycles),
        ("all three", |s| Some(s.sign_cycles_mean + s.update_cycles_mean + s.store_cycles?)),
    ];
    let drawn = |(n, (label, cycles)): (usize, (&str, Cycles))| {
        let marks = line.iter().filter_map(|s| Some(Mark::at(s.rt, cycles(s)?)));
        Series::new(label, Ink::Nth(n), Look::Joined, marks)
    };
    let mut series: Vec<Series> = parts.into_iter().enumerate().map(drawn).collect();
    if is_papers_chip(line[0]) {
        series.extend(CITED.map(|(name, cycles, stroke)| {
            let label = format!("{name} (t = 1024, k = 25)");
            Series::new(label, Ink::Neutral, Look::Horizontal(stroke), [Mark::at(0, cycles)])
        }));
    }
    series
}
