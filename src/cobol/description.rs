//! The records that describe a data item. Usages and signs share no number, so swapping the two is caught.

#![allow(non_camel_case_types, dead_code, reason = "these names are for the header")]

use core::ffi::{c_char, c_int};

use decrt_cobol::{Error, Field, Sign, Usage};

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
pub const DECRT_COMP_5: c_int = 8;
/// Usage: as `DECRT_COMP_5`, but big-endian.
pub const DECRT_COMP_5_BIG_ENDIAN: c_int = 9;
/// Usage: IEEE 754 decimal with a binary coefficient, as GnuCOBOL's `FLOAT-DECIMAL-16` and `-34` are.
pub const DECRT_BID_LITTLE_ENDIAN: c_int = 10;
/// Usage: IEEE 754 decimal with a binary coefficient, big-endian.
pub const DECRT_BID_BIG_ENDIAN: c_int = 11;
/// Usage: IEEE 754 decimal, densely packed, little-endian.
pub const DECRT_DPD_LITTLE_ENDIAN: c_int = 12;
/// Usage: IEEE 754 decimal, densely packed, big-endian, as a `DECFLOAT` from z/OS is.
pub const DECRT_DPD_BIG_ENDIAN: c_int = 13;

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

impl decrt_field {
    /// Whether this may be signed `COMP-3` in one word, as most amounts are.
    #[inline(always)]
    pub(super) fn is_short_packed(&self) -> bool {
        self.usage == DECRT_COMP_3 && self.sign == DECRT_SIGNED && (1..=8).contains(&self.size)
    }

    #[inline(always)]
    pub(super) fn check(&self) -> Result<Field, Error> {
        // Tables in the constants' order. A `match` would become a chain of indirect jumps.
        use {Sign::*, Usage::*};
        const USAGES: [Usage; 13] = [
            Comp3, Comp6, Display, Overpunch, Ebcdic, Comp, CompLittle, Comp5, Comp5Big, BidLittle, BidBig, DpdLittle,
            DpdBig,
        ];
        const SIGNS: [Sign; 5] = [Unsigned, Trailing, Leading, TrailingSeparate, LeadingSeparate];
        let usage = USAGES.get(self.usage.wrapping_sub(DECRT_COMP_3) as usize).ok_or(Error::BadDescription)?;
        let sign = SIGNS.get(self.sign.wrapping_sub(DECRT_UNSIGNED) as usize).ok_or(Error::BadDescription)?;
        Field::new(*usage, *sign, self.digits, self.scale, self.size)
    }
}
