//! The three interchange formats, as parameters (IEEE 754-2019, table 3.6).

use crate::word::{Narrow, Word};

/// One of [`D32`], [`D64`] and [`D128`]. No other crate can implement it.
///
/// A finite number is `coefficient × 10^exponent`, and "exponent" always means that one: IEEE's *q*.
pub trait Format: Copy + 'static + sealed::Sealed {
    /// The unsigned integer that holds an encoding: `u32`, `u64` or `u128`.
    type Bits: Narrow;
    /// The bytes of an encoding: `[u8; 4]`, `[u8; 8]` or `[u8; 16]`.
    type Bytes: Copy + Default + AsRef<[u8]> + AsMut<[u8]>;

    /// The precision: 7, 16 or 34 digits.
    const DIGITS: u32 = 9 * <Self::Bits as Word>::BITS / 32 - 2;
    /// The exponent of the largest numbers: 90, 369 or 6111.
    const MAX_EXPONENT: i32 = (3 << (<Self::Bits as Word>::BITS / 16 + 3)) + 1 - Self::DIGITS as i32;
    /// The exponent of the least subnormal number: -101, -398 or -6176.
    const MIN_EXPONENT: i32 = 3 - 2 * Self::DIGITS as i32 - Self::MAX_EXPONENT;

    /// Their encodings, which a generic constant cannot compute.
    #[doc(hidden)]
    const ZERO_AND_ONE: [Self::Bits; 2];
}

/// The integer of twice a format's width. It holds a product of coefficients with four digits to spare.
pub type Wide<F> = <<F as Format>::Bits as Narrow>::Wide;

/// The decimal32 format.
#[derive(Clone, Copy, Debug)]
pub enum D32 {}

/// The decimal64 format.
#[derive(Clone, Copy, Debug)]
pub enum D64 {}

/// The decimal128 format.
#[derive(Clone, Copy, Debug)]
pub enum D128 {}

macro_rules! formats {
    ($($format:ident in $bits:ty),*) => {$(
        impl Format for $format {
            type Bits = $bits;
            type Bytes = [u8; size_of::<$bits>()];

            const ZERO_AND_ONE: [$bits; 2] = {
                let zero = (-Self::MIN_EXPONENT as $bits) << (15 * <$bits>::BITS / 16 - 7);
                [zero, zero + 1]
            };
        }
    )*};
}

formats!(D32 in u32, D64 in u64, D128 in u128);

mod sealed {
    pub trait Sealed {
        /// The limbs of a sum's ledger. An array's length cannot be generic, so it is given here and checked there.
        type Limbs: Copy + Send + Sync + AsRef<[i64]> + AsMut<[i64]>;
        const NO_LIMBS: Self::Limbs;
    }

    macro_rules! seal {
        ($($format:ident: $limbs:literal),*) => {$(
            impl Sealed for super::$format {
                type Limbs = [i64; $limbs];
                const NO_LIMBS: Self::Limbs = [0; _];
            }
        )*};
    }

    seal!(D32: 24, D64: 89, D128: 1371);
}
