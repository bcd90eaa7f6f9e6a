//! A stand-in for the two-wire bus (I²C): a master that finds no device, and takes no time.
//!
//! It is not held to the data sheet. It only keeps a sketch that asks a sensor from waiting for ever.

const STATUS: u16 = 1;
const DATA: u16 = 3;
const CONTROL: u16 = 4;

const INTERRUPTS: u8 = 1;
const IS_ENABLED: u8 = 1 << 2;
const STOP: u8 = 1 << 4;
const START: u8 = 1 << 5;
const IS_DONE: u8 = 1 << 7;

const STARTED: u8 = 0x08;
const WRITE_NOT_ACKNOWLEDGED: u8 = 0x20;
const DATA_NOT_ACKNOWLEDGED: u8 = 0x30;
const READ_NOT_ACKNOWLEDGED: u8 = 0x48;
const IDLE: u8 = 0xf8;

pub(super) const NAME: &str = "the I2C bus (TWI), on which no device answers here";

#[derive(Clone)]
pub(super) struct Twi {
    registers: [u8; 6],
    state: u8,
}

impl Twi {
    pub(super) fn new() -> Self {
        Self { registers: [0, 0, 0xfe, 0xff, 0, 0], state: IDLE }
    }

    pub(super) fn interrupts(&self) -> bool {
        self.registers[usize::from(CONTROL)] & (IS_DONE | INTERRUPTS) == IS_DONE | INTERRUPTS
    }

    pub(super) fn read(&self, offset: u16) -> u8 {
        let held = self.registers[usize::from(offset)];
        if offset == STATUS { self.state | held & 0b11 } else { held }
    }

    pub(super) fn write(&mut self, offset: u16, value: u8) {
        let was = std::mem::replace(&mut self.registers[usize::from(offset)], value);
        if offset != CONTROL {
            return;
        }
        // Writing a 1 to the flag clears it, and starts the next step.
        let is_done = if value & IS_DONE == 0 {
            was & IS_DONE != 0
        } else {
            self.state = match self.state {
                _ if value & IS_ENABLED == 0 => IDLE,
                _ if value & START != 0 => STARTED,
                _ if value & STOP != 0 => IDLE,
                STARTED if self.registers[usize::from(DATA)] & 1 == 1 => READ_NOT_ACKNOWLEDGED,
                STARTED => WRITE_NOT_ACKNOWLEDGED,
                IDLE => IDLE,
                _ => DATA_NOT_ACKNOWLEDGED,
            };
            self.state != IDLE
        };
        self.registers[usize::from(CONTROL)] =
            value & !(STOP | IS_DONE) | if is_done { IS_DONE } else { 0 };
    }
}
