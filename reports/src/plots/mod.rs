//! Which figures a study has, and what each shows.

pub(crate) mod avr;
pub(crate) mod channel;
pub(crate) mod choosing;
pub(crate) mod designs;
pub(crate) mod key_loss;
pub(crate) mod least_rt;
mod map;
pub(crate) mod messages;
mod multiples;
pub(crate) mod occupancy;
pub(crate) mod remedies;
mod rt_marks;
pub(crate) mod solver;
pub(crate) mod utilization;
pub(crate) mod workloads;

use std::collections::BTreeSet;

use mumhors_analysis::{ChannelSummary, Summary};

use crate::figure::{Axis, AxisKind};
use crate::grid::{PAPER_K, Size};
use crate::number::grouped;
pub use multiples::plotted;

const RT_AXIS: &str = "rt (rows held in the bitmap)";
pub(crate) const T_AXIS: &str = "t (one-time keys in a row)";
pub(crate) const K_AXIS: &str = "k (one-time keys in a signature)";

/// The axis for these values of `rt`. It is linear, unless a few large values would crowd the small ones into a corner.
fn rt_axis(values: impl Iterator<Item = u16>) -> Axis {
    let values: BTreeSet<usize> = values.map(usize::from).collect();
    let span = values.last().zip(values.first()).map_or(0, |(most, least)| most - least);
    let is_sparse = span > 40 && span > 4 * values.len();
    if is_sparse { AxisKind::LogAtValues } else { AxisKind::Whole }.labelled(RT_AXIS)
}

/// Up to `most` of `values`, evenly spread from the first to the last.
pub(crate) fn spread<T: Copy>(values: &[T], most: usize) -> Vec<T> {
    let count = values.len().min(most);
    (0..count).map(|n| values[n * (values.len() - 1) / (count - 1).max(1)]).collect()
}

/// Up to `most` values of `k`, evenly spread. The paper's `k`, if it is among `values`, takes the place of the nearest.
fn spread_k(values: &BTreeSet<u16>, most: usize) -> Vec<u16> {
    let mut chosen = spread(&Vec::from_iter(values.iter().copied()), most);
    if let Some(nearest) = chosen.iter_mut().min_by_key(|k| k.abs_diff(PAPER_K)) {
        *nearest = *values.get(&PAPER_K).unwrap_or(nearest);
    }
    chosen
}

/// A sentence for a subtitle on how many of `what` are plotted. It is empty if all are.
fn left_out(shown: usize, all: usize, what: &str) -> String {
    let verb = if shown == 1 { "is" } else { "are" };
    if shown < all { format!(" {shown} of {all} {what} {verb} plotted.") } else { String::new() }
}

/// The range of some values in words: `3`, or `3 to 41`. `None` if there are no values.
fn span(values: impl IntoIterator<Item = f64>, show: fn(f64) -> String) -> Option<String> {
    let values = Vec::from_iter(values);
    let end = |pick: fn(f64, f64) -> f64| values.iter().copied().reduce(pick).map(show);
    let (least, most) = end(f64::min).zip(end(f64::max))?;
    Some(if least == most { least } else { format!("{least} to {most}") })
}

/// The rows' trials in words: `32 key pairs`, or `16 to 2,000 key pairs`.
fn lives<'a>(rows: impl IntoIterator<Item = &'a Summary>) -> String {
    counts(rows.into_iter().map(|row| row.trials), ["key pair", "key pairs"])
}

/// The range of some counts in words, with the noun for one or for many.
fn counts(values: impl IntoIterator<Item = u64>, [one, many]: [&str; 2]) -> String {
    let counts = span(values.into_iter().map(|it| it as f64), |count| grouped(count as u64));
    match counts.as_deref() {
        Some("1") => format!("1 {one}"),
        counts => format!("{} {many}", counts.unwrap_or("no")),
    }
}

/// How the points of a plot of `channel` were made.
fn channel_method<'a>(rows: impl IntoIterator<Item = &'a ChannelSummary>) -> String {
    let trials = counts(rows.into_iter().map(|row| row.trials), ["trial", "trials"]);
    format!(
        "Each point is from {trials} on a simulated link, with its 95% interval. \
         A fault's figure is its chance for each packet."
    )
}

/// A sentence for a subtitle on the key pairs' size. It is empty if the size does not matter.
fn key_size(size: Option<Size>) -> String {
    match size {
        Some(size @ Size::Rows(_)) => format!("Each key pair has {size}. "),
        Some(size) => format!("Each key pair is sized for {size}. "),
        None => String::new(),
    }
}
