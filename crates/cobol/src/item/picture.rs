//! A numeric or numeric-edited picture, as what stands in each byte of its item.

use super::template::Template;
use crate::{Description, MAX_DIGITS, Style};

/// The most bytes that an edited item has.
pub const MAX_SIZE: usize = 100;

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Place {
    /// `9`.
    Digit,
    /// `Z`, `*` or a floating symbol: a digit, unless it is a leading zero.
    Suppressible,
    /// The first floating symbol, which never holds a digit.
    Reserved,
    /// `B`, `0`, `/` or the separator. Among suppressed zeros it is suppressed too.
    Insertion(u8),
    /// A byte of a currency sign that does not float.
    Currency(u8),
    Point(u8),
    /// What stands for plus, and for minus.
    Sign(u8, u8),
}

#[derive(Clone, Debug)]
pub struct Picture {
    places: [Place; MAX_SIZE],
    count: usize,
    pub digits: u32,
    pub scale: i32,
    /// The number of places before the point, whether that is shown or not.
    pub whole_places: usize,
    /// The symbol that suppresses zeros: `Z`, `*`, `+`, `-`, `$`, or 0 for none.
    pub suppressor: u8,
    /// The nines after `E+`, which follows the places.
    pub exponent_digits: u32,
    pub blank_when_zero: bool,
    currency: ([u8; 7], usize),
    pub template: Template,
}

/// Takes a symbol off the front of a picture, and gives it in capitals with its count. `C` is `CR`, and `D` is `DB`.
pub fn take_symbol(text: &mut &[u8]) -> Option<(u8, u32)> {
    let symbol = text.split_off_first()?.to_ascii_uppercase();
    if matches!(symbol, b'C' | b'D') {
        return matches!([symbol, text.split_off_first()?.to_ascii_uppercase()], [b'C', b'R'] | [b'D', b'B'])
            .then_some((symbol, 1));
    }
    let Some(rest) = text.strip_prefix(b"(") else { return Some((symbol, 1)) };
    let length = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    *text = rest[length..].strip_prefix(b")")?;
    let count = rest[..length]
        .iter()
        .try_fold(0_u32, |n, digit| Some(10 * n + u32::from(digit - b'0')).filter(|&n| n < 1 << 28))?;
    (count > 0).then_some((symbol, count))
}

impl Picture {
    /// The description's picture, if it is one that an item can have.
    #[inline(never)]
    pub fn new(description: &Description) -> Option<Self> {
        let Description { point, blank_when_zero, currency, picture, .. } = description;
        let length = picture.iter().rposition(|byte| !matches!(byte, b' ' | 0))? + 1;
        let mut parts = picture[..length].splitn(2, |byte| matches!(byte, b'E' | b'e'));
        let (mut text, exponent) = (parts.next()?, parts.next());
        let mut reader = Reader {
            made: Self {
                places: [Place::Digit; MAX_SIZE],
                count: 0,
                digits: 0,
                scale: 0,
                whole_places: usize::MAX,
                suppressor: 0,
                exponent_digits: exponent.map_or(Some(0), exponent_digits)?,
                blank_when_zero: *blank_when_zero,
                currency: (*currency, Style::new(*point, currency).ok()?.currency().len()),
                template: Template::new(&[], 0),
            },
            point: *point,
            seen: [false; 2],
            is_closed: false,
        };
        while !text.is_empty() {
            let (symbol, count) = take_symbol(&mut text)?;
            for done in 0..count {
                reader.read(symbol, count - done > 1 || text.contains(&symbol))?;
            }
        }
        let mut made = reader.made;
        made.template = Template::new(made.places(), made.whole_places);
        let shows_zeros = made.suppressor == 0 && !made.blank_when_zero;
        (made.digits > 0 && (made.exponent_digits == 0 || shows_zeros)).then_some(made)
    }

    pub fn places(&self) -> &[Place] {
        &self.places[..self.count]
    }

    pub fn size(&self) -> usize {
        self.count + if self.exponent_digits == 0 { 0 } else { 2 + self.exponent_digits as usize }
    }

    pub fn currency(&self) -> &[u8] {
        &self.currency.0[..self.currency.1]
    }
}

/// The count of nines in what follows `E`.
fn exponent_digits(text: &[u8]) -> Option<u32> {
    let (mut nines, mut digits) = (text.strip_prefix(b"+")?, 0);
    while !nines.is_empty() && digits <= 4 {
        digits += take_symbol(&mut nines).filter(|&(symbol, _)| symbol == b'9')?.1;
    }
    (1..=4).contains(&digits).then_some(digits)
}

struct Reader {
    made: Picture,
    point: u8,
    /// Whether there has been a sign, and a currency sign.
    seen: [bool; 2],
    /// Whether something has come that no digit may follow.
    is_closed: bool,
}

impl Reader {
    fn read(&mut self, symbol: u8, comes_again: bool) -> Option<()> {
        let (has_digits, has_point) = (self.made.digits > 0, self.made.whole_places != usize::MAX);
        match symbol {
            b'9' => self.digit(Place::Digit),
            _ if symbol == self.made.suppressor => self.digit(Place::Suppressible),
            b'Z' | b'*' => self.begin_suppression(symbol).and_then(|()| self.digit(Place::Suppressible)),
            b'+' | b'-' | b'$' if comes_again => {
                self.begin_suppression(symbol).filter(|()| !has_point)?;
                let width = self.claim(symbol)?;
                (0..width).try_for_each(|_| self.push(Place::Reserved))
            }
            b'+' | b'-' | b'$' | b'C' | b'D' => {
                let width = self.claim(symbol)?;
                self.is_closed |= has_digits || self.made.suppressor != 0 || symbol.is_ascii_alphabetic();
                match symbol {
                    b'$' => (0..width).try_for_each(|index| self.push(Place::Currency(self.made.currency()[index]))),
                    b'+' => self.push(Place::Sign(b'+', b'-')),
                    b'-' => self.push(Place::Sign(b' ', b'-')),
                    _ => [symbol, if symbol == b'C' { b'R' } else { b'B' }]
                        .into_iter()
                        .try_for_each(|letter| self.push(Place::Sign(b' ', letter))),
                }
            }
            b'P' if has_digits => {
                (self.made.scale, self.is_closed) = (self.made.scale - 1, true);
                (!has_point && self.made.scale > -1000).then_some(())
            }
            b'P' => {
                (self.made.scale, self.made.whole_places) =
                    (self.made.scale + 1, self.made.count.min(self.made.whole_places));
                (self.made.scale < 1000).then_some(())
            }
            _ if symbol == b'V' || symbol == self.point => {
                self.made.whole_places = (!has_point).then_some(self.made.count)?;
                if symbol == b'V' { Some(()) } else { self.push(Place::Point(symbol)) }
            }
            b'B' => self.push(Place::Insertion(b' ')),
            b'0' | b'/' | b',' | b'.' => self.push(Place::Insertion(symbol)),
            _ => None,
        }
    }

    /// A picture has one sign and one currency sign at most. Gives the bytes that this one takes.
    fn claim(&mut self, symbol: u8) -> Option<usize> {
        let width = if symbol == b'$' { self.made.currency().len() } else { 1 };
        (!core::mem::replace(&mut self.seen[usize::from(symbol == b'$')], true) && width > 0).then_some(width)
    }

    fn begin_suppression(&mut self, symbol: u8) -> Option<()> {
        (core::mem::replace(&mut self.made.suppressor, symbol) == 0 && self.made.digits == 0).then_some(())
    }

    /// No zero after a `9` is suppressed, and one after the point is only if all are.
    fn digit(&mut self, place: Place) -> Option<()> {
        let places = self.made.places();
        let is_misplaced = match place {
            Place::Digit => {
                places.get(self.made.whole_places..).is_some_and(|rest| rest.contains(&Place::Suppressible))
            }
            _ => places.contains(&Place::Digit),
        };
        self.made.digits += 1;
        self.made.scale += i32::from(self.made.whole_places != usize::MAX);
        self.push(place).filter(|()| !is_misplaced && !self.is_closed && self.made.digits <= MAX_DIGITS)
    }

    fn push(&mut self, place: Place) -> Option<()> {
        *self.made.places.get_mut(self.made.count)? = place;
        self.made.count += 1;
        Some(())
    }
}
