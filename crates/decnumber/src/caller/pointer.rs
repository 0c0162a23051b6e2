//! Pointers to plain data and to strings.

use core::ffi::{CStr, c_char};

use decrt_core::dpd::text::Room;

/// A pointer to a `T` that may be read, or null where [`In::try_read`] reads it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct In<T>(*const T);

/// A pointer to a `T` that may be written.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Out<T>(*mut T);

impl<T: Copy> In<T> {
    pub fn read(self) -> T {
        // SAFETY: the type's promise.
        unsafe { self.0.read_unaligned() }
    }

    pub fn try_read(self) -> Option<T> {
        (!self.0.is_null()).then(|| self.read())
    }
}

impl<T: Copy> Out<T> {
    pub fn write(self, value: T) -> Self {
        // SAFETY: the type's promise.
        unsafe { self.0.write_unaligned(value) };
        self
    }

    /// What a function returns in place of its output, to say that it failed.
    pub fn null() -> Self {
        Self(core::ptr::null_mut())
    }

    /// The object as an operand, for the functions that change it in place.
    pub fn current(self) -> In<T> {
        In(self.0)
    }
}

impl In<u8> {
    /// # Safety
    ///
    /// The caller's array must be that long.
    pub unsafe fn bytes<'a>(self, length: usize) -> &'a [u8] {
        // SAFETY: the function's condition.
        unsafe { core::slice::from_raw_parts(self.0, length) }
    }
}

impl Out<u8> {
    /// A buffer of our own that holds the text of any fixed size. It must outlive the pointer.
    pub fn to(buffer: &mut [u8; 48]) -> Self {
        Self(buffer.as_mut_ptr())
    }

    /// # Safety
    ///
    /// The caller's array must be that long, and apart from every input that is still to be read.
    pub unsafe fn bytes<'a>(self, length: usize) -> &'a mut [u8] {
        // SAFETY: the function's condition.
        unsafe { core::slice::from_raw_parts_mut(self.0, length) }
    }
}

impl<'a> Room<'a> for Out<u8> {
    fn after_sign(self, negative: bool, length: usize) -> &'a mut [u8] {
        // SAFETY: the caller of every export that writes text gives room for it.
        unsafe { Self(self.write(b'-').0.add(negative.into())).bytes(length) }
    }
}

/// A pointer to a C string.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Text(*const c_char);

impl Text {
    pub const fn new(text: &'static CStr) -> Self {
        Self(text.as_ptr())
    }

    pub fn get<'a>(self) -> &'a CStr {
        // SAFETY: the type's promise.
        unsafe { CStr::from_ptr(self.0) }
    }

    /// The string's start, as far as it has only these characters.
    pub fn span<'a>(self, characters: &CStr) -> &'a [u8] {
        // SAFETY: the type's promise. `strspn` stops at the terminator.
        unsafe { core::slice::from_raw_parts(self.0.cast(), decrt_export::libc::strspn(self.0, characters.as_ptr())) }
    }

    /// # Safety
    ///
    /// The string must be that long.
    pub unsafe fn skip(self, count: usize) -> Self {
        // SAFETY: the function's condition.
        Self(unsafe { self.0.add(count) })
    }
}
