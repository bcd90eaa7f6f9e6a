//! The cycles of each step, on each chip.

pub(super) mod atmega2560;
pub(super) mod atmega328p;

/// The price of the step with this name.
macro_rules! price {
    ($mcu:expr, $name:ident) => {
        match $mcu {
            mumhors_sim::avr::Mcu::Atmega2560 => $crate::cycles::prices::atmega2560::$name,
            mumhors_sim::avr::Mcu::Atmega328p => $crate::cycles::prices::atmega328p::$name,
            _ => panic!("a new chip needs its own prices in analysis/src/cycles/prices"),
        }
    };
}

pub(super) use price;

// `Mcu` is non-exhaustive, so a match cannot reject a new chip. Pricing every chip at compile time does.
const _: () = {
    let mut chips = mumhors_sim::avr::Mcu::ALL;
    while let [chip, rest @ ..] = chips {
        assert!(price!(*chip, MESSAGE_HASH) > 0.0);
        chips = rest;
    }
};
