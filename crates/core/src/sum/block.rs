//! The fast path of a sum: a run of terms with one exponent, as in a column of amounts.

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::vector::Unaligned;
use crate::word::Word;

/// What one pass without a branch learns of a run of terms.
pub struct Block<F: Format> {
    /// The sum of the small form's coefficients, in two's complement.
    sum: F::Bits,
    /// The bits that are set in any term, and those that are set in all.
    any: Decimal<F>,
    all: Decimal<F>,
}

impl<F: Format> Block<F> {
    /// So many coefficients always sum within the word.
    pub(super) const CAPACITY: usize = if F::Bits::BITS == 32 { 128 } else { 512 };

    /// Written for the compiler to vectorize. With `absolute`, signs are ignored.
    #[inline(always)]
    pub fn add_up(terms: &[Unaligned<Decimal<F>>], absolute: bool) -> Self {
        let kept = !Decimal::<F>::sign_bit(absolute);
        let (mut sum, mut any, mut all) = (F::Bits::ZERO, F::Bits::ZERO, !F::Bits::ZERO);
        for term in terms {
            let bits = term.get().to_bits() & kept;
            let negative = F::Bits::ZERO.wrapping_sub(bits >> (Decimal::<F>::WIDTH - 1));
            let coefficient = bits & F::Bits::ones(Decimal::<F>::SMALL_BITS);
            sum = sum.wrapping_add((coefficient ^ negative).wrapping_sub(negative));
            (any, all) = (any | bits, all & bits);
        }
        Self { sum, any: Decimal::from_bits(any), all: Decimal::from_bits(all) }
    }

    /// The exact sum, if every term is canonical in the small form, with one exponent.
    pub(super) fn sum(&self) -> Option<Finite<F::Bits>> {
        let (any, all) = (self.any.small_fields(), self.all.small_fields());
        (any.exponent == all.exponent
            && !self.all.starts_with(Decimal::<F>::LARGE)
            && any.coefficient < Decimal::<F>::small_limit())
        .then(|| Finite::from_twos_complement(self.sum, all.exponent))
    }

    /// Whether any term was positive, and whether any was negative.
    pub(super) fn signs(&self) -> [bool; 2] {
        [!self.all.is_sign_negative(), self.any.is_sign_negative()]
    }
}
