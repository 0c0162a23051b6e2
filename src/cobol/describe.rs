//! Descriptions that nobody writes by hand. A `decrt_item` can receive any; a `decrt_field`, all but those of text and
//! of edited items.

use core::ffi::{c_char, c_int, c_void};

use decrt_cobol::Description;

use super::description::store;
use super::libcob::Call;
use super::pointer::{bytes, source};
use super::status::status_of;

// Title: Describing items
// Errors: An item or a clause that is not understood gives its status, and the description keeps its bytes.
/// Fills in the description of an item. Only a GnuCOBOL program can call it, since it asks the run time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_describe(item: *const c_void, description: *mut c_void) -> c_int {
    status_of(|| {
        let call = Call::with_first(item)?;
        call.confirm(1, description)?;
        call.confirm_variable(1)?;
        // SAFETY: GnuCOBOL has told its size.
        unsafe { store(&call.describe(0)?, description, call.size(1)) }
    })
}

/// Fills in a description of `description_size` bytes from an item's clauses, such as `S9(7)V99 COMP-3`. The text ends
/// after `size` bytes, or at a NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_describe_picture(
    text: *const c_char,
    description: *mut c_void,
    size: c_int,
    description_size: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers.
    status_of(|| unsafe {
        store(&Description::parse(source(text, size)?)?, description, bytes(description, description_size)?.len())
    })
}
