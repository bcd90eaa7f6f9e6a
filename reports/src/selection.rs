//! Picks stored rows by their `t`, `k` and `rt`.

use serde::Serialize;

/// The values to keep. An empty list keeps all.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// One-time keys in a row.
    pub t: Vec<u64>,
    /// One-time keys in a signature.
    pub k: Vec<u64>,
    /// Rows that the bitmap holds.
    pub rt: Vec<u64>,
}

impl Selection {
    /// A list does not apply to rows that have no such column.
    pub fn of<Row: Serialize>(&self, mut rows: Vec<Row>) -> Vec<Row> {
        let mut lists = vec![("t", &self.t), ("k", &self.k), ("rt", &self.rt)];
        lists.retain(|(_, values)| !values.is_empty());
        if !lists.is_empty() {
            rows.retain(|row| {
                let row = serde_json::json!(row);
                let is_kept = |(column, values): &(&str, &Vec<u64>)| {
                    row[column].as_u64().is_none_or(|value| values.contains(&value))
                };
                lists.iter().all(is_kept)
            });
        }
        rows
    }
}
