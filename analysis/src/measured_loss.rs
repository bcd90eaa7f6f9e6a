//! Key loss by simulation, for where the model is rough. Each answer takes about a tenth of a second,
//! and errs on the safe side. `docs/statistics.md` has the method.

use mumhors_scheme::Params;
use mumhors_sim::{LossProbe, LossRate, Point, Result, Tail};

use crate::model::{Phase, Total, resized};
use crate::quantile::NORMAL;
use crate::{Interval, TailEstimate, exact_loss};

/// Roughly how many hypergeometric draws one answer may spend on plain lives.
const BUDGET: u32 = 1_500_000;
/// The fewest lives to simulate, since fewer would say too little of their spread. Long lives are cut short to make
/// room for this many.
const LEAST_LIVES: u32 = 16;
/// The most lives to simulate. Beyond this, seeding them would take longer than running them.
const MOST_LIVES: u32 = 20_000;
/// With this many short lives, their share is known within a factor of 3, and no tail need be fitted.
const ENOUGH_SHORT: u64 = 5;
/// From this many keys lost at each refill, plain lives see thousands, while importance sampling
/// would overstate the loss by more than a tenth.
const HEAVY: f64 = 0.2;
/// The factor on a loss that is scaled up from a part of a life, which can miss a slow drift of the shortfall. Under
/// heavy loss that drift is worth under 10%.
const DRIFT: f64 = 1.1;
/// The most ranges of phases that get a rate of their own. Within one, the mean rate overstates the risk.
const STRATA: u64 = 8;
/// The samples for each rate of loss. They give an error of about 10%, while one more held row changes the rate
/// tenfold.
const SAMPLES: u64 = 200;

/// A second look, where the first leaves the answer open, takes this many times the lives and samples.
const CAREFUL: u32 = 16;

/// The keys lost in plain lives, or in the starts of long ones.
struct Lives {
    lost: Vec<u64>,
    /// The refills in a whole life, divided by the refills in one simulated life.
    scale: f64,
    refills: f64,
}

impl Lives {
    /// Simulates lives for `effort` times the usual budget. The key pair must have more rows than `rt`.
    fn run(params: Params, seed: u64, effort: u32) -> Self {
        let (rt, budget) = (u32::from(params.rt()), effort * BUDGET);
        // A signing draws for about log t rows, and for fewer once it has only a few keys.
        let draws = (params.t() / u32::from(params.k())).min(8) * u32::from(params.log_t());
        // A draw takes longer as its spread grows.
        let row_cost = draws * if params.k() > 1024 { 2 } else { 1 };
        let rows = params.rows().min(rt + budget / row_cost / LEAST_LIVES);
        let lives = (budget / row_cost / rows).clamp(LEAST_LIVES, effort * MOST_LIVES);
        let probe = LossProbe::new(resized(params, params.rt(), rows), seed);
        let refills = f64::from(rows - rt);
        let lost = (0..lives.into()).map(|trial| probe.life(trial)).collect();
        Self { lost, scale: f64::from(params.rows() - rt) / refills, refills }
    }

    fn mean(&self) -> f64 {
        self.lost.iter().sum::<u64>() as f64 / self.lost.len() as f64
    }

    /// The distribution of a whole life's loss, with the mean and the variance each at the upper end of its interval.
    fn cautious_total(&self) -> Total {
        let (n, mean) = (self.lost.len() as f64, self.mean());
        let variance =
            self.lost.iter().map(|&lost| (lost as f64 - mean).powi(2)).sum::<f64>() / (n - 1.0);
        let most_mean = Interval::student(mean, variance.sqrt(), n as u64).hi;
        let most_variance = variance * (1.0 + NORMAL * (2.0 / (n - 1.0)).sqrt());
        let scale = if self.scale > 1.0 { DRIFT * self.scale } else { 1.0 };
        Total::steady(scale * most_mean, (most_variance / mean).max(1.0))
    }
}

/// The mean of the keys lost in a life. It is for loss that is not rare.
pub(crate) fn keys_lost(params: Params, seed: u64) -> f64 {
    if !Tail::can_lose(params) {
        return 0.0;
    }
    let lives = Lives::run(params, seed, 1);
    lives.scale * lives.mean()
}

/// The estimate of `p_loss` on one thread: to about 20%, or to 5% if that leaves open whether it is
/// within a risk that must be settled.
pub(crate) fn p_loss(point: Point, seed: u64, risk: Option<f64>) -> Result<TailEstimate> {
    let estimate = |precision, effort: u32| -> Result<TailEstimate> {
        let tail =
            Tail { seed, precision, most_samples: 2 * SAMPLES * u64::from(effort), threads: 1 };
        Ok(TailEstimate::new(point, tail, tail.run_any_size(point.params, &())?))
    };
    let quick = estimate(0.2, 1)?;
    if risk.is_some_and(|risk| (quick.p_loss_lo..quick.p_loss_hi).contains(&risk)) {
        estimate(0.05, CAREFUL)
    } else {
        Ok(quick)
    }
}

/// Whether `p_short` is within the risk. [`cautious_p_short`] can be thousands of times too high, so
/// where it fails by less than that, the chance is computed exactly or bounded with more care.
pub(crate) fn signs_all(point: Point, seed: u64, risk: f64) -> bool {
    let quick = cautious_p_short(point, seed);
    let is_open = quick <= risk.sqrt().max(3.0 * risk);
    let second_look = || {
        let exact = point.spare_keys().and_then(|spare| exact_loss::exceeds(point.params, spare));
        exact.unwrap_or_else(|| p_short_bound(point, seed, CAREFUL))
    };
    quick <= risk || is_open && second_look() <= risk
}

/// A quick estimate of `p_short` that errs on the high side.
pub(crate) fn cautious_p_short(point: Point, seed: u64) -> f64 {
    p_short_bound(point, seed, 1)
}

fn p_short_bound(point @ Point { params, .. }: Point, seed: u64, effort: u32) -> f64 {
    let Some(spare) = point.spare_keys() else { return 1.0 };
    if !Tail::can_lose(params) || params.most_lost() <= spare {
        return 0.0;
    }

    let lives = Lives::run(params, seed, effort);
    let short = lives.lost.iter().filter(|&&lost| lost > spare).count() as u64;
    let counted = Interval::proportion(short, lives.lost.len() as u64);
    let is_whole = lives.scale == 1.0;
    if is_whole && short >= ENOUGH_SHORT {
        return counted.hi;
    }
    let is_heavy = lives.mean() >= HEAVY * lives.refills;
    let total = if is_heavy {
        lives.cautious_total()
    } else {
        by_phase(params, spare, seed, SAMPLES * u64::from(effort))
    };
    let seen = short as f64 / lives.lost.len() as f64;
    total.p_short(point).clamp(seen, if is_whole { counted.hi } else { 1.0 })
}

/// The distribution of a life's loss, from the sampled rate before the first loss and in each range of the phases up to
/// the `spare`-th.
fn by_phase(params: Params, spare: u64, seed: u64, samples: u64) -> Total {
    let (probe, refills) = (LossProbe::new(params, seed), params.rows() - u32::from(params.rt()));
    let in_life =
        |rate: LossRate| f64::from(refills) * rate.mean * (1.0 + NORMAL * rate.relative_error);
    let first = probe.rate(0..=0, samples);

    // After k keys the shortfalls repeat.
    let phases = spare.clamp(1, params.k().into());
    let strata = STRATA.min(phases);
    let (mut rates, mut dispersion) = (Vec::new(), first.dispersion);
    for stratum in 0..strata {
        let [before, last] = [stratum, stratum + 1].map(|part| phases * part / strata);
        let rate = probe.rate(before + 1..=last, samples);
        rates.push(Phase { keys: last - before, rate: in_life(rate) });
        dispersion = dispersion.max(rate.dispersion);
    }
    // Counting each key as a cluster of its own overstates the hazard, and p_loss needs no mean.
    Total {
        mean: f64::INFINITY,
        hazard: in_life(first),
        rates,
        dispersion: most_dispersion(dispersion, samples),
    }
}

/// An upper bound on the dispersion D, given the value that was `seen`. D is about 1 + 2ρ, where ρ is the share of
/// losses that another follows. With few spare keys the risk rests on ρ, which may be too small to show in the samples.
/// So it is raised to the upper end of a count's interval: √ρ grows by √(3.7/samples).
fn most_dispersion(seen: f64, samples: u64) -> f64 {
    const UNSEEN: f64 = 3.7;
    let followed = ((seen - 1.0) / 2.0).max(0.0);
    1.0 + 2.0 * (followed.sqrt() + (UNSEEN / samples as f64).sqrt()).powi(2)
}
