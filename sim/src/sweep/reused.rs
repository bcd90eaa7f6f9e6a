//! Which of a sweep's trials are stored already, at a bit each.

use super::Sweep;
use crate::Result;
use crate::store::Trials;

pub(super) struct Reused {
    trials_per_point: u64,
    /// The vector ends with the last bit that is set.
    bits: Vec<u8>,
}

impl Reused {
    pub(super) fn find(sweep: &Sweep, stored: &Trials) -> Result<Self> {
        let mut reused = Self { trials_per_point: sweep.trials, bits: Vec::new() };
        for (at, point) in sweep.points.iter().enumerate() {
            for trial in stored.below(point.params, sweep.trials) {
                let (byte, mask) = reused.place(at, trial?.id.number);
                reused.bits.resize(byte + 1, 0);
                reused.bits[byte] |= mask;
            }
        }
        Ok(reused)
    }

    /// `at` is an index into the sweep's points.
    pub(super) fn has(&self, at: usize, trial: u64) -> bool {
        let (byte, mask) = self.place(at, trial);
        self.bits.get(byte).is_some_and(|bits| bits & mask != 0)
    }

    fn place(&self, at: usize, trial: u64) -> (usize, u8) {
        let bit = at as u64 * self.trials_per_point + trial;
        ((bit / 8) as usize, 1 << (bit % 8))
    }
}
