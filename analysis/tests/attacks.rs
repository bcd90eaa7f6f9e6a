//! Each attack's formula against the attack itself, on the real signer and verifier.

use mumhors_analysis::AttackName::{self, *};
use mumhors_analysis::{AttackTrial, Attempts, Deployment, Security};
use mumhors_scheme::{Params, Policy, Variant};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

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
        for name in AttackName::EVERY.iter().copied().filter(|&name| name != Alias) {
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
        // A lost run is a backlog, whose messages may be chosen.
        assert_eq!(s.published_bits, Security::new(shape(t, k), 5).published_bits);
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
                s.partial_collision_bits,
            ];
            let cheapest = others.into_iter().fold(256.0, f64::min);
            assert!(
                (s.published_bits - cheapest).abs() < 1e-8
                    && s.sealed_bits <= s.subset_bits.min(256.0) + 1e-6,
                "{s:?}"
            );
            assert!(s.published_bits <= last[0] + 1e-9 && s.sealed_bits <= last[1], "{s:?}");
            last = [s.published_bits, s.sealed_bits];
        }
        let mut sealed = Deployment::default();
        sealed.variant = Variant::Sealed { history: 2 };
        let s = Security::of(shape(t, k), 1, sealed);
        let (cheap, bits) =
            (s.backlog_to_forge.unwrap(), |q| Security::new(shape(t, k), q).subset_bits);
        assert!(bits(cheap) <= 40.0 && (cheap == 1 || bits(cheap - 1) > 40.0));
        assert_eq!(s.withheld_to_forge, cheap.min(3));
    }
}

/// Its formula leaves out that the two messages may share more keys by luck.
#[test]
fn a_partial_collision_beats_chosen_messages_alone() {
    let trial = run(PartialCollision, (128, 6, 2), Variant::Published, 400);
    let share = trial.work.unwrap() / trial.formula_work.unwrap();
    assert!(trial.forgeries == 400 && (0.7..1.1).contains(&share), "{trial:?}");
    assert!(3.0 * trial.work.unwrap() < Security::new(shape(128, 6), 2).chosen_backlog_bits.exp2());
    assert_eq!(run(PartialCollision, (64, 5, 2), SEALED, 20).forgeries, 0);
    // By Python's exact fractions, summing over the last shared index.
    assert!((Security::new(shape(1024, 25), 2).published_bits - 52.66442).abs() < 1e-4);
}

#[test]
fn a_made_up_history_takes_between_the_floor_and_its_formula() {
    let mut deployment = Deployment::default();
    (deployment.variant, deployment.reset_every, deployment.rt) =
        (Variant::Sealed { history: 12 }, 1, 4);
    let trial = |deployment| {
        AttackTrial::run(
            MadeUpHistory,
            (shape(32, 4), 1),
            deployment,
            Attempts::new(20_000, 1, 0),
            &(),
        )
        .unwrap()
    };
    let (work, security) = (range(&trial(deployment)), Security::of(shape(32, 4), 1, deployment));
    assert!(
        security.security_bits.exp2() < work.start && work.end < security.best_attack_bits.exp2(),
        "{work:?}"
    );
    deployment.rt = 1;
    assert!(trial(deployment).forgeries < 5);
}

/// At the paper's setting, a run of 10 whose first packet is lost.
#[test]
fn chosen_messages_in_a_lost_run_forge_at_full_size() {
    let trial = run(ChosenBacklog, (1024, 25, 10), Variant::Published, 20);
    let mut deployment = Deployment::default();
    deployment.reset_every = 10;
    let security = Security::of(shape(1024, 25), 1, deployment);
    assert_eq!(trial.forgeries, 20);
    assert!(
        security.security_bits < range(&trial).start.log2()
            && security.published_bits < range(&trial).end.log2()
    );
}

/// The expected values are from the formulas of `docs/security-argument.md`, in Python.
#[test]
fn the_floors_at_full_size() {
    let sealed = |history| Variant::Sealed { history };
    for ((t, k, rt), variant, reset_every, backlog, expected) in [
        ((1024, 25, 11), Variant::Published, 0, 1, [80.2957, 0.0000]),
        ((1024, 25, 11), Variant::Published, 0, 2, [24.8692, 0.0000]),
        ((1024, 25, 11), Variant::Published, 0, 3, [10.5648, 0.0000]),
        ((1024, 25, 1), Variant::Published, 0, 9, [82.9462, 82.9462]),
        ((1024, 25, 11), Variant::Published, 1, 9, [80.2957, 80.2957]),
        ((1024, 25, 11), Variant::Published, 2, 1, [11.9251, 11.9251]),
        ((1024, 25, 11), sealed(0), 0, 10, [52.2200, 0.0000]),
        ((256, 30, 1), sealed(0), 0, 24, [129.7395, 129.7395]),
        ((16384, 18, 2), sealed(5), 0, 1, [128.0000, 0.0000]),
        ((65536, 16, 2), sealed(1), 0, 1, [179.5842, 0.0000]),
        ((1024, 25, 11), sealed(2), 5, 1, [65.8911, 65.8911]),
        ((1024, 25, 11), sealed(50), 1, 1, [100.3810, 100.3810]),
        ((1024, 25, 2), sealed(255), 2, 1, [88.2100, 88.2100]),
    ] {
        let mut deployment = Deployment::default();
        (deployment.variant, deployment.reset_every, deployment.rt) = (variant, reset_every, rt);
        let s = Security::of(shape(t, k), backlog, deployment);
        let ours = [s.security_bits, s.any_backlog_bits];
        assert!(
            ours.iter().zip(expected).all(|(ours, expected)| (ours - expected).abs() < 1e-3),
            "{s:?}"
        );
    }
}

#[test]
fn no_floor_is_above_a_known_attack_and_none_rises_with_the_backlog_or_rt() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..1500 {
        let t = 1u64 << random.random_range(3..=16);
        let shape = shape(t, random.random_range(1..=(t / 2).min(256 / u64::from(t.ilog2()))));
        let mut deployment = Deployment::default();
        let history = *[0, 0, 1, 5, 40, 255].choose(&mut random).unwrap();
        deployment.variant =
            *[Variant::Published, Variant::Sealed { history }].choose(&mut random).unwrap();
        deployment.messages = 1 << random.random_range(0..50);
        deployment.reset_every = *[0, 0, 1, 2, 7, 1000, u64::MAX].choose(&mut random).unwrap();
        deployment.policy = *[Policy::Strict, Policy::Strict, Policy::Paper, Policy::SecondChance]
            .choose(&mut random)
            .unwrap();
        deployment.rt = *[1, 2, 3, 11, 255].choose(&mut random).unwrap();
        let backlog = *[1, 1, 2, 3, 10, 300, u64::MAX - 1].choose(&mut random).unwrap();

        let s = Security::of(shape, backlog, deployment);
        assert!(0.0 <= s.any_backlog_bits && s.any_backlog_bits <= s.security_bits, "{s:?}");
        assert!(s.security_bits <= s.best_attack_bits + 1e-6, "{s:?}");
        assert!(deployment.bits(shape, backlog + 1) <= s.security_bits, "{s:?}");
        deployment.rt += 1;
        assert!(deployment.bits(shape, backlog) <= s.security_bits, "{s:?}");
    }
}
