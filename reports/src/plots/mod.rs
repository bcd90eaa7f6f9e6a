//! Which figures a study has, and what each shows.

pub(crate) mod avr;
pub(crate) mod channel;
pub(crate) mod choosing;
pub(crate) mod key_loss;
pub(crate) mod occupancy;
mod pages;
pub(crate) mod remedies;
pub(crate) mod solver;
pub(crate) mod utilization;

const RT_AXIS: &str = "rt (rows held in the bitmap)";
