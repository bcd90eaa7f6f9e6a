//! Key generation to disk, then 2^20 signatures and their verification, on two threads. As CSV.

mod common;

use std::sync::mpsc::sync_channel;

use common::{peak_megabytes, seconds};
use mumhors_scheme::{Backend, Blake2b, HeapStorage, Params, Policy, Signer, Verifier};
use mumhors_sim::HashName;
use mumhors_sim::keys::{PublicKey, Seed, Spec, generate};
use mumhors_sim::vectors::{MASTER_KEY, message_chain};

const MESSAGES: usize = 1 << 20;
/// Signatures that the signer hands over at a time.
const BATCH: usize = 256;

/// Returns how many were accepted.
fn sign_and_verify(seed: &Seed, public: PublicKey) -> usize {
    let (params, pads) = (public.params(), public.pads());
    let length = params.signature_bytes() as usize;
    let (sender, receiver) = sync_channel::<(Vec<_>, Vec<u8>)>(8);
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let (key, mut storage) = (seed.secret_key(), HeapStorage::new(params));
            let mut signer =
                Signer::<Blake2b, _>::new(params, &key, storage.lend(), Backend::fastest()).ok();
            let mut chain = message_chain::<Blake2b>(&MASTER_KEY);
            for _ in 0..MESSAGES / BATCH {
                let (messages, mut signatures) =
                    (chain.by_ref().take(BATCH).collect::<Vec<_>>(), vec![0; BATCH * length]);
                for (message, signature) in messages.iter().zip(signatures.chunks_mut(length)) {
                    let signed = signer.expect("the key has room").sign(message, signature);
                    signer = signed.update().ok().map(|(signer, _)| signer);
                }
                sender.send((messages, signatures)).unwrap();
            }
        });
        let mut storage = HeapStorage::new(params);
        let mut verifier =
            Verifier::<Blake2b, _>::new(params, pads, Policy::Strict, storage.lend(), public)
                .unwrap();
        let accepted = |(messages, signatures): (Vec<[u8; 32]>, Vec<u8>)| {
            let packets = messages.iter().zip(signatures.chunks(length));
            packets
                .filter(|(message, signature)| {
                    verifier.verify(0, *message, signature).unwrap().is_ok()
                })
                .count()
        };
        receiver.into_iter().map(accepted).sum()
    })
}

fn main() {
    let dir = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let [secret, public] = ["secret", "public"].map(|name| dir.path().join(name));
    let params = Params::for_messages(1024, 25, 11, MESSAGES as u64).unwrap();
    let (spec, seed) =
        (Spec { params, hash: HashName::Blake2b, reset_every: 0 }, Seed::random().unwrap());

    let keygen = seconds(|| generate(spec, &seed, &secret, &public, 2, &()).unwrap());
    let mut accepted = 0;
    let rest = seconds(|| accepted = sign_and_verify(&seed, PublicKey::open(&public).unwrap()));
    assert_eq!(accepted, MESSAGES);
    println!("keygen s,sign and verify s,total s,peak MB,accepted");
    println!("{keygen:.2},{rest:.2},{:.2},{},{accepted}", keygen + rest, peak_megabytes());
}
