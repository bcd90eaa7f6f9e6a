//! The UART and the timers. Addresses are from the data sheets' register summaries.
#![allow(unsafe_code)]

use core::arch::asm;

use mumhors_firmware::{MCU, Register};
use mumhors_protocol::{BAUD, CLOCK_HZ, Stamp};

const UCSR0A: Register = Register::at(0xc0);
const UCSR0B: Register = Register::at(0xc1);
const UBRR0L: Register = Register::at(0xc4);
const UBRR0H: Register = Register::at(0xc5);
const UDR0: Register = Register::at(0xc6);
const TCCR0B: Register = Register::at(0x45);
const TCCR1B: Register = Register::at(0x81);
const TCCR2B: Register = Register::at(0xb1);
const TCCR3B: Register = Register::at(0x91);
/// The bytes of a [`Stamp`]: TCNT1 and TCNT3, or else TCNT0, TCNT2 and TCNT1.
const COUNTERS: [u8; 4] = if MCU.facts().has_two_wide_timers {
    [0x84, 0x85, 0x94, 0x95]
} else {
    [0x46, 0xb2, 0x84, 0x85]
};

const DOUBLE_SPEED: u8 = 1 << 1;
const RECEIVE_AND_TRANSMIT: u8 = 0b11 << 3;
const HAS_ROOM: u8 = 1 << 5;
const HAS_BYTE: u8 = 1 << 7;
const EVERY_CYCLE: u8 = 1;
/// Only timer 2 has this prescaler.
const EVERY_32_CYCLES: u8 = 3;
const EVERY_1024_CYCLES: u8 = 5;

/// Interrupts stay off: entering one costs differently on the chip and in each simulator.
pub(crate) fn start() {
    // Double speed comes first, since simulators read it when the rest is written.
    UCSR0A.write(DOUBLE_SPEED);
    UBRR0H.write(0);
    UBRR0L.write((CLOCK_HZ / 8 / BAUD - 1) as u8);
    UCSR0B.write(RECEIVE_AND_TRANSMIT);
    if MCU.facts().has_two_wide_timers {
        TCCR1B.write(EVERY_CYCLE);
        TCCR3B.write(EVERY_1024_CYCLES);
    } else {
        TCCR0B.write(EVERY_CYCLE);
        TCCR2B.write(EVERY_32_CYCLES);
        TCCR1B.write(EVERY_1024_CYCLES);
    }
}

pub(crate) fn receive() -> u8 {
    while UCSR0A.read() & HAS_BYTE == 0 {}
    UDR0.read()
}

#[inline(always)]
pub(crate) fn send(byte: u8) {
    while UCSR0A.read() & HAS_ROOM == 0 {}
    UDR0.write(byte);
}

/// Reads the timers. It first writes to GPIOR0, where a simulator can note its own cycle count.
#[inline(always)]
pub(crate) fn stamp(into: &mut Stamp) {
    // SAFETY: it writes the four bytes of `into`, a scratch register and an unused I/O register.
    unsafe {
        asm!(
            "out 0x1e, r1",
            // Reading a low byte latches the high one.
            ".irp address, {}, {}, {}, {}",
            "lds {byte}, \\address",
            "st Z+, {byte}",
            ".endr",
            const COUNTERS[0], const COUNTERS[1], const COUNTERS[2], const COUNTERS[3],
            byte = out(reg) _,
            inout("Z") core::ptr::from_mut(into) => _,
            options(nostack, preserves_flags),
        );
    }
}
