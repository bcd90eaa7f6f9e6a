//! Hypergeometric draws, whose parameters change at every call. `rand_distr` prepares each set of
//! parameters in time that grows with the number drawn, which here is up to 32,768.

use std::sync::LazyLock;

use mumhors_scheme::Params;
use rand::Rng;

use crate::support::random::{below, uniform};

/// The most things that are drawn one at a time. Up to this many, that is quicker than the
/// exponential that inversion needs.
const MOST_SINGLY: u32 = 10;

static LN_FACTORIAL: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let next = |sum: &mut f64, n: u32| {
        *sum += f64::from(n.max(1)).ln();
        Some(*sum)
    };
    (0..=Params::MAX_T).scan(0.0, next).collect()
});

/// How many of `marked` things are among `drawn` that are taken from `total`, at most 65,536.
#[inline]
pub(super) fn hypergeometric(rng: &mut impl Rng, total: u32, marked: u32, drawn: u32) -> u32 {
    // The distribution is the same with the two swapped.
    let (few, many) = (marked.min(drawn), marked.max(drawn));
    if many == total {
        return few;
    } else if few > MOST_SINGLY {
        return by_inversion(rng, total, many, few);
    }
    (0..few).fold(0, |hits, taken| hits + u32::from(below(rng, total - taken) < many - hits))
}

/// Goes out from the mode, to each side in turn, until the chances add up to a uniform number.
fn by_inversion(rng: &mut impl Rng, total: u32, marked: u32, drawn: u32) -> u32 {
    let ln_factorial = |n: u32| LN_FACTORIAL[n as usize];
    let ln_choose = |n: u32, r: u32| ln_factorial(n) - ln_factorial(r) - ln_factorial(n - r);
    let mode = (u64::from(drawn + 1) * u64::from(marked + 1) / u64::from(total + 2)) as u32;
    let ln_ways = ln_choose(marked, mode) + ln_choose(total - marked, drawn - mode);
    let at_mode = (ln_ways - ln_choose(total, drawn)).exp();

    // P(x + 1) / P(x) = (marked − x)(drawn − x) / ((x + 1)(total − marked − drawn + x + 1))
    let [all, m, d] = [total, marked, drawn].map(f64::from);
    let rising = |x: f64| (m - x) * (d - x);
    let falling = |x: f64| x * (all - m - d + x);
    loop {
        let mut left = uniform(rng) - at_mode;
        let (mut low, mut high) = (f64::from(mode), f64::from(mode));
        let (mut at_low, mut at_high) = (at_mode, at_mode);
        while left > 0.0 && at_low + at_high > f64::EPSILON {
            at_low *= falling(low) / rising(low - 1.0);
            at_high *= rising(high) / falling(high + 1.0);
            (low, high, left) = (low - 1.0, high + 1.0, left - at_low);
            if left <= 0.0 {
                return low as u32;
            }
            left -= at_high;
        }
        // Otherwise rounding left the chances short of the number, and it is drawn again.
        if left <= 0.0 {
            return high as u32;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand_xoshiro::Xoshiro256PlusPlus;

    use super::*;

    #[test]
    fn draws_have_the_right_range_mean_and_variance() {
        const DRAWS: u32 = 100_000;
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        for (total, marked, drawn) in [
            (8, 3, 4),
            (32, 31, 16),
            (24, 12, 12),
            (64, 60, 32),
            (1024, 11, 25),
            (65_536, 11, 32_768),
            (65_536, 40_000, 32_768),
        ] {
            let [n, m, d] = [total, marked, drawn].map(f64::from);
            let (mean, variance) = (d * m / n, d * m / n * (1.0 - m / n) * (n - d) / (n - 1.0));
            let (mut sum, mut squares) = (0.0, 0.0);
            for _ in 0..DRAWS {
                let hits = hypergeometric(&mut rng, total, marked, drawn);
                assert!(
                    ((marked + drawn).saturating_sub(total)..=marked.min(drawn)).contains(&hits)
                );
                sum += f64::from(hits) - mean;
                squares += (f64::from(hits) - mean).powi(2);
            }
            assert!(sum.abs() < 3.5 * (variance * f64::from(DRAWS)).sqrt(), "{total} {marked}");
            assert!(
                (squares / f64::from(DRAWS) / variance - 1.0).abs() < 0.025,
                "{total} {marked}"
            );
        }
    }
}
