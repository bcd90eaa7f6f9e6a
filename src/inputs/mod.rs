//! What a request takes. Each input is declared once, with its help, default and limits.
//!
//! A value can come from a Rust method, a flag, a Python keyword or a cell of a file of points. All four
//! become text first, so one parser for each input checks them all alike.

mod about;
mod declare;
mod defaults;
mod line;
mod list;
pub(crate) mod parse;
pub(crate) mod shared;
mod values;
mod variant;

pub(crate) use about::Input;
pub use about::{About, Group, Kind, Place};
pub(crate) use declare::{first, inputs, kind, setter, setters};
pub(crate) use line::{Line, contradiction};
pub(crate) use list::List;
pub use values::Inputs;
pub use variant::Variant;
