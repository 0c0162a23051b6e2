//! Tests of the conversions between DPD and BID.

use proptest::prelude::*;

use super::arith::ordinary::in_limbs;
use super::*;
use crate::{Context, D32, D64, D128, Rounding};

/// The declets of a number, by plain division.
fn declets_by_division(n: u128) -> u128 {
    (0..12).map(|index| u128::from(NUMBER_TO_DECLET[(n / 1000_u128.pow(index) % 1000) as usize]) << (10 * index)).sum()
}

fn check<F: Format>(negative: bool, n: u128, place: u32) {
    let exponent = F::MIN_EXPONENT + (place % (F::MAX_EXPONENT - F::MIN_EXPONENT + 1) as u32) as i32;
    let x = Finite { negative, coefficient: (n % 10_u128.pow(F::DIGITS)).cast::<F::Bits>(), exponent };
    let (bid, dpd) = (Decimal::<F>::pack(x), x.with(declets_by_division(x.coefficient.low_u128()).cast(), exponent));
    let bits = Dpd::<F>::pack(dpd).0;
    assert!(Dpd::<F>::from_word(x.cast(), 6).is_none_or(|word| word.0 == bits || x.coefficient.low_u128() >> 64 != 0));
    assert!(!Dpd::<F>(bits).is_short() || Dpd::<F>(bits).short_parts().cast() == x);
    assert_eq!((bid.to_dpd(), Dpd::encode(bid).0), (bits, bits));
    assert_eq!((Decimal::<F>::from_dpd(bits).finite(), Dpd::<F>(bits).decode().finite()), (Some(x), Some(x)));
}

/// Digits with long runs of 0 and 9, and fives, which make carries, ties and exact results.
fn coefficient() -> impl Strategy<Value = u128> {
    let run = (prop_oneof![Just(0_u8), Just(9), Just(5), 0..10_u8], prop_oneof![3 => Just(1_usize), 1 => 1..20_usize]);
    prop::collection::vec(run, 34).prop_map(|runs| {
        let digits = runs.into_iter().flat_map(|(digit, count)| core::iter::repeat_n(digit, count));
        digits.take(34).fold(0, |high, digit| 10 * high + u128::from(digit))
    })
}

fn check_limbs<F: Format>(operands: [(bool, u128, i32); 2], edge: i32, rounding: Rounding) {
    type Fast<F> = fn(Dpd<F>, Dpd<F>, &mut Context) -> Option<Dpd<F>>;
    type General<F> = fn(Decimal<F>, Decimal<F>, &mut Context) -> Decimal<F>;
    let paths: [(Fast<F>, General<F>); 3] =
        [(in_limbs::add, Decimal::add), (in_limbs::multiply, Decimal::mul), (in_limbs::divide, Decimal::div)];
    for (length, scale) in [(F::DIGITS, 0), (F::DIGITS, edge), (F::DIGITS, edge / 2), (9, 0), (3, 0)] {
        let [x, y] = operands.map(|(negative, n, exponent)| {
            let exponent = (exponent + scale * F::MAX_EXPONENT / 2).clamp(F::MIN_EXPONENT, F::MAX_EXPONENT);
            Decimal::<F>::pack(Finite { negative, coefficient: (n / 10_u128.pow(34 - length)).cast(), exponent })
        });
        for (fast, general) in paths {
            let (mut ours, mut theirs) = (Context::new(rounding), Context::new(rounding));
            if let Some(result) = fast(Dpd(x.to_dpd()), Dpd(y.to_dpd()), &mut ours) {
                assert_eq!(result.0, general(x, y, &mut theirs).to_dpd(), "{x:?} and {y:?}");
            }
            assert_eq!(ours, theirs);
        }
    }
}

proptest! {
    #[test]
    fn arithmetic_in_limbs_agrees_with_bid(
        operands in prop::array::uniform2((any::<bool>(), coefficient(), prop_oneof![-1..2, -40..10])),
        edge in -2..=2,
    ) {
        use Rounding::*;
        for rounding in
            [TiesToEven, TiesToAway, TiesToZero, TowardZero, AwayFromZero, TowardPositive, TowardNegative, ZeroFiveUp]
        {
            check_limbs::<D64>(operands, edge, rounding);
            check_limbs::<D128>(operands, edge, rounding);
        }
    }

    #[test]
    fn the_canonical_encoding_is_the_one_that_comes_back(bits: u128, dense: u128) {
        let bits = bits | dense >> 8;
        assert_eq!(Dpd::<D32>(bits as u32).canonical().0, Decimal::<D32>::from_dpd(bits as u32).to_dpd());
        assert_eq!(Dpd::<D64>(bits as u64).canonical().0, Decimal::<D64>::from_dpd(bits as u64).to_dpd());
        assert_eq!(Dpd::<D128>(bits).canonical().0, Decimal::<D128>::from_dpd(bits).to_dpd());
    }

    #[test]
    fn short_and_general_paths_agree_with_division(
        negative: bool, n: u128, place: u32, length in 0..=34_u32, zeros in 0..=34_u32,
    ) {
        let round = (n % 10_u128.pow(length)).next_multiple_of(10_u128.pow(zeros));
        for n in [n % 10_u128.pow(length), round, round.saturating_sub(1)] {
            check::<D32>(negative, n, place);
            check::<D64>(negative, n, place);
            check::<D128>(negative, n, place);
        }
    }
}
