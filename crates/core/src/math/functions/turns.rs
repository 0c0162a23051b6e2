//! Angles, reduced to one turn.

use crate::math::Operand;
use crate::math::number::tables::{INVERSE_PI, TURN_DIGITS};
use crate::math::number::{Bits512, Fixed, Limbs, Real};
use crate::word::{Narrow, Word};

/// The fraction of a turn in `|x|` radians, and the `e` for which it is off by at most `2^e` u of a whole turn.
#[inline]
pub fn radians_to_turns<P: Limbs>(x: Operand) -> (Fixed<P>, i32) {
    if x.magnitude >= 9 {
        return (distant_turns(x, P::LIMBS).resize(), 0);
    }
    // Within 4 u, and ε for the shift.
    let turns = (x.abs().real::<P>() * INVERSE_PI.get()).scale(-1);
    let whole_bits = turns.exponent.max(0);
    (turns.mantissa.shift_up(whole_bits as u32) >> (whole_bits - turns.exponent) as u32, whole_bits + 3)
}

/// Three limbs more than any precision: they absorb an error of `2^12` times a factor of 10^52.
type Window = Fixed<[u64; Bits512::LIMBS + 3]>;

/// Payne and Hanek's reduction, in decimal, good to `limbs` limbs. Times `10^exponent`, the leading decimals of `1/2π`
/// make whole turns, so only a window of those after them is converted to binary. Each group of 19 needs one limb fewer
/// than the group before it, which leaves the window within `2^12` of its last place.
#[inline(never)]
fn distant_turns(x: Operand, limbs: usize) -> Window {
    let skipped = (x.exponent + 38) as usize;
    let mut window = Window::ZERO;
    for (later, &group) in TURN_DIGITS[skipped / 19..][..limbs + 3].iter().rev().enumerate() {
        let mut remainder = group;
        for limb in &mut window.0[..=later] {
            (*limb, remainder) = u64::div_wide(u128::from(remainder) << 64 | u128::from(*limb), u64::pow10(19));
        }
    }
    let (_, window) = window.mul_limb_add(u64::pow10(skipped as u32 % 19), Window::ZERO);
    let (_, upper) = window.mul_limb_add((x.coefficient >> 64) as u64, Window::ZERO);
    window.mul_limb_add(x.coefficient as u64, upper.drop_limb()).1
}

/// `|x|` half-turns, as whole right angles and an exact decimal fraction of one more.
#[derive(Clone, Copy)]
pub struct RightAngles {
    /// Modulo 4.
    pub whole: u32,
    /// The fraction is `rest × 10^exponent`.
    rest: u128,
    exponent: i32,
    /// `10^-exponent`, unless `|x|` is below 1/10.
    one: Option<u128>,
}

impl RightAngles {
    #[inline]
    pub fn of(x: Operand) -> Self {
        let (doubled, exponent) = (2 * x.coefficient, x.exponent);
        if exponent > 0 || x.magnitude < -1 {
            return Self { whole: 0, rest: if exponent > 0 { 0 } else { doubled }, exponent, one: None };
        }
        let one = u128::pow10(-exponent as u32);
        let (whole, rest) = doubled.div_rem(one);
        Self { whole: whole as u32 % 4, rest, exponent, one: Some(one) }
    }

    pub fn is_whole(self) -> bool {
        self.rest == 0
    }

    pub fn ends_in_half(self) -> bool {
        self.one == Some(2 * self.rest)
    }

    /// The fraction, within 4 u.
    pub fn fraction<P: Limbs>(self) -> Real<P> {
        Real::decimal(self.rest, self.exponent)
    }

    /// 1 less the fraction, within 4 u.
    pub fn complement<P: Limbs>(self) -> Real<P> {
        self.one.map_or_else(|| Real::one() - self.fraction(), |one| Real::decimal(one - self.rest, self.exponent))
    }
}
