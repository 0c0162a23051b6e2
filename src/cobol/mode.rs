//! COBOL's `ROUNDED MODE`s. The first five have the numbers of C's `FE_DEC_*` macros.

#![allow(dead_code, reason = "these names are for the header")]

use core::ffi::c_int;

use decrt_cobol::Mode;
use decrt_core::Rounding;

use super::status::{DECRT_BAD_MODE, Failure, Result};

/// To the nearest; a tie goes to the even last digit.
pub const DECRT_NEAREST_EVEN: c_int = 0;
/// Toward zero, as without `ROUNDED`.
pub const DECRT_TRUNCATION: c_int = 1;
/// Toward positive infinity.
pub const DECRT_TOWARD_GREATER: c_int = 2;
/// Toward negative infinity.
pub const DECRT_TOWARD_LESSER: c_int = 3;
/// To the nearest; a tie goes away from zero, as with plain `ROUNDED`.
pub const DECRT_NEAREST_AWAY_FROM_ZERO: c_int = 4;
/// To the nearest; a tie goes toward zero.
pub const DECRT_NEAREST_TOWARD_ZERO: c_int = 5;
/// Away from zero.
pub const DECRT_AWAY_FROM_ZERO: c_int = 6;
/// 05up: toward zero, unless that leaves a last digit of 0 or 5. Such a result can be rounded again to fewer digits,
/// in any mode, as if it were exact.
pub const DECRT_INTERMEDIATE: c_int = 7;
/// A result that needs rounding is a size error.
pub const DECRT_PROHIBITED: c_int = 8;

#[inline(always)]
pub(super) fn decode(mode: c_int) -> Result<Mode> {
    // In the constants' order.
    use {Mode::*, Rounding::*};
    const MODES: [Mode; 9] = [
        Round(TiesToEven),
        Round(TowardZero),
        Round(TowardPositive),
        Round(TowardNegative),
        Round(TiesToAway),
        Round(TiesToZero),
        Round(AwayFromZero),
        Round(ZeroFiveUp),
        Prohibited,
    ];
    MODES.get(mode as usize).copied().ok_or(Failure::new(DECRT_BAD_MODE))
}
