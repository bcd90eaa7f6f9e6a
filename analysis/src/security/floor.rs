//! The bits that no forger beats, with the hash as a random oracle. `docs/security-argument.md` has the argument.
//! C is C(t, k), M the messages, q the backlog, W the history and N the longest run.

use mumhors_scheme::{Params, Variant};
use mumhors_sim::HashName;

use super::formulas::{self, t_and_k};
use super::{DIGEST_BITS, Deployment};
use crate::root::bisect;

/// The security floor in bits at exactly this backlog, which is not raised for the history.
pub(crate) fn bits(deployment: Deployment, shape: Params, backlog: u64) -> f64 {
    let one_window =
        formulas::bits(formulas::among(shape, revealed_keys(deployment, shape, backlog)));
    let by_search = match deployment.variant {
        Variant::Published => published(deployment, shape, backlog, one_window),
        variant => sealed(variant.history(), one_window),
    };
    // A key pair needs at most t·M one-time keys, and a hash may hit the public value of any.
    let by_inversion = DIGEST_BITS - (f64::from(shape.t()) * deployment.messages as f64).log2();
    by_search.min(by_inversion).min(random_oracle_bits(deployment.hash))
}

/// The most bits that any floor can have with this hash. A hash behaves as a random oracle only until a forger can make
/// its inner state collide, which takes half the bits of that state.
fn random_oracle_bits(hash: HashName) -> f64 {
    let state_bits = match hash {
        HashName::Blake2b => 512.0,
        HashName::Blake2s => 256.0,
    };
    state_bits / 2.0
}

/// m: the most revealed keys that stand in any window to which the verifier can be brought.
///
/// # Formula
///
/// ```text
/// rt = 1                      k
/// no resets                   q·k
/// resets, (N + W)·k ≤ t       (N + min(N, W))·k
/// resets, otherwise           min(rt, 1 + ⌈(N + W)·k / t⌉)·N·k
/// ```
pub(super) fn revealed_keys(deployment: Deployment, shape: Params, backlog: u64) -> u64 {
    let ((t, k), history) = (t_and_k(shape), u64::from(deployment.variant.history()));
    let signatures = match deployment.longest_run().map(|run| run.min(t)) {
        _ if deployment.rt == 1 => 1,
        None => backlog,
        Some(run) => {
            let most_cleared = (run + history) * k;
            let rows_in_window = (1 + most_cleared.div_ceil(t)).min(deployment.rt.into());
            if most_cleared <= t { run + run.min(history) } else { rows_in_window * run }
        }
    };
    signatures.saturating_mul(k).min(t)
}

/// A sealed key pair's floor in bits, from the B = `one_window` bits of a search in one window. The chain ties a hash
/// to one window, until the forger finds made-up histories whose chains collide. That takes 2^128 hashes, and each of
/// the W steps then joins at most 8 histories.
///
/// ```text
/// max(min(B, 128), B − 3·W)
/// ```
fn sealed(history: u8, one_window: f64) -> f64 {
    const BITS_FOR_EACH_STEP: f64 = 3.0;
    let without_collisions = one_window.min(DIGEST_BITS / 2.0);
    let with_collisions = one_window - BITS_FOR_EACH_STEP * f64::from(history);
    without_collisions.max(with_collisions)
}

/// A published key pair's floor in bits, where B = `one_window`. A hash serves in every window, and the forger chooses
/// the messages. So Q hashes give it many tuples of a forgery and n signed messages, each of which works with a chance
/// of at most 2^−B in each layout of the windows. The floor is log₂ of the Q at which
///
/// ```text
/// tuples(Q) · layouts = 2^B
/// ```
fn published(deployment: Deployment, shape: Params, backlog: u64, one_window: f64) -> f64 {
    let (t, k) = t_and_k(shape);
    let signatures = match deployment.longest_run() {
        _ if deployment.rt == 1 => 1,
        None => backlog,
        Some(1) => 1,
        // A window reaches into the next run.
        Some(run) => run.saturating_mul(2),
    };
    // Past half a window, the signer may evict twice while the verifier waits.
    if deployment.has_lenient_verifier() || signatures > t / k / 2 {
        return 0.0;
    }
    let layouts = if deployment.rt == 1 { 0.0 } else { log_layouts(shape, signatures) };
    let is_enough = |log_hashes: f64| {
        log_tuples(log_hashes.exp2(), deployment.messages as f64, signatures) + layouts
            >= one_window
    };
    if is_enough(0.0) { 0.0 } else { bisect(0.0, one_window, is_enough) }
}

/// log₂ of the tuples that Q = `hashes` give the forger. Either the forger hashed all n messages, or one is among the M
/// that are signed anyway. A pair can be shifted either way, so at n = 1 those count twice.
///
/// ```text
/// n = 1       Q·(Q + 2·M)
/// n > 1       Q·(Q^n + M·n·(Q + 1)^(n − 1))  ≤  Q·(Q + 1)^(n − 1)·(Q + n·M)
/// ```
fn log_tuples(hashes: f64, messages: f64, signatures: u64) -> f64 {
    let n = signatures as f64;
    hashes.log2() + (n - 1.0) * (hashes + 1.0).log2() + (hashes + n.max(2.0) * messages).log2()
}

/// log₂ of the ways in which the verifier's window can lie against the signer's.
///
/// With one signature they differ by a shift, and C(t − s, k) index sets leave room for a shift of s:
///
/// ```text
/// Σ_s C(t − s, k) / C = (t + 1) / (k + 1)
/// ```
///
/// With more, up to three blocks of adjacent keys leave a window, each with fewer than t keys.
fn log_layouts(shape: Params, signatures: u64) -> f64 {
    let (t, k, n) = (f64::from(shape.t()), f64::from(shape.k()), signatures as f64);
    if signatures == 1 {
        return ((t + 1.0) / (k + 1.0)).log2();
    }
    // After which signature, between which of the later indices, and how many keys.
    let signers_eviction = n * (n * k) * t;
    let signers_reset = n * t;
    // An eviction, or the move to a later run: between which of the forgery's indices, and how many.
    let verifiers_block = (k + 1.0) * t;
    let log_accepted_subsets = n;
    (signers_eviction * signers_reset * verifiers_block).log2() + log_accepted_subsets
}
