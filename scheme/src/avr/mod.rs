//! The signer's inner loops in AVR assembly, at half to a third of the compiler's cycles. Each has
//! a twin in Rust for other targets, and `mumhors avr` holds the two to each other.
//!
//! Constants sit in RAM unless they are put in a `.progmem` section, and `lpm` reads only the first 64 KiB
//! of flash. The linker puts `.progmem.gcc*` straight after the vectors, before any table of the application.
#![allow(unsafe_code)]

mod cut;
mod lookup;

pub(crate) use cut::cut_distinct;
pub(crate) use lookup::{MOST_T, locate};

/// Reads the byte of flash at `address`, which must lie in `.progmem.gcc_mumhors`.
#[cfg(any(not(feature = "avr-unrolled"), feature = "avr-small"))]
#[inline(always)]
pub(crate) fn read_flash(address: *const u8) -> u8 {
    let byte;
    // SAFETY: lpm only reads, and every 16-bit address is in flash.
    unsafe {
        core::arch::asm!("lpm {}, Z", out(reg) byte, in("Z") address, options(pure, nomem, nostack, preserves_flags))
    };
    byte
}
