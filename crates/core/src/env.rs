//! Rounding modes, exception flags, and the environment that carries them through an operation.

use core::ops::{BitOr, BitOrAssign};

/// How a result that the format cannot hold is brought to one that it can.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, PartialEq)]
#[repr(u8)]
pub enum Rounding {
    // The first five stand in the order of C's `FE_DEC_*` macros.
    /// To the nearest; a tie goes to the even last digit.
    #[default]
    TiesToEven,
    /// Toward zero: truncation.
    TowardZero,
    /// Toward positive infinity.
    TowardPositive,
    /// Toward negative infinity.
    TowardNegative,
    /// To the nearest; a tie goes away from zero.
    TiesToAway,
    /// To the nearest; a tie goes toward zero.
    TiesToZero,
    /// Away from zero.
    AwayFromZero,
    /// Toward zero, unless that leaves a last digit of 0 or 5. Such a result can be rounded again
    /// to fewer digits, in any rounding mode, as if it were exact.
    ZeroFiveUp,
}

impl Rounding {
    /// Whether it is ties to even, or ties away as in commerce. The fast paths serve both, after one test.
    #[inline(always)]
    pub(crate) fn is_usual(self) -> bool {
        self as u8 & !(Self::TiesToAway as u8) == Self::TiesToEven as u8
    }

    /// For a usual rounding mode: 1 if a tie always goes away from zero, or else 0.
    #[inline(always)]
    pub(crate) fn away_bit(self) -> u8 {
        self as u8 / Self::TiesToAway as u8
    }
}

/// A set of IEEE 754's five exceptions.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, PartialEq)]
pub struct Flags(u8);

impl Flags {
    /// The empty set.
    pub const NONE: Self = Self(0);
    /// The operation has no useful result.
    pub const INVALID: Self = Self(1);
    /// Finite operands gave an exact infinity.
    pub const DIVISION_BY_ZERO: Self = Self(2);
    /// The rounded result is beyond the largest finite number.
    pub const OVERFLOW: Self = Self(4);
    /// The result is inexact, and was below the least normal number before rounding.
    pub const UNDERFLOW: Self = Self(8);
    /// Rounding changed the value.
    pub const INEXACT: Self = Self(16);

    /// The set as the bits 1, 2, 4, 8 and 16, in the order above.
    #[doc = example!((Flags::INVALID | Flags::INEXACT).bits() == 17)]
    #[inline]
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// Whether any of `other` is in the set.
    #[doc = example!((Flags::OVERFLOW | Flags::INEXACT).intersects(Flags::INEXACT))]
    #[inline]
    pub const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The set less the members of `other`.
    #[doc = example!((Flags::OVERFLOW | Flags::INEXACT).without(Flags::INEXACT) == Flags::OVERFLOW)]
    #[inline]
    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Flags {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// Where an operation finds its rounding mode and leaves its flags.
///
/// An exact operation rarely consults it, so an implementation may keep its state in thread-local
/// storage or in hardware at no cost to the common case.
pub trait Env {
    /// The rounding mode in force.
    fn rounding(&self) -> Rounding;

    /// Records exceptions.
    fn raise(&mut self, flags: Flags);

    /// Records inexact if `inexact` holds. No predictor can guess that, so implement it without a branch.
    #[inline]
    fn raise_inexact_if(&mut self, inexact: bool) {
        self.raise(if inexact { Flags::INEXACT } else { Flags::NONE });
    }

    /// The order in which an operation of `count` operands looks for a NaN to return, if a signaling one has no
    /// precedence. IEEE 754 leaves that open.
    #[doc(hidden)]
    #[inline]
    fn nan_order(&self, _count: usize) -> Option<&'static [usize]> {
        None
    }

    /// Runs an operation on a plain [`Context`], and raises its flags afterwards.
    #[doc(hidden)]
    #[inline(always)]
    fn in_context<R>(&mut self, operation: impl FnOnce(&mut Context) -> R) -> R
    where
        Self: Sized,
    {
        let mut context = Context::new(self.rounding());
        let result = operation(&mut context);
        self.raise(context.flags);
        result
    }
}

/// An [`Env`] in plain memory.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct Context {
    /// The rounding mode for the next operation.
    pub rounding: Rounding,
    /// Every exception raised so far. Operations only add to it.
    pub flags: Flags,
}

impl Context {
    /// A context with no flag raised.
    #[doc = example!(d("1").div(d("3"), &mut Context::new(Rounding::AwayFromZero)) => "0.3333333333333334")]
    #[inline]
    pub const fn new(rounding: Rounding) -> Self {
        Self { rounding, flags: Flags::NONE }
    }

    /// What an operation gives, unless it raises a flag.
    #[doc(hidden)]
    #[inline(always)]
    pub fn exactly<T>(operation: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut context = Self::default();
        operation(&mut context).filter(|_| context.flags == Flags::NONE)
    }
}

impl Env for Context {
    #[inline]
    fn rounding(&self) -> Rounding {
        self.rounding
    }

    #[inline]
    fn raise(&mut self, flags: Flags) {
        self.flags |= flags;
    }
}
