//! Between units and limbs.
//!
//! Units that break the rules, by being over 999 or longer than the header says, read as some number that keeps them.

use decrt_core::dpd::triples;
use decrt_core::word::Word;

use super::digits::value;
use super::{Header, Input, Output, Unit};
use crate::{Coefficient, Number, Result, Status, limb};

const UNITS_IN_LIMB: usize = limb::DIGITS / 3;

pub fn load<C: Coefficient>(x: impl Input) -> Result<Number<C>> {
    C::share(
        #[inline(always)]
        || read(x),
    )
}

/// For a word. Leaving infinities and NaNs to the limbs lets the compiler drop all that deals with them.
#[inline(always)]
pub fn load_finite<W: Coefficient>(x: impl Input) -> Result<Number<W>> {
    Status::INSUFFICIENT_STORAGE.unless(x.header().is_finite_within(W::CAPACITY))?;
    read(x)
}

#[inline(always)]
fn read<C: Coefficient>(x: impl Input) -> Result<Number<C>> {
    let header = x.header();
    let mut x = Number::finite(header.is_negative(), read_coefficient(x)?, header.exponent());
    if !header.is_finite() {
        core::hint::cold_path();
        (x.kind, x.exponent) = (header.kind(), 0);
        if x.is_infinite() {
            x.coefficient = C::small(0);
        }
    }
    Ok(x)
}

#[inline(always)]
fn read_coefficient<C: Coefficient>(x: impl Input) -> Result<C> {
    if x.header().digits() <= limb::DIGITS {
        return Ok(C::small(read_within(x.units(), x.header().digits())));
    }
    let (whole, top) = split_limbs(&x);
    C::gather(
        whole,
        #[inline(always)]
        |units| read_within(units, limb::DIGITS),
        top,
    )
}

/// Puts a finite number's limbs at the start of `limbs`, if it has room.
#[inline(always)]
pub fn read_limbs(x: impl Input, limbs: &mut [u64]) -> Option<()> {
    if !x.header().is_finite_within((limbs.len() * limb::DIGITS) as i64) {
        return None;
    }
    if x.header().digits() <= limb::DIGITS {
        limbs[0] = read_within(x.units(), x.header().digits());
        return Some(());
    }
    let (whole, top) = split_limbs(&x);
    limbs[whole.len()] = top;
    for (limb, units) in limbs.iter_mut().zip(whole) {
        *limb = read_within(units, limb::DIGITS);
    }
    Some(())
}

/// The limbs of a finite number, if it has just `DIGITS`.
#[inline(always)]
pub fn read_exactly<const DIGITS: usize, const N: usize>(x: impl Input) -> Option<[u64; N]> {
    if x.header().digits() != DIGITS || !x.header().is_finite() {
        return None;
    }
    let mut limbs = [0; N];
    for (index, limb) in limbs.iter_mut().enumerate() {
        let digits = (DIGITS - index * limb::DIGITS).min(limb::DIGITS);
        *limb = read_within(&x.units()[index * UNITS_IN_LIMB..][..digits.div_ceil(3)], digits);
    }
    Some(limbs)
}

/// The value of the units from `first` up, if they make one limb, and whether any below them is not zero.
#[inline(always)]
pub fn read_from(x: impl Input, first: usize) -> Option<(u64, bool)> {
    let (below, units) = x.units().split_at(first);
    let digits = x.header().digits() - 3 * first;
    (digits <= limb::DIGITS).then(
        #[inline(always)]
        || (read_within(units, digits), below.iter().any(|&unit| value(unit) != 0)),
    )
}

/// The units of each limb below the top one, and the value of that.
#[inline(always)]
fn split_limbs(x: &impl Input) -> (&[[Unit; UNITS_IN_LIMB]], u64) {
    let (digits, units) = (x.header().digits(), x.units());
    let lower = (digits - 1) / limb::DIGITS;
    let (whole, top) = units.split_at(lower * UNITS_IN_LIMB);
    (whole.as_chunks().0, read_within(top, digits - lower * limb::DIGITS))
}

/// A limb that has no more than `digits`, whatever its units hold.
#[inline(always)]
fn read_within(units: &[Unit], digits: usize) -> u64 {
    read_limb(units).min(u64::pow10(digits as u32) - 1)
}

/// From one unit to six.
#[inline(always)]
fn read_limb(units: &[Unit]) -> u64 {
    match units.split_at_checked(3) {
        Some((low, high @ [_, ..])) => read_few(high).wrapping_mul(1_000_000_000).wrapping_add(read_few(low)),
        _ => read_few(units),
    }
}

/// From one unit to three. Lengths vary, so it takes no branch.
#[inline(always)]
fn read_few(units: &[Unit]) -> u64 {
    const WEIGHTS: [[u32; 2]; 4] = [[0, 0], [0, 0], [0, 1000], [1000, 1_000_000]];
    let [middle, last] = WEIGHTS[units.len() % 4].map(u64::from);
    value(units[0]) + middle * value(units[units.len() / 2]) + last * value(units[units.len() - 1])
}

pub fn store<C: Coefficient, O: Output>(result: O, x: &Number<C>) -> O {
    C::share(
        #[inline(always)]
        || write(result, x),
    )
}

#[inline(always)]
fn write<C: Coefficient, O: Output>(result: O, x: &Number<C>) -> O {
    let header = Header::new(x.kind, x.negative, x.coefficient.digits() as usize, x.exponent);
    write_by_limb(
        result,
        header,
        #[inline(always)]
        |whole| x.coefficient.spread(whole, write_whole_limb),
    )
}

/// The header must give the length of `limbs`, less the zeros at their top.
pub fn write_limbs(result: impl Output, header: Header, limbs: &[u64]) {
    write_by_limb(
        result,
        header,
        #[inline(always)]
        |whole| {
            let top = limbs[whole.len()];
            for (units, &limb) in whole.iter_mut().zip(limbs) {
                write_whole_limb(units, limb);
            }
            top
        },
    );
}

/// `fill` writes each limb below the top one, and returns that.
fn write_by_limb<O: Output>(result: O, header: Header, fill: impl FnOnce(&mut [[Unit; UNITS_IN_LIMB]]) -> u64) -> O {
    result.write(
        header,
        #[inline(always)]
        |units| {
            let (whole, top) = units.split_at_mut((header.digits() - 1) / limb::DIGITS * UNITS_IN_LIMB);
            write_limb(top, fill(whole.as_chunks_mut().0));
        },
    )
}

#[inline(always)]
fn write_whole_limb(units: &mut [Unit; UNITS_IN_LIMB], limb: u64) {
    write_limb(units, limb);
}

/// From one unit to six.
#[inline(always)]
fn write_limb(units: &mut [Unit], limb: u64) {
    if units.len() <= 3 { write_units::<3>(units, limb) } else { write_units::<UNITS_IN_LIMB>(units, limb) }
}

/// It takes no branch on the length: the zeros that have no place go to the top unit, before its own digits do.
#[inline(always)]
fn write_units<const MOST: usize>(units: &mut [Unit], limb: u64) {
    let (mut triples, top) = (triples(limb, MOST as u32), units.len() - 1);
    for place in (0..MOST).rev() {
        units[place.min(top)] = (triples.next().unwrap_or(0) as u16).to_ne_bytes();
    }
}
