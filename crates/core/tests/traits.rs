//! Literals, hashing, sums, serde and num-traits, as a program uses them.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};
use std::panic::catch_unwind;

use decrt_core::word::Word;
use decrt_core::{Context, D32, D64, D128, Decimal, Decimal64, Flags, Format, Key, Total64, dec32, dec64, dec128};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The compiler runs the same function. It must stop just where reading the text would round.
fn check_literal<F: Format>(text: &str) {
    let mut context = Context::default();
    let read = Decimal::<F>::parse(text, &mut context).ok().filter(|_| !context.flags.intersects(Flags::INEXACT));
    let encoded = catch_unwind(|| decrt_core::literal::encode::<F>(text)).ok();
    assert_eq!(encoded, read.map(|x| x.to_bits().low_u128()), "{text}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2_000,
        rng_seed: RngSeed::Fixed(754),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_literal_is_what_its_text_reads_as(
        text in "-?(0{0,3}[0-9]{0,9}|[0-9]{30,36})0{0,9}(\\.[0-9]{0,6}0{0,30})?(e-?(|9|10|37|39|61[0-8])[0-9])?"
    ) {
        check_literal::<D32>(&text);
        check_literal::<D64>(&text);
        check_literal::<D128>(&text);
    }

    #[test]
    fn a_cohort_hashes_alike(coefficient in 0..10_u128.pow(9), exponent in -390..369, zeros in 0..8_u32) {
        let make = |zeros: u32| {
            let padded = coefficient * 10_u128.pow(zeros);
            Decimal64::from_parts(false, padded, exponent - zeros as i32, &mut Context::default())
        };
        let hasher = RandomState::new();
        prop_assert_eq!(hasher.hash_one(make(0)), hasher.hash_one(make(zeros)));
    }

    #[test]
    fn a_total_is_the_sum_of_its_parts(cents in prop::collection::vec(any::<i32>(), 1..50), cut in 0..50_usize) {
        let terms: Vec<_> = cents.iter().map(|&cents| Decimal64::from(cents) * dec64!(0.01)).collect();
        let (left, right) = terms.split_at(cut % terms.len());
        let mut total = Total64::from_iter(right.iter().copied());
        total.add_all(left);
        let exact = Decimal64::from_integer(cents.iter().map(|&cents| i64::from(cents)).sum::<i64>(), &mut Context::default());
        prop_assert_eq!(total.value(&mut Context::default()) * dec64!(100), exact);
        prop_assert_eq!(terms.iter().sum::<Decimal64>() * dec64!(100), exact);
    }

    #[cfg(feature = "serde")]
    #[test]
    fn json_keeps_every_datum(x in any::<u128>().prop_map(Decimal::<D128>::from_bits)) {
        let back: Decimal<D128> = serde_json::from_str(&serde_json::to_string(&x).unwrap()).unwrap();
        prop_assert!(x.is_signaling() || back.to_bits() == x.canonical().to_bits());
    }
}

#[test]
fn literals_are_constants() {
    const PRICE: Decimal64 = dec64!(19.99);
    // The bits that gcc gives 19.99DD, -9999999.DF and 1E+400DL.
    assert_eq!(PRICE.to_bits(), 0x3180_0000_0000_07cf);
    assert_eq!(dec32!(-9_999_999).to_bits(), 0xecb8_967f);
    assert_eq!(dec128!("1E+400").to_bits(), 0x3360 << 112 | 1);
}

#[test]
fn keys_compare_by_value() {
    let keys = [Decimal64::nan(), dec64!(1.0), dec64!(-0), dec64!(1.00), dec64!(0E+5), -Decimal64::nan()].map(Key);
    assert_eq!(HashSet::from(keys).len(), 3);
    assert_eq!(Vec::from_iter(BTreeSet::from(keys)), [dec64!(0), dec64!(1), Decimal64::nan()].map(Key));
}

#[cfg(feature = "serde")]
#[test]
fn json_numbers_and_strings_are_read() {
    let read = |json| serde_json::from_str::<Decimal64>(json).map(|x| x.to_string()).ok();
    for (json, text) in
        [("\"19.90\"", "19.90"), ("19.99", "19.99"), ("-7", "-7"), ("1e21", "1e+21"), ("\"-inf\"", "-inf")]
    {
        assert_eq!(read(json).as_deref(), Some(text));
    }
    for json in ["\"1e999\"", "\"1e-999\"", "\" 1\"", "\"1,5\"", "null", "[1]", "{\"a\": 1}"] {
        assert_eq!(read(json), None, "{json}");
    }
    assert_eq!(serde_json::to_string(&dec64!(19.90)).unwrap(), "\"19.90\"");
}

#[cfg(feature = "num-traits")]
#[test]
fn generic_code_takes_a_decimal() {
    use num_traits::{CheckedDiv, FromPrimitive, NumCast, Signed, ToPrimitive};

    fn mean_size<T: Signed + FromPrimitive + Copy>(numbers: &[T]) -> T {
        numbers.iter().fold(T::zero(), |sum, x| sum + x.abs()) / T::from_usize(numbers.len()).unwrap()
    }
    assert_eq!(mean_size(&[dec64!(-0.10), dec64!(0.20)]).to_string(), "0.15");
    assert_eq!(num_traits::pow(dec64!(1.1), 3).to_string(), "1.331");
    assert_eq!(CheckedDiv::checked_div(&dec64!(1), &dec64!(0)), None);
    assert_eq!((dec64!(-2.9).to_i8(), dec64!(256).to_u8(), Decimal64::nan().to_i64()), (Some(-2), None, None));
    assert_eq!(<Decimal<D128> as NumCast>::from(u64::MAX), Some(dec128!(18446744073709551615)));
}

#[test]
#[allow(clippy::op_ref)]
fn operators_take_references() {
    let (x, y) = (dec64!(7.50), dec64!(2));
    let want = "[9.50, 5.50, 15.00, 3.75, 1.50]";
    assert_eq!(format!("{:?}", [&x + &y, &x - &y, &x * &y, &x / &y, &x % &y]), want);
    assert_eq!(format!("{:?}", [&x + y, &x - y, &x * y, &x / y, &x % y]), want);
    assert_eq!((-&x).to_string(), "-7.50");

    #[cfg(feature = "reference-operands")]
    {
        assert_eq!(format!("{:?}", [x + &y, x - &y, x * &y, x / &y, x % &y]), want);
        let mut assigned = [x; 5];
        assigned[0] += &y;
        assigned[1] -= &y;
        assigned[2] *= &y;
        assigned[3] /= &y;
        assigned[4] %= &y;
        assert_eq!(format!("{assigned:?}"), want);
    }
}

#[cfg(not(feature = "reference-operands"))]
#[test]
fn the_right_operand_is_inferred() -> Result<(), decrt_core::ParseError> {
    let mut sum = dec64!(1) + "0.25".parse()?;
    sum *= 2.into();
    sum -= "0.5".parse()?;
    assert_eq!(sum.to_string(), "2.00");
    Ok(())
}

#[test]
fn a_conversion_is_exact_or_fails() {
    assert_eq!(
        [dec64!(-128.00), dec64!(-129), dec64!(1.5), dec64!(12E+1)].map(|x| i8::try_from(x).ok()),
        [Some(-128), None, None, Some(120)]
    );
    assert_eq!([dec64!(-0.0), dec64!(-1), dec64!(1E-300)].map(|x| usize::try_from(x).ok()), [Some(0), None, None]);
    assert!(i64::try_from(Decimal64::nan()).is_err() && u128::try_from(Decimal64::infinity()).is_err());
    assert_eq!(u64::try_from(dec128!(18446744073709551615)), Ok(u64::MAX));
    assert!(u64::try_from(dec128!(18446744073709551616)).is_err());
    assert_eq!(u128::try_from(dec32!(3E+38)), Ok(3 * 10_u128.pow(38)));
    assert!(i128::try_from(dec32!(3E+38)).is_err() && u128::try_from(dec32!(4E+38)).is_err());

    assert_eq!(Decimal::<D32>::try_from(-9_999_999), Ok(dec32!(-9_999_999)));
    assert_eq!(Decimal64::try_from(10_u128.pow(38)), Ok(dec64!(1E+38)));
    assert!(Decimal::<D32>::try_from(10_000_001_usize).is_err() && Decimal::<D128>::try_from(i128::MIN).is_err());

    assert_eq!(Decimal::<D32>::try_from(dec128!(19.90)).map(|x| x.to_string()).as_deref(), Ok("19.90"));
    for x in [dec128!(1.0000000000000001), dec128!("1E+385"), dec128!("1E-399")] {
        assert_eq!(Decimal64::try_from(x).unwrap_err().to_string(), "the target type cannot hold the value exactly");
    }
}

#[test]
fn an_exponent_is_written_as_for_a_double() {
    for text in ["0", "-0", "1", "-1.5", "0.125", "2.5", "9.96875", "1048576", "1e22", "0.0009765625", "inf", "-inf"] {
        let (x, double) = (text.parse::<Decimal64>().unwrap(), text.parse::<f64>().unwrap());
        macro_rules! agree {
            ($($format:literal)*) => {$(assert_eq!(format!($format, x), format!($format, double), "{}", $format);)*};
        }
        agree!("{:e}" "{:E}" "{:.0e}" "{:.1e}" "{:.20e}" "{:+e}" "{:14.2e}" "{:*<14e}" "{:^15E}");
    }
    assert_eq!(
        format!("{:e} {:e} {:010e}", dec64!(19.90), dec128!("1E-6176"), dec32!(-25)),
        "1.990e1 1e-6176 -00002.5e1"
    );
}

#[cfg(feature = "serde")]
#[test]
fn the_strict_form_loses_nothing() {
    use decrt_core::strict::Strict;

    let write = |x: Decimal64| serde_json::to_string(&Strict(x)).ok();
    let read = |json: &str| serde_json::from_str::<Strict<D64>>(json).map(|x| x.0).ok();
    let (huge, tiny) = (format!("1{}", "0".repeat(384)), format!("0.{}1", "0".repeat(397)));
    for (x, text) in [
        (dec64!(19.90), "19.90"),
        (dec64!(-1.2E+3), "-1200"),
        (dec64!(0E+5), "0"),
        (dec64!("1E+384"), &huge),
        (dec64!("1E-398"), &tiny),
    ] {
        let json = format!("\"{text}\"");
        assert_eq!((write(x).as_ref(), read(&json)), (Some(&json), Some(x)));
    }
    assert_eq!(read("\"19.90\"").and_then(Decimal64::scale), Some(2));
    assert_eq!([Decimal64::nan(), -Decimal64::infinity()].map(write), [None, None]);
    for text in ["nan", "inf", "0.12345678901234567", "1e385", "1e-399", "", "1 "] {
        assert_eq!(read(&format!("\"{text}\"")), None, "{text}");
    }
    assert_eq!([read("19.9"), read("7"), read("null")], [None; 3]);
    assert!(serde_json::from_str::<Option<Strict<D64>>>("null").unwrap().is_none());
}
