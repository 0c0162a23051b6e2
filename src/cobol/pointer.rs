//! A caller's pointers, any of which may be null.

use core::ffi::{c_char, c_int};
use core::ptr::NonNull;

use decrt_cobol::Error;

use super::status::{DECRT_OMITTED, Failure, Result};

#[inline(always)]
pub fn present<T>(pointer: *const T) -> Result<NonNull<T>> {
    NonNull::new(pointer.cast_mut()).ok_or(Failure::new(DECRT_OMITTED))
}

/// The `size` bytes of an item, not yet borrowed.
#[inline(always)]
pub fn bytes<T>(pointer: *const T, size: impl TryInto<usize>) -> Result<NonNull<[u8]>> {
    let size = size.try_into().map_err(|_| Error::BadDescription)?;
    Ok(NonNull::slice_from_raw_parts(present(pointer)?.cast(), size))
}

/// Source text, which ends after `size` bytes or at a NUL.
pub unsafe fn source<'a>(text: *const c_char, size: c_int) -> Result<&'a [u8]> {
    let most = bytes(text, size)?.len();
    // SAFETY: the text is readable as far as that.
    unsafe { Ok(bytes(text, libc::strnlen(text, most))?.as_ref()) }
}
