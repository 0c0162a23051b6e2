//! The logical operations, on integers whose digits are all 0 or 1.

use crate::limb::{self, BASE};
use crate::{Coefficient, Context, Natural, Number, Result, Status};

type Operand = Number<Natural>;

pub fn and(x: Operand, y: Operand, context: &mut Context) -> Result<Operand> {
    combine(x, y, context, |x, y| x & y)
}

pub fn or(x: Operand, y: Operand, context: &mut Context) -> Result<Operand> {
    combine(x, y, context, |x, y| x | y)
}

pub fn xor(x: Operand, y: Operand, context: &mut Context) -> Result<Operand> {
    combine(x, y, context, |x, y| x ^ y)
}

pub fn invert(x: Operand, context: &mut Context) -> Result<Operand> {
    let (digits, count) = (logical_digits(x, context)?, (context.precision as usize).div_ceil(limb::DIGITS));
    let inverse = Natural::from_limbs(count, |index| BASE / 9 - digits.limb(index))?;
    Ok(Number::finite(false, inverse.last_digits(context.precision), 0))
}

fn combine(x: Operand, y: Operand, context: &Context, operator: impl Fn(u32, u32) -> u32) -> Result<Operand> {
    let (x, y) = (logical_digits(x, context)?, logical_digits(y, context)?);
    let limb = |index| from_bits(operator(to_bits(x.limb(index)), to_bits(y.limb(index))));
    Ok(Number::finite(false, Natural::from_limbs(x.limbs().len().max(y.limbs().len()), limb)?, 0))
}

/// The digits that the precision reaches, if the operand is a logical one.
fn logical_digits(x: Operand, context: &Context) -> Result<Natural> {
    let is_binary = x.coefficient.limbs().iter().all(|&limb| to_bits(limb) >> limb::DIGITS == 0);
    Status::INVALID_OPERATION.unless(x.is_finite() && !x.negative && x.exponent == 0 && is_binary)?;
    Ok(x.coefficient.last_digits(context.precision))
}

/// The numbers that three bits spell in decimal.
const TRIPLES: [u64; 8] = [0, 1, 10, 11, 100, 101, 110, 111];

/// A bit for each digit of a limb. A digit above 1 sets bits beyond those.
fn to_bits(mut limb: u64) -> u32 {
    const BITS: &[u8; 1000] = &{
        let mut table = [u8::MAX; 1000];
        let mut bits = 0;
        while bits < TRIPLES.len() {
            table[TRIPLES[bits] as usize] = bits as u8;
            bits += 1;
        }
        table
    };
    let (mut bits, mut position) = (0, 0);
    while limb != 0 {
        bits |= (i32::from(BITS[(limb % 1000) as usize] as i8) << position) as u32;
        (limb, position) = (limb / 1000, position + 3);
    }
    bits
}

fn from_bits(bits: u32) -> u64 {
    (0..6).rfold(0, |high, triple| 1000 * high + TRIPLES[(bits >> (3 * triple)) as usize % 8])
}
