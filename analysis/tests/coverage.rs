//! The intervals against simulation: they must hold the truth 95 times in 100.

use mumhors_analysis::Interval;
use mumhors_scheme::Params;
use mumhors_sim::{Engine, Life, Point, Simulator, Tally};
use rand::SeedableRng;
use rand::seq::IndexedRandom;

fn tally<'a>(params: Params, lives: impl IntoIterator<Item = &'a Life>) -> Tally {
    let mut tally = Tally::new(Point { params, messages: 1 });
    lives.into_iter().for_each(|&life| tally.add(life));
    tally
}

#[test]
fn keys_lost_is_covered_from_constant_loss_down_to_almost_none() {
    const STUDIES: usize = 2000;
    let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    for (t, k, rt) in [(64, 8, 2), (64, 8, 5), (64, 8, 7), (64, 8, 8), (64, 8, 9), (16, 8, 5)] {
        let params = Params::new(t, k, rt, 40).unwrap();
        let simulator = Simulator::new(Engine::Counts, 1);
        let lives: Vec<Life> = (0..20_000).map(|trial| simulator.life(params, trial)).collect();
        let truth = tally(params, &lives).keys_lost as f64 / lives.len() as f64;
        for trials in [1, 2, 5, 32, 400] {
            let mut study = || tally(params, lives.choose_iter(&mut rng).unwrap().take(trials));
            let hits = (0..STUDIES).filter(|_| Interval::keys_lost(&study()).contains(truth));
            let coverage = hits.count() as f64 / STUDIES as f64;
            // Three standard errors under 0.95.
            assert!(coverage > 0.935, "{params}, {trials} trials: {coverage}");
            let is_normal = rt == 2 && trials >= 32;
            assert!(!is_normal || coverage < 0.975, "too wide at {trials} trials: {coverage}");
        }
    }
}

#[test]
fn no_loss_gives_an_upper_bound() {
    let none = tally(Params::new(64, 8, 30, 40).unwrap(), &[Life::default(); 100]);
    let Interval { lo, hi } = Interval::keys_lost(&none);
    assert!(lo == 0.0 && (hi - 40f64.ln() / 100.0).abs() < 1e-9);
}

#[test]
fn one_loss_rules_out_a_mean_of_zero() {
    let mut lives = [Life::default(); 100];
    (lives[0].keys_lost, lives[0].rows_evicted) = (1, 1);
    let Interval { lo, .. } =
        Interval::keys_lost(&tally(Params::new(64, 8, 9, 40).unwrap(), &lives));
    assert!((lo - (1.0 - 0.975f64.powf(0.01))).abs() < 1e-9);
}

#[test]
fn proportions_are_covered_at_every_probability() {
    for trials in [1, 7, 60] {
        let intervals: Vec<_> = (0..=trials).map(|x| Interval::proportion(x, trials)).collect();
        let mut least = 1.0f64;
        for p in (1..1000).map(|step| f64::from(step) / 1000.0) {
            let (mut chance, mut covered) = ((1.0 - p).powi(trials as i32), 0.0);
            for (x, interval) in (0..).zip(&intervals) {
                covered += if interval.contains(p) { chance } else { 0.0 };
                chance *= (trials - x) as f64 / (x + 1) as f64 * p / (1.0 - p);
            }
            least = least.min(covered);
        }
        assert!((0.95..0.98).contains(&least), "{trials} trials: {least}");
    }
}
