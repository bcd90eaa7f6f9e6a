//! The distribution of the keys lost in a whole life.

use statrs::function::erf::erfc;
use statrs::function::gamma::ln_gamma;

/// Above this mean a normal distribution stands in.
const LARGE_MEAN: f64 = 1e7;

/// Negative binomial where losses come in clusters, and otherwise Poisson, which errs on the wide
/// side. A dispersion of 0 is a certain loss.
#[derive(Clone, Copy)]
pub(crate) struct Total {
    pub(crate) mean: f64,
    pub(crate) p_loss: f64,
    pub(super) dispersion: f64,
}

impl Total {
    /// The chance that more than `keys` are lost.
    pub(crate) fn exceeds(self, keys: u64) -> f64 {
        let (mean, keys) = (self.mean, keys as f64);
        let spread = if self.dispersion > 1.001 { self.dispersion } else { 1.0 };
        if self.dispersion == 0.0 || mean == 0.0 {
            return f64::from(mean > keys);
        } else if keys == 0.0 {
            return self.p_loss;
        } else if mean > LARGE_MEAN {
            return erfc((keys + 0.5 - mean) / (2.0 * spread * mean).sqrt()) / 2.0;
        }
        let ratio_up = |n: f64| (mean + n * (spread - 1.0)) / (spread * (n + 1.0));
        let n = keys + 1.0;
        let ln_chance = if spread == 1.0 {
            n * mean.ln() - mean
        } else {
            let shape = mean / (spread - 1.0);
            ln_gamma(n + shape) - ln_gamma(shape) + n * (spread - 1.0).ln()
                - (n + shape) * spread.ln()
        } - ln_gamma(n + 1.0);

        // Sum away from the mean, where the terms fall.
        let (mut n, mut term, mut sum, is_above) = (n, ln_chance.exp(), 0.0, n > mean);
        while term > 1e-14 * sum && n > 0.0 {
            if is_above {
                (sum, term, n) = (sum + term, term * ratio_up(n), n + 1.0);
            } else {
                (term, n) = (term / ratio_up(n - 1.0), n - 1.0);
                sum += term;
            }
        }
        if is_above { sum } else { 1.0 - sum }.clamp(0.0, self.p_loss)
    }

    /// The mean of the signatures forgone, when each takes `k` keys and `spare` are left over.
    pub(super) fn signatures_lost(self, k: u64, spare: u64) -> f64 {
        let (width, deviation) = (k as f64, (self.dispersion * self.mean).sqrt());
        if deviation > width.max(10.0) {
            return (self.mean - spare as f64 + (width - 1.0) / 2.0) / width;
        }
        let reach = 10.0 * deviation + 10.0;
        let certain = ((self.mean - reach) / width).max(0.0) as u64;
        let possible = ((self.mean + reach) / width) as u64;
        certain as f64 + (certain..=possible).map(|n| self.exceeds(spare + n * k)).sum::<f64>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are from SciPy's `poisson.sf` and `nbinom.sf`.
    #[test]
    fn tails_hold_on_both_sides_of_the_mean() {
        for (mean, dispersion, keys, expected) in [
            (4.4, 1.0, 2, 8.1485771e-01),
            (4.4, 1.0, 25, 1.9495713e-12),
            (10000.0, 1.0, 9900, 8.4012882e-01),
            (0.001, 1.05, 3, 2.7698607e-08),
            (50.0, 1.5, 40, 8.6610569e-01),
            (50.0, 1.5, 100, 4.0902633e-07),
        ] {
            let ours = Total { mean, p_loss: 1.0, dispersion }.exceeds(keys);
            assert!((ours / expected - 1.0f64).abs() < 1e-6, "{mean} {keys}: {ours}");
        }
    }
}
