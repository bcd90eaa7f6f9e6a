//! Holds the chip to the data sheets, to avr-libc's headers and to avr8js, with tiny programs.

mod header;
mod power;
mod registers;
mod timing;

use super::inputs::Input;
use super::{Board, Event, Layout, Machine, RamMap, VECTOR_BYTES};
use crate::avr::{Image, Mcu};

const HZ: u64 = 8_000_000;
const VOLTS: f64 = 3.3;
/// How many interrupt vectors a test program has room for. It is more than any chip has.
const VECTORS: u32 = 64;
/// Where a program puts what it reads.
const READINGS: u16 = 0x400;
const MOST_INTERRUPTS: usize = 6;

#[derive(Clone, Copy, Debug)]
enum Step {
    Write(u16, u8),
    /// Two writes, of which the second comes within four cycles.
    TimedWrite(u16, u8, u8),
    Read(u16),
    /// Waits for four times this many cycles.
    Wait(u16),
    AllowInterrupts,
    /// It sleeps again whenever it is woken.
    SleepForEver,
    KickForEver,
}

/// A tiny test program. Its interrupt handlers return at once, and it ends in a loop.
struct Program {
    image: Image,
    /// The address that follows its last write.
    after_writes: u32,
    readings: usize,
}

/// What a test program did. The times are in ticks after the program's last write.
#[derive(Debug, Default)]
struct Trace {
    /// Each vector, with the time at which its handler began.
    interrupts: Vec<(u8, u64)>,
    readings: Vec<u8>,
    events: Vec<Event>,
    not_modelled: Vec<String>,
}

impl Program {
    fn new(mcu: Mcu, steps: &[Step]) -> Self {
        const RETI: u16 = 0x9518;
        let ldi = |register: u16, value: u8| {
            0xe000 | u16::from(value >> 4) << 8 | (register - 16) << 4 | u16::from(value & 15)
        };
        let sts = |register: u16| 0x9200 | register << 4;
        let jump_back = |words: u16| 0xc000 | words.wrapping_neg() & 0x0fff;

        let mut words = vec![0x940c, 2 * VECTORS as u16];
        words.resize(2 * VECTORS as usize, RETI);
        let (mut after_writes, mut readings) = (words.len(), 0);
        for &step in steps {
            words.extend(match step {
                Step::Write(address, value) => vec![ldi(16, value), sts(16), address],
                Step::TimedWrite(address, first, second) => {
                    vec![ldi(16, first), ldi(17, second), sts(16), address, sts(17), address]
                }
                Step::Read(address) => {
                    readings += 1;
                    vec![0x9100, address, sts(16), READINGS + readings - 1]
                }
                // SBIW and BRNE.
                Step::Wait(turns) => {
                    vec![ldi(24, turns as u8), ldi(25, (turns >> 8) as u8), 0x9701, 0xf7f1]
                }
                Step::AllowInterrupts => vec![0x9478],
                Step::SleepForEver => vec![0x9588, jump_back(2)],
                Step::KickForEver => vec![0x95a8, jump_back(2)],
            });
            if matches!(step, Step::Write(..) | Step::TimedWrite(..)) {
                after_writes = words.len();
            }
        }
        words.push(jump_back(1));
        let bytes = words.into_iter().flat_map(u16::to_le_bytes).collect();
        Self {
            image: Image { bytes, mcu },
            after_writes: 2 * after_writes as u32,
            readings: readings.into(),
        }
    }

    /// Runs the program for at most `ticks` from power-on.
    fn run(&self, ticks: u64, inputs: Vec<(f64, Input)>) -> Trace {
        let board = Board { clock_hz: HZ, volts: VOLTS, inputs };
        let mut machine = Machine::new(&self.image, RamMap::default(), board).unwrap();
        (1..VECTORS).for_each(|vector| machine.add_breakpoint(vector * VECTOR_BYTES));
        machine.add_breakpoint(self.after_writes);
        machine.power_on(1);
        let (mut trace, mut start) = (Trace::default(), 0);
        while machine.now() < ticks && trace.interrupts.len() < MOST_INTERRUPTS {
            match machine.run(ticks) {
                Some(address) if address == self.after_writes => {
                    start = machine.now();
                    machine.remove_breakpoint(address);
                }
                Some(address) => {
                    trace.interrupts.push(((address / VECTOR_BYTES) as u8, machine.now() - start))
                }
                None => {
                    let since_start =
                        |event: Event| Event { at: event.at.saturating_sub(start), ..event };
                    trace.events.extend(machine.take_events().into_iter().map(since_start));
                }
            }
        }
        trace.readings = machine.data()[READINGS.into()..][..self.readings].into();
        trace.not_modelled = machine.not_modelled().into_iter().collect();
        trace
    }
}

#[test]
fn every_chip_has_a_layout() {
    for &mcu in Mcu::ALL {
        assert_eq!(Layout::of(mcu).change_vector + 3, mcu.facts().watchdog_vector);
    }
}
