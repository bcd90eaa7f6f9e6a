//! The firmware's mean cycles on an ATmega2560, for any parameters.
//!
//! ```text
//! a phase's cycles = Σ over its steps: how often the step runs · its price
//! ```
//!
//! How often is derived, in [`steps`]. `scripts/fit-cycles` fits the prices to simavr's counts, and a
//! test holds the total to `mumhors avr` at other settings.

mod prices;
pub mod steps;

use mumhors_scheme::{Params, Variant};

pub(crate) struct Cycles {
    pub(crate) sign: f64,
    pub(crate) update: f64,
}

impl Cycles {
    pub(crate) fn model(params: Params) -> Self {
        let [indices, lookup, derive, clear, refill] = steps::by_phase(params)
            .map(|steps| steps.iter().map(|step| step.price * step.times).sum::<f64>());
        Self { sign: indices + lookup + derive, update: clear + refill }
    }

    /// An estimate from counts, since the firmware signs only as published. With a 32-byte
    /// message, signing takes two more blocks of BLAKE2s, and so does the next chain. The history is
    /// copied once in each.
    pub(crate) fn plus_seal(self, params: Params, variant: Variant) -> Self {
        const BLOCK: f64 = prices::COUNTER_HASH;
        /// A load, a store, a count and a branch.
        const BYTE: f64 = 8.0;
        if variant == Variant::Published {
            return self;
        }
        let more = 2.0 * BLOCK + BYTE * variant.state_bytes(params) as f64;
        Self { sign: self.sign + more, update: self.update + more }
    }
}
