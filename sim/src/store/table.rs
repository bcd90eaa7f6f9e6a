//! The tables of a results directory, one for each kind of record.

use std::collections::BTreeSet;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{MOST_TABLE_BYTES, ResultsDir};
use crate::Result;
use crate::input::{Sheet, Text};

/// A line of a stored table.
pub trait Record: Clone + Serialize + DeserializeOwned {
    /// The table's file.
    const FILE: &str;
    /// A column by which its header is found.
    const MARK: &str = "t";

    /// What sets a line apart. A new line replaces those with the same key.
    fn key(&self) -> impl Ord + use<Self>;

    /// Fills in, on reading, the columns that follow from others and that an older file lacks.
    fn completed(self) -> Self {
        self
    }
}

impl ResultsDir {
    /// Replaces a table.
    pub fn write_table<T: Record>(&mut self, rows: &[T]) -> Result<()> {
        self.write_with(T::FILE, |out| {
            let mut table = csv::Writer::from_writer(out);
            rows.iter().try_for_each(|row| table.serialize(row))?;
            table.flush()
        })
    }

    /// Adds rows to a table, in place of those with the same key, and sorts it by key.
    pub fn update_table<T: Record>(&mut self, new: &[T]) -> Result<()> {
        let replaced: BTreeSet<_> = new.iter().map(T::key).collect();
        let mut rows: Vec<T> = self.read_table()?;
        rows.retain(|row| !replaced.contains(&row.key()));
        rows.extend_from_slice(new);
        rows.sort_by_key(T::key);
        self.write_table(&rows)
    }

    /// Reads a table back; it is empty if mumhors wrote no such file.
    pub fn read_table<T: Record>(&self) -> Result<Vec<T>> {
        let (path, mut rows) = (self.path(T::FILE), Vec::new());
        if !path.exists() || !self.manifest.files.contains(T::FILE) {
            return Ok(rows);
        }
        let text = Text::open(&path, MOST_TABLE_BYTES)?;
        if text.is_blank()? {
            return Ok(rows);
        }
        let sheet = Sheet::new(&text, &[T::MARK])?;
        sheet.for_each(|line| {
            let cells: csv::StringRecord = line.cells.iter().map(plain).collect();
            rows.push(cells.deserialize(Some(&sheet.header)).map(T::completed).map_err(
                |cause| {
                    let (column, why) = match cause.kind() {
                        csv::ErrorKind::Deserialize { err, .. } => {
                            (err.field(), err.kind().to_string())
                        }
                        _ => (None, cause.to_string()),
                    };
                    let mend = "restore the file, or delete it and run its command again";
                    line.error(column.unwrap_or(0) as usize, format_args!("{why}; {mend}"))
                },
            )?);
            Ok(())
        })?;
        Ok(rows)
    }
}

/// Undoes a spreadsheet's capitals.
fn plain(cell: &str) -> &str {
    ["true", "false"]
        .into_iter()
        .find(|word| word.eq_ignore_ascii_case(cell))
        .unwrap_or(cell.trim())
}
