//! Addition and subtraction. The preferred exponent is the lesser of the operands'.

use core::hint::{cold_path, select_unpredictable};

use crate::bid::{Decimal, Decimal128, Finite};
use crate::env::{Env, Rounding};
use crate::format::{Format, Wide};
use crate::round::{Tail, round, round_wide};
use crate::word::{Narrow, Word};

impl<F: Format> Decimal<F> {
    /// The sum.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal32, Flags};
    /// let mut context = Context::default();
    /// let sum = Decimal32::add("1234567".parse().unwrap(), "0.5".parse().unwrap(), &mut context);
    /// assert_eq!((sum.to_string().as_str(), context.flags), ("1234568", Flags::INEXACT));
    /// ```
    #[inline(always)]
    pub fn add(self, other: Self, env: &mut impl Env) -> Self {
        self.add_or_sub::<false>(other, env)
    }

    /// The difference.
    #[doc = example!(d("1.30").sub(d("1.2"), env) => "0.10")]
    #[inline(always)]
    pub fn sub(self, other: Self, env: &mut impl Env) -> Self {
        self.add_or_sub::<true>(other, env)
    }

    /// `self - other` if that is positive, and otherwise +0: C's `fdim`.
    #[doc = example!(d("1").positive_difference(d("3"), env) => "0")]
    #[inline]
    pub fn positive_difference(self, other: Self, env: &mut impl Env) -> Self {
        if self.is_short_like(other) {
            let (x, y) = (self.small_fields(), other.small_fields());
            let coefficient = x.coefficient.negate_if(x.negative).wrapping_sub(y.coefficient.negate_if(y.negative));
            let is_positive = F::Bits::ZERO.wrapping_sub(coefficient).top_bit();
            return Self::select(
                is_positive,
                Self::pack_small(Finite { negative: false, coefficient, ..x }),
                Self::zero(),
            );
        }
        let general = || (!self.is_nan() && !other.is_nan()).then(|| self.compare_numbers(other).is_gt());
        match self.compare_ordinary(other, |order| Some(!order.less & !order.equal), general) {
            Some(true) => self.add_long::<true>(other, env),
            Some(false) => Self::zero(),
            None => self.add_general::<F, true>(other, env),
        }
    }

    #[inline(always)]
    fn add_or_sub<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        // In the small form the bits sort by exponent, and then by coefficient. Every other form sorts after it.
        let (term, ordered) = (other.negate_if(SUBTRACT), self.to_bits() << 1 >= other.to_bits() << 1);
        let (upper, lower) = (Self::select(ordered, self, term), Self::select(ordered, term, self));
        if !upper.is_short() {
            return self.add_long::<SUBTRACT>(other, env);
        }
        upper.add_short(lower).unwrap_or_else(|| upper.add_long::<false>(lower, env))
    }

    #[inline(always)]
    fn add_long<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        // decimal32's wide word is one register.
        if Self::WIDTH == 32 {
            self.add_wide::<SUBTRACT>(other, env)
        } else {
            self.add_ordinary::<SUBTRACT>(other, env)
        }
    }

    /// The sum with a number whose bits sort no higher, if it is exact and fits the small form. A zero is left to the
    /// next tier, since its sign depends on the rounding mode.
    #[inline(always)]
    fn add_short(self, lower: Self) -> Option<Self> {
        let (x, y) = (self.small_fields(), lower.small_fields());
        let term = y.coefficient.negate_if((self.to_bits() ^ lower.to_bits()).top_bit());
        let gap = (x.exponent - y.exponent) as u32;
        if gap == 0 {
            let sum = Self::from_bits(self.to_bits().wrapping_add(term));
            return (!sum.small_fields().is_zero()).then_some(sum);
        }
        // Everyday amounts fit decimal32 too rarely for any test to predict.
        if Self::WIDTH == 32 || gap >= F::DIGITS || x.coefficient >= F::Bits::pow10(F::DIGITS - gap) {
            return None;
        }
        let sum = x.pad(gap).coefficient.wrapping_add(term);
        let (negative, coefficient) = ((self.to_bits() ^ sum).top_bit(), sum.negate_if(sum.top_bit()));
        let canonical = Self::USES_LARGE_FORM || y.coefficient < Self::small_limit();
        (canonical && coefficient != F::Bits::ZERO && coefficient < Self::small_limit())
            .then(|| Self::pack_small(Finite { negative, coefficient, exponent: y.exponent }))
    }

    /// Pads the operand with the greater exponent as far as the format allows, and rounds the other to match. The sum
    /// then nearly always has the right length, so that no step needs a wide word or waits for a count of its digits.
    #[inline(never)]
    fn add_ordinary<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        let Some(x) = self.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let Some(y) = other.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let (other, ordered) = (other.negate_if(SUBTRACT), x.exponent >= y.exponent);
        let (first, second) = (Self::select(ordered, self, other), Self::select(ordered, other, self));
        let (mut upper, lower) = by_exponent(x, y);
        let least_full = F::Bits::pow10(F::DIGITS - 1);
        if upper.coefficient < least_full {
            upper = upper.pad(((upper.exponent - lower.exponent) as u32).min(F::DIGITS - upper.coefficient.digits()));
        }
        // Cutting one digit more than there are leaves less than a half, as cutting any more would.
        let count = ((upper.exponent - lower.exponent) as u32).min(F::DIGITS + 1);
        let point = F::Bits::binary_point(count);
        let (nearest, rest) = point.split(point.scale(lower.coefficient) + point.half);
        let opposite = (first.to_bits() ^ second.to_bits()).top_bit();
        let sum = upper.coefficient.wrapping_add(nearest.negate_if(opposite));
        let mut coefficient = sum.negate_if(sum.top_bit());
        if coefficient >= Self::coefficient_limit()
            || coefficient <= F::Bits::select(count == 0, F::Bits::ZERO, least_full)
            || !env.rounding().is_usual()
        {
            // A carry or a cancellation has moved the last place, or the rounding mode is another.
            cold_path();
            return first.add_wide::<false>(second, env);
        }
        env.raise_inexact_if(rest != point.half);
        if rest == F::Bits::ZERO {
            cold_path();
            // A tie, which has made the lower operand larger.
            let away = coefficient + F::Bits::of(opposite.into());
            coefficient = if env.rounding() == Rounding::TiesToAway { away } else { away & !F::Bits::ONE };
        }
        Self::pack(Finite { negative: (first.to_bits() ^ sum).top_bit(), coefficient, exponent: upper.exponent })
    }

    /// Rounds the exact sum, which fits a wide word unless the exponents are far apart.
    #[inline(never)]
    fn add_wide<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        let Some(x) = self.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let Some(y) = other.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let exponent = x.exponent.min(y.exponent);
        let padding = |term: Finite<F::Bits>| (term.exponent - exponent) as u32;
        if padding(x) + padding(y) >= F::Bits::MAX_POW10 {
            return self.add_general::<F, SUBTRACT>(other, env);
        }
        let aligned =
            |term: Finite<F::Bits>| term.with(term.coefficient.mul_wide(F::Bits::pow10(padding(term))), exponent);
        round_wide(add_aligned(aligned(x), aligned(Finite { negative: y.negative != SUBTRACT, ..y }), env), env)
    }

    /// The sum, rounded once to a format that is no wider.
    #[doc = example!(d("1234567").add_into::<D32>(d("0.51"), env) => "1234568")]
    pub fn add_into<G: Format>(self, other: Self, env: &mut impl Env) -> Decimal<G> {
        self.add_general::<G, false>(other, env)
    }

    /// The difference, rounded once to a format that is no wider.
    #[doc = example!(d("1234567").sub_into::<D32>(d("0.51"), env) => "1234566")]
    pub fn sub_into<G: Format>(self, other: Self, env: &mut impl Env) -> Decimal<G> {
        self.add_general::<G, true>(other, env)
    }

    #[cold]
    #[inline(never)]
    fn add_general<G: Format, const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Decimal<G> {
        if let Some(nan) = Self::narrow_nan([self, other], env) {
            return nan;
        }
        let other = other.negate_if(SUBTRACT);
        match (self.finite(), other.finite()) {
            (Some(x), Some(y)) => add_finite(x.cast::<Wide<F>>(), y.cast(), env),
            (None, None) if self.is_sign_negative() != other.is_sign_negative() => Decimal::invalid(env),
            (None, _) => Decimal::infinity().with_sign(self.is_sign_negative()),
            (_, None) => Decimal::infinity().with_sign(other.is_sign_negative()),
        }
    }
}

impl Decimal128 {
    /// The sum of two with one exponent whose coefficients fit 62 bits, unless it is zero. It needs few registers, so a
    /// caller whose arguments fill the others can try it before it saves any.
    #[doc(hidden)]
    #[inline(always)]
    pub fn add_in_one_word<const SUBTRACT: bool>(self, other: Self) -> Option<Self> {
        let halves = |x: Self| ((x.to_bits() >> 64) as u64, x.to_bits() as u64);
        let ((head, x), (other_head, y)) = (halves(self), halves(other));
        if (head ^ other_head) << 1 | head << (128 - Self::SMALL_BITS) | (x | y) >> 62 != 0 {
            return None;
        }
        let sum = x.wrapping_add(y.negate_if((head ^ other_head).top_bit() != SUBTRACT));
        (sum != 0 && !self.starts_with(Self::LARGE))
            .then(|| Self::from_bits(u128::from(head ^ sum & 1 << 63) << 64 | u128::from(sum.negate_if(sum.top_bit()))))
    }
}

/// The two with the greater exponent first, without a branch.
#[inline(always)]
fn by_exponent<W: Word>(x: Finite<W>, y: Finite<W>) -> (Finite<W>, Finite<W>) {
    let pick = |first: bool, a: Finite<W>, b: Finite<W>| Finite {
        negative: select_unpredictable(first, a.negative, b.negative),
        coefficient: W::select(first, a.coefficient, b.coefficient),
        exponent: select_unpredictable(first, a.exponent, b.exponent),
    };
    let ordered = x.exponent >= y.exponent;
    (pick(ordered, x, y), pick(ordered, y, x))
}

/// The exact sum of two numbers with one exponent. It must leave the word's top bit free.
#[inline(always)]
pub(super) fn add_aligned<W: Word>(x: Finite<W>, y: Finite<W>, env: &impl Env) -> Finite<W> {
    let opposite = x.negative != y.negative;
    let sum = x.coefficient.wrapping_add(y.coefficient.negate_if(opposite));
    let mut negative = x.negative != sum.top_bit();
    if sum == W::ZERO {
        cold_path();
        // IEEE 754-2019, 6.3.
        negative = if opposite { env.rounding() == Rounding::TowardNegative } else { x.negative };
    }
    Finite { negative, coefficient: sum.negate_if(sum.top_bit()), exponent: x.exponent }
}

/// The rounded sum of two numbers whose coefficients each leave four of the word's digits free.
#[inline(never)]
pub(super) fn add_finite<F: Format, W: Word>(x: Finite<W>, y: Finite<W>, env: &mut impl Env) -> Decimal<F> {
    let (upper, lower) = by_exponent(x, y);
    let gap = (upper.exponent - lower.exponent) as u32;
    let room = W::MAX_POW10 - 1 - upper.coefficient.digits();
    if upper.is_zero() {
        return round(add_aligned(upper.with(W::ZERO, lower.exponent), lower, env), Tail::ZERO, env);
    }
    if gap <= room {
        return round(add_aligned(upper.pad(gap), lower, env), Tail::ZERO, env);
    }
    // The upper operand now fills the word and dwarfs the other, so the sum will lose digits, and those of the
    // lower operand that do not reach the word matter only as a sticky bit.
    let upper = upper.pad(room);
    let (reaching, rest) = lower.coefficient.div_rem(W::pow10((gap - room).min(W::MAX_POW10)));
    let inexact = rest != W::ZERO;
    let coefficient = match upper.negative == lower.negative {
        true => upper.coefficient + reaching,
        false => upper.coefficient - reaching - W::of(inexact.into()),
    };
    round(upper.with(coefficient, upper.exponent), Tail::sticky(inexact), env)
}
