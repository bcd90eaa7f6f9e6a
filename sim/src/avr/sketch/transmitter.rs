//! What a sketch's serial port puts on the line. A byte is whole only once its last bit has left.

/// A mask that turns a byte into another one, as a receiver would misread it.
const GARBLE: u8 = 0x55;

/// Times are by the clock that the port runs on.
#[derive(Default)]
pub(in crate::avr) struct Transmitter {
    bytes: Vec<u8>,
    /// When the last of them will have left.
    busy_until: u64,
}

impl Transmitter {
    pub(in crate::avr) fn take(&mut self, byte: u8, now: u64, byte_cycles: u64) {
        self.bytes.push(byte);
        self.busy_until = self.busy_until.max(now) + byte_cycles;
    }

    /// Returns whether that spoils a byte.
    pub(in crate::avr) fn stop_clock(&mut self, now: u64) -> bool {
        let is_busy = now < std::mem::take(&mut self.busy_until);
        self.bytes.last_mut().filter(|_| is_busy).map(|byte| *byte ^= GARBLE).is_some()
    }

    /// The last byte counts as sent, since an eavesdropper may have had most of it.
    pub(in crate::avr) fn lose_power(&mut self) {
        self.busy_until = 0;
    }

    /// Takes the bytes that have left.
    pub(in crate::avr) fn finished(&mut self, now: u64) -> Vec<u8> {
        let whole = self.bytes.len().saturating_sub((now < self.busy_until).into());
        self.bytes.drain(..whole).collect()
    }
}
