//! Picks stored rows by their `t`, `k` and `rt`.

use std::collections::BTreeSet;

use serde::Serialize;

/// The values to keep. An empty list keeps all.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// The values of `t` to keep: the one-time keys in a row.
    pub t: Vec<u64>,
    /// The values of `k` to keep: the one-time keys in a signature.
    pub k: Vec<u64>,
    /// The values of `rt` to keep: the rows that the bitmap holds.
    pub rt: Vec<u64>,
}

impl Selection {
    /// If it keeps none of these rows, the values that they have, such as `t = 256, 1024; k = 25`.
    pub fn missed<Row: Serialize>(&self, rows: &[Row]) -> Option<String> {
        if rows.is_empty() || !self.of(Vec::from_iter(rows)).is_empty() {
            return None;
        }
        let rows: Vec<_> = rows.iter().map(|row| serde_json::json!(row)).collect();
        let stored = |(column, _)| {
            let values: BTreeSet<u64> =
                rows.iter().filter_map(|row| row[column].as_u64()).collect();
            let values: Vec<String> = values.iter().map(u64::to_string).collect();
            (!values.is_empty()).then(|| format!("{column} = {}", values.join(", ")))
        };
        Some(Vec::from_iter(self.lists().into_iter().filter_map(stored)).join("; "))
    }

    /// Whether it keeps the rows of this setting.
    #[doc(hidden)]
    pub fn keeps(&self, t: u32, k: u16, rt: u16) -> bool {
        let has = |values: &[u64], value: u64| values.is_empty() || values.contains(&value);
        has(&self.t, t.into()) && has(&self.k, k.into()) && has(&self.rt, rt.into())
    }

    /// The lists that are not empty, each with the name of its column.
    fn lists(&self) -> Vec<(&'static str, &Vec<u64>)> {
        let mut lists = vec![("t", &self.t), ("k", &self.k), ("rt", &self.rt)];
        lists.retain(|(_, values)| !values.is_empty());
        lists
    }

    /// Keeps the selected rows. A table with no column `rt`, say, is not narrowed by the list for `rt`.
    pub fn of<Row: Serialize>(&self, mut rows: Vec<Row>) -> Vec<Row> {
        let lists = self.lists();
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
