//! A CSV file as a spreadsheet may have saved it.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::fmt::Display;

use super::Text;
use super::cell::{self, Whole};
use super::decimal::{Decimal, decimal, other_mark};
use super::rows::{Rows, csv_reader};
use crate::{Error, Result};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The header must be among this many lines that are not blank.
const MOST_TITLE_LINES: usize = 20;

/// A table whose header has been found.
pub(crate) struct Sheet<'a> {
    text: &'a Text,
    delimiter: u8,
    header_line: u64,
    /// The columns' names in lower case, with `_` for spaces and hyphens.
    pub(crate) header: csv::StringRecord,
    /// The columns' names as the file spells them.
    pub(crate) spelled_header: csv::StringRecord,
    marks: OnceCell<Marks>,
}

/// What commas and dots are used for, in the cells that show it.
#[derive(Default)]
struct Marks {
    decimal: BTreeSet<char>,
    thousands: BTreeSet<char>,
}

impl Marks {
    fn is_only_decimal_mark(&self, mark: char) -> bool {
        self.decimal.contains(&mark) && !self.decimal.contains(&other_mark(mark))
    }
}

/// One line of a [`Sheet`].
pub(crate) struct Line<'a> {
    sheet: &'a Sheet<'a>,
    pub(crate) cells: &'a csv::StringRecord,
    pub(crate) number: u64,
}

fn split(line: &str, delimiter: u8) -> csv::StringRecord {
    csv_reader(line.as_bytes(), delimiter).into_records().flatten().next().unwrap_or_default()
}

fn names(cells: &csv::StringRecord) -> csv::StringRecord {
    let name = |cell: &str| {
        let bare = cell.trim_matches(|c: char| c.is_whitespace() || "\"#\u{feff}".contains(c));
        bare.to_lowercase().replace([' ', '-'], "_")
    };
    cells.iter().map(name).collect()
}

impl<'a> Sheet<'a> {
    /// Finds the first line that names all the `required` columns.
    pub(crate) fn new(text: &'a Text, required: &[&str]) -> Result<Self> {
        let (path, mut lines) = (&text.path, text.lines());
        let (mut header_line, mut titles, mut nearest) = (0, 0, (0, required.to_vec()));
        while let Some(line) = lines.next_line().map_err(Error::io("read", path))? {
            header_line += 1;
            if !line.contains(char::is_alphanumeric) {
                continue;
            }
            for delimiter in DELIMITERS {
                let spelled_header = split(&line, delimiter);
                let header = names(&spelled_header);
                let is_absent = |name: &&str| !header.iter().any(|found| found == *name);
                let absent: Vec<&str> = required.iter().copied().filter(is_absent).collect();
                if absent.is_empty() {
                    let marks = OnceCell::new();
                    return Ok(Self {
                        text,
                        delimiter,
                        header_line,
                        header,
                        spelled_header,
                        marks,
                    });
                } else if absent.len() < nearest.1.len() {
                    nearest = (header_line, absent);
                }
            }
            titles += 1;
            if titles == MOST_TITLE_LINES {
                break;
            }
        }
        let (all, (line, absent)) = (required.join(","), nearest);
        let problem = match line {
            0 if text.start(4)? == "PK\x03\x04" => "this is a workbook; save it as CSV".into(),
            0 => format!("no header found; begin a CSV file with the line {all}"),
            _ => format!("line {line}: no column {}; the header needs {all}", absent.join(" or ")),
        };
        Err(Error::file(path, problem))
    }

    /// Where the column of this name is, if anywhere.
    pub(crate) fn column(&self, name: &str) -> Result<Option<usize>> {
        let mut places = self.header.iter().enumerate().filter(|(_, found)| *found == name);
        match (places.next(), places.next()) {
            (Some((first, _)), Some((second, _))) => Err(self.error_at(
                self.header_line,
                second,
                format_args!("column {} has the same name; keep one of them", first + 1),
            )),
            (place, _) => Ok(place.map(|(at, _)| at)),
        }
    }

    /// [`Self::column`] for names that [`Self::new`] required.
    pub(crate) fn columns<const N: usize>(&self, names: [&str; N]) -> Result<[usize; N]> {
        let mut places = [0; N];
        for (place, name) in places.iter_mut().zip(names) {
            *place = self.column(name)?.expect("it was required");
        }
        Ok(places)
    }

    /// Visits each line that is neither blank nor the header again.
    pub(crate) fn for_each(&self, mut visit: impl FnMut(Line) -> Result<()>) -> Result<()> {
        let (mut rows, mut cells) = (self.rows()?, csv::StringRecord::new());
        let first_name = self.header.iter().enumerate().find(|(_, name)| !name.is_empty());
        while let Some(number) = rows.read(&mut cells)? {
            let is_filled = |cell: &str| {
                !cell.trim_matches(|c: char| c.is_whitespace() || c == '\x1a').is_empty()
            };
            let is_header = first_name.is_some_and(|(at, name)| {
                cells.get(at).is_some_and(|cell| {
                    cell.trim_start_matches('\u{feff}').eq_ignore_ascii_case(name)
                })
            });
            if is_header || !cells.iter().any(is_filled) {
                continue;
            }
            if let Some(extra) = cells.iter().skip(self.header.len()).position(is_filled) {
                let problem = "the header has no such column; quote numbers that contain commas";
                return Err(self.error_at(number, self.header.len() + extra, problem));
            }
            visit(Line { sheet: self, cells: &cells, number })?;
        }
        Ok(())
    }

    fn rows(&self) -> Result<Rows<'a>> {
        Rows::after_line(self.text, self.header_line, self.delimiter)
    }

    fn place(&self, line: u64, column: usize) -> String {
        let name = self.header.get(column).map(|name| format!(" ({})", name.escape_debug()));
        format!("line {line}, column {}{}", column + 1, name.unwrap_or_default())
    }

    fn error_at(&self, line: u64, column: usize, problem: impl Display) -> Error {
        Error::file(&self.text.path, format!("{}: {problem}", self.place(line, column)))
    }

    fn groups_with(&self, mark: char) -> Result<bool> {
        let marks = self.marks()?;
        Ok(marks.is_only_decimal_mark(other_mark(mark))
            || marks.thousands.contains(&mark) && !marks.is_only_decimal_mark(mark))
    }

    /// The marks that this file uses for decimals and thousands. Finding them takes a pass over the
    /// file, so it waits until a cell has two meanings.
    fn marks(&self) -> Result<&Marks> {
        if let Some(marks) = self.marks.get() {
            return Ok(marks);
        }
        let (mut rows, mut cells) = (self.rows()?, csv::StringRecord::new());
        let mut marks = Marks::default();
        marks.thousands.extend((self.delimiter == b',').then_some(','));
        while rows.read(&mut cells)?.is_some() {
            for cell in cells.iter().filter(|cell| cell.contains(['.', ','])) {
                if let Ok(Whole::Grouped(_, mark)) = cell::whole(cell) {
                    marks.thousands.insert(mark);
                }
                if let Some(Decimal::Plain(_, Some(mark))) = decimal(cell) {
                    marks.decimal.insert(mark);
                }
            }
        }
        Ok(self.marks.get_or_init(|| marks))
    }
}

impl Line<'_> {
    pub(crate) fn text(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or("").trim()
    }

    pub(crate) fn whole(&self, column: usize) -> Result<u64> {
        let text = self.text(column);
        match cell::whole(text).map_err(|problem| self.error(column, problem))? {
            Whole::Plain(value) | Whole::Grouped(value, _) => Ok(value),
            Whole::OrThousandth(value, mark) if self.sheet.groups_with(mark)? => Ok(value),
            Whole::OrThousandth(value, _) => {
                let problem =
                    format!("{text:?} may be {} or {value}; write one of those", value / 1000);
                Err(self.error(column, problem))
            }
        }
    }

    pub(crate) fn decimal(&self, column: usize) -> Result<f64> {
        let text = self.text(column);
        let (mark, if_decimal, if_grouped) = match decimal(text) {
            Some(Decimal::Plain(value, _)) => return Ok(value),
            Some(Decimal::Either { mark, if_decimal, if_grouped }) => {
                (mark, if_decimal, if_grouped)
            }
            None => return Err(self.error(column, format_args!("{text:?} is not a number"))),
        };
        let marks = self.sheet.marks()?;
        if marks.is_only_decimal_mark(other_mark(mark)) {
            Ok(if_grouped)
        } else if marks.is_only_decimal_mark(mark) || mark == '.' {
            Ok(if_decimal)
        } else {
            let problem =
                format!("{text:?} may be {if_decimal} or {if_grouped}; write one of those");
            Err(self.error(column, problem))
        }
    }

    pub(crate) fn header(&self) -> &csv::StringRecord {
        &self.sheet.header
    }

    /// Where the column of this name is, if this line has something in it.
    pub(crate) fn filled(&self, name: &str) -> Result<Option<usize>> {
        Ok(self.sheet.column(name)?.filter(|&at| !self.text(at).is_empty()))
    }

    pub(super) fn place(&self, column: usize) -> String {
        self.sheet.place(self.number, column)
    }

    pub(crate) fn error(&self, column: usize, problem: impl Display) -> Error {
        self.sheet.error_at(self.number, column, problem)
    }
}
