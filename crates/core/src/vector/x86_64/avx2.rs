//! x86-64 with AVX2 and FMA: four lanes in one register.

// SAFETY, for every block here: the type is private, and only `run` hands it out.
#![allow(clippy::undocumented_unsafe_blocks)]

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use crate::vector::{Lanes, Task, Words};

/// Out of line, so that no operation on doubles can move across a change of the environment.
#[inline(never)]
#[target_feature(enable = "avx2,fma")]
pub fn run<T: Task>(task: T) -> T::Output {
    task.vector::<Avx2>()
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

operators! { Avx2:
    Add add = _mm256_add_epi64;
    Sub sub = _mm256_sub_epi64;
    BitAnd bitand = _mm256_and_si256;
    BitOr bitor = _mm256_or_si256;
    BitXor bitxor = _mm256_xor_si256;
}

impl Lanes for Avx2 {
    const COUNT: usize = 4;

    on_integers! {
        shift_down_by = _mm256_srlv_epi64;
        shift_up_by = _mm256_sllv_epi64;
        equals = _mm256_cmpeq_epi64;
        greater = _mm256_cmpgt_epi64;
        mul_halves = _mm256_mul_epu32;
        mul_signed_halves = _mm256_mul_epi32;
        min_halves = _mm256_min_epu32;
        mul_quarters = _mm256_mullo_epi16;
        mul_quarters_high = _mm256_mulhi_epu16;
        equal_bytes = _mm256_cmpeq_epi8;
    }

    on_doubles! {
        float_add = _mm256_add_pd;
        float_sub = _mm256_sub_pd;
        float_mul = _mm256_mul_pd;
        float_div = _mm256_div_pd;
    }

    #[inline(always)]
    fn from_array(words: Words) -> Self {
        Self(unsafe { transmute::<Words, [__m256i; 2]>(words)[0] })
    }

    #[inline(always)]
    fn to_array(self) -> Words {
        unsafe { transmute([self.0, _mm256_setzero_si256()]) }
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
