//! The lossy link against what can be worked out.

use mumhors_analysis::ChannelSummary;
use mumhors_scheme::{Params, Policy};
use mumhors_sim::channel::{Channel, Faults};

fn run(policy: Policy, reset_every: u64, set: impl Fn(&mut Faults)) -> ChannelSummary {
    run_at(Params::new(128, 12, 10, 1000).unwrap(), policy, reset_every, 100, set)
}

fn run_at(
    params: Params,
    policy: Policy,
    reset_every: u64,
    trials: u64,
    set: impl Fn(&mut Faults),
) -> ChannelSummary {
    let mut faults = Faults::default();
    faults.burst_length = 4.0;
    set(&mut faults);
    let channel = Channel { params, policy, reset_every, faults, packets: 300 };
    ChannelSummary::new(&channel, 1, &channel.run(1, trials, 0, &()).unwrap())
}

#[test]
fn with_drops_a_run_is_accepted_up_to_its_first() {
    for period in [1, 3, 10] {
        let summary = run(Policy::Strict, period, |faults| faults.drop = 0.1);
        let expected =
            |period: u64| (1..=period).map(|n| 0.9f64.powi(n as i32)).sum::<f64>() / period as f64;
        let error = |period| (summary.accepted_share - expected(period)).abs();
        assert!(error(period) < 0.01 && error(period) < error(period + 1), "{summary:?}");
        assert!((summary.accepted_share_lo..summary.accepted_share_hi).contains(&expected(period)));
        assert_eq!(summary.p_stuck, 0.0);
    }
    let each = run(Policy::Strict, 1, |faults| faults.drop = 0.1);
    assert!((each.recovery_signatures.unwrap() - 1.0 / 0.9).abs() < 0.02);
    assert!((each.reset_keys_per_signature - 116.0 * 299.0 / 300.0).abs() < 1e-9);
}

#[test]
fn without_resets_one_drop_is_the_end() {
    for policy in Policy::ALL {
        let summary = run(policy, 0, |faults| faults.drop = 0.003);
        assert!(
            (summary.p_stuck_lo..summary.p_stuck_hi).contains(&(1.0 - 0.997f64.powi(300))),
            "{summary:?}"
        );
    }
}

#[test]
fn bursts_take_their_share() {
    // In a burst with chance b; it ends with chance 1/4 and starts with chance 0.05.
    let in_burst = 0.05 / (1.0 - 0.75 * 0.95);
    assert!(
        (run(Policy::Strict, 1, |faults| faults.burst = 0.05).arrived_share - (1.0 - in_burst))
            .abs()
            < 0.012
    );
}

#[test]
fn junk_copies_and_power_losses_cost_a_strict_verifier_nothing() {
    let summary = run(Policy::Strict, 0, |faults| {
        (faults.junk, faults.duplicate, faults.power_loss) = (0.2, 0.2, 0.02)
    });
    assert_eq!(
        (summary.accepted_share, summary.p_stuck, summary.recovery_signatures),
        (1.0, 0.0, None)
    );
    assert!(
        summary.altered > 5000
            && summary.reset_keys_per_signature > 0.0
            && summary.accepted_share_lo < 0.99
    );
}

#[test]
fn nothing_altered_is_accepted_unless_the_parameters_are_a_toy() {
    let everything = |faults: &mut Faults| {
        (faults.corrupt_message, faults.corrupt_signature, faults.junk) = (0.05, 0.05, 0.05);
        (faults.reorder, faults.duplicate, faults.drop) = (0.05, 0.05, 0.01);
    };
    for policy in Policy::ALL {
        let real = run(policy, 8, everything);
        assert!(
            real.altered > 3000 && real.forged_accepted + real.replays_accepted == 0,
            "{real:?}"
        );
        assert!(
            run_at(Params::new(8, 1, 4, 1000).unwrap(), policy, 8, 20, everything).forged_accepted
                > 0
        );
    }
}

#[test]
fn the_interval_of_recovery_holds_when_few_trials_recover() {
    let mut faults = Faults::default();
    faults.drop = 0.005;
    let params = Params::new(64, 6, 8, 100).unwrap();
    let channel = Channel { params, policy: Policy::Strict, reset_every: 25, faults, packets: 26 };
    // A first drop after n packets costs the rest of the one whole run.
    let chance = |n: i32| (1.0 - faults.drop).powi(n);
    let expected = (0..25).map(|n| chance(n) * f64::from(25 - n)).sum::<f64>()
        / (0..25).map(chance).sum::<f64>();
    let covers = |seed| {
        let summary = ChannelSummary::new(&channel, seed, &channel.run(seed, 25, 1, &()).unwrap());
        Some(
            (summary.recovery_signatures_lo?..=summary.recovery_signatures_hi?).contains(&expected),
        )
    };
    let verdicts: Vec<bool> = (0..400).filter_map(covers).collect();
    let covered = verdicts.iter().filter(|&&covers| covers).count();
    assert!(
        verdicts.len() > 250 && covered * 100 >= verdicts.len() * 89,
        "{covered} of {}",
        verdicts.len()
    );
}
