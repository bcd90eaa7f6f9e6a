//! Which settings earn a place on the Pareto front.

use super::Choice;

/// A saving of less than this share does not earn a place on the front.
const NOTICEABLE: f64 = 1e-3;

impl Choice {
    /// Whether it is cheaper than `other` in one cost, and not noticeably dearer in any.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let costs = |c: &Self| {
            [c.ram_bytes.into(), c.packet_bytes as f64, c.public_key_bytes as f64, c.energy_mj]
        };
        let ratios =
            || costs(self).into_iter().zip(costs(other)).map(|(ours, theirs)| ours / theirs);
        let is_plainly_better = ratios().any(|ratio| ratio < 1.0 - 10.0 * NOTICEABLE);
        let worst = if is_plainly_better { 1.0 + NOTICEABLE } else { 1.0 };
        ratios().all(|ratio| ratio <= worst) && ratios().any(|ratio| ratio < 1.0)
    }
}
