//! Raises the exception flags of `<fenv.h>`.
//!
//! One instruction that meets an exception raises its flag a hundred times faster than `feraiseexcept` does, and traps
//! if the program asked for that.

use decrt_core::Flags;

use super::port::{divide, raise_inexact_if};

#[inline(always)]
pub fn raise(flags: Flags) {
    if flags.intersects(Flags::INVALID) {
        divide(0.0, 0.0);
    }
    if flags.intersects(Flags::DIVISION_BY_ZERO) {
        divide(1.0, 0.0);
    }
    // These two come with inexact, here as in IEEE 754.
    if flags.intersects(Flags::OVERFLOW) {
        divide(f64::MAX, f64::MIN_POSITIVE);
    }
    if flags.intersects(Flags::UNDERFLOW) {
        divide(f64::MIN_POSITIVE, f64::MAX);
    }
    if flags.intersects(Flags::INEXACT) {
        raise_inexact_if(true);
    }
}
