//! Exponents and quanta.

use core::ffi::{c_int, c_long, c_longlong};

use decrt_core::{Decimal, Env, Flags, Format};

use crate::env::{Mode, Status, Unheard};

exports! {
    fn (x: T, n: c_int, mode: Mode, flags: Status) -> T {
        /// `x * 10^n`.
        __bid32_scalbn __bid64_scalbn __bid128_scalbn = scale(x, n, mode, flags);
        /// `x * 10^n`.
        __bid32_ldexp __bid64_ldexp __bid128_ldexp = scale(x, n, mode, flags);
    }
    fn (x: T, n: c_long, mode: Mode, flags: Status) -> T {
        /// `x * 10^n`.
        __bid32_scalbln __bid64_scalbln __bid128_scalbln = scale(x, n, mode, flags);
    }
    fn (x: T, flags: Status) -> T {
        /// The power of ten of the first digit.
        __bid32_logb __bid64_logb __bid128_logb = x.log_b(flags.env());
    }
    fn (x: T, flags: Status) -> c_int {
        /// `logb` as an `int`. Zero and NaN give `INT_MIN`, an infinity `INT_MAX`, and each is invalid.
        __bid32_ilogb __bid64_ilogb __bid128_ilogb =
            x.magnitude().unwrap_or_else(|| invalid(if x.is_infinite() { c_int::MAX } else { c_int::MIN }, flags));
    }
    fn (x: T, power: *mut c_int) -> T {
        /// A fraction from 0.1 up to 1; stores the power of ten that scales it to `x` at `power`.
        __bid32_frexp __bid64_frexp __bid128_frexp = {
            let (fraction, n) = x.split_exponent(&mut Unheard);
            // SAFETY: the interface asks for an object there.
            unsafe { power.write(n) };
            fraction
        };
    }
}

exports! {
    fn (x: T, y: T, mode: Mode, flags: Status) -> T {
        /// `x` rounded or padded to the exponent of `y`; invalid if that takes too many digits.
        __bid32_quantize __bid64_quantize __bid128_quantize = in_mode!(mode, flags, T::quantize, x, y);
    }
    fn (x: T, flags: Status) -> T {
        /// One unit in the last place of `x`.
        __bid32_quantum __bid64_quantum __bid128_quantum = x.abs().quantum(flags.env());
    }
    fn (x: T, y: T) -> c_int {
        /// Whether the two have one exponent, or are both infinite, or are both NaNs.
        __bid32_sameQuantum __bid64_sameQuantum __bid128_sameQuantum = x.same_quantum(y);
    }
    fn (x: T, flags: Status) -> c_int {
        /// The exponent of the last digit; `INT_MIN` and invalid unless `x` is finite.
        __bid32_quantexp __bid64_quantexp __bid128_quantexp = exponent_or(x, c_int::MIN, flags);
    }
    fn (x: T, flags: Status) -> c_longlong {
        /// The exponent of the last digit; `LLONG_MIN` and invalid unless `x` is finite.
        __bid32_llquantexp __bid64_llquantexp __bid128_llquantexp = exponent_or(x, c_longlong::MIN, flags);
    }
}

#[inline]
fn scale<F: Format>(x: Decimal<F>, power: impl Into<i64>, mode: Mode, flags: Status) -> Decimal<F> {
    let power = power.into();
    in_mode!(mode, flags, Decimal::scale_b, x, power)
}

fn exponent_or<F: Format, I: From<i32>>(x: Decimal<F>, otherwise: I, flags: Status) -> I {
    x.finite().map_or_else(|| invalid(otherwise, flags), |x| x.exponent.into())
}

fn invalid<I>(result: I, flags: Status) -> I {
    flags.env().raise(Flags::INVALID);
    result
}
