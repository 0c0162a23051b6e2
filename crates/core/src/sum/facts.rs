//! What a sum must remember of its terms apart from their value, such as NaNs and the least exponent. None of it
//! depends on the order of the terms.

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Flags, Rounding};
use crate::format::Format;
use crate::word::Word;

/// The kinds of term. The second of a pair is the negative one. Saved totals hold these bits.
pub const FINITE: u16 = 0b11;
const INFINITE: u16 = 0b11 << 2;
const ZERO_TIMES_INFINITY: u16 = 1 << 4;
const SIGNALING: u16 = 1 << 5;
/// The total outgrew its ledger.
pub const OVERRUN: u16 = 1 << 6;
pub const ALL_KINDS: u16 = 2 * OVERRUN - 1;

/// An exponent, counted downward from just above the greatest that a product can have. So 0 stands for none, and memory
/// that is all zeros is an empty total.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Depth(u16);

impl Depth {
    pub const NONE: Self = Self(0);

    #[inline(always)]
    pub fn of<F: Format>(exponent: i32) -> Self {
        Self((2 * F::MAX_EXPONENT + 1 - exponent) as u16)
    }

    #[inline(always)]
    pub fn exponent<F: Format>(self) -> i32 {
        2 * F::MAX_EXPONENT + 1 - i32::from(self.0)
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Facts<F: Format> {
    /// If it is a NaN: the last in the total order, made quiet.
    pub nan: Decimal<F>,
    /// That of the least exponent.
    pub depth: Depth,
    pub kinds: u16,
}

impl<F: Format> Facts<F> {
    pub const NONE: Self = Self { nan: Decimal::from_bits(F::Bits::ZERO), depth: Depth::NONE, kinds: 0 };

    /// Notes whether there were positive finite terms, and whether negative ones.
    #[inline(always)]
    pub fn note_signs(&mut self, [positive, negative]: [bool; 2]) {
        self.kinds |= u16::from(positive) | u16::from(negative) << 1;
    }

    /// Takes an infinity or a NaN.
    #[cold]
    #[inline(never)]
    pub fn add_special(&mut self, term: Decimal<F>) {
        let Some(payload) = term.payload() else {
            self.kinds |= INFINITE & 0b01 << 2 << u8::from(term.is_sign_negative());
            return;
        };
        self.kinds |= if term.is_signaling() { SIGNALING } else { 0 };
        let quiet = Decimal::nan_like(Decimal::nan().copy_sign(term), payload);
        if !self.nan.is_nan() || self.nan.total_cmp(quiet).is_lt() {
            self.nan = quiet;
        }
    }

    /// Takes a product of which one factor at least is an infinity or a NaN.
    #[cold]
    pub fn add_special_product(&mut self, x: Decimal<F>, y: Decimal<F>) {
        if x.is_nan() || y.is_nan() {
            [x, y].into_iter().filter(|factor| factor.is_nan()).for_each(|nan| self.add_special(nan));
        } else if x.is_zero() || y.is_zero() {
            self.kinds |= ZERO_TIMES_INFINITY;
        } else {
            self.add_special(Decimal::infinity().with_sign(x.is_sign_negative() != y.is_sign_negative()));
        }
    }

    pub fn merge(&mut self, other: &Self) {
        (self.depth, self.kinds) = (self.depth.max(other.depth), self.kinds | other.kinds & ALL_KINDS);
        if other.nan.is_nan() {
            self.add_special(other.nan);
        }
    }

    /// The sum, unless that depends on the finite terms' value.
    pub fn verdict(&self, infinity_wins: bool, env: &mut impl Env) -> Option<Decimal<F>> {
        if self.kinds & SIGNALING != 0 {
            env.raise(Flags::INVALID);
        }
        let infinities = (self.kinds & INFINITE) >> 2;
        Some(match infinities {
            0b01 | 0b11 if infinity_wins => Decimal::infinity(),
            _ if self.nan.is_nan() => self.nan,
            _ if infinities == 0b11 || self.kinds & ZERO_TIMES_INFINITY != 0 => Decimal::invalid(env),
            0b01 | 0b10 => Decimal::infinity().with_sign(infinities == 0b10),
            _ if self.kinds & OVERRUN != 0 => Decimal::invalid(env),
            _ => return (self.kinds & FINITE == 0).then(Decimal::zero),
        })
    }

    /// The sum of finite terms whose value is zero (IEEE 754-2019, 6.3).
    pub fn zero<W: Word>(&self, rounding: Rounding) -> Finite<W> {
        let negative =
            if self.kinds & FINITE == FINITE { rounding == Rounding::TowardNegative } else { self.kinds & 0b10 != 0 };
        Finite { negative, coefficient: W::ZERO, exponent: self.depth.exponent::<F>() }
    }
}
