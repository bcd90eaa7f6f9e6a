//! A table of text, and how it looks on a terminal.

use std::fmt::Display;

use crate::Brief;
use crate::wrapping::{PAGE_WIDTH, fill, whole_words};

/// The most characters in a line of a cell on a terminal. Longer text is wrapped.
const WIDEST_TEXT: usize = 44;

/// Results that can be shown as a table.
pub trait Tabular: Sized {
    /// One line per result.
    fn table(rows: &[Self]) -> Table;

    /// Paragraphs to read before the table.
    fn preface(rows: &[Self]) -> Vec<String> {
        Self::brief(rows).map(Brief::into_paragraphs).unwrap_or_default()
    }

    /// The text above the table, as a headline and labelled facts. If the rows have such a brief, it is printed in
    /// place of the paragraphs of `preface`.
    #[doc(hidden)]
    fn brief(_rows: &[Self]) -> Option<Brief> {
        None
    }

    /// What could mislead a reader who gets only the numbers. Each is a few sentences, and names no flag.
    #[doc(hidden)]
    fn cautions(_rows: &[Self]) -> Vec<String> {
        Vec::new()
    }

    /// Further cautions, for a reader who named the chip. The rows are priced for a chip even if none was named.
    #[doc(hidden)]
    fn cautions_of_chip(_rows: &[Self]) -> Vec<String> {
        Vec::new()
    }

    /// A second table, for results that do not fit on one line.
    fn details(_rows: &[Self]) -> Option<Table> {
        None
    }

    /// A third table, which sets the results beside those of other schemes.
    #[doc(hidden)]
    fn comparison(_rows: &[Self]) -> Option<Table> {
        None
    }

    /// The tables for a terminal, which may say less than those for a page or a paper.
    #[doc(hidden)]
    fn on_a_terminal(rows: &[Self]) -> Vec<Table> {
        tables_of(rows)
    }
}

/// All the tables of some results, in their order.
pub(crate) fn tables_of<T: Tabular>(rows: &[T]) -> Vec<Table> {
    [Some(T::table(rows)), T::details(rows), T::comparison(rows)].into_iter().flatten().collect()
}

/// One line of a result that is shown a field to a line.
#[derive(Clone, Debug)]
pub struct Field {
    /// The field's name.
    pub name: String,
    /// Its value, formatted.
    pub value: String,
}

impl Tabular for Field {
    fn table(rows: &[Self]) -> Table {
        Builder::new(rows)
            .text("field", |field| &field.name)
            .text("value", |field| &field.value)
            .note("")
    }
}

/// Formatted cells, by column.
#[derive(Clone, Debug)]
pub struct Table {
    pub(crate) columns: Vec<Column>,
    /// The text under the table. It says how the figures were obtained, and then what the columns mean.
    pub(crate) note: String,
    /// The part of `note` that says how the figures were obtained.
    method: String,
    meanings: Vec<Meaning>,
    /// The columns that are left out because all their cells are empty. A user may still choose them.
    pub(crate) empty_columns: Vec<Column>,
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) header: String,
    pub(crate) is_number: bool,
    pub(crate) cells: Vec<String>,
}

/// What some columns mean. It is said only if one of them is shown.
#[derive(Clone, Debug)]
struct Meaning {
    /// The starts of those columns' names, as headings or as fields.
    columns: &'static [&'static str],
    words: String,
}

/// A sentence on columns that each have one value, if there are any.
pub(crate) fn all_rows_have<'a>(shared: impl IntoIterator<Item = &'a Column>) -> Option<String> {
    let stated = |it: &Column| Some(format!("{} = {}", it.header, it.only_value()?));
    let values: Vec<String> = shared.into_iter().filter_map(stated).collect();
    (!values.is_empty()).then(|| format!("All rows have {}.", values.join(", ")))
}

impl Column {
    /// The value that all its cells have.
    pub(crate) fn only_value(&self) -> Option<&str> {
        self.cells.first().filter(|first| self.cells.iter().all(|it| it == *first)).map(|it| &**it)
    }

    pub(crate) fn is_prose(&self) -> bool {
        self.cells.iter().any(|cell| cell.len() > WIDEST_TEXT)
    }
}

pub(crate) struct Builder<'a, T> {
    rows: &'a [T],
    columns: Vec<Column>,
    empty_columns: Vec<Column>,
    meanings: Vec<Meaning>,
}

impl<'a, T> Builder<'a, T> {
    pub(crate) fn new(rows: &'a [T]) -> Self {
        Self { rows, columns: Vec::new(), empty_columns: Vec::new(), meanings: Vec::new() }
    }

    pub(crate) fn number<D: Display>(self, header: &str, cell: impl Fn(&'a T) -> D) -> Self {
        self.column(header, true, cell)
    }

    pub(crate) fn text<D: Display>(self, header: &str, cell: impl Fn(&'a T) -> D) -> Self {
        self.column(header, false, cell)
    }

    /// Adds a column, unless all its cells are empty.
    fn column<D: Display>(
        mut self,
        header: &str,
        is_number: bool,
        cell: impl Fn(&'a T) -> D,
    ) -> Self {
        let cells: Vec<String> = self.rows.iter().map(|row| cell(row).to_string()).collect();
        let is_shown = cells.is_empty() || cells.iter().any(|cell| !cell.is_empty());
        let columns = if is_shown { &mut self.columns } else { &mut self.empty_columns };
        columns.push(Column { header: header.into(), is_number, cells });
        self
    }

    /// Adds to the note, if a column whose name begins as one of these is shown.
    pub(crate) fn explain(
        mut self,
        columns: &'static [&'static str],
        words: impl Into<String>,
    ) -> Self {
        self.meanings.push(Meaning { columns, words: words.into() });
        self
    }

    pub(crate) fn note(self, method: impl Into<String>) -> Table {
        Table {
            columns: Vec::new(),
            note: String::new(),
            method: method.into(),
            meanings: self.meanings,
            empty_columns: self.empty_columns,
        }
        .with(self.columns, [])
    }
}

/// A heading as `--columns` takes it: in lower case, with no comma, and with underscores for spaces.
pub(crate) fn plain(name: &str) -> String {
    name.trim().to_lowercase().replace(',', "").replace(' ', "_")
}

impl Table {
    /// The same table with other columns. Its note then begins with the `opening` sentences.
    pub(crate) fn with(
        &self,
        columns: Vec<Column>,
        opening: impl IntoIterator<Item = String>,
    ) -> Self {
        let is_shown =
            |start: &&str| columns.iter().any(|column| plain(&column.header).starts_with(start));
        let meanings = self
            .meanings
            .iter()
            .filter(|it| it.columns.iter().any(is_shown))
            .map(|it| it.words.clone());
        let mut sentences: Vec<String> =
            opening.into_iter().chain([self.method.clone()]).chain(meanings).collect();
        sentences.retain(|words| !words.is_empty());
        Self {
            columns,
            note: sentences.join(" "),
            method: self.method.clone(),
            meanings: self.meanings.clone(),
            empty_columns: self.empty_columns.clone(),
        }
    }

    /// The same table without the columns that have these headers.
    pub(crate) fn without(&self, headers: &[&str]) -> Self {
        let kept = self.columns.iter().filter(|column| !headers.contains(&&*column.header));
        self.with(kept.cloned().collect(), [])
    }

    /// The same table with more words at the end of its note.
    pub(crate) fn noting(mut self, words: &str) -> Self {
        self.note = format!("{} {words}", self.note);
        self
    }

    /// The header, then each row, as (column, cell).
    pub(crate) fn lines(&self) -> impl Iterator<Item = Vec<(&Column, &str)>> {
        let rows = self.columns.first().map_or(0, |column| column.cells.len());
        (0..=rows).map(|line| {
            let cell = |c: &'_ Column| line.checked_sub(1).filter(|&row| row < c.cells.len());
            let pick = |c| (c, cell(c).map_or(&*c.header, |row| &*c.cells[row]));
            self.columns.iter().map(pick).collect()
        })
    }

    /// Aligned columns for a terminal.
    pub(crate) fn to_text(&self) -> String {
        let wrap = |text: &str| -> Vec<String> {
            let printable = text.replace(char::is_control, " ");
            let options = whole_words(WIDEST_TEXT);
            textwrap::wrap(&printable, options).into_iter().map(String::from).collect()
        };
        let lines: Vec<Vec<Vec<String>>> =
            self.lines().map(|line| line.iter().map(|(_, cell)| wrap(cell)).collect()).collect();
        let widths: Vec<usize> = (0..self.columns.len())
            .map(|at| {
                lines.iter().flat_map(|line| &line[at]).map(|part| part.chars().count()).max()
            })
            .map(Option::unwrap_or_default)
            .collect();

        let mut text = String::new();
        for line in &lines {
            for part in 0..line.iter().map(Vec::len).max().unwrap_or(0) {
                let cells =
                    line.iter().zip(&self.columns).zip(&widths).map(|((cell, c), &width)| {
                        let cell = cell.get(part).map_or("", String::as_str);
                        if c.is_number {
                            format!("{cell:>width$}")
                        } else {
                            format!("{cell:width$}")
                        }
                    });
                text += cells.collect::<Vec<_>>().join("  ").trim_end();
                text += "\n";
            }
        }
        if self.note.is_empty() {
            text
        } else {
            format!("{text}\n{}\n", fill(&self.note, whole_words(PAGE_WIDTH)))
        }
    }
}
