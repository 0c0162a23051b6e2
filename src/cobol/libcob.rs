//! What GnuCOBOL's run time knows of the `CALL` in progress.
//!
//! The structures are the first members of libcob's. Compiled programs fill them in, so they cannot change within a
//! major version.

use alloc::borrow::Cow;
use core::ffi::{CStr, c_char, c_int, c_uint, c_void};
use core::slice;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use decrt_cobol::{
    Code, Description, Field, Formula, Item, Kind, Mode, Nibbles, Radix, ShortField, ShortItems, Sign, Usage,
};
use decrt_toolchain::arch::Pointers;

use super::pictures;
use super::pointer::present;
use super::run::Items;
use super::status::{DECRT_OMITTED, DECRT_UNKNOWN_CALLER, DECRT_UNKNOWN_ITEM, Failure, Result};

// Stable Rust cannot spell a weak reference. The table has a section of its own, which a linker drops if it is unused.
core::arch::global_asm!(
    ".pushsection .data.rel.ro.decrt_libcob, \"aw\"",
    ".weak cob_is_initialized, cob_get_global_ptr, libcob_version, cob_field_constant",
    ".globl decrt_libcob",
    ".hidden decrt_libcob",
    ".balign 8",
    "decrt_libcob: .dc.a cob_is_initialized, cob_get_global_ptr, libcob_version, cob_field_constant",
    ".popsection",
);

/// Each is null in a process without libcob.
#[repr(C)]
struct Functions {
    is_initialized: Option<unsafe extern "C" fn() -> c_int>,
    global: Option<unsafe extern "C" fn() -> *const Global>,
    version: Option<unsafe extern "C" fn() -> *const c_char>,
    /// It is never called. 2.2 lacks it, and like 4.0 has no `libcob_version`.
    field_constant: Option<unsafe extern "C" fn()>,
}

unsafe extern "C" {
    safe static decrt_libcob: Functions;
}

#[repr(C)]
struct Global {
    _error_file: usize,
    module: *const Module,
    _messages_and_locales: [usize; 13],
    _exception: c_int,
    parameter_count: c_int,
}

#[repr(C)]
struct Module {
    _next: usize,
    parameters: *const Option<&'static Parameter>,
    _names_and_entries: [usize; 10],
    _counts: [c_uint; 7],
    ebcdic_sign: u8,
    point: u8,
    currency: u8,
}

#[repr(C)]
struct Parameter {
    size: usize,
    data: *mut u8,
    attributes: &'static Attributes,
}

#[repr(C)]
struct Attributes {
    class: u16,
    digits: u16,
    scale: i16,
    flags: u16,
    /// It ends at a symbol of 0.
    picture: *const Symbol,
}

#[repr(C)]
struct Symbol {
    symbol: u8,
    count: c_int,
}

const ZONED: u16 = 0x10;
const BINARY: u16 = 0x11;
const PACKED: u16 = 0x12;
const FLOAT: u16 = 0x13;
const DOUBLE: u16 = 0x14;
const DECIMAL_64: u16 = 0x16;
const DECIMAL_128: u16 = 0x17;
const NATIVE_BINARY: u16 = 0x1b;
const TEXT: u16 = 0x21;
const EDITED: u16 = 0x24;

const SIGNED: u16 = 0x1;
const SEPARATE: u16 = 0x2;
const LEADING: u16 = 0x4;
const BLANK_WHEN_ZERO: u16 = 0x8;
const SWAPPED: u16 = 0x20;
const COMP_5: u16 = 0x40;
const POINTER: u16 = 0x80;
const COMP_6: u16 = 0x100;
const TRUNCATED: u16 = 0x800;
/// A literal, and before 4.0 also an item `BY CONTENT`.
const CONSTANT: u16 = 0x1000;
const CONTENT: u16 = 0x4000;

/// The version of libcob, as 31 for 3.1, once it has been found to be a known one.
static VERSION: AtomicU8 = AtomicU8::new(0);

#[cold]
fn learn_version() -> Option<()> {
    // SAFETY: it has no preconditions, and gives a C string.
    let version = decrt_libcob.version.map(|version| unsafe { CStr::from_ptr(version()) }.to_bytes());
    let number = match version {
        Some([b'3', b'.', minor @ b'1'..=b'9', ..]) => 30 + minor - b'0',
        Some([b'4', b'.', b'0', ..]) => 40,
        None if decrt_libcob.field_constant.is_some() => 40,
        _ => return None,
    };
    VERSION.store(number, Relaxed);
    Some(())
}

/// The latest `CALL` that a COBOL program made. It is ours only if its parameters are our arguments: a C function in
/// between may pass others.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    module: &'a Module,
    parameters: &'a [Option<&'a Parameter>],
}

impl<'a> Call<'a> {
    /// The call, if this is its first parameter.
    pub fn with_first<T>(argument: *const T) -> Result<Self> {
        present(argument)?;
        let call = Self::latest().ok_or(Failure::new(DECRT_UNKNOWN_CALLER))?;
        call.confirm(0, argument.cast()).map(|()| call)
    }

    #[inline(always)]
    fn latest() -> Option<Self> {
        if VERSION.load(Relaxed) == 0 {
            learn_version()?;
        }
        // SAFETY: once libcob is initialized it has its global structure. The module is that of a running program,
        // whose array has room for the longest of its calls.
        unsafe {
            (decrt_libcob.is_initialized?() != 0).then_some(())?;
            let global = decrt_libcob.global?().as_ref()?;
            let module = global.module.as_ref().filter(|module| !module.parameters.is_null())?;
            Some(Self {
                module,
                parameters: slice::from_raw_parts(module.parameters, global.parameter_count.try_into().ok()?),
            })
        }
    }

    pub fn count(&self) -> usize {
        self.parameters.len()
    }

    /// Fails unless the parameter is this argument.
    pub fn confirm(&self, index: usize, argument: *const c_void) -> Result<()> {
        present(argument)?;
        let is_same = self.data(index).cast_const() == argument.cast();
        if is_same { Ok(()) } else { Err(Failure::new(DECRT_UNKNOWN_CALLER)) }
    }

    /// Fails unless the parameters are these arguments, of which there must be as many.
    #[inline(always)]
    pub unsafe fn confirm_all(&self, first: *const c_void, others: Pointers) -> Result<()> {
        self.confirm(0, first)?;
        // SAFETY: the caller's promise. `zip` asks for an argument only once it has a parameter.
        for (parameter, argument) in self.parameters[1..].iter().zip(unsafe { others.iter() }) {
            if argument.is_null() || parameter.is_none_or(|parameter| parameter.data != argument) {
                return Err(Failure::new(if argument.is_null() { DECRT_OMITTED } else { DECRT_UNKNOWN_CALLER }));
            }
        }
        Ok(())
    }

    /// The program's decimal point.
    pub fn point(&self) -> u8 {
        self.module.point
    }

    pub fn size(&self, index: usize) -> usize {
        self.parameter(index).map_or(0, |parameter| parameter.size)
    }

    /// Fails if what is written to the parameter would be lost, or would change a literal.
    pub fn confirm_variable(&self, index: usize) -> Result<()> {
        let is_variable =
            self.parameter(index).is_some_and(|parameter| parameter.attributes.flags & (CONSTANT | CONTENT) == 0);
        if is_variable { Ok(()) } else { Err(Failure::new(DECRT_UNKNOWN_ITEM)) }
    }

    pub fn without_first(&self) -> Self {
        Self { parameters: self.parameters.get(1..).unwrap_or_default(), ..*self }
    }

    fn parameter(&self, index: usize) -> Option<&'a Parameter> {
        *self.parameters.get(index)?
    }

    /// A variable that is a short field, and its data.
    #[inline(always)]
    fn short(self, index: usize) -> Option<(ShortField, *mut u8)> {
        let &Parameter { size, data, attributes } = self.parameter(index)?;
        let &Attributes { class, digits, scale, flags, .. } = attributes;
        // One test for the class, for digits below 16, for a scale from 0 to 63, and for no flag but the sign.
        let word = u64::from(class)
            | u64::from(digits) << 16
            | u64::from(scale.cast_unsigned()) << 32
            | u64::from(flags) << 48;
        let class = word & !(15 << 16 | 63 << 32 | u64::from(SIGNED) << 48);
        let (is_signed, digits, scale) = (word >> 48 != 0, (word >> 16) as u32 & 15, (word >> 32) as i32 & 63);
        let field = if class == PACKED.into() {
            ShortField::new(false, is_signed, digits, scale, size)
        } else if class == ZONED.into() && self.module.ebcdic_sign == 0 {
            ShortField::new(true, is_signed, digits, scale, size)
        } else {
            None
        };
        Some((field?, data))
    }

    /// Stores a formula's value in a parameter, if all are short fields and all goes well. Each must be confirmed.
    #[inline(always)]
    pub unsafe fn store_short(self, formula: Formula, index: usize, mode: Mode) -> Option<()> {
        let (field, data) = self.short(index)?;
        let result = formula.short_result(self, field, mode)?;
        // SAFETY: GnuCOBOL has told its size, and the operands have been read.
        field.write(result, unsafe { slice::from_raw_parts_mut(data, field.size()) });
        Some(())
    }

    /// The usage, the sign and the nines of a numeric field.
    #[inline(always)]
    fn numeric(&self, parameter: &Parameter) -> Option<(Usage, Sign, i32)> {
        let &Attributes { class, digits, scale, flags, .. } = parameter.attributes;
        let has = |flag: u16| flags & flag != 0;
        let sign = match (has(SIGNED), has(LEADING), has(SEPARATE)) {
            (false, ..) => Sign::Unsigned,
            (true, false, false) => Sign::Trailing,
            (true, true, false) => Sign::Leading,
            (true, false, true) => Sign::TrailingSeparate,
            (true, true, true) => Sign::LeadingSeparate,
        };
        // The digits count each `P` on the right, and except in 3.2 each on the left too.
        let nines = i32::from(digits) + i32::from(scale.min(0));
        let is_big = has(SWAPPED) != cfg!(target_endian = "big");
        Some(match class {
            ZONED => {
                let usage = if self.module.ebcdic_sign == 0 { Usage::Display } else { Usage::Overpunch };
                (usage, sign, i32::try_from(parameter.size).ok()? - i32::from(has(SIGNED) && has(SEPARATE)))
            }
            // These versions misplace the digits of such an item.
            PACKED if scale < 0 && matches!(VERSION.load(Relaxed), 31 | 40) => return None,
            // They do so with `P` on the left too. Then the digits disagree with the size, and the item is refused.
            PACKED => (if has(COMP_6) { Usage::Comp6 } else { Usage::Comp3 }, sign, nines),
            BINARY if has(POINTER) => return None,
            // A numeric literal comes as binary, and has lost its point. Before 4.0, one that had any has 8 bytes.
            BINARY if has(CONSTANT) && scale == 0 && (parameter.size == 8 || VERSION.load(Relaxed) == 40) => {
                return None;
            }
            BINARY if has(TRUNCATED) && !has(COMP_5) => {
                (if is_big { Usage::Comp } else { Usage::CompLittle }, sign, nines)
            }
            BINARY | NATIVE_BINARY => (if is_big { Usage::Comp5Big } else { Usage::Comp5 }, sign, nines),
            DECIMAL_64 | DECIMAL_128 => {
                let usage = if cfg!(target_endian = "big") { Usage::BidBig } else { Usage::BidLittle };
                (usage, Sign::Trailing, if class == DECIMAL_64 { 16 } else { 34 })
            }
            _ => return None,
        })
    }

    /// What a parameter holds, if that is certain.
    #[inline(never)]
    pub fn describe(&self, index: usize) -> Result<Description> {
        let description = self.parameter(index).and_then(|parameter| self.description(parameter));
        description.filter(|made| made.check().is_ok()).ok_or(Failure::new(DECRT_UNKNOWN_ITEM))
    }

    #[inline(never)]
    fn description(&self, parameter: &Parameter) -> Option<Description> {
        let mut made = Description::new(Kind::Text(Code::Ascii), parameter.size.try_into().ok()?);
        (made.point, made.currency[0]) = (self.module.point, self.module.currency);
        match parameter.attributes.class {
            TEXT => {}
            FLOAT | DOUBLE => {
                made.kind =
                    Kind::Float(if cfg!(target_endian = "big") { Radix::BinaryBig } else { Radix::BinaryLittle })
            }
            EDITED => {
                (made.kind, made.blank_when_zero) =
                    (Kind::Edited(Code::Ascii), parameter.attributes.flags & BLANK_WHEN_ZERO != 0);
                self.write_picture(parameter.attributes, &mut made.picture)?;
            }
            _ => {
                let usage;
                (usage, made.sign, made.digits) = self.numeric(parameter)?;
                (made.kind, made.scale) = (Kind::Field(usage), parameter.attributes.scale());
            }
        }
        Some(made)
    }

    fn write_picture(&self, attributes: &Attributes, mut room: &mut [u8]) -> Option<()> {
        let mut write = |symbol: u8, count: c_int| {
            let symbol = if symbol == self.module.currency { b'$' } else { symbol };
            let text: &[u8] = match (symbol, u8::try_from(count).ok().filter(|&count| count < 100)?) {
                (b'C', _) => b"CR",
                (b'D', _) => b"DB",
                (_, count @ ..5) => &[symbol; 4][..count.into()],
                (_, count @ ..10) => &[symbol, b'(', b'0' + count, b')'],
                (_, count) => &[symbol, b'(', b'0' + count / 10, b'0' + count % 10, b')'],
            };
            text.iter().try_for_each(|&byte| room.split_off_first_mut().map(|slot| *slot = byte))
        };
        if attributes.picture.is_null() {
            // So 4.0 has a numeric item that is `BLANK WHEN ZERO`.
            let (digits, scale) = (c_int::from(attributes.digits), attributes.scale());
            return [(b'9', digits - scale), (b'V', 1), (b'9', scale)]
                .into_iter()
                .try_for_each(|(symbol, count)| write(symbol, count));
        }
        // SAFETY: the list goes on until its symbol is 0.
        let symbols = (0..).map(|index| unsafe { &*attributes.picture.add(index) });
        symbols.take_while(|run| run.symbol != 0).try_for_each(|run| write(run.symbol, run.count))
    }
}

impl Parameter {
    /// Whether the caller made it on its stack, as it does for a reference modification or a subscript.
    fn is_temporary(&self) -> bool {
        /// More than our frames and the caller's take.
        const NEAR: usize = 1 << 16;
        let here = 0_u8;
        core::ptr::from_ref(self).addr().abs_diff((&raw const here).addr()) < NEAR
    }
}

impl Attributes {
    /// Floating point has a scale there that means nothing.
    fn scale(&self) -> i32 {
        if matches!(self.class, DECIMAL_64 | DECIMAL_128) { 0 } else { self.scale.into() }
    }
}

impl ShortItems for Call<'_> {
    #[inline(always)]
    fn read(self, index: usize) -> Option<Nibbles> {
        let (field, data) = self.short(index)?;
        // SAFETY: GnuCOBOL has told its size.
        field.read(unsafe { slice::from_raw_parts(data, field.size()) })
    }
}

impl Items for Call<'_> {
    fn data(&self, index: usize) -> *mut u8 {
        self.parameter(index).map_or(core::ptr::null_mut(), |parameter| parameter.data)
    }

    #[inline(always)]
    fn field(&self, index: usize) -> Option<Field> {
        let parameter = self.parameter(index)?;
        let (usage, sign, digits) = self.numeric(parameter)?;
        Field::new(usage, sign, digits, parameter.attributes.scale(), parameter.size.try_into().ok()?).ok()
    }

    fn item(&self, index: usize) -> Result<Cow<'_, Item>> {
        match &self.parameter(index).and_then(|parameter| self.description(parameter)) {
            Some(description) => pictures::check(description, DECRT_UNKNOWN_ITEM),
            None => Err(Failure::new(DECRT_UNKNOWN_ITEM)),
        }
    }

    /// A reference modification makes text of a number's digits, and an amount as text would put spaces among them.
    fn confirm_change(&self, index: usize, old: &[u8], new: &[u8]) -> Result<()> {
        let are_digits = |bytes: &[u8]| bytes.iter().all(u8::is_ascii_digit);
        let may_be_part = |parameter: &Parameter| parameter.attributes.class == TEXT && parameter.is_temporary();
        if self.parameter(index).is_some_and(may_be_part) && are_digits(old) && !are_digits(new) {
            return Err(Failure::new(DECRT_UNKNOWN_ITEM));
        }
        Ok(())
    }
}
