//! Why an operation left its receiving field alone.

/// The outcome of anything that reads or writes a field.
pub type Result<T = ()> = core::result::Result<T, Error>;

/// A cause of failure. The first six are COBOL's size errors.
// In a `Result` it overlays a coefficient, which a narrower type would make the compiler move in odd pieces.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[repr(u64)]
pub enum Error {
    /// The rounded result does not fit.
    TooLarge,
    /// A divisor is zero, or zero is raised to a negative power.
    ZeroDivide,
    /// The result needs rounding, and the mode prohibits it.
    Inexact,
    /// There is no such root or power, or a function has no value for its argument.
    Undefined,
    /// A power's operand or result needs more than 34 digits, or text as an operand has more than 38.
    TooManyDigits,
    /// A statement's intermediate results are past the limits.
    TooComplex,
    /// A digit's place holds something else.
    BadDigit,
    /// The sign's place holds something else, or an unsigned field holds a minus.
    BadSign,
    /// The field or the text is all spaces.
    Spaces,
    /// An infinity or a NaN stands where a number must.
    NotFinite,
    /// The text is not an amount.
    BadText,
    /// The text could mean more than one amount.
    Ambiguous,
    /// No field or text has this description.
    BadDescription,
    /// The heap is full.
    NoMemory,
}

impl Error {
    /// Whether it raises COBOL's size error condition.
    pub fn is_size_error(self) -> bool {
        self as u64 <= Self::TooComplex as u64
    }
}
