//! Follows a sketch's stack pointer. RAM alone cannot show an overflow: a function may reserve a
//! frame that reaches into the variables, and leave parts of it unwritten.

/// The two halves of the stack pointer.
pub(in crate::avr) const SPL: u16 = 0x5d;
pub(in crate::avr) const SPH: u16 = 0x5e;

/// What the stack pointer did since the chip started.
#[derive(Default)]
pub(in crate::avr) struct StackWatch {
    /// The half that was written last, while the other is yet to come.
    pending: Option<u16>,
    /// Where the start-up code put it.
    pub(super) top: Option<u16>,
    lowest: Option<u16>,
    /// The start-up code has then set all variables, and touched nothing else.
    ram_at_first_push: Option<Vec<u8>>,
}

impl StackWatch {
    /// `data` is the chip's memory from address 0, with the write to `register` made. Returns the pointer,
    /// once both its halves are written.
    pub(in crate::avr) fn note_write(&mut self, register: u16, data: &[u8]) -> Option<u16> {
        if self.pending.replace(register).is_none_or(|first| first == register) {
            return None;
        }
        self.pending = None;
        let pointer = u16::from_le_bytes([data[usize::from(SPL)], data[usize::from(SPH)]]);
        self.lowest = Some(self.lowest.map_or(pointer, |lowest| lowest.min(pointer)));
        // A program sets the high half first, and simavr's own push the low one.
        if register == SPL {
            self.top.get_or_insert(pointer);
        } else if self.ram_at_first_push.is_none() {
            self.ram_at_first_push = Some(data.into());
        }
        Some(pointer)
    }

    /// The bytes between the variables and the deepest stack, which are negative after an overflow.
    /// `at_start` is the random RAM that the chip woke up with, and it begins at `ram_start`.
    pub(super) fn headroom(&self, ram_start: usize, at_start: &[u8]) -> Option<i64> {
        /// What the first call pushes, with a margin.
        const RETURN_ADDRESS: usize = 4;
        let set_up = &self.ram_at_first_push.as_ref()?[ram_start..];
        let below_stack = &at_start[..at_start.len() - RETURN_ADDRESS];
        let last_set = below_stack.iter().zip(set_up).rposition(|(before, after)| before != after);
        let variables_end = ram_start + last_set.map_or(0, |at| at + 1);
        // The pointer names the next free byte.
        Some(i64::from(self.lowest?) + 1 - variables_end as i64)
    }
}
