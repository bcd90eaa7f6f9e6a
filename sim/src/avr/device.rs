//! The firmware, in simavr or at the end of another wire.

use mumhors_protocol::{Hello, Stamp, kind};
use zerocopy::FromBytes;

use super::wire::{self, Wire};
use super::{Chip, Image, Mcu, Provenance, Source};
use crate::{Error, ErrorKind, Result};

/// The most cycles that an answer may take. The firmware's timers would wrap in a longer one, and
/// sending all of RAM takes under 6 million.
pub(super) const CYCLE_BUDGET: u64 = Stamp::RANGE as u64 + 6_000_000;
const SLICE_CYCLES: u64 = 2000;

/// The firmware, running somewhere.
pub struct Device {
    wire: Box<dyn Wire>,
    pub(super) source: Source,
    pub(super) mcu: Mcu,
    pub(super) flash_bytes: u32,
    pub(super) provenance: Provenance,
    sequence: u8,
}

impl Device {
    /// Starts `image` in simavr.
    ///
    /// # Errors
    /// If simavr would misread the image, or the firmware crashes or does not answer.
    pub fn simulated(image: &Image) -> Result<Self> {
        let wire = Simulated::new(Chip::new(image)?);
        Self::greet(Box::new(wire), Source::Simavr, image)
    }

    pub(super) fn greet(wire: Box<dyn Wire>, source: Source, image: &Image) -> Result<Self> {
        let (flash_bytes, provenance) = (image.bytes.len() as u32, image.provenance());
        let mut device =
            Self { wire, source, mcu: image.mcu, flash_bytes, provenance, sequence: 0 };
        let (_, body) = device.ask(kind::HELLO, &[], 0)?;
        match (Hello::read_from_bytes(&body).ok() == Some(image.hello()), source) {
            (true, _) => Ok(device),
            (false, Source::Board) => Err(Error::particular(
                ErrorKind::BoardHasOtherImage,
                "the board runs another image, of an earlier release or for the other variant",
            )),
            (false, Source::Simavr) => {
                Err(Error::Check("the firmware misreads its own flash".into()))
            }
        }
    }

    /// Sends a request, and returns the kind and the body of the answer. `cycles` is a generous
    /// guess at the time that it takes.
    pub(super) fn ask(&mut self, kind: u8, body: &[u8], cycles: u64) -> Result<(u8, Vec<u8>)> {
        self.sequence = self.sequence.wrapping_add(1);
        wire::ask(&mut *self.wire, self.sequence, kind, body, cycles)
    }

    /// The cycles between the stamps. A simulator's own counter must give the very same.
    pub(super) fn cycles_between(&mut self, stamps: &[Stamp]) -> Result<Vec<u32>> {
        let timed: Vec<u32> =
            stamps.windows(2).map(|pair| pair[1].since(pair[0], self.mcu)).collect();
        if let Some(marks) = self.wire.take_marks() {
            let counted: Vec<u64> = marks.windows(2).map(|pair| pair[1] - pair[0]).collect();
            if !timed.iter().map(|&cycles| u64::from(cycles)).eq(counted.iter().copied()) {
                return Err(Error::Check(format!(
                    "the firmware's timers gave {timed:?} cycles where the simulator counted {:?}",
                    &counted[..counted.len().min(2 * timed.len())]
                )));
            }
        }
        Ok(timed)
    }
}

/// The error for an answer that is overdue or damaged. A simulated wire loses no byte, so the firmware is at fault.
pub(super) fn simulated_fault(is_overdue: bool) -> Error {
    Error::Check(match is_overdue {
        true => format!("the firmware hung: no answer within {CYCLE_BUDGET} cycles"),
        false => "the firmware sent a damaged frame".into(),
    })
}

pub(super) struct Simulated {
    pub(super) chip: Chip,
    cycles_left: u64,
}

impl Simulated {
    pub(super) fn new(chip: Chip) -> Self {
        Self { chip, cycles_left: 0 }
    }
}

impl Wire for Simulated {
    fn expect(&mut self, _: u64) {
        self.cycles_left = CYCLE_BUDGET;
    }

    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.chip.run(bytes, 0).map(drop)
    }

    fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let Some(left) = self.cycles_left.checked_sub(SLICE_CYCLES) else { return Ok(None) };
        self.cycles_left = left;
        self.chip.run(&[], SLICE_CYCLES).map(Some)
    }

    fn retry(&mut self, _: u32, _: u32) -> Result<()> {
        Err(simulated_fault(self.cycles_left < SLICE_CYCLES))
    }

    fn take_marks(&mut self) -> Option<Vec<u64>> {
        Some(self.chip.take_marks())
    }
}
