//! What a processor uses while it has nothing faster of its own.

use super::port::divide;
use super::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128, Shortcuts};

/// Whether glibc's `FP_ILOGB0` and `FP_ILOGBNAN` are both `INT_MIN`, and not `-INT_MAX` and `INT_MAX`.
pub const LOGB_FAILS_AS_LEAST: bool = false;

impl Shortcuts for Bid32 {}
impl Shortcuts for Bid64 {}
impl Shortcuts for Bid128 {}
impl Shortcuts for Dpd32 {}
impl Shortcuts for Dpd64 {}
impl Shortcuts for Dpd128 {}

impl Bid64 {
    #[inline(always)]
    pub fn widen_short(self) -> Option<Bid128> {
        None
    }
}

#[inline(always)]
pub fn raise_inexact_if(inexact: bool) {
    divide(f64::from_bits(u64::from(inexact).wrapping_neg() & 1_f64.to_bits()), 3.0);
}

/// Version 0.1, whose headers made a symbol of `DECRT_NO_PRINTF`, ran on x86-64 alone.
pub fn printf_declined() -> bool {
    false
}
