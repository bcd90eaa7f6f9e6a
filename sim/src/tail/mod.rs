//! The chance of any loss in a life, however small, by importance sampling.
//!
//! # Derivation
//!
//! Until the first loss `rt` plays no part. So follow a bitmap that never evicts, and call a refill
//! *overfull* if `rt` rows still have a live key. A life loses a one-time key exactly if one of its
//! n = rows − rt refills is overfull.
//!
//! **Witnesses** (`witness.rs`, `overfull.rs`). A *witness* is a set of `rt` keys, one from each of `rt` rows.
//! A refill is overfull if some witness is wholly live. We pick a refill at random, and sum that chance over
//! all witnesses, which gives F. We draw one witness in proportion to its chance, and then the rest of the
//! window, given that those keys are live. If that window has N live witnesses, F/N is an unbiased estimate
//! of q, the chance that a refill is overfull.
//!
//! **Clusters.** Overfull refills come in clusters, and each is counted once, at its end. The life goes on
//! for L more refills. The sample is zero if any of those is overfull, and otherwise n·F/N. With H the mean,
//!
//! ```text
//! p_loss = 1 − (1 − H/m)^m        m = 1 / (1 − (1 − L/n)²)
//! ```
//!
//! If L reaches the end of the life, m is 1 and p_loss = H exactly. On a long life L is 10, after which a
//! key is left with a chance of e^−10, and clusters are independent; m then allows for their spacing.
//!
//! **The pilot** chooses the method.
//!
//! | it finds | method |
//! | --- | --- |
//! | q·L is under half the coming standard error | importance sampling, with L = 10 |
//! | otherwise, at most 0.4 overfull refills in a life | importance sampling, to the end of the life |
//! | otherwise | plain: it counts whole lives |

mod hypergeometric;
mod moments;
mod overfull;
mod probe;
mod schedule;
mod window;
mod witness;

use std::ops::ControlFlow;
use std::ops::Range;

use mumhors_scheme::Params;
use rayon::prelude::*;

use crate::support::pool::{Unreported, step, thread_pool};
use crate::support::random::{Purpose, TrialSeed};
use crate::{Engine, Error, ErrorKind, Life, Progress, Result, Simulator};
use moments::{LN_ZERO, Moments};
use overfull::{Overfull, random_row, refills};
pub use probe::{LossProbe, LossRate};
use schedule::Refill;

/// How many samples the pilot takes. They only choose the method and the number of samples, so that
/// neither biases the estimate.
const PILOT_SAMPLES: u64 = 128;
/// From this many overfull refills in a life, counting lives takes no more samples.
const COMMON: f64 = 0.4;
/// L: how many later refills a sample follows. After this many rows a key is left with a chance of
/// e^−10, so a cluster is over.
const HORIZON: u32 = 10;
/// The factor by which the pilot's reckoning of the samples is raised, since that is itself uncertain.
const MARGIN: f64 = 2.0;
/// The 0.975 quantile of the normal distribution.
const NORMAL: f64 = 1.96;
/// Above this `k`, drawing a row's share of a signing at once is quicker than the counts engine.
const MOST_DRAWN_SINGLY: u16 = 256;
/// The most one-time keys that a key pair may have. A fine enough precision takes whole lives, and
/// one of this size takes a minute.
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
    /// The seed, which fixes the result together with every other field but `threads`.
    pub seed: u64,
    /// The half-width of the 95% interval to aim at, as a share of the estimate.
    pub precision: f64,
    /// The most samples to take. It must be at least [`Tail::LEAST_SAMPLES`].
    pub most_samples: u64,
    /// How many threads to use, or 0 for one per core.
    pub threads: usize,
}

/// What [`Tail::run`] found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TailSamples {
    /// No refill can evict.
    Impossible,
    /// Plain Monte Carlo: this many of the lives lost a key.
    Counted {
        /// Lifetimes that lost a key.
        lossy: u64,
        /// Lifetimes in all.
        lives: u64,
    },
    /// Importance sampling: the estimate, from 0 to 1, and the standard deviation of one sample.
    /// A mean of 0 says that no sample met a loss, not that the chance is small.
    Weighted {
        /// The estimate of the chance that a life loses any key.
        mean: f64,
        /// The standard deviation of one sample.
        deviation: f64,
        /// How many samples were taken.
        samples: u64,
    },
}

/// Means over the refills of a life.
struct Weights {
    /// The mean chance that a refill is overfull.
    overfull: Moments,
    /// The mean chance that a refill is overfull, and is the last overfull one within the horizon.
    last: Moments,
}

impl Tail {
    /// The fewest samples that may be allowed. With fewer, their mean is too far from normal for an interval.
    pub const LEAST_SAMPLES: u64 = 200;

    /// Checks that a whole life can be simulated in reasonable time.
    ///
    /// # Errors
    /// If the key pair has over 2^36 one-time keys.
    pub fn check(params: Params) -> Result<()> {
        let problem = "tail takes keys of up to 2^36 one-time keys; use predict, or fewer messages";
        if params.keys() <= MOST_KEYS { Ok(()) } else { Err(Error::Request(problem.into())) }
    }

    /// Whether a life can lose a key at all.
    pub fn can_lose(params: Params) -> bool {
        schedule::can_evict(params)
    }

    /// Samples until the estimate is precise enough, or the samples are used up.
    ///
    /// # Errors
    /// As [`Self::check`], or if too few samples are allowed.
    pub fn run(self, params: Params, progress: &dyn Progress) -> Result<TailSamples> {
        Self::check(params)?;
        self.run_any_size(params, progress)
    }

    /// [`Self::run`] without [`Self::check`]. At a coarse precision no long life is followed whole.
    #[doc(hidden)]
    pub fn run_any_size(self, params: Params, progress: &dyn Progress) -> Result<TailSamples> {
        if self.most_samples < Self::LEAST_SAMPLES {
            let cause = format!("an interval takes at least {} samples", Self::LEAST_SAMPLES);
            return Err(Error::particular(ErrorKind::TooFewSamples, cause).released());
        } else if !Self::can_lose(params) {
            return Ok(TailSamples::Impossible);
        }
        let pilot = self.weights(params, HORIZON, 0..PILOT_SAMPLES, &Unreported(progress))?;
        let variance = pilot.last.relative_variance();
        let samples = self.samples_for(variance).max(Self::LEAST_SAMPLES);

        // Clusters are taken to be independent beyond the horizon. The correction for their spacing
        // is about q·L, and its own error a fraction of that, so that bias stays well inside the noise.
        let spacing = pilot.overfull.mean_times(HORIZON.into());
        let is_sparse =
            spacing <= 0.5 * (variance.min(1.0) / samples as f64).sqrt().max(1.0 / samples as f64);
        if !is_sparse && pilot.overfull.mean_times(refills(params).into()) > COMMON {
            return self.count_lives(params, progress);
        }
        let horizon = if is_sparse { HORIZON } else { params.rows() };
        let trials = PILOT_SAMPLES..PILOT_SAMPLES + samples;
        let last = self.weights(params, horizon, trials, progress)?.last;

        let clusters = last.mean_times(refills(params).into());
        let chance = |clusters| chance_of_any(clusters, refills(params), horizon);
        // The chance is concave in the clusters, so its interval is wider below. Both sides get that.
        let reach = (NORMAL * last.relative_error()).min(1.0);
        let relative_drop = if clusters < f64::EPSILON {
            last.relative_error() * NORMAL
        } else {
            1.0 - chance(clusters * (1.0 - reach)) / chance(clusters)
        };
        let deviation = chance(clusters) * relative_drop / NORMAL * (samples as f64).sqrt();
        Ok(TailSamples::Weighted { mean: chance(clusters), deviation, samples })
    }

    /// n = (1.96 / precision)² · variance / mean², with the margin. Samples that are all alike leave
    /// an interval of 3.7/n, and 5.6/n if one differs, so 6 / precision are added.
    fn samples_for(self, relative_variance: f64) -> u64 {
        let for_spread = MARGIN * (NORMAL / self.precision).powi(2) * relative_variance;
        ((for_spread + 6.0 / self.precision) as u64).min(self.most_samples)
    }

    fn weights(
        self,
        params: Params,
        horizon: u32,
        trials: Range<u64>,
        progress: &dyn Progress,
    ) -> Result<Weights> {
        let mut weights = Weights { overfull: Moments::NONE, last: Moments::NONE };
        let sample = |trial| self.overfull_refill(params, horizon, trial);
        self.for_each(trials, progress, sample, |(ln_weight, is_last)| {
            weights.overfull.add_ln(ln_weight);
            weights.last.add_ln(if is_last { ln_weight } else { LN_ZERO });
        })?;
        Ok(weights)
    }

    /// The logarithm of a sample's weight, and whether none of the next refills is overfull.
    fn overfull_refill(self, params: Params, horizon: u32, trial: u64) -> (f64, bool) {
        let rng = &mut TrialSeed { seed: self.seed, params, trial }.scalar_rng(Purpose::Tail);
        let (row, rt) = (random_row(params, rng), params.rt());
        let Some(Overfull { mut window, ln_weight }) =
            Overfull::draw(Refill::new(params, row, 0), rt, rng)
        else {
            return (LN_ZERO, false);
        };
        let later_refills = (u64::from(params.rows()) - 1 - row).min(horizon.into());
        let is_last = (0..later_refills).all(|_| {
            window.advance(rng);
            !window.is_overfull(rt)
        });
        (ln_weight, is_last)
    }

    /// Plain Monte Carlo, with a pilot of its own.
    fn count_lives(self, params: Params, progress: &dyn Progress) -> Result<TailSamples> {
        let lossy_among = |trials, progress: &dyn Progress| {
            let (loses, mut lossy) = (|trial| self.loses(params, trial), 0);
            self.for_each(trials, progress, loses, |loses| lossy += u64::from(loses))
                .map(|()| lossy)
        };
        let lossy = lossy_among(0..PILOT_SAMPLES, &Unreported(progress))?;
        let odds_against = (PILOT_SAMPLES - lossy) as f64 / lossy.max(1) as f64;
        let lives = self.samples_for(odds_against);
        let lossy = lossy_among(PILOT_SAMPLES..PILOT_SAMPLES + lives, progress)?;
        Ok(TailSamples::Counted { lossy, lives })
    }

    fn loses(self, params: Params, trial: u64) -> bool {
        if params.k() > MOST_DRAWN_SINGLY {
            let rng = TrialSeed { seed: self.seed, params, trial }.scalar_rng(Purpose::Tail);
            return window::losses(params, rng).any(|lost| lost > 0);
        }
        let until_loss = &mut |life: &Life| match life.keys_lost {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        };
        let life =
            Simulator::new(Engine::Counts, self.seed).watched_life(params, trial, until_loss);
        life.is_none_or(|life| life.keys_lost > 0)
    }

    /// Samples on all threads, and collects in the order of the trials.
    fn for_each<Sample: Send>(
        self,
        trials: Range<u64>,
        progress: &dyn Progress,
        sample: impl Fn(u64) -> Sample + Sync,
        mut collect: impl FnMut(Sample),
    ) -> Result<()> {
        /// Samples that are held in memory at a time.
        const BATCH: u64 = 1 << 16;
        progress.expect(trials.end - trials.start);
        let pool = thread_pool(self.threads)?;
        for first in trials.clone().step_by(BATCH as usize) {
            let batch = (first..trials.end.min(first.saturating_add(BATCH))).into_par_iter();
            let samples = batch.map(|trial| step(progress, || sample(trial)));
            let samples: Option<Vec<_>> = pool.install(|| samples.collect());
            samples.ok_or(Error::Stopped)?.into_iter().for_each(&mut collect);
        }
        Ok(())
    }
}

/// The chance of at least one cluster among n refills, when there are H on average. Their ends are
/// more than L apart and otherwise independent, so there are H²·(1 − L/n)²/2 pairs of them. The
/// binomial with that mean and that many pairs has
///
/// ```text
/// m = 1 / (1 − (1 − L/n)²) trials,    p_loss = 1 − (1 − H/m)^m
/// ```
///
/// If the horizon covers the life, m is 1, and p_loss = H exactly.
fn chance_of_any(clusters: f64, refills: u32, horizon: u32) -> f64 {
    let beyond = (1.0 - f64::from(horizon) / f64::from(refills)).max(0.0);
    let trials = 1.0 / (1.0 - beyond * beyond);
    // The last step keeps a chance that is too small to divide from vanishing.
    let chance = -(trials * (-(clusters / trials).min(1.0)).ln_1p()).exp_m1();
    chance.max(clusters.min(f64::MIN_POSITIVE))
}
