//! The records that describe a data item. Usages and signs share no number, so swapping the two is caught.

#![allow(non_camel_case_types, dead_code, reason = "these names are for the header")]

use core::ffi::{c_char, c_int, c_void};

use decrt_cobol::{Code, Description, Error, Field, Kind, Options, Radix, Sign, Usage};

use super::pointer::present;
use super::status::Result;

/// Usage: packed decimal. It has `digits / 2 + 1` bytes.
pub const DECRT_COMP_3: c_int = 1;
/// Usage: packed decimal with no place for a sign. It has `(digits + 1) / 2` bytes.
pub const DECRT_COMP_6: c_int = 2;
/// Usage: zoned decimal in ASCII, as GnuCOBOL has it: `p` to `y` are the negative digits.
pub const DECRT_DISPLAY: c_int = 3;
/// Usage: zoned decimal translated from EBCDIC, whose signed digits are `{`, `}` and `A` to `R`.
pub const DECRT_DISPLAY_OVERPUNCH: c_int = 4;
/// Usage: zoned decimal in EBCDIC.
pub const DECRT_DISPLAY_EBCDIC: c_int = 5;
/// Usage: big-endian binary of 1 to 16 bytes that receives no more than its digits.
pub const DECRT_COMP: c_int = 6;
/// Usage: as `DECRT_COMP`, but little-endian.
pub const DECRT_COMP_LITTLE_ENDIAN: c_int = 7;
/// Usage: little-endian binary of 1 to 16 bytes that receives all they can hold, up to 38 digits.
pub const DECRT_COMP_5_LITTLE_ENDIAN: c_int = 8;
/// Usage: as `DECRT_COMP_5_LITTLE_ENDIAN`, but big-endian.
pub const DECRT_COMP_5_BIG_ENDIAN: c_int = 9;
/// Usage: IEEE 754 decimal with a binary coefficient, as GnuCOBOL's `FLOAT-DECIMAL-16` and `-34` are.
pub const DECRT_BID_LITTLE_ENDIAN: c_int = 10;
/// Usage: IEEE 754 decimal with a binary coefficient, big-endian.
pub const DECRT_BID_BIG_ENDIAN: c_int = 11;
/// Usage: IEEE 754 decimal, densely packed, little-endian.
pub const DECRT_DPD_LITTLE_ENDIAN: c_int = 12;
/// Usage: IEEE 754 decimal, densely packed, big-endian, as a `DECFLOAT` from z/OS is.
pub const DECRT_DPD_BIG_ENDIAN: c_int = 13;
/// Usage: zoned decimal as Fujitsu has it: `@` to `I` are the positive digits, and `P` to `Y` the negative.
pub const DECRT_DISPLAY_FUJITSU: c_int = 14;
/// Usage: `COMP-1` or `COMP-2` in IEEE 754 binary, little-endian. Of the other members, only the size counts.
pub const DECRT_IEEE_LITTLE_ENDIAN: c_int = 15;
/// Usage: as `DECRT_IEEE_LITTLE_ENDIAN`, but big-endian.
pub const DECRT_IEEE_BIG_ENDIAN: c_int = 16;
/// Usage: as `DECRT_IEEE_BIG_ENDIAN`, but in IBM's hexadecimal floating point.
pub const DECRT_HEXADECIMAL: c_int = 17;
/// Usage: an amount as text, in ASCII or UTF-8. This usage and the next three need a whole `decrt_item`.
pub const DECRT_ALPHANUMERIC: c_int = 200;
/// Usage: an amount as text, in EBCDIC.
pub const DECRT_ALPHANUMERIC_EBCDIC: c_int = 201;
/// Usage: numeric-edited, in ASCII.
pub const DECRT_EDITED: c_int = 202;
/// Usage: numeric-edited, in EBCDIC.
pub const DECRT_EDITED_EBCDIC: c_int = 203;

/// Added to a usage: an item that is all spaces is read as zero.
pub const DECRT_BLANKS_AS_ZERO: c_int = 256;
/// Added to a usage: text may have an exponent, as in `1.5E3`.
pub const DECRT_EXPONENTS: c_int = 512;
/// Added to a usage: the edited item is `BLANK WHEN ZERO`.
pub const DECRT_BLANK_WHEN_ZERO: c_int = 1024;
/// Added to a usage: packed and zoned bytes that are no valid number are read as GnuCOBOL 3.2 reads them.
pub const DECRT_DIRTY_DATA: c_int = 2048;

/// Sign: there is no `S` in the picture.
pub const DECRT_UNSIGNED: c_int = 100;
/// Sign: where the usage has it. In zoned decimal that is `SIGN TRAILING`.
pub const DECRT_SIGNED: c_int = 101;
/// Sign: zoned decimal with `SIGN LEADING`.
pub const DECRT_LEADING: c_int = 102;
/// Sign: zoned decimal with `SIGN TRAILING SEPARATE`.
pub const DECRT_TRAILING_SEPARATE: c_int = 103;
/// Sign: zoned decimal with `SIGN LEADING SEPARATE`.
pub const DECRT_LEADING_SEPARATE: c_int = 104;

/// Describes a numeric item.
#[repr(C)]
pub struct decrt_field {
    /// One of the usages, such as `DECRT_COMP_3`.
    pub usage: c_int,
    /// One of the signs, such as `DECRT_SIGNED`.
    pub sign: c_int,
    /// The nines in the picture, from 1 to 38. In floating point, 7, 16 or 34.
    pub digits: c_int,
    /// The value is the digits over ten to this power, from -999 to 999: 2 for `9V99`, 4 for `PP99`, -3 for `9PPP`.
    /// In floating point, 0.
    pub scale: c_int,
    /// The item's length in bytes. It must agree with the rest.
    pub size: c_int,
}

/// Describes an item that holds an amount as text, with no NUL.
#[repr(C)]
pub struct decrt_text {
    /// The item's length in bytes.
    pub size: c_int,
    /// The decimal point: a period or a comma. The other one groups digits.
    pub point: c_char,
    /// The currency sign that may stand in the text, padded with spaces or NULs. If it is blank, none may.
    pub currency: [c_char; 7],
}

/// Describes any item. Every entry point takes a pointer to its `field` in place of a plain `decrt_field`.
#[repr(C)]
pub struct decrt_item {
    /// Of text and of an edited item, only the usage and the size count.
    pub field: decrt_field,
    /// As in `decrt_text`.
    pub point: c_char,
    /// As in `decrt_text`. In the picture, `$` stands for it.
    pub currency: [c_char; 7],
    /// The picture of an edited item, padded with spaces or NULs.
    pub picture: [c_char; 68],
}

// Tables in the constants' order. A `match` would become a chain of indirect jumps.
const USAGES: [Usage; 14] = {
    use Usage::*;
    [
        Comp3, Comp6, Display, Overpunch, Ebcdic, Comp, CompLittle, Comp5, Comp5Big, BidLittle, BidBig, DpdLittle,
        DpdBig, Fujitsu,
    ]
};
const SIGNS: [Sign; 5] = [Sign::Unsigned, Sign::Trailing, Sign::Leading, Sign::TrailingSeparate, Sign::LeadingSeparate];

const OTHER_KINDS: [(c_int, Kind); 7] = [
    (DECRT_IEEE_LITTLE_ENDIAN, Kind::Float(Radix::BinaryLittle)),
    (DECRT_IEEE_BIG_ENDIAN, Kind::Float(Radix::BinaryBig)),
    (DECRT_HEXADECIMAL, Kind::Float(Radix::Hexadecimal)),
    (DECRT_ALPHANUMERIC, Kind::Text(Code::Ascii)),
    (DECRT_ALPHANUMERIC_EBCDIC, Kind::Text(Code::Ebcdic)),
    (DECRT_EDITED, Kind::Edited(Code::Ascii)),
    (DECRT_EDITED_EBCDIC, Kind::Edited(Code::Ebcdic)),
];

/// Each usage's number, and its kind.
fn kinds() -> impl Iterator<Item = (c_int, Kind)> {
    (DECRT_COMP_3..).zip(USAGES.iter().copied().map(Kind::Field)).chain(OTHER_KINDS.iter().copied())
}

fn needs_whole_item(kind: Kind) -> bool {
    matches!(kind, Kind::Text(_) | Kind::Edited(_))
}

impl decrt_field {
    /// Whether this may be signed `COMP-3` in one word, as most amounts are.
    #[inline(always)]
    pub(super) fn is_short_packed(&self) -> bool {
        self.usage == DECRT_COMP_3 && self.sign == DECRT_SIGNED && (1..=8).contains(&self.size)
    }

    /// The field, if it is one and has no options.
    #[inline(always)]
    pub(super) fn check(&self) -> decrt_cobol::Result<Field> {
        let usage = USAGES.get(self.usage.wrapping_sub(DECRT_COMP_3) as usize).ok_or(Error::BadDescription)?;
        Field::new(*usage, self.checked_sign()?, self.digits, self.scale, self.size)
    }

    #[inline(always)]
    fn checked_sign(&self) -> decrt_cobol::Result<Sign> {
        SIGNS.get(self.sign.wrapping_sub(DECRT_UNSIGNED) as usize).copied().ok_or(Error::BadDescription)
    }
}

#[allow(clippy::unnecessary_cast, reason = "c_char is unsigned on some processors")]
fn bytes<const N: usize>(characters: [c_char; N]) -> [u8; N] {
    characters.map(|character| character as u8)
}

impl decrt_text {
    pub(super) fn description(&self) -> Description {
        let ([point], currency) = (bytes([self.point]), bytes(self.currency));
        Description { point, currency, ..Description::new(Kind::Text(Code::Ascii), self.size) }
    }
}

/// Reads a `decrt_field`, and the rest of a `decrt_item` if its usage says that there is one.
#[inline(never)]
pub(super) unsafe fn load(record: *const decrt_field) -> Result<Description> {
    // SAFETY: a description that is present is readable.
    let field = unsafe { present(record)?.read_unaligned() };
    let usage = field.usage & !(DECRT_BLANKS_AS_ZERO | DECRT_EXPONENTS | DECRT_BLANK_WHEN_ZERO | DECRT_DIRTY_DATA);
    let kind = match USAGES.get(usage.wrapping_sub(DECRT_COMP_3) as usize) {
        Some(&usage) => Kind::Field(usage),
        None => OTHER_KINDS.iter().find(|&&(number, _)| number == usage).ok_or(Error::BadDescription)?.1,
    };
    let has = |option: c_int| field.usage & option != 0;
    let mut made = Description::new(kind, field.size);
    made.options = Options {
        blanks_as_zero: has(DECRT_BLANKS_AS_ZERO),
        exponents: has(DECRT_EXPONENTS),
        dirty_data: has(DECRT_DIRTY_DATA),
    };
    made.blank_when_zero = has(DECRT_BLANK_WHEN_ZERO);
    if needs_whole_item(kind) {
        // SAFETY: such a usage promises the whole record.
        let item = unsafe { record.cast::<decrt_item>().read_unaligned() };
        ([made.point], made.currency, made.picture) = (bytes([item.point]), bytes(item.currency), bytes(item.picture));
    } else if let Kind::Field(_) = kind {
        (made.sign, made.digits, made.scale) = (field.checked_sign()?, field.digits, field.scale);
    }
    Ok(made)
}

/// Writes a `decrt_item` if `size` bytes hold one, or else a `decrt_field` if that is enough.
#[inline(never)]
pub(super) unsafe fn store(description: &Description, record: *mut c_void, size: usize) -> Result<()> {
    let &Description { kind, digits, scale, options, .. } = description;
    let number = kinds().find(|&(_, known)| known == kind).ok_or(Error::BadDescription)?.0;
    let usage = number
        + DECRT_BLANKS_AS_ZERO * c_int::from(options.blanks_as_zero)
        + DECRT_EXPONENTS * c_int::from(options.exponents)
        + DECRT_DIRTY_DATA * c_int::from(options.dirty_data)
        + DECRT_BLANK_WHEN_ZERO * c_int::from(description.blank_when_zero);
    let sign = DECRT_UNSIGNED + SIGNS.iter().take_while(|&&sign| sign != description.sign).count() as c_int;
    let item = decrt_item {
        field: decrt_field { usage, sign, digits, scale, size: description.size },
        point: description.point as c_char,
        currency: description.currency.map(|byte| byte as c_char),
        picture: description.picture.map(|byte| byte as c_char),
    };
    let record = present(record)?;
    // SAFETY: the record has `size` bytes.
    unsafe {
        match size {
            _ if size >= size_of::<decrt_item>() => record.cast().write_unaligned(item),
            _ if size >= size_of::<decrt_field>() && !needs_whole_item(kind) => {
                record.cast().write_unaligned(item.field)
            }
            _ => return Err(Error::BadDescription.into()),
        }
    }
    Ok(())
}
