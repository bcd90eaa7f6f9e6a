//! Runs a user's own program, such as an Arduino sketch, and checks it.

mod audit;
mod calls;
mod cuts;
mod delivery;
mod echo;
mod faults;
mod line;
mod output;
mod program;
mod watch;

use std::io::Write;
use std::path::Path;

use sha2::{Digest, Sha256};

use super::image::room_in;
use super::machine::{Board, Happening, Machine, inputs};
use super::{Mcu, SketchTally};
use crate::support::pool::check_not_stopped;
use crate::{Error, Progress, Result};
use audit::Audit;
use calls::Calls;
use cuts::Cuts;
use output::Output;
use program::Program;
use watch::Watch;

/// How many times in each simulated second the bytes that were sent are passed on to the output.
const PASSES_A_SECOND: u64 = 10;

/// A program to run in the simulator.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct SketchRun<'a> {
    pub mcu: Mcu,
    /// The file of the program, in Intel HEX or ELF.
    pub flash: &'a Path,
    /// The file of the EEPROM, in Intel HEX. It is written back before any byte that was sent after
    /// a change is passed on.
    pub eeprom: Option<&'a Path>,
    /// The public key to check the signatures with.
    pub public: Option<&'a Path>,
    /// A table of what happens to the pins and the serial ports.
    pub inputs: Option<&'a Path>,
    pub clock_hz: u64,
    pub volts: f64,
    /// How many seconds to run for, in the chip's own time.
    pub seconds: f64,
    pub power_cuts: u64,
    pub seed: u64,
}

struct Bench<'a> {
    run: SketchRun<'a>,
    machine: Machine,
    watch: Watch<'a>,
    output: Output<'a>,
    progress: &'a dyn Progress,
    /// The time in ticks up to which the output has been passed on and the progress reported.
    passed_on: u64,
    has_crashed: bool,
    /// The most ticks that a cycle took at any time that was looked at.
    slowest_cycle: u64,
}

impl SketchRun<'_> {
    /// Writes all that the chip sends on its first serial port to `line`.
    ///
    /// # Errors
    /// If a file cannot be read or written. What is wrong with the sketch is in the tally.
    pub fn run(self, line: &mut dyn Write, progress: &dyn Progress) -> Result<SketchTally> {
        let Self { mcu, clock_hz, volts, .. } = self;
        // A wrong path must show before the key pair moves on.
        let program = &Program::load(self.flash, mcu, progress)?;
        let audit = self.public.map(Audit::new).transpose()?;
        let inputs =
            self.inputs.map(|path| inputs::read(path, mcu, volts)).transpose()?.unwrap_or_default();
        let mut machine =
            Machine::new(&program.image, program.ram_map, Board { clock_hz, volts, inputs })?;
        let output = Output::open(self.eeprom, &mut machine.eeprom().cells, line)?;

        let end = (self.seconds * clock_hz as f64) as u64;
        let calls = Calls::new(program.functions, mcu.facts().return_address_bytes, &mut machine);
        let watch = Watch::new(
            program,
            clock_hz,
            calls,
            audit,
            Cuts::new(self.power_cuts, end, clock_hz, self.seed),
        );
        let mut bench = Bench {
            run: self,
            machine,
            watch,
            output,
            progress,
            passed_on: 0,
            has_crashed: false,
            slowest_cycle: 1,
        };
        progress.expect(end);
        let (mut ram_free_bytes, mut unfinished_call) = (i32::MAX, None);
        for start in 0..=self.power_cuts {
            bench.run_one_start(end)?;
            ram_free_bytes = ram_free_bytes.min(bench.machine.free_ram_bytes());
            unfinished_call =
                bench.watch.calls.outermost().map(|call| (call.function, call.began_at));
            bench.switch_off(start < self.power_cuts && !bench.has_crashed)?;
            if bench.has_crashed {
                break;
            }
        }
        bench.into_tally(program, ram_free_bytes, unfinished_call)
    }

    /// Refuses a program that was compiled for another chip. A program starts its stack at the end
    /// of the RAM that it was compiled for.
    fn check_chip(self, stack_top: Option<u16>) -> Result<()> {
        let ram_end = |mcu: Mcu| u32::from(mcu.facts().ram_start) + mcu.facts().ram_bytes - 1;
        // Two chips may have the same RAM, so the chosen one is tried first.
        let mut chips = std::iter::once(self.mcu).chain(Mcu::ALL.iter().copied());
        match chips.find(|&mcu| Some(ram_end(mcu)) == stack_top.map(u32::from)) {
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
    /// Runs the chip from power-on until the next cut, the time `end` or a crash.
    fn run_one_start(&mut self, end: u64) -> Result<()> {
        self.machine.power_on(self.watch.cuts.next_seed());
        self.watch.cuts.plan_start(self.machine.now());
        while self.machine.now() < self.watch.cuts.at.min(end) && !self.has_crashed {
            match self.machine.run(self.watch.cuts.at.min(end)) {
                Some(breakpoint) => self.watch.at_breakpoint(breakpoint, &mut self.machine)?,
                None => self.take_events()?,
            }
            self.slowest_cycle = self.slowest_cycle.max(self.machine.ticks_per_cycle());
            if self.machine.now() >= self.passed_on + self.run.clock_hz / PASSES_A_SECOND {
                self.pass_on()?;
                check_not_stopped(self.progress)?;
            }
        }
        Ok(())
    }

    fn take_events(&mut self) -> Result<()> {
        for event in self.machine.take_events() {
            match event.what {
                Happening::Sent { port: 0, byte } | Happening::Torn { port: 0, byte, .. } => {
                    self.output.send(byte)
                }
                Happening::Crashed { .. } => self.has_crashed = true,
                _ => {}
            }
            self.watch.note(event, &mut self.machine)?;
        }
        Ok(())
    }

    fn switch_off(&mut self, is_cut: bool) -> Result<()> {
        if is_cut {
            self.watch.count_cut(&mut self.machine);
        }
        self.machine.power_off(is_cut.then(|| self.watch.cuts.next_seed()));
        self.take_events()?;
        self.watch.note_power_off(&mut self.machine);
        self.pass_on()
    }

    fn pass_on(&mut self) -> Result<()> {
        // A program for another chip must not get to change the EEPROM's file.
        self.run.check_chip(self.machine.stack().top)?;
        self.progress.advance(
            self.machine.now() - std::mem::replace(&mut self.passed_on, self.machine.now()),
        );
        self.output.pass_on(&self.machine.eeprom().cells)
    }

    fn into_tally(
        self,
        program: &Program,
        ram_free_bytes: i32,
        unfinished_call: Option<(usize, u64)>,
    ) -> Result<SketchTally> {
        let Self {
            run: SketchRun { mcu, clock_hz, seconds, .. },
            mut machine,
            mut watch,
            output,
            slowest_cycle,
            ..
        } = self;
        watch.judge_garbled(machine.writes_to_other_outputs());
        let Watch { calls, delivery, audit, mut faults, counts, setting, .. } = watch;
        let flash_bytes = program.image.bytes.len() as u32;
        // A sketch may be compiled for the oscillator's rate, or for what it sets the prescaler to.
        let is_run_at = |least_hz: u64| {
            let fits = |hz: u64| (least_hz..2 * least_hz).contains(&hz);
            fits(clock_hz) || fits(clock_hz / slowest_cycle)
        };
        Ok(SketchTally {
            mcu,
            image_sha256: hex::encode(Sha256::digest(&program.image.bytes)),
            clock_hz,
            seconds,
            time_spent: machine.time_spent(),
            cuts: counts.cuts,
            resets: counts.resets,
            bytes_sent: output.bytes_sent,
            flash_bytes,
            flash_free_bytes: room_in(mcu) - flash_bytes,
            ram_free_bytes,
            eeprom_writes_max: machine.eeprom().writes.iter().copied().max().unwrap_or(0),
            is_library_watched: calls.is_on(),
            frames_made: counts.frames_made,
            frames_on_serial: delivery.frames_sent(),
            frames_damaged: counts.frames_damaged,
            last_frame_seconds: counts.last_frame_at.map(|at| faults.seconds(at)),
            verified: audit.map(|audit| audit.finish(&mut faults)).transpose()?,
            calls: calls.tallies,
            setting,
            unfinished_call: unfinished_call
                .map(|(function, at)| (SketchTally::FUNCTIONS[function], faults.seconds(at))),
            port_left_off: machine.port_left_off(),
            faults: faults.in_order(),
            not_modelled: machine.not_modelled().into_iter().collect(),
            inputs_without_effect: machine.inputs_without_effect(),
            compiled_for_hz: machine.compiled_for_hz().filter(|&hz| !is_run_at(hz)),
        })
    }
}
