//! Between a `decNumber`'s units, and limbs or digits.
//!
//! Units that break the rules, by being over 999 or longer than the header says, read as some number that keeps them.

use decrt_core::internal::Word;
use decrt_gda::{Coefficient, Number, Result, limb};

use crate::abi::{Header, NumberIn, NumberOut};
use crate::plain::TRIPLE_DIGITS;

type Unit = [u8; 2];

const UNITS_IN_LIMB: usize = limb::DIGITS / 3;

#[inline(always)]
fn value(unit: Unit) -> u64 {
    u16::from_ne_bytes(unit).into()
}

/// The digits of a unit, one to a byte from the lowest up.
#[inline(always)]
pub fn unit_digits(x: NumberIn, index: usize) -> u32 {
    x.units().get(index).map_or(0, |&unit| TRIPLE_DIGITS[value(unit) as usize % 1024])
}

#[inline(always)]
pub fn load<C: Coefficient>(x: NumberIn) -> Result<Number<C>> {
    C::share(
        #[inline(always)]
        || read(x),
    )
}

#[inline(always)]
fn read<C: Coefficient>(x: NumberIn) -> Result<Number<C>> {
    let header = x.header();
    let lower = (header.digits() - 1) / limb::DIGITS;
    let (whole, top) = x.units().split_at(lower * UNITS_IN_LIMB);
    let top = read_limb(top).min(u64::pow10((header.digits() - lower * limb::DIGITS) as u32) - 1);
    let (whole, _) = whole.as_chunks::<UNITS_IN_LIMB>();
    let limb = |index: usize| whole.get(index).map_or(top, |units| read_limb(units).min(limb::BASE - 1));
    let mut x = Number::finite(header.is_negative(), C::from_limbs(lower + 1, limb)?, header.exponent());
    if !header.is_finite() {
        core::hint::cold_path();
        (x.kind, x.exponent) = (header.kind(), 0);
        if x.is_infinite() {
            x.coefficient = C::small(0);
        }
    }
    Ok(x)
}

/// A number of over 36 digits, cut to 37 that round to 35 or fewer as it does: the last tells whether any is left out.
#[cold]
pub fn leading_digits(x: NumberIn) -> Number<u128> {
    let (header, digit) = (x.header(), |place| u128::from(digit(x, place)));
    let dropped = header.digits() - 36;
    let leading = (dropped..header.digits()).rfold(0, |high, place| 10 * high + digit(place));
    let coefficient = 10 * leading + u128::from((0..dropped).any(|place| digit(place) != 0));
    let exponent = header.exponent() + dropped as i64 - 1;
    Number { kind: header.kind(), negative: header.is_negative(), coefficient, exponent }
}

/// The first limb's worth of units.
#[inline(always)]
fn read_limb(units: &[Unit]) -> u64 {
    let Some(&[a, b, c, d, e, f]) = units.first_chunk() else {
        return units.iter().rfold(0, |high, &unit| 1000 * high + value(unit));
    };
    let pair = |low, high| value(low) + 1000 * value(high);
    (pair(a, b) + pair(c, d) * 1_000_000).wrapping_add(pair(e, f).wrapping_mul(1_000_000_000_000))
}

#[inline(always)]
pub fn store<C: Coefficient>(result: NumberOut, x: &Number<C>) -> NumberOut {
    C::share(
        #[inline(always)]
        || write(result, x),
    )
}

#[inline(always)]
fn write<C: Coefficient>(result: NumberOut, x: &Number<C>) -> NumberOut {
    let digits = x.coefficient.digits() as usize;
    let lower = (digits - 1) / limb::DIGITS;
    result.write(Header::new(x.kind, x.negative, digits, x.exponent), |units| {
        let (whole, top) = units.split_at_mut(lower * UNITS_IN_LIMB);
        let (whole, _) = whole.as_chunks_mut::<UNITS_IN_LIMB>();
        write_limb(top, x.coefficient.spread(whole, |units, limb| write_limb(units, limb)));
    })
}

/// Writes a limb's worth of units, or as many as there is room for.
#[inline(always)]
fn write_limb(units: &mut [Unit], mut limb: u64) {
    let unit = |n: u32| (n as u16).to_ne_bytes();
    if let Some(units) = units.first_chunk_mut::<UNITS_IN_LIMB>() {
        let three = |n: u32| [unit(n - n / 1000 * 1000), unit(n / 1000 - n / 1_000_000 * 1000), unit(n / 1_000_000)];
        let ([a, b, c], [d, e, f]) = (three((limb % 1_000_000_000) as u32), three((limb / 1_000_000_000) as u32));
        *units = [a, b, c, d, e, f];
        return;
    }
    for slot in units {
        (*slot, limb) = (unit((limb % 1000) as u32), limb / 1000);
    }
}

/// Whether the coefficient is zero.
#[inline(always)]
pub fn is_zero(x: NumberIn) -> bool {
    x.header().digits() == 1 && value(x.units()[0]) == 0
}

/// The coefficient's digit that stands for `10^place`.
#[inline(always)]
pub fn digit(x: NumberIn, place: usize) -> u8 {
    (unit_digits(x, place / 3) >> (8 * (place % 3))) as u8
}

/// Fills `digits` with the coefficient's, most significant first, counting from the character or number `zero`.
#[inline(always)]
pub fn spell(x: NumberIn, digits: &mut [u8], zero: u8) {
    let triple =
        |unit: Unit| (TRIPLE_DIGITS[value(unit) as usize % 1024] | u32::from_ne_bytes([zero; 4])).to_be_bytes();
    let ((first, triples), mut units) = (digits.as_rchunks_mut::<3>(), x.units().iter());
    for (slot, &unit) in triples.iter_mut().rev().zip(&mut units) {
        slot.copy_from_slice(&triple(unit)[1..]);
    }
    if let (Some(&unit), Some(last)) = (units.next(), first.len().checked_sub(1)) {
        let [.., tens, ones] = triple(unit);
        (first[0], first[last]) = (tens, ones);
    }
}

/// Writes a number whose digits `digit` gives, counting from the least significant.
#[inline(always)]
pub fn assemble(result: NumberOut, header: Header, digit: impl Fn(usize) -> u8) -> NumberOut {
    let digit = |place: usize| if place < header.digits() { u16::from(digit(place).min(9)) } else { 0 };
    result.write(header, |units| {
        for (index, unit) in units.iter_mut().enumerate() {
            *unit = (digit(3 * index) + 10 * digit(3 * index + 1) + 100 * digit(3 * index + 2)).to_ne_bytes();
        }
    })
}

/// How many zeros end the coefficient.
pub fn trailing_zeros(x: NumberIn) -> usize {
    let whole = x.units().iter().take_while(|&&unit| value(unit) == 0).count();
    let last = x.units().get(whole).map_or(1, |&unit| value(unit));
    3 * whole + usize::from(last.is_multiple_of(10)) + usize::from(last.is_multiple_of(100))
}

/// Moves the digits down by `count` places. The units above them keep what they had.
pub fn shift_down(units: &mut [Unit], count: usize) {
    let whole = count / 3;
    for index in whole..units.len() {
        let pair = value(units[index]) + 1000 * units.get(index + 1).map_or(0, |&unit| value(unit));
        units[index - whole] = ((limb::div_pow10(pair, (count % 3) as u32).0 % 1000) as u16).to_ne_bytes();
    }
}
