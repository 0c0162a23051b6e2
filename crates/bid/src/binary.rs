//! To and from binary floating point. The mode governs both ways, and the flags of `<fenv.h>` stay as they are.

use decrt_core::convert::{Binary, Binary32, Binary64, Binary128};
use decrt_core::word::Word;
use decrt_core::{Decimal, Format};
use decrt_export::Carrier;

use crate::carriers::Bid128;
use crate::env::{DENORMAL, Mode, Status};

exports! {
    /// The `float`, rounded.
    fn __binary32_to_bid32 __binary32_to_bid64 __binary32_to_bid128 (x: f32, mode: Mode, flags: Status) -> T =
        from_binary::<F, Binary32>(x.to_bits().into(), mode, flags);
    /// The `double`, rounded.
    fn __binary64_to_bid32 __binary64_to_bid64 __binary64_to_bid128 (x: f64, mode: Mode, flags: Status) -> T =
        from_binary::<F, Binary64>(x.to_bits().into(), mode, flags);
    /// The binary128 number with these bits, rounded.
    fn __binary128_to_bid32 __binary128_to_bid64 __binary128_to_bid128 (x: Bid128, mode: Mode, flags: Status) -> T =
        from_binary::<F, Binary128>(x.bits(), mode, flags);
    /// The number, rounded to a `float`.
    fn __bid32_to_binary32 __bid64_to_binary32 __bid128_to_binary32 (x: T, mode: Mode, flags: Status) -> f32 =
        x.to_f32(&mut mode.with(flags));
    /// The number, rounded to a `double`.
    fn __bid32_to_binary64 __bid64_to_binary64 __bid128_to_binary64 (x: T, mode: Mode, flags: Status) -> f64 =
        in_mode!(mode, flags, T::to_f64, x);
    /// The bits of the number, rounded to binary128.
    fn __bid32_to_binary128 __bid64_to_binary128 __bid128_to_binary128 (x: T, mode: Mode, flags: Status) -> Bid128 =
        x.to_binary::<Binary128>(&mut mode.with(flags));
}

#[inline(always)]
pub fn from_binary<F: Format, B: Binary>(bits: u128, mode: Mode, flags: Status) -> Decimal<F> {
    if (1..1 << B::FIELD_BITS).contains(&(bits & u128::ones(B::FIELD_BITS + B::EXPONENT_BITS))) {
        core::hint::cold_path();
        *flags.word() |= DENORMAL;
    }
    if B::PRECISION == Binary64::PRECISION {
        in_mode!(mode, flags, Decimal::from_binary::<B>, bits)
    } else {
        Decimal::from_binary::<B>(bits, &mut mode.with(flags))
    }
}
