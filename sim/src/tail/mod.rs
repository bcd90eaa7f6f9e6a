//! The chance of any loss in a life, however small. `docs/statistics.md` has the method.

mod window;
mod witness;

use std::ops::Range;

use mumhors_scheme::Params;
use rand::Rng;

use crate::engine::Verdict;
use crate::random::{Purpose, TrialSeed, uniform};
use crate::{Engine, Error, Progress, Result, Simulator, pool};
use witness::Witness;

/// These only choose the method and the number of samples, so that neither biases the estimate.
const PILOT_SAMPLES: u64 = 256;
/// From this many losses in a life, counting them is quicker.
const COMMON: f64 = 0.25;
/// Rows before a witness that are always simulated.
const LOOK_BACK: u64 = 24;
/// Samples beyond the pilot's reckoning, since that is itself uncertain.
const MARGIN: f64 = 2.0;
const MOST_KEYS: u64 = 1 << 36;

/// How to estimate `p_loss`.
///
/// ```
/// use mumhors_sim::{Tail, TailSamples};
///
/// let tail = Tail { seed: 1, precision: 0.2, most_samples: 1000, threads: 0 };
/// let samples = tail.run(mumhors_scheme::Params::new(64, 8, 12, 1000)?, &())?;
/// assert!(matches!(samples, TailSamples::Weighted { mean: 0.0..1e-12, .. }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Tail {
    /// With the rest but `threads`, fixes the result.
    pub seed: u64,
    /// The half-width of the 95% interval to aim at, as a share of the estimate.
    pub precision: f64,
    /// Never more samples than this, which must be at least [`Tail::LEAST_SAMPLES`].
    pub most_samples: u64,
    /// 0 is one per core.
    pub threads: usize,
}

/// What [`Tail::run`] found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum TailSamples {
    /// No refill can evict.
    Impossible,
    /// Plain Monte Carlo: this many of the lives lost a key.
    Counted { lossy: u64, lives: u64 },
    /// Importance sampling: the mean of the samples and their standard deviation.
    Weighted { mean: f64, deviation: f64, samples: u64 },
}

impl Tail {
    /// With fewer, the mean of the samples is too far from normal for an interval.
    pub const LEAST_SAMPLES: u64 = 200;

    /// Checks that a whole life can be simulated in reasonable time.
    pub fn check(params: Params) -> Result<()> {
        let problem = "tail takes keys of up to 2^36 one-time keys; use predict, or fewer messages";
        if params.keys() <= MOST_KEYS { Ok(()) } else { Err(Error::Request(problem.into())) }
    }

    /// Runs it.
    pub fn run(self, params: Params, progress: &dyn Progress) -> Result<TailSamples> {
        Self::check(params)?;
        if self.most_samples < Self::LEAST_SAMPLES {
            return Err(Error::Request(format!("allow at least {} samples", Self::LEAST_SAMPLES)));
        }
        let (rt, unused) = (u32::from(params.rt()), params.t() - u32::from(params.k()));
        if params.rows() == rt || rt > unused + 1 {
            return Ok(TailSamples::Impossible);
        }
        let pilot = self.moments(0..PILOT_SAMPLES, &(), |trial| self.sample(params, trial, 0.0))?;
        let needed = |relative_variance: f64, least: f64| {
            let samples = MARGIN * (1.96 / self.precision).powi(2) * relative_variance;
            (samples.max(least) as u64).min(self.most_samples)
        };
        if pilot.mean() > COMMON {
            let lives = needed(1.0 / pilot.mean().exp_m1(), 6.0 / self.precision);
            let lossy =
                self.moments(0..lives, progress, |trial| self.loses(params, trial).into())?;
            return Ok(TailSamples::Counted { lossy: lossy.nonzero, lives });
        }
        // Looking at the far past ten times as often as it matters adds little variance.
        let is_short = u64::from(params.rows()) < 8 * LOOK_BACK;
        let far_share = if is_short { 1.0 } else { (10.0 * pilot.mean()).clamp(1e-9, 1.0) };
        let spread = (pilot.deviation() / pilot.mean()).powi(2) + far_share.min(0.1);
        let samples = needed(spread, Self::LEAST_SAMPLES as f64);
        let trials = PILOT_SAMPLES..PILOT_SAMPLES + samples;
        let all = self.moments(trials, progress, |trial| self.sample(params, trial, far_share))?;
        Ok(TailSamples::Weighted { mean: all.mean(), deviation: all.deviation(), samples })
    }

    /// One unbiased estimate, unless `far_share` is zero: then losses long before are ignored.
    fn sample(self, params: Params, trial: u64, far_share: f64) -> f64 {
        let mut rng = TrialSeed { seed: self.seed, params, trial }.scalar_rng(Purpose::Tail);
        let Some(witness) = Witness::propose(params, &mut rng) else { return 0.0 };
        let (seed, near_row) = (rng.next_u64(), witness.keys[0] >> params.log_t());
        let from = |row| window::score(params, &witness, row, seed);
        let near = from(near_row.saturating_sub(LOOK_BACK));
        let far = if uniform(&mut rng) <= far_share { (from(0) - near) / far_share } else { 0.0 };
        // The weight alone may be out of range.
        (near + far).signum() * (witness.ln_weight + (near + far).abs().ln()).exp()
    }

    fn loses(self, params: Params, trial: u64) -> bool {
        let until_loss = &mut |life: &crate::Life| match life.keys_lost {
            0 => Verdict::Continue(()),
            _ => Verdict::Break(()),
        };
        let life =
            Simulator::new(Engine::Counts, self.seed).watched_life(params, trial, until_loss);
        life.is_none_or(|life| life.keys_lost > 0)
    }

    fn moments(
        self,
        trials: Range<u64>,
        progress: &dyn Progress,
        sample: impl Fn(u64) -> f64 + Sync,
    ) -> Result<Moments> {
        const BUNDLE: u64 = 8;
        progress.expect(trials.end - trials.start);
        let mut moments = Moments::default();
        pool::run_in_order(
            self.threads,
            (trials.start / BUNDLE..trials.end.div_ceil(BUNDLE)).map(|n| n * BUNDLE),
            |first, _| {
                Some((first..trials.end.min(first + BUNDLE)).map(&sample).collect::<Vec<_>>())
            },
            |values| {
                progress.advance(values.len() as u64);
                values.into_iter().for_each(|value| moments.add(value));
                Ok(())
            },
        )?;
        Ok(moments)
    }
}

#[derive(Default)]
struct Moments {
    count: u64,
    nonzero: u64,
    sum: f64,
    /// The root of the sum of squares; the squares themselves could underflow.
    norm: f64,
}

impl Moments {
    fn add(&mut self, value: f64) {
        self.count += 1;
        self.nonzero += u64::from(value != 0.0);
        self.sum += value;
        self.norm = self.norm.hypot(value);
    }

    fn mean(&self) -> f64 {
        self.sum / self.count as f64
    }

    fn deviation(&self) -> f64 {
        let n = self.count as f64;
        self.norm * ((1.0 - (self.sum / self.norm).powi(2) / n).max(0.0) / (n - 1.0)).sqrt()
    }
}
