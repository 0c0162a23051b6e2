//! Seeded operands, weighted toward ties, carries, cancellation and the ends of the range.

use decrt_core::word::Word;
use decrt_core::{Context, Decimal, Format, Rounding};

/// Makes three tests of each generic function.
macro_rules! for_each_width {
    ($(fn $name:ident<$format:ident>() $body:block)*) => {$(
        mod $name {
            use super::*;

            fn check<$format: Format>() $body

            #[test]
            fn decimal32() {
                check::<decrt_core::D32>();
            }

            #[test]
            fn decimal64() {
                check::<decrt_core::D64>();
            }

            #[test]
            fn decimal128() {
                check::<decrt_core::D128>();
            }
        }
    )*};
}

pub(crate) use for_each_width;

pub struct Random(u128);

impl Random {
    /// `SEED` in the environment varies the draw.
    pub fn new() -> Self {
        Self(std::env::var("SEED").map_or(754, |seed| seed.parse().expect("SEED is a number")) << 1 | 1)
    }

    /// Lehmer's generator, modulo 2^128.
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(0xda94_2042_e4dd_58b5);
        (self.0 >> 64) as u64
    }

    pub fn bits(&mut self) -> u128 {
        u128::from(self.next()) << 64 | u128::from(self.next())
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        (self.next() % u64::from(limit)) as u32
    }

    fn around_zero(&mut self, reach: u32) -> i32 {
        self.below(2 * reach + 1) as i32 - reach as i32
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    pub fn context(&mut self) -> Context {
        use Rounding::*;
        let any = [TowardZero, TowardPositive, TowardNegative, TiesToAway, TiesToZero, AwayFromZero, ZeroFiveUp];
        Context::new(if self.below(2) == 0 { TiesToEven } else { self.pick(&any) })
    }

    pub fn coefficient(&mut self, digits: u32) -> u128 {
        let limit = 10_u128.pow(if self.below(3) == 0 { digits } else { 1 + self.below(digits) });
        let near = match self.below(8) {
            0 => limit,
            1 => limit / 10,
            2 => limit / 2,
            3 => 1 << self.below(10_u128.pow(digits).ilog2() + 1),
            4 => u128::from(self.below(100)) * limit / 100,
            _ => self.bits() % limit,
        };
        near.saturating_add_signed(self.pick(&[0, 0, -1, 1])).min(10_u128.pow(digits) - 1)
    }

    fn with_exponent<F: Format>(&mut self, exponent: i32) -> Decimal<F> {
        if self.below(20) == 0 {
            return Decimal::from_bits(F::Bits::of(self.bits()));
        }
        let exponent = exponent.clamp(F::MIN_EXPONENT, F::MAX_EXPONENT);
        Decimal::from_parts(self.below(2) == 0, self.coefficient(F::DIGITS), exponent, &mut Context::default())
    }

    pub fn operand<F: Format>(&mut self) -> Decimal<F> {
        let (least, greatest) = (F::MIN_EXPONENT, F::MAX_EXPONENT);
        let exponent = self.pick(&[0, -2, -2, -9, least, greatest, least / 2, greatest / 2]) + self.around_zero(9);
        self.with_exponent(exponent)
    }

    /// The second's exponent is often near the first's, and the third's near their product's.
    pub fn operands<F: Format>(&mut self) -> [Decimal<F>; 3] {
        let near = |random: &mut Self, model: Decimal<F>| {
            let reach = random.pick(&[0, 2, F::DIGITS, 3 * F::DIGITS]);
            let exponent = model.to_parts().map_or(0, |parts| parts.2) + random.around_zero(reach);
            match random.below(8) {
                0 => random.operand(),
                1 => -model.next_up(&mut Context::default()),
                _ => random.with_exponent(exponent),
            }
        };
        let x = self.operand();
        let y = near(self, x);
        [x, y, near(self, x * y)]
    }
}
