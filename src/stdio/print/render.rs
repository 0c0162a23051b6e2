//! Carries out a format: the decimals here, and each other conversion by glibc.

use core::ffi::{CStr, c_char, c_int};
use core::slice;

use decrt_core::{D32, D64, D128};
use decrt_toolchain::arch::VaList;
use decrt_toolchain::env::set_errno;
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::{Argument, Arguments};

use super::specification::{Amount, LONGEST_TAIL, Pieces, Specification, Unknown};
use crate::stdio::format::store_count;
use crate::stdio::objects::is_constant;
use crate::text::{Buffer, Character, Conversion, Flags, Sink, write_number};

/// glibc's `NL_ARGMAX`.
const MOST_NUMBERED: usize = 4096;

/// A format and its arguments. It can be carried out more than once.
pub struct Call<C> {
    format: *const C,
    arguments: VaList,
    caller: Caller,
}

/// `errno` says why.
struct Failure;

fn fail(code: c_int) -> Failure {
    set_errno(code);
    Failure
}

impl From<Unknown> for Failure {
    fn from(_: Unknown) -> Self {
        fail(libc::EINVAL)
    }
}

/// A list, and the index of its next argument.
struct Place(VaList, usize);

impl<C: Character> Call<C> {
    /// The format must be a string, and the list hold what it asks for. Both must outlive the call.
    pub unsafe fn new(format: *const C, list: Arguments, caller: Caller) -> Self {
        // SAFETY: the caller's promise.
        Self { format, arguments: unsafe { list.list() }, caller }
    }

    /// Returns the length of the whole text, or -1.
    pub fn render(&self, out: &mut impl Sink<Character = C>) -> c_int {
        self.try_render(out).unwrap_or(-1)
    }

    #[inline(always)]
    fn try_render(&self, out: &mut impl Sink<Character = C>) -> Result<c_int, Failure> {
        // SAFETY: the promise of `new`.
        let mut pieces = unsafe { Pieces::new(self.format) };
        let (mut place, mut written) = (Place(self.arguments.clone(), 0), 0);
        loop {
            let text = pieces.text();
            out.put_text(text);
            written += text.len();
            let length = c_int::try_from(written).map_err(|_| fail(libc::EOVERFLOW))?;
            let Some(specification) = pieces.conversion()? else { return Ok(length) };
            written += self.convert(&specification, &mut place, written, out)?;
        }
    }

    /// Returns the length of the conversion's own text.
    #[inline(always)]
    fn convert(
        &self,
        specification: &Specification<'_, C>,
        place: &mut Place,
        written: usize,
        out: &mut impl Sink<Character = C>,
    ) -> Result<usize, Failure> {
        let width = self.amount(specification.width, place)?;
        let precision = specification.precision.map(|amount| self.amount(amount, place)).transpose()?;
        let conversion = Conversion {
            letter: specification.letter,
            flags: if width < 0 { specification.flags | Flags::LEFT } else { specification.flags },
            width: width.unsigned_abs() as usize,
            precision: precision.and_then(|precision| precision.try_into().ok()),
        };
        let mut list =
            specification.value.map_or(Ok(place.0.clone()), |(index, kind)| self.take(index, kind, place))?;
        // SAFETY: the list is at an argument of the type that the specification names.
        let length = unsafe {
            match (specification.value.map(|(_, kind)| kind), conversion.letter) {
                (Some(Argument::Decimal32), _) => write_number(list.decimal::<D32>(), &conversion, out),
                (Some(Argument::Decimal64), _) => write_number(list.decimal::<D64>(), &conversion, out),
                (Some(Argument::Decimal128), _) => write_number(list.decimal::<D128>(), &conversion, out),
                (_, b'n') => {
                    self.check_count_is_allowed();
                    store_count(written, list.pointer(), specification.integer_size);
                    0
                }
                _ => match bare_string(&conversion, specification.tail, list.clone()) {
                    Some(text) => {
                        out.put_text(text);
                        return Ok(text.len());
                    }
                    None => leave_to_glibc(self.caller, &conversion, specification.tail, &mut list, out),
                },
            }
        };
        length.try_into().map_err(|_| Failure)
    }

    #[inline(always)]
    fn amount(&self, amount: Amount, place: &mut Place) -> Result<c_int, Failure> {
        match amount {
            Amount::Given(count) => count.try_into().map_err(|_| fail(libc::EOVERFLOW)),
            // SAFETY: the format says that it is an `int`.
            Amount::Argument(index) => Ok(unsafe { self.take(index, Argument::Int, place)?.int() }),
        }
    }

    /// A list that stands at this argument. `place` moves past it.
    #[inline(always)]
    fn take(&self, index: usize, kind: Argument, place: &mut Place) -> Result<VaList, Failure> {
        if index != place.1 {
            *place = Place(self.seek(index)?, index);
        }
        let list = place.0.clone();
        self.skip(kind, &mut place.0);
        place.1 += 1;
        Ok(list)
    }

    #[inline(always)]
    fn skip(&self, kind: Argument, list: &mut VaList) {
        list.next(if kind == Argument::LongDouble { self.caller.stdio().long_double } else { kind });
    }

    /// Where an argument lies depends on the types of all before it, which only the whole format tells.
    #[inline(never)]
    fn seek(&self, index: usize) -> Result<VaList, Failure> {
        let mut kinds = [Argument::Int; MOST_NUMBERED];
        let before = kinds.get_mut(..index).ok_or_else(|| fail(libc::EINVAL))?;
        // SAFETY: the promise of `new`.
        let mut pieces = unsafe { Pieces::new(self.format) };
        while let Some(Specification { value, .. }) = pieces.conversion()? {
            if let Some((other, kind)) = value.filter(|&(other, _)| other < index) {
                before[other] = kind;
            }
        }
        let mut list = self.arguments.clone();
        before.iter().for_each(|&kind| self.skip(kind, &mut list));
        Ok(list)
    }

    /// A fortified program asks to be stopped if `%n` stands in memory that could have been written to.
    fn check_count_is_allowed(&self) {
        unsafe extern "C" {
            fn __sprintf_chk(text: *mut u8, strict: c_int, extent: usize, format: *const u8, ...) -> c_int;
        }
        if self.caller.is_strict() && !is_constant(self.format.addr()) {
            let mut writable = *b"%n\0";
            // SAFETY: glibc refuses this format in the same way, with its own message.
            unsafe { __sprintf_chk(&mut 0, 1, 1, writable.as_mut_ptr(), &mut 0 as *mut c_int) };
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
