//! The one place that rounds into a field, and that decides whether the field changes.

use decrt_core::bid::Finite;
use decrt_core::round::{Tail, round, split, split_any};
use decrt_core::word::Word;
use decrt_core::{Context, D32, D64, D128, Decimal, Decimal128, Flags, Format, Rounding};

use crate::{Error, Field, MAX_DIGITS, Number, Result, Value};

/// What becomes of digits that the receiving field has no place for.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Mode {
    /// They are rounded off in this direction.
    Round(Rounding),
    /// They are a size error, unless they are zeros.
    Prohibited,
}

impl Mode {
    pub(crate) fn rounding(self) -> Rounding {
        match self {
            Self::Round(rounding) => rounding,
            Self::Prohibited => Rounding::TowardZero,
        }
    }

    /// Whether it allows a result that was, or was not, changed by rounding.
    pub(crate) fn permit(self, inexact: bool) -> Result {
        if self == Self::Prohibited && inexact { Err(Error::Inexact) } else { Ok(()) }
    }
}

/// A result before rounding.
#[derive(Clone, Copy)]
pub(crate) struct Unrounded<W> {
    pub value: Finite<W>,
    /// Whether the true result is a trifle larger in magnitude. If so, `value` must have more digits than the field.
    pub inexact: bool,
}

impl<W> From<Finite<W>> for Unrounded<W> {
    fn from(value: Finite<W>) -> Self {
        Self { value, inexact: false }
    }
}

/// A field that awaits a result.
pub struct Receiver<'a> {
    field: Field,
    bytes: &'a mut [u8],
    mode: Mode,
}

impl<'a> Receiver<'a> {
    /// The field in `bytes`, which must number [`Field::size`].
    #[inline(always)]
    pub fn new(field: Field, bytes: &'a mut [u8], mode: Mode) -> Self {
        Self { field, bytes, mode }
    }

    /// Receives a value. Only a floating-point field takes an infinity or a NaN.
    pub fn assign(self, value: Value) -> Result {
        match value {
            Value::Finite(x) => self.store_short(x.into()),
            Value::Special(x) => self.store_special(x),
        }
    }

    /// Receives `x` rounded to `places` decimals, or to the field's own last digit if that comes first.
    pub fn round(self, x: Number, places: i32) -> Result {
        // No field's digits reach this far from the point.
        const FAR: i32 = 1 << 14;
        let exponent = -places.clamp(-FAR, FAR);
        if x.exponent >= exponent {
            let gap = (x.exponent - exponent) as u32;
            let room = self.digits().saturating_sub(x.coefficient.digits());
            return self.store(if x.is_zero() { x.with(0, exponent) } else { x.pad(gap.min(room)) }.into());
        }
        if self.last_place(x) >= exponent {
            return self.store(x.into());
        }
        let (coefficient, inexact) = cut(x.into(), (exponent - x.exponent) as u32, self.rounding());
        self.permit(inexact)?;
        self.store(x.with(coefficient, exponent).into())
    }

    /// The most digits that it keeps.
    pub(crate) fn digits(&self) -> u32 {
        self.field.digits()
    }

    /// Whether it keeps a result's exponent, and so tells 1.5 from 1.50.
    pub(crate) fn floats(&self) -> bool {
        self.field.fixed_exponent().is_none()
    }

    pub(crate) fn rounding(&self) -> Rounding {
        self.mode.rounding()
    }

    pub(crate) fn permit(&self, inexact: bool) -> Result {
        self.mode.permit(inexact)
    }

    /// The power of ten of the last digit that the field has for a number as large as `x`.
    pub(crate) fn last_place(&self, x: Number) -> i32 {
        self.field.fixed_exponent().unwrap_or_else(|| {
            let least = match self.field.size() {
                4 => D32::MIN_EXPONENT,
                8 => D64::MIN_EXPONENT,
                _ => D128::MIN_EXPONENT,
            };
            least.max(x.exponent + x.coefficient.digits() as i32 - self.digits() as i32)
        })
    }

    /// Rounds `x` and writes it. `W` has 128 bits or more.
    #[inline(never)]
    pub(crate) fn store<W: Word>(self, x: Unrounded<W>) -> Result {
        match (self.field.fixed_exponent(), self.field.size()) {
            (Some(exponent), _) => self.store_fixed(x, exponent),
            (None, 4) => self.store_float::<D32, W>(x),
            (None, 8) => self.store_float::<D64, W>(x),
            (None, _) => self.store_float::<D128, W>(x),
        }
    }

    /// [`Self::store`] for the busiest operations. It runs the same code, but where the compiler knows the usage.
    #[inline(always)]
    pub(crate) fn store_short(self, x: Unrounded<u128>) -> Result {
        match self.field.fixed_exponent() {
            Some(exponent) if self.field.is_short_packed() => self.store_fixed(x, exponent),
            _ => self.store(x),
        }
    }

    #[inline(always)]
    fn store_fixed<W: Word>(self, x: Unrounded<W>, exponent: i32) -> Result {
        let Finite { negative, coefficient, .. } = x.value;
        let gap = exponent.abs_diff(x.value.exponent);
        let (coefficient, inexact) = if exponent > x.value.exponent {
            cut(x, gap, self.rounding())
        } else if coefficient < W::pow10(MAX_DIGITS.saturating_sub(gap)) {
            // An inexact value is too long for the field, so it goes no further than the next test.
            (coefficient * W::pow10(gap.min(MAX_DIGITS)), false)
        } else {
            return Err(Error::TooLarge);
        };
        if coefficient >= W::pow10(MAX_DIGITS) || !self.field.holds(negative, coefficient.low_u128()) {
            return Err(Error::TooLarge);
        }
        self.permit(inexact)?;
        self.field.write_fixed(negative, coefficient.low_u128(), self.bytes);
        Ok(())
    }

    #[inline(never)]
    fn store_float<F: Format, W: Word>(self, Unrounded { value, inexact }: Unrounded<W>) -> Result {
        let mut context = Context::new(self.rounding());
        let rounded = match value.coefficient < W::pow10(F::DIGITS) {
            true => Decimal::from_parts(value.negative, value.coefficient.low_u128(), value.exponent, &mut context),
            false => round::<F, W>(value, Tail::sticky(inexact), &mut context),
        };
        if context.flags.intersects(Flags::OVERFLOW) {
            return Err(Error::TooLarge);
        }
        self.permit(context.flags.intersects(Flags::INEXACT))?;
        self.field.write_float(rounded, self.bytes);
        Ok(())
    }

    #[cold]
    fn store_special(self, x: Decimal128) -> Result {
        let context = &mut Context::default();
        match (self.floats(), self.field.size()) {
            (false, _) => return Err(Error::NotFinite),
            (true, 4) => self.field.write_float(Decimal::<D32>::from_decimal(x, context), self.bytes),
            (true, 8) => self.field.write_float(Decimal::<D64>::from_decimal(x, context), self.bytes),
            (true, _) => self.field.write_float(Decimal::<D128>::from_decimal(x, context), self.bytes),
        }
        Ok(())
    }
}

/// Rounds off the last `count` digits, one at least, and tells whether that changed the value.
#[inline(always)]
pub(crate) fn cut<W: Word>(Unrounded { value, inexact }: Unrounded<W>, count: u32, rounding: Rounding) -> (W, bool) {
    #[inline(always)]
    fn finish<V: Word>((kept, tail): (V, Tail<V>), sticky: bool, negative: bool, rounding: Rounding) -> (V, bool) {
        let tail = tail.or_sticky(sticky);
        (tail.round(kept, negative, rounding), !tail.is_zero())
    }
    // Everyday amounts keep 16 digits or fewer, and one machine word's reciprocal divides those.
    if count < u64::MAX_POW10 && value.coefficient < W::pow10(16 + count) {
        let (kept, inexact) =
            finish(split::<u64>(value.coefficient.low_u128(), count), inexact, value.negative, rounding);
        return (kept.cast(), inexact);
    }
    finish(split_any(value.coefficient, count), inexact, value.negative, rounding)
}
