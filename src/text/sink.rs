//! Where text goes: a buffer of fixed size, or a stream.

use core::ffi::{c_char, c_int, c_uint, c_void};
use core::marker::PhantomData;

use libc::{FILE, wchar_t};

use super::locale::Character;

unsafe extern "C" {
    fn fwrite_unlocked(data: *const c_void, size: usize, count: usize, stream: *mut FILE) -> usize;
    fn fputwc_unlocked(character: wchar_t, stream: *mut FILE) -> c_uint;
}

/// A destination for text.
pub trait Sink {
    type Character: Character;

    /// Writes characters that are the same in every locale.
    fn put(&mut self, ascii: &[u8]);

    /// Writes one unit of a locale's own text.
    fn put_unit(&mut self, unit: u32);

    /// Writes one character many times.
    fn repeat(&mut self, ascii: u8, count: usize);
}

/// An array that keeps what fits of a text, and a null character after it, as `snprintf` does.
pub struct Buffer {
    next: *mut u8,
    /// The bytes left, that for the null character included.
    room: usize,
}

impl Buffer {
    /// `start` must be valid to write for `size` bytes, or for as many as are written.
    #[inline(always)]
    pub unsafe fn new(start: *mut c_char, size: usize) -> Self {
        Self { next: start.cast(), room: size }
    }

    /// Takes the next `count` bytes, or those that are left.
    #[inline(always)]
    fn take(&mut self, count: usize) -> (*mut u8, usize) {
        let (start, count) = (self.next, count.min(self.room.saturating_sub(1)));
        (self.next, self.room) = (start.wrapping_add(count), self.room - count);
        (start, count)
    }

    #[inline(always)]
    pub fn finish(self) {
        if self.room != 0 {
            // SAFETY: one byte is always kept for this.
            unsafe { self.next.write(0) }
        }
    }
}

impl Sink for Buffer {
    type Character = c_char;

    #[inline(always)]
    fn put(&mut self, ascii: &[u8]) {
        if let (start, count @ 1..) = self.take(ascii.len()) {
            // SAFETY: `take` gave so many bytes.
            unsafe { start.copy_from_nonoverlapping(ascii.as_ptr(), count) }
        }
    }

    fn put_unit(&mut self, unit: u32) {
        self.put(&[unit as u8]);
    }

    fn repeat(&mut self, ascii: u8, count: usize) {
        if let (start, count @ 1..) = self.take(count) {
            // SAFETY: `take` gave so many bytes.
            unsafe { start.write_bytes(ascii, count) }
        }
    }
}

/// A stream of `C`s. After one failure it writes no more.
pub struct Stream<C> {
    file: *mut FILE,
    pub failed: bool,
    character: PhantomData<C>,
}

impl<C> Stream<C> {
    /// `file` must be open, locked by the calling thread, and of the orientation of `C`.
    pub unsafe fn new(file: *mut FILE) -> Self {
        Self { file, failed: false, character: PhantomData }
    }
}

impl Sink for Stream<c_char> {
    type Character = c_char;

    fn put(&mut self, ascii: &[u8]) {
        if !self.failed && !ascii.is_empty() {
            // SAFETY: the stream is open and locked.
            self.failed = unsafe { fwrite_unlocked(ascii.as_ptr().cast(), 1, ascii.len(), self.file) } != ascii.len();
        }
    }

    fn put_unit(&mut self, unit: u32) {
        self.put(&[unit as u8]);
    }

    fn repeat(&mut self, ascii: u8, mut count: usize) {
        while count != 0 && !self.failed {
            let run = count.min(256);
            self.put(&[ascii; 256][..run]);
            count -= run;
        }
    }
}

impl Sink for Stream<wchar_t> {
    type Character = wchar_t;

    fn put(&mut self, ascii: &[u8]) {
        ascii.iter().for_each(|&character| self.put_unit(character.into()));
    }

    fn put_unit(&mut self, unit: u32) {
        const WEOF: c_uint = -1 as c_int as c_uint;
        // SAFETY: the stream is open and locked.
        self.failed = self.failed || unsafe { fputwc_unlocked(unit as wchar_t, self.file) } == WEOF;
    }

    fn repeat(&mut self, ascii: u8, mut count: usize) {
        while count != 0 && !self.failed {
            self.put_unit(ascii.into());
            count -= 1;
        }
    }
}
