//! 95% intervals that stay right when events are rare or absent. `docs/statistics.md` says why.

use mumhors_sim::{Life, Tally, Workload};

use crate::quantile;

/// A two-sided 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    /// The lower end.
    pub lo: f64,
    /// The upper end.
    pub hi: f64,
}

impl Interval {
    pub(crate) const CHANCES: Self = Self { lo: 0.0, hi: 1.0 };

    /// Clopper and Pearson's exact interval for a probability.
    ///
    /// ```
    /// let none_in_100 = mumhors_analysis::Interval::proportion(0, 100);
    /// assert_eq!(format!("{:.4}", none_in_100.hi), "0.0362");
    /// ```
    pub fn proportion(events: u64, trials: u64) -> Self {
        Self {
            lo: quantile::binomial_lower_limit(events, trials),
            hi: 1.0 - quantile::binomial_lower_limit(trials - events, trials),
        }
    }

    /// The interval for mean keys lost: Student's, widened to an exact Poisson one on the number
    /// of evictions, which is what holds when they are rare and cost one key each.
    pub fn keys_lost(tally: &Tally) -> Self {
        Self::keys_lost_of(tally.point.params.keys(), tally)
    }

    /// The interval for mean keys lost, for a key pair that has `keys` one-time keys in all.
    fn keys_lost_of(keys: u64, tally: &Tally) -> Self {
        let (lost, trials) = (tally.keys_lost as f64, tally.trials as f64);
        // The mean is at least the chance of losing one key.
        let least = quantile::binomial_lower_limit(tally.lossy_lives, tally.trials);
        let limits = Self { lo: least, hi: keys as f64 };
        let (fewest, most) = quantile::poisson_limits(tally.rows_evicted);
        let beyond_one_each = lost - tally.rows_evicted as f64;
        let poisson =
            Self { lo: (beyond_one_each + fewest) / trials, hi: (beyond_one_each + most) / trials };
        match tally.keys_lost_variance() {
            Some(variance) => {
                Self::student(lost / trials, variance.sqrt(), tally.trials).hull(poisson)
            }
            None if tally.keys_lost == 0 => poisson,
            None => limits, // one life says nothing of the spread
        }
        .within(limits)
    }

    /// [`Self::keys_lost`] for any workload. Where messages repeat, a rare life loses far more than the rest,
    /// since its messages happen to miss the oldest keys. So the interval allows for one such life that was not
    /// seen: it loses a key at every refill, or twice the most that was seen.
    pub fn keys_lost_under(workload: &Workload, tally: &Tally) -> Self {
        let (params, keys) = (tally.point.params, workload.keys(tally.point.params));
        let seen = Self::keys_lost_of(keys, tally);
        if !workload.repeats_indices() {
            return seen;
        }
        let refills = u64::from(params.rows() - u32::from(params.rt()));
        let with_unseen = |keys_lost: u64| {
            let mut more = *tally;
            more.add(Life { keys_lost, rows_evicted: (keys_lost > 0).into(), ..Life::default() });
            Self::keys_lost_of(keys, &more)
        };
        let most_lost = if workload.design().is_some() { keys } else { params.most_lost() };
        let heaviest = refills.max(2 * tally.keys_lost_max).min(most_lost);
        Self { lo: seen.lo.min(with_unseen(0).lo), hi: seen.hi.max(with_unseen(heaviest).hi) }
    }

    pub(crate) fn student(mean: f64, deviation: f64, count: u64) -> Self {
        let margin = quantile::student(count - 1) * deviation / (count as f64).sqrt();
        Self { lo: mean - margin, hi: mean + margin }
    }

    /// Whether `value` is inside.
    pub fn contains(self, value: f64) -> bool {
        (self.lo..=self.hi).contains(&value)
    }

    /// Whether both ends are within `share` of `estimate`.
    pub fn is_within(self, share: f64, estimate: f64) -> bool {
        (self.hi - estimate).max(estimate - self.lo) <= share * estimate
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        Self { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) }
    }

    pub(crate) fn within(self, limits: Self) -> Self {
        Self { lo: self.lo.max(limits.lo), hi: self.hi.min(limits.hi) }
    }
}
