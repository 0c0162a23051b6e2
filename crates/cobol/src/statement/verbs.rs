//! `ADD`, `SUBTRACT`, `MULTIPLY` and `DIVIDE`, each as the steps of one formula.
//!
//! ```text
//! ADD { operand } TO { receiver }            ADD { operand } [ TO operand ] GIVING { receiver }
//! SUBTRACT { operand } FROM { receiver }     SUBTRACT { operand } FROM operand GIVING { receiver }
//! MULTIPLY operand BY { receiver }           MULTIPLY operand BY operand GIVING { receiver }
//! DIVIDE operand INTO { receiver }           DIVIDE operand ( INTO | BY ) operand GIVING { receiver }
//! DIVIDE operand ( INTO | BY ) operand GIVING receiver REMAINDER name
//! ```

use super::parse::{Parser, Pending};
use super::{Form, Operator, Source, Step};
use crate::Problem;
use crate::syntax::{Cursor, Parsed};

#[derive(Clone, Copy)]
struct Verb {
    operator: Operator,
    /// The word before the left operand, which the text names last.
    preposition: &'static str,
    end: &'static str,
}

const VERBS: &[(&str, Verb)] = &[
    ("ADD", Verb { operator: Operator::Add, preposition: "TO", end: "END-ADD" }),
    ("SUBTRACT", Verb { operator: Operator::Subtract, preposition: "FROM", end: "END-SUBTRACT" }),
    ("MULTIPLY", Verb { operator: Operator::Multiply, preposition: "BY", end: "END-MULTIPLY" }),
    ("DIVIDE", Verb { operator: Operator::Divide, preposition: "INTO", end: "END-DIVIDE" }),
];

/// Words that are no names after a verb.
const KEYWORDS: [&str; 6] = ["TO", "FROM", "BY", "INTO", "GIVING", "REMAINDER"];

fn is_at_keyword(at: Cursor) -> bool {
    KEYWORDS.iter().any(|keyword| { at }.eat(keyword)) || VERBS.iter().any(|(_, verb)| { at }.eat(verb.end))
}

impl Parser<'_> {
    /// Takes a statement up to its options, if it begins with a verb. Gives the word that may end it.
    pub(super) fn verb(&mut self) -> Option<Parsed<&'static str>> {
        let verb = self.at.choose(VERBS)?;
        Some(self.phrases(verb).map(|()| verb.end))
    }

    fn phrases(&mut self, Verb { operator, preposition, .. }: Verb) -> Parsed {
        self.operand()?;
        while matches!(operator, Operator::Add | Operator::Subtract) && !self.is_past_list() {
            let pending = self.begin_operation(Operator::Add)?;
            self.operand()?;
            self.end_operation(Some(pending))?;
        }
        let (divides, first_length) = (matches!(operator, Operator::Divide), self.made.steps.len());
        if divides && self.at.eat("BY") {
            let pending = self.begin_operation(operator)?;
            self.operand()?;
            self.end_operation(Some(pending))?;
        } else if self.at.eat(preposition) {
            let second = self.at;
            self.operand()?;
            self.put_first(first_length, operator)?;
            if !{ self.at }.eat("GIVING") {
                self.at = second;
                return self.in_place();
            }
        } else if !matches!(operator, Operator::Add) {
            return Err(self.at.error(Problem::ExpectedPhrase));
        }
        if !self.at.eat("GIVING") {
            return Err(self.at.error(Problem::ExpectedPhrase));
        }
        self.made.form = Form::Giving;
        self.receiver_list()?;
        if divides && self.made.receivers.len() == 1 && self.at.eat("REMAINDER") {
            self.made.form = Form::Remainder;
            self.listed_receiver(false)?;
        }
        Ok(())
    }

    /// Makes the steps from `start` on the left operand of those before.
    fn put_first(&mut self, start: usize, operator: Operator) -> Parsed {
        self.emit(Step::Open)?;
        self.made.steps.rotate_left(start);
        self.end_operation(Some(Pending { operator, start: self.made.steps.len() - start - 1 }))
    }

    /// Takes receiving items that are operands too. The first step loads the first of them.
    fn in_place(&mut self) -> Parsed {
        self.made.form = Form::InPlace;
        self.receiver_list()?;
        self.made.operands |= self.made.receivers.iter().fold(0, |bits, (item, _)| bits | 1 << item);
        debug_assert!(matches!(self.made.steps[0], Step::Load(Source::Item(item)) if item == self.made.receivers[0].0));
        Ok(())
    }

    /// Takes a name, a literal or a function. A parenthesis would be a subscript to COBOL, and is refused.
    fn operand(&mut self) -> Parsed {
        let is_plain = match self.at.rest {
            [b'+' | b'-', next, ..] => matches!(next, b'0'..=b'9' | b'.' | b','),
            [b'(', ..] => false,
            _ => !is_at_keyword(self.at),
        };
        if !is_plain {
            return Err(self.at.error(Problem::ExpectedOperand));
        }
        self.expression(true).map(|()| self.separator())
    }

    fn receiver_list(&mut self) -> Parsed {
        loop {
            self.listed_receiver(true)?;
            if self.is_past_list() {
                return Ok(());
            }
        }
    }

    fn listed_receiver(&mut self, may_round: bool) -> Parsed {
        // A function is no receiving item, although its name could be one.
        let start = self.at;
        self.receiver(may_round)?;
        if is_at_keyword(start) || self.at.rest.starts_with(b"(") {
            return Err(start.error(Problem::ExpectedReceiver));
        }
        self.separator();
        Ok(())
    }

    fn is_past_list(&mut self) -> bool {
        let start = self.at;
        let is_past = start.rest.is_empty() || is_at_keyword(start) || self.option();
        self.at = start;
        is_past
    }
}
