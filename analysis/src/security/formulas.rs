//! The chance that one hash gives a forgery, for each attack. `docs/security-argument.md` derives them. C is
//! C(t, k), and q the backlog.

use mumhors_scheme::{Params, Policy};
use mumhors_sim::{Attack, Cover};
use statrs::function::factorial::ln_binomial;

use crate::root::bisect;

/// −log₂ of a chance, and never less than 0.
pub(crate) fn bits(chance: f64) -> f64 {
    (-chance.log2()).max(0.0) + 0.0
}

fn choose(n: u64, k: u64) -> f64 {
    ln_binomial(n, k).exp()
}

pub(super) fn t_and_k(shape: Params) -> (u64, u64) {
    (shape.t().into(), shape.k().into())
}

/// C = C(t, k): the number of possible index sets.
pub(super) fn index_sets(shape: Params) -> f64 {
    choose(shape.t().into(), shape.k().into())
}

/// The chance that so many `signatures` reveal all of `k` given keys of the window.
///
/// # Formula
///
/// ```text
/// P(q) = Σ_j (−1)^j · C(k, j) · (C(t − j, k) / C)^q
/// ```
///
/// Its terms would cancel. Following how many keys are still hidden takes positive terms only.
pub(super) fn all_known(shape: Params, signatures: u64) -> f64 {
    let (t, k) = (f64::from(shape.t()), usize::from(shape.k()));
    let mut doubling: Vec<Vec<f64>> =
        (0..=k).map(|hidden| after_one_signature(t, k, hidden)).collect();
    let mut chances: Vec<f64> = (0..=k).map(|hidden| f64::from(hidden == k)).collect();
    for bit in 0..=signatures.ilog2() {
        if signatures >> bit & 1 == 1 {
            chances = apply(&chances, &doubling);
        }
        doubling = doubling.iter().map(|row| apply(row, &doubling)).collect();
    }
    chances[0].min(1.0)
}

/// The chance of each number of keys still being hidden after one signature, if `hidden` were before. It draws a key at
/// a time.
fn after_one_signature(t: f64, k: usize, hidden: usize) -> Vec<f64> {
    let mut chances = vec![0.0; k + 1];
    chances[hidden] = 1.0;
    for left in (0..k).map(|drawn| t - drawn as f64) {
        for count in 1..=hidden {
            let hit = chances[count] * count as f64 / left;
            chances[count - 1] += hit;
            chances[count] -= hit;
        }
    }
    chances
}

fn apply(chances: &[f64], step: &[Vec<f64>]) -> Vec<f64> {
    let states = chances.len();
    (0..states).map(|to| (to..states).map(|from| chances[from] * step[from][to]).sum()).collect()
}

/// The chance that k indices all fall among m given keys of the window: C(m, k) / C.
pub(super) fn among(shape: Params, keys: u64) -> f64 {
    let (t, k) = t_and_k(shape);
    choose(keys.min(t), k) / index_sets(shape)
}

/// One hash's chance in the table attack: M/C, since each entry meets all M signatures of the life.
pub(super) fn table(shape: Params, messages: u64) -> f64 {
    messages as f64 / index_sets(shape)
}

/// One hash's chance in a birthday search: 1/√C, since √C hashes hold a pair with the same index set.
pub(super) fn birthday(shape: Params) -> f64 {
    index_sets(shape).sqrt().recip()
}

/// One hash's chance when the forger chooses every withheld message: one over that work, or over a birthday search's if
/// that is less.
pub(super) fn chosen_backlog(shape: Params, backlog: u64) -> f64 {
    Cover::new(shape, backlog).hashes().recip().max(birthday(shape))
}

/// A birthday search for a part of the forgery's keys, and chosen messages for the rest.
pub(super) struct PartialCollision {
    /// j: how many of their smallest indices the forgery and the first signed message share.
    pub(super) shared: u16,
    /// The hashes of the birthday search, as 1/√p(j).
    pub(super) birthday_hashes: f64,
    /// One hash's chance of a forgery: one over the hashes of the whole attack.
    pub(super) chance: f64,
}

/// The partial collision with the number j of shared indices that takes the least work.
///
/// # Formula
///
/// Two index sets that share their j least indices have k + i in all, for some i ≤ r = k − j:
///
/// ```text
/// p(j) = Σ_i C(t, k + i)·C(r + i, r)·C(r, i) / C²        work = 1/√p(j) + W(q − 1, r)
/// ```
pub(super) fn partial_collision(shape: Params, backlog: u64) -> PartialCollision {
    let ((t, k), cover) = (t_and_k(shape), Cover::new(shape, backlog - 1));
    let ln_pairs = 2.0 * ln_binomial(t, k);
    let with_rest = |rest: u64| {
        let ln_ways =
            |i| ln_binomial(t, k + i) + ln_binomial(rest + i, rest) + ln_binomial(rest, i);
        let collides: f64 = (0..=rest).map(|i| (ln_ways(i) - ln_pairs).exp()).sum();
        let birthday_hashes = collides.sqrt().recip();
        let chance = (birthday_hashes + cover.hashes_to_reveal(rest as usize)).recip();
        PartialCollision { shared: (k - rest) as u16, birthday_hashes, chance }
    };
    // With one message there is none to reveal a rest.
    let rests = if backlog == 1 { 0..1 } else { 0..k };
    rests.map(with_rest).max_by(|a, b| a.chance.total_cmp(&b.chance)).expect("k is at least 1")
}

/// One hash's chance of a forgery by a made-up history. A made-up history clears W·k unknown keys, so the window takes
/// in whole runs that were withheld. A run that it takes in only in part is left out, so the attack does at least this
/// well.
///
/// # Formula
///
/// ```text
/// the window ends at key  t + min(W·k, (rt − 1)·t)
/// a run ends before key   reach = (N − 1)·k + t, and the next begins by ⌈reach / t⌉·t
/// ```
pub(super) fn made_up_history(shape: Params, rt: u16, history: u8, run_length: u64) -> f64 {
    let ((t, k), run) = (t_and_k(shape), run_length.min(shape.t().into()));
    let window_end = t + (u64::from(history) * k).min(u64::from(rt - 1) * t);
    let reach = (run - 1) * k + t;
    match window_end.checked_sub(reach) {
        Some(room) => among(shape, (1 + room / reach.next_multiple_of(t)) * run * k),
        None => all_known(shape, run_length),
    }
}

/// One hash's chance when it is tried on the first row of every withheld run of N signatures: 1 − (1 − P(N))^runs.
pub(super) fn resets(shape: Params, runs: u64, run_length: u64) -> f64 {
    -(runs as f64 * (-all_known(shape, run_length)).ln_1p()).exp_m1()
}

/// The chance that junk can slide one signature's keys onto a message's indices, by at most d places in all.
///
/// # Formula
///
/// There are C(s + k − 1, k − 1) ways to share a shift of s among the gaps, and C(t − s, k) messages
/// leave room for it:
///
/// ```text
/// Σ_{s ≤ d} C(s + k − 1, k − 1)·C(t − s, k) / C²
/// ```
///
/// The paper's verifier has no limit, and the sum is then C(t + k, 2k)/C², or about 1/C(2k, k).
pub(super) fn steering(shape: Params, policy: Policy) -> f64 {
    let (t, k) = t_and_k(shape);
    let ln_pairs = 2.0 * ln_binomial(t, k);
    let with_shift = |s| (ln_binomial(s + k - 1, k - 1) + ln_binomial(t - s, k) - ln_pairs).exp();
    match policy {
        Policy::Paper => (ln_binomial(t + k, 2 * k) - ln_pairs).exp(),
        Policy::SecondChance => {
            (0..=u64::from(Attack::most_doubts(shape)).min(t - k)).map(with_shift).sum()
        }
        _ => with_shift(0),
    }
}

/// log₂ of the hashes that forge a sealed signature, once the signer is restored and repeats a salt.
///
/// The forger knows that salt, and the k keys that were revealed with it. It hashes Q messages, has one of
/// them signed, and forges another whose keys the two signatures reveal.
///
/// # Formula
///
/// A message misses r keys after the first signature with the chance h(r). Another message reveals those r
/// with the chance c(r). The work is the Q at which one message can be forged, on average:
///
/// ```text
/// h(r) = C(k, r)·C(t − k, r) / C        c(r) = C(k, r) / C(t, r)
///
/// Q · Σ_r h(r)·(1 − (1 − c(r))^(Q − 1)) = 1
/// ```
pub(super) fn restored_state_bits(shape: Params) -> f64 {
    let (t, k) = t_and_k(shape);
    let chances = |missing| {
        let misses = ln_binomial(k, missing) + ln_binomial(t - k, missing) - ln_binomial(t, k);
        let reveals = ln_binomial(k, missing) - ln_binomial(t, missing);
        (misses.exp(), reveals.exp())
    };
    let by_missing: Vec<(f64, f64)> = (1..=k).map(chances).collect();
    let is_enough = |log_hashes: f64| {
        let hashes = log_hashes.exp2();
        let completed = |&(misses, reveals): &(f64, f64)| {
            misses * -((hashes - 1.0) * (-reveals).ln_1p()).exp_m1()
        };
        let misses_none = index_sets(shape).recip();
        hashes * (misses_none + by_missing.iter().map(completed).sum::<f64>()) >= 1.0
    };
    bisect(0.0, ln_binomial(t, k) / std::f64::consts::LN_2, is_enough)
}

/// The chance that a digest and its three paddings all repeat an index: (1 − Π_{i < k} (1 − i/t))⁴.
pub(super) fn needs_counter(shape: Params) -> f64 {
    let t = f64::from(shape.t());
    let distinct: f64 = (0..shape.k()).map(|earlier| 1.0 - f64::from(earlier) / t).product();
    (1.0 - distinct).powi(4)
}
