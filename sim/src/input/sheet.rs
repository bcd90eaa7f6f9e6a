//! A CSV file as a spreadsheet may have saved it.

use std::cell::OnceCell;
use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::cell::{self, Whole};
use crate::{Error, Result};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The header must be among this many lines that are not blank.
const MOST_TITLE_LINES: usize = 20;

/// A table whose header has been found.
pub(crate) struct Sheet<'a> {
    path: PathBuf,
    /// What follows the header.
    body: &'a str,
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

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// Lines with their ends, whichever kind those are.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let end = rest
            .find(['\n', '\r'])
            .map_or(rest.len(), |at| at + 1 + usize::from(rest[at..].starts_with("\r\n")));
        let line;
        (line, rest) = rest.split_at(end);
        (!line.is_empty()).then_some(line)
    })
}

fn names(line: &str, delimiter: u8) -> csv::StringRecord {
    let cells = reader(line, delimiter).into_records().flatten().next().unwrap_or_default();
    let name = |cell: &str| {
        let bare = cell.trim_matches(|c: char| c.is_whitespace() || "\"#\u{feff}".contains(c));
        bare.to_lowercase().replace([' ', '-'], "_")
    };
    cells.iter().map(name).collect()
}

impl<'a> Sheet<'a> {
    /// Finds the first line that names all the `required` columns.
    pub(crate) fn new(path: &Path, text: &'a str, required: &[&str]) -> Result<Self> {
        let (mut offset, mut titles, mut nearest) = (0, 0, (0, required.to_vec()));
        for (header_line, line) in (1..).zip(lines(text)) {
            offset += line.len();
            if !line.contains(char::is_alphanumeric) {
                continue;
            }
            for delimiter in DELIMITERS {
                let header = names(line, delimiter);
                let is_absent = |name: &&str| !header.iter().any(|found| found == *name);
                let absent: Vec<&str> = required.iter().copied().filter(is_absent).collect();
                if absent.is_empty() {
                    let (path, body, groups_with) = (path.into(), &text[offset..], OnceCell::new());
                    return Ok(Self { path, body, delimiter, header_line, header, groups_with });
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
            0 if text.starts_with("PK\x03\x04") => "this is a workbook; save it as CSV".into(),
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
        let (mut reader, mut cells) = (reader(self.body, self.delimiter), csv::StringRecord::new());
        // The reader's own count takes no lone CR for a line end, and stops short of blank lines.
        let (mut ends, mut passed, mut number) = (lines(self.body), 0, self.header_line);
        let first_name = self.header.iter().enumerate().find(|(_, name)| !name.is_empty());
        while reader
            .read_record(&mut cells)
            .map_err(|why| Error::file(&self.path, why.to_string()))?
        {
            while passed < reader.position().byte() as usize {
                (passed, number) = (passed + ends.next().map_or(1, str::len), number + 1);
            }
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

    fn error_at(&self, line: u64, column: usize, problem: impl Display) -> Error {
        let name = self.header.get(column).map(|name| format!(" ({})", name.escape_debug()));
        let place = format!("line {line}, column {}{}", column + 1, name.unwrap_or_default());
        Error::file(&self.path, format!("{place}: {problem}"))
    }

    fn groups_with(&self, mark: char) -> bool {
        let find = || {
            let mut found = [self.delimiter == b',', false];
            for cells in reader(self.body, self.delimiter).into_records().flatten() {
                for cell in &cells {
                    if let Ok(Whole::Grouped(_, mark @ (',' | '.'))) = cell::whole(cell) {
                        found[usize::from(mark == '.')] = true;
                    }
                }
            }
            found
        };
        self.groups_with.get_or_init(find)[usize::from(mark == '.')]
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
            Whole::OrThousandth(value, mark) if self.sheet.groups_with(mark) => Ok(value),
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
