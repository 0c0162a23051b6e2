//! The logical operations.

use decrt_core::dpd::Dpd;
use decrt_core::dpd::arith::logical::{combine, is_logical, ones};
use decrt_core::{Decimal, Format};

use super::{Operand, Target};
use crate::caller::{ContextMut, DecContext};

exports! {
    fn (result: Target<F>, x: Operand<F>, y: Operand<F>, context: ContextMut) -> Target<F> {
        decDoubleAnd decQuadAnd = or_invalid(result, combine(x.bits(), y.bits(), |x, y| x & y), context);
        decDoubleOr decQuadOr = or_invalid(result, combine(x.bits(), y.bits(), |x, y| x | y), context);
        decDoubleXor decQuadXor = or_invalid(result, combine(x.bits(), y.bits(), |x, y| x ^ y), context);
    }
    fn (result: Target<F>, x: Operand<F>, context: ContextMut) -> Target<F> {
        decDoubleInvert decQuadInvert = or_invalid(result, combine(x.bits(), ones(), |x, y| x ^ y), context);
    }
    fn (x: Operand<F>) -> u32 {
        decDoubleIsLogical decQuadIsLogical = is_logical(x.read());
    }
}

fn or_invalid<F: Format>(result: Target<F>, x: Option<Dpd<F>>, context: &mut DecContext) -> Target<F> {
    x.map_or_else(|| result.put(Decimal::invalid(context)), |x| result.write(x))
}
