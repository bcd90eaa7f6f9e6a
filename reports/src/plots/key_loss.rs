//! One-time keys lost, and the chances of falling short and of any loss, against `rt`.

use mumhors_analysis::{Prediction, Summary};

use super::multiples::{Multiples, without_strays};
use super::{lives, rt_axis, rt_marks};
use crate::figure::{AxisKind, Figure, Ink, Look, Mark, Series, Stroke};
use crate::grid::{Curve, Grid};
use crate::number::as_typed;

/// To show the model, the scale reaches down to this factor times the least simulated value, or times the risk if that
/// is a lower chance.
const MODEL_REACH: f64 = 1e-3;
const LEAST_MODELLED: f64 = 1e-40;

/// An estimate, and the ends of its interval.
type Estimate = [f64; 3];

/// What one of these plots shows.
struct Quantity {
    name: &'static str,
    title: &'static str,
    axis: &'static str,
    caption: &'static str,
    simulated: fn(&Summary) -> Estimate,
    modelled: fn(&Prediction) -> f64,
    is_chance: bool,
    /// Whether `tail` estimates it.
    has_tail: bool,
}

pub(crate) fn shortfall(grid: &Grid) -> Option<Figure> {
    Quantity {
        name: "shortfall",
        title: "The chance of falling short, against rt",
        axis: "chance of falling short",
        caption: "The chance that a key pair runs out before it has signed its messages. An rt is safe once its \
            curve is under the risk.",
        simulated: |s| [s.p_short, s.p_short_lo, s.p_short_hi],
        modelled: |m| m.p_short,
        is_chance: true,
        has_tail: false,
    }
    .figure(grid)
}

pub(crate) fn keys_lost(grid: &Grid) -> Option<Figure> {
    Quantity {
        name: "key-loss",
        title: "One-time keys lost, against rt",
        axis: "one-time keys lost",
        caption: "The one-time keys that are thrown away unused over a key pair's lifetime. \
            With too few rows, the signer has to drop a row that still has some.",
        simulated: |s| [s.keys_lost_mean, s.keys_lost_lo, s.keys_lost_hi],
        modelled: |m| m.keys_lost_mean,
        is_chance: false,
        has_tail: false,
    }
    .figure(grid)
}

pub(crate) fn risk(grid: &Grid) -> Option<Figure> {
    Quantity {
        name: "loss-risk",
        title: "The chance of losing any one-time key, against rt",
        axis: "chance of any loss",
        caption: "The chance that a key pair throws away even one one-time key. That does no harm while it has \
            some to spare.",
        simulated: |s| [s.p_loss, s.p_loss_lo, s.p_loss_hi],
        modelled: |m| m.p_loss,
        is_chance: true,
        has_tail: true,
    }
    .figure(grid)
}

impl Quantity {
    fn figure(&self, grid: &Grid) -> Option<Figure> {
        let has_rows = |curve: &&Curve| {
            curve.lives().count() + curve.model().count() + self.rare(curve).count() > 0
        };
        let curves = without_strays(grid.curves.iter().filter(has_rows), |curve| curve.by_rt.len());
        let estimates =
            || curves.iter().flat_map(|curve| self.plain(curve).chain(self.rare(curve)));
        let simulated = || curves.iter().flat_map(|curve| curve.lives());
        let of_lives =
            simulated().next().map(|_| format!(" are from {} each, and", lives(simulated())));
        let method = &match estimates().next() {
            None => "Modelled, for random messages.".into(),
            Some(_) => format!(
                "For random messages. Simulated points{} have 95% intervals; estimates of 0 are left out.",
                of_lives.unwrap_or_default()
            ),
        };
        let lowest = estimates().map(|(_, [value, _, hi])| if value > 0.0 { value } else { hi });
        let lowest = lowest.filter(|&value| value > 0.0).reduce(f64::min);
        let reach = match (lowest, self.is_chance) {
            (None, _) => LEAST_MODELLED.min(grid.risk),
            (Some(lowest), true) => MODEL_REACH * lowest.min(grid.risk),
            (Some(lowest), false) => MODEL_REACH * lowest,
        };
        let mut x = rt_axis(curves.iter().flat_map(|curve| curve.by_rt.keys().copied()));
        let mut caption = self.caption.to_owned();
        if !self.is_chance {
            x = rt_marks::within_reach(x, &curves);
            caption += &rt_marks::explanation(&curves);
        }
        let multiples = Multiples {
            name: self.name,
            title: self.title,
            method,
            caption: &caption,
            settings: grid.curves.iter().filter(has_rows).count(),
            x,
            y: AxisKind::Log
                .labelled(self.axis)
                .reaching(reach..=if self.is_chance { 1.0 } else { f64::MAX }),
        };
        multiples.draw(
            &curves,
            |curve| curve.setting,
            |curve, ink| self.series(curve, ink, curves.len() == 1, estimates().next().is_some()),
        )
    }

    fn plain(&self, curve: &Curve) -> impl Iterator<Item = (u16, Estimate)> {
        curve.lives().map(|s| (s.rt, (self.simulated)(s)))
    }

    fn rare(&self, curve: &Curve) -> impl Iterator<Item = (u16, Estimate)> {
        curve.tail().filter(|_| self.has_tail).map(|s| (s.rt, [s.p_loss, s.p_loss_lo, s.p_loss_hi]))
    }

    /// The series of one curve. Unless it `is_alone`, bounds and the solver's line are left out, since they would bury
    /// the data.
    fn series(&self, curve: &Curve, ink: Ink, is_alone: bool, has_simulation: bool) -> Vec<Series> {
        let seen = |(rt, [value, lo, hi]): (u16, Estimate)| {
            (value > 0.0).then(|| Mark::at(rt, value).between(lo, hi))
        };
        // Filled markers are kept for simulation, if the figure has any.
        let (label, look) = match (has_simulation, curve.model().any(|m| m.rough)) {
            (false, true) => ("model alone, where it is rough", Look::Joined),
            (false, false) => ("model alone", Look::Joined),
            (true, true) => ("model, where it is rough", Look::Line(Stroke::Dashed)),
            (true, false) => ("model", Look::Line(Stroke::Solid)),
        };
        let mut series = vec![
            Series::new("simulated", ink, Look::Points, self.plain(curve).filter_map(seen)),
            Series::new(
                "rare-event estimate",
                ink,
                Look::Crosses,
                self.rare(curve).filter_map(seen),
            ),
            Series::new(
                label,
                ink,
                look,
                curve.model().map(|m| Mark::at(m.rt, (self.modelled)(m))),
            ),
        ];
        // Where a line has no simulated markers, only its colour would say which setting it is.
        if !is_alone && has_simulation {
            let last_seen = self.plain(curve).filter(|(_, [value, ..])| *value > 0.0).last();
            let beyond = curve.model().filter(|m| last_seen.is_none_or(|(rt, _)| m.rt > rt));
            let marks = beyond.map(|m| Mark::at(m.rt, (self.modelled)(m)));
            series.push(Series::new("model alone", ink, Look::OpenPoints, marks));
        }
        if self.is_chance {
            let label = format!("a risk of {}", as_typed(curve.risk));
            series.push(Series::new(
                label,
                Ink::Neutral,
                Look::Horizontal(Stroke::Dotted),
                [Mark::at(0, curve.risk)],
            ));
        }
        if is_alone {
            let first_unseen = self.plain(curve).find(|(_, [value, ..])| *value == 0.0);
            let bound = first_unseen.map(|(rt, [.., hi])| Mark::at(rt, hi));
            series.push(Series::new("none seen: upper bound", ink, Look::UpperBounds, bound));
        }
        if !self.is_chance {
            let stored = |rt| {
                let evidence = curve.by_rt.get(&rt)?;
                let simulated = evidence.lives.map(|s| s.keys_lost_mean).filter(|&lost| lost > 0.0);
                simulated.or(evidence.model.map(self.modelled))
            };
            series.extend(rt_marks::series(curve, ink, stored, self.modelled));
        } else if is_alone {
            let root = curve
                .thresholds()
                .and_then(|solved| solved.rt_load_t_minus_k)
                .map(|rt| Mark::at(rt, 0));
            series.push(Series::new(
                "paper's solver",
                Ink::Neutral,
                Look::Vertical(Stroke::Dashed),
                root,
            ));
        }
        series
    }
}
