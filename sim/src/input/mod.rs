//! Numbers and files as people bring them.

mod cell;
mod lines;
mod number;
mod points;
mod rows;
mod scratch;
mod sheet;
mod text;
mod window;

pub use number::parse_whole;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) use points::parse_points;
pub use points::{PointLine, read_points};
pub(crate) use scratch::Scratch;
pub(crate) use sheet::{Line, Sheet};
pub(crate) use text::{Text, read_text};
pub(crate) use window::Window;
