//! The short tier, which is decimal32's first try: one word of fixed point, and polynomials from tables.
//!
//! Seven digits need 24 bits, so about 40 settle nearly every result. Nothing is normalized, and errors are absolute,
//! in **units** of `2^-52`. Powers and logarithms work in base ten, where a decimal exponent needs no conversion.
//!
//! A function here answers `None` for an argument that does not suit it. An exact result lies on a rounding boundary, so
//! it never passes [`Bounded::cut`]. Both go on to the screen and the ladder.

mod curve;
pub mod functions;
mod kernels;
#[rustfmt::skip]
mod tables;
mod units;

use core::hint::select_unpredictable;

pub(super) use kernels::cube_root;
use units::POINT;

use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, round_cut};
use crate::word::{Narrow, Word};

/// An argument: finite, and not zero.
pub type Short = Finite<u32>;

/// A result within `error` units of `value`, both times `10^tens`.
#[derive(Clone, Copy, Debug)]
pub struct Bounded {
    /// The number, in units.
    pub value: i64,
    /// The bound, in units.
    pub error: u64,
    /// The power of ten that scales both.
    pub tens: i32,
}

/// A number strictly between `coefficient` and `coefficient + 1` halves of `10^exponent`, with seven digits of wholes.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Halves(pub Finite<u32>);

impl Bounded {
    /// The leading digits, if every number within the bound has the same ones.
    #[inline(always)]
    pub fn cut(self) -> Option<Halves> {
        let size = self.value.unsigned_abs();
        let Decade { start, multiplier, places } = DECADES[size.top_bit_index() as usize % 64];
        let below = size < start;
        let multiplier = select_unpredictable(below, 10 * multiplier, multiplier);
        let scaled = size.mul_wide(multiplier);
        let clearance = (scaled as i64).unsigned_abs();
        let (coefficient, exponent) = ((scaled >> 64) as u32, self.tens - places - i32::from(below));
        let halves = Halves(Finite { negative: self.value < 0, coefficient, exponent });
        (self.error.mul_wide(multiplier) < clearance.into()).then_some(halves)
    }
}

impl Halves {
    /// Rounds to decimal32, which `F` must be, and raises the flags.
    #[inline(always)]
    pub fn round<F: Format>(self, env: &mut impl Env) -> Decimal<F> {
        let Self(halves) = self;
        let tail = Tail::new((halves.coefficient << 1 & 2 | 1).cast(), F::Bits::of(4));
        round_cut(halves.with((halves.coefficient >> 1).cast(), halves.exponent), tail, env)
    }
}

/// The number, if it is a decimal32 that can be an argument here.
#[inline(always)]
pub fn argument<F: Format>(x: Decimal<F>) -> Option<Short> {
    if F::DIGITS == 7 { x.ordinary().filter(|x| !x.is_zero()).map(Finite::cast) } else { None }
}

/// A power of ten, and what brings a number of its decade to seven digits.
#[derive(Clone, Copy)]
struct Decade {
    /// The power, in units, rounded up.
    start: u64,
    /// `10^places`, scaled so that a product's high word counts halves.
    multiplier: u64,
    places: i32,
}

/// For each place of the highest set bit, the first decade that starts above it. Below `10^-8` the multiplier is 0,
/// which fails the test.
const DECADES: &[Decade; 64] = &{
    let mut table = [Decade { start: 0, multiplier: 0, places: 0 }; 64];
    let (mut place, mut places) = (25, 14);
    while place < 64 {
        let power = 10_u64.pow(places);
        let start = (1_000_000_u128 << POINT).div_ceil(power as u128);
        if start <= 1 << place {
            places -= 1;
            continue;
        }
        let start = if start >> 64 == 0 { start as u64 } else { u64::MAX };
        table[place] = Decade { start, multiplier: power << (65 - POINT), places: places as i32 };
        place += 1;
    }
    table
};
