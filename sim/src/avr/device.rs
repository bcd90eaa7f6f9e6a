//! Requests and answers, over any wire.

use mumhors_protocol::frame::{Decoder, Encoder};
use mumhors_protocol::{Hello, SRAM_BYTES, Stamp, kind};
use zerocopy::FromBytes;

use super::{Chip, Image, Source};
use crate::{Error, Result};

/// No answer takes longer: the firmware's timers would wrap.
const CYCLE_BUDGET: u64 = Stamp::RANGE as u64 + 2_000_000;
const SLICE_CYCLES: u64 = 10_000;
/// Enough for any answer, since all of it comes from RAM.
const ANSWER_BYTES: usize = SRAM_BYTES as usize;

/// Carries bytes to a device and back.
pub(super) trait Wire {
    /// Sends a frame, whose answer should come within about `cycles`.
    fn send(&mut self, frame: &[u8], cycles: u64) -> Result<()>;
    /// The bytes that have arrived, or `None` once the answer is overdue.
    fn receive(&mut self) -> Result<Option<Vec<u8>>>;
    /// Whether to send again after `attempts` that failed, the last `silent` with no answer at all.
    fn retry(&mut self, attempts: u32, silent: u32) -> Result<()>;
    /// A simulator's own cycle count at each of the firmware's timer readings since the last call.
    fn take_marks(&mut self) -> Option<Vec<u64>>;
}

/// The firmware, running somewhere.
pub struct Device {
    wire: Box<dyn Wire>,
    pub(super) source: Source,
    pub(super) flash_bytes: u32,
    sequence: u8,
}

impl Device {
    /// Starts `image` in simavr.
    pub fn simulated(image: &Image) -> Result<Self> {
        let wire = Simulated { chip: Chip::new(image)?, cycles_left: 0 };
        Self::greet(Box::new(wire), Source::Simavr, image)
    }

    pub(super) fn greet(wire: Box<dyn Wire>, source: Source, image: &Image) -> Result<Self> {
        let mut device = Self { wire, source, flash_bytes: image.bytes.len() as u32, sequence: 0 };
        let (_, body) = device.ask(kind::HELLO, &[], 0)?;
        match (Hello::read_from_bytes(&body).ok() == Some(image.hello()), source) {
            (true, _) => Ok(device),
            (false, Source::Board) => {
                Err(Error::Request("the board runs another image; add --flash".into()))
            }
            (false, Source::Simavr) => {
                Err(Error::Check("the firmware misreads its own flash".into()))
            }
        }
    }

    /// The kind and the body of the answer. `cycles` is a generous guess at the work asked for.
    pub(super) fn ask(&mut self, kind: u8, body: &[u8], cycles: u64) -> Result<(u8, Vec<u8>)> {
        self.sequence = self.sequence.wrapping_add(1);
        let mut frame = Vec::new();
        let mut encoder = Encoder::begin(|byte| frame.push(byte));
        encoder.put_slice(&[self.sequence, kind]);
        encoder.put_slice(body);
        encoder.finish();

        let (mut attempts, mut silent) = (0, 0);
        loop {
            self.wire.send(&frame, cycles)?;
            match self.await_answer()? {
                Heard::Answer(kind, body) => return Ok((kind, body)),
                Heard::Nothing => silent += 1,
                Heard::Noise => silent = 0,
            }
            attempts += 1;
            self.wire.retry(attempts, silent)?;
        }
    }

    fn await_answer(&mut self) -> Result<Heard> {
        let (mut decoder, mut buffer, mut heard) =
            (Decoder::IDLE, [0; ANSWER_BYTES], Heard::Nothing);
        while let Some(bytes) = self.wire.receive()? {
            let mut is_damaged = false;
            for byte in bytes {
                heard = Heard::Noise;
                match decoder
                    .push(byte, &mut buffer)
                    .map(|frame| frame.map(|length| &buffer[..length]))
                {
                    Some(Err(_) | Ok([_, kind::DAMAGED, ..])) => is_damaged = true,
                    Some(Ok([sequence, kind, body @ ..])) if *sequence == self.sequence => {
                        return Ok(Heard::Answer(*kind, body.into()));
                    }
                    _ => {} // mid-frame, or a late answer to an earlier request
                }
            }
            if is_damaged {
                break;
            }
        }
        Ok(heard)
    }

    /// The cycles between the stamps. A simulator's own counter must give the very same.
    pub(super) fn cycles_between(&mut self, stamps: &[Stamp]) -> Result<Vec<u32>> {
        let timed: Vec<u32> = stamps.windows(2).map(|pair| pair[1].since(pair[0])).collect();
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

enum Heard {
    Answer(u8, Vec<u8>),
    Noise,
    Nothing,
}

struct Simulated {
    chip: Chip,
    cycles_left: u64,
}

impl Wire for Simulated {
    fn send(&mut self, frame: &[u8], _: u64) -> Result<()> {
        self.cycles_left = CYCLE_BUDGET;
        self.chip.run(frame, 0).map(drop)
    }

    fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let Some(left) = self.cycles_left.checked_sub(SLICE_CYCLES) else { return Ok(None) };
        self.cycles_left = left;
        self.chip.run(&[], SLICE_CYCLES).map(Some)
    }

    /// This wire is perfect, so the fault is the image's.
    fn retry(&mut self, _: u32, _: u32) -> Result<()> {
        Err(Error::Check(match self.cycles_left {
            ..SLICE_CYCLES => format!("the firmware hung: no answer within {CYCLE_BUDGET} cycles"),
            _ => "the firmware sent a damaged frame".into(),
        }))
    }

    fn take_marks(&mut self) -> Option<Vec<u64>> {
        Some(self.chip.take_marks())
    }
}
