//! A simulated chip. All calls into simavr are in this folder.
#![allow(unsafe_code)]

mod sleep;

use std::ffi::{CString, c_void};

use mumhors_protocol::CLOCK_HZ;
use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use simavr_sys as sys;

use super::eeprom::{self, Eeprom};
use super::sketch::{CallWatch, SPH, SPL, StackWatch, Transmitter};
use super::uart::{self, Pace, Uart};
use super::{Image, Mcu};
use crate::{Error, Result};
pub(super) use sleep::Sleep;

pub(super) const SIMULATOR: &str = "simavr, from simavr-sys 1.5.9";

const GPIOR0: u16 = 0x3e;
/// The addresses of the 32 registers come first, then those of I/O, then RAM's.
const FIRST_IO: usize = 32;
/// This register says why the chip was reset, and a bootloader runs only after this cause.
const MCUSR: usize = 0x54;
const BY_RESET_PIN: u8 = 1 << 1;
/// Instructions run in batches of this many cycles.
const BATCH_CYCLES: u64 = 1000;
/// All that a 16-bit pointer, or ELPM's 24 bits, can reach, and a little more.
const DATA_SPACE: usize = (1 << 16) + 16;
const FLASH_SPACE: usize = (1 << 24) + 1024;

/// The parts of the chip that we simulate ourselves.
struct Peripherals {
    uart: Uart,
    eeprom: Eeprom,
    marks: Vec<u64>,
    /// This and the next three are followed for a sketch only.
    stack: StackWatch,
    calls: CallWatch,
    sleep: Sleep,
    transmitter: Transmitter,
    /// Where simavr's own UART runs: its handler of each byte that is sent, and that handler's argument.
    their_uart: Option<(WriteHandler, *mut c_void)>,
}

type WriteHandler = unsafe extern "C" fn(*mut sys::avr_t, u16, u8, *mut c_void);

/// Whose model of the UART runs.
#[derive(Clone, Copy, PartialEq)]
enum UartModel {
    /// Our own UART, which shows an overrun, and has no interrupts.
    Ours,
    /// simavr's UART, which has the interrupts that Arduino's `Serial` needs. We only listen.
    Theirs,
}

/// A chip in simavr, with its first UART wired to the caller.
pub struct Chip {
    avr: *mut sys::avr_t,
    peripherals: *mut Peripherals,
    pub(super) mcu: Mcu,
}

impl Chip {
    /// A chip that has started up with `image` in its flash.
    ///
    /// # Errors
    /// If simavr would misread the image, or the firmware crashes.
    pub fn new(image: &Image) -> Result<Self> {
        if let Some(address) = image.misread_skip() {
            return Err(Error::Request(format!(
                "this simavr would misread the image's skip instruction at {address:#x}; \
                 rebuild the firmware with another compiler or optimization level"
            )));
        }
        let mut chip = Self::unguarded(image)?;
        chip.start_up()?;
        Ok(chip)
    }

    /// For this workspace's tests: a chip with a paced UART and only a bootloader, which a reset starts.
    #[doc(hidden)]
    pub fn with_bootloader(mcu: Mcu, address: usize, code: &[u8]) -> Result<Self> {
        Ok(Self::holding(mcu, address, code, UartModel::Ours)?.paced(Pace::Real))
    }

    pub(super) fn unguarded(image: &Image) -> Result<Self> {
        Self::holding(image.mcu, 0, &image.bytes, UartModel::Ours)
    }

    /// For any program, which may use interrupts. It cannot be sent to.
    pub(super) fn for_sketch(image: &Image) -> Result<Self> {
        Self::holding(image.mcu, 0, &image.bytes, UartModel::Theirs)
    }

    fn holding(mcu: Mcu, address: usize, code: &[u8], uart_model: UartModel) -> Result<Self> {
        assert!(address + code.len() <= mcu.facts().flash_bytes as usize);
        let name = CString::new(mcu.name()).expect("the name has no NUL");
        // SAFETY: every pointer is checked before use. avr_init sizes `data` and `flash` with
        // malloc, and avr_terminate frees whatever they then point to. The code fits the flash.
        // `peripherals` outlives `avr`.
        unsafe {
            let avr = sys::avr_make_mcu_by_name(name.as_ptr());
            if avr.is_null() || sys::avr_init(avr) != 0 {
                return Err(Error::Request(format!(
                    "simavr cannot start its {}",
                    mcu.facts().title
                )));
            }
            // simavr carries out a wild access before it reports one, so give those room to land.
            for (memory, used, space) in [
                (&raw mut (*avr).data, usize::from((*avr).ramend) + 1, DATA_SPACE),
                (&raw mut (*avr).flash, (*avr).flashend as usize + 1, FLASH_SPACE),
            ] {
                let roomy = libc::calloc(space, 1).cast::<u8>();
                assert!(!roomy.is_null(), "out of memory");
                roomy.copy_from(*memory, used);
                libc::free(memory.replace(roomy).cast());
            }
            (*avr).flash.add(address).copy_from(code.as_ptr(), code.len());
            ((*avr).reset_pc, (*avr).pc) = (address as u32, address as u32);
            (*avr).frequency = CLOCK_HZ;
            (*avr).sleep = Some(never_sleep);
            (*avr).set_log(0);

            let peripherals = Box::into_raw(Box::new(Peripherals {
                uart: Uart::default(),
                eeprom: Eeprom::erased(mcu),
                marks: Vec::new(),
                stack: StackWatch::default(),
                calls: CallWatch::default(),
                sleep: Sleep::default(),
                transmitter: Transmitter::default(),
                their_uart: None,
            }));
            let mut ours = eeprom::REGISTERS.to_vec();
            if uart_model == UartModel::Ours {
                ours.extend(uart::REGISTERS.into_iter().chain([GPIOR0]));
            } else {
                let sending = &mut (*avr).io[usize::from(uart::UDR0) - FIRST_IO].w;
                (*peripherals).their_uart =
                    sending.c.replace(write_register).zip(Some(sending.param));
                sending.param = peripherals.cast();
                (*avr).sleep = Some(sleep::note_sleep);
                for half in [SPL, SPH] {
                    let io = &mut (*avr).io[usize::from(half) - FIRST_IO];
                    io.w.c = Some(write_stack_pointer);
                    io.w.param = peripherals.cast();
                }
                // With no flags a UART neither sleeps nor echoes, and its echo would overrun a buffer.
                for uart in b'0'..=b'3' {
                    let set_flags = u32::from_be_bytes([b'u', b'a', b's', uart]);
                    sys::avr_ioctl(avr, set_flags, std::ptr::from_mut(&mut 0u32).cast());
                }
            }
            for register in ours {
                let io = &mut (*avr).io[usize::from(register) - FIRST_IO];
                io.r.c = Some(read_register);
                io.w.c = Some(write_register);
                (io.r.param, io.w.param) = (peripherals.cast(), peripherals.cast());
            }
            Ok(Self { avr, peripherals, mcu })
        }
    }

    pub(super) fn paced(mut self, pace: Pace) -> Self {
        self.peripherals_mut().uart.pace = pace;
        self
    }

    /// Gives the firmware time to clear RAM and turn the receiver on.
    pub(super) fn start_up(&mut self) -> Result<()> {
        self.run(&[], 200_000).map(drop)
    }

    /// As after a power cut: RAM, the registers and a cell that was being written take random values.
    #[doc(hidden)]
    pub fn restart(&mut self, seed: u64) {
        let (mut rng, now) = (Xoshiro256PlusPlus::seed_from_u64(seed), self.cycle());
        let Peripherals { uart, eeprom, marks, calls, transmitter, .. } = self.peripherals_mut();
        uart.reset();
        calls.abandon();
        transmitter.lose_power();
        eeprom.lose_power(now, rng.random());
        marks.clear();
        // SAFETY: valid until drop.
        unsafe { sys::avr_reset(self.avr) };
        self.peripherals_mut().stack = StackWatch::default();
        rng.fill_bytes(&mut self.data()[..FIRST_IO]);
        rng.fill_bytes(self.ram());
        self.data()[MCUSR] = BY_RESET_PIN;
    }

    fn data(&mut self) -> &mut [u8] {
        // SAFETY: valid until drop, and `data` reaches past `ramend`.
        unsafe {
            std::slice::from_raw_parts_mut((*self.avr).data, usize::from((*self.avr).ramend) + 1)
        }
    }

    pub(super) fn ram(&mut self) -> &mut [u8] {
        let start = self.mcu.facts().ram_start.into();
        &mut self.data()[start..]
    }

    /// Sends `input` to the chip, runs it for about `cycles` and returns what it sent.
    ///
    /// # Errors
    /// If the firmware crashes.
    pub fn run(&mut self, input: &[u8], cycles: u64) -> Result<Vec<u8>> {
        let now = self.cycle();
        self.peripherals_mut().uart.feed(input, now);
        // SAFETY: the pointers are valid until drop, and no reference into them spans a call.
        unsafe {
            let end = now.saturating_add(cycles);
            while (*self.avr).cycle < end {
                let batch = BATCH_CYCLES.min(end - (*self.avr).cycle);
                (*self.avr).run_cycle_limit = BATCH_CYCLES;
                (*self.avr).run_cycle_count = (*self.avr).run_cycle_count.min(batch);
                let (pc, state) = ((*self.avr).pc, sys::avr_run(self.avr) as u32);
                if state != sys::cpu_Running && state != sys::cpu_Sleeping {
                    return Err(self.crash(pc));
                }
            }
        }
        Ok(std::mem::take(&mut self.peripherals_mut().uart.sent))
    }

    fn crash(&self, pc: u32) -> Error {
        Error::Check(format!(
            "the firmware crashed at cycle {}, soon after address {pc:#x}",
            self.cycle()
        ))
    }

    /// The time in cycles, which a restart does not set back. simavr's own count stands still in a deep sleep.
    pub(super) fn cycle(&self) -> u64 {
        // SAFETY: valid until drop.
        self.peripherals().sleep.stopped_cycles + unsafe { (*self.avr).cycle }
    }

    /// That count at each write to GPIOR0 since the last call.
    pub(super) fn take_marks(&mut self) -> Vec<u64> {
        std::mem::take(&mut self.peripherals_mut().marks)
    }

    pub(super) fn mark_count(&self) -> usize {
        self.peripherals().marks.len()
    }

    pub(super) fn is_writing_eeprom(&self) -> bool {
        self.peripherals().eeprom.is_writing(self.cycle())
    }

    /// The stack pointer is followed for a sketch only.
    pub(super) fn stack(&self) -> &StackWatch {
        &self.peripherals().stack
    }

    pub(super) fn calls(&mut self) -> &mut CallWatch {
        &mut self.peripherals_mut().calls
    }

    pub(super) fn sleep(&self) -> &Sleep {
        &self.peripherals().sleep
    }

    pub(super) fn transmitter(&mut self) -> &mut Transmitter {
        &mut self.peripherals_mut().transmitter
    }

    pub(super) fn eeprom(&mut self) -> &mut Eeprom {
        &mut self.peripherals_mut().eeprom
    }

    fn peripherals(&self) -> &Peripherals {
        // SAFETY: valid until drop. simavr uses it only within calls that take `&mut self`.
        unsafe { &*self.peripherals }
    }

    fn peripherals_mut(&mut self) -> &mut Peripherals {
        // SAFETY: as above.
        unsafe { &mut *self.peripherals }
    }
}

impl Drop for Chip {
    fn drop(&mut self) {
        // SAFETY: both were allocated in `holding`, the chip by malloc, and are not used again.
        unsafe {
            sys::avr_terminate(self.avr);
            libc::free(self.avr.cast());
            drop(Box::from_raw(self.peripherals));
        }
    }
}

unsafe extern "C" fn read_register(avr: *mut sys::avr_t, register: u16, ours: *mut c_void) -> u8 {
    // SAFETY: registered with this pointer, and called only while simavr runs its own chip.
    let (ours, now) = unsafe { (&mut *ours.cast::<Peripherals>(), (*avr).cycle) };
    match register {
        GPIOR0 => 0,
        _ if eeprom::REGISTERS.contains(&register) => {
            ours.eeprom.read(register, now + ours.sleep.stopped_cycles)
        }
        _ => ours.uart.read(register, now),
    }
}

unsafe extern "C" fn write_register(
    avr: *mut sys::avr_t,
    register: u16,
    value: u8,
    ours: *mut c_void,
) {
    // SAFETY: as for `read_register`.
    let (ours, now) = unsafe { (&mut *ours.cast::<Peripherals>(), (*avr).cycle) };
    match register {
        GPIOR0 => ours.marks.push(now),
        _ if eeprom::REGISTERS.contains(&register) => {
            ours.eeprom.write(register, value, now + ours.sleep.stopped_cycles);
            if let Some(cell) = ours.eeprom.begun.take() {
                ours.calls.note_eeprom_write(cell);
            }
        }
        _ => match ours.their_uart {
            None => ours.uart.write(register, value, now),
            Some((handler, argument)) => {
                // SAFETY: `data` reaches past the UART's registers.
                let byte_cycles = uart::byte_cycles_by(|at| unsafe { *(*avr).data.add(at.into()) });
                ours.transmitter.take(value, now, byte_cycles);
                // SAFETY: simavr registered this pair for this register, and it calls nothing of ours.
                unsafe { handler(avr, register, value, argument) }
            }
        },
    }
}

unsafe extern "C" fn write_stack_pointer(
    avr: *mut sys::avr_t,
    register: u16,
    value: u8,
    ours: *mut c_void,
) {
    // SAFETY: as for `read_register`. `data` reaches past `ramend`, and no other reference to it is live.
    let (ours, data) = unsafe {
        let data = std::slice::from_raw_parts_mut((*avr).data, usize::from((*avr).ramend) + 1);
        (&mut *ours.cast::<Peripherals>(), data)
    };
    // simavr leaves the store to a register's handler.
    data[usize::from(register)] = value;
    if let Some(pointer) = ours.stack.note_write(register, data) {
        // SAFETY: as for `read_register`.
        ours.calls.note_stack(pointer, data[24], unsafe { (*avr).cycle });
    }
}

/// simavr's default keeps pace with the wall clock.
extern "C" fn never_sleep(_: *mut sys::avr_t, _: u64) {}
