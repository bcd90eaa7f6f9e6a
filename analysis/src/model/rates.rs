//! Keys lost for each row added, before the length of the life comes in.

use mumhors_scheme::Params;

use super::chain::{Chain, Run};
use super::full_rows;
use super::old_rows::{MOST_ROWS, OldRows};
use super::window::Window;

/// From this mean count on, the oldest row is all but surely the emptiest, and never empty.
const SURELY_EMPTIEST: f64 = 8.0;
/// Rows join the chain at the last age at which they have this many keys on average.
const JOINING_COUNT: f64 = 2.0;
/// The chain leaves out counts that are rarer than this.
const RARE_COUNT: f64 = 1e-3;

pub(super) struct Rates {
    /// Mean keys lost at each step from the first that can lose. The last entry holds for good.
    pub(super) lost: Vec<f64>,
    /// The same for the hazard of a first loss.
    pub(super) hazard: Vec<f64>,
    /// The variance of a long sum of losses, over its mean.
    pub(super) dispersion: f64,
    /// A factor on both, by the number of keys lost so far, modulo its length.
    pub(super) by_phase: Vec<f64>,
}

impl Rates {
    pub(super) fn new(params: Params) -> Self {
        let (window, rt) = (Window::new(params), usize::from(params.rt()));
        let oldest = window.t * window.survival(1.0, (rt - 1) as f64 * window.t);
        if rt > 2 && oldest < 1e-4 * window.t.min(1e3) {
            return by_chain(params, window, 0.0);
        }
        let lost = if rt == 1 { vec![window.t - window.k] } else { full_rows::losses(window, rt) };
        let steady = last(&lost);
        if rt <= 2 || steady >= SURELY_EMPTIEST {
            let dispersion = if rt == 1 { 0.0 } else { 1.0 };
            return Self { hazard: lost.clone(), lost, dispersion, by_phase: vec![1.0] };
        }
        by_chain(params, window, steady)
    }
}

fn by_chain(params: Params, window: Window, rough_loss: f64) -> Rates {
    let (rt, survival) = (usize::from(params.rt()), window.survival(1.0, window.t - rough_loss));
    let count_at =
        |age: usize| window.mean_live() * (1.0 - survival) * survival.powi(age as i32 - 1);
    let age = (2..rt).take_while(|&age| count_at(age) >= JOINING_COUNT).last().unwrap_or(2);
    let held = (rt - age).min(MOST_ROWS);

    let levels = levels(params, window);
    let all = || levels.iter().flatten().copied();
    let (lowest, highest) = (all().fold(f64::MAX, f64::min), all().fold(0.0, f64::max));
    let middle = (lowest * highest).sqrt();
    // A row that is known to have a key has about one more than usual.
    let cap = |rank| rarely_above(count_at(age + rank) * highest / window.mean_live()) + 1;
    let rows = OldRows::new(&(0..held).map(cap).collect::<Vec<_>>());
    let chain = |lost: f64| Chain::new(&rows, window, age, held, usize::from(cap(0)), lost);

    // Lost keys bring the next refill sooner, which loses more.
    let mut steady = rough_loss;
    if rough_loss > 1e-4 * window.t {
        steady = last(&chain(rough_loss).run(middle).lost);
    }
    let chain = chain(steady);
    let Run { mut lost, weights, arrivals } = chain.run(middle);
    let (mut hazard, dispersion) = (chain.hazard(middle), chain.dispersion(&weights, &arrivals));

    // The loss is close to a power of the level; a parabola in logarithms takes up the rest.
    let relative = |level| (last(&chain.run(level).lost) / last(&lost)).ln();
    let reach = (highest / middle).ln();
    let ends = if reach > 1e-3 { [relative(lowest), relative(highest)] } else { [0.0; 2] };
    let [low, high] = if ends.iter().all(|end| end.is_finite()) { ends } else { [0.0; 2] };
    let factor = |level: &f64| {
        let x = (level / middle).ln() / reach.max(1e-3);
        (x * (high - low) / 2.0 + x * x * (high + low) / 2.0).exp()
    };
    let mean_factor = |class: &Vec<f64>| class.iter().map(factor).sum::<f64>() / class.len() as f64;
    let by_phase = levels.iter().map(mean_factor).collect();

    // Beyond the chain's size, each further row must keep a key of its own alive.
    let further = (age + held..rt).map(|rows| count_at(1) * window.survival(rows as f64, window.t));
    let rarity: f64 = further.product();
    lost.iter_mut().chain(&mut hazard).for_each(|rate| *rate *= rarity);
    Rates { lost, hazard, dispersion, by_phase }
}

fn last(values: &[f64]) -> f64 {
    values[values.len() - 1]
}

/// How full the older rows are depends on the shortfall at the refill, from 1 to `k`. It cycles
/// through one residue class modulo gcd(t, k), and each lost key moves it to the next class.
fn levels(params: Params, window: Window) -> Vec<Vec<f64>> {
    let k = usize::from(params.k());
    let classes = 1 << k.trailing_zeros();
    let class = |lost: usize| {
        let first = if lost == 0 { classes } else { lost };
        let shortfalls = || (first..=k).step_by(classes).map(|n| n as f64);
        let entered: f64 = shortfalls().map(|n| (window.t - n) / window.survival(1.0, n)).sum();
        let entered = entered / (k / classes) as f64;
        shortfalls().map(|n| entered * window.survival(1.0, n)).collect()
    };
    (0..classes).map(class).collect()
}

/// A count that a Poisson variable seldom passes.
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
