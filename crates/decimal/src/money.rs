//! What amounts of money need: rounding once to a number of places, and splitting.

use decrt_core::{Decimal, Format};

use crate::carriers::store;
use crate::context::Context;

// Title: Rounding and splitting amounts of money
exports! {
    // Quantum: Always `-places`.
    // Errors: Invalid if an operand is infinite, or if the result needs more digits than the type has.
    /// `x` with exactly so many decimals. `places` may be negative. It is invalid if that takes too many digits.
    fn decrt_d32_round decrt_d64_round decrt_d128_round (x: T, places: i32, context: Context) -> T =
        context.run(|env| x.round(places, env));
    // Quantum: Always `-places`.
    // Errors: Invalid if an operand is infinite, or if the result needs more digits than the type has.
    /// The exact product, rounded once to so many decimals.
    fn decrt_d32_mul_round decrt_d64_mul_round decrt_d128_mul_round (x: T, y: T, places: i32, context: Context) -> T =
        context.run(|env| x.mul_round(y, places, env));
    // Quantum: Always `-places`.
    // Errors: Invalid if `x` is infinite, if `y` is zero, or if the result needs more digits than the type has.
    /// The exact quotient, rounded once to so many decimals. A division by zero raises that flag and invalid.
    fn decrt_d32_div_round decrt_d64_div_round decrt_d128_div_round (x: T, y: T, places: i32, context: Context) -> T =
        context.run(|env| x.div_round(y, places, env));
    // Quantum: Always Q(step).
    // Errors: Invalid if an operand is infinite, if `step` is zero, or if the result needs more digits than the type has.
    /// The multiple of `step` that the mode leads to, with as many decimals as `step`.
    fn decrt_d32_round_to_step decrt_d64_round_to_step decrt_d128_round_to_step (x: T, step: T, context: Context) -> T =
        context.run(|env| x.round_to_step(step, env));
    // Quantum: Always `-places`.
    // Errors: It returns false, and changes nothing.
    /// Splits `amount` by `n` weights, or evenly if `weights` is null, into parts of so many decimals that add up to it
    /// exactly. What is left over goes to the parts that lost the most, and among equals to the first. `parts` may be
    /// `weights`. False if `amount` has further decimals, or if a weight is negative or not finite, or none is positive, or
    /// their exact sum has more than 38 digits.
    fn decrt_d32_split decrt_d64_split decrt_d128_split
        (parts: *mut T, amount: T, weights: *const T, n: usize, places: i32) -> bool =
            unsafe { split(parts.cast(), amount, weights.cast(), n, places) };
    // Errors: It returns false, and changes nothing.
    /// Stores how many decimals `x` has: 2 for 19.90, and -3 for 2E+3. False if it is not finite.
    fn decrt_d32_scale decrt_d64_scale decrt_d128_scale (out: *mut i32, x: T) -> bool =
        unsafe { store(out, x.scale()) };
    // Errors: None.
    /// The same value without trailing zeros after the point.
    fn decrt_d32_normalize decrt_d64_normalize decrt_d128_normalize (x: T) -> T = x.normalize();
}

/// Each weight is read for the last time before its part is written.
unsafe fn split<F: Format>(
    parts: *mut Decimal<F>,
    amount: Decimal<F>,
    weights: *const Decimal<F>,
    n: usize,
    places: i32,
) -> bool {
    let weight = |row| if weights.is_null() { Decimal::ONE } else { unsafe { weights.add(row).read_unaligned() } };
    let Ok(shares) = amount.split_by((0..n).map(weight), places) else { return false };
    shares.enumerate().for_each(|(row, part)| unsafe { parts.add(row).write_unaligned(part) });
    true
}
