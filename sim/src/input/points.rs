//! A file of parameter points.

use std::path::Path;

use super::{Sheet, Text};
use crate::{Error, Result, Sweep};

const MOST_BYTES: u64 = 64 << 20;

/// One line of the file. Whether its numbers are possible parameters is not yet known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct PointLine {
    pub line: u64,
    pub t: u64,
    pub k: u64,
    pub rt: u64,
    pub messages: Option<u64>,
    pub rows: Option<u64>,
}

/// Reads a CSV file with the columns `t`, `k` and `rt`, and perhaps `messages` and `rows`.
pub fn read_points(path: &Path) -> Result<Vec<PointLine>> {
    parse_points(&Text::open(path, MOST_BYTES)?)
}

pub(crate) fn parse_points(text: &Text) -> Result<Vec<PointLine>> {
    let (path, names) = (&text.path, ["t", "k", "rt"]);
    let sheet = Sheet::new(text, &names)?;
    let [t, k, rt] = sheet.columns(names)?;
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
        let optional = |column: Option<usize>| {
            column.filter(|&at| !line.text(at).is_empty()).map(|at| line.whole(at)).transpose()
        };
        let (t, k, rt) = (line.whole(t)?, line.whole(k)?, line.whole(rt)?);
        let (messages, rows) = (optional(messages)?, optional(rows)?);
        points.push(PointLine { line: line.number, t, k, rt, messages, rows });
        Ok(())
    })?;
    if points.is_empty() {
        return Err(Error::file(
            path,
            "it has a header and no points; add a line such as 1024,25,11",
        ));
    }
    Ok(points)
}
