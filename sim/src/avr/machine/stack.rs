//! Follows a sketch's stack pointer. RAM alone cannot show an overflow: a function may reserve a
//! frame that reaches into the variables, and leave parts of it unwritten.

use crate::avr::Overrun;

/// The bytes at the top of RAM that the first call may have pushed, with a margin.
const RETURN_ADDRESS: usize = 4;

/// The addresses in RAM that an ELF file names.
#[derive(Clone, Copy, Default)]
pub(in crate::avr) struct RamMap {
    pub(in crate::avr) noinit_start: Option<u16>,
    /// The end of all variables, where the heap begins.
    pub(in crate::avr) heap_start: Option<u16>,
    /// Where malloc keeps the heap's end.
    pub(in crate::avr) heap_end_variable: Option<u16>,
}

/// What the stack pointer did since the power came on.
#[derive(Default)]
pub(in crate::avr) struct StackWatch {
    map: RamMap,
    /// The random content that the chip's memory had at power-on, from address 0.
    at_power_on: Vec<u8>,
    ram_start: usize,
    /// The stack pointer's value after the start-up code has run.
    pub(in crate::avr) top: Option<u16>,
    variables_end: Option<u16>,
    heap_end: u16,
    /// How many interrupt handlers have begun and not returned. Within one, malloc may be halfway
    /// through moving the heap's end.
    pub(in crate::avr) interrupt_depth: u32,
    /// The fewest bytes that there have been between the stack and what is below it. It is negative after an overflow.
    least_room: Option<i32>,
    /// What the stack first ran into. It stays here until the bus reports it.
    pub(super) first_overflow: Option<Overrun>,
    lowest_of_late: Option<u16>,
}

impl StackWatch {
    pub(super) fn at_power_on(map: RamMap, data: &[u8], ram_start: u16) -> Self {
        Self { map, at_power_on: data.into(), ram_start: ram_start.into(), ..Self::default() }
    }

    /// Forgets the heap and the running handlers, since the start-up code is about to clear the variables.
    pub(super) fn restart(&mut self) {
        (self.heap_end, self.interrupt_depth) = (0, 0);
    }

    pub(super) fn note(&mut self, pointer: u16, is_set: bool, data: &[u8]) {
        self.lowest_of_late =
            Some(self.lowest_of_late.map_or(pointer, |lowest| lowest.min(pointer)));
        let variables_end = match self.variables_end {
            Some(end) => end,
            None if is_set => {
                self.top.get_or_insert(pointer);
                return;
            }
            None => {
                let end = self.end_of_variables(data);
                *self.variables_end.insert(end)
            }
        };
        if let Some(at) = self
            .map
            .heap_end_variable
            .map(usize::from)
            .filter(|_| self.interrupt_depth == 0 && !is_set)
        {
            self.heap_end = data
                .get(at..)
                .and_then(<[u8]>::first_chunk)
                .map_or(0, |&end| u16::from_le_bytes(end));
        }
        // The pointer names the next free byte.
        let room = i32::from(pointer) + 1 - i32::from(variables_end.max(self.heap_end));
        if self.least_room.is_none_or(|least| room < least) {
            if room < 0 && self.least_room.is_none_or(|least| least >= 0) {
                self.first_overflow = Some(self.what_is_below(variables_end));
            }
            self.least_room = Some(room);
        }
    }

    /// The address at which the variables end. Without a symbol for it, this goes by what has changed at the first
    /// push: the start-up code has then set the variables, and touched nothing else.
    fn end_of_variables(&self, data: &[u8]) -> u16 {
        let below_stack =
            &self.at_power_on[self.ram_start..self.at_power_on.len() - RETURN_ADDRESS];
        let last_set = below_stack
            .iter()
            .zip(&data[self.ram_start..])
            .rposition(|(before, after)| before != after);
        let by_content = self.ram_start + last_set.map_or(0, |at| at + 1);
        self.map.heap_start.unwrap_or(by_content as u16)
    }

    fn what_is_below(&self, variables_end: u16) -> Overrun {
        if self.heap_end > variables_end {
            Overrun::Heap
        } else if self.map.noinit_start.is_some_and(|start| start < variables_end) {
            Overrun::NoInit
        } else {
            Overrun::Variables
        }
    }

    /// The lowest value of the stack pointer since this was last called.
    pub(in crate::avr) fn take_lowest(&mut self) -> Option<u16> {
        self.lowest_of_late.take()
    }

    /// The bytes that neither a write nor the stack has reached. They are negative after an overflow.
    pub(super) fn free_bytes(&self, data: &[u8]) -> i32 {
        // RAM is random at power-on, so what is still as it was has not been used.
        let ram = self.at_power_on.iter().zip(data).skip(self.ram_start);
        let is_same: Vec<bool> = ram.map(|(before, after)| before == after).collect();
        let unwritten =
            is_same.split(|&is_same| !is_same).map(<[bool]>::len).max().unwrap_or(0) as i32;
        self.least_room.map_or(unwritten, |room| room.min(unwritten))
    }
}
