//! Runs a sketch, with sleep and the watchdog as in the data sheets' chapters on power management and reset.
//!
//! simavr treats every sleep as idle, so Timer0 would wake a chip that has powered down. In a deep sleep we
//! stop simavr's clock, which freezes every peripheral, and bring only the watchdog's timeout nearer.

use std::collections::BTreeSet;
use std::ffi::{CStr, c_void};

use simavr_sys as sys;

use super::{BATCH_CYCLES, Chip, FIRST_IO, Peripherals, SPL};
use crate::Result;

const SMCR: usize = 0x53;
const SLEEP_ENABLED: u8 = 1;
const WDTCSR: usize = 0x60;
const WATCHDOG_RESETS: u8 = 1 << 3;
const WATCHDOG_INTERRUPTS: u8 = 1 << 6;
const TIMSK2: usize = 0x70;
const EIMSK: usize = 0x3d;
const PCICR: usize = 0x68;
/// After a power-down the crystal takes so long to start, with a stock board's fuses.
const START_UP_CYCLES: u64 = 16 * 1024;
const VECTOR_BYTES: u32 = 4;

/// How a sketch has slept.
#[derive(Default)]
pub(in crate::avr) struct Sleep {
    /// With the clock stopped.
    pub(super) stopped_cycles: u64,
    /// With only the processor stopped.
    idle_cycles: u64,
    /// Whether the clock has stopped while a byte was on the line.
    pub(in crate::avr) has_torn_a_byte: bool,
    /// What the simulation cannot show.
    pub(in crate::avr) cautions: BTreeSet<&'static str>,
}

impl Sleep {
    pub(in crate::avr) fn cycles(&self) -> u64 {
        self.stopped_cycles + self.idle_cycles
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// The sleep instruction does nothing.
    Disabled,
    Idle,
    /// Only the watchdog runs. With `needs_start_up` the crystal has stopped too.
    Deep {
        needs_start_up: bool,
    },
    /// A sleep mode that we simulate as if it were idle.
    NotModelled(&'static str),
}

impl Mode {
    /// `data` is the chip's memory from address 0.
    fn of(data: &[u8]) -> Self {
        match data[SMCR] >> 1 & 0b111 {
            _ if data[SMCR] & SLEEP_ENABLED == 0 => Self::Disabled,
            0 => Self::Idle,
            3 | 7 if data[TIMSK2] != 0 => Self::NotModelled(
                "sleeping with Timer2 running is not modelled; it was run as idle, so other timers wake the chip too",
            ),
            2 | 3 => Self::Deep { needs_start_up: true },
            6 | 7 => Self::Deep { needs_start_up: false },
            _ => Self::NotModelled(
                "the sleep mode for ADC noise reduction is not modelled, nor are reserved ones; it was run as idle, so timers wake the chip too",
            ),
        }
    }
}

impl Chip {
    /// [`Chip::run`] for a sketch, to which nothing can be sent.
    pub(in crate::avr) fn run_sketch(&mut self, cycles: u64) -> Result<Vec<u8>> {
        let end = self.cycle().saturating_add(cycles);
        // A call is seen only between two steps.
        let batch = if self.peripherals().calls.is_on() { 1 } else { BATCH_CYCLES };
        while self.cycle() < end {
            // SAFETY: valid until drop.
            let state = unsafe { (*self.avr).state as u32 };
            if state == sys::cpu_Running || self.sleeps_until_next_step(state, end) {
                self.step(batch.min(end.saturating_sub(self.cycle())).max(1))?;
            }
        }
        // SAFETY: valid until drop.
        let now = unsafe { (*self.avr).cycle };
        Ok(self.transmitter().finished(now))
    }

    /// Passes the time in which simavr must not run. Returns whether it is to run now.
    fn sleeps_until_next_step(&mut self, state: u32, end: u64) -> bool {
        let needs_start_up = match Mode::of(self.data()) {
            Mode::Disabled => {
                // SAFETY: valid until drop.
                unsafe { (*self.avr).state = sys::cpu_Running as i32 };
                return true;
            }
            Mode::Deep { needs_start_up } => needs_start_up,
            // simavr gives up on a sleep with interrupts off, which only the watchdog's reset ends.
            _ if state == sys::cpu_Done => return self.stop_clock_until_watchdog(end),
            Mode::Idle => return true,
            Mode::NotModelled(caution) => {
                self.peripherals_mut().sleep.cautions.insert(caution);
                return true;
            }
        };
        // SAFETY: valid until drop.
        let now = unsafe { (*self.avr).cycle };
        let waits_for_pin = self.data()[EIMSK] | self.data()[PCICR] != 0;
        let Peripherals { sleep, transmitter, .. } = self.peripherals_mut();
        sleep.has_torn_a_byte |= transmitter.stop_clock(now);
        sleep
            .cautions
            .extend(waits_for_pin.then_some(
                "the simulated pins never change, so no pin's interrupt wakes the chip",
            ));
        let is_due = self.stop_clock_until_watchdog(end);
        if is_due && needs_start_up {
            self.peripherals_mut().sleep.stopped_cycles += START_UP_CYCLES;
        }
        is_due
    }

    /// Returns whether the watchdog's timeout has come, and not just `end`.
    fn stop_clock_until_watchdog(&mut self, end: u64) -> bool {
        let mut stopped = end - self.cycle();
        // SAFETY: the list is simavr's own, and is not changed while it is read. The timer is put back with
        // its own function and argument.
        let is_due = unsafe {
            self.watchdog_timer().is_some_and(|timer| {
                let left = (*timer).when.saturating_sub((*self.avr).cycle);
                stopped = stopped.min(left);
                sys::avr_cycle_timer_register(
                    self.avr,
                    left - stopped,
                    (*timer).timer,
                    (*timer).param,
                );
                left == stopped
            })
        };
        self.peripherals_mut().sleep.stopped_cycles += stopped;
        is_due
    }

    /// The pending timeout. The watchdog's other timer, which ends a change of its settings, is due sooner.
    fn watchdog_timer(&self) -> Option<*mut sys::Timer> {
        fn list<T>(first: *mut T, next: impl Fn(*mut T) -> *mut T) -> impl Iterator<Item = *mut T> {
            let present = |item: *mut T| (!item.is_null()).then_some(item);
            std::iter::successors(present(first), move |&item| present(next(item)))
        }
        // SAFETY: both lists are simavr's own and end in null, and each peripheral has a name.
        unsafe {
            let mut ports = list((*self.avr).io_port, |port| (*port).next);
            let watchdog = ports.find(|&port| CStr::from_ptr((*port).kind) == c"watchdog")?;
            let timers = list((*self.avr).cycle_timers.timer, |timer| (*timer).next);
            timers.filter(|&timer| (*timer).param == watchdog.cast::<c_void>()).last()
        }
    }

    /// Runs for at most about `cycles`.
    fn step(&mut self, cycles: u64) -> Result<()> {
        // SAFETY: the pointers are valid until drop, and no reference into them spans a call.
        let (before, state, pc, now) = unsafe {
            let (avr, before) = (self.avr, (*self.avr).pc);
            (*avr).run_cycle_limit = cycles;
            (*avr).run_cycle_count = (*avr).run_cycle_count.min(cycles);
            let was_halted = (*avr).state as u32 == sys::cpu_Done;
            let mut state = sys::avr_run(avr) as u32;
            // A timeout only arms the watchdog's reset. The next step carries it out.
            if state != sys::cpu_Running && (was_halted || state == sys::cpu_Done || self.is_deep())
            {
                state = sys::avr_run(avr) as u32;
            }
            (before, state, (*avr).pc, (*avr).cycle)
        };
        if ![sys::cpu_Running, sys::cpu_Sleeping, sys::cpu_Done].contains(&state) {
            return Err(self.crash(before));
        }
        // The chip turns the watchdog's interrupt off only if a reset is to follow. simavr always does.
        let is_at_watchdog = pc == VECTOR_BYTES * u32::from(self.mcu.facts().watchdog_vector);
        if is_at_watchdog && self.data()[WDTCSR] & WATCHDOG_RESETS == 0 {
            self.data()[WDTCSR] |= WATCHDOG_INTERRUPTS;
        }
        if self.peripherals().calls.is_on() {
            // avr-gcc passes the first argument in r24 and r25.
            let argument = u16::from_le_bytes([self.data()[24], self.data()[25]]);
            self.calls().note_step(pc, argument, now);
        }
        Ok(())
    }

    fn is_deep(&mut self) -> bool {
        matches!(Mode::of(self.data()), Mode::Deep { .. })
    }
}

/// simavr calls this just before it moves its clock on by `cycles` + 1, to its next timer.
pub(super) unsafe extern "C" fn note_sleep(avr: *mut sys::avr_t, cycles: u64) {
    // SAFETY: it is called only while simavr runs a sketch's chip, whose stack pointer's handler has our
    // peripherals as its argument. `data` reaches past the registers.
    unsafe {
        let ours = (*avr).io[usize::from(SPL) - FIRST_IO].w.param.cast::<Peripherals>();
        match Mode::of(std::slice::from_raw_parts((*avr).data, TIMSK2 + 1)) {
            Mode::Idle | Mode::NotModelled(_) => (*ours).sleep.idle_cycles += cycles + 1,
            Mode::Disabled | Mode::Deep { .. } => (*avr).cycle = (*avr).cycle.wrapping_sub(cycles),
        }
    }
}
