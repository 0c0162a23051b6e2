//! Rounding digits off a plain integer. Intel's library uses these routines itself, and its header declares them.

use core::ffi::c_int;

use decrt_core::round::shorten;
use decrt_core::word::{U256, Word};
use decrt_export::Carrier;

use crate::carriers::{Bid64, Bid128};

/// `BID_UINT192`, low word first.
#[repr(C, align(16))]
pub struct Uint192([u64; 3]);

/// `BID_UINT256`, low word first.
#[repr(C, align(16))]
pub struct Uint256([u64; 4]);

macro_rules! routines {
    ($($name:ident($type:ident): $widen:expr, $narrow:expr;)*) => {exports! {$(
        /// Rounds the last `count` of the `digits` digits off `n`, ties to even. If that carries into a new digit, it
        /// drops one more and sets `*carried`, which is otherwise 0. An inexact result sets one of the other four to 1.
        fn $name(
            digits: c_int, count: c_int, n: $type, rounded: *mut $type, carried: *mut c_int,
            tie_went_up: *mut c_int, tie_went_down: *mut c_int, went_down: *mut c_int, went_up: *mut c_int
        ) = {
            let outcome = shorten($widen(n), count.max(0) as u32, digits.saturating_sub(count).max(1) as u32);
            // SAFETY: the interface asks for an object at each pointer.
            unsafe {
                carried.write(outcome.carried.into());
                if let Some((is_tie, is_up)) = outcome.change {
                    [[went_down, went_up], [tie_went_down, tie_went_up]][usize::from(is_tie)][usize::from(is_up)].write(1);
                }
                rounded.write($narrow(outcome.rounded))
            }
        };
    )*}};
}

routines! {
    __bid_round64_2_18(Bid64): |n: Bid64| U256::of(n.bits().into()), |n: U256| n.low_u64().into();
    __bid_round128_19_38(Bid128): |n: Bid128| U256::of(n.bits()), |n: U256| n.low.into();
    __bid_round192_39_57(Uint192): |n: Uint192| join(&n.0), |n| Uint192(words(n));
    __bid_round256_58_76(Uint256): |n: Uint256| join(&n.0), |n| Uint256(words(n));
}

fn join(words: &[u64]) -> U256 {
    words.iter().rfold(U256::ZERO, |n, &word| n << 64 | word.cast())
}

fn words<const N: usize>(n: U256) -> [u64; N] {
    core::array::from_fn(|place| (n >> (64 * place as u32)).low_u64())
}
