//! Classifies a DPD number without decoding it.

use core::num::FpCategory;

use super::{Dpd, digit_count};
use crate::format::Format;
use crate::word::Word;

impl<F: Format> Dpd<F> {
    /// The declets of the coefficient, with the first digit above them, or those of a NaN's payload.
    #[inline]
    pub fn coefficient(self) -> F::Bits {
        match self.outline() {
            outline if outline.is_finite() => self.unpack().coefficient,
            outline if outline.is_nan() => self.declets(),
            _ => F::Bits::ZERO,
        }
    }

    /// The same with the other sign.
    #[inline]
    pub fn negated(self) -> Self {
        Self((-self.outline()).to_bits())
    }

    /// Whether it is a zero.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.declets() == F::Bits::ZERO && self.outline().is_finite() && self.unpack().is_zero()
    }

    /// The exponent of a finite number, or else whether it is a NaN.
    #[inline]
    pub fn quantum(self) -> Result<i32, bool> {
        if self.outline().is_finite() { Ok(self.unpack().exponent) } else { Err(self.outline().is_nan()) }
    }

    /// Which of the five kinds it is.
    #[inline(always)]
    pub fn category(self) -> FpCategory {
        let least_normal = F::MIN_EXPONENT + F::DIGITS as i32;
        match self.quantum() {
            Err(true) => FpCategory::Nan,
            Err(false) => FpCategory::Infinite,
            Ok(_) if self.is_zero() => FpCategory::Zero,
            Ok(exponent) if exponent >= least_normal => FpCategory::Normal,
            Ok(exponent) if exponent + digit_count(self.coefficient()) as i32 >= least_normal => FpCategory::Normal,
            Ok(_) => FpCategory::Subnormal,
        }
    }
}
