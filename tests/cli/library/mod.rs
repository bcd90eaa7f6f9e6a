//! The library, called as a program calls it, beside the command line.

mod errors;
mod hostile;
mod same_rows;
mod stopping;
