//! Takes each read and write of a register to its peripheral.

use super::{Bus, Parts};
use crate::avr::Tear;
use crate::avr::eeprom::Access;
use crate::avr::machine::layout::{Register, power};
use crate::avr::machine::{Happening, adc, twi, usart};
use crate::avr::simavr::Io;

/// MCUCR's bit that turns all pull-ups off.
const PULL_UPS_OFF: u8 = 1 << 4;
const MOVES_VECTORS: u8 = 0b11;

impl Io for Bus {
    fn read(&mut self, address: u16, cycle: u64) -> u8 {
        let register = self.registers[usize::from(address)];
        match register {
            _ if !self.parts.can_reach(register) => 0,
            Register::Port { port, offset } => self.pins.read_port(port, offset),
            Register::Interrupts(register) => self.pins.read(register),
            Register::Timer { timer, register } => {
                self.catch_up_timer(timer, cycle);
                if let Some(what) = self.parts.timers[timer].not_modelled_if_read(register) {
                    self.name(&format!("Timer{timer}'s {what}"));
                }
                self.parts.timers[timer].read(register)
            }
            Register::Usart { port, offset } => self.parts.usarts[port].read(offset),
            Register::Spi { offset } => self.parts.spi.read(offset),
            Register::Adc { offset } => self.parts.adc.read(offset),
            Register::Twi { offset } => self.parts.twi.read(offset),
            Register::Eeprom => self.eeprom.read(address, self.clock.ticks(cycle)),
            Register::DigitalInputs { half } => self.pins.digital_inputs_off(half),
            Register::Power { half } => self.parts.without_clock[half],
            Register::Watchdog => self.watchdog.read(cycle),
            Register::ResetCause => self.watchdog.reset_causes,
            Register::ClockPrescaler => self.clock.read(cycle),
            Register::SleepMode => self.parts.sleep_mode,
            Register::Control => self.parts.control,
            Register::Timer2Source => self.parts.timer2_source,
            Register::NotModelled { name, .. } => {
                // Setting one bit reads the others first. So a read counts only if no write follows it.
                if let Some(earlier) = self.read_and_not_written.replace(name) {
                    self.name(earlier);
                }
                0
            }
        }
    }

    fn write(&mut self, address: u16, value: u8, cycle: u64) -> u64 {
        let (register, now) = (self.registers[usize::from(address)], self.clock.ticks(cycle));
        let is_output =
            matches!(register, Register::Port { .. } | Register::Spi { .. } | Register::Twi { .. });
        self.writes_to_other_outputs += u64::from(is_output);
        match register {
            Register::Usart { port, offset } if !self.parts.can_reach(register) => {
                if offset == usart::DATA || offset == usart::CONTROL && value & usart::HAS_ROOM != 0
                {
                    self.tell(cycle, Happening::SentWithoutClock { port });
                }
            }
            _ if !self.parts.can_reach(register) => {}
            Register::Port { port, offset } => self.pins.write_port(port, offset, value),
            Register::Interrupts(register) => self.pins.write(register, value),
            Register::Timer { timer, register } => {
                self.catch_up_timer(timer, cycle);
                self.parts.timers[timer].write(register, value);
                if let Some(what) = self.parts.timers[timer].not_modelled() {
                    self.name(&format!("Timer{timer}'s {what}"));
                }
            }
            Register::Usart { port, offset } => self.write_usart(port, offset, value, cycle),
            Register::Spi { offset } => {
                let is_ss_an_output = self.pins.is_output(self.spi_pins[0]);
                if let Some(what) = self.parts.spi.write(offset, value, cycle, is_ss_an_output) {
                    self.name(what);
                }
            }
            Register::Adc { offset } => self.write_adc(offset, value, cycle),
            Register::Twi { offset } => {
                self.parts.twi.write(offset, value);
                self.name(twi::NAME);
            }
            Register::Eeprom => match self.eeprom.write(address, value, now) {
                // The processor halts for so many cycles.
                Some(Access::Read) => return 4,
                Some(Access::Write { cell }) => {
                    self.tell(cycle, Happening::EepromWrite { cell });
                    return 2;
                }
                None => {}
            },
            Register::DigitalInputs { half } => self.pins.turn_digital_inputs_off(half, value),
            Register::Power { half } => self.write_power(half, value, cycle),
            Register::Watchdog => {
                self.watchdog.write(value, now, cycle);
                if self.watchdog.prescaler() > 9 {
                    self.name("a reserved timeout of the watchdog");
                }
            }
            // Its flags are cleared by writing 0.
            Register::ResetCause => self.watchdog.reset_causes &= value,
            Register::ClockPrescaler => {
                if !self.clock.write(value, cycle) {
                    self.name("a reserved prescaler of the clock");
                }
                if std::mem::replace(&mut self.eeprom.ticks_per_cycle, self.clock.ticks_per_cycle())
                    != self.clock.ticks_per_cycle()
                {
                    self.tear_all(cycle, Tear::Speed);
                }
            }
            Register::SleepMode => self.parts.sleep_mode = value & 0x0f,
            // The bits that turn the brown-out detector off for a sleep, or JTAG, change nothing that we show.
            Register::Control => {
                self.parts.control = value & PULL_UPS_OFF;
                self.pins.turn_pull_ups_off(value & PULL_UPS_OFF != 0);
                if value & MOVES_VECTORS != 0 {
                    self.name("moving the interrupt vectors (IVSEL)");
                }
            }
            Register::Timer2Source => {
                self.catch_up_timer(2, cycle);
                self.parts.timer2_source = value & 0x60;
                self.parts.timers[2].time = self.time_of_timer(2, cycle);
                if self.parts.timer2_source != 0 {
                    self.name("Timer2's own crystal, which is run at 32,768 Hz with no start-up or update delay");
                }
            }
            Register::NotModelled { name, harmless } => {
                self.read_and_not_written.take_if(|read| *read == name);
                if value & !harmless != 0 {
                    self.name(name);
                }
            }
        }
        0
    }

    fn stack_moved(&mut self, pointer: u16, is_set: bool, data: &[u8], cycle: u64) {
        self.stack.note(pointer, is_set, data);
        if let Some(into) = self.stack.first_overflow.take() {
            self.tell(cycle, Happening::Overflow(into));
        }
    }
}

impl Bus {
    fn write_usart(&mut self, port: usize, offset: u16, value: u8, cycle: u64) {
        let usart = &mut self.parts.usarts[port];
        let byte_cycles = usart.byte_cycles();
        usart.write(offset, value, cycle);
        let (has_new_speed, left_out) = (usart.byte_cycles() != byte_cycles, usart.not_modelled());
        if has_new_speed {
            self.tear(port, cycle, Tear::Speed);
        }
        if let Some(what) = left_out {
            self.name(&format!("USART{port}'s {what}"));
        }
    }

    fn write_power(&mut self, half: usize, value: u8, cycle: u64) {
        (0..self.parts.timers.len()).for_each(|timer| self.catch_up_timer(timer, cycle));
        self.parts.without_clock[half] = value & [0xef, 0x3f][half];
        for port in 0..self.parts.usarts.len() {
            if !self.parts.has_clock(power::USARTS[port]) {
                self.tear(port, cycle, Tear::Power);
            }
        }
    }

    fn write_adc(&mut self, offset: u16, value: u8, cycle: u64) {
        let (now, was_enabled) = (self.clock.ticks(cycle), self.is_adc_on());
        self.with_adc(|adc, around| adc.write(offset, value, now, around));
        // Arduino starts millis() first, and enables the ADC last.
        let is_of_arduino = self.parts.timers[0].has_interrupts_on() && value & 0xf8 == 0x80;
        if offset == adc::CONTROL && !was_enabled && is_of_arduino {
            self.arduino_adc_prescaler.get_or_insert(self.parts.adc.prescaler());
        }
    }
}

impl Parts {
    /// Whether the program can use this register. A peripheral without a clock can be neither read nor written.
    fn can_reach(&self, register: Register) -> bool {
        match register {
            Register::Timer { timer, .. } => self.is_timer_running(timer),
            Register::Usart { port, .. } => self.has_clock(power::USARTS[port]),
            Register::Spi { .. } => self.has_clock(power::SPI),
            Register::Adc { .. } => self.has_clock(power::ADC),
            Register::Twi { .. } => self.has_clock(power::TWI),
            _ => true,
        }
    }
}
