//! The operations whose results IEEE 754 specifies exactly.

use decrt_core::Rounding::{TiesToAway, TiesToEven, TowardNegative, TowardPositive, TowardZero};
use decrt_core::{Decimal, Format};
use decrt_export::Carrier;

use crate::carriers::Bid128;
use crate::env::{Mode, Status};

exports! {
    /// `x + y`.
    fn __bid32_add(x: D32, y: D32, mode: Mode, flags: Status) -> D32 = sum::<_, PLUS>(x, y, mode, flags);
    /// `x + y`.
    fn __bid64_add(x: D64, y: D64, mode: Mode, flags: Status) -> D64 = sum::<_, PLUS>(x, y, mode, flags);
    /// `x + y`.
    fn __bid128_add(x: Bid128, y: Bid128, mode: Mode, flags: Status) -> Bid128 = wide_sum::<PLUS>(x, y, mode, flags);
    /// `x - y`.
    fn __bid32_sub(x: D32, y: D32, mode: Mode, flags: Status) -> D32 = sum::<_, MINUS>(x, y, mode, flags);
    /// `x - y`.
    fn __bid64_sub(x: D64, y: D64, mode: Mode, flags: Status) -> D64 = sum::<_, MINUS>(x, y, mode, flags);
    /// `x - y`.
    fn __bid128_sub(x: Bid128, y: Bid128, mode: Mode, flags: Status) -> Bid128 = wide_sum::<MINUS>(x, y, mode, flags);
}

exports! {
    fn (x: T, y: T, mode: Mode, flags: Status) -> T {
        /// `x * y`.
        __bid32_mul __bid64_mul __bid128_mul = in_mode!(mode, flags, T::mul, x, y);
        /// `x / y`.
        __bid32_div __bid64_div __bid128_div = in_mode!(mode, flags, T::div, x, y);
        /// `x - y` if that is positive, and otherwise 0.
        __bid32_fdim __bid64_fdim __bid128_fdim = in_mode!(mode, flags, T::positive_difference, x, y);
    }
    fn (x: T, y: T, z: T, mode: Mode, flags: Status) -> T {
        /// `x * y + z`, rounded once.
        __bid32_fma __bid64_fma __bid128_fma = in_mode!(mode, flags, T::mul_add, x, y, z);
    }
    fn (x: T, mode: Mode, flags: Status) -> T {
        /// The square root.
        __bid32_sqrt __bid64_sqrt __bid128_sqrt = in_mode!(mode, flags, T::sqrt, x);
    }
    fn (x: T, y: T, flags: Status) -> T {
        /// What is left after `x / y` is rounded to the nearest integer.
        __bid32_rem __bid64_rem __bid128_rem = x.remainder(y, flags.env());
        /// What is left after `x / y` is truncated.
        __bid32_fmod __bid64_fmod __bid128_fmod = x.rem(y, flags.env());
    }
}

exports! {
    fn (x: T, flags: Status) -> T {
        /// The nearest integer, ties to even.
        __bid32_round_integral_nearest_even __bid64_round_integral_nearest_even __bid128_round_integral_nearest_even =
            x.round_to_integral(TiesToEven, flags.env());
        /// The nearest integer, ties away from zero.
        __bid32_round_integral_nearest_away __bid64_round_integral_nearest_away __bid128_round_integral_nearest_away =
            x.round_to_integral(TiesToAway, flags.env());
        /// The greatest integer not above `x`.
        __bid32_round_integral_negative __bid64_round_integral_negative __bid128_round_integral_negative =
            x.round_to_integral(TowardNegative, flags.env());
        /// The least integer not below `x`.
        __bid32_round_integral_positive __bid64_round_integral_positive __bid128_round_integral_positive =
            x.round_to_integral(TowardPositive, flags.env());
        /// The integer part.
        __bid32_round_integral_zero __bid64_round_integral_zero __bid128_round_integral_zero =
            x.round_to_integral(TowardZero, flags.env());
    }
    fn (x: T, mode: Mode, flags: Status) -> T {
        /// The integer that the mode leads to; raises inexact if that is not `x`.
        __bid32_round_integral_exact __bid64_round_integral_exact __bid128_round_integral_exact =
            in_mode!(mode, flags, T::round_to_integral_exact, x);
        /// The integer that the mode leads to; never raises inexact.
        __bid32_nearbyint __bid64_nearbyint __bid128_nearbyint = x.round_to_integral(mode.rounding(), flags.env());
    }
    fn (x: T, whole: *mut T, flags: Status) -> T {
        /// The fractional part; stores the integer part at `whole`.
        __bid32_modf __bid64_modf __bid128_modf = {
            let (integer, fraction) = x.split_integral(flags.env());
            // SAFETY: the interface asks for an object there.
            unsafe { whole.write(integer.into()) };
            fraction
        };
    }
}

exports! {
    fn (x: T, flags: Status) -> T {
        /// The least number above `x`.
        __bid32_nextup __bid64_nextup __bid128_nextup = x.next_up(flags.env());
        /// The greatest number below `x`.
        __bid32_nextdown __bid64_nextdown __bid128_nextdown = x.next_down(flags.env());
    }
    fn (x: T, y: T, flags: Status) -> T {
        /// The neighbour of `x` toward `y`, or `y` if the two are equal.
        __bid32_nextafter __bid64_nextafter __bid128_nextafter = x.next_after(y, flags.env());
    }
    fn (x: T, y: D128, flags: Status) -> T {
        /// As `nextafter`, with `y` in the widest format.
        __bid32_nexttoward __bid64_nexttoward __bid128_nexttoward = x.next_toward(y, flags.env());
    }
}

const PLUS: bool = false;
const MINUS: bool = true;

#[inline]
fn sum<F: Format, const SUBTRACT: bool>(x: Decimal<F>, y: Decimal<F>, mode: Mode, flags: Status) -> Decimal<F> {
    if SUBTRACT { in_mode!(mode, flags, Decimal::sub, x, y) } else { in_mode!(mode, flags, Decimal::add, x, y) }
}

/// Here the arguments fill every register that a function may use freely, so short operands get a tier that saves none.
#[inline]
fn wide_sum<const SUBTRACT: bool>(x: Bid128, y: Bid128, mode: Mode, flags: Status) -> Bid128 {
    #[inline(never)]
    extern "C" fn next<const SUBTRACT: bool>(x: Bid128, y: Bid128, mode: Mode, flags: Status) -> Bid128 {
        sum::<_, SUBTRACT>(x.value(), y.value(), mode, flags).into()
    }
    match x.value().add_in_one_word::<SUBTRACT>(y.value()) {
        Some(sum) => sum.into(),
        None => next::<SUBTRACT>(x, y, mode, flags),
    }
}
