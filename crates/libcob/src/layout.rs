//! The structures of GMP and libcob, or their first members. They are the same in GnuCOBOL 3.1, 3.2 and 4.0.

use core::ffi::{c_int, c_uint, c_void};
use core::{ptr, slice};

use decrt_core::math::long::Argument;

/// `mpz_t`.
#[repr(C)]
pub struct Integer {
    allocated: c_int,
    /// The count of limbs, with the integer's sign.
    pub size: c_int,
    limbs: *const u64,
}

impl Integer {
    /// An integer that GMP may read but not change, for as long as `limbs` lives.
    pub fn view(limbs: &[u64], negative: bool) -> Self {
        let size = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top as c_int + 1);
        Self { allocated: 0, size: if negative { -size } else { size }, limbs: limbs.as_ptr() }
    }
}

/// `cob_decimal`. One that GMP has initialized always points to its limbs.
#[repr(C)]
pub struct Decimal {
    pub value: Integer,
    pub scale: c_int,
}

impl Decimal {
    /// What GMP has yet to initialize.
    pub const BLANK: Self = Self { value: Integer { allocated: 0, size: 0, limbs: ptr::dangling() }, scale: 0 };

    /// Whether it is neither zero nor libcob's NaN or infinity, which have the two least scales of 16 bits.
    pub fn is_ordinary(&self) -> bool {
        self.value.size != 0 && !(-32768..=-32767).contains(&self.scale)
    }

    pub fn argument(&self) -> Argument<'_> {
        // SAFETY: GMP keeps so many limbs there.
        let limbs = unsafe { slice::from_raw_parts(self.value.limbs, self.value.size.unsigned_abs() as usize) };
        Argument { limbs, scale: self.scale, negative: self.value.size < 0 }
    }
}

/// `cob_field`.
#[repr(C)]
pub struct Field {
    pub size: usize,
    pub data: *mut u8,
    pub attributes: *const Attributes,
}

/// `cob_field_attr`.
#[repr(C)]
pub struct Attributes {
    class: u16,
    digits: u16,
    scale: i16,
    flags: u16,
    picture: *const c_void,
}

impl Attributes {
    pub const SIGNED: u16 = 0x1;
    pub const SIGN_SEPARATE: u16 = 0x2;

    /// Those of `USAGE DISPLAY`.
    pub const fn zoned(digits: usize, scale: i32, flags: u16) -> Self {
        Self { class: 0x10, digits: digits as u16, scale: scale as i16, flags, picture: ptr::null() }
    }
}

/// `cob_global`.
#[repr(C)]
pub struct Global {
    _error_file: usize,
    pub module: *const Module,
    _messages_and_locales: [usize; 13],
    pub exception: c_int,
}

/// `cob_module`.
#[repr(C)]
pub struct Module {
    _links_names_and_entries: [usize; 12],
    _counts: [c_uint; 7],
    pub ebcdic_sign: u8,
}
