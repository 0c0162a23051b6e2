//! The operations on columns, as Rust calls them.

use super::arithmetic::{Add, Div, Mul};
use super::compare::{Relation, compare};
use super::convert::{FromScaled, SortKey, ToScaled, Units};
use super::drive::{Operation, apply};
use super::extremes::{Choose, extreme};
use super::format::format;
use super::operand::{LengthError, Operand};
use super::parse::parse;
use super::places::{DivRound, MulRound, Round};
use super::running::running_total;
use crate::bid::Decimal;
use crate::env::{Context, Env};
use crate::format::Format;
use crate::sum::Terms;
use crate::vector::{Input, Unaligned, Validity, best};

type Result<T = ()> = core::result::Result<T, LengthError>;

macro_rules! for_each_row {
    ($($name:ident($($places:ident)?) = $single:ident, $operation:expr;)*) => {$(
        #[doc = concat!("[`Self::", stringify!($single), "`] for each row.")]
        pub fn $name(out: &mut [Self], x: impl Operand<F>, y: impl Operand<F>, $($places: i32,)? env: &mut impl Env) -> Result {
            env.in_context(|env| combine($operation, out, x, y, env))
        }
    )*};
}

macro_rules! comparisons {
    ($($name:ident: $operator:tt, $relation:ident;)*) => {$(
        #[doc = concat!("`x ", stringify!($operator), " y` for each row, as a bitmap of `x.len().div_ceil(8)` bytes with the first row in the lowest bit.")]
        pub fn $name(out: &mut [u8], x: &[Self], y: impl Operand<F>) -> Result {
            relate(Relation::$relation, out, x, y)
        }
    )*};
}

/// Whole columns: the [`column`](crate::column) module has an example.
impl<F: Format> Decimal<F> {
    for_each_row! {
        add_n() = add, Add::PLUS;
        sub_n() = sub, Add::MINUS;
        mul_n() = mul, Mul;
        div_n() = div, Div;
        mul_round_n(places) = mul_round, MulRound { places };
        div_round_n(places) = div_round, DivRound { places };
    }

    /// [`Self::round`] for each row.
    pub fn round_n(out: &mut [Self], x: impl Operand<F>, places: i32, env: &mut impl Env) -> Result {
        env.in_context(|env| combine(Round { places }, out, x, Self::ZERO, env))
    }

    /// Each row is the sum of the row before, or at first of `start`, and that row of `x`.
    pub fn running_total_n(out: &mut [Self], x: impl Operand<F>, start: Self, env: &mut impl Env) -> Result {
        let (x, n, out) = (x.resolve(), out.len(), out.as_mut_ptr());
        let x = x.input(Some(out), n)?;
        // SAFETY: both columns have `n` rows, and are one or apart.
        env.in_context(|env| unsafe { running_total(out, x, start, n, env) });
        Ok(())
    }

    comparisons! {
        less_n: <, LESS;
        less_equal_n: <=, LESS_EQUAL;
        greater_n: >, GREATER;
        greater_equal_n: >=, GREATER_EQUAL;
        equal_n: ==, EQUAL;
        not_equal_n: !=, NOT_EQUAL;
    }

    /// [`Self::min`] for each row.
    pub fn min_n(out: &mut [Self], x: impl Operand<F>, y: impl Operand<F>) -> Result {
        combine(Choose::MIN, out, x, y, &mut Context::default())
    }

    /// [`Self::max`] for each row.
    pub fn max_n(out: &mut [Self], x: impl Operand<F>, y: impl Operand<F>) -> Result {
        combine(Choose::MAX, out, x, y, &mut Context::default())
    }

    /// The least number among the valid rows, or a NaN if there is none.
    pub fn min_of_n(x: &[Self], valid: Validity<'_>) -> Self {
        extreme(best(), Choose::MIN, Unaligned::slice(x), valid)
    }

    /// The greatest number among the valid rows, or a NaN if there is none.
    pub fn max_of_n(x: &[Self], valid: Validity<'_>) -> Self {
        extreme(best(), Choose::MAX, Unaligned::slice(x), valid)
    }

    /// [`Self::key`] for each row.
    pub fn key_n(out: &mut [F::Bits], x: &[Self]) -> Result {
        convert::<F, _>(SortKey, out, x).map(drop)
    }

    /// The exact sum, rounded once, as [`Self::sum`] gives it.
    pub fn sum_n(x: &[Self], env: &mut impl Env) -> Self {
        Self::sum(x, env)
    }

    /// The exact sum of the valid rows, rounded once.
    #[doc = example!(Decimal64::sum_valid_n(&[d("1.5"), d("nan"), d("2")], column::Validity::new(&[0b101], 0), env) => "3.5")]
    pub fn sum_valid_n(x: &[Self], valid: Validity<'_>, env: &mut impl Env) -> Self {
        Self::sum_of(Terms::Values(Unaligned::slice(x)), valid, env)
    }

    /// The exact sum of the products, rounded once.
    pub fn dot_n(x: &[Self], y: &[Self], env: &mut impl Env) -> Result<Self> {
        Self::dot_valid_n(x, y, Validity::ALL, env)
    }

    /// The exact sum of the products of the valid rows, rounded once.
    pub fn dot_valid_n(x: &[Self], y: &[Self], valid: Validity<'_>, env: &mut impl Env) -> Result<Self> {
        (x.len() == y.len()).then_some(()).ok_or(LengthError)?;
        Ok(Self::sum_of(Terms::Products(Unaligned::slice(x), Unaligned::slice(y)), valid, env))
    }

    /// [`Self::from_scaled`] for each `i64` or `i128`, until one fails. It returns how many it wrote.
    pub fn from_scaled_n<I: Units>(out: &mut [Self], units: &[I], scale: i32) -> Result<usize> {
        convert::<F, _>(FromScaled::<I>::new(scale), out, units)
    }

    /// [`Self::to_scaled`] to `i64` or `i128` for each row, until one fails. It returns how many it wrote.
    pub fn to_scaled_n<I: Units>(out: &mut [I], x: &[Self], scale: i32) -> Result<usize> {
        convert::<F, _>(ToScaled::<I>::new(scale), out, x)
    }

    /// Reads Arrow's strings, until one is not wholly a number. It returns how many it read. Row `i` is the text from
    /// `offsets[i]` to `offsets[i + 1]`, so there is one more offset than there are rows.
    pub fn parse_n(out: &mut [Self], text: &[u8], offsets: &[i32], env: &mut impl Env) -> Result<usize> {
        (offsets.len() == out.len() + 1).then_some(()).ok_or(LengthError)?;
        // SAFETY: there is room for the rows.
        Ok(env.in_context(|env| unsafe { parse(best(), out.as_mut_ptr(), text, Unaligned::slice(offsets), env) }))
    }

    /// Writes Arrow's strings as [`Self::format`] does, until one does not fit. It returns how many it wrote, and may
    /// overwrite any of `text`. There is one more offset than there are rows.
    pub fn format_n(text: &mut [u8], offsets: &mut [i32], x: &[Self]) -> Result<usize> {
        (offsets.len() == x.len() + 1).then_some(()).ok_or(LengthError)?;
        // SAFETY: the sizes are the slices'.
        Ok(unsafe { format(best(), text.as_mut_ptr(), text.len(), offsets.as_mut_ptr(), Unaligned::slice(x)) })
    }
}

fn combine<F: Format>(
    operation: impl Operation<F, Input = Decimal<F>, Output = Decimal<F>>,
    out: &mut [Decimal<F>],
    x: impl Operand<F>,
    y: impl Operand<F>,
    env: &mut Context,
) -> Result {
    let (x, y, n, out) = (x.resolve(), y.resolve(), out.len(), out.as_mut_ptr());
    // SAFETY: each operand has `n` rows, and is the result's column or apart from it.
    unsafe { apply(best(), operation, out, x.input(Some(out), n)?, y.input(Some(out), n)?, n, env) };
    Ok(())
}

fn convert<F: Format, O: Operation<F>>(operation: O, out: &mut [O::Output], x: &[O::Input]) -> Result<usize> {
    (out.len() == x.len()).then_some(()).ok_or(LengthError)?;
    let input = Input::column(x.as_ptr());
    // SAFETY: the two columns have one length, and are apart.
    Ok(unsafe { apply(best(), operation, out.as_mut_ptr(), input, input, x.len(), &mut Context::default()) })
}

fn relate<F: Format>(relation: Relation, out: &mut [u8], x: &[Decimal<F>], y: impl Operand<F>) -> Result {
    (out.len() == x.len().div_ceil(8)).then_some(()).ok_or(LengthError)?;
    let y = y.resolve();
    // SAFETY: both operands have the rows, and the bitmap has their bits.
    unsafe { compare(best(), relation, out.as_mut_ptr(), Input::column(x.as_ptr()), y.input(None, x.len())?, x.len()) };
    Ok(())
}
