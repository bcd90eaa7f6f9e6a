//! A user's own sketch in the simulator.

use std::io::{self, Write};
use std::path::Path;

use mumhors_sim::avr::SketchRun;

use super::{EEPROM, IMAGE, MASTER_KEY_HEX, OF_CHECKS, PORT, POWER_CUTS, SECONDS, SKETCH};
use crate::error::require;
use crate::face::Face;
use crate::grid::{FILE_OF_POINTS, HELD_ROWS, KEY_SIZES, SHAPES};
use crate::inputs::shared::{CHIP, ONE_VARIANT, ROWS_PER_STORE, SEED};
use crate::message::message;
use crate::out::OUT;
use crate::request::Asked;
use crate::{Error, ErrorKind, Result};

/// With more, a start would be over before a sketch had done anything.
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
    let run = SketchRun { mcu, flash, eeprom, seconds, power_cuts, seed: asked.value(SEED)? };
    let tally = run.run(&mut SerialLine(asked.face), &asked.watch)?;
    asked.face.show_tally(&serde_json::json!(tally));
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
    match tally.stack_overflow_bytes {
        0 => Ok(()),
        bytes => Err(Error::new(
            ErrorKind::Check,
            format!(
                "the stack ran {bytes} bytes into the sketch's variables; use less RAM, or ask recommend for a setting that takes less"
            ),
        )),
    }
}
