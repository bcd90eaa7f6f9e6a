//! The tables of a results directory, one for each kind of record.

use std::collections::BTreeMap;
use std::io;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::other_columns::{self, OtherCells, OtherColumn};
use super::{MOST_TABLE_BYTES, ResultsDir, ResultsView};
use crate::input::{CellCheck, Sheet, Text, read_record};
use crate::{Error, Result};

/// A line of a stored table.
pub trait Record: Clone + Serialize + DeserializeOwned {
    /// The table's file.
    const FILE: &str;
    /// A column by which its header is found.
    const MARK: &str = "t";

    /// Text columns that hold names in lower case. They read the same in any case.
    const NAMES: &[&str] = &[];

    /// What its columns can hold, so that an impossible value is refused when the table is read. If there are any
    /// checks, a number that none of them names must be an amount: finite, and not negative.
    #[doc(hidden)]
    const CHECKS: &[CellCheck] = &[];

    /// What sets a line apart. A new line replaces those with the same key.
    fn key(&self) -> impl Ord + use<Self>;

    /// Fills in, on reading, the columns that follow from others and that an older file lacks.
    fn completed(self) -> Self {
        self
    }
}

/// All that a table's file holds: its records, and the columns that are not theirs.
pub struct StoredTable<T> {
    rows: Vec<(T, OtherCells)>,
    other_columns: Vec<OtherColumn>,
}

/// What an update has replaced with something else.
#[derive(Default)]
pub struct Overwritten {
    /// How many old rows were replaced and are equal to no new row.
    pub rows: usize,
    /// How many cells in the user's own columns were given another value.
    pub cells: usize,
}

impl<T: Record> StoredTable<T> {
    /// A table of these records, with no column but theirs.
    pub fn new(records: &[T]) -> Self {
        let rows = records.iter().map(|record| (record.clone(), OtherCells::new())).collect();
        Self { rows, other_columns: Vec::new() }
    }

    /// Reads the table. It is empty if mumhors wrote no such file.
    ///
    /// # Errors
    /// If the file cannot be read, or a line of it is no such record.
    pub fn read(dir: &ResultsView) -> Result<Self> {
        let (path, mut table) = (dir.path(T::FILE), Self::new(&[]));
        if !path.exists() || !dir.manifest.files.contains(T::FILE) {
            return Ok(table);
        }
        let text = Text::open(&path, MOST_TABLE_BYTES)?;
        if text.is_blank()? {
            return Ok(table);
        }
        let (sheet, mut others) = (Sheet::new(&text, &[T::MARK])?, Vec::new());
        sheet.for_each(|line| {
            let record = read_record::<T>(&line)?.completed();
            if table.rows.is_empty() {
                let ours = columns_of(&record).map_err(Error::io("read", &path))?;
                others = other_columns::find(&sheet.header, &sheet.spelled_header, &ours);
            }
            let filled = others.iter().filter(|(at, _)| !line.text(*at).is_empty());
            let cells = filled.map(|(at, column)| (column.clone(), line.cells[*at].into()));
            table.rows.push((record, cells.collect()));
            Ok(())
        })?;
        // A spreadsheet may add columns that have no name and nothing in them.
        let is_used = |column: &OtherColumn| {
            !column.name.trim().is_empty()
                || table.rows.iter().any(|(_, cells)| cells.contains_key(column))
        };
        table.other_columns =
            others.into_iter().map(|(_, column)| column).filter(is_used).collect();
        Ok(table)
    }

    /// The table's records, in the order of the file.
    pub fn records(&self) -> impl Iterator<Item = &T> {
        self.rows.iter().map(|(record, _)| record)
    }

    /// Puts the rows of `new` in place of those with the same key, and sorts by key.
    ///
    /// A row takes over the other cells of the row that it replaces. Where many rows share a key, that
    /// is only one with the same results.
    pub fn update(&mut self, new: Self) -> Overwritten {
        let mut groups = BTreeMap::<_, (Vec<_>, Vec<_>)>::new();
        self.rows.drain(..).for_each(|row| groups.entry(row.0.key()).or_default().0.push(row));
        new.rows.into_iter().for_each(|row| groups.entry(row.0.key()).or_default().1.push(row));
        let mut overwritten = Overwritten::default();
        for (old, mut new) in groups.into_values() {
            if new.is_empty() {
                self.rows.extend(old);
            } else {
                inherit(old, &mut new, &mut overwritten);
                self.rows.extend(new);
            }
        }
        for column in new.other_columns {
            if !self.other_columns.contains(&column) {
                self.other_columns.push(column);
            }
        }
        overwritten
    }

    /// Replaces its file.
    ///
    /// # Errors
    /// If the file cannot be written, or is not one that mumhors wrote.
    pub fn write(&self, dir: &mut ResultsDir) -> Result<()> {
        let write = |out: &mut io::BufWriter<_>| {
            let mut table = csv::WriterBuilder::new().has_headers(false).from_writer(out);
            if let Some(first) = self.records().next() {
                let ours = columns_of(first)?;
                for column in T::CHECKS.iter().flat_map(CellCheck::columns) {
                    debug_assert!(
                        ours.iter().any(|it| it == column),
                        "{} has no {column} to check",
                        T::FILE
                    );
                }
                let others = self.other_columns.iter().map(|column| &*column.name);
                table.write_record(ours.iter().chain(others))?;
            }
            for (record, cells) in &self.rows {
                let cell = |column| cells.get(column).map_or("", String::as_str);
                table
                    .serialize((record, self.other_columns.iter().map(cell).collect::<Vec<_>>()))?;
            }
            table.flush()
        };
        dir.write_with(T::FILE, write).map(drop)
    }
}

/// Gives the rows of one key the other cells of those that they replace.
fn inherit<T: Record>(
    old: Vec<(T, OtherCells)>,
    new: &mut [(T, OtherCells)],
    overwritten: &mut Overwritten,
) {
    let results = |record: &T| serde_json::to_string(record).unwrap_or_default();
    let only_successor = (old.len() == 1 && new.len() == 1).then_some(0);
    let places: BTreeMap<_, _> = match old.is_empty() {
        true => BTreeMap::new(),
        false => new.iter().enumerate().map(|(at, row)| (results(&row.0), at)).collect(),
    };
    for (record, mut cells) in old {
        let twin = places.get(&results(&record)).copied();
        overwritten.rows += usize::from(twin.is_none());
        if let Some(at) = twin.or(only_successor) {
            let differs = |(column, cell): &(_, &String)| {
                new[at].1.get(*column).is_some_and(|new| new != *cell)
            };
            overwritten.cells += cells.iter().filter(differs).count();
            cells.append(&mut new[at].1);
            new[at].1 = cells;
        }
    }
}

/// The names of a record's columns.
fn columns_of(record: &impl Serialize) -> io::Result<csv::StringRecord> {
    let mut table = csv::Writer::from_writer(Vec::new());
    table.serialize(record)?;
    table.flush()?;
    Ok(csv::Reader::from_reader(&table.get_ref()[..]).headers()?.clone())
}

impl ResultsView {
    /// Reads a table; it is empty if mumhors wrote no such file.
    ///
    /// # Errors
    /// If the file cannot be read, or a line of it is no such record.
    pub fn read_table<T: Record>(&self) -> Result<Vec<T>> {
        Ok(StoredTable::read(self)?.rows.into_iter().map(|(record, _)| record).collect())
    }
}

impl ResultsDir {
    /// Replaces a table.
    ///
    /// # Errors
    /// If the file cannot be written, or is not one that mumhors wrote.
    pub fn write_table<T: Record>(&mut self, rows: &[T]) -> Result<()> {
        StoredTable::new(rows).write(self)
    }

    /// Adds rows to a table, in place of those with the same key, and sorts it by key. Columns that are
    /// not the record's stay.
    ///
    /// # Errors
    /// As [`Self::read_table`] and [`Self::write_table`].
    pub fn update_table<T: Record>(&mut self, new: &[T]) -> Result<()> {
        let mut table = StoredTable::read(&self.view)?;
        table.update(StoredTable::new(new));
        table.write(self)
    }

    /// Reads a table back; it is empty if mumhors wrote no such file.
    ///
    /// # Errors
    /// If the file cannot be read, or a line of it is no such record.
    pub fn read_table<T: Record>(&self) -> Result<Vec<T>> {
        self.view.read_table()
    }
}
