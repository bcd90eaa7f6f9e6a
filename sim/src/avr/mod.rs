//! The firmware against the host, byte for byte and cycle for cycle, on simavr or on a board.
//!
//! Without the `avr` feature only the records are here, so that stored results still open.

#[cfg(feature = "avr")]
mod board;
#[cfg(feature = "avr")]
mod check;
mod coverage;
#[cfg(feature = "avr")]
mod device;
#[cfg(feature = "avr")]
mod eeprom;
#[cfg(feature = "avr")]
mod hex_file;
#[cfg(feature = "avr")]
mod host;
#[cfg(feature = "avr")]
mod image;
#[cfg(feature = "avr")]
mod machine;
#[cfg(feature = "avr")]
mod ports;
#[cfg(feature = "avr")]
mod power_cuts;
mod records;
#[cfg(feature = "avr")]
mod simavr;
#[cfg(feature = "avr")]
mod sketch;
mod tally;
#[cfg(all(test, feature = "avr"))]
mod tests;
#[cfg(feature = "avr")]
mod uart;
#[cfg(feature = "avr")]
mod wire;

#[doc(hidden)] // for the crates that build on this one
pub use coverage::first_refill;
pub use mumhors_protocol::Mcu;
pub use records::{Check, CutTally, PHASES, Provenance, Signing, Source};
#[doc(hidden)] // for the crates that build on this one
pub use tally::{
    CallTally, CutPlaces, DeviceSetting, Fault, Garbling, Overrun, Restart, SketchTally, Tear,
    TimeSpent, TimedFault, Verified,
};
#[cfg(feature = "avr")]
pub use {
    board::flash,
    device::Device,
    image::Image,
    ports::{find_board, find_port},
    power_cuts::{cut_power, cut_power_storing},
    simavr::Chip,
    sketch::SketchRun,
};
#[cfg(feature = "avr")]
#[doc(hidden)] // for the crate `mumhors`
pub use {coverage::usual_signings, ports::try_find_board, power_cuts::try_cut_power_storing};

/// Refuses parameters at which finding distinct indices takes so many hashes that a signing could
/// outlast the test rig's timers.
#[doc(hidden)]
pub fn check_tries(params: mumhors_scheme::Params) -> crate::Result<()> {
    const MOST_MEAN_TRIES: f64 = 200.0;
    let tries = crate::engine::mean_tries(params);
    if tries > MOST_MEAN_TRIES {
        return Err(crate::Error::Request(format!(
            "distinct indices take {tries:.0} hashes on average, which can outlast the chip's timers; lower k"
        )));
    }
    Ok(())
}

/// The stores that the firmware makes for each write to one EEPROM cell.
#[doc(hidden)]
pub const ROWS_PER_WRITE: u64 =
    (mumhors_protocol::STORE_RECORDS / mumhors_scheme::ROW_COPIES) as u64;
