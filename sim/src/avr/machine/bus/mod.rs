//! The peripherals together: their time, their interrupts and their events.

mod registers;

use std::collections::BTreeSet;

use super::adc::{Adc, Surroundings};
use super::clock::Clock;
use super::inputs::Input;
use super::layout::{Layout, Pin, Register, pins, power};
use super::pins::Pins;
use super::sleep::Sleep;
use super::spi::Spi;
use super::stack::StackWatch;
use super::timer::Timer;
use super::twi::Twi;
use super::usart::Usart;
use super::watchdog::Watchdog;
use super::world::{Receivers, World};
use super::{Event, Happening};
use crate::avr::eeprom::Eeprom;
use crate::avr::{Mcu, Tear};

/// ASSR's bit that puts Timer2 on its own crystal.
const ON_CRYSTAL: u8 = 1 << 5;

/// The peripherals that a reset puts back as they were at first.
struct Parts {
    timers: Vec<Timer>,
    usarts: Vec<Usart>,
    spi: Spi,
    adc: Adc,
    twi: Twi,
    /// The registers PRR0 and PRR1, in which a set bit stops a peripheral's clock.
    without_clock: [u8; 2],
    sleep_mode: u8,
    control: u8,
    timer2_source: u8,
}

pub(super) struct Bus {
    mcu: Mcu,
    layout: &'static Layout,
    /// What each register below RAM is, indexed by its address.
    registers: Vec<Register>,
    /// SPI's pins SS and MISO, in that order.
    spi_pins: Vec<Pin>,
    supply_volts: f64,
    parts: Parts,
    pub(super) clock: Clock,
    pub(super) pins: Pins,
    pub(super) watchdog: Watchdog,
    pub(super) eeprom: Eeprom,
    pub(super) world: World,
    pub(super) stack: StackWatch,
    pub(super) events: Vec<Event>,
    /// How many writes there have been to the registers of the pins, SPI and TWI.
    pub(super) writes_to_other_outputs: u64,
    not_modelled: BTreeSet<String>,
    /// The name of the last unmodelled register that the program read, unless it has written to that register since.
    read_and_not_written: Option<&'static str>,
    /// The ADC's prescaler, if Arduino's start-up code set it. That code chooses it by the clock
    /// that it was compiled for.
    pub(super) arduino_adc_prescaler: Option<u64>,
}

impl Parts {
    fn new(layout: &Layout, cycle: u64) -> Self {
        let timer = |number| Timer::new(number, layout.wide_compare_units, cycle);
        Self {
            timers: (0..layout.timer_vectors.len()).map(timer).collect(),
            usarts: vec![Usart::new(); layout.usart_vectors.len()],
            spi: Spi::default(),
            adc: Adc::new(layout.is_large()),
            twi: Twi::new(),
            without_clock: [0; 2],
            sleep_mode: 0,
            control: 0,
            timer2_source: 0,
        }
    }

    /// Whether PRR leaves a peripheral its clock. `part` is one of the bit numbers in [`power`].
    fn has_clock(&self, part: u8) -> bool {
        u16::from_le_bytes(self.without_clock) >> part & 1 == 0
    }

    fn is_on_crystal(&self, timer: usize) -> bool {
        timer == 2 && self.timer2_source & ON_CRYSTAL != 0
    }

    /// Whether a timer has a clock. PRR does not stop a timer that has its own crystal.
    fn is_timer_running(&self, timer: usize) -> bool {
        self.is_on_crystal(timer) || self.has_clock(power::TIMERS[timer])
    }
}

struct Ports<'a>(&'a mut Parts, u64);

impl Receivers for Ports<'_> {
    fn listening(&self, port: usize) -> Option<(u64, bool)> {
        let (Self(parts, ticks_per_cycle), usart) = (self, &self.0.usarts[port]);
        usart
            .is_listening()
            .then(|| (usart.byte_cycles() * ticks_per_cycle, parts.has_clock(power::USARTS[port])))
    }

    fn receive(&mut self, port: usize, byte: u8) -> bool {
        self.0.usarts[port].is_listening() && self.0.usarts[port].receive(byte)
    }
}

impl Bus {
    pub(super) fn new(mcu: Mcu, hz: u64, supply_volts: f64, inputs: Vec<(f64, Input)>) -> Self {
        let (layout, mut eeprom) = (Layout::of(mcu), Eeprom::erased(mcu));
        // The EEPROM has an oscillator of its own.
        eeprom.write_ticks = Mcu::EEPROM_WRITE_CYCLES * hz / u64::from(mumhors_protocol::CLOCK_HZ);
        let mut chip_pins = Pins::new(layout, supply_volts);
        Self {
            mcu,
            layout,
            registers: (0..mcu.facts().ram_start).map(|address| layout.register(address)).collect(),
            spi_pins: pins(layout.spi_pins),
            supply_volts,
            parts: Parts::new(layout, 0),
            clock: Clock::new(hz),
            world: World::new(inputs, hz, layout, &mut chip_pins),
            pins: chip_pins,
            watchdog: Watchdog::at_power_on(hz),
            eeprom,
            stack: StackWatch::default(),
            events: Vec::new(),
            writes_to_other_outputs: 0,
            not_modelled: BTreeSet::new(),
            read_and_not_written: None,
            arduino_adc_prescaler: None,
        }
    }

    /// Resets the peripherals, except for the watchdog, whose state depends on the cause of the reset.
    pub(super) fn reset(&mut self, cycle: u64) {
        self.parts = Parts::new(self.layout, cycle);
        self.clock.reset(cycle);
        self.pins.reset();
        self.eeprom.reset();
    }

    pub(super) fn tell(&mut self, cycle: u64, what: Happening) {
        self.events.push(Event { at: self.clock.ticks(cycle), what });
    }

    pub(super) fn name(&mut self, not_modelled: &str) {
        if !self.not_modelled.contains(not_modelled) {
            self.not_modelled.insert(not_modelled.into());
        }
    }

    /// The names of all features that the program has used and that we do not model.
    pub(super) fn not_modelled(&self) -> BTreeSet<String> {
        self.not_modelled
            .iter()
            .cloned()
            .chain(self.read_and_not_written.map(String::from))
            .collect()
    }

    /// Does all that is due by `cycle`. Returns whether the watchdog resets the chip.
    pub(super) fn catch_up(&mut self, cycle: u64, has_clock: bool) -> bool {
        let (now, ticks_per_cycle) = (self.clock.ticks(cycle), self.clock.ticks_per_cycle());
        if self.world.due().is_some_and(|due| due <= now) {
            self.world.catch_up(
                now,
                has_clock,
                &mut self.pins,
                &mut Ports(&mut self.parts, ticks_per_cycle),
            );
        }
        for timer in 0..self.parts.timers.len() {
            // The others catch up when a register of theirs is used.
            if self.parts.timers[timer].has_interrupts_on() {
                self.catch_up_timer(timer, cycle);
            }
        }
        for (port, usart) in self.parts.usarts.iter_mut().enumerate() {
            usart.catch_up(cycle, |byte| {
                self.events.push(Event { at: now, what: Happening::Sent { port, byte } })
            });
        }
        self.parts.spi.catch_up(cycle, || self.pins.is_high(self.spi_pins[1]));
        if self.parts.adc.due().is_some_and(|due| due <= now) {
            self.with_adc(|adc, around| adc.catch_up(now, around));
        }
        self.watchdog.catch_up(now)
    }

    fn catch_up_timer(&mut self, timer: usize, cycle: u64) {
        let now = self.time_of_timer(timer, cycle);
        match self.parts.is_timer_running(timer) {
            true => self.parts.timers[timer].catch_up(now),
            false => self.parts.timers[timer].time = now,
        }
    }

    fn time_of_timer(&self, timer: usize, cycle: u64) -> u64 {
        if self.parts.is_on_crystal(timer) { self.clock.crystal_pulses(cycle) } else { cycle }
    }

    fn with_adc(&mut self, act: impl FnOnce(&mut Adc, &Surroundings)) {
        let (supply_volts, ticks_per_cycle) = (self.supply_volts, self.clock.ticks_per_cycle());
        let around = Surroundings {
            supply_volts,
            ticks_per_cycle,
            volts_at: &|input| self.pins.volts_at(input),
        };
        act(&mut self.parts.adc, &around);
        if let Some(what) = self.parts.adc.not_modelled.take() {
            self.name(what);
        }
    }

    /// The time in ticks of the next thing that happens by itself, in this mode of sleep or awake.
    pub(super) fn next_due(&self, cycle: u64, sleep: Option<Sleep>) -> u64 {
        let (parts, now) = (&self.parts, self.clock.ticks(cycle));
        let mut due = u64::MAX;
        let mut consider = |time: Option<u64>| due = due.min(time.unwrap_or(u64::MAX));
        let has_clock = sleep.is_none_or(Sleep::keeps_clock);
        for (number, timer) in
            parts.timers.iter().enumerate().filter(|(_, timer)| timer.has_interrupts_on())
        {
            if parts.is_on_crystal(number) && sleep.is_none_or(Sleep::keeps_crystal) {
                consider(timer.next_interrupt().map(|pulses| self.clock.ticks_at_pulses(pulses)));
            } else if has_clock && parts.is_timer_running(number) {
                consider(timer.next_interrupt().map(|cycle| self.clock.ticks(cycle)));
            }
        }
        if has_clock {
            let in_cycles = parts.usarts.iter().filter_map(Usart::due).chain(parts.spi.done_at);
            consider(in_cycles.min().map(|cycle| self.clock.ticks(cycle)));
        }
        consider(parts.adc.due().filter(|_| has_clock || sleep == Some(Sleep::ForAdc)));
        [self.eeprom.ready_at(now), self.watchdog.due(), self.world.due()]
            .into_iter()
            .for_each(consider);
        due
    }

    /// The interrupts that are raised, as a mask in which bit n stands for vector n.
    pub(super) fn interrupts(&self, cycle: u64) -> u64 {
        let (parts, layout) = (&self.parts, self.layout);
        let mut raised = self.pins.interrupts();
        for (number, (timer, vector)) in parts.timers.iter().zip(layout.timer_vectors).enumerate() {
            raised |= if parts.is_timer_running(number) { timer.interrupts() << vector } else { 0 };
        }
        for ((usart, vector), part) in
            parts.usarts.iter().zip(layout.usart_vectors).zip(power::USARTS)
        {
            raised |= if parts.has_clock(part) { usart.interrupts() << vector } else { 0 };
        }
        let single = [
            (self.watchdog.interrupts(), self.mcu.facts().watchdog_vector),
            (parts.spi.interrupts(), layout.spi_vector),
            (parts.adc.interrupts(), layout.adc_vector),
            (parts.twi.interrupts(), layout.twi_vector),
            (self.eeprom.interrupts(self.clock.ticks(cycle)), layout.eeprom_vector),
        ];
        single
            .into_iter()
            .fold(raised, |raised, (is_raised, vector)| raised | u64::from(is_raised) << vector)
    }

    /// The interrupts that end this mode of sleep, by the data sheets' table of wake-up sources.
    pub(super) fn wakers(&self, sleep: Sleep) -> u64 {
        let layout = self.layout;
        // The pins' vectors come first, and the watchdog's follows them.
        let always = (2 << self.mcu.facts().watchdog_vector) - 1;
        let timer2 = if self.parts.is_on_crystal(2) { 0b111 << layout.timer_vectors[2] } else { 0 };
        match sleep {
            Sleep::Idle => u64::MAX,
            Sleep::ForAdc => always | timer2 | 1 << layout.adc_vector | 1 << layout.eeprom_vector,
            _ if sleep.keeps_crystal() => always | timer2,
            _ => always,
        }
    }

    /// Clears the flag of the interrupt whose handler begins, if the chip does that.
    pub(super) fn acknowledge(&mut self, vector: u8) {
        let (parts, layout, watchdog_vector) =
            (&mut self.parts, self.layout, self.mcu.facts().watchdog_vector);
        match vector {
            _ if vector < watchdog_vector => self.pins.acknowledge(vector),
            _ if vector == watchdog_vector => self.watchdog.acknowledge(),
            _ if vector == layout.spi_vector => parts.spi.acknowledge(),
            _ if vector == layout.adc_vector => parts.adc.acknowledge(),
            _ => {}
        }
        for (timer, &first) in parts.timers.iter_mut().zip(layout.timer_vectors) {
            if timer.interrupts() << first >> vector & 1 == 1 {
                timer.acknowledge((vector - first).into());
            }
        }
        for (usart, _) in parts
            .usarts
            .iter_mut()
            .zip(layout.usart_vectors)
            .filter(|&(_, first)| first + 2 == vector)
        {
            usart.acknowledge_end();
        }
    }

    /// The mode that the instruction SLEEP enters, if any.
    pub(super) fn fall_asleep(&mut self, cycle: u64) -> Option<Sleep> {
        let mut sleep = Sleep::of(self.parts.sleep_mode)?;
        let needs_main_clock =
            self.parts.timers[2].has_interrupts_on() && !self.parts.is_on_crystal(2);
        match sleep {
            Sleep::Reserved => self.name("a reserved mode of sleep, which is run as power-down"),
            Sleep::ForAdc => self.name("the sleep mode for ADC noise reduction"),
            Sleep::PowerSave | Sleep::ExtendedStandby if needs_main_clock => {
                self.name("power-save with Timer2 on the main clock, which is run as idle");
                sleep = Sleep::Idle;
            }
            _ => {}
        }
        if sleep == Sleep::ForAdc || sleep == Sleep::Idle && self.parts.adc.has_interrupt_on() {
            let now = self.clock.ticks(cycle);
            self.with_adc(|adc, around| adc.start(now, around));
        }
        if !sleep.keeps_clock() {
            self.tear_all(cycle, Tear::Sleep);
        }
        Some(sleep)
    }

    pub(super) fn port_left_off(&self) -> Option<usize> {
        self.parts.usarts.iter().position(Usart::waits_for_transmitter)
    }

    pub(super) fn is_adc_on(&self) -> bool {
        self.parts.adc.is_enabled()
    }

    /// Reports each byte that is on a serial line as sent when the power fails, since an
    /// eavesdropper may have had most of it.
    pub(super) fn lose_power(&mut self, cycle: u64) {
        for port in 0..self.parts.usarts.len() {
            if let Some(byte) = self.parts.usarts[port].byte_on_line() {
                self.tell(cycle, Happening::Sent { port, byte });
            }
        }
    }

    pub(super) fn tear_all(&mut self, cycle: u64, cause: Tear) {
        (0..self.parts.usarts.len()).for_each(|port| self.tear(port, cycle, cause));
    }

    fn tear(&mut self, port: usize, cycle: u64, cause: Tear) {
        if let Some(byte) = self.parts.usarts[port].tear() {
            self.tell(cycle, Happening::Torn { port, byte, cause });
        }
    }
}
