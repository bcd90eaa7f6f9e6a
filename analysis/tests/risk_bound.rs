//! `rows_for_risk`, against plain simulation and against the model.

use std::sync::Arc;

use mumhors_analysis::{Summary, predict};
use mumhors_scheme::Params;
use mumhors_sim::design::{Closure, Design, Rule, Takes};
use mumhors_sim::{Engine, Point, Simulator, Stop, Sweep, Tally, Workload};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn lives(workload: &Workload, point: Point, seed: u64, trials: u64) -> (Tally, Stop) {
    let sweep = Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], trials).unwrap();
    sweep.workload(workload.clone()).unwrap().run(None, &()).unwrap()[0]
}

fn bound(workload: &Workload, tally: &(Tally, Stop), risk: f64) -> Option<u32> {
    Summary::at_risk(workload, Engine::Counts, 1, tally, Some(risk)).rows_for_risk
}

/// It puts losses off, and then loses many keys at once.
fn pool(most: u32) -> Rule {
    let function = move |rows: &[u32], _: &mut _, (): &mut ()| match rows {
        [a, b, rest @ ..] if a + b <= most => [&[a + b], rest].concat().into(),
        _ => rows[1..].to_vec().into(),
    };
    Rule::own("pool", 0, Arc::new(Closure { function, new_state: || (), takes: Takes::default() }))
        .unwrap()
}

#[test]
fn plain_simulation_at_those_rows_stays_within_the_risk() {
    const RISK: f64 = 0.01;
    const LIVES: u64 = 1000;
    let (mut rng, mut bounded) = (Xoshiro256PlusPlus::seed_from_u64(1), 0);
    for seed in 0..150 {
        let t = rng.random_range(8..100u64);
        let (k, row_keys) = (rng.random_range(1..=t / 4), rng.random_range(t / 4..2 * t));
        let rt = t.div_ceil(row_keys) + rng.random_range(0..6);
        let rule = [Rule::Fewest, Rule::Oldest, pool(t as u32 / 2)][seed as usize % 3].clone();
        let Some(design) = Design::new(t, row_keys, rule).unwrap() else { continue };
        let messages = 1 << rng.random_range(3..11);
        let point = Point { params: design.for_messages(k, rt, messages).unwrap(), messages };
        let workload = Workload::default().on(Some(design.clone())).unwrap();
        let few = lives(&workload, point, seed, [1, 2, 8, 32][rng.random_range(0..4)]);
        let Some(rows) = bound(&workload, &few, RISK) else { continue };
        let advised = Point { params: design.params(k, rt, rows.into()).unwrap(), messages };
        let short = lives(&workload, advised, 1000 + seed, LIVES).0.short_lives;
        assert!(
            short as f64 <= RISK * LIVES as f64,
            "{short} short lives of {design} at {advised:?}"
        );
        bounded += 1;
    }
    assert!(bounded > 110, "{bounded}");
}

#[test]
fn for_the_published_bitmap_it_lies_between_the_model_and_the_guarantee() {
    let (mut rng, random) = (Xoshiro256PlusPlus::seed_from_u64(2), Workload::default());
    for seed in 0..120 {
        let t = 1u64 << rng.random_range(5..11);
        let (k, rt, messages) =
            (rng.random_range(2..=t / 8), rng.random_range(1..12), 1 << rng.random_range(6..14));
        let point = Point { params: Params::for_messages(t, k, rt, messages).unwrap(), messages };
        let risk = 10f64.powi(-rng.random_range(2..10));
        let rows =
            bound(&random, &lives(&random, point, seed, rng.random_range(1..40)), risk).unwrap();
        let advised = Point { params: Params::new(t, k, rt, rows.into()).unwrap(), messages };
        assert!(predict(advised).p_short <= risk, "{advised:?} at {risk}");
        assert!(u64::from(rows) <= point.params.rows_for_any(messages).max(rt), "{advised:?}");
    }
}

#[test]
fn at_the_papers_size_it_adds_under_a_thousandth_to_what_the_mean_loss_needs() {
    let (random, messages) = (Workload::default(), 1 << 20);
    for rt in [3, 6, 11] {
        let params = Params::for_messages(1024, 25, rt, messages).unwrap();
        let tally = lives(&random, Point { params, messages }, 1, 32);
        let share_lost = tally.0.keys_lost as f64 / 32.0 / params.keys() as f64;
        let added = f64::from(bound(&random, &tally, 1e-6).unwrap()) * (1.0 - share_lost)
            / f64::from(params.rows())
            - 1.0;
        assert!(0.0 < added && added < 1e-3, "{added} at rt = {rt}");
    }
}
