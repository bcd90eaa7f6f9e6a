//! How each held row drains.

use std::collections::BTreeMap;

use mumhors_sim::Occupancy;

use super::left_out;
use super::utilization::swept_settings;
use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Mark, Series, Stroke};
use crate::grid::Grid;
use crate::number::grouped;
use crate::signable;

pub(crate) fn figure(grid: &Grid, samples: &[Occupancy]) -> Option<Figure> {
    let Occupancy { t, k, rt, .. } = samples.first()?;
    let mark = |sample: &Occupancy| Mark::at(sample.signed as f64, sample.live_keys);
    let mut rows = BTreeMap::<u32, Vec<&Occupancy>>::new();
    samples.iter().for_each(|sample| rows.entry(sample.row).or_default().push(sample));

    let mut series = Vec::new();
    for (&row, samples) in &rows {
        let ink = Ink::Nth(row as usize % 6);
        // A log axis has no zero, so a row's line ends at its last one-time key.
        series.push(Series::new(
            "one row",
            ink,
            Look::Line(Stroke::Solid),
            samples.iter().filter(|s| s.live_keys > 0).map(|&s| mark(s)),
        ));
    }
    let evicted = samples.iter().filter(|sample| sample.evicted).map(mark);
    series.push(Series::new("evicted", Ink::Nth(6), Look::Crosses, evicted));

    let lost: u64 = samples.iter().filter(|it| it.evicted).map(|it| u64::from(it.live_keys)).sum();
    let outcome = match lost {
        0 => "No row was dropped before it was empty in this stretch.".into(),
        _ => format!(
            "A cross is a row that was dropped before it was empty. The one-time keys lost in that way come to {}.",
            grouped(lost)
        ),
    };
    Some(Figure {
        name: "occupancy".into(),
        title: "Unused one-time keys in each row of the bitmap".into(),
        subtitle: format!(
            "The start of one simulated life at t = {t}, k = {k}, rt = {rt}.{}",
            signable::caution([(*t, *k)])
        ),
        left_out: left_out(1, swept_settings(grid), "settings"),
        caption: format!(
            "Each line is one row of the bitmap, draining as signatures use its one-time keys. The colours only tell \
             rows apart. {outcome}"
        ),
        body: Body::Chart(Chart::single(
            AxisKind::Whole.labelled("messages signed"),
            AxisKind::Log.labelled("unused one-time keys").reaching(0.0..=f64::from(*t)),
            series,
        )),
    })
}
