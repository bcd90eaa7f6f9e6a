//! A table of what happens to the chip's pins and serial ports, and when.

use std::path::Path;

use super::layout::{self, Layout, Pin};
use super::pins::Drive;
use crate::avr::Mcu;
use crate::input::{Line, Sheet, Text};
use crate::{Error, Result};

const MOST_BYTES: u64 = 64 << 20;
const COLUMNS: [&str; 3] = ["seconds", "input", "value"];
/// How many volts an analog input may lie below 0 or above the supply. This is the chip's absolute maximum.
const VOLTS_BEYOND: f64 = 0.5;

#[derive(Clone, Debug, PartialEq)]
pub(in crate::avr) enum Input {
    Pin(Pin, Drive),
    /// Drives the analog input that has this number.
    Analog(u8, Drive),
    Serial(usize, Vec<u8>),
}

/// Each input with its time in seconds, in the order of time. Lines of the same time keep their order.
pub(in crate::avr) fn read(path: &Path, mcu: Mcu, supply_volts: f64) -> Result<Vec<(f64, Input)>> {
    let text = Text::open(path, MOST_BYTES)?;
    let (sheet, mut inputs) = (Sheet::new(&text, &COLUMNS)?, Vec::new());
    let [seconds_at, input_at, value_at] = sheet.columns(COLUMNS)?;
    sheet.for_each(|line| {
        let seconds = line.decimal(seconds_at)?;
        if !(seconds >= 0.0 && seconds.is_finite()) {
            return Err(line.error(seconds_at, "it must be 0 or more"));
        }
        inputs.push((seconds, parse(&line, [input_at, value_at], mcu, supply_volts)?));
        Ok(())
    })?;
    if inputs.is_empty() {
        return Err(Error::file(path, "it has a header and no input; add a line such as 1.5,D2,0"));
    }
    inputs.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(inputs)
}

fn parse(
    line: &Line,
    [input_at, value_at]: [usize; 2],
    mcu: Mcu,
    supply_volts: f64,
) -> Result<Input> {
    let (layout, name) = (Layout::of(mcu), line.text(input_at).to_uppercase());
    let (digital_pins, ports) = (layout::pins(layout.digital_pins), layout.usart_vectors.len());
    let number_after = |prefix: &str, count: usize| {
        name.strip_prefix(prefix)?.parse::<usize>().ok().filter(|&number| number < count)
    };
    let on_port = name
        .strip_prefix('P')
        .filter(|rest| rest.starts_with(|letter| layout.ports.contains(letter)));
    let on_board = number_after("D", digital_pins.len()).or(number_after("", digital_pins.len()));

    if let Some(port) = number_after("SERIAL", ports).or((name == "SERIAL").then_some(0)) {
        Ok(Input::Serial(port, bytes(line, value_at)?))
    } else if let Some(input) = number_after("A", layout.analog_inputs.into()) {
        Ok(Input::Analog(input as u8, volts(line, value_at, supply_volts)?))
    } else if let Some(pin) =
        on_board.map(|number| digital_pins[number]).or(on_port.and_then(layout::pin))
    {
        // A spreadsheet writes the levels in the format of the volts beside them, as in 1.00.
        let drive = match line.decimal(value_at) {
            Ok(0.0) => Some(Drive::Level(false)),
            Ok(1.0) => Some(Drive::Level(true)),
            _ => by_name(line.text(value_at)),
        };
        let refusal = || {
            line.error(
                value_at,
                "a pin's level is 0 or 1, or open; only A0 and its like take volts",
            )
        };
        Ok(Input::Pin(pin, drive.ok_or_else(refusal)?))
    } else {
        let serial =
            if ports > 1 { format!("Serial to Serial{}", ports - 1) } else { "Serial".into() };
        Err(line.error(
            input_at,
            format_args!(
                "the {} has no input {:?}; write D0 to D{}, A0 to A{}, a port's pin such as PB5, or {serial}",
                mcu.facts().title,
                line.text(input_at),
                digital_pins.len() - 1,
                layout.analog_inputs - 1
            ),
        ))
    }
}

fn by_name(text: &str) -> Option<Drive> {
    match &*text.to_lowercase() {
        "low" | "false" => Some(Drive::Level(false)),
        "high" | "true" => Some(Drive::Level(true)),
        "open" => Some(Drive::Open),
        _ => None,
    }
}

fn volts(line: &Line, column: usize, supply_volts: f64) -> Result<Drive> {
    if let Some(drive) = by_name(line.text(column)) {
        return Ok(drive);
    }
    match line.decimal(column)? {
        volts if (-VOLTS_BEYOND..=supply_volts + VOLTS_BEYOND).contains(&volts) => Ok(Drive::Volts(volts)),
        _ => Err(line.error(
            column,
            format_args!("an analog input is in volts, and not in counts; keep it from 0 to the supply's {supply_volts}"),
        )),
    }
}

fn bytes(line: &Line, column: usize) -> Result<Vec<u8>> {
    let text = line.text(column);
    match text.split_at_checked(4).filter(|(start, _)| start.eq_ignore_ascii_case("hex:")) {
        None => Ok(format!("{text}\n").into()),
        Some((_, digits)) => hex::decode(digits.replace(' ', "")).map_err(|_| {
            line.error(column, "after hex:, write two hexadecimal digits for each byte")
        }),
    }
}
