//! x86-64: which instruction sets the processor has, and its environment for doubles.

use core::arch::asm;

use super::Task;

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
    ($lanes:ident: $($trait:ident $method:ident = $instruction:ident;)*) => {
        $(impl $trait for $lanes {
            type Output = Self;

            on_integers!($method = $instruction;);
        })*

        shifts!($lanes);
    };
}

mod avx2;
mod avx512;

/// From the narrowest to the widest.
pub const NAMES: &[&str] = &["scalar", "avx2", "avx512"];

cpufeatures::new!(has_avx2, "avx2", "fma");
// The last is not used. It leaves out the first processors with AVX-512, which slow their clocks for it.
cpufeatures::new!(has_avx512, "avx512f", "avx512dq", "avx512bw", "avx512vbmi2");

/// The index of the widest that the processor has.
#[inline]
pub fn widest() -> u8 {
    if has_avx2::get() { 1 + u8::from(has_avx512::get()) } else { 0 }
}

/// The processor must have the instruction set with this index, which is not 0.
#[inline(always)]
pub unsafe fn run<T: Task>(index: u8, task: T) -> T::Output {
    /// Ties to even with no traps, and the bits that are flags.
    const DEFAULT: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;

    // Writing the register is slow, and most callers need neither write.
    let callers = T::USES_DOUBLES.then(read_control);
    if callers.is_some_and(|control| control & !FLAGS != DEFAULT) {
        write_control(DEFAULT);
    }
    // SAFETY: the caller's promise.
    let output = unsafe { if index == 1 { avx2::run(task) } else { avx512::run(task) } };
    if let Some(control) = callers.filter(|&control| control != read_control()) {
        write_control(control);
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
