//! From a caller's pointers to checked values. Every function here needs them to keep the rules of the parent module.

use core::ffi::{c_int, c_void};
use core::ptr::NonNull;

use decrt_cobol::{Field, Number, Receiver, Value};

use super::description::decrt_field;
use super::mode;
use super::status::{DECRT_OMITTED, Failure, Result};

#[inline(always)]
pub fn present<T>(pointer: *const T) -> Result<NonNull<T>> {
    NonNull::new(pointer.cast_mut()).ok_or(Failure::new(DECRT_OMITTED))
}

#[inline(always)]
unsafe fn described(pointer: *const c_void, description: *const decrt_field) -> Result<(Field, NonNull<[u8]>)> {
    // SAFETY: a description that is present is readable.
    let description = unsafe { present(description)?.read_unaligned() };
    let field = description.check()?;
    Ok((field, NonNull::slice_from_raw_parts(present(pointer)?.cast(), field.size())))
}

/// Both branches run the same code, but in the first the compiler knows the usage and drops the rest.
#[inline(always)]
pub unsafe fn operand(pointer: *const c_void, description: *const decrt_field) -> Result<Number> {
    // SAFETY: the caller's rules are the callees'.
    unsafe {
        match present(description)?.read_unaligned().is_short_packed() {
            true => read(pointer, description),
            false => read_out_of_line(pointer, description),
        }
    }
}

#[inline(never)]
unsafe fn read_out_of_line(pointer: *const c_void, description: *const decrt_field) -> Result<Number> {
    // SAFETY: the caller's rules are the callee's.
    unsafe { read(pointer, description) }
}

#[inline(always)]
unsafe fn read(pointer: *const c_void, description: *const decrt_field) -> Result<Number> {
    // SAFETY: the item has the bytes that its description says, and nothing writes to them meanwhile.
    unsafe {
        let (field, bytes) = described(pointer, description)?;
        Ok(field.read(bytes.as_ref())?)
    }
}

/// An operand that may be an infinity or a NaN.
#[inline(always)]
pub unsafe fn any_operand(pointer: *const c_void, description: *const decrt_field) -> Result<Value> {
    // SAFETY: as in `read`.
    unsafe {
        let (field, bytes) = described(pointer, description)?;
        Ok(field.read_value(bytes.as_ref())?)
    }
}

/// No other argument may be read once this has been called.
#[inline(always)]
pub unsafe fn receiver<'a>(pointer: *mut c_void, description: *const decrt_field, mode: c_int) -> Result<Receiver<'a>> {
    // SAFETY: the item has the bytes that its description says, and nothing else refers to them from here on.
    unsafe {
        let (field, mut bytes) = described(pointer, description)?;
        Ok(Receiver::new(field, bytes.as_mut(), mode::decode(mode)?))
    }
}
