//! `decNumber`: a header, and then three digits to a 16-bit unit, least significant first.

use core::slice;

use decrt_precise::Kind;

const NEGATIVE: u8 = 0x80;
const INFINITE: u8 = 0x40;
const QUIET_NAN: u8 = 0x20;
const SIGNALING_NAN: u8 = 0x10;

/// Where the units begin.
const UNITS: usize = 10;

#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Header {
    digits: i32,
    exponent: i32,
    bits: u8,
}

impl Header {
    #[inline(always)]
    pub fn new(kind: Kind, negative: bool, digits: usize, exponent: i64) -> Self {
        let bits = match kind {
            Kind::Finite => 0,
            Kind::Infinite => INFINITE,
            Kind::SignalingNan => SIGNALING_NAN,
            Kind::QuietNan => QUIET_NAN,
        };
        Self { digits: digits as i32, exponent: exponent as i32, bits }.with_sign(negative)
    }

    pub fn has_digits(self) -> bool {
        self.digits > 0
    }

    /// Whether the number has from 1 to `limit` digits.
    #[inline(always)]
    pub fn has_at_most(self, limit: i64) -> bool {
        (1..=limit).contains(&self.digits.into())
    }

    /// Whether the number is finite, and has from 1 to `limit` digits.
    #[inline(always)]
    pub fn is_finite_within(self, limit: i64) -> bool {
        self.has_at_most(limit) && self.is_finite()
    }

    /// The length of the coefficient. Every number has room for one digit, whatever it says.
    #[inline(always)]
    pub fn digits(self) -> usize {
        self.digits.max(1) as usize
    }

    #[inline(always)]
    pub fn exponent(self) -> i64 {
        self.exponent.into()
    }

    #[inline(always)]
    pub fn magnitude(self) -> i64 {
        self.exponent() + self.digits() as i64 - 1
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self.bits & NEGATIVE != 0
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.bits & (INFINITE | QUIET_NAN | SIGNALING_NAN) == 0
    }

    #[inline(always)]
    pub fn kind(self) -> Kind {
        match self.bits {
            _ if self.is_finite() => Kind::Finite,
            bits if bits & SIGNALING_NAN != 0 => Kind::SignalingNan,
            bits if bits & QUIET_NAN != 0 => Kind::QuietNan,
            _ => Kind::Infinite,
        }
    }

    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { bits: self.bits & !NEGATIVE | (NEGATIVE * u8::from(negative)), ..self }
    }

    #[inline(always)]
    pub fn with_exponent(self, exponent: i64) -> Self {
        Self { exponent: exponent as i32, ..self }
    }

    pub fn with_digits(self, digits: usize) -> Self {
        Self { digits: digits as i32, ..self }
    }

    #[inline(always)]
    fn units(self) -> usize {
        (self.digits() - 1) / 3 + 1
    }
}

/// A pointer to a number that has as many units as its header says, or null where that is tested for.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct NumberIn(*const Header);

/// A pointer to a number that has room for the function's result.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct NumberOut(*mut Header);

impl NumberIn {
    #[inline(always)]
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    #[inline(always)]
    pub fn header(self) -> Header {
        // SAFETY: the type's promise.
        unsafe { self.0.read() }
    }

    /// One unit at least. They are good until a result is written.
    #[inline(always)]
    pub fn units(&self) -> &[[u8; 2]] {
        // QEMU makes a NaN with no payload so, and leaves the units as they were.
        if !self.header().is_finite() && !self.header().has_digits() {
            return &[[0; 2]];
        }
        // SAFETY: the type's promise.
        unsafe { slice::from_raw_parts(self.0.byte_add(UNITS).cast(), self.header().units()) }
    }
}

impl NumberOut {
    /// Writes the header, and has `fill` write the units that it calls for.
    #[inline(always)]
    pub fn write(self, header: Header, fill: impl FnOnce(&mut [[u8; 2]])) -> Self {
        // SAFETY: the type's promise.
        unsafe {
            self.0.write(header);
            fill(slice::from_raw_parts_mut(self.0.byte_add(UNITS).cast(), header.units()));
        }
        self
    }

    /// Writes `source` with another sign or exponent: `change` must leave the length alone.
    #[inline(always)]
    pub fn copy(self, source: NumberIn, change: impl FnOnce(Header) -> Header) -> Self {
        let (header, count) = (change(source.header()), source.header().units());
        // SAFETY: the promises of both types. The two are the same object, or else apart.
        unsafe {
            self.0.write(header);
            let (from, to) = (source.0.byte_add(UNITS).cast::<[u8; 2]>(), self.0.byte_add(UNITS).cast::<[u8; 2]>());
            match count {
                ..=3 => [0, count / 2, count - 1].into_iter().for_each(|index| *to.add(index) = *from.add(index)),
                _ => to.copy_from(from, count),
            }
        }
        self
    }

    /// What a function returns in place of its output, to say that it failed.
    pub fn null() -> Self {
        Self(core::ptr::null_mut())
    }

    /// The number as an operand, for the functions that change it in place.
    #[inline(always)]
    pub fn current(self) -> NumberIn {
        NumberIn(self.0)
    }
}
