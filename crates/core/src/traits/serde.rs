//! Serde. A decimal is written as its text, which keeps the quantum.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::de::{Error, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::bid::Decimal;
use crate::env::{Context, Flags};
use crate::format::Format;
use crate::text::Scratch;
use crate::word::Word;

/// A string, in every data format: `"19.90"`, `"1.2e+7"`, `"-inf"` or `"nan(7)"`. A signaling NaN comes back quiet.
impl<F: Format> Serialize for Decimal<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut text = Scratch::new();
        let written = match self.payload().map(Word::low_u128) {
            Some(payload @ 1..) => write!(text, "{self}({payload})"),
            _ => write!(text, "{self}"),
        };
        written.map_err(serde::ser::Error::custom)?;
        serializer.serialize_str(text.as_str())
    }
}

/// A string or a number. More digits than the format has are rounded, but a number beyond its range is an error.
///
/// A data format that reads `19.90` as an `f64` has dropped the quantum and any digits past the 17th. The result is then
/// the shortest number that gives that `f64`. serde_json's feature `arbitrary_precision` keeps all.
impl<'de, F: Format> Deserialize<'de> for Decimal<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A compact format may not say what it holds.
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(Reader(PhantomData)),
            false => deserializer.deserialize_str(Reader(PhantomData)),
        }
    }
}

struct Reader<F>(PhantomData<F>);

impl<F: Format> Reader<F> {
    fn visit_number<E: Error>(self, number: fmt::Arguments<'_>) -> Result<Decimal<F>, E> {
        let mut text = Scratch::new();
        text.write_fmt(number).map_err(E::custom)?;
        self.visit_str(text.as_str())
    }
}

macro_rules! visit_numbers {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E: Error>(self, number: $type) -> Result<Self::Value, E> {
            self.visit_number(format_args!("{number:?}"))
        }
    )*};
}

impl<'de, F: Format> Visitor<'de> for Reader<F> {
    type Value = Decimal<F>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "a number in the range of decimal{}, or its text", F::Bits::BITS)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        let mut context = Context::default();
        let number = Decimal::parse(text, &mut context).ok();
        let in_range = !context.flags.intersects(Flags::OVERFLOW | Flags::UNDERFLOW);
        number.filter(|_| in_range).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }

    visit_numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f32: f32, visit_f64: f64);

    /// With `arbitrary_precision`, serde_json shows a number as a map from a name of its own to the text.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        match map.next_key::<&str>() {
            Ok(Some("$serde_json::private::Number")) => map.next_value(),
            _ => Err(Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
