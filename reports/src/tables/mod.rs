//! How each kind of result reads as a table.

mod alternatives;
mod attacks;
mod avr;
mod channel;
mod choosing;
mod claims;
mod costs;
pub(crate) mod designs;
mod least;
mod risk;
pub(crate) mod security;
mod single_lives;
mod sketch;
mod solver;
mod sweep;

pub(crate) use channel::{faults, receiver};
pub(crate) use claims::count_agreements;
pub(crate) use least::least_rt;
pub(crate) use risk::{modelled_p_loss, rare_p_loss};
pub(crate) use solver::all_of;
