//! What `scanf` reads from: a string or a stream.

use core::ffi::{c_int, c_void};
use core::marker::PhantomData;

use decrt_core::text::Cursor;
use decrt_toolchain::glibc::Caller;
use libc::FILE;

use crate::text::Character;

unsafe extern "C" {
    fn fwide(stream: *mut FILE, orientation: c_int) -> c_int;
}

/// Input with one character of lookahead.
pub trait Source {
    type Character: Character;

    /// The character here, unless the input has ended or failed.
    fn peek(&mut self) -> Option<u32>;

    /// Steps over the character that `peek` has just shown.
    fn advance(&mut self) {
        self.skip_consumed(1);
    }

    /// How many characters have been consumed.
    fn position(&self) -> usize;

    /// Has glibc carry out `format`, which stores through `first`, and through `second` if it takes two pointers.
    unsafe fn call_glibc(&mut self, format: *const Self::Character, first: *mut c_void, second: *mut c_void) -> c_int;

    /// Accounts for the characters that glibc consumed.
    fn skip_consumed(&mut self, count: usize);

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

    fn position(&self) -> usize {
        self.position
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
    /// `file` must be open and locked while the source lives. A stream of the other orientation gives nothing.
    pub unsafe fn new(file: *mut FILE, caller: Caller) -> Option<Self> {
        // SAFETY: the caller's promise.
        let suits = unsafe { fwide(file, C::ORIENTATION) }.signum() == C::ORIENTATION;
        suits.then_some(Self { file, lookahead: None, position: 0, caller, character: PhantomData })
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

    fn position(&self) -> usize {
        self.position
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

/// The input item of one conversion. A source cannot step back, so all that is consumed must prove to be a number.
pub struct Field<'a, S> {
    source: &'a mut S,
    /// The characters that the field's width still allows.
    room: usize,
    is_number: bool,
    /// Whether only the first bytes of a longer decimal point stood here.
    broken_point: bool,
}

impl<'a, S: Source> Field<'a, S> {
    pub fn new(source: &'a mut S, width: usize) -> Self {
        Self { source, room: width, is_number: false, broken_point: false }
    }

    pub fn is_number(&self) -> bool {
        self.is_number && !self.broken_point
    }
}

impl<S: Source> Cursor for Field<'_, S> {
    fn peek(&mut self) -> u32 {
        if self.room == 0 { 0 } else { self.source.peek().unwrap_or(0) }
    }

    fn advance(&mut self) {
        self.source.advance();
        self.room -= 1;
        self.is_number = false;
    }

    fn accept(&mut self) {
        self.is_number = true;
    }

    fn skip_point(&mut self) -> bool {
        let room = self.room;
        let found = S::Character::point().all(|unit| self.skip_code(unit));
        self.broken_point = !found && self.room != room;
        found
    }
}
