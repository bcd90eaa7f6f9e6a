//! Keys lost against `rt`, for each workload, under the most that any messages can lose.

use std::collections::BTreeMap;

use mumhors_analysis::HasVariant;
use mumhors_analysis::Summary;
use mumhors_sim::Engine;

use super::{key_size, left_out, lives, rt_axis};
use crate::figure::{AxisKind, Body, Chart, Figure, INKS, Ink, Look, Mark, Panel, Series, Stroke};
use crate::grid::CurveKey;
use crate::number::code_of;
use crate::signable;
use crate::workload_name::workload_name;
use crate::workloads::Comparison;

const MOST_PANELS: usize = 6;
/// The most letters of a workload's name in a legend. A long path would push the legend off the page.
const LONGEST_NAME: usize = 48;

pub(crate) fn figure(comparisons: &[Comparison]) -> Option<Figure> {
    let mut shown: Vec<&Comparison> = comparisons.iter().take(MOST_PANELS).collect();
    let first = shown.first()?.setting;
    shown.sort_by_key(|it| it.setting);
    let curves = || shown.iter().flat_map(|it| &it.workloads);
    let kinds: BTreeMap<_, _> =
        curves().map(|rows| (rows[0].parsed_workload(), rows[0].clone())).collect();
    let kinds: Vec<Summary> = kinds.into_values().collect();
    let has_one_size = shown.iter().all(|it| it.setting.size == first.size);

    let panel = |&&Comparison { setting: CurveKey { t, k, size }, ref workloads }: &&Comparison| {
        let mut series = vec![guarantee(workloads)];
        for (number, kind) in kinds.iter().enumerate().take(INKS) {
            let rows =
                workloads.iter().find(|rows| rows[0].parsed_workload() == kind.parsed_workload());
            series.extend(rows.map(|rows| {
                simulated(
                    rows,
                    shortened(in_our_font(&workload_name(kind, &kinds))),
                    Ink::Nth(number),
                )
            }));
        }
        let size = size.filter(|_| !has_one_size).map(|size| format!(", {size}"));
        Panel { title: signable::shape(t, k) + &size.unwrap_or_default(), series }
    };
    let panels: Vec<Panel> = shown.iter().map(panel).collect();
    let mut subtitle =
        if let [only] = &panels[..] { format!("{}. ", only.title) } else { String::new() };
    subtitle += &key_size(first.size.filter(|_| has_one_size));
    subtitle += &format!(
        "Points are simulated means over {}, with 95% intervals; a point is left out where no one-time key was lost.",
        lives(curves().flatten().copied())
    );

    subtitle += &signable::caution(shown.iter().map(|it| (it.setting.t, it.setting.k)));
    Some(Figure {
        name: "workloads".into(),
        title: "One-time keys lost, by the messages that are signed".into(),
        subtitle,
        left_out: left_out(shown.len(), comparisons.len(), "settings")
            + &left_out(INKS, kinds.len(), "workloads"),
        caption: caption(&kinds[..kinds.len().min(INKS)]),
        body: Body::Chart(Chart {
            x: rt_axis(curves().flatten().map(|row| row.rt)),
            y: AxisKind::Log.labelled("one-time keys lost"),
            panels,
            inks: Vec::new(),
            side_by_side: false,
        }),
    })
}

/// The caption for a plot of these workloads. Each sentence is there only if a workload that it speaks of is drawn.
fn caption(kinds: &[Summary]) -> String {
    let mut caption = "No messages can lose more than the dashed line.".to_owned();
    if kinds.iter().filter_map(Summary::parsed_workload).any(|it| it.repeats_indices()) {
        caption += " As published, equal messages select equal places in the window, so some old one-time keys can stay unused.";
    }
    if kinds.iter().any(|it| it.is_sealed() && it.engine != Engine::Signer) {
        caption += " A sealed key pair's indices were taken to be random; only the signer engine tests that.";
    }
    caption
}

fn simulated(rows: &[&Summary], name: String, ink: Ink) -> Series {
    let lossy = rows.iter().filter(|s| s.keys_lost_mean > 0.0);
    let mark =
        |s: &&Summary| Mark::at(s.rt, s.keys_lost_mean).between(s.keys_lost_lo, s.keys_lost_hi);
    Series::new(name, ink, Look::Joined, lossy.map(mark))
}

fn guarantee(workloads: &[Vec<&Summary>]) -> Series {
    let most_lost =
        |s: &&Summary| Some((s.rt, s.point()?.params.most_lost())).filter(|&(_, most)| most > 0);
    let by_rt: BTreeMap<u16, u64> = workloads.iter().flatten().filter_map(most_lost).collect();
    let marks = by_rt.into_iter().map(|(rt, most)| Mark::at(rt, most as f64));
    Series::new(
        "the guarantee: no messages lose more",
        Ink::Neutral,
        Look::Line(Stroke::Dashed),
        marks,
    )
}

/// The name with each letter beyond Cyrillic written as its code. The plots' font would show those as boxes.
fn in_our_font(name: &str) -> String {
    const END_OF_CYRILLIC: char = '\u{52f}';
    name.chars().map(|it| if it <= END_OF_CYRILLIC { it.into() } else { code_of(it) }).collect()
}

/// The name, cut to its end if it is too long. The end of a path says the most.
fn shortened(name: String) -> String {
    match name.chars().count().checked_sub(LONGEST_NAME) {
        Some(extra @ 1..) => format!("file:…{}", name.chars().skip(extra + 6).collect::<String>()),
        _ => name,
    }
}
