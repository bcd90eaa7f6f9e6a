//! A user's own sketch in the simulator.

use std::io::{self, Write};
use std::path::Path;

use mumhors_analysis::{Costs, Energy, Interruptions, Target};
use mumhors_sim::Point;
use mumhors_sim::avr::{DeviceSetting, Mcu, SketchRun, SketchTally};
use serde_json::{Value, json};

use super::{EEPROM, IMAGE, MASTER_KEY_HEX, OF_CHECKS, PORT, POWER_CUTS, PUBLIC, SECONDS, SKETCH};
use crate::error::require;
use crate::face::Face;
use crate::grid::{FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{CHIP, ONE_VARIANT, ROWS_PER_STORE, SEED};
use crate::message::{Message, message};
use crate::out::OUT;
use crate::request::Asked;
use crate::{Error, ErrorKind, Result};

/// With more, a start would be over before a sketch had done anything.
const MOST_CUTS_A_SECOND: f64 = 100.0;

/// The C header's error codes, from 1 on, without `MUMHORS_`.
const ERRORS: [&str; 12] = [
    "BAD_KEY",
    "MEMORY_TOO_SMALL",
    "EEPROM_BLANK",
    "EEPROM_DAMAGED",
    "EEPROM_WORN",
    "EXHAUSTED",
    "NOT_BEGUN",
    "BUSY",
    "MESSAGE_TOO_LONG",
    "COUNTER_ALIAS",
    "NULL_ARGUMENT",
    "MEMORY_DAMAGED",
];

struct SerialLine<'a>(&'a dyn Face);

impl Write for SerialLine<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.serial(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) fn run(asked: Asked, flash: &Path) -> Result<()> {
    // A sketch has its own key pair, and its results are not stored.
    for group in [SHAPES, HELD_ROWS, KEY_SIZES, ONE_VARIANT, FILE_OF_POINTS, OF_CHECKS] {
        asked.refuse_together(SKETCH, group.inputs)?;
    }
    let others = [IMAGE.about, PORT.about, OUT.about, ROWS_PER_STORE.about, MASTER_KEY_HEX.about];
    asked.refuse_together(SKETCH, &others)?;
    let (seconds, power_cuts) = (asked.value(SECONDS)?.as_secs_f64(), asked.value(POWER_CUTS)?);
    require!(
        power_cuts as f64 <= MOST_CUTS_A_SECOND * seconds,
        format!("that is over {MOST_CUTS_A_SECOND} power cuts a second; "),
        POWER_CUTS.lower(),
        ", or ",
        SECONDS.raise()
    );

    let (mcu, eeprom) = (asked.given(CHIP)?.unwrap_or_default(), asked.inputs.path(EEPROM));
    let public = asked.inputs.path(PUBLIC);
    let run =
        SketchRun { mcu, flash, eeprom, public, seconds, power_cuts, seed: asked.value(SEED)? };
    let tally = run.run(&mut SerialLine(asked.face), &asked.watch)?;
    // A face may say no more once it has shown the tally, so these come first.
    tally.cautions.iter().for_each(|&caution| asked.watch.caution(caution));
    if public.is_none() {
        misuses(&tally).into_iter().for_each(|misuse| asked.watch.caution(misuse));
    }
    asked.face.show_tally(&record(&tally, mcu));
    if public.is_none() {
        asked.watch.caution(message![
            "nothing that the sketch sent was checked, not even for reused one-time keys; ",
            PUBLIC.add()
        ]);
    }
    if eeprom.is_some() {
        asked.watch.remark("a key pair that has signed in the simulator must not go into a board too; make a new one for that");
    }
    if tally.bytes_sent == 0 {
        let problem = "the sketch sent nothing on its first serial port; it may need more ";
        asked.watch.remark(message![problem, SECONDS]);
    }
    if eeprom.is_none() {
        let problem = "the EEPROM was blank; a sketch that signs needs ";
        asked.watch.remark(message![problem, EEPROM, " with the eeprom.hex of its key pair"]);
    }
    verdict(&tally).map_or(Ok(()), |failure| Err(Error::new(ErrorKind::Check, failure)))
}

/// The tally, with each function's calls beside what `costs` models for them.
fn record(tally: &SketchTally, mcu: Mcu) -> Value {
    let mut record = json!(tally);
    for function in &tally.calls {
        let was_called = function.calls > 0;
        let measured = |figure: u64| json!(was_called.then_some(figure));
        let modelled = tally
            .setting
            .filter(|_| was_called)
            .map(|it| modelled_cycles(function.name, it, mcu).round() as u64);
        for (field, value) in [
            ("calls", json!(function.calls)),
            ("errors", json!(function.errors)),
            ("cycles_mean", measured(function.cycles / function.calls.max(1))),
            ("cycles_max", measured(function.most_cycles)),
            ("cycles_modelled", json!(modelled)),
            ("stack_bytes", measured(function.stack_bytes.into())),
        ] {
            record[format!("{}_{field}", function.name)] = value;
        }
    }
    if !tally.calls.is_empty() {
        record["stack_bytes_modelled"] = json!(mcu.facts().stack_bytes);
    }
    record
}

/// For a signature, it leaves out the framing and the wait for the link.
fn modelled_cycles(function: &str, setting: DeviceSetting, mcu: Mcu) -> f64 {
    let DeviceSetting { params, variant, rows_per_store, reset_every } = setting;
    let target =
        Target::of(Some(mcu), Interruptions::new(0, reset_every.into()).storing(rows_per_store));
    match function {
        "begin" => target.begin_cycles(params, variant),
        _ => {
            let point = Point { params, messages: 1 };
            let costs = Costs::of_one_signature(target, point, variant, Energy::PAPER, None);
            costs.all_cycles() + costs.check_cycles.unwrap_or(0.0)
        }
    }
}

/// What the sketch did that costs frames or the key pair. With a public key, each of these fails the check.
fn misuses(tally: &SketchTally) -> Vec<String> {
    let stray = tally.stray_eeprom_write.map(|cell| format!(
        "the sketch wrote to EEPROM address {cell}, which is the library's. Keep your own data from \
         MUMHORS_EEPROM_BYTES on, and make a new key pair"
    ));
    let errors = tally.calls.iter().filter(|function| function.errors > 0).map(|function| {
        let named = |&code: &u8| match ERRORS.get(usize::from(code) - 1) {
            Some(name) => format!("MUMHORS_{name}"),
            None => code.to_string(),
        };
        let names: Vec<_> = function.error_codes.iter().map(named).collect();
        format!(
            "mumhors_{} returned {} in {} of {} calls; mumhors.h says what to do",
            function.name,
            names.join(" or "),
            function.errors,
            function.calls
        )
    });
    let tear = tally.has_torn_a_byte.then(|| {
        "the sketch stopped the clock while a byte was on the line, which tears its frame; call Serial.flush() before it sleeps".into()
    });
    stray.into_iter().chain(errors).chain(tear).collect()
}

/// The worst that was found, if anything was.
fn verdict(tally: &SketchTally) -> Option<Message> {
    let overflow = (tally.stack_overflow_bytes > 0).then(|| format!(
        "the stack ran {} bytes into the sketch's variables; use less RAM, or ask recommend for a setting that takes less",
        tally.stack_overflow_bytes
    ));
    let reuse = tally.keys_reused.filter(|&keys| keys > 0).map(|keys| format!(
        "{keys} one-time keys were revealed again, which allows forgeries. Let nothing but the library write to its \
         part of the EEPROM, and make a new key pair"
    ));
    let rejection = tally.first_rejection.as_ref().map(|why| format!("a frame was rejected {why}"));
    let silence = (tally.frames_accepted == Some(0)).then(|| {
        message!["the sketch sent no whole frame, so nothing was verified; it must call mumhors_send, and may need more ", SECONDS]
    });
    let misuse = misuses(tally).into_iter().next().filter(|_| tally.frames_accepted.is_some());
    reuse.or(overflow).or(misuse).or(rejection).map(Message::from).or(silence)
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use mumhors_protocol::built::ARDUINO_LIBRARY;

    use super::*;

    #[test]
    fn the_error_names_are_those_of_the_header() {
        let (_, header) = ARDUINO_LIBRARY.iter().find(|(path, _)| path.ends_with(".h")).unwrap();
        let declared = header.lines().filter_map(|line| {
            let (name, rest) = line.trim().strip_prefix("MUMHORS_")?.split_once(" = ")?;
            Some((rest.split([',', ' ']).next()?.parse::<usize>().ok()?, name))
        });
        let ours = ["OK"].into_iter().chain(ERRORS).enumerate();
        assert_eq!(Vec::from_iter(declared), Vec::from_iter(ours));
    }
}
