//! One file for each question: its inputs, its request, and how it is answered.

pub(crate) mod avr;
mod channel;
mod comparison;
mod costs;
mod merge;
mod plot;
mod predict;
mod recommend;
mod report;
mod reproduce;
pub(crate) mod security;
mod solve;
pub(crate) mod sweep;
mod tail;

pub use avr::{Avr, PowerCuts};
pub use channel::Channel;
pub use costs::Costs;
pub use merge::Merge;
pub use predict::Predict;
pub use recommend::Recommend;
pub use report::{Report, Stored, load};
pub use reproduce::Reproduce;
pub use security::{Attack, Security};
pub use solve::Solve;
pub use sweep::Sweep;
pub use tail::Tail;

/// Every question, in the order of the command line's help.
pub const QUESTIONS: &[crate::face::Question] = &[
    sweep::QUESTION,
    solve::QUESTION,
    predict::QUESTION,
    tail::QUESTION,
    security::QUESTION,
    costs::QUESTION,
    recommend::QUESTION,
    reproduce::QUESTION,
    avr::QUESTION,
    channel::QUESTION,
    merge::QUESTION,
    report::QUESTION,
];
