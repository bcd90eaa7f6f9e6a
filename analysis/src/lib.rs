//! From numbers to numbers, for choosing MUM-HORS parameters. Nothing here reads or writes a file.
//!
//! ```
//! use mumhors_scheme::Params;
//!
//! let paper = Params::for_messages(1024, 25, 11, 1 << 20)?;
//! let thresholds = mumhors_analysis::solve(paper, mumhors_analysis::PAPER_ALPHA);
//! assert_eq!(format!("{:.3}", thresholds.rt_load_t_minus_k.unwrap()), "10.903");
//! # Ok::<(), mumhors_scheme::ParamsError>(())
//! ```

mod alternatives;
mod avr;
mod channel;
mod chip;
mod claims;
mod costs;
#[doc(hidden)] // for the program that fits its prices
pub mod cycles;
mod energy;
mod exact_loss;
mod interval;
mod measured_loss;
mod model;
pub mod paper;
mod power_cuts;
mod quantile;
mod recommend;
mod remaining;
mod risk_bound;
mod root;
mod security;
mod signable;
mod single_lives;
mod sketch;
mod solver;
mod summary;
mod tail;
mod typed_columns;
mod wanted;

pub use alternatives::Alternative;
pub use avr::AvrSummary;
pub use channel::ChannelSummary;
pub use chip::Target;
pub use claims::{Basis, Claim, ClaimKind, Verdict, check_paper};
pub use costs::Costs;
pub use energy::Energy;
pub use interval::Interval;
pub use model::{ModelError, Prediction, predict};
pub use power_cuts::{Interruptions, PowerCutSummary};
#[doc(hidden)] // for the crate `mumhors`
pub use recommend::{Advice, LossyLink, Mend, Refusal, Search};
pub use recommend::{
    Choice, Measure, Needs, history_for, history_for_bursts, recommend, recommend_as, recommend_for,
};
pub use remaining::{expected_signatures, rows_with_resets};
pub use security::{AttackName, AttackTrial, Attempts, Deployment, Security};
#[doc(hidden)] // for the report
pub use signable::can_sign;
pub use single_lives::{LifeRow, OccupancyRow, TrialRow};
pub use sketch::SketchCheck;
#[doc(hidden)] // for the crate `mumhors`
pub use sketch::{RestartWaste, Supply};
#[doc(hidden)] // for the report
pub use solver::SweptCheck;
pub use solver::{PAPER_ALPHA, SolverCheck, Thresholds, rule_of_thumb, solve};
pub use summary::Summary;
pub use tail::TailEstimate;
#[doc(hidden)] // for the reports
pub use typed_columns::{HasChip, HasVariant};
pub use wanted::Wanted;

/// The chance of running out early that advice allows, unless it is given another.
pub const USUAL_RISK: f64 = 1e-6;
