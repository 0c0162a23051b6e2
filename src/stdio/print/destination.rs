//! Where a call's text goes. Each method returns what `printf` does.

use core::ffi::{c_char, c_int};
use core::mem::MaybeUninit;
use core::{ptr, slice};

use libc::{FILE, wchar_t};

use super::failure::clears_failed_string;
use super::render::Call;
use crate::stdio::cleanup::{locked, with_room};
use crate::text::{Buffer, Character, Stream};

/// Most texts are shorter, and are made whole on the stack first.
const SHORT: usize = 1024;

impl<C: Character> Call<C> {
    /// `text` must be valid to write for `size` units, or for as many as are written.
    #[inline(never)]
    pub unsafe fn to_array(&self, text: *mut C, size: usize) -> c_int {
        // SAFETY: the caller's promise. No text is longer than an `int` can say.
        let mut out = unsafe { Buffer::new(text, size.min(c_int::MAX as usize + 1)) };
        let length = self.render(&mut out);
        out.finish();
        length
    }

    /// The stream must be open.
    pub unsafe fn to_stream_in_pieces(&self, stream: *mut FILE) -> c_int {
        // SAFETY: the caller's promise.
        unsafe { locked(stream, || self.render(&mut Stream::<C>::new(stream))) }
    }
}

impl Call<wchar_t> {
    /// As [`Self::to_array`], but a text that does not fit is a failure.
    pub unsafe fn into_wide_array(mut self, text: *mut wchar_t, size: usize) -> c_int {
        self.longest = size.try_into().unwrap_or(c_int::MAX);
        // SAFETY: the caller's promise.
        let length = unsafe { self.to_array(text, size) };
        if (length as usize) < size { length } else { -1 }
    }
}

impl Call<c_char> {
    /// A short text takes one write, as in glibc, so that a line on `stderr` stays whole. The stream must be open.
    pub unsafe fn to_stream(&self, stream: *mut FILE) -> c_int {
        let mut text = MaybeUninit::<[c_char; SHORT]>::uninit();
        // SAFETY: the caller's promise, and the array's own size.
        unsafe {
            match self.to_array(text.as_mut_ptr().cast(), SHORT) as usize {
                length @ ..SHORT if libc::fwrite(text.as_ptr().cast(), 1, length, stream) == length => length as c_int,
                ..SHORT => -1,
                _ => self.to_stream_in_pieces(stream),
            }
        }
    }

    /// `target` must be valid to write.
    pub unsafe fn to_new_string(&self, target: *mut *mut c_char) -> c_int {
        // SAFETY: the caller's promise. The copy has room for the text and its null character.
        let length = self.with_whole_text(|text| unsafe {
            let copy = libc::malloc(text.len() + 1).cast::<c_char>();
            if !copy.is_null() {
                copy.copy_from_nonoverlapping(text.as_ptr(), text.len() + 1);
                target.write(copy);
            }
            !copy.is_null()
        });
        if length < 0 && clears_failed_string() {
            // SAFETY: the caller's promise.
            unsafe { target.write(ptr::null_mut()) };
        }
        length
    }

    /// `print` must be one of glibc's functions that take this target and a format.
    pub unsafe fn through<T: Copy>(&self, print: unsafe extern "C" fn(T, *const c_char, ...) -> c_int, to: T) -> c_int {
        self.with_whole_text(|text| {
            text.split_inclusive(|&character| character == 0).all(|piece| {
                let format = if piece.ends_with(&[0]) { c"%s%c" } else { c"%s" };
                // SAFETY: a null character ends the piece or follows it.
                unsafe { print(to, format.as_ptr(), piece.as_ptr(), 0) >= 0 }
            })
        })
    }

    /// Hands the text, which a null character follows, to `deliver`, which tells whether it could.
    fn with_whole_text(&self, deliver: impl FnOnce(&[c_char]) -> bool) -> c_int {
        let finish = |text: *const c_char, length: c_int| {
            // SAFETY: so much was written there.
            if length >= 0 && deliver(unsafe { slice::from_raw_parts(text, length as usize) }) { length } else { -1 }
        };
        let mut short = MaybeUninit::<[c_char; SHORT]>::uninit();
        // SAFETY: each array has the size that is given.
        unsafe {
            let length = self.to_array(short.as_mut_ptr().cast(), SHORT);
            if length < SHORT as c_int {
                return finish(short.as_ptr().cast(), length);
            }
            let size = length as usize + 1;
            with_room(size, |long| finish(long, self.to_array(long, size).min(length))).unwrap_or(-1)
        }
    }
}
