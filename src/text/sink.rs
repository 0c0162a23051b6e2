//! Where text goes: an array of fixed size, or a stream.

use core::ffi::c_int;
use core::marker::PhantomData;
use core::slice;

use decrt_toolchain::arch::VaList;
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::Arguments;
use libc::FILE;

use super::character::Character;

/// A destination for text.
pub trait Sink {
    type Character: Character;

    fn put_text(&mut self, text: &[Self::Character]);

    /// Writes one character many times.
    fn repeat(&mut self, ascii: u8, count: usize);

    /// Has glibc print here, and returns what it does. The list must suit the format.
    unsafe fn print(&mut self, caller: Caller, format: *const Self::Character, list: &mut VaList) -> c_int;

    /// Whether a write has failed.
    fn has_failed(&self) -> bool {
        false
    }

    /// Writes characters that are the same in every locale.
    fn put(&mut self, ascii: &[u8]) {
        if size_of::<Self::Character>() == 1 {
            // SAFETY: a `char` is a byte.
            self.put_text(unsafe { slice::from_raw_parts(ascii.as_ptr().cast(), ascii.len()) });
        } else {
            ascii.iter().for_each(|&character| self.put_unit(character.into()));
        }
    }

    /// Writes one unit of a locale's own text.
    fn put_unit(&mut self, unit: u32) {
        self.put_text(&[Self::Character::from_code(unit)]);
    }
}

/// An array that keeps what fits of a text, and a null character after it, as `snprintf` does.
pub struct Buffer<C> {
    next: *mut C,
    /// The units left, that for the null character included.
    room: usize,
}

impl<C: Character> Buffer<C> {
    /// `start` must be valid to write for `size` units, or for as many as are written.
    pub unsafe fn new(start: *mut C, size: usize) -> Self {
        Self { next: start, room: size }
    }

    /// Takes the next `count` units, or those that are left.
    fn take(&mut self, count: usize) -> (*mut C, usize) {
        let (start, count) = (self.next, count.min(self.room.saturating_sub(1)));
        (self.next, self.room) = (start.wrapping_add(count), self.room - count);
        (start, count)
    }

    pub fn finish(self) {
        if self.room != 0 {
            // SAFETY: one unit is always kept for this.
            unsafe { self.next.write(C::from_code(0)) }
        }
    }
}

impl<C: Character> Sink for Buffer<C> {
    type Character = C;

    fn put_text(&mut self, text: &[C]) {
        if let (start, count @ 1..) = self.take(text.len()) {
            // SAFETY: `take` gave so many units.
            unsafe { start.copy_from(text.as_ptr(), count) }
        }
    }

    fn repeat(&mut self, ascii: u8, count: usize) {
        let (start, count) = self.take(count);
        // SAFETY: `take` gave so many units.
        (0..count).for_each(|index| unsafe { start.add(index).write(C::from_code(ascii.into())) });
    }

    unsafe fn print(&mut self, caller: Caller, format: *const C, list: &mut VaList) -> c_int {
        // SAFETY: the caller's promise, and that of `new`.
        let length = unsafe { (C::glibc(caller).vsnprintf)(self.next, self.room, format, Arguments::new(list)) };
        if length >= 0 {
            self.take(length as usize);
            return length;
        }
        // What glibc wrote before it failed stays.
        let room = self.room;
        // SAFETY: glibc has filled the room, or else ended its text with a null character.
        while self.room > 1 && unsafe { self.next.read() }.code() != 0 {
            self.take(1);
        }
        // A full array is a failure to `vswprintf`. To us it is a text of that length at least.
        if size_of::<C>() != 1 && self.room <= 1 { room as c_int } else { -1 }
    }
}

/// A stream of `C`s. After one failure it writes no more.
pub struct Stream<C> {
    file: *mut FILE,
    failed: bool,
    character: PhantomData<C>,
}

impl<C> Stream<C> {
    /// `file` must be open, and locked by the calling thread.
    pub unsafe fn new(file: *mut FILE) -> Self {
        Self { file, failed: false, character: PhantomData }
    }
}

impl<C: Character> Sink for Stream<C> {
    type Character = C;

    fn has_failed(&self) -> bool {
        self.failed
    }

    #[inline(never)]
    fn put_text(&mut self, text: &[C]) {
        // SAFETY: the stream is open and locked.
        self.failed = self.failed || !unsafe { C::write(text, self.file) };
    }

    #[inline(never)]
    fn repeat(&mut self, ascii: u8, mut count: usize) {
        while count != 0 && !self.failed {
            let run = count.min(256);
            self.put_text(&[C::from_code(ascii.into()); 256][..run]);
            count -= run;
        }
    }

    unsafe fn print(&mut self, caller: Caller, format: *const C, list: &mut VaList) -> c_int {
        // SAFETY: the caller's promise, and that of `new`.
        unsafe { (C::glibc(caller).vfprintf)(self.file, format, Arguments::new(list)) }
    }
}
