//! The command line, run as a user runs it.

#[cfg(all(feature = "avr", unix))]
mod avr;
mod harness;
mod sweep;
mod usage;
