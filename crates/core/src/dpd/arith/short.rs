//! The short tier: exact results that need only a part of each operand. Each function gives nothing where it does not
//! apply.

use core::cmp::Ordering;
use core::hint::{cold_path, select_unpredictable};

use crate::bid::Finite;
use crate::dpd::{DECLET_TO_NUMBER, Dpd, declet_digits};
use crate::format::Format;
use crate::word::Word;

/// Whether both are short and share an exponent, as amounts of one currency do.
#[inline]
fn are_alike<F: Format>(x: Dpd<F>, y: Dpd<F>) -> bool {
    let shared = !F::Bits::ones(10 * Dpd::<F>::SHORT_DECLETS) & F::Bits::ones(F::Bits::BITS - 1);
    x.is_short() && (x.0 ^ y.0) & shared == F::Bits::ZERO
}

#[inline]
fn signed(size: u64, negative: bool) -> i64 {
    size.negate_if(negative).cast_signed()
}

#[inline(always)]
pub fn add<F: Format>(x: Dpd<F>, y: Dpd<F>) -> Option<Dpd<F>> {
    if !are_alike(x, y) {
        return None;
    }
    let sum = x.short_parts().coefficient.cast_signed() + signed(y.short_parts().coefficient, (x.0 ^ y.0).top_bit());
    // The sign of a zero depends on the rounding mode.
    if sum == 0 {
        cold_path();
        return None;
    }
    let size = Finite { negative: false, coefficient: sum.unsigned_abs(), exponent: 0 };
    let declets = Dpd::<F>::from_word(size, Dpd::<F>::SHORT_DECLETS)?.declets();
    let flip = F::Bits::of((sum < 0).into()) << (F::Bits::BITS - 1);
    Some(Dpd(x.0 & !F::Bits::ones(10 * Dpd::<F>::SHORT_DECLETS) ^ flip | declets))
}

#[inline]
pub fn multiply<F: Format>(x: Dpd<F>, y: Dpd<F>) -> Option<Dpd<F>> {
    let (x, y) = (x.is_short().then(|| x.short_parts())?, y.is_short().then(|| y.short_parts())?);
    let (coefficient, exponent) = (x.coefficient * y.coefficient, x.exponent + y.exponent);
    Dpd::from_word(Finite { negative: x.negative != y.negative, coefficient, exponent }, 2 * Dpd::<F>::SHORT_DECLETS)
}

#[inline(always)]
pub fn compare<F: Format>(x: Dpd<F>, y: Dpd<F>) -> Option<Ordering> {
    if are_alike(x, y) {
        let opposite = (x.0 ^ y.0).top_bit();
        let difference = x.short_parts().coefficient.cast_signed() - signed(y.short_parts().coefficient, opposite);
        return Some(signed(difference.cast_unsigned(), x.0.top_bit()).cmp(&0));
    }
    // Numbers that use every digit stand in the order of their signs, their exponents and their first digits.
    if x.first_digit() == 0 || y.first_digit() == 0 {
        return None;
    }
    let rank = |x: Dpd<F>| 16 * i64::from(x.unpack().exponent) + x.first_digit() as i64;
    let mut difference = rank(x) - rank(y);
    if difference == 0 {
        let next = |x: Dpd<F>| DECLET_TO_NUMBER[(x.declets() >> (10 * Dpd::<F>::DECLETS - 10)).low_u64() as usize];
        difference = Some(i64::from(next(x)) - i64::from(next(y))).filter(|&difference| difference != 0)?;
    }
    let is_less = x.0.top_bit() != ((difference < 0) & !(x.0 ^ y.0).top_bit());
    Some(if is_less { Ordering::Less } else { Ordering::Greater })
}

/// The one that lies on the `wanted` side of the other.
#[inline(always)]
pub fn choose<F: Format>(x: Dpd<F>, y: Dpd<F>, wanted: Ordering) -> Option<Dpd<F>> {
    let order = compare(x, y).filter(|order| order.is_ne())?;
    Some(select_unpredictable(order == wanted, x, y).canonical())
}

#[inline]
pub fn quantize<F: Format>(x: Dpd<F>, model: Dpd<F>) -> Option<Dpd<F>> {
    if are_alike(x, model) { Some(x.canonical()) } else { None }
}

#[inline]
pub fn reduce<F: Format>(x: Dpd<F>) -> Option<Dpd<F>> {
    let last_digit = declet_digits(x.0, 0) as u8;
    if last_digit != 0 && x.outline().is_finite() { Some(x.canonical()) } else { None }
}

#[inline(always)]
pub fn scale_b<F: Format>(x: Dpd<F>, power: Dpd<F>) -> Option<Dpd<F>> {
    if !(x.outline().is_finite() && are_alike(power, Dpd::zero())) {
        return None;
    }
    let (x, power) = (x.canonical().unpack(), power.short_parts());
    let exponent = x.exponent + signed(power.coefficient, power.negative) as i32;
    if (F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&exponent) {
        Some(Dpd::pack(Finite { exponent, ..x }))
    } else {
        None
    }
}
