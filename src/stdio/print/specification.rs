//! The pieces of a `printf` format (C23 7.23.6.1).

use decrt_core::text::Cursor;
use decrt_toolchain::variadic::Argument;

use crate::stdio::format::{decimal_modifier, integer_modifier, is_floating, may_have_decimal, numbered_argument};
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

/// A conversion that neither glibc nor libquadmath defines. Only its own hook could tell which arguments it takes.
pub struct Unknown;

/// A place in a format.
pub struct Pieces<C> {
    format: StringCursor<C>,
    /// The index of the next argument that the format does not number.
    unnumbered: usize,
}

impl<C: Character> Pieces<C> {
    /// `format` must be a string, and outlive the pieces.
    pub unsafe fn new(format: *const C) -> Self {
        // SAFETY: the caller's promise.
        Self { format: unsafe { StringCursor::new(format) }, unnumbered: 0 }
    }

    /// Takes the ordinary characters up to the next conversion.
    #[inline(always)]
    pub fn text<'a>(&mut self) -> &'a [C] {
        let start = self.format.here;
        while !matches!(self.format.peek(), 0 | 0x25) {
            self.format.advance();
        }
        self.format.since(start)
    }

    /// Takes the next conversion, and any text before it.
    #[inline(always)]
    pub fn conversion<'a>(&mut self) -> Result<Option<Specification<'a, C>>, Unknown> {
        self.text();
        if !self.format.skip(b'%') {
            return Ok(None);
        }
        let index = numbered_argument(&mut self.format);
        let flags = Flags::parse(&mut self.format);
        let width = self.amount();
        let precision = self.format.skip(b'.').then(|| self.amount());
        let start = self.format.here;
        let special =
            decimal_modifier(&mut self.format).or_else(|| self.format.skip(b'Q').then_some(Argument::Float128));
        let integer_size = if special.is_none() { integer_modifier(&mut self.format) } else { 0 };
        let letter = u8::try_from(self.format.peek()).map_err(|_| Unknown)?;
        let kind = match (special, letter) {
            (Some(kind), _) if is_floating(letter.into()) => Some(kind),
            (Some(_), _) => return Err(Unknown),
            (None, b'%' | b'm') => None,
            (None, b'd' | b'i' | b'o' | b'u' | b'x' | b'X' | b'b' | b'B' | b'c' | b'C') => Some(Argument::Int),
            (None, b's' | b'S' | b'p' | b'n') => Some(Argument::Word),
            (None, _) if !is_floating(letter.into()) => return Err(Unknown),
            (None, _) => match self.format.since(start) {
                [_, _] if integer_size == 8 => Some(Argument::LongDouble),
                [modifier] if matches!(modifier.code() as u8, b'L' | b'q') => Some(Argument::LongDouble),
                _ => Some(Argument::Double),
            },
        };
        self.format.advance();
        let tail = self.format.since(start);
        if tail.len() > LONGEST_TAIL {
            return Err(Unknown);
        }
        let value = kind.map(|kind| (index.unwrap_or_else(|| self.next_index()), kind));
        Ok(Some(Specification { flags, width, precision, tail, letter, integer_size, value }))
    }

    #[inline(always)]
    fn amount(&mut self) -> Amount {
        match self.format.skip(b'*') {
            true => Amount::Argument(numbered_argument(&mut self.format).unwrap_or_else(|| self.next_index())),
            false => Amount::Given(self.format.count()),
        }
    }

    fn next_index(&mut self) -> usize {
        self.unnumbered += 1;
        self.unnumbered - 1
    }
}

/// As in `wf64d`.
pub const LONGEST_TAIL: usize = 5;

/// Whether the format, a string or null, has a decimal conversion and no unknown one.
#[inline(always)]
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
