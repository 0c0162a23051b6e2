//! Reads and writes single digits of a stored number, without converting the rest.

use core::cmp::Ordering;

use decrt_core::dpd::TRIPLE_DIGITS;

use super::{Header, Input, Output, Unit, store};
use crate::{Context, Kind, Number, limb};

pub fn value(unit: Unit) -> u64 {
    u16::from_ne_bytes(unit).into()
}

/// The digits of a unit, one to a byte from the lowest up.
pub fn unit_digits(units: &[Unit], index: usize) -> u32 {
    units.get(index).map_or(0, |&unit| TRIPLE_DIGITS[value(unit) as usize % 1024])
}

/// A number of over 36 digits, cut to 37 that round to 35 or fewer as it does: the last tells whether any is left out.
#[cold]
pub fn leading_digits(x: impl Input) -> Number<u128> {
    let (header, digit) = (x.header(), |place| u128::from(digit(x, place)));
    let dropped = header.digits() - 36;
    let leading = (dropped..header.digits()).rfold(0, |high, place| 10 * high + digit(place));
    let coefficient = 10 * leading + u128::from((0..dropped).any(|place| digit(place) != 0));
    let exponent = header.exponent() + dropped as i64 - 1;
    Number { kind: header.kind(), negative: header.is_negative(), coefficient, exponent }
}

/// The value of the coefficient's last digits: 38 at most.
#[cold]
pub fn last_digits(x: impl Input, count: usize) -> u128 {
    (0..count).rfold(0, |high, place| 10 * high + u128::from(digit(x, place)))
}

/// Whether the coefficient is zero.
pub fn is_zero(x: impl Input) -> bool {
    x.header().digits() == 1 && value(x.units()[0]) == 0
}

/// The order of two coefficients.
pub fn compare(x: impl Input, y: impl Input) -> Ordering {
    let (x, y) = (x.units(), y.units());
    // The length and the top unit nearly always decide, with one branch.
    let rank = |units: &[Unit]| (units.len() as u64) << 16 | value(units[units.len() - 1]);
    let values = |(&x, &y)| value(x).cmp(&value(y));
    rank(x)
        .cmp(&rank(y))
        .then_with(|| x.iter().zip(y).map(values).rfind(|order| order.is_ne()).unwrap_or(Ordering::Equal))
}

/// The coefficient's digit that stands for `10^place`.
pub fn digit(x: impl Input, place: usize) -> u8 {
    (unit_digits(x.units(), place / 3) >> (8 * (place % 3))) as u8
}

/// Fills `digits` with the coefficient's, most significant first, counting from the character or number `zero`.
pub fn write_digits(x: impl Input, digits: &mut [u8], zero: u8) {
    let triple =
        |unit: Unit| (TRIPLE_DIGITS[value(unit) as usize % 1024] | u32::from_ne_bytes([zero; 4])).to_be_bytes();
    let ((first, slots), mut units) = (digits.as_rchunks_mut::<3>(), x.units().iter());
    for (slot, &unit) in slots.iter_mut().rev().zip(&mut units) {
        slot.copy_from_slice(&triple(unit)[1..]);
    }
    if let (Some(&unit), Some(last)) = (units.next(), first.len().checked_sub(1)) {
        let [.., tens, ones] = triple(unit);
        (first[0], first[last]) = (tens, ones);
    }
}

/// Writes a number whose digits `digit` gives, counting from the least significant.
pub fn assemble<O: Output>(result: O, header: Header, digit: impl Fn(usize) -> u8) -> O {
    let digit = |place: usize| if place < header.digits() { u16::from(digit(place).min(9)) } else { 0 };
    result.write(header, |units| {
        for (index, unit) in units.iter_mut().enumerate() {
            *unit = (digit(3 * index) + 10 * digit(3 * index + 1) + 100 * digit(3 * index + 2)).to_ne_bytes();
        }
    })
}

/// The value of a finite number whose exponent is not negative, if it fits.
pub fn integer_value(x: impl Input) -> Option<i128> {
    let append = |high: u128, &unit| high.checked_mul(1000)?.checked_add(value(unit).into());
    let size = match x.units().iter().try_rfold(0, append)? {
        0 => 0,
        coefficient => coefficient.checked_mul(10_u128.checked_pow(x.header().exponent() as u32)?)?,
    };
    if x.header().is_negative() { 0_i128.checked_sub_unsigned(size) } else { size.try_into().ok() }
}

/// How many zeros end the coefficient.
pub fn trailing_zeros(x: impl Input) -> usize {
    let whole = x.units().iter().take_while(|&&unit| value(unit) == 0).count();
    let last = x.units().get(whole).map_or(1, |&unit| value(unit));
    3 * whole + usize::from(last.is_multiple_of(10)) + usize::from(last.is_multiple_of(100))
}

/// Removes the zeros that end `x`, but for those that count the units of an integer with no exponent part. `x` must be
/// its own `result`: this works in place, since it has no context in which to report a failed allocation.
pub fn trim<O: Output>(result: O, x: impl Input) -> O {
    let header = x.header();
    if !header.is_finite() {
        return result;
    }
    let (negative, exponent) = (header.is_negative(), header.exponent());
    if is_zero(x) {
        return store(result, &Number::<u64>::zero(negative, 0));
    }
    let ceiling = if exponent <= 0 { 0 } else { Context::LIMIT };
    let count = trailing_zeros(x).min((ceiling - exponent).max(0) as usize).min(header.digits() - 1);
    if count != 0 {
        result.write(header, |units| shift_down(units, count));
        result.write(Header::new(Kind::Finite, negative, header.digits() - count, exponent + count as i64), |_| {});
    }
    result
}

/// Moves the digits down by `count` places. The units above them keep what they had.
fn shift_down(units: &mut [Unit], count: usize) {
    let whole = count / 3;
    for index in whole..units.len() {
        let pair = value(units[index]) + 1000 * units.get(index + 1).map_or(0, |&unit| value(unit));
        units[index - whole] = ((limb::div_pow10(pair, (count % 3) as u32).0 % 1000) as u16).to_ne_bytes();
    }
}
