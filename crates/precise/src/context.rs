//! The context, and the one place that rounds, overflows, underflows and clamps.

use decrt_core::{Format, Rounding};

use crate::coefficient::{Coefficient, Rest};
use crate::number::{Kind, Number};
use crate::status::{Result, Status};

/// The limits of results, and the conditions that arose on the way to them.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    /// The most digits that a result has: at least 1.
    pub precision: i64,
    /// The greatest magnitude of a result.
    pub emax: i64,
    /// The least magnitude of a normal result.
    pub emin: i64,
    pub rounding: Rounding,
    /// Whether exponents stay as low as an interchange format needs them.
    pub clamp: bool,
    pub status: Status,
}

impl Context {
    /// The greatest size that the precision and the two limits may have.
    pub const LIMIT: i64 = 999_999_999;

    /// The context of an interchange format.
    pub fn of_format<F: Format>(rounding: Rounding) -> Self {
        let precision = i64::from(F::DIGITS);
        let emax = i64::from(F::MAX_EXPONENT) + precision - 1;
        Self { precision, emax, emin: 1 - emax, rounding, clamp: true, status: Status::NONE }
    }

    /// The exponent of the least subnormal number.
    pub(crate) fn least_exponent(&self) -> i64 {
        self.emin - self.precision + 1
    }

    /// The greatest exponent of any result.
    pub(crate) fn greatest_exponent(&self) -> i64 {
        if self.clamp { self.emax - self.precision + 1 } else { self.emax }
    }

    /// How many digits can matter in a result whose magnitude is this or one less.
    pub(crate) fn precision_at(&self, magnitude: i64) -> i64 {
        match magnitude > self.emax + 1 {
            true => 1,
            false => self.precision.min(magnitude - self.least_exponent() + 1).max(1),
        }
    }

    /// Runs an operation that rounds in a rounding mode of its own.
    pub(crate) fn with_rounding<T>(&mut self, rounding: Rounding, operation: impl FnOnce(&mut Self) -> T) -> T {
        let saved = core::mem::replace(&mut self.rounding, rounding);
        let result = operation(self);
        self.rounding = saved;
        result
    }

    /// Whether a finite number needs no finishing. It may say no to one that lies at an end of the range.
    pub fn holds<C: Coefficient>(&self, x: &Number<C>) -> bool {
        let digits = x.coefficient.digits();
        digits <= self.precision && self.is_far_from_limits(x.exponent, digits)
    }

    /// Whether a number of this exponent and length is normal, and stays so and unclamped if it is rounded.
    #[inline(always)]
    pub fn is_far_from_limits(&self, exponent: i64, digits: i64) -> bool {
        // The second test leaves room for a carry, and for clamping to play no part.
        exponent + digits > self.emin && exponent + digits.max(self.precision) < self.emax
    }

    /// Brings an exact, finite number within the context.
    #[inline(always)]
    pub fn finish<C: Coefficient>(&mut self, x: Number<C>) -> Result<Number<C>> {
        self.finish_inexact(x, false)
    }

    /// As [`Self::finish`] for a number that is, if `inexact`, a trifle larger than `x`. Then `x` must have more
    /// digits than [`Self::precision_at`] asks for.
    #[inline(always)]
    pub(crate) fn finish_inexact<C: Coefficient>(&mut self, mut x: Number<C>, inexact: bool) -> Result<Number<C>> {
        C::share(
            #[inline(always)]
            || self.fit(&mut x, inexact),
        )
        .map(|()| x)
    }

    #[inline(always)]
    fn fit<C: Coefficient>(&mut self, x: &mut Number<C>, inexact: bool) -> Result<()> {
        let digits = x.coefficient.digits();
        if !self.is_far_from_limits(x.exponent, digits) {
            core::hint::cold_path();
            // The call gets copies, so that the usual path can keep its own in registers.
            let mut context = *self;
            *x = context.finish_at_edge(core::mem::replace(x, Number::nan()), inexact)?;
            self.status = context.status;
        } else if digits > self.precision {
            self.shorten(x, x.exponent + digits - self.precision, inexact)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn finish_at_edge<C: Coefficient>(&mut self, mut x: Number<C>, inexact: bool) -> Result<Number<C>> {
        if x.is_zero() {
            let exponent = x.exponent.min(self.greatest_exponent()).max(self.least_exponent());
            self.status |= Status::CLAMPED.when(exponent != x.exponent);
            return Ok(Number::zero(x.negative, exponent));
        }
        let magnitude = x.magnitude();
        let (tiny, exponent) = (magnitude < self.emin, magnitude.max(self.emin) - self.precision + 1);
        self.status |= Status::SUBNORMAL.when(tiny);
        if x.exponent < exponent {
            self.shorten(&mut x, exponent, inexact)?;
            self.status |= Status::UNDERFLOW.when(tiny && self.status.intersects(Status::INEXACT));
            self.status |= Status::CLAMPED.when(x.is_zero());
        }
        if x.magnitude() > self.emax {
            return self.overflow(x.negative);
        }
        self.clamp_exponent(&mut x).map(|()| x)
    }

    /// Rounds to the precision, at an exponent that leaves no more digits than that.
    #[inline(always)]
    fn shorten<C: Coefficient>(&mut self, x: &mut Number<C>, exponent: i64, inexact: bool) -> Result<()> {
        self.round_to(x, exponent, inexact)?;
        if x.coefficient.digits() > self.precision {
            core::hint::cold_path();
            x.coefficient.shift_right(1);
            x.exponent += 1;
        }
        Ok(())
    }

    /// Rounds to a greater exponent, whatever the precision and the limits.
    #[inline(always)]
    pub(crate) fn round_to<C: Coefficient>(&mut self, x: &mut Number<C>, exponent: i64, inexact: bool) -> Result<()> {
        let rest = x.coefficient.shift_right(exponent - x.exponent).or_sticky(inexact);
        x.exponent = exponent;
        self.status |= Status::ROUNDED | Status::INEXACT.when(!rest.is_zero());
        x.coefficient.round(rest, x.negative, self.rounding)
    }

    /// Trades an exponent that is too great for trailing zeros.
    pub(crate) fn clamp_exponent<C: Coefficient>(&mut self, x: &mut Number<C>) -> Result<()> {
        if x.exponent <= self.greatest_exponent() {
            return Ok(());
        }
        core::hint::cold_path();
        self.status |= Status::CLAMPED;
        x.pad_to(self.greatest_exponent())
    }

    /// The result of an operation whose rounded value is too large.
    pub(crate) fn overflow<C: Coefficient>(&mut self, negative: bool) -> Result<Number<C>> {
        self.status |= Status::OVERFLOW | Status::INEXACT | Status::ROUNDED;
        // A rounding mode leads to infinity if it takes a last digit of 9, and most of another, upward.
        match Rest::new(3_u64, 4).round(9_u64, negative, self.rounding) {
            9 => self.largest(negative),
            _ => Ok(Number::infinity(negative)),
        }
    }

    /// The finite number furthest from zero.
    pub(crate) fn largest<C: Coefficient>(&self, negative: bool) -> Result<Number<C>> {
        let nines = C::small(1).pad(self.precision)?.minus(&C::small(1));
        Ok(Number::finite(negative, nines, self.emax - self.precision + 1))
    }

    /// The result of an operation on a NaN: that NaN, quiet, with as many of its payload's last digits as fit.
    pub(crate) fn pass_nan<C: Coefficient>(&mut self, x: Number<C>) -> Result<Number<C>> {
        core::hint::cold_path();
        self.status |= Status::INVALID_OPERATION.when(x.kind == Kind::SignalingNan);
        Ok(Number { kind: Kind::QuietNan, coefficient: x.coefficient.last_digits(self.precision), ..x })
    }

    /// The result of an operation on two, of which one at least is a NaN. A signaling one goes first.
    pub(crate) fn pass_either_nan<C: Coefficient>(&mut self, x: Number<C>, y: Number<C>) -> Result<Number<C>> {
        let takes_first = x.kind == Kind::SignalingNan || x.is_nan() && y.kind != Kind::SignalingNan;
        self.pass_nan(if takes_first { x } else { y })
    }
}
