//! The share of one-time keys that end up in signatures.

use std::collections::BTreeMap;

use mumhors_analysis::{Summary, can_sign};
use mumhors_sim::LifeSample;

use super::map::Map;
use super::multiples::{Multiples, drawn, one_panel, without_strays};
use super::{key_size, left_out, lives, rt_axis, rt_marks, span};
use crate::figure::{
    Axis, AxisKind, Body, Cell, Chart, Figure, HeatMap, Ink, Look, Mark, Series, Stroke,
};
use crate::grid::{Curve, CurveKey, Goal, Grid};
use crate::number::{grouped, percent, rounded};
use crate::signable::{self, CANNOT_SIGN};

/// Solid, and then each kind of dash, so that lines differ in grey print too.
const STROKES: [Stroke; 4] = [Stroke::Solid, Stroke::Dashed, Stroke::Dotted, Stroke::LongDashed];

/// The curves of one panel, since the others look much the same, and the words on how they were made.
fn simulated<'a>(grid: &'a Grid) -> (Vec<&'a Curve<'a>>, String) {
    let all = without_strays(grid.curves.iter(), |curve| curve.lives().count());
    let shown: Vec<&Curve> = one_panel(&all, |curve| curve.setting).into_iter().copied().collect();
    let method = format!(
        "Each point is the mean of {}, simulated with random messages.{}",
        lives(shown.iter().flat_map(|curve| curve.lives())),
        widest_interval(&shown),
    );
    (shown, method)
}

/// A sentence on the widest interval of these curves. Utilization is 1 less the shares lost and stranded, so its
/// interval is about that of the share lost.
fn widest_interval(curves: &[&Curve]) -> String {
    let half_width = |s: &Summary| {
        let keys = f64::from(s.rows) * f64::from(s.t);
        (s.keys_lost_hi - s.keys_lost_mean).max(s.keys_lost_mean - s.keys_lost_lo) / keys
    };
    let widest = curves.iter().flat_map(|curve| curve.lives()).map(half_width).fold(0.0, f64::max);
    format!(" No 95% interval reaches further than {} percentage points.", rounded(100.0 * widest))
}

pub(super) fn swept_settings(grid: &Grid) -> usize {
    grid.curves.iter().filter(|curve| curve.lives().next().is_some()).count()
}

fn used() -> Axis {
    AxisKind::Nines.labelled("one-time keys used")
}

pub(crate) fn against_rt(grid: &Grid) -> Option<Figure> {
    let (curves, method) = simulated(grid);
    let multiples = Multiples {
        name: "utilization",
        title: "Key utilization against rt",
        method: &method,
        caption: &format!(
            "The share of a key pair's one-time keys that end up in signatures. Each added nine is an equal step \
             up the axis.{} Plain HORS uses only k of every t one-time keys.{}",
            gain_of_a_row(&curves).unwrap_or_default(),
            rt_marks::explanation(&curves)
        ),
        settings: swept_settings(grid),
        x: rt_marks::within_reach(
            rt_axis(curves.iter().flat_map(|curve| curve.lives()).map(|s| s.rt)),
            &curves,
        ),
        y: used(),
    };
    let marks = |curve: &Curve, ink| {
        let simulated = |rt| Some(curve.by_rt.get(&rt)?.lives?.utilization);
        rt_marks::series(curve, ink, simulated, |model| model.utilization).into()
    };
    lines(multiples, &curves, |s| s.rt.into(), marks)
}

/// A sentence on how much one more row cuts the loss, if any curve that is drawn has a loss at two neighbouring values
/// of `rt`.
fn gain_of_a_row(curves: &[&Curve]) -> Option<String> {
    let factors = drawn(curves, |curve| curve.setting).into_iter().flat_map(|curve| {
        let steps = curve.lives().zip(curve.lives().skip(1));
        steps
            .filter(|(fewer, more)| fewer.rt + 1 == more.rt)
            .map(|(fewer, more)| fewer.keys_lost_mean / more.keys_lost_mean)
            .filter(|factor| factor.is_normal())
    });
    let factors = span(factors, rounded)?;
    Some(format!(
        " One more row cuts the one-time keys lost by a factor of {factors}, while any are lost."
    ))
}

pub(crate) fn against_bytes(grid: &Grid) -> Option<Figure> {
    let (curves, method) = simulated(grid);
    let multiples = Multiples {
        name: "utilization-memory",
        title: "Key utilization against memory",
        method: &method,
        caption: "The share of one-time keys that end up in signatures, against the size of the bitmap by the paper's \
            formula. Each point is one rt.",
        settings: swept_settings(grid),
        x: AxisKind::Log.labelled("bitmap size (bytes)"),
        y: used(),
    };
    lines(multiples, &curves, |s| s.bitmap_bytes.into(), |_, _| Vec::new())
}

fn lines(
    multiples: Multiples,
    curves: &[&Curve],
    x: fn(&Summary) -> f64,
    marks: fn(&Curve, Ink) -> Vec<Series>,
) -> Option<Figure> {
    let (ours, label) = match curves {
        [only] => {
            (format!("MUM-HORS{}", signable::suffix(only.setting.t, only.setting.k)), "plain HORS")
        }
        _ => (String::new(), "plain HORS at best"),
    };
    let mut figure = multiples.draw(
        curves,
        |curve| curve.setting,
        |curve, ink| {
            let hors = Mark::at(0, f64::from(curve.setting.k) / f64::from(curve.setting.t));
            let mut series = vec![
                Series::new(
                    &ours,
                    ink,
                    Look::Joined,
                    curve.lives().map(|s| Mark::at(x(s), s.utilization)),
                ),
                Series::new(label, Ink::Neutral, Look::Horizontal(Stroke::Dashed), [hors]),
            ];
            series.extend(marks(curve, ink));
            series
        },
    )?;
    // The baselines of a panel lie close together, so only the highest stays.
    if let Body::Chart(chart) = &mut figure.body {
        for panel in &mut chart.panels {
            let baselines = panel.series.extract_if(.., |series| series.ink == Ink::Neutral);
            let best = baselines.max_by(|a, b| a.marks[0].y.total_cmp(&b.marks[0].y));
            panel.series.extend(best);
        }
    }
    Some(figure)
}

pub(crate) fn over_a_life(grid: &Grid, samples: &[LifeSample]) -> Option<Figure> {
    let &LifeSample { t, k, .. } = samples.last()?;
    let line = |(number, life): (usize, &[LifeSample])| {
        let marks = life.iter().map(|sample| Mark::at(sample.signed as f64, sample.utilization));
        Series::new(
            format!("rt = {}", life[0].rt),
            Ink::Nth(number),
            Look::Line(STROKES[number]),
            marks,
        )
    };
    let lives = || samples.chunk_by(|a, b| a.rt == b.rt).take(STROKES.len());
    let ends = || lives().filter_map(<[_]>::last);
    let rows = span(ends().map(|end| end.rows.into()), |rows| grouped(rows as u64))?;
    let reached = |end: &LifeSample| format!("{} at rt = {}", percent(end.utilization), end.rt);
    Some(Figure {
        name: "utilization-life".into(),
        title: "Key utilization over a key pair's life".into(),
        subtitle: format!(
            "t = {t}, k = {k}. One simulated life of {rows} {noun} for each rt, with random messages.{}",
            signable::caution([(t, k)]),
            noun = if rows == "1" { "row" } else { "rows" }
        ),
        left_out: left_out(1, swept_settings(grid), "settings"),
        caption: format!(
            "Of the one-time keys in the rows that the signer has taken so far, the share that are in signatures. \
             Those still in the bitmap count as unused. The last point is {}.",
            ends().map(reached).collect::<Vec<_>>().join(", ")
        ),
        body: Body::Chart(Chart::single(
            AxisKind::Log.labelled("messages signed so far"),
            used(),
            lives().enumerate().map(line).collect(),
        )),
    })
}

/// A map over `t` and `k`, if the grid has both. It is at the `rt` nearest to the least safe one.
pub(crate) fn heat_map(grid: &Grid) -> Option<Figure> {
    let mut slices = BTreeMap::<u16, Vec<(CurveKey, &Summary)>>::new();
    for curve in grid.main() {
        curve.lives().for_each(|s| slices.entry(s.rt).or_default().push((curve.setting, s)));
    }
    slices.retain(|_, slice| {
        let differs = |part: fn(CurveKey) -> u32| {
            slice.iter().any(|&(other, _)| part(other) != part(slice[0].0))
        };
        differs(|it| it.t) && differs(|it| it.k.into())
    });
    let advised = grid.focus()?.least(Goal::SignAll).map_or(u16::MAX, |least| least.nearest());
    let (rt, slice) = slices.into_iter().min_by_key(|(rt, _)| rt.abs_diff(advised))?;

    let map = Map::new(slice.iter().map(|&(setting, _)| setting));
    let shown: Vec<_> = slice
        .iter()
        .filter_map(|&(setting, share)| Some((map.place(setting)?, setting, share)))
        .collect();
    // The shade is the share lost, in decades. What loses no key gets the lightest.
    let decades = |s: &Summary| {
        Some((s.keys_lost_mean / (f64::from(s.rows) * f64::from(s.t))).log10())
            .filter(|it| it.is_finite())
    };
    let all = || shown.iter().filter_map(|&(.., row)| decades(row));
    let room_for_no_loss = if all().count() < shown.len() { 1.0 } else { 0.0 };
    let least = all().fold(f64::INFINITY, f64::min) - room_for_no_loss;
    // Losses that differ by under a factor of two should not look far apart.
    let range = (all().fold(least, f64::max) - least).max(2f64.log10());
    let cells = shown.iter().map(|&((column, row), CurveKey { t, k, .. }, simulated)| Cell {
        column,
        row,
        shade: Some(decades(simulated).map_or(0.0, |decades| (decades - least) / range)),
        value: percent(simulated.utilization),
        notes: vec![format!("{} lost", rounded(simulated.keys_lost_mean))],
        is_marked: !can_sign(t, k),
    });
    let (columns, rows) = map.names();
    let is_full = shown.len() == columns.names.len() * rows.names.len();
    let blanks = if is_full { "" } else { " A blank cell was not run at this rt." };
    Some(Figure {
        name: format!("heat-map-rt{rt}"),
        title: format!("Key utilization over t and k, at rt = {rt}"),
        subtitle: key_size(slice[0].0.size)
            + &format!(
                "Each cell is the mean of {}, simulated with random messages.",
                lives(shown.iter().map(|&(.., row)| row))
            )
            + &signable::caution(shown.iter().map(|(_, it, _)| (it.t, it.k))),
        left_out: left_out(shown.len(), slice.len(), "settings"),
        caption: format!(
            "The share of a key pair's one-time keys that end up in signatures. A darker cell loses a larger share. \
             Where almost none are lost, the figure is about 1 − 1/rows, since about t one-time keys are always left at the end. \
             That favours a small t, and is no loss of messages.{blanks}"
        ),
        body: Body::HeatMap(HeatMap {
            columns,
            rows,
            cells: cells.collect(),
            value_name: "utilization",
            about_notes: "Below: one-time keys lost, on average".into(),
            about_marks: format!("{CANNOT_SIGN} with a 256-bit hash"),
        }),
    })
}
