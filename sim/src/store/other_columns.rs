//! Columns that a user or a later version has added to a table. They are kept as text.

use std::collections::BTreeMap;

/// The cells of one row that are not empty, by column.
pub(super) type OtherCells = BTreeMap<OtherColumn, String>;

/// A column that is not ours: its name, and how many columns before it have the same name. Several may have no name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct OtherColumn {
    pub(super) name: String,
    repeat: usize,
}

/// The columns of a header that are not among `ours`, with their places.
pub(super) fn find(
    header: &csv::StringRecord,
    spelled: &csv::StringRecord,
    ours: &csv::StringRecord,
) -> Vec<(usize, OtherColumn)> {
    let mut seen = BTreeMap::new();
    let is_other = |&at: &usize| !ours.iter().any(|name| name.eq_ignore_ascii_case(&header[at]));
    let column = |at: usize| {
        let repeat = *seen.entry(&spelled[at]).and_modify(|count| *count += 1).or_insert(0);
        (at, OtherColumn { name: spelled[at].into(), repeat })
    };
    (0..header.len()).filter(is_other).map(column).collect()
}
