//! Arguments: fixed edges, and random ones in the shapes that reach each path.

use crate::catalog::{Entry, Takes};
use crate::number::{Arguments, Number, Width};

/// The SplitMix64 generator.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u128 {
        let mut half = || {
            self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
            let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            u128::from(z ^ z >> 31)
        };
        half() << 64 | half()
    }

    /// An integer from `low` to `high`, both included.
    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.bits() % (high - low + 1) as u128) as i32
    }

    fn with_digits(&mut self, length: i32) -> u128 {
        let least = 10_u128.pow(length as u32 - 1);
        least + self.bits() % (9 * least)
    }

    /// An integer of up to `longest` digits, every length alike.
    pub fn up_to_digits(&mut self, longest: i32) -> u128 {
        let length = self.between(1, longest);
        self.with_digits(length)
    }

    /// A positive number of full length, with its first digit at a power of ten from `low` to `high`.
    pub fn full(&mut self, width: Width, low: i32, high: i32) -> Number {
        Number::positive(self.with_digits(width.digits as i32), self.between(low, high) + 1 - width.digits as i32)
    }

    pub fn number(&mut self, width: Width) -> Number {
        let digits = width.digits as i32;
        let size = match self.between(0, 9) {
            0 => Number::positive(self.up_to_digits(digits), self.between(width.min_exponent, width.max_exponent)),
            1 => self.full(width, -digits - 3, digits + 3),
            2 => Number::positive(self.up_to_digits(2), self.between(-2 * digits - 5, digits + 5)),
            3 => Number::positive(self.up_to_digits(3), self.between(-3, 0)),
            // Next to 1, and next to a multiple of 1/4.
            shape @ (4 | 5) => {
                let hundredths = if shape == 4 { 100 } else { 25 * self.between(1, 60) as u128 };
                let zeros = width.digits - 1 - hundredths.ilog10();
                let (centre, offset) = (hundredths * 10_u128.pow(zeros), self.up_to_digits(digits - 2));
                match self.between(0, 1) {
                    0 if centre == width.least() => Number::positive(10 * centre - offset, -3 - zeros as i32),
                    0 => Number::positive(centre - offset, -2 - zeros as i32),
                    _ => Number::positive(centre + offset, -2 - zeros as i32),
                }
            }
            6 => self.full(width, -4, 4),
            _ => self.full(width, -1, 1),
        };
        size.negate_if(self.between(0, 2) == 0)
    }

    pub fn arguments(&mut self, entry: &Entry, width: Width) -> Arguments {
        let arguments = Arguments::from(self.number(width));
        match entry.takes {
            Takes::Nothing => arguments,
            Takes::Decimal => Arguments { y: self.number(width), ..arguments },
            Takes::Integer => {
                let longest = [1, 1, 3, 19][self.between(0, 3) as usize];
                let size = self.up_to_digits(longest) as i64;
                Arguments { n: if self.between(0, 2) == 0 { size.wrapping_neg() } else { size }, ..arguments }
            }
        }
    }
}

fn with_both_signs(sizes: impl IntoIterator<Item = Number>) -> Vec<Number> {
    sizes.into_iter().flat_map(|x| [x, x.negate_if(true)]).collect()
}

/// The special values, the ends of the range, and the numbers that Annex F singles out.
fn landmarks(width: Width) -> Vec<Number> {
    let (least, point) = (width.least(), 1 - width.digits as i32);
    let ends = [(1, width.min_exponent), (least, width.min_exponent), (10 * least - 1, width.max_exponent)];
    let ones = [(1, 0), (100, -2), (least + 1, point), (10 * least - 1, point - 1)];
    let others = [(0, 0), (0, -3), (0, 5), (5, -1), (2, 0), (30, -1), (1, 1), (25, -1)];
    let finite = ends.into_iter().chain(ones).chain(others).map(|(c, exponent)| Number::positive(c, exponent));
    [vec![Number::Nan], with_both_signs(finite.chain([Number::Infinite(false)]))].concat()
}

/// Every pair of landmarks; and for one argument, both sides of every threshold that a screen or a reduction has.
pub fn edges(entry: &Entry, width: Width) -> Vec<Arguments> {
    let (landmarks, digits) = (landmarks(width), width.digits as i32);
    let alone = landmarks.iter().map(|&x| Arguments::from(x));
    match entry.takes {
        Takes::Decimal => alone.flat_map(|first| landmarks.iter().map(move |&y| Arguments { y, ..first })).collect(),
        Takes::Integer => {
            let integers = [0, 1, -1, 2, -2, 3, -3, i64::MAX, i64::MIN];
            alone.flat_map(|first| integers.map(|n| Arguments { n, ..first })).collect()
        }
        Takes::Nothing => {
            let nines = 10 * width.least() - 1;
            let powers =
                (-digits - 4..digits + 6).chain([-76, -75, 60, 80]).flat_map(|k| [(1, k), (nines, k - digits)]);
            let steps = (1..=12).map(|k| (25 * k, -2)).chain((4..=42).chain([55, 56, 81, 115, 116]).map(|k| (k, 0)));
            let sizes = powers.chain(steps).map(|(coefficient, exponent)| Number::positive(coefficient, exponent));
            alone.chain(with_both_signs(sizes).into_iter().map(Arguments::from)).collect()
        }
    }
}
