//! How large a key pair is, from its messages, its rows or both.

use std::path::Path;

use mumhors_scheme::{Params, ParamsError};
use mumhors_sim::Point;
use mumhors_sim::design::Design;
use mumhors_sim::input::PointLine;

use super::lists::{
    MESSAGES, ONE_K, ONE_MESSAGES, ONE_ROWS, ONE_RT, ONE_T, PAPER_MESSAGES, POINTS, ROWS,
};
use super::skipping::{Impossible, on_line};
use crate::Result;
use crate::inputs::{Input, Inputs, List, contradiction};
use crate::request::Asked;

/// A further condition on a point, such as [`Params::check_signable`].
type Check<'a> = &'a dyn Fn(Params) -> std::result::Result<(), ParamsError>;

/// What was given of a key pair's size.
#[derive(Clone, Copy)]
pub(crate) struct KeySize {
    messages: Option<u64>,
    pub(super) rows: Option<u64>,
}

impl KeySize {
    /// The sizes that were asked for: one for each number of messages.
    pub(super) fn all(asked: Asked) -> Result<Vec<Self>> {
        let rows = asked.given(ROWS)?;
        Ok(match asked.given(MESSAGES)? {
            Some(List(all)) => {
                all.into_iter().map(|it| Self { messages: Some(it), rows }).collect()
            }
            None => {
                if rows.is_none() && !asked.has(POINTS) {
                    asked.inputs.usual(MESSAGES, PAPER_MESSAGES);
                }
                vec![Self { messages: None, rows }]
            }
        })
    }

    /// What tells a point of this size from its neighbours in a note.
    pub(super) fn label(self, all: &[Self]) -> String {
        let varied = self.messages.filter(|_| all.len() > 1);
        varied.map(|count| format!(" messages={count}")).unwrap_or_default()
    }

    /// The size on a line of the file. If some lines have none, the inputs are for those lines alone.
    pub(super) fn at(
        self,
        path: &Path,
        line: &PointLine,
        is_for_unsized_lines: bool,
    ) -> Result<Self> {
        let PointLine { messages, rows, .. } = *line;
        if is_for_unsized_lines {
            return Ok(if is_sized(line) { Self { messages, rows } } else { self });
        }
        let agreed =
            |input: Input<u64>, cell: Option<u64>, given: Option<u64>| match cell.zip(given) {
                Some((cell, given)) if cell != given => {
                    Err(on_line(path, line, input.about.name, contradiction(cell, input)))
                }
                _ => Ok(cell.or(given)),
            };
        Ok(Self {
            messages: agreed(ONE_MESSAGES, messages, self.messages)?,
            rows: agreed(ONE_ROWS, rows, self.rows)?,
        })
    }

    pub(super) fn point(
        self,
        numbers: [u64; 3],
        check: Check,
    ) -> std::result::Result<Point, Impossible> {
        self.point_of(None, numbers, check)
    }

    /// The point of this size at `t`, `k` and `rt`, in a design. With `None` it is of the published bitmap.
    pub(crate) fn point_of(
        self,
        design: Option<&Design>,
        [t, k, rt]: [u64; 3],
        check: Check,
    ) -> std::result::Result<Point, Impossible> {
        let planned = self.messages.unwrap_or(PAPER_MESSAGES);
        let params = match (design, self.rows) {
            (None, Some(rows)) => Params::new(t, k, rt, rows)?,
            (None, None) => Params::for_messages(t, k, rt, planned)?,
            (Some(design), Some(rows)) => design.params(k, rt, rows)?,
            (Some(design), None) => design.for_messages(k, rt, planned)?,
        };
        check(params)?;
        let most = design.map_or(params.capacity(), |design| design.capacity(params));
        let messages = if self.rows.is_some() { self.messages.unwrap_or(most) } else { planned };
        match (1..=most).contains(&messages) {
            true => Ok(Point { params, messages }),
            false => Err(Impossible::Messages { most }),
        }
    }
}

/// Reads [`super::ONE_POINT`], which must be able to sign.
pub(crate) fn signable_point(inputs: &Inputs) -> Result<Point> {
    let size = KeySize { messages: inputs.given(ONE_MESSAGES)?, rows: inputs.given(ONE_ROWS)? };
    let numbers = [inputs.value(ONE_T)?, inputs.value(ONE_K)?, inputs.value(ONE_RT)?];
    Ok(size.point(numbers, &Params::check_signable)?)
}

pub(super) fn is_sized(line: &PointLine) -> bool {
    line.messages.or(line.rows).is_some()
}
