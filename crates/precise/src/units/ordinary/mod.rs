//! The ordinary tier: finite operands, up to `N` limbs on the stack, and a result well inside the range.

pub mod at_precision;
pub mod elementary;

use core::hint::{cold_path, select_unpredictable};

use decrt_core::Rounding;
use decrt_core::round::Tail;
use decrt_core::word::Word;

use super::limbs::{read_from, read_limbs, write_limbs};
use super::{Header, Input, Output, Settings, have_at_most};
use crate::limb::{self, BASE, linear};
use crate::{Coefficient, Kind, Status};

/// Up to this many limbs it is faster to run over all, unrolled, than to count those in use.
const UNROLLED: usize = 2;

/// The limbs that a number of digits takes, if there are so many.
fn limbs_for<const N: usize>(digits: i64) -> Option<usize> {
    let count = if N <= UNROLLED { N } else { (digits as usize).wrapping_sub(1) / limb::DIGITS + 1 };
    (1..=(N * limb::DIGITS) as i64).contains(&digits).then_some(count)
}

/// Whether the limbs reach from the first digit of either number to the last of either.
pub fn sum_fits<const N: usize>([x, y]: [impl Input; 2], _precision: i64) -> bool {
    let (x, y) = (x.header(), y.header());
    x.magnitude().max(y.magnitude()) - x.exponent().min(y.exponent()) < (N * limb::DIGITS) as i64
}

pub fn factors_fit<const N: usize>(operands: [impl Input; 2], _precision: i64) -> bool {
    have_at_most(operands, (N * limb::DIGITS) as i64)
}

/// The operand of the greater exponent, the other, and whether they came in that order.
fn by_exponent<I: Input>([x, y]: [I; 2]) -> (I, I, bool) {
    let ordered = x.header().exponent() >= y.header().exponent();
    (select_unpredictable(ordered, x, y), select_unpredictable(ordered, y, x), ordered)
}

fn are_finite_within(x: impl Input, y: impl Input, digits: usize) -> bool {
    x.header().is_finite_within(digits as i64) && y.header().is_finite_within(digits as i64)
}

#[inline(always)]
pub fn add<const SUBTRACT: bool, const N: usize>(
    result: impl Output,
    [x, y]: [impl Input; 2],
    caller: &impl Settings,
) -> Option<Status> {
    if !are_finite_within(x, y, N * limb::DIGITS) {
        return None;
    }
    let (upper, lower, ordered) = by_exponent([x, y]);
    let (exponent, mut negative) = (lower.header().exponent(), x.header().is_negative());
    let gap = Some((upper.header().exponent() - exponent) as usize).filter(|&gap| gap < N * limb::DIGITS)?;
    let count = limbs_for::<N>((upper.header().digits() + gap).max(lower.header().digits()) as i64)?;

    let (mut total, mut other) = ([0; N], [0; N]);
    let (total, other) = (&mut total[..count], &mut other[..count]);
    read_limbs(upper, &mut total[gap / limb::DIGITS..])?;
    read_limbs(lower, other)?;
    linear::shift_up(total, (gap % limb::DIGITS) as u32);
    if negative ^ SUBTRACT == y.header().is_negative() {
        // The top limb keeps the carry, as a 19th digit.
        total[count - 1] += BASE * linear::add(total, other);
    } else {
        let crosses_zero = linear::sub(total, other) != 0;
        if crosses_zero {
            linear::negate(total);
        }
        negative ^= crosses_zero == ordered;
        if total.iter().all(|&limb| limb == 0) {
            cold_path();
            negative = caller.settings().ok()?.rounding == Rounding::TowardNegative;
        }
    }
    finish(result, negative, total, exponent, caller)
}

#[inline(always)]
pub fn multiply<const N: usize>(
    result: impl Output,
    [x, y]: [impl Input; 2],
    caller: &impl Settings,
) -> Option<Status> {
    if !are_finite_within(x, y, N * limb::DIGITS) {
        return None;
    }
    let (x_header, y_header) = (x.header(), y.header());
    let (mut a, mut b, mut product) = ([0; N], [0; N], [[0; N]; 2]);
    let a = &mut a[..limbs_for::<N>(x_header.digits() as i64)?];
    let b = &mut b[..limbs_for::<N>(y_header.digits() as i64)?];
    read_limbs(x, a)?;
    read_limbs(y, b)?;
    let negative = x_header.is_negative() != y_header.is_negative();
    let exponent = x_header.exponent() + y_header.exponent();
    let product = &mut product.as_flattened_mut()[..a.len() + b.len()];
    limb::multiply(a, b, product);
    finish(result, negative, product, exponent, caller)
}

#[inline(always)]
fn finish(
    result: impl Output,
    negative: bool,
    limbs: &mut [u64],
    exponent: i64,
    caller: &impl Settings,
) -> Option<Status> {
    let context = caller.settings().ok()?;
    let top = limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0);
    let length = top * limb::DIGITS + Coefficient::digits(&limbs[top]) as usize;
    if !context.is_far_from_limits(exponent, length as i64) {
        cold_path();
        return None;
    }
    let digits = context.precision as usize;
    if length <= digits {
        let header = Header::new(Kind::Finite, negative, length, exponent);
        if limbs[top] >= BASE {
            return None;
        }
        write_limbs(result, header, limbs);
        return Some(Status::NONE);
    }
    // The limb that holds the first digit to go is shifted, even if all of it goes.
    let excess = length - digits;
    let (dropped, kept) = limbs.split_at_mut((excess - 1) / limb::DIGITS);
    let part = (excess - dropped.len() * limb::DIGITS) as u32;
    let tail = Tail::new(linear::shift_down(kept, part), u64::pow10(part));
    let tail = tail.or_sticky(dropped.iter().any(|&limb| limb != 0));
    kept[0] = tail.round(kept[0], negative, context.rounding);
    if kept[0] == u64::pow10(digits.min(limb::DIGITS) as u32) {
        cold_path();
        return None;
    }
    write_limbs(result, Header::new(Kind::Finite, negative, digits, exponent + excess as i64), kept);
    Some(Status::ROUNDED | Status::INEXACT.when(!tail.is_zero()))
}

pub fn quantize(result: impl Output, [x, model]: [impl Input; 2], caller: &impl Settings) -> Option<Status> {
    let exponent = Some(model.header()).filter(|model| model.is_finite())?.exponent();
    round_to(result, x, exponent, caller)
}

pub fn to_integral_exact(result: impl Output, [x]: [impl Input; 1], caller: &impl Settings) -> Option<Status> {
    round_to(result, x, 0, caller)
}

pub fn to_integral_value(result: impl Output, [x]: [impl Input; 1], caller: &impl Settings) -> Option<Status> {
    round_to(result, x, 0, caller).and(Some(Status::NONE))
}

/// Rounds a number of any length to a greater exponent, if what stays of it fits a limb and the precision.
#[inline(always)]
fn round_to(result: impl Output, x: impl Input, exponent: i64, caller: &impl Settings) -> Option<Status> {
    let (context, header, excess) = (caller.settings().ok()?, x.header(), exponent - x.header().exponent());
    if !header.is_finite() || !(1..header.digits() as i64).contains(&excess) {
        return None;
    }
    let first_unit = (excess - 1) as usize / 3;
    let ((leading, inexact), part) = (read_from(x, first_unit)?, excess as u32 - 3 * first_unit as u32);
    let (kept, remainder) = limb::div_pow10(leading, part);
    let tail = Tail::new(remainder, u64::pow10(part)).or_sticky(inexact);
    let rounded = tail.round(kept, header.is_negative(), context.rounding);
    let digits = Coefficient::digits(&rounded);
    if digits > context.precision || !context.is_far_from_limits(exponent, digits) {
        return None;
    }
    write_limbs(result, Header::new(Kind::Finite, header.is_negative(), digits as usize, exponent), &[rounded]);
    Some(Status::ROUNDED | Status::INEXACT.when(!tail.is_zero()))
}
