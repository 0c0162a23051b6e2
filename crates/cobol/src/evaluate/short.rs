//! The short tier: the four operations on operands of one word, exactly and in registers.

use core::hint::cold_path;
use core::slice::Iter;

use decrt_core::word::Word;

use super::fraction::Fraction;
use crate::statement::{Function, Operator, Source, Step};
use crate::{Nibbles, Number, Operand};

/// The most operands that wait at once. Each takes a stack frame here, and in the next tier none.
const MAX_DEPTH: u32 = 16;

/// A statement's items, as far as they are short fields.
pub trait ShortItems: Copy {
    /// An item's digits, if it is a short field and holds a number.
    fn read(self, index: usize) -> Option<Nibbles>;
}

pub trait Operands: Copy {
    fn get(self, index: usize) -> Option<Operand>;
}

impl Operands for &[Operand] {
    #[inline(always)]
    fn get(self, index: usize) -> Option<Operand> {
        Some(self[index])
    }
}

/// Operands that are read when their turn comes, and so never wait in memory.
#[derive(Clone, Copy)]
pub struct Lazy<T>(pub T);

impl<T: ShortItems> Operands for Lazy<T> {
    #[inline(always)]
    fn get(self, index: usize) -> Option<Operand> {
        Some(self.0.read(index)?.number().into())
    }
}

/// `top / bottom × 10^exponent`, where `bottom` is above zero.
#[derive(Clone, Copy)]
struct Short<T> {
    top: T,
    bottom: i64,
    exponent: i64,
}

/// The value of a formula, if this tier can find it.
#[inline(always)]
pub fn value(steps: &[Step], operands: impl Operands) -> Option<Fraction> {
    let Short { top, bottom, exponent } = run(&mut steps.iter(), operands, 0)?;
    let top = Number { negative: top < 0, coefficient: top.unsigned_abs(), exponent: exponent.try_into().ok()? };
    Some(Fraction { top, bottom: bottom.cast_unsigned() })
}

/// Takes steps up to their end, or up to a `Close`, which is left for the caller.
#[inline(always)]
fn run(steps: &mut Iter<Step>, operands: impl Operands, depth: u32) -> Option<Short<i128>> {
    let Step::Load(first) = steps.next()? else { return None };
    let Short { top, bottom, exponent } = load(first, operands)?;
    let mut x = Short { top: i128::from(top), bottom, exponent };
    // The loop would do this too, but here the compiler knows that both operands are short integers.
    if let [Step::Apply(Operator::Multiply, source), rest @ ..] = steps.as_slice() {
        (x, *steps) = (apply(Operator::Multiply, x, load(source, operands)?)?, rest.iter());
    }
    while let Some((step, rest)) = steps.as_slice().split_first() {
        x = if let Step::Apply(operator, source) = step {
            *steps = rest.iter();
            apply(*operator, x, load(source, operands)?)?
        } else if let Step::Close(_) = step {
            break;
        } else {
            let mut copy = (x, steps.clone());
            other_step(&mut copy.0, &mut copy.1, operands, depth)?;
            *steps = copy.1;
            copy.0
        };
    }
    Some(x)
}

#[inline(never)]
fn other_step(x: &mut Short<i128>, steps: &mut Iter<Step>, operands: impl Operands, depth: u32) -> Option<()> {
    match steps.next()? {
        Step::Call(Function::Negate) => x.top = x.top.checked_neg()?,
        Step::Open if depth < MAX_DEPTH => {
            let Short { top, bottom, exponent } = run(steps, operands, depth + 1)?;
            let Step::Close(operator) = steps.next()? else { return None };
            let y = Short { top: top.try_into().ok().filter(|&top| top != i64::MIN)?, bottom, exponent };
            *x = if matches!(operator, Operator::Rem) { remainder(*x, y)? } else { apply(*operator, *x, y)? };
        }
        _ => return None,
    }
    Some(())
}

#[inline(always)]
fn load(source: &Source, operands: impl Operands) -> Option<Short<i64>> {
    match source {
        Source::Item(index) => shorten(&operands.get(*index)?),
        Source::Literal(literal) => shorten(literal),
    }
}

fn shorten(x: &Operand) -> Option<Short<i64>> {
    let size = i64::try_from(x.number.coefficient).ok().filter(|_| x.twos == 0)?;
    let top = size.cast_unsigned().negate_if(x.number.negative).cast_signed();
    Some(Short { top, bottom: 1, exponent: x.number.exponent.into() })
}

#[inline(always)]
fn apply(operator: Operator, x: Short<i128>, y: Short<i64>) -> Option<Short<i128>> {
    let (top, bottom, exponent) = match operator {
        Operator::Multiply => (product(x.top, y.top)?, y.bottom, x.exponent + y.exponent),
        Operator::Add | Operator::Subtract => {
            let other = product(if matches!(operator, Operator::Add) { y.top } else { -y.top }.into(), x.bottom)?;
            let (own, gap) = (product(x.top, y.bottom)?, x.exponent.abs_diff(y.exponent));
            let (upper, lower) = if x.exponent > y.exponent { (own, other) } else { (other, own) };
            let scale = (gap <= 18).then(|| u64::pow10(gap as u32).cast_signed())?;
            (product(upper, scale)?.checked_add(lower)?, y.bottom, x.exponent.min(y.exponent))
        }
        Operator::Divide if y.top != 0 => {
            (product(x.top, y.bottom * y.top.signum())?, y.top.abs(), x.exponent - y.exponent)
        }
        _ => return None,
    };
    Some(Short { top, bottom: x.bottom.checked_mul(bottom)?, exponent })
}

/// What `DIVIDE` leaves.
#[inline(never)]
fn remainder(x: Short<i128>, y: Short<i64>) -> Option<Short<i128>> {
    let exponent = x.exponent.min(y.exponent);
    let aligned = |top: i64, own: i64| {
        top.checked_mul((own - exponent <= 18).then(|| u64::pow10((own - exponent) as u32))?.cast_signed())
    };
    let top = aligned(x.top.try_into().ok()?, x.exponent)?.checked_rem(aligned(y.top, y.exponent)?)?;
    (x.bottom == 1 && y.bottom == 1).then_some(Short { top: top.into(), bottom: 1, exponent })
}

/// The product, if it fits.
#[inline(always)]
fn product(x: i128, y: i64) -> Option<i128> {
    match i64::try_from(x) {
        Ok(x) => Some(i128::from(x) * i128::from(y)),
        Err(_) => {
            cold_path();
            let size = i128::try_from(x.unsigned_abs().checked_mul(y.unsigned_abs().into())?).ok()?;
            Some(if (x < 0) == (y < 0) { size } else { -size })
        }
    }
}
