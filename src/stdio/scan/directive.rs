//! One conversion of a `scanf` format. A decimal is read here, and anything else by glibc.

use core::ffi::c_void;
use core::ptr;

use decrt_core::text::{Cursor, read_number};
use decrt_core::{D32, D64, D128, Format};
use decrt_toolchain::arch::VaList;
use decrt_toolchain::env::{Errno, set_errno};
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::memory::store_native;
use decrt_toolchain::variadic::Argument;
use libc::EOF;

use super::field::Field;
use super::grouped::read_grouped;
use super::script::Translated;
use super::source::Source;
use crate::stdio::cleanup::with_room;
use crate::stdio::format::{
    decimal_modifier, errno, integer_modifier, is_floating, may_have_decimal, numbered_argument, store_count,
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
    /// The flags `'` and `I`.
    is_grouped: bool,
    has_local_digits: bool,
    width: usize,
    decimal: Option<Argument>,
    /// What `%n` would store into.
    integer_size: usize,
    letter: u32,
    /// All that follows the `%` and the argument's number.
    text: &'a [C],
    /// Where in the text an `a` stands for `m`.
    allocating_a: Option<usize>,
}

impl<C: Character> Directive<'_, C> {
    /// Reads what follows a `%`, if it is whole.
    pub fn parse(format: &mut StringCursor<C>, caller: Caller) -> Option<Self> {
        let (index, start) = (numbered_argument(format), format.here);
        let (mut is_suppressed, mut is_grouped, mut has_local_digits) = (false, false, false);
        loop {
            match char::from_u32(format.peek()) {
                Some('*') => is_suppressed = true,
                Some('\'') => is_grouped = true,
                Some('I') => has_local_digits = true,
                _ => break,
            }
            format.advance();
        }
        let width = Some(format.count()).filter(|&width| width != 0).unwrap_or(usize::MAX);
        let modifier = format.here;
        let allocates = caller.allocates_by_a() && format.skip(b'a') && b"sS[".map(u32::from).contains(&format.peek());
        let allocating_a = allocates.then(|| format.since(start).len() - 1);
        if !allocates {
            format.here = modifier;
            format.skip(b'm');
        }
        let decimal = decimal_modifier(format);
        let (integer_size, letter) = (if decimal.is_none() { integer_modifier(format) } else { 0 }, format.peek());
        (letter != 0 && (decimal.is_none() || is_floating(letter))).then(|| format.advance())?;
        if letter == b'['.into() {
            // A bracket at the start of the set belongs to it.
            format.skip(b'^');
            format.skip(b']');
            while !format.skip(b']') {
                (format.peek() != 0).then(|| format.advance())?;
            }
        }
        let (assigns, text) = (!is_suppressed && letter != b'%'.into(), format.since(start));
        Some(Self {
            index,
            assigns,
            is_grouped,
            has_local_digits,
            width,
            decimal,
            integer_size,
            letter,
            text,
            allocating_a,
        })
    }

    /// Whether it adds to what `scanf` returns.
    pub fn counts(&self) -> bool {
        self.assigns && self.letter != b'n'.into()
    }

    /// The pointer to store through, or null. The arguments must include it.
    pub unsafe fn target(&self, all: &VaList, unused: &mut VaList) -> *mut c_void {
        // SAFETY: the caller's promise.
        unsafe {
            match self.index {
                _ if !self.assigns => ptr::null_mut(),
                Some(index) => all.clone().pointer_at(index),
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
                    // Only glibc knows whether it has the modifier `w`.
                    if self.text.contains(&C::from_code(b'w'.into())) {
                        self.leave_to_glibc(source, target)?;
                    }
                    self.assigns.then(|| store_count(source.position(), target, self.integer_size));
                    Ok(())
                }
            }
        }
    }

    unsafe fn read_decimal<F: Format>(
        &self,
        source: &mut impl Source<Character = C>,
        target: *mut c_void,
    ) -> Result<(), Failure> {
        source.skip_spaces();
        source.peek().ok_or(Failure::Input)?;
        let number = if self.is_grouped || self.has_local_digits {
            read_grouped(&mut Translated::new(Field::new(source, self.width), self.has_local_digits), self.is_grouped)
        } else {
            let mut field = Field::new(source, self.width);
            read_number(&mut field, true, &mut Errno).filter(|_| field.is_number)
        };
        let number = number.ok_or(Failure::Matching)?;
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
        // We call C99's functions. What those of the caller's dialect do besides, these do under another letter.
        let is_binary = self.letter == b'i'.into() && source.caller().scans_binary() && self.meets_binary(source);
        let respelled =
            if is_binary { Some((self.text.len() - 1, b'b')) } else { self.allocating_a.map(|at| (at, b'm')) };
        let (mut consumed, error) = (-1_isize, errno());
        let (count, size) = ((&raw mut consumed).cast(), self.text.len() + "%%ln\0".len());
        // SAFETY: the array has that size, and then holds a format that takes these pointers.
        let status = with_room(size, |format: *mut C| unsafe {
            let mut out = Buffer::new(format, size);
            out.put(b"%");
            out.put_text(self.text);
            out.put(b"%ln");
            out.finish();
            if let Some((at, letter)) = respelled {
                format.add(1 + at).write(C::from_code(letter.into()));
            }
            source.call_glibc(format, if self.assigns { target } else { count }, count)
        })
        .unwrap_or(EOF);
        // glibc clears `errno` if a call begins at the end of the input.
        if errno() == 0 {
            set_errno(error);
        }
        let failure = if status == EOF { Failure::Input } else { Failure::Matching };
        usize::try_from(consumed).map(|count| source.skip_consumed(count)).map_err(|_| failure)
    }

    /// Skips white space, and tells whether `0b` follows within the width, after a sign or none.
    fn meets_binary(&self, source: &mut impl Source) -> bool {
        source.skip_spaces();
        let sign = source.peek().filter(|&code| code == b'+'.into() || code == b'-'.into());
        let length = 2 + usize::from(sign.is_some());
        let prefix = |letter: u8| [sign.unwrap_or(0), b'0'.into(), letter.into()];
        length <= self.width && b"bB".iter().any(|&letter| source.is_at(&prefix(letter)[3 - length..]))
    }
}

/// Whether the format, a string or null, has a decimal conversion.
pub unsafe fn has_decimal<C: Character>(format: *const C) -> bool {
    #[inline(never)]
    fn parse<C: Character>(mut format: StringCursor<C>) -> Option<Argument> {
        while format.peek() != 0 {
            if !format.skip(b'%') {
                format.advance();
            } else if let Some(decimal) = Directive::parse(&mut format, Caller::PLAIN)?.decimal {
                return Some(decimal);
            }
        }
        None
    }
    // SAFETY: the caller's promise.
    unsafe { may_have_decimal(format) && parse(StringCursor::new(format)).is_some() }
}
