//! The chip's I/O registers.
#![allow(unsafe_code)]

/// An I/O register, known by its address in the data sheet's register summary.
#[derive(Clone, Copy)]
pub struct Register(usize);

impl Register {
    /// The I/O register at `address`. It panics for the processor's own registers, the stack pointer and the flags.
    pub const fn at(address: u8) -> Self {
        assert!(address >= 0x20 && !matches!(address, 0x5b..=0x5f));
        Self(address as usize)
    }

    /// Reads the register.
    #[inline(always)]
    pub fn read(self) -> u8 {
        // SAFETY: `at` checked that it is an I/O register.
        unsafe { (self.0 as *const u8).read_volatile() }
    }

    /// Writes `value` to the register.
    #[inline(always)]
    pub fn write(self, value: u8) {
        // SAFETY: as above, and none of those that `at` allows changes memory.
        unsafe { (self.0 as *mut u8).write_volatile(value) }
    }
}
