//! The square root. The preferred exponent is half the operand's, rounded down.

use crate::bid::{Decimal, Finite};
use crate::env::Env;
use crate::format::Format;
use crate::round::{Tail, exact_result, prefer, round, round_cut};
use crate::word::{Narrow, Word, scaled_square_root, square_root};

impl<F: Format> Decimal<F> {
    /// The square root.
    ///
    /// ```
    /// # use decrt_core::{Context, Decimal64};
    /// assert_eq!("1.4400".parse::<Decimal64>().unwrap().sqrt(&mut Context::default()).to_string(), "1.20");
    /// ```
    #[inline]
    pub fn sqrt(self, env: &mut impl Env) -> Self {
        match self.ordinary() {
            Some(x) if !x.negative && !x.is_zero() => {
                let (root, tail) = root::<F>(x);
                match tail.is_zero() {
                    true => exact_result(root, x.exponent >> 1, env),
                    false => round_cut(root, tail, env),
                }
            }
            _ => self.sqrt_into(env),
        }
    }

    /// The square root, rounded once to a format that is no wider.
    #[doc = example!(d("2").sqrt_into::<D32>(env) => "1.414214")]
    #[cold]
    #[inline(never)]
    pub fn sqrt_into<G: Format>(self, env: &mut impl Env) -> Decimal<G> {
        Self::narrow_nan([self], env).unwrap_or_else(|| match self.finite() {
            Some(x) if x.is_zero() => round(x.with(x.coefficient, x.exponent >> 1), Tail::ZERO, env),
            _ if self.is_sign_negative() => Decimal::invalid(env),
            None => Decimal::infinity(),
            Some(x) => {
                let (root, tail) = root::<F>(x);
                round(if tail.is_zero() { prefer(root, x.exponent >> 1) } else { root }, tail, env)
            }
        })
    }
}

/// The root of a positive number to exactly the format's digits, and what is left.
#[inline(always)]
fn root<F: Format>(x: Finite<F::Bits>) -> (Finite<F::Bits>, Tail<F::Bits>) {
    // Twice the format's digits or one fewer, whichever leaves the exponent even.
    let length = x.coefficient.digits();
    let scale = 2 * F::DIGITS - length - ((x.exponent + length as i32) & 1) as u32;
    let (coefficient, remainder) = if F::DIGITS <= 16 {
        let (root, remainder) = scaled_square_root(x.coefficient.low_u64(), scale);
        (root.cast(), remainder.cast())
    } else {
        let padding = F::DIGITS - length;
        square_root::<F::Bits>(x.pad(padding).coefficient.mul_wide(F::Bits::pow10(scale - padding)))
    };
    let root = x.with(coefficient, (x.exponent - scale as i32) >> 1);
    // The next square lies 2c + 1 further on, and the midpoint's square falls between the same two integers
    // as half that distance does.
    (root, Tail::new(remainder, coefficient + coefficient + F::Bits::ONE))
}
