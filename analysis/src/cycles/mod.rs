//! The firmware's mean cycles on each chip, for any parameters.
//!
//! ```text
//! a phase's cycles = Σ over its steps: how often the step runs · its price
//! ```
//!
//! How often is derived, in [`steps`]. `scripts/dev/fit-cycles` fits the prices to simavr's counts, and a
//! test holds the total to `mumhors avr` at other settings.

mod prices;
pub mod steps;

use mumhors_scheme::{Params, Variant};
use mumhors_sim::avr::Mcu;

pub(crate) struct Cycles {
    pub(crate) sign: f64,
    pub(crate) update: f64,
}

impl Cycles {
    pub(crate) fn of_one_hash(mcu: Mcu) -> f64 {
        prices::price!(mcu, MESSAGE_HASH)
    }

    /// The cycles of a hash of at most one block, in a run of many, as when the firmware derives its one-time keys.
    pub(crate) fn of_a_short_hash(mcu: Mcu) -> f64 {
        prices::price!(mcu, KEY_DERIVED)
    }

    pub(crate) fn model(mcu: Mcu, params: Params, variant: Variant) -> Self {
        let [indices, lookup, derive, clear, refill] = steps::by_phase(mcu, params, variant)
            .map(|steps| steps.iter().map(|step| step.price * step.times).sum::<f64>());
        Self { sign: indices + lookup + derive, update: clear + refill }
    }
}
