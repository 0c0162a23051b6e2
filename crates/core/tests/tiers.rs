//! Each fast path agrees with the general one, in value, exponent and flags, at and around its borders.

mod common;

use common::{Random, for_each_width};
use decrt_core::convert::Binary64;
use decrt_core::dpd::Dpd;
use decrt_core::word::Word;
use decrt_core::{Context, Decimal, Decimal128, Extremum, Format, Rounding};

const CASES: usize = 150_000;

type Operation<F> = fn([Decimal<F>; 3], &mut Context) -> Decimal<F>;

fn agree<F: Format>(fast: Operation<F>, general: Operation<F>) {
    let mut random = Random::new();
    for _ in 0..CASES {
        let (operands, context) = (random.operands(), random.context());
        let outcome = |operation: Operation<F>, mut context| (operation(operands, &mut context).to_bits(), context);
        assert_eq!(outcome(fast, context), outcome(general, context), "{operands:?}");
    }
}

#[test]
fn add_in_one_word() {
    agree(
        |[x, y, _], env| x.add_in_one_word::<false>(y).unwrap_or_else(|| x.add(y, env)),
        |[x, y, _], env| x.add_into(y, env),
    );
    agree(
        |[x, y, _], env| x.add_in_one_word::<true>(y).unwrap_or_else(|| x.sub(y, env)),
        |[x, y, _], env| x.sub_into(y, env),
    );
}

for_each_width! {
    fn add<F>() {
        agree::<F>(|[x, y, _], env| x.add(y, env), |[x, y, _], env| x.add_into(y, env));
        agree::<F>(|[x, y, _], env| x.sub(y, env), |[x, y, _], env| x.sub_into(y, env));
    }

    fn a_distant_zero_adds_nothing<F>() {
        let parts = |coefficient, exponent| Decimal::<F>::from_parts(false, coefficient, exponent, &mut Context::default());
        let nines = parts(10_u128.pow(F::DIGITS) - 1, 0);
        for exponent in 0..80 {
            let mut context = Context::default();
            assert_eq!((nines.sub(parts(0, exponent), &mut context).to_bits(), context), (nines.to_bits(), Context::default()));
        }
    }

    fn mul<F>() {
        agree::<F>(|[x, y, _], env| x.mul(y, env), |[x, y, _], env| x.mul_into(y, env));
    }

    fn div<F>() {
        agree::<F>(|[x, y, _], env| x.div(y, env), |[x, y, _], env| x.div_into(y, env));
    }

    fn div_by_round_numbers<F>() {
        let mut random = Random::new();
        for _ in 0..CASES {
            let round = (random.pick(&[1, 3, 7, 9, 11]) * 5_u128.pow(random.below(6))) << random.below(7);
            // Some only end in the same bits.
            let coefficient = round + (u128::from(random.below(8) == 0) << (16 + random.below(90)));
            let (x, mut context) = (random.operand::<F>(), random.context());
            let exponent = random.pick(&[0, -2, F::MIN_EXPONENT, F::MAX_EXPONENT]);
            let y = Decimal::from_parts(random.below(2) == 0, coefficient, exponent, &mut Context::default());
            let mut general = context;
            let expected = x.div_into::<F>(y, &mut general);
            assert_eq!((x.div(y, &mut context).to_bits(), context), (expected.to_bits(), general), "{x} {y}");
        }
    }

    fn to_places<F>() {
        fn places<F: Format>(x: Decimal<F>) -> i32 {
            (x.to_bits().low_u64() % 23) as i32 - 4
        }
        let one = Decimal::<F>::ONE;
        assert_eq!(one.to_parts().map(|parts| (parts.1.low_u64(), parts.2)), Some((1, 0)));
        agree::<F>(|[x, _, z], env| x.round(places(z), env), |[x, _, z], env| x.mul_round_general(Decimal::ONE, places(z), env));
        agree::<F>(|[x, y, z], env| x.mul_round(y, places(z), env), |[x, y, z], env| x.mul_round_general(y, places(z), env));
        agree::<F>(|[x, y, z], env| x.div_round(y, places(z), env), |[x, y, z], env| x.div_round_general(y, places(z), env));
    }

    fn remainders<F>() {
        agree::<F>(|[x, y, _], env| x.rem(y, env), |[x, y, _], env| x.remainder_general(Rounding::TowardZero, y, env));
        agree::<F>(|[x, y, _], env| x.remainder(y, env), |[x, y, _], env| x.remainder_general(Rounding::TiesToEven, y, env));
    }

    fn neighbours<F>() {
        agree::<F>(|[x, ..], env| x.next_up(env), |[x, ..], env| x.next_up_general(env));
        agree::<F>(|[x, y, _], env| x.next_after(y, env), |[x, y, _], env| x.next_after_general(y, env));
    }

    fn scaling<F>() {
        fn power<F: Format>(x: Decimal<F>) -> i64 {
            x.to_parts().map_or(x.to_bits().low_u64() as i64, |(.., exponent)| exponent.into())
        }
        agree::<F>(|[x, y, _], env| x.scale_b(power(y), env), |[x, y, _], env| x.scale_general(power(y), env));
    }

    fn choosing<F>() {
        let mut random = Random::new();
        for _ in 0..CASES {
            let ([x, y, _], env) = (random.operands::<F>(), &mut random.context());
            if !x.is_nan() && !y.is_nan() {
                let greater = if x.total_cmp(y).is_gt() { x } else { y };
                assert_eq!(x.extremum(y, Extremum::Max, env).to_bits(), greater.canonical().to_bits(), "{x} {y}");
                let difference = if x > y { x.sub_into(y, env) } else { Decimal::<F>::zero() };
                assert_eq!(x.positive_difference(y, env).to_bits(), difference.to_bits(), "{x} {y}");
            }
            let quantum = |x: Decimal<F>| (x.to_parts().map(|(.., exponent)| exponent), x.is_nan());
            assert_eq!(x.same_quantum(y), quantum(x) == quantum(y), "{x} {y}");
        }
    }

    fn mul_add<F>() {
        agree::<F>(|[x, y, z], env| x.mul_add(y, z, env), |[x, y, z], env| x.mul_add_into(y, z, env));
    }

    fn sqrt<F>() {
        agree::<F>(|[x, ..], env| x.sqrt(env), |[x, ..], env| x.sqrt_into(env));
    }

    fn comparison_is_the_sign_of_the_difference<F>() {
        let mut random = Random::new();
        for _ in 0..CASES {
            let [x, y, _] = random.operands::<F>();
            let difference = x.sub_into::<F>(y, &mut Context::default());
            if !difference.is_nan() {
                let side = if difference.is_sign_negative() { -1 } else { 1 } * i32::from(!difference.is_zero());
                assert_eq!(x.partial_cmp(&y), Some(side.cmp(&0)), "{x} {y}");
            }
        }
    }

    fn leading_declets_give_the_order<F>() {
        let (mut random, mut taken) = (Random::new(), 0);
        for _ in 0..CASES {
            let [x, y, _] = random.operands::<F>();
            if let Some(order) = Dpd::<F>(x.to_dpd()).compare_leading(Dpd(y.to_dpd())) {
                assert_eq!(Some(order), x.partial_cmp(&y), "{x} {y}");
                taken += 1;
            }
        }
        assert!(taken > CASES / 100);
    }

    fn narrowing_agrees_with_from_parts<F>() {
        let mut random = Random::new();
        for _ in 0..CASES {
            let (x, mut context): (Decimal128, _) = (random.operand(), random.context());
            if let Some((negative, coefficient, exponent)) = x.to_parts() {
                let mut general = context;
                let expected = Decimal::<F>::from_parts(negative, coefficient, exponent, &mut general);
                assert_eq!((Decimal::<F>::from_decimal(x, &mut context).to_bits(), context), (expected.to_bits(), general));
            }
        }
    }

    fn short_numbers_to_double<F>() {
        let mut random = Random::new();
        for _ in 0..CASES {
            let (any, decimals) = (random.operand::<F>().to_bits().low_u64(), random.below(30));
            // A multiple of the power of five is exact, or a tie, or neither by a few bits.
            let fives = 5_u64.pow(random.pick(&[0, decimals.min(27)]));
            let coefficient = (any >> random.below(64)) / fives * fives;
            let x = Decimal::<F>::from_parts(any % 2 == 0, coefficient.into(), -(decimals as i32), &mut Context::default());
            let mut context = random.context();
            let mut general = context;
            let expected = x.to_binary::<Binary64>(&mut general) as u64;
            assert_eq!((x.to_f64(&mut context).to_bits(), context), (expected, general), "{x}");
        }
    }

    fn digit_counts<F>() {
        for k in 0..=F::Bits::MAX_POW10 {
            assert_eq!(((F::Bits::pow10(k) - F::Bits::ONE).digits(), F::Bits::pow10(k).digits()), (k, k + 1));
        }
    }
}
