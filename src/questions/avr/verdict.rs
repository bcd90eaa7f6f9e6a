//! Why a sketch fails its check: each cause with its time and its mend.

use mumhors_analysis::SketchCheck;
use mumhors_reports::counted;
use mumhors_sim::avr::{Fault, Garbling, Overrun, Restart, SketchTally, Tear, TimedFault};

use super::{EEPROM, INPUT, MIN_FRAMES, PUBLIC, SECONDS};
use crate::message::{Message, message};

/// The text between two causes of failure. It lines each up under the first, which follows `error: `.
pub(super) const BETWEEN_CAUSES: &str = "\n       ";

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

/// The verdict with its conditions.
pub(super) fn headline(check: &SketchCheck) -> String {
    let verdict = if check.passed { "passed" } else { "failed" };
    let (signatures, how) =
        check.frames_accepted.map_or((check.frames_made, "made"), |it| (it, "verified"));
    format!(
        "The sketch {verdict}, in {} s on a simulated {} at {} MHz with no bootloader. Signatures {how}: {signatures}.",
        check.seconds,
        check.chip,
        check.clock_hz as f64 / 1e6
    )
}

/// Each cause of the sketch's failure, in words. `None` if the sketch has passed.
pub(super) fn failure(tally: &SketchTally, min_frames: u64, has_eeprom: bool) -> Option<Message> {
    let has_other_key = tally.faults.iter().any(|it| it.fault == Fault::OtherKeyPair);
    let has_no_clock =
        tally.faults.iter().any(|it| matches!(it.fault, Fault::SentWithoutClock { .. }));
    // A fault that only follows from another would hide the mend.
    let follows = |it: &&TimedFault| match it.fault {
        Fault::Rejected(_) | Fault::LibraryError { .. } => has_other_key,
        Fault::Stalled { .. } => has_no_clock,
        _ => false,
    };
    let sentence = |it: &TimedFault| {
        let again = match (it.times, &it.fault) {
            (1, _) | (_, Fault::KeysReused | Fault::LibraryError { .. } | Fault::OtherKeyPair) => {
                String::new()
            }
            (times, _) => format!(" ({times} times in all)"),
        };
        message![format!("At {:.3} s{again}, ", it.seconds), cause(it, tally, has_eeprom), "."]
    };
    let mut causes: Vec<Message> =
        tally.faults.iter().filter(|it| !follows(it)).map(sentence).collect();
    if causes.is_empty() {
        causes.extend(too_few_frames(tally, min_frames));
    }
    (!causes.is_empty()).then(|| Message::join(causes, BETWEEN_CAUSES))
}

fn too_few_frames(tally: &SketchTally, min_frames: u64) -> Option<Message> {
    let frames = tally.verified.map_or(tally.frames_made, |it| it.accepted);
    if frames >= min_frames {
        return None;
    }
    let seconds = tally.seconds;
    let mut words = match tally.last_frame_seconds {
        Some(last) => message![
            format!(
                "The sketch made {frames} signature{} in {seconds} s, the last at {last:.3} s, and ",
                if frames == 1 { "" } else { "s" }
            ),
            MIN_FRAMES,
            format!(" is {min_frames}.")
        ],
        None => format!("The sketch made no whole frame in {seconds} s, so nothing was verified.")
            .into(),
    };
    if tally.resets > 0 {
        words = words.and(format!(" It restarted {}.", counted(tally.resets, "time")));
    }
    if let Some(cause) = port_left_off(tally) {
        return Some(words.and(format!(" {cause}.")));
    }
    Some(match tally.unfinished_call {
        Some((function, since)) => words.and(message![
            format!(" Its call of mumhors_{function} at {since:.3} s has not returned; it may need more "),
            SECONDS,
            "."
        ]),
        None if frames == 0 && !tally.is_library_watched => words.and(message![
            " Without the C library's symbols, only frames on a serial port are seen. It may need more ",
            SECONDS,
            ", or an ",
            INPUT,
            "."
        ]),
        None => words.and(message![" If it has not hung, it may need more ", SECONDS, ", or an ", INPUT, "."]),
    })
}

fn cause(
    TimedFault { fault, times, .. }: &TimedFault,
    tally: &SketchTally,
    has_eeprom: bool,
) -> Message {
    let name = |function: usize| format!("mumhors_{}", SketchTally::FUNCTIONS[function]);
    match *fault {
        Fault::KeysReused => format!(
            "a one-time key was revealed again for another signature ({times} in all), which allows forgeries. Let nothing \
             but the library write to its part of the EEPROM, and make a new key pair"
        ),
        Fault::OtherKeyPair => {
            let mend = " names. Compile it with the mumhors_key.h that keygen wrote with that public key";
            return message!["the sketch began with the key of another key pair than ", PUBLIC, mend];
        }
        Fault::Rejected(ref why) => format!("a frame was rejected: {why}"),
        Fault::StackOverflow(into) => format!(
            "the stack ran into {}, in the end by {} bytes. Use less RAM, or ask recommend for a setting that takes less",
            match into {
                Overrun::Variables => "the sketch's variables",
                Overrun::NoInit => "the variables in .noinit",
                Overrun::Heap => "the heap",
            },
            -tally.ram_free_bytes
        ),
        Fault::LibraryError { function, code, is_in_interrupt } => {
            let error = ERRORS.get(usize::from(code) - 1).copied();
            let words = format!(
                "{} returned {} in {times} of {} calls{}. ",
                name(function),
                error.map_or(code.to_string(), |error| format!("MUMHORS_{error}")),
                tally.calls[function].calls,
                if is_in_interrupt { ", from an interrupt" } else { "" }
            );
            return message![words, mend_of_error(error.unwrap_or_default(), tally, has_eeprom)];
        }
        Fault::StrayWrite { cell } => format!(
            "the sketch wrote to EEPROM address {cell}, which is the library's. Keep your own data from \
             MUMHORS_EEPROM_BYTES on, and make a new key pair"
        ),
        Fault::RestartInCall { function, cause } => restart(cause, &format!(" inside {}", name(function))),
        Fault::RestartInFrame { port, cause } => restart(cause, &format!(" while it was sending a frame on {}", serial(port))),
        Fault::Restart(cause) => restart(cause, ""),
        Fault::Damaged { port, cause } => {
            format!("a frame was damaged on {}, with no power cut. {}", serial(port), damage(port, cause))
        }
        Fault::Unended { port } => format!("a frame began on {}, and its end was never sent", serial(port)),
        Fault::NeverSent => {
            "the library wrote a frame that left no serial port, though others did. Send every frame whole".into()
        }
        Fault::Garbled { port, how: Garbling::SevenBits } => {
            format!("the signature left {} without the top bit of each byte. Set the port to 8 data bits", serial(port))
        }
        Fault::Garbled { port, how: Garbling::Digits } => format!(
            "the signature left {0} as digits that run together. Use {0}.write in place of print, or two hex digits for each byte",
            serial(port)
        ),
        Fault::BytesDropped { port, written, sent } => format!(
            "packets began to go to {}, but only {sent} bytes left it of the {written} that mumhors_sign wrote. Send every byte",
            serial(port)
        ),
        Fault::Stalled { function } => format!(
            "the sketch called {}, which did not return. {}",
            name(function),
            port_left_off(tally).unwrap_or("Its write function may be waiting for ever".into())
        ),
        Fault::SentWithoutClock { port } => format!(
            "the sketch wrote to {}, which had no clock, since PRR had turned it off. Call power_usart{port}_enable() first",
            serial(port)
        ),
        Fault::SleptWhileSending { port } => format!(
            "the sketch went to sleep while a byte was on the line. Call {}.flush() before it sleeps", serial(port)
        ),
        Fault::Crashed { address } => format!("the firmware crashed, at address {address:#x}"),
    }
    .into()
}

fn port_left_off(tally: &SketchTally) -> Option<String> {
    let port = serial(tally.port_left_off?);
    Some(format!("It wrote to {port}, whose transmitter is off. Call {port}.begin() first"))
}

/// Arduino's name for a serial port: `Serial`, `Serial1` and so on.
fn serial(port: usize) -> String {
    if port == 0 { "Serial".into() } else { format!("Serial{port}") }
}

fn restart(cause: Restart, place: &str) -> String {
    match cause {
        Restart::Watchdog { was_left_on: true, .. } => "the watchdog reset the chip again, since it stays on for 16 ms after its \
            own reset. A stock bootloader would stop it, and none is simulated. Begin setup() with MCUSR = 0 and wdt_disable()"
            .into(),
        Restart::Watchdog { seconds, .. } => format!(
            "the watchdog reset the chip{place}, after its timeout of {seconds} s. Call wdt_reset() more often, or choose a \
             longer timeout"
        ),
        Restart::NoHandler { vector } => {
            format!("the interrupt with vector {vector} had no handler, so the sketch started over. Give it an ISR")
        }
        Restart::Jump => format!("the sketch jumped to address 0 and started over{place}"),
    }
}

fn damage(port: usize, cause: Option<Tear>) -> String {
    let flush = format!("call {}.flush() before that", serial(port));
    match cause {
        None => "Bytes were added to it, changed or left out. Print nothing else while a frame is sent; for a link with \
            framing of its own, use mumhors_sign"
            .into(),
        Some(Tear::Sleep) => format!("The sketch went to sleep, which stops the port; {flush}"),
        Some(Tear::Power) => format!("PRR turned the port off; {flush}"),
        Some(Tear::Speed) => format!("The port's speed or the chip's clock changed; {flush}"),
        Some(Tear::Reset) => format!("The chip was reset; {flush}"),
    }
}

fn mend_of_error(error: &str, tally: &SketchTally, has_eeprom: bool) -> Message {
    match error {
        "EEPROM_BLANK" if !has_eeprom => {
            message!["The EEPROM was blank; ", EEPROM.add(), " with the eeprom.hex of its key pair"]
        }
        "EEPROM_DAMAGED" if tally.eeprom_writes_max == 0 => message![
            "Nothing has been written, so first check that ",
            EEPROM,
            " and the sketch's mumhors_key.h are of the same key pair"
        ],
        "BUSY" => {
            "Another call was running; let an interrupt only set a flag, and sign in loop()".into()
        }
        _ => "See that error in mumhors.h".into(),
    }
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
