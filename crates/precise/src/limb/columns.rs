//! The product of two runs of limbs. It sums each column in binary, and divides once a column.

use decrt_core::word::Narrow;

use super::{BASE, div_base};

/// Fills `product` with the leading limbs of `a × b`. If it has no room for all, only the top two of the columns
/// below are summed. Neither factor may be empty, and the shorter may have 340 limbs at most.
#[inline(always)]
pub fn multiply(a: &[u64], b: &[u64], product: &mut [u64]) {
    let dropped = a.len() + b.len() - product.len();
    let mut sum = 0;
    for column in dropped.saturating_sub(2)..a.len() + b.len() - 1 {
        let down = column.min(b.len() - 1);
        for (x, &y) in a[column - down..].iter().zip(b[..=down].iter().rev()) {
            sum += x.mul_wide(y);
        }
        let (carry, limb) = carry_out(sum);
        if let Some(slot) = product.get_mut(column.wrapping_sub(dropped)) {
            *slot = limb;
        }
        sum = carry;
    }
    product[product.len() - 1] = sum as u64;
}

/// Quotient and remainder of any column's sum by [`BASE`].
fn carry_out(sum: u128) -> (u128, u64) {
    let high = (sum >> 64) as u64;
    if high < BASE {
        let (carry, limb) = div_base(sum);
        return (carry.into(), limb);
    }
    let (carry, limb) = div_base(u128::from(high % BASE) << 64 | u128::from(sum as u64));
    (u128::from(high / BASE) << 64 | u128::from(carry), limb)
}
