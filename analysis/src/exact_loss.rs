//! The exact chance of a loss, for small windows and short lives, where the model is roughest.
//!
//! At a refill every live key is in the window, so only the rows' counts matter and not their order. A
//! state is therefore a partition of the live keys. While the next row is used, j of the n old keys
//! survive, and every set of j is as likely as any other. So the old rows are thinned a key at a time,
//! and each level j is weighted by its chance.

use std::collections::{BTreeMap, HashMap};

use mumhors_scheme::Params;

/// The largest `t` that is computed exactly. It has up to some 30,000 states, and the next `t` 10 million.
const MOST_T: u32 = 32;
/// The most visits to states that one answer may take: about a second's work.
const BUDGET: u64 = 400_000_000;

/// The live keys of the rows that have any, largest first.
type Partition = Vec<u8>;

/// P(more than `spare` keys are lost), or `None` if that would take too long.
pub(crate) fn exceeds(params: Params, spare: u64) -> Option<f64> {
    if params.t() > MOST_T {
        return None;
    }
    let chain = Chain::new(params);
    let losses_at_once = spare.min(params.most_lost_at_once().into()) + 1;
    let states = chain.levels.iter().map(Vec::len).sum::<usize>() as u64;
    let work = [spare + 1, losses_at_once, states]
        .into_iter()
        .fold(params.rows().into(), u64::saturating_mul);
    (work <= BUDGET).then(|| chain.exceeds(spare))
}

struct State {
    /// Each state that the use of one key leads to, as its place in the level below and its chance.
    thinned: Vec<(usize, f64)>,
    /// For each number of live keys from t − k up: the state once the new row has the rest of them and the
    /// bitmap has been refilled, and the keys that this lost.
    refilled: Vec<(usize, u8)>,
}

struct Chain {
    params: Params,
    /// For each number of live keys, the states with fewer than `rt` rows.
    levels: Vec<Vec<State>>,
}

impl Chain {
    fn new(params: Params) -> Self {
        let (t, k, rt) = (params.t() as u8, params.k() as u8, usize::from(params.rt()));
        let all: Vec<Vec<Partition>> = (0..t).map(|keys| partitions(keys, keys, rt - 1)).collect();
        let places: HashMap<&Partition, usize> =
            all.iter().flat_map(|level| level.iter().zip(0..)).collect();
        let state = |rows: &Partition| {
            let keys: u8 = rows.iter().sum();
            let without_one = |(at, &live): (usize, &u8)| {
                let mut fewer = rows.clone();
                fewer[at] -= 1;
                (places[&tidied(fewer)], f64::from(live) / f64::from(keys))
            };
            let refilled = |live: u8| {
                let mut held = tidied([rows, &[live.saturating_sub(keys)][..]].concat());
                let lost = if held.len() == rt { held.pop() } else { None };
                (places[&held], lost.unwrap_or(0))
            };
            State {
                thinned: rows.iter().enumerate().map(without_one).collect(),
                refilled: (t - k..t).map(refilled).collect(),
            }
        };
        Self { params, levels: all.iter().map(|level| level.iter().map(state).collect()).collect() }
    }

    fn exceeds(&self, spare: u64) -> f64 {
        let (t, k) = (self.params.t() as usize, usize::from(self.params.k()));
        let survivors: Vec<Vec<f64>> = (0..t).map(|old| survivors(t, k, old)).collect();
        // By the keys lost so far and the live keys: the chance of each state.
        let (mut chances, mut too_many) = (BTreeMap::from([((0, 0), vec![1.0])]), 0.0);
        for _ in 1..self.params.rows() {
            let mut next = BTreeMap::<(u64, usize), Vec<f64>>::new();
            for ((lost_before, old), mut level) in chances {
                let live = old + t - (old / k + 1) * k;
                let mut by_loss: Vec<Vec<f64>> = (0..=live)
                    .rev()
                    .map(|left| vec![0.0; self.levels[left].len()])
                    .take(self.params.most_lost_at_once() as usize + 1)
                    .collect();
                for surviving in (0..=old).rev() {
                    let weight = survivors[old][surviving];
                    let mut thinned = vec![0.0; self.levels[surviving.saturating_sub(1)].len()];
                    for (state, chance) in
                        self.levels[surviving].iter().zip(level).filter(|&(_, chance)| chance > 0.0)
                    {
                        if weight > 0.0 {
                            let (to, lost) = state.refilled[live - (t - k)];
                            by_loss[usize::from(lost)][to] += weight * chance;
                        }
                        state.thinned.iter().for_each(|&(to, step)| thinned[to] += step * chance);
                    }
                    level = thinned;
                }
                for (lost, level) in by_loss
                    .into_iter()
                    .enumerate()
                    .filter(|(_, level)| level.iter().any(|&chance| chance > 0.0))
                {
                    if lost_before + lost as u64 > spare {
                        too_many += level.iter().sum::<f64>();
                    } else {
                        let sums = next
                            .entry((lost_before + lost as u64, live - lost))
                            .or_insert_with(|| vec![0.0; level.len()]);
                        sums.iter_mut().zip(level).for_each(|(sum, chance)| *sum += chance);
                    }
                }
            }
            chances = next;
        }
        too_many
    }
}

/// The chance of each number of the `old` keys being left when the next refill comes.
fn survivors(t: usize, k: usize, old: usize) -> Vec<f64> {
    let mut chances: Vec<f64> = (0..=old).map(|left| f64::from(left == old)).collect();
    for draw in 0..(old / k + 1) * k {
        let in_window = (t - draw % k) as f64;
        for left in 1..=old {
            let hit = chances[left] * (left as f64 / in_window).min(1.0);
            chances[left - 1] += hit;
            chances[left] -= hit;
        }
    }
    chances
}

/// Every way to split `keys` into at most `parts` parts, each of at most `largest`.
fn partitions(keys: u8, largest: u8, parts: usize) -> Vec<Partition> {
    if keys == 0 || parts == 0 {
        return Vec::from_iter((keys == 0).then(Partition::new));
    }
    let beginning_with = |first: u8| {
        partitions(keys - first, first, parts - 1)
            .into_iter()
            .map(move |rest| [vec![first], rest].concat())
    };
    (1..=keys.min(largest)).flat_map(beginning_with).collect()
}

fn tidied(mut rows: Partition) -> Partition {
    rows.retain(|&live| live > 0);
    rows.sort_unstable_by(|a, b| b.cmp(a));
    rows
}
