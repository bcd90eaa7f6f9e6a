//! A life up to a witness, given that its keys survive.
//!
//! Until the first loss `rt` plays no part: the window is `t` keys, each signing replaces `k` of
//! them, and a refill evicts exactly if `rt` rows still have a key.

use mumhors_scheme::Params;
use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;

use super::witness::{Witness, enters_after};
use crate::random::below;

/// Rows are told apart modulo this. A key outlasts as many with a chance of e^-1000.
const LABELS: usize = 1024;
/// Keys drawn from one seed. Runs that start at different rows then soon coincide.
const BLOCK_KEYS: u64 = 2048;

struct Window {
    /// The row of each key that may be drawn: all but the witness's.
    labels: Vec<u16>,
    live: [u32; LABELS],
    live_rows: u32,
}

/// Zero if a key is lost before the witness, and otherwise one over the number of witnesses at that
/// refill. A start after row 0 forgets what came before.
pub(super) fn score(params: Params, witness: &Witness, first_row: u64, seed: u64) -> f64 {
    let (t, k) = (u64::from(params.t()), u64::from(params.k()));
    let block = BLOCK_KEYS.div_ceil(k);
    let start = first_row * t / k / block * block;
    let mut window = Window { labels: Vec::new(), live: [0; LABELS], live_rows: 0 };
    let (mut next_key, mut protected) = (start * k, &witness.keys[..]);
    let mut admit = |window: &mut Window, count: u64| {
        for key in next_key..next_key + count {
            let is_protected = protected.first() == Some(&key);
            protected = &protected[usize::from(is_protected)..];
            window.add(key >> params.log_t(), is_protected);
        }
        next_key += count;
    };
    admit(&mut window, t);

    let (mut signed, mut rng) = (start, Xoshiro256PlusPlus::seed_from_u64(seed));
    for row in (start * k).div_ceil(t) + 1.. {
        while signed < enters_after(params, row * t) {
            if signed % block == 0 {
                rng = Xoshiro256PlusPlus::seed_from_u64(seed.wrapping_add(signed));
            }
            window.use_keys(k, &mut rng);
            admit(&mut window, k);
            signed += 1;
        }
        if row == witness.row_needed {
            window.live[row as usize % LABELS] = 0;
            break;
        }
        // The new row has just entered the window, and is not one of those held.
        if window.live_rows > params.rt().into() {
            return 0.0;
        }
    }
    1.0 / window.witnesses(params.rt().into())
}

impl Window {
    #[inline(always)]
    fn add(&mut self, row: u64, is_protected: bool) {
        let label = row as usize % LABELS;
        self.live_rows += u32::from(self.live[label] == 0);
        self.live[label] += 1;
        if !is_protected {
            self.labels.push(label as u16);
        }
    }

    #[inline(always)]
    fn use_keys(&mut self, count: u64, rng: &mut Xoshiro256PlusPlus) {
        for _ in 0..count {
            let at = below(rng, self.labels.len() as u32);
            let live = &mut self.live[usize::from(self.labels.swap_remove(at as usize)) % LABELS];
            *live -= 1;
            self.live_rows -= u32::from(*live == 0);
        }
    }

    /// The ways to take one live key from each of `rows` rows.
    fn witnesses(&self, rows: usize) -> f64 {
        let mut ways = vec![0.0; rows + 1];
        ways[0] = 1.0;
        for &live in self.live.iter().filter(|&&live| live > 0) {
            (1..=rows).rev().for_each(|n| ways[n] += ways[n - 1] * f64::from(live));
        }
        ways[rows]
    }
}
