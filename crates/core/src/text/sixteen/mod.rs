//! Sixteen characters at a time, the first in the lowest byte. A loop over digits spends most of its time on guessing
//! wrongly where they end, so these have no loop.
//!
//! Each implementation has the same functions, and a test holds the one to the other.

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub use portable::*;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use sse2::*;

/// Moves all but the last `count` characters down by one place. The first falls out.
#[inline(always)]
pub fn open_gap(text: [u8; 16], count: usize) -> [u8; 16] {
    blend(shift_down(text), text, 16 - count)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::{blend, characters_of, non_digits, padded_number, portable, shift_down, trailing_zeros};

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn digits_are_rusts(n in 0..10_u64.pow(16), zeros in 0..16_u32, count in 0..=16_usize) {
            let n = n - n % 10_u64.pow(zeros);
            let text: [u8; 16] = format!("{n:016}").as_bytes().try_into().unwrap();
            prop_assert_eq!([characters_of(n), portable::characters_of(n)], [text; 2]);
            let kept = n - n % 10_u64.pow(16 - count as u32);
            prop_assert_eq!([padded_number(text, count), portable::padded_number(text, count)], [kept; 2]);
            let zeros = text[1..].iter().rev().take_while(|&&digit| digit == b'0').count();
            prop_assert_eq!([trailing_zeros(text), portable::trailing_zeros(text)], [zeros; 2]);
        }

        #[test]
        fn any_bytes_move_alike(first: [u8; 16], rest: [u8; 16], count in 0..=16_usize) {
            let others = (0..16).map(|at| u32::from(!first[at].is_ascii_digit()) << at).sum::<u32>();
            prop_assert_eq!([non_digits(first), portable::non_digits(first)], [others; 2]);
            let blended = core::array::from_fn(|at| if at < count { first[at] } else { rest[at] });
            prop_assert_eq!([blend(first, rest, count), portable::blend(first, rest, count)], [blended; 2]);
            let moved = core::array::from_fn(|at| first.get(at + 1).copied().unwrap_or(0));
            prop_assert_eq!([shift_down(first), portable::shift_down(first)], [moved; 2]);
        }
    }
}
