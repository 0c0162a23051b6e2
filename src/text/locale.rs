//! What the calling thread's locale says about numbers, in narrow and in wide characters.

use core::ffi::{CStr, c_char};

use libc::nl_item;

/// glibc's items beyond POSIX's. The two wide ones are returned in place of the pointer.
const GROUPING: nl_item = libc::RADIXCHAR + 2;
pub const WIDE_POINT: nl_item = libc::RADIXCHAR + 3;
pub const WIDE_SEPARATOR: nl_item = libc::RADIXCHAR + 4;

#[inline]
fn item(item: nl_item) -> *const c_char {
    // SAFETY: any item may be asked for.
    unsafe { libc::nl_langinfo(item) }
}

/// A string item's bytes, without a pass to measure it.
#[inline]
pub fn narrow(string: nl_item) -> impl Iterator<Item = u32> + Clone {
    let start = item(string);
    // SAFETY: the string lives as long as the locale, and is read no further than its end.
    (0..).map(move |index| u32::from(unsafe { start.add(index).read() } as u8)).take_while(|&code| code != 0)
}

/// A wide item's character, if it has one.
pub fn wide(character: nl_item) -> impl Iterator<Item = u32> + Clone {
    // It is a word at the start of a union with the pointer.
    let [a, b, c, d, ..] = item(character).addr().to_ne_bytes();
    Some(u32::from_ne_bytes([a, b, c, d])).filter(|&code| code != 0).into_iter()
}

/// The units of one character, or none.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Symbol {
    /// No character set of glibc's needs more.
    units: [u32; 6],
    length: usize,
}

impl Symbol {
    pub fn ascii(character: u8) -> Self {
        [character.into()].into_iter().collect()
    }

    pub fn units(&self) -> &[u32] {
        &self.units[..self.length]
    }
}

impl FromIterator<u32> for Symbol {
    fn from_iter<I: IntoIterator<Item = u32>>(units: I) -> Self {
        let mut symbol = Self::default();
        symbol.length = symbol.units.iter_mut().zip(units).map(|(place, unit)| *place = unit).count();
        symbol
    }
}

/// The sizes of the groups of digits, from the point leftward, as `localeconv` gives them.
#[derive(Clone, Copy, Default)]
pub struct Grouping(&'static [u8]);

impl Grouping {
    pub fn of_locale() -> Self {
        // SAFETY: the item is a string, which lives as long as the locale.
        Self(unsafe { CStr::from_ptr(item(GROUPING)) }.to_bytes())
    }

    /// The size of the group with so many after it, unless that takes all remaining digits. The last size repeats, and
    /// one of 127 or more ends the grouping.
    pub fn size(self, following: usize) -> Option<usize> {
        let sizes = self.0.get(..=following).unwrap_or(self.0);
        sizes.last().filter(|_| sizes.iter().all(|&size| size < i8::MAX as u8)).map(|&size| size.into())
    }

    /// How many separators stand among so many digits, and how many digits stand before the first.
    pub fn divide(self, mut digits: usize) -> (usize, usize) {
        let mut separators = 0;
        while let Some(size) = self.size(separators).filter(|&size| size < digits) {
            (separators, digits) = (separators + 1, digits - size);
        }
        (separators, digits)
    }
}
