//! A user's own sketch in the simulator.

use std::io::{self, Write};
use std::path::Path;

use mumhors_analysis::{RestartWaste, SketchCheck, Supply};
use mumhors_sim::avr::{SketchRun, SketchTally};
use mumhors_sim::store::Record;
use serde_json::json;

use super::{
    AWAKE_MA, CLOCK, EEPROM, IMAGE, INPUT, MASTER_KEY_HEX, MIN_FRAMES, OF_CHECKS, PORT, POWER_CUTS,
    PUBLIC, SECONDS, SKETCH, SLEEP_UA, VOLTS, verdict,
};
use crate::error::require;
use crate::face::Face;
use crate::grid::{FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{BATTERY_JOULES, CHIP, ONE_VARIANT, ROWS_PER_STORE, SEED};
use crate::message::{Message, message};
use crate::request::Asked;
use crate::{Error, ErrorKind, Result, out};

/// The most power cuts for each second of the chip's time. With more, a start would be over before a sketch had done
/// anything.
const MOST_CUTS_A_SECOND: f64 = 100.0;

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
    let run = request(asked, flash)?;
    let supply = Supply {
        volts: run.volts,
        awake_ma: asked.given(AWAKE_MA)?,
        sleep_ua: asked.given(SLEEP_UA)?,
        battery_joules: asked.value(BATTERY_JOULES)?,
    };
    let min_frames = asked.line().value_or(MIN_FRAMES, run.public.is_some().into())?;
    let dir = out::open(asked, &[SketchCheck::FILE])?;
    let tally = run.run(&mut SerialLine(asked.face), &asked.watch.stage("running the sketch"))?;

    let failure = verdict::failure(&tally, min_frames, run.eeprom.is_some());
    let mut check = SketchCheck::new(&tally, supply);
    check.sketch = flash.file_name().unwrap_or_default().to_string_lossy().into();
    (check.seed, check.min_frames, check.passed) = (run.seed, min_frames, failure.is_none());
    check.failure = failure
        .as_ref()
        .map(Message::to_string)
        .unwrap_or_default()
        .replace(verdict::BETWEEN_CAUSES, " ");

    // A face may say no more once it has shown the tally, so these come first.
    cautions(&tally, run).into_iter().for_each(|caution| asked.watch.caution(caution));
    asked.face.show_tally(&verdict::headline(&check), &json!(check));
    if run.public.is_none() {
        let words = "nothing that the sketch sent was checked against its public key, not even for reused one-time keys; ";
        asked.watch.caution(message![words, PUBLIC.add()]);
    }
    remarks(&tally, run).into_iter().for_each(|remark| asked.watch.remark(remark));
    if let Some(mut dir) = dir {
        dir.update_table(&[check])?;
        out::finish(asked, &mut dir)?;
    }
    failure.map_or(Ok(()), |failure| Err(Error::new(ErrorKind::Check, failure)))
}

fn request<'a>(asked: Asked<'a>, flash: &'a Path) -> Result<SketchRun<'a>> {
    // A sketch has its own key pair.
    for group in [SHAPES, HELD_ROWS, KEY_SIZES, ONE_VARIANT, FILE_OF_POINTS, OF_CHECKS] {
        asked.refuse_together(SKETCH, group.inputs)?;
    }
    asked.refuse_together(
        SKETCH,
        &[IMAGE.about, PORT.about, ROWS_PER_STORE.about, MASTER_KEY_HEX.about],
    )?;
    let (seconds, power_cuts) = (asked.value(SECONDS)?, asked.value(POWER_CUTS)?);
    require!(
        power_cuts as f64 <= MOST_CUTS_A_SECOND * seconds,
        format!("that is over {MOST_CUTS_A_SECOND} power cuts a second; "),
        POWER_CUTS.lower(),
        ", or ",
        SECONDS.raise()
    );
    Ok(SketchRun {
        mcu: asked.given(CHIP)?.unwrap_or_default(),
        flash,
        eeprom: asked.inputs.path(EEPROM),
        public: asked.inputs.path(PUBLIC),
        inputs: asked.inputs.path(INPUT),
        clock_hz: asked.value(CLOCK)?,
        volts: asked.value(VOLTS)?,
        seconds,
        power_cuts,
        seed: asked.value(SEED)?,
    })
}

/// Why the verdict may say less than it seems to.
fn cautions(tally: &SketchTally, run: SketchRun) -> Vec<Message> {
    let megahertz = |hertz: u64| hertz as f64 / 1e6;
    let clock = tally.compiled_for_hz.map(|hertz| {
        let (compiled, ran) = (megahertz(hertz), megahertz(run.clock_hz));
        let words = format!("the sketch seems to be compiled for {compiled} MHz, but it ran at {ran} MHz, so its times are off; ");
        message![words, CLOCK.set().to(format!("{compiled}MHz"))]
    });
    let left_out = (!tally.not_modelled.is_empty()).then(|| {
        format!(
            "the sketch uses what is not modelled, so a real chip may do otherwise: {}",
            tally.not_modelled.join("; ")
        )
    });
    let waste = RestartWaste::find(tally).map(|RestartWaste { restarts, rows_per_signature, signatures, usual_signatures }| {
        format!(
            "{restarts} restarts or further calls of mumhors_begin each abandoned one-time keys, so each message uses \
             {rows_per_signature:.2} rows. The key pair then signs about {signatures} messages in place of {usual_signatures}. \
             Call mumhors_begin once for each start, and give recommend the number of starts as --restarts"
        )
    });
    let aimed = tally.cuts.signing + tally.cuts.sending + tally.cuts.writing;
    let few_cuts = (3 * aimed < tally.cuts.all()).then(|| {
        let words = format!(
            "only {aimed} of the {} power cuts fell in a signature, since the sketch signed too rarely; ",
            tally.cuts.all()
        );
        message![words, SECONDS.raise()]
    });
    let plain =
        left_out.into_iter().chain(waste).chain(tally.inputs_without_effect.iter().cloned());
    clock.into_iter().chain(plain.map(Message::from)).chain(few_cuts).collect()
}

fn remarks(tally: &SketchTally, run: SketchRun) -> Vec<Message> {
    let has_signed = tally.frames_made + tally.frames_damaged > 0;
    let remarks = [
        (!tally.is_library_watched && has_signed).then(|| {
            "only the serial ports were checked. With an ELF file that has the C library, its calls are checked too".into()
        }),
        (tally.frames_made > 0 && tally.frames_on_serial == 0 && tally.faults.is_empty()).then(|| {
            "the signatures were taken from the library's calls. No whole frame left a serial port, so your link was not checked".into()
        }),
        (run.eeprom.is_some() && has_signed).then(|| {
            "a key pair that has signed in the simulator must not go into a board too; make a new one for that".into()
        }),
        (tally.bytes_sent == 0 && !has_signed && tally.faults.is_empty() && tally.port_left_off.is_none()).then(|| {
            message!["the sketch sent nothing on its first serial port; it may need more ", SECONDS]
        }),
        (run.eeprom.is_none() && !has_signed).then(|| {
            message!["the EEPROM was blank; a sketch that signs needs ", EEPROM, " with the eeprom.hex of its key pair"]
        }),
    ];
    remarks.into_iter().flatten().collect()
}
