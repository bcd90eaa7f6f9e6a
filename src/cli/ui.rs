//! The output flags. Results go to standard output, and notes to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::{Context, Result};
use mumhors_reports::{Brief, Field, Markup};
use mumhors_scheme::Backend;
use serde::Serialize;
use serde_json::{Map, Value};

use super::streams;
use crate::face::Rows;

#[derive(clap::Args, Clone, Copy)]
#[command(next_help_heading = "Output")]
pub(crate) struct Ui {
    /// Print an array of flat objects, one per point
    #[arg(long, global = true)]
    json: bool,
    /// How to print results; latex needs the booktabs package
    #[arg(
        long,
        global = true,
        default_value = "table",
        ignore_case = true,
        conflicts_with = "json"
    )]
    format: Format,
    /// Print only these columns of a question's table, by their fields' names, such as t,rt,p_loss
    #[arg(long, global = true, value_name = "LIST", value_parser = kept_to_the_end)]
    columns: Option<&'static str>,
    /// Print no notes and no progress
    #[arg(long, short, global = true)]
    quiet: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Format {
    Table,
    Json,
    Csv,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
}

/// In readable output these words follow the field's value, since its name alone would mislead.
const LABELS: [(&str, &str); 3] = [
    ("signed_at_least", " from now on, whatever the messages are"),
    ("signatures_left", " at most, if no one-time key is lost"),
    ("signatures_expected", " (modelled) for random indices"),
];

/// Leaks a flag's text, so that the flags can be copied freely and last as long as the program does.
fn kept_to_the_end(text: &str) -> Result<&'static str, std::convert::Infallible> {
    Ok(text.to_owned().leak())
}

/// The rows as JSON with only these fields, or else the list of the fields that they have.
fn only_fields(rows: &dyn Rows, names: &[&str]) -> Result<String, String> {
    let known: Vec<String> = rows.columns().iter().map(|column| column.name.into()).collect();
    if let Some(name) = names.iter().find(|name| known.iter().all(|field| field != *name)) {
        return Err(format!("the fields {}. Here there is no {name:?}", known.join(", ")));
    }
    let rows: Vec<Map<String, Value>> =
        serde_json::from_str(&rows.to_json()).expect("they are flat objects");
    let chosen = |row: &Map<String, Value>| {
        Value::from_iter(names.iter().map(|&name| (name, row[name].clone())))
    };
    Ok(format!("{:#}", Value::from_iter(rows.iter().map(chosen))))
}

fn fields(record: &impl Serialize) -> Result<Map<String, Value>> {
    Ok(serde_json::from_value(serde_json::to_value(record)?)?)
}

fn cell(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => String::new(),
        _ => value.to_string(),
    }
}

fn to_csv(json: &str) -> Result<String> {
    let mut table = csv::Writer::from_writer(Vec::new());
    for (number, fields) in
        serde_json::from_str::<Vec<Map<String, Value>>>(json)?.iter().enumerate()
    {
        if number == 0 {
            table.write_record(fields.keys())?;
        }
        table.write_record(fields.values().map(cell))?;
    }
    Ok(String::from_utf8(table.into_inner()?)?)
}

/// Prints a line on standard error. Unlike `eprintln!`, this survives a closed pipe.
pub(crate) fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Writes to standard output. A broken pipe is no error: the reader, such as `head`, has all that it wants.
pub(crate) fn emit(text: &[u8]) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

impl Ui {
    /// Prints the rows in the format that was asked for. `notice` has paragraphs to put before a readable table. Beside
    /// JSON or CSV they are notes.
    pub(crate) fn print(&self, rows: &dyn Rows, notice: &[String]) -> Result<()> {
        let chosen = self.chosen_columns(rows).map_err(anyhow::Error::msg)?;
        if self.is_for_programs() || chosen.is_some() {
            notice.iter().for_each(|paragraph| self.note(paragraph));
            rows.cautions()
                .iter()
                .for_each(|caution| self.note(format_args!("warning: {caution}")));
        }
        let text = match chosen {
            Some(text) => self.text(|| text.clone(), |_| text.clone()),
            None => self.text(|| rows.to_json(), |markup| rows.render(markup, notice)),
        };
        emit(text?.as_bytes())
    }

    /// The rows with only the columns of `--columns`, if that was given. For CSV they are still JSON.
    pub(crate) fn chosen_columns(&self, rows: &dyn Rows) -> Result<Option<String>, String> {
        let Some(columns) = self.columns else { return Ok(None) };
        let names: Vec<&str> = columns.split(',').map(str::trim).collect();
        let chosen = match self.format() {
            Format::Json | Format::Csv => only_fields(rows, &names),
            Format::Table => rows.render_columns(Markup::Text, &names),
            Format::Markdown => rows.render_columns(Markup::Markdown, &names),
            Format::Latex => rows.render_columns(Markup::Latex, &names),
        };
        chosen.map(Some).map_err(|known| format!("--columns takes only {known}"))
    }

    pub(crate) fn format(&self) -> Format {
        if self.json { Format::Json } else { self.format }
    }

    /// Whether the output is JSON or CSV.
    pub(crate) fn is_for_programs(&self) -> bool {
        self.json || matches!(self.format, Format::Json | Format::Csv)
    }

    /// Prints one result, a field to a line.
    pub(crate) fn print_record(&self, record: &impl Serialize) -> Result<()> {
        emit(self.record_text(record, &[])?.as_bytes())
    }

    /// Prints the record of work that cannot be undone. `labels` add to [`LABELS`].
    ///
    /// A failure to print is only a warning. The exit status must say that the work was `done`, since a
    /// retry would do harm.
    pub(crate) fn print_receipt(
        &self,
        done: &str,
        record: &impl Serialize,
        labels: &[(&str, &str)],
    ) {
        self.print_or_warn(done, self.record_text(record, labels));
    }

    /// [`Self::print_receipt`], with the answer in words in place of the record on a terminal.
    pub(crate) fn print_receipt_or_brief(
        &self,
        done: &str,
        record: &impl Serialize,
        brief: &Brief,
    ) {
        match self.is_export() {
            true => self.print_receipt(done, record, &[]),
            false => self.print_or_warn(done, Ok(Markup::Text.render_brief(brief))),
        }
    }

    fn print_or_warn(&self, done: &str, text: Result<String>) {
        let printed = match streams::stdout_fault() {
            Some(fault) => Err(anyhow::anyhow!(fault)),
            None => text.and_then(|text| emit(text.as_bytes())),
        };
        if let Err(cause) = printed {
            self.note(format_args!("warning: {done}, but {cause:#}"));
        }
    }

    /// Fails if a format was named and standard output is closed, since that user needs the receipt. Call it before
    /// work that cannot be undone.
    pub(crate) fn check_receipt_can_be_printed(&self) -> Result<()> {
        match streams::stdout_fault().filter(|_| self.is_export()) {
            Some(fault) => anyhow::bail!("{fault}, so the result would be lost; redirect it"),
            None => Ok(()),
        }
    }

    /// A receipt as a note, for when standard output carries something else.
    pub(crate) fn note_record(&self, record: &impl Serialize) {
        if let Ok(text) = self.record_text(record, &[]) {
            self.note(text.trim_end());
        }
    }

    /// [`Self::note_record`] for a result, which is printed however quiet the notes are.
    pub(crate) fn tell_record(&self, record: &impl Serialize) {
        if let Ok(text) = self.record_text(record, &[]) {
            tell(text.trim_end());
        }
    }

    fn record_text(&self, record: &impl Serialize, labels: &[(&str, &str)]) -> Result<String> {
        let field = |(name, value): (String, Value)| {
            let label = labels
                .iter()
                .chain(&LABELS)
                .find(|(field, _)| *field == name)
                .map_or("", |(_, label)| label);
            Field { value: cell(&value) + label, name }
        };
        let fields: Vec<Field> =
            fields(record)?.into_iter().filter(|(_, value)| !value.is_null()).map(field).collect();
        let json = serde_json::to_string_pretty(&[record])?;
        self.text(|| json, |markup| markup.render(&fields))
    }

    fn text(
        &self,
        json: impl FnOnce() -> String,
        render: impl Fn(Markup) -> String,
    ) -> Result<String> {
        Ok(match self.format() {
            Format::Json => json() + "\n",
            Format::Csv => to_csv(&json())?,
            Format::Table => render(Markup::Text),
            Format::Markdown => render(Markup::Markdown),
            Format::Latex => render(Markup::Latex),
        })
    }

    /// Whether a format for programs or papers was asked for.
    pub(crate) fn is_export(&self) -> bool {
        self.json || !matches!(self.format, Format::Table)
    }

    /// Says which instruction sets were found faulty, and are not used.
    pub(crate) fn warn_of_backends(&self) {
        for faulty in Backend::faulty() {
            let (faulty, used) = (faulty.name(), Backend::fastest().name());
            self.note(format_args!(
                "warning: the {faulty} back end disagrees with the portable one on this machine, so {used} was used; please report this"
            ));
        }
    }

    pub(crate) fn quietened(&self) -> Self {
        Self { quiet: true, ..*self }
    }

    pub(crate) fn note(&self, message: impl Display) {
        if !self.quiet {
            tell(message);
        }
    }

    /// A note of whole sentences, wrapped as the answers are, after a blank line.
    pub(crate) fn note_paragraph(&self, text: &str) {
        let wrapped = Markup::Text.render_brief(&Brief::default().headline(text));
        self.note(format_args!("\n{}", wrapped.trim_end()));
    }

    pub(crate) fn is_quiet(&self) -> bool {
        self.quiet
    }
}
