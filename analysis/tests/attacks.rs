//! Each attack's formula against the attack itself, on the real signer and verifier.

use mumhors_analysis::AttackName::{self, *};
use mumhors_analysis::{AttackTrial, Attempts, Deployment, Security};
use mumhors_scheme::{Params, Variant};

const SEALED: Variant = Variant::Sealed { history: 0 };

fn shape(t: u64, k: u64) -> Params {
    Params::new(t, k, 1, 1).unwrap()
}

fn run(
    name: AttackName,
    (t, k, backlog): (u64, u64, u64),
    variant: Variant,
    attempts: u64,
) -> AttackTrial {
    let mut deployment = Deployment::default();
    (deployment.variant, deployment.messages, deployment.reset_every) = (variant, 12, 3);
    AttackTrial::run(name, (shape(t, k), backlog), deployment, Attempts::new(attempts, 1, 0), &())
        .unwrap()
}

/// Its interval, at 3.3 standard errors in place of 1.96.
fn range(trial: &AttackTrial) -> std::ops::Range<f64> {
    let work = trial.work.unwrap();
    work * (trial.work_lo / work).powf(1.7)..work * (trial.work_hi.unwrap() / work).powf(1.7)
}

#[test]
fn the_measured_work_is_the_formulas_and_a_seal_leaves_no_gain() {
    for (name, size, attempts, least_gain) in [
        (OneTarget, (32, 2, 1), 60_000, 1.0),
        (Table, (64, 2, 1), 4000, 5.0),
        (ChosenMessage, (32, 3, 1), 4000, 20.0),
        (Backlog, (32, 3, 4), 20_000, 1.0),
        (ChosenBacklog, (32, 3, 3), 3000, 2.5),
        (Resets, (32, 3, 1), 20_000, 2.5),
        (Paper, (64, 2, 1), 15_000, 200.0),
        (SecondChance, (32, 3, 1), 20_000, 100.0),
    ] {
        let published = run(name, size, Variant::Published, attempts);
        assert!(range(&published).contains(&published.formula_work.unwrap()), "{published:?}");
        assert!(published.forgeries > 80, "too few to tell: {published:?}");
        let gain = published.sealed_bound_work / published.work.unwrap();
        assert!(least_gain == 1.0 || gain > least_gain, "{gain}: {published:?}");

        let sealed = run(name, size, SEALED, attempts);
        if sealed.forgeries > 0 {
            assert!(range(&sealed).end >= sealed.sealed_bound_work, "{sealed:?}");
            assert!(
                sealed.formula_work.is_none_or(|work| range(&sealed).contains(&work)),
                "{sealed:?}"
            );
        }
    }
}

/// Here a forgery that is merely offered is often right, so each offer must count as a hash.
#[test]
fn no_attack_beats_the_sealed_bound_at_the_smallest_sizes() {
    for size in [(8, 1, 2), (32, 1, 1), (8, 4, 1), (32, 2, 2)] {
        for name in AttackName::ALL.into_iter().filter(|&name| name != Alias) {
            let sealed = run(name, size, SEALED, 600);
            // The pads can double the odds of a few index sets.
            assert!(
                sealed.forgeries == 0 || 1.15 * range(&sealed).end >= sealed.sealed_bound_work,
                "{sealed:?}"
            );
        }
    }
}

#[test]
fn every_alias_is_refused_and_they_are_as_common_as_the_formula_says() {
    let published = run(Alias, (64, 12, 1), Variant::Published, 5000);
    let (refused, expected) =
        (published.aliases_refused.unwrap() as f64, published.formula_aliases.unwrap());
    assert!(
        published.forgeries == 0 && (refused - expected).abs() < 3.3 * expected.sqrt(),
        "{published:?}"
    );
    assert_eq!(run(Alias, (64, 12, 1), SEALED, 2000).forgeries, 0);
}

/// The expected values are from Python's exact integers and fractions.
#[test]
fn the_figures_at_full_size() {
    let mut every_five = Deployment::default();
    every_five.reset_every = 5;
    for (t, k, expected) in [
        (
            1024,
            25,
            [165.89241, 145.89241, 82.94621, 63.24262, 45.9649, 113.086, 71.91017, 17.42405],
        ),
        (
            4096,
            14,
            [131.62466, 111.62466, 65.81233, 66.62735, 25.18867, 99.90436, 80.12956, 18.59646],
        ),
    ] {
        let (s, behind) = (Security::of(shape(t, k), 1, every_five), Security::new(shape(t, k), 6));
        let ours = [
            s.one_target_bits,
            s.table_bits,
            s.chosen_message_bits,
            s.reset_bits,
            s.paper_verifier_bits,
            s.second_chance_bits,
            behind.sealed_bits,
            behind.chosen_backlog_bits,
        ];
        assert!(
            ours.iter().zip(expected).all(|(ours, expected)| (ours - expected).abs() < 1e-4),
            "{ours:?}"
        );
        assert_eq!(s.published_bits, s.reset_bits.min(s.chosen_message_bits));
    }
}

#[test]
fn the_answer_is_the_cheapest_and_falls_with_the_backlog_at_any_setting() {
    for (t, k) in (3..=16)
        .flat_map(|log_t| [1, 2, 4, 14, 36].map(|k| (1 << log_t, k)))
        .filter(|(t, k)| 2 * k <= *t)
    {
        let mut last = [f64::MAX; 2];
        for backlog in [1, 2, 3, 17, 1000, u64::MAX] {
            let s = Security::new(shape(t, k), backlog);
            let others = [
                s.one_target_bits,
                s.table_bits,
                s.chosen_message_bits,
                s.subset_bits,
                s.chosen_backlog_bits,
            ];
            let cheapest = others.into_iter().fold(256.0, f64::min);
            assert!(
                (s.published_bits - cheapest).abs() < 1e-9
                    && s.sealed_bits <= s.subset_bits.min(256.0) + 1e-6,
                "{s:?}"
            );
            assert!(s.published_bits <= last[0] + 1e-9 && s.sealed_bits <= last[1], "{s:?}");
            last = [s.published_bits, s.sealed_bits];
        }
        let withheld = Security::new(shape(t, k), 1).withheld_to_forge;
        let bits = |backlog| Security::new(shape(t, k), backlog).subset_bits;
        assert!(bits(withheld) <= 40.0 && (withheld == 1 || bits(withheld - 1) > 40.0));
    }
}
