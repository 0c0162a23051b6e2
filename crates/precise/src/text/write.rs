//! Lays a number out as text. The caller supplies the digits, from whatever form it has them in.

use crate::{Coefficient, Kind};

/// What the exponent part is, where there is one.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Notation {
    /// Whatever leaves one digit before the point.
    Scientific,
    /// A multiple of three.
    Engineering,
}

/// The text of a number, all but its digits.
pub struct Layout {
    negative: bool,
    /// What stands before the digits: a special value's name, or a zero, the point and more zeros.
    prefix: &'static [u8],
    digits: usize,
    /// How many digits stand before a point that falls among them, or else 0.
    whole: usize,
    /// How many zeros follow the digits.
    zeros: usize,
    /// The exponent part's value, or 0 if there is none.
    power: i64,
}

impl Layout {
    /// `digits` counts those of the coefficient or the payload. A payload of zero does not show.
    pub fn new(kind: Kind, negative: bool, digits: usize, is_zero: bool, exponent: i64, notation: Notation) -> Self {
        let bare = Self { negative, prefix: b"", digits, whole: 0, zeros: 0, power: 0 };
        let payload = if is_zero { 0 } else { digits };
        match kind {
            Kind::Finite => bare.with_point(is_zero, exponent, notation),
            Kind::Infinite => Self { prefix: b"Infinity", digits: 0, ..bare },
            Kind::SignalingNan => Self { prefix: b"sNaN", digits: payload, ..bare },
            Kind::QuietNan => Self { prefix: b"NaN", digits: payload, ..bare },
        }
    }

    fn with_point(self, is_zero: bool, exponent: i64, notation: Notation) -> Self {
        let magnitude = exponent + self.digits as i64 - 1;
        let power = match notation {
            _ if exponent <= 0 && magnitude >= -6 => 0,
            Notation::Scientific => magnitude,
            // A zero shows its exponent by decimals, as it cannot by zeros before the point.
            Notation::Engineering if is_zero => magnitude + (-magnitude).rem_euclid(3),
            Notation::Engineering => magnitude - magnitude.rem_euclid(3),
        };
        match magnitude - power + 1 {
            whole @ ..=0 => Self { prefix: &b"0.00000"[..(2 - whole) as usize], power, ..self },
            whole if (whole as usize) < self.digits => Self { whole: whole as usize, power, ..self },
            whole => Self { zeros: whole as usize - self.digits, power, ..self },
        }
    }

    /// The number of characters.
    pub fn length(&self) -> usize {
        let power = if self.power == 0 { 0 } else { 2 + self.power.unsigned_abs().digits() as usize };
        usize::from(self.negative) + self.prefix.len() + self.digits + usize::from(self.whole != 0) + self.zeros + power
    }

    /// Writes the text over all of `text`, which has its length. `put_digits` fills a slice with the digits.
    #[inline(always)]
    pub fn write(&self, text: &mut [u8], put_digits: impl FnOnce(&mut [u8])) {
        text[0] = b'-';
        let (prefix, text) = text[usize::from(self.negative)..].split_at_mut(self.prefix.len());
        if !prefix.is_empty() {
            prefix.copy_from_slice(self.prefix);
        }
        let has_point = usize::from(self.whole != 0);
        let (body, text) = text.split_at_mut(self.digits + has_point);
        put_digits(&mut body[has_point..]);
        // The point sinks to its place from the left: most numbers have few digits before it.
        if self.whole != 0 {
            body[..=self.whole].iter_mut().rfold(b'.', |moved, slot| core::mem::replace(slot, moved));
        }
        let (zeros, text) = text.split_at_mut(self.zeros);
        if !zeros.is_empty() {
            zeros.fill(b'0');
        }
        if let [letter, sign, digits @ ..] = text {
            (*letter, *sign) = (b'E', if self.power < 0 { b'-' } else { b'+' });
            digits.iter_mut().rfold(self.power.unsigned_abs(), |rest, digit| {
                *digit = b'0' + (rest % 10) as u8;
                rest / 10
            });
        }
    }
}
