//! Heavy loss: even the oldest row has many keys, so the mean count of each row is enough.
//!
//! Signings come whole, so the shortfall at one refill decides how many there are until the next.
//! That is followed as a distribution, with mean counts for each range of the shortfall.

use super::window::Window;

const BINS: usize = 48;
/// Steps that are reported one by one. At least as many again are averaged for the rest.
const START_STEPS: usize = 120;
/// Small losses turn the shortfall slowly; the average covers this many turns, if it can.
const TURNS: f64 = 12.0;
const MOST_STEPS: usize = 3000;

/// A standard normal variable, at every half deviation out to three.
fn normal() -> [(f64, f64); 13] {
    let nodes: [f64; 13] = std::array::from_fn(|n| n as f64 / 2.0 - 3.0);
    let density = |z: f64| (-z * z / 2.0).exp();
    nodes.map(|z| (z, density(z) / nodes.map(density).iter().sum::<f64>()))
}

/// A chance, and the mean counts of the held rows at a refill, oldest first, times that chance.
#[derive(Clone, Default)]
struct Bin {
    chance: f64,
    counts: Vec<f64>,
}

/// Mean keys lost at each step from the first that can lose; the last entry holds for good.
pub(super) fn losses(window: Window, rt: usize) -> Vec<f64> {
    let (Window { t, k, .. }, normal) = (window, normal());
    let (mut bins, mut losses) = (vec![Bin { chance: 1.0, counts: vec![t - k] }], Vec::new());
    let is_enough = |losses: &[f64]| match losses.len() {
        MOST_STEPS.. => true,
        steps => {
            steps >= 2 * START_STEPS && (losses[0] < 1.0 || losses.iter().sum::<f64>() > TURNS * k)
        }
    };
    while !is_enough(&losses) {
        let evicts = bins[0].counts.len() == rt;
        losses.extend(evicts.then(|| bins.iter().map(|bin| bin.counts[0]).sum::<f64>()));
        let mut next = vec![Bin::default(); BINS];
        for Bin { chance, counts } in &bins {
            let (evicted, kept) = counts.split_at(usize::from(evicts));
            let mean = |counts: &[f64]| counts.iter().sum::<f64>() / chance;
            let deviation = (mean(evicted) * (1.0 - mean(evicted) / t)).sqrt();
            for (z, share) in normal {
                // The half makes up for treating a whole number as a real one.
                let live = mean(kept) - z * deviation;
                let signings = ((live + 0.5) / k).floor().max(0.0) + 1.0;
                let shortfall = signings * k - live;
                let bin = &mut next[(((shortfall - 0.5) / k * BINS as f64) as usize).min(BINS - 1)];
                let left = share * window.survival(1.0, signings * k) * live / mean(kept);
                let newest = share * chance * (t - shortfall) - left * chance * mean(kept);
                let rows = kept.iter().map(|count| left * count).chain([newest]);
                bin.counts.resize(kept.len() + 1, 0.0);
                bin.counts.iter_mut().zip(rows).for_each(|(sum, count)| *sum += count);
                bin.chance += share * chance;
            }
        }
        bins = next.into_iter().filter(|bin| bin.chance > 1e-12).collect();
    }
    let later = losses.split_off(START_STEPS);
    losses.push(later.iter().sum::<f64>() / later.len() as f64);
    losses
}
