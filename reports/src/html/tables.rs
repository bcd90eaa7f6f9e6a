//! Tables on the page.

use maud::{Markup, html};
use mumhors_sim::store::ResultsDir;

use crate::Table;
use crate::sections::Shown;

/// One kind of result under its title, with links to those of its files that the directory has.
pub(super) fn results(results: &Shown, dir: &ResultsDir) -> Markup {
    html! {
        details open[!results.is_folded] {
            summary { "Table: " (results.title) }
            @for paragraph in &results.preface { p { (unbroken(paragraph)) } }
            @for each in &results.tables { (table(each)) }
            @if results.rows_left_out > 0 { p.note { (results.rows_left_out) " more rows are left out; the CSV files have them all." } }
            (links(results.files, dir))
        }
    }
}

pub(super) fn links(files: &[&str], dir: &ResultsDir) -> Markup {
    let stored: Vec<_> =
        files.iter().filter(|file| dir.own_files().any(|own| own == **file)).collect();
    html! {
        @if !stored.is_empty() { p.note.files { "CSV:" @for file in stored { " " a href=(file) { (file) } } } }
    }
}

/// The text, with each number such as `3.70e-5` kept whole. A browser would otherwise break a line at its minus sign.
pub(super) fn unbroken(text: &str) -> Markup {
    let has_exponent = |word: &str| {
        word.split_once("e-")
            .is_some_and(|(_, power)| power.starts_with(|it: char| it.is_ascii_digit()))
    };
    html! {
        @for word in text.split_inclusive([' ', '\n']) {
            @if has_exponent(word) { span.whole { (word.trim_end()) } (word[word.trim_end().len()..]) } @else { (word) }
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
                        tr { @for ((_, cell), class) in line.iter().zip(&classes) { td class=[class] { (unbroken(cell)) } } }
                    }
                }
            }
        }
        @if !table.note.is_empty() { p.note { (unbroken(&table.note)) } }
    }
}
