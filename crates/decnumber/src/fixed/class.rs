//! Classification and the copies. They read the encoding as it stands, and raise nothing.

use core::num::FpCategory;

use decrt_core::Format;
use decrt_core::dpd::{Dpd, digit_count};

use super::{Operand, Target};
use crate::caller::Text;
use crate::number::{Class, VERSION};

exports! {
    fn (x: Operand<F>) -> u32 {
        decDoubleIsFinite decQuadIsFinite = x.read().outline().is_finite();
        decDoubleIsInfinite decQuadIsInfinite = x.read().outline().is_infinite();
        decDoubleIsNaN decQuadIsNaN = x.read().outline().is_nan();
        decDoubleIsSignaling decQuadIsSignaling = x.read().outline().is_signaling();
        decDoubleIsSignalling decQuadIsSignalling = x.read().outline().is_signaling();
        decDoubleIsSigned decQuadIsSigned = x.read().outline().is_sign_negative();
        decDoubleIsZero decQuadIsZero = x.read().is_zero();
        decDoubleIsNegative decQuadIsNegative = lies_on_side(x.read(), true);
        decDoubleIsPositive decQuadIsPositive = lies_on_side(x.read(), false);
        decDoubleIsNormal decQuadIsNormal = x.read().category() == FpCategory::Normal;
        decDoubleIsSubnormal decQuadIsSubnormal = x.read().category() == FpCategory::Subnormal;
        decDoubleIsInteger decQuadIsInteger = x.read().quantum() == Ok(0);
        decDoubleIsCanonical decQuadIsCanonical = x.read().is_canonical();
        decDoubleDigits decQuadDigits = digit_count(x.read().coefficient());
    }
    fn (_x: Operand<F>) -> u32 {
        decSingleRadix decDoubleRadix decQuadRadix = 10_u32;
    }
    fn (x: Operand<F>, y: Operand<F>) -> u32 {
        decDoubleSameQuantum decQuadSameQuantum = x.read().quantum() == y.read().quantum();
    }
    fn (x: Operand<F>) -> Class {
        decDoubleClass decQuadClass = class(x.read());
    }
    fn (x: Operand<F>) -> Text {
        decDoubleClassString decQuadClassString = class(x.read()).name();
    }
    fn () -> Text {
        decSingleVersion decDoubleVersion decQuadVersion = VERSION;
    }

    fn (result: Target<F>) -> Target<F> {
        decSingleZero decDoubleZero decQuadZero = result.write(Dpd::zero());
    }
    fn (result: Target<F>, x: Operand<F>) -> Target<F> {
        decDoubleCanonical decQuadCanonical = result.write(x.read().canonical());
        decDoubleCopy decQuadCopy = result.write(x.read());
        decDoubleCopyAbs decQuadCopyAbs = result.write(Dpd(x.read().outline().abs().to_bits()));
        decDoubleCopyNegate decQuadCopyNegate = result.write(x.read().negated());
    }
    fn (result: Target<F>, x: Operand<F>, y: Operand<F>) -> Target<F> {
        decDoubleCopySign decQuadCopySign = {
            result.write(Dpd(x.read().outline().copy_sign(y.read().outline()).to_bits()))
        };
    }
}

/// Whether the number is below zero, if `negative`, and otherwise above.
fn lies_on_side<F: Format>(x: Dpd<F>, negative: bool) -> bool {
    (x.outline().is_sign_negative() == negative) & !x.outline().is_nan() & !x.is_zero()
}

fn class<F: Format>(x: Dpd<F>) -> Class {
    Class::new(x.category(), x.outline().is_sign_negative(), x.outline().is_signaling())
}
