//! Which of a site's trials are stored already, at a bit each.

use super::plan::Site;
use crate::Result;
use crate::store::Trials;

/// One bit for each trial, set if it is stored already. The vector ends with the last byte that has a set bit.
#[derive(Default)]
pub(super) struct Reused(Vec<u8>);

impl Reused {
    pub(super) fn find(site: &Site, stored: &Trials) -> Result<Self> {
        let mut bits = Vec::new();
        for trial in stored.below(site.params(), site.sweep.trials) {
            let (byte, mask) = place(trial?.id.number);
            bits.resize(byte + 1, 0);
            bits[byte] |= mask;
        }
        Ok(Self(bits))
    }

    pub(super) fn has(&self, trial: u64) -> bool {
        let (byte, mask) = place(trial);
        self.0.get(byte).is_some_and(|bits| bits & mask != 0)
    }
}

fn place(trial: u64) -> (usize, u8) {
    ((trial / 8) as usize, 1 << (trial % 8))
}
