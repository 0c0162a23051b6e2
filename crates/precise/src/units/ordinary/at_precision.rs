//! Sums at the precisions of decimal64 and decimal128, `DIGITS` in `N` limbs, where the operand of the greater exponent
//! has them all. The lengths are then constants, and only the other operand moves.

use core::hint::{cold_path, select_unpredictable};

use decrt_core::round::Tail;
use decrt_core::word::Word;

use super::by_exponent;
use crate::limb::{self, linear};
use crate::units::limbs::{read_exactly, read_limbs, write_limbs};
use crate::units::{Header, Input, Output, Settings};
use crate::{Kind, Status};

pub fn fits<const DIGITS: usize>(operands: [impl Input; 2], precision: i64) -> bool {
    precision == DIGITS as i64 && by_exponent(operands).0.header().digits() == DIGITS
}

#[inline(always)]
pub fn add<const SUBTRACT: bool, const DIGITS: usize, const N: usize>(
    result: impl Output,
    [x, y]: [impl Input; 2],
    caller: &impl Settings,
) -> Option<Status> {
    let y_negative = y.header().is_negative() != SUBTRACT;
    let (context, (upper, lower, ordered)) = (caller.settings().ok()?, by_exponent([x, y]));
    let (exponent, top_digits) = (upper.header().exponent(), (DIGITS - (N - 1) * limb::DIGITS) as u32);
    let gap = Some(exponent - lower.header().exponent()).filter(|&gap| gap < limb::DIGITS as i64)? as u32;
    if context.precision != DIGITS as i64 || !context.is_far_from_limits(exponent, DIGITS as i64) {
        return None;
    }
    let (mut total, mut other) = (read_exactly::<DIGITS, N>(upper)?, [0; N]);
    match read_exactly::<DIGITS, N>(lower) {
        Some(limbs) => other = limbs,
        None => read_limbs(lower, &mut other).filter(|()| lower.header().has_at_most(DIGITS as i64))?,
    }
    let (mut rest, unit) = (linear::shift_down(&mut other, gap), u64::pow10(gap));
    if x.header().is_negative() == y_negative {
        linear::add(&mut total, &other);
    } else {
        other[0] += u64::from(rest != 0);
        rest = u64::from(rest != 0) * unit - rest;
        if linear::sub(&mut total, &other) != 0 {
            return None;
        }
    }
    if total[N - 1] < u64::pow10(top_digits - 1) {
        return None;
    }
    let (is_long, mut last, mut kept) = (total[N - 1] >= u64::pow10(top_digits), 0, total);
    for limb in kept.iter_mut().rev() {
        (*limb, last) = (u64::select(is_long, last * (limb::BASE / 10) + *limb / 10, *limb), *limb % 10);
    }
    let tail = Tail::new(u64::select(is_long, last * unit + rest, 10 * rest), 10 * unit);
    let negative = select_unpredictable(ordered, x.header().is_negative(), y_negative);
    kept[0] = tail.round(kept[0], negative, context.rounding);
    if kept[0] == u64::pow10(DIGITS.min(limb::DIGITS) as u32) {
        cold_path();
        return None;
    }
    write_limbs(result, Header::new(Kind::Finite, negative, DIGITS, exponent + i64::from(is_long)), &kept);
    Some(Status::ROUNDED.when(is_long | (gap != 0)) | Status::INEXACT.when(!tail.is_zero()))
}
