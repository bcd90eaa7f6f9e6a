//! Where an answer goes, and the forms that its rows can take there.

use std::io;

use mumhors_reports::{Markup, Tabular};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::Observer;
use crate::columns::Column;

/// Where an answer goes.
pub trait Face: Observer {
    /// Takes the rows before they are stored, so that a failure to store cannot lose them. `notice` has the
    /// paragraphs that say what the study lacks.
    fn show(&self, rows: &dyn Rows, notice: &[String]);

    /// Checks the user's choice of columns before long work. It is given an empty list of the kind of row that is to
    /// come.
    ///
    /// # Errors
    /// If it could not show them as the user asked.
    fn check_columns(&self, _no_rows: &dyn Rows) -> Result<(), String> {
        Ok(())
    }

    /// Takes the verdict on a sketch in a sentence, and what the simulator measured.
    fn show_tally(&self, _verdict: &str, _tally: &Value) {}

    /// Takes what a sketch sends on its serial port.
    ///
    /// # Errors
    /// If it cannot be delivered, which ends the sketch.
    fn serial(&self, _bytes: &[u8]) -> io::Result<()> {
        Ok(())
    }

    /// Takes the description of a plot. Returns whether this face can draw one.
    fn draw(&self, _description: &Value) -> bool {
        false
    }

    /// Whether the user wants a report's rows, even if its page cannot be rebuilt.
    fn is_export(&self) -> bool {
        false
    }

    /// The command as the user typed it, for the directory's record. Otherwise one is made from the inputs.
    fn typed_command(&self) -> Option<Vec<String>> {
        None
    }
}

/// Rows of any kind.
pub trait Rows {
    /// The rows as a table for people, under the paragraphs of `notice`.
    fn render(&self, markup: Markup, notice: &[String]) -> String;

    /// The table for people, with only the columns of these `names`.
    ///
    /// # Errors
    /// If a name is not that of a column. The error's text lists the names that can be chosen.
    fn render_columns(&self, markup: Markup, names: &[&str]) -> Result<String, String>;

    /// The rows as a JSON array of flat objects.
    fn to_json(&self) -> String;

    /// The fields of a row in JSON, even if there are no rows.
    fn columns(&self) -> Vec<Column>;

    /// What could mislead a reader who gets only the numbers. A rendered table says the same in its own words.
    fn cautions(&self) -> Vec<String>;
}

impl<Row: Tabular + Serialize + DeserializeOwned> Rows for Vec<Row> {
    fn render(&self, markup: Markup, notice: &[String]) -> String {
        markup.render_under(notice, self)
    }

    fn render_columns(&self, markup: Markup, names: &[&str]) -> Result<String, String> {
        let fields: Vec<&str> = self.columns().iter().map(|column| column.name).collect();
        markup.render_columns(self, &fields, names)
    }

    fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a row has only numbers and text")
    }

    fn columns(&self) -> Vec<Column> {
        crate::columns::of::<Row>()
    }

    fn cautions(&self) -> Vec<String> {
        Row::cautions(self)
    }
}

/// Rows with cautions that follow from the request, and not from the rows alone.
pub(crate) struct WithCautions<'a>(pub(crate) &'a dyn Rows, pub(crate) Vec<String>);

impl Rows for WithCautions<'_> {
    fn render(&self, markup: Markup, notice: &[String]) -> String {
        self.0.render(markup, notice)
    }

    fn render_columns(&self, markup: Markup, names: &[&str]) -> Result<String, String> {
        self.0.render_columns(markup, names)
    }

    fn to_json(&self) -> String {
        self.0.to_json()
    }

    fn columns(&self) -> Vec<Column> {
        self.0.columns()
    }

    fn cautions(&self) -> Vec<String> {
        [self.0.cautions(), self.1.clone()].concat()
    }
}
