//! Classification, the sign operations and the encodings. None raises a flag.

use core::ffi::c_int;
use core::num::FpCategory;

use decrt_core::{Decimal, Format};
use decrt_export::Carrier;

exports! {
    fn (x: T) -> c_int {
        /// Whether the sign bit is set.
        __bid32_isSigned __bid64_isSigned __bid128_isSigned = x.is_sign_negative();
        /// Whether `x` is finite, and neither zero nor subnormal.
        __bid32_isNormal __bid64_isNormal __bid128_isNormal = x.classify() == FpCategory::Normal;
        /// Whether `x` is subnormal.
        __bid32_isSubnormal __bid64_isSubnormal __bid128_isSubnormal = x.classify() == FpCategory::Subnormal;
        /// Whether `x` is neither an infinity nor a NaN.
        __bid32_isFinite __bid64_isFinite __bid128_isFinite = x.is_finite();
        /// Whether `x` is a zero.
        __bid32_isZero __bid64_isZero __bid128_isZero = x.is_zero();
        /// Whether `x` is an infinity.
        __bid32_isInf __bid64_isInf __bid128_isInf = x.is_infinite();
        /// Whether `x` is a NaN.
        __bid32_isNaN __bid64_isNaN __bid128_isNaN = x.is_nan();
        /// Whether `x` is a signaling NaN.
        __bid32_isSignaling __bid64_isSignaling __bid128_isSignaling = x.is_signaling();
        /// Whether the encoding is the preferred one.
        __bid32_isCanonical __bid64_isCanonical __bid128_isCanonical = x.is_canonical();
        /// One of `enum class_types`, which is in `bid_internal.h`.
        __bid32_class __bid64_class __bid128_class = class(x);
    }
    fn (_x: T) -> c_int {
        /// 10.
        __bid32_radix __bid64_radix __bid128_radix = 10_u8;
    }
}

exports! {
    fn (x: T) -> T {
        /// `x`, bit for bit.
        __bid32_copy __bid64_copy __bid128_copy = x;
        /// `x` with its sign bit flipped.
        __bid32_negate __bid64_negate __bid128_negate = -x;
        /// `x` with its sign bit clear.
        __bid32_abs __bid64_abs __bid128_abs = x.abs();
    }
    fn (x: T, y: T) -> T {
        /// `x` with the sign of `y`.
        __bid32_copySign __bid64_copySign __bid128_copySign = x.copy_sign(y);
    }
    fn () -> T {
        /// Positive infinity.
        __bid32_inf __bid64_inf __bid128_inf = T::infinity();
    }
}

exports! {
    fn (x: Encoded) -> T {
        /// The DPD encoding of a number in BID.
        __bid_to_dpd32 __bid_to_dpd64 __bid_to_dpd128 = x.value().to_dpd();
        /// The BID encoding of a number in DPD.
        __bid_dpd_to_bid32 __bid_dpd_to_bid64 __bid_dpd_to_bid128 = T::from_dpd(x.bits());
    }
}

/// The two kinds of NaN come first, and then the numbers from -infinity up.
fn class<F: Format>(x: Decimal<F>) -> c_int {
    let from_zero = match x.classify() {
        FpCategory::Nan => return (!x.is_signaling()).into(),
        FpCategory::Zero => 0,
        FpCategory::Subnormal => 1,
        FpCategory::Normal => 2,
        FpCategory::Infinite => 3,
    };
    if x.is_sign_negative() { 5 - from_zero } else { 6 + from_zero }
}
