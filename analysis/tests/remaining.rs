//! The signatures that a key is expected to make, against real signers that use it up.

use mumhors_analysis::expected_signatures;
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
        if (1..=life.signed_in_run).contains(&reset_every)
            && let Ok(run) = signer.reset()
        {
            (life.run, life.signed_in_run) = (run, 0);
        }
        let message = format!("{trial} {}", stages.len());
        let Ok((next, _)) = signer.sign(message.as_bytes(), &mut signature).update() else {
            return stages;
        };
        signer = next;
        life.signed_in_run += 1;
        life.next_row = signer.bitmap().next_row();
        let fresh = u64::from(params.rows() - life.next_row) * u64::from(params.t());
        life.keys_left = u64::from(signer.bitmap().live_keys()) + fresh;
    }
}

#[test]
fn it_is_within_two_percent_all_through_a_life() {
    const KEYS: u8 = 100;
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
