//! Runs the chain of old rows from the start of a life until it has settled.

use super::old_rows::{OldRows, Weights};
use super::window::{Decay, Window};

/// Steps after which the start is all but forgotten: each leaves at most 1/e of it.
const SETTLING: usize = 6;

pub(super) struct Chain<'a> {
    rows: &'a OldRows,
    window: Window,
    decay: Decay,
    held: usize,
    most_arriving: usize,
    /// Turns a level into the mean of all keys of the joining age or older.
    old_share: f64,
    /// The keys that evicted rows would still have. They count as old, but no state holds them.
    evicted: f64,
}

pub(super) struct Run {
    pub(super) lost: Vec<f64>,
    /// Thinned, and about to take in a row.
    pub(super) weights: Weights,
    pub(super) arrivals: Vec<Vec<f64>>,
}

impl<'a> Chain<'a> {
    pub(super) fn new(
        rows: &'a OldRows,
        window: Window,
        age: usize,
        held: usize,
        most_arriving: usize,
        lost: f64,
    ) -> Self {
        let survival = window.survival(1.0, window.t - lost);
        let evicted = lost * survival / (1.0 - survival);
        let old_share = survival.powi(age as i32 - 1) * (1.0 + evicted / window.mean_live());
        let decay =
            window.decay(rows.most_keys() + most_arriving + evicted as usize + 1, window.t - lost);
        Self { rows, window, decay, held, most_arriving, old_share, evicted }
    }

    /// The start, and the chances for the joining row given the keys in older ones. Looking back
    /// in time, the keys of a given age or more decay just as keys do going forward.
    fn begin(&self, level: f64) -> (Weights, Vec<Vec<f64>>) {
        let old = self.window.undrawn(level * self.old_share, self.decay.chance.len() - 1);
        let normalized = |mut weights: Vec<f64>| {
            match weights.iter().sum() {
                0.0 => weights[0] = 1.0,
                sum => weights.iter_mut().for_each(|weight| *weight /= sum),
            }
            weights
        };
        let given = |older: usize| {
            let all = older..=older + self.most_arriving;
            normalized(all.map(|all| old[all] * self.decay.chance[all][older]).collect())
        };
        let arriving = |held: usize| {
            let (whole, part) = (held + self.evicted as usize, self.evicted.fract());
            let pairs = given(whole).into_iter().zip(given(whole + 1));
            pairs.map(|(low, high): (f64, f64)| low + part * (high - low)).collect()
        };
        let first = self.rows.start(&normalized(old[..=self.most_arriving].to_vec()));
        (self.rows.thin(&first, &self.decay), (0..=self.rows.most_keys()).map(arriving).collect())
    }

    fn step(&self, weights: &Weights, arrivals: &[Vec<f64>], factor: fn(f64) -> f64) -> Weights {
        self.rows.thin(&self.rows.take_in(weights, arrivals, factor), &self.decay)
    }

    fn mean(&self, weights: &Weights, arrivals: &[Vec<f64>], of: fn(f64) -> f64) -> f64 {
        self.rows.take_in(weights, arrivals, of).iter().sum()
    }

    pub(super) fn run(&self, level: f64) -> Run {
        let ((mut weights, arrivals), mut lost) = (self.begin(level), Vec::new());
        for step in 1..=self.held + SETTLING {
            lost.extend((step >= self.held).then(|| self.mean(&weights, &arrivals, |lost| lost)));
            weights = self.step(&weights, &arrivals, |_| 1.0);
        }
        Run { lost, weights, arrivals }
    }

    pub(super) fn hazard(&self, level: f64) -> Vec<f64> {
        let ((mut weights, arrivals), mut hazard) = (self.begin(level), Vec::new());
        for step in 1..=self.held + SETTLING {
            let losing = self.mean(&weights, &arrivals, |lost| lost.min(1.0));
            let chance = (losing / weights.iter().sum::<f64>()).min(1.0 - f64::EPSILON);
            hazard.extend((step >= self.held).then(|| -(-chance).ln_1p()));
            weights = self.step(&weights, &arrivals, |lost| f64::from(lost == 0.0));
        }
        hazard
    }

    /// Adds the covariances of a loss with the next few to its own variance.
    pub(super) fn dispersion(&self, steady: &Weights, arrivals: &[Vec<f64>]) -> f64 {
        let mean = self.mean(steady, arrivals, |lost| lost);
        let mut variance = self.mean(steady, arrivals, |lost| lost * lost) - mean * mean;
        let mut after_loss = self.step(steady, arrivals, |lost| lost);
        for _ in 0..SETTLING {
            variance += 2.0 * (self.mean(&after_loss, arrivals, |lost| lost) - mean * mean);
            after_loss = self.step(&after_loss, arrivals, |_| 1.0);
        }
        if mean > 0.0 { variance / mean } else { 1.0 }
    }
}
