//! The pieces of a `printf` format (C23 7.23.6.1).

use core::ptr;

use decrt_core::text::Cursor;
use decrt_toolchain::env::set_errno;
use decrt_toolchain::variadic::Argument;

use crate::stdio::format::{
    decimal_modifier, errno, integer_modifier, is_floating, may_have_decimal, numbered_argument, parse_printf_format,
};
use crate::text::{Character, Flags, StringCursor};

/// A width or a precision.
#[derive(Clone, Copy)]
pub enum Amount {
    Given(usize),
    /// The index of the `int` that gives it.
    Argument(usize),
}

/// A conversion specification.
pub struct Specification<'a, C> {
    pub flags: Flags,
    pub width: Amount,
    pub precision: Option<Amount>,
    /// The length modifier and the letter.
    pub tail: &'a [C],
    pub letter: u8,
    /// What `%n` would store into.
    pub integer_size: usize,
    /// The index and the type of the value, if there is one.
    pub value: Option<(usize, Argument)>,
}

impl<C> Specification<'_, C> {
    /// The index and the type of each argument that it takes.
    pub fn arguments(&self) -> impl Iterator<Item = (usize, Argument)> {
        let amounts = [Some(self.width), self.precision].into_iter().filter_map(|amount| match amount? {
            Amount::Given(_) => None,
            Amount::Argument(index) => Some((index, Argument::Int)),
        });
        amounts.chain(self.value)
    }
}

/// A conversion that the program or another library has registered. Only its own hook could tell what it takes.
pub struct Unknown;

/// A place in a format.
pub struct Pieces<C> {
    format: StringCursor<C>,
    /// Whether the format has numbered an argument so far.
    pub is_numbered: bool,
    /// The index of the next argument that the format does not number.
    unnumbered: usize,
}

impl<C: Character> Pieces<C> {
    /// `format` must be a string, and outlive the pieces.
    pub unsafe fn new(format: *const C) -> Self {
        // SAFETY: the caller's promise.
        Self { format: unsafe { StringCursor::new(format) }, is_numbered: false, unnumbered: 0 }
    }

    /// Another cursor at the same place.
    pub fn duplicate(&self) -> Self {
        // SAFETY: the rest of a string is one.
        Self { format: unsafe { StringCursor::new(self.format.here) }, ..*self }
    }

    /// Takes the ordinary characters up to the next conversion.
    pub fn text<'a>(&mut self) -> &'a [C] {
        let start = self.format.here;
        while !matches!(self.format.peek(), 0 | 0x25) {
            self.format.advance();
        }
        self.format.since(start)
    }

    /// Takes the next conversion, and any text before it. Inlined, it works out only what each caller uses.
    #[inline(always)]
    pub fn conversion<'a>(&mut self) -> Result<Option<Specification<'a, C>>, Unknown> {
        self.text();
        if !self.format.skip(b'%') {
            return Ok(None);
        }
        let index = self.number();
        let flags = Flags::parse(&mut self.format);
        let width = self.amount();
        let precision = self.format.skip(b'.').then(|| self.amount());
        let start = self.format.here;
        let (kind, integer_size) = match decimal_modifier(&mut self.format) {
            Some(kind) if is_floating(self.format.peek()) => (Some(kind), 0),
            _ => {
                self.format.here = start;
                self.other_type()?
            }
        };
        let letter = u8::try_from(self.format.peek()).unwrap_or(u8::MAX);
        if letter != 0 {
            self.format.advance();
        }
        let tail = self.format.since(start);
        if tail.len() > LONGEST_TAIL {
            return Err(Unknown);
        }
        let value = kind.map(|kind| (index.unwrap_or_else(|| self.next_index()), kind));
        Ok(Some(Specification { flags, width, precision, tail, letter, integer_size, value }))
    }

    /// Steps over the length modifier of a conversion that is glibc's. It gives the type of the value, if that glibc
    /// takes one, and the size of an integer.
    fn other_type(&mut self) -> Result<(Option<Argument>, usize), Unknown> {
        let first = self.format.peek();
        if matches!(char::from_u32(first), Some('w' | 'Q')) && is_ignored(first) {
            return Ok((None, 0));
        }
        if self.format.skip(b'Q') {
            return if is_floating(self.format.peek()) { Ok((Some(Argument::Float128), 0)) } else { Err(Unknown) };
        }
        let start = self.format.here;
        let (size, letter) = (integer_modifier(&mut self.format), self.format.peek());
        let is_long_long = match self.format.since(start) {
            [modifier] => matches!(modifier.code() as u8, b'L' | b'q'),
            _ => size == 8,
        };
        let kind = match char::from_u32(letter).unwrap_or('?') {
            // glibc refuses the conversion.
            _ if size == 0 || letter == 0 => None,
            '%' | 'm' => None,
            'd' | 'i' | 'o' | 'u' | 'x' | 'X' | 'c' | 'C' => Some(Argument::Int),
            's' | 'S' | 'p' | 'n' => Some(Argument::Word),
            _ if is_floating(letter) => Some(if is_long_long { Argument::LongDouble } else { Argument::Double }),
            _ if is_ignored(letter) => None,
            'b' | 'B' => Some(Argument::Int),
            _ => return Err(Unknown),
        };
        Ok((kind, size))
    }

    #[inline]
    fn number(&mut self) -> Option<usize> {
        numbered_argument(&mut self.format).inspect(|_| self.is_numbered = true)
    }

    #[inline]
    fn amount(&mut self) -> Amount {
        match self.format.skip(b'*') {
            true => Amount::Argument(self.number().unwrap_or_else(|| self.next_index())),
            false => Amount::Given(self.format.count()),
        }
    }

    fn next_index(&mut self) -> usize {
        self.unnumbered += 1;
        self.unnumbered - 1
    }
}

/// Whether glibc, with any hooks, has neither a modifier of this letter nor a conversion that takes a value.
fn is_ignored(letter: u32) -> bool {
    let (Ok(letter), error) = (u8::try_from(letter), errno()) else { return true };
    // SAFETY: the format is a string, and no type is stored.
    let count = unsafe { parse_printf_format([b'%', letter, b'd', 0].as_ptr().cast(), 0, ptr::null_mut()) };
    set_errno(error);
    count == 0
}

/// As in `wf64d`.
pub const LONGEST_TAIL: usize = 5;

/// Whether the format, a string or null, has a decimal conversion and no unknown one.
pub unsafe fn has_decimal<C: Character>(format: *const C) -> bool {
    #[inline(never)]
    fn parse<C: Character>(mut pieces: Pieces<C>) -> Result<bool, Unknown> {
        let mut found = false;
        while let Some(Specification { value, .. }) = pieces.conversion()? {
            found |= matches!(value, Some((_, Argument::Decimal32 | Argument::Decimal64 | Argument::Decimal128)));
        }
        Ok(found)
    }
    // SAFETY: the caller's promise.
    unsafe { may_have_decimal(format) && parse(Pieces::new(format)).unwrap_or(false) }
}
