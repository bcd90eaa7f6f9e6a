//! The command line, run as a user runs it.

#[cfg(all(feature = "avr", unix))]
mod avr;
mod choosing;
mod harness;
#[cfg(unix)]
mod keys;
mod merge;
mod report;
#[cfg(unix)]
mod resume;
mod saved_files;
mod sweep;
mod usage;
