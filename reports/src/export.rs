//! Results as text, Markdown or LaTeX.

use serde::Serialize;

use crate::table::{Column, Table, Tabular, tables_of};
use crate::wrapping::{PAGE_WIDTH, fill, whole_words};
use crate::{Brief, chosen_columns, latex};

/// A way to write tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Markup {
    /// Aligned columns for a terminal.
    Text,
    /// GitHub's pipe tables.
    Markdown,
    /// A `tabular` for the booktabs package, or several where one would not fit an A4 page.
    Latex,
}

impl Markup {
    /// Writes results with their preface, details and notes.
    pub fn render<T: Tabular>(self, rows: &[T]) -> String {
        self.render_under(&[], rows)
    }

    /// [`Self::render`], after some paragraphs.
    #[doc(hidden)]
    pub fn render_under<T: Tabular>(self, notice: &[String], rows: &[T]) -> String {
        let mut parts: Vec<_> = notice.iter().map(|text| self.paragraph(text)).collect();
        if !rows.is_empty() {
            let brief = T::brief(rows)
                .unwrap_or_else(|| Brief { headlines: T::preface(rows), ..Brief::default() });
            let tables = match self {
                Self::Text => T::on_a_terminal(rows),
                _ => tables_of(rows),
            };
            parts.extend(self.around(&brief, &tables));
        }
        parts.join("\n")
    }

    /// An answer that has no table.
    #[doc(hidden)]
    pub fn render_brief(self, brief: &Brief) -> String {
        self.around(brief, &[]).join("\n")
    }

    /// The answer first, then the tables, and the notes last.
    fn around(self, brief: &Brief, tables: &[Table]) -> Vec<String> {
        let mut parts: Vec<_> = brief.headlines.iter().map(|text| self.paragraph(text)).collect();
        let paragraphs = brief.facts_as_paragraphs().map(|text| self.paragraph(&text));
        let facts = match self {
            Self::Text => brief.aligned_facts(),
            Self::Markdown => paragraphs.map(|text| format!("- {text}")).collect(),
            Self::Latex => paragraphs.collect(),
        };
        parts.extend(Some(facts).filter(|facts| !facts.is_empty()));
        parts.extend(tables.iter().map(|table| self.table(table)));
        parts.extend(brief.notes.iter().map(|text| self.paragraph(text)));
        parts
    }

    /// A table with only the columns of these `names`, each a heading or one of the rows' `fields`.
    ///
    /// # Errors
    /// If a name is not that of a column. The error's text lists the names that can be chosen.
    #[doc(hidden)]
    pub fn render_columns<T: Tabular + Serialize>(
        self,
        rows: &[T],
        fields: &[&str],
        names: &[&str],
    ) -> Result<String, String> {
        let objects: Vec<_> =
            rows.iter().filter_map(|row| serde_json::json!(row).as_object().cloned()).collect();
        Ok(self.table(&chosen_columns::choose(&tables_of(rows), &objects, fields, names)?))
    }

    fn paragraph(self, text: &str) -> String {
        let text = text.replace(char::is_control, " ");
        let wrapped = match self {
            // What does not end as a sentence is a headline, whose flags must paste as one line.
            Self::Text if !text.ends_with('.') => text,
            Self::Text => fill(&text, whole_words(PAGE_WIDTH)),
            Self::Markdown => markdown(&text),
            Self::Latex => textwrap::indent(&fill(&text, whole_words(PAGE_WIDTH)), "% "),
        };
        wrapped + "\n"
    }

    fn table(self, table: &Table) -> String {
        let row = |line: Vec<(&Column, &str)>| {
            line.iter().map(|(_, cell)| markdown(cell)).collect::<Vec<_>>().join(" | ")
        };
        let note = if table.note.is_empty() { String::new() } else { self.paragraph(&table.note) };
        match self {
            Self::Text => table.to_text(),
            Self::Markdown => {
                let rules: Vec<_> = table
                    .columns
                    .iter()
                    .map(|c| if c.is_number { "---:" } else { "---" })
                    .collect();
                let mut lines: Vec<String> = table.lines().map(row).collect();
                lines.insert(1, rules.join(" | "));
                let rows: String = lines.iter().map(|line| format!("| {line} |\n")).collect();
                if note.is_empty() { rows } else { format!("{rows}\n{note}") }
            }
            Self::Latex => latex::table(table),
        }
    }
}

fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    let letters: Vec<char> = text.chars().collect();
    for (at, &letter) in letters.iter().enumerate() {
        let (before, after) =
            (at.checked_sub(1).map(|at| letters[at]), letters.get(at + 1).copied());
        let is_markup = match letter {
            '_' => ![before, after].iter().all(|side| side.is_some_and(char::is_alphanumeric)),
            '<' => after != Some(' '),
            _ => "\\|*`[]&~$".contains(letter),
        };
        escaped.extend(is_markup.then_some('\\'));
        escaped.push(if letter.is_control() { ' ' } else { letter });
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(markdown("a|b <i> _x_ p_loss < 1\n"), r"a\|b \<i> \_x\_ p_loss < 1 ");
    }
}
