//! Numbers as people type them.

mod number;

pub use number::parse_whole;
