//! Addition and subtraction. The preferred exponent is the lesser of the operands'.

use core::cmp::Ordering;
use core::hint::{cold_path, select_unpredictable};

use crate::bid::{Decimal, Finite};
use crate::env::{Env, Rounding};
use crate::format::{Format, Wide};
use crate::round::{Tail, round, round_cut, round_wide, split_short};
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
    #[inline(always)]
    pub fn sub(self, other: Self, env: &mut impl Env) -> Self {
        self.add_or_sub::<true>(other, env)
    }

    /// `self - other` if that is positive, and otherwise +0: C's `fdim`.
    pub fn positive_difference(self, other: Self, env: &mut impl Env) -> Self {
        Self::propagate_nan([self, other], env).unwrap_or_else(|| match self.compare_numbers(other) {
            Ordering::Greater => self.sub(other, env),
            _ => Self::zero(),
        })
    }

    #[inline(always)]
    fn add_or_sub<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        match self.add_short::<SUBTRACT>(other) {
            Some(sum) => sum,
            // Its wide word is one register.
            None if Self::WIDTH == 32 => self.add_wide::<SUBTRACT>(other, env),
            None => self.add_ordinary::<SUBTRACT>(other, env),
        }
    }

    #[inline(always)]
    fn add_short<const SUBTRACT: bool>(self, other: Self) -> Option<Self> {
        if !self.is_short_like(other) {
            return None;
        }
        let (x, y) = (self.small_fields(), other.small_fields());
        let opposite = (self.to_bits() ^ other.to_bits()).top_bit() != SUBTRACT;
        let sum = x.coefficient.wrapping_add(y.coefficient.negate_if(opposite));
        // The sign of a zero depends on the rounding direction.
        if sum == F::Bits::ZERO {
            cold_path();
            return None;
        }
        let head = self.to_bits() ^ x.coefficient ^ sum & Self::leading(Self::SIGN);
        Some(Self::from_bits(head | sum.negate_if(sum.top_bit())))
    }

    /// Pads the operand with the greater exponent as far as the format allows, and cuts the other to match. The sum
    /// then nearly always has the right length, so that no step needs a wide word or waits for a count of its digits.
    #[inline(never)]
    fn add_ordinary<const SUBTRACT: bool>(self, other: Self, env: &mut impl Env) -> Self {
        let Some(x) = self.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let Some(y) = other.ordinary() else { return self.add_general::<F, SUBTRACT>(other, env) };
        let (mut upper, lower) = by_exponent(x, Finite { negative: y.negative != SUBTRACT, ..y });
        let least_full = F::Bits::pow10(F::DIGITS - 1);
        if upper.coefficient < least_full {
            let gap = (upper.exponent - lower.exponent) as u32;
            if gap < F::DIGITS && upper.coefficient < F::Bits::pow10(F::DIGITS - gap) {
                let sum = add_aligned(upper.pad(gap), lower, env);
                if sum.coefficient < Self::coefficient_limit() {
                    return Self::pack(sum);
                }
                cold_path();
                return self.add_wide::<SUBTRACT>(other, env);
            }
            if upper.is_zero() {
                cold_path();
                return self.add_wide::<SUBTRACT>(other, env);
            }
            upper = upper.pad(F::DIGITS - upper.coefficient.digits());
        }
        let (sum, tail) = add_cut::<F>(upper, lower);
        let least = F::Bits::select(upper.exponent == lower.exponent, F::Bits::ONE, least_full);
        if sum.coefficient >= Self::coefficient_limit() {
            cold_path();
            let (kept, last) = split_short(sum.coefficient, 1);
            return round_cut(sum.with(kept, sum.exponent + 1), last.or_sticky(!tail.is_zero()), env);
        }
        if sum.coefficient < least {
            cold_path();
            return self.add_wide::<SUBTRACT>(other, env);
        }
        round_cut(sum, tail, env)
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
    pub fn add_into<G: Format>(self, other: Self, env: &mut impl Env) -> Decimal<G> {
        self.add_general::<G, false>(other, env)
    }

    /// The difference, rounded once to a format that is no wider.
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

/// The sum, cut at the upper operand's exponent. If that is the greater, the upper operand must be full.
#[inline(always)]
fn add_cut<F: Format>(upper: Finite<F::Bits>, lower: Finite<F::Bits>) -> (Finite<F::Bits>, Tail<F::Bits>) {
    // Cutting one digit more than there are leaves less than a half, as cutting any more would.
    let (reaching, tail) =
        split_short(lower.coefficient, ((upper.exponent - lower.exponent) as u32).min(F::DIGITS + 1));
    let opposite = upper.negative != lower.negative;
    let borrow = opposite & !tail.is_zero();
    let sum = upper.coefficient.wrapping_add(reaching.negate_if(opposite)).wrapping_sub(F::Bits::of(borrow.into()));
    let negative = upper.negative != sum.top_bit();
    (
        Finite { negative, coefficient: sum.negate_if(sum.top_bit()), exponent: upper.exponent },
        tail.complement_if(borrow),
    )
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
