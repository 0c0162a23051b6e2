//! To and from machine integers.

use core::ffi::{c_long, c_longlong, c_schar, c_ulonglong};

use decrt_core::Rounding::{self, TiesToAway, TiesToEven, TowardNegative, TowardPositive, TowardZero};
use decrt_core::{Decimal, Env, Format, Integer};

use crate::env::{Mode, Nearest, NeverInexact, Status, Unheard};

exports! {
    /// The integer, rounded.
    fn __bid32_from_int32 (n: i32, mode: Mode, flags: Status) -> D32 = in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer, rounded.
    fn __bid32_from_uint32 (n: u32, mode: Mode, flags: Status) -> D32 = in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer, rounded.
    fn __bid32_from_int64 (n: c_longlong, mode: Mode, flags: Status) -> D32 =
        in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer, rounded.
    fn __bid32_from_uint64 (n: c_ulonglong, mode: Mode, flags: Status) -> D32 =
        in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer, rounded.
    fn __bid64_from_int64 (n: c_longlong, mode: Mode, flags: Status) -> D64 =
        in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer, rounded.
    fn __bid64_from_uint64 (n: c_ulonglong, mode: Mode, flags: Status) -> D64 =
        in_mode!(mode, flags, Decimal::from_integer, n);
    /// The integer.
    fn __bid64_from_int32 __bid128_from_int32 (n: i32) -> T = T::from_integer(n, &mut Unheard);
    /// The integer.
    fn __bid64_from_uint32 __bid128_from_uint32 (n: u32) -> T = T::from_integer(n, &mut Unheard);
    /// The integer.
    fn __bid128_from_int64 (n: c_longlong) -> D128 = Decimal::from_integer(n, &mut Unheard);
    /// The integer.
    fn __bid128_from_uint64 (n: c_ulonglong) -> D128 = Decimal::from_integer(n, &mut Unheard);
}

exports! {
    /// The integer that the mode leads to; raises inexact if that is not `x`.
    fn __bid32_lrint __bid64_lrint __bid128_lrint (x: T, mode: Mode, flags: Status) -> c_long =
        exactly(x, mode.rounding(), flags);
    /// The integer that the mode leads to; raises inexact if that is not `x`.
    fn __bid32_llrint __bid64_llrint __bid128_llrint (x: T, mode: Mode, flags: Status) -> c_longlong =
        exactly(x, mode.rounding(), flags);
    /// The nearest integer, ties away from zero.
    fn __bid32_lround __bid64_lround __bid128_lround (x: T, flags: Status) -> c_long = quietly(x, TiesToAway, flags);
    /// The nearest integer, ties away from zero.
    fn __bid32_llround __bid64_llround __bid128_llround (x: T, flags: Status) -> c_longlong =
        quietly(x, TiesToAway, flags);
}

// A name ends in its rounding mode. Only with an `x` before that does it raise inexact.
exports! {
    fn (x: T, flags: Status) -> c_schar {
        __bid32_to_int8_rnint __bid64_to_int8_rnint __bid128_to_int8_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_int8_rninta __bid64_to_int8_rninta __bid128_to_int8_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_int8_int __bid64_to_int8_int __bid128_to_int8_int = quietly(x, TowardZero, flags);
        __bid32_to_int8_floor __bid64_to_int8_floor __bid128_to_int8_floor = quietly(x, TowardNegative, flags);
        __bid32_to_int8_ceil __bid64_to_int8_ceil __bid128_to_int8_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_int8_xrnint __bid64_to_int8_xrnint __bid128_to_int8_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_int8_xrninta __bid64_to_int8_xrninta __bid128_to_int8_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_int8_xint __bid64_to_int8_xint __bid128_to_int8_xint = exactly(x, TowardZero, flags);
        __bid32_to_int8_xfloor __bid64_to_int8_xfloor __bid128_to_int8_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_int8_xceil __bid64_to_int8_xceil __bid128_to_int8_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> u8 {
        __bid32_to_uint8_rnint __bid64_to_uint8_rnint __bid128_to_uint8_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_uint8_rninta __bid64_to_uint8_rninta __bid128_to_uint8_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_uint8_int __bid64_to_uint8_int __bid128_to_uint8_int = quietly(x, TowardZero, flags);
        __bid32_to_uint8_floor __bid64_to_uint8_floor __bid128_to_uint8_floor = quietly(x, TowardNegative, flags);
        __bid32_to_uint8_ceil __bid64_to_uint8_ceil __bid128_to_uint8_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_uint8_xrnint __bid64_to_uint8_xrnint __bid128_to_uint8_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_uint8_xrninta __bid64_to_uint8_xrninta __bid128_to_uint8_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_uint8_xint __bid64_to_uint8_xint __bid128_to_uint8_xint = exactly(x, TowardZero, flags);
        __bid32_to_uint8_xfloor __bid64_to_uint8_xfloor __bid128_to_uint8_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_uint8_xceil __bid64_to_uint8_xceil __bid128_to_uint8_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> i16 {
        __bid32_to_int16_rnint __bid64_to_int16_rnint __bid128_to_int16_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_int16_rninta __bid64_to_int16_rninta __bid128_to_int16_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_int16_int __bid64_to_int16_int __bid128_to_int16_int = quietly(x, TowardZero, flags);
        __bid32_to_int16_floor __bid64_to_int16_floor __bid128_to_int16_floor = quietly(x, TowardNegative, flags);
        __bid32_to_int16_ceil __bid64_to_int16_ceil __bid128_to_int16_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_int16_xrnint __bid64_to_int16_xrnint __bid128_to_int16_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_int16_xrninta __bid64_to_int16_xrninta __bid128_to_int16_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_int16_xint __bid64_to_int16_xint __bid128_to_int16_xint = exactly(x, TowardZero, flags);
        __bid32_to_int16_xfloor __bid64_to_int16_xfloor __bid128_to_int16_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_int16_xceil __bid64_to_int16_xceil __bid128_to_int16_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> u16 {
        __bid32_to_uint16_rnint __bid64_to_uint16_rnint __bid128_to_uint16_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_uint16_rninta __bid64_to_uint16_rninta __bid128_to_uint16_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_uint16_int __bid64_to_uint16_int __bid128_to_uint16_int = quietly(x, TowardZero, flags);
        __bid32_to_uint16_floor __bid64_to_uint16_floor __bid128_to_uint16_floor = quietly(x, TowardNegative, flags);
        __bid32_to_uint16_ceil __bid64_to_uint16_ceil __bid128_to_uint16_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_uint16_xrnint __bid64_to_uint16_xrnint __bid128_to_uint16_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_uint16_xrninta __bid64_to_uint16_xrninta __bid128_to_uint16_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_uint16_xint __bid64_to_uint16_xint __bid128_to_uint16_xint = exactly(x, TowardZero, flags);
        __bid32_to_uint16_xfloor __bid64_to_uint16_xfloor __bid128_to_uint16_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_uint16_xceil __bid64_to_uint16_xceil __bid128_to_uint16_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> i32 {
        __bid32_to_int32_rnint __bid64_to_int32_rnint __bid128_to_int32_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_int32_rninta __bid64_to_int32_rninta __bid128_to_int32_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_int32_int __bid64_to_int32_int __bid128_to_int32_int = quietly(x, TowardZero, flags);
        __bid32_to_int32_floor __bid64_to_int32_floor __bid128_to_int32_floor = quietly(x, TowardNegative, flags);
        __bid32_to_int32_ceil __bid64_to_int32_ceil __bid128_to_int32_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_int32_xrnint __bid64_to_int32_xrnint __bid128_to_int32_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_int32_xrninta __bid64_to_int32_xrninta __bid128_to_int32_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_int32_xint __bid64_to_int32_xint __bid128_to_int32_xint = exactly(x, TowardZero, flags);
        __bid32_to_int32_xfloor __bid64_to_int32_xfloor __bid128_to_int32_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_int32_xceil __bid64_to_int32_xceil __bid128_to_int32_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> u32 {
        __bid32_to_uint32_rnint __bid64_to_uint32_rnint __bid128_to_uint32_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_uint32_rninta __bid64_to_uint32_rninta __bid128_to_uint32_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_uint32_int __bid64_to_uint32_int __bid128_to_uint32_int = quietly(x, TowardZero, flags);
        __bid32_to_uint32_floor __bid64_to_uint32_floor __bid128_to_uint32_floor = quietly(x, TowardNegative, flags);
        __bid32_to_uint32_ceil __bid64_to_uint32_ceil __bid128_to_uint32_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_uint32_xrnint __bid64_to_uint32_xrnint __bid128_to_uint32_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_uint32_xrninta __bid64_to_uint32_xrninta __bid128_to_uint32_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_uint32_xint __bid64_to_uint32_xint __bid128_to_uint32_xint = exactly(x, TowardZero, flags);
        __bid32_to_uint32_xfloor __bid64_to_uint32_xfloor __bid128_to_uint32_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_uint32_xceil __bid64_to_uint32_xceil __bid128_to_uint32_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> c_longlong {
        __bid32_to_int64_rnint __bid64_to_int64_rnint __bid128_to_int64_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_int64_rninta __bid64_to_int64_rninta __bid128_to_int64_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_int64_int __bid64_to_int64_int __bid128_to_int64_int = quietly(x, TowardZero, flags);
        __bid32_to_int64_floor __bid64_to_int64_floor __bid128_to_int64_floor = quietly(x, TowardNegative, flags);
        __bid32_to_int64_ceil __bid64_to_int64_ceil __bid128_to_int64_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_int64_xrnint __bid64_to_int64_xrnint __bid128_to_int64_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_int64_xrninta __bid64_to_int64_xrninta __bid128_to_int64_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_int64_xint __bid64_to_int64_xint __bid128_to_int64_xint = exactly(x, TowardZero, flags);
        __bid32_to_int64_xfloor __bid64_to_int64_xfloor __bid128_to_int64_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_int64_xceil __bid64_to_int64_xceil __bid128_to_int64_xceil = exactly(x, TowardPositive, flags);
    }
    fn (x: T, flags: Status) -> c_ulonglong {
        __bid32_to_uint64_rnint __bid64_to_uint64_rnint __bid128_to_uint64_rnint = quietly(x, TiesToEven, flags);
        __bid32_to_uint64_rninta __bid64_to_uint64_rninta __bid128_to_uint64_rninta = quietly(x, TiesToAway, flags);
        __bid32_to_uint64_int __bid64_to_uint64_int __bid128_to_uint64_int = quietly(x, TowardZero, flags);
        __bid32_to_uint64_floor __bid64_to_uint64_floor __bid128_to_uint64_floor = quietly(x, TowardNegative, flags);
        __bid32_to_uint64_ceil __bid64_to_uint64_ceil __bid128_to_uint64_ceil = quietly(x, TowardPositive, flags);
        __bid32_to_uint64_xrnint __bid64_to_uint64_xrnint __bid128_to_uint64_xrnint = exactly(x, TiesToEven, flags);
        __bid32_to_uint64_xrninta __bid64_to_uint64_xrninta __bid128_to_uint64_xrninta = exactly(x, TiesToAway, flags);
        __bid32_to_uint64_xint __bid64_to_uint64_xint __bid128_to_uint64_xint = exactly(x, TowardZero, flags);
        __bid32_to_uint64_xfloor __bid64_to_uint64_xfloor __bid128_to_uint64_xfloor = exactly(x, TowardNegative, flags);
        __bid32_to_uint64_xceil __bid64_to_uint64_xceil __bid128_to_uint64_xceil = exactly(x, TowardPositive, flags);
    }
}

/// A conversion to whichever integer type its row returns.
struct Conversion<'a, F: Format, E>(Decimal<F>, Rounding, &'a mut E);

#[inline]
fn exactly<'a, F: Format>(x: Decimal<F>, rounding: Rounding, flags: Status) -> Conversion<'a, F, Nearest> {
    Conversion(x, rounding, flags.env())
}

#[inline]
fn quietly<'a, F: Format>(x: Decimal<F>, rounding: Rounding, flags: Status) -> Conversion<'a, F, NeverInexact> {
    Conversion(x, rounding, flags.never_inexact())
}

/// One copy for all rounding modes, which serves the types that few programs ask for.
#[inline(never)]
fn out_of_line<F: Format, I: Integer>(x: Decimal<F>, rounding: Rounding, env: &mut impl Env) -> Option<I> {
    x.to_integer(rounding, env)
}

macro_rules! conversions {
    ($($($integer:ty),+ => $convert:path;)*) => {$($(
        impl<F: Format, E: Env> From<Conversion<'_, F, E>> for $integer {
            /// An invalid conversion gives the top bit alone, even in an unsigned type.
            #[inline]
            fn from(Conversion(x, rounding, env): Conversion<F, E>) -> Self {
                $convert(x, rounding, env).unwrap_or(1 << (Self::BITS - 1))
            }
        }
    )+)*};
}

conversions! {
    i8, u8, i16, u16 => out_of_line;
    i32, u32, i64, u64 => Decimal::to_integer;
}
