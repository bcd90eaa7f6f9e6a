//! The chip's EEPROM, after chapter 9 of its data sheet. simavr's own writes in no time, so no cut
//! could fall in a write.

use super::Mcu;

pub(super) const REGISTERS: [u16; 4] = [EECR, EEDR, EEARL, EEARH];
const EECR: u16 = 0x3f;
const EEDR: u16 = 0x40;
const EEARL: u16 = 0x41;
const EEARH: u16 = 0x42;

const READ: u8 = 1;
const WRITE: u8 = 1 << 1;
const ARM: u8 = 1 << 2;
const INTERRUPTS: u8 = 1 << 3;
const ONLY_ERASES: u8 = 1 << 4;
const ONLY_WRITES: u8 = 1 << 5;
const MODE: u8 = ONLY_ERASES | ONLY_WRITES;

pub(super) const WRITE_CYCLES: u64 = Mcu::EEPROM_WRITE_CYCLES;
/// A write must start within this many cycles after EEMPE is set.
const ARMED_CYCLES: u64 = 4;

/// What a write to a register set off.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Access {
    Read,
    Write { cell: usize },
}

/// The chip's EEPROM and its registers. Times are in ticks of the chip's oscillator.
pub(super) struct Eeprom {
    pub(super) cells: Vec<u8>,
    /// How many writes were started on each EEPROM cell.
    pub(super) writes: Vec<u64>,
    /// The ticks that it takes to erase and write a cell.
    pub(super) write_ticks: u64,
    pub(super) ticks_per_cycle: u64,
    /// The bits of EECR that keep their value.
    control: u8,
    address: [u8; 2],
    data: u8,
    armed_until: u64,
    busy_until: u64,
}

impl Eeprom {
    pub(super) fn erased(mcu: Mcu) -> Self {
        let bytes = mcu.facts().eeprom_bytes.into();
        let (cells, writes) = (vec![0xff; bytes], vec![0; bytes]);
        Self {
            cells,
            writes,
            write_ticks: WRITE_CYCLES,
            ticks_per_cycle: 1,
            control: 0,
            address: [0; 2],
            data: 0,
            armed_until: 0,
            busy_until: 0,
        }
    }

    pub(super) fn is_writing(&self, now: u64) -> bool {
        now < self.busy_until
    }

    /// The time in ticks at which the write that is under way ends, or `None` if there is none.
    pub(super) fn ready_at(&self, now: u64) -> Option<u64> {
        self.is_writing(now).then_some(self.busy_until)
    }

    pub(super) fn interrupts(&self, now: u64) -> bool {
        self.control & INTERRUPTS != 0 && !self.is_writing(now)
    }

    /// Resets the registers. A write that is under way goes on through a reset.
    pub(super) fn reset(&mut self) {
        (self.control, self.armed_until, self.ticks_per_cycle) = (0, 0, 1);
    }

    /// Cuts the power. A write that is under way leaves `garbage` in its cell.
    pub(super) fn lose_power(&mut self, now: u64, garbage: u8) {
        if self.is_writing(now) {
            let cell = self.cell();
            self.cells[cell] = garbage;
        }
        self.busy_until = 0;
        self.reset();
    }

    pub(super) fn read(&self, register: u16, now: u64) -> u8 {
        match register {
            EECR if self.is_writing(now) => self.control | WRITE,
            EECR if now < self.armed_until => self.control | ARM,
            EECR => self.control,
            EEDR => self.data,
            _ => self.address[usize::from(register - EEARL)],
        }
    }

    pub(super) fn write(&mut self, register: u16, value: u8, now: u64) -> Option<Access> {
        let (cell, is_writing) = (self.cell(), self.is_writing(now));
        if register == EECR {
            let mode = if is_writing { self.control } else { value } & MODE;
            self.control = mode | value & INTERRUPTS;
        }
        match register {
            _ if is_writing => {}
            EECR if value & WRITE != 0 && now < self.armed_until => {
                // Erasing alone, or writing alone, takes 1.8 ms of the 3.4.
                let (content, ticks) = match self.control & MODE {
                    ONLY_ERASES => (0xff, self.write_ticks * 18 / 34),
                    ONLY_WRITES => (self.cells[cell] & self.data, self.write_ticks * 18 / 34),
                    _ => (self.data, self.write_ticks),
                };
                (self.cells[cell], self.busy_until) = (content, now + ticks);
                self.writes[cell] += 1;
                return Some(Access::Write { cell });
            }
            EECR if value & ARM != 0 => {
                self.armed_until = now + ARMED_CYCLES * self.ticks_per_cycle
            }
            EECR if value & READ != 0 => {
                self.data = self.cells[cell];
                return Some(Access::Read);
            }
            EECR => {}
            EEDR => self.data = value,
            _ => self.address[usize::from(register - EEARL)] = value,
        }
        None
    }

    fn cell(&self) -> usize {
        usize::from(u16::from_le_bytes(self.address)) % self.cells.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_needs_arming_and_a_cut_within_it_spoils_its_cell() {
        let after = |delay, cut| {
            let mut eeprom = Eeprom::erased(Mcu::default());
            for (register, value) in [(EEARL, 5), (EEDR, 7), (EECR, ARM)] {
                eeprom.write(register, value, 0);
            }
            eeprom.write(EECR, ARM | WRITE, delay);
            eeprom.lose_power(cut, 99);
            (eeprom.cells[5], eeprom.writes[5])
        };
        assert_eq!([after(2, 54_401), after(2, 54_402), after(4, 9)], [(99, 1), (7, 1), (0xff, 0)]);
    }
}
