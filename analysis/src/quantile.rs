//! The 2.5% tails that 95% intervals need.
//!
//! statrs's own quantiles hang (Beta) or drift (Student) from about 10^7 observations, so it
//! supplies distribution functions only, and only where they are sound.

use statrs::distribution::{ContinuousCDF, StudentsT};
use statrs::function::factorial::ln_binomial;
use statrs::function::gamma::gamma_lr;

use crate::root::bisect;

const TAIL: f64 = 0.025;
pub(crate) const NORMAL: f64 = 1.959_963_984_540_054;

/// The 0.975 quantile of Student's t.
pub(crate) fn student(degrees: u64) -> f64 {
    let degrees = degrees as f64;
    match StudentsT::new(0.0, 1.0, degrees) {
        Ok(student) if degrees < 1000.0 => bisect(NORMAL, 13.0, |x| student.sf(x) < TAIL),
        _ => {
            // Fisher's expansion; the next term is below 3e-9.
            let z = NORMAL;
            let second = (5.0 * z.powi(5) + 16.0 * z.powi(3) + 3.0 * z) / 96.0;
            z + (z.powi(3) + z) / (4.0 * degrees) + second / degrees.powi(2)
        }
    }
}

/// Garwood's exact limits for the mean of a Poisson count.
pub(crate) fn poisson_limits(count: u64) -> (f64, f64) {
    let gamma = |shape: f64, level: f64, z: f64| {
        if shape < 1000.0 {
            bisect(0.0, 2.0 * shape + 10.0, |x| gamma_lr(shape, x) > level)
        } else {
            // Wilson and Hilferty.
            shape * (1.0 - 1.0 / (9.0 * shape) + z / (3.0 * shape.sqrt())).powi(3)
        }
    };
    let low = if count == 0 { 0.0 } else { gamma(count as f64, TAIL, -NORMAL) };
    (low, gamma(count as f64 + 1.0, 1.0 - TAIL, NORMAL))
}

/// The least probability under which `events` or more in `trials` is not surprising.
pub(crate) fn binomial_lower_limit(events: u64, trials: u64) -> f64 {
    if events == 0 {
        return 0.0;
    }
    let (x, n, ways) = (events as f64, trials as f64, ln_binomial(trials, events));
    // Within this bracket the terms only fall, so the sum can stop early.
    bisect(0.0, x / n, |p| {
        let mut term = (ways + x * p.ln() + (n - x) * (-p).ln_1p()).exp();
        let mut sum = term;
        for j in events..trials {
            term *= (n - j as f64) / (j as f64 + 1.0) * p / (1.0 - p);
            sum += term;
            if term <= 1e-15 * sum {
                break;
            }
        }
        sum > TAIL
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_close(ours: f64, expected: f64) {
        assert!((ours / expected - 1.0).abs() < 2e-6, "{ours} is not {expected}");
    }

    /// The expected values are from SciPy's `t.ppf`, `gamma.ppf` and `beta.ppf`.
    #[test]
    fn quantiles_hold_from_one_observation_to_a_hundred_million() {
        for (degrees, expected) in [
            (1, 12.706205),
            (9, 2.2621572),
            (999, 1.9623415),
            (1000, 1.9623391),
            (10000000, 1.9599642),
        ] {
            assert_close(student(degrees), expected);
        }
        for (count, low, high) in [
            (1, 0.025317808, 5.5716434),
            (30, 20.240874, 42.826865),
            (998, 937.03503, 1061.8902),
            (1000, 938.97302, 1063.9521),
            (1000000, 998040.98, 1001961.9),
        ] {
            assert_close(poisson_limits(count).0, low);
            assert_close(poisson_limits(count).1, high);
        }
        for (events, trials, expected) in [
            (1, 1, 0.025),
            (3, 10, 0.066739511),
            (40, 40, 0.9119027),
            (1, 100_000_000, 2.5317808e-10),
            (50_000_000, 100_000_000, 0.499902),
        ] {
            assert_close(binomial_lower_limit(events, trials), expected);
        }
    }
}
