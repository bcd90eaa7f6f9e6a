//! What the command line and the Python package are built on. It may change in any release.
//!
//! A face reads [`QUESTIONS`] to learn each question's inputs, fills in [`Inputs`] with its user's text, and
//! calls [`Question::ask`]. So a new input reaches every face by being declared once.

use std::io;

use mumhors_reports::{Markup, Tabular};
pub use mumhors_sim::design::{RuleCall, RuleFunction, RuleSource, Takes};
pub use mumhors_sim::store::close_inherited_locks;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

pub use crate::columns::{Column, ColumnKind};
pub use crate::designs::GivenRule;
pub use crate::inputs::{About, Group, Inputs, Kind, Place};
pub use crate::message::Spelling;
pub use crate::questions::QUESTIONS;
use crate::request::Asked;
use crate::{Observer, Result};

/// The most values in any list.
pub const MOST_VALUES: usize = crate::inputs::List::MOST;

/// One command of `mumhors`.
pub struct Question {
    /// The command's name.
    pub name: &'static str,
    /// What it does, in a line.
    pub about: &'static str,
    /// What it takes.
    pub groups: &'static [&'static Group],
    pub(crate) answer: fn(Asked) -> Result<()>,
}

impl Question {
    /// Everything that it takes.
    pub fn inputs(&self) -> impl Iterator<Item = &'static About> + use<> {
        self.groups.iter().flat_map(|group| group.inputs).copied()
    }

    /// Does the work, and gives the rows to [`Face::show`].
    ///
    /// # Errors
    /// If an input is refused, or the work fails. Rows that were finished have been shown by then.
    pub fn ask(&self, inputs: &Inputs, face: &dyn Face) -> Result<()> {
        (self.answer)(Asked::new(self, inputs, face)?)
    }
}

/// Where an answer goes.
pub trait Face: Observer {
    /// Takes the rows before they are stored, so that a failure to store cannot lose them. `notice` has the
    /// paragraphs that say what the study lacks.
    fn show(&self, rows: &dyn Rows, notice: &[String]);

    /// Is given no rows of the kind that long work is about to give.
    ///
    /// # Errors
    /// If it could not show them as the user asked.
    fn check_columns(&self, _no_rows: &dyn Rows) -> std::result::Result<(), String> {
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
    /// As a table for people, under the paragraphs of `notice`.
    fn render(&self, markup: Markup, notice: &[String]) -> String;

    /// That table with only these columns.
    ///
    /// # Errors
    /// With words that list the names that it takes.
    fn render_columns(&self, markup: Markup, names: &[&str])
    -> std::result::Result<String, String>;

    /// As an array of flat objects.
    fn to_json(&self) -> String;

    /// The fields of those objects, even if there are no rows.
    fn columns(&self) -> Vec<Column>;

    /// What could mislead a reader who gets only the numbers. A rendered table says the same in its own words.
    fn cautions(&self) -> Vec<String>;
}

impl<Row: Tabular + Serialize + DeserializeOwned> Rows for Vec<Row> {
    fn render(&self, markup: Markup, notice: &[String]) -> String {
        markup.render_under(notice, self)
    }

    fn render_columns(
        &self,
        markup: Markup,
        names: &[&str],
    ) -> std::result::Result<String, String> {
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
