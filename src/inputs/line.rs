//! A value that an input may give, or a column of a file of points, or both if they agree.

use std::fmt::Display;
use std::path::Path;

use mumhors_sim::input::Cells;

use super::{Input, Inputs, Kind};
use crate::message::{Message, message};
use crate::{Error, Result};

/// Where one point's values come from: the inputs, and its line of the file if it has one.
pub(crate) struct Line<'a> {
    inputs: &'a Inputs,
    source: Option<(&'a Path, Cells<'a>)>,
}

impl<'a> Line<'a> {
    pub(crate) fn of(inputs: &'a Inputs) -> Self {
        Self { inputs, source: None }
    }

    pub(crate) fn in_file(inputs: &'a Inputs, path: &'a Path, cells: Cells<'a>) -> Self {
        Self { inputs, source: Some((path, cells)) }
    }

    /// The value of the input, or of the column of the same name.
    pub(crate) fn given<T: PartialEq>(&self, input: Input<T>) -> Result<Option<T>> {
        self.given_in(input.about.name, input)
    }

    /// [`Self::given`], or else the input's default.
    pub(crate) fn value<T: PartialEq>(&self, input: Input<T>) -> Result<T> {
        self.value_in(input.about.name, input)
    }

    /// [`Self::value`], for an input whose default depends on others.
    pub(crate) fn value_or<T: PartialEq + Display>(&self, input: Input<T>, usual: T) -> Result<T> {
        Ok(self.given(input)?.unwrap_or_else(|| self.inputs.usual(input, usual)))
    }

    /// [`Self::value`], where the column has another name than the input.
    pub(crate) fn value_in<T: PartialEq>(&self, column: &str, input: Input<T>) -> Result<T> {
        Ok(self.given_in(column, input)?.unwrap_or_else(|| self.inputs.default_of(input)))
    }

    fn given_in<T: PartialEq>(&self, column: &str, input: Input<T>) -> Result<Option<T>> {
        self.agreed(column, input, self.inputs.given(input)?, input.parse)
    }

    /// The cell as `parse` reads it, or else `given`. It is an error if there are both and they differ.
    pub(crate) fn agreed<T: PartialEq, Any, Why: Display>(
        &self,
        column: &str,
        input: Input<Any>,
        given: Option<T>,
        parse: impl Fn(&str) -> std::result::Result<T, Why>,
    ) -> Result<Option<T>> {
        let Some(cell) = self.cell(column, input.about.kind)? else { return Ok(given) };
        self.inputs.defaults.leave_out(input.about);
        let value = parse(&cell).map_err(|why| self.error(column, why.to_string()))?;
        if given.is_some_and(|given| given != value) {
            return Err(self.error(column, contradiction(cell, input)));
        }
        Ok(Some(value))
    }

    /// The cell's text, in the notation of the inputs. `None` if there is no such cell, or it is empty.
    pub(crate) fn cell(&self, column: &str, kind: Kind) -> Result<Option<String>> {
        let Some((_, cells)) = &self.source else { return Ok(None) };
        Ok(match kind {
            Kind::Whole => cells.whole(column)?.map(|number| number.to_string()),
            Kind::Number => cells.decimal(column)?.map(|number| number.to_string()),
            _ => cells.text(column)?,
        })
    }

    /// An error about a column, with its place in the file if there is one.
    pub(crate) fn error(&self, column: &str, problem: impl Into<Message>) -> Error {
        match &self.source {
            Some((path, cells)) => Error::file(path, message![cells.place(column), ": ", problem]),
            None => Error::request(problem),
        }
    }
}

pub(crate) fn contradiction<T>(cell: impl Display, input: Input<T>) -> Message {
    let mend = message![input.remove(), ", or that column"];
    message![format!("the file has {cell}, which "), input, " contradicts; ", mend]
}
