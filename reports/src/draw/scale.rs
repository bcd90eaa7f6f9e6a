//! An axis's range and ticks. Plotters' own log axis loses its ticks below 2e-16.

use super::style::{SMALL, text_width};
use crate::figure::{Axis, AxisKind};
use crate::number::{as_typed, grouped, nines, power_of_ten};

pub(super) struct Scale {
    pub(super) lo: f64,
    pub(super) hi: f64,
    pub(super) spacing: Spacing,
    pub(super) ticks: Vec<(f64, String)>,
}

#[derive(Clone, Copy, serde::Serialize)]
pub(super) enum Spacing {
    Linear,
    Log,
    Nines,
}

/// Which way an axis runs, and its length in pixels.
#[derive(Clone, Copy)]
pub(super) enum Room {
    Across(i32),
    Up(i32),
}

impl Scale {
    /// A scale that holds those of `values` that the axis reaches, with as many ticks as have room.
    pub(super) fn fit(axis: &Axis, values: impl Iterator<Item = f64>, room: Room) -> Self {
        let kind = &axis.kind;
        let is_log = matches!(kind, AxisKind::Log | AxisKind::LogAtValues);
        let mut shown: Vec<f64> = values
            .filter(|value| axis.reach.contains(value) && (*value > 0.0 || !is_log))
            .collect();
        shown.sort_by(f64::total_cmp);
        shown.dedup();
        let (least, most) = (*shown.first().unwrap_or(&1.0), *shown.last().unwrap_or(&1.0));
        let with_most_ticks = |count: usize| match kind {
            AxisKind::Log => {
                let mut scale = Self::log(least, most, count);
                // The margin may pass what can be, such as a chance of 1.
                scale.ticks.retain(|(value, _)| value <= axis.reach.end());
                scale
            }
            AxisKind::Whole => {
                let pad = (0.02 * (most - least)).max(0.5);
                Self::linear(least - pad, most + pad, 1.0, count)
            }
            AxisKind::FromZero => {
                Self::linear(0.0, if most > 0.0 { 1.04 * most } else { 1.0 }, 0.0, count)
            }
            AxisKind::Nines => Self::nines(most, count),
            AxisKind::LogAtValues => Self::log_at(&shown, count),
        };
        let mut scales = (2..=24).rev().map(with_most_ticks);
        scales.find(|scale| scale.fits(room)).unwrap_or_else(|| with_most_ticks(2))
    }

    fn linear(lo: f64, hi: f64, least_step: f64, count: usize) -> Self {
        let rough =
            ((hi - lo) / count.min(if least_step > 0.0 { 16 } else { 9 }) as f64).max(least_step);
        let decade = 10f64.powf(rough.log10().floor());
        let step =
            decade * [1.0, 2.0, 5.0].into_iter().find(|m| m * decade >= rough).unwrap_or(10.0);
        let decimals = (-step.log10().floor()).max(0.0) as usize;
        let label =
            |v: f64| if decimals == 0 { grouped(v as u64) } else { format!("{v:.decimals$}") };
        let multiples = (lo / step).ceil().max(0.0) as u64..=(hi / step).floor() as u64;
        let ticks = multiples.map(|n| n as f64 * step).map(|v| (v, label(v))).collect();
        Self { lo, hi, spacing: Spacing::Linear, ticks }
    }

    /// A scale of nines (90%, 99% and so on) that reaches the share `most`. It starts at 0, so that a baseline has its
    /// place.
    fn nines(most: f64, count: usize) -> Self {
        let top = (1.05 * nines(most)).clamp(1.05, 15.0);
        let stride = (top / count as f64).ceil() as usize;
        let tick = |nines: usize| {
            let share = 1.0 - 10f64.powi(-(nines as i32));
            (share, format!("{:.*}%", nines.saturating_sub(2), 100.0 * share))
        };
        let mut ticks: Vec<_> = (0..=top as usize).step_by(stride).map(tick).collect();
        if 4.0 * top < count as f64 && top < 3.0 {
            ticks.insert(1, (0.5, "50%".into()));
        }
        Self { lo: 0.0, hi: 1.0 - 10f64.powf(-top), spacing: Spacing::Nines, ticks }
    }

    fn log(least: f64, most: f64, count: usize) -> Self {
        // The extra room below is for the arrows of upper bounds.
        let pad = (0.04 * (most / least).log10()).max(0.1);
        let (mut low, mut high) = (least.log10() - 1.6 * pad, most.log10() + pad);
        if high - low < 1.0 {
            (low, high) = (low.midpoint(high) - 0.5, low.midpoint(high) + 0.5);
        }
        let stride = ((high - low) / count as f64).ceil() as i32;
        let is_short = 3.0 * (high - low) < count.min(9) as f64 && low > -4.0 && high < 7.0;
        let mut ticks = Vec::new();
        for exponent in (low.floor() as i32..=high as i32).filter(|e| e % stride == 0) {
            for &multiple in if is_short { &[1.0, 2.0, 5.0][..] } else { &[1.0] } {
                let value = multiple * 10f64.powi(exponent);
                let label = match exponent {
                    ..0 if is_short => format!("{value:.*}", -exponent as usize),
                    _ if is_short || exponent == 0 => grouped(value as u64),
                    _ => power_of_ten(exponent),
                };
                ticks.extend((low..=high).contains(&value.log10()).then_some((value, label)));
            }
        }
        Self { lo: 10f64.powf(low), hi: 10f64.powf(high), spacing: Spacing::Log, ticks }
    }

    /// A log scale with ticks at `values`, which must rise. Of ticks that would crowd, the first is kept.
    fn log_at(values: &[f64], count: usize) -> Self {
        let (least, most) = (*values.first().unwrap_or(&1.0), *values.last().unwrap_or(&1.0));
        let pad = (most / least).powf(0.06).max(1.1);
        let mut scale =
            Self { lo: least / pad, hi: most * pad, spacing: Spacing::Log, ticks: Vec::new() };
        for &value in values {
            let gap = |&(last, _): &(f64, String)| scale.fraction(value) - scale.fraction(last);
            if scale.ticks.last().is_none_or(|last| gap(last) * count as f64 >= 1.0) {
                let label =
                    if value.fract() == 0.0 { grouped(value as u64) } else { as_typed(value) };
                scale.ticks.push((value, label));
            }
        }
        scale
    }

    fn fits(&self, room: Room) -> bool {
        self.ticks.windows(2).all(|pair| {
            let apart = self.fraction(pair[1].0) - self.fraction(pair[0].0);
            let (pixels, needed) = match room {
                Room::Up(pixels) => (pixels, 36),
                Room::Across(pixels) => (
                    pixels,
                    16 + pair.iter().map(|(_, text)| text_width(text, SMALL) / 2).sum::<i32>(),
                ),
            };
            apart * f64::from(pixels) >= f64::from(needed)
        })
    }

    /// The pixels by which the first and the last label together reach past the ends of an axis so long.
    pub(super) fn overhang(&self, pixels: i32) -> i32 {
        let past = |(value, label): &(f64, String), end: f64| {
            let to_end = (self.fraction(*value) - end).abs() * f64::from(pixels);
            (text_width(label, SMALL) / 2 - to_end as i32).max(0)
        };
        let ends = self.ticks.first().zip(self.ticks.last());
        ends.map_or(0, |(first, last)| past(first, 0.0) + past(last, 1.0))
    }

    /// How far along the axis a value is, from 0 to 1. Zero on a log axis is at its start.
    pub(super) fn fraction(&self, value: f64) -> f64 {
        self.unbounded_fraction(value).clamp(0.0, 1.0)
    }

    /// How far along the axis a value is, with results below 0 and above 1 for values beyond its ends.
    pub(super) fn unbounded_fraction(&self, value: f64) -> f64 {
        let position = |v: f64| match self.spacing {
            Spacing::Linear => v,
            Spacing::Log => v.max(f64::MIN_POSITIVE).ln(),
            Spacing::Nines => nines(v),
        };
        (position(value) - position(self.lo)) / (position(self.hi) - position(self.lo))
    }

    pub(super) fn holds(&self, value: f64) -> bool {
        (self.lo..=self.hi).contains(&value)
    }

    pub(super) fn widest_label(&self) -> i32 {
        self.ticks.iter().map(|(_, label)| text_width(label, SMALL)).max().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(kind: AxisKind, values: &[f64], room: Room) -> Vec<String> {
        let scale = Scale::fit(&kind.labelled(""), values.iter().copied(), room);
        scale.ticks.into_iter().map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_suit_the_range() {
        let up = Room::Up(200);
        assert_eq!(labels(AxisKind::Log, &[0.0, 1e-30, 1e-28], up), ["10⁻³⁰", "10⁻²⁹", "10⁻²⁸"]);
        assert_eq!(labels(AxisKind::Log, &[4.0], up), ["2", "5", "10"]);
        assert_eq!(
            labels(AxisKind::Nines, &[0.02, 0.99996], up),
            ["0%", "90%", "99%", "99.9%", "99.99%"]
        );
        assert_eq!(labels(AxisKind::Whole, &[11.0], Room::Across(900)), ["11"]);
        assert_eq!(labels(AxisKind::FromZero, &[0.95], up), ["0.0", "0.2", "0.4", "0.6", "0.8"]);
    }

    #[test]
    fn no_tick_names_what_cannot_be() {
        let chance = AxisKind::Log.labelled("").reaching(0.0..=1.0);
        let scale = Scale::fit(&chance, [1.0].into_iter(), Room::Up(200));
        assert_eq!(scale.ticks.last().unwrap().1, "1");
    }

    #[test]
    fn chosen_values_keep_their_true_spacing() {
        let values = [1.0, 2.0, 16.0].into_iter();
        let scale = Scale::fit(&AxisKind::LogAtValues.labelled(""), values, Room::Across(900));
        let [one, two, sixteen] = [0, 1, 2].map(|tick| scale.fraction(scale.ticks[tick].0));
        assert!(((sixteen - two) / (two - one) - 3.0).abs() < 1e-9);
    }
}
