//! A witness to a loss: one key from each of `rt` rows, all live when the next row is needed.

use mumhors_scheme::Params;
use rand::Rng;

use crate::random::{below, uniform};

/// Keeps the proposal proper where survival is impossible.
const LEAST_LN_SURVIVAL: f64 = -40.0;

pub(super) struct Witness {
    /// The row whose arrival would evict.
    pub(super) row_needed: u64,
    /// Each key's position in the whole key, rising.
    pub(super) keys: Vec<u64>,
    /// The logarithm of the chance that they all survive, over the chance of proposing them.
    pub(super) ln_weight: f64,
}

/// The signings after which the key at `position` is in the window, while nothing is lost.
pub(super) fn enters_after(params: Params, position: u64) -> u64 {
    position.checked_sub(params.t().into()).map_or(0, |beyond| beyond / u64::from(params.k()) + 1)
}

impl Witness {
    /// Draws a witness about in proportion to its chance. `None` stands for a weight of zero.
    pub(super) fn propose(params: Params, rng: &mut impl Rng) -> Option<Self> {
        let (t, k, rt) = (f64::from(params.t()), f64::from(params.k()), usize::from(params.rt()));
        // Of j given keys through one signing: ln(C(t - j, k) / C(t, k)).
        let mut ln_survival = vec![0.0];
        for j in 0..rt {
            ln_survival.push(ln_survival[j] + (-k / (t - j as f64)).max(-1.0).ln_1p());
        }
        let proposed = |j: usize| ln_survival[j].max(j as f64 * LEAST_LN_SURVIVAL);

        let refills = params.rows() - u32::from(params.rt());
        let row_needed = u64::from(params.rt()) + u64::from(below(rng, refills));
        let (mut row, mut keys, mut ln_weight) = (row_needed, vec![0; rt], f64::from(refills).ln());
        for j in (1..=rt).rev() {
            let (rows_skipped, ln_chance) = geometric(rng, proposed(j) * t / k, f64::INFINITY);
            row = row.checked_sub(1 + rows_skipped)?;
            let (from_end, ln_column_chance) =
                geometric(rng, (proposed(j) - proposed(j - 1)) / k, t);
            keys[j - 1] = (row + 1) * u64::from(params.t()) - 1 - from_end;
            ln_weight -= ln_chance + ln_column_chance;
        }

        let mut until = enters_after(params, row_needed * u64::from(params.t()));
        for (j, &key) in keys.iter().enumerate().rev() {
            let signings = until - enters_after(params, key);
            if signings > 0 {
                ln_weight += signings as f64 * ln_survival[j + 1];
            }
            until -= signings;
        }
        ln_weight.is_finite().then_some(Self { row_needed, keys, ln_weight })
    }
}

/// A whole number below `end` with chances in the ratio e^`ln_ratio`, and the log of its chance.
fn geometric(rng: &mut impl Rng, ln_ratio: f64, end: f64) -> (u64, f64) {
    let mass = -(ln_ratio * end).exp_m1();
    let value = (((uniform(rng) - 1.0) * mass).ln_1p() / ln_ratio).floor().min(end - 1.0);
    (value as u64, value * ln_ratio + (-ln_ratio.exp_m1() / mass).ln())
}
