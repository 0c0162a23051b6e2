//! A number as separate parts: a sign, an exponent, and digits one or two to a byte.
//!
//! An infinity or a NaN has the first word of its encoding in place of an exponent.

use decrt_core::bid::Finite;
use decrt_core::dpd::Dpd;
use decrt_core::word::Word;
use decrt_core::{Context, Decimal, Env, Flags, Format, Rounding};

use super::{Operand, Target};
use crate::caller::{ContextMut, DecContext, In, Out};
use crate::interchange::Encoding;
use crate::packed::{Packed, pack};

const INFINITY: i32 = 0x7800_0000;
const QUIET_NAN: i32 = 0x7c00_0000;
const SIGNALING_NAN: i32 = 0x7e00_0000;

exports! {
    fn (x: Operand<F>) -> i32 {
        decSingleGetExponent decDoubleGetExponent decQuadGetExponent = exponent(x.read());
    }
    fn (x: Operand<F>, digits: Out<u8>) -> i32 {
        decSingleGetCoefficient decDoubleGetCoefficient decQuadGetCoefficient = to_bcd(x.read(), digits);
    }
    fn (x: Operand<F>, power: Out<i32>, digits: Out<u8>) -> i32 {
        decSingleToBCD decDoubleToBCD decQuadToBCD = to_bcd(with_exponent_in(power, x), digits);
        decSingleToPacked decDoubleToPacked decQuadToPacked = to_packed(with_exponent_in(power, x), digits);
    }
    fn (result: Target<F>, power: i32, digits: In<u8>, sign: i32) -> Target<F> {
        decSingleFromBCD decDoubleFromBCD decQuadFromBCD = result.write(from_bcd(sign != 0, digits, power));
    }
    fn (x: Target<F>, digits: In<u8>, sign: i32) -> Target<F> {
        decSingleSetCoefficient decDoubleSetCoefficient decQuadSetCoefficient = {
            x.write(from_bcd(sign != 0, digits, exponent(x.current().read())))
        };
    }
    fn (x: Target<F>, context: ContextMut, power: i32) -> Target<F> {
        decSingleSetExponent decDoubleSetExponent decQuadSetExponent = set_exponent(x, power, context);
    }
    fn (result: Target<F>, power: i32, digits: In<u8>) -> Target<F> {
        decSingleFromPacked decDoubleFromPacked decQuadFromPacked = {
            result.write(from_packed(packed::<F>(digits), power))
        };
        decSingleFromPackedChecked decDoubleFromPackedChecked decQuadFromPackedChecked = {
            let digits = packed::<F>(digits);
            if is_exact::<F>(digits, power) { result.write(from_packed(digits, power)) } else { Out::null() }
        };
    }
}

fn exponent<F: Format>(x: Dpd<F>) -> i32 {
    match x.outline() {
        outline if outline.is_finite() => x.unpack().exponent,
        outline if outline.is_signaling() => SIGNALING_NAN,
        outline if outline.is_nan() => QUIET_NAN,
        _ => INFINITY,
    }
}

fn with_exponent_in<F: Format>(power: Out<i32>, x: Operand<F>) -> Dpd<F> {
    let x = x.read();
    power.write(exponent(x));
    x
}

/// `DECFLOAT_Sign`, or 0.
fn sign<F: Format>(x: Dpd<F>) -> i32 {
    i32::from(x.outline().is_sign_negative()) << 31
}

fn to_bcd<F: Format>(x: Dpd<F>, digits: Out<u8>) -> i32 {
    // SAFETY: the caller gives a byte for each of the format's digits.
    x.write_digits(unsafe { digits.bytes(F::DIGITS as usize) });
    sign(x)
}

fn to_packed<F: Format>(x: Dpd<F>, packed: Out<u8>) -> i32 {
    let digits = &mut [0; 34][..F::DIGITS as usize];
    x.write_digits(digits);
    // SAFETY: the caller gives a nibble for each of the format's digits and for the sign, in whole bytes.
    let packed = unsafe { packed.bytes(F::DIGITS as usize / 2 + 1) };
    pack(packed, sign(x) != 0, |place| digits.iter().nth_back(place).copied().unwrap_or(0));
    sign(x)
}

fn join<F: Format>(x: Finite<F::Bits>) -> Dpd<F> {
    if (F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&x.exponent) {
        return Dpd::pack(x);
    }
    if x.exponent < INFINITY {
        return Dpd::from_decimal(bring_in_range(x, Rounding::TiesToEven).0);
    }
    let head = (x.exponent as u32 | u32::from(x.negative) << 31).cast::<F::Bits>() << (F::Bits::BITS - 32);
    Dpd::<F>(head | Dpd::<F>(x.coefficient).declets()).canonical()
}

fn from_bcd<F: Format>(negative: bool, digits: In<u8>, exponent: i32) -> Dpd<F> {
    // SAFETY: the caller gives each of the format's digits.
    let digits = unsafe { digits.bytes(F::DIGITS as usize) };
    join(Finite { negative, coefficient: Dpd::<F>::read_digits(|place| digits[digits.len() - 1 - place]), exponent })
}

fn packed<'a, F: Format>(digits: In<u8>) -> Packed<'a> {
    // SAFETY: the caller gives each of the format's digits and the sign, in whole bytes.
    Packed(unsafe { digits.bytes(F::DIGITS as usize / 2 + 1) })
}

fn from_packed<F: Format>(packed: Packed, exponent: i32) -> Dpd<F> {
    let coefficient = Dpd::<F>::read_digits(|place| packed.digit(place));
    join(Finite { negative: packed.is_negative(), coefficient, exponent })
}

/// Whether the format has a value with just these parts.
fn is_exact<F: Format>(packed: Packed, exponent: i32) -> bool {
    let longest = match exponent {
        INFINITY => 0,
        QUIET_NAN | SIGNALING_NAN => F::DIGITS - 1,
        _ if (F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&exponent) => F::DIGITS,
        _ => return false,
    };
    packed.significant_digits().is_some_and(|digits| digits <= longest as usize)
}

/// An exponent out of the format's range rounds, overflows or pads the number.
fn set_exponent<F: Format>(target: Target<F>, exponent: i32, context: &mut DecContext) -> Target<F> {
    let x = target.current().read();
    let parts = Finite { negative: x.outline().is_sign_negative(), coefficient: x.coefficient(), exponent };
    if exponent >= INFINITY || (F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&exponent) {
        return target.write(join::<F>(parts).canonical());
    }
    let (x, flags) = bring_in_range(parts, context.rounding());
    context.raise(flags);
    target.put(x)
}

/// Rounds, overflows or pads a number whose coefficient is in declets.
#[cold]
fn bring_in_range<F: Format>(x: Finite<F::Bits>, rounding: Rounding) -> (Decimal<F>, Flags) {
    let mut env = Context::new(rounding);
    let integer = Dpd::<F>::pack(x.with(x.coefficient, 0)).to_decimal();
    (integer.scale_b(x.exponent.into(), &mut env), env.flags)
}
