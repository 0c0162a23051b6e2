//! x86-64 with AVX-512: eight lanes in one register.

// SAFETY, for every block here: the type is private, and only `run` hands it out.
#![allow(clippy::undocumented_unsafe_blocks)]

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use crate::vector::{Lanes, Task, Words};

/// Out of line, so that no operation on doubles can move across a change of the environment.
#[inline(never)]
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
pub fn run<T: Task>(task: T) -> T::Output {
    task.vector::<Avx512>()
}

#[derive(Clone, Copy)]
struct Avx512(__m512i);

impl Avx512 {
    #[inline(always)]
    fn doubles(self) -> __m512d {
        unsafe { _mm512_castsi512_pd(self.0) }
    }

    #[inline(always)]
    fn of_doubles(doubles: __m512d) -> Self {
        Self(unsafe { _mm512_castpd_si512(doubles) })
    }
}

operators! { Avx512:
    Add add = _mm512_add_epi64;
    Sub sub = _mm512_sub_epi64;
    BitAnd bitand = _mm512_and_si512;
    BitOr bitor = _mm512_or_si512;
    BitXor bitxor = _mm512_xor_si512;
}

impl Lanes for Avx512 {
    const COUNT: usize = 8;

    on_integers! {
        shift_down_by = _mm512_srlv_epi64;
        shift_up_by = _mm512_sllv_epi64;
        wrapping_mul = _mm512_mullo_epi64;
        mul_halves = _mm512_mul_epu32;
        mul_signed_halves = _mm512_mul_epi32;
        min_halves = _mm512_min_epu32;
        mul_quarters = _mm512_mullo_epi16;
        mul_quarters_high = _mm512_mulhi_epu16;
    }

    on_doubles! {
        float_add = _mm512_add_pd;
        float_sub = _mm512_sub_pd;
        float_mul = _mm512_mul_pd;
        float_div = _mm512_div_pd;
    }

    #[inline(always)]
    fn from_array(words: Words) -> Self {
        Self(unsafe { transmute::<Words, __m512i>(words) })
    }

    #[inline(always)]
    fn to_array(self) -> Words {
        unsafe { transmute(self.0) }
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(unsafe { _mm512_andnot_si512(other.0, self.0) })
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(unsafe { _mm512_movm_epi64(_mm512_cmpeq_epi64_mask(self.0, other.0)) })
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        Self(unsafe { _mm512_movm_epi64(_mm512_cmpgt_epi64_mask(self.0, other.0)) })
    }

    #[inline(always)]
    fn equal_bytes(self, other: Self) -> Self {
        Self(unsafe { _mm512_movm_epi8(_mm512_cmpeq_epi8_mask(self.0, other.0)) })
    }

    #[inline(always)]
    fn nearest_float(self) -> Self {
        Self::of_doubles(unsafe { _mm512_cvtepu64_pd(self.0) })
    }

    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm512_mask_blend_epi64(_mm512_movepi64_mask(self.0), no.0, yes.0) })
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm512_movepi64_mask(self.0).into() }
    }

    #[inline(always)]
    fn look_up(self, table: &[u32; 8]) -> Self {
        Self(unsafe { _mm512_permutexvar_epi32(self.0, transmute::<[[u32; 8]; 2], __m512i>([*table; 2])) })
    }

    #[inline(always)]
    fn float_sub_product(self, x: Self, y: Self) -> Self {
        Self::of_doubles(unsafe { _mm512_fnmadd_pd(x.doubles(), y.doubles(), self.doubles()) })
    }

    #[inline(always)]
    fn sum_bytes(self) -> Self {
        Self(unsafe { _mm512_sad_epu8(self.0, _mm512_setzero_si512()) })
    }

    #[inline(always)]
    fn join_digits(self) -> Self {
        Self(unsafe {
            _mm512_madd_epi16(
                _mm512_maddubs_epi16(self.0, _mm512_set1_epi16(1 << 8 | 10)),
                _mm512_set1_epi32(1 << 16 | 100),
            )
        })
    }
}
