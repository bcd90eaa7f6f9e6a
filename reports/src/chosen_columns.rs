//! A table with only the columns that a user names, by their headings or by their fields.

use serde_json::{Map, Value};

use crate::number::{as_typed, chance, grouped, percent, rounded};
use crate::table::{Column, Table, all_rows_have, plain};

type Fields = Map<String, Value>;

/// The fields that say which setting a row is of, and how many lives it rests on.
const SETTING: [&str; 11] = [
    "t", "k", "rt", "messages", "trials", "lives", "workload", "variant", "backlog", "row_keys",
    "evict",
];

/// The first of the `tables` that has all the columns. `rows` are the results as objects, and `fields` are their names.
///
/// # Errors
/// If a name is not that of a column. The error's text gives the first such name, and lists the known ones.
pub(crate) fn choose(
    tables: &[Table],
    rows: &[Fields],
    fields: &[&str],
    names: &[&str],
) -> Result<Table, String> {
    let column = |table: &Table, name: &str| {
        let among =
            |all: &[Column]| all.iter().find(|it| plain(&it.header) == plain(name)).cloned();
        let has_line_for_each = table.columns.iter().all(|column| column.cells.len() == rows.len());
        let field =
            fields.iter().find(|field| **field == plain(name)).filter(|_| has_line_for_each);
        among(&table.columns)
            .or_else(|| Some(of_field(rows, field?)))
            .or_else(|| among(&table.empty_columns))
    };
    let bare = [crate::table::Builder::new(rows).note("")];
    for table in tables.iter().chain(&bare) {
        if let Some(columns) =
            names.iter().map(|name| column(table, name)).collect::<Option<Vec<_>>>()
        {
            let opening = left_out(table, rows, &columns);
            return Ok(table.with(columns, opening));
        }
    }
    let is_unknown =
        |name: &&&str| tables.iter().chain(&bare).all(|table| column(table, name).is_none());
    let headings =
        |table: &Table| Vec::from_iter(table.columns.iter().map(|it| plain(&it.header))).join(", ");
    let cause = names
        .iter()
        .find(is_unknown)
        .map_or("those are of different tables".into(), |name| format!("there is no {name:?}"));
    Err(format!(
        "the fields {}; or the headings of one table, {}. Here {cause}",
        fields.join(", "),
        Vec::from_iter(tables.iter().map(headings)).join("; or ")
    ))
}

fn of_field(rows: &[Fields], field: &str) -> Column {
    let decimal: fn(f64) -> String = match field {
        "utilization" => percent,
        "risk" | "alpha" => as_typed,
        _ if field.starts_with("p_") => chance,
        _ => rounded,
    };
    let cell = |row: &Fields| match &row[field] {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Number(number) if number.is_f64() => {
            number.as_f64().map(decimal).unwrap_or_default()
        }
        Value::Number(number) if !matches!(field, "t" | "row_keys" | "seed") => {
            number.as_u64().map_or(number.to_string(), grouped)
        }
        other => other.to_string(),
    };
    let is_number = !rows.iter().any(|row| row[field].is_string() || row[field].is_boolean());
    let words = field.split('_').map(|word| if word == "ram" { "RAM" } else { word });
    let header =
        if field.starts_with("p_") { field.into() } else { Vec::from_iter(words).join(" ") };
    Column { header, is_number, cells: rows.iter().map(cell).collect() }
}

/// Sentences on what is left out of each row's setting.
fn left_out(table: &Table, rows: &[Fields], shown: &[Column]) -> Vec<String> {
    let is_published =
        |row: &Fields| row.get("row_keys") == row.get("t") && row["evict"] == "fewest";
    let says_anything = |field: &str| match field {
        _ if !rows.iter().any(|row| row.get(field).is_some_and(|value| !value.is_null())) => false,
        "row_keys" | "evict" => !rows.iter().all(is_published),
        "workload" => rows.iter().any(|row| row[field] != "random"),
        _ => true,
    };
    let hidden = SETTING
        .into_iter()
        .filter(|field| says_anything(field) && shown.iter().all(|it| plain(&it.header) != *field));
    let (shared, varied): (Vec<Column>, Vec<Column>) =
        hidden.map(|field| of_field(rows, field)).partition(|it| it.only_value().is_some());
    // The table's own column may say it better, as "any" does for the largest backlog.
    let in_own_words = |column: Column| {
        let is_twin =
            |it: &&Column| plain(&it.header) == plain(&column.header) && it.only_value().is_some();
        table.columns.iter().find(is_twin).cloned().unwrap_or(column)
    };
    let shared = Vec::from_iter(shared.into_iter().map(in_own_words));
    let varied = Vec::from_iter(varied.iter().map(|it| plain(&it.header))).join(", ");
    let of_varied = (!varied.is_empty())
        .then(|| format!("The rows also differ in what is not shown: {varied}."));
    all_rows_have(&shared).into_iter().chain(of_varied).collect()
}
