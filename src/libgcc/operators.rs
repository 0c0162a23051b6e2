//! Arithmetic and comparison operators.

use core::cmp::Ordering;
use core::ffi::c_long;

use decrt_core::dpd::Dpd;
use decrt_export::Carrier;
use decrt_toolchain::arch::Shortcuts;
use decrt_toolchain::env::Thread;

// Title: Arithmetic operators
exports! {
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid for a sum of opposite infinities.
    /// `x + y`.
    fn __bid_addsd3 __bid_adddd3 __bid_addtd3 | __dpd_addsd3 __dpd_adddd3 __dpd_addtd3
        (x: Encoded, y: Encoded) -> T = x.add_short(y, false).unwrap_or_else(|| x.value().add(y.value(), &mut Thread).into());
    // Quantum: The lesser of Q(x) and Q(y).
    // Errors: Invalid for a difference of equal infinities.
    /// `x - y`.
    fn __bid_subsd3 __bid_subdd3 __bid_subtd3 | __dpd_subsd3 __dpd_subdd3 __dpd_subtd3
        (x: Encoded, y: Encoded) -> T = x.add_short(y, true).unwrap_or_else(|| x.value().sub(y.value(), &mut Thread).into());
    // Quantum: Q(x) + Q(y).
    // Errors: Invalid for zero times infinity.
    /// `x * y`.
    fn __bid_mulsd3 __bid_muldd3 __bid_multd3 | __dpd_mulsd3 __dpd_muldd3 __dpd_multd3
        (x: Encoded, y: Encoded) -> T = x.mul_short(y).unwrap_or_else(|| x.value().mul(y.value(), &mut Thread).into());
    // Quantum: Q(x) - Q(y).
    // Errors: Invalid for 0 / 0 and for a quotient of infinities. Division by zero for any other finite number over 0.
    /// `x / y`.
    fn __bid_divsd3 __bid_divdd3 __bid_divtd3 | __dpd_divsd3 __dpd_divdd3 __dpd_divtd3
        (x: T, y: T) -> T = x.div(y, &mut Thread);
}

// gcc compares each result with 0, by the operator that the name gives. The values are libgcc's.
// Title: Comparison operators
// Errors: Invalid if either operand is a NaN.
exports! {
    // Errors: Invalid only for a signaling NaN.
    /// 0 if `x == y`, or else 1.
    fn __bid_eqsd2 __bid_eqdd2 __bid_eqtd2 | __dpd_eqsd2 __dpd_eqdd2 __dpd_eqtd2
        (x: Encoded, y: Encoded) -> c_long = !holds(x, y, QUIET, Ordering::is_eq);
    // Errors: Invalid only for a signaling NaN.
    /// 1 if `x != y`, or else 0.
    fn __bid_nesd2 __bid_nedd2 __bid_netd2 | __dpd_nesd2 __dpd_nedd2 __dpd_netd2
        (x: Encoded, y: Encoded) -> c_long = !holds(x, y, QUIET, Ordering::is_eq);
    /// -1 if `x < y`, or else 0.
    fn __bid_ltsd2 __bid_ltdd2 __bid_lttd2 | __dpd_ltsd2 __dpd_ltdd2 __dpd_lttd2
        (x: Encoded, y: Encoded) -> c_long = -c_long::from(holds(x, y, SIGNALING, Ordering::is_lt));
    /// -1 if `x <= y`, or else 1.
    fn __bid_lesd2 __bid_ledd2 __bid_letd2 | __dpd_lesd2 __dpd_ledd2 __dpd_letd2
        (x: Encoded, y: Encoded) -> c_long = -sign(holds(x, y, SIGNALING, Ordering::is_le));
    /// 1 if `x > y`, or else 0.
    fn __bid_gtsd2 __bid_gtdd2 __bid_gttd2 | __dpd_gtsd2 __dpd_gtdd2 __dpd_gttd2
        (x: Encoded, y: Encoded) -> c_long = holds(x, y, SIGNALING, Ordering::is_gt);
    /// 1 if `x >= y`, or else -1.
    fn __bid_gesd2 __bid_gedd2 __bid_getd2 | __dpd_gesd2 __dpd_gedd2 __dpd_getd2
        (x: Encoded, y: Encoded) -> c_long = sign(holds(x, y, SIGNALING, Ordering::is_ge));
    // Errors: Invalid only for a signaling NaN.
    /// 1 if either is a NaN, or else 0.
    fn __bid_unordsd2 __bid_unorddd2 __bid_unordtd2 | __dpd_unordsd2 __dpd_unorddd2 __dpd_unordtd2
        (x: Encoded, y: Encoded) -> c_long = !holds(x, y, QUIET, |_| true);
}

const QUIET: bool = false;
const SIGNALING: bool = true;

/// Whether the two are ordered, and their order passes `test`.
#[inline]
fn holds<C: Carrier>(x: C, y: C, signaling: bool, test: impl Fn(Ordering) -> bool + Copy) -> bool {
    if C::IS_DPD
        && let Some(order) = Dpd::<C::Format>(x.bits()).compare_leading(Dpd(y.bits()))
    {
        return test(order);
    }
    x.value().compare_then(y.value(), signaling, &mut Thread, |order| order.is_some_and(test))
}

#[inline]
fn sign(positive: bool) -> c_long {
    2 * c_long::from(positive) - 1
}
