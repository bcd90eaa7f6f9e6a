//! The chance of a forgery, by the paper's bound and exactly. `docs/security.md` explains both.

use mumhors_scheme::{DIGEST_BYTES, Params};
use mumhors_sim::store::Record;
use serde::{Deserialize, Serialize};

use crate::Interval;

const DIGEST_BITS: f64 = 8.0 * DIGEST_BYTES as f64;

/// One line of `security.csv`; `docs/results.md` defines the columns. Bits are -log2 of a chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Security {
    pub t: u32,
    pub k: u16,
    pub backlog: u64,
    pub paper_bound_bits: f64,
    pub paper_hash_bits: f64,
    pub paper_index_bits: f64,
    pub paper_inversion_bits: f64,
    pub paper_subset_bits: f64,
    pub subset_chance: f64,
    pub subset_bits: f64,
    pub subset_bits_quantum: f64,
    pub signable: bool,
    pub attempts: Option<u64>,
    pub forgeries: Option<u64>,
    pub forged_share_lo: Option<f64>,
    pub forged_share_hi: Option<f64>,
}

impl Security {
    /// Up to this `k`, every chance involved is within the range of an `f64`.
    pub const MAX_K: u16 = 64;

    /// With `backlog` signatures seen and not yet verified. Only `t` and `k` of `shape` matter.
    ///
    /// ```
    /// let shape = mumhors_scheme::Params::new(1024, 25, 1, 1)?;
    /// assert_eq!(mumhors_analysis::Security::new(shape, 10).subset_bits.round(), 56.0);
    /// # Ok::<(), mumhors_scheme::ParamsError>(())
    /// ```
    ///
    /// # Panics
    /// If `k` is above [`Self::MAX_K`] or `backlog` is 0.
    pub fn new(shape: Params, backlog: u64) -> Self {
        assert!(shape.k() <= Self::MAX_K && backlog > 0);
        let (t, k) = (f64::from(shape.t()), f64::from(shape.k()));
        let (hash, index) = (DIGEST_BITS / 2.0, k * t.log2() / 2.0);
        let (inversion, subset) = (k * DIGEST_BITS / 2.0, k * (t / k).log2());
        let bits = |chance: f64| (-chance.log2()).max(0.0) + 0.0;
        let subset_chance = all_known(t, shape.k().into(), backlog);
        Self {
            t: shape.t(),
            k: shape.k(),
            backlog,
            paper_bound_bits: bits(
                [hash.min(index), inversion, subset].map(|b| (-b).exp2()).iter().sum(),
            ),
            paper_hash_bits: hash,
            paper_index_bits: index,
            paper_inversion_bits: inversion,
            paper_subset_bits: subset,
            subset_chance,
            subset_bits: bits(subset_chance),
            subset_bits_quantum: bits(subset_chance) / 2.0,
            signable: shape.check_signable().is_ok(),
            attempts: None,
            forgeries: None,
            forged_share_lo: None,
            forged_share_hi: None,
        }
    }

    /// Adds the outcome of [`mumhors_sim::count_forgeries`].
    pub fn with_simulation(self, forgeries: u64, attempts: u64) -> Self {
        let Interval { lo, hi } = Interval::proportion(forgeries, attempts);
        let (attempts, forgeries) = (Some(attempts), Some(forgeries));
        Self { attempts, forgeries, forged_share_lo: Some(lo), forged_share_hi: Some(hi), ..self }
    }
}

/// The chance that `signatures` reveal all of `k` given keys of the window. Following how many are
/// still hidden takes positive terms only, where the closed form's would cancel.
fn all_known(t: f64, k: usize, signatures: u64) -> f64 {
    type Matrix = Vec<Vec<f64>>;
    // One signature, a key at a time.
    let one_signature = |hidden: usize| {
        let mut chances = vec![0.0; k + 1];
        chances[hidden] = 1.0;
        for left in (0..k).map(|drawn| t - drawn as f64) {
            for count in 1..=hidden {
                let hit = chances[count] * count as f64 / left;
                chances[count - 1] += hit;
                chances[count] -= hit;
            }
        }
        chances
    };
    let apply = |chances: &Vec<f64>, step: &Matrix| -> Vec<f64> {
        (0..=k).map(|to| (to..=k).map(|from| chances[from] * step[from][to]).sum()).collect()
    };
    let mut doubling: Matrix = (0..=k).map(one_signature).collect();
    let mut chances: Vec<f64> = (0..=k).map(|hidden| f64::from(hidden == k)).collect();
    for bit in 0..=signatures.ilog2() {
        if signatures >> bit & 1 == 1 {
            chances = apply(&chances, &doubling);
        }
        doubling = doubling.iter().map(|row| apply(row, &doubling)).collect();
    }
    chances[0].min(1.0)
}

impl Record for Security {
    const FILE: &str = "security.csv";

    fn key(&self) -> impl Ord + use<> {
        (self.t, self.k, self.backlog)
    }
}
