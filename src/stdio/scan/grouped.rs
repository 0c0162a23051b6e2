//! The `'` flag of `scanf`: separators may stand among the digits before the point.
//!
//! As glibc does for a `double`, it consumes all that looks like a number. If the separators are misplaced, the value
//! is that of the longest start in which they are not. Only the end of the whole part tells which that is, so the whole
//! part is read first, and then shown again to the reader of numbers.

use decrt_core::text::{Cursor, read_number};
use decrt_core::{Context, D128, Decimal, Env, Format};
use decrt_toolchain::env::Errno;

use super::script::Translated;
use crate::text::{Character, Grouping};

/// Reads a number, if all that is consumed is one. Without `is_grouped`, a separator ends it.
pub fn read_grouped<F: Format, C: Character>(text: &mut Translated<'_, C>, is_grouped: bool) -> Option<Decimal<F>> {
    let sign = if text.skip_sign() { b'-' } else { b'+' };
    let (mut whole, mut groups, mut valid) = (Whole::EMPTY, Groups::new(Grouping::of_locale()), 0);
    loop {
        if let Some(digit) = text.digit() {
            whole.push(digit as u8);
            valid = if groups.add_digit() { whole.count } else { valid };
        } else if is_grouped && text.skip_separator() {
            groups.add_separator();
        } else {
            break;
        }
    }
    let hexadecimal = groups.is_first && !text.is_local();
    let read = |count: usize, rest: Option<&mut dyn Cursor>| {
        let mut context = Context::new(Errno.rounding());
        let mut replay = Replay { sign, whole: &whole, shown: 0, count, rest: rest.map(|rest| rest as _) };
        read_number(&mut replay, hexadecimal, &mut context).map(|number| (number, context.flags))
    };
    let mut outcome = read(whole.count, Some(text)).filter(|_| text.field.is_number);
    if !groups.is_complete() {
        outcome = outcome.and_then(|_| read(valid, None));
    }
    outcome.inspect(|&(_, flags)| Errno.raise(flags)).map(|(number, _)| number)
}

/// Tells whether digits and separators, as they come, are grouped as the locale wants.
struct Groups {
    grouping: Grouping,
    is_first: bool,
    /// The digits since the last separator.
    digits: usize,
    /// Sizes count from the point, which has not come yet. So bit `n` says that `n` groups may follow this one. The top
    /// bit stands for any greater number too.
    places: u16,
}

impl Groups {
    fn new(grouping: Grouping) -> Self {
        Self { grouping, is_first: true, digits: 0, places: u16::MAX }
    }

    fn is_complete(&self) -> bool {
        self.is_first || self.places & 1 != 0 && self.grouping.size(0) == Some(self.digits)
    }

    /// Returns whether the number could end here.
    fn add_digit(&mut self) -> bool {
        self.digits += 1;
        self.is_complete()
    }

    fn add_separator(&mut self) {
        let fits = |following: &usize| match (self.is_first, self.grouping.size(*following)) {
            (true, size) => (1..=size.unwrap_or(usize::MAX)).contains(&self.digits),
            (false, size) => size == Some(self.digits),
        };
        let places = self.places & (1..16).filter(fits).map(|following| 1 << following).sum::<u16>();
        (self.is_first, self.digits, self.places) = (false, 0, places >> 1 | places & 1 << 15);
    }
}

/// As much of any number of digits as rounding needs, wherever they are cut.
struct Whole {
    count: usize,
    leading_zeros: usize,
    /// The first significant digits.
    head: [u8; D128::DIGITS as usize + 1],
    /// The place of the first digit after those that is not zero.
    sticky: Option<usize>,
}

impl Whole {
    const EMPTY: Self = Self { count: 0, leading_zeros: 0, head: [0; _], sticky: None };

    fn push(&mut self, digit: u8) {
        match (self.count - self.leading_zeros, digit) {
            (0, 0) => self.leading_zeros += 1,
            (at, _) if at < self.head.len() => self.head[at] = digit,
            (_, 0) => {}
            _ => _ = self.sticky.get_or_insert(self.count),
        }
        self.count += 1;
    }

    fn digit(&self, at: usize) -> u8 {
        self.head.get(at.wrapping_sub(self.leading_zeros)).copied().unwrap_or((self.sticky == Some(at)).into())
    }
}

/// The sign, `count` digits of the whole part, and then any text that was not read yet.
struct Replay<'a> {
    sign: u8,
    whole: &'a Whole,
    shown: usize,
    count: usize,
    rest: Option<&'a mut dyn Cursor>,
}

impl Cursor for Replay<'_> {
    #[inline(never)]
    fn peek(&mut self) -> u32 {
        match self.shown {
            0 => self.sign.into(),
            shown if shown <= self.count => (b'0' + self.whole.digit(shown - 1)).into(),
            _ => self.rest.as_mut().map_or(0, |rest| rest.peek()),
        }
    }

    #[inline(never)]
    fn advance(&mut self) {
        match &mut self.rest {
            Some(rest) if self.shown > self.count => rest.advance(),
            _ => self.shown += 1,
        }
    }

    fn accept(&mut self) {
        self.rest.iter_mut().for_each(|rest| rest.accept());
    }

    fn skip_point(&mut self) -> bool {
        self.rest.as_mut().is_some_and(|rest| rest.skip_point())
    }
}
