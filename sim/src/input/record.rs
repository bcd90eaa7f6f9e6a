//! A line of a sheet as a struct. Each field's type says how its cell is read.

use std::cell::RefCell;
use std::fmt::Display;

use serde::de::value::MapDeserializer;
use serde::de::{self, IntoDeserializer, Visitor};

use super::Line;
use super::possible::{Impossible, StoredLine, Value};
use crate::Error;
use crate::store::Record;

/// Reads a record. The columns in [`Record::NAMES`] are in lower case however the file has them.
pub(crate) fn read_record<T: Record>(line: &Line) -> crate::Result<T> {
    let (last_read, taken) = (&std::cell::Cell::new(0), &RefCell::new(Vec::new()));
    let cells = line.header().iter().enumerate().map(|(at, column)| {
        last_read.set(at);
        (column, Cell { line, at, is_name: T::NAMES.contains(&column), taken })
    });
    let record = T::deserialize(MapDeserializer::new(cells)).map_err(|failure| match failure {
        Failure::Placed(error) => error,
        Failure::Missing(column) => {
            line.error(0, format_args!("there is no column {column}; {ADVICE}"))
        }
        Failure::Other(why) => line.error(last_read.get(), format_args!("{why}; {ADVICE}")),
    })?;
    if !T::CHECKS.is_empty() {
        let named = taken.take().into_iter().map(|(at, value)| (&line.header()[at], value));
        StoredLine(named.collect()).check(T::CHECKS).map_err(|Impossible(column, why)| {
            let at = line.header().iter().position(|name| name == column).unwrap_or(0);
            line.error(at, format_args!("{:?} is impossible: {why}; {ADVICE}", line.text(at)))
        })?;
    }
    Ok(record)
}

const ADVICE: &str = "restore the file, or delete it and run its command again";

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Placed(#[from] Error),
    #[error("{0}")]
    Missing(&'static str),
    #[error("{0}")]
    Other(String),
}

impl de::Error for Failure {
    fn custom<T: Display>(why: T) -> Self {
        Self::Other(why.to_string())
    }

    fn missing_field(column: &'static str) -> Self {
        Self::Missing(column)
    }
}

#[derive(Clone, Copy)]
struct Cell<'a> {
    line: &'a Line<'a>,
    at: usize,
    is_name: bool,
    /// What the record has read of this line, with each cell's place.
    taken: &'a RefCell<Vec<(usize, Value)>>,
}

impl<'a> Cell<'a> {
    fn text(self) -> &'a str {
        self.line.text(self.at)
    }

    fn note(self, value: Value) {
        self.taken.borrow_mut().push((self.at, value));
    }
}

impl IntoDeserializer<'_, Failure> for Cell<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Defines the methods of [`de::Deserializer`] that read a cell in the same way.
macro_rules! read_as {
    ($($method:ident)+ => |$cell:ident, $visitor:ident| $read:expr) => {$(
        fn $method<V: Visitor<'de>>(self, $visitor: V) -> Result<V::Value, Failure> {
            let $cell = self;
            $read
        }
    )+};
}

impl<'de> de::Deserializer<'de> for Cell<'_> {
    type Error = Failure;

    read_as!(deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 => |cell, visitor| {
        let number = cell.line.whole(cell.at)?;
        cell.note(Value::Number(number as f64));
        visitor.visit_u64(number)
    });
    read_as!(deserialize_f32 deserialize_f64 => |cell, visitor| {
        let number = cell.line.decimal(cell.at)?;
        cell.note(Value::Number(number));
        visitor.visit_f64(number)
    });
    read_as!(deserialize_str deserialize_string deserialize_char => |cell, visitor| {
        let text = if cell.is_name { cell.text().to_lowercase() } else { cell.text().into() };
        cell.note(Value::Text(text.clone()));
        visitor.visit_string(text)
    });
    read_as!(deserialize_option => |cell, visitor| {
        if cell.text().is_empty() { visitor.visit_none() } else { visitor.visit_some(cell) }
    });
    read_as!(deserialize_ignored_any deserialize_unit => |_cell, visitor| visitor.visit_unit());
    read_as!(deserialize_bytes deserialize_byte_buf => |cell, visitor| {
        visitor.visit_bytes(cell.text().as_bytes())
    });
    read_as!(deserialize_any => |cell, visitor| {
        let text = cell.text().to_lowercase();
        if let Ok(value) = text.parse() {
            visitor.visit_bool(value)
        } else if let Ok(value) = text.parse() {
            visitor.visit_u64(value)
        } else if let Ok(value) = text.parse() {
            visitor.visit_i64(value)
        } else if let Ok(value) = text.parse() {
            visitor.visit_u128(value)
        } else if let Ok(value) = text.parse() {
            visitor.visit_i128(value)
        } else if let Ok(value) = text.parse() {
            visitor.visit_f64(value)
        } else {
            visitor.visit_str(cell.text())
        }
    });

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Failure> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        let text = self.text();
        let in_another_case = variants.iter().copied().find(|name| name.eq_ignore_ascii_case(text));
        let name = in_another_case.filter(|_| !variants.contains(&text)).unwrap_or(text);
        visitor.visit_enum(name.into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u128 unit_struct seq tuple tuple_struct map struct identifier
    }
}
