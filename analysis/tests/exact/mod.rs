//! The exact distribution of a life's loss, for t up to 16: every state of the bitmap is followed
//! through every draw. It shares no step with the engines, the model or `tail`.

use std::collections::BTreeMap;

use mumhors_scheme::Params;

/// The live keys of the held rows at a refill, sorted, without the empty ones.
type Rows = Vec<u32>;

/// P(more than x keys are lost), for x from 0 to `most`.
pub(crate) fn exceeding(params: Params, most: usize) -> Vec<f64> {
    let mut chain = Chain { params, states: vec![Rows::new()], steps: Vec::new() };
    // By state and keys lost; the last place is for all that lost more than `most`.
    let mut chances = vec![(0..most + 2).map(|lost| f64::from(lost == 0)).collect::<Vec<_>>()];
    for _ in 1..params.rows() {
        chain.explore(chances.len());
        let mut next = vec![vec![0.0; most + 2]; chain.states.len()];
        for (by_lost, steps) in chances.iter().zip(&chain.steps) {
            for (before, &chance) in by_lost.iter().enumerate().filter(|(_, chance)| **chance > 0.0)
            {
                for &(to, lost, step) in steps {
                    next[to][(before + lost).min(most + 1)] += chance * step;
                }
            }
        }
        chances = next;
    }
    let beyond = |keys: usize| chances.iter().flat_map(|by_lost| &by_lost[keys + 1..]).sum();
    (0..=most).map(beyond).collect()
}

struct Chain {
    params: Params,
    states: Vec<Rows>,
    /// For each state: the next one, the keys lost, and the chance.
    steps: Vec<Vec<(usize, usize, f64)>>,
}

impl Chain {
    fn explore(&mut self, states: usize) {
        for from in self.steps.len()..states {
            let mut steps = Vec::new();
            for (mut rows, chance) in through_a_row(self.params, &self.states[from]) {
                let lost =
                    if rows.len() == usize::from(self.params.rt()) { rows.remove(0) } else { 0 };
                let known = self.states.iter().position(|state| *state == rows);
                steps.push((known.unwrap_or(self.states.len()), lost as usize, chance));
                self.states.extend(known.is_none().then_some(rows));
            }
            self.steps.push(steps);
        }
    }
}

/// Adds a row, and signs until fewer than t keys are live.
fn through_a_row(params: Params, old: &Rows) -> BTreeMap<Rows, f64> {
    let (t, k) = (params.t(), u32::from(params.k()));
    let (mut chances, mut live) =
        (BTreeMap::from([(old.clone(), 1.0)]), old.iter().sum::<u32>() + t);
    while live >= t {
        for in_window in (t - k + 1..=t).rev() {
            let mut next = BTreeMap::new();
            for (rows, chance) in chances {
                for (at, &keys) in rows.iter().enumerate() {
                    let mut fewer = rows.clone();
                    fewer[at] -= 1;
                    *next.entry(tidy(fewer)).or_default() +=
                        chance * f64::from(keys) / f64::from(in_window);
                }
                let in_new_row = in_window - rows.iter().sum::<u32>();
                *next.entry(rows).or_default() +=
                    chance * f64::from(in_new_row) / f64::from(in_window);
            }
            next.retain(|_, chance| *chance > 0.0);
            chances = next;
        }
        live -= k;
    }
    let mut ends = BTreeMap::new();
    for (mut rows, chance) in chances {
        rows.push(live - rows.iter().sum::<u32>());
        *ends.entry(tidy(rows)).or_default() += chance;
    }
    ends
}

fn tidy(mut rows: Rows) -> Rows {
    rows.retain(|&keys| keys > 0);
    rows.sort_unstable();
    rows
}
