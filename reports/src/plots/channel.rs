//! What a lossy link does, against each fault's rate, the reset period and the history.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use mumhors_analysis::ChannelSummary;
use mumhors_analysis::HasVariant;

use super::{channel_method, left_out};
use crate::figure::{Axis, AxisKind, Body, Chart, Figure, INKS, Ink, Look, Mark, Panel, Series};
use crate::number::counted;
use crate::tables::{faults, receiver};

const MOST_PANELS: usize = 9;
pub(super) const ACCEPTED_AXIS: &str = "accepted (% of those sent)";

/// Something measured, as a y axis.
struct Measure {
    name: &'static str,
    title: &'static str,
    axis: &'static str,
    caption: &'static str,
    mark: fn(f64, &ChannelSummary) -> Option<Mark>,
}

const ACCEPTED: Measure = Measure {
    name: "accepted",
    title: "Honest packets accepted",
    axis: ACCEPTED_AXIS,
    caption: "The share of honest packets that the verifier accepts.",
    mark: |x, s| Some(accepted(x, s)),
};
const STUCK: Measure = Measure {
    name: "stuck",
    title: "The chance of being stuck for good",
    axis: "share of trials (p_stuck)",
    caption: "How often the verifier falls out of step with the signer, and never gets back.",
    mark: |x, s| Some(Mark::at(x, s.p_stuck).between(s.p_stuck_lo, s.p_stuck_hi)),
};
const SPENT: Measure = Measure {
    name: "keys",
    title: "One-time keys spent on resets",
    axis: "one-time keys abandoned per signature",
    caption: "What resets cost: each abandons the one-time keys that the bitmap held.",
    mark: |x, s| {
        Some(
            Mark::at(x, s.reset_keys_per_signature)
                .between(s.reset_keys_per_signature_lo, s.reset_keys_per_signature_hi),
        )
    },
};
const RECOVERY: Measure = Measure {
    name: "recovery",
    title: "How long the verifier takes to recover, where it does",
    axis: "signatures missed until one is accepted",
    caption: "How many signatures the verifier misses after a fault, before it accepts one again.",
    mark: |x, s| {
        let interval = s.recovery_signatures_lo.zip(s.recovery_signatures_hi);
        Some(Mark { interval, ..Mark::at(x, s.recovery_signatures?) })
    },
};

/// The mark at `x` for the share of packets that were accepted, in percent and with its interval.
pub(super) fn accepted(x: f64, s: &ChannelSummary) -> Mark {
    Mark::at(x, 100.0 * s.accepted_share)
        .between(100.0 * s.accepted_share_lo, 100.0 * s.accepted_share_hi)
}

/// Results that differ along the x axis alone, with the parts of their label.
type Lines<'a> = BTreeMap<Parts, Line<'a>>;
type Parts = [String; 4];
type Line<'a> = Vec<(f64, &'a ChannelSummary)>;

pub(crate) fn figures(rows: &[ChannelSummary]) -> Vec<Figure> {
    let mut figures = Vec::new();
    for (at, (fault, _)) in rows.first().into_iter().flat_map(ChannelSummary::rates).enumerate() {
        let lines = lines(rows, fault, 2, |s| s.rates()[at].1);
        let x = AxisKind::LogAtValues.labelled(&format!("{fault} rate, per packet"));
        figures.extend(figure(&lines, fault, &x, &ACCEPTED));
        if lines.values().flatten().any(|(_, s)| s.p_stuck > 0.0) {
            figures.extend(figure(&lines, fault, &x, &STUCK));
        }
    }
    let by_period = lines(rows, "reset", 2, |s| s.reset_every as f64);
    let x = &AxisKind::LogAtValues.labelled("reset period (signatures)");
    figures
        .extend([ACCEPTED, SPENT, RECOVERY].iter().flat_map(|y| figure(&by_period, "reset", x, y)));
    let by_history = lines(rows, "history", 2, |s| s.history.into());
    let x = &AxisKind::Whole.labelled("history (packets that may be missed)");
    figures.extend([ACCEPTED, RECOVERY].iter().flat_map(|y| figure(&by_history, "history", x, y)));
    if figures.is_empty() {
        // Nothing varies by degrees, so the results stand side by side.
        figures.extend(figure(
            &lines(rows, "", 1, |s| s.packets as f64),
            "all",
            &AxisKind::LogAtValues.labelled("packets in a trial"),
            &ACCEPTED,
        ));
    }
    figures
}

fn lines<'a>(
    rows: &'a [ChannelSummary],
    along: &str,
    least: usize,
    x: impl Fn(&ChannelSummary) -> f64,
) -> Lines<'a> {
    let mut lines = Lines::new();
    let has_several_sizes = rows.iter().any(|s| s.rows != rows[0].rows);
    for s in rows.iter().filter(|s| if along == "history" { s.is_sealed() } else { x(s) > 0.0 }) {
        // The padding sorts periods by size; it goes when the label is made.
        let reset = match s.reset_every {
            _ if along == "reset" => String::new(),
            0 => "no reset".into(),
            period => format!("reset every {period:20}"),
        };
        let mut setting =
            format!("t = {}, k = {}, rt = {}, {}", s.t, s.k, s.rt, counted(s.packets, "packet"));
        // One line must not join key pairs of two sizes.
        setting.extend(has_several_sizes.then(|| format!(", {}", counted(s.rows, "row"))));
        lines
            .entry([
                setting,
                if along == "history" { "sealed".into() } else { receiver(s) },
                reset,
                faults(s, along),
            ])
            .or_default()
            .push((x(s), s));
    }
    lines.retain(|_, line| line.len() >= least);
    lines.values_mut().for_each(|line| line.sort_by(|a, b| a.0.total_cmp(&b.0)));
    lines
}

/// Some of a label's parts, a bit for each.
#[derive(Clone, Copy)]
struct Pick(u8);

impl Pick {
    fn of(self, parts: &Parts) -> Vec<&str> {
        (0..parts.len()).filter(|at| self.0 >> at & 1 == 1).map(|at| &*parts[at]).collect()
    }
}

fn words(parts: &[&str]) -> String {
    let unpadded = |part: &&str| part.split_whitespace().collect::<Vec<_>>().join(" ");
    parts.iter().filter(|part| !part.is_empty()).map(unpadded).collect::<Vec<_>>().join("; ")
}

/// Which parts of the labels are told by colour, and which by panel.
struct Split<'a> {
    by_ink: Pick,
    by_panel: Pick,
    inks: Vec<Vec<&'a str>>,
    panels: Vec<Vec<&'a str>>,
}

impl<'a> Split<'a> {
    /// The split that shows the most lines, in the fewest panels.
    fn best(labels: &[&'a Parts], varied: Pick) -> Option<Self> {
        let values = |pick: Pick, most| {
            BTreeSet::from_iter(labels.iter().map(|parts| pick.of(parts)))
                .into_iter()
                .take(most)
                .collect()
        };
        let split = |bits: u8| {
            let (by_ink, by_panel) = (Pick(varied.0 & bits), Pick(varied.0 & !bits));
            Self {
                by_ink,
                by_panel,
                inks: values(by_ink, INKS),
                panels: values(by_panel, MOST_PANELS),
            }
        };
        (0..=varied.0)
            .map(split)
            .max_by_key(|split| (split.shown(labels), Reverse(split.panels.len())))
    }

    /// The numbers of the panel and the ink for a line with this label, if it is drawn.
    fn place(&self, parts: &Parts) -> Option<(usize, usize)> {
        let find = |values: &[Vec<&str>], pick: Pick| {
            values.iter().position(|value| *value == pick.of(parts))
        };
        find(&self.panels, self.by_panel).zip(find(&self.inks, self.by_ink))
    }

    fn shown(&self, labels: &[&Parts]) -> usize {
        labels.iter().filter_map(|parts| self.place(parts)).count()
    }
}

fn figure(lines: &Lines, along: &str, x: &Axis, y: &Measure) -> Option<Figure> {
    let marks = |parts: &Parts| lines[parts].iter().filter_map(|&(x, s)| (y.mark)(x, s));
    let labels: Vec<&Parts> = lines.keys().filter(|parts| marks(parts).next().is_some()).collect();
    let first = labels.first()?;
    let varies = |&at: &usize| labels.iter().any(|parts| parts[at] != first[at]);
    let varied = Pick((0..first.len()).filter(varies).map(|at| 1 << at).sum());
    let split = Split::best(&labels, varied)?;

    let mut panels: Vec<Panel> = split
        .panels
        .iter()
        .map(|parts| Panel { title: words(parts), series: Vec::new() })
        .collect();
    for parts in &labels {
        if let Some((panel, ink)) = split.place(parts) {
            panels[panel].series.push(Series::new(
                words(&split.inks[ink]),
                Ink::Nth(ink),
                Look::Joined,
                marks(parts),
            ));
        }
    }
    // What all lines share is said once, above the plot.
    let shared = Some(words(&Pick(!varied.0).of(first))).filter(|shared| !shared.is_empty());
    Some(Figure {
        name: format!("channel-{along}-{}", y.name),
        title: y.title.into(),
        subtitle: channel_method(labels.iter().flat_map(|parts| &lines[*parts]).map(|&(_, s)| s))
            + &shared.map(|shared| format!(" The setting is {shared}.")).unwrap_or_default(),
        left_out: left_out(split.shown(&labels), labels.len(), "lines"),
        caption: y.caption.into(),
        body: Body::Chart(Chart {
            x: x.clone(),
            y: AxisKind::FromZero.labelled(y.axis),
            panels,
            inks: Vec::new(),
            side_by_side: true,
        }),
    })
}
