//! Rare-event estimates against brute force, and against a case that can be worked out.

mod exact;

use mumhors_analysis::{Interval, TailEstimate, predict};
use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Simulator, Sweep, Tail, TailSamples};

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
        // Longer than the horizon, and lossy enough for that to matter.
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
fn its_interval_covers_the_exact_chance_in_short_and_long_lives() {
    const STUDIES: u64 = 400;
    for (point, what) in [
        (point(16, 3, 6, 30), "followed to its end"),
        (point(16, 3, 7, 536), "rare, past the horizon"),
        (point(8, 1, 6, 30_000), "one cluster in twenty lives"),
        (point(8, 3, 5, 20_000), "about one cluster a life"),
        (point(16, 7, 10, 300), "possible at some shortfalls only"),
    ] {
        let truth = exact::exceeding(point.params, 0)[0];
        let studies: Vec<_> = (0..STUDIES).map(|seed| estimate(point, seed, 0.25)).collect();
        assert!(studies.iter().all(|study| study.method == "importance"), "{what}");
        let covers = |study: &&TailEstimate| (study.p_loss_lo..study.p_loss_hi).contains(&truth);
        let coverage = studies.iter().filter(covers).count() as f64 / STUDIES as f64;
        assert!(coverage > 0.917, "{what}: {coverage}");

        // An interval can cover by being wide, so the bias is held to the spread of the studies.
        let errors: Vec<f64> = studies.iter().map(|study| study.p_loss / truth - 1.0).collect();
        let spread =
            (errors.iter().map(|error| error * error).sum::<f64>() / STUDIES as f64).sqrt();
        let bias = errors.iter().sum::<f64>() / STUDIES as f64;
        assert!(bias.abs() < 0.25 * spread, "{what}: {bias} beside {spread}");
        let reach = studies.iter().map(|study| study.p_loss_hi / study.p_loss - 1.0).sum::<f64>();
        assert!(reach / (STUDIES as f64) < 2.4 * spread + 0.02, "{what}: too wide");
    }
}

#[test]
fn certain_loss_is_not_called_impossible() {
    let paper = (1..=10).map(|rt| point(1024, 25, rt, 25_601));
    for point in paper.chain([point(256, 32, 2, 129), point(65_536, 32_768, 5, 9)]) {
        let tail = estimate(point, 1, 0.1);
        assert!(tail.p_loss == 1.0 && tail.precision_reached, "{tail:?}");
    }
    let tail = estimate(point(16, 3, 7, 536), 32, 0.3);
    assert!((tail.p_loss_lo..tail.p_loss_hi).contains(&4.482e-4), "{tail:?}");
}

#[test]
fn loss_is_called_impossible_exactly_where_it_is() {
    for (k, rt, more) in
        (1..=4).flat_map(|k| (1..=9).flat_map(move |rt| (0..3).map(move |more| (k, rt, more))))
    {
        let point = point(8, k, rt, rt + more);
        let is_possible = exact::exceeding(point.params, 0)[0] > 0.0;
        let tail = estimate(point, 1, 0.3);
        let says = [tail.method != "exact", tail.p_loss > 0.0, predict(point).p_loss > 0.0];
        assert_eq!(says, [is_possible; 3], "{tail:?}");
    }
}

#[test]
fn whatever_the_samples_the_estimate_is_a_chance_and_no_evidence_is_no_bound() {
    let tail = Tail { seed: 1, precision: 0.1, most_samples: 200, threads: 0 };
    let of = |mean| {
        let samples = TailSamples::Weighted { mean, deviation: 0.1, samples: 200 };
        TailEstimate::new(point(64, 8, 6, 20), tail, samples)
    };
    for nothing in [0.0, -1e-3, f64::NAN].map(of) {
        assert!(nothing.learned_nothing() && !nothing.precision_reached && nothing.p_loss == 0.0);
    }
    assert_eq!((of(1.63).p_loss, of(1.63).p_loss_hi), (1.0, 1.0));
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
