//! How each kind of result reads as a table.

mod avr;
mod channel;
mod choosing;
mod claims;
mod risk;
mod sweep;

pub(crate) use channel::faults;
