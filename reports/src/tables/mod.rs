//! How each kind of result reads as a table.

mod avr;
mod channel;
mod choosing;
mod claims;
mod risk;
mod solver;
mod sweep;

pub(crate) use channel::faults;
pub(crate) use claims::count_agreements;
pub(crate) use solver::advice;
