//! Follows the library's functions in a sketch, from each one's first instruction to its return.

use std::collections::BTreeSet;

/// The C header's `MUMHORS_EEPROM_BYTES`.
const LIBRARY_EEPROM_BYTES: usize = 160;

/// What the calls of one function took. Interrupts and the sketch's own `write` are included.
#[derive(Clone, Debug, Default)]
#[doc(hidden)]
pub struct CallTally {
    /// Without `mumhors_`.
    pub name: &'static str,
    /// Those that returned.
    pub calls: u64,
    /// Those that returned an error, and their codes.
    pub errors: u64,
    pub error_codes: BTreeSet<u8>,
    pub cycles: u64,
    pub most_cycles: u64,
    /// With the return address.
    pub stack_bytes: u32,
}

struct Running {
    function: usize,
    began: u64,
    /// The stack pointer at its first instruction, and the lowest since.
    entry: u16,
    lowest: u16,
}

#[derive(Default)]
pub(in crate::avr) struct CallWatch {
    /// Each function's address, if the sketch has it. The first is `mumhors_begin`.
    pub(super) functions: Vec<(Option<u32>, CallTally)>,
    /// The address in flash that was last given to that one.
    pub(super) key_address: Option<u16>,
    /// The first cell of the library's EEPROM that other code wrote to.
    pub(super) stray_write: Option<usize>,
    return_address_bytes: u8,
    stack_pointer: u16,
    running: Option<Running>,
}

impl CallWatch {
    pub(super) const NAMES: [&str; 3] = ["begin", "sign", "send"];

    pub(super) fn new(addresses: [Option<u32>; 3], return_address_bytes: u8) -> Self {
        let tallies = Self::NAMES.map(|name| CallTally { name, ..CallTally::default() });
        Self {
            functions: addresses.into_iter().zip(tallies).collect(),
            return_address_bytes,
            ..Self::default()
        }
    }

    pub(in crate::avr) fn is_on(&self) -> bool {
        !self.functions.is_empty()
    }

    /// A call that a restart cuts short is not counted.
    pub(in crate::avr) fn abandon(&mut self) {
        self.running = None;
    }

    pub(in crate::avr) fn note_step(&mut self, pc: u32, first_argument: u16, now: u64) {
        let entered = self.functions.iter().position(|&(address, _)| address == Some(pc));
        if let Some(function) = entered.filter(|_| self.running.is_none()) {
            let entry = self.stack_pointer;
            self.running = Some(Running { function, began: now, entry, lowest: entry });
            self.key_address = (function == 0).then_some(first_argument).or(self.key_address);
        }
    }

    pub(in crate::avr) fn note_eeprom_write(&mut self, cell: usize) {
        if self.is_on() && self.running.is_none() && cell < LIBRARY_EEPROM_BYTES {
            self.stray_write.get_or_insert(cell);
        }
    }

    /// `result` is the register in which a function returns its error code.
    pub(in crate::avr) fn note_stack(&mut self, pointer: u16, result: u8, now: u64) {
        self.stack_pointer = pointer;
        let Some(call) = &mut self.running else { return };
        call.lowest = call.lowest.min(pointer);
        if pointer <= call.entry {
            return;
        }
        // A reset raises the pointer too, but further than a return does.
        if pointer - call.entry == u16::from(self.return_address_bytes) {
            let (tally, cycles) = (&mut self.functions[call.function].1, now - call.began);
            tally.calls += 1;
            if result != 0 {
                tally.errors += 1;
                tally.error_codes.insert(result);
            }
            tally.cycles += cycles;
            tally.most_cycles = tally.most_cycles.max(cycles);
            tally.stack_bytes = tally.stack_bytes.max((pointer - call.lowest).into());
        }
        self.running = None;
    }
}

#[cfg(test)]
mod tests {
    use mumhors_protocol::built::ARDUINO_LIBRARY;

    use super::*;

    #[test]
    fn the_librarys_part_of_the_eeprom_is_that_of_its_header() {
        let line = format!("#define MUMHORS_EEPROM_BYTES {LIBRARY_EEPROM_BYTES}");
        let (_, header) = ARDUINO_LIBRARY.iter().find(|(path, _)| path.ends_with(".h")).unwrap();
        assert!(header.lines().any(|it| it == line));
    }
}
