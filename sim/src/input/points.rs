//! A file of parameter points.

use std::path::Path;

use super::{Line, Sheet, Text};
use crate::{Error, Result, Sweep};

const MOST_BYTES: u64 = 64 << 20;

/// One line of the file. Whether its numbers are possible parameters is not yet known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PointLine {
    /// Its number in the file, from 1.
    pub line: u64,
    /// One-time keys in a row.
    pub t: u64,
    /// One-time keys in a signature.
    pub k: u64,
    /// Rows that the bitmap holds.
    pub rt: u64,
    /// Messages to sign, if the line gives them.
    pub messages: Option<u64>,
    /// Rows in the whole key pair, if the line gives them.
    pub rows: Option<u64>,
}

/// The other cells of a line, by the name of their column. An empty cell is `None`.
#[doc(hidden)]
pub struct Cells<'a>(&'a Line<'a>);

impl Cells<'_> {
    /// The text of the cell in this column, in lower case.
    ///
    /// # Errors
    /// If two columns have this name.
    pub fn name(&self, column: &str) -> Result<Option<String>> {
        Ok(self.text(column)?.map(|text| text.to_lowercase()))
    }

    /// # Errors
    /// If two columns have this name.
    pub fn text(&self, column: &str) -> Result<Option<String>> {
        Ok(self.0.filled(column)?.map(|at| self.0.text(at).into()))
    }

    /// # Errors
    /// If two columns have this name, or the cell is no such number.
    pub fn whole(&self, column: &str) -> Result<Option<u64>> {
        self.0.filled(column)?.map(|at| self.0.whole(at)).transpose()
    }

    /// # Errors
    /// If two columns have this name, or the cell is no such number.
    pub fn decimal(&self, column: &str) -> Result<Option<f64>> {
        self.0.filled(column)?.map(|at| self.0.decimal(at)).transpose()
    }

    /// Where this column's cell is, such as "line 3, column 2 (k)". A column that the file lacks is
    /// taken to be the first.
    pub fn place(&self, column: &str) -> String {
        self.0.place(self.0.header().iter().position(|name| name == column).unwrap_or(0))
    }
}

/// Reads a CSV file with the columns `t`, `k` and `rt`, and perhaps `messages` and `rows`.
///
/// # Errors
/// If the file cannot be read, lacks a column or a point, or has a cell that is no whole number.
pub fn read_points(path: &Path) -> Result<Vec<PointLine>> {
    read_points_with(path, |point, _| Ok(point))
}

/// [`read_points`], for a caller that reads more of each line.
#[doc(hidden)]
pub fn read_points_with<T>(
    path: &Path,
    read: impl FnMut(PointLine, Cells) -> Result<T>,
) -> Result<Vec<T>> {
    parse_points(&Text::open(path, MOST_BYTES)?, read)
}

/// [`read_points_with`] for a question that finds `rt` itself. The file needs no such column, and each `rt` is 1.
#[doc(hidden)]
pub fn read_shapes_with<T>(
    path: &Path,
    read: impl FnMut(PointLine, Cells) -> Result<T>,
) -> Result<Vec<T>> {
    parse_lines(&Text::open(path, MOST_BYTES)?, false, read)
}

pub(crate) fn parse_points<T>(
    text: &Text,
    read: impl FnMut(PointLine, Cells) -> Result<T>,
) -> Result<Vec<T>> {
    parse_lines(text, true, read)
}

fn parse_lines<T>(
    text: &Text,
    has_rt: bool,
    mut read: impl FnMut(PointLine, Cells) -> Result<T>,
) -> Result<Vec<T>> {
    let (path, sheet) =
        (&text.path, Sheet::new(text, if has_rt { &["t", "k", "rt"] } else { &["t", "k"] })?);
    let ([t, k], rt) = match has_rt {
        true => sheet.columns(["t", "k", "rt"]).map(|[t, k, rt]| ([t, k], Some(rt)))?,
        false => (sheet.columns(["t", "k"])?, None),
    };
    let (messages, rows) = (sheet.column("messages")?, sheet.column("rows")?);
    // Ignoring a misspelt size would quietly run the default one.
    let is_near_miss = |name: &&str| ["m", "r", "message", "msgs", "row"].contains(name);
    if let (None, Some(name)) = (messages.or(rows), sheet.header.iter().find(is_near_miss)) {
        return Err(Error::file(path, format!("rename the column {name} to messages or rows")));
    }
    let mut points = Vec::new();
    sheet.for_each(|line| {
        if points.len() as u64 == Sweep::MAX_POINTS {
            return Err(line.error(t, format_args!("a sweep holds {} points", Sweep::MAX_POINTS)));
        }
        let cells = Cells(&line);
        let (t, k, rt) = (line.whole(t)?, line.whole(k)?, rt.map_or(Ok(1), |rt| line.whole(rt))?);
        let (messages, rows) = (cells.whole("messages")?, cells.whole("rows")?);
        points.push(read(PointLine { line: line.number, t, k, rt, messages, rows }, cells)?);
        Ok(())
    })?;
    if points.is_empty() {
        return Err(Error::file(
            path,
            format!(
                "it has a header and no points; add a line such as 1024,25{}",
                if has_rt { ",11" } else { "" }
            ),
        ));
    }
    Ok(points)
}
