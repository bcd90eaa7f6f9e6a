//! Other bitmaps, against figures from elsewhere and against a plain simulation of every bit.

use std::collections::HashMap;
use std::sync::Arc;

use mumhors_scheme::{Backend, Params};
use mumhors_sim::design::{Design, Rule};
use mumhors_sim::{Engine, IndexSampler, Life, Point, Simulator, Sweep, Workload};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const MOST_SPILLED: u32 = 28;

fn without_fewest(rows: &[u32]) -> Vec<u32> {
    let fewest = rows.iter().position(|count| Some(count) == rows.iter().min()).unwrap();
    [&rows[..fewest], &rows[fewest + 1..]].concat()
}

fn rule(name: &str) -> Rule {
    let spill = |rows: &[u32]| match rows {
        [a, b, rest @ ..] if a + b <= MOST_SPILLED => [&[a + b], rest].concat(),
        _ => without_fewest(rows),
    };
    match name {
        "fewest" => Rule::Fewest,
        "oldest" => Rule::Oldest,
        "spill:28" => Rule::own("spill", 0, Arc::new(spill)).unwrap(),
        _ => panic!("there is no rule {name}"),
    }
}

fn on(design: Option<Design>) -> Workload {
    Workload::default().on(design).unwrap()
}

#[test]
fn means_agree_with_the_independent_simulation() {
    let table = csv::Reader::from_reader(include_str!("data/designs.csv").as_bytes());
    let rows: Vec<HashMap<String, String>> = table.into_deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 10);
    for row in rows {
        let [t, k, row_keys, rt, messages, lives] =
            ["t", "k", "row_keys", "rt", "messages", "lives"]
                .map(|name| row[name].parse().unwrap());
        let design = Design::new(t, row_keys, rule(&row["evict"])).unwrap();
        let params = match &design {
            Some(design) => design.for_messages(k, rt, messages).unwrap(),
            None => Params::for_messages(t, k, rt, messages).unwrap(),
        };
        assert_eq!(params.rows().to_string(), row["rows"]);

        let (simulator, trials) = (Simulator::new(Engine::Counts, 1), lives / 2);
        let sweep = Sweep::new(simulator, vec![Point { params, messages }], trials).unwrap();
        let (tally, _) = sweep.workload(on(design)).unwrap().run(None, &()).unwrap()[0];
        let [theirs, their_error] =
            ["keys_lost_mean", "keys_lost_se"].map(|name| row[name].parse::<f64>().unwrap());
        // Half as many lives have twice the variance, so the difference has three times.
        let gap = (tally.keys_lost as f64 / trials as f64 - theirs) / (their_error * 3f64.sqrt());
        assert!(gap.abs() < 3.3, "{gap} standard errors off at {row:?}");
    }
}

/// A life with a flag for each one-time key, and with the rules written again for those.
fn bit_by_bit(design: &Design, params: Params, mut sampler: IndexSampler) -> Life {
    let live = |row: &Vec<bool>| row.iter().filter(|&&is_live| is_live).count();
    let (t, rt) = (design.t() as usize, usize::from(params.rt()));
    let (mut rows, mut fresh_rows, mut life) =
        (Vec::<Vec<bool>>::new(), params.rows(), Life::default());
    loop {
        while rows.iter().map(live).sum::<usize>() < t && fresh_rows > 0 {
            rows.retain(|row| live(row) > 0);
            let name = design.rule().name();
            if rows.len() == rt
                && name == "spill"
                && rt > 1
                && live(&rows[0]) + live(&rows[1]) <= 28
            {
                let second = rows.remove(1);
                rows[0].extend(second);
            } else if rows.len() == rt {
                let fewest = (0..rt).min_by_key(|&row| (live(&rows[row]), row)).unwrap();
                life.keys_lost +=
                    live(&rows.remove(if name == "oldest" { 0 } else { fewest })) as u64;
                life.rows_evicted += 1;
            }
            while rows.len() < rt && fresh_rows > 0 {
                rows.push(vec![true; design.row_keys() as usize]);
                fresh_rows -= 1;
            }
        }
        let mut live_keys: Vec<&mut bool> = rows.iter_mut().flatten().filter(|key| **key).collect();
        if live_keys.len() < t {
            return Life { keys_stranded: live_keys.len() as u32, ..life };
        }
        for &index in sampler.next_signing() {
            assert!(usize::from(index) < t && std::mem::take(live_keys[usize::from(index)]));
        }
        life.signed += 1;
    }
}

#[test]
fn random_designs_live_as_their_bits_do() {
    let (rng, mut lossy) = (&mut Xoshiro256PlusPlus::seed_from_u64(1), 0);
    for case in 0..300 {
        let t =
            if case % 3 == 0 { 1 << rng.random_range(3..8) } else { rng.random_range(8..200u64) };
        let (k, row_keys) = (rng.random_range(1..=t / 2), rng.random_range(t / 8..2 * t));
        let rt = t.div_ceil(row_keys) * rng.random_range(1..5) + rng.random_range(0..2);
        let rule = rule(["fewest", "oldest", "spill:28"][rng.random_range(0..3)]);
        let Some(design) = Design::new(t, row_keys, rule).unwrap() else { continue };
        let params = design.for_messages(k, rt, rng.random_range(1..150)).unwrap();

        let sampler = IndexSampler::new(params, 5, case, Backend::fastest()).below(design.t());
        let (expected, workload) = (bit_by_bit(&design, params, sampler), on(Some(design.clone())));
        for backend in Backend::available() {
            let mut simulator = Simulator::new(Engine::Counts, 5);
            simulator.backend = backend;
            let life = simulator.lives(params, &workload).unwrap().life(case);
            assert_eq!(life, expected, "{design} at {params}");
        }
        lossy += u32::from(expected.keys_lost > 0);
    }
    assert!((150..290).contains(&lossy), "{lossy}");
}

#[test]
fn the_published_rule_as_a_users_own_gives_the_signers_lives() {
    let own =
        Design::new(64, 64, Rule::own("again", 0, Arc::new(without_fewest)).unwrap()).unwrap();
    for (messages, rt) in [("random", 1), ("random", 4), ("repeat:9", 3), ("repeat:9", 6)] {
        let (params, workload) =
            (Params::new(64, 8, rt, 300).unwrap(), Workload::open(messages).unwrap());
        let life =
            |engine, workload| Simulator::new(engine, 3).lives(params, workload).unwrap().life(2);
        let designed = workload.clone().on(own.clone()).unwrap();
        assert_eq!(life(Engine::Counts, &designed), life(Engine::Bitmap, &workload));
    }
}

/// It measures how often the key at each age is live, and adds up the entropies.
#[test]
fn a_window_that_loses_nothing_holds_the_limits_bits() {
    const SIGNINGS: usize = 200_000;
    let (t, k) = (256, 2);
    let mut sampler = IndexSampler::new(Params::new(t, k, 1, 1).unwrap(), 1, 0, Backend::fastest());
    let (mut window, mut live_at_age): (Vec<u64>, _) =
        ((0..t).collect(), vec![0.0; 40 * t as usize]);
    for signing in 0..(SIGNINGS + 10_000) as u64 {
        let mut indices = sampler.next_signing().to_vec();
        indices.sort_unstable();
        for index in indices.into_iter().rev() {
            window.remove(index.into());
        }
        let newest = t + (signing + 1) * k - 1;
        window.extend(newest + 1 - k..=newest);
        if signing >= 10_000 && signing % 10 == 0 {
            window
                .iter()
                .for_each(|key| live_at_age[(newest - key) as usize] += 10.0 / SIGNINGS as f64);
        }
    }
    let entropy = |p: f64| [p, 1.0 - p].map(|p| if p > 1e-9 { -p * p.log2() } else { 0.0 });
    let bytes = live_at_age.into_iter().flat_map(entropy).sum::<f64>() / 8.0;
    let limit = Design::least_lossless_bytes(t as u32);
    assert!((bytes / limit - 1.0).abs() < 0.01, "{bytes} against {limit}");
}
