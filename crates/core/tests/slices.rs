//! The safe functions on columns, as a program uses them.

use std::fmt::Debug;

use decrt_core::column::{InPlace, LengthError, Validity};
use decrt_core::{Context, Decimal64, Flags, Rounding, dec64};

/// Enough rows to fill the widest vector, and to leave some over.
const ROWS: usize = 21;

fn column(step: Decimal64) -> Vec<Decimal64> {
    (0..ROWS as i32).map(|row| Decimal64::from(row - 6) * step + dec64!(0.5)).collect()
}

/// Text tells 1.0 from 1.00.
#[track_caller]
fn assert_same(got: impl Debug, want: impl Debug) {
    assert_eq!(format!("{got:?}"), format!("{want:?}"));
}

#[test]
fn an_operand_is_a_column_a_value_or_the_result() -> Result<(), LengthError> {
    let (x, y, value) = (column(dec64!(1.125)), column(dec64!(-0.07)), dec64!(1.19));
    macro_rules! check {
        ($($name:ident $single:ident($($places:literal)?))*) => {$(
            let [mut all, mut one] = [Context::new(Rounding::TiesToAway); 2];
            let mut each = |x: &[Decimal64], y: &[Decimal64]| {
                Vec::from_iter(x.iter().zip(y).map(|(x, y)| x.$single(*y, $($places,)? &mut one)))
            };
            let mut out = [Decimal64::ZERO; ROWS];
            Decimal64::$name(&mut out, &x, &y[..], $($places,)? &mut all)?;
            assert_same(out, each(&x, &y));
            let want = each(&out, &[value; ROWS]);
            Decimal64::$name(&mut out, InPlace, value, $($places,)? &mut all)?;
            assert_same(out, &want);
            Decimal64::$name(&mut out, value, InPlace, $($places,)? &mut all)?;
            assert_same(out, each(&[value; ROWS], &want));
            assert_eq!(all.flags, one.flags);
        )*};
    }
    check!(add_n add() sub_n sub() mul_n mul() div_n div() mul_round_n mul_round(2) div_round_n div_round(3));
    Ok(())
}

#[test]
fn comparisons_fill_a_bitmap() -> Result<(), LengthError> {
    let (x, mut bits) = ([dec64!(1), dec64!(2.0), dec64!(3), Decimal64::nan()], [0xff]);
    macro_rules! check {
        ($($name:ident $want:literal)*) => {$(
            Decimal64::$name(&mut bits, &x, dec64!(2))?;
            assert_eq!(bits, [$want]);
        )*};
    }
    check!(less_n 0b0001 less_equal_n 0b0011 greater_n 0b0100 greater_equal_n 0b0110 equal_n 0b0010 not_equal_n 0b1101);
    Ok(())
}

#[test]
fn the_other_functions_give_known_results() -> Result<(), LengthError> {
    let (x, env) = ([dec64!(2.665), dec64!(-1), dec64!(10.5)], &mut Context::default());
    let (mut out, ends) = ([Decimal64::ZERO; 3], Validity::new(&[0b1000_0000, 0b10], 7));
    Decimal64::round_n(&mut out, &x, 2, env)?;
    assert_same((out, env.flags), ([dec64!(2.66), dec64!(-1.00), dec64!(10.50)], Flags::INEXACT));
    Decimal64::running_total_n(&mut out, InPlace, dec64!(100), env)?;
    assert_same(out, [dec64!(102.66), dec64!(101.66), dec64!(112.16)]);
    Decimal64::min_n(&mut out, &x, dec64!(5))?;
    Decimal64::max_n(&mut out, InPlace, Decimal64::ZERO)?;
    assert_same(out, [dec64!(2.665), dec64!(0), dec64!(5)]);
    assert_same([Decimal64::min_of_n(&x, ends), Decimal64::max_of_n(&x, Validity::ALL)], [x[0], x[2]]);
    assert_same([Decimal64::sum_n(&x, env), Decimal64::sum_valid_n(&x, ends, env)], [dec64!(12.165), dec64!(13.165)]);
    assert_same(Decimal64::dot_valid_n(&x[1..], &x[1..], ends, env)?, dec64!(1));
    assert_same(Decimal64::dot_n(&x[1..], &x[1..], env)?, dec64!(111.25));
    // Rows beyond a bitmap have no value.
    assert_same(Decimal64::sum_valid_n(&column(dec64!(0)), Validity::new(&[0xff], 5), env), dec64!(1.5));

    let (mut keys, mut units) = ([0; 3], [7_i64; 3]);
    Decimal64::key_n(&mut keys, &x)?;
    assert_eq!(keys, x.map(Decimal64::key));
    assert_eq!((Decimal64::to_scaled_n(&mut units, &[x[1], x[0], x[2]], 2)?, units), (1, [-100, 7, 7]));
    assert_eq!(Decimal64::from_scaled_n(&mut out, &[1990, -5, i128::MAX], 2)?, 2);
    assert_same(out, [dec64!(19.90), dec64!(-0.05), dec64!(5)]);

    let (mut text, mut offsets) = ([0; 10], [0; 4]);
    assert_eq!(Decimal64::format_n(&mut text, &mut offsets, &x)?, 2);
    assert_eq!((&text[..7], &offsets[..3]), (&b"2.665-1"[..], &[0, 5, 7][..]));
    // The last row runs past the text.
    assert_eq!(Decimal64::parse_n(&mut out, b"2.665-17", &[0, 5, 7, 9], env)?, 2);
    assert_same(out, [x[0], x[1], dec64!(5)]);
    Ok(())
}

#[test]
fn a_wrong_length_is_an_error_and_nothing_is_written() {
    let (right, env) = (column(dec64!(0.333)), &mut Context::default());
    for wrong in [&right[1..], &[], &[Decimal64::ONE; ROWS + 8]] {
        let (mut out, mut bits, mut keys, mut units) =
            ([dec64!(7); ROWS], [7; ROWS.div_ceil(8)], [7; ROWS], [7_i64; ROWS]);
        let (mut text, mut offsets) = ([7; 999], [7; ROWS + 1]);
        let errors = [
            Decimal64::add_n(&mut out, wrong, &right, env).err(),
            Decimal64::div_round_n(&mut out, InPlace, wrong, 2, env).err(),
            Decimal64::round_n(&mut out, wrong, 2, env).err(),
            Decimal64::running_total_n(&mut out, wrong, Decimal64::ONE, env).err(),
            Decimal64::max_n(&mut out, &right, wrong).err(),
            Decimal64::less_n(&mut bits, &right, wrong).err(),
            Decimal64::less_n(&mut bits[1..], &right, &right).err(),
            Decimal64::equal_n(&mut bits, &right, InPlace).err(),
            Decimal64::key_n(&mut keys, wrong).err(),
            Decimal64::dot_n(&right, wrong, env).err(),
            Decimal64::to_scaled_n(&mut units, wrong, 3).err(),
            Decimal64::from_scaled_n(&mut out, &vec![1_i64; wrong.len()], 2).err(),
            Decimal64::parse_n(&mut out, b"1", &vec![0; wrong.len()], env).err(),
            Decimal64::format_n(&mut text, &mut offsets, wrong).err(),
        ];
        assert_eq!(errors.iter().position(Option::is_none), None);
        assert_eq!((out, bits, keys, units), ([dec64!(7); _], [7; _], [7; _], [7; _]));
        assert_eq!((text, offsets, env.flags), ([7; _], [7; _], Flags::NONE));
    }
}
