//! What the calling thread's locale says about numbers, in narrow and in wide characters.

use core::ffi::{CStr, c_char, c_int, c_uint};

use libc::{nl_item, wchar_t};

/// glibc's items beyond POSIX's. The two wide ones are returned in place of the pointer.
const GROUPING: nl_item = libc::RADIXCHAR + 2;
const WIDE_POINT: nl_item = libc::RADIXCHAR + 3;
const WIDE_SEPARATOR: nl_item = libc::RADIXCHAR + 4;

unsafe extern "C" {
    safe fn iswspace(character: c_uint) -> c_int;
}

/// A unit of C text: `char` or `wchar_t`.
pub trait Character: Copy {
    fn code(self) -> u32;

    fn is_space(code: u32) -> bool;

    /// The units that spell the decimal point: one at least.
    fn point() -> impl Iterator<Item = u32> + Clone;

    /// The decimal point, if it is in ASCII. A locale's point is one character, and no longer one begins in ASCII.
    #[inline(always)]
    fn plain_point() -> Option<u8> {
        Self::point().next().filter(|&unit| unit < 0x80).map(|unit| unit as u8)
    }

    /// The units that stand between groups of digits.
    fn separator() -> impl Iterator<Item = u32> + Clone;
}

impl Character for c_char {
    #[inline(always)]
    fn code(self) -> u32 {
        (self as u8).into()
    }

    fn is_space(code: u32) -> bool {
        // SAFETY: the argument is an `unsigned char`.
        unsafe { libc::isspace((code as u8).into()) != 0 }
    }

    #[inline(always)]
    fn point() -> impl Iterator<Item = u32> + Clone {
        bytes_of(libc::RADIXCHAR)
    }

    fn separator() -> impl Iterator<Item = u32> + Clone {
        bytes_of(libc::THOUSEP)
    }
}

impl Character for wchar_t {
    #[inline(always)]
    fn code(self) -> u32 {
        self as u32
    }

    fn is_space(code: u32) -> bool {
        iswspace(code) != 0
    }

    fn point() -> impl Iterator<Item = u32> + Clone {
        core::iter::once(item(WIDE_POINT).addr() as u32)
    }

    fn separator() -> impl Iterator<Item = u32> + Clone {
        Some(item(WIDE_SEPARATOR).addr() as u32).filter(|&code| code != 0).into_iter()
    }
}

#[inline(always)]
fn item(item: nl_item) -> *const c_char {
    // SAFETY: any item may be asked for.
    unsafe { libc::nl_langinfo(item) }
}

/// A string item's bytes, without a pass to measure it.
#[inline(always)]
fn bytes_of(string: nl_item) -> impl Iterator<Item = u32> + Clone {
    let start = item(string);
    // SAFETY: the string lives as long as the locale, and is read no further than its end.
    (0..).map(move |index| unsafe { start.add(index).read() }.code()).take_while(|&code| code != 0)
}

/// The sizes of the groups of digits, from the point leftward, as `localeconv` gives them.
#[derive(Clone, Copy)]
pub struct Grouping(&'static [u8]);

impl Grouping {
    pub const NONE: Self = Self(&[]);

    pub fn of_locale() -> Self {
        // SAFETY: the item is a string, which lives as long as the locale.
        Self(unsafe { CStr::from_ptr(item(GROUPING)) }.to_bytes())
    }

    /// Whether a separator stands before the last `count` digits of the whole part. The last size repeats, and one of
    /// `CHAR_MAX` or more ends the grouping.
    pub fn separates(self, count: usize) -> bool {
        let (mut place, mut size) = (0, 0);
        for &next in self.0 {
            size = usize::from(next);
            place += size;
            if next >= c_char::MAX as u8 || place >= count {
                return place == count && next < c_char::MAX as u8;
            }
        }
        size != 0 && (count - place).is_multiple_of(size)
    }

    pub fn is_none(self) -> bool {
        self.0.is_empty()
    }
}
