//! The engines against each other, and what a seed guarantees.

use mumhors_scheme::{Backend, Params};
use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Engine, Life, Point, Simulator, Sweep, Tally};

fn params(t: u64, k: u64, rt: u64, rows: u64) -> Params {
    Params::new(t, k, rt, rows).unwrap()
}

#[test]
fn bitmap_and_counts_live_the_same_life_on_every_back_end() {
    let cases = [
        params(8, 1, 2, 50),
        params(8, 4, 256, 900),
        params(64, 8, 1, 30),
        params(1024, 25, 8, 200),
        params(1024, 512, 40, 200),
        params(8192, 19, 12, 30),
        params(65536, 900, 5, 12),
        params(1024, 25, 11, 11),
    ];
    for params in cases {
        let expected = Simulator::new(Engine::Bitmap, 3).life(params, 1);
        let used = u64::from(params.k()) * expected.signed;
        assert_eq!(params.keys(), used + expected.keys_lost + u64::from(expected.keys_stranded));
        for backend in Backend::available() {
            for engine in [Engine::Bitmap, Engine::Counts] {
                let mut simulator = Simulator::new(engine, 3);
                simulator.backend = backend;
                assert_eq!(simulator.life(params, 1), expected, "{params} {simulator:?}");
            }
        }
    }
}

#[test]
fn one_row_is_plain_hors() {
    for engine in Engine::ALL {
        let hors = Life { signed: 40, keys_lost: 39 * 999, rows_evicted: 39, keys_stranded: 999 };
        assert_eq!(Simulator::new(engine, 1).life(params(1024, 25, 1, 40), 0), hors);
    }
}

/// At t = 16, one index too many or too few in the window would move the mean by dozens of
/// standard errors.
#[test]
fn all_engines_agree_in_distribution() {
    const TRIALS: usize = 4000;
    for params in [params(16, 4, 3, 40), params(64, 8, 5, 30)] {
        let losses = |engine, seed| -> Vec<u64> {
            let simulator = Simulator::new(engine, seed);
            (0..TRIALS as u64).map(|trial| simulator.life(params, trial).keys_lost).collect()
        };
        let signer = losses(Engine::Signer, 1);
        for other in [losses(Engine::Bitmap, 2), losses(Engine::Counts, 3)] {
            let share = |sample: &[u64], x| {
                sample.iter().filter(|&&v| v <= x).count() as f64 / TRIALS as f64
            };
            let gaps = (0..=*signer.iter().max().unwrap())
                .map(|x| (share(&signer, x) - share(&other, x)).abs());
            // Kolmogorov-Smirnov at the 1% level.
            assert!(gaps.fold(0.0, f64::max) < 1.63 * (2.0 / TRIALS as f64).sqrt(), "{params}");
        }
    }
}

/// A stored sweep can be resumed only as long as a seed gives the same lives.
#[test]
fn seeded_lives_never_change() {
    let lost = |engine, seed, trial| {
        Simulator::new(engine, seed).life(params(256, 32, 4, 2001), trial).keys_lost
    };
    let lives = [
        lost(Engine::Bitmap, 1, 0),
        lost(Engine::Bitmap, 1, 1),
        lost(Engine::Bitmap, 2, 0),
        lost(Engine::Signer, 1, 0),
    ];
    assert_eq!(lives, [13860, 14092, 13946, 14016]);
}

#[test]
fn seeded_sweep_keeps_the_bytes_of_the_first_release() {
    let points = [3, 7, 10].map(|rt| Point { params: params(64, 8, rt, 114), messages: 900 });
    for backend in Backend::available() {
        let (scratch, mut simulator) =
            (tempfile::tempdir().unwrap(), Simulator::new(Engine::Bitmap, 1));
        simulator.backend = backend;
        let mut dir = ResultsDir::open(scratch.path()).unwrap();
        Sweep::new(simulator, points.into(), 4).unwrap().run(Some(&mut dir), &()).unwrap();
        assert_eq!(
            std::fs::read_to_string(dir.path("trials.csv")).unwrap(),
            include_str!("data/first-release-trials.csv")
        );
    }
}

#[test]
fn a_sweep_tallies_exactly_its_lives_on_any_number_of_threads() {
    let simulator = Simulator::new(Engine::Counts, 9);
    let points: Vec<Point> =
        (2..6).map(|rt| Point { params: params(32, 4, rt, 20), messages: 150 }).collect();
    let tally = |&point: &Point| {
        let mut tally = Tally::new(point);
        (0..2500).for_each(|trial| tally.add(simulator.life(point.params, trial)));
        tally
    };
    let expected: Vec<Tally> = points.iter().map(tally).collect();
    let median = |point: &Point| {
        let lives = (0..2500).map(|trial| simulator.life(point.params, trial));
        let mut losses = Vec::from_iter(lives.map(|life| life.keys_lost));
        losses.sort_unstable();
        Some((losses[1249] + losses[1250]) as f64 / 2.0)
    };
    let medians = Vec::from_iter(points.iter().map(median));
    for threads in [1, 2, 7] {
        let sweep = Sweep::new(simulator, points.clone(), 2500).unwrap().threads(threads);
        let tallies = Vec::from_iter(sweep.run(None, &()).unwrap().iter().map(|&(tally, _)| tally));
        assert_eq!(tallies, expected);
        assert_eq!(Vec::from_iter(tallies.iter().map(Tally::keys_lost_median)), medians);
    }
}

#[test]
fn the_median_is_the_middle_loss_or_the_mean_of_the_middle_two() {
    let simulator = Simulator::new(Engine::Counts, 9);
    // Losses here spread widely, so a median that is off by one rank has another value.
    let point = Point { params: params(1024, 25, 3, 400), messages: 150 };
    for trials in [1, 2, 7, 8] {
        let lives = (0..trials as u64).map(|trial| simulator.life(point.params, trial));
        let mut losses = Vec::from_iter(lives.map(|life| life.keys_lost));
        losses.sort_unstable();
        assert!(losses.is_sorted_by(|lower, higher| lower < higher), "{losses:?}");
        let expected = (losses[(trials - 1) / 2] + losses[trials / 2]) as f64 / 2.0;
        let sweep = Sweep::new(simulator, vec![point], trials as u64).unwrap();
        let (tally, _) = sweep.run(None, &()).unwrap().remove(0);
        assert_eq!(tally.keys_lost_median(), Some(expected), "{losses:?}");
    }
}

#[test]
fn variance_is_exact_beside_a_huge_mean() {
    let mut tally = Tally::new(Point { params: params(8, 1, 1, 1), messages: 1 });
    for extra in [0, 1, 5] {
        assert_eq!(tally.keys_lost_variance().is_some(), extra == 5);
        tally.add(Life { keys_lost: (1 << 47) + extra, ..Life::default() });
    }
    assert_eq!(tally.keys_lost_variance(), Some(7.0));
}

#[test]
fn occupancy_accounts_for_every_key() {
    let params = params(64, 8, 3, 100);
    let samples = Simulator::new(Engine::Counts, 1).occupancy(params);
    let last = samples.last().unwrap();
    let sum = |pick: &dyn Fn(&mumhors_sim::Occupancy) -> bool| -> u64 {
        samples.iter().filter(|s| pick(s)).map(|s| u64::from(s.live_keys)).sum()
    };
    let (lost, live) = (sum(&|s| s.evicted), sum(&|s| s.signed == last.signed && !s.evicted));
    assert!(lost > 0);
    assert_eq!(u64::from(last.row + 1) * 64, 8 * last.signed + lost + live);
}
