//! The rows of `verify --stream`, printed as they come.

use std::borrow::Cow;
use std::io::{self, Write};

use anyhow::{Result, bail};
use mumhors_keys::{Arrival, Finding};

use crate::cli::ui::{Format, Ui};

const HEADING: &str = "result          run    number  missed  rows_skipped  message";
/// The most rows that are held as text before they are written.
const ROWS_AT_ONCE: usize = 256;

#[derive(serde::Serialize)]
struct Row<'a> {
    result: &'static str,
    offset: u64,
    bytes: u64,
    run: Option<u32>,
    number: Option<u64>,
    missed: Option<u8>,
    /// The message, if it was accepted and is printable text.
    message: Option<Cow<'a, str>>,
    message_hex: Option<String>,
    reason: Option<&'a str>,
    rows_skipped: Option<u32>,
}

impl<'a> Row<'a> {
    fn new(&Arrival { offset, bytes, ref finding, .. }: &'a Arrival) -> Self {
        let row = Self {
            result: "skipped",
            offset,
            bytes,
            run: None,
            number: None,
            missed: None,
            message: None,
            message_hex: None,
            reason: None,
            rows_skipped: None,
        };
        match *finding {
            Finding::Accepted { run, number, missed, rows_skipped, .. } => Self {
                result: "accepted",
                run: Some(run),
                number: Some(number),
                missed,
                rows_skipped: Some(rows_skipped),
                message: finding.message_as_text().map(Cow::from),
                message_hex: finding.message_as_hex(),
                ..row
            },
            Finding::Rejected(ref why) => Self { result: "rejected", reason: Some(why), ..row },
            Finding::Skipped(ref why) => Self { reason: Some(why), ..row },
            _ => row,
        }
    }

    /// The row with an apostrophe before a message that begins like a formula, which a spreadsheet would otherwise run.
    fn for_spreadsheets(mut self) -> Self {
        let is_formula = |text: &Cow<str>| {
            text.trim_start().starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err()
        };
        self.message = self
            .message
            .map(|text| if is_formula(&text) { format!("'{text}").into() } else { text });
        self
    }

    fn write_line(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Self { result, offset, bytes, .. } = self;
        let (Some(run), Some(number), Some(hex)) = (self.run, self.number, &self.message_hex)
        else {
            return writeln!(
                out,
                "{result:<8}   {bytes} bytes from byte {offset}: {}",
                self.reason.unwrap_or_default()
            );
        };
        let (missed, rows_skipped) = (self.missed.unwrap_or(0), self.rows_skipped.unwrap_or(0));
        write!(out, "{result} {run:>10} {number:>9} {missed:>7} {rows_skipped:>13}  ")?;
        match &self.message {
            Some(text) => writeln!(out, "{text}"),
            None => writeln!(out, "in hexadecimal: {hex}"),
        }
    }
}

pub(super) struct Rows {
    format: Format,
    has_begun: bool,
    /// Accepted messages whose whole row was written.
    shown: u64,
    failure: Option<io::Error>,
}

impl Rows {
    pub(super) fn new(ui: &Ui) -> Result<Self> {
        let format @ (Format::Table | Format::Csv | Format::Json) = ui.format() else {
            bail!("a stream is printed as it comes, so --format must be table, csv or json");
        };
        Ok(Self { format, has_begun: false, shown: 0, failure: None })
    }

    /// Prints a row for each arrival. Returns false if that fails; more frames must then not be used up.
    pub(super) fn print(&mut self, arrivals: &[Arrival]) -> bool {
        self.failure = arrivals.chunks(ROWS_AT_ONCE).try_for_each(|part| self.write(part)).err();
        self.failure.is_none()
    }

    fn write(&mut self, arrivals: &[Arrival]) -> io::Result<()> {
        let (text, ends) = self.text(arrivals)?;
        let mut out = Counted { inner: io::stdout().lock(), bytes: 0 };
        let written = out.write_all(&text).and_then(|()| out.flush());
        let whole_rows = &arrivals[..ends.partition_point(|&end| end <= out.bytes)];
        let is_accepted = |arrival: &&Arrival| matches!(arrival.finding, Finding::Accepted { .. });
        self.shown += whole_rows.iter().filter(is_accepted).count() as u64;
        written
    }

    /// The rows as text, and the byte at which each row ends in it.
    fn text(&mut self, arrivals: &[Arrival]) -> io::Result<(Vec<u8>, Vec<usize>)> {
        let (rows, mut text, mut ends) = (arrivals.iter().map(Row::new), Vec::new(), Vec::new());
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        match self.format {
            Format::Csv => {
                let mut table =
                    csv::WriterBuilder::new().has_headers(is_first).from_writer(&mut text);
                for row in rows {
                    table.serialize(row.for_spreadsheets())?;
                    table.flush()?;
                    ends.push(table.get_ref().len());
                }
            }
            // The comma comes first, so that each row's line is whole when it is printed.
            Format::Json => {
                for (at, row) in rows.enumerate() {
                    text.push(if is_first && at == 0 { b'[' } else { b',' });
                    serde_json::to_writer(&mut text, &row)?;
                    text.push(b'\n');
                    ends.push(text.len());
                }
            }
            _ => {
                if is_first {
                    writeln!(text, "{HEADING}")?;
                }
                for row in rows {
                    row.write_line(&mut text)?;
                    ends.push(text.len());
                }
            }
        }
        Ok((text, ends))
    }

    /// Closes the output. Returns how many accepted messages were shown, and whether all was printed.
    pub(super) fn finish(self) -> (u64, io::Result<()>) {
        let closing = match (self.format, self.has_begun) {
            (Format::Json, true) => "]\n",
            (Format::Json, false) => "[]\n",
            _ => "",
        };
        let mut out = io::stdout().lock();
        let printed = match self.failure {
            Some(failure) => Err(failure),
            None => out.write_all(closing.as_bytes()).and_then(|()| out.flush()),
        };
        (self.shown, printed)
    }
}

/// Counts the bytes that were taken, since a write can fail midway.
struct Counted<W> {
    inner: W,
    bytes: usize,
}

impl<W: Write> Write for Counted<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.inner.write(bytes).inspect(|taken| self.bytes += taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
