//! Finds the start of the library's last output on a serial port, in the forms that ordinary mistakes give it.
//!
//! This sees what the frames on the line cannot show: a link on which no frame is ever whole, and a bare packet.

use crate::avr::Garbling;

/// How many bytes of an output's start are looked for. So many cannot match by chance.
pub(super) const OPENING_BYTES: usize = 24;
/// How many of a port's last bytes are kept at least. The longest form has three digits for each byte.
const TAIL_BYTES: usize = 3 * OPENING_BYTES;

/// The start of an output, in each form that is looked for.
#[derive(Default)]
pub(super) struct Opening(Vec<(Vec<u8>, Form)>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Form {
    Raw,
    /// Printed in hexadecimal, with two digits for each byte.
    Hex,
    Garbled(Garbling),
}

/// The last bytes that left one port.
#[derive(Default)]
pub(super) struct Tail(Vec<u8>);

impl Opening {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let as_text =
            |digits: fn(&u8) -> String| bytes.iter().map(digits).collect::<String>().into();
        // A sound form comes first, since a garbled one can equal it or end it.
        Self(vec![
            (bytes.into(), Form::Raw),
            (as_text(|byte| format!("{byte:02x}")), Form::Hex),
            (bytes.iter().map(|byte| byte & 0x7f).collect(), Form::Garbled(Garbling::SevenBits)),
            (as_text(u8::to_string), Form::Garbled(Garbling::Digits)),
            (as_text(|byte| format!("{byte:x}")), Form::Garbled(Garbling::Digits)),
        ])
    }
}

impl Tail {
    /// Returns the form of the opening that this byte completes.
    pub(super) fn push(&mut self, byte: u8, opening: &Opening) -> Option<Form> {
        if self.0.len() == 2 * TAIL_BYTES {
            self.0.drain(..TAIL_BYTES);
        }
        self.0.push(byte);
        let is_at_end = |(bytes, _): &&(Vec<u8>, Form)| {
            self.0
                .len()
                .checked_sub(bytes.len())
                .is_some_and(|at| self.0[at..].eq_ignore_ascii_case(bytes))
        };
        opening.0.iter().find(is_at_end).map(|&(_, form)| form)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn padded_hex_is_not_taken_for_the_unpadded_hex_that_ends_it() {
        let opening = Opening::of(&[0, 0, 0xab, 0xcd]);
        let form = |line: &str| {
            let mut tail = Tail::default();
            line.bytes().find_map(|byte| tail.push(byte, &opening))
        };
        assert_eq!([form("0000ABCD"), form("00 00 ab cd")], [Some(Form::Hex), None]);
        assert_eq!([form(">00abcd"), form("00171205")], [Some(Form::Garbled(Garbling::Digits)); 2]);
    }
}
