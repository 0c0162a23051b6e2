//! From text to steps, by recursive descent.
//!
//! ```text
//! statement = [ COMPUTE ] { name [ ROUNDED [ MODE [ IS ] mode ] ] } = sum { WITH option } [ END-COMPUTE ] [ . ]
//! sum       = product { ( + | - ) product }
//! product   = power { ( * | / ) power }
//! power     = signed { ** signed }
//! signed    = { + | - } ( name | literal | "(" sum ")" | [ FUNCTION ] function "(" sum { [ , ] sum } ")" )
//! ```
//!
//! As in COBOL, a sign binds tighter than `**`, and powers group from the left.

use alloc::vec::Vec;

use decrt_core::Rounding::*;

use super::{Function, Operator, Source, Statement, Step};
use crate::syntax::{Cursor, Parsed};
use crate::text::split_exponent;
use crate::{Amount, Mode, Problem, SyntaxError};

/// So that parsing fits a stack of 128 KiB, on s390x too. The `inline` marks keep the frames that recur few and small.
const MAX_NESTING: usize = 64;

/// From the loosest to the tightest.
const LEVELS: [&[(&str, Operator)]; 3] = [
    &[("+", Operator::Add), ("-", Operator::Subtract)],
    &[("*", Operator::Multiply), ("/", Operator::Divide)],
    &[("**", Operator::Power), ("^", Operator::Power)],
];

const MODES: &[(&str, Mode)] = &[
    ("NEAREST-AWAY-FROM-ZERO", Mode::Round(TiesToAway)),
    ("NEAREST-EVEN", Mode::Round(TiesToEven)),
    ("NEAREST-TOWARD-ZERO", Mode::Round(TiesToZero)),
    ("AWAY-FROM-ZERO", Mode::Round(AwayFromZero)),
    ("TOWARD-GREATER", Mode::Round(TowardPositive)),
    ("TOWARD-LESSER", Mode::Round(TowardNegative)),
    ("TRUNCATION", Mode::Round(TowardZero)),
    ("INTERMEDIATE", Mode::Round(ZeroFiveUp)),
    ("PROHIBITED", Mode::Prohibited),
];

#[derive(Clone, Copy)]
enum Intrinsic {
    Unary(Function),
    Binary(Operator),
    Repeated(Operator),
}

const INTRINSICS: &[(&str, Intrinsic)] = &[
    ("SQRT", Intrinsic::Unary(Function::Sqrt)),
    ("ABS", Intrinsic::Unary(Function::Abs)),
    ("INTEGER", Intrinsic::Unary(Function::Integer)),
    ("INTEGER-PART", Intrinsic::Unary(Function::IntegerPart)),
    ("MOD", Intrinsic::Binary(Operator::Mod)),
    ("REM", Intrinsic::Binary(Operator::Rem)),
    ("MIN", Intrinsic::Repeated(Operator::Min)),
    ("MAX", Intrinsic::Repeated(Operator::Max)),
];

/// Words that are never names.
const RESERVED: [&str; 7] = ["ROUNDED", "MODE", "FUNCTION", "WITH", "END-COMPUTE", "OF", "IN"];
const ZEROS: [&str; 3] = ["ZERO", "ZEROS", "ZEROES"];

impl Statement {
    /// Parses `text`. Under `DECIMAL-POINT IS COMMA`, `point` is a comma, and a literal may have either.
    pub fn parse(text: &[u8], point: u8) -> Result<Self, SyntaxError> {
        let mut parser =
            Parser { at: Cursor::new(text)?, point, names: [&[]; Self::MAX_ITEMS], nesting: 0, made: Self::default() };
        parser.receivers()?;
        parser.operations(0, false)?;
        while parser.at.eat_option(&mut parser.made.options) {}
        parser.at.eat("END-COMPUTE");
        if parser.at.rest.is_empty() { Ok(parser.made) } else { Err(parser.at.error(Problem::ExpectedOperator)) }
    }
}

struct Parser<'a> {
    at: Cursor<'a>,
    point: u8,
    names: [&'a [u8]; Statement::MAX_ITEMS],
    nesting: usize,
    made: Statement,
}

impl Parser<'_> {
    fn receivers(&mut self) -> Parsed {
        self.at.eat("COMPUTE");
        loop {
            if self.made.receivers.len() == Statement::MAX_ITEMS {
                return Err(self.at.error(Problem::PastLimit));
            }
            let item = self.name(Problem::ExpectedReceiver)?;
            let mode = match self.at.eat("ROUNDED MODE is") {
                true => self.at.choose(MODES).ok_or(self.at.error(Problem::UnknownMode))?,
                false => Mode::Round(if self.at.eat("ROUNDED") { TiesToAway } else { TowardZero }),
            };
            push(&mut self.made.receivers, (item, mode), self.at)?;
            if self.at.eat_symbol("=") || self.at.eat("EQUAL") {
                return Ok(());
            }
            self.at.eat_symbol(",");
        }
    }

    /// The operators of one level, and all that binds tighter.
    fn operations(&mut self, level: usize, is_argument: bool) -> Parsed {
        let Some(operators) = LEVELS.get(level) else { return self.signed() };
        self.operations(level + 1, false)?;
        while !(is_argument && self.is_at_signed_literal())
            && let Some(&(_, operator)) = operators.iter().find(|(symbol, _)| self.at.eat_symbol(symbol))
        {
            self.right_operand(operator, level + 1)?;
        }
        Ok(())
    }

    /// To COBOL, `MAX (A -1)` has two arguments.
    fn is_at_signed_literal(&self) -> bool {
        self.at.follows_space() && matches!(self.at.rest, [b'+' | b'-', b'0'..=b'9' | b'.' | b',', ..])
    }

    #[inline(always)]
    fn right_operand(&mut self, operator: Operator, level: usize) -> Parsed {
        let start = self.made.steps.len();
        self.emit(Step::Open)?;
        self.operations(level, level == 0)?;
        let [_, Step::Load(source)] = self.made.steps[start..] else { return self.emit(Step::Close(operator)) };
        self.made.steps.truncate(start);
        self.emit(Step::Apply(operator, source))
    }

    #[inline(never)]
    fn signed(&mut self) -> Parsed {
        let mut negative = false;
        while let [sign @ (b'+' | b'-'), ..] = self.at.rest {
            negative ^= *sign == b'-';
            self.at.take(1);
        }
        self.primary()?;
        if negative { self.emit(Step::Call(Function::Negate)) } else { Ok(()) }
    }

    fn primary(&mut self) -> Parsed {
        let mut ahead = self.at;
        let is_announced = ahead.eat("FUNCTION");
        let unknown = ahead.error(Problem::UnknownFunction);
        let intrinsic = ahead.choose(INTRINSICS);
        if is_announced && intrinsic.is_none() {
            return Err(unknown);
        }
        if !ahead.eat_symbol("(") {
            let source = if is_announced { return Err(unknown) } else { self.source()? };
            return self.emit(Step::Load(source));
        }
        if self.nesting == MAX_NESTING {
            return Err(self.at.error(Problem::PastLimit));
        }
        (self.at, self.nesting) = (ahead, self.nesting + 1);
        self.operations(0, intrinsic.is_some())?;
        if let Some(intrinsic) = intrinsic {
            self.other_arguments(intrinsic, unknown)?;
        }
        self.nesting -= 1;
        if self.at.eat_symbol(")") { Ok(()) } else { Err(self.at.error(Problem::ExpectedParenthesis)) }
    }

    fn other_arguments(&mut self, intrinsic: Intrinsic, miscounted: SyntaxError) -> Parsed {
        let mut count = 1;
        while !matches!(self.at.rest, [] | [b')', ..]) {
            let (Intrinsic::Binary(operator) | Intrinsic::Repeated(operator)) = intrinsic else {
                return Err(miscounted);
            };
            if self.literal_length() == 0 && !self.at.eat_symbol(",") {
                self.at.eat_symbol(";");
            }
            self.right_operand(operator, 0)?;
            count += 1;
        }
        match intrinsic {
            Intrinsic::Unary(function) => self.emit(Step::Call(function)),
            Intrinsic::Binary(_) if count != 2 => Err(miscounted),
            _ => Ok(()),
        }
    }

    #[inline(never)]
    fn source(&mut self) -> Parsed<Source> {
        let (start, length) = (self.at, self.literal_length());
        if length == 0 && !ZEROS.iter().any(|zero| self.at.eat(zero)) {
            let item = self.name(Problem::ExpectedOperand)?;
            self.made.operands |= 1 << item;
            return Ok(Source::Item(item));
        }
        let literal = self.at.take(length);
        let (whole, fraction, rest) = self.split_literal(literal);
        let number = Amount::new(false, whole, fraction, split_exponent(rest).0).exact();
        // Nothing may cling to a literal, or `1.2.3` would be two arguments.
        if !self.at.follows_space() && (self.literal_length() > 0 || !self.at.word().is_empty()) {
            return Err(self.at.error(Problem::ExpectedOperator));
        }
        Ok(Source::Literal(number.map_err(|_| start.error(Problem::PastLimit))?.into()))
    }

    /// The digits before the point, those after it, and what follows.
    fn split_literal<'t>(&self, text: &'t [u8]) -> (&'t [u8], &'t [u8], &'t [u8]) {
        let digits = |text: &'t [u8]| text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let (whole, rest) = digits(text);
        let (fraction, rest) = match rest {
            [point, b'0'..=b'9', ..] if [b'.', self.point].contains(point) => digits(&rest[1..]),
            _ => (&[][..], rest),
        };
        (whole, fraction, rest)
    }

    /// The length of the literal that stands here, or 0. As in COBOL, only one with a point can have an exponent.
    fn literal_length(&self) -> usize {
        match self.split_literal(self.at.rest) {
            (_, [], _) if is_name(self.at.word()) => 0,
            (whole, [], _) => whole.len(),
            (_, _, rest) => self.at.rest.len() - split_exponent(rest).1.len(),
        }
    }

    /// The number of the item whose name stands here.
    fn name(&mut self, otherwise: Problem) -> Parsed<usize> {
        let word = self.at.word();
        if !is_name(word)
            || RESERVED.iter().chain(&ZEROS).any(|reserved| word.eq_ignore_ascii_case(reserved.as_bytes()))
        {
            return Err(self.at.error(otherwise));
        }
        if word.iter().find(|byte| !byte.is_ascii_digit()) == Some(&b'-') {
            return Err(self.at.error(Problem::AmbiguousHyphen));
        }
        let known = self.names[..self.made.items].iter().position(|name| name.eq_ignore_ascii_case(word));
        let item = known.unwrap_or(self.made.items);
        *self.names.get_mut(item).ok_or(self.at.error(Problem::PastLimit))? = word;
        self.made.items = self.made.items.max(item + 1);
        self.at.take(word.len());
        Ok(item)
    }

    fn emit(&mut self, step: Step) -> Parsed {
        push(&mut self.made.steps, step, self.at)
    }
}

fn is_name(word: &[u8]) -> bool {
    word.iter().any(u8::is_ascii_alphabetic)
}

fn push<T>(list: &mut Vec<T>, member: T, at: Cursor) -> Parsed {
    list.try_reserve(1).map_err(|_| at.error(Problem::NoMemory))?;
    list.push(member);
    Ok(())
}
