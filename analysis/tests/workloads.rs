//! Workloads on every engine, and the guarantee through resets and power cuts.

use mumhors_analysis::{Interruptions, Interval};
use mumhors_scheme::*;
use mumhors_sim::keys::KeyLife;
use mumhors_sim::{Engine, Life, Point, Simulator, Tally, Workload};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const SEALED: Variant = Variant::Sealed { history: 0 };

fn lives(engine: Engine, params: Params, workload: &Workload, count: u64) -> Vec<Life> {
    let lives = Simulator::new(engine, 1).lives(params, workload).unwrap();
    (0..count).map(|trial| lives.life(trial)).collect()
}

fn tally<'a>(params: Params, lives: impl IntoIterator<Item = &'a Life>) -> Tally {
    let mut tally = Tally::new(Point { params, messages: 1 });
    lives.into_iter().for_each(|&life| tally.add(life));
    tally
}

/// Any text will do for readings.
fn file() -> Workload {
    Workload::open(concat!("file:", env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")).unwrap()
}

/// For `repeat` and `file`, the signer engine is the real `Signer`. Each life asserts the guarantee.
#[test]
fn every_engine_gives_the_same_lives() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..60 {
        let (t, rt) = (1u64 << random.random_range(3..=11), random.random_range(1..=20));
        let k = random.random_range(1..=(t / 4).min(20));
        let params =
            Params::new(t, k, rt, rt + random.random_range(0..=(4000 / t).min(60))).unwrap();
        let [repeat, chosen] = [("repeat", 12), ("chosen", 40)].map(|(kind, most)| {
            Workload::open(&format!("{kind}:2^{}", random.random_range(0..most))).unwrap()
        });
        for workload in [repeat, chosen, file()] {
            let [bitmap, counts, signer] =
                Engine::ALL.map(|engine| lives(engine, params, &workload, 2));
            assert!(bitmap == counts && bitmap == signer, "{params} {workload}");
        }
    }
}

#[test]
fn the_real_sealed_signer_loses_keys_as_for_random_messages() {
    let params = Params::new(64, 8, 4, 80).unwrap();
    let loss = |engine, workload: &Workload, count| {
        let tally = tally(params, &lives(engine, params, workload, count));
        (
            tally.keys_lost as f64 / count as f64,
            (tally.keys_lost_variance().unwrap() / count as f64).sqrt(),
        )
    };
    let (random, _) = loss(Engine::Counts, &Workload::default(), 20_000);
    for workload in ["repeat:1", "repeat:8", "chosen:1024"]
        .map(|name| Workload::open(name).unwrap())
        .into_iter()
        .chain([file()])
    {
        let (published, error) = loss(Engine::Counts, &workload, 2000);
        assert!((published - random).abs() > 5.0 * error, "{workload}: {published}");
        let (sealed, error) = loss(Engine::Signer, &workload.clone().signed_by(SEALED), 150);
        assert!(
            (sealed - random).abs() < 3.3 * error && error < 0.02 * random,
            "{workload}: {sealed} and {random}"
        );
    }
}

/// The chooser works out each try's indices as a sealed verifier would, but must guess the salt.
#[test]
fn choosing_among_real_messages_gains_nothing_against_the_salt() {
    let (params, mut random) =
        (Params::new(64, 8, 4, 2000).unwrap(), Xoshiro256PlusPlus::seed_from_u64(1));
    let mut lost = |knows_salt: bool| {
        let (key, mut storage) =
            (SecretKey::new(random.random(), random.random()), HeapStorage::new(params));
        let mut signer = SealedSigner::<Blake2b, _>::new(
            params,
            &key,
            storage.lend(),
            Backend::fastest(),
            &mut [],
        )
        .unwrap();
        let (mut packet, mut lost) = (vec![0; SEALED.packet_bytes(params)], 0.0);
        loop {
            let mut prefix = signer.prefix();
            prefix[33..].iter_mut().filter(|_| !knows_salt).for_each(|byte| *byte = 0);
            let protected: u32 = signer
                .bitmap()
                .held_rows()
                .map(|row| row.live_keys())
                .take_while(|&live| live <= 8)
                .sum();
            let hits = |message: &[u8; 8]| {
                let indices = Indices::derive::<Blake2b>(
                    params,
                    key.pads(),
                    &Blake2b::digest_after(&prefix, message),
                );
                indices.as_slice().iter().filter(|&&index| u32::from(index) < protected).count()
            };
            let message = (0..4).map(|_| random.random()).min_by_key(hits).unwrap();
            let Ok((next, eviction)) = signer.sign(&message, &mut packet).update() else {
                return lost;
            };
            (signer, lost) = (next, lost + eviction.map_or(0.0, |it| f64::from(it.keys_lost)));
        }
    };
    let usual = tally(params, &lives(Engine::Counts, params, &Workload::default(), 200));
    let (mean, deviation) =
        (usual.keys_lost as f64 / 200.0, usual.keys_lost_variance().unwrap().sqrt());
    assert!((lost(false) - mean).abs() < 3.3 * deviation && lost(true) > 2.0 * mean);
}

#[test]
fn the_interval_covers_where_rare_lives_lose_the_most() {
    const STUDIES: usize = 1000;
    let (mut random, mut least_without_allowance) = (Xoshiro256PlusPlus::seed_from_u64(1), 1.0f64);
    for (name, rt) in [
        ("repeat:1", 4),
        ("repeat:4", 12),
        ("repeat:16", 4),
        ("repeat:16", 10),
        ("repeat:32", 12),
        ("repeat:64", 9),
        ("chosen:2", 11),
        ("chosen:64", 5),
    ] {
        let (params, workload) =
            (Params::new(64, 8, rt, 120).unwrap(), Workload::open(name).unwrap());
        let lives = lives(Engine::Counts, params, &workload, 8000);
        let truth = tally(params, &lives).keys_lost as f64 / lives.len() as f64;
        for trials in [2, 8, 32, 300] {
            let studies: Vec<_> = (0..STUDIES)
                .map(|_| tally(params, lives.choose_iter(&mut random).unwrap().take(trials)))
                .collect();
            let coverage = |interval: &dyn Fn(&Tally) -> Interval| {
                studies.iter().filter(|study| interval(study).contains(truth)).count() as f64
                    / STUDIES as f64
            };
            let ours = coverage(&|study| Interval::keys_lost_under(&workload, study));
            // Three standard errors under 0.95.
            assert!(ours > 0.929, "{name} at rt = {rt}, {trials} trials: {ours}");
            least_without_allowance = least_without_allowance.min(coverage(&Interval::keys_lost));
        }
    }
    assert!(least_without_allowance < 0.8, "{least_without_allowance}");
}

/// The real signer, on the best of a few messages, with a `RowStore`'s jump after each cut.
#[test]
fn the_guarantee_holds_at_every_moment_through_resets_and_power_cuts() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..400 {
        let (t, rt) = (1u64 << random.random_range(3..=5), random.random_range(1..=4));
        let params =
            Params::new(t, random.random_range(1..=4), rt, rt + random.random_range(0..24))
                .unwrap();
        let (reset_every, cuts) = (
            *[0, 1, 2, 5, 17].choose(&mut random).unwrap(),
            *[0, 0, 1, 4].choose(&mut random).unwrap(),
        );
        let (key, mut storage) =
            (SecretKey::new(random.random(), random.random()), HeapStorage::new(params));
        let mut signer =
            Signer::<Blake2b, _>::new(params, &key, storage.lend(), Backend::fastest()).unwrap();
        let (mut run, mut signed_in_run, mut cuts_left, mut promises) = (0, 0, cuts, Vec::new());
        loop {
            let mut life = KeyLife::of(signer.bitmap());
            (life.reset_every, life.run, life.signed_in_run) = (reset_every, run, signed_in_run);
            if cuts_left > 0 && random.random_bool(0.2) {
                let ends = signer.bitmap().held_rows().scan(0, |live, row| {
                    Some((row.number(), {
                        *live += row.live_keys();
                        *live
                    }))
                });
                let past_window =
                    ends.into_iter().find(|&(_, live)| live >= params.t()).unwrap().0 + 1;
                let Ok(row) = signer.reset_past(past_window) else { break };
                (run, signed_in_run, cuts_left) = (row, 0, cuts_left - 1);
                continue;
            } else if reset_every > 0 && signed_in_run >= reset_every {
                // As in `sign` and the firmware, a key pair that cannot reset is exhausted.
                let Ok(row) = signer.reset() else { break };
                (run, signed_in_run) = (row, 0);
            }
            promises.push(life.signed_at_least());
            let least_index = |message: &[u8; 8]| {
                Indices::derive::<Blake2b>(params, key.pads(), &Blake2b::digest(message))
                    .as_slice()
                    .iter()
                    .min()
                    .copied()
            };
            let message = (0..random.random_range(1..12))
                .map(|_| random.random())
                .max_by_key(least_index)
                .unwrap();
            signed_in_run += 1;
            let Ok((next, _)) =
                signer.sign(&message, &mut vec![0; params.signature_bytes() as usize]).update()
            else {
                break;
            };
            signer = next;
        }
        let case = format!("{params}, reset {reset_every}, {cuts} cuts: {promises:?}");
        assert!(
            promises.len() as u64 >= Interruptions::new(cuts, reset_every).signed_at_least(params),
            "{case}"
        );
        assert!(
            cuts > 0
                || (1..)
                    .zip(promises.iter().rev())
                    .all(|(left, promise)| (1..=left).contains(promise)),
            "{case}"
        );
    }
}
