//! The program, and the instructions in it at which the processor must stop.

use super::layout::Layout;
use crate::avr::image::is_misread_skip;

const IS_SPECIAL: u8 = 1 << 7;
const ERASED: u16 = 0xffff;

/// An instruction that simavr alone would not carry out as the chip does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Special {
    Sleep,
    KickWatchdog,
    WriteFlash,
    ReturnFromInterrupt,
    MisreadSkip,
    /// SBI or CBI on a register that acts on each 1 that is written. Only SBI writes one.
    OneBit {
        address: u16,
        ones: u8,
    },
    Erased,
}

pub(super) struct Flash {
    words: Vec<u16>,
    layout: &'static Layout,
    /// For each word: [`IS_SPECIAL`], and below it the number of breakpoints there.
    pub(super) marks: Vec<u8>,
}

impl Flash {
    /// Loads a program, and marks its special instructions. A word of data may be marked too, which
    /// does no harm since it is never run.
    pub(super) fn new(bytes: &[u8], layout: &'static Layout) -> Self {
        let word =
            |pair: &[u8]| u16::from_le_bytes([pair[0], pair.get(1).copied().unwrap_or(0xff)]);
        let mut flash =
            Self { words: bytes.chunks(2).map(word).collect(), layout, marks: Vec::new() };
        let mark = |at: usize| if at == 0 || flash.decode(at).is_some() { IS_SPECIAL } else { 0 };
        flash.marks = (0..flash.words.len()).map(mark).collect();
        flash
    }

    pub(super) fn special_at(&self, address: u32) -> Option<Special> {
        let at = address as usize / 2;
        if self.marks.get(at).is_some_and(|mark| mark & IS_SPECIAL == 0) {
            None
        } else {
            self.decode(at)
        }
    }

    fn decode(&self, at: usize) -> Option<Special> {
        let word = |at: usize| self.words.get(at).copied().unwrap_or(ERASED);
        Some(match word(at) {
            0x9588 => Special::Sleep,
            0x95a8 => Special::KickWatchdog,
            0x95e8 => Special::WriteFlash,
            0x9518 => Special::ReturnFromInterrupt,
            ERASED => Special::Erased,
            opcode if is_misread_skip(opcode, word(at + 1)) => Special::MisreadSkip,
            opcode if opcode & 0xfd00 == 0x9800 => {
                let (address, is_sbi) = (0x20 + (opcode >> 3 & 0x1f), opcode & 0x0200 != 0);
                let ones = u8::from(is_sbi) << (opcode & 0b111);
                return self
                    .layout
                    .register(address)
                    .acts_on_ones()
                    .then_some(Special::OneBit { address, ones });
            }
            _ => return None,
        })
    }

    pub(super) fn has_breakpoint(&self, address: u32) -> bool {
        self.marks.get(address as usize / 2).is_some_and(|mark| mark & !IS_SPECIAL != 0)
    }

    /// Adds `change` to the number of breakpoints at `address`. One that was added twice must be removed twice.
    pub(super) fn count_breakpoint(&mut self, address: u32, change: i8) {
        if let Some(mark) = self.marks.get_mut(address as usize / 2) {
            *mark = *mark & IS_SPECIAL
                | (*mark & !IS_SPECIAL).saturating_add_signed(change).min(!IS_SPECIAL);
        }
    }
}
