//! Numbers and files as people bring them.

mod cell;
mod decimal;
mod file_slice;
mod lines;
mod number;
mod points;
mod possible;
mod record;
mod rows;
mod scratch;
mod sheet;
mod text;

pub(crate) use file_slice::FileSlice;
pub(crate) use lines::MOST_LINE_BYTES;
pub use number::parse_whole;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) use points::parse_points;
#[doc(hidden)] // for the command line
pub use points::{Cells, read_points_with, read_shapes_with};
pub use points::{PointLine, read_points};
#[doc(hidden)]
pub use possible::{CellCheck, StoredLine};
pub(crate) use record::read_record;
pub(crate) use scratch::Scratch;
pub(crate) use sheet::{Line, Sheet};
#[doc(hidden)]
pub use text::text_of_small_file;
pub(crate) use text::{Text, read_text};
