//! Splitting an amount into parts that add up to it exactly, by the method of the largest remainder.
//!
//! Each part first gets its exact share, rounded down. The units that are left over go one each to the parts that lost
//! the most, and among equals to the first. So no part is a whole unit from its exact share.

use core::fmt;

use crate::bid::{Decimal, Finite};
use crate::env::Context;
use crate::format::Format;
use crate::round::prefer;
use crate::word::{Narrow, Word};

/// Why an amount could not be split.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[non_exhaustive]
pub enum SplitError {
    /// The amount cannot be written exactly with that number of decimals.
    Amount,
    /// A weight is negative or not finite, none is above zero, or their exact sum has more than 38 digits.
    Weights,
}

impl fmt::Display for SplitError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Amount => "the amount cannot be written exactly with that number of decimals",
            Self::Weights => {
                "the weights must be finite, not negative, not all zero, and have a sum of 38 digits at most"
            }
        })
    }
}

impl core::error::Error for SplitError {}

impl<F: Format> Decimal<F> {
    /// The amount in one part for each weight. The parts have so many decimals, and add up to it exactly. Each is less
    /// than one in the last place from its exact share.
    ///
    /// ```
    /// use decrt_core::{Decimal64, dec64};
    ///
    /// let parts: Vec<_> = dec64!(100).split(&[Decimal64::ONE; 3], 2)?.collect();
    /// assert_eq!(parts, [dec64!(33.34), dec64!(33.33), dec64!(33.33)]);
    /// # Ok::<(), decrt_core::SplitError>(())
    /// ```
    pub fn split(self, weights: &[Self], places: i32) -> Result<impl ExactSizeIterator<Item = Self>, SplitError> {
        self.split_by(weights.iter().copied(), places)
    }

    /// As [`Self::split`]. It goes through the weights several times, and then reads each once more to give its part.
    #[doc(hidden)]
    pub fn split_by(
        self,
        weights: impl ExactSizeIterator<Item = Self> + Clone,
        places: i32,
    ) -> Result<impl ExactSizeIterator<Item = Self>, SplitError> {
        let amount = Context::exactly(|context| self.round(places, context).finite()).ok_or(SplitError::Amount)?;
        let shares = Shares::new(amount.coefficient.low_u128(), weights.clone()).ok_or(SplitError::Weights)?;
        let given: u128 = weights.clone().map(|weight| shares.of(weight).0).sum();
        let losses = weights.clone().map(|weight| shares.of(weight).1);
        let (threshold, mut ties) = select(losses, (shares.units - given) as usize, shares.total);
        Ok(weights.map(move |weight| {
            let (share, loss) = shares.of(weight);
            let wins_tie = loss == threshold && ties != 0;
            ties -= usize::from(wins_tie);
            let coefficient = share + u128::from(loss > threshold || wins_tie);
            Self::pack(
                Finite { negative: amount.negative && coefficient != 0, coefficient, exponent: amount.exponent }.cast(),
            )
        }))
    }
}

/// An amount's units, and the weights as integers.
#[derive(Clone, Copy)]
struct Shares {
    units: u128,
    /// The exponent at which every weight is an integer, and the sum of those integers.
    exponent: i32,
    total: u128,
}

impl Shares {
    fn new<F: Format>(units: u128, weights: impl Iterator<Item = Decimal<F>> + Clone) -> Option<Self> {
        let mut exponent = i32::MAX;
        for weight in weights.clone() {
            let weight = weight.finite()?;
            if !weight.is_zero() {
                (!weight.negative).then_some(())?;
                exponent = exponent.min(prefer(weight, exponent.min(F::MAX_EXPONENT)).exponent);
            }
        }
        let total = { weights }.try_fold(0_u128, |total, weight| total.checked_add(integer_at(weight, exponent)?))?;
        (1..u128::pow10(u128::MAX_POW10)).contains(&total).then_some(Self { units, exponent, total })
    }

    /// A weight's share rounded down, and what that loses, in parts of the total.
    fn of<F: Format>(&self, weight: Decimal<F>) -> (u128, u128) {
        u128::div_wide(self.units.mul_wide(integer_at(weight, self.exponent).unwrap_or(0)), self.total)
    }
}

/// A weight in units of ten to this power, of which it must be a multiple.
fn integer_at<F: Format>(weight: Decimal<F>, exponent: i32) -> Option<u128> {
    let Some(weight) = weight.finite().filter(|weight| !weight.is_zero()) else { return Some(0) };
    let weight = if weight.exponent < exponent { prefer(weight, exponent) } else { weight };
    weight.coefficient.low_u128().checked_mul(10_u128.checked_pow((weight.exponent - exponent) as u32)?)
}

/// Finds the `count` greatest of some values below `limit`, with no memory for them: those above the threshold that it
/// returns, and so many of those at it. Each pass halves the range in which the threshold lies, or more.
fn select(values: impl Iterator<Item = u128> + Clone, count: usize, limit: u128) -> (u128, usize) {
    // At most `count` lie above `high`, and `above` is how many.
    let (mut low, mut high, mut above) = (0, limit, 0);
    while above != count && low < high {
        let middle = low + (high - low) / 2;
        let (mut over, mut least_over, mut greatest_other) = (0, high, low);
        for value in values.clone() {
            match value > middle {
                true => (over, least_over) = (over + 1, least_over.min(value)),
                false => greatest_other = greatest_other.max(value),
            }
        }
        match over > count {
            true => low = least_over,
            false => (high, above) = (greatest_other, over),
        }
    }
    (high, count - above)
}
