//! Casts to and from the binary floating types. Each follows the rounding mode of its result's radix.
//!
//! Every processor has `float` and `double`. Each module has the types that only some have.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod half;
#[cfg(target_arch = "powerpc64")]
mod power;
#[cfg(not(target_arch = "powerpc64"))]
mod quad;
#[cfg(target_arch = "x86_64")]
mod x87;

use decrt_core::convert::{Binary32, Binary64};
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};
use decrt_toolchain::arch;
use decrt_toolchain::env::{BinaryResult, Thread};

// Title: Casts to and from binary types
// Errors: Overflow or underflow if the result is out of range. A binary result is rounded in the binary rounding mode.
exports! {
    /// The `float`, rounded. An exact result takes the exponent nearest 0.
    fn __bid_extendsfsd __bid_extendsfdd __bid_extendsftd | __dpd_extendsfsd __dpd_extendsfdd __dpd_extendsftd
        (x: f32) -> T = T::from_binary::<Binary32>(x.to_bits().into(), &mut Thread);
    /// The `double`, rounded. An exact result takes the exponent nearest 0.
    fn __bid_truncdfsd __bid_extenddfdd __bid_extenddftd | __dpd_truncdfsd __dpd_extenddfdd __dpd_extenddftd
        (x: f64) -> T = T::from_binary::<Binary64>(x.to_bits().into(), &mut Thread);
}

exports! {
    /// `(float)x`.
    fn __bid_truncsdsf __bid_truncddsf __bid_trunctdsf | __dpd_truncsdsf __dpd_truncddsf __dpd_trunctdsf
        (x: T) -> f32 = x.to_f32(&mut BinaryResult);
    /// `(double)x`.
    fn __bid_extendsddf __bid_truncdddf __bid_trunctddf | __dpd_extendsddf __dpd_truncdddf __dpd_trunctddf
        (x: T) -> f64 = to_double(x);
}

#[inline]
fn to_double<F: Format>(x: Decimal<F>) -> f64 {
    x.ordinary()
        .and_then(|x| {
            arch::scale_in_hardware(x.negative, x.coefficient.low_u128().try_into().ok()?, -x.exponent as u32)
        })
        .unwrap_or_else(|| to_double_in_software(x))
}

#[inline(never)]
fn to_double_in_software<F: Format>(x: Decimal<F>) -> f64 {
    x.to_f64(&mut BinaryResult)
}
