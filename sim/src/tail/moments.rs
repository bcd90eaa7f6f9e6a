//! The mean and spread of samples that may be far below the range of a float.

/// The count, sum and sum of squares of some samples. The sums are kept in units of the largest sample so far.
#[derive(Clone, Copy)]
pub(super) struct Moments {
    count: u64,
    ln_unit: f64,
    sum: f64,
    squares: f64,
}

/// The logarithm of a sample of zero.
pub(super) const LN_ZERO: f64 = f64::NEG_INFINITY;

impl Moments {
    pub(super) const NONE: Self = Self { count: 0, ln_unit: LN_ZERO, sum: 0.0, squares: 0.0 };

    pub(super) fn add_ln(&mut self, ln_sample: f64) {
        self.count += 1;
        if ln_sample > self.ln_unit {
            let shrink = (self.ln_unit - ln_sample).exp();
            (self.sum, self.squares) = (self.sum * shrink, self.squares * shrink * shrink);
            self.ln_unit = ln_sample;
        }
        if ln_sample > LN_ZERO {
            let sample = (ln_sample - self.ln_unit).exp();
            (self.sum, self.squares) = (self.sum + sample, self.squares + sample * sample);
        }
    }

    /// The mean times `factor`. It is 0 only if every sample is.
    pub(super) fn mean_times(&self, factor: f64) -> f64 {
        if self.sum == 0.0 {
            return 0.0;
        }
        let ln_mean = self.ln_unit + (factor * self.sum / self.count as f64).ln();
        ln_mean.exp().max(f64::MIN_POSITIVE)
    }

    /// One sample's variance over the square of the mean. If all are zero, it is what one other
    /// sample would have made it.
    pub(super) fn relative_variance(&self) -> f64 {
        let n = self.count as f64;
        if self.sum == 0.0 {
            return n;
        }
        (n * self.squares / (self.sum * self.sum) - 1.0).max(0.0) * n / (n - 1.0)
    }

    /// The standard error of the mean, over the mean. Samples can be all alike but for a rare zero,
    /// and up to 3.7/n of them can be such with none seen. That is 1.96 errors of √3.5/n.
    pub(super) fn relative_error(&self) -> f64 {
        const UNSEEN: f64 = 3.5;
        let n = self.count as f64;
        ((self.relative_variance() + UNSEEN / n) / n).sqrt()
    }
}
