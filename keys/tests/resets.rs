//! A key pair with planned resets makes no longer run, and still signs all that it promised.

use std::io;

use mumhors_keys::{
    Destination, ErrorKind, HashName, KeyLife, Receipt, Seed, Spec, generate, sign,
};
use mumhors_scheme::{Params, Variant};

/// Every receipt of a new key pair, until it is exhausted.
fn use_up(params: Params, variant: Variant, reset_every: u64) -> Vec<Receipt> {
    let dir = tempfile::tempdir().unwrap();
    let [secret, public] = ["s", "p"].map(|name| dir.path().join(name));
    let spec = Spec { params, hash: HashName::Blake2s, reset_every };
    generate(spec, variant, &Seed::random().unwrap(), &secret, &public, 1, &|_| {}).unwrap();
    let mut receipts = Vec::new();
    loop {
        let (message, before) = (receipts.len().to_le_bytes(), std::fs::read(&secret).unwrap());
        match sign(&secret, &mut &message[..], Destination::Stream(&mut io::sink()), false, &|_| {})
        {
            Ok(receipt) => receipts.push(receipt),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Exhausted);
                assert_eq!(std::fs::read(&secret).unwrap(), before);
                return receipts;
            }
        }
    }
}

/// All of this must hold for every key pair, so it needs no seed.
#[test]
fn no_run_outlasts_its_reset_and_every_promise_is_kept() {
    for (t, k, rt, rows, reset_every) in [
        (1024, 25, 11, 16, 2),
        (64, 4, 2, 5, 1),
        (64, 8, 3, 7, 3),
        (16, 4, 2, 9, 7),
        (32, 4, 1, 5, 2),
    ] {
        for variant in [Variant::Published, Variant::Sealed { history: 1 }].repeat(2) {
            let params = Params::new(t, k, rt, rows).unwrap();
            let receipts = use_up(params, variant, reset_every);
            let promised = KeyLife::fresh(params, reset_every).signed_at_least();
            assert!(receipts.len() as u64 >= promised, "{params}");
            for (still_signed, receipt) in (0..).zip(receipts.iter().rev()) {
                let life = receipt.life;
                assert!(life.signed_in_run <= reset_every, "{life:?}");
                let bounds = life.signed_at_least()..=receipt.signatures_left;
                assert!(bounds.contains(&still_signed), "{still_signed} after {life:?}");
                assert_eq!(receipt.signatures_left == 0, still_signed == 0, "{life:?}");
            }
        }
    }
}

#[test]
fn the_end_is_near_in_the_last_tenth() {
    let receipts = use_up(Params::new(16, 4, 1, 30).unwrap(), Variant::Published, 0);
    let is_near: Vec<bool> = receipts.iter().map(|receipt| receipt.life.is_near_end()).collect();
    assert_eq!(is_near, [[false; 26].as_slice(), &[true; 4]].concat());
}

#[test]
fn the_upper_bound_is_exact_where_each_signature_takes_a_row() {
    for (rt, reset_every) in [(1, 0), (2, 1)] {
        let receipts = use_up(Params::new(64, 4, rt, 20).unwrap(), Variant::Published, reset_every);
        let left: Vec<u64> = receipts.iter().map(|receipt| receipt.signatures_left).collect();
        assert_eq!(left, Vec::from_iter((0..20).rev()));
        assert_eq!(receipts.iter().filter(|receipt| receipt.life.is_near_end()).count(), 3);
    }
}
