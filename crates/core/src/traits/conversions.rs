//! `From` where nothing can be lost, and `TryFrom` where something could.

use core::fmt;

use crate::bid::{Decimal, Decimal32, Decimal64, Decimal128};
use crate::env::Context;
use crate::format::Format;

macro_rules! lossless {
    ($($method:ident: $($source:ty),* => $target:ty;)*) => {$($(
        impl From<$source> for $target {
            #[inline]
            fn from(value: $source) -> Self {
                Self::$method(value, &mut Context::default())
            }
        }
    )*)*};
}

lossless! {
    from_integer: i8, u8, i16, u16 => Decimal32;
    from_integer: i8, u8, i16, u16, i32, u32 => Decimal64;
    from_integer: i8, u8, i16, u16, i32, u32, i64, u64 => Decimal128;
    from_decimal: Decimal32 => Decimal64;
    from_decimal: Decimal32, Decimal64 => Decimal128;
}

/// The target of a conversion cannot hold the value exactly.
///
/// ```
/// use decrt_core::{Decimal64, dec64};
///
/// assert_eq!(i32::try_from(dec64!(12.00)), Ok(12));
/// assert!(i32::try_from(dec64!(12.50)).is_err() && Decimal64::try_from(i64::MAX).is_err());
/// ```
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[non_exhaustive]
pub struct InexactError;

impl fmt::Display for InexactError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("the target type cannot hold the value exactly")
    }
}

impl core::error::Error for InexactError {}

macro_rules! checked {
    ($($($source:ty),+ => $target:ty = |$value:ident| $exact:expr;)*) => {$($(
        impl TryFrom<$source> for $target {
            type Error = InexactError;

            #[inline]
            fn try_from($value: $source) -> Result<Self, InexactError> {
                $exact.ok_or(InexactError)
            }
        }
    )+)*};
}

checked! {
    i32, u32, i64, u64, i128, u128 => Decimal32 = |n| Self::from_scaled(n, 0);
    i64, u64, i128, u128 => Decimal64 = |n| Self::from_scaled(n, 0);
    i128, u128 => Decimal128 = |n| Self::from_scaled(n, 0);
    isize, usize => Decimal32 = |n| Self::from_scaled(n as i128, 0);
    isize, usize => Decimal64 = |n| Self::from_scaled(n as i128, 0);
    isize, usize => Decimal128 = |n| Self::from_scaled(n as i128, 0);
    Decimal64, Decimal128 => Decimal32 = |x| Context::exactly(|context| Some(Self::from_decimal(x, context)));
    Decimal128 => Decimal64 = |x| Context::exactly(|context| Some(Self::from_decimal(x, context)));
}

macro_rules! to_integers {
    ($($integer:ty: $through:ty),*) => {$(
        impl<F: Format> TryFrom<Decimal<F>> for $integer {
            type Error = InexactError;

            #[inline]
            fn try_from(x: Decimal<F>) -> Result<Self, InexactError> {
                x.to_scaled::<$through>(0).and_then(|n| n.try_into().ok()).ok_or(InexactError)
            }
        }
    )*};
}

to_integers!(i8: i64, i16: i64, i32: i64, i64: i64, isize: i64, i128: i128);
to_integers!(u8: u64, u16: u64, u32: u64, u64: u64, usize: u64, u128: u128);
