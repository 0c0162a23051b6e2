//! Two instructions that Rust does not reach on a baseline x86-64, and what stands in for them elsewhere.

#[cfg(not(target_arch = "x86_64"))]
pub use portable::{top_bit_index, two_by_one};
#[cfg(target_arch = "x86_64")]
pub use x86_64::{top_bit_index, two_by_one};

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86_64 {
    use core::arch::asm;

    /// Divides `high:low` by `divisor`, which must exceed `high`.
    #[inline(always)]
    pub fn two_by_one(high: u64, low: u64, divisor: u64) -> (u64, u64) {
        debug_assert!(high < divisor);
        let (quotient, remainder);
        // SAFETY: the instruction touches only the registers named. A broken precondition traps, as a
        // division by zero does; the block is not `pure`, so it is never hoisted past a caller's test.
        unsafe {
            asm!(
                "div {}", in(reg) divisor, inout("rax") low => quotient, inout("rdx") high => remainder,
                options(nomem, nostack),
            );
        }
        (quotient, remainder)
    }

    /// The place of the highest set bit; 0 for zero.
    ///
    /// `bsr` is slow microcode on AMD's Zen to Zen 3, and `lzcnt` is not in the baseline. But a processor without it
    /// runs its encoding as `bsr`. The two answers differ by an exclusive or with 63, and the answer for 1 tells which
    /// one came.
    #[inline(always)]
    pub fn top_bit_index(n: u64) -> u32 {
        let scan = |mut n: u64| {
            // SAFETY: either instruction touches only this register, and leaves less than 64 there unless it held 0.
            unsafe {
                asm!("lzcnt {0}, {0}", inout(reg) n, options(pure, nomem, nostack));
                core::hint::assert_unchecked(n < 64);
            }
            n as u32
        };
        scan(n | 1) ^ scan(1)
    }
}

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable {
    /// Long division by halves (Knuth, TAOCP 4.3.1 D). Rust's own `u128` division calls a routine that the C runtimes of
    /// Windows and of 32-bit machines lack.
    #[inline]
    pub fn two_by_one(high: u64, low: u64, divisor: u64) -> (u64, u64) {
        if high == 0 {
            let quotient = low / divisor;
            return (quotient, low - quotient * divisor);
        }
        let shift = divisor.leading_zeros();
        let (high, low, divisor) = (high << shift | low >> 1 >> (63 - shift), low << shift, divisor << shift);
        let (upper, rest) = three_by_two(high, (low >> 32) as u32, divisor);
        let (lower, rest) = three_by_two(rest, low as u32, divisor);
        (u64::from(upper) << 32 | u64::from(lower), rest >> shift)
    }

    /// One half of a quotient, by a divisor above `high` whose top bit is set. The estimate is too great by 2 at most.
    #[inline(always)]
    fn three_by_two(high: u64, low: u32, divisor: u64) -> (u32, u64) {
        let top = (divisor >> 32) as u32;
        let mut quotient = if (high >> 32) as u32 == top { u32::MAX } else { by_half(high, top) };
        let mut rest = (i128::from(high) << 32 | i128::from(low)) - i128::from(quotient) * i128::from(divisor);
        while rest < 0 {
            (quotient, rest) = (quotient - 1, rest + i128::from(divisor));
        }
        (quotient, rest as u64)
    }

    /// A quotient that fits 32 bits.
    #[cfg(not(target_arch = "x86"))]
    #[inline(always)]
    fn by_half(dividend: u64, divisor: u32) -> u32 {
        (dividend / u64::from(divisor)) as u32
    }

    #[cfg(target_arch = "x86")]
    #[allow(unsafe_code)]
    #[inline(always)]
    fn by_half(dividend: u64, divisor: u32) -> u32 {
        let quotient;
        // SAFETY: as for the wider instruction.
        unsafe {
            core::arch::asm!(
                "div {}", in(reg) divisor, inout("eax") dividend as u32 => quotient, inout("edx") (dividend >> 32) as u32 => _,
                options(nomem, nostack),
            );
        }
        quotient
    }

    #[inline(always)]
    pub fn top_bit_index(n: u64) -> u32 {
        (n | 1).ilog2()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_instructions_agree_with_their_stand_ins() {
        for n in (0..64).flat_map(|place| [(1 << place) - 1, 1 << place, u64::MAX >> place]) {
            assert_eq!(top_bit_index(n), portable::top_bit_index(n));
            assert_eq!(two_by_one(n / 2, !n, n | 1), portable::two_by_one(n / 2, !n, n | 1));
        }
        let mut state = 754_u64;
        let mut draw = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            [state, state >> (state >> 58), !(state >> (state >> 58)), state >> 32 << 32][(state >> 40) as usize % 4]
        };
        for _ in 0..100_000 {
            let divisor = draw().max(1);
            let (high, low) = (draw().min(divisor - 1), draw());
            let (dividend, wide) = (u128::from(high) << 64 | u128::from(low), u128::from(divisor));
            assert_eq!(portable::two_by_one(high, low, divisor), ((dividend / wide) as u64, (dividend % wide) as u64));
        }
    }
}
