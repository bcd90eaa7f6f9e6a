//! Every address of a register takes seeded random values. Each write reads back as the data sheet says, or
//! is named as not modelled.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::header::Header;
use super::{Program, Step};
use crate::avr::Mcu;

/// What a register reads after `value` was written to it, just after power-on. `None` for one that we do not model.
fn by_data_sheet(name: &str, value: u8) -> Option<u8> {
    let family: String = name.chars().filter(|letter| !letter.is_ascii_digit()).collect();
    let is_wide_timer = name.contains(['1', '3', '4', '5']);
    Some(match &*family {
        // A 1 in PINx turns the pull-up on.
        port if ["PIN", "DDR", "PORT"].iter().any(|start| port.starts_with(start)) => value,
        "GPIOR" | "RAMPZ" | "EIND" | "EEDR" | "EEARL" | "EEARH" | "SMCR" | "PRR" | "ADMUX"
        | "ADCSRB" => value,
        "EIMSK" | "EICRA" | "EICRB" | "PCICR" | "PCMSK" | "TIMSK" | "TCCRA" | "SPCR" => value,
        "TCNT" | "TCNTL" | "TCNTH" | "OCRA" | "OCRB" | "OCRAL" | "OCRBL" | "OCRCL" => value,
        "UCSRC" | "UBRRL" => value,
        "UBRRH" => value & 0x0f,
        "DIDR" if name != "DIDR1" => value,
        // Flags that a 1 clears, strobes, and what only the chip writes.
        "TIFR" | "EIFR" | "PCIFR" | "TCCRC" | "ADCL" | "ADCH" | "UDR" | "SPDR" => 0,
        // A high byte waits in TEMP for the low one.
        "OCRAH" | "OCRBH" | "OCRCH" => 0,
        "TCCRB" if is_wide_timer => value,
        "TCCRB" => value & 0x0f,
        "UCSRA" => 0x20 | value & 0x03,
        "UCSRB" => value & !0x02,
        "SPSR" => value & 0x01,
        "ADCSRA" if value & 0x80 == 0 => value & 0x2f,
        "ADCSRA" => value & !0x10,
        // Only a 0 changes the flag of the power-on reset.
        "MCUSR" => value & 0x01,
        "MCUCR" => value & 0x10,
        "ASSR" => value & 0x60,
        "EECR" => value & 0x3c,
        "CLKPR" => {
            if value == 0x80 {
                value
            } else {
                0
            }
        }
        "WDTCSR" => value & if value & 0x08 == 0 { 0x40 } else { 0x58 },
        _ => return None,
    })
}

/// Whether a write leaves a part that we do not model turned off.
fn is_harmless(name: Option<&str>, value: u8) -> bool {
    let harmless = match name {
        Some("ACSR") => 0x90,
        Some("DIDR1") => 0x03,
        // Outside the modes that count up to it, the capture register cannot be written.
        Some(name) if name.starts_with("ICR") => 0xff,
        _ => 0,
    };
    value & !harmless == 0
}

#[test]
#[ignore = "needs avr-gcc, which scripts/test --full installs"]
fn each_write_is_held_to_the_data_sheet_or_named() {
    const OF_THE_PROCESSOR: std::ops::Range<u16> = 0x5d..0x60;
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for &mcu in Mcu::ALL {
        let (header, mut held) = (Header::of(mcu), 0);
        for address in
            (0x20..mcu.facts().ram_start).filter(|address| !OF_THE_PROCESSOR.contains(address))
        {
            let register = header.registers.iter().find(|(_, (at, _))| *at == address);
            let name = register.map(|(name, _)| &**name);
            // A register without named bits is a whole byte.
            let bits = register.map_or(0, |(_, (_, bits))| if *bits == 0 { 0xff } else { *bits });
            for _ in 0..8 {
                let value = rng.random::<u8>() & if rng.random() { rng.random() } else { 0xff };
                let expected = name.and_then(|name| by_data_sheet(name, value));
                let steps = [Step::Write(address, value), Step::Read(address)];
                let trace = Program::new(mcu, &steps[..1 + usize::from(expected.is_some())])
                    .run(30, Vec::new());
                let case =
                    format!("{value:#04x} to {name:?} at {address:#x} of {mcu:?}: {trace:?}");
                match expected {
                    _ if !trace.not_modelled.is_empty() => {}
                    Some(expected) => {
                        assert_eq!(trace.readings[0] & bits, expected & bits, "{case}");
                        held += 1;
                    }
                    None => assert!(is_harmless(name, value), "{case}"),
                }
            }
        }
        assert!(held > 5 * header.registers.len(), "{held}");
    }
}

#[test]
fn a_read_of_what_is_not_modelled_is_named_unless_it_only_turns_that_part_off() {
    const ACSR: u16 = 0x50;
    let named =
        |steps: &[Step]| Program::new(Mcu::Atmega328p, steps).run(50, Vec::new()).not_modelled;
    assert_eq!(named(&[Step::Read(ACSR)]), ["the analog comparator (ACSR)"]);
    assert!(named(&[Step::Read(ACSR), Step::Write(ACSR, 0x80)]).is_empty());
}
