//! Heavy loss: even the oldest row has many keys, so the mean count of each row is enough.
//!
//! A step evicts the oldest row, with y keys, and keeps c. The new row makes the window whole again,
//! and signings come whole, so
//!
//! ```text
//! signings = ⌊c/k⌋ + 1        σ = k·signings − c        each kept row shrinks by S(1, k·signings)
//! ```
//!
//! The shortfall σ is followed as a distribution, with mean counts for each range of it.

use super::window::Window;

/// The number of ranges that the shortfall σ is split into. Counts differ by at most a factor of 2 over all of them, so
/// by 1.5% within one.
const BINS: usize = 48;
/// The number of first steps whose losses are reported one by one. At least as many again are averaged for the rest of
/// a life.
const START_STEPS: usize = 120;
/// How many full cycles of the shortfall σ the average covers, so that a part of one matters little. Small losses move
/// σ slowly.
const TURNS: f64 = 12.0;
/// The most steps to follow. It keeps a point under 0.1 s.
const MOST_STEPS: usize = 3000;
/// Bins with less chance are dropped, so that their mean counts are never 0/0.
const NEGLIGIBLE: f64 = 1e-12;

/// One range of the shortfall: its chance, and the mean counts of the held rows at a refill, oldest first, times that
/// chance.
#[derive(Clone, Default)]
struct Bin {
    chance: f64,
    counts: Vec<f64>,
}

/// Mean keys lost at each step from the first that can lose; the last entry holds for good.
pub(super) fn losses(window: Window, rt: usize) -> Vec<f64> {
    let first_refill = Bin { chance: 1.0, counts: vec![window.t - window.k] };
    let (mut bins, mut losses, normal) = (vec![first_refill], Vec::new(), normal());
    while !has_settled(&losses, window.k) {
        let evicts = bins[0].counts.len() == rt;
        losses.extend(evicts.then(|| bins.iter().map(|bin| bin.counts[0]).sum::<f64>()));
        let mut next = vec![Bin::default(); BINS];
        bins.iter().for_each(|bin| bin.step(window, evicts, &normal, &mut next));
        bins = next.into_iter().filter(|bin| bin.chance > NEGLIGIBLE).collect();
    }
    let later = losses.split_off(START_STEPS);
    losses.push(later.iter().sum::<f64>() / later.len() as f64);
    losses
}

fn has_settled(losses: &[f64], k: f64) -> bool {
    // Under one key a step, the result only starts the chain off, and need not be exact.
    let has_turned = || losses[0] < 1.0 || losses.iter().sum::<f64>() > TURNS * k;
    losses.len() >= MOST_STEPS || losses.len() >= 2 * START_STEPS && has_turned()
}

/// A standard normal variable z and its chance, at every half deviation out to three.
fn normal() -> [(f64, f64); 13] {
    let nodes: [f64; 13] = std::array::from_fn(|n| n as f64 / 2.0 - 3.0);
    let density = |z: f64| (-z * z / 2.0).exp();
    nodes.map(|z| (z, density(z) / nodes.map(density).iter().sum::<f64>()))
}

impl Bin {
    /// Runs one step from this bin, and adds the outcomes to the bins of `next`. The loss y is binomial, and the kept
    /// keys c fall as y rises.
    fn step(&self, window: Window, evicts: bool, normal: &[(f64, f64)], next: &mut [Bin]) {
        let Window { t, k, .. } = window;
        let (evicted, kept) = self.counts.split_at(usize::from(evicts));
        let [mean_lost, mean_kept] = [evicted, kept].map(|rows| self.mean_total(rows));
        let deviation = (mean_lost * (1.0 - mean_lost / t)).sqrt();
        for &(z, share) in normal {
            let live = mean_kept - z * deviation;
            // The halves make up for treating a whole number as a real one.
            let signings = ((live + 0.5) / k).floor().max(0.0) + 1.0;
            let shortfall = signings * k - live;
            let bin = &mut next[(((shortfall - 0.5) / k * BINS as f64) as usize).min(BINS - 1)];

            let shrink = window.survival(1.0, signings * k) * live / mean_kept;
            let newest = self.chance * (t - shortfall - shrink * mean_kept);
            let rows = kept.iter().map(|count| shrink * count).chain([newest]);
            bin.counts.resize(kept.len() + 1, 0.0);
            bin.counts.iter_mut().zip(rows).for_each(|(sum, count)| *sum += share * count);
            bin.chance += share * self.chance;
        }
    }

    fn mean_total(&self, rows: &[f64]) -> f64 {
        rows.iter().sum::<f64>() / self.chance
    }
}
