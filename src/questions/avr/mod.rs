//! The firmware, on a simulated chip or a board. Without the `avr` feature these requests say how to get it.

#[cfg(feature = "avr")]
mod run;
#[cfg(feature = "avr")]
mod sketch;
#[cfg(feature = "avr")]
mod verdict;

use std::time::Duration;

use mumhors_analysis::{AvrSummary, PowerCutSummary};
use mumhors_scheme::Digest;
#[cfg(feature = "avr")]
use run::{answer, cross_checks, power_cuts};
#[cfg(not(feature = "avr"))]
use {missing as answer, missing as cross_checks, missing as power_cuts};

use crate::face::Question;
use crate::grid::{FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{ENERGY, ONE_VARIANT, SEEDED, STORE};
use crate::inputs::{inputs, parse};
use crate::out::{APPEARANCE, OUTPUT};
use crate::request::request;

pub(super) const QUESTION: Question = Question {
    name: "avr",
    about: "Check the firmware against the host on a simulated chip or a board and count its cycles, or run your own sketch",
    groups: &[
        SHAPES,
        HELD_ROWS,
        KEY_SIZES,
        ONE_VARIANT,
        FILE_OF_POINTS,
        STORE,
        OF_CHECKS,
        OF_CUTS,
        SEEDED,
        TEST_KEY,
        OWN_IMAGE,
        BOARD,
        OF_SKETCHES,
        OUTPUT,
        APPEARANCE,
        ENERGY,
    ],
    answer,
};

request! {
    /// Checks the firmware against the host on a simulated chip or a board, and counts its cycles.
    ///
    /// It needs the `avr` feature. A mismatch is an error of the kind [`crate::ErrorKind::Check`].
    Avr -> AvrSummary = cross_checks of QUESTION
}

request! {
    /// Cuts a simulated chip's power, and checks that no one-time key is revealed twice. It is `avr --power-cuts`.
    ///
    /// It needs the `avr` feature. A reused key is an error of the kind [`crate::ErrorKind::Check`].
    PowerCuts -> PowerCutSummary = power_cuts of QUESTION
}

inputs! {
    OF_CHECKS(Under("The test rig")) for [Avr] {
        /// Count the EEPROM's time for a reset after every so many signatures; 0 is never. The test rig itself does
        /// not reset
        reset_every(whole, "N", default "0") => RESET_EVERY: u64 = parse::whole;
        /// Messages to sign at each point, unless the key pair is exhausted first. `power_cuts` signs until its last
        /// cut instead [default: 1000, or up to 10000 if it takes more to meet refills and an eviction]
        signings(whole, "N") => SIGNINGS: u64 = parse::whole;
    }
}

inputs! {
    OF_CUTS(Flags) for [PowerCuts] {
        /// Cut the simulated chip's power this many times, and check that no one-time key is revealed twice. For a
        /// sketch, the cuts are aimed at its signatures, and that check needs its public key
        power_cuts(whole, "N", default "0") => POWER_CUTS: u64 = parse::whole;
    }
}

inputs! {
    TEST_KEY(Under("The test rig")) for [Avr, PowerCuts] {
        /// A 32-byte master key, in hexadecimal [default: the public one of the known answers]
        master_key_hex(text, "HEX") => MASTER_KEY_HEX: Digest = parse::master_key;
    }
}

inputs! {
    OWN_IMAGE(Under("The test rig")) for [Avr, PowerCuts] {
        /// Another firmware image, in Intel HEX
        image(path, "FILE") => IMAGE: () = parse::nothing;
    }
}

inputs! {
    BOARD(Under("The test rig on a board")) for [Avr] {
        /// The serial port of an Arduino with that chip, or auto to find it
        port(text, "PORT") => PORT: String = parse::text;
        /// Write the firmware to the board first, with avrdude
        flash(switch, "") => FLASH: () = parse::nothing;
        /// The seconds that the board takes to start after its port is opened
        reset_delay(number, "SECONDS", default "2") => RESET_DELAY: Duration = parse::seconds;
    }
}

inputs! {
    OF_SKETCHES(Under("Your own sketch")) for [] {
        /// Check this compiled sketch in the simulator instead, and pass on what it sends on its first serial port.
        /// Give the ELF file: with Intel HEX, only the serial ports can be checked
        sketch(path, "FILE") => SKETCH: () = parse::nothing;
        /// The sketch's EEPROM, such as keygen --device writes. The file is updated as the chip writes
        eeprom(path, "HEX") => EEPROM: () = parse::nothing;
        /// The sketch's public key. Its signatures are then verified, and a one-time key that serves two fails
        /// the check
        public(path, "FILE") => PUBLIC: () = parse::nothing;
        /// How long the sketch runs, in the chip's own time
        seconds(number, "SECONDS", default "5") => SECONDS: f64 = chip_seconds;
        /// Fail with fewer signatures than this [default: 1 with `public`, or else 0]
        min_frames(whole, "N") => MIN_FRAMES: u64 = parse::whole;
        /// The rate of the chip's oscillator, such as 8MHz
        clock(text, "RATE", default "16MHz") => CLOCK: u64 = hertz;
        /// A CSV file with the columns seconds, input and value, which drives pins, analog inputs and serial ports
        input(path, "FILE") => INPUT: () = parse::nothing;
        /// The supply's voltage
        volts(number, "V", default "5") => VOLTS: f64 = volts;
        /// The board's current while the chip is awake, in milliamperes [default: the chip's own]
        awake_ma(number, "MA") => AWAKE_MA: f64 = parse::positive;
        /// The board's current while the chip sleeps, in microamperes [default: the chip's own]
        sleep_ua(number, "UA") => SLEEP_UA: f64 = parse::positive;
    }
}

fn chip_seconds(text: &str) -> Result<f64, String> {
    const A_YEAR: f64 = 366.0 * 86_400.0;
    let seconds = text
        .trim()
        .replace('_', "")
        .parse()
        .ok()
        .filter(|seconds| (0.0..=A_YEAR).contains(seconds));
    seconds.ok_or(format!("it must be from 0 to {A_YEAR}, which is a year"))
}

fn hertz(text: &str) -> Result<u64, String> {
    let text = text.trim().to_lowercase();
    let units = [("mhz", 1e6), ("khz", 1e3), ("hz", 1.0), ("m", 1e6), ("", 1.0)];
    let in_unit = |(unit, factor): (&str, f64)| {
        Some(factor * parse::positive(text.strip_suffix(unit)?).ok()?)
    };
    let hertz = units.into_iter().find_map(in_unit).filter(|hertz| (32e3..=20e6).contains(hertz));
    hertz
        .map(|hertz| hertz.round() as u64)
        .ok_or("write a rate from 32kHz to 20MHz, such as 8MHz".into())
}

fn volts(text: &str) -> Result<f64, String> {
    let volts = parse::positive(text.trim().trim_end_matches(['V', 'v'])).ok();
    volts
        .filter(|volts| (1.8..=5.5).contains(volts))
        .ok_or("the chips take from 1.8 to 5.5 volts".into())
}

#[cfg(not(feature = "avr"))]
fn missing<Rows>(_: crate::request::Asked) -> crate::Result<Rows> {
    Err(crate::Error::request(
        "this mumhors was built without the AVR simulator; use scripts/run, or install \
         build-essential and libelf-dev and build with `--features avr`",
    ))
}
