//! How keys leave the window, with time counted in keys used.
//!
//! A signing uses exactly `k` of `t` keys, so the survival of one key makes that of another less
//! likely. Single draws from a slightly smaller number of slots have the same survival for one key
//! and nearly the same for several, and need no whole number of signings.

use mumhors_scheme::Params;

#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) t: f64,
    pub(super) k: f64,
    slots: f64,
}

/// `chance[before][after]`: how many of some keys are left after a time.
pub(super) struct Decay {
    pub(super) chance: Vec<Vec<f64>>,
}

impl Window {
    pub(super) fn new(params: Params) -> Self {
        let (t, k) = (f64::from(params.t()), f64::from(params.k()));
        Self { t, k, slots: -1.0 / ((-k / t).ln_1p() / k).exp_m1() }
    }

    /// The chance that `keys` given keys all outlast `used` draws.
    pub(super) fn survival(self, keys: f64, used: f64) -> f64 {
        (1.0 - keys / self.slots).max(0.0).powf(used)
    }

    /// Live keys when a row is needed, if the shortfall is any of 1 to `k` alike.
    pub(super) fn mean_live(self) -> f64 {
        self.t - (self.k + 1.0) / 2.0
    }

    /// The decay of up to `most` keys over `used` draws.
    pub(super) fn decay(self, most: usize, used: f64) -> Decay {
        let draw = |share: f64| {
            let row = |before: usize| {
                let hit = share * (before as f64 / self.slots).min(1.0);
                let after = |after| [1.0 - hit, hit].get(before - after).copied().unwrap_or(0.0);
                (0..=before).map(after).collect()
            };
            Decay { chance: (0..=most).map(row).collect() }
        };
        let (mut total, mut doubling, mut left) = (draw(used.fract()), draw(1.0), used as u64);
        while left > 0 {
            if left % 2 == 1 {
                total = total.then(&doubling);
            }
            (doubling, left) = (doubling.then(&doubling), left / 2);
        }
        total
    }

    /// Weights for 0 to `most` slots being undrawn when `mean` are on average: the binomial with
    /// the right mean and variance.
    pub(super) fn undrawn(self, mean: f64, most: usize) -> Vec<f64> {
        let used = (mean / self.slots).ln() / (-1.0 / self.slots).ln_1p();
        let pairs = self.slots * (self.slots - 1.0) * self.survival(2.0, used);
        let trials = (1.0 / (1.0 - pairs / (mean * mean))).max(1.01 * mean);
        let odds = mean / (trials - mean);
        let next = |weight: &mut f64, count: usize| {
            let ratio = odds * (trials - count as f64).max(0.0) / (count + 1) as f64;
            Some(std::mem::replace(weight, *weight * ratio))
        };
        (0..=most).scan(1.0, next).collect()
    }
}

impl Decay {
    fn then(&self, later: &Self) -> Self {
        let row = |first: &Vec<f64>| {
            let mut both = vec![0.0; first.len()];
            // Leaving out the negligible also keeps clear of slow subnormal numbers.
            for (&chance, second) in first.iter().zip(&later.chance).filter(|(p, _)| **p > 1e-100) {
                both.iter_mut().zip(second).for_each(|(sum, next)| *sum += chance * next);
            }
            both
        };
        Self { chance: self.chance.iter().map(row).collect() }
    }
}
