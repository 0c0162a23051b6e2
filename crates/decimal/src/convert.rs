//! Conversions. One that takes a context rounds in its mode. One that takes none is exact, or else returns false and
//! leaves its target alone.

use decrt_core::{Decimal, Decimal32, Decimal64, Decimal128, Env, Format};

use crate::carriers::{Int128, Unsigned, store};
use crate::context::Context;

type Bytes<F> = <F as Format>::Bytes;

fn exactly<F: Format>(operation: impl FnOnce(&mut decrt_core::Context) -> Decimal<F>) -> Option<Decimal<F>> {
    decrt_core::Context::exactly(|env| Some(operation(env)))
}

// Title: Integers, scaled integers and parts
// Errors: It returns false, and changes nothing.
exports! {
    // Quantum: `-scale`.
    /// Stores `units` over ten to the `scale`. False unless the type holds that value exactly.
    fn decrt_d32_from_scaled decrt_d64_from_scaled decrt_d128_from_scaled
        (out: *mut T, units: i64, scale: i32) -> bool = unsafe { store(out, T::from_scaled(units, scale)) };
    // Quantum: `-scale`.
    // Errors: Overflow or underflow if the result is out of range.
    /// `units` over ten to the `scale`, rounded.
    fn decrt_d32_from_scaled_round decrt_d64_from_scaled_round decrt_d128_from_scaled_round
        (units: i64, scale: i32, context: Context) -> T = context.run(|env| T::from_scaled_round(units, scale, env));
    /// Stores `x` times ten to the `scale`. False unless that is an integer and fits.
    fn decrt_d32_to_scaled decrt_d64_to_scaled decrt_d128_to_scaled (out: *mut i64, x: T, scale: i32) -> bool =
        unsafe { store(out, x.to_scaled::<i64>(scale)) };
    // Errors: For a NaN, an infinity or a value that does not fit, it raises invalid, returns false and changes nothing.
    /// Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits.
    fn decrt_d32_to_scaled_round decrt_d64_to_scaled_round decrt_d128_to_scaled_round
        (out: *mut i64, x: T, scale: i32, context: Context) -> bool =
            unsafe { store(out, context.attempt(|env| x.to_scaled_round::<i64>(scale, env)).flatten()) };
    // Quantum: `-scale`.
    /// Stores `units` over ten to the `scale`. False unless the type holds that value exactly.
    fn decrt_d32_from_scaled128 decrt_d64_from_scaled128 decrt_d128_from_scaled128
        (out: *mut T, units: Int128, scale: i32) -> bool =
            unsafe { store(out, T::from_scaled(i128::from(units), scale)) };
    // Quantum: `-scale`.
    // Errors: Overflow or underflow if the result is out of range.
    /// `units` over ten to the `scale`, rounded.
    fn decrt_d32_from_scaled128_round decrt_d64_from_scaled128_round decrt_d128_from_scaled128_round
        (units: Int128, scale: i32, context: Context) -> T =
            context.run(|env| T::from_scaled_round(i128::from(units), scale, env));
    /// Stores `x` times ten to the `scale`. False unless that is an integer and fits.
    fn decrt_d32_to_scaled128 decrt_d64_to_scaled128 decrt_d128_to_scaled128
        (out: *mut Int128, x: T, scale: i32) -> bool = unsafe { store(out, x.to_scaled::<i128>(scale)) };
    // Errors: For a NaN, an infinity or a value that does not fit, it raises invalid, returns false and changes nothing.
    /// Stores `x` times ten to the `scale`, rounded to an integer. False, with invalid, unless that fits.
    fn decrt_d32_to_scaled128_round decrt_d64_to_scaled128_round decrt_d128_to_scaled128_round
        (out: *mut Int128, x: T, scale: i32, context: Context) -> bool =
            unsafe { store(out, context.attempt(|env| x.to_scaled_round::<i128>(scale, env)).flatten()) };
    // Quantum: 0.
    // Errors: None, apart from inexact.
    /// `n`, rounded if it has too many digits.
    fn decrt_d32_from_int64 decrt_d64_from_int64 decrt_d128_from_int64 (n: i64, context: Context) -> T =
        context.run(|env| T::from_integer(n, env));
    // Errors: For a NaN, an infinity or a value that does not fit, it raises invalid, returns false and changes nothing.
    /// Stores `x`, rounded to an integer. False, with invalid, unless that fits.
    fn decrt_d32_to_int64 decrt_d64_to_int64 decrt_d128_to_int64 (out: *mut i64, x: T, context: Context) -> bool =
        unsafe { store(out, context.attempt(|env| x.to_integer::<i64>(env.rounding(), env)).flatten()) };
    // Quantum: 0.
    // Errors: None, apart from inexact.
    /// `n`, rounded if it has too many digits.
    fn decrt_d32_from_uint64 decrt_d64_from_uint64 decrt_d128_from_uint64 (n: u64, context: Context) -> T =
        context.run(|env| T::from_integer(n, env));
    // Errors: For a NaN, an infinity or a value that does not fit, it raises invalid, returns false and changes nothing.
    /// Stores `x`, rounded to an integer. False, with invalid, unless that fits.
    fn decrt_d32_to_uint64 decrt_d64_to_uint64 decrt_d128_to_uint64 (out: *mut u64, x: T, context: Context) -> bool =
        unsafe { store(out, context.attempt(|env| x.to_integer::<u64>(env.rounding(), env)).flatten()) };
    // Quantum: `exponent`.
    /// Stores the coefficient times ten to the `exponent`, with that sign. False unless the type holds that value exactly.
    fn decrt_d32_from_parts decrt_d64_from_parts decrt_d128_from_parts
        (out: *mut T, negative: bool, coefficient: Unsigned<F>, exponent: i32) -> bool =
            unsafe { store(out, exactly(|env| T::from_parts(negative, coefficient.into(), exponent, env))) };
    // Quantum: `exponent`.
    // Errors: Overflow or underflow if the result is out of range.
    /// The coefficient times ten to the `exponent`, with that sign, rounded.
    fn decrt_d32_from_parts_round decrt_d64_from_parts_round decrt_d128_from_parts_round
        (negative: bool, coefficient: Unsigned<F>, exponent: i32, context: Context) -> T =
            context.run(|env| T::from_parts(negative, coefficient.into(), exponent, env));
    /// Stores the sign, the coefficient and the exponent. False if `x` is not finite.
    fn decrt_d32_to_parts decrt_d64_to_parts decrt_d128_to_parts
        (negative: *mut bool, coefficient: *mut Unsigned<F>, exponent: *mut i32, x: T) -> bool = unsafe {
            let parts = x.to_parts();
            store(negative, parts.map(|parts| parts.0));
            store(coefficient, parts.map(|parts| parts.1));
            store(exponent, parts.map(|parts| parts.2))
        };
}

// Title: Other widths
// Quantum: Q(x).
// Errors: None.
exports! {
    /// The same number.
    fn decrt_d64_from_d32 (x: D32) -> D64 = Decimal64::from(x);
    /// The same number.
    fn decrt_d128_from_d32 (x: D32) -> D128 = Decimal128::from(x);
    // Errors: It returns false, and changes nothing.
    /// Stores the same number. False unless the narrower type holds it exactly.
    fn decrt_d32_from_d64 (out: *mut D32, x: D64) -> bool = unsafe { store(out, Decimal32::try_from(x).ok()) };
    // Errors: Overflow or underflow if the result is out of range.
    /// The number, rounded to the narrower type.
    fn decrt_d32_from_d64_round (x: D64, context: Context) -> D32 = context.run(|env| Decimal32::from_decimal(x, env));
    /// The same number.
    fn decrt_d128_from_d64 (x: D64) -> D128 = Decimal128::from(x);
    // Errors: It returns false, and changes nothing.
    /// Stores the same number. False unless the narrower type holds it exactly.
    fn decrt_d32_from_d128 (out: *mut D32, x: D128) -> bool = unsafe { store(out, Decimal32::try_from(x).ok()) };
    // Errors: Overflow or underflow if the result is out of range.
    /// The number, rounded to the narrower type.
    fn decrt_d32_from_d128_round (x: D128, context: Context) -> D32 =
        context.run(|env| Decimal32::from_decimal(x, env));
    // Errors: It returns false, and changes nothing.
    /// Stores the same number. False unless the narrower type holds it exactly.
    fn decrt_d64_from_d128 (out: *mut D64, x: D128) -> bool = unsafe { store(out, Decimal64::try_from(x).ok()) };
    // Errors: Overflow or underflow if the result is out of range.
    /// The number, rounded to the narrower type.
    fn decrt_d64_from_d128_round (x: D128, context: Context) -> D64 =
        context.run(|env| Decimal64::from_decimal(x, env));
}

// Title: Binary floating point
// Errors: Overflow or underflow if the result is out of range.
exports! {
    // Quantum: 0.
    /// The exact value of the `double`, rounded.
    fn decrt_d32_from_double decrt_d64_from_double decrt_d128_from_double (x: f64, context: Context) -> T =
        context.run(|env| T::from_f64(x, env));
    /// The decimal of fewest digits that gives the `double` back, so that 9.95 is 9.95. If the type cannot hold that, it is
    /// as `from_double`.
    fn decrt_d32_from_double_shortest decrt_d64_from_double_shortest decrt_d128_from_double_shortest
        (x: f64, context: Context) -> T = context.run(|env| T::from_f64_shortest(x, env));
    /// The number, rounded to a `double`.
    fn decrt_d32_to_double decrt_d64_to_double decrt_d128_to_double (x: T, context: Context) -> f64 =
        context.attempt(|env| x.to_f64(env)).unwrap_or(f64::NAN);
    // Quantum: 0.
    /// The exact value of the `float`, rounded.
    fn decrt_d32_from_float decrt_d64_from_float decrt_d128_from_float (x: f32, context: Context) -> T =
        context.run(|env| T::from_f32(x, env));
    /// The decimal of fewest digits that gives the `float` back, so that 9.95 is 9.95. If the type cannot hold that, it is
    /// as `from_float`.
    fn decrt_d32_from_float_shortest decrt_d64_from_float_shortest decrt_d128_from_float_shortest
        (x: f32, context: Context) -> T = context.run(|env| T::from_f32_shortest(x, env));
    /// The number, rounded to a `float`.
    fn decrt_d32_to_float decrt_d64_to_float decrt_d128_to_float (x: T, context: Context) -> f32 =
        context.attempt(|env| x.to_f32(env)).unwrap_or(f32::NAN);
}

// Title: Encodings as bytes
// Errors: None.
exports! {
    /// The number in 4, 8 or 16 bytes of BID, little-endian, as in BSON.
    fn decrt_d32_from_bid_le decrt_d64_from_bid_le decrt_d128_from_bid_le (bytes: *const u8) -> T =
        T::from_bid_le(unsafe { bytes.cast::<Bytes<F>>().read() });
    /// Writes 4, 8 or 16 bytes of BID, little-endian.
    fn decrt_d32_to_bid_le decrt_d64_to_bid_le decrt_d128_to_bid_le (bytes: *mut u8, x: T) =
        unsafe { bytes.cast::<Bytes<F>>().write(x.to_bid_le()) };
    /// The number in 4, 8 or 16 bytes of BID, big-endian.
    fn decrt_d32_from_bid_be decrt_d64_from_bid_be decrt_d128_from_bid_be (bytes: *const u8) -> T =
        T::from_bid_be(unsafe { bytes.cast::<Bytes<F>>().read() });
    /// Writes 4, 8 or 16 bytes of BID, big-endian.
    fn decrt_d32_to_bid_be decrt_d64_to_bid_be decrt_d128_to_bid_be (bytes: *mut u8, x: T) =
        unsafe { bytes.cast::<Bytes<F>>().write(x.to_bid_be()) };
    /// The number in 4, 8 or 16 bytes of DPD, little-endian.
    fn decrt_d32_from_dpd_le decrt_d64_from_dpd_le decrt_d128_from_dpd_le (bytes: *const u8) -> T =
        T::from_dpd_le(unsafe { bytes.cast::<Bytes<F>>().read() });
    /// Writes 4, 8 or 16 bytes of DPD, little-endian.
    fn decrt_d32_to_dpd_le decrt_d64_to_dpd_le decrt_d128_to_dpd_le (bytes: *mut u8, x: T) =
        unsafe { bytes.cast::<Bytes<F>>().write(x.to_dpd_le()) };
    /// The number in 4, 8 or 16 bytes of DPD, big-endian, as from Db2 or Firebird.
    fn decrt_d32_from_dpd_be decrt_d64_from_dpd_be decrt_d128_from_dpd_be (bytes: *const u8) -> T =
        T::from_dpd_be(unsafe { bytes.cast::<Bytes<F>>().read() });
    /// Writes 4, 8 or 16 bytes of DPD, big-endian.
    fn decrt_d32_to_dpd_be decrt_d64_to_dpd_be decrt_d128_to_dpd_be (bytes: *mut u8, x: T) =
        unsafe { bytes.cast::<Bytes<F>>().write(x.to_dpd_be()) };
}
