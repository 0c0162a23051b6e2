//! The `I` flag of `scanf`: a number may be in the locale's own digits and marks or in the usual ones, but not in both.

use core::ffi::{c_char, c_uint, c_void};

use decrt_core::text::Cursor;

use super::field::Field;
use super::source::Source;
use crate::text::{Character, Symbol};

unsafe extern "C" {
    fn wctrans(name: *const c_char) -> *const c_void;
    fn towctrans(character: c_uint, map: *const c_void) -> c_uint;
}

/// What a script has a symbol for.
const MEANINGS: &[u8; 12] = b"0123456789.,";
const POINT: usize = 10;
const SEPARATOR: usize = 11;

/// A field that shows its digits in ASCII, whichever script they are in.
pub struct Translated<'a, C> {
    pub field: Field<'a, dyn Source<Character = C> + 'a>,
    /// The usual script and the locale's own. Each is struck out at the first symbol that it does not share.
    scripts: [Option<[Symbol; 12]>; 2],
}

impl<'a, C: Character> Translated<'a, C> {
    /// Without `local_digits`, or in a locale that has none, there is only the usual script.
    pub fn new(field: Field<'a, dyn Source<Character = C> + 'a>, local_digits: bool) -> Self {
        let mut usual = MEANINGS.map(Symbol::ascii);
        (usual[POINT], usual[SEPARATOR]) = (C::point().collect(), C::separator().collect());
        // SAFETY: the name is a string, and the map is the locale's.
        let local = unsafe {
            let map = local_digits.then(|| wctrans(c"to_inpunct".as_ptr())).filter(|map| !map.is_null());
            map.map(|map| MEANINGS.map(|ascii| C::encode(towctrans(ascii.into(), map))))
        };
        Self { field, scripts: [Some(usual), local] }
    }

    pub fn is_local(&self) -> bool {
        self.scripts[0].is_none()
    }

    pub fn skip_separator(&mut self) -> bool {
        self.skip_meaning(SEPARATOR)
    }

    fn symbol_here(&mut self, meaning: usize) -> Option<Symbol> {
        self.scripts.iter().flatten().map(|script| script[meaning]).find(|symbol| self.field.is_at(symbol))
    }

    fn digit_here(&mut self) -> Option<usize> {
        (0..10).find(|&digit| self.symbol_here(digit).is_some())
    }

    fn skip_meaning(&mut self, meaning: usize) -> bool {
        let Some(symbol) = self.symbol_here(meaning) else { return false };
        for script in &mut self.scripts {
            script.take_if(|script| script[meaning] != symbol);
        }
        self.field.skip_symbol(&symbol)
    }
}

impl<C: Character> Cursor for Translated<'_, C> {
    #[inline(never)]
    fn peek(&mut self) -> u32 {
        if self.scripts[1].is_none() {
            return self.field.peek();
        }
        match self.digit_here() {
            Some(digit) => MEANINGS[digit].into(),
            // A digit of the other script ends the number.
            None => Some(self.field.peek()).filter(|code| code.wrapping_sub(b'0'.into()) >= 10).unwrap_or(0),
        }
    }

    #[inline(never)]
    fn advance(&mut self) {
        match self.scripts[1].is_some().then(|| self.digit_here()).flatten() {
            Some(digit) => _ = self.skip_meaning(digit),
            None => self.field.advance(),
        }
    }

    fn accept(&mut self) {
        self.field.accept();
    }

    fn skip_point(&mut self) -> bool {
        self.skip_meaning(POINT)
    }
}
