//! What every entry point returns. Anything but `DECRT_OK` leaves the receiving item as it was.

use core::ffi::c_int;

use decrt_cobol::Error;

/// The result was stored.
pub const DECRT_OK: c_int = 0;
/// Size error: the rounded result does not fit the receiving item.
pub const DECRT_TOO_LARGE: c_int = 1;
/// Size error: a divisor is zero, or zero is raised to a negative power.
pub const DECRT_ZERO_DIVIDE: c_int = 2;
/// Size error: the result needs rounding, and the mode is `DECRT_PROHIBITED`.
pub const DECRT_INEXACT: c_int = 3;
/// Size error: a negative number's root or fractional power, or zero to the power zero.
pub const DECRT_UNDEFINED: c_int = 4;
/// Size error: a power's operand or result needs more than 34 significant digits.
pub const DECRT_TOO_MANY_DIGITS: c_int = 5;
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
            Error::BadDigit => DECRT_BAD_DIGIT,
            Error::BadSign => DECRT_BAD_SIGN,
            Error::Spaces => DECRT_SPACES,
            Error::NotFinite => DECRT_NOT_FINITE,
            Error::BadText => DECRT_BAD_TEXT,
            Error::Ambiguous => DECRT_AMBIGUOUS,
            Error::BadDescription => DECRT_BAD_DESCRIPTION,
        })
    }
}

/// Runs the body of an entry point.
#[inline(always)]
pub(super) fn status_of(body: impl FnOnce() -> Result<()>) -> c_int {
    body().map_or_else(|Failure(status)| status as c_int, |()| DECRT_OK)
}

/// What a status means, in 60 characters or fewer.
pub(super) fn message(status: c_int) -> &'static str {
    match status {
        DECRT_OK => "no error",
        DECRT_TOO_LARGE => "size error: the result is too large for its field",
        DECRT_ZERO_DIVIDE => "size error: division by zero",
        DECRT_INEXACT => "size error: the result needs rounding, which is prohibited",
        DECRT_UNDEFINED => "size error: there is no such root or power",
        DECRT_TOO_MANY_DIGITS => "size error: a power is limited to 34 significant digits",
        DECRT_BAD_DIGIT => "a field holds an invalid digit",
        DECRT_BAD_SIGN => "a field holds an invalid sign",
        DECRT_SPACES => "a field holds only spaces",
        DECRT_NOT_FINITE => "a field holds an infinity or a NaN",
        DECRT_BAD_TEXT => "the text is not an amount",
        DECRT_AMBIGUOUS => "the text has two signs, or a point or comma out of place",
        DECRT_BAD_DESCRIPTION => "a description is out of range or contradicts itself",
        DECRT_BAD_MODE => "the rounding mode is unknown, or was not passed BY VALUE",
        DECRT_OMITTED => "an argument is omitted",
        _ => "unknown status",
    }
}
