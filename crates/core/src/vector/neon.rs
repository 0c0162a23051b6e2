//! aarch64 with NEON: four lanes in two registers.

// SAFETY, for every block on vectors: the module is compiled only where NEON is in the baseline.
#![allow(clippy::undocumented_unsafe_blocks)]

use core::arch::aarch64::*;
use core::arch::asm;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use super::{Lanes, Task, Words};

pub const NAMES: &[&str] = &["scalar", "neon"];

pub fn widest() -> u8 {
    1
}

#[inline(always)]
pub unsafe fn run<T: Task>(_: u8, task: T) -> T::Output {
    /// Out of line, so that no operation on doubles can move across a change of the environment.
    #[inline(never)]
    fn compiled<T: Task>(task: T) -> T::Output {
        task.vector::<Neon>()
    }

    if !T::USES_DOUBLES {
        return compiled(task);
    }
    let (control, status): (u64, u64);
    // SAFETY: it sets the environment that Rust assumes, which is all zeros, and puts back the one that was found.
    unsafe {
        asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack));
        if control != 0 {
            asm!("msr fpcr, xzr", options(nostack));
        }
        let output = compiled(task);
        if control != 0 {
            asm!("msr fpcr, {}", in(reg) control, options(nostack));
        }
        asm!("msr fpsr, {}", in(reg) status, options(nostack));
        output
    }
}

#[derive(Clone, Copy)]
struct Neon([uint64x2_t; 2]);

/// Applies an expression to both registers. Each name stands for its operand as the vector type that is asked of it.
macro_rules! each {
    ($($name:ident = $operand:expr),+ => $body:expr) => {
        Neon([each!(@register 0: $($name = $operand),+ => $body), each!(@register 1: $($name = $operand),+ => $body)])
    };
    (@register $index:literal: $($name:ident = $operand:expr),+ => $body:expr) => {{
        #[allow(clippy::useless_transmute, clippy::missing_transmute_annotations)]
        let register: uint64x2_t = unsafe {
            $(let $name = transmute($operand.0[$index]);)+
            transmute($body)
        };
        register
    }};
}

macro_rules! binary {
    ($($method:ident($x:ident, $y:ident) = $body:expr;)*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            each!($x = self, $y = other => $body)
        }
    )*};
}

macro_rules! operators {
    ($($trait:ident $method:ident = $instruction:ident;)*) => {$(
        impl $trait for Neon {
            type Output = Self;

            binary!($method(x, y) = $instruction(x, y););
        }
    )*};
}

operators! {
    Add add = vaddq_u64;
    Sub sub = vsubq_u64;
    BitAnd bitand = vandq_u64;
    BitOr bitor = vorrq_u64;
    BitXor bitxor = veorq_u64;
}

shifts!(Neon);

impl Lanes for Neon {
    const COUNT: usize = 4;

    binary! {
        without(x, y) = vbicq_u64(x, y);
        shift_down_by(x, y) = vshlq_u64(x, vnegq_s64(y));
        shift_up_by(x, y) = vshlq_u64(x, y);
        equals(x, y) = vceqq_u64(x, y);
        greater(x, y) = vcgtq_s64(x, y);
        mul_halves(x, y) = vmull_u32(vmovn_u64(x), vmovn_u64(y));
        mul_signed_halves(x, y) = vmull_s32(vmovn_s64(x), vmovn_s64(y));
        min_halves(x, y) = vminq_u32(x, y);
        float_add(x, y) = vaddq_f64(x, y);
        float_sub(x, y) = vsubq_f64(x, y);
        float_mul(x, y) = vmulq_f64(x, y);
        float_div(x, y) = vdivq_f64(x, y);
        mul_quarters(x, y) = vmulq_u16(x, y);
        mul_quarters_high(x, y) = vuzp2q_u16(
            vreinterpretq_u16_u32(vmull_u16(vget_low_u16(x), vget_low_u16(y))),
            vreinterpretq_u16_u32(vmull_high_u16(x, y)),
        );
        equal_bytes(x, y) = vceqq_u8(x, y);
    }

    #[inline(always)]
    fn from_array(words: Words) -> Self {
        Self(unsafe { transmute::<Words, [[uint64x2_t; 2]; 2]>(words)[0] })
    }

    #[inline(always)]
    fn to_array(self) -> Words {
        unsafe { transmute([self.0, [vdupq_n_u64(0); 2]]) }
    }

    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        each!(condition = self, x = yes, y = no => vbslq_u64(vcltzq_s64(condition), x, y))
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe {
            let highs = vuzp2q_s32(vreinterpretq_s32_u64(self.0[0]), vreinterpretq_s32_u64(self.0[1]));
            vaddvq_u32(vandq_u32(vcltzq_s32(highs), transmute::<[u32; 4], uint32x4_t>([1, 2, 4, 8])))
        }
    }

    #[inline(always)]
    fn look_up(self, table: &[u32; 8]) -> Self {
        // The instruction looks bytes up, so an entry's index becomes those of its four bytes.
        each!(index = self => {
            let places = vmlaq_n_u32(vdupq_n_u32(0x0302_0100), vandq_u32(index, vdupq_n_u32(7)), 0x0404_0404);
            vqtbl2q_u8(transmute::<[u32; 8], uint8x16x2_t>(*table), vreinterpretq_u8_u32(places))
        })
    }

    #[inline(always)]
    fn float_sub_product(self, x: Self, y: Self) -> Self {
        each!(sum = self, a = x, b = y => vfmsq_f64(sum, a, b))
    }

    #[inline(always)]
    fn sum_bytes(self) -> Self {
        each!(bytes = self => vpaddlq_u32(vpaddlq_u16(vpaddlq_u8(bytes))))
    }

    #[inline(always)]
    fn join_digits(self) -> Self {
        let twos = each!(ones = self => vshrq_n_u16::<8>(vmulq_n_u16(ones, 10 << 8 | 1)));
        each!(pairs = twos => vshrq_n_u32::<16>(vmulq_n_u32(pairs, 100 << 16 | 1)))
    }
}
