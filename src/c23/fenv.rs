//! `<fenv.h>`: the decimal rounding mode, one for each thread.

use core::ffi::c_int;

use decrt_core::Rounding::{self, TiesToAway, TiesToEven, TowardNegative, TowardPositive, TowardZero};
use decrt_toolchain::arch;

/// In the order of the `FE_DEC_*` macros, which is libdfp's, and that of `Rounding` itself.
const DIRECTIONS: [Rounding; 5] = [TiesToEven, TowardZero, TowardPositive, TowardNegative, TiesToAway];

// Title: The decimal rounding mode
// Header: fenv.h
// Errors: None.
exports! {
    /// The calling thread's decimal rounding mode: one of the `FE_DEC_*` macros.
    fn fe_dec_getround () -> c_int = arch::decimal_rounding() as u8;
    /// Sets the calling thread's decimal rounding mode and returns 0; any other number gives 1.
    fn fe_dec_setround (direction: c_int) -> c_int = !set_direction(direction);
    /// libdfp's other name for `fe_dec_getround`.
    fn __fe_dec_getround () -> c_int = arch::decimal_rounding() as u8;
    /// libdfp's other name for `fe_dec_setround`.
    fn __fe_dec_setround (direction: c_int) -> c_int = !set_direction(direction);
}

fn set_direction(direction: c_int) -> bool {
    DIRECTIONS.get(direction as usize).copied().map(arch::set_decimal_rounding).is_some()
}
