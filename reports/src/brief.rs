//! A command's answer, which is printed around its tables: a headline and labelled facts before, and notes after.

use crate::wrapping::{PAGE_WIDTH, fill, whole_words};

/// The answer to a question, in a few lines.
#[derive(Clone, Debug, Default)]
pub struct Brief {
    /// Paragraphs. The first is the answer itself.
    pub(crate) headlines: Vec<String>,
    /// Each label with its lines.
    pub(crate) facts: Vec<(&'static str, Vec<String>)>,
    /// Paragraphs that follow the tables.
    pub(crate) notes: Vec<String>,
}

impl Brief {
    /// Adds a paragraph above the facts.
    pub fn headline(mut self, text: impl Into<String>) -> Self {
        self.headlines.push(text.into());
        self
    }

    /// Adds lines under a label. A label with no line is left out.
    pub fn facts(mut self, label: &'static str, lines: impl IntoIterator<Item = String>) -> Self {
        let mut lines = lines.into_iter().peekable();
        match self.facts.last_mut() {
            Some((last, earlier)) if *last == label => earlier.extend(lines),
            _ if lines.peek().is_some() => self.facts.push((label, lines.collect())),
            _ => {}
        }
        self
    }

    /// Adds one line under a label.
    pub fn fact(self, label: &'static str, line: impl Into<String>) -> Self {
        self.facts(label, [line.into()])
    }

    pub(crate) fn notes(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        self.notes.extend(notes.into_iter().filter(|note| !note.is_empty()));
        self
    }

    /// The facts in two columns, for a terminal.
    pub(crate) fn aligned_facts(&self) -> String {
        let width = self.facts.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
        let mut text = String::new();
        for (label, lines) in &self.facts {
            for (number, line) in lines.iter().enumerate() {
                let first = format!("  {:width$}  ", if number == 0 { label } else { "" });
                // A wrapped line is indented further, so that it does not read as a new fact.
                let later = " ".repeat(first.len() + 2);
                let options =
                    whole_words(PAGE_WIDTH).initial_indent(&first).subsequent_indent(&later);
                text += &fill(&line.replace(char::is_control, " "), options);
                text += "\n";
            }
        }
        text
    }

    /// A paragraph for each label, for formats that have no columns.
    pub(crate) fn facts_as_paragraphs(&self) -> impl Iterator<Item = String> {
        self.facts.iter().map(|(label, lines)| {
            let sentences: Vec<String> =
                lines.iter().map(|line| capitalized(line.trim_end_matches('.'))).collect();
            format!("{}: {}.", capitalized(label), sentences.join(". "))
        })
    }

    pub(crate) fn into_paragraphs(self) -> Vec<String> {
        let facts: Vec<String> = self.facts_as_paragraphs().collect();
        [self.headlines, facts, self.notes].concat()
    }
}

pub(crate) fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_stands_once_and_only_if_it_has_lines() {
        let brief = Brief::default()
            .fact("signs", "at least 9")
            .fact("signs", "about\n10.")
            .facts("a long label", None)
            .fact("key", "word ".repeat(20));
        let printed = brief.aligned_facts();
        let lines: Vec<&str> = printed.lines().collect();
        assert_eq!(lines[..2], ["  signs  at least 9", "         about 10."]);
        assert!(lines[2].starts_with("  key    word") && lines[3].starts_with("           word"));
        assert_eq!(brief.into_paragraphs()[0], "Signs: At least 9. About\n10.");
    }
}
