//! Carries out a format: the decimals here, and each other conversion by glibc.

use core::ffi::{CStr, c_char, c_int};
use core::slice;

use decrt_toolchain::arch::VaList;
use decrt_toolchain::env::set_errno;
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::{Argument, Arguments};

use super::arguments::{Finder, by_number};
use super::failure::{Failure, fail, overrun_wide_array, stop_if_strict};
use super::specification::{Amount, LONGEST_TAIL, Pieces, Specification};
use crate::stdio::decimal::write_decimal;
use crate::stdio::format::{errno, store_count};
use crate::stdio::objects::is_constant;
use crate::text::{Buffer, Character, Conversion, Flags, Sink};

/// A format and its arguments. It can be carried out more than once.
pub struct Call<C> {
    format: *const C,
    arguments: VaList,
    caller: Caller,
    /// What `%m` prints: `errno` as it was before anything was written.
    error: c_int,
    /// A text longer than this is a failure: the size of `swprintf`'s array, or else what an `int` can say.
    pub longest: c_int,
}

impl<C: Character> Call<C> {
    /// The format must be a string, and the list hold what it asks for. Both must outlive the call.
    pub unsafe fn new(format: *const C, list: Arguments, caller: Caller) -> Self {
        // SAFETY: the caller's promise.
        Self { format, arguments: unsafe { list.list() }, caller, error: errno(), longest: c_int::MAX }
    }

    /// Returns the length of the whole text, or -1.
    pub fn render(&self, out: &mut impl Sink<Character = C>) -> c_int {
        // SAFETY: the promise of `new`.
        let pieces = unsafe { Pieces::new(self.format) };
        self.render_rest(pieces, Finder::InOrder(self.arguments.clone()), 0, out).unwrap_or(-1)
    }

    fn render_rest(
        &self,
        mut pieces: Pieces<C>,
        mut finder: Finder<'_>,
        mut written: usize,
        out: &mut impl Sink<Character = C>,
    ) -> Result<c_int, Failure> {
        loop {
            let text = pieces.text();
            if !text.is_empty() {
                out.put_text(text);
                written += text.len();
            }
            match self.longest {
                _ if out.has_failed() => return Err(Failure),
                longest if written <= longest as usize => {}
                _ if written > c_int::MAX as usize => return Err(fail(libc::EOVERFLOW)),
                size => overrun_wide_array(size as usize)?,
            }
            let rest = pieces.duplicate();
            let Some(specification) = pieces.conversion()? else { return Ok(written as c_int) };
            if pieces.is_numbered && matches!(finder, Finder::InOrder(_)) {
                let go_on = &mut |finder: Finder<'_>| self.render_rest(rest.duplicate(), finder, written, out);
                // SAFETY: the promise of `new`.
                return unsafe { by_number(self.format, self.arguments.clone(), self.caller, go_on) };
            }
            written += self.convert(&specification, &mut finder, written, out)?;
        }
    }

    /// Returns the length of the conversion's own text.
    fn convert(
        &self,
        specification: &Specification<'_, C>,
        finder: &mut Finder<'_>,
        written: usize,
        out: &mut impl Sink<Character = C>,
    ) -> Result<usize, Failure> {
        let width = self.amount(specification.width, finder)?;
        let precision = specification.precision.map(|amount| self.amount(amount, finder)).transpose()?;
        let conversion = Conversion {
            letter: specification.letter,
            flags: if width < 0 { specification.flags | Flags::LEFT } else { specification.flags },
            width: width.unsigned_abs() as usize,
            precision: precision.and_then(|precision| precision.try_into().ok()),
        };
        let mut list = match specification.value {
            Some((index, kind)) => finder.take(index, kind, self.caller)?,
            None => self.arguments.clone(),
        };
        // SAFETY: the list is at an argument of the type that the specification names.
        let length = unsafe {
            match (specification.value.map(|(_, kind)| kind), conversion.letter) {
                (Some(kind @ (Argument::Decimal32 | Argument::Decimal64 | Argument::Decimal128)), _) => {
                    write_decimal(kind, list.value(kind), &conversion, out)
                }
                (Some(_), b'n') => {
                    if self.caller.is_strict() && !is_constant(self.format.addr()) {
                        stop_if_strict(self.caller, *b"%n\0");
                    }
                    store_count(written, list.pointer(), specification.integer_size);
                    0
                }
                (_, letter) => {
                    if let Some(text) = bare_string(&conversion, specification.tail, list.clone()) {
                        out.put_text(text);
                        return Ok(text.len());
                    }
                    if letter == b'm' {
                        set_errno(self.error);
                    }
                    leave_to_glibc(self.caller, &conversion, specification.tail, &mut list, out)
                }
            }
        };
        length.try_into().map_err(|_| Failure)
    }

    #[inline]
    fn amount(&self, amount: Amount, finder: &mut Finder<'_>) -> Result<c_int, Failure> {
        match amount {
            Amount::Given(count) => count.try_into().map_err(|_| fail(libc::EOVERFLOW)),
            // SAFETY: the format says that it is an `int`.
            Amount::Argument(index) => Ok(unsafe { finder.take(index, Argument::Int, self.caller)?.int() }),
        }
    }
}

/// The argument of a narrow `%s` with nothing to pad or cut. Copying it here is fast, and keeps the old habit of
/// `sprintf(s, "%s...", s)` working. The list must be at the conversion's value.
unsafe fn bare_string<'a, C: Character>(conversion: &Conversion, tail: &[C], mut list: VaList) -> Option<&'a [C]> {
    let Conversion { letter: b's', width: 0, precision: None, .. } = conversion else { return None };
    // SAFETY: the value is a string or null, and `C` is `char`.
    unsafe {
        let text = Some(list.pointer::<c_char>()).filter(|text| !text.is_null() && size_of_val(tail) == 1)?;
        Some(slice::from_raw_parts(text.cast(), CStr::from_ptr(text).count_bytes()))
    }
}

/// Has glibc print one conversion, from a format that neither numbers an argument nor takes a width from one.
#[inline(never)]
unsafe fn leave_to_glibc<S: Sink>(
    caller: Caller,
    conversion: &Conversion,
    tail: &[S::Character],
    list: &mut VaList,
    out: &mut S,
) -> c_int {
    let mut format = [S::Character::from_code(0); Conversion::LONGEST_HEAD + LONGEST_TAIL + 1];
    // SAFETY: the size is the array's, and the format that it then holds takes just the value.
    unsafe {
        let mut spelling = Buffer::new(format.as_mut_ptr(), format.len());
        conversion.write_head(&mut spelling);
        spelling.put_text(tail);
        out.print(caller, format.as_ptr(), list)
    }
}
