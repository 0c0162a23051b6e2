//! From text to steps. Open parentheses wait on the heap, so nesting takes no stack.
//!
//! ```text
//! statement = [ COMPUTE ] { receiver } = sum { WITH option } [ END-COMPUTE ] [ . ]
//! receiver  = name [ ROUNDED [ MODE [ IS ] mode ] ]
//! sum       = product { ( + | - ) product }
//! product   = power { ( * | / ) power }
//! power     = signed { ** signed }
//! signed    = { + | - } ( name | literal | "(" sum ")" | [ FUNCTION ] function "(" sum { [ , ] sum } ")" )
//! ```
//!
//! As in COBOL, a sign binds tighter than `**`, and powers group from the left. [`super::verbs`] has the other statements.

use alloc::vec::Vec;
use core::mem::replace;

use decrt_core::Rounding::*;

use decrt_core::text::{split_digits, split_exponent};

use super::{Function, Operator, Source, Statement, Step};
use crate::syntax::{Cursor, Parsed};
use crate::{Amount, Mode, Number, Problem, SyntaxError};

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
    Mean,
    PresentValue,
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

/// Released statements may use these as names, and `MAX (SUM (A))` has two arguments to those.
const UNRESERVED_INTRINSICS: &[(&str, Intrinsic)] = &[
    ("SIGN", Intrinsic::Unary(Function::Sign)),
    ("EXP", Intrinsic::Unary(Function::Exp)),
    ("EXP10", Intrinsic::Unary(Function::Exp10)),
    ("LOG", Intrinsic::Unary(Function::Log)),
    ("LOG10", Intrinsic::Unary(Function::Log10)),
    ("ANNUITY", Intrinsic::Binary(Operator::Annuity)),
    ("SUM", Intrinsic::Repeated(Operator::Add)),
    ("MEAN", Intrinsic::Mean),
    ("PRESENT-VALUE", Intrinsic::PresentValue),
];

/// Words that are never names.
const RESERVED: [&str; 7] = ["ROUNDED", "MODE", "FUNCTION", "WITH", "END-COMPUTE", "OF", "IN"];
const ZEROS: [&str; 3] = ["ZERO", "ZEROS", "ZEROES"];

impl Statement {
    /// Parses `text`. Under `DECIMAL-POINT IS COMMA`, `point` is a comma, and a literal may have either.
    pub fn parse(text: &[u8], point: u8) -> Result<Self, SyntaxError> {
        let start = Cursor::new(text)?;
        let mut parser = Parser { at: start, point, names: [&[]; Self::MAX_ITEMS], made: Self::default() };
        // A verb is no reserved word: `ADD = 1` has a receiving item of that name.
        let end = match parser.receivers() {
            Ok(()) => parser.expression(false).map(|()| "END-COMPUTE")?,
            Err(error) => {
                (parser.at, parser.made) = (start, Self::default());
                parser.verb().ok_or(error)??
            }
        };
        while parser.option() {}
        parser.at.eat(end);
        if parser.at.rest.is_empty() { Ok(parser.made) } else { Err(parser.at.error(Problem::ExpectedOperator)) }
    }
}

/// An operator whose right operand is being read, and where the steps of that begin.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    pub operator: Operator,
    pub start: usize,
}

/// What stands between two parentheses, or else the whole expression.
#[derive(Default)]
struct Group {
    negative: bool,
    call: Option<Call>,
    pending: [Option<Pending>; LEVELS.len()],
}

/// A function whose arguments are being read.
struct Call {
    intrinsic: Intrinsic,
    arguments: usize,
    pending: Option<Pending>,
    miscounted: SyntaxError,
}

impl Call {
    fn takes_unreserved_names(&self) -> bool {
        use Operator::{Max, Min, Mod, Rem};
        matches!(self.intrinsic, Intrinsic::Binary(Mod | Rem) | Intrinsic::Repeated(Min | Max))
    }
}

pub(super) struct Parser<'a> {
    pub at: Cursor<'a>,
    point: u8,
    names: [&'a [u8]; Statement::MAX_ITEMS],
    pub made: Statement,
}

impl Parser<'_> {
    fn receivers(&mut self) -> Parsed {
        self.at.eat("COMPUTE");
        loop {
            self.receiver(true)?;
            if self.at.eat_symbol("=") || self.at.eat("EQUAL") {
                return Ok(());
            }
            self.at.eat_symbol(",");
        }
    }

    pub fn receiver(&mut self, may_round: bool) -> Parsed {
        if self.made.receivers.len() == Statement::MAX_ITEMS {
            return Err(self.at.error(Problem::PastLimit));
        }
        let item = self.name(Problem::ExpectedReceiver)?;
        let mode = match may_round && self.at.eat("ROUNDED MODE is") {
            true => self.at.choose(MODES).ok_or(self.at.error(Problem::UnknownMode))?,
            false => Mode::Round(if may_round && self.at.eat("ROUNDED") { TiesToAway } else { TowardZero }),
        };
        push(&mut self.made.receivers, (item, mode), self.at)
    }

    /// Takes an option, if one stands here.
    pub fn option(&mut self) -> bool {
        let keeps_low_digits = self.at.eat("with NO SIZE ERROR");
        self.made.keeps_low_digits |= keeps_low_digits;
        keeps_low_digits || self.at.eat_option(&mut self.made.options)
    }

    /// Takes an expression, or only its first operand.
    pub fn expression(&mut self, is_lone: bool) -> Parsed {
        let (mut group, mut enclosing) = (Group::default(), Vec::new());
        loop {
            let negative = self.signs();
            let start = self.at;
            if let Some(inner) = self.open_group(negative, &group)? {
                if enclosing.len() == MAX_NESTING {
                    return Err(start.error(Problem::PastLimit));
                }
                push(&mut enclosing, replace(&mut group, inner), start)?;
                continue;
            }
            let source = self.source()?;
            self.emit(Step::Load(source))?;
            self.negate_if(negative)?;
            while is_lone && enclosing.is_empty()
                || !(self.next_operator(&mut group)? || self.next_argument(&mut group)?)
            {
                let Some(outer) = enclosing.pop() else { return Ok(()) };
                self.close_group(replace(&mut group, outer))?;
            }
        }
    }

    /// Whether the signs that stand here come to a minus.
    fn signs(&mut self) -> bool {
        let mut negative = false;
        while let [sign @ (b'+' | b'-'), ..] = self.at.rest {
            negative ^= *sign == b'-';
            self.at.take(1);
        }
        negative
    }

    fn negate_if(&mut self, negative: bool) -> Parsed {
        if negative { self.emit(Step::Call(Function::Negate)) } else { Ok(()) }
    }

    /// Takes an opening parenthesis, with any function's name before it.
    fn open_group(&mut self, negative: bool, outer: &Group) -> Parsed<Option<Group>> {
        let mut ahead = self.at;
        let is_announced = ahead.eat("FUNCTION");
        let unknown = ahead.error(Problem::UnknownFunction);
        let may_be_name = !is_announced && outer.call.as_ref().is_some_and(Call::takes_unreserved_names);
        let intrinsic =
            ahead.choose(INTRINSICS).or_else(|| ahead.choose(if may_be_name { &[] } else { UNRESERVED_INTRINSICS }));
        let opens = ahead.eat_symbol("(");
        if is_announced && !(opens && intrinsic.is_some()) {
            return Err(unknown);
        }
        Ok(opens.then(|| {
            self.at = ahead;
            let call = intrinsic.map(|intrinsic| Call { intrinsic, arguments: 1, pending: None, miscounted: unknown });
            Group { negative, call, ..Group::default() }
        }))
    }

    fn close_group(&mut self, group: Group) -> Parsed {
        match group.call {
            Some(Call { intrinsic: Intrinsic::Unary(function), .. }) => self.emit(Step::Call(function))?,
            Some(call @ Call { intrinsic: Intrinsic::Binary(_), .. }) if call.arguments != 2 => {
                return Err(call.miscounted);
            }
            Some(Call { intrinsic: Intrinsic::Mean, arguments, .. }) => {
                let count = Number { negative: false, coefficient: arguments as u128, exponent: 0 };
                self.emit(Step::Apply(Operator::Divide, Source::Literal(count.into())))?;
            }
            Some(call @ Call { intrinsic: Intrinsic::PresentValue, .. }) => match call.arguments - 1 {
                0 => return Err(call.miscounted),
                amounts => self.emit(Step::Discount(amounts))?,
            },
            _ => {}
        }
        if !self.at.eat_symbol(")") {
            return Err(self.at.error(Problem::ExpectedParenthesis));
        }
        self.negate_if(group.negative)
    }

    /// Takes the operator after an operand, if there is one, and ends the operations that bind at least as tightly.
    fn next_operator(&mut self, group: &mut Group) -> Parsed<bool> {
        // To COBOL, `MAX (A -1)` has two arguments.
        let ends_argument = group.call.is_some() && self.is_at_signed_literal();
        for (operators, pending) in LEVELS.iter().zip(&mut group.pending).rev() {
            self.end_operation(pending.take())?;
            if !ends_argument && let Some(&(_, operator)) = operators.iter().find(|(sign, _)| self.at.eat_symbol(sign))
            {
                *pending = Some(self.begin_operation(operator)?);
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_at_signed_literal(&self) -> bool {
        self.at.follows_space() && matches!(self.at.rest, [b'+' | b'-', b'0'..=b'9' | b'.' | b',', ..])
    }

    /// Ends a function's argument, and tells whether another follows.
    fn next_argument(&mut self, group: &mut Group) -> Parsed<bool> {
        let Some(call) = &mut group.call else { return Ok(false) };
        self.end_operation(call.pending.take())?;
        if matches!(self.at.rest, [] | [b')', ..]) {
            return Ok(false);
        }
        self.separator();
        call.arguments += 1;
        call.pending = match call.intrinsic {
            Intrinsic::Unary(_) => return Err(call.miscounted),
            Intrinsic::Binary(operator) | Intrinsic::Repeated(operator) => Some(self.begin_operation(operator)?),
            Intrinsic::Mean => Some(self.begin_operation(Operator::Add)?),
            Intrinsic::PresentValue => self.emit(Step::Open).map(|()| None)?,
        };
        Ok(true)
    }

    /// Takes a comma or a semicolon, unless it is a literal's point.
    pub fn separator(&mut self) {
        if self.literal_length() == 0 && !self.at.eat_symbol(",") {
            self.at.eat_symbol(";");
        }
    }

    pub fn begin_operation(&mut self, operator: Operator) -> Parsed<Pending> {
        let start = self.made.steps.len();
        self.emit(Step::Open).map(|()| Pending { operator, start })
    }

    /// A right operand that is only a name or a literal needs nothing put by.
    pub fn end_operation(&mut self, pending: Option<Pending>) -> Parsed {
        let Some(Pending { operator, start }) = pending else { return Ok(()) };
        let [_, Step::Load(source)] = self.made.steps[start..] else { return self.emit(Step::Close(operator)) };
        self.made.steps.truncate(start);
        self.emit(Step::Apply(operator, source))
    }

    fn source(&mut self) -> Parsed<Source> {
        let (start, length) = (self.at, self.literal_length());
        if length == 0 && !ZEROS.iter().any(|zero| self.at.eat(zero)) {
            let item = self.name(Problem::ExpectedOperand)?;
            self.made.operands |= 1 << item;
            return Ok(Source::Item(item));
        }
        let literal = self.at.take(length);
        let (whole, fraction, rest) = self.split_literal(literal);
        let number = Amount::new(false, whole, fraction, split_exponent(rest, b"e").0).exact();
        // Nothing may cling to a literal, or `1.2.3` would be two arguments.
        if !self.at.follows_space() && (self.literal_length() > 0 || !self.at.word().is_empty()) {
            return Err(self.at.error(Problem::ExpectedOperator));
        }
        Ok(Source::Literal(number.map_err(|_| start.error(Problem::PastLimit))?.into()))
    }

    /// The digits before the point, those after it, and what follows.
    fn split_literal<'t>(&self, text: &'t [u8]) -> (&'t [u8], &'t [u8], &'t [u8]) {
        let (whole, rest) = split_digits(text);
        let (fraction, rest) = match rest {
            [point, b'0'..=b'9', ..] if [b'.', self.point].contains(point) => split_digits(&rest[1..]),
            _ => (&[][..], rest),
        };
        (whole, fraction, rest)
    }

    /// The length of the literal that stands here, or 0. As in COBOL, only one with a point can have an exponent.
    fn literal_length(&self) -> usize {
        match self.split_literal(self.at.rest) {
            (_, [], _) if is_name(self.at.word()) => 0,
            (whole, [], _) => whole.len(),
            (_, _, rest) => self.at.rest.len() - split_exponent(rest, b"e").1.len(),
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
        if let [b'0'..=b'9', b'-', ..] = word {
            return Err(self.at.error(Problem::AmbiguousHyphen));
        }
        let known = self.names[..self.made.items].iter().position(|name| name.eq_ignore_ascii_case(word));
        let item = known.unwrap_or(self.made.items);
        *self.names.get_mut(item).ok_or(self.at.error(Problem::PastLimit))? = word;
        self.made.items = self.made.items.max(item + 1);
        self.at.take(word.len());
        Ok(item)
    }

    pub fn emit(&mut self, step: Step) -> Parsed {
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
