//! Any text goes to the two parsers, and formulas that are known to be valid are held to the model.

use std::borrow::Cow;

use decrt_cobol::{Description, Error, Field, Formula, Kind, Mode, Number, Operand, Options, Sign, Statement, Usage};
use decrt_core::Rounding::{AwayFromZero, TowardNegative, TowardZero};

use crate::model::{Fraction, Picture};
use crate::{Input, UNTOUCHED};

const STATEMENT_WORDS: &str = "R = |ROUNDED |MODE IS |NEAREST-EVEN |PROHIBITED |COMPUTE |END-COMPUTE|FUNCTION |SQRT(|ABS(|\
    MIN(|MAX(|MOD(|REM(|INTEGER(|INTEGER-PART(| ** | WITH BLANKS AS ZERO|ZERO |1.5E-|0.5|999999999|(1/3)|\
    ADD |SUBTRACT |MULTIPLY |DIVIDE | TO | FROM | BY | INTO | GIVING | REMAINDER | WITH NO SIZE ERROR| WITH DIRTY DATA|\
    EXP(|EXP10(|LOG(|LOG10(|ANNUITY(|PRESENT-VALUE(|SUM(|MEAN(|SIGN(|100-A ";
const CLAUSE_WORDS: &str = "PIC |S9(|V9(| COMP| COMP-3| COMP-5| COMP-X| COMP-2| BINARY-LONG| FLOAT-DECIMAL-16| EBCDIC|\
    CR|DB|E+99| LEADING| SEPARATE| BLANK WHEN ZERO| DECIMAL-POINT IS COMMA| CURRENCY 'EUR'| SIZE | FUJITSU| IEEE| DIRTY DATA";

/// Each byte beyond ASCII that has a word stands for it.
fn spell(bytes: &[u8], words: &str) -> Vec<u8> {
    let word = |byte: &u8| words.split('|').nth(byte.checked_sub(128)?.into());
    bytes.iter().flat_map(|byte| word(byte).map_or(vec![*byte], |word| word.into())).collect()
}

fn number(coefficient: u128, exponent: i32) -> Number {
    Number { negative: false, coefficient, exponent }
}

/// A statement's value, rounded toward zero and away from it, must be the same or neighbours.
pub fn check_any_text(bytes: &[u8]) -> Option<()> {
    let (point, bytes) = bytes.split_first()?;
    let text = spell(bytes, STATEMENT_WORDS);
    let statement = Statement::parse(&text, b".,"[usize::from(point & 1)]);
    let statement = statement.inspect_err(|error| assert!((1..=text.len() + 1).contains(&error.column))).ok()?;
    let operands: Vec<Operand> = (0..statement.items() as u128).map(|index| number(25 * index, -1).into()).collect();
    let field = Field::new(Usage::Comp3, Sign::Trailing, 31, 9, 16).unwrap();
    let rounded = |rounding| {
        let mut bytes = [0; 16];
        statement.formula().store_in_field(&operands, field, Mode::Round(rounding), &mut bytes).ok()?;
        field.read(&bytes).map(|x| x.coefficient).ok()
    };
    if let Ok(results) = statement.results::<Error>(&operands, &|_| Ok(Cow::Owned(field.into()))) {
        assert!(results.iter().all(|(_, bytes)| field.read(bytes).is_ok()));
        assert_eq!(results.outcome().is_ok(), results.iter().count() == statement.receivers().len());
    }
    let least = rounded(TowardZero)?;
    assert!(rounded(AwayFromZero)? - least <= 1);
    Some(())
}

/// An item that was described reads any bytes, and gives back what it has received.
pub fn check_clauses(mut input: Input) -> Option<()> {
    let (x, text) = (input.operand()?, spell(input.0, CLAUSE_WORDS));
    let description = Description::parse(&text);
    let description = description.inspect_err(|error| assert!((1..=text.len() + 1).contains(&error.column))).ok()?;
    let item = Some(description.check().unwrap()).filter(|item| item.size() < 1000)?;
    let _ = item.read(&text.iter().copied().cycle().take(item.size()).collect::<Vec<_>>(), Options::default());
    let mut bytes = vec![UNTOUCHED; item.size()];
    if Formula::MOVE.store(&[x.into()], &item, Mode::Round(TowardZero), &mut bytes).is_err() {
        assert!(bytes.iter().all(|&byte| byte == UNTOUCHED));
        return None;
    }
    let read =
        |bytes: &[u8]| item.read(bytes, Options::default()).unwrap_or_else(|_| panic!("{}", bytes.escape_ascii()));
    let held = read(&bytes);
    if !matches!(description.kind, Kind::Text(_)) {
        Formula::MOVE.store(&[held], &item, Mode::Prohibited, &mut bytes).unwrap();
        assert!(read(&bytes).compare(held).unwrap().is_eq());
    }
    Some(())
}

pub fn check_formula(mut input: Input, field: Field, picture: Picture, mode: Mode) -> Option<()> {
    let numbers = [input.operand()?, input.operand()?];
    numbers.iter().all(|x| x.exponent.abs() < 200).then_some(())?;
    let (text, exact) = formula(&mut input, &numbers, 4)?;
    let statement = Statement::parse(format!("R = 0 * (A + B) + {text}").as_bytes(), b'.').unwrap();
    let (operands, mut bytes) = ([Operand::ZERO, numbers[0].into(), numbers[1].into()], vec![0; field.size()]);
    let outcome = statement.formula().store_in_field(&operands, field, mode, &mut bytes);
    assert_ne!(outcome, Err(Error::TooComplex), "{text}");
    assert_eq!(outcome.ok().map(|()| picture.read(&bytes).unwrap()), picture.receive(&exact, mode), "{text}");
    check_division(&text, &exact, numbers, field, picture, mode)
}

/// A quotient and its remainder, each of which keeps its low digits.
fn check_division(
    text: &str,
    x: &Fraction,
    [a, b]: [Number; 2],
    field: Field,
    picture: Picture,
    mode: Mode,
) -> Option<()> {
    let mode_name = if mode == Mode::Round(TowardNegative) { "TOWARD-LESSER" } else { "NEAREST-EVEN" };
    let text =
        format!("DIVIDE SUM(0 * A * B, {text}) BY B GIVING Q ROUNDED MODE {mode_name} REMAINDER R NO SIZE ERROR");
    let statement = Statement::parse(text.as_bytes(), b'.').unwrap();
    let (y, unit) = (Fraction::of(b), Fraction::of(number(1, -picture.scale)));
    let exact = [x.over(&y)?, x.modulo(&y.times(&unit))?];
    let operands = [a.into(), b.into(), Operand::ZERO, Operand::ZERO];
    let results = statement.results::<Error>(&operands, &|_| Ok(Cow::Owned(field.into()))).unwrap();
    assert_eq!(results.outcome(), Ok(()), "{text}");
    for (((_, bytes), exact), &(_, mode)) in results.iter().zip(exact).zip(statement.receivers()) {
        assert_eq!(picture.read(bytes), picture.receive_low_digits(&exact, mode), "{text} {picture:?}");
    }
    Some(())
}

/// Text, and its value.
fn formula(input: &mut Input, numbers: &[Number; 2], depth: u32) -> Option<(String, Fraction)> {
    let choice = input.byte()? % if depth == 0 { 3 } else { 14 };
    if let Some(x) = numbers.get(usize::from(choice)) {
        return Some((["A", "B"][usize::from(choice)].into(), Fraction::of(*x)));
    }
    if choice == 2 {
        let n = input.byte()?;
        return Some((format!("{}.{}", n / 10, n % 10), Fraction::of(number(n.into(), -1))));
    }
    let (left, x) = formula(input, numbers, depth - 1)?;
    match choice {
        3 => return Some((format!("(- {left})"), Fraction(-x.0, x.1))),
        4 => return Some((format!("INTEGER({left})"), Fraction(x.round(Mode::Round(TowardNegative))?, 1.into()))),
        5 => return Some((format!("({left} ** 3)"), x.times(&x).times(&x))),
        6 => return Some((format!("SQRT({left} ** 2)"), Fraction(x.0.magnitude().clone().into(), x.1))),
        _ => {}
    }
    let (right, y) = formula(input, numbers, depth - 1)?;
    Some(match choice {
        7 => (format!("({left} + {right})"), x.plus(&y)),
        8 => (format!("({left} - {right})"), x.plus(&Fraction(-y.0, y.1))),
        9 => (format!("({left} * {right})"), x.times(&y)),
        10 => (format!("({left} / {right})"), x.over(&y)?),
        11 => (format!("FUNCTION MEAN({left}, {right})"), x.plus(&y).times(&Fraction(1.into(), 2.into()))),
        12 => (
            format!("FUNCTION PRESENT-VALUE(1, {left}, {right})"),
            x.plus(&x).plus(&y).times(&Fraction(1.into(), 4.into())),
        ),
        _ => (format!("REM({left}, {right})"), x.modulo(&y)?),
    })
}
