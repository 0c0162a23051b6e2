//! Arithmetic statements, as steps for a machine with one accumulator.
//!
//! `A + B * C` is: load A, open, load B, multiply by C, close with an addition. Most formulas open nothing.

mod parse;
mod results;
mod verbs;

use alloc::vec::Vec;

pub use self::results::Results;
use crate::{Mode, Operand, Options};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Mod,
    Rem,
    Annuity,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    Negate,
    Abs,
    Sqrt,
    Integer,
    IntegerPart,
    Sign,
    Exp,
    Exp10,
    Log,
    Log10,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Item(usize),
    Literal(Operand),
}

impl Source {
    pub fn among<'a>(&'a self, operands: &'a [Operand]) -> &'a Operand {
        match self {
            Self::Item(index) => &operands[*index],
            Self::Literal(literal) => literal,
        }
    }
}

// A tag of its own is quicker to read than one in a spare value of the operand.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Step {
    /// The first step, and the one after each `Open`.
    Load(Source),
    /// The accumulator is the left operand.
    Apply(Operator, Source),
    Call(Function),
    /// Puts the accumulator by, as the left operand of the matching `Close`.
    Open,
    Close(Operator),
    /// `PRESENT-VALUE` of so many amounts. The rate and all but the last of those have been put by.
    Discount(usize),
}

/// An arithmetic expression over numbered operands.
#[derive(Clone, Copy, Debug)]
pub struct Formula<'a>(pub(crate) &'a [Step]);

const X: Step = Step::Load(Source::Item(0));

const fn with(operator: Operator, index: usize) -> Step {
    Step::Apply(operator, Source::Item(index))
}

impl Formula<'static> {
    /// `x`.
    pub const MOVE: Self = Self(&[X]);
    /// `x + y`.
    pub const ADD: Self = Self(&[X, with(Operator::Add, 1)]);
    /// `x - y`.
    pub const SUBTRACT: Self = Self(&[X, with(Operator::Subtract, 1)]);
    /// `x * y`.
    pub const MULTIPLY: Self = Self(&[X, with(Operator::Multiply, 1)]);
    /// `x * y + z`.
    pub const MULTIPLY_ADD: Self = Self(&[X, with(Operator::Multiply, 1), with(Operator::Add, 2)]);
    /// `x / y`.
    pub const DIVIDE: Self = Self(&[X, with(Operator::Divide, 1)]);
    /// `FUNCTION REM (x, y)`.
    pub const REMAINDER: Self = Self(&[X, with(Operator::Rem, 1)]);
    /// `x ** y`.
    pub const POWER: Self = Self(&[X, with(Operator::Power, 1)]);
    /// `FUNCTION SQRT (x)`.
    pub const SQUARE_ROOT: Self = Self(&[X, Step::Call(Function::Sqrt)]);
}

/// How the receiving items share a statement's formula.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
enum Form {
    /// Each receives its value, or else none does.
    #[default]
    Compute,
    /// Each receives its value, if it can.
    Giving,
    /// As in `ADD A TO B C`, each takes the place of the first operand in turn.
    InPlace,
    /// It ends in a division. The first receives the quotient, and the second the remainder.
    Remainder,
}

/// A parsed statement. Its items are numbered from 0, in the order in which their names first appear.
#[derive(Debug, Default)]
pub struct Statement {
    steps: Vec<Step>,
    receivers: Vec<(usize, Mode)>,
    items: usize,
    /// A bit for each item that is an operand.
    operands: u64,
    options: Options,
    form: Form,
    /// `WITH NO SIZE ERROR`.
    keeps_low_digits: bool,
}

impl Statement {
    /// The most items that it can name.
    pub const MAX_ITEMS: usize = u64::BITS as usize;

    /// The most bytes of text, less any spaces at its end.
    pub const MAX_LENGTH: usize = crate::syntax::MAX_LENGTH;

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        self.steps.capacity() * size_of::<Step>() + self.receivers.capacity() * size_of::<(usize, Mode)>()
    }

    /// How many items it names.
    pub fn items(&self) -> usize {
        self.items
    }

    /// Whether an item is an operand. One that only receives may hold anything.
    pub fn reads(&self, item: usize) -> bool {
        self.operands >> item & 1 != 0
    }

    /// Each receiving item, with its mode.
    pub fn receivers(&self) -> &[(usize, Mode)] {
        &self.receivers
    }

    /// What it asks for in reading every operand.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The value for the first receiving item.
    pub fn formula(&self) -> Formula<'_> {
        Formula(&self.steps)
    }
}
