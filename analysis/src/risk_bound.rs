//! The rows that a key pair of any design needs, so that it runs out early with at most a given chance.
//!
//! No simulation can count a chance of 1e-6. So this bounds a life's loss from the lives that were simulated.
//! `docs/statistics.md` has the derivation, and what it assumes.

use mumhors_sim::Tally;
use mumhors_sim::design::Design;

/// The chance that the lives' variance is further below the true one than is allowed for.
const VARIANCE_DOUBT: f64 = 1e-3;
/// The mean may be too low by so many standard errors.
const STANDARD_ERRORS: f64 = 3.0;
/// A loss that n lives never showed is taken to occur at most this many times in n lives, on average (95% confidence).
const UNSEEN: f64 = 3.0;
/// The variance is taken to be at least so many times what was seen, since losses are not quite independent.
const DEPENDENCE: f64 = 2.0;

/// The rows with which the key pair signs its messages, but for a chance of `risk`. `None` if the lives lost so much
/// that no size can be vouched for.
pub(crate) fn rows_for_risk(design: &Design, tally: &Tally, risk: f64) -> Option<u32> {
    let params = tally.point.params;
    let [t, row_keys, rows, rt] =
        [design.t(), design.row_keys(), params.rows(), params.rt().into()].map(f64::from);
    // It signs its messages if rows·row_keys ≥ (M − 1)·k + t + loss.
    let needed = tally.point.messages.saturating_sub(1) as f64 * f64::from(params.k()) + t;
    // The least rows for a loss of at most `fixed`, and `each` for every row beyond `from`.
    let least_rows = |fixed: f64, each: f64, from: f64| {
        let beyond = (needed + fixed - from * row_keys) / (row_keys - each);
        if needed + fixed <= from * row_keys {
            ((needed + fixed) / row_keys).ceil()
        } else if each < row_keys {
            from + beyond.ceil()
        } else {
            f64::INFINITY
        }
    };

    // Each fresh row takes at most one call of the rule, so this many are enough for any messages.
    let for_any = least_rows(0.0, design.most_lost_at_once(params).into(), rt);
    let (largest_term, (mean, excess)) = (t - 1.0, mean_and_excess(tally, t - 1.0, risk));
    // With λ times the refills, the mean is at most λ·(mean + b) − b, since a rule can put off the loss of fewer
    // than t keys. The excess is at most √λ ≤ (1 + λ)/2 times as large.
    let loss_of_added_row = (mean + largest_term + excess / 2.0) / (rows - rt);
    let least = least_rows(mean + excess, loss_of_added_row, rows).min(for_any).max(rt);
    (least <= u32::MAX.into()).then_some(least as u32)
}

/// An upper bound on a life's mean loss, and what the loss exceeds that by with a chance of at most `risk`. The loss
/// is a sum of terms from 0 to `b`.
fn mean_and_excess(tally: &Tally, b: f64, risk: f64) -> (f64, f64) {
    let lives = tally.trials as f64;
    let seen_mean = tally.keys_lost as f64 / lives;
    // Terms from 0 to b have a variance of at most b times their mean. That serves where the lives are too few.
    let by_mean = DEPENDENCE * b * (seen_mean + b);
    let by_spread = tally
        .keys_lost_variance()
        .map_or(f64::INFINITY, |seen| seen * variance_factor(lives - 1.0));
    let variance = by_spread.min(by_mean) + UNSEEN * b * b / lives;
    let mean = seen_mean + STANDARD_ERRORS * (variance / lives).sqrt();

    // Bennett's inequality: P(loss > mean + x) ≤ exp(−(V/b²)·h(b·x/V)), with h(u) = (1 + u)·ln(1 + u) − u.
    let wanted = -risk.ln() * b * b / variance;
    // h is convex, so Newton's method stays above the root if it starts there. Bernstein's inequality gives a start.
    let mut u = (2.0 * wanted).sqrt() + 2.0 * wanted / 3.0;
    for _ in 0..12 {
        u -= ((1.0 + u) * u.ln_1p() - u - wanted) / u.ln_1p();
    }
    (mean, u * variance / b)
}

/// How many times the sample variance the true one may be, with so many degrees of freedom ν.
///
/// By Chernoff's bound, P(χ² ≤ z·ν) ≤ (z·e^(1−z))^(ν/2). The iteration approaches that z from below, which is safe.
fn variance_factor(freedom: f64) -> f64 {
    let level = VARIANCE_DOUBT.powf(2.0 / freedom);
    let z = (0..8).fold(0.0, |z: f64, _| level * (z - 1.0).exp());
    z.recip().max(DEPENDENCE)
}
