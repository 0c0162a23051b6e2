//! How decimals travel, which is as no Rust type does.
//!
//! A `_Decimal32` lies in the low word of a floating-point register, where an `f32` would be widened. A `_Decimal128`
//! takes an even register and the next, and may skip one to get there. So a function that takes or returns a decimal is
//! defined over all the argument registers, and picks its parameters from them. After inlining, that costs nothing.

use core::arch::asm;
use core::ptr::{with_exposed_provenance, with_exposed_provenance_mut};

use crate::arch::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128};

/// `r3` to `r10` and `f1` to `f7`, and how many of each are taken.
pub struct Registers {
    general: [u64; 8],
    floating: [f64; 7],
    slots: usize,
    floats: usize,
}

impl Registers {
    #[inline(always)]
    pub fn new(general: [u64; 8], floating: [f64; 7]) -> Self {
        Self { general, floating, slots: 0, floats: 0 }
    }

    #[inline(always)]
    fn general(&mut self) -> u64 {
        self.slots += 1;
        self.general[self.slots - 1]
    }

    /// It uses up a general register too.
    #[inline(always)]
    fn floating(&mut self) -> f64 {
        (self.slots, self.floats) = (self.slots + 1, self.floats + 1);
        self.floating[self.floats - 1]
    }

    /// The first register is `f1`, so an even one has an odd index.
    #[inline(always)]
    fn pair(&mut self) -> u128 {
        self.floats |= 1;
        u128::from(self.floating().to_bits()) << 64 | u128::from(self.floating().to_bits())
    }
}

/// A type that can be picked from the registers.
pub trait Parameter {
    fn take(registers: &mut Registers) -> Self;
}

/// A type that can be returned, as the Rust type `As`.
pub trait Returned {
    type As;

    fn give(self) -> Self::As;
}

/// IBM's `long double`: the sum of two doubles.
#[repr(C)]
pub struct DoubleDouble(pub [f64; 2]);

/// `f1`, which has no meaning, and the pair `f2` and `f3`.
#[repr(C)]
pub struct Pair([f64; 3]);

macro_rules! parameters {
    ($($($type:ty),+ = |$registers:ident| $value:expr;)+) => {$($(
        impl Parameter for $type {
            #[inline(always)]
            #[allow(clippy::unnecessary_cast)]
            fn take($registers: &mut Registers) -> Self {
                $value
            }
        }
    )+)+};
}

parameters! {
    u8, i32, u32, i64, u64, usize = |registers| registers.general() as Self;
    bool = |registers| u8::take(registers) != 0;
    i128, u128 = |registers| registers.general() as Self | (registers.general() as Self) << 64;
    f32 = |registers| as_single(registers.floating());
    f64 = |registers| registers.floating();
    DoubleDouble = |registers| Self([registers.floating(), registers.floating()]);
    Bid32, Dpd32 = |registers| Self(registers.floating().to_bits() as u32);
    Bid64, Dpd64 = |registers| Self(registers.floating().to_bits());
    Bid128, Dpd128 = |registers| Self(registers.pair());
}

impl<T> Parameter for *const T {
    #[inline(always)]
    fn take(registers: &mut Registers) -> Self {
        with_exposed_provenance(usize::take(registers))
    }
}

impl<T> Parameter for *mut T {
    #[inline(always)]
    fn take(registers: &mut Registers) -> Self {
        with_exposed_provenance_mut(usize::take(registers))
    }
}

/// The `float` that the register holds already. A cast would make a signaling NaN quiet.
#[inline(always)]
fn as_single(register: f64) -> f32 {
    let single;
    // SAFETY: it copies a register.
    unsafe { asm!("fmr {}, {}", lateout(freg) single, in(freg) register, options(pure, nomem, nostack)) }
    single
}

macro_rules! results {
    ($($($type:ty),+ => $as:ty = |$x:ident| $value:expr;)+) => {$($(
        impl Returned for $type {
            type As = $as;

            #[inline(always)]
            fn give(self) -> Self::As {
                let $x = self;
                $value
            }
        }
    )+)+};
}

results! {
    (), bool, i32, u32, i64, u64, usize, i128, u128, f32, f64, *mut u8, DoubleDouble => Self = |x| x;
    Bid32, Dpd32, Bid64, Dpd64 => f64 = |x| f64::from_bits(x.0 as _);
    Bid128, Dpd128 => Pair = |x| Pair([0, (x.0 >> 64) as u64, x.0 as u64].map(f64::from_bits));
}

/// As [`direct_function!`](decrt_export::direct_function), but over the registers if one of the spellings is a decimal's.
#[macro_export]
macro_rules! c_function {
    ([] $($function:tt)+) => { decrt_export::direct_function! { [] $($function)+ } };
    ([(T) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(Encoded) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(D32) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(D64) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(D128) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(Bid128) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([(Dpd128) $($_:tt)*] $($function:tt)+) => { $crate::c_function! { @registers $($function)+ } };
    ([$other:tt $($rest:tt)*] $($function:tt)+) => { $crate::c_function! { [$($rest)*] $($function)+ } };
    (@registers $docs:tt $name:ident $parameters:tt [] $body:block) => {
        $crate::c_function! { @registers $docs $name $parameters [()] $body }
    };
    (@registers [$($doc:literal)*] $name:ident ($($argument:ident: $type:ty),*) [$result:ty] $body:block) => {
        $(#[doc = $doc])*
        #[unsafe(no_mangle)]
        #[allow(unused_mut, unused_variables, clippy::useless_conversion, clippy::unit_arg)]
        pub unsafe extern "C" fn $name(
            r3: u64, r4: u64, r5: u64, r6: u64, r7: u64, r8: u64, r9: u64, r10: u64,
            f1: f64, f2: f64, f3: f64, f4: f64, f5: f64, f6: f64, f7: f64,
        ) -> <$result as $crate::arch::Returned>::As {
            let mut registers =
                $crate::arch::Registers::new([r3, r4, r5, r6, r7, r8, r9, r10], [f1, f2, f3, f4, f5, f6, f7]);
            $(let $argument: $type = $crate::arch::Parameter::take(&mut registers);)*
            <$result as $crate::arch::Returned>::give($body)
        }
    };
}
