//! Operators and comparisons.
//!
//! `&x + &y` and `&x + y` always work. `x + &y` and `x += &y` need the feature `reference-operands`: with a second type
//! on the right, Rust can no longer infer what `x + text.parse()?` parses, and programs rely on that.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use crate::bid::Decimal;
use crate::env::Context;
use crate::format::Format;

macro_rules! operators {
    (@by_value $trait:ident $method:ident: $left:ty, $right:ty) => {
        impl<F: Format> $trait<$right> for $left {
            type Output = Decimal<F>;

            #[inline]
            fn $method(self, other: $right) -> Decimal<F> {
                let [x, y]: [&Decimal<F>; 2] = [&self, &other];
                Decimal::$method(*x, *y, &mut Context::default())
            }
        }
    };
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident;)*) => {$(
        impl<F: Format> $trait for Decimal<F> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Decimal::$method(self, other, &mut Context::default())
            }
        }

        impl<F: Format> $assign_trait for Decimal<F> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = $trait::$method(*self, other);
            }
        }

        operators!(@by_value $trait $method: &Decimal<F>, Decimal<F>);
        operators!(@by_value $trait $method: &Decimal<F>, &Decimal<F>);
        #[cfg(feature = "reference-operands")]
        operators!(@by_value $trait $method: Decimal<F>, &Decimal<F>);

        #[cfg(feature = "reference-operands")]
        impl<F: Format> $assign_trait<&Self> for Decimal<F> {
            #[inline]
            fn $assign(&mut self, other: &Self) {
                *self = $trait::$method(*self, *other);
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
    Rem rem, RemAssign rem_assign;
}

impl<F: Format> Neg for Decimal<F> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.negate_if(true)
    }
}

impl<F: Format> Neg for &Decimal<F> {
    type Output = Decimal<F>;

    #[inline]
    fn neg(self) -> Decimal<F> {
        -*self
    }
}

impl<F: Format> Decimal<F> {
    /// Each tier computes only what is asked. An `Ordering` in between would become branches.
    #[inline(always)]
    fn holds(self, other: Self, test: impl Fn(Ordering) -> bool + Copy) -> bool {
        self.compare_then(other, false, &mut Context::default(), |order| order.is_some_and(test))
    }
}

macro_rules! relations {
    ($($method:ident: $test:ident),*) => {$(
        #[inline]
        fn $method(&self, other: &Self) -> bool {
            self.holds(*other, Ordering::$test)
        }
    )*};
}

impl<F: Format> PartialEq for Decimal<F> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.holds(*other, Ordering::is_eq)
    }
}

impl<F: Format> PartialOrd for Decimal<F> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare(*other, &mut Context::default())
    }

    relations!(lt: is_lt, le: is_le, gt: is_gt, ge: is_ge);
}

impl<F: Format> Default for Decimal<F> {
    #[inline]
    fn default() -> Self {
        Self::zero()
    }
}
