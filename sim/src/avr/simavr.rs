//! A simulated ATmega2560. All calls into simavr are here.
#![allow(unsafe_code)]

use std::collections::VecDeque;
use std::ffi::{CStr, c_void};

use mumhors_protocol::CLOCK_HZ;
use simavr_sys as sys;

use super::Image;
use crate::{Error, Result};

const GPIOR0: u16 = 0x3e;
/// Instructions run in batches of this many cycles.
const BATCH_CYCLES: u64 = 1000;
/// The simulated wire is made this fast, in cycles a byte. No timed code touches the UART.
const BYTE_CYCLES: u64 = 16;
/// All that a 16-bit pointer, or ELPM's 24 bits, can reach, and a little more.
const DATA_SPACE: usize = (1 << 16) + 16;
const FLASH_SPACE: usize = (1 << 24) + 1024;

/// What the chip has put out.
#[derive(Default)]
struct Probes {
    sent: Vec<u8>,
    marks: Vec<u64>,
}

/// An ATmega2560 in simavr, with its first UART wired to the caller.
pub struct Chip {
    avr: *mut sys::avr_t,
    uart: *mut sys::avr_uart_t,
    probes: *mut Probes,
    waiting: VecDeque<u8>,
}

impl Chip {
    /// A chip that has started up with `image` in its flash.
    pub fn new(image: &Image) -> Result<Self> {
        if let Some(address) = image.misread_skip() {
            return Err(Error::Request(format!(
                "this simavr would misread the image's skip instruction at {address:#x}; \
                 rebuild the firmware with another compiler or optimization level"
            )));
        }
        let mut chip = Self::unguarded(image)?;
        // Time to clear RAM and turn the receiver on.
        chip.run(&[], 200_000)?;
        Ok(chip)
    }

    pub(super) fn unguarded(image: &Image) -> Result<Self> {
        let missing = || {
            Error::Request("simavr was built without its ATmega2560; install avr-libc and gcc-avr, and rebuild".into())
        };
        // SAFETY: every pointer is checked before use. avr_init sizes `data` and `flash` with
        // malloc, and avr_terminate frees whatever they then point to. The image is under 64 KiB.
        // A module of kind "uart" is the first field of an avr_uart_t. `probes` outlives `avr`.
        unsafe {
            let avr = sys::avr_make_mcu_by_name(c"atmega2560".as_ptr());
            if avr.is_null() || sys::avr_init(avr) != 0 {
                return Err(missing());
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
            (*avr).flash.copy_from(image.bytes.as_ptr(), image.bytes.len());
            (*avr).frequency = CLOCK_HZ;
            (*avr).sleep = Some(never_sleep);
            (*avr).set_log(0);

            let is_uart0 = |io: &*mut sys::avr_io_t| {
                CStr::from_ptr((**io).kind) == c"uart"
                    && (*io.cast::<sys::avr_uart_t>()).name as u8 == b'0'
            };
            let modules =
                std::iter::successors(Some((*avr).io_port), |&io| io.as_ref().map(|io| io.next));
            let uart = modules.take_while(|io| !io.is_null()).find(is_uart0).ok_or_else(missing)?;
            let chip = Self {
                avr,
                uart: uart.cast(),
                probes: Box::into_raw(Box::default()),
                waiting: VecDeque::new(),
            };
            (*chip.uart).flags = 0; // no echo to the terminal, no sleeping while it polls
            let output = (*uart).irq.add(sys::UART_IRQ_OUTPUT as usize);
            sys::avr_irq_register_notify(output, Some(note_byte), chip.probes.cast());
            sys::avr_register_io_write(avr, GPIOR0, Some(note_mark), chip.probes.cast());
            Ok(chip)
        }
    }

    /// Sends `input` to the chip, runs it for about `cycles` and returns what it sent.
    pub fn run(&mut self, input: &[u8], cycles: u64) -> Result<Vec<u8>> {
        self.waiting.extend(input);
        // SAFETY: the pointers are valid until drop, and no reference into them spans a call.
        unsafe {
            let end = (*self.avr).cycle + cycles;
            while (*self.avr).cycle < end {
                (*self.uart).cycles_per_byte = BYTE_CYCLES;
                (*self.avr).run_cycle_limit = BATCH_CYCLES;
                if (*self.uart).input.read == (*self.uart).input.write
                    && let Some(byte) = self.waiting.pop_front()
                {
                    sys::avr_raise_irq(
                        (*self.uart).io.irq.add(sys::UART_IRQ_INPUT as usize),
                        byte.into(),
                    );
                }
                let (pc, state) = ((*self.avr).pc, sys::avr_run(self.avr) as u32);
                if state != sys::cpu_Running && state != sys::cpu_Sleeping {
                    let cycle = (*self.avr).cycle;
                    return Err(Error::Check(format!(
                        "the firmware crashed at cycle {cycle}, soon after address {pc:#x}"
                    )));
                }
            }
            Ok(std::mem::take(&mut (*self.probes).sent))
        }
    }

    /// simavr's cycle count at each write to GPIOR0 since the last call.
    pub(super) fn take_marks(&mut self) -> Vec<u64> {
        // SAFETY: valid until drop, and simavr is not running.
        unsafe { std::mem::take(&mut (*self.probes).marks) }
    }
}

impl Drop for Chip {
    fn drop(&mut self) {
        // SAFETY: both were allocated in `unguarded`, the chip by malloc, and are not used again.
        unsafe {
            sys::avr_terminate(self.avr);
            libc::free(self.avr.cast());
            drop(Box::from_raw(self.probes));
        }
    }
}

unsafe extern "C" fn note_byte(_: *mut sys::avr_irq_t, byte: u32, probes: *mut c_void) {
    // SAFETY: registered with this pointer, and called only within `run`.
    unsafe { (*probes.cast::<Probes>()).sent.push(byte as u8) }
}

unsafe extern "C" fn note_mark(avr: *mut sys::avr_t, _: u16, _: u8, probes: *mut c_void) {
    // SAFETY: as for `note_byte`; simavr passes its own chip.
    unsafe { (*probes.cast::<Probes>()).marks.push((*avr).cycle) }
}

/// simavr's default keeps pace with the wall clock.
extern "C" fn never_sleep(_: *mut sys::avr_t, _: u64) {}
