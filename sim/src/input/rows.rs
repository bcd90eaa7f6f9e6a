//! The rows of a CSV file, with their line numbers.

use std::io::{self, Read};
use std::path::Path;

use super::Text;
use super::lines::{Lines, MOST_LINE_BYTES};
use crate::{Error, Result};

pub(super) struct Rows<'a> {
    path: &'a Path,
    reader: csv::Reader<Feed<'a>>,
}

/// Gives the CSV reader a line at a time, so that the current line is where its row ended. The
/// reader's own count takes no lone CR for a line end, and stops short of blank lines.
struct Feed<'a> {
    lines: Lines<'a>,
    /// How many bytes of the current line the CSV reader has been given.
    given: usize,
    row_first_line: u64,
    row_bytes: usize,
}

pub(super) fn csv_reader<R: Read>(source: R, delimiter: u8) -> csv::Reader<R> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(source)
}

impl<'a> Rows<'a> {
    pub(super) fn after_line(text: &'a Text, number: u64, delimiter: u8) -> Result<Self> {
        let (path, mut lines) = (&text.path, text.lines());
        while lines.number < number && lines.advance().map_err(Error::io("read", path))? {}
        let feed = Feed { given: lines.line.len(), lines, row_first_line: 0, row_bytes: 0 };
        Ok(Self { path, reader: csv_reader(feed, delimiter) })
    }

    /// Reads the next row, if there is one, and gives the number of its last line.
    pub(super) fn read(&mut self, cells: &mut csv::StringRecord) -> Result<Option<u64>> {
        self.reader.get_mut().row_bytes = 0;
        let read = self.reader.read_record(cells);
        let feed = self.reader.get_ref();
        match read {
            Ok(is_row) => Ok(is_row.then_some(feed.lines.number)),
            Err(_) if feed.row_bytes >= MOST_LINE_BYTES => Err(Error::file(
                self.path,
                format!(
                    "line {}: this row runs on for {MOST_LINE_BYTES} bytes; is a quote left open?",
                    feed.row_first_line
                ),
            )),
            Err(cause) => Err(Error::io("read", self.path)(cause.into())),
        }
    }
}

impl Read for Feed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.given == self.lines.line.len() {
            self.lines.advance()?;
            self.given = 0;
            if self.row_bytes == 0 {
                self.row_first_line = self.lines.number;
            }
            // The reader skips empty lines before a row, so they take no room.
            if self.row_bytes > 0 || !matches!(self.lines.line[..], [b'\n' | b'\r', ..]) {
                self.row_bytes += self.lines.line.len();
            }
            if self.row_bytes >= MOST_LINE_BYTES {
                return Err(io::ErrorKind::InvalidData.into());
            }
        }
        let count = (&self.lines.line[self.given..]).read(buffer)?;
        self.given += count;
        Ok(count)
    }
}
