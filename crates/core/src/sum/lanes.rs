//! Vector code that adds decimal64 products, or terms whose exponents differ.
//!
//! A first pass finds the least exponent, and a second adds every term as an integer in units of that.

#![allow(unsafe_code)]

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::vector::fields::{BIAS, Fields, SIGN};
use crate::vector::integers::{HALF_POWERS, half_power, mul_by_half};
use crate::vector::{Lanes, Unaligned, Words};
use crate::word::Word;

/// So many terms always sum within the lanes.
pub const CAPACITY: usize = 256;

type Rows<'a, F> = &'a [Unaligned<Decimal<F>>];

/// The exact sum of some terms, apart from the odd ones.
pub struct Partial {
    pub sum: Finite<u128>,
    /// Whether any of its terms was positive, and whether any was negative.
    pub signs: [bool; 2],
    /// A bit for each row that is left out.
    pub odd: [u64; CAPACITY / 64],
}

/// Terms that can be put in lanes.
pub trait Summands: Copy {
    /// What the high part of a term counts for, as a power of two, and the bias of its exponent.
    const HIGH_BITS: u32;
    const BIAS: u64;

    fn len(self) -> usize;

    /// The terms from a row on. Any past the last are odd. A product's coefficient is the greater of its factors', and
    /// the lesser comes second.
    fn at<L: Lanes, const IS_WHOLE: bool>(self, row: usize) -> (Fields<L>, L);

    /// A term times `scale`, with its sign, in a high and a low part. Where that is too long for 64 of them to be
    /// added, the condition holds.
    fn scaled<L: Lanes>(term: (Fields<L>, L), scale: L) -> (L, L, L);
}

/// A row for each lane, or with `IS_WHOLE` false the last few and then NaNs.
#[inline(always)]
fn load<F: Format, L: Lanes, const IS_WHOLE: bool>(rows: Rows<'_, F>, row: usize) -> L {
    if IS_WHOLE {
        debug_assert!(row + L::COUNT <= rows.len() && size_of::<Decimal<F>>() == 8);
        // SAFETY: `add_up` asks for whole blocks only where there are so many rows, and only of decimal64.
        return unsafe { L::load(rows.as_ptr().add(row)) };
    }
    if row >= rows.len() {
        return L::splat(u64::MAX);
    }
    L::from_array(core::array::from_fn(|lane| rows.get(row + lane).map_or(u64::MAX, |x| x.get().to_bits().low_u64())))
}

/// A column. With `absolute`, signs are ignored.
#[derive(Clone, Copy)]
pub struct Values<'a, F: Format> {
    pub rows: Rows<'a, F>,
    pub absolute: bool,
}

impl<F: Format> Summands for Values<'_, F> {
    const HIGH_BITS: u32 = 27;
    const BIAS: u64 = BIAS;

    #[inline(always)]
    fn len(self) -> usize {
        self.rows.len()
    }

    #[inline(always)]
    fn at<L: Lanes, const IS_WHOLE: bool>(self, row: usize) -> (Fields<L>, L) {
        let x = Fields::small(load::<F, L, IS_WHOLE>(self.rows, row));
        (Fields { negative: x.negative.without(L::splat(u64::from(self.absolute) << 63)), ..x }, L::splat(1))
    }

    /// Each part is below `2^27 × 10^9`, and 64 of those are below `2^63`.
    #[inline(always)]
    fn scaled<L: Lanes>((x, _): (Fields<L>, L), scale: L) -> (L, L, L) {
        let (scale, low) = (scale.negate_if(x.negative), x.coefficient & L::splat((1 << Self::HIGH_BITS) - 1));
        ((x.coefficient >> Self::HIGH_BITS).mul_signed_halves(scale), low.mul_signed_halves(scale), L::splat(0))
    }
}

/// The products of two columns, as far as the shorter goes.
#[derive(Clone, Copy)]
pub struct Products<'a, F: Format>(pub Rows<'a, F>, pub Rows<'a, F>);

impl<F: Format> Summands for Products<'_, F> {
    const HIGH_BITS: u32 = 32;
    const BIAS: u64 = 2 * BIAS;

    #[inline(always)]
    fn len(self) -> usize {
        self.0.len().min(self.1.len())
    }

    #[inline(always)]
    fn at<L: Lanes, const IS_WHOLE: bool>(self, row: usize) -> (Fields<L>, L) {
        let (x, y) =
            (Fields::small(load::<F, L, IS_WHOLE>(self.0, row)), Fields::small(load::<F, L, IS_WHOLE>(self.1, row)));
        let (coefficient, lesser) = x.by_coefficient(y);
        (
            Fields {
                negative: x.negative ^ y.negative,
                coefficient,
                exponent: x.exponent + y.exponent,
                odd: x.odd | y.odd,
            },
            lesser,
        )
    }

    /// The greater factor with its scale must be below `2^56`, and the lesser below `2^31`.
    #[inline(always)]
    fn scaled<L: Lanes>((greater, lesser): (Fields<L>, L), scale: L) -> (L, L, L) {
        let (padded, is_long) = mul_by_half(greater.coefficient, scale);
        let signed = padded.negate_if(greater.negative);
        let low = signed.mul_halves(lesser);
        let is_long = is_long | padded.exceeds((1 << 56) - 1) | lesser.exceeds(i32::MAX as u64);
        ((signed >> 32).mul_signed_halves(lesser) + (low >> 32), low & L::splat(u32::MAX.into()), is_long)
    }
}

/// What the second pass has so far.
struct Sums<L> {
    high: L,
    low: L,
    /// Two conditions.
    has_positive: L,
    has_negative: L,
}

impl<L: Lanes> Sums<L> {
    /// Adds a term in each lane, and gives the bits of those that are odd.
    #[inline(always)]
    fn add<S: Summands>(&mut self, term: (Fields<L>, L), least: L) -> u64 {
        let padding = term.0.exponent - least;
        let (high, low, is_long) = S::scaled(term, half_power(padding));
        let odd = (term.0.odd | padding.exceeds(HALF_POWERS) | is_long).mask();
        (self.high, self.low) = (self.high + high.without(odd), self.low + low.without(odd));
        self.has_negative = self.has_negative | term.0.negative.without(odd);
        self.has_positive = self.has_positive | L::splat(SIGN).without(term.0.negative | odd);
        odd.bits().into()
    }
}

/// Terms of which only some are valid. The others are odd.
#[derive(Clone, Copy)]
struct Sparse<'a, S>(S, &'a [u64; CAPACITY / 64]);

impl<S: Summands> Summands for Sparse<'_, S> {
    const HIGH_BITS: u32 = S::HIGH_BITS;
    const BIAS: u64 = S::BIAS;

    #[inline(always)]
    fn len(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn at<L: Lanes, const IS_WHOLE: bool>(self, row: usize) -> (Fields<L>, L) {
        let (term, lesser) = self.0.at::<L, IS_WHOLE>(row);
        let missing = L::splat(!self.1[row / 64 % self.1.len()] >> (row % 64))
            .shift_down_by(L::from_array([0, 1, 2, 3, 4, 5, 6, 7]))
            << 63;
        (Fields { odd: term.odd | missing, ..term }, lesser)
    }

    #[inline(always)]
    fn scaled<L: Lanes>(term: (Fields<L>, L), scale: L) -> (L, L, L) {
        S::scaled(term, scale)
    }
}

/// Adds up to [`CAPACITY`] terms of decimal64, or those of them whose bits are set.
#[inline(always)]
pub fn add_up_valid<L: Lanes, S: Summands>(terms: S, valid: Option<[u64; CAPACITY / 64]>) -> Partial {
    let Some(valid) = valid else { return add_up::<L, S>(terms) };
    let partial = add_up::<L, _>(Sparse(terms, &valid));
    Partial { odd: core::array::from_fn(|word| partial.odd[word] & valid[word]), ..partial }
}

#[inline(always)]
fn add_up<L: Lanes, S: Summands>(terms: S) -> Partial {
    let (n, whole) = (terms.len(), terms.len() - terms.len() % L::COUNT);
    let last = terms.at::<L, false>(whole);
    // An odd lane's exponent has no meaning, so it is made greater than any.
    let mut least = last.0.exponent | last.0.odd >> 63 << 31;
    for row in (0..whole).step_by(L::COUNT) {
        let (term, _) = terms.at::<L, true>(row);
        least = least.min_halves(term.exponent | term.odd >> 63 << 31);
    }
    let least = least.to_array().into_iter().take(L::COUNT).fold(u64::MAX, u64::min);

    let zero = L::splat(0);
    let (mut sums, mut odd) = (Sums { high: zero, low: zero, has_positive: zero, has_negative: zero }, [0; _]);
    for (index, word) in odd.iter_mut().enumerate() {
        for row in (64 * index..whole.min(64 * index + 64)).step_by(L::COUNT).rev() {
            *word = *word << L::COUNT | sums.add::<S>(terms.at::<L, true>(row), L::splat(least));
        }
    }
    if whole != n {
        odd[whole / 64 % (CAPACITY / 64)] |=
            (sums.add::<S>(last, L::splat(least)) & ((1 << (n - whole)) - 1)) << (whole % 64);
    }
    let total = |lanes: Words| lanes[..L::COUNT].iter().map(|&lane| i128::from(lane as i64)).sum::<i128>();
    let sum = (total(sums.high.to_array()) << S::HIGH_BITS) + total(sums.low.to_array());
    let sum = Finite::from_twos_complement(sum as u128, least.wrapping_sub(S::BIAS) as i32);
    Partial { sum, signs: [sums.has_positive.bits() != 0, sums.has_negative.bits() != 0], odd }
}
