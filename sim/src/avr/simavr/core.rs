//! simavr as a bare processor. Its peripherals, interrupts and sleep never run: an [`Io`] stands in for them.

use std::ffi::c_void;

use simavr_sys as sys;

use super::{FIRST_IO, free_avr, new_avr};
use crate::Result;
use crate::avr::Mcu;

const SPL: u16 = 0x5d;
const SPH: u16 = 0x5e;
/// The index in SREG of the flag that allows interrupts.
const I: usize = 7;

unsafe extern "C" {
    /// Runs instructions until `run_cycle_count` is used up, and at least one. Returns the next address.
    fn avr_run_one(avr: *mut sys::avr_t) -> u32;
}

/// All that is around the processor. `cycle` is the count at the start of the instruction.
pub(in crate::avr) trait Io {
    fn read(&mut self, address: u16, cycle: u64) -> u8;
    /// Writes a register, and returns the cycles for which that halts the processor.
    fn write(&mut self, address: u16, value: u8, cycle: u64) -> u64;
    /// Reports a new stack pointer, which the program has set (`is_set`) or a push, pop, call or
    /// return has moved. `data` is the chip's memory from address 0.
    fn stack_moved(&mut self, pointer: u16, is_set: bool, data: &[u8], cycle: u64);
}

struct Shared<T> {
    io: T,
    /// The cycle at which [`Core::run`] returns. A write to a register sets it to 0.
    stop_at: u64,
    /// The half of the stack pointer that was written, while the other is yet to come.
    first_half: Option<u16>,
}

pub(in crate::avr) struct Core<T> {
    avr: *mut sys::avr_t,
    shared: *mut Shared<T>,
    return_address_bytes: u16,
}

impl<T: Io> Core<T> {
    /// A processor that runs `flash`. `io` gets the registers below RAM, except those of the
    /// processor and those that are `plain` memory.
    pub(in crate::avr) fn new(mcu: Mcu, flash: &[u8], plain: &[u16], io: T) -> Result<Self> {
        const SREG: u16 = 0x5f;
        let avr = new_avr(mcu, 0, flash)?;
        let shared = Box::into_raw(Box::new(Shared { io, stop_at: 0, first_half: None }));
        // SAFETY: `avr` was just made, and `shared` outlives it.
        let registers = unsafe { &mut (*avr).io };
        for (address, register) in (FIRST_IO as u16..).zip(registers) {
            (register.r.param, register.w.param) = (shared.cast(), shared.cast());
            (register.r.c, register.w.c) = (None, None);
            if [SPL, SPH].contains(&address) {
                register.w.c = Some(write_stack_pointer::<T>);
            } else if address < mcu.facts().ram_start
                && address != SREG
                && !plain.contains(&address)
            {
                register.r.c = Some(read_register::<T>);
                register.w.c = Some(write_register::<T>);
            }
        }
        Ok(Self { avr, shared, return_address_bytes: mcu.facts().return_address_bytes.into() })
    }

    /// Runs at least one instruction. It stops at cycle `stop_at`, after a write to a register, before an
    /// instruction whose entry in `marks` is not 0, and with an `interrupt_waiting`, once interrupts are on.
    /// Returns false if the program crashed.
    pub(in crate::avr) fn run(
        &mut self,
        stop_at: u64,
        interrupt_waiting: bool,
        marks: &[u8],
    ) -> bool {
        let (avr, shared) = (self.avr, self.shared);
        // SAFETY: the pointers are valid until drop, and no reference into them spans a call.
        unsafe {
            ((*shared).stop_at, (*avr).run_cycle_count) = (stop_at, 0);
            loop {
                (*avr).interrupt_state = 0;
                let next = avr_run_one(avr);
                if (*avr).state as u32 != sys::cpu_Running {
                    return false;
                }
                (*avr).pc = next;
                if marks.get(next as usize / 2) != Some(&0)
                    || (*avr).cycle >= (*shared).stop_at
                    || interrupt_waiting && (*avr).sreg[I] != 0
                {
                    return true;
                }
            }
        }
    }

    /// Stands in for an instruction: it takes `cycles`, and the next is at `address`.
    pub(in crate::avr) fn go_to(&mut self, address: u32, cycles: i64) {
        let avr = self.avr_mut();
        (avr.pc, avr.interrupt_state) = (address, 0);
        avr.cycle = avr.cycle.saturating_add_signed(cycles);
    }

    /// Calls the handler at `address`.
    pub(in crate::avr) fn interrupt(&mut self, address: u32, cycles: i64) {
        let (mut pointer, word) = (self.stack_pointer(), self.pc() / 2);
        for byte in word.to_le_bytes().into_iter().take(self.return_address_bytes.into()) {
            if let Some(cell) = self.data().get_mut(usize::from(pointer)) {
                *cell = byte;
            }
            pointer = pointer.wrapping_sub(1);
        }
        self.set_stack_pointer(pointer);
        self.avr_mut().sreg[I] = 0;
        self.go_to(address, cycles);
        let cycle = self.cycle();
        // SAFETY: valid until drop. The memory and `shared` are separate allocations.
        let (shared, data) = unsafe { (&mut *self.shared, data_of(self.avr)) };
        shared.io.stack_moved(pointer, false, data, cycle);
    }

    /// Resets the processor. RAM and the 32 working registers keep their content.
    pub(in crate::avr) fn reset(&mut self, ram_start: u16) {
        self.data()[FIRST_IO..ram_start.into()].fill(0);
        let ram_end = self.avr().ramend;
        self.set_stack_pointer(ram_end);
        self.avr_mut().sreg = [0; 8];
        self.avr_mut().state = sys::cpu_Running as i32;
        self.go_to(0, 0);
        // SAFETY: valid until drop.
        unsafe { (*self.shared).first_half = None };
    }

    /// Whether, since the last reset, the program has set a bit in a register that simavr cannot pass on to `io`.
    pub(in crate::avr) fn has_written_unseen_register(&self, ram_start: u16) -> bool {
        // simavr never uses the last entry of its table of registers.
        let first_unseen = FIRST_IO + self.avr().io.len() - 1;
        // SAFETY: valid until drop, and the borrow of `self` rules out one from `data`.
        let data = unsafe { data_of(self.avr) };
        data[..ram_start.into()].iter().skip(first_unseen).any(|&byte| byte != 0)
    }

    pub(in crate::avr) fn pc(&self) -> u32 {
        self.avr().pc
    }

    pub(in crate::avr) fn cycle(&self) -> u64 {
        self.avr().cycle
    }

    pub(in crate::avr) fn pass_cycles(&mut self, cycles: u64) {
        self.avr_mut().cycle += cycles;
    }

    pub(in crate::avr) fn has_interrupts_on(&self) -> bool {
        self.avr().sreg[I] != 0
    }

    /// Whether an interrupt can be taken now. One more instruction always runs after the one that turned interrupts on.
    pub(in crate::avr) fn may_be_interrupted(&self) -> bool {
        self.has_interrupts_on() && self.avr().interrupt_state == 0
    }

    pub(in crate::avr) fn stack_pointer(&mut self) -> u16 {
        u16::from_le_bytes([SPL, SPH].map(|half| self.data()[usize::from(half)]))
    }

    fn set_stack_pointer(&mut self, pointer: u16) {
        self.data()[SPL.into()..=SPH.into()].copy_from_slice(&pointer.to_le_bytes());
    }

    /// The chip's memory from address 0.
    pub(in crate::avr) fn data(&mut self) -> &mut [u8] {
        // SAFETY: valid until drop, and the borrow of `self` keeps it alone.
        unsafe { data_of(self.avr) }
    }

    pub(in crate::avr) fn io(&self) -> &T {
        // SAFETY: valid until drop. simavr uses it only within calls that take `&mut self`.
        unsafe { &(*self.shared).io }
    }

    pub(in crate::avr) fn io_mut(&mut self) -> &mut T {
        // SAFETY: as above.
        unsafe { &mut (*self.shared).io }
    }

    fn avr(&self) -> &sys::avr_t {
        // SAFETY: as above.
        unsafe { &*self.avr }
    }

    fn avr_mut(&mut self) -> &mut sys::avr_t {
        // SAFETY: as above.
        unsafe { &mut *self.avr }
    }
}

impl<T> Drop for Core<T> {
    fn drop(&mut self) {
        // SAFETY: both were allocated in `new`, and are not used again.
        unsafe {
            free_avr(self.avr);
            drop(Box::from_raw(self.shared));
        }
    }
}

/// # Safety
/// `avr` is valid, and no other reference to its memory is live.
unsafe fn data_of<'a>(avr: *mut sys::avr_t) -> &'a mut [u8] {
    // SAFETY: as the caller promised, and `data` reaches past `ramend`.
    unsafe { std::slice::from_raw_parts_mut((*avr).data, usize::from((*avr).ramend) + 1) }
}

unsafe extern "C" fn read_register<T: Io>(
    avr: *mut sys::avr_t,
    address: u16,
    shared: *mut c_void,
) -> u8 {
    // SAFETY: registered with this pointer, and called only while simavr runs its own chip.
    unsafe { (*shared.cast::<Shared<T>>()).io.read(address, (*avr).cycle) }
}

unsafe extern "C" fn write_register<T: Io>(
    avr: *mut sys::avr_t,
    address: u16,
    value: u8,
    shared: *mut c_void,
) {
    // SAFETY: as for `read_register`.
    unsafe {
        let shared = &mut *shared.cast::<Shared<T>>();
        let halted = shared.io.write(address, value, (*avr).cycle);
        (*avr).cycle += halted;
        shared.stop_at = 0;
    }
}

unsafe extern "C" fn write_stack_pointer<T: Io>(
    avr: *mut sys::avr_t,
    half: u16,
    value: u8,
    shared: *mut c_void,
) {
    // SAFETY: as for `read_register`. simavr holds no reference of Rust's to the memory.
    let (shared, data, cycle) =
        unsafe { (&mut *shared.cast::<Shared<T>>(), data_of(avr), (*avr).cycle) };
    // simavr leaves the store to a register's handler.
    data[usize::from(half)] = value;
    if shared.first_half.replace(half).is_some_and(|first| first != half) {
        shared.first_half = None;
        let pointer = u16::from_le_bytes([data[usize::from(SPL)], data[usize::from(SPH)]]);
        // A program sets the high half first, and simavr's own push the low one.
        shared.io.stack_moved(pointer, half == SPL, data, cycle);
    }
}
