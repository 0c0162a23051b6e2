//! Adds terms whose exponents differ but lie close together, without vector instructions.

use crate::bid::{Decimal, Finite};
use crate::format::Format;
use crate::vector::{Unaligned, set_bits};
use crate::word::Word;

/// The total for each exponent in a window around the first term's.
pub struct Spread<F: Format> {
    /// In two's complement. A block's capacity keeps them from overflowing.
    totals: [F::Bits; WINDOW],
    least_exponent: i32,
    /// One bit for each total that has had a term.
    used: u64,
    /// Whether any term was positive, and whether any was negative.
    pub signs: [bool; 2],
}

const WINDOW: usize = u64::BITS as usize;

impl<F: Format> Spread<F> {
    /// The totals, if every term is finite, canonical and within the window. With `absolute`, signs are ignored.
    #[inline(always)]
    pub fn add_up(terms: &[Unaligned<Decimal<F>>], absolute: bool) -> Option<Self> {
        let least_exponent = terms.first()?.get().ordinary()?.exponent - WINDOW as i32 / 2;
        let (mut totals, mut used, mut negatives) = ([F::Bits::ZERO; WINDOW], 0, 0);
        for term in terms {
            let x = term.get().ordinary()?;
            let (place, negative) = ((x.exponent - least_exponent) as u32, x.negative & !absolute);
            let total = totals.get_mut(place as usize)?;
            *total = total.wrapping_add(x.coefficient.negate_if(negative));
            (used, negatives) = (used | 1 << place, negatives + usize::from(negative));
        }
        Some(Self { totals, least_exponent, used, signs: [negatives != terms.len(), negatives != 0] })
    }

    /// The exact sum of the terms at each exponent that has any.
    pub fn sums(&self) -> impl Iterator<Item = Finite<F::Bits>> {
        set_bits(self.used)
            .map(|place| Finite::from_twos_complement(self.totals[place % WINDOW], self.least_exponent + place as i32))
    }
}
