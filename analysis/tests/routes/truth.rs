//! What is known of the truth at a point: ranges that miss it about once in a million times.

use mumhors_analysis::TailEstimate;
use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Simulator, Tail, Tally};

/// One-time keys to simulate at a point.
pub(crate) const BUDGET: u64 = 1 << 24;
/// Standard errors. Thousands of comparisons are made, and a fault is far larger than this.
const Z: f64 = 5.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    pub(crate) lo: f64,
    pub(crate) hi: f64,
}

impl Range {
    pub(crate) fn at(value: f64) -> Self {
        Self { lo: value, hi: value }
    }

    pub(crate) fn widened(self, factor: f64) -> Self {
        Self { lo: self.lo / factor, hi: self.hi * factor }
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.lo <= other.hi && other.lo <= self.hi
    }

    /// For a count, the square root has a standard error of a half.
    fn of_count(count: f64) -> Self {
        Self {
            lo: (count.sqrt() - Z / 2.0).max(0.0).powi(2),
            hi: ((count + 1.0).sqrt() + Z / 2.0).powi(2),
        }
    }

    pub(crate) fn of_share(events: u64, trials: u64) -> Self {
        let [with, without] = [events, trials - events].map(|count| Self::of_count(count as f64));
        let n = trials as f64;
        Self { lo: with.lo.max(n - without.hi) / n, hi: with.hi.min(n - without.lo) / n }
    }

    /// The spread of a few lives can be small by chance, so it is taken to be at least Poisson's.
    pub(crate) fn of_keys_lost(tally: &Tally) -> Self {
        let (lives, lost) = (tally.trials as f64, tally.keys_lost as f64);
        let margin = Z * (tally.keys_lost_variance().unwrap() * lives).sqrt();
        let count = Self::of_count(lost);
        Self { lo: count.lo.min(lost - margin) / lives, hi: count.hi.max(lost + margin) / lives }
    }

    pub(crate) fn of_tail(tail: &TailEstimate) -> Self {
        if tail.method == "plain" {
            return Self::of_share(
                (tail.p_loss * tail.samples as f64).round() as u64,
                tail.samples,
            );
        }
        let reach = Z / 1.96 * (tail.p_loss_hi - tail.p_loss).max(tail.p_loss - tail.p_loss_lo);
        Self { lo: tail.p_loss - reach, hi: tail.p_loss + reach }
    }
}

pub(crate) fn with(point: Point, rt: u16, rows: u32) -> Point {
    let (t, k) = (point.params.t().into(), point.params.k().into());
    Point { params: Params::new(t, k, rt.into(), rows.into()).unwrap(), ..point }
}

/// As many lives as `budget` keys pay for.
pub(crate) fn lives(engine: Engine, point: Point, seed: u64, budget: u64) -> Tally {
    let cost = u64::from(point.params.rows()) * u64::from(point.params.t()).max(64);
    let mut tally = Tally::new(point);
    let simulator = Simulator::new(engine, seed);
    (0..(budget / cost).clamp(8, 5000))
        .for_each(|trial| tally.add(simulator.life(point.params, trial)));
    tally
}

pub(crate) fn tail(point: Point, seed: u64) -> TailEstimate {
    let tail = Tail { seed, precision: 0.2, most_samples: 1000, threads: 1 };
    TailEstimate::new(point, tail, tail.run(point.params, &()).unwrap())
}

/// `tail` draws every key when `k` is small, which at the largest `t` takes seconds.
pub(crate) fn is_tail_quick(params: Params) -> bool {
    params.t() <= 2048 || params.t() / u32::from(params.k()) <= 64
}
