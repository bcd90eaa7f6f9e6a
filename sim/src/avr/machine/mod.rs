//! The chip that runs a sketch: simavr's processor, with peripherals of our own after the data sheets.
//!
//! It has what a sensor on a battery needs. `layout.rs` has the table of those registers, and whatever else a
//! program uses is named in [`Machine::not_modelled`]. No bootloader runs, and a reset takes no time.

mod adc;
mod bus;
mod clock;
mod flash;
pub(super) mod inputs;
mod layout;
mod pins;
mod sleep;
mod spi;
mod stack;
#[cfg(test)]
mod tests;
mod timer;
mod twi;
mod usart;
mod watchdog;
mod world;

use std::collections::BTreeSet;

use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::eeprom::Eeprom;
use super::simavr::{Core, Io};
use super::{Image, Mcu, Overrun, Restart, Tear, TimeSpent};
use crate::Result;
use bus::Bus;
use flash::{Flash, Special};
use inputs::Input;
use layout::Layout;
use sleep::Sleep;
pub(super) use stack::RamMap;
use stack::StackWatch;
use watchdog::Watchdog;

/// [`Machine::run`] returns after about so many cycles at the latest, so that its caller can be stopped.
const MOST_CYCLES_AT_ONCE: u64 = 1 << 21;
const VECTOR_BYTES: u32 = 4;
/// An interrupt with no handler jumps to address 0 within so many cycles.
const UNHANDLED_CYCLES: u64 = 6;

/// Something that the chip did, and when, in ticks of its oscillator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Event {
    pub(super) at: u64,
    pub(super) what: Happening,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Happening {
    /// A byte has left a serial port.
    Sent {
        port: usize,
        byte: u8,
    },
    /// A byte was spoilt on the line, and a receiver read this one.
    Torn {
        port: usize,
        byte: u8,
        cause: Tear,
    },
    /// The program tried to send on a port that PRR has turned off.
    SentWithoutClock {
        port: usize,
    },
    EepromWrite {
        cell: usize,
    },
    /// The stack has first run into other memory.
    Overflow(Overrun),
    /// The program starts over, with the power on.
    Restarted(Restart),
    /// The processor cannot go on from this address.
    Crashed {
        address: u32,
    },
}

/// The board that the chip is on.
pub(super) struct Board {
    pub(super) clock_hz: u64,
    pub(super) volts: f64,
    pub(super) inputs: Vec<(f64, Input)>,
}

pub(super) struct Machine {
    core: Core<Bus>,
    mcu: Mcu,
    flash: Flash,
    ram_map: RamMap,
    sleep: Option<Sleep>,
    /// The time in ticks at which the chip will be awake, if an interrupt has begun to wake it.
    awake_at: Option<u64>,
    /// [`Self::run`] has stopped at a breakpoint, whose instruction is the next to run.
    is_at_breakpoint: bool,
    /// Whether no instruction has run since the program last started over.
    is_fresh: bool,
    /// The vector and the cycle of the last interrupt.
    last_interrupt: Option<(u8, u64)>,
    spent: TimeSpent,
    /// Of the processor's cycles, those that passed in the idle mode.
    idle_core_cycles: u64,
}

impl Machine {
    /// A chip with `image` in its flash. It must be powered on before it runs.
    pub(super) fn new(image: &Image, ram_map: RamMap, board: Board) -> Result<Self> {
        let (mcu, layout) = (image.mcu, Layout::of(image.mcu));
        let bus = Bus::new(mcu, board.clock_hz, board.volts, board.inputs);
        Ok(Self {
            core: Core::new(mcu, &image.bytes, layout.plain_registers, bus)?,
            mcu,
            flash: Flash::new(&image.bytes, layout),
            ram_map,
            sleep: None,
            awake_at: None,
            is_at_breakpoint: false,
            is_fresh: true,
            last_interrupt: None,
            spent: TimeSpent::default(),
            idle_core_cycles: 0,
        })
    }

    /// Turns the power on. RAM and the working registers take random values from `seed`.
    pub(super) fn power_on(&mut self, seed: u64) {
        let ram_start = self.mcu.facts().ram_start;
        self.name_unseen_register();
        Xoshiro256PlusPlus::seed_from_u64(seed).fill_bytes(self.core.data());
        self.reset();
        let stack = StackWatch::at_power_on(self.ram_map, self.core.data(), ram_start);
        let bus = self.core.io_mut();
        (bus.stack, bus.watchdog) = (stack, Watchdog::at_power_on(bus.clock.hz));
    }

    /// Turns the power off. With a `seed`, a cell of the EEPROM that is being written takes a random value.
    pub(super) fn power_off(&mut self, seed: Option<u64>) {
        let (now, cycle) = (self.now(), self.cycle());
        let bus = self.core.io_mut();
        bus.lose_power(cycle);
        if let Some(seed) = seed {
            bus.eeprom.lose_power(now, Xoshiro256PlusPlus::seed_from_u64(seed).random());
        }
    }

    fn reset(&mut self) {
        let cycle = self.cycle();
        self.core.reset(self.mcu.facts().ram_start);
        self.core.io_mut().reset(cycle);
        self.core.io_mut().stack.restart();
        (self.sleep, self.awake_at, self.is_at_breakpoint, self.is_fresh) =
            (None, None, false, true);
    }

    /// Runs until the time `until`, or until there are events, or for a while. Returns the address of a
    /// breakpoint if it stopped before that instruction.
    pub(super) fn run(&mut self, until: u64) -> Option<u32> {
        let pause_at = self.cycle() + MOST_CYCLES_AT_ONCE;
        loop {
            let is_resumed = std::mem::take(&mut self.is_at_breakpoint);
            if !is_resumed {
                self.catch_up();
                if !self.core.io().events.is_empty()
                    || self.now() >= until
                    || self.cycle() >= pause_at
                {
                    return None;
                }
            }
            let raised = self.core.io().interrupts(self.cycle());
            if is_resumed {
                self.execute(until, pause_at, raised);
            } else if let Some(sleep) = self.sleep {
                self.sleep_on(sleep, until, raised);
            } else if raised != 0 && self.core.may_be_interrupted() {
                self.interrupt(raised.trailing_zeros() as u8);
            } else if self.flash.has_breakpoint(self.core.pc()) {
                self.is_at_breakpoint = true;
                return Some(self.core.pc());
            } else {
                self.execute(until, pause_at, raised);
            }
        }
    }

    fn catch_up(&mut self) {
        let (now, cycle, has_clock) =
            (self.now(), self.cycle(), self.sleep.is_none_or(Sleep::keeps_clock));
        let bus = self.core.io_mut();
        if bus.catch_up(cycle, has_clock) {
            let seconds = bus.watchdog.period() as f64 / bus.clock.hz as f64;
            let cause = Restart::Watchdog { seconds, was_left_on: bus.watchdog.is_left_on };
            bus.tell(cycle, Happening::Restarted(cause));
            bus.tear_all(cycle, Tear::Reset);
            bus.watchdog = bus.watchdog.after_its_reset(now);
            self.name_unseen_register();
            self.reset();
        }
    }

    /// Enters the handler of `vector`. The chip takes as many cycles to enter a handler as to return from one.
    fn interrupt(&mut self, vector: u8) {
        self.core.io_mut().acknowledge(vector);
        self.core.io_mut().stack.interrupt_depth += 1;
        self.core.interrupt(VECTOR_BYTES * u32::from(vector), self.interrupt_cycles().into());
        self.last_interrupt = Some((vector, self.cycle()));
    }

    fn interrupt_cycles(&self) -> u8 {
        2 + self.mcu.facts().return_address_bytes
    }

    /// Runs one special instruction, or plain ones until something needs attention.
    fn execute(&mut self, until: u64, pause_at: u64, raised: u64) {
        let (pc, cycle, now) = (self.core.pc(), self.cycle(), self.now());
        if !std::mem::take(&mut self.is_fresh) && pc == 0 {
            return self.note_jump_to_start();
        }
        let (special, bus) = (self.flash.special_at(pc), self.core.io_mut());
        let mut has_crashed = false;
        match special {
            None => {
                let ticks = bus.next_due(cycle, None).min(until).saturating_sub(now);
                let stop_at = pause_at.min(cycle.saturating_add(bus.clock.cycles_in(ticks)));
                has_crashed = !self.core.run(stop_at, raised != 0, &self.flash.marks);
            }
            Some(Special::ReturnFromInterrupt) => {
                bus.stack.interrupt_depth = bus.stack.interrupt_depth.saturating_sub(1);
                has_crashed = !self.core.run(0, false, &[]);
            }
            Some(Special::MisreadSkip) => {
                has_crashed = !self.core.run(0, false, &[]);
                if self.core.pc() == pc + 6 {
                    self.core.go_to(pc + 4, -1);
                }
            }
            Some(Special::OneBit { address, ones }) => {
                bus.write(address, ones, cycle);
                self.core.go_to(pc + 2, 2);
            }
            Some(Special::KickWatchdog) => {
                bus.watchdog.kick(now);
                self.core.go_to(pc + 2, 1);
            }
            Some(Special::WriteFlash) => {
                bus.name("writing the flash (SPM)");
                self.core.go_to(pc + 2, 1);
            }
            Some(Special::Sleep) => {
                // An interrupt that is waiting is served at once.
                if raised == 0 || !self.core.has_interrupts_on() {
                    self.sleep = self.core.io_mut().fall_asleep(cycle);
                }
                self.core.go_to(pc + 2, 1);
            }
            Some(Special::Erased) => has_crashed = true,
        }
        if has_crashed {
            let (address, cycle) = (self.core.pc(), self.cycle());
            self.core.io_mut().tell(cycle, Happening::Crashed { address });
        }
    }

    /// Reports a jump to address 0 as a restart. Unlike a reset, it leaves the peripherals as they are.
    fn note_jump_to_start(&mut self) {
        let cycle = self.cycle();
        let unhandled =
            self.last_interrupt.filter(|&(_, entered)| cycle <= entered + UNHANDLED_CYCLES);
        let cause = unhandled.map_or(Restart::Jump, |(vector, _)| Restart::NoHandler { vector });
        self.core.io_mut().tell(cycle, Happening::Restarted(cause));
        self.core.io_mut().stack.restart();
        self.is_fresh = true;
    }

    /// Wakes the chip, or passes the time until something may.
    fn sleep_on(&mut self, sleep: Sleep, until: u64, raised: u64) {
        let (now, cycle) = (self.now(), self.cycle());
        if self.awake_at.is_none() && raised & self.core.io().wakers(sleep) != 0 {
            self.awake_at = Some(now + sleep.waking_ticks());
        }
        if self.awake_at.take_if(|&mut at| at <= now).is_some() {
            if !self.core.has_interrupts_on() {
                self.core
                    .io_mut()
                    .name("waking with interrupts off, after which the program goes on here");
            }
            self.sleep = None;
            return self.core.pass_cycles(self.interrupt_cycles().into());
        }
        let bus = self.core.io_mut();
        let ticks = bus
            .next_due(cycle, Some(sleep))
            .min(until)
            .min(self.awake_at.unwrap_or(u64::MAX))
            .saturating_sub(now);
        let spent = &mut self.spent;
        if sleep.keeps_oscillator() {
            let cycles = bus.clock.cycles_in(ticks);
            spent.idle_cycles += cycles;
            if sleep.keeps_clock() {
                spent.idle_ticks += cycles * bus.clock.ticks_per_cycle();
                self.idle_core_cycles += cycles;
                return self.core.pass_cycles(cycles);
            }
            spent.idle_ticks += ticks;
        } else {
            spent.powered_down_ticks += ticks;
            spent.of_those_with_watchdog += if bus.watchdog.is_running() { ticks } else { 0 };
            spent.of_those_with_adc += if bus.is_adc_on() { ticks } else { 0 };
        }
        bus.clock.stop_for(ticks, sleep.keeps_crystal());
    }

    /// The time in ticks of the oscillator.
    pub(super) fn now(&self) -> u64 {
        self.core.io().clock.ticks(self.cycle())
    }

    /// The processor's cycles, which stand still in every sleep but idle.
    pub(super) fn cycle(&self) -> u64 {
        self.core.cycle()
    }

    pub(super) fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.core.io_mut().events)
    }

    pub(super) fn add_breakpoint(&mut self, address: u32) {
        self.flash.count_breakpoint(address, 1);
    }

    pub(super) fn remove_breakpoint(&mut self, address: u32) {
        self.flash.count_breakpoint(address, -1);
    }

    /// The chip's memory from address 0, where the working registers are.
    pub(super) fn data(&mut self) -> &[u8] {
        self.core.data()
    }

    pub(super) fn stack_pointer(&mut self) -> u16 {
        self.core.stack_pointer()
    }

    pub(super) fn stack(&mut self) -> &mut StackWatch {
        &mut self.core.io_mut().stack
    }

    /// The bytes of RAM that have stayed unused since the power came on. It is negative after an overflow of the stack.
    pub(super) fn free_ram_bytes(&mut self) -> i32 {
        let data = self.core.data().to_vec();
        self.core.io().stack.free_bytes(&data)
    }

    pub(super) fn eeprom(&mut self) -> &mut Eeprom {
        &mut self.core.io_mut().eeprom
    }

    pub(super) fn time_spent(&self) -> TimeSpent {
        let awake_ticks = self.now() - self.spent.idle_ticks - self.spent.powered_down_ticks;
        TimeSpent { awake_cycles: self.cycle() - self.idle_core_cycles, awake_ticks, ..self.spent }
    }

    pub(super) fn not_modelled(&self) -> BTreeSet<String> {
        let mut names = self.core.io().not_modelled();
        names.extend(self.unseen_register().map(String::from));
        names
    }

    /// The chip's last reserved addresses lie beyond simavr's registers, so only their content shows a write.
    fn unseen_register(&self) -> Option<&'static str> {
        self.core
            .has_written_unseen_register(self.mcu.facts().ram_start)
            .then_some(layout::RESERVED)
    }

    /// Keeps the name of such a write, which a reset would wipe out.
    fn name_unseen_register(&mut self) {
        if let Some(name) = self.unseen_register() {
            self.core.io_mut().name(name);
        }
    }

    /// The slowest clock in hertz for which Arduino's start-up code would set the ADC as it did. It does the same
    /// for clocks of up to twice that. `None` for any other program.
    pub(super) fn compiled_for_hz(&self) -> Option<u64> {
        const ADC_HZ: u64 = 125_000;
        self.core.io().arduino_adc_prescaler.map(|prescaler| ADC_HZ * prescaler)
    }

    /// A serial port that has a byte to send, and whose transmitter is off.
    pub(super) fn port_left_off(&self) -> Option<usize> {
        self.core.io().port_left_off()
    }

    pub(super) fn writes_to_other_outputs(&self) -> u64 {
        self.core.io().writes_to_other_outputs
    }

    pub(super) fn ticks_per_cycle(&self) -> u64 {
        self.core.io().clock.ticks_per_cycle()
    }

    /// Why some inputs had no effect, in sentences.
    pub(super) fn inputs_without_effect(&self) -> Vec<String> {
        let Bus { world, pins, .. } = self.core.io();
        let lost = (world.bytes_lost > 0).then(|| {
            format!(
                "{} bytes of the serial input were lost, since the port was off, asleep or full",
                world.bytes_lost
            )
        });
        let edge = pins.has_missed_an_edge.then(|| {
            "an edge at an INT pin came while the chip's clock was stopped, and by the data sheet that does not wake it; \
             use the LOW level or a pin-change interrupt".into()
        });
        let late = (world.inputs_left() > 0).then(|| {
            format!("the simulation ends before {} of the inputs' lines", world.inputs_left())
        });
        [lost, edge, late].into_iter().flatten().collect()
    }
}
