//! libgcc's own view of the environment. It acts on the same rounding mode and flags as `<fenv.h>`.

use core::ffi::c_int;

use decrt_core::Rounding::{self, TiesToAway, TiesToEven, TowardNegative, TowardPositive, TowardZero};
use decrt_toolchain::arch;

/// libgcc numbers the rounding modes otherwise than the `FE_DEC_*` macros do.
const DIRECTIONS: [Rounding; 5] = [TiesToEven, TowardNegative, TowardPositive, TowardZero, TiesToAway];

// Title: libgcc's rounding mode and flags
// Errors: None.
exports! {
    /// The rounding mode: 0 ties to even, 1 downward, 2 upward, 3 toward zero, 4 ties away.
    fn __dfp_get_round () -> c_int = DIRECTIONS.iter().take_while(|&&r| r != arch::decimal_rounding()).count() as c_int;
    /// Sets the rounding mode, numbered as by `__dfp_get_round`. Any other number changes nothing.
    fn __dfp_set_round (direction: c_int) = if let Some(&rounding) = DIRECTIONS.get(direction as usize) {
        arch::set_decimal_rounding(rounding);
    };
    /// Clears every exception flag.
    fn __dfp_clear_except () = arch::clear_flags();
    /// Those of the `FE_*` flags in `mask` that are raised.
    fn __dfp_test_except (mask: c_int) -> c_int = arch::test_flags(mask);
    /// Raises the `FE_*` flags in `mask`.
    fn __dfp_raise_except (mask: c_int) = arch::set_flags(mask);
}
