//! A Markov chain on the live keys of the oldest rows, one step per row added.
//!
//! A step thins the rows, takes in the row that has just grown old, and drops the emptiest.

use std::collections::HashMap;
use std::ops::Range;

use super::window::Decay;

/// The most rows that a state holds.
pub(super) const MOST_ROWS: usize = 7;

/// Live keys of each row, fullest first.
type Counts = [u8; MOST_ROWS];
/// A weight for each state.
pub(super) type Weights = Vec<f64>;

pub(super) struct OldRows {
    /// The states with each total of keys.
    with_total: Vec<Range<usize>>,
    /// For each state, where the use of one random key leads, and with what chance.
    one_used: Vec<Vec<(u32, f64)>>,
    /// For each state and each count of the row taken in: the next state and the keys lost.
    taken_in: Vec<Vec<(u32, u8)>>,
}

impl OldRows {
    /// Every state whose n-th fullest row has at most `caps[n]` keys. The caps must not rise.
    pub(super) fn new(caps: &[u8]) -> Self {
        let total = |state: &Counts| state.iter().map(|&count| usize::from(count)).sum::<usize>();
        let mut states = vec![Counts::default()];
        for (rank, &cap) in caps.iter().enumerate() {
            let extend = |state: Counts| {
                let most = rank.checked_sub(1).map_or(cap, |fuller| cap.min(state[fuller]));
                (0..=most).map(move |count| {
                    let mut longer = state;
                    longer[rank] = count;
                    longer
                })
            };
            states = states.into_iter().flat_map(extend).collect();
        }
        states.sort_by_key(total);
        let index: HashMap<Counts, u32> = states.iter().copied().zip(0..).collect();
        let first_with = |sum| states.partition_point(|state| total(state) < sum);

        let use_one = |state: &Counts| {
            let groups = state.chunk_by(u8::eq).filter(|equals| equals[0] > 0);
            let step = |end: &mut usize, equals: &[u8]| {
                *end += equals.len();
                let mut next = *state;
                next[*end - 1] -= 1;
                let keys = equals.len() * usize::from(equals[0]);
                Some((index[&next], keys as f64 / total(state) as f64))
            };
            groups.scan(0, step).collect()
        };
        let take_in = |state: &Counts, mut arriving: u8| {
            let mut next = *state;
            for (count, &cap) in next.iter_mut().zip(caps) {
                (*count, arriving) = (arriving.max(*count).min(cap), arriving.min(*count));
            }
            (index[&next], arriving)
        };
        let most_keys = states.last().map_or(0, total);
        Self {
            with_total: (0..=most_keys).map(|sum| first_with(sum)..first_with(sum + 1)).collect(),
            one_used: states.iter().map(use_one).collect(),
            taken_in: states
                .iter()
                .map(|s| (0..=caps[0]).map(|n| take_in(s, n)).collect())
                .collect(),
        }
    }

    pub(super) fn most_keys(&self) -> usize {
        self.with_total.len() - 1
    }

    /// One row, with `count` keys at chance `chances[count]`.
    pub(super) fn start(&self, chances: &[f64]) -> Weights {
        let mut weights = vec![0.0; self.one_used.len()];
        for (&(state, _), chance) in self.taken_in[0].iter().zip(chances) {
            weights[state as usize] = *chance;
        }
        weights
    }

    /// Whatever their number, the keys that survive are a uniformly random subset.
    pub(super) fn thin(&self, weights: &Weights, decay: &Decay) -> Weights {
        let mut thinned = vec![0.0; weights.len()];
        let mut falling = thinned.clone();
        for (before, states) in self.with_total.iter().enumerate() {
            falling[states.clone()].copy_from_slice(&weights[states.clone()]);
            for after in (0..=before).rev() {
                let chance = decay.chance[before][after];
                for state in self.with_total[after].clone() {
                    let weight = std::mem::take(&mut falling[state]);
                    thinned[state] += chance * weight;
                    for &(next, share) in &self.one_used[state] {
                        falling[next as usize] += share * weight;
                    }
                }
            }
        }
        thinned
    }

    /// Takes in a row whose count has the chances `arrivals[keys in the state]`. Each path's weight
    /// is multiplied by `factor` of the keys that it loses.
    pub(super) fn take_in(
        &self,
        weights: &Weights,
        arrivals: &[Vec<f64>],
        factor: impl Fn(f64) -> f64,
    ) -> Weights {
        let mut next = vec![0.0; weights.len()];
        for (states, chances) in self.with_total.iter().zip(arrivals) {
            for state in states.clone() {
                for (&(to, lost), chance) in self.taken_in[state].iter().zip(chances) {
                    next[to as usize] += weights[state] * chance * factor(lost.into());
                }
            }
        }
        next
    }
}
