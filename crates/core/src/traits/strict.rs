//! Serde for amounts of money: text with no exponent, in which nothing is lost in silence.
//!
//! It writes `"19.90"` and `"1200"`, and refuses a NaN or an infinity. It reads a string, and refuses those too, and any
//! number with a digit that the format would round away. A JSON number is refused, since its reader may already have
//! rounded it.
//!
//! Put `#[serde(with = "decrt_core::strict")]` on a field, or wrap a decimal in [`Strict`], as inside an `Option`.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use crate::bid::Decimal;
use crate::env::Context;
use crate::format::Format;
use crate::word::Word;

/// A decimal that is written and read in this module's form.
///
/// ```
/// use decrt_core::{D32, dec64, strict::Strict};
///
/// assert_eq!(serde_json::to_string(&Strict(dec64!(1.2e3))).unwrap(), r#""1200""#);
/// assert!(serde_json::from_str::<Strict<D32>>(r#""123456.78""#).is_err());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Strict<F: Format>(pub Decimal<F>);

/// Writes a finite number as a string with no exponent.
pub fn serialize<F: Format, S: Serializer>(x: &Decimal<F>, serializer: S) -> Result<S::Ok, S::Error> {
    match x.scale() {
        Some(scale) => serializer.collect_str(&x.format_fixed(scale.max(0), &mut Context::default())),
        None => Err(ser::Error::custom(format_args!("{x} is not a finite number"))),
    }
}

/// Reads a string that spells a finite number, which the format must hold exactly.
pub fn deserialize<'de, F: Format, D: Deserializer<'de>>(deserializer: D) -> Result<Decimal<F>, D::Error> {
    deserializer.deserialize_str(Reader(PhantomData))
}

struct Reader<F>(PhantomData<F>);

impl<F: Format> Visitor<'_> for Reader<F> {
    type Value = Decimal<F>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the text of a finite number that decimal{} holds exactly", F::Bits::BITS)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        let number = Context::exactly(|context| Decimal::parse(text, context).ok());
        number.filter(|x| x.is_finite()).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

impl<F: Format> Serialize for Strict<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(&self.0, serializer)
    }
}

impl<'de, F: Format> Deserialize<'de> for Strict<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize(deserializer).map(Self)
    }
}
