//! What a lossy link does, against each fault's rate, the reset period and the history.

use std::collections::BTreeMap;

use mumhors_analysis::ChannelSummary;

use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series};
use crate::tables::{faults, receiver};

const LINES_PER_PAGE: usize = 6;
const MOST_PAGES: usize = 3;

/// Something measured, as a y axis.
struct Measure {
    name: &'static str,
    title: &'static str,
    axis: &'static str,
    mark: fn(f64, &ChannelSummary) -> Option<Mark>,
}

const ACCEPTED: Measure = Measure {
    name: "accepted",
    title: "Honest packets accepted",
    axis: "accepted (% of those sent)",
    mark: |x, s| Some(accepted(x, s)),
};
const STUCK: Measure = Measure {
    name: "stuck",
    title: "The chance of being stuck for good",
    axis: "p_stuck",
    mark: |x, s| Some(Mark::at(x, s.p_stuck).between(s.p_stuck_lo, s.p_stuck_hi)),
};
const SPENT: Measure = Measure {
    name: "keys",
    title: "Keys spent on resets",
    axis: "keys abandoned per signature",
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
    mark: |x, s| {
        let interval = s.recovery_signatures_lo.zip(s.recovery_signatures_hi);
        Some(Mark { interval, ..Mark::at(x, s.recovery_signatures?) })
    },
};

/// In percent, with its interval.
pub(super) fn accepted(x: f64, s: &ChannelSummary) -> Mark {
    Mark::at(x, 100.0 * s.accepted_share)
        .between(100.0 * s.accepted_share_lo, 100.0 * s.accepted_share_hi)
}

/// Results that differ along the x axis alone, with the parts of their label.
type Lines<'a> = BTreeMap<[String; 4], Line<'a>>;
type Line<'a> = Vec<(f64, &'a ChannelSummary)>;

pub(crate) fn figures(rows: &[ChannelSummary]) -> Vec<Figure> {
    let mut figures = Vec::new();
    for (at, (fault, _)) in rows.first().into_iter().flat_map(ChannelSummary::rates).enumerate() {
        let lines = lines(rows, fault, 2, |s| s.rates()[at].1);
        let x = format!("{fault} rate, per packet");
        figures.extend(pages(&lines, fault, &x, &ACCEPTED));
        if lines.values().flatten().any(|(_, s)| s.p_stuck > 0.0) {
            figures.extend(pages(&lines, fault, &x, &STUCK));
        }
    }
    let by_period = lines(rows, "reset", 2, |s| s.reset_every as f64);
    let x = "reset period (signatures)";
    figures
        .extend([ACCEPTED, SPENT, RECOVERY].iter().flat_map(|y| pages(&by_period, "reset", x, y)));
    let by_history = lines(rows, "history", 2, |s| s.history.into());
    let x = "history (packets that may be missed)";
    figures.extend([ACCEPTED, RECOVERY].iter().flat_map(|y| pages(&by_history, "history", x, y)));
    if figures.is_empty() {
        // Nothing varies by degrees, so the results stand side by side.
        figures.extend(pages(
            &lines(rows, "", 1, |s| s.packets as f64),
            "all",
            "packets in a trial",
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
    for s in
        rows.iter().filter(|s| if along == "history" { s.variant == "sealed" } else { x(s) > 0.0 })
    {
        // The padding sorts periods by size; it goes when the label is made.
        let reset = match s.reset_every {
            _ if along == "reset" => String::new(),
            0 => "no reset".into(),
            period => format!("reset every {period:20}"),
        };
        let setting = format!("t = {}, k = {}, rt = {}, {} packets", s.t, s.k, s.rt, s.packets);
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

fn pages(lines: &Lines, along: &str, x: &str, y: &Measure) -> Vec<Figure> {
    let has_marks = |line: &Line| line.iter().any(|&(x, s)| (y.mark)(x, s).is_some());
    let lines: Vec<_> = lines.iter().filter(|(_, line)| has_marks(line)).collect();
    let figure = |(number, page): (usize, &[(&[String; 4], &Line)])| {
        // What all lines share is said once, above the plot.
        let words = |parts: &[String; 4], shared: bool| {
            let is_shared = |at: usize| page.iter().all(|(other, _)| other[at] == parts[at]);
            let chosen =
                (0..parts.len()).filter(|&at| is_shared(at) == shared && !parts[at].is_empty());
            chosen
                .map(|at| parts[at].split_whitespace().collect::<Vec<_>>().join(" "))
                .collect::<Vec<_>>()
                .join("; ")
        };
        // The values are a few chosen ones, and lines often coincide; named ticks set them apart.
        let mut values: Vec<f64> =
            page.iter().flat_map(|(_, line)| line.iter().map(|&(x, _)| x)).collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        let series = page.iter().enumerate().map(|(n, (parts, line))| {
            let marks = line.iter().filter_map(|&(x, s)| {
                (y.mark)(values.partition_point(|&value| value < x) as f64, s)
            });
            Series::new(words(parts, false), Ink::Nth(n), Look::Joined, marks)
        });
        let suffix = if number == 0 { String::new() } else { format!("-{}", number + 1) };
        Figure {
            name: format!("channel-{along}-{}{suffix}", y.name),
            title: y.title.into(),
            subtitle: format!("Simulated, with 95% intervals. {}", words(page[0].0, true)),
            body: Body::Chart(Chart {
                x: AxisKind::Names(values.iter().map(f64::to_string).collect()).labelled(x),
                y: AxisKind::FromZero.labelled(y.axis),
                series: series.collect(),
            }),
        }
    };
    lines.chunks(LINES_PER_PAGE).take(MOST_PAGES).enumerate().map(figure).collect()
}
