//! The paper's balls-in-bins estimate of `rt` (its equation 2, after Raab and Steger).

mod check;
mod confirm;

use mumhors_scheme::Params;
use serde::Serialize;

use crate::root::bisect;
pub use check::{SolverCheck, SweptCheck, rule_of_thumb};
pub(crate) use confirm::row_cost;

/// The smoothing parameter that the paper uses.
pub const PAPER_ALPHA: f64 = 0.999;

/// The ratio m / (n·log³n) below which a root is called doubtful. The theorem asks for m ≫ n·log³n, and we read "≫" as
/// ten times.
const COMFORTABLE_MARGIN: f64 = 10.0;
const SCAN_STEPS_PER_ROW: u32 = 64;

mumhors_sim::row_with_setting! {
    shape:
    /// The values of `rt` at which the fullest of `rt` bins reaches a load.
    #[derive(Clone, Debug, PartialEq, Serialize)]
    pub struct Thresholds {
        /// The smoothing parameter of the paper's equation.
        pub alpha: f64,
        /// The `rt` at which some row has at most `k` keys left, by the paper's equation. `None` if there is no root.
        pub rt_load_t_minus_k: Option<f64>,
        /// The `rt` at which some row is empty, by the paper's equation. `None` if there is no root.
        pub rt_load_t: Option<f64>,
        /// The least m / (n·log³n) at a root, which the theorem needs to be large.
        pub precondition_margin: Option<f64>,
        /// Why the result is absent or doubtful; empty if it is neither.
        pub note: String,
    }
}

/// Solves for both loads, with every logarithm in base 2. Only `t` and `k` matter; `alpha` is
/// between 0 and 1.
pub fn solve(params: Params, alpha: f64) -> Thresholds {
    let t = f64::from(params.t());
    let roots = [t - f64::from(params.k()), t].map(|load| root(t, alpha, load));
    let margin = |&rt: &f64| (rt - 1.0) * t / (rt * rt.log2().powi(3));
    let precondition_margin = roots.iter().flatten().map(margin).reduce(f64::min);

    let unsolved = ["t - k", "t"].into_iter().zip(roots).filter(|(_, root)| root.is_none());
    let rootless = unsolved
        .map(|(load, _)| format!("no root for load {load} with rt up to {}", Params::MAX_RT));
    let doubt = precondition_margin.filter(|&margin| margin < COMFORTABLE_MARGIN).map(|margin| {
        format!("doubtful: the theorem needs m ≫ n·log³n, and the ratio is {margin:.1}")
    });
    Thresholds {
        t: params.t(),
        k: params.k(),
        alpha,
        rt_load_t_minus_k: roots[0],
        rt_load_t: roots[1],
        precondition_margin,
        note: rootless.chain(doubt).collect::<Vec<_>>().join("; "),
    }
}

/// The load of the fullest of `rt` bins, by the paper's equation. It is NaN where a small `alpha` makes the radicand
/// negative.
fn max_load(t: f64, alpha: f64, rt: f64) -> f64 {
    let (mean, log) = ((rt - 1.0) * t / rt, rt.log2());
    mean + (2.0 * mean * log * (1.0 - log.log2() / (2.0 * alpha * log))).sqrt()
}

/// The least `rt` at which the fullest bin reaches `load`. The curve has gaps, so a scan finds the bracket.
fn root(t: f64, alpha: f64, load: f64) -> Option<f64> {
    let rt_at = |step: u32| 1.0 + f64::from(step) / f64::from(SCAN_STEPS_PER_ROW);
    let steps = 1..u32::from(Params::MAX_RT - 1) * SCAN_STEPS_PER_ROW;
    let (low, high) = steps
        .map(|step| (rt_at(step), rt_at(step + 1)))
        .find(|&(low, high)| max_load(t, alpha, low) < load && max_load(t, alpha, high) >= load)?;
    Some(bisect(low, high, |rt| max_load(t, alpha, rt) >= load))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solved(t: u64, k: u64, alpha: f64) -> Thresholds {
        solve(Params::new(t, k, 1, 1).unwrap(), alpha)
    }

    #[test]
    fn gives_the_papers_figures() {
        let paper = solved(1024, 25, PAPER_ALPHA);
        assert!((paper.rt_load_t_minus_k.unwrap() - 10.9034).abs() < 5e-5);
        assert!((paper.rt_load_t.unwrap() - 13.9428).abs() < 5e-5);
        assert_eq!(paper.note, "");
    }

    #[test]
    fn every_root_solves_the_equation() {
        for (t, k) in (3..=16).flat_map(|log_t| [(1 << log_t, 1), (1 << log_t, 1 << (log_t - 1))]) {
            let rt = solved(t, k, 0.9).rt_load_t_minus_k.unwrap();
            assert!((max_load(t as f64, 0.9, rt) - (t - k) as f64).abs() < 1e-6);
        }
    }

    #[test]
    fn says_when_it_cannot_be_trusted() {
        assert!(solved(16, 4, PAPER_ALPHA).note.starts_with("doubtful"));
        let rootless = solved(1024, 25, 0.1);
        assert_eq!((rootless.rt_load_t_minus_k, rootless.rt_load_t), (None, None));
        assert!(rootless.note.contains("no root"));
    }
}
