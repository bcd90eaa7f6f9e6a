//! The EEPROM, which is at the same addresses on both chips. It is safe with interrupts on.
#![allow(unsafe_code)]

use core::arch::asm;

use mumhors_protocol::STORE_RECORDS;
use mumhors_scheme::ROW_RECORD_BYTES;

use crate::Register;

const EECR: Register = Register::at(0x3f);
const EEDR: Register = Register::at(0x40);
const EEARL: Register = Register::at(0x41);
const EEARH: Register = Register::at(0x42);

const READ: u8 = 1;
const BUSY: u8 = 1 << 1;

/// The start of the chip's EEPROM, where a `RowStore` keeps its records.
pub struct Eeprom;

fn is_busy() -> bool {
    EECR.read() & BUSY != 0
}

/// Runs `work` with interrupts off. An interrupt between the two bits that start a write would void
/// the write, and one that uses the EEPROM itself would move the address.
#[inline(always)]
fn without_interrupts<T>(work: impl FnOnce() -> T) -> T {
    let flags: u8;
    // SAFETY: it reads SREG, and clears its interrupt bit.
    unsafe { asm!("in {}, 0x3f", "cli", out(reg) flags, options(nostack)) };
    let result = work();
    // SAFETY: it puts SREG back, and tells the compiler that the flags have changed.
    unsafe { asm!("out 0x3f, {}", in(reg) flags, options(nostack)) };
    result
}

/// Waits until the EEPROM is idle, and runs `access` at `address`. Interrupts stay on during the
/// wait, which can be long. A write goes on through a reset, so one may be under way even at first.
#[inline(always)]
fn at<T>(address: u16, access: impl Fn() -> T) -> T {
    let [low, high] = address.to_le_bytes();
    let attempt = || {
        (!is_busy()).then(|| {
            EEARH.write(high);
            EEARL.write(low);
            access()
        })
    };
    loop {
        if let Some(result) = without_interrupts(attempt) {
            return result;
        }
    }
}

impl mumhors_scheme::Eeprom for Eeprom {
    fn size(&self) -> u16 {
        STORE_RECORDS * ROW_RECORD_BYTES
    }

    #[inline(never)]
    fn read(&mut self, address: u16) -> u8 {
        at(address, || {
            EECR.write(READ);
            EEDR.read()
        })
    }

    fn write(&mut self, address: u16, byte: u8) {
        at(address, || {
            EECR.write(0); // erase and write in one step
            EEDR.write(byte);
            // SAFETY: it sets two bits of EECR. EEPE must follow EEMPE within four cycles.
            unsafe { asm!("sbi 0x1f, 2", "sbi 0x1f, 1", options(nostack, preserves_flags)) };
        });
        while is_busy() {}
    }
}
