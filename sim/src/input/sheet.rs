//! A CSV file as a spreadsheet may have saved it.

use std::cell::OnceCell;
use std::fmt::Display;

use super::Text;
use super::cell::{self, Whole};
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
    /// In lower case, with `_` for spaces.
    pub(crate) header: csv::StringRecord,
    /// Whether a comma, and a dot, plainly separate thousands somewhere.
    groups_with: OnceCell<[bool; 2]>,
}

/// One line of a [`Sheet`].
pub(crate) struct Line<'a> {
    sheet: &'a Sheet<'a>,
    pub(crate) cells: &'a csv::StringRecord,
    pub(crate) number: u64,
}

fn names(line: &str, delimiter: u8) -> csv::StringRecord {
    let cells =
        csv_reader(line.as_bytes(), delimiter).into_records().flatten().next().unwrap_or_default();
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
                let header = names(&line, delimiter);
                let is_absent = |name: &&str| !header.iter().any(|found| found == *name);
                let absent: Vec<&str> = required.iter().copied().filter(is_absent).collect();
                if absent.is_empty() {
                    let groups_with = OnceCell::new();
                    return Ok(Self { text, delimiter, header_line, header, groups_with });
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

    fn error_at(&self, line: u64, column: usize, problem: impl Display) -> Error {
        let name = self.header.get(column).map(|name| format!(" ({})", name.escape_debug()));
        let place = format!("line {line}, column {}{}", column + 1, name.unwrap_or_default());
        Error::file(&self.text.path, format!("{place}: {problem}"))
    }

    fn groups_with(&self, mark: char) -> Result<bool> {
        let found = match self.groups_with.get() {
            Some(&found) => found,
            None => self.find_group_marks()?,
        };
        Ok(self.groups_with.get_or_init(|| found)[usize::from(mark == '.')])
    }

    fn find_group_marks(&self) -> Result<[bool; 2]> {
        let (mut rows, mut cells) = (self.rows()?, csv::StringRecord::new());
        let mut found = [self.delimiter == b',', false];
        while rows.read(&mut cells)?.is_some() {
            for cell in &cells {
                if let Ok(Whole::Grouped(_, mark @ (',' | '.'))) = cell::whole(cell) {
                    found[usize::from(mark == '.')] = true;
                }
            }
        }
        Ok(found)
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

    pub(crate) fn error(&self, column: usize, problem: impl Display) -> Error {
        self.sheet.error_at(self.number, column, problem)
    }
}
