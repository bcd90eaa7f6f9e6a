//! How the rate of loss depends on the keys lost so far.
//!
//! The shortfall σ at a refill cycles through one class modulo g = gcd(t, k), and each lost key
//! moves it to the next class. That class is the phase. The older rows are fuller when σ is small.

use mumhors_scheme::Params;

use super::window::Window;

/// Levels within 0.1% of each other change the rate by under 1%, and are taken as one.
const LEAST_REACH: f64 = 1e-3;

/// For each phase, the level at each of its shortfalls: the live keys that a window in balance would
/// have if its old rows were as full as these.
pub(super) struct Levels(Vec<Vec<f64>>);

impl Levels {
    pub(super) fn new(params: Params, window: Window) -> Self {
        let k = usize::from(params.k());
        // t is a power of two, and at least 2k.
        let classes = 1 << k.trailing_zeros();
        let shortfalls =
            |lost: usize| (if lost == 0 { classes } else { lost }..=k).step_by(classes);
        Self((0..classes).map(|lost| levels(window, shortfalls(lost))).collect())
    }

    fn all(&self) -> impl Iterator<Item = f64> {
        self.0.iter().flatten().copied()
    }

    fn lowest(&self) -> f64 {
        self.all().fold(f64::MAX, f64::min)
    }

    pub(super) fn highest(&self) -> f64 {
        self.all().fold(0.0, f64::max)
    }

    pub(super) fn middle(&self) -> f64 {
        (self.lowest() * self.highest()).sqrt()
    }

    /// The factors f: for each phase, its mean rate of loss divided by the rate at the middle level. `relative_rate` is
    /// asked at the two ends only. The rate is close to a power of the level, and a parabola takes up the rest:
    ///
    /// ```text
    /// ln f = x·(high − low)/2 + x²·(high + low)/2      with x from −1 to 1 in ln level
    /// ```
    pub(super) fn factors(&self, relative_rate: impl Fn(f64) -> f64) -> Vec<f64> {
        let (middle, reach) = (self.middle(), (self.highest() / self.middle()).ln());
        let ends = (reach > LEAST_REACH)
            .then(|| [self.lowest(), self.highest()].map(|level| relative_rate(level).ln()));
        // A rate that underflows has no logarithm, and needs no factor.
        let Some([low, high]) = ends.filter(|ends| ends.iter().all(|end| end.is_finite())) else {
            return vec![1.0];
        };
        let factor = |level: &f64| {
            let x = (level / middle).ln() / reach;
            (x * (high - low) / 2.0 + x * x * (high + low) / 2.0).exp()
        };
        self.0.iter().map(|class| mean(class.iter().map(factor))).collect()
    }
}

/// The level at each of these shortfalls. At a shortfall σ the old rows have had σ more draws, so level(σ) = c·S(1, σ).
/// The constant makes the levels right on average: c = mean of (t − σ)/S(1, σ).
fn levels(window: Window, shortfalls: impl Iterator<Item = usize> + Clone) -> Vec<f64> {
    let shortfalls = shortfalls.map(|keys| keys as f64);
    let undrawn =
        mean(shortfalls.clone().map(|keys| (window.t - keys) / window.survival(1.0, keys)));
    shortfalls.map(|keys| undrawn * window.survival(1.0, keys)).collect()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// The mean count of keys lost when the i-th comes at the rate `exposure`·f[i], cyclically: the first
/// after an exponential wait, and the others as a steady flow.
pub(super) fn mean_through(factors: &[f64], exposure: f64) -> f64 {
    /// The number of quantiles of the first wait that are averaged. The flow is smooth in that wait, so the midpoint
    /// rule errs by under 1%.
    const QUANTILES: u32 = 32;
    if let [factor] = factors {
        return factor * exposure;
    }
    let any = -(-factors[0] * exposure).exp_m1();
    let first_wait = |n: u32| {
        let quantile = any * (f64::from(n) + 0.5) / f64::from(QUANTILES);
        -(-quantile).ln_1p() / factors[0]
    };
    let later = (0..QUANTILES).map(|n| flow(factors, (exposure - first_wait(n)).max(0.0)));
    any * (1.0 + mean(later))
}

/// The keys lost after the first, when each takes 1/f of the exposure.
fn flow(factors: &[f64], exposure: f64) -> f64 {
    let cycle: f64 = factors.iter().map(|factor| 1.0 / factor).sum();
    let (mut keys, mut left) =
        ((exposure / cycle).floor() * factors.len() as f64, exposure % cycle);
    for factor in factors[1..].iter().chain(&factors[..1]) {
        keys += (left * factor).clamp(0.0, 1.0);
        left -= 1.0 / factor;
    }
    keys
}
