//! The inner loop of a sum, compiled for each width of vector and chosen at run time.

use core::ffi::c_uint;

use decrt_core::sum::Block;
use decrt_core::{Decimal, Format};

/// glibc's `struct cpuid_feature`: `eax` to `edx` as the processor reports them, and the bits that may be used.
#[repr(C)]
struct Leaf {
    reported: [c_uint; 4],
    active: [c_uint; 4],
}

unsafe extern "C" {
    /// glibc has asked both the processor and the kernel, and applied `GLIBC_TUNABLES`.
    safe fn __x86_get_cpuid_feature_leaf(index: c_uint) -> &'static Leaf;
}

const EXTENDED_FEATURES: c_uint = 1;
const AVX2: c_uint = 1 << 5;
const AVX512F: c_uint = 1 << 16;

/// [`Block::add_up`] at its fastest on this machine.
pub fn block_adder<F: Format>() -> impl Fn(&[Decimal<F>], bool) -> Block<F> {
    let [_, features, ..] = __x86_get_cpuid_feature_leaf(EXTENDED_FEATURES).active;
    move |terms, absolute| match features & (AVX2 | AVX512F) {
        // SAFETY: the machine has these instructions.
        both if both == AVX2 | AVX512F => unsafe { add_up_avx512(terms, absolute) },
        // SAFETY: as above.
        AVX2 => unsafe { add_up_avx2(terms, absolute) },
        _ => Block::add_up(terms, absolute),
    }
}

#[target_feature(enable = "avx512f")]
fn add_up_avx512<F: Format>(terms: &[Decimal<F>], absolute: bool) -> Block<F> {
    Block::add_up(terms, absolute)
}

#[target_feature(enable = "avx2")]
fn add_up_avx2<F: Format>(terms: &[Decimal<F>], absolute: bool) -> Block<F> {
    Block::add_up(terms, absolute)
}
