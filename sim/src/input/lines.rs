//! The lines of a text, one at a time, whichever kind their ends are.

use std::borrow::Cow;
use std::io::{self, BufRead};

use encoding_rs::WINDOWS_1252;

/// The most bytes of a line that are kept. A spreadsheet's cell holds 32,767 characters.
pub(crate) const MOST_LINE_BYTES: usize = 1 << 20;

pub(crate) struct Lines<'a> {
    source: Box<dyn BufRead + 'a>,
    drops_unended_line: bool,
    /// The current line in UTF-8, with its end.
    pub(super) line: Vec<u8>,
    /// The number of the current line, from 1.
    pub(super) number: u64,
}

/// Converts bytes that are not UTF-8 from Windows-1252. A file does not say which legacy code page
/// it has, but our own text is ASCII, and this code page loses no byte of a user's note.
pub(super) fn decode_legacy(bytes: &mut Vec<u8>) {
    if !bytes.is_ascii() && str::from_utf8(bytes).is_err() {
        *bytes = WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned().into();
    }
}

impl<'a> Lines<'a> {
    pub(super) fn new(source: impl BufRead + 'a, drops_unended_line: bool) -> Self {
        Self { source: Box::new(source), drops_unended_line, line: Vec::new(), number: 0 }
    }

    pub(crate) fn next_line(&mut self) -> io::Result<Option<Cow<'_, str>>> {
        Ok(self.advance()?.then(|| String::from_utf8_lossy(&self.line)))
    }

    /// Goes to the next line, and says whether there is one.
    pub(super) fn advance(&mut self) -> io::Result<bool> {
        self.line.clear();
        let end = self.read_to_line_end()?;
        if end == Some(b'\r') && self.source.fill_buf()?.starts_with(b"\n") {
            self.source.consume(1);
            self.line.push(b'\n');
        } else if end.is_none() && self.drops_unended_line && self.number > 0 {
            self.line.clear();
        }
        decode_legacy(&mut self.line);
        self.number += u64::from(!self.line.is_empty());
        Ok(!self.line.is_empty())
    }

    /// Reads the rest of the line, and returns the byte that ended it, if any did.
    fn read_to_line_end(&mut self) -> io::Result<Option<u8>> {
        loop {
            let bytes = self.source.fill_buf()?;
            let at = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (count, end) = (at.map_or(bytes.len(), |at| at + 1), at.map(|at| bytes[at]));
            self.line.extend_from_slice(&bytes[..count.min(MOST_LINE_BYTES - self.line.len())]);
            self.source.consume(count);
            if end.is_some() || count == 0 {
                return Ok(end);
            }
        }
    }
}
