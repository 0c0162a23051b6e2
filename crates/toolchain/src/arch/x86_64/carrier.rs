//! gcc passes every decimal in an SSE register.

use core::arch::x86_64::{__m128i, _mm_castpd_si128, _mm_castsi128_pd, _mm_cvtsd_f64, _mm_set_sd};

use crate::arch::{Bid64, Bid128};

pub type Register32 = f32;
pub type Register64 = f64;
pub type Register128 = __m128i;

impl Bid64 {
    /// The other half has no meaning.
    #[inline(always)]
    pub(super) fn register(self) -> __m128i {
        // SAFETY: SSE2 is in the baseline.
        unsafe { _mm_castpd_si128(_mm_set_sd(self.0)) }
    }

    #[inline(always)]
    pub(super) fn from_register(register: __m128i) -> Self {
        // SAFETY: SSE2 is in the baseline.
        Self(unsafe { _mm_cvtsd_f64(_mm_castsi128_pd(register)) })
    }
}

impl Bid128 {
    #[inline(always)]
    pub(super) fn register(self) -> __m128i {
        self.0
    }

    #[inline(always)]
    pub(super) fn from_register(register: __m128i) -> Self {
        Self(register)
    }
}
