//! When each key enters the window. While nothing is lost that is certain: the window starts with
//! `t` keys, and each signing lets in the next `k`.

use mumhors_scheme::Params;

/// The moment at which the window first needs a key of `row`.
#[derive(Clone, Copy)]
pub(super) struct Refill {
    pub(super) t: u64,
    pub(super) k: u64,
    pub(super) row: u64,
    /// Signings so far, which is the age of the keys of row 0.
    pub(super) signings: u64,
    /// σ, from 1 to `k`: the keys that the window needs from `row`.
    pub(super) shortfall: u64,
}

impl Refill {
    /// The refill that needs `row`, which is at least 1. Keys that were lost long before only shift the shortfall.
    pub(super) fn new(params: Params, row: u64, lost_before: u64) -> Self {
        let (t, k) = (u64::from(params.t()), u64::from(params.k()));
        let usable = (row - 1) * t - lost_before;
        Self { t, k, row, signings: usable / k + 1, shortfall: k - usable % k }
    }

    /// How many keys entered after the last one of an earlier row.
    pub(super) fn keys_after(self, row: u64) -> u64 {
        self.shortfall + (self.row - 1 - row) * self.t
    }
}

/// Whether any refill can find a live key in each of `rt` rows.
pub(super) fn can_evict(params: Params) -> bool {
    let (rt, rows) = (u64::from(params.rt()), u64::from(params.rows()));
    let most_old_keys = |row| {
        // At most t − k keys outlast a signing. The newest row can also have one that just entered.
        let refill = Refill::new(params, row, 0);
        refill.t - refill.k + u64::from(refill.shortfall < refill.k)
    };
    // If two refills in a row are short of a whole k, then k divides t, and all are.
    (rt..rows).take(2).any(|row| most_old_keys(row) >= rt)
}
