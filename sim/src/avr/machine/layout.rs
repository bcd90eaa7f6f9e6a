//! Where each chip has its peripherals, and the table of the registers that we model.
//!
//! The addresses and vectors are from the data sheets, and the pin numbers from the Arduino boards.

use crate::avr::Mcu;

/// A pin's place among the ports A to L, eight to a port.
pub(super) type Pin = u8;

/// The ports' letters. There is no I.
pub(super) const PORT_LETTERS: &[u8; 11] = b"ABCDEFGHJKL";
const PORT_ADDRESSES: [u16; 11] =
    [0x20, 0x23, 0x26, 0x29, 0x2c, 0x2f, 0x32, 0x100, 0x103, 0x106, 0x109];
const TIMER_ADDRESSES: [u16; 6] = [0x44, 0x80, 0xb0, 0x90, 0xa0, 0x120];
const USART_ADDRESSES: [u16; 4] = [0xc0, 0xc8, 0xd0, 0x130];
/// The name, among what is not modelled, of an address that has no register.
pub(super) const RESERVED: &str = "a register that the chip reserves";

/// Each part's bit in PRR0, and from 8 on in PRR1.
pub(super) mod power {
    pub(in super::super) const ADC: u8 = 0;
    pub(in super::super) const SPI: u8 = 2;
    pub(in super::super) const TWI: u8 = 7;
    pub(in super::super) const TIMERS: [u8; 6] = [5, 3, 6, 11, 12, 13];
    pub(in super::super) const USARTS: [u8; 4] = [1, 8, 9, 10];
}

pub(super) struct Layout {
    /// The letters of its ports.
    pub(super) ports: &'static str,
    /// The pins that are the board's D0, D1 and so on. In every such list, a pin is a port's letter
    /// and a bit, and spaces separate the pins.
    pub(super) digital_pins: &'static str,
    /// The analog inputs that are also digital pins, from A0 on.
    pub(super) analog_pins: &'static str,
    pub(super) analog_inputs: u8,
    /// The pins of the interrupts INT0, INT1 and so on, whose vectors begin at 1.
    pub(super) interrupt_pins: &'static str,
    /// Bit n is set if INTn sees an edge without a clock.
    pub(super) edges_without_clock: u8,
    /// The pins of each pin-change interrupt, by their bits in its mask.
    pub(super) change_pins: [&'static str; 3],
    pub(super) receive_pins: &'static str,
    /// SPI's pins SS and MISO, in that order.
    pub(super) spi_pins: &'static str,
    /// The vector of the first of the three pin-change interrupts.
    pub(super) change_vector: u8,
    /// Each timer's vector for a match of OCRA. Those of its other matches follow, and then that of its overflow.
    pub(super) timer_vectors: &'static [u8],
    /// How many compare units each 16-bit timer has.
    pub(super) wide_compare_units: usize,
    /// Each serial port's vector for a byte received. Those for room and for the end of sending follow.
    pub(super) usart_vectors: &'static [u8],
    pub(super) spi_vector: u8,
    pub(super) adc_vector: u8,
    pub(super) eeprom_vector: u8,
    pub(super) twi_vector: u8,
    /// The registers that only hold a byte: GPIOR0 to 2, and on a large chip RAMPZ and EIND.
    pub(super) plain_registers: &'static [u16],
}

const ATMEGA328P: Layout = Layout {
    ports: "BCD",
    digital_pins: "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5",
    analog_pins: "C0 C1 C2 C3 C4 C5",
    analog_inputs: 8,
    interrupt_pins: "D2 D3",
    edges_without_clock: 0,
    change_pins: ["B0 B1 B2 B3 B4 B5 B6 B7", "C0 C1 C2 C3 C4 C5 C6", "D0 D1 D2 D3 D4 D5 D6 D7"],
    receive_pins: "D0",
    spi_pins: "B2 B4",
    change_vector: 3,
    timer_vectors: &[14, 11, 7],
    wide_compare_units: 2,
    usart_vectors: &[18],
    spi_vector: 17,
    adc_vector: 21,
    eeprom_vector: 22,
    twi_vector: 24,
    plain_registers: &[0x3e, 0x4a, 0x4b],
};

const ATMEGA2560: Layout = Layout {
    ports: "ABCDEFGHJKL",
    digital_pins: "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7 \
        C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0 \
        F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7",
    analog_pins: "F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7",
    analog_inputs: 16,
    interrupt_pins: "D0 D1 D2 D3 E4 E5 E6 E7",
    edges_without_clock: 0x0f,
    change_pins: ["B0 B1 B2 B3 B4 B5 B6 B7", "E0 J0 J1 J2 J3 J4 J5 J6", "K0 K1 K2 K3 K4 K5 K6 K7"],
    receive_pins: "E0 D2 H0 J0",
    spi_pins: "B0 B3",
    change_vector: 9,
    timer_vectors: &[21, 17, 13, 32, 42, 47],
    wide_compare_units: 3,
    usart_vectors: &[25, 36, 51, 54],
    spi_vector: 24,
    adc_vector: 29,
    eeprom_vector: 30,
    twi_vector: 39,
    plain_registers: &[0x3e, 0x4a, 0x4b, 0x5b, 0x5c],
};

/// What a register is. Within a peripheral, a register is given by its distance from the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Register {
    Port {
        port: usize,
        offset: u16,
    },
    Interrupts(InterruptRegister),
    Timer {
        timer: usize,
        register: TimerRegister,
    },
    Usart {
        port: usize,
        offset: u16,
    },
    Spi {
        offset: u16,
    },
    Adc {
        offset: u16,
    },
    Twi {
        offset: u16,
    },
    Eeprom,
    /// DIDR0, or with `half` 1, DIDR2.
    DigitalInputs {
        half: usize,
    },
    /// PRR0 or PRR1.
    Power {
        half: usize,
    },
    Watchdog,
    ResetCause,
    ClockPrescaler,
    SleepMode,
    /// MCUCR, the MCU control register.
    Control,
    /// ASSR, which chooses Timer2's clock.
    Timer2Source,
    /// A register that we do not model. A sketch that sets any but the `harmless` bits relies on what we leave out.
    NotModelled {
        name: &'static str,
        harmless: u8,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum InterruptRegister {
    /// EIFR, the flags of the external interrupts. `Mask` is EIMSK, and `Sense` is EICRA or EICRB.
    Flags,
    Mask,
    Sense {
        half: usize,
    },
    /// PCIFR, the flags of the pin-change interrupts. `ChangeMask` is PCICR, and `ChangePins` is PCMSK0 to 2.
    ChangeFlags,
    ChangeMask,
    ChangePins {
        group: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TimerRegister {
    ControlA,
    ControlB,
    ControlC,
    Flags,
    Mask,
    Count { is_high: bool },
    Capture { is_high: bool },
    Compare { unit: usize, is_high: bool },
}

/// Parses a list of pins such as [`Layout::digital_pins`].
pub(super) fn pins(list: &str) -> Vec<Pin> {
    list.split_whitespace().filter_map(pin).collect()
}

/// Parses a pin's name, which is a port's letter and a bit, such as `D2`.
pub(super) fn pin(name: &str) -> Option<Pin> {
    let &[letter, digit @ b'0'..=b'7'] = name.as_bytes() else { return None };
    Some(8 * PORT_LETTERS.iter().position(|&known| known == letter)? as u8 + (digit - b'0'))
}

impl Layout {
    pub(super) fn of(mcu: Mcu) -> &'static Self {
        match mcu {
            Mcu::Atmega328p => &ATMEGA328P,
            Mcu::Atmega2560 => &ATMEGA2560,
            other => unreachable!("a test holds that {other:?} has a layout"),
        }
    }

    pub(super) fn is_large(&self) -> bool {
        self.usart_vectors.len() > 1
    }

    /// The register at `address`. An address that this table does not list is not modelled.
    pub(super) fn register(&self, address: u16) -> Register {
        use InterruptRegister::{ChangeFlags, ChangeMask, ChangePins, Flags, Mask, Sense};
        let left_out = |name, harmless| Register::NotModelled { name, harmless };
        match address {
            0x3b => Register::Interrupts(ChangeFlags),
            0x3c => Register::Interrupts(Flags),
            0x3d => Register::Interrupts(Mask),
            0x3f..=0x42 => Register::Eeprom,
            0x43 => left_out("resetting or holding the timers' prescalers (GTCCR)", 0),
            0x4c..=0x4e => Register::Spi { offset: address - 0x4c },
            // Turning the comparator off, and clearing its flag.
            0x50 => left_out("the analog comparator (ACSR)", 0x90),
            0x53 => Register::SleepMode,
            0x54 => Register::ResetCause,
            0x55 => Register::Control,
            0x57 => left_out("writing the flash, or reading the fuses (SPMCSR)", 0),
            0x60 => Register::Watchdog,
            0x61 => Register::ClockPrescaler,
            0x64 => Register::Power { half: 0 },
            0x65 if self.is_large() => Register::Power { half: 1 },
            0x66 => left_out("calibrating the oscillator (OSCCAL)", 0),
            0x68 => Register::Interrupts(ChangeMask),
            0x69 => Register::Interrupts(Sense { half: 0 }),
            0x6a if self.is_large() => Register::Interrupts(Sense { half: 1 }),
            0x6b..=0x6d => Register::Interrupts(ChangePins { group: (address - 0x6b).into() }),
            0x74 | 0x75 if self.is_large() => left_out("external memory (XMCRA)", 0),
            0x78..=0x7c => Register::Adc { offset: address - 0x78 },
            0x7d if self.is_large() => Register::DigitalInputs { half: 1 },
            0x7e => Register::DigitalInputs { half: 0 },
            0x7f => left_out("the analog comparator (DIDR1)", 0x03),
            0xb6 => Register::Timer2Source,
            0xb8..=0xbd => Register::Twi { offset: address - 0xb8 },
            _ => (self
                .of_port(address)
                .or_else(|| self.of_timer(address))
                .or_else(|| self.of_usart(address)))
            .unwrap_or(left_out(RESERVED, 0)),
        }
    }

    fn of_port(&self, address: u16) -> Option<Register> {
        let port =
            PORT_ADDRESSES.iter().position(|&first| (first..first + 3).contains(&address))?;
        let offset = address - PORT_ADDRESSES[port];
        self.ports
            .as_bytes()
            .contains(&PORT_LETTERS[port])
            .then_some(Register::Port { port, offset })
    }

    fn of_usart(&self, address: u16) -> Option<Register> {
        let firsts = &USART_ADDRESSES[..self.usart_vectors.len()];
        let port = firsts
            .iter()
            .position(|&first| (first..first + 7).contains(&address) && address != first + 3)?;
        Some(Register::Usart { port, offset: address - firsts[port] })
    }

    fn of_timer(&self, address: u16) -> Option<Register> {
        use TimerRegister::{Capture, Compare, ControlA, ControlB, ControlC, Count, Flags, Mask};
        (0..self.timer_vectors.len()).find_map(|timer| {
            let offset = usize::from(address.wrapping_sub(TIMER_ADDRESSES[timer]));
            let is_high = offset % 2 == 1;
            let register = match (is_wide(timer), offset) {
                _ if usize::from(address) == 0x35 + timer => Flags,
                _ if usize::from(address) == 0x6e + timer => Mask,
                (_, 0) => ControlA,
                (_, 1) => ControlB,
                (false, 2) => Count { is_high: false },
                (false, 3 | 4) => Compare { unit: offset - 3, is_high: false },
                (true, 2) => ControlC,
                (true, 4 | 5) => Count { is_high },
                (true, 6 | 7) => Capture { is_high },
                (true, 8..) if (offset - 8) / 2 < self.wide_compare_units => {
                    Compare { unit: (offset - 8) / 2, is_high }
                }
                _ => return None,
            };
            Some(Register::Timer { timer, register })
        })
    }
}

/// Whether a timer has 16 bits.
pub(super) fn is_wide(timer: usize) -> bool {
    timer != 0 && timer != 2
}

impl Register {
    /// Whether writing a 1 to a bit acts on it, so that SBI and CBI must not write back the bits that they read.
    pub(super) fn acts_on_ones(self) -> bool {
        matches!(
            self,
            Self::Port { offset: 0, .. }
                | Self::Timer { register: TimerRegister::Flags, .. }
                | Self::Interrupts(InterruptRegister::Flags | InterruptRegister::ChangeFlags)
        )
    }
}
