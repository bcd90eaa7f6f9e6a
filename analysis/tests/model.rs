//! The model against simulation, at the accuracy that the docs state.

use mumhors_analysis::{Interval, Prediction, predict};
use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Simulator, Sweep, Tally};

fn point(t: u64, k: u64, rt: u64, rows: u64) -> Point {
    let params = Params::new(t, k, rt, rows).unwrap();
    Point { params, messages: params.capacity() }
}

fn both(point: Point, lives: u64) -> (Prediction, Tally) {
    let sweep = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], lives).unwrap();
    (predict(point), sweep.run(None, &()).unwrap()[0].0)
}

fn ratio(modelled: f64, sum: u128, tally: &Tally) -> f64 {
    modelled * tally.trials as f64 / sum as f64
}

#[test]
fn keys_lost_is_within_five_percent_wherever_a_hundred_are_lost() {
    for (t, k, most_rt) in [(64, 5, 6), (64, 16, 6), (256, 32, 8), (1024, 25, 9), (8192, 19, 11)] {
        for rt in 1..=most_rt {
            let point = point(t, k, rt, (8_000_000 / t).min(30_000));
            let lives = (20_000.0 / predict(point).keys_lost_mean).clamp(2.0, 40.0);
            let (model, tally) = both(point, lives as u64);
            let lost = ratio(model.keys_lost_mean, tally.keys_lost, &tally);
            assert!((lost - 1.0).abs() < 0.05, "{}: {lost}", point.params);
            let stranded =
                point.params.keys() as f64 - k as f64 * model.signed_mean - model.keys_lost_mean;
            assert!(((t - k) as f64 - 0.01..t as f64).contains(&stranded), "{stranded}");
        }
    }
}

#[test]
fn short_lives_and_rare_losses_are_within_a_factor_of_one_and_a_half() {
    for (t, k, rt, rows) in
        [(64, 8, 8, 400), (64, 13, 8, 2000), (256, 16, 9, 40), (1024, 25, 10, 20), (1024, 25, 4, 5)]
    {
        let (model, tally) = both(point(t, k, rt, rows), 4000);
        assert!(tally.lossy_lives > 40);
        for ratio in [
            ratio(model.keys_lost_mean, tally.keys_lost, &tally),
            ratio(model.p_loss, tally.lossy_lives.into(), &tally),
        ] {
            assert!((1.0 / 1.5..1.5).contains(&ratio), "{}: {ratio}", tally.point.params);
        }
    }
}

#[test]
fn p_short_follows_the_spare_keys() {
    // 2.2 keys are lost on average, and each message less spares one more.
    for fewer in 0..5 {
        let whole = point(64, 1, 7, 130);
        let (model, tally) = both(Point { messages: whole.messages - fewer, ..whole }, 3000);
        let Interval { lo, hi } = Interval::proportion(tally.short_lives, tally.trials);
        assert!(
            (0.9 * lo..1.15 * hi).contains(&model.p_short),
            "{fewer}: {} is not {lo} to {hi}",
            model.p_short
        );
    }
}

#[test]
fn one_row_and_no_refill_are_exact() {
    for point in [point(64, 8, 1, 50), point(8, 4, 1, 1), point(64, 7, 9, 9)] {
        let (model, tally) = both(point, 1);
        assert_eq!(
            (model.keys_lost_mean, model.signed_mean),
            (tally.keys_lost as f64, tally.signed as f64)
        );
        assert_eq!(
            (model.p_loss, model.p_short),
            (tally.lossy_lives as f64, tally.short_lives as f64)
        );
    }
}

#[test]
fn every_corner_gives_sane_numbers_that_fall_with_rt() {
    for (t, k) in [(8, 1), (8, 3), (8, 4), (16, 8), (128, 63), (65_536, 1), (65_536, 32_768)] {
        let mut last = f64::MAX;
        for rt in [1, 2, 3, 4, 5, 7, 9, 12, 16, 256] {
            let model = predict(point(t, k, rt, u32::MAX.into()));
            let shares = [model.p_loss, model.p_short, model.utilization];
            assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)), "{model:?}");
            assert!((0.0..=last).contains(&model.keys_lost_mean), "{model:?}");
            last = model.keys_lost_mean;
        }
    }
}
