//! What every entry point returns. Anything but `DECRT_OK` leaves the receiving item as it was. Of a verb's several
//! receiving items, a size error leaves only those that it concerns.

use core::ffi::c_int;

use decrt_cobol::{Error, Problem, SyntaxError};

/// The result was stored.
pub const DECRT_OK: c_int = 0;
/// Size error: the rounded result does not fit the receiving item.
pub const DECRT_TOO_LARGE: c_int = 1;
/// Size error: a divisor is zero, or zero is raised to a negative power.
pub const DECRT_ZERO_DIVIDE: c_int = 2;
/// Size error: the result needs rounding, and the mode is `DECRT_PROHIBITED`.
pub const DECRT_INEXACT: c_int = 3;
/// Size error: a negative number's root or fractional power, zero to the power zero, or a function's bad argument.
pub const DECRT_UNDEFINED: c_int = 4;
/// Size error: a power's operand or result needs more than 34 significant digits, or text as an operand has over 38.
pub const DECRT_TOO_MANY_DIGITS: c_int = 5;
/// Size error: a statement's intermediate results are past the limits.
pub const DECRT_TOO_COMPLEX: c_int = 6;
/// The statuses from 1 to this one are COBOL's size error condition.
#[allow(dead_code, reason = "it is for the header")]
pub const DECRT_LAST_SIZE_ERROR: c_int = 9;
/// An operand holds something else in a digit's place.
pub const DECRT_BAD_DIGIT: c_int = 10;
/// An operand holds something else in its sign's place, or is unsigned and holds a minus.
pub const DECRT_BAD_SIGN: c_int = 11;
/// An operand is all spaces, in ASCII or in EBCDIC.
pub const DECRT_SPACES: c_int = 12;
/// An operand is an infinity or a NaN.
pub const DECRT_NOT_FINITE: c_int = 13;
/// The text is not an amount.
pub const DECRT_BAD_TEXT: c_int = 14;
/// The text has two signs, or a point or a comma out of place.
pub const DECRT_AMBIGUOUS: c_int = 15;
/// A description is out of range, or its members disagree.
pub const DECRT_BAD_DESCRIPTION: c_int = 20;
/// The rounding mode is none of the nine.
pub const DECRT_BAD_MODE: c_int = 21;
/// An argument is `OMITTED`: a null pointer.
pub const DECRT_OMITTED: c_int = 22;
/// The call did not come straight from GnuCOBOL 3.1 to 4.0, or an item was passed `BY VALUE`.
pub const DECRT_UNKNOWN_CALLER: c_int = 23;
/// GnuCOBOL does not tell for certain what an item holds, or a receiving item is a constant or a part of a number.
pub const DECRT_UNKNOWN_ITEM: c_int = 24;
/// The statement names more items than were passed, or fewer.
pub const DECRT_ITEM_COUNT: c_int = 25;
/// The heap is full.
pub const DECRT_NO_MEMORY: c_int = 26;
/// The statuses from this one up are syntax errors. The remainder of one by this number is the column, from 1.
pub const DECRT_FIRST_SYNTAX_ERROR: c_int = 10000;

/// A status other than `DECRT_OK`. It is as wide as `Error`, and for the same reason.
pub(super) struct Failure(i64);

impl Failure {
    #[inline(always)]
    pub fn new(status: c_int) -> Self {
        Self(status.into())
    }
}

pub(super) type Result<T> = core::result::Result<T, Failure>;

impl From<Error> for Failure {
    #[inline]
    fn from(error: Error) -> Self {
        Self::new(match error {
            Error::TooLarge => DECRT_TOO_LARGE,
            Error::ZeroDivide => DECRT_ZERO_DIVIDE,
            Error::Inexact => DECRT_INEXACT,
            Error::Undefined => DECRT_UNDEFINED,
            Error::TooManyDigits => DECRT_TOO_MANY_DIGITS,
            Error::TooComplex => DECRT_TOO_COMPLEX,
            Error::BadDigit => DECRT_BAD_DIGIT,
            Error::BadSign => DECRT_BAD_SIGN,
            Error::Spaces => DECRT_SPACES,
            Error::NotFinite => DECRT_NOT_FINITE,
            Error::BadText => DECRT_BAD_TEXT,
            Error::Ambiguous => DECRT_AMBIGUOUS,
            Error::BadDescription => DECRT_BAD_DESCRIPTION,
            Error::NoMemory => DECRT_NO_MEMORY,
        })
    }
}

/// A syntax error's status carries the problem's place in this list and the column, so a message needs no state.
const PROBLEMS: [(Problem, &str); 12] = [
    (Problem::ExpectedOperand, "expected a name, a literal or a parenthesis"),
    (Problem::ExpectedOperator, "expected an operator or the end"),
    (Problem::ExpectedParenthesis, "expected an operator or a closing parenthesis"),
    (Problem::ExpectedReceiver, "expected a receiving item or an equals sign"),
    (Problem::UnknownMode, "unknown rounding mode"),
    (Problem::UnknownFunction, "unknown function, or wrong number of arguments"),
    (Problem::AmbiguousHyphen, "a minus after a literal needs spaces around it"),
    (Problem::PastLimit, "past the limit of length, nesting or names"),
    (Problem::BadPicture, "no item has this picture"),
    (Problem::BadClause, "a clause is unknown, missing or out of place"),
    (Problem::UnknownSize, "compilers differ on this size: add SIZE 1 or 2"),
    (Problem::ExpectedPhrase, "expected TO, FROM, BY, INTO or GIVING"),
];

impl From<SyntaxError> for Failure {
    fn from(SyntaxError { problem, column }: SyntaxError) -> Self {
        let place = PROBLEMS.iter().position(|&(known, _)| known == problem);
        Self::new(
            place.map_or(DECRT_NO_MEMORY, |place| (place as c_int + 1) * DECRT_FIRST_SYNTAX_ERROR + column as c_int),
        )
    }
}

/// Runs the body of an entry point.
#[inline(always)]
pub(super) fn status_of(body: impl FnOnce() -> Result<()>) -> c_int {
    body().map_or_else(|Failure(status)| status as c_int, |()| DECRT_OK)
}

/// Runs the body of an entry point that has an ordinary tier for numeric fields. `general` takes every other item.
#[inline(always)]
pub(super) fn status_of_either(ordinary: impl FnOnce() -> Result<()>, general: impl FnOnce() -> Result<()>) -> c_int {
    match status_of(ordinary) {
        DECRT_BAD_DESCRIPTION => status_of(general),
        status => status,
    }
}

/// What a status means, in 60 characters or fewer.
pub(super) fn write_message(status: c_int, text: &mut [u8]) {
    let mut slots = text.iter_mut();
    let mut write = |part: &[u8]| part.iter().zip(&mut slots).for_each(|(byte, slot)| *slot = *byte);
    let (place, column) = (status / DECRT_FIRST_SYNTAX_ERROR - 1, status % DECRT_FIRST_SYNTAX_ERROR);
    if let Some((_, problem)) = PROBLEMS.get(place as usize) {
        write(b"column ");
        for unit in [1000, 100, 10, 1].into_iter().filter(|&unit| unit <= column.max(1)) {
            write(&[b'0' + (column / unit % 10) as u8]);
        }
        write(b": ");
        write(problem.as_bytes());
    } else {
        write(message(status).as_bytes());
    }
    slots.for_each(|slot| *slot = b' ');
}

fn message(status: c_int) -> &'static str {
    match status {
        DECRT_OK => "no error",
        DECRT_TOO_LARGE => "size error: the result is too large for its field",
        DECRT_ZERO_DIVIDE => "size error: division by zero",
        DECRT_INEXACT => "size error: the result needs rounding, which is prohibited",
        DECRT_UNDEFINED => "size error: there is no such root, power or function value",
        DECRT_TOO_MANY_DIGITS => "size error: a power has over 34 digits, or text over 38",
        DECRT_TOO_COMPLEX => "size error: an intermediate result is past the limits",
        DECRT_BAD_DIGIT => "a field holds an invalid digit",
        DECRT_BAD_SIGN => "a field holds an invalid sign",
        DECRT_SPACES => "a field holds only spaces",
        DECRT_NOT_FINITE => "a field holds an infinity or a NaN",
        DECRT_BAD_TEXT => "the text is not an amount",
        DECRT_AMBIGUOUS => "the text has two signs, or a point or comma out of place",
        DECRT_BAD_DESCRIPTION => "a description is out of range or contradicts itself",
        DECRT_BAD_MODE => "the rounding mode is unknown, or was not passed BY VALUE",
        DECRT_OMITTED => "an argument is omitted",
        DECRT_UNKNOWN_CALLER => "the items did not come BY REFERENCE straight from GnuCOBOL",
        DECRT_UNKNOWN_ITEM => "an item's picture is not certain, or a constant receives",
        DECRT_ITEM_COUNT => "the statement's names and the items differ in number",
        DECRT_NO_MEMORY => "out of memory",
        _ => "unknown status",
    }
}
