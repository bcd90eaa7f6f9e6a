//! Numbers and files as people bring them.

mod number;
mod text;

pub use number::parse_whole;
pub(crate) use text::read_text;
