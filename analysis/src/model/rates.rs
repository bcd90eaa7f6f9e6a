//! Keys lost for each row added, before the length of the life comes in.
//!
//! A row that was added i steps ago has m_i keys on average, where s = S(1, t − E[y]):
//!
//! ```text
//! m_i = (t − E[σ])·(1 − s)·s^(i − 1)
//! ```

use mumhors_scheme::Params;

use super::chain::{Chain, Extent};
use super::full_rows;
use super::old_rows::{MOST_ROWS, OldRows};
use super::phases::Levels;
use super::window::Window;

/// From this mean count on, the oldest row is all but surely the emptiest (the next has e times as
/// many), and never empty (e^−8).
const SURELY_EMPTIEST: f64 = 8.0;
/// Rows join the chain at the last age at which they have this many keys on average. A younger row
/// has 5 or more, and is hardly ever the emptiest.
const JOINING_COUNT: f64 = 2.0;
/// The chain leaves out counts that are rarer than this, which moves its rate by about as much.
const RARE_COUNT: f64 = 1e-3;
/// A loss of this share of a row brings the next refill sooner by as much, which changes the rate by
/// about 0.1%. Below it that feedback is left out.
const FEEDBACK_SHARE: f64 = 1e-4;
/// If the oldest row has fewer keys than this on average, it loses too seldom to bring refills sooner, whatever `t` is.
const MOSTLY_EMPTY: f64 = 0.1;

pub(super) struct Rates {
    /// The mean keys lost, E[y], at each step from the first that can lose. The last entry holds for good.
    pub(super) lost: Vec<f64>,
    /// The hazard h of a first loss, at each step from the first that can lose. The last entry holds for good.
    pub(super) hazard: Vec<f64>,
    /// D: the variance of a long sum of losses, over its mean. It is 0 only if the loss is certain.
    pub(super) dispersion: f64,
    /// The factor f on `lost` and `hazard`. Its index is the number of keys lost so far, modulo its length.
    pub(super) by_phase: Vec<f64>,
}

impl Rates {
    pub(super) fn new(params: Params) -> Self {
        let (window, rt) = (Window::new(params), usize::from(params.rt()));
        if rt == 1 {
            // Each signing is followed by the loss of the rest of its row.
            return Self::heavy(vec![window.t - window.k], 0.0);
        }
        let in_oldest = window.t * window.survival(1.0, (rt - 1) as f64 * window.t);
        if rt > 2 && in_oldest < MOSTLY_EMPTY.min(FEEDBACK_SHARE * window.t) {
            return Self::light(params, window, 0.0, MOST_ROWS);
        }
        let lost = full_rows::losses(window, rt);
        // The chain needs a row to join and another to hold, beside the newest.
        if rt == 2 || last(&lost) >= SURELY_EMPTIEST {
            Self::heavy(lost, 1.0)
        } else {
            Self::light(params, window, last(&lost), MOST_ROWS)
        }
    }

    fn heavy(lost: Vec<f64>, dispersion: f64) -> Self {
        Self { hazard: lost.clone(), lost, dispersion, by_phase: vec![1.0] }
    }

    /// The rates for light loss, by the chain of old rows. `guess` is the mean loss of a step by the rows' mean counts.
    fn light(params: Params, window: Window, guess: f64, most_held: usize) -> Self {
        let (rt, survival) = (usize::from(params.rt()), window.survival(1.0, window.t - guess));
        let count_at =
            |i: usize| window.mean_live() * (1.0 - survival) * survival.powi(i as i32 - 1);
        let age = (2..rt).take_while(|&i| count_at(i) >= JOINING_COUNT).last().unwrap_or(2);
        let held = (rt - age).min(most_held);

        let levels = Levels::new(params, window);
        let fullest = levels.highest() / window.mean_live();
        // A row that is known to have a key has about one more than usual.
        let caps: Vec<u8> =
            (age..age + held).map(|i| rarely_above(fullest * count_at(i)) + 1).collect();
        let (rows, extent) =
            (OldRows::new(&caps), Extent { age, held, most_arriving: caps[0].into() });

        let mut chain = Chain::new(&rows, window, extent, guess);
        if guess > FEEDBACK_SHARE * window.t {
            let better = last(&chain.start(levels.middle()).losses());
            chain = Chain::new(&rows, window, extent, better);
        }
        let mut run = chain.start(levels.middle());
        let (mut lost, mut hazard) = (run.losses(), chain.start(levels.middle()).hazards());
        if last(&lost) == 0.0 && held > 1 {
            // In a tiny window the binomial of old keys ends before it can fill so many rows.
            return Self::light(params, window, guess, held - 1);
        }
        let by_phase = levels.factors(|level| last(&chain.start(level).losses()) / last(&lost));

        // Beyond the chain's size, the j-th row must bring a key, and j keys must outlast a step:
        // a factor of m_1·S(j, t) for each.
        let further = (age + held..rt).map(|j| count_at(1) * window.survival(j as f64, window.t));
        let rarity: f64 = further.product();
        lost.iter_mut().chain(&mut hazard).for_each(|rate| *rate *= rarity);
        Self { lost, hazard, dispersion: run.dispersion(), by_phase }
    }
}

fn last(values: &[f64]) -> f64 {
    values[values.len() - 1]
}

/// The least count, from 1, that a Poisson variable passes with a chance under [`RARE_COUNT`].
fn rarely_above(mean: f64) -> u8 {
    let (mut count, mut chance) = (0, (-mean).exp());
    let mut above = 1.0 - chance;
    while above > RARE_COUNT || count == 0 {
        count += 1;
        chance *= mean / f64::from(count);
        above -= chance;
    }
    count
}
