//! Arithmetic between items of any usages. Each result is exact until it is rounded, once, into its item.

use core::ffi::{c_int, c_void};

use decrt_cobol as cobol;

use super::arguments::{any_operand, operand, present, receiver};
use super::description::decrt_field;
use super::status::status_of;

macro_rules! binary_operations {
    ($($(#[$doc:meta])* $name:ident = $operation:path;)*) => {$(
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name(
            x: *const c_void,
            x_field: *const decrt_field,
            y: *const c_void,
            y_field: *const decrt_field,
            result: *mut c_void,
            result_field: *const decrt_field,
            mode: c_int,
        ) -> c_int {
            // SAFETY: the caller keeps the rules for pointers.
            status_of(|| unsafe {
                Ok($operation(operand(x, x_field)?, operand(y, y_field)?, receiver(result, result_field, mode)?)?)
            })
        }
    )*};
}

binary_operations! {
    /// Stores `x + y`.
    decrt_add = cobol::add;
    /// Stores `x - y`.
    decrt_subtract = cobol::subtract;
    /// Stores `x * y`.
    decrt_multiply = cobol::multiply;
    /// Stores `x / y`.
    decrt_divide = cobol::divide;
    /// Stores `FUNCTION REM (x, y)`, which has the sign of `x`.
    decrt_remainder = cobol::remainder;
    /// Stores `x ** y`. The operands and the stored result can have up to 34 significant digits.
    decrt_power = cobol::power;
}

/// Stores `x`. An infinity or a NaN can move only to floating point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_move(
    x: *const c_void,
    x_field: *const decrt_field,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe {
        let value = any_operand(x, x_field)?;
        Ok(receiver(result, result_field, mode)?.assign(value)?)
    })
}

/// Stores `x` rounded to `places` decimals: 2 for cents, -3 for thousands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_round(
    x: *const c_void,
    x_field: *const decrt_field,
    result: *mut c_void,
    result_field: *const decrt_field,
    places: c_int,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe {
        let x = operand(x, x_field)?;
        Ok(receiver(result, result_field, mode)?.round(x, places)?)
    })
}

/// Stores `x * y + z`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_multiply_add(
    x: *const c_void,
    x_field: *const decrt_field,
    y: *const c_void,
    y_field: *const decrt_field,
    z: *const c_void,
    z_field: *const decrt_field,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe {
        Ok(cobol::multiply_add(
            operand(x, x_field)?,
            operand(y, y_field)?,
            operand(z, z_field)?,
            receiver(result, result_field, mode)?,
        )?)
    })
}

/// Stores the square root of `x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_square_root(
    x: *const c_void,
    x_field: *const decrt_field,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe { Ok(cobol::square_root(operand(x, x_field)?, receiver(result, result_field, mode)?)?) })
}

/// Sets `order` to -1, 0 or 1 as `x` is less than, equal to or greater than `y`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_compare(
    x: *const c_void,
    x_field: *const decrt_field,
    y: *const c_void,
    y_field: *const decrt_field,
    order: *mut c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe {
        let ordering = cobol::compare(operand(x, x_field)?, operand(y, y_field)?);
        present(order)?.write_unaligned(ordering as c_int);
        Ok(())
    })
}
