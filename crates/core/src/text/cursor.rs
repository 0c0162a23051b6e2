//! Reads text one character at a time. Every grammar falls back on this where its fast path does not apply.

/// A place in some text, narrow or wide, in memory or in a stream. It only moves forward.
pub trait Cursor {
    /// The character here, or 0 at the end.
    fn peek(&mut self) -> u32;
    /// Steps over the character here, which is not the end.
    fn advance(&mut self);
    /// Notes that the text up to here is a whole number. What follows may turn out not to be, as in `1e+`.
    fn accept(&mut self);

    /// Steps over the decimal point, if it stands here.
    #[inline(always)]
    fn skip_point(&mut self) -> bool {
        self.skip(b'.')
    }

    /// Steps over `character`, if it stands here.
    #[inline(always)]
    fn skip(&mut self, character: u8) -> bool {
        self.skip_code(character.into())
    }

    /// As [`Self::skip`], for any unit of text.
    #[inline(always)]
    fn skip_code(&mut self, code: u32) -> bool {
        let found = self.peek() == code;
        if found {
            self.advance();
        }
        found
    }

    /// Steps over as much of a lowercase word as stands here in either case, and tells whether that was all of it.
    #[inline(always)]
    fn skip_word(&mut self, word: &[u8]) -> bool {
        word.iter().all(|&letter| self.skip(letter) || self.skip(letter.to_ascii_uppercase()))
    }

    /// Steps over a sign, if one stands here, and tells whether it was a minus.
    #[inline(always)]
    fn skip_sign(&mut self) -> bool {
        let minus = self.skip(b'-');
        if !minus {
            self.skip(b'+');
        }
        minus
    }

    /// Steps over a digit, if one stands here, and gives its value.
    #[inline(always)]
    fn digit(&mut self) -> Option<u32> {
        let digit = self.peek().wrapping_sub(b'0'.into());
        (digit < 10).then(|| self.advance()).and(Some(digit))
    }

    /// Steps over any digits, and gives their value. It saturates beyond the length of any text.
    #[inline(always)]
    fn count(&mut self) -> usize {
        let mut count: usize = 0;
        while let Some(digit) = self.digit() {
            count = (10 * count + digit as usize).min(usize::MAX / 32);
        }
        count
    }
}

/// A cursor over bytes in memory.
pub(super) struct SliceCursor<'a> {
    rest: &'a [u8],
    /// What follows the longest number seen.
    pub unread: &'a [u8],
}

impl<'a> SliceCursor<'a> {
    /// A cursor at the start of `text`.
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text, unread: text }
    }
}

impl Cursor for SliceCursor<'_> {
    #[inline]
    fn peek(&mut self) -> u32 {
        self.rest.first().map_or(0, |&byte| byte.into())
    }

    #[inline]
    fn advance(&mut self) {
        self.rest = self.rest.get(1..).unwrap_or_default();
    }

    #[inline]
    fn accept(&mut self) {
        self.unread = self.rest;
    }
}

/// The exponent part's value, or 0 if there is none. It saturates beyond the length of any text.
#[inline(always)]
pub(super) fn read_exponent(text: &mut impl Cursor, letter: &[u8; 1]) -> i64 {
    if !text.skip_word(letter) {
        return 0;
    }
    let negative = text.skip_sign();
    let mut exponent = 0;
    while let Some(digit) = text.digit() {
        exponent = (10 * exponent + i64::from(digit)).min(1 << 59);
        text.accept();
    }
    if negative { -exponent } else { exponent }
}

/// The value of an exponent part that begins the text with this letter in either case, or else 0, and what follows it.
#[inline]
pub fn split_exponent<'a>(text: &'a [u8], letter: &[u8; 1]) -> (i64, &'a [u8]) {
    let mut cursor = SliceCursor::new(text);
    (read_exponent(&mut cursor, letter), cursor.unread)
}
