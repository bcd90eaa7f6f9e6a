//! Runs a user's own program, such as an Arduino sketch, and passes on what it sends.

mod audit;
mod calls;
mod program;
mod stack;
mod transmitter;

use std::io::Write;
use std::path::Path;

use mumhors_keys::{Guarded, PublicKey};
use mumhors_protocol::CLOCK_HZ;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::Serialize;

use super::eeprom::WRITE_CYCLES;
use super::image::room_in;
use super::{Chip, Mcu, Source, hex_file};
use crate::support::pool::check_not_stopped;
use crate::{Error, Progress, Result};
pub use calls::CallTally;
pub(super) use calls::CallWatch;
pub use program::DeviceSetting;
use program::Program;
pub(super) use stack::{SPH, SPL, StackWatch};
pub(super) use transmitter::Transmitter;

/// Shorter than a byte on the line or an EEPROM write, so that a cut can fall within either.
const STEP_CYCLES: u64 = 1000;
/// What has been sent is passed on ten times in a second of the chip's.
const PASS_ON_CYCLES: u64 = CLOCK_HZ as u64 / 10;
/// A cut while sending comes within so many bytes, which is less than most frames.
const MOST_BYTES_TO_CUT: u64 = 400;

/// A program to run in simavr.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct SketchRun<'a> {
    pub mcu: Mcu,
    /// In Intel HEX, or an ELF file.
    pub flash: &'a Path,
    /// In Intel HEX. It is written back before any byte that was sent after a change is passed on.
    pub eeprom: Option<&'a Path>,
    /// The public key to check the frames with.
    pub public: Option<&'a Path>,
    /// How long to run, in the chip's own time.
    pub seconds: f64,
    pub power_cuts: u64,
    pub seed: u64,
}

/// What a [`SketchRun`] measured.
#[derive(Clone, Debug, Serialize)]
#[doc(hidden)]
pub struct SketchTally {
    pub chip: &'static str,
    pub source: Source,
    pub seconds: f64,
    pub power_cuts: u64,
    pub bytes_sent: u64,
    pub flash_bytes: u32,
    pub flash_free_bytes: u32,
    pub ram_used_bytes: u32,
    /// The RAM that neither a write nor the stack reached, in the start that left the least.
    pub ram_free_bytes: u32,
    /// How far the stack reached into the variables.
    pub stack_overflow_bytes: u32,
    /// To the busiest cell.
    pub eeprom_writes_max: u64,
    /// Those in which it was in no sleep mode.
    pub awake_cycles: u64,
    /// `None` without a public key, as are the next two.
    pub frames_accepted: Option<u64>,
    pub frames_rejected: Option<u64>,
    pub keys_reused: Option<u64>,
    /// Where the first rejected frame is, and why.
    #[serde(skip)]
    pub first_rejection: Option<String>,
    /// The calls of each of the library's functions. The list is empty unless the sketch is an ELF file.
    #[serde(skip)]
    pub calls: Vec<CallTally>,
    /// What was given to `mumhors_begin`, if that was seen.
    #[serde(skip)]
    pub setting: Option<DeviceSetting>,
    /// The first cell of the library's EEPROM that the sketch itself wrote to. It is seen in an ELF file only.
    #[serde(skip)]
    pub stray_eeprom_write: Option<usize>,
    /// Whether it stopped the clock while a byte was on the line.
    #[serde(skip)]
    pub has_torn_a_byte: bool,
    /// What the simulation could not show.
    #[serde(skip)]
    pub cautions: Vec<&'static str>,
}

/// What a cut waits for. Cuts at random times would nearly all find the chip idle.
enum Aim {
    Nothing,
    BytesSent { after: u64, left: u64 },
    EepromWrite { steps_left: u64 },
}

struct Bench<'a> {
    chip: Chip,
    eeprom_file: Option<Guarded>,
    /// As that file has it.
    stored: Vec<u8>,
    held_back: Vec<u8>,
    line: &'a mut dyn Write,
    bytes_sent: u64,
    /// All that was sent, if it is to be checked.
    stream: Option<Vec<u8>>,
    progress: &'a dyn Progress,
}

impl SketchRun<'_> {
    /// Writes all that the chip sends on its first serial port to `line`.
    ///
    /// # Errors
    /// If a file cannot be read or written, or the program crashes.
    pub fn run(self, line: &mut dyn Write, progress: &dyn Progress) -> Result<SketchTally> {
        let (mcu, facts) = (self.mcu, self.mcu.facts());
        let program = Program::load(self.flash, mcu, progress)?;
        let image = &program.image;
        // A wrong path must show before the key pair moves on.
        self.public.map(PublicKey::open).transpose()?;
        if let Some(address) = image.misread_skip() {
            progress.note(&format!(
                "warning: if the bytes at {address:#x} are code and not a table, this simavr misreads them"
            ));
        }
        let mut chip = Chip::for_sketch(image)?;
        if let Some(addresses) = program.addresses {
            *chip.calls() = CallWatch::new(addresses, facts.return_address_bytes);
        }
        let mut eeprom_file = None;
        if let Some(path) = self.eeprom {
            let (file, text) = Guarded::open(path)?;
            let cells =
                hex_file::decode(path, &text, facts.eeprom_bytes.into(), "an EEPROM image")?;
            chip.eeprom().cells[..cells.len()].copy_from_slice(&cells);
            eeprom_file = Some(file);
        }
        let stored = chip.eeprom().cells.clone();
        let mut bench = Bench {
            chip,
            eeprom_file,
            stored,
            held_back: Vec::new(),
            line,
            bytes_sent: 0,
            stream: self.public.map(|_| Vec::new()),
            progress,
        };

        let mut rng = Xoshiro256PlusPlus::seed_from_u64(self.seed);
        let end = (self.seconds * f64::from(CLOCK_HZ)) as u64;
        let mut headroom = i64::from(facts.ram_bytes);
        for start in 0..=self.power_cuts {
            let now = bench.chip.cycle();
            let share = end.saturating_sub(now) / (self.power_cuts - start + 1);
            let (aim, cycles) = match start % 3 {
                _ if start == self.power_cuts => (Aim::Nothing, share),
                0 => (
                    Aim::BytesSent {
                        after: now + share / 2,
                        left: rng.random_range(1..MOST_BYTES_TO_CUT),
                    },
                    share,
                ),
                1 => (
                    Aim::EepromWrite {
                        steps_left: rng.random_range(1..9 * WRITE_CYCLES / STEP_CYCLES),
                    },
                    share,
                ),
                _ => (Aim::Nothing, rng.random_range(share / 2..=share)),
            };
            bench.chip.restart(rng.random());
            let at_start = bench.chip.ram().to_vec();
            let outcome = bench.run_until(now + cycles, aim);
            bench.chip.transmitter().lose_power();
            bench.held_back.extend(bench.chip.transmitter().finished(0));
            self.check_chip(bench.chip.stack().top)?;
            let unwritten = i64::from(longest_unchanged(&at_start, bench.chip.ram()));
            let under_stack = bench.chip.stack().headroom(facts.ram_start.into(), &at_start);
            headroom = headroom.min(unwritten).min(under_stack.unwrap_or(unwritten));
            bench.pass_on()?;
            outcome.map_err(|crash| match crash {
                Error::Check(crash) if headroom < 0 => Error::Check(format!(
                    "{crash}; its stack had run into its variables, so it needs to use less RAM"
                )),
                other => other,
            })?;
        }
        let audited =
            self.public.zip(bench.stream).map(|(public, stream)| audit::audit(public, &stream));
        let (audit, chip) = (audited.transpose()?, &mut bench.chip);
        let ram_free_bytes = headroom.max(0) as u32;
        Ok(SketchTally {
            chip: mcu.name(),
            source: Source::Simavr,
            seconds: self.seconds,
            power_cuts: self.power_cuts,
            bytes_sent: bench.bytes_sent,
            flash_bytes: image.bytes.len() as u32,
            flash_free_bytes: room_in(mcu) - image.bytes.len() as u32,
            ram_used_bytes: facts.ram_bytes - ram_free_bytes,
            ram_free_bytes,
            stack_overflow_bytes: (-headroom).max(0) as u32,
            eeprom_writes_max: chip.eeprom().writes.iter().copied().max().unwrap_or(0),
            awake_cycles: chip.cycle() - chip.sleep().cycles(),
            frames_accepted: audit.as_ref().map(|it| it.accepted),
            frames_rejected: audit.as_ref().map(|it| it.rejected),
            keys_reused: audit.as_ref().map(|it| it.keys_reused),
            first_rejection: audit.and_then(|it| it.first_rejection),
            calls: chip.calls().functions.iter().map(|(_, tally)| tally.clone()).collect(),
            setting: chip.calls().key_address.and_then(|address| program.setting_at(address)),
            stray_eeprom_write: chip.calls().stray_write,
            has_torn_a_byte: chip.sleep().has_torn_a_byte,
            cautions: chip.sleep().cautions.iter().copied().collect(),
        })
    }

    /// A program starts its stack at the end of the RAM that it was compiled for.
    fn check_chip(self, stack_top: Option<u16>) -> Result<()> {
        let ram_end = |mcu: Mcu| u32::from(mcu.facts().ram_start) + mcu.facts().ram_bytes - 1;
        match Mcu::ALL.iter().copied().find(|&mcu| Some(ram_end(mcu)) == stack_top.map(u32::from)) {
            Some(meant) if meant != self.mcu => Err(Error::file(
                self.flash,
                format!(
                    "it was compiled for the {}, and not the {}; choose that chip",
                    meant.name(),
                    self.mcu.name()
                ),
            )),
            _ => Ok(()),
        }
    }
}

impl Bench<'_> {
    fn run_until(&mut self, end: u64, mut aim: Aim) -> Result<()> {
        let mut passed_on_at = self.chip.cycle();
        while self.chip.cycle() < end {
            let (sent, now) = (self.chip.run_sketch(STEP_CYCLES)?, self.chip.cycle());
            self.held_back.extend(&sent);
            let left = match &mut aim {
                Aim::BytesSent { after, left } if now > *after => Some((left, sent.len() as u64)),
                Aim::EepromWrite { steps_left } => {
                    Some((steps_left, self.chip.is_writing_eeprom().into()))
                }
                _ => None,
            };
            if let Some((left, passed)) = left {
                *left = left.saturating_sub(passed);
                if *left == 0 {
                    break;
                }
            }
            if now >= passed_on_at + PASS_ON_CYCLES {
                passed_on_at = now;
                self.pass_on()?;
                check_not_stopped(self.progress)?;
            }
        }
        Ok(())
    }

    /// The EEPROM comes first, as on the chip, so that a killed simulation reveals no one-time key twice.
    fn pass_on(&mut self) -> Result<()> {
        let cells = &self.chip.eeprom().cells;
        if let Some(file) = self.eeprom_file.as_mut().filter(|_| *cells != self.stored) {
            file.replace(hex_file::text(cells).as_bytes())?;
            self.stored.clone_from(cells);
        }
        self.bytes_sent += self.held_back.len() as u64;
        self.stream.iter_mut().for_each(|stream| stream.extend(&self.held_back));
        let written = self.line.write_all(&std::mem::take(&mut self.held_back));
        written
            .and_then(|()| self.line.flush())
            .map_err(Error::io("write", "the serial output".as_ref()))
    }
}

/// RAM is random at each start, so what is still as it was has not been used.
fn longest_unchanged(before: &[u8], after: &[u8]) -> u32 {
    let is_same: Vec<bool> = before.iter().zip(after).map(|(a, b)| a == b).collect();
    is_same.split(|&is_same| !is_same).map(<[bool]>::len).max().unwrap_or(0) as u32
}
