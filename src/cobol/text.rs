//! Amounts as text, and the text of a status.

use core::ffi::{c_char, c_int, c_void};
use core::ptr::NonNull;

use decrt_cobol::{Error, Formula, Style};

use super::arguments::{operand, receiver};
use super::description::{decrt_field, decrt_text};
use super::general;
use super::pointer::{bytes, present};
use super::status::{Result, status_of, status_of_either, write_message};

// Title: Items and statuses as text
// Errors: Bad text, bad data or a result that does not fit gives its status, and the result keeps its bytes.
/// Stores the amount in `text`, which is read as `NUMVAL` and `NUMVAL-C` read it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_from_text(
    text: *const c_char,
    text_field: *const decrt_text,
    result: *mut c_void,
    result_field: *const decrt_field,
    mode: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    unsafe {
        let amount = || with_text(text, text_field, |style, text| style.read(text.as_ref()));
        status_of_either(
            || Ok(amount()?.store(receiver(result, result_field, mode)?)?),
            || general::receive(Formula::MOVE, &[amount()?.exact()?.into()], (result, result_field), mode),
        )
    }
}

/// Writes `x` with all of its decimals and no exponent, such as `-1234.50`, and fills the rest of `text` with spaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_to_text(
    x: *const c_void,
    x_field: *const decrt_field,
    text: *mut c_char,
    text_field: *const decrt_text,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    unsafe {
        status_of_either(
            || {
                operand(x, x_field)
                    .and_then(|x| with_text(text, text_field, |style, mut text| style.write(x, text.as_mut())))
            },
            || general::to_text((x, x_field), text, text_field),
        )
    }
}

/// Writes what `status` means, cut or padded with spaces to `size` bytes. No message has more than 60.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_message(text: *mut c_char, size: c_int, status: c_int) -> c_int {
    status_of(|| {
        // SAFETY: the text has `size` bytes.
        write_message(status, unsafe { bytes(text, size)?.as_mut() });
        Ok(())
    })
}

/// Checks a text item's description, and hands the item to `body`.
unsafe fn with_text<T>(
    text: *const c_char,
    description: *const decrt_text,
    body: impl FnOnce(Style, NonNull<[u8]>) -> decrt_cobol::Result<T>,
) -> Result<T> {
    // SAFETY: a description that is present is readable.
    let description = unsafe { present(description)?.read_unaligned() }.description();
    // No item is empty, so the size was never set.
    if description.size == 0 {
        return Err(Error::BadDescription.into());
    }
    Ok(body(Style::new(description.point, &description.currency)?, bytes(text, description.size)?)?)
}
