//! Tables on the page.

use maud::{Markup, html};

use crate::Table;
use crate::sections::Shown;

/// Folded away, under its title.
pub(super) fn folded(results: &Shown) -> Markup {
    html! {
        details {
            summary { "Table: " (results.title) }
            @for paragraph in &results.preface { p { (paragraph) } }
            @for each in &results.tables { (table(each)) }
            @if results.rows_left_out > 0 { p.note { (results.rows_left_out) " more rows are left out; the CSV files have them all." } }
        }
    }
}

fn table(table: &Table) -> Markup {
    let classes: Vec<_> = table
        .columns
        .iter()
        .map(|c| c.is_number.then_some("number").or(c.is_prose().then_some("prose")))
        .collect();
    html! {
        div.scroll tabindex="0" {
            table {
                thead { tr { @for (column, class) in table.columns.iter().zip(&classes) { th class=[class] { (column.header) } } } }
                tbody {
                    @for line in table.lines().skip(1) {
                        tr { @for ((_, cell), class) in line.iter().zip(&classes) { td class=[class] { (cell) } } }
                    }
                }
            }
        }
        @if !table.note.is_empty() { p.note { (table.note) } }
    }
}
