//! Runs the chain of old rows from the start of a life until it has settled.
//!
//! With w the weights of the states, one step is w ← thin(take_in(w)), and loses y keys.

use super::old_rows::{OldRows, Weights};
use super::window::{Decay, Window};

/// The steps after which the chain has all but forgotten its start: each step leaves at most 1/e of the start's effect.
const SETTLING: usize = 6;

/// Which rows the chain holds.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    /// The age in steps at which a row joins the chain.
    pub(super) age: usize,
    pub(super) held: usize,
    /// The most keys that a joining row has.
    pub(super) most_arriving: usize,
}

pub(super) struct Chain<'a> {
    rows: &'a OldRows,
    window: Window,
    extent: Extent,
    /// The chances of how many keys outlast one step.
    decay: Decay,
    /// Turns a level into the mean of all keys of the joining age or older.
    old_share: f64,
    /// The keys that evicted rows would still have. They count as old, but no state holds them.
    evicted: f64,
}

/// The chain at one level.
pub(super) struct Run<'a> {
    chain: &'a Chain<'a>,
    /// The weight of each state, after thinning and just before a row is taken in.
    weights: Weights,
    /// `arrivals[b][x]`: the chance that the joining row has x keys when the state has b.
    arrivals: Vec<Vec<f64>>,
}

impl<'a> Chain<'a> {
    /// The chain for these rows. `lost` is a guess at the mean loss per step, E[y]. A key outlasts a step with the
    /// chance s = S(1, t − E[y]), so evicted rows would still have E[y]·(s + s² + …) keys.
    pub(super) fn new(rows: &'a OldRows, window: Window, extent: Extent, lost: f64) -> Self {
        let survival = window.survival(1.0, window.t - lost);
        let evicted = lost * survival / (1.0 - survival);
        let old_share = survival.powi(extent.age as i32 - 1) * (1.0 + evicted / window.mean_live());
        let most_old = rows.most_keys() + extent.most_arriving + evicted as usize + 1;
        let decay = window.decay(most_old, window.t - lost);
        Self { rows, window, extent, decay, old_share, evicted }
    }

    /// The chain at the start of a life, when only row 0 is old.
    pub(super) fn start(&self, level: f64) -> Run<'_> {
        let old = self.window.undrawn(level * self.old_share, self.decay.chance.len() - 1);
        let first = self.rows.start(&normalized(old[..=self.extent.most_arriving].to_vec()));
        let arrivals = (0..=self.rows.most_keys()).map(|held| self.arriving(&old, held)).collect();
        Run { chain: self, weights: self.rows.thin(&first, &self.decay), arrivals }
    }

    /// [`Self::given_older`] for the `held` plus the evicted keys. That sum is not whole, so this interpolates.
    fn arriving(&self, old: &[f64], held: usize) -> Vec<f64> {
        let (older, part) = (held + self.evicted as usize, self.evicted.fract());
        let pairs = self.given_older(old, older).into_iter().zip(self.given_older(old, older + 1));
        pairs.map(|(low, high)| low + part * (high - low)).collect()
    }

    /// The chances of x keys in the joining row, given b in older ones. Looking back in time, the
    /// keys X of a given age or more decay just as keys do going forward, so by Bayes' rule
    ///
    /// ```text
    /// P(x | b) ∝ P(X = b + x) · P(b of b + x keys outlast a step)
    /// ```
    fn given_older(&self, old: &[f64], older: usize) -> Vec<f64> {
        let totals = older..=older + self.extent.most_arriving;
        normalized(totals.map(|all| old[all] * self.decay.chance[all][older]).collect())
    }
}

/// Scales the weights to sum to 1. If all are 0, the row is taken to be empty.
fn normalized(mut weights: Vec<f64>) -> Vec<f64> {
    match weights.iter().sum() {
        0.0 => weights[0] = 1.0,
        sum => weights.iter_mut().for_each(|weight| *weight /= sum),
    }
    weights
}

impl Run<'_> {
    /// Runs one step, and multiplies each path's weight by `factor` of the keys that it loses.
    fn step(&mut self, factor: fn(f64) -> f64) {
        let Chain { rows, decay, .. } = self.chain;
        self.weights = rows.thin(&rows.take_in(&self.weights, &self.arrivals, factor), decay);
    }

    /// E[of(y)] at the coming step, times the total weight.
    fn mean(&self, of: fn(f64) -> f64) -> f64 {
        self.chain.rows.take_in(&self.weights, &self.arrivals, of).iter().sum()
    }

    /// `measure` at each step from the first that can lose, until the chain has settled.
    fn settle(&mut self, measure: fn(&Self) -> f64, factor: fn(f64) -> f64) -> Vec<f64> {
        let (held, mut measured) = (self.chain.extent.held, Vec::new());
        for step in 1..=held + SETTLING {
            measured.extend((step >= held).then(|| measure(self)));
            self.step(factor);
        }
        measured
    }

    /// The mean keys lost, E[y], at each step from the first that can lose.
    pub(super) fn losses(&mut self) -> Vec<f64> {
        self.settle(|run| run.mean(|lost| lost), |_| 1.0)
    }

    /// The hazard h = −ln P(y = 0 | no loss so far) at each step. Paths that have lost are deleted.
    pub(super) fn hazards(mut self) -> Vec<f64> {
        self.settle(Self::hazard, |lost| f64::from(lost == 0.0))
    }

    fn hazard(&self) -> f64 {
        let losing = self.mean(|lost| lost.min(1.0)) / self.weights.iter().sum::<f64>();
        // Once no path is left this is 0/0, and `min` makes that a certain loss too.
        -(-losing.min(1.0 - f64::EPSILON)).ln_1p()
    }

    /// The dispersion D = (Var y₀ + 2·Σᵢ Cov(y₀, yᵢ)) / E[y], once [`Self::losses`] has settled the chain.
    pub(super) fn dispersion(mut self) -> f64 {
        let mean = self.mean(|lost| lost);
        let mut variance = self.mean(|lost| lost * lost) - mean * mean;
        // From here on each path is weighted by y₀, so a mean is E[y₀·yᵢ].
        self.step(|lost| lost);
        for _ in 0..SETTLING {
            variance += 2.0 * (self.mean(|lost| lost) - mean * mean);
            self.step(|_| 1.0);
        }
        if mean > 0.0 { variance / mean } else { 1.0 }
    }
}
