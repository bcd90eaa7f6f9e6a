//! The claim that the solver finds the `rt` that a key needs, at the paper's `t` and to each side.

use mumhors_scheme::Params;
use mumhors_sim::{Engine, Point, Progress, Result, Simulator, Sweep};

use super::{Basis, Claim, MESSAGES};
use crate::model::resized;
use crate::{PAPER_ALPHA, SolverCheck};

/// The pairs (t, k) at which the solver is checked. Each has about the paper's k·log t = 256 bits of indices.
const SHAPES: [(u64, u64); 3] = [(256, 32), (1024, 25), (4096, 21)];
/// A lenient risk, so that a row too few is not a matter of the far tail.
const RISK: f64 = 1e-3;
const LIVES: u64 = 8;

pub(super) fn against_least_rt(
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Claim>> {
    let claim = |(t, k)| {
        let params = Params::for_messages(t, k, 1, MESSAGES).expect("the shapes are valid");
        let check =
            SolverCheck::new(Point { params, messages: MESSAGES }, PAPER_ALPHA, RISK, seed)?;
        let (solver, least) = (check.rt_solver.expect("it has a root"), check.rt_all_signed);
        // The smaller of the two is the one in doubt.
        let rt = solver.min(least);
        let point = Point { params: resized(params, rt, params.rows()), messages: MESSAGES };
        let sweep = Sweep::new(Simulator::new(Engine::Counts, seed), vec![point], LIVES)?;
        sweep.check_on_bitmap(progress)?;
        let (tally, _) = sweep.threads(threads).run(None, progress)?[0];
        let keys = tally.keys_lost as f64 / LIVES as f64;
        let messages = (MESSAGES as f64 - tally.signed as f64 / LIVES as f64).max(0.0);
        let name =
            format!("solver: its rt is the least that signs every message, t = {t}, k = {k}");
        Ok(Claim::new(&name, Basis::Modelled, solver.into(), least.into(), 0.0).remark(&format!(
            "The paper's equation, rounded up, beside the least rt at a risk of {RISK:e}. At rt = {rt}, \
             {LIVES} simulated lives lost {keys:.0} keys and {messages:.0} messages on average."
        )))
    };
    SHAPES.into_iter().map(claim).collect()
}
