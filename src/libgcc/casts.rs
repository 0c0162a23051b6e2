//! Casts between the decimal types, and to and from integers.

use core::ffi::{c_int, c_long, c_uint, c_ulong};
use core::hint::cold_path;
use core::slice;

use decrt_core::{Decimal, Decimal32, Decimal64, Decimal128, Format, Integer, Rounding};
use decrt_export::Carrier;
use decrt_toolchain::arch::{Bid64, Bid128, Dpd64, Dpd128};
use decrt_toolchain::env::Thread;

/// The header's generator knows no 128-bit integer, and renames these.
type Int128 = i128;
type Uint128 = u128;

// Title: Casts between decimal types
// Quantum: Q(x).
// Errors: Overflow or underflow if the result is out of range.
exports! {
    /// `(_Decimal64)x`.
    fn __bid_extendsddd2 | __dpd_extendsddd2 (x: D32) -> D64 = Decimal64::from_decimal(x, &mut Thread);
    /// `(_Decimal128)x`.
    fn __bid_extendsdtd2 | __dpd_extendsdtd2 (x: D32) -> D128 = Decimal128::from_decimal(x, &mut Thread);
    /// `(_Decimal128)x`.
    fn __bid_extendddtd2 (x: Bid64) -> Bid128 = x.widen_short().unwrap_or_else(|| {
        cold_path();
        Decimal128::from_decimal(x.value(), &mut Thread).into()
    });
    /// `(_Decimal128)x`.
    fn __dpd_extendddtd2 (x: Dpd64) -> Dpd128 = Decimal128::from_decimal(x.value(), &mut Thread);
    /// `(_Decimal32)x`.
    fn __bid_truncddsd2 | __dpd_truncddsd2 (x: D64) -> D32 = Decimal32::from_decimal(x, &mut Thread);
    /// `(_Decimal32)x`.
    fn __bid_trunctdsd2 | __dpd_trunctdsd2 (x: D128) -> D32 = Decimal32::from_decimal(x, &mut Thread);
    /// `(_Decimal64)x`.
    fn __bid_trunctddd2 | __dpd_trunctddd2 (x: D128) -> D64 = Decimal64::from_decimal(x, &mut Thread);
}

// Title: Casts from integers
// Quantum: 0.
// Errors: Overflow, only for a `_BitInt`.
exports! {
    /// The integer, rounded if it has too many digits.
    fn __bid_floatsisd __bid_floatsidd __bid_floatsitd | __dpd_floatsisd __dpd_floatsidd __dpd_floatsitd
        (n: c_int) -> T = T::from_integer(n, &mut Thread);
    /// The integer, rounded if it has too many digits.
    fn __bid_floatunssisd __bid_floatunssidd __bid_floatunssitd
        | __dpd_floatunssisd __dpd_floatunssidd __dpd_floatunssitd
        (n: c_uint) -> T = T::from_integer(n, &mut Thread);
    /// The integer, rounded if it has too many digits.
    fn __bid_floatdisd __bid_floatdidd __bid_floatditd | __dpd_floatdisd __dpd_floatdidd __dpd_floatditd
        (n: c_long) -> T = T::from_integer(n, &mut Thread);
    /// The integer, rounded if it has too many digits.
    fn __bid_floatunsdisd __bid_floatunsdidd __bid_floatunsditd
        | __dpd_floatunsdisd __dpd_floatunsdidd __dpd_floatunsditd
        (n: c_ulong) -> T = T::from_integer(n, &mut Thread);
    /// The integer, rounded if it has too many digits.
    fn __bid_floattisd __bid_floattidd __bid_floattitd | __dpd_floattisd __dpd_floattidd __dpd_floattitd
        (n: Int128) -> T = T::from_integer(n, &mut Thread);
    /// The integer, rounded if it has too many digits.
    fn __bid_floatunstisd __bid_floatunstidd __bid_floatunstitd
        | __dpd_floatunstisd __dpd_floatunstidd __dpd_floatunstitd
        (n: Uint128) -> T = T::from_integer(n, &mut Thread);
    /// The `_BitInt` of `abs(bits)` bits at `limbs`, which is signed if `bits` is negative.
    fn __bid_floatbitintsd __bid_floatbitintdd __bid_floatbitinttd
        | __dpd_floatbitintsd __dpd_floatbitintdd __dpd_floatbitinttd
        (limbs: *const u64, bits: i32) -> T = {
            // SAFETY: gcc passes the limbs that hold so many bits.
            let limbs = unsafe { slice::from_raw_parts(limbs, limb_count(bits)) };
            T::from_limbs(limbs, bits.unsigned_abs(), bits < 0, &mut Thread)
        };
}

// Title: Casts to integers
// Errors: Invalid for a NaN, an infinity, or a value that does not fit. Inexact if a fraction is dropped.
exports! {
    /// `(int)x`; out of range, `INT_MIN`.
    fn __bid_fixsdsi __bid_fixddsi __bid_fixtdsi | __dpd_fixsdsi __dpd_fixddsi __dpd_fixtdsi
        (x: T) -> c_int = truncate(x).unwrap_or(c_int::MIN);
    /// `(unsigned int)x`; out of range, 0.
    fn __bid_fixunssdsi __bid_fixunsddsi __bid_fixunstdsi | __dpd_fixunssdsi __dpd_fixunsddsi __dpd_fixunstdsi
        (x: T) -> c_uint = truncate(x).unwrap_or(c_uint::MIN);
    /// `(long)x`; out of range, `LONG_MIN`.
    fn __bid_fixsddi __bid_fixdddi __bid_fixtddi | __dpd_fixsddi __dpd_fixdddi __dpd_fixtddi
        (x: T) -> c_long = truncate(x).unwrap_or(c_long::MIN);
    /// `(unsigned long)x`; out of range, 0.
    fn __bid_fixunssddi __bid_fixunsdddi __bid_fixunstddi | __dpd_fixunssddi __dpd_fixunsdddi __dpd_fixunstddi
        (x: T) -> c_ulong = truncate(x).unwrap_or(c_ulong::MIN);
    /// `(__int128)x`; out of range, the end that the sign points to.
    fn __bid_fixsdti __bid_fixddti __bid_fixtdti | __dpd_fixsdti __dpd_fixddti __dpd_fixtdti
        (x: T) -> Int128 = truncate(x).unwrap_or(if x.is_sign_negative() { Int128::MIN } else { Int128::MAX });
    /// `(unsigned __int128)x`; out of range, the end that the sign points to.
    fn __bid_fixunssdti __bid_fixunsddti __bid_fixunstdti | __dpd_fixunssdti __dpd_fixunsddti __dpd_fixunstdti
        (x: T) -> Uint128 = truncate(x).unwrap_or(if x.is_sign_negative() { Uint128::MIN } else { Uint128::MAX });
    /// Truncates `x` to the `_BitInt` of `abs(bits)` bits at `limbs`, signed if `bits` is negative. It saturates.
    fn __bid_fixsdbitint __bid_fixddbitint __bid_fixtdbitint | __dpd_fixsdbitint __dpd_fixddbitint __dpd_fixtdbitint
        (limbs: *mut u64, bits: i32, x: T) = {
            // SAFETY: gcc passes the limbs that hold so many bits.
            let limbs = unsafe { slice::from_raw_parts_mut(limbs, limb_count(bits)) };
            x.to_limbs(limbs, bits.unsigned_abs(), bits < 0, &mut Thread)
        };
}

#[inline(always)]
fn truncate<F: Format, I: Integer>(x: Decimal<F>) -> Option<I> {
    x.to_integer(Rounding::TowardZero, &mut Thread)
}

fn limb_count(bits: i32) -> usize {
    bits.unsigned_abs().div_ceil(64) as usize
}
