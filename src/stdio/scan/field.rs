//! The input item of one decimal conversion.

use decrt_core::text::Cursor;

use super::source::Source;
use crate::text::{Character, Symbol};

/// As C23 says, nothing that was consumed is put back, so all of it must prove to be a number.
pub struct Field<'a, S: ?Sized> {
    source: &'a mut S,
    /// The units that the field's width still allows.
    room: usize,
    pub is_number: bool,
}

impl<'a, S: Source + ?Sized> Field<'a, S> {
    pub fn new(source: &'a mut S, width: usize) -> Self {
        Self { source, room: width, is_number: false }
    }

    /// Whether the whole symbol stands here, within the width.
    pub fn is_at(&mut self, symbol: &Symbol) -> bool {
        (1..=self.room).contains(&symbol.units().len()) && self.source.is_at(symbol.units())
    }

    /// Steps over the symbol, if it stands here.
    #[inline(never)]
    pub fn skip_symbol(&mut self, symbol: &Symbol) -> bool {
        let found = self.is_at(symbol);
        if found {
            symbol.units().iter().for_each(|&unit| _ = self.skip_code(unit));
        }
        found
    }
}

impl<S: Source + ?Sized> Cursor for Field<'_, S> {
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

    #[inline]
    fn skip_point(&mut self) -> bool {
        match S::Character::plain_point() {
            Some(point) => self.skip(point),
            None => self.skip_symbol(&S::Character::point().collect()),
        }
    }
}
