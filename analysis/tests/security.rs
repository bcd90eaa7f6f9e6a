//! The exact chance of a forgery, against rational arithmetic and against the real scheme.

use mumhors_analysis::{Deployment, Security};
use mumhors_scheme::{
    Backend, Blake2b, HeapStorage, Indices, Params, PrefixHash, SealedSigner, SecretKey, Variant,
};
use mumhors_sim::{HashName, count_forgeries};

fn shape(t: u64, k: u64) -> Params {
    Params::new(t, k, 1, 1).unwrap()
}

/// The expected values are the alternating sum in Python's exact fractions.
#[test]
fn it_equals_the_alternating_sum() {
    for (t, k, backlog, bits) in [
        (1024, 25, 1, 165.89241007),
        (1024, 25, 2, 119.49421118),
        (1024, 25, 10, 56.17808381),
        (1024, 25, 41, 16.40754197),
        (1024, 25, 300, 0.02172340),
        (8, 4, 3, 0.84274129),
        (65536, 64, 1, 727.96046194),
        (65536, 16, 7, 148.71901774),
    ] {
        let ours = Security::new(shape(t, k), backlog);
        assert!((ours.subset_bits - bits).abs() < 1e-7, "{ours:?}");
    }
    assert!(Security::new(shape(65_536, 16), u64::MAX).subset_bits < 1e-9);
}

#[test]
fn the_papers_bound_is_the_sum_of_its_terms() {
    // 2^-3 + 2^-256 + (2/8)^2.
    assert!((Security::new(shape(8, 2), 1).paper_bound_bits + 0.1875f64.log2()).abs() < 1e-12);
}

#[test]
fn an_eavesdropper_forges_that_often_and_not_as_with_one_signature_more_or_less() {
    const ATTEMPTS: u64 = 30_000;
    for (t, k, backlog) in [(16, 3, 1), (16, 3, 4), (32, 4, 12)] {
        let forged = count_forgeries(shape(t, k), backlog, ATTEMPTS, 1, 0, &()).unwrap() as f64;
        let fits = |backlog| {
            let expected = ATTEMPTS as f64 * Security::new(shape(t, k), backlog).subset_chance;
            (forged - expected).abs() < 3.0 * expected.sqrt()
        };
        assert!(
            fits(backlog) && !fits(backlog + 1) && (backlog == 1 || !fits(backlog - 1)),
            "{t} {k}: {forged}"
        );
    }
}

/// A repeated index turns, under a pad, into a pair with the pad's own difference. Those 4 of the
/// 28 pairs become twice as likely, for the signer and the eavesdropper alike.
#[test]
fn at_the_smallest_k_the_pads_help_the_forger_a_little() {
    let forged = count_forgeries(shape(8, 2), 1, 200_000, 1, 0, &()).unwrap();
    let simulated = mumhors_analysis::Interval::proportion(forged, 200_000);
    assert!(
        simulated.contains((4.0 * 4.0 + 24.0) / 1024.0) && !simulated.contains(1.0 / 28.0),
        "{simulated:?}"
    );
}

#[test]
fn blake2s_caps_every_floor_at_128_bits_and_leaves_lower_ones() {
    let mut deployment = Deployment::default();
    (deployment.variant, deployment.rt) = (Variant::Sealed { history: 0 }, 1);
    let floors = |deployment, shape| {
        let s = Security::of(shape, 1, deployment);
        [s.security_bits, s.any_backlog_bits, s.sealed_bits, s.sealed_lost_run_bits]
    };
    for (t, k) in [(65_536, 16), (1024, 25), (256, 30), (256, 29), (64, 8)] {
        let mut on_chip = deployment;
        on_chip.hash = HashName::Blake2s;
        let capped = floors(deployment, shape(t, k)).map(|bits| bits.min(128.0));
        assert_eq!(floors(on_chip, shape(t, k)), capped);
    }
    assert!(floors(deployment, shape(65_536, 16))[0] > 199.0);
}

/// Of the messages that a forger hashes with the salt of a packet it has seen, how many it could forge
/// by having one other signed. Each index set is a mask of t = 64 bits.
fn forgeable_after_restoring(params: Params, trial: u32, hashes: u32) -> usize {
    let (mut master_key, pads) = ([0; 32], [[0x35; 32], [0xc6; 32], [0x9b; 32]]);
    master_key[..4].copy_from_slice(&trial.to_le_bytes());
    let key = SecretKey::new(master_key, pads);
    let from_backup = || {
        let (mut storage, backend) = (HeapStorage::new(params), Backend::fastest());
        let signer =
            SealedSigner::<Blake2b, _>::new(params, &key, storage.lend(), backend, &mut []);
        signer.unwrap().prefix()
    };
    let index_set = |prefix: &_, message: u32| {
        let digest = Blake2b::digest_after(prefix, &message.to_le_bytes());
        let indices = Indices::derive::<Blake2b>(params, &pads, &digest);
        indices.as_slice().iter().fold(0u64, |set, index| set | 1 << index)
    };
    let (revealed, again) = (index_set(&from_backup(), u32::MAX), from_backup());
    let sets: Vec<u64> = (0..hashes).map(|message| index_set(&again, message)).collect();
    let is_forgeable = |&(at, set): &(usize, &u64)| {
        let missing = set & !revealed;
        sets.iter().enumerate().any(|(other, signed)| missing & !signed == 0 && other != at)
    };
    sets.iter().enumerate().filter(is_forgeable).count()
}

#[test]
fn a_restored_signer_is_forged_in_the_hashes_that_we_state() {
    const TRIALS: u32 = 1000;
    let params = shape(64, 5);
    let hashes = Security::new(params, 1).restored_state_bits.exp2().round() as u32;
    let forgeable: usize =
        (0..TRIALS).map(|trial| forgeable_after_restoring(params, trial, hashes)).sum();
    // The count grows as the square of the hashes, so this holds the figure to a tenth of a bit.
    let mean = forgeable as f64 / f64::from(TRIALS);
    assert!((0.87..1.15).contains(&mean), "{mean} in {hashes} hashes");
}
