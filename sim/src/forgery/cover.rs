//! The cheapest way to choose q messages whose signatures reveal all `k` keys of a fixed forgery.
//!
//! With r keys missing, a random message reveals i of them with the hypergeometric chance P(i). The
//! forger hashes until one reveals at least j, and picks the j that leaves the least work:
//!
//! ```text
//! W(q, r) = min_j (1 + Σ_{i ≥ j} P(i)·W(q − 1, r − i)) / Σ_{i ≥ j} P(i)        W(q, 0) = 0
//! ```

use mumhors_scheme::Params;

/// The plan for every number of messages left and keys missing.
#[derive(Clone, Debug)]
pub struct Cover {
    /// `steps[q][r]`: W(q, r), and its j.
    steps: Vec<Vec<(f64, usize)>>,
}

impl Cover {
    /// Plans for up to `backlog` chosen messages. Only `t` and `k` of `shape` matter. Past 4·k
    /// messages the work is a few dozen hashes for each key or less, so no more are used.
    pub fn new(shape: Params, backlog: u64) -> Self {
        let (t, k) = (f64::from(shape.t()), usize::from(shape.k()));
        let reveals: Vec<Vec<f64>> = (0..=k).map(|missing| hits(t, k, missing)).collect();
        let mut steps = vec![vec![(f64::INFINITY, 0); k + 1]];
        steps[0][0].0 = 0.0;
        for _ in 0..backlog.min(4 * k as u64) {
            let fewer = &steps[steps.len() - 1];
            steps.push((0..=k).map(|missing| best_step(&reveals[missing], fewer)).collect());
        }
        Self { steps }
    }

    /// The mean number of hashes that the whole attack takes, including the hash of the forgery itself.
    pub fn hashes(&self) -> f64 {
        1.0 + self.hashes_to_reveal(self.steps[0].len() - 1)
    }

    /// W(q, r): the mean of the hashes that reveal `missing` given keys.
    pub fn hashes_to_reveal(&self, missing: usize) -> f64 {
        self.steps[self.messages()][missing].0
    }

    pub(super) fn messages(&self) -> usize {
        self.steps.len() - 1
    }

    pub(super) fn keys_to_ask(&self, messages_left: usize, missing: usize) -> usize {
        self.steps[messages_left][missing].1
    }
}

/// P(i) for i from 0 to `missing`, by placing the missing keys one at a time.
fn hits(t: f64, k: usize, missing: usize) -> Vec<f64> {
    let mut chances = vec![0.0; missing + 1];
    chances[0] = 1.0;
    for placed in 0..missing {
        for hit in (0..=placed).rev() {
            let share = (k - hit) as f64 / (t - placed as f64);
            chances[hit + 1] += chances[hit] * share;
            chances[hit] *= 1.0 - share;
        }
    }
    chances
}

fn best_step(reveals: &[f64], fewer: &[(f64, usize)]) -> (f64, usize) {
    let missing = reveals.len() - 1;
    if missing == 0 {
        return (0.0, 0);
    }
    let (mut best, mut chance, mut work) = ((f64::INFINITY, missing), 0.0, 1.0);
    for least in (0..=missing).rev() {
        chance += reveals[least];
        work += reveals[least] * fewer[missing - least].0;
        if work / chance < best.0 {
            best = (work / chance, least);
        }
    }
    best
}
