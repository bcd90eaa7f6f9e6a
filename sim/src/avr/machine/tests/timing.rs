//! Each peripheral takes seeded random settings. Its interrupt comes when the data sheet says, and when it does
//! in avr8js, or else the setting is named as not modelled.

use std::io::Write;
use std::process::{Command, Stdio};

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Rng;

use super::Step::{AllowInterrupts, TimedWrite, Write as Set};
use super::header::Header;
use super::{HZ, Program, Step};
use crate::avr::Mcu;

/// The most cycles before a handler begins. Entering one takes 4 or 5 cycles, after an instruction or two.
const LATENCY: u64 = 8;

#[derive(Debug)]
struct Case {
    steps: Vec<Step>,
    vector: u8,
    /// The cycles until the interrupt by the data sheet, or `None` if the setting is one that we do not model.
    cycles: Option<u64>,
    /// Whether `cycles` is the time between two interrupts, and not the time to the first.
    repeats: bool,
}

fn timer(header: &Header, rng: &mut Rng) -> Case {
    let n = rng.random_range(0..if header.has("TCCR5A") { 6 } else { 3 });
    let (is_wide, at) =
        (n != 0 && n != 2, |name: &str| header.at(&name.replace('n', &n.to_string())));
    let (mode, clock) =
        (rng.random_range(0..if is_wide { 16u8 } else { 8 }), rng.random_range(1..8u8));
    let outputs = if rng.random_ratio(1, 8) { rng.random::<u8>() & 0xf0 } else { 0 };
    let (compare, capture) = (rng.random_range(40..200u8), rng.random_range(200..=255u8));
    let (a, c) = (u64::from(compare), u64::from(capture));
    // The tables of waveform generation modes give the counts of a turn.
    let turns: &[u64] = match is_wide {
        false => &[256, 510, a + 1, 256, 0, 2 * a, 0, a + 1],
        true => &[
            65536,
            510,
            1022,
            2046,
            a + 1,
            256,
            512,
            1024,
            2 * c,
            2 * a,
            2 * c,
            2 * a,
            c + 1,
            0,
            c + 1,
            a + 1,
        ],
    };
    let dividers =
        if n == 2 { [0, 1, 8, 32, 64, 128, 256, 1024] } else { [0, 1, 8, 64, 256, 1024, 0, 0] };
    let cycles = turns[usize::from(mode)] * dividers[usize::from(clock)];
    // In CTC the timer never overflows.
    let is_ctc = if is_wide { mode == 4 || mode == 12 } else { mode == 2 };

    let mut steps = vec![Set(at(if is_wide { "OCRnAL" } else { "OCRnA" }), compare)];
    steps.extend([Set(at("TCCRnA"), outputs | mode & 3), Set(at("TCCRnB"), mode >> 2 << 3)]);
    steps.extend(is_wide.then(|| Set(at("ICRnL"), capture)));
    steps.extend([
        Set(at("TIMSKn"), 1 << u8::from(is_ctc)),
        Set(at("TCCRnB"), mode >> 2 << 3 | clock),
    ]);
    let vector = header.vector(&format!("TIMER{n}_{}", if is_ctc { "COMPA" } else { "OVF" }));
    Case { steps, vector, cycles: (cycles > 0 && outputs == 0).then_some(cycles), repeats: true }
}

fn serial_port(header: &Header, rng: &mut Rng) -> Case {
    let n = rng.random_range(0..if header.has("UDR3") { 4 } else { 1 });
    let at = |name: &str| header.at(&name.replace('n', &n.to_string()));
    let (is_double, divisor) = (rng.random::<bool>(), rng.random_range(0..600u16));
    let format = rng.random::<u8>() & if rng.random_ratio(1, 4) { 0xff } else { 0x3f };
    let (parity, stop_bits, data_bits) =
        (format >> 4 & 3, 1 + (format >> 3 & 1), 5 + (format >> 1 & 3));
    let bits = 1 + data_bits + parity / 2 + stop_bits;
    let cycles = u64::from(bits) * u64::from(divisor + 1) * if is_double { 8 } else { 16 };
    let [low, high] = divisor.to_le_bytes();
    let writes = [
        ("UBRRnH", high),
        ("UBRRnL", low),
        ("UCSRnA", 2 * u8::from(is_double)),
        ("UCSRnC", format),
    ];
    let steps = writes
        .into_iter()
        .chain([("UCSRnB", 0x48), ("UDRn", 7)])
        .map(|(name, value)| Set(at(name), value));
    let (vector, is_modelled) =
        (header.vector(&format!("USART{n}_TX")), format < 0x40 && parity != 1);
    Case { steps: steps.collect(), vector, cycles: is_modelled.then_some(cycles), repeats: false }
}

fn spi(header: &Header, rng: &mut Rng) -> Case {
    let (control, is_double) = (rng.random::<u8>() | 0xc0, rng.random::<bool>());
    let cycles = 8 * [4, 16, 64, 128][usize::from(control & 3)] / if is_double { 2 } else { 1 };
    let writes = [("DDRB", 0x07), ("SPSR", is_double.into()), ("SPCR", control), ("SPDR", 7)];
    let steps = writes.map(|(name, value)| Set(header.at(name), value)).into();
    Case {
        steps,
        vector: header.vector("SPI_STC"),
        cycles: (control & 0x10 != 0).then_some(cycles),
        repeats: false,
    }
}

fn adc(header: &Header, rng: &mut Rng) -> Case {
    let (reference, prescaler) = (rng.random_range(0..2u8), rng.random_range(0..8u8));
    let writes = [("ADMUX", reference << 6 | rng.random_range(0..8)), ("ADCSRA", 0xc8 | prescaler)];
    let steps = writes.map(|(name, value)| Set(header.at(name), value)).into();
    let cycles = 25 * [2, 2, 4, 8, 16, 32, 64, 128][usize::from(prescaler)];
    Case {
        steps,
        vector: header.vector("ADC"),
        cycles: (reference == 1).then_some(cycles),
        repeats: false,
    }
}

fn watchdog(header: &Header, rng: &mut Rng) -> Case {
    let prescaler = rng.random_range(0..16u8);
    let steps =
        vec![TimedWrite(header.at("WDTCSR"), 0x18, 0x40 | prescaler >> 3 << 5 | prescaler & 7)];
    let cycles = (prescaler < 10).then(|| (2048 << prescaler) * HZ / 128_000);
    Case { steps, vector: header.vector("WDT"), cycles, repeats: true }
}

fn cases(mcu: Mcu) -> Vec<Case> {
    let (header, mut rng) = (Header::of(mcu), Rng::seed_from_u64(2));
    let kinds = [timer, timer, timer, timer, serial_port, spi, adc, watchdog];
    kinds.iter().cycle().take(400).map(|kind| kind(&header, &mut rng)).collect()
}

impl Case {
    /// The program for this case. With `is_idle` it waits in the idle mode, so that long periods cost no time.
    fn program(&self, mcu: Mcu, is_idle: bool) -> Program {
        const SMCR: u16 = 0x53;
        let steps = [
            &[Set(SMCR, 1), AllowInterrupts],
            &self.steps[..],
            &[Step::SleepForEver][..is_idle.into()],
        ];
        Program::new(mcu, &steps.concat())
    }

    fn ticks(&self) -> u64 {
        100 + 7 * self.cycles.unwrap_or(0)
    }

    fn check(&self, interrupts: &[(u8, u64)], whose: &str) {
        let (cycles, case) =
            (self.cycles.unwrap(), format!("{whose}: {self:?} gave {interrupts:?}"));
        assert!(interrupts.iter().all(|&(vector, _)| vector == self.vector), "{case}");
        let is_on_time = match (self.repeats, interrupts) {
            // Four turns show a count that is off by one, through the jitter of an instruction.
            (true, [_, (_, from), _, _, _, (_, to)]) => (to - from).abs_diff(4 * cycles) <= 2,
            (false, [(_, at), ..]) => at.abs_diff(cycles) <= LATENCY + 4,
            _ => false,
        };
        assert!(is_on_time, "{case}");
    }
}

#[test]
#[ignore = "needs avr-gcc, which scripts/test --full installs"]
fn each_setting_keeps_the_data_sheets_time_or_is_named() {
    for &mcu in Mcu::ALL {
        for case in cases(mcu) {
            let trace = case.program(mcu, true).run(case.ticks(), Vec::new());
            assert_eq!(
                trace.not_modelled.is_empty(),
                case.cycles.is_some(),
                "{case:?} gave {trace:?}"
            );
            if case.cycles.is_some() {
                case.check(&trace.interrupts, mcu.name());
            }
        }
    }
}

#[test]
#[ignore = "needs avr-gcc, Node.js and `npm ci` in sim/tests/avr8js, which scripts/test --full sees to"]
fn avr8js_keeps_the_same_times() {
    const MOST_CYCLES: u64 = 300_000;
    let (mcu, script) =
        (Mcu::Atmega328p, concat!(env!("CARGO_MANIFEST_DIR"), "/tests/avr8js/interrupts.mjs"));
    let mut cases = cases(mcu);
    cases.retain(|case| case.cycles.is_some_and(|cycles| cycles < MOST_CYCLES));
    let request = |case: &Case| {
        let Program { image, after_writes, .. } = case.program(mcu, false);
        (hex::encode(image.bytes), after_writes, case.ticks())
    };
    let mut node = Command::new("node")
        .arg(script)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let requests = serde_json::to_vec(&(HZ, Vec::from_iter(cases.iter().map(request)))).unwrap();
    node.stdin.take().unwrap().write_all(&requests).unwrap();
    let theirs: Vec<Vec<(u8, u64)>> =
        serde_json::from_slice(&node.wait_with_output().unwrap().stdout).unwrap();
    assert!(theirs.len() == cases.len() && cases.len() > 150);
    for (case, theirs) in cases.iter().zip(theirs) {
        case.check(&theirs, "avr8js");
        case.check(&case.program(mcu, false).run(case.ticks(), Vec::new()).interrupts, "ours");
    }
}
