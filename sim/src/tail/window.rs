//! The window at a refill, as one count for each row.
//!
//! Think of it as `t` slots. A signing takes the keys from `k` random slots, and the next `k` keys
//! move in. The time for a signing does not grow with `k`, since a row's share is drawn at once.

use mumhors_scheme::Params;
use rand::Rng;

use super::hypergeometric::hypergeometric;
use super::schedule::Refill;
use super::witness::Witness;

pub(super) struct Window {
    t: u32,
    k: u32,
    /// The live keys of each row that has any, oldest first.
    rows: Vec<u32>,
}

impl Window {
    /// A window with no rows, as it is before row 0 is added.
    pub(super) fn empty(params: Params) -> Self {
        Self { t: params.t(), k: params.k().into(), rows: Vec::new() }
    }

    /// The window at `refill`, given that the witness's keys are live and nothing was evicted.
    ///
    /// It is built backward in time. A key is still live exactly if no later key took its slot, so
    /// each signing's keys claim a hypergeometric number of the slots that are still unclaimed.
    pub(super) fn around(refill: Refill, witness: &Witness, rng: &mut impl Rng) -> Self {
        let (t, k) = (refill.t as u32, refill.k as u32);
        let (mut older, mut unclaimed) = (&witness.keys[..], t - witness.keys.len() as u32);
        // Newest first, from the row that is needed now.
        let mut counts = vec![0];
        let (mut row, mut left_in_row) = (refill.row, refill.shortfall as u32);
        for age in 0..refill.signings {
            if unclaimed == 0 {
                break;
            }
            // The witness's keys keep their slots, from their own signing on.
            let (mut slots, mut entering) = (t - older.len() as u32, k);
            while entering > 0 {
                if left_in_row == 0 {
                    (row, left_in_row) = (row - 1, t);
                    counts.push(0);
                }
                let keys = entering.min(left_in_row);
                let has_witness = older.last().is_some_and(|key| (key.row, key.age) == (row, age));
                older = &older[..older.len() - usize::from(has_witness)];
                let ordinary = keys - u32::from(has_witness);
                let live = hypergeometric(rng, slots, unclaimed, ordinary);
                counts[(refill.row - row) as usize] += live;
                (slots, unclaimed) = (slots - ordinary, unclaimed - live);
                (entering, left_in_row) = (entering - keys, left_in_row - keys);
            }
        }
        let mut add = |row: u64, keys: u32| {
            let at = (refill.row - row) as usize;
            counts.resize(counts.len().max(at + 1), 0);
            counts[at] += keys;
        };
        witness.keys.iter().for_each(|key| add(key.row, 1));
        if unclaimed > 0 {
            add(0, unclaimed);
        }
        Self { t, k, rows: counts[1..].iter().rev().copied().filter(|&live| live > 0).collect() }
    }

    /// Whether a bitmap of `rt` rows must evict now.
    pub(super) fn is_overfull(&self, rt: u16) -> bool {
        self.rows.len() >= rt.into()
    }

    /// N: the ways to take one live key from each of `rt` rows.
    pub(super) fn witnesses(&self, rt: u16) -> f64 {
        let rt = usize::from(rt);
        let mut ways = vec![0.0; rt + 1];
        ways[0] = 1.0;
        for &live in &self.rows {
            (1..=rt).rev().for_each(|taken| ways[taken] += ways[taken - 1] * f64::from(live));
        }
        ways[rt]
    }

    /// Makes room for a row, and returns the keys that this loses. Rows beyond `rt`, which a real
    /// bitmap would have given up earlier, go without being counted.
    pub(super) fn evict(&mut self, rt: u16) -> u32 {
        let mut lost = 0;
        while self.is_overfull(rt) {
            let emptiest = (0..self.rows.len()).min_by_key(|&at| self.rows[at]).unwrap_or(0);
            lost = self.rows.remove(emptiest);
        }
        lost
    }

    /// Adds a row, and signs until the next is needed.
    pub(super) fn advance(&mut self, rng: &mut impl Rng) {
        let (newest, mut waiting) = (self.rows.len(), self.rows.iter().sum::<u32>());
        self.rows.push(self.t - waiting);
        loop {
            self.sign(rng);
            self.rows[newest] += self.k.min(waiting);
            match waiting.checked_sub(self.k) {
                Some(rest) => waiting = rest,
                None => break,
            }
        }
        self.rows.retain(|&live| live > 0);
    }

    fn sign(&mut self, rng: &mut impl Rng) {
        let (mut keys, mut to_use) = (self.t, self.k);
        // The newest rows hold most keys, so this way round it ends sooner.
        for live in self.rows.iter_mut().rev() {
            let used = hypergeometric(rng, keys, *live, to_use);
            (keys, to_use, *live) = (keys - *live, to_use - used, *live - used);
            if to_use == 0 {
                break;
            }
        }
    }
}

/// The keys lost at each refill of a life.
pub(super) fn losses(params: Params, mut rng: impl Rng) -> impl Iterator<Item = u32> {
    let mut window = Window::empty(params);
    (1..params.rows()).map(move |_| {
        window.advance(&mut rng);
        window.evict(params.rt())
    })
}
