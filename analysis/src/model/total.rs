//! The distribution of Y, the keys lost in a whole life.
//!
//! Take the life as the time from 0 to 1. Key i is lost a wait W_i after the one before: at once
//! with chance ρ, which makes clusters, and otherwise after an exponential time. So
//!
//! ```text
//! P(Y > x) = P(W_0 + … + W_x ≤ 1)        ρ = (D − 1)/(D + 1)
//! ```
//!
//! With one rate and D = 1 that is the Poisson distribution. A smaller D is taken as 1, which errs on
//! the wide side.

use std::f64::consts::{SQRT_2, TAU};

use mumhors_sim::Point;
use statrs::function::erf::erfc;

use crate::root::bisect;

/// Nearer to the median than this many deviations, the saddlepoint formula is 0/0. Its value there is
/// within 0.001 of that at this distance.
const LEAST_DEVIATIONS: f64 = 2e-3;

#[derive(Clone)]
pub(crate) struct Total {
    pub(crate) mean: f64,
    /// The hazard H of a first loss over the life, which is the rate of the wait W_0: p_loss = 1 − e^−H.
    pub(crate) hazard: f64,
    /// The rate of loss in keys for a whole life, at each phase in turn: from the wait W_1 on, and then round again.
    pub(crate) rates: Vec<Phase>,
    /// The dispersion D: the variance of the loss over its mean. It is 0 if exactly the mean is lost.
    pub(crate) dispersion: f64,
}

/// A stretch of keys that are lost at one rate.
#[derive(Clone, Copy)]
pub(crate) struct Phase {
    pub(crate) keys: u64,
    pub(crate) rate: f64,
}

/// A number of waits between lost keys that all have the same distribution.
struct Waits {
    count: f64,
    /// The rate a of the exponential time that a wait takes, unless it ends at once.
    rate: f64,
    /// The chance ρ that a wait ends at once.
    at_once: f64,
}

impl Total {
    pub(crate) fn certain(keys: f64) -> Self {
        let hazard = if keys > 0.0 { f64::INFINITY } else { 0.0 };
        Self { mean: keys, hazard, rates: Vec::new(), dispersion: 0.0 }
    }

    /// The distribution with one rate of loss throughout. A cluster has (D + 1)/2 keys on average.
    pub(crate) fn steady(mean: f64, dispersion: f64) -> Self {
        let hazard = mean * 2.0 / (dispersion.max(1.0) + 1.0);
        Self { mean, hazard, rates: vec![Phase { keys: 1, rate: mean }], dispersion }
    }

    pub(crate) fn p_loss(&self) -> f64 {
        (-(-self.hazard).exp_m1()).min(self.mean)
    }

    /// This distribution with every rate multiplied by `factor`.
    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        self.rates.iter_mut().for_each(|phase| phase.rate *= factor);
        Self { mean: factor * self.mean, hazard: factor * self.hazard, ..self }
    }

    /// The chance that the key pair signs fewer than its messages, which is that it loses more keys than it can spare.
    pub(crate) fn p_short(&self, point: Point) -> f64 {
        match point.spare_keys() {
            None => 1.0,
            Some(spare) if spare >= point.params.most_lost() => 0.0,
            Some(spare) => self.exceeds(spare),
        }
    }

    /// The chance that a life loses more than `keys` keys: P(Y > `keys`).
    fn exceeds(&self, keys: u64) -> f64 {
        if self.dispersion == 0.0 {
            f64::from(self.mean > keys as f64)
        } else if keys == 0 || self.p_loss() == 0.0 {
            self.p_loss()
        } else {
            chance_by_one(&self.waits(keys)).clamp(0.0, self.p_loss())
        }
    }

    /// The wait W_0 for the first lost key, and the `later` waits that follow it.
    fn waits(&self, later: u64) -> Vec<Waits> {
        let at_once = ((self.dispersion - 1.0) / (self.dispersion + 1.0)).max(0.0);
        let cycle: u64 = self.rates.iter().map(|phase| phase.keys).sum();
        let (rounds, mut left) = (later / cycle, later % cycle);
        let mut waits = vec![Waits { count: 1.0, rate: self.hazard, at_once: 0.0 }];
        for &Phase { keys, rate } in &self.rates {
            let count = (rounds * keys + left.min(keys)) as f64;
            left = left.saturating_sub(keys);
            let rate = (rate * (1.0 - at_once)).max(f64::MIN_POSITIVE);
            waits.extend((count > 0.0).then_some(Waits { count, rate, at_once }));
        }
        waits
    }

    /// The mean of the signatures forgone, when each takes `k` keys and `spare` are left over:
    ///
    /// ```text
    /// E⌈(Y − spare)/k⌉ = Σ_n P(Y > spare + n·k)
    /// ```
    pub(crate) fn signatures_lost(&self, k: u64, spare: u64) -> f64 {
        /// Terms that are further from the mean than this many times (the deviation + 1 key) are 0 or 1 to four digits.
        const REACH: f64 = 10.0;
        /// A longer sum is taken in this many blocks of terms, each at its middle.
        const BLOCKS: u64 = 64;
        let (width, deviation) = (k as f64, (self.dispersion * self.mean).sqrt());
        let (excess, reach) = (self.mean - spare as f64, REACH * (deviation + 1.0));
        // Rounding up adds from 0 to k − 1 keys, and half of that when Y is spread over many k.
        let with_rounding = |keys: f64| (excess + keys) / width;
        if deviation > width.max(REACH) && excess > reach {
            return with_rounding((width - 1.0) / 2.0);
        }
        let certain = ((excess - reach) / width).max(0.0) as u64;
        let possible = ((excess + reach) / width).max(0.0) as u64;
        let block = (possible - certain) / BLOCKS + 1;
        let middles =
            (certain..=possible).step_by(block as usize).map(|n| n * k + (block - 1) * k / 2);
        let uncertain: f64 = middles.map(|keys| block as f64 * self.exceeds(spare + keys)).sum();
        // The tails are approximate, so the result is held to what the mean allows.
        let most = (self.mean + (k - 1).saturating_sub(spare) as f64) / width;
        (certain as f64 + uncertain).clamp(with_rounding(0.0), most)
    }
}

/// The chance that the waits add up to at most 1, by Lugannani and Rice's saddlepoint formula. It is
/// within 10% however small the chance, and much closer for many waits.
///
/// ```text
/// K(θ) = Σ ln(ρ + (1 − ρ)·a/(a + θ))        θ solves −K′(θ) = 1
/// w = ±√(−2·(K(θ) + θ))      u = θ·√K″(θ)      P ≈ Φ(−w) + φ(w)·(1/u − 1/w)
/// ```
fn chance_by_one(waits: &[Waits]) -> f64 {
    let slowest = waits.iter().map(|waits| waits.rate).fold(f64::MAX, f64::min);
    let count: f64 = waits.iter().map(|waits| waits.count).sum();
    // θ + slowest is what is sought, since a + θ must stay exact as it nears 0.
    let tilted = |shifted: f64| Tilted::sum(waits, slowest, shifted);
    let mut shifted = bisect(0.0, slowest + count, |shifted| tilted(shifted).mean < 1.0);
    let spread = tilted(shifted).variance.sqrt();
    if (shifted - slowest).abs() * spread < LEAST_DEVIATIONS {
        shifted = slowest + LEAST_DEVIATIONS / spread;
    }

    let (theta, Tilted { ln_transform, mean, variance }) = (shifted - slowest, tilted(shifted));
    let w = (-2.0 * (ln_transform + theta * mean)).max(0.0).sqrt().copysign(theta);
    let u = theta * variance.sqrt();
    let density = (-w * w / 2.0).exp() / TAU.sqrt();
    erfc(w / SQRT_2) / 2.0 + density * (1.0 / u - 1.0 / w)
}

/// The saddlepoint formula's K(θ), −K′(θ) and K″(θ), at one θ.
#[derive(Default)]
struct Tilted {
    ln_transform: f64,
    mean: f64,
    variance: f64,
}

impl Tilted {
    fn sum(waits: &[Waits], slowest: f64, shifted: f64) -> Self {
        let (mut sum, theta) = (Self::default(), shifted - slowest);
        for &Waits { count, rate, at_once } in waits {
            let tilted_rate = rate - slowest + shifted;
            let waiting = (1.0 - at_once) * rate / tilted_rate;
            let (transform, below_one) = (at_once + waiting, (1.0 - at_once) * theta / tilted_rate);
            // Each form keeps its digits where the other would lose them.
            let ln = if below_one.abs() < 0.5 { (-below_one).ln_1p() } else { transform.ln() };
            let share = waiting / transform;
            sum.ln_transform += count * ln;
            sum.mean += count * share / tilted_rate;
            sum.variance += count * share * (2.0 - share) / (tilted_rate * tilted_rate);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are from SciPy's `poisson.sf`.
    #[test]
    fn poisson_tails_hold_on_both_sides_of_the_mean() {
        for (mean, keys, expected, within) in [
            (4.4, 2, 8.1485771e-01, 1e-3),
            (4.4, 25, 1.9495713e-12, 2e-3),
            (10000.0, 9900, 8.4012882e-01, 1e-6),
        ] {
            let ours = Total::steady(mean, 1.0).exceeds(keys);
            assert!((ours / expected - 1.0f64).abs() < within, "{mean} {keys}: {ours}");
        }
    }

    /// The chance of losing more than `keys` keys, found by following the process in small steps of time.
    fn stepped(total: &Total, keys: usize) -> f64 {
        const STEPS: u32 = 50_000;
        let at_once = (total.dispersion - 1.0) / (total.dispersion + 1.0);
        let later =
            total.rates.iter().flat_map(|p| vec![p.rate * (1.0 - at_once); p.keys as usize]);
        let rates: Vec<f64> =
            [total.hazard].into_iter().chain(later.cycle()).take(keys + 1).collect();
        let (mut chances, mut beyond) = (vec![0.0; keys + 1], 0.0);
        chances[0] = 1.0;
        for _ in 0..STEPS {
            let mut arriving = 0.0;
            for (chance, rate) in chances.iter_mut().zip(&rates) {
                let leaving = *chance * rate / f64::from(STEPS);
                *chance += arriving * (1.0 - at_once) - leaving;
                arriving = arriving * at_once + leaving;
            }
            beyond += arriving;
        }
        beyond
    }

    #[test]
    fn clusters_and_phases_hold_to_a_tenth() {
        let phases = |hazard, rates: &[(u64, f64)]| Total {
            hazard,
            rates: rates.iter().map(|&(keys, rate)| Phase { keys, rate }).collect(),
            ..Total::steady(1.0, 1.2)
        };
        for (total, keys) in [
            (Total::steady(0.001, 1.05), 3),
            (Total::steady(2.0, 1.0), 1),
            (Total::steady(50.0, 1.5), 40),
            (Total::steady(50.0, 1.5), 100),
            (phases(0.01, &[(3, 5.0), (1, 0.01)]), 2),
            (phases(0.01, &[(3, 5.0), (1, 0.01)]), 9),
            (phases(0.1, &[(20, 30.0), (50, 8.0)]), 40),
        ] {
            let (ours, expected) = (total.exceeds(keys), stepped(&total, keys as usize));
            assert!((ours / expected - 1.0).abs() < 0.1, "{keys}: {ours} is not {expected}");
        }
    }
}
