//! What the command line and the Python package are built on. It may change in any release.
//!
//! A face reads [`QUESTIONS`] to learn each question's inputs, fills in [`Inputs`] with its user's text, and
//! calls [`Question::ask`]. So a new input reaches every face by being declared once.

pub use mumhors_sim::design::{RuleCall, RuleFunction, RuleSource, Takes};
pub use mumhors_sim::store::close_inherited_locks;

pub use crate::columns::{Column, ColumnKind};
pub use crate::given_rule::GivenRule;
pub use crate::inputs::{About, Group, Inputs, Kind, Place};
pub use crate::message::Spelling;
pub use crate::questions::QUESTIONS;
pub use crate::request::Question;
pub use crate::showing::{Face, Rows};

/// The most values in any list.
pub const MOST_VALUES: usize = crate::inputs::List::MOST;
