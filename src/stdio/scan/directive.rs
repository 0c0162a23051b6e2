//! One conversion of a `scanf` format. A decimal is read here, and anything else by glibc.

use core::ffi::c_void;
use core::ptr;

use decrt_core::text::{Cursor, read_number};
use decrt_core::{D32, D64, D128, Format};
use decrt_toolchain::arch::VaList;
use decrt_toolchain::env::Errno;
use decrt_toolchain::memory::store_native;
use decrt_toolchain::variadic::Argument;
use libc::EOF;

use super::source::{Field, Source};
use crate::stdio::cleanup::on_heap;
use crate::stdio::format::{
    decimal_modifier, integer_modifier, is_floating, may_have_decimal, numbered_argument, store_count,
};
use crate::text::{Buffer, Character, Sink, StringCursor};

/// Why a directive failed.
pub enum Failure {
    Input,
    Matching,
}

/// A conversion specification.
pub struct Directive<'a, C> {
    /// The argument's index, if the format gives it.
    index: Option<usize>,
    assigns: bool,
    /// 0 if there is no limit.
    width: usize,
    decimal: Option<Argument>,
    /// What `%n` would store into.
    integer_size: usize,
    letter: u32,
    /// All that follows the `%` and the argument's number.
    text: &'a [C],
}

impl<C: Character> Directive<'_, C> {
    /// Reads what follows a `%`, if it is whole.
    pub fn parse(format: &mut StringCursor<C>) -> Option<Self> {
        let (index, start, mut assigns) = (numbered_argument(format), format.here, true);
        while format.skip(b'\'') || format.skip(b'I') || format.skip(b'*').then(|| assigns = false).is_some() {}
        let width = format.count();
        let decimal = decimal_modifier(format);
        format.skip(b'm');
        let (integer_size, letter) = (integer_modifier(format), format.peek());
        (letter != 0 && (decimal.is_none() || is_floating(letter))).then(|| format.advance())?;
        if letter == b'['.into() {
            // A bracket at the start of the set belongs to it.
            format.skip(b'^');
            format.skip(b']');
            while !format.skip(b']') {
                (format.peek() != 0).then(|| format.advance())?;
            }
        }
        let assigns = assigns && letter != b'%'.into();
        Some(Self { index, assigns, width, decimal, integer_size, letter, text: format.since(start) })
    }

    /// Whether it adds to what `scanf` returns.
    pub fn counts(&self) -> bool {
        self.assigns && self.letter != b'n'.into()
    }

    /// The pointer to store through, or null. The arguments must include it.
    pub unsafe fn target(&self, all: &VaList, unused: &mut VaList) -> *mut c_void {
        let mut all = all.clone();
        // SAFETY: the caller's promise.
        unsafe {
            match self.index {
                _ if !self.assigns => ptr::null_mut(),
                Some(index) => (0..=index).fold(ptr::null_mut(), |_, _| all.pointer()),
                None => unused.pointer(),
            }
        }
    }

    /// `target` must suit the directive.
    pub unsafe fn carry_out(
        &self,
        source: &mut impl Source<Character = C>,
        target: *mut c_void,
    ) -> Result<(), Failure> {
        // SAFETY: the caller's promise.
        unsafe {
            match self.decimal {
                Some(Argument::Decimal32) => self.read_decimal::<D32>(source, target),
                Some(Argument::Decimal64) => self.read_decimal::<D64>(source, target),
                Some(_) => self.read_decimal::<D128>(source, target),
                None if self.letter != b'n'.into() => self.leave_to_glibc(source, target),
                None => {
                    self.assigns.then(|| store_count(source.position(), target, self.integer_size));
                    Ok(())
                }
            }
        }
    }

    unsafe fn read_decimal<F: Format>(&self, source: &mut impl Source, target: *mut c_void) -> Result<(), Failure> {
        source.skip_spaces();
        source.peek().ok_or(Failure::Input)?;
        let mut field = Field::new(source, if self.width == 0 { usize::MAX } else { self.width });
        let number =
            read_number(&mut field, true, &mut Errno).filter(|_| field.is_number()).ok_or(Failure::Matching)?;
        if self.assigns {
            // SAFETY: the target is of this format.
            unsafe { store_native::<F>(target.cast(), number) };
        }
        Ok(())
    }

    /// Runs the directive with a `%ln` after it, which tells both that it matched and how much.
    unsafe fn leave_to_glibc(
        &self,
        source: &mut impl Source<Character = C>,
        target: *mut c_void,
    ) -> Result<(), Failure> {
        let mut consumed: isize = -1;
        let (count, size) = ((&raw mut consumed).cast(), self.text.len() + "%%ln\0".len());
        // SAFETY: the array has that size, and then holds a format that takes these pointers.
        let mut call = |format: *mut C| unsafe {
            let mut out = Buffer::new(format, size);
            out.put(b"%");
            out.put_text(self.text);
            out.put(b"%ln");
            out.finish();
            source.call_glibc(format, if self.assigns { target } else { count }, count)
        };
        // Only a long scanset needs the heap.
        let status = match [C::from_code(0); 128].get_mut(..size) {
            Some(format) => call(format.as_mut_ptr()),
            None => on_heap(size, call).unwrap_or(EOF),
        };
        let failure = if status == EOF { Failure::Input } else { Failure::Matching };
        usize::try_from(consumed).map(|count| source.skip_consumed(count)).map_err(|_| failure)
    }
}

/// Whether the format, a string or null, has a decimal conversion.
#[inline(always)]
pub unsafe fn has_decimal<C: Character>(format: *const C) -> bool {
    #[inline(never)]
    fn parse<C: Character>(mut format: StringCursor<C>) -> Option<Argument> {
        while format.peek() != 0 {
            if !format.skip(b'%') {
                format.advance();
            } else if let Some(decimal) = Directive::parse(&mut format)?.decimal {
                return Some(decimal);
            }
        }
        None
    }
    // SAFETY: the caller's promise.
    unsafe { may_have_decimal(format) && parse(StringCursor::new(format)).is_some() }
}
