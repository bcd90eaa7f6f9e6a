//! What the test rig and the C library share.

#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![no_std]
#![cfg(target_arch = "avr")]

mod checksum;
mod eeprom;
mod memory;
mod register;

pub use checksum::checksum;
pub use eeprom::Eeprom;
pub use memory::{flash_byte, take, take_storage};
use mumhors_protocol::Mcu;
pub use register::Register;

/// The chip that this is built for. With no chip's feature, it is the ATmega2560.
pub const MCU: Mcu = match Mcu::ALL {
    [Mcu::Atmega2560, Mcu::Atmega328p] => {
        if cfg!(feature = "atmega328p") {
            Mcu::Atmega328p
        } else {
            Mcu::Atmega2560
        }
    }
    _ => panic!("a new chip needs a Cargo feature, and a case here"),
};
