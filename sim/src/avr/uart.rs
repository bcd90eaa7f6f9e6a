//! The chip's first UART, after chapter 22 of its data sheet. simavr's own has a FIFO of 64 bytes, and
//! so would hide an overrun.

use std::collections::VecDeque;

pub(super) const REGISTERS: [u16; 5] = [UCSR0A, UCSR0B, UBRR0L, UBRR0H, UDR0];
const UCSR0A: u16 = 0xc0;
const UCSR0B: u16 = 0xc1;
const UBRR0L: u16 = 0xc4;
const UBRR0H: u16 = 0xc5;
const UDR0: u16 = 0xc6;

const DOUBLE_SPEED: u8 = 1 << 1;
const HAS_ROOM: u8 = 1 << 5;
const HAS_FINISHED: u8 = 1 << 6;
const HAS_BYTE: u8 = 1 << 7;
const TRANSMITS: u8 = 1 << 3;
const RECEIVES: u8 = 1 << 4;

const FIFO_BYTES: usize = 2;
/// The bits that a byte takes on the line, with the start and stop bits.
const BITS_PER_BYTE: u64 = 10;

/// How faithfully the serial line's timing is simulated. It affects no cycle count: timed code does not use the UART.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Pace {
    #[default]
    Instant,
    /// Bytes take their time, but the sender waits while the FIFO is full.
    Patient,
    /// A byte that finds the FIFO full is lost.
    Real,
}

/// The test rig's serial port. Times are in cycles.
#[derive(Default)]
pub(super) struct Uart {
    pub(super) pace: Pace,
    /// All that the chip has handed to its transmitter.
    pub(super) sent: Vec<u8>,
    sent_until: u64,
    has_sent: bool,
    coming: VecDeque<u8>,
    next_arrival: u64,
    fifo: VecDeque<u8>,
    speed: u8,
    control: u8,
    divisor: [u8; 2],
}

impl Uart {
    pub(super) fn reset(&mut self) {
        *self = Self { pace: self.pace, ..Self::default() };
    }

    /// Puts bytes on the line to the chip.
    pub(super) fn feed(&mut self, bytes: &[u8], now: u64) {
        self.catch_up(now);
        if self.coming.is_empty() {
            self.next_arrival = now + self.byte_cycles();
        }
        self.coming.extend(bytes);
    }

    pub(super) fn read(&mut self, register: u16, now: u64) -> u8 {
        self.catch_up(now);
        let flag = |is_set, bit| if is_set { bit } else { 0 };
        match register {
            // One byte can wait while another is shifted out.
            UCSR0A => {
                self.speed
                    | flag(now + self.byte_cycles() >= self.sent_until, HAS_ROOM)
                    | flag(self.has_sent && now >= self.sent_until, HAS_FINISHED)
                    | flag(!self.fifo.is_empty(), HAS_BYTE)
            }
            UCSR0B => self.control,
            UDR0 => self.fifo.pop_front().unwrap_or(0),
            _ => self.divisor[usize::from(register - UBRR0L)],
        }
    }

    pub(super) fn write(&mut self, register: u16, value: u8, now: u64) {
        self.catch_up(now);
        match register {
            UCSR0A => {
                self.speed = value & DOUBLE_SPEED;
                self.has_sent &= value & HAS_FINISHED == 0 || now < self.sent_until;
            }
            UCSR0B => self.control = value,
            UDR0 if self.control & TRANSMITS != 0 && self.read(UCSR0A, now) & HAS_ROOM != 0 => {
                self.sent.push(value);
                self.sent_until = self.sent_until.max(now) + self.byte_cycles();
                self.has_sent = true;
            }
            UDR0 => {}
            _ => self.divisor[usize::from(register - UBRR0L)] = value,
        }
    }

    fn byte_cycles(&self) -> u64 {
        if self.pace == Pace::Instant { 0 } else { byte_cycles(self.speed, self.divisor) }
    }

    fn catch_up(&mut self, now: u64) {
        while self.next_arrival <= now && !self.coming.is_empty() {
            let has_room = self.control & RECEIVES != 0 && self.fifo.len() < FIFO_BYTES;
            if !has_room && self.pace != Pace::Real {
                return;
            }
            self.fifo.extend(self.coming.pop_front().filter(|_| has_room));
            self.next_arrival += self.byte_cycles();
        }
    }
}

fn byte_cycles(speed: u8, divisor: [u8; 2]) -> u64 {
    let samples = if speed & DOUBLE_SPEED != 0 { 8 } else { 16 };
    BITS_PER_BYTE * samples * (u64::from(u16::from_le_bytes(divisor)) + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_500_000_baud_a_byte_takes_320_cycles_and_a_third_unread_one_is_lost() {
        let mut uart = Uart { pace: Pace::Real, ..Uart::default() };
        for (register, value) in [(UCSR0A, DOUBLE_SPEED), (UBRR0L, 3), (UCSR0B, 0x18)] {
            uart.write(register, value, 0);
        }
        uart.feed(&[1, 2, 3, 4], 0);
        assert_eq!([319, 320].map(|now| uart.read(UCSR0A, now) & HAS_BYTE), [0, HAS_BYTE]);
        assert_eq!([960, 960, 1280].map(|now| uart.read(UDR0, now)), [1, 2, 4]);

        (5..8).for_each(|byte| uart.write(UDR0, byte, 2000));
        assert_eq!(uart.sent, [5, 6]);
        assert_eq!([2319, 2320].map(|now| uart.read(UCSR0A, now) & HAS_ROOM), [0, HAS_ROOM]);
    }
}
