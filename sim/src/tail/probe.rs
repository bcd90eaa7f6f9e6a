//! Quick measurements of loss, in time that grows with neither `k` nor the length of the life.

use std::ops::RangeInclusive;

use mumhors_scheme::Params;

use super::moments::{LN_ZERO, Moments};
use super::overfull::{Overfull, random_row};
use super::schedule::Refill;
use super::window;
use crate::support::random::{Purpose, TrialSeed, below};

/// How many refills after a loss have their own losses counted in its cluster. Each keeps under 1/e of the cause.
const CLUSTER_REFILLS: u32 = 4;
/// How many rounds of `k` rows a refill is moved on by, to be clear of the start of the life. Such
/// a round leaves the shortfall as it is.
const SETTLED_ROUNDS: u64 = 1024;

/// Measures loss at one point.
#[derive(Clone, Copy, Debug)]
pub struct LossProbe {
    params: Params,
    seed: u64,
}

/// The loss at one refill.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LossRate {
    /// The mean number of keys that one refill loses.
    pub mean: f64,
    /// The standard error of `mean`, as a share of `mean`.
    pub relative_error: f64,
    /// The variance of a long sum of losses, over its mean.
    pub dispersion: f64,
}

impl LossProbe {
    /// Makes a probe. The seed and each method's arguments fix that method's result.
    pub fn new(params: Params, seed: u64) -> Self {
        Self { params, seed }
    }

    /// The keys that one whole life loses.
    pub fn life(self, trial: u64) -> u64 {
        window::losses(self.params, self.rng(trial)).map(u64::from).sum()
    }

    /// The rate over the refills of a life, after a number of keys in `lost_before` were lost. It is
    /// for light loss: earlier evictions are left out, which errs on the high side.
    ///
    /// # Panics
    /// If the key has no more rows than `rt`.
    pub fn rate(self, lost_before: RangeInclusive<u64>, samples: u64) -> LossRate {
        let (params, rt, k) = (self.params, self.params.rt(), u64::from(self.params.k()));
        let phases = (lost_before.end() - lost_before.start() + 1).min(k) as u32;
        // With y keys lost now and z in the cluster's later refills: y, and y·(y + 2z).
        let (mut first, mut second) = (Moments::NONE, Moments::NONE);
        for trial in 0..samples {
            let rng = &mut self.rng(trial.wrapping_add(lost_before.start().rotate_left(32)));
            let phase = (lost_before.start() + u64::from(below(rng, phases))) % k;
            let refill = Refill::new(params, random_row(params, rng) + SETTLED_ROUNDS * k, phase);
            let Some(Overfull { mut window, ln_weight }) = Overfull::draw(refill, rt, rng) else {
                first.add_ln(LN_ZERO);
                second.add_ln(LN_ZERO);
                continue;
            };
            let (now, mut later) = (f64::from(window.evict(rt)), 0.0);
            for _ in 0..CLUSTER_REFILLS {
                window.advance(rng);
                later += f64::from(window.evict(rt));
            }
            first.add_ln(ln_weight + now.ln());
            second.add_ln(ln_weight + (now * (now + 2.0 * later)).ln());
        }
        // dispersion = (E[y²] + 2·E[y·z]) / E[y] − E[y]·(1 + 2·CLUSTER_REFILLS)
        let mean = first.mean_times(1.0);
        let by_chance = mean * f64::from(1 + 2 * CLUSTER_REFILLS);
        let dispersion = if mean > 0.0 { second.mean_times(1.0) / mean - by_chance } else { 1.0 };
        LossRate { mean, relative_error: first.relative_error(), dispersion }
    }

    fn rng(self, trial: u64) -> rand_xoshiro::Xoshiro256PlusPlus {
        TrialSeed { seed: self.seed, params: self.params, trial }.scalar_rng(Purpose::Probe)
    }
}
