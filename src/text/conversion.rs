//! What a conversion specification of `printf` asks for, apart from its argument's type (C23 7.23.6.1).

use core::ops::BitOr;

use decrt_core::bid::Finite;
use decrt_core::text::{Cursor, Digits, Line, Notation};
use decrt_toolchain::env::Thread;

use super::sink::Sink;

/// A set of flags, one bit for each of [`Self::SPELLINGS`].
#[derive(Clone, Copy, Default)]
pub struct Flags(u8);

impl Flags {
    /// In the order in which glibc repeats a conversion that it does not know.
    const SPELLINGS: &[u8] = b"#'+ -0I";
    pub const ALTERNATIVE: Self = Self(1);
    pub const GROUPED: Self = Self(1 << 1);
    pub const PLUS: Self = Self(1 << 2);
    pub const SPACE: Self = Self(1 << 3);
    pub const LEFT: Self = Self(1 << 4);
    pub const ZEROS: Self = Self(1 << 5);
    pub const LOCAL_DIGITS: Self = Self(1 << 6);

    #[inline]
    pub fn parse(format: &mut impl Cursor) -> Self {
        let mut flags = Self::default();
        loop {
            flags = flags
                | match char::from_u32(format.peek()) {
                    Some('#') => Self::ALTERNATIVE,
                    Some('\'') => Self::GROUPED,
                    Some('+') => Self::PLUS,
                    Some(' ') => Self::SPACE,
                    Some('-') => Self::LEFT,
                    Some('0') => Self::ZEROS,
                    Some('I') => Self::LOCAL_DIGITS,
                    _ => return flags,
                };
            format.advance();
        }
    }

    /// Whether it has any of these.
    #[inline]
    pub fn has(self, flags: Self) -> bool {
        self.0 & flags.0 != 0
    }

    pub fn without(self, flags: Self) -> Self {
        Self(self.0 & !flags.0)
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// A conversion specification, with any `*` filled in.
#[derive(Clone, Copy, Default)]
pub struct Conversion {
    pub letter: u8,
    pub flags: Flags,
    pub width: usize,
    pub precision: Option<usize>,
}

impl Conversion {
    /// The text of a magnitude in the short or the ordinary tier, for the caller to sign and pad.
    #[inline(never)]
    pub fn magnitude<'a>(&self, x: Finite<u128>, point: u8, line: &'a mut Line) -> Option<&'a [u8]> {
        line.write(x, self.notation(), point, self.exponent_letter(), &mut Thread)?.get(x.negative.into()..)
    }

    /// The most that [`Self::write_head`] writes.
    pub const LONGEST_HEAD: usize = "%.".len() + Flags::SPELLINGS.len() + 2 * 10;

    /// Reads the whole of a format of `strfromd64`. Beyond C23, it takes the `#` flag and a length modifier.
    #[inline]
    pub fn parse(format: &mut impl Cursor) -> Option<Self> {
        format.skip(b'%').then_some(())?;
        let flags = if format.skip(b'#') { Flags::ALTERNATIVE } else { Flags::default() };
        let precision = format.skip(b'.').then(|| format.count());
        let _ = format.skip(b'H') || format.skip(b'D') && format.skip(b'D');
        let letter = Some(format.peek() as u8).filter(|c| matches!(c.to_ascii_lowercase(), b'a' | b'e'..=b'g'))?;
        format.advance();
        (format.peek() == 0).then_some(Self { letter, flags, width: 0, precision })
    }

    /// Writes the specification up to its length modifier. The width and the precision must fit 32 bits.
    pub fn write_head(&self, out: &mut impl Sink) {
        out.put(b"%");
        let Flags(mut bits) = if self.flags.has(Flags::PLUS) { self.flags.without(Flags::SPACE) } else { self.flags };
        while let Some(&flag) = Flags::SPELLINGS.get(bits.trailing_zeros() as usize) {
            out.put(&[flag]);
            bits &= bits - 1;
        }
        if self.width != 0 {
            out.put(Digits::new(self.width as u32).as_bytes());
        }
        if let Some(precision) = self.precision {
            out.put(b".");
            out.put(Digits::new(precision as u32).as_bytes());
        }
    }

    #[inline]
    pub fn exponent_letter(&self) -> u8 {
        if self.letter.is_ascii_uppercase() { b'E' } else { b'e' }
    }

    #[inline]
    pub fn notation(&self) -> Notation {
        match self.letter.to_ascii_lowercase() {
            b'a' => Notation::Quantum(self.precision.unwrap_or(0)),
            b'e' => Notation::Scientific(self.precision.unwrap_or(6)),
            b'f' => Notation::Fixed(self.precision.unwrap_or(6)),
            _ => Notation::General(self.precision.unwrap_or(6)),
        }
    }

    /// What stands before a number.
    #[inline]
    pub fn sign(&self, negative: bool) -> &'static [u8] {
        match () {
            () if negative => b"-",
            () if self.flags.has(Flags::PLUS) => b"+",
            () if self.flags.has(Flags::SPACE) => b" ",
            () => b"",
        }
    }
}
