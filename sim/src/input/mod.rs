//! Numbers and files as people bring them.

mod cell;
mod number;
mod points;
mod sheet;
mod text;

pub use number::parse_whole;
pub use points::{PointLine, read_points};
pub(crate) use sheet::{Line, Sheet};
pub(crate) use text::read_text;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) use {points::parse_points, text::decode};
