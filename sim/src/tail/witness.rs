//! A witness to a loss: one key from each of `rt` rows, all live at a refill.
//!
//! Number its keys j = 1 … rt from the oldest. Given that the j − 1 older ones survive a signing,
//! key j does so with chance
//!
//! ```text
//! u_j = 1 − k / (t − j + 1)
//! ```
//!
//! If key j has been in the window for a_j signings, the witness has the chance Π u_j^a_j. Summed
//! over all witnesses that is F, the mean number of them at this refill.

use rand::Rng;
use rand_distr::Distribution;
use rand_distr::weighted::WeightedIndex;

use super::schedule::Refill;
use crate::support::random::uniform;

/// The most rows without a key that a witness may skip. Each costs a factor of e or more, so F is short by 1e-14.
const MOST_GAPS: u64 = 32;

#[derive(Clone, Copy)]
pub(super) struct Key {
    pub(super) row: u64,
    /// a_j: the signings that it has survived.
    pub(super) age: u64,
}

pub(super) struct Witness {
    /// The witness's keys, oldest first.
    pub(super) keys: Vec<Key>,
    /// ln F: the logarithm of the mean number of live witnesses at this refill.
    pub(super) ln_mean_count: f64,
}

impl Witness {
    /// Draws a witness in proportion to its chance. `None` if there can be none at this refill.
    pub(super) fn draw(refill: Refill, rt: u64, rng: &mut impl Rng) -> Option<Self> {
        let most_gaps = MOST_GAPS.min(refill.row - rt) as usize;
        let candidates = |j: u64, gaps: usize| {
            Candidates::new(refill, j, refill.row - 1 - (rt - j) - gaps as u64)
        };

        // chances[j − 1][g] ∝ the summed chances of keys 1 … j, where key j has g gaps after it.
        let (mut chances, mut ln_mean_count) = (Vec::new(), 0.0);
        let mut older = vec![1.0; most_gaps + 1];
        for j in 1..=rt {
            let ln_unit = Some(candidates(j, 0).ln_chance()).filter(|ln| ln.is_finite())?;
            let own = (0..=most_gaps).map(|gaps| (candidates(j, gaps).ln_chance() - ln_unit).exp());
            let joint: Vec<f64> = own.zip(&older).map(|(own, older)| own * older).collect();
            let total: f64 = joint.iter().sum();
            ln_mean_count += ln_unit + total.ln();
            older = shares_from_each(&joint, total);
            chances.push(joint);
        }

        // An older key has at least the gaps of a newer one.
        let (mut keys, mut gaps) = (Vec::new(), 0);
        for j in (1..=rt).rev() {
            gaps += pick(&chances[j as usize - 1][gaps..], rng);
            keys.push(candidates(j, gaps).draw(rng));
        }
        keys.reverse();
        Some(Self { keys, ln_mean_count })
    }
}

/// For each place, the share of `total` that is there or later.
fn shares_from_each(chances: &[f64], total: f64) -> Vec<f64> {
    let (mut shares, mut sum) = (vec![0.0; chances.len()], 0.0);
    for (share, chance) in shares.iter_mut().zip(chances).rev() {
        sum += chance;
        *share = sum / total;
    }
    shares
}

fn pick(chances: &[f64], rng: &mut impl Rng) -> usize {
    WeightedIndex::new(chances)
        .expect("a newer key was drawn only if an older one can be")
        .sample(rng)
}

/// The keys of one row, as key j of a witness. They entered `k` at a time.
struct Candidates {
    row: u64,
    k: u64,
    /// u_j: the chance that key j survives a signing, given that the older keys do.
    survival: f64,
    /// The age, in signings, of the row's newest key.
    least_age: u64,
    /// How many keys of a later row entered the window in the same signing as this row's newest.
    others: u64,
    count: u64,
}

impl Candidates {
    fn new(refill: Refill, j: u64, row: u64) -> Self {
        let Refill { t, k, .. } = refill;
        let survival = (1.0 - k as f64 / (t + 1).saturating_sub(j) as f64).max(0.0);
        let later = refill.keys_after(row);
        match row {
            // The first row entered all at once.
            0 => Self { row, k: t, survival, least_age: refill.signings, others: 0, count: t },
            _ => Self { row, k, survival, least_age: later / k, others: later % k, count: t },
        }
    }

    /// Σ u^(age − least_age) over the newest `keys`, the others included:
    ///
    /// ```text
    /// k·(1 − u^n) / (1 − u) + r·u^n    for keys = n·k + r
    /// ```
    fn sum_over(&self, keys: u64) -> f64 {
        let (u, oldest) = (self.survival, self.survival.powi((keys / self.k) as i32));
        self.k as f64 * (1.0 - oldest) / (1.0 - u) + (keys % self.k) as f64 * oldest
    }

    fn relative_chance(&self) -> f64 {
        self.sum_over(self.others + self.count) - self.others as f64
    }

    /// ln Σ u^age over the row.
    fn ln_chance(&self) -> f64 {
        // A key that has just entered is live even where u is 0.
        let ln_newest =
            if self.least_age == 0 { 0.0 } else { self.least_age as f64 * self.survival.ln() };
        ln_newest + self.relative_chance().ln()
    }

    /// Inverts [`Self::sum_over`] at a uniform point.
    fn draw(&self, rng: &mut impl Rng) -> Key {
        let sum = self.others as f64 + (1.0 - uniform(rng)) * self.relative_chance();
        let oldest = 1.0 - sum * (1.0 - self.survival) / self.k as f64;
        let most = (self.others + self.count - 1) / self.k;
        let extra_age = ((oldest.ln() / self.survival.ln()) as u64).min(most);
        Key { row: self.row, age: self.least_age + extra_age }
    }
}

#[cfg(test)]
mod tests {
    use mumhors_scheme::Params;
    use rand::SeedableRng;
    use rand_xoshiro::Xoshiro256PlusPlus;

    use super::*;

    /// F as it is defined: over every choice of keys j … rt from `first_row` on.
    fn listed(refill: Refill, j: u64, rt: u64, first_row: u64) -> f64 {
        let Refill { t, k, .. } = refill;
        let u = (1.0 - k as f64 / (t + 1 - j) as f64).max(0.0);
        let with_key = |position: u64| {
            let entered = position.checked_sub(t).map_or(0, |beyond| beyond / k + 1);
            let newer = if j == rt { 1.0 } else { listed(refill, j + 1, rt, position / t + 1) };
            u.powi((refill.signings - entered) as i32) * newer
        };
        (first_row * t..refill.row * t).map(with_key).sum()
    }

    #[test]
    fn the_mean_count_is_the_sum_over_every_witness() {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        for (k, rt, row) in [(1, 1, 1), (1, 3, 5), (3, 2, 9), (3, 6, 6), (4, 4, 6), (4, 5, 6)] {
            let refill = Refill::new(Params::new(8, k, rt, 99).unwrap(), row, 0);
            let ours = Witness::draw(refill, rt, &mut rng).map_or(0.0, |w| w.ln_mean_count.exp());
            let expected = listed(refill, 1, rt, 0);
            assert!((ours - expected).abs() <= 1e-9 * expected, "k={k} rt={rt}: {ours} {expected}");
        }
    }
}
