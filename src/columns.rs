//! The names and types of a row's fields. JSON cannot give the type of a column whose values are all null.
//!
//! They are found by deserializing one made-up row, and noting what each field asks for.

use std::cell::Cell;

use serde::de::value::{Error, MapDeserializer};
use serde::de::{DeserializeOwned, Deserializer, IntoDeserializer, Visitor};

/// One field of a row.
#[derive(Clone, Copy)]
pub struct Column {
    /// The field's name, as in JSON.
    pub name: &'static str,
    /// The type of its values.
    pub kind: ColumnKind,
    /// Whether a value may be missing.
    pub is_optional: bool,
}

/// The type of a column's values.
#[derive(Clone, Copy, Debug)]
pub enum ColumnKind {
    /// A whole number.
    Whole,
    /// Any number.
    Number,
    /// True or false.
    Truth,
    /// Text, or a name.
    Text,
}

pub(crate) fn of<Row: DeserializeOwned>() -> Vec<Column> {
    let mut columns = Vec::new();
    Row::deserialize(RowProbe(&mut columns)).expect("a row is a struct of numbers and text");
    columns
}

struct RowProbe<'a>(&'a mut Vec<Column>);

impl<'de> Deserializer<'de> for RowProbe<'_> {
    type Error = Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let as_text =
            |&name| Cell::new(Column { name, kind: ColumnKind::Text, is_optional: false });
        let columns: Vec<_> = names.iter().map(as_text).collect();
        let fields = columns.iter().map(|column| (column.get().name, FieldProbe(column)));
        let row = visitor.visit_map(MapDeserializer::new(fields));
        self.0.extend(columns.iter().map(Cell::get));
        row
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

struct FieldProbe<'a>(&'a Cell<Column>);

impl IntoDeserializer<'_> for FieldProbe<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Defines methods of [`Deserializer`] that note a kind, and give any value of it.
macro_rules! note_kind {
    ($($method:ident)+ => $kind:ident, $visit:ident($value:expr)) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            self.0.set(Column { kind: ColumnKind::$kind, ..self.0.get() });
            visitor.$visit($value)
        }
    )+};
}

impl<'de> Deserializer<'de> for FieldProbe<'_> {
    type Error = Error;

    note_kind!(deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 => Whole, visit_u8(0));
    note_kind!(deserialize_u128 deserialize_i8 deserialize_i16 => Whole, visit_u8(0));
    note_kind!(deserialize_i32 deserialize_i64 => Whole, visit_u8(0));
    note_kind!(deserialize_f32 deserialize_f64 => Number, visit_f64(0.0));
    note_kind!(deserialize_bool => Truth, visit_bool(false));
    note_kind!(deserialize_any => Text, visit_str(""));

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.0.set(Column { is_optional: true, ..self.0.get() });
        visitor.visit_some(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(variants[0].into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        char str string bytes byte_buf unit unit_struct newtype_struct seq tuple tuple_struct map struct
        identifier ignored_any
    }
}
