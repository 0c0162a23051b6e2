//! The type [`Decimal`]: a number in the binary integer encoding, BID (IEEE 754-2019, 3.5.2).
//!
//! ```text
//! small form   s | exponent        | coefficient                       the top two exponent bits are not 11
//! large form   s | 11 | exponent   | coefficient, less a leading 100
//! infinity     s | 11110 | ignored
//! NaN          s | 11111 | signaling | ignored | payload
//! ```

use core::hint::cold_path;

use crate::format::{D32, D64, D128, Format};
use crate::word::Word;

/// A decimal floating-point number in format `F`. Every bit pattern is a valid one.
///
/// It has the size and the bits of gcc's `_Decimal32`, `_Decimal64` or `_Decimal128` on x86.
#[derive(Clone, Copy)]
#[repr(transparent)]
#[must_use]
pub struct Decimal<F: Format>(F::Bits);

/// 7 digits, with magnitudes from 1E-101 to just under 1E+97.
pub type Decimal32 = Decimal<D32>;
/// 16 digits, with magnitudes from 1E-398 to just under 1E+385.
pub type Decimal64 = Decimal<D64>;
/// 34 digits, with magnitudes from 1E-6176 to just under 1E+6145.
pub type Decimal128 = Decimal<D128>;

/// `±coefficient × 10^exponent`, not bound to any format's limits.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Finite<W> {
    /// The sign.
    pub negative: bool,
    /// The digits, as an integer.
    pub coefficient: W,
    /// The power of ten of the last digit.
    pub exponent: i32,
}

impl<W: Word> Finite<W> {
    #[inline(always)]
    pub(crate) fn from_twos_complement(coefficient: W, exponent: i32) -> Self {
        let negative = coefficient.top_bit();
        Self { negative, coefficient: coefficient.negate_if(negative), exponent }
    }

    /// The same number with its coefficient in another word, which must hold it.
    #[inline(always)]
    pub fn cast<V: Word>(self) -> Finite<V> {
        self.with(self.coefficient.cast(), self.exponent)
    }

    /// Another number of the same sign.
    #[inline(always)]
    pub fn with<V>(self, coefficient: V, exponent: i32) -> Finite<V> {
        Finite { negative: self.negative, coefficient, exponent }
    }

    /// The same value with `count` more trailing zeros, which must fit.
    #[inline(always)]
    pub fn pad(self, count: u32) -> Self {
        self.with(self.coefficient * W::pow10(count), self.exponent - count as i32)
    }

    /// Whether the value is zero.
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.coefficient == W::ZERO
    }

    /// The power of ten of the first digit. The value must not be zero.
    #[inline(always)]
    pub fn magnitude(self) -> i32 {
        self.exponent + self.coefficient.digits() as i32 - 1
    }
}

/// The coefficient's bits, for each value of an encoding's first five. One in ten full-length coefficients takes the
/// large form, which no predictor can guess, and two loads cost less than computing both forms.
struct Forms {
    stored: [u64; 32],
    /// For an infinity or a NaN, enough to put the coefficient past the limit.
    implied: [u64; 32],
}

impl Forms {
    const fn new(small_bits: u32) -> Self {
        let mut forms = Self { stored: [0; 32], implied: [0; 32] };
        let mut index = 0;
        while index < 32 {
            let (position, implied) = match index % 16 {
                ..0b1100 => (small_bits, 0),
                0b1111 => (0, u64::MAX),
                _ => (small_bits - 2, 1_u64.unbounded_shl(small_bits)),
            };
            forms.stored[index] = !u64::MAX.unbounded_shl(position);
            forms.implied[index] = implied;
            index += 1;
        }
        forms
    }
}

impl<F: Format> Decimal<F> {
    pub(crate) const WIDTH: u32 = <F::Bits as Word>::BITS;
    /// The width of the field that holds a NaN's payload, or DPD's declets.
    pub(crate) const TRAILING_BITS: u32 = 15 * Self::WIDTH / 16 - 10;
    /// The width of the small form's coefficient.
    pub(crate) const SMALL_BITS: u32 = Self::TRAILING_BITS + 3;
    const EXPONENT_BITS: u32 = Self::WIDTH - 1 - Self::SMALL_BITS;
    /// decimal128's coefficients all fit the small form.
    pub(crate) const USES_LARGE_FORM: bool = Self::WIDTH < 128;
    const FORMS: &'static Forms = &Forms::new(Self::SMALL_BITS);

    pub(crate) const SIGN: u8 = 0b1000_0000;
    pub(crate) const LARGE: u8 = 0b0110_0000;
    pub(crate) const INFINITE: u8 = 0b0111_1000;
    pub(crate) const NAN: u8 = 0b0111_1100;
    pub(crate) const SIGNALING_NAN: u8 = 0b0111_1110;

    /// Masks for [`Self::head`]. The exponent's top two bits say which third of the range it is in.
    const EXPONENT: u32 = ((1 << Self::EXPONENT_BITS) - 1) << (31 - Self::EXPONENT_BITS);
    const THIRDS: u32 = 0b11 << 29;
    const CENTRAL: u32 = 0b01 << 29;
    const SHORT: u32 = Self::THIRDS | (if Self::WIDTH == 32 { 0b1100 } else { 0b1111 }) << (27 - Self::EXPONENT_BITS);

    /// The number with this BID encoding.
    ///
    /// ```
    /// # use decrt_core::Decimal64;
    /// assert_eq!(Decimal64::from_bits(0x3180_0000_0000_07cf).to_string(), "19.99");
    /// ```
    #[inline(always)]
    pub const fn from_bits(bits: F::Bits) -> Self {
        Self(bits)
    }

    /// The BID encoding.
    #[doc = example!(d("19.99").to_bits() == 0x3180_0000_0000_07cf)]
    #[inline(always)]
    pub const fn to_bits(self) -> F::Bits {
        self.0
    }

    /// `if condition { a } else { b }`, without a branch.
    #[inline(always)]
    pub(crate) fn select(condition: bool, a: Self, b: Self) -> Self {
        Self(F::Bits::select(condition, a.0, b.0))
    }

    /// A word that begins with `byte`.
    #[inline(always)]
    pub(crate) fn leading(byte: u8) -> F::Bits {
        F::Bits::of(byte.into()) << (Self::WIDTH - 8)
    }

    /// Whether every bit of `byte` is set in the encoding's first byte.
    #[inline(always)]
    pub(crate) fn starts_with(self, byte: u8) -> bool {
        !(self.0 >> (Self::WIDTH - 8)).low_u64() as u8 & byte == 0
    }

    #[inline(always)]
    pub(crate) fn sign_bit(negative: bool) -> F::Bits {
        F::Bits::of(negative.into()) << (Self::WIDTH - 1)
    }

    /// One more than the greatest coefficient.
    #[inline(always)]
    pub(crate) fn coefficient_limit() -> F::Bits {
        F::Bits::pow10(F::DIGITS)
    }

    /// One more than the greatest coefficient of the small form.
    #[inline(always)]
    pub(crate) fn small_limit() -> F::Bits {
        Self::coefficient_limit().min(F::Bits::ONE << Self::SMALL_BITS)
    }

    #[inline(always)]
    fn exponent_at(self, position: u32) -> i32 {
        ((self.0 >> position).low_u64() as i32 & ((1 << Self::EXPONENT_BITS) - 1)) + F::MIN_EXPONENT
    }

    /// The fields as the small form lays them out. They mean nothing if the number is in another.
    #[doc(hidden)]
    #[inline(always)]
    pub fn small_fields(self) -> Finite<F::Bits> {
        Finite {
            negative: self.is_sign_negative(),
            coefficient: self.0 & F::Bits::ones(Self::SMALL_BITS),
            exponent: self.exponent_at(Self::SMALL_BITS),
        }
    }

    /// The fields of each form that the format uses, without a branch.
    #[inline(always)]
    fn fields(self) -> Finite<F::Bits> {
        if !Self::USES_LARGE_FORM {
            return self.small_fields();
        }
        let (forms, index) = (Self::FORMS, (self.0 >> (Self::WIDTH - 5)).low_u64() as usize);
        let unsigned = self.0 << 1;
        let from_exponent = F::Bits::select(unsigned < Self::leading(Self::LARGE << 1), unsigned, self.0 << 3);
        Finite {
            negative: self.is_sign_negative(),
            coefficient: self.0 & forms.stored[index].cast() | forms.implied[index].cast(),
            exponent: (from_exponent >> (Self::WIDTH - Self::EXPONENT_BITS)).low_u64() as i32 + F::MIN_EXPONENT,
        }
    }

    /// The parts of a finite, canonical number: all that a fast path has to handle.
    #[doc(hidden)]
    #[inline(always)]
    pub fn ordinary(self) -> Option<Finite<F::Bits>> {
        let fields = self.fields();
        if fields.coefficient >= Self::coefficient_limit() || !Self::USES_LARGE_FORM && self.starts_with(Self::LARGE) {
            cold_path();
            return None;
        }
        Some(fields)
    }

    /// The parts of any finite number. A coefficient past the limit reads as zero.
    #[doc(hidden)]
    #[inline(always)]
    pub fn finite(self) -> Option<Finite<F::Bits>> {
        self.ordinary().or_else(|| {
            let position = Self::SMALL_BITS - 2 * u32::from(self.starts_with(Self::LARGE));
            self.is_finite().then(|| self.small_fields().with(F::Bits::ZERO, self.exponent_at(position)))
        })
    }

    /// As [`Self::finite`], behind a test for the small form. That pays where little else is to be done.
    #[inline(always)]
    pub(crate) fn finite_likely_small(self) -> Option<Finite<F::Bits>> {
        if let Some(x) = self.small() {
            return Some(x);
        }
        cold_path();
        self.finite()
    }

    /// The fields of a canonical number in the small form.
    #[inline(always)]
    pub(crate) fn small(self) -> Option<Finite<F::Bits>> {
        let fields = self.small_fields();
        (!self.starts_with(Self::LARGE) && fields.coefficient < Self::small_limit()).then_some(fields)
    }

    /// The exponent field in either form. That of an infinity or a NaN is past any number's.
    #[inline(always)]
    pub(crate) fn biased_exponent(self) -> u32 {
        let head = self.head();
        u32::select(head << 1 < Self::THIRDS << 1, head << 1, head << 3) >> (32 - Self::EXPONENT_BITS)
    }

    /// Encodes a number whose coefficient is below [`Self::small_limit`] and whose exponent is in range.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pack_small(value: Finite<F::Bits>) -> Self {
        let biased = ((value.exponent - F::MIN_EXPONENT) as u32).cast::<F::Bits>();
        Self(Self::sign_bit(value.negative) | biased << Self::SMALL_BITS | value.coefficient)
    }

    /// Encodes a number whose coefficient and exponent are in range.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pack(value: Finite<F::Bits>) -> Self {
        debug_assert!(value.coefficient < Self::coefficient_limit() && Self::holds_exponent(value.exponent));
        if !Self::USES_LARGE_FORM {
            return Self::pack_small(value);
        }
        let biased = (value.exponent - F::MIN_EXPONENT) as u32;
        // Added to the coefficient, this sets the form's two bits and takes off the leading 100.
        let large_form = (0b11 << Self::EXPONENT_BITS) - 0b100;
        let head = u32::select((value.coefficient >> Self::SMALL_BITS).is_odd(), biased + large_form, biased << 2);
        Self((Self::sign_bit(value.negative) | value.coefficient) + (head.cast::<F::Bits>() << (Self::SMALL_BITS - 2)))
    }

    #[inline(always)]
    pub(crate) fn holds_exponent(exponent: i32) -> bool {
        (F::MIN_EXPONENT..=F::MAX_EXPONENT).contains(&exponent)
    }

    /// The first 32 bits. Tests on these need no long constants.
    #[inline(always)]
    fn head(self) -> u32 {
        (self.0 >> (Self::WIDTH - 32)).low_u64() as u32
    }

    /// Whether both are *central*: in the small form, with an exponent in the middle third of the range. Everyday
    /// numbers are, and no sum of two such exponents is out of range.
    #[inline(always)]
    pub(crate) fn is_central_with(self, other: Self) -> bool {
        (self.head().wrapping_sub(Self::CENTRAL) | other.head().wrapping_sub(Self::CENTRAL)) & Self::THIRDS == 0
    }

    /// Whether the number is central, and leaves the top bits of its coefficient clear. Amounts do; full-length results
    /// never do, whatever their form, so the test predicts well.
    #[inline(always)]
    pub(crate) fn is_short(self) -> bool {
        self.head() & Self::SHORT == Self::CENTRAL
    }

    /// The fields of two short numbers in decimal64, which cost less to take than those of any other.
    #[inline(always)]
    pub(crate) fn short_with(self, other: Self) -> Option<[Finite<F::Bits>; 2]> {
        let are_short = ((self.head() ^ Self::CENTRAL) | (other.head() ^ Self::CENTRAL)) & Self::SHORT == 0;
        (Self::WIDTH == 64 && are_short).then(|| [self.small_fields(), other.small_fields()])
    }

    /// Whether both are short and share an exponent, where a branch on that pays. Between amounts whose decimals vary
    /// it would often be guessed wrongly, and decimal64 lines those up nearly as fast. So there only cents count.
    #[inline(always)]
    pub(crate) fn is_aligned_with(self, other: Self) -> bool {
        let cents = Self::pack_small(Finite { negative: false, coefficient: F::Bits::ZERO, exponent: -2 }).head();
        match Self::WIDTH {
            64 => ((self.head() ^ cents) | (other.head() ^ cents)) & (Self::EXPONENT | Self::SHORT) == 0,
            _ => self.is_short_like(other),
        }
    }

    /// Whether both are short, and share an exponent. It compiles to one branch.
    #[inline(always)]
    pub(crate) fn is_short_like(self, other: Self) -> bool {
        (self.head() ^ other.head()) & (Self::EXPONENT | Self::SHORT) | (self.head() ^ Self::CENTRAL) & Self::SHORT == 0
    }
}
