//! What `scanf` reads from: a string or a stream.

use core::ffi::{c_int, c_void};
use core::marker::PhantomData;

use decrt_toolchain::env::set_errno;
use decrt_toolchain::glibc::Caller;
use libc::FILE;

use crate::text::Character;

unsafe extern "C" {
    fn __freadable(stream: *mut FILE) -> c_int;
    fn fwide(stream: *mut FILE, orientation: c_int) -> c_int;
}

/// Input that can be looked at before it is consumed.
pub trait Source {
    type Character: Character;

    /// The character here, unless the input has ended or failed.
    fn peek(&mut self) -> Option<u32>;

    /// Steps over the character that `peek` has just shown.
    fn advance(&mut self) {
        self.skip_consumed(1);
    }

    /// Puts back the last character that was consumed, which was `code`.
    fn step_back(&mut self, code: u32);

    /// How many characters have been consumed.
    fn position(&self) -> usize;

    /// Has glibc carry out `format`, which stores through `first`, and through `second` if it takes two pointers.
    unsafe fn call_glibc(&mut self, format: *const Self::Character, first: *mut c_void, second: *mut c_void) -> c_int;

    /// Accounts for the characters that glibc consumed.
    fn skip_consumed(&mut self, count: usize);

    /// How the call was compiled.
    fn caller(&self) -> Caller;

    /// Whether these units stand here. Nothing is consumed.
    fn is_at(&mut self, units: &[u32]) -> bool {
        let count =
            units.iter().take_while(|&&unit| (self.peek() == Some(unit)).then(|| self.advance()).is_some()).count();
        units[..count].iter().rev().for_each(|&unit| self.step_back(unit));
        count == units.len()
    }

    fn skip_spaces(&mut self) {
        while self.peek().is_some_and(Self::Character::is_space) {
            self.advance();
        }
    }
}

pub struct StringSource<C> {
    start: *const C,
    position: usize,
    caller: Caller,
}

impl<C> StringSource<C> {
    /// `text` must be a string, and outlive the source.
    pub unsafe fn new(text: *const C, caller: Caller) -> Self {
        Self { start: text, position: 0, caller }
    }
}

impl<C: Character> Source for StringSource<C> {
    type Character = C;

    fn peek(&mut self) -> Option<u32> {
        // SAFETY: the position never passes the null character.
        Some(unsafe { self.start.add(self.position).read() }.code()).filter(|&code| code != 0)
    }

    fn step_back(&mut self, _: u32) {
        self.position -= 1;
    }

    fn position(&self) -> usize {
        self.position
    }

    fn caller(&self) -> Caller {
        self.caller
    }

    unsafe fn call_glibc(&mut self, format: *const C, first: *mut c_void, second: *mut c_void) -> c_int {
        // SAFETY: the caller's promise.
        unsafe { (C::glibc(self.caller).sscanf)(self.start.add(self.position), format, first, second) }
    }

    fn skip_consumed(&mut self, count: usize) {
        self.position += count;
    }
}

pub struct StreamSource<C> {
    file: *mut FILE,
    /// What was read and not consumed: a character, or the end.
    lookahead: Option<Option<u32>>,
    position: usize,
    caller: Caller,
    character: PhantomData<C>,
}

impl<C: Character> StreamSource<C> {
    /// `file` must be open and locked while the source lives. A stream that cannot be read so gives nothing.
    pub unsafe fn new(file: *mut FILE, caller: Caller) -> Option<Self> {
        // SAFETY: the caller's promise.
        unsafe {
            (fwide(file, C::ORIENTATION).signum() == C::ORIENTATION).then_some(())?;
            if __freadable(file) == 0 {
                set_errno(libc::EBADF);
                return None;
            }
        }
        Some(Self { file, lookahead: None, position: 0, caller, character: PhantomData })
    }

    /// Leaves the stream just after what was consumed.
    pub fn give_back(&mut self) {
        if let Some(Some(code)) = self.lookahead.take() {
            // SAFETY: the promise of `new`.
            unsafe { C::unget(code, self.file) };
        }
    }
}

impl<C: Character> Source for StreamSource<C> {
    type Character = C;

    fn peek(&mut self) -> Option<u32> {
        // SAFETY: the promise of `new`.
        *self.lookahead.get_or_insert_with(|| unsafe { C::get(self.file) })
    }

    fn step_back(&mut self, code: u32) {
        // glibc takes back any number of characters.
        self.give_back();
        (self.lookahead, self.position) = (Some(Some(code)), self.position - 1);
    }

    fn position(&self) -> usize {
        self.position
    }

    fn caller(&self) -> Caller {
        self.caller
    }

    unsafe fn call_glibc(&mut self, format: *const C, first: *mut c_void, second: *mut c_void) -> c_int {
        self.give_back();
        // SAFETY: the caller's promise.
        unsafe { (C::glibc(self.caller).fscanf)(self.file, format, first, second) }
    }

    fn skip_consumed(&mut self, count: usize) {
        self.lookahead = None;
        self.position += count;
    }
}
