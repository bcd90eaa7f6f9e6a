//! An eavesdropper against the real signer and verifier, at parameters small enough to succeed.

use std::collections::HashMap;

use mumhors_scheme::{
    Backend, Blake2b, DIGEST_BYTES, Digest, Hash, HeapStorage, Indices, Pads, Params, Policy,
    Signer, Verifier,
};
use rand::Rng;
use rayon::prelude::*;

use crate::support::pool::thread_pool;
use crate::support::random::{Purpose, TrialSeed, random_key};
use crate::{Error, Progress, Result};

/// Counts forgeries in `attempts` trials. In each, a new key signs `backlog` messages that the
/// verifier never gets, and the eavesdropper tries one random message with the keys it has seen.
///
/// Only `t` and `k` of `shape` matter: the key holds enough rows never to evict.
pub fn count_forgeries(
    shape: Params,
    backlog: u64,
    attempts: u64,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<u64> {
    const BUNDLE: u64 = 256;
    let (t, k) = (u64::from(shape.t()), u64::from(shape.k()));
    let rows = backlog.saturating_mul(k) / t + 2;
    shape.check_signable().map_err(|why| Error::Request(why.to_string()))?;
    let params = Params::new(t, k, rows, rows)
        .map_err(|_| Error::Request(format!("simulate a backlog of at most {}", 254 * t / k)))?;
    progress.expect(attempts);
    let forged_from = |first: u64| {
        let trials = first..attempts.min(first + BUNDLE);
        progress.advance(trials.end - trials.start);
        trials.filter(|&trial| forges(TrialSeed { seed, params, trial }, backlog)).count() as u64
    };
    let bundles = (0..attempts.div_ceil(BUNDLE)).into_par_iter();
    Ok(thread_pool(threads)?.install(|| bundles.map(|bundle| forged_from(bundle * BUNDLE)).sum()))
}

fn forges(seed: TrialSeed, backlog: u64) -> bool {
    let (params, mut rng) = (seed.params, seed.scalar_rng(Purpose::Forgery));
    let key = random_key(&mut rng);
    let mut storage = HeapStorage::new(params);
    let mut signer = Signer::<Blake2b, _>::new(params, &key, storage.lend(), Backend::fastest())
        .expect("it was checked");
    let (mut signature, mut message) =
        (vec![0; params.signature_bytes() as usize], Digest::default());
    let mut seen = HashMap::new();
    for _ in 0..backlog {
        rng.fill_bytes(&mut message);
        (signer, _) = signer.sign(&message, &mut signature).update().expect("it has the rows");
        seen.extend(
            signature
                .as_chunks::<DIGEST_BYTES>()
                .0
                .iter()
                .map(|secret| (Blake2b::digest(secret), *secret)),
        );
    }

    // From here on only what is public is used: the pads, the public keys and the signatures.
    let (pads, mut first_row): (&Pads, _) =
        (key.pads(), vec![Digest::default(); params.t() as usize]);
    key.public_row::<Blake2b>(0, &mut first_row);
    rng.fill_bytes(&mut message);
    let indices = Indices::derive::<Blake2b>(params, pads, &Blake2b::digest(&message));
    let known =
        |&index: &u16| seen.get(&first_row[usize::from(index)]).copied().unwrap_or_default();
    let mut forgery: Vec<u8> = indices.as_slice().iter().flat_map(known).collect();
    forgery.extend(indices.counter().to_le_bytes());

    let mut storage = HeapStorage::new(params);
    let mut verifier =
        Verifier::<Blake2b, _>::new(params, *pads, Policy::Strict, storage.lend(), &key)
            .expect("it was checked");
    let Ok(verdict) = verifier.verify(0, &message, &forgery);
    verdict.is_ok()
}
