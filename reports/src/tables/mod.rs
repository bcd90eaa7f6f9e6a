//! How each kind of result reads as a table.

mod avr;
mod sweep;
