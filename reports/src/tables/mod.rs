//! How each kind of result reads as a table.

mod avr;
mod channel;
mod choosing;
mod claims;
mod risk;
mod security;
mod solver;
mod sweep;

pub(crate) use channel::{faults, receiver};
pub(crate) use claims::count_agreements;
pub(crate) use security::cheapest;
pub(crate) use solver::advice;
