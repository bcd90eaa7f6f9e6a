//! The watchdog, the clock, PRR and sleep on the ATmega328P, each held to its chapter of the data sheet.

use super::Step::{AllowInterrupts, KickForEver, Read, SleepForEver, TimedWrite, Wait, Write};
use super::{HZ, Input, Program, Step, Trace, VOLTS};
use crate::avr::machine::pins::Drive;
use crate::avr::machine::{Happening, layout};
use crate::avr::{Mcu, Restart};

const EIMSK: u16 = 0x3d;
const SMCR: u16 = 0x53;
const MCUSR: u16 = 0x54;
const WDTCSR: u16 = 0x60;
const CLKPR: u16 = 0x61;
const PRR: u16 = 0x64;
const EICRA: u16 = 0x69;
/// The watchdog's shortest timeout, in ticks.
const TIMEOUT: u64 = HZ * 16 / 1000;
/// Timer0 overflows every 2,048 cycles, and interrupts.
const TIMER0: [Step; 2] = [Write(0x6e, 1), Write(0x45, 2)];

fn run(steps: &[Step], ticks: u64) -> Trace {
    Program::new(Mcu::Atmega328p, steps).run(ticks, Vec::new())
}

/// After how many of the shortest timeouts the watchdog interrupted, and after how many it first reset the chip.
fn timeouts(steps: &[Step]) -> (Vec<u64>, Option<u64>) {
    let trace = run(steps, 9 * TIMEOUT + TIMEOUT / 2);
    let rounded = |ticks: u64| (ticks + TIMEOUT / 2) / TIMEOUT;
    let reset = trace
        .events
        .iter()
        .find(|it| matches!(it.what, Happening::Restarted(Restart::Watchdog { .. })));
    let before_reset =
        trace.interrupts.iter().filter(|(_, at)| reset.is_none_or(|reset| *at < reset.at));
    (before_reset.map(|&(_, at)| rounded(at)).collect(), reset.map(|it| rounded(it.at)))
}

#[test]
fn the_watchdog_interrupts_resets_or_does_one_after_the_other() {
    let set = |value| TimedWrite(WDTCSR, 0x18, value);
    assert_eq!(timeouts(&[set(0x42), AllowInterrupts]), (vec![4, 8], None));
    assert_eq!(timeouts(&[set(0x0a), AllowInterrupts]), (vec![], Some(4)));
    assert_eq!(timeouts(&[set(0x4a), AllowInterrupts]), (vec![4], Some(8)));
    assert_eq!(timeouts(&[set(0x4a)]), (vec![], Some(8)));
    assert_eq!(timeouts(&[set(0x08), KickForEver]), (vec![], None));
    assert_eq!(timeouts(&[set(0x0a), set(0)]), (vec![], None));
    // Without the timed sequence it is neither stopped nor given another timeout.
    assert_eq!(timeouts(&[set(0x0a), Write(WDTCSR, 0)]), (vec![], Some(4)));
    assert_eq!(
        timeouts(&[set(0x0a), Write(WDTCSR, 0x18), Wait(2), Write(WDTCSR, 0)]),
        (vec![], Some(4))
    );
    assert_eq!(timeouts(&[set(0x0f), set(0x09)]), (vec![], Some(2)));
}

#[test]
fn mcusr_names_the_cause_and_its_flag_keeps_the_watchdog_on() {
    let steps =
        [Read(MCUSR), TimedWrite(WDTCSR, 0x18, 0), Read(WDTCSR), TimedWrite(WDTCSR, 0x18, 0x08)];
    assert_eq!(run(&steps, TIMEOUT / 2).readings, [0x01, 0]);
    assert_eq!(run(&steps, 3 * TIMEOUT / 2).readings, [0x09, 0x08]);
    assert_eq!(run(&[&[Write(MCUSR, 0)], &steps[..]].concat(), 3 * TIMEOUT / 2).readings, [0, 0]);
}

#[test]
fn clkpr_slows_the_timers_and_not_the_watchdog() {
    let period = |before: Step, source: &[Step]| {
        let steps = [&[before, Write(SMCR, 1)], source, &[AllowInterrupts, SleepForEver]].concat();
        let interrupts = run(&steps, HZ).interrupts;
        interrupts[3].1 - interrupts[2].1
    };
    for prescaler in 0..=8 {
        let slow = TimedWrite(CLKPR, 0x80, prescaler);
        assert_eq!(period(slow, &TIMER0), 2048 << prescaler);
        assert!(period(slow, &[Write(WDTCSR, 0x40)]).abs_diff(TIMEOUT) < 1 << prescaler);
    }
    assert_eq!(period(Write(CLKPR, 3), &TIMER0), 2048);
}

#[test]
fn prr_stops_a_timer_and_no_other() {
    for bit in 0..8 {
        let trace = run(&[&TIMER0[..], &[Write(PRR, 1 << bit), AllowInterrupts]].concat(), 5000);
        assert_eq!(trace.interrupts.len(), if bit == 5 { 0 } else { 2 }, "bit {bit}");
    }
}

/// The table of wake-up sources: in power-down, INT0 and INT1 wake the chip only by their level.
#[test]
fn a_sleeping_chip_is_woken_by_the_sources_of_its_mode() {
    const IDLE: u8 = 0;
    let falls = |seconds| {
        [(0.0, true), (seconds, false)].map(|(at, is_high)| {
            (at, Input::Pin(layout::pin("D2").unwrap(), Drive::Level(is_high)))
        })
    };
    let sources: [(&[Step], bool); 5] = [
        (&TIMER0, false),
        (&[Write(EICRA, 2), Write(EIMSK, 1)], false),
        (&[Write(EICRA, 0), Write(EIMSK, 1)], true),
        (&[Write(0x6d, 4), Write(0x68, 4)], true),
        (&[Write(WDTCSR, 0x40)], true),
    ];
    for mode in [IDLE, 2, 3, 6, 7] {
        for (source, needs_no_clock) in sources {
            let steps =
                [&[Write(SMCR, mode << 1 | 1)], source, &[AllowInterrupts, SleepForEver]].concat();
            let trace = Program::new(Mcu::Atmega328p, &steps).run(2 * TIMEOUT, falls(0.01).into());
            assert_eq!(!trace.interrupts.is_empty(), mode == IDLE || needs_no_clock, "{steps:?}");
        }
    }
}

#[test]
fn the_adc_reads_an_input_against_its_reference_and_the_bandgap_against_the_supply() {
    let read = |selection: u8, volts: f64| {
        let steps = [Write(0x7c, selection), Write(0x7a, 0xc0), Wait(20), Read(0x78), Read(0x79)];
        let inputs = vec![(0.0, Input::Analog(3, Drive::Volts(volts)))];
        let readings = Program::new(Mcu::Atmega328p, &steps).run(200, inputs).readings;
        f64::from(u16::from_le_bytes([readings[0], readings[1]]))
    };
    let counts = |volts: f64, reference: f64| (1024.0 * volts / reference).round();
    assert_eq!([read(0x43, 1.0), read(0xc3, 1.0)], [counts(1.0, VOLTS), counts(1.0, 1.1)]);
    assert_eq!(
        [read(0xc3, 2.0), read(0x42, 2.0), read(0x4e, 0.0)],
        [1023.0, 0.0, counts(1.1, VOLTS)]
    );
    assert_eq!(read(0x63, 1.0), 64.0 * counts(1.0, VOLTS));
}
