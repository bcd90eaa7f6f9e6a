//! The test rig's simulated chip. All calls into simavr are in this folder.
#![allow(unsafe_code)]

mod core;

use std::ffi::{CString, c_void};

use mumhors_protocol::CLOCK_HZ;
use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use simavr_sys as sys;

use super::eeprom::{self, Eeprom};
use super::uart::{self, Pace, Uart};
use super::{Image, Mcu};
use crate::{Error, Result};
pub(super) use core::{Core, Io};

const GPIOR0: u16 = 0x3e;
/// The address of the first I/O register. The 32 working registers come before the I/O registers, and RAM after them.
const FIRST_IO: usize = 32;
/// The address of the register that says why the chip was reset. A bootloader runs only if it says `BY_RESET_PIN`.
const MCUSR: usize = 0x54;
const BY_RESET_PIN: u8 = 1 << 1;
/// Instructions run in batches of this many cycles.
const BATCH_CYCLES: u64 = 1000;
/// The bytes allocated for data memory: all that a 16-bit pointer can reach, and a little more.
/// `FLASH_SPACE` is the same for ELPM's 24 bits.
const DATA_SPACE: usize = (1 << 16) + 16;
const FLASH_SPACE: usize = (1 << 24) + 1024;

/// The parts of the chip that we simulate ourselves.
struct Peripherals {
    uart: Uart,
    eeprom: Eeprom,
    marks: Vec<u64>,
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
        Ok(Self::holding(mcu, address, code)?.paced(Pace::Real))
    }

    pub(super) fn unguarded(image: &Image) -> Result<Self> {
        Self::holding(image.mcu, 0, &image.bytes)
    }

    fn holding(mcu: Mcu, address: usize, code: &[u8]) -> Result<Self> {
        let avr = new_avr(mcu, address, code)?;
        let peripherals =
            Peripherals { uart: Uart::default(), eeprom: Eeprom::erased(mcu), marks: Vec::new() };
        let peripherals = Box::into_raw(Box::new(peripherals));
        for register in eeprom::REGISTERS.into_iter().chain(uart::REGISTERS).chain([GPIOR0]) {
            // SAFETY: `avr` was just made, and `peripherals` outlives it.
            let io = unsafe { &mut (*avr).io[usize::from(register) - FIRST_IO] };
            io.r.c = Some(read_register);
            io.w.c = Some(write_register);
            (io.r.param, io.w.param) = (peripherals.cast(), peripherals.cast());
        }
        Ok(Self { avr, peripherals, mcu })
    }

    pub(super) fn paced(mut self, pace: Pace) -> Self {
        self.peripherals_mut().uart.pace = pace;
        self
    }

    /// Gives the firmware time to clear RAM and turn the receiver on.
    pub(super) fn start_up(&mut self) -> Result<()> {
        self.run(&[], 200_000).map(drop)
    }

    /// Restarts the chip as after a power cut: RAM, the registers and a cell that was being written take random values.
    #[doc(hidden)]
    pub fn restart(&mut self, seed: u64) {
        let (mut rng, now) = (Xoshiro256PlusPlus::seed_from_u64(seed), self.cycle());
        let Peripherals { uart, eeprom, marks } = self.peripherals_mut();
        uart.reset();
        eeprom.lose_power(now, rng.random());
        marks.clear();
        // SAFETY: valid until drop.
        unsafe { sys::avr_reset(self.avr) };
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

    fn ram(&mut self) -> &mut [u8] {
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

    /// The time in cycles, which a restart does not set back.
    pub(super) fn cycle(&self) -> u64 {
        // SAFETY: valid until drop.
        unsafe { (*self.avr).cycle }
    }

    /// The cycle count at each write to GPIOR0 since the last call.
    pub(super) fn take_marks(&mut self) -> Vec<u64> {
        std::mem::take(&mut self.peripherals_mut().marks)
    }

    pub(super) fn mark_count(&self) -> usize {
        self.peripherals().marks.len()
    }

    pub(super) fn is_writing_eeprom(&self) -> bool {
        self.peripherals().eeprom.is_writing(self.cycle())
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
        // SAFETY: both were allocated in `holding`, and are not used again.
        unsafe {
            free_avr(self.avr);
            drop(Box::from_raw(self.peripherals));
        }
    }
}

/// A chip with `code` at `address` of its flash, where it also starts.
fn new_avr(mcu: Mcu, address: usize, code: &[u8]) -> Result<*mut sys::avr_t> {
    assert!(address + code.len() <= mcu.facts().flash_bytes as usize);
    let name = CString::new(mcu.name()).expect("the name has no NUL");
    // SAFETY: every pointer is checked before use. avr_init sizes `data` and `flash` with
    // malloc, and avr_terminate frees whatever they then point to. The code fits the flash.
    unsafe {
        let avr = sys::avr_make_mcu_by_name(name.as_ptr());
        if avr.is_null() || sys::avr_init(avr) != 0 {
            return Err(Error::Request(format!("simavr cannot start its {}", mcu.facts().title)));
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
        Ok(avr)
    }
}

/// # Safety
/// `avr` is from [`new_avr`], and is not used again.
unsafe fn free_avr(avr: *mut sys::avr_t) {
    // SAFETY: as the caller promised. simavr allocated the chip with malloc.
    unsafe {
        sys::avr_terminate(avr);
        libc::free(avr.cast());
    }
}

unsafe extern "C" fn read_register(avr: *mut sys::avr_t, register: u16, ours: *mut c_void) -> u8 {
    // SAFETY: registered with this pointer, and called only while simavr runs its own chip.
    let (ours, now) = unsafe { (&mut *ours.cast::<Peripherals>(), (*avr).cycle) };
    match register {
        GPIOR0 => 0,
        _ if eeprom::REGISTERS.contains(&register) => ours.eeprom.read(register, now),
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
        _ if eeprom::REGISTERS.contains(&register) => _ = ours.eeprom.write(register, value, now),
        _ => ours.uart.write(register, value, now),
    }
}

/// Replaces simavr's own way of sleeping, which keeps pace with the wall clock.
extern "C" fn never_sleep(_: *mut sys::avr_t, _: u64) {}
