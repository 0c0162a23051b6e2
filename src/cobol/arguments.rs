//! From a caller's pointers to checked values. Every function here needs them to keep the rules of the parent module.

use core::ffi::{c_int, c_void};
use core::ptr::NonNull;

use decrt_cobol::{Field, Nibbles, Number, Receiver, ShortField, Value};

use super::description::{self, DECRT_COMP_3, DECRT_DISPLAY, DECRT_SIGNED, DECRT_UNSIGNED, decrt_field};
use super::pointer::{bytes, present};
use super::status::Result;
use super::{mode, pictures};

#[inline(always)]
unsafe fn described(pointer: *const c_void, description: *const decrt_field) -> Result<(Field, NonNull<[u8]>)> {
    // SAFETY: a description that is present is readable.
    let description = unsafe { present(description)?.read_unaligned() };
    let field = description.check()?;
    Ok((field, bytes(pointer, field.size())?))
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

/// The field and its bytes, if it is a short one.
#[inline(always)]
unsafe fn short(pointer: *const c_void, description: *const decrt_field) -> Option<(ShortField, NonNull<[u8]>)> {
    // SAFETY: a description that is present is readable.
    let decrt_field { usage, sign, digits, scale, size } = unsafe { present(description).ok()?.read_unaligned() };
    let is_signed = matches!(sign, DECRT_UNSIGNED | DECRT_SIGNED).then_some(sign == DECRT_SIGNED)?;
    let field = match usage {
        DECRT_COMP_3 => ShortField::new(false, is_signed, digits as u32, scale, size as usize)?,
        DECRT_DISPLAY => ShortField::new(true, is_signed, digits as u32, scale, size as usize)?,
        _ => return None,
    };
    Some((field, bytes(pointer, field.size()).ok()?))
}

/// An operand's digits, if they can be had without arithmetic.
#[inline(always)]
pub unsafe fn nibbles(pointer: *const c_void, description: *const decrt_field) -> Option<Nibbles> {
    // SAFETY: as in `read`.
    unsafe {
        let (field, bytes) = short(pointer, description)?;
        field.read(bytes.as_ref())
    }
}

/// Stores digits, if that takes no arithmetic.
#[inline(always)]
pub unsafe fn store_nibbles(
    x: Nibbles,
    pointer: *mut c_void,
    description: *const decrt_field,
    mode: c_int,
) -> Option<()> {
    mode::decode(mode).ok()?;
    // SAFETY: as in `receiver`.
    unsafe {
        let (field, mut bytes) = short(pointer, description)?;
        field.write(field.align(x, mode == mode::DECRT_TRUNCATION)?, bytes.as_mut());
    }
    Some(())
}

/// As [`store_nibbles`], for an edited item.
#[inline(always)]
pub unsafe fn edit_nibbles(
    x: Nibbles,
    pointer: *mut c_void,
    description: *const decrt_field,
    mode: c_int,
) -> Option<()> {
    mode::decode(mode).ok()?;
    // SAFETY: as in `receiver`.
    unsafe {
        let item = pictures::remembered(description::load(description).as_ref().ok()?)?;
        let x = item.edited_field()?.align(x, mode == mode::DECRT_TRUNCATION)?;
        item.edit(x, bytes(pointer, item.size()).ok()?.as_mut());
    }
    Some(())
}
