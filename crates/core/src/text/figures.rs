//! The fast paths of [`Layout`](super::Layout): they choose the digits to print for everyday numbers.

use core::hint::{cold_path, select_unpredictable};

use super::layout::Notation;
use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::split_short;
use crate::word::Word;

/// The short tier: up to seven digits, of which two are decimals.
#[derive(Clone, Copy)]
pub struct Cents {
    pub(super) negative: bool,
    pub(super) cents: u32,
    /// Whether the last digit is left out.
    pub(super) trims: bool,
}

impl Cents {
    /// A small amount whose text has two decimals, or loses a zero of them. Other shapes of data rarely pass.
    #[inline(always)]
    pub fn new<W: Word>(x: Finite<W>, notation: Notation) -> Option<Self> {
        const BITS: u32 = 23;
        let (cents, padding) = (x.coefficient.low_u64() as u32, (x.exponent + 2) as u32);
        let of = |cents, trims| Self { negative: x.negative, cents, trims };
        // One test, which predicts better than one of each would.
        let passes = |excess: u32| x.coefficient >> BITS | excess.cast() == W::ZERO;
        match notation {
            Notation::Quantum(0) => passes(padding).then_some(of(cents, false)),
            Notation::Fixed(2) => {
                let padded = cents.wrapping_mul([1, 10, 100, 0][padding as usize % 4]);
                passes(u32::from(padding > 2) | padded >> BITS).then_some(of(padded, false))
            }
            Notation::General(6..) => {
                (passes(padding) && cents < 1_000_000 && cents % 100 != 0).then_some(of(cents, cents % 10 == 0))
            }
            _ => None,
        }
    }
}

/// The ordinary tier: text that is one integer with a point in it, and perhaps an exponent.
#[derive(Clone, Copy)]
pub struct Figures<W> {
    /// Whether a minus sign comes first.
    pub negative: bool,
    /// All the digits.
    pub coefficient: W,
    /// How many those are, with any leading zeros. One at least stands before the point.
    pub length: u32,
    /// How many stand after the point.
    pub decimals: u32,
    /// Whether trailing zeros go from the decimals, and with the last of those the point.
    pub trims: bool,
    /// The exponent part.
    pub power: i32,
    /// Its least number of digits, or 0 if there is none.
    pub power_digits: u8,
}

impl<W: Word> Figures<W> {
    /// Rounds `x` as `notation` asks without the `#` flag, raising inexact if that changes it. It gives nothing if the
    /// text would need more digits than the format has.
    #[inline(always)]
    pub fn new<F: Format<Bits = W>>(x: Finite<W>, notation: Notation, env: &mut impl Env) -> Option<Self> {
        let length = (x.coefficient | W::ONE).digits();
        let first = x.exponent + length as i32 - 1;
        // Outside `%a` a zero's exponent does not show.
        let magnitude = select_unpredictable(x.is_zero(), 0, first);
        let within = |count: usize| u32::try_from(count).ok().filter(|&count| count < F::DIGITS);
        match notation {
            Notation::Quantum(0) => {
                let is_fixed = x.exponent <= 0 && first >= -6;
                Some(Self::of(x, length, (!is_fixed).then_some((first, 1))))
            }
            Notation::Quantum(_) => None,
            Notation::Fixed(decimals) => {
                let decimals = within(decimals)? as i32;
                (first + decimals < F::DIGITS as i32).then_some(())?;
                let shown = rescale::<F>(x, -decimals, env);
                Some(Self::of(shown, shown.coefficient.digits(), None))
            }
            Notation::Scientific(decimals) => {
                let shown = x.with(keep::<F>(x, length, within(decimals)? + 1, env)?, 0);
                Some(Self::of(shown, decimals as u32 + 1, Some((magnitude, 2))))
            }
            Notation::General(digits) => {
                let digits = within(digits.saturating_sub(1))? + 1;
                let shown = x.with(keep::<F>(x, length, digits, env)?, magnitude + 1 - digits as i32);
                let is_fixed = ((magnitude + 4) as u32) < digits + 4;
                Some(Self { trims: true, ..Self::of(shown, digits, (!is_fixed).then_some((magnitude, 2))) })
            }
        }
    }

    /// The number as it stands, if its exponent is not positive and it has no more than the writer's 40 digits.
    #[inline(always)]
    pub(super) fn plain(x: Finite<W>) -> Option<Self> {
        (-39..=0).contains(&x.exponent).then(|| Self::of(x, (x.coefficient | W::ONE).digits(), None))
    }

    /// With an exponent part, the point follows the first digit. Without one, the exponent must not be positive.
    #[inline(always)]
    fn of(x: Finite<W>, digits: u32, power: Option<(i32, u8)>) -> Self {
        let decimals = select_unpredictable(power.is_some(), digits.wrapping_sub(1), x.exponent.wrapping_neg() as u32);
        let (power, power_digits) = power.unwrap_or_default();
        let (negative, coefficient, length) = (x.negative, x.coefficient, digits.max(decimals + 1));
        Self { negative, coefficient, length, decimals, trims: false, power, power_digits }
    }
}

/// A coefficient of this length, rounded or padded to so many digits, unless a carry makes one more.
#[inline(always)]
fn keep<F: Format>(x: Finite<F::Bits>, length: u32, digits: u32, env: &mut impl Env) -> Option<F::Bits> {
    let (kept, tail) = split_short(x.pad(F::DIGITS - length).coefficient, F::DIGITS - digits);
    let kept = tail.round(kept, x.negative, env.rounding());
    env.raise_inexact_if(!tail.is_zero());
    if kept == F::Bits::pow10(digits) {
        cold_path();
        return None;
    }
    Some(kept)
}

/// Rounds or pads to an exponent, without a branch. The result must fit the format's digits.
#[inline(always)]
fn rescale<F: Format>(x: Finite<F::Bits>, exponent: i32, env: &mut impl Env) -> Finite<F::Bits> {
    let (rounded, inexact) = Decimal::<F>::round_to_exponent(x, exponent.max(x.exponent), env.rounding());
    env.raise_inexact_if(inexact);
    rounded.pad((rounded.exponent - exponent) as u32)
}
