//! x86-64 with AVX2 and FMA: four lanes in one register.

// SAFETY, for every block in the two `impl`s: the type is private, and only `run` hands it out.
#![allow(clippy::undocumented_unsafe_blocks)]

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use super::{LANES, Lanes, Task};

pub const NAME: &str = "avx2";

cpufeatures::new!(instructions, "avx2", "fma");

#[inline]
pub fn is_available() -> bool {
    instructions::get()
}

/// The processor must have the instructions.
#[inline(always)]
pub unsafe fn run<T: Task>(task: T) -> T::Output {
    /// Out of line, so that no operation on doubles can move across a change of the environment.
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn compiled<T: Task>(task: T) -> T::Output {
        task.vector::<Avx2>()
    }
    /// Ties to even with no traps, and the bits that are flags.
    const DEFAULT: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;

    if !T::USES_DOUBLES {
        return unsafe { compiled(task) };
    }
    // Writing the register is slow, and most callers need neither write.
    let callers = read_control();
    if callers & !FLAGS != DEFAULT {
        write_control(DEFAULT);
    }
    let output = unsafe { compiled(task) };
    if read_control() != callers {
        write_control(callers);
    }
    output
}

#[inline(always)]
fn read_control() -> u32 {
    let mut control = 0;
    // SAFETY: it stores four bytes in the variable.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut control, options(nostack)) }
    control
}

#[inline(always)]
fn write_control(control: u32) {
    // SAFETY: it sets the environment that Rust assumes, or puts back the one that was found.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const control, options(nostack)) }
}

#[derive(Clone, Copy)]
struct Avx2(__m256i);

impl Avx2 {
    #[inline(always)]
    fn doubles(self) -> __m256d {
        unsafe { _mm256_castsi256_pd(self.0) }
    }

    #[inline(always)]
    fn of_doubles(doubles: __m256d) -> Self {
        Self(unsafe { _mm256_castpd_si256(doubles) })
    }
}

macro_rules! on_integers {
    ($($method:ident = $instruction:ident;)*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            Self(unsafe { $instruction(self.0, other.0) })
        }
    )*};
}

macro_rules! on_doubles {
    ($($method:ident = $instruction:ident;)*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            Self::of_doubles(unsafe { $instruction(self.doubles(), other.doubles()) })
        }
    )*};
}

macro_rules! operators {
    ($($trait:ident $method:ident = $instruction:ident;)*) => {$(
        impl $trait for Avx2 {
            type Output = Self;

            on_integers!($method = $instruction;);
        }
    )*};
}

operators! {
    Add add = _mm256_add_epi64;
    Sub sub = _mm256_sub_epi64;
    BitAnd bitand = _mm256_and_si256;
    BitOr bitor = _mm256_or_si256;
    BitXor bitxor = _mm256_xor_si256;
}

impl Shl<u32> for Avx2 {
    type Output = Self;

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(unsafe { _mm256_sllv_epi64(self.0, Self::splat(count.into()).0) })
    }
}

impl Shr<u32> for Avx2 {
    type Output = Self;

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        self.shift_down_by(Self::splat(count.into()))
    }
}

impl Lanes for Avx2 {
    on_integers! {
        shift_down_by = _mm256_srlv_epi64;
        equals = _mm256_cmpeq_epi64;
        greater = _mm256_cmpgt_epi64;
        mul_halves = _mm256_mul_epu32;
        mul_signed_halves = _mm256_mul_epi32;
        min_halves = _mm256_min_epu32;
        equal_bytes = _mm256_cmpeq_epi8;
    }

    on_doubles! {
        float_add = _mm256_add_pd;
        float_sub = _mm256_sub_pd;
        float_mul = _mm256_mul_pd;
        float_div = _mm256_div_pd;
    }

    #[inline(always)]
    fn from_array(words: [u64; LANES]) -> Self {
        Self(unsafe { transmute::<[u64; LANES], __m256i>(words) })
    }

    #[inline(always)]
    fn to_array(self) -> [u64; LANES] {
        unsafe { transmute(self.0) }
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(unsafe { _mm256_andnot_si256(other.0, self.0) })
    }

    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        Self::of_doubles(unsafe { _mm256_blendv_pd(no.doubles(), yes.doubles(), self.doubles()) })
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm256_movemask_pd(self.doubles()) as u32 }
    }

    #[inline(always)]
    fn look_up(self, table: &[u32; 8]) -> Self {
        Self(unsafe { _mm256_permutevar8x32_epi32(transmute::<[u32; 8], __m256i>(*table), self.0) })
    }

    #[inline(always)]
    fn float_sub_product(self, x: Self, y: Self) -> Self {
        Self::of_doubles(unsafe { _mm256_fnmadd_pd(x.doubles(), y.doubles(), self.doubles()) })
    }

    #[inline(always)]
    fn sum_bytes(self) -> Self {
        Self(unsafe { _mm256_sad_epu8(self.0, _mm256_setzero_si256()) })
    }

    #[inline(always)]
    fn join_digits(self) -> Self {
        Self(unsafe {
            _mm256_madd_epi16(
                _mm256_maddubs_epi16(self.0, _mm256_set1_epi16(1 << 8 | 10)),
                _mm256_set1_epi32(1 << 16 | 100),
            )
        })
    }
}
