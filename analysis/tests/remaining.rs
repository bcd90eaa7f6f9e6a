//! The signatures that a key is expected to make, against real signers that use it up.

use mumhors_analysis::{expected_signatures, rows_with_resets};
use mumhors_scheme::{Backend, Blake2b, HeapStorage, Params, SecretKey, Signer};
use mumhors_sim::keys::KeyLife;

/// How the key stood after each signature but the last.
fn use_up(params: Params, reset_every: u64, trial: u8) -> Vec<KeyLife> {
    let (key, mut storage) =
        (SecretKey::new([trial; 32], [[1; 32], [2; 32], [3; 32]]), HeapStorage::new(params));
    let mut signer =
        Signer::<Blake2b, _>::new(params, &key, storage.lend(), Backend::fastest()).unwrap();
    let (mut life, mut signature) =
        (KeyLife::fresh(params, reset_every), vec![0; params.signature_bytes() as usize]);
    let mut stages = Vec::new();
    loop {
        stages.push(life);
        if (1..=life.signed_in_run).contains(&reset_every) {
            let Ok(run) = signer.reset() else {
                stages.pop();
                return stages;
            };
            (life.run, life.signed_in_run) = (run, 0);
        }
        let message = format!("{trial} {}", stages.len());
        let Ok((next, _)) = signer.sign(message.as_bytes(), &mut signature).update() else {
            return stages;
        };
        signer = next;
        let (run, signed_in_run) = (life.run, life.signed_in_run + 1);
        life = KeyLife::of(signer.bitmap());
        (life.reset_every, life.run, life.signed_in_run) = (reset_every, run, signed_in_run);
    }
}

#[test]
fn it_is_within_two_percent_all_through_a_life() {
    const KEYS: u8 = 40;
    for (t, k, rt, rows, reset_every) in [
        (256, 16, 2, 60, 0),
        (64, 8, 3, 300, 0),
        (1024, 25, 11, 30, 0),
        (128, 16, 2, 300, 5),
        (1024, 8, 3, 300, 3),
        (128, 16, 3, 250, 21),
        (256, 16, 2, 200, 90),
    ] {
        let params = Params::new(t, k, rt, rows).unwrap();
        let lives: Vec<_> = (0..KEYS).map(|trial| use_up(params, reset_every, trial)).collect();
        for part in [1.0, 0.5, 0.1] {
            let (mut expected, mut made, mut squares) = (0.0, 0.0, 0.0);
            for stages in &lives {
                let is_there =
                    |life: &KeyLife| life.keys_left as f64 <= part * params.keys() as f64;
                let at = stages.iter().position(is_there).unwrap();
                expected += expected_signatures(stages[at]) as f64 / f64::from(KEYS);
                made += (stages.len() - at) as f64 / f64::from(KEYS);
                squares += ((stages.len() - at) as f64).powi(2) / f64::from(KEYS);
            }
            let error = ((squares - made * made).max(0.0) / f64::from(KEYS)).sqrt();
            assert!(
                (expected - made).abs() <= 0.02 * made + 3.0 * error + 0.5,
                "{params} {reset_every}: {expected} {made}"
            );
        }
    }
}

/// The last row has keys for hundreds of signatures, of which a run makes only five.
#[test]
fn a_run_that_cannot_reset_is_the_last() {
    let params = Params::new(4096, 14, 3, 20).unwrap();
    let lives: Vec<_> = (0..12).map(|trial| use_up(params, 5, trial)).collect();
    let mut checked = 0;
    for stages in &lives {
        for (made, &life) in stages.iter().rev().enumerate().filter(|(_, life)| !life.can_reset) {
            assert_eq!(expected_signatures(life), made as u64 + 1);
            checked += 1;
        }
    }
    let mean = lives.iter().map(Vec::len).sum::<usize>() as f64 / lives.len() as f64;
    let expected = expected_signatures(KeyLife::fresh(params, 5)) as f64;
    assert!(checked > 0 && (expected - mean).abs() < 5.0, "{checked} {expected} {mean}");
}

#[test]
fn the_rows_for_resets_sign_every_message_and_are_not_far_too_many() {
    for (t, k, rt, messages, reset_every) in [
        (4096, 14, 3, 140, 5),
        (1024, 8, 3, 6000, 3),
        (1024, 25, 11, 1000, 5),
        (128, 16, 2, 500, 21),
        (256, 16, 3, 2000, 300),
        (64, 8, 4, 50, 1),
    ] {
        let key = |rows| Params::new(t, k, rt, rows).unwrap();
        let rows = rows_with_resets(key(rt), messages, reset_every).unwrap();
        let fewest = |rows| {
            (0..20).map(|trial| use_up(key(rows), reset_every, trial).len() as u64).min().unwrap()
        };
        assert!(fewest(rows) >= messages && fewest(rows / 2) < messages, "t={t}: {rows} rows");
    }
}
