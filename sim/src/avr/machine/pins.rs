//! The pins: their levels, what drives them from outside, and their interrupts.

use super::layout::{InterruptRegister, Layout, Pin, pins};

const LEVELS: u16 = 0;
const DIRECTIONS: u16 = 1;

/// One bit for each [`Pin`].
type Set = u128;

/// What the world outside does to a pin. It lasts through resets and power cuts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::avr) enum Drive {
    Level(bool),
    Volts(f64),
    /// Nothing is connected. The pin reads 1 with its pull-up, and otherwise 0.
    Open,
}

#[derive(Default)]
struct Registers {
    is_output: Set,
    /// PORTx: an output's level, or an input's pull-up.
    is_set: Set,
    are_pull_ups_off: bool,
    /// The registers DIDR0 and DIDR2, in which a set bit turns off an analog pin's digital input.
    without_digital_input: [u8; 2],
    sense: [u8; 2],
    mask: u8,
    flags: u8,
    change_pins: [u8; 3],
    change_mask: u8,
    change_flags: u8,
}

pub(super) struct Pins {
    layout: &'static Layout,
    analog_pins: Vec<Pin>,
    interrupt_pins: Vec<Pin>,
    change_pins: [Vec<Pin>; 3],
    supply_volts: f64,
    registers: Registers,
    is_driven: Set,
    is_driven_high: Set,
    /// The voltage that is applied to each analog input from outside, if one is, by the input's number.
    driven_volts: [Option<f64>; 16],
    /// The pins' levels, as the interrupts last saw them.
    levels: Set,
    /// An interrupt's edge came while it had no clock to see it with.
    pub(super) has_missed_an_edge: bool,
}

impl Pins {
    pub(super) fn new(layout: &'static Layout, supply_volts: f64) -> Self {
        Self {
            layout,
            analog_pins: pins(layout.analog_pins),
            interrupt_pins: pins(layout.interrupt_pins),
            change_pins: layout.change_pins.map(pins),
            supply_volts,
            registers: Registers::default(),
            is_driven: 0,
            is_driven_high: 0,
            driven_volts: [None; 16],
            levels: 0,
            has_missed_an_edge: false,
        }
    }

    pub(super) fn reset(&mut self) {
        self.registers = Registers::default();
        self.levels = self.levels_now();
    }

    pub(super) fn drive(&mut self, pin: Pin, drive: Drive, has_clock: bool) {
        let is_high = match drive {
            Drive::Level(is_high) => is_high,
            Drive::Volts(volts) => volts > self.supply_volts / 2.0,
            Drive::Open => false,
        };
        self.is_driven = with_bit(self.is_driven, pin, drive != Drive::Open);
        self.is_driven_high = with_bit(self.is_driven_high, pin, is_high);
        if let Some(input) = self.analog_pins.iter().position(|&analog| analog == pin) {
            self.driven_volts[input] =
                if let Drive::Volts(volts) = drive { Some(volts) } else { None };
        }
        self.notice_changes(has_clock);
    }

    /// Drives the analog input A0, A1 and so on. Some of those are no digital pin.
    pub(super) fn drive_analog(&mut self, input: u8, drive: Drive, has_clock: bool) {
        match (self.analog_pins.get(usize::from(input)), drive) {
            (Some(&pin), _) => self.drive(pin, drive, has_clock),
            (None, Drive::Volts(volts)) => self.driven_volts[usize::from(input)] = Some(volts),
            (None, _) => {
                self.driven_volts[usize::from(input)] =
                    (drive == Drive::Level(true)).then_some(self.supply_volts);
            }
        }
    }

    pub(super) fn volts_at(&self, input: u8) -> f64 {
        let pin = self.analog_pins.get(usize::from(input)).copied();
        let driven = self.driven_volts[usize::from(input)]
            .filter(|_| pin.is_none_or(|pin| !self.is_output(pin)));
        let is_high = pin.is_some_and(|pin| has_bit(self.voltages_high(), pin));
        driven.unwrap_or(if is_high { self.supply_volts } else { 0.0 })
    }

    pub(super) fn is_high(&self, pin: Pin) -> bool {
        has_bit(self.levels, pin)
    }

    pub(super) fn is_output(&self, pin: Pin) -> bool {
        has_bit(self.registers.is_output, pin)
    }

    fn voltages_high(&self) -> Set {
        let Registers { is_output, is_set, are_pull_ups_off, .. } = self.registers;
        let pulled_up = if are_pull_ups_off { 0 } else { is_set & !self.is_driven };
        is_output & is_set | !is_output & (self.is_driven_high | pulled_up)
    }

    /// The level that each pin reads now. A pin whose digital input is turned off reads 0.
    fn levels_now(&self) -> Set {
        let turned_off = u16::from_le_bytes(self.registers.without_digital_input);
        let off = (0..).zip(&self.analog_pins).filter(|(input, _)| turned_off >> input & 1 == 1);
        off.fold(self.voltages_high(), |levels, (_, &pin)| with_bit(levels, pin, false))
    }

    fn notice_changes(&mut self, has_clock: bool) {
        let levels = self.levels_now();
        let changed = levels ^ std::mem::replace(&mut self.levels, levels);
        if changed == 0 {
            return;
        }
        for (group, pins) in self.change_pins.iter().enumerate() {
            let is_watched = |(bit, &pin): (u8, &Pin)| {
                self.registers.change_pins[group] >> bit & 1 == 1 && has_bit(changed, pin)
            };
            self.registers.change_flags |= u8::from((0..).zip(pins).any(is_watched)) << group;
        }
        for (number, &pin) in
            (0..).zip(&self.interrupt_pins).filter(|&(_, &pin)| has_bit(changed, pin))
        {
            let is_its_edge =
                [false, true, !has_bit(levels, pin), has_bit(levels, pin)][self.sense(number)];
            let is_seen = has_clock || self.layout.edges_without_clock >> number & 1 == 1;
            self.registers.flags |= u8::from(is_its_edge && is_seen) << number;
            self.has_missed_an_edge |=
                is_its_edge && !is_seen && self.registers.mask >> number & 1 == 1;
        }
    }

    /// What triggers this external interrupt: 0 is the low level, 1 any edge, 2 the falling edge and 3 the rising one.
    fn sense(&self, number: u8) -> usize {
        usize::from(u16::from_le_bytes(self.registers.sense) >> (2 * number) & 0b11)
    }

    /// The pins' interrupts that are raised, as a mask in which bit n stands for vector n.
    pub(super) fn interrupts(&self) -> u64 {
        let Registers { mask, flags, change_mask, change_flags, .. } = self.registers;
        let mut external = 0;
        for (number, &pin) in
            (0..).zip(&self.interrupt_pins).filter(|(number, _)| mask >> number & 1 == 1)
        {
            let is_raised =
                if self.sense(number) == 0 { !self.is_high(pin) } else { flags >> number & 1 == 1 };
            external |= u64::from(is_raised) << (1 + number);
        }
        external | u64::from(change_flags & change_mask) << self.layout.change_vector
    }

    pub(super) fn acknowledge(&mut self, vector: u8) {
        match vector.checked_sub(self.layout.change_vector) {
            Some(group) => self.registers.change_flags &= !(1 << group),
            None => self.registers.flags &= !(1 << (vector - 1)),
        }
    }

    pub(super) fn read_port(&self, port: usize, offset: u16) -> u8 {
        let set = match offset {
            LEVELS => self.levels,
            DIRECTIONS => self.registers.is_output,
            _ => self.registers.is_set,
        };
        set.to_le_bytes()[port]
    }

    /// Writes a port's PINx, DDRx or PORTx. Writing a 1 to a bit of PINx toggles that bit of PORTx.
    pub(super) fn write_port(&mut self, port: usize, offset: u16, value: u8) {
        let (bits, others) = (Set::from(value) << (8 * port), !(0xff << (8 * port)));
        let Registers { is_output, is_set, .. } = &mut self.registers;
        match offset {
            LEVELS => *is_set ^= bits,
            DIRECTIONS => *is_output = *is_output & others | bits,
            _ => *is_set = *is_set & others | bits,
        }
        self.notice_changes(true);
    }

    pub(super) fn read(&self, register: InterruptRegister) -> u8 {
        let registers = &self.registers;
        match register {
            InterruptRegister::Flags => registers.flags,
            InterruptRegister::Mask => registers.mask,
            InterruptRegister::Sense { half } => registers.sense[half],
            InterruptRegister::ChangeFlags => registers.change_flags,
            InterruptRegister::ChangeMask => registers.change_mask,
            InterruptRegister::ChangePins { group } => registers.change_pins[group],
        }
    }

    pub(super) fn write(&mut self, register: InterruptRegister, value: u8) {
        let lowest = |bits: usize| value & (0xffu16 >> (8 - bits.min(8))) as u8;
        let (registers, interrupts) = (&mut self.registers, self.interrupt_pins.len());
        match register {
            InterruptRegister::Flags => registers.flags &= !value,
            InterruptRegister::Mask => registers.mask = lowest(interrupts),
            InterruptRegister::Sense { half } => registers.sense[half] = lowest(2 * interrupts),
            InterruptRegister::ChangeFlags => registers.change_flags &= !value,
            InterruptRegister::ChangeMask => registers.change_mask = lowest(3),
            InterruptRegister::ChangePins { group } => {
                registers.change_pins[group] = lowest(self.change_pins[group].len())
            }
        }
    }

    pub(super) fn digital_inputs_off(&self, half: usize) -> u8 {
        self.registers.without_digital_input[half]
    }

    pub(super) fn turn_digital_inputs_off(&mut self, half: usize, inputs: u8) {
        self.registers.without_digital_input[half] =
            inputs & if self.layout.is_large() { 0xff } else { 0x3f };
        self.notice_changes(true);
    }

    pub(super) fn turn_pull_ups_off(&mut self, are_off: bool) {
        self.registers.are_pull_ups_off = are_off;
        self.notice_changes(true);
    }
}

fn has_bit(set: Set, pin: Pin) -> bool {
    set >> pin & 1 == 1
}

fn with_bit(set: Set, pin: Pin, is_set: bool) -> Set {
    set & !(1 << pin) | Set::from(is_set) << pin
}
