//! Arithmetic on columns.

use decrt_core::column::raw::{self, Add, Div, DivRound, Mul, MulRound, Operation, Round};
use decrt_core::vector::{Input, best};
use decrt_core::{Decimal, Env};
use decrt_export::Carrier;

use super::column;
use crate::context::Context;

// Title: Arithmetic on columns
// Quantum: That of the function for one number.
// Errors: The flags are those of all the rows together. A row that has no result gets a NaN.
exports! {
    /// `add` for each row.
    fn decrt_d32_add_n decrt_d64_add_n decrt_d128_add_n
        (out: *mut T, x: *const T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Add::PLUS, out, column(x), column(y), n, context) };
    /// `add` of each row of `x` with the one value `y`.
    fn decrt_d32_add_value_n decrt_d64_add_value_n decrt_d128_add_value_n
        (out: *mut T, x: *const T, y: T, n: usize, context: Context) =
            unsafe { apply(Add::PLUS, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `sub` for each row.
    fn decrt_d32_sub_n decrt_d64_sub_n decrt_d128_sub_n
        (out: *mut T, x: *const T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Add::MINUS, out, column(x), column(y), n, context) };
    /// `sub` of each row of `x` with the one value `y`.
    fn decrt_d32_sub_value_n decrt_d64_sub_value_n decrt_d128_sub_value_n
        (out: *mut T, x: *const T, y: T, n: usize, context: Context) =
            unsafe { apply(Add::MINUS, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `sub` of the one value `x` with each row of `y`.
    fn decrt_d32_value_sub_n decrt_d64_value_sub_n decrt_d128_value_sub_n
        (out: *mut T, x: T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Add::MINUS, out, Input::repeat(&[x; _]), column(y), n, context) };
    /// `mul` for each row.
    fn decrt_d32_mul_n decrt_d64_mul_n decrt_d128_mul_n
        (out: *mut T, x: *const T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Mul, out, column(x), column(y), n, context) };
    /// `mul` of each row of `x` with the one value `y`.
    fn decrt_d32_mul_value_n decrt_d64_mul_value_n decrt_d128_mul_value_n
        (out: *mut T, x: *const T, y: T, n: usize, context: Context) =
            unsafe { apply(Mul, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `div` for each row.
    fn decrt_d32_div_n decrt_d64_div_n decrt_d128_div_n
        (out: *mut T, x: *const T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Div, out, column(x), column(y), n, context) };
    /// `div` of each row of `x` with the one value `y`.
    fn decrt_d32_div_value_n decrt_d64_div_value_n decrt_d128_div_value_n
        (out: *mut T, x: *const T, y: T, n: usize, context: Context) =
            unsafe { apply(Div, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `div` of the one value `x` with each row of `y`.
    fn decrt_d32_value_div_n decrt_d64_value_div_n decrt_d128_value_div_n
        (out: *mut T, x: T, y: *const T, n: usize, context: Context) =
            unsafe { apply(Div, out, Input::repeat(&[x; _]), column(y), n, context) };
    /// `round` for each row.
    fn decrt_d32_round_n decrt_d64_round_n decrt_d128_round_n
        (out: *mut T, x: *const T, places: i32, n: usize, context: Context) =
            unsafe { apply(Round { places }, out, column(x), column(x), n, context) };
    /// `mul_round` for each row.
    fn decrt_d32_mul_round_n decrt_d64_mul_round_n decrt_d128_mul_round_n
        (out: *mut T, x: *const T, y: *const T, places: i32, n: usize, context: Context) =
            unsafe { apply(MulRound { places }, out, column(x), column(y), n, context) };
    /// `mul_round` of each row of `x` with the one value `y`.
    fn decrt_d32_mul_round_value_n decrt_d64_mul_round_value_n decrt_d128_mul_round_value_n
        (out: *mut T, x: *const T, y: T, places: i32, n: usize, context: Context) =
            unsafe { apply(MulRound { places }, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `div_round` for each row.
    fn decrt_d32_div_round_n decrt_d64_div_round_n decrt_d128_div_round_n
        (out: *mut T, x: *const T, y: *const T, places: i32, n: usize, context: Context) =
            unsafe { apply(DivRound { places }, out, column(x), column(y), n, context) };
    /// `div_round` of each row of `x` with the one value `y`.
    fn decrt_d32_div_round_value_n decrt_d64_div_round_value_n decrt_d128_div_round_value_n
        (out: *mut T, x: *const T, y: T, places: i32, n: usize, context: Context) =
            unsafe { apply(DivRound { places }, out, column(x), Input::repeat(&[y; _]), n, context) };
    /// `div_round` of the one value `x` with each row of `y`.
    fn decrt_d32_value_div_round_n decrt_d64_value_div_round_n decrt_d128_value_div_round_n
        (out: *mut T, x: T, y: *const T, places: i32, n: usize, context: Context) =
            unsafe { apply(DivRound { places }, out, Input::repeat(&[x; _]), column(y), n, context) };
    /// Each row is the `add` of the row before, or at first of `start`, and that row of `x`.
    fn decrt_d32_running_total_n decrt_d64_running_total_n decrt_d128_running_total_n
        (out: *mut T, x: *const T, start: T, n: usize, context: Context) =
            unsafe { fill(out, n, context, |env| raw::running_total(out.cast(), column(x), start, n, env)) };
}

type Number<C> = Decimal<<C as Carrier>::Format>;

unsafe fn apply<C: Carrier>(
    operation: impl Operation<C::Format, Input = Number<C>, Output = Number<C>>,
    out: *mut C,
    x: Input<'_, Number<C>>,
    y: Input<'_, Number<C>>,
    n: usize,
    context: Context,
) {
    unsafe { fill(out, n, context, |env| _ = raw::apply(best(), operation, out.cast(), x, y, n, env)) }
}

/// Runs an operation that fills `out`. In a mode that does not exist, every row is a NaN.
#[inline(always)]
unsafe fn fill<C: Carrier>(out: *mut C, n: usize, context: Context, operation: impl FnOnce(&mut decrt_core::Context)) {
    if n != 0 && context.attempt(|env| env.in_context(operation)).is_none() {
        (0..n).for_each(|row| unsafe { out.add(row).write_unaligned(Decimal::nan().into()) });
    }
}
