//! The paper's comparison of signatures on one host, with 32-byte messages. As CSV.

mod common;
mod others;

use common::{median, seconds};
use mumhors_scheme::{
    Backend, Blake2b, Digest, Hash, HeapStorage, Indices, KeyId, ListBitmap, Params, Policy,
    PublicRows, SealedSigner, SealedVerifier, SecretKey, Signer, Verifier,
};
use mumhors_sim::vectors::{MASTER_KEY, PADS, message_chain};

/// Every scheme runs once in each round, so that a busy moment slows all alike.
const ROUNDS: usize = 9;
const MESSAGES: usize = 4000;

/// Microseconds to sign and to verify, and the bytes of a signature.
struct Timing(f64, f64, usize);

/// The paper's own figures, from an Intel i9-11900K, for schemes with no crate here.
const CITED: [(&str, Timing); 4] = [
    ("SchnorrQ", Timing(8.57, 15.42, 64)),
    ("SEMECS", Timing(0.68, 11.9, 32)),
    ("HORSE", Timing(6.19, 6.41, 800)),
    ("XMSS", Timing(2778.1, 751.17, 2499)),
];

/// Signs `count` messages, then verifies them all.
fn time<S>(
    count: usize,
    bytes: impl Fn(&S) -> usize,
    sign: impl FnMut(&Digest) -> S,
    mut verify: impl FnMut(&Digest, &S) -> bool,
) -> Timing {
    let messages: Vec<Digest> = message_chain::<Blake2b>(&MASTER_KEY).take(count).collect();
    let mut signatures = Vec::with_capacity(count);
    let signing = seconds(|| signatures.extend(messages.iter().map(sign)));
    let verifying =
        seconds(|| assert!(messages.iter().zip(&signatures).all(|(m, s)| verify(m, s))));
    Timing(1e6 * signing / count as f64, 1e6 * verifying / count as f64, bytes(&signatures[0]))
}

/// A public key in memory.
struct Rows(Vec<Vec<Digest>>);

impl PublicRows<Blake2b> for &Rows {
    type Error = std::convert::Infallible;

    fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<(), Self::Error> {
        keys.copy_from_slice(&self.0[row as usize]);
        Ok(())
    }
}

fn key(rt: u64, rows: usize) -> (Params, SecretKey, Rows) {
    let (params, key) =
        (Params::new(1024, 25, rt, rows as u64).unwrap(), SecretKey::new(MASTER_KEY, PADS));
    let mut rows = vec![vec![Digest::default(); 1024]; rows];
    (0..).zip(&mut rows).for_each(|(row, keys)| key.public_row::<Blake2b>(row, keys));
    (params, key, Rows(rows))
}

fn queue() -> Timing {
    let (params, key, rows) = key(11, MESSAGES / 30);
    let (mut ours, mut theirs) = (HeapStorage::new(params), HeapStorage::new(params));
    let mut signer = Signer::<Blake2b, _>::new(params, &key, ours.lend(), Backend::fastest()).ok();
    let mut verifier =
        Verifier::<Blake2b, _>::new(params, PADS, Policy::Strict, theirs.lend(), &rows).unwrap();
    let sign = |message: &Digest| {
        let mut signature = [0; 804];
        signer = Some(signer.take().unwrap().sign(message, &mut signature).update().unwrap().0);
        signature
    };
    time(MESSAGES, |s| s.len(), sign, |message, s| verifier.verify(0, message, s).unwrap().is_ok())
}

/// With a history of 5.
fn sealed() -> Timing {
    let (params, key, rows) = key(11, MESSAGES / 30);
    let (mut ours, mut theirs, history) =
        (HeapStorage::new(params), HeapStorage::new(params), &mut [0; 5 * 32]);
    let mut signer =
        SealedSigner::<Blake2b, _>::new(params, &key, ours.lend(), Backend::fastest(), history)
            .ok();
    let mut verifier =
        SealedVerifier::<Blake2b, _>::new(params, PADS, 5, theirs.lend(), &rows).unwrap();
    let sign = |message: &Digest| {
        let mut packet = [0; 28 + 5 * 32 + 804];
        signer = Some(signer.take().unwrap().sign(message, &mut packet).update().unwrap().0);
        packet
    };
    time(MESSAGES, |s| s.len(), sign, |message, s| verifier.verify(message, s).unwrap().is_ok())
}

/// Signs with the keys that `chooser` makes a function for, with the same batched hashing.
fn with_keys<F: FnMut(&[u16]) -> Vec<KeyId>>(
    rt: u64,
    rows: usize,
    count: usize,
    chooser: impl Fn(Params) -> F,
) -> Timing {
    let (params, _, rows) = key(rt, rows);
    let indices =
        |message: &Digest| Indices::derive::<Blake2b>(params, &PADS, &Blake2b::digest(message));
    let (mut ours, mut theirs) = (chooser(params), chooser(params));
    let sign = |message: &Digest| {
        let mut secrets = [Digest::default(); 25];
        for (secret, id) in secrets.iter_mut().zip(ours(indices(message).as_slice())) {
            secret[..8]
                .copy_from_slice([id.row, id.column.into()].map(u32::to_le_bytes).as_flattened());
        }
        Blake2b::digest_each_after(&MASTER_KEY, &mut secrets);
        secrets
    };
    let verify = |message: &Digest, secrets: &[Digest; 25]| {
        let mut images = *secrets;
        Blake2b::digest_each(&mut images);
        let public = |id: KeyId| rows.0[id.row as usize][usize::from(id.column)];
        theirs(indices(message).as_slice()).into_iter().map(public).eq(images)
    };
    time(count, |secrets| size_of_val(secrets) + 4, sign, verify)
}

fn list() -> Timing {
    with_keys(11, MESSAGES / 30, MESSAGES, |params| {
        let mut list = ListBitmap::new(params);
        move |indices: &[u16]| {
            let keys = indices.iter().map(|&index| list.get_row_col(index)).collect();
            list.unset_indices(indices);
            list.extend_matrix().unwrap();
            keys
        }
    })
}

/// A fresh row for each message, and no bitmap.
fn hors() -> Timing {
    with_keys(1, 500, 500, |_| {
        let mut rows = 0..;
        move |indices: &[u16]| {
            let row = rows.next().unwrap();
            indices.iter().map(|&column| KeyId { row, column }).collect()
        }
    })
}

type Scheme = (&'static str, fn() -> Timing);

fn main() {
    let schemes: [Scheme; 10] = [
        ("Ed25519 (ed25519-dalek)", others::ed25519),
        ("MUM-HORS with the queue", queue),
        ("sealed MUM-HORS with a history of 5", sealed),
        ("MUM-HORS with the list", list),
        ("HORS", hors),
        ("ECDSA P-256 (p256)", others::ecdsa),
        ("ML-DSA-44 (fips204)", others::ml_dsa),
        ("Falcon-512 (fn-dsa)", others::falcon),
        ("SLH-DSA-SHA2-128f (fips205)", others::slh_dsa),
        ("LMS in 4 levels of height 5 (hbs-lms)", others::lms),
    ];
    let rounds: Vec<_> = (0..ROUNDS).map(|_| schemes.map(|(_, run)| run())).collect();
    let typical = |at: usize, part: fn(&Timing) -> f64| {
        median(rounds.iter().map(|round| part(&round[at])).collect())
    };
    println!("scheme,sign µs,verify µs,signature B,signing speed over Ed25519,figures are");
    for (at, (name, _)) in schemes.iter().enumerate() {
        let (sign, verify) = (typical(at, |timing| timing.0), typical(at, |timing| timing.1));
        let speed = typical(0, |timing| timing.0) / sign;
        println!("{name},{sign:.2},{verify:.2},{},{speed:.3},measured", rounds[0][at].2);
    }
    for (name, Timing(sign, verify, bytes)) in CITED {
        println!("{name},{sign:.2},{verify:.2},{bytes},,cited");
    }
}
