//! A serial port in its asynchronous mode, with interrupts. Its time is in processor cycles.

use std::collections::VecDeque;

const STATUS: u16 = 0;
pub(super) const CONTROL: u16 = 1;
const FORMAT: u16 = 2;
const DIVISOR: u16 = 4;
pub(super) const DATA: u16 = 6;

const ADDRESSED: u8 = 1;
const DOUBLE_SPEED: u8 = 1 << 1;
const HAS_OVERRUN: u8 = 1 << 3;
const NINE_BITS: u8 = 1 << 2;
const TRANSMITS: u8 = 1 << 3;
const RECEIVES: u8 = 1 << 4;
/// These three are flags in UCSRnA, and the same bits of UCSRnB allow their interrupts.
pub(super) const HAS_ROOM: u8 = 1 << 5;
const HAS_FINISHED: u8 = 1 << 6;
const HAS_BYTE: u8 = 1 << 7;

/// The most received bytes that a port holds unread: two in the buffer, and one in the shift register.
const MOST_UNREAD: usize = 3;
/// A mask that turns a byte into another one, as a receiver would misread it.
const GARBLE: u8 = 0x55;

#[derive(Clone, Copy)]
struct OnLine {
    /// The byte that is being sent, or `None` once it has been torn and reported as garbled.
    byte: Option<u8>,
    done_at: u64,
}

#[derive(Clone)]
pub(super) struct Usart {
    status: u8,
    control: u8,
    format: u8,
    divisor: [u8; 2],
    waiting: Option<u8>,
    on_line: Option<OnLine>,
    unread: VecDeque<u8>,
}

impl Usart {
    pub(super) fn new() -> Self {
        const EIGHT_BITS: u8 = 0x06;
        let (waiting, on_line, unread) = (None, None, VecDeque::new());
        Self {
            status: 0,
            control: 0,
            format: EIGHT_BITS,
            divisor: [0; 2],
            waiting,
            on_line,
            unread,
        }
    }

    /// The cycles that one byte takes on the line: a start bit, the data, any parity bit and the stop bits.
    pub(super) fn byte_cycles(&self) -> u64 {
        let (has_parity, has_two_stops) = (self.format & 0x20 != 0, self.format & 0x08 != 0);
        let bits = 2 + self.data_bits() + u8::from(has_parity) + u8::from(has_two_stops);
        let samples = if self.status & DOUBLE_SPEED != 0 { 8 } else { 16 };
        u64::from(bits) * samples * (u64::from(u16::from_le_bytes(self.divisor)) + 1)
    }

    fn data_bits(&self) -> u8 {
        5 + (self.format >> 1 & 0b11)
    }

    /// The cycle at which the byte on the line will have left, or `None` if the line is idle.
    pub(super) fn due(&self) -> Option<u64> {
        self.on_line.map(|it| it.done_at)
    }

    /// Gives `sent` each byte whose last bit has left by `now`.
    pub(super) fn catch_up(&mut self, now: u64, mut sent: impl FnMut(u8)) {
        while let Some(OnLine { byte, done_at }) = self.on_line.take_if(|it| it.done_at <= now) {
            byte.map(&mut sent);
            self.start_sending(done_at);
            self.status |= if self.on_line.is_none() { HAS_FINISHED } else { 0 };
        }
    }

    fn start_sending(&mut self, now: u64) {
        let (done_at, mask) = (now + self.byte_cycles(), 0xff >> (8 - self.data_bits()));
        self.on_line = self.waiting.take().map(|byte| OnLine { byte: Some(byte & mask), done_at });
    }

    /// The byte on the line, as it was meant.
    pub(super) fn byte_on_line(&self) -> Option<u8> {
        self.on_line?.byte
    }

    /// Spoils the byte on the line, since the port's clock has stopped or changed. Returns what a
    /// receiver makes of that byte, if there is one.
    pub(super) fn tear(&mut self) -> Option<u8> {
        self.on_line.as_mut()?.byte.take().map(|byte| byte ^ GARBLE)
    }

    pub(super) fn waits_for_transmitter(&self) -> bool {
        self.waiting.is_some() && self.control & TRANSMITS == 0
    }

    pub(super) fn is_listening(&self) -> bool {
        self.control & RECEIVES != 0
    }

    /// Takes a byte from the line, and returns whether there was room for it.
    pub(super) fn receive(&mut self, byte: u8) -> bool {
        let has_room = self.unread.len() < MOST_UNREAD;
        self.unread.extend(has_room.then_some(byte));
        self.status |= if has_room { 0 } else { HAS_OVERRUN };
        has_room
    }

    fn flags(&self) -> u8 {
        let flag = |is_set, bit| if is_set { bit } else { 0 };
        self.status
            | flag(self.waiting.is_none(), HAS_ROOM)
            | flag(!self.unread.is_empty(), HAS_BYTE)
    }

    /// The port's raised interrupts, as a mask. Bit 0 is a byte received, bit 1 is room to send,
    /// and bit 2 is the end of sending.
    pub(super) fn interrupts(&self) -> u64 {
        let raised = self.flags() & self.control;
        let bit = |flag: u8, place: u8| u64::from(raised & flag != 0) << place;
        bit(HAS_BYTE, 0) | bit(HAS_ROOM, 1) | bit(HAS_FINISHED, 2)
    }

    /// Clears the flag for the end of sending. It is the only one of the port's flags that entering a handler clears.
    pub(super) fn acknowledge_end(&mut self) {
        self.status &= !HAS_FINISHED;
    }

    pub(super) fn read(&mut self, offset: u16) -> u8 {
        match offset {
            STATUS => self.flags(),
            CONTROL => self.control,
            FORMAT => self.format,
            DATA => {
                self.status &= !HAS_OVERRUN;
                self.unread.pop_front().unwrap_or(0)
            }
            _ => self.divisor[usize::from(offset - DIVISOR)],
        }
    }

    pub(super) fn write(&mut self, offset: u16, value: u8, now: u64) {
        match offset {
            STATUS => {
                let kept = self.status & (HAS_OVERRUN | HAS_FINISHED & !value);
                self.status = kept | value & (DOUBLE_SPEED | ADDRESSED);
            }
            // Bit 1 is the ninth bit received, which cannot be written.
            CONTROL => self.control = value & !0b10,
            FORMAT => self.format = value,
            // A byte that finds no room is ignored.
            DATA => self.waiting = self.waiting.or(Some(value)),
            DIVISOR => self.divisor[0] = value,
            _ => self.divisor[1] = value & 0x0f,
        }
        if !self.is_listening() {
            self.unread.clear();
        }
        // A transmitter that is turned off still sends the bytes that it has.
        if self.on_line.is_none() && self.control & TRANSMITS != 0 {
            self.start_sending(now);
        }
    }

    /// A feature that the port is set to use and we do not model, in words that follow the port's name.
    pub(super) fn not_modelled(&self) -> Option<&'static str> {
        if self.format & 0xc0 != 0 {
            Some("synchronous or SPI mode")
        } else if self.format & 0x30 == 0x10 {
            Some("reserved parity mode")
        } else {
            (self.control & NINE_BITS != 0 || self.status & ADDRESSED != 0)
                .then_some("nine-bit or addressed mode")
        }
    }
}
