//! A Markov chain on the live keys of the oldest rows, one step per row added.
//!
//! A step thins the rows, takes in the row that has just grown old, and drops the emptiest.

use std::collections::HashMap;
use std::ops::Range;

use super::window::Decay;

/// The most rows that a state holds. Each more would about double the states, and the time.
pub(super) const MOST_ROWS: usize = 7;

/// Live keys of each row, fullest first.
type Counts = [u8; MOST_ROWS];
/// A weight for each state.
pub(super) type Weights = Vec<f64>;

pub(super) struct OldRows {
    /// For each total of live keys, the range of the states that have it.
    with_total: Vec<Range<usize>>,
    /// For each state, where the use of one random key leads, and with what chance.
    one_used: Vec<Vec<(u32, f64)>>,
    /// For each state and each count of the row taken in: the next state and the keys lost.
    taken_in: Vec<Vec<(u32, u8)>>,
}

fn total(state: &Counts) -> usize {
    state.iter().map(|&count| usize::from(count)).sum()
}

/// Every state whose n-th fullest row has at most `caps[n]` keys, by rising total.
fn states_within(caps: &[u8]) -> Vec<Counts> {
    let mut states = vec![Counts::default()];
    for (rank, &cap) in caps.iter().enumerate() {
        let mut longer = Vec::new();
        for mut state in states {
            let most = if rank == 0 { cap } else { cap.min(state[rank - 1]) };
            for count in 0..=most {
                state[rank] = count;
                longer.push(state);
            }
        }
        states = longer;
    }
    states.sort_by_key(total);
    states
}

/// The states after one random key is used, with their chances. Of equal rows the last gives it up,
/// which keeps the state sorted.
fn after_one_use(state: &Counts) -> Vec<(Counts, f64)> {
    let (mut outcomes, mut end) = (Vec::new(), 0);
    for equals in state.chunk_by(u8::eq).filter(|equals| equals[0] > 0) {
        end += equals.len();
        let mut next = *state;
        next[end - 1] -= 1;
        outcomes.push((next, (equals.len() * usize::from(equals[0])) as f64 / total(state) as f64));
    }
    outcomes
}

/// Sorts a row in, and gives the new state and the count y of the row that falls out at the end.
fn after_arrival(mut state: Counts, mut arriving: u8, caps: &[u8]) -> (Counts, u8) {
    for (count, &cap) in state.iter_mut().zip(caps) {
        (*count, arriving) = (arriving.max(*count).min(cap), arriving.min(*count));
    }
    (state, arriving)
}

impl OldRows {
    /// The chain whose n-th fullest row has at most `caps[n]` keys. The caps must not rise.
    pub(super) fn new(caps: &[u8]) -> Self {
        let states = states_within(caps);
        let index: HashMap<Counts, u32> = states.iter().copied().zip(0..).collect();
        let first_with = |sum| states.partition_point(|state| total(state) < sum);
        let with_total = (0..=states.last().map_or(0, total))
            .map(|sum| first_with(sum)..first_with(sum + 1))
            .collect();
        let (mut one_used, mut taken_in) = (Vec::new(), Vec::new());
        for state in &states {
            let uses = after_one_use(state).into_iter();
            one_used.push(uses.map(|(next, chance)| (index[&next], chance)).collect());
            let arrivals = (0..=caps[0]).map(|count| after_arrival(*state, count, caps));
            taken_in.push(arrivals.map(|(next, lost)| (index[&next], lost)).collect());
        }
        Self { with_total, one_used, taken_in }
    }

    pub(super) fn most_keys(&self) -> usize {
        self.with_total.len() - 1
    }

    /// The weights for a state of one row, which has `count` keys with the chance `chances[count]`.
    pub(super) fn start(&self, chances: &[f64]) -> Weights {
        let mut weights = vec![0.0; self.one_used.len()];
        for (&(state, _), chance) in self.taken_in[0].iter().zip(chances) {
            weights[state as usize] = *chance;
        }
        weights
    }

    /// The weights after the rows have lost keys by `decay`. Whatever their number, the keys that survive are a
    /// uniformly random subset. So the weight of each total `before` falls one key at a time, and leaves its share at
    /// each total `after`.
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
