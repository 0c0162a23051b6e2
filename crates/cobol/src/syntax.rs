//! What statements and data descriptions share: their words, and how they are refused.

use crate::Options;

/// What is wrong with some source text.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Problem {
    /// A name, a literal or a parenthesis should stand here.
    ExpectedOperand,
    /// An operator or the end should stand here.
    ExpectedOperator,
    /// A closing parenthesis should stand here.
    ExpectedParenthesis,
    /// A receiving item or the equals sign should stand here.
    ExpectedReceiver,
    /// A rounding mode should stand here.
    UnknownMode,
    /// There is no such function, or it takes another number of arguments.
    UnknownFunction,
    /// `1-RATE` is a name to COBOL, and a difference to most people. `100-TOTAL` is a name to both.
    AmbiguousHyphen,
    /// The text, a literal, the nesting or the number of names is past its limit.
    PastLimit,
    /// No item has this picture.
    BadPicture,
    /// The clause is unknown, incomplete or at odds with another.
    BadClause,
    /// The size of a binary item of one or two digits depends on the compiler.
    UnknownSize,
    /// The verb's next word, such as `TO` or `GIVING`, should stand here.
    ExpectedPhrase,
    /// The heap is full.
    NoMemory,
}

/// Why some source text was refused.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct SyntaxError {
    /// What is wrong.
    pub problem: Problem,
    /// Where, in bytes from 1.
    pub column: usize,
}

pub(crate) type Parsed<T = ()> = Result<T, SyntaxError>;

/// The most bytes of source text, less any spaces at its end.
pub const MAX_LENGTH: usize = 4000;

/// A place in source text. It never rests on white space.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    text: &'a [u8],
    pub rest: &'a [u8],
}

impl<'a> Cursor<'a> {
    /// The text ends at its first NUL, if it has one, and may end in a period.
    pub fn new(text: &'a [u8]) -> Parsed<Self> {
        let text = text[..text.iter().position(|&byte| byte == 0).unwrap_or(text.len())].trim_ascii_end();
        if text.len() > MAX_LENGTH {
            return Err(SyntaxError { problem: Problem::PastLimit, column: MAX_LENGTH + 1 });
        }
        let text = text.strip_suffix(b".").unwrap_or(text);
        Ok(Self { text, rest: text.trim_ascii_start() })
    }

    pub fn error(self, problem: Problem) -> SyntaxError {
        SyntaxError { problem, column: self.text.len() - self.rest.len() + 1 }
    }

    pub fn follows_space(self) -> bool {
        self.text[..self.text.len() - self.rest.len()].last().is_some_and(u8::is_ascii_whitespace)
    }

    pub fn take(&mut self, length: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_ascii_start();
        taken
    }

    /// The COBOL word that stands here, or nothing. A hyphen at its end is no part of it.
    pub fn word(self) -> &'a [u8] {
        let is_part = |byte: &&u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
        let mut word = &self.rest[..self.rest.iter().take_while(is_part).count()];
        while let [shorter @ .., b'-'] = word {
            word = shorter;
        }
        if word.starts_with(b"-") { &[] } else { word }
    }

    /// Steps over `symbol`, if it stands here.
    #[inline(never)]
    pub fn eat_symbol(&mut self, symbol: &str) -> bool {
        self.rest.starts_with(symbol.as_bytes()) && !self.take(symbol.len()).is_empty()
    }

    /// Steps over a phrase in any letter case, if all of it stands here. A word in small letters may be left out.
    #[inline(never)]
    pub fn eat(&mut self, phrase: &str) -> bool {
        let mut ahead = *self;
        for word in phrase.as_bytes().split(|&byte| byte == b' ') {
            if ahead.word().eq_ignore_ascii_case(word) {
                ahead.take(word.len());
            } else if !word[0].is_ascii_lowercase() {
                return false;
            }
        }
        *self = ahead;
        true
    }

    /// Steps over the first of the phrases that stands here.
    pub fn choose<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        choices.iter().find(|(phrase, _)| self.eat(phrase)).map(|&(_, choice)| choice)
    }

    /// Steps over a request for one of the options, if it stands here.
    pub fn eat_option(&mut self, options: &mut Options) -> bool {
        let (blanks, exponents) = (self.eat("with BLANKS AS ZERO"), self.eat("with EXPONENTS"));
        let dirty_data = self.eat("with DIRTY DATA");
        *options = *options | Options { blanks_as_zero: blanks, exponents, dirty_data };
        blanks || exponents || dirty_data
    }
}
