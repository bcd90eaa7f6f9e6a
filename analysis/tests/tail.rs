//! Rare-event estimates against brute force, and against a case that can be worked out.

use mumhors_analysis::{Interval, TailEstimate, predict};
use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Simulator, Sweep, Tail};

fn point(t: u64, k: u64, rt: u64, rows: u64) -> Point {
    Point { params: Params::new(t, k, rt, rows).unwrap(), messages: 1 }
}

fn estimate(point: Point, seed: u64, precision: f64) -> TailEstimate {
    let tail = Tail { seed, precision, most_samples: 1_000_000, threads: 0 };
    TailEstimate::new(point, tail, tail.run(point.params, &()).unwrap())
}

/// Two independent estimates must be within three standard errors of each other.
fn assert_agrees(tail: &TailEstimate, lossy: u64, lives: u64) {
    let brute = Interval::proportion(lossy, lives);
    let error = (tail.p_loss_hi - tail.p_loss_lo).hypot(brute.hi - brute.lo) / (2.0 * 1.96);
    assert!(
        (tail.p_loss - lossy as f64 / lives as f64).abs() < 3.0 * error,
        "{tail:?} beside {brute:?}"
    );
}

#[test]
fn it_agrees_with_brute_force() {
    for (point, lives, method) in [
        (point(8, 3, 4, 6), 100_000, "importance"),
        (point(16, 8, 5, 100), 100_000, "importance"),
        (point(32, 5, 6, 7), 200_000, "importance"),
        // Long enough for the far past to be sampled, and lossy enough for it to matter.
        (point(32, 3, 7, 600), 30_000, "importance"),
        (point(64, 8, 6, 20), 20_000, "plain"),
    ] {
        let sweep = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], lives).unwrap();
        let tail = estimate(point, 1, 0.02);
        assert!(tail.method == method && tail.precision_reached, "{tail:?}");
        assert_agrees(&tail, sweep.run(None, &()).unwrap()[0].0.lossy_lives, lives);
    }
}

/// 371 of 10,000 lives, from `sim/tests/data/key-loss.csv`.
#[test]
fn it_agrees_with_an_independent_simulation_at_the_papers_setting() {
    assert_agrees(&estimate(point(1024, 25, 12, 25_601), 1, 0.15), 371, 10_000);
}

/// With rt = 2 and three rows, a key is lost unless the second row is used up or the first is, by
/// the time the third is needed. At t = 8 and k = 4 that is after three signings.
#[test]
fn it_agrees_with_a_sum_by_hand() {
    // The first leaves 4 old keys. Both others miss j of them with chance (C(8 - j, 4) / 70)^2.
    let missed = |ways: f64| (ways / 70.0).powi(2);
    let some_old_key_left =
        4.0 * missed(35.0) - 6.0 * missed(15.0) + 4.0 * missed(5.0) - missed(1.0);
    // The second row is used up only if the four keys left are all old.
    let exact = some_old_key_left - missed(1.0);
    let tail = estimate(point(8, 4, 2, 3), 1, 0.005);
    assert!((tail.p_loss_lo..tail.p_loss_hi).contains(&exact), "{exact}: {tail:?}");
}

#[test]
fn its_interval_covers_the_truth() {
    const STUDIES: u64 = 400;
    let point = point(16, 3, 6, 30);
    let sweep = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], 1_000_000).unwrap();
    let truth = sweep.run(None, &()).unwrap()[0].0.lossy_lives as f64 / 1e6;
    let studies: Vec<_> = (0..STUDIES).map(|seed| estimate(point, seed, 0.25)).collect();
    assert!(studies.iter().all(|study| study.method == "importance"));
    let covering =
        studies.iter().filter(|study| (study.p_loss_lo..study.p_loss_hi).contains(&truth));
    let coverage = covering.count() as f64 / STUDIES as f64;
    assert!((0.917..0.983).contains(&coverage), "{coverage}");
}

#[test]
fn it_reaches_far_and_meets_the_model_there() {
    for rt in [13, 14, 16] {
        let point = point(1024, 25, rt, 25_601);
        let tail = estimate(point, 1, 0.1);
        assert!(
            tail.precision_reached && (tail.p_loss / predict(point).p_loss - 1.0).abs() < 0.25,
            "{tail:?}"
        );
    }
    assert_eq!(estimate(point(8, 4, 6, 50), 1, 0.1).p_loss_hi, 0.0);
    assert_eq!(estimate(point(256, 8, 100, 200), 1, 0.1).p_loss_hi, 1e-300);
}
