//! Other bitmaps, against figures from elsewhere and against a plain simulation of every bit.

use std::collections::HashMap;
use std::sync::Arc;

use mumhors_scheme::{Backend, Params};
use mumhors_sim::design::{Closure, Design, Rule, Takes};
use mumhors_sim::{Engine, IndexSampler, Life, Point, Simulator, Sweep, Workload};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const MOST_SPILLED: u32 = 28;

fn without_fewest(rows: &[u32]) -> Vec<u32> {
    let fewest = rows.iter().position(|count| Some(count) == rows.iter().min()).unwrap();
    [&rows[..fewest], &rows[fewest + 1..]].concat()
}

fn own(name: &str, rule: fn(&[u32]) -> Vec<u32>) -> Rule {
    let function = move |rows: &[u32], _: &mut _, (): &mut ()| rule(rows).into();
    Rule::own(name, 0, Arc::new(Closure { function, new_state: || (), takes: Takes::default() }))
        .unwrap()
}

fn rule(name: &str) -> Rule {
    let spill = |rows: &[u32]| match rows {
        [a, b, rest @ ..] if a + b <= MOST_SPILLED => [&[a + b], rest].concat(),
        _ => without_fewest(rows),
    };
    match name {
        "fewest" => Rule::Fewest,
        "oldest" => Rule::Oldest,
        "spill:28" => own("spill", spill),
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
    let own = Design::new(64, 64, own("again", without_fewest)).unwrap();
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

/// The fewest messages that a key pair with the rule `fewest` signs, over every choice of indices.
struct Adversary {
    t: u32,
    k: u32,
    row_keys: u32,
    rt: usize,
    known: HashMap<(Vec<u32>, u32), u64>,
}

impl Adversary {
    fn fewest_signed(&mut self, mut held: Vec<u32>, mut fresh: u32) -> u64 {
        while held.iter().sum::<u32>() < self.t {
            if fresh == 0 {
                return 0;
            }
            held.retain(|&live| live > 0);
            if held.len() == self.rt {
                held = without_fewest(&held);
            }
            while held.len() < self.rt && fresh > 0 {
                held.push(self.row_keys);
                fresh -= 1;
            }
        }
        if let Some(&known) = self.known.get(&(held.clone(), fresh)) {
            return known;
        }
        let row_of: Vec<usize> =
            (0..held.len()).flat_map(|row| vec![row; held[row] as usize]).collect();
        let mut least = u64::MAX;
        for indices in
            (0u32..1 << self.t).filter(|set| set.count_ones() == self.k).collect::<Vec<_>>()
        {
            let mut left = held.clone();
            (0..self.t)
                .filter(|index| indices >> index & 1 == 1)
                .for_each(|index| left[row_of[index as usize]] -= 1);
            least = least.min(1 + self.fewest_signed(left, fresh));
        }
        self.known.insert((held, fresh), least);
        least
    }
}

#[test]
fn no_choice_of_indices_breaks_the_guarantee_of_any_size_of_row() {
    let (mut cases, mut met_exactly) = (0, 0);
    for (t, k) in [(8, 1), (8, 2), (8, 4), (9, 2), (10, 3)] {
        for (row_keys, rt) in (2..=13).flat_map(|keys| (1..=4).map(move |rt| (keys, rt))) {
            let mut adversary = Adversary { t, k, row_keys, rt, known: HashMap::new() };
            let Some(design) = Design::new(t.into(), row_keys.into(), Rule::Fewest).unwrap() else {
                continue;
            };
            for rows in rt as u32..rt as u32 + 7 {
                let Ok(params) = design.params(k.into(), rt as u64, rows.into()) else { continue };
                let (promised, worst) = (
                    design.signed_at_least(params).unwrap(),
                    adversary.fewest_signed(Vec::new(), rows),
                );
                assert!(promised <= worst, "{promised} > {worst} for {design} at {params}");
                (cases, met_exactly) = (cases + 1, met_exactly + u32::from(promised == worst));
            }
        }
    }
    assert!(cases > 700 && 2 * met_exactly > cases, "{met_exactly} of {cases}");
}

#[test]
fn the_samples_of_a_life_are_those_of_the_real_bitmap_and_end_as_its_trial_does() {
    let params = Params::new(64, 8, 3, 90).unwrap();
    for (engine, messages) in
        Engine::ALL.into_iter().flat_map(|it| ["random", "repeat:9", "chosen:4"].map(|m| (it, m)))
    {
        let (simulator, workload) = (Simulator::new(engine, 5), Workload::open(messages).unwrap());
        let lives = simulator.lives(params, &workload).unwrap();
        let (moments, life) = (lives.trace_life().unwrap(), lives.life(0));
        let is_left_out = engine == Engine::Signer && messages == "repeat:9";
        let end = (!is_left_out).then_some((life.signed, life.keys_lost));
        assert_eq!(
            moments.last().map(|it| (it.signed, it.keys_lost)),
            end,
            "{engine:?} {messages}"
        );
        if messages == "random" {
            let on_bitmap =
                simulator.life_trace(params).into_iter().map(|it| (it.signed, it.keys_lost));
            assert!(on_bitmap.eq(moments.iter().map(|it| (it.signed, it.keys_lost))));
            let rows = lives.trace_rows().unwrap();
            let on_bitmap = simulator
                .occupancy(params)
                .into_iter()
                .map(|it| (it.signed, Some(it.row), it.live_keys, it.evicted));
            assert_eq!(
                Vec::from_iter(on_bitmap),
                Vec::from_iter(rows.iter().map(|it| (it.signed, it.row, it.live_keys, it.evicted)))
            );
        }
    }
}
