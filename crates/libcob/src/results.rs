//! The temporary fields in which functions return their results.
//!
//! A program can `DISPLAY` one or take its length, so each has the picture that libcob would give it.

use core::ffi::c_int;
use core::mem::zeroed;

use decrt_core::math::long::Digits;

use crate::layout::{Attributes, Field, Integer};
use crate::libcob::Known;

/// Room for the decimals of the least result, and a sign.
const ROOM: usize = 401;

/// libcob may choose a binary field for a result of up to so many digits.
const BINARY_DIGITS: usize = 20;

/// What marks the last digit of a negative number, in ASCII.
const MINUS_ZONE: u8 = 0x40;

struct Slot {
    field: Field,
    attributes: Attributes,
    data: [u8; ROOM],
}

/// libcob reuses a result's field after 32 more, so these last no less long than its own.
struct Ring {
    slots: [Slot; 32],
    next: usize,
}

// SAFETY: it holds only integers and raw pointers.
static mut RING: Ring = unsafe { zeroed() };

impl Slot {
    /// No other thread may be in libcob.
    unsafe fn next() -> &'static mut Self {
        let ring = &raw mut RING;
        // SAFETY: the caller's promise. The program is done with this slot.
        unsafe {
            (*ring).next = ((*ring).next + 1) % (*ring).slots.len();
            &mut (*ring).slots[(*ring).next]
        }
    }

    /// Writes the result with zeros before it, to make so many digits.
    fn fill(&mut self, result: &Digits, digits: usize, flags: u16) -> *mut Field {
        let (zeros, text) = self.data[..digits].split_at_mut(digits - result.text().len());
        zeros.fill(b'0');
        text.copy_from_slice(result.text());
        let is_separate = flags & Attributes::SIGN_SEPARATE != 0;
        if is_separate {
            self.data[digits] = if result.is_negative() { b'-' } else { b'+' };
        } else if result.is_negative() {
            self.data[digits - 1] |= MINUS_ZONE;
        }
        self.attributes = Attributes::zoned(digits, result.scale(), flags);
        let size = digits + usize::from(is_separate);
        self.field = Field { size, data: self.data.as_mut_ptr(), attributes: &self.attributes };
        &mut self.field
    }
}

/// The result must not be zero. libcob must be initialized, and no other thread may be in it.
pub unsafe fn field_of(known: &Known, result: &Digits) -> *mut Field {
    // SAFETY: the caller's promise. The limbs live to the end of their statement.
    unsafe {
        // GMP may count one digit too many, and libcob's field then begins with a zero.
        let digits = (known.size_in_base)(&Integer::view(&result.limbs(), false), 10).max(result.scale() as usize);
        let has_ascii_sign = || (*(known.global)()).module.as_ref().is_some_and(|module| module.ebcdic_sign == 0);
        if result.text().len() > BINARY_DIGITS && (!result.is_negative() || has_ascii_sign()) {
            return Slot::next().fill(result, digits, if result.is_negative() { Attributes::SIGNED } else { 0 });
        }
        // To add zero makes libcob choose the field.
        let field = Slot::next().fill(result, digits, Attributes::SIGNED | Attributes::SIGN_SEPARATE);
        let (mut digit, attributes) = (b'0', Attributes::zoned(1, 0, 0));
        let mut zero = Field { size: 1, data: &mut digit, attributes: &attributes };
        (known.operate)(field, c_int::from(b'+'), &mut zero)
    }
}
