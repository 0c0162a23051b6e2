//! Conversion to and from integers, and between the sizes.

use decrt_core::dpd::Dpd;
use decrt_core::word::Word;
use decrt_core::{Context, D32, D64, D128, Decimal, Env, Flags, Format, Integer};

use super::{Operand, Target, direction};
use crate::caller::{ContextMut, DecContext};

exports! {
    fn (result: Target<F>, n: i32) -> Target<F> {
        decDoubleFromInt32 decQuadFromInt32 = result.set(Decimal::from(n));
    }
    fn (result: Target<F>, n: u32) -> Target<F> {
        decDoubleFromUInt32 decQuadFromUInt32 = result.set(Decimal::from(n));
    }
    fn (x: Operand<F>, context: ContextMut, round: u32) -> i32 {
        decDoubleToInt32 decQuadToInt32 = to_integer::<F, i32>(x, round, Flags::INEXACT, context);
        decDoubleToInt32Exact decQuadToInt32Exact = to_integer::<F, i32>(x, round, Flags::NONE, context);
    }
    fn (x: Operand<F>, context: ContextMut, round: u32) -> u32 {
        decDoubleToUInt32 decQuadToUInt32 = to_integer::<F, u32>(x, round, Flags::INEXACT, context);
        decDoubleToUInt32Exact decQuadToUInt32Exact = to_integer::<F, u32>(x, round, Flags::NONE, context);
    }

    fn (x: Operand<D32>, result: Target<D64>) -> Target<D64> {
        decSingleToWider = result.write(to_wider(x.read()));
    }
    fn (x: Operand<D64>, result: Target<D128>) -> Target<D128> {
        decDoubleToWider = result.write(to_wider(x.read()));
    }
    fn (result: Target<D32>, x: Operand<D64>, context: ContextMut) -> Target<D32> {
        decSingleFromWider = from_wider(result, x, context);
    }
    fn (result: Target<D64>, x: Operand<D128>, context: ContextMut) -> Target<D64> {
        decDoubleFromWider = from_wider(result, x, context);
    }
}

/// An integer that does not fit gives 0.
fn to_integer<F: Format, I: Integer + Default>(
    x: Operand<F>,
    round: u32,
    unreported: Flags,
    caller: &mut DecContext,
) -> I {
    let mut context = Context::default();
    let integer = x.fetch().to_integer(direction(round, caller), &mut context);
    caller.raise(context.flags.without(unreported));
    integer.unwrap_or_default()
}

/// An infinity or a NaN keeps its kind and as many of its last declets as fit, and raises nothing.
fn resize_special<F: Format, G: Format>(x: Dpd<F>) -> Dpd<G> {
    let first_byte = (x.0 >> (F::Bits::BITS - 8)).low_u64() & 0xfe;
    let payload = Dpd::<G>(x.declets().cast()).declets();
    Dpd(first_byte.cast::<G::Bits>() << (G::Bits::BITS - 8) | payload)
}

/// The declets carry over as they are, canonical or not.
fn to_wider<F: Format, G: Format>(x: Dpd<F>) -> Dpd<G> {
    if x.outline().is_finite() { Dpd::pack(x.unpack().cast()) } else { resize_special(x) }
}

fn from_wider<F: Format, G: Format>(result: Target<F>, x: Operand<G>, context: &mut DecContext) -> Target<F> {
    match x.bits().outline().is_finite() {
        true => result.put(Decimal::from_decimal(x.fetch(), context)),
        false => result.write(resize_special::<G, F>(x.bits()).canonical()),
    }
}
