//! What `scripts/build-firmware` has built, so that a user needs no Rust compiler for AVR.

use crate::Mcu;

/// The test rig for this chip and variant, in Intel HEX.
pub const fn image_hex(mcu: Mcu, is_sealed: bool) -> &'static str {
    match (mcu, is_sealed) {
        (Mcu::Atmega2560, false) => include_str!("../atmega2560.hex"),
        (Mcu::Atmega2560, true) => include_str!("../atmega2560-sealed.hex"),
        (Mcu::Atmega328p, false) => include_str!("../atmega328p.hex"),
        (Mcu::Atmega328p, true) => include_str!("../atmega328p-sealed.hex"),
    }
}

/// What built the images: a line for the compilers, then for each chip the flags of its two images.
pub const BUILT_WITH: &str = include_str!("../built-with.txt");

macro_rules! files {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../arduino/", $name)))),*] };
}

/// The Arduino library: each file's path within it, and its text.
pub const ARDUINO_LIBRARY: &[(&str, &str)] = files![
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "README.md",
    "library.properties",
    "examples/SignedReading/SignedReading.ino",
    "src/mumhors.h",
    "src/mumhors_atmega2560.S",
    "src/mumhors_atmega328p.S"
];
