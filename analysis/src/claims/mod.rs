//! The paper's figures beside ours, computed now.

mod formulas;
mod measured;
mod solver;

use mumhors_scheme::Params;
use mumhors_sim::store::{CellCheck, Record};
use mumhors_sim::{Point, Progress, Result};
use serde::{Deserialize, Serialize};

use crate::AvrSummary;

const MESSAGES: u64 = 1 << 20;

/// One line of `reproduce.csv`; `docs/results.md` defines the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Claim {
    /// What is compared, with its unit.
    pub claim: String,
    /// The paper's figure; 0 if it gives none.
    pub paper: f64,
    /// Our figure.
    pub ours: f64,
    /// Whether our figure agrees with the paper's.
    pub verdict: Verdict,
    /// Where our figure comes from.
    pub basis: Basis,
    /// Why our figure differs from the paper's, or a remark; it may be empty.
    pub reason: String,
    /// Whether the row tests the claim, redoes its arithmetic, or only gives context. `None` in a table from before
    /// this column.
    #[serde(default)]
    pub kind: Option<ClaimKind>,
}

/// What a row's verdict is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ClaimKind {
    /// The claim is compared with evidence from outside the paper.
    Test,
    /// Only the paper's own arithmetic is redone.
    Arithmetic,
    /// Nothing is tested: the paper gives no figure, or one for something else.
    Context,
}

/// How our figure stands to the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Equal to the paper's last digit, or within the spread of one life.
    Agrees,
    /// Not equal; the reason says why.
    Differs,
    /// The paper gives no figure, and `paper` is 0.
    Unstated,
}

/// Where our figure comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Basis {
    /// From a formula.
    Computed,
    /// Measured in a simulation.
    Measured,
    /// From a model of ours.
    Modelled,
    /// From another source.
    Cited,
}

fn papers_point(rt: u16) -> Point {
    let params = Params::for_messages(1024, 25, rt.into(), MESSAGES);
    Point { params: params.expect("rt is within range"), messages: MESSAGES }
}

/// Checks every figure that can be checked. `firmware` is a run at the paper's setting; without
/// one, cycles are modelled.
///
/// # Errors
/// If threads cannot be started.
pub fn check_paper(
    firmware: Option<&AvrSummary>,
    seed: u64,
    threads: usize,
    progress: &dyn Progress,
) -> Result<Vec<Claim>> {
    let parts = [
        formulas::solver(),
        solver::against_least_rt(seed, threads, progress)?,
        measured::losses(seed, threads, progress)?,
        formulas::sizes(),
        measured::chip(firmware),
        formulas::energy(),
        formulas::security(),
    ];
    Ok(parts.concat())
}

impl Claim {
    fn new(name: &str, basis: Basis, paper: f64, ours: f64, tolerance: f64) -> Self {
        let verdict =
            if (ours - paper).abs() <= tolerance { Verdict::Agrees } else { Verdict::Differs };
        let kind = if basis == Basis::Computed { ClaimKind::Arithmetic } else { ClaimKind::Test };
        Self {
            claim: name.into(),
            paper,
            ours,
            verdict,
            basis,
            reason: String::new(),
            kind: Some(kind),
        }
    }

    /// The same claim, with a reason that is worth giving whatever the verdict.
    fn remark(self, reason: &str) -> Self {
        Self { reason: reason.into(), ..self }
    }

    /// The same claim, with the reason why our figure differs, if it does.
    fn if_differs(self, reason: &str) -> Self {
        if self.verdict == Verdict::Differs { self.remark(reason) } else { self }
    }

    /// A row with our figure alone, where the paper gives none.
    fn unstated(name: &str, basis: Basis, ours: f64) -> Self {
        let claim = Self::new(name, basis, 0.0, ours, 0.0).of_kind(ClaimKind::Context);
        Self { verdict: Verdict::Unstated, ..claim }
    }

    fn of_kind(self, kind: ClaimKind) -> Self {
        Self { kind: Some(kind), ..self }
    }

    /// A claim that is checked by a formula. Our figure agrees if it is within one unit of the paper's last digit,
    /// since the paper truncates some.
    fn computed(name: &str, paper: f64, ours: f64) -> Self {
        let decimals = paper.to_string().split_once('.').map_or(0, |(_, digits)| digits.len());
        Self::new(name, Basis::Computed, paper, ours, 0.999 * 0.1f64.powi(decimals as i32))
    }
}

impl Record for Claim {
    const FILE: &str = "reproduce.csv";
    const CHECKS: &[CellCheck] = &[CellCheck::Amounts(&["paper", "ours"])];
    const MARK: &str = "claim";

    fn key(&self) -> impl Ord + use<> {}
}
