//! The command line, run as a user runs it.

mod harness;
mod sweep;
mod usage;
