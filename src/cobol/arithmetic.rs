//! Arithmetic between items of any usages. Each result is exact until it is rounded, once, into its item.

use core::ffi::{c_int, c_void};

use decrt_cobol::{self as cobol, Formula};

use super::arguments::{any_operand, edit_nibbles, nibbles, operand, receiver, store_nibbles};
use super::description::{DECRT_EDITED, decrt_field};
use super::general::{self, Described};
use super::pointer::present;
use super::status::{DECRT_OK, status_of_either};

macro_rules! binary_operations {
    ($($(#[$doc:meta])* $name:ident = $operation:path, $formula:path $(, subtract: $subtract:literal)?;)*) => {$(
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
            unsafe {
                $(if add_short((x, x_field), (y, y_field), $subtract, result, result_field, mode).is_some() {
                    return DECRT_OK;
                })?
                status_of_either(
                    || Ok($operation(operand(x, x_field)?, operand(y, y_field)?, receiver(result, result_field, mode)?)?),
                    || general::store($formula, &[(x, x_field), (y, y_field)], (result, result_field), mode),
                )
            }
        }
    )*};
}

// Title: Single operations on items
// Errors: A size error, bad data or a bad description gives its status, and the result keeps its bytes.
binary_operations! {
    /// Stores `x + y`.
    decrt_add = cobol::add, Formula::ADD, subtract: false;
    /// Stores `x - y`.
    decrt_subtract = cobol::subtract, Formula::SUBTRACT, subtract: true;
    /// Stores `x * y`.
    decrt_multiply = cobol::multiply, Formula::MULTIPLY;
    /// Stores `x / y`.
    decrt_divide = cobol::divide, Formula::DIVIDE;
    /// Stores `FUNCTION REM (x, y)`, which has the sign of `x`.
    decrt_remainder = cobol::remainder, Formula::REMAINDER;
    /// Stores `x ** y`. The operands and the stored result can have up to 34 significant digits.
    decrt_power = cobol::power, Formula::POWER;
}

/// The short tier of a sum: fields whose points are in one place, as those of a running total are.
#[inline(always)]
unsafe fn add_short(
    (x, x_field): Described,
    (y, y_field): Described,
    subtract: bool,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> Option<()> {
    // SAFETY: the caller keeps the rules for pointers.
    unsafe {
        let scale = |field: *const decrt_field| Some(present(field).ok()?.read_unaligned().scale);
        (scale(x_field)? == scale(y_field)? && scale(x_field)? == scale(result_field)?).then_some(())?;
        store_nibbles(nibbles(x, x_field)?.add(nibbles(y, y_field)?, subtract)?, result, result_field, mode)
    }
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
    unsafe {
        match nibbles(x, x_field).and_then(
            #[inline(always)]
            |x| store_nibbles(x, result, result_field, mode),
        ) {
            Some(()) => DECRT_OK,
            None => move_by_value(x, x_field, result, result_field, mode),
        }
    }
}

#[inline(never)]
unsafe extern "C" fn move_by_value(
    x: *const c_void,
    x_field: *const decrt_field,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    unsafe {
        if present(result_field).is_ok_and(|field| field.read_unaligned().usage as u8 == DECRT_EDITED as u8)
            && let Some(x) = nibbles(x, x_field)
            && edit_nibbles(x, result, result_field, mode).is_some()
        {
            return DECRT_OK;
        }
        status_of_either(
            || {
                let value = any_operand(x, x_field)?;
                Ok(receiver(result, result_field, mode)?.assign(value)?)
            },
            || general::store(Formula::MOVE, &[(x, x_field)], (result, result_field), mode),
        )
    }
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
    unsafe {
        status_of_either(
            || {
                let x = operand(x, x_field)?;
                Ok(receiver(result, result_field, mode)?.round(x, places)?)
            },
            || general::round((x, x_field), (result, result_field), places, mode),
        )
    }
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
    unsafe {
        status_of_either(
            || {
                Ok(cobol::multiply_add(
                    operand(x, x_field)?,
                    operand(y, y_field)?,
                    operand(z, z_field)?,
                    receiver(result, result_field, mode)?,
                )?)
            },
            || {
                general::store(
                    Formula::MULTIPLY_ADD,
                    &[(x, x_field), (y, y_field), (z, z_field)],
                    (result, result_field),
                    mode,
                )
            },
        )
    }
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
    unsafe {
        status_of_either(
            || Ok(cobol::square_root(operand(x, x_field)?, receiver(result, result_field, mode)?)?),
            || general::store(Formula::SQUARE_ROOT, &[(x, x_field)], (result, result_field), mode),
        )
    }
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
    unsafe {
        if let Some(x) = nibbles(x, x_field)
            && let Some(y) = nibbles(y, y_field)
            && let Some(ordering) = x.compare(y)
            && !order.is_null()
        {
            order.write_unaligned(ordering as c_int);
            return DECRT_OK;
        }
        compare_by_value(x, x_field, y, y_field, order)
    }
}

#[inline(never)]
unsafe extern "C" fn compare_by_value(
    x: *const c_void,
    x_field: *const decrt_field,
    y: *const c_void,
    y_field: *const decrt_field,
    order: *mut c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    unsafe {
        status_of_either(
            || {
                let ordering = cobol::compare(operand(x, x_field)?, operand(y, y_field)?);
                present(order)?.write_unaligned(ordering as c_int);
                Ok(())
            },
            || general::compare((x, x_field), (y, y_field), order),
        )
    }
}
