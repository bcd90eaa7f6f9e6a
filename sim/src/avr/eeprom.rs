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

pub(super) const WRITE_CYCLES: u64 = Mcu::EEPROM_WRITE_CYCLES;
/// A write must start within this many cycles after EEMPE is set.
const ARMED_CYCLES: u64 = 4;

/// Times are in cycles.
pub(super) struct Eeprom {
    pub(super) cells: Vec<u8>,
    /// How many writes were started on each EEPROM cell.
    pub(super) writes: Vec<u64>,
    /// The cell of the last of them, until it is taken.
    pub(super) begun: Option<usize>,
    address: [u8; 2],
    data: u8,
    armed_until: u64,
    busy_until: u64,
}

impl Eeprom {
    pub(super) fn erased(mcu: Mcu) -> Self {
        let bytes = mcu.facts().eeprom_bytes.into();
        let (cells, writes) = (vec![0xff; bytes], vec![0; bytes]);
        Self { cells, writes, begun: None, address: [0; 2], data: 0, armed_until: 0, busy_until: 0 }
    }

    pub(super) fn is_writing(&self, now: u64) -> bool {
        now < self.busy_until
    }

    /// A write that is under way leaves `garbage` in its cell.
    pub(super) fn lose_power(&mut self, now: u64, garbage: u8) {
        if self.is_writing(now) {
            let cell = self.cell();
            self.cells[cell] = garbage;
        }
        (self.armed_until, self.busy_until) = (0, 0);
    }

    pub(super) fn read(&self, register: u16, now: u64) -> u8 {
        match register {
            EECR if self.is_writing(now) => WRITE,
            EECR if now < self.armed_until => ARM,
            EECR => 0,
            EEDR => self.data,
            _ => self.address[usize::from(register - EEARL)],
        }
    }

    pub(super) fn write(&mut self, register: u16, value: u8, now: u64) {
        let cell = self.cell();
        match register {
            _ if self.is_writing(now) => {}
            EECR if value & WRITE != 0 && now < self.armed_until => {
                (self.cells[cell], self.busy_until) = (self.data, now + WRITE_CYCLES);
                self.writes[cell] += 1;
                self.begun = Some(cell);
            }
            EECR if value & ARM != 0 => self.armed_until = now + ARMED_CYCLES,
            EECR if value & READ != 0 => self.data = self.cells[cell],
            EECR => {}
            EEDR => self.data = value,
            _ => self.address[usize::from(register - EEARL)] = value,
        }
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
