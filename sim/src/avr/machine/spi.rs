//! SPI as a master. No device answers, so each bit that comes in is the level of the MISO pin.

const CONTROL: u16 = 0;
const STATUS: u16 = 1;

const IS_MASTER: u8 = 1 << 4;
const IS_ENABLED: u8 = 1 << 6;
const INTERRUPTS: u8 = 1 << 7;
const DOUBLE_SPEED: u8 = 1;
const HAS_COLLIDED: u8 = 1 << 6;
const IS_DONE: u8 = 1 << 7;

/// The SPI peripheral. Its time is in processor cycles.
#[derive(Clone, Default)]
pub(super) struct Spi {
    control: u8,
    status: u8,
    /// The flags that the program has read. Its next use of the data register clears them.
    seen: u8,
    received: u8,
    pub(super) done_at: Option<u64>,
}

impl Spi {
    pub(super) fn catch_up(&mut self, now: u64, is_miso_high: impl FnOnce() -> bool) {
        if self.done_at.take_if(|&mut at| at <= now).is_some() {
            self.status |= IS_DONE;
            self.received = if is_miso_high() { 0xff } else { 0 };
        }
    }

    pub(super) fn interrupts(&self) -> bool {
        self.control & INTERRUPTS != 0 && self.status & IS_DONE != 0
    }

    pub(super) fn acknowledge(&mut self) {
        self.status &= !IS_DONE;
    }

    pub(super) fn read(&mut self, offset: u16) -> u8 {
        match offset {
            CONTROL => self.control,
            STATUS => {
                self.seen = self.status & (IS_DONE | HAS_COLLIDED);
                self.status
            }
            _ => {
                self.status &= !std::mem::take(&mut self.seen);
                self.received
            }
        }
    }

    /// Writes a register. Returns the name of a feature that the program now relies on and we do not model, if any.
    pub(super) fn write(
        &mut self,
        offset: u16,
        value: u8,
        now: u64,
        is_ss_an_output: bool,
    ) -> Option<&'static str> {
        match offset {
            CONTROL => self.control = value,
            STATUS => self.status = self.status & !DOUBLE_SPEED | value & DOUBLE_SPEED,
            _ => {
                self.status &= !std::mem::take(&mut self.seen);
                if self.done_at.is_some() {
                    self.status |= HAS_COLLIDED;
                } else if self.control & (IS_ENABLED | IS_MASTER) == IS_ENABLED | IS_MASTER {
                    let bit_cycles = [4, 16, 64, 128][usize::from(self.control & 0b11)]
                        >> (self.status & DOUBLE_SPEED);
                    self.done_at = Some(now + 8 * bit_cycles);
                    return (!is_ss_an_output)
                        .then_some("SPI with SS as an input, which can end the master mode");
                }
            }
        }
        (self.control & (IS_ENABLED | IS_MASTER) == IS_ENABLED).then_some("SPI as a slave")
    }
}
