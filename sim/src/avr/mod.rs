//! The firmware against the host, byte for byte and cycle for cycle, on simavr or on a board.
//!
//! Without the `avr` feature only the records are here, so that stored results still open.

#[cfg(feature = "avr")]
mod board;
#[cfg(feature = "avr")]
mod check;
#[cfg(feature = "avr")]
mod device;
#[cfg(feature = "avr")]
mod image;
mod records;
#[cfg(feature = "avr")]
mod simavr;
#[cfg(all(test, feature = "avr"))]
mod tests;

pub use records::{Check, PHASES, Signing, Source};
#[cfg(feature = "avr")]
pub use {board::flash, device::Device, image::Image, simavr::Chip};
