//! `<math.h>`: operations that round once to a narrower type (C23 7.12.14).

use decrt_core::{D32, D64};
use decrt_toolchain::env::Errno;

// Title: Arithmetic that rounds to a narrower type
// Quantum: That of the same operation in one type.
// Errors: Those of the same operation in one type.
exports! {
    /// `x + y`, rounded once to `_Decimal32`.
    fn d32addd64 (x: D64, y: D64) -> D32 = x.add_into::<D32>(y, &mut Errno);
    /// `x + y`, rounded once to `_Decimal32`.
    fn d32addd128 (x: D128, y: D128) -> D32 = x.add_into::<D32>(y, &mut Errno);
    /// `x + y`, rounded once to `_Decimal64`.
    fn d64addd128 (x: D128, y: D128) -> D64 = x.add_into::<D64>(y, &mut Errno);
    /// `x - y`, rounded once to `_Decimal32`.
    fn d32subd64 (x: D64, y: D64) -> D32 = x.sub_into::<D32>(y, &mut Errno);
    /// `x - y`, rounded once to `_Decimal32`.
    fn d32subd128 (x: D128, y: D128) -> D32 = x.sub_into::<D32>(y, &mut Errno);
    /// `x - y`, rounded once to `_Decimal64`.
    fn d64subd128 (x: D128, y: D128) -> D64 = x.sub_into::<D64>(y, &mut Errno);
    /// `x * y`, rounded once to `_Decimal32`.
    fn d32muld64 (x: D64, y: D64) -> D32 = x.mul_into::<D32>(y, &mut Errno);
    /// `x * y`, rounded once to `_Decimal32`.
    fn d32muld128 (x: D128, y: D128) -> D32 = x.mul_into::<D32>(y, &mut Errno);
    /// `x * y`, rounded once to `_Decimal64`.
    fn d64muld128 (x: D128, y: D128) -> D64 = x.mul_into::<D64>(y, &mut Errno);
    /// `x / y`, rounded once to `_Decimal32`.
    fn d32divd64 (x: D64, y: D64) -> D32 = x.div_into::<D32>(y, &mut Errno);
    /// `x / y`, rounded once to `_Decimal32`.
    fn d32divd128 (x: D128, y: D128) -> D32 = x.div_into::<D32>(y, &mut Errno);
    /// `x / y`, rounded once to `_Decimal64`.
    fn d64divd128 (x: D128, y: D128) -> D64 = x.div_into::<D64>(y, &mut Errno);
    /// `x * y + z`, rounded once to `_Decimal32`.
    fn d32fmad64 (x: D64, y: D64, z: D64) -> D32 = x.mul_add_into::<D32>(y, z, &mut Errno);
    /// `x * y + z`, rounded once to `_Decimal32`.
    fn d32fmad128 (x: D128, y: D128, z: D128) -> D32 = x.mul_add_into::<D32>(y, z, &mut Errno);
    /// `x * y + z`, rounded once to `_Decimal64`.
    fn d64fmad128 (x: D128, y: D128, z: D128) -> D64 = x.mul_add_into::<D64>(y, z, &mut Errno);
    /// The square root, rounded once to `_Decimal32`.
    fn d32sqrtd64 (x: D64) -> D32 = x.sqrt_into::<D32>(&mut Errno);
    /// The square root, rounded once to `_Decimal32`.
    fn d32sqrtd128 (x: D128) -> D32 = x.sqrt_into::<D32>(&mut Errno);
    /// The square root, rounded once to `_Decimal64`.
    fn d64sqrtd128 (x: D128) -> D64 = x.sqrt_into::<D64>(&mut Errno);
}
