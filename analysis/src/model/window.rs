//! How keys leave the window, with time counted in keys used.
//!
//! A signing uses exactly `k` of `t` keys, so the survival of one key makes that of another less
//! likely. Single draws from T slots, a few less than `t`, have the same survival for one key and
//! nearly the same for several, and need no whole number of signings:
//!
//! ```text
//! (1 − 1/T)^k = 1 − k/t          defines T
//! S(j, d) = (1 − j/T)^d          the chance that j given keys all outlast d draws
//! ```

use mumhors_scheme::Params;

/// Chances below this change no result, and their products would be slow subnormal numbers.
const NEGLIGIBLE: f64 = 1e-100;

#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) t: f64,
    pub(super) k: f64,
    /// T: the number of slots from which single draws give a key the same survival as signings do.
    slots: f64,
}

/// `chance[before][after]`: how many of some keys are left after a time.
pub(super) struct Decay {
    pub(super) chance: Vec<Vec<f64>>,
}

impl Window {
    pub(super) fn new(params: Params) -> Self {
        let (t, k) = (f64::from(params.t()), f64::from(params.k()));
        let ln_survival_per_draw = (-k / t).ln_1p() / k;
        Self { t, k, slots: -1.0 / ln_survival_per_draw.exp_m1() }
    }

    /// S(j, d): the chance that j = `keys` given keys all outlast d = `draws` draws.
    pub(super) fn survival(self, keys: f64, draws: f64) -> f64 {
        (1.0 - keys / self.slots).max(0.0).powf(draws)
    }

    /// t − E[σ]: the live keys at a refill, if the shortfall σ is any of 1 to `k` alike.
    pub(super) fn mean_live(self) -> f64 {
        self.t - (self.k + 1.0) / 2.0
    }

    /// The decay of up to `most` keys over `draws`, by repeated squaring.
    pub(super) fn decay(self, most: usize, draws: f64) -> Decay {
        let (mut total, mut doubling) = (self.draw(most, draws.fract()), self.draw(most, 1.0));
        let mut left = draws as u64;
        while left > 0 {
            if left % 2 == 1 {
                total = total.then(&doubling);
            }
            (doubling, left) = (doubling.then(&doubling), left / 2);
        }
        total
    }

    /// The decay of up to `most` keys over one draw, which is made with the chance `share`. It hits one of j keys with
    /// chance j/T.
    fn draw(self, most: usize, share: f64) -> Decay {
        let mut chance = vec![vec![1.0]];
        for before in 1..=most {
            let hit = share * (before as f64 / self.slots).min(1.0);
            let mut after = vec![0.0; before + 1];
            (after[before - 1], after[before]) = (hit, 1.0 - hit);
            chance.push(after);
        }
        Decay { chance }
    }

    /// Weights for X = 0 to `most` slots being undrawn when `mean` are on average. It is the binomial
    /// with the right first two moments, after the d draws that give that mean:
    ///
    /// ```text
    /// E[X] = T·S(1, d)        E[X(X − 1)] = T(T − 1)·S(2, d) = E[X]²·(1 − 1/trials)
    /// ```
    pub(super) fn undrawn(self, mean: f64, most: usize) -> Vec<f64> {
        let draws = (mean / self.slots).ln() / (-1.0 / self.slots).ln_1p();
        let pairs = self.slots * (self.slots - 1.0) * self.survival(2.0, draws);
        // A binomial needs more trials than its mean; that fails only when next to nothing is drawn.
        let trials = (1.0 / (1.0 - pairs / (mean * mean))).max(1.01 * mean);
        let odds = mean / (trials - mean);
        let mut weights = vec![1.0];
        for count in 0..most {
            let ratio = odds * (trials - count as f64).max(0.0) / (count + 1) as f64;
            weights.push(weights[count] * ratio);
        }
        weights
    }
}

impl Decay {
    /// This decay followed by `later`: the product of two lower triangular matrices.
    fn then(&self, later: &Self) -> Self {
        Self { chance: self.chance.iter().map(|first| later.applied_to(first)).collect() }
    }

    fn applied_to(&self, before: &[f64]) -> Vec<f64> {
        let mut after = vec![0.0; before.len()];
        for (&chance, next) in before.iter().zip(&self.chance).filter(|(p, _)| **p > NEGLIGIBLE) {
            after.iter_mut().zip(next).for_each(|(sum, next)| *sum += chance * next);
        }
        after
    }
}
