//! Every kind of data item: a numeric field, binary floating point, text, or an edited amount.

mod clauses;
mod ebcdic;
mod edited;
mod picture;
mod radix;
mod template;

use alloc::vec::Vec;
use core::ops::BitOr;

use decrt_core::word::{U256, Word};

use self::picture::Picture;
use self::radix::Format;
pub use self::radix::Radix;
use crate::field::Span;
use crate::receiver::{Unrounded, cut};
use crate::{Error, Field, MAX_DIGITS, Mode, Nibbles, Number, Receiver, Result, ShortField, Sign, Style, Usage};

/// The exact value of any item: `number × 2^twos`.
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    pub(crate) number: Number,
    pub(crate) twos: i32,
}

impl Operand {
    /// 0.
    pub const ZERO: Self = Self { number: Number { negative: false, coefficient: 0, exponent: 0 }, twos: 0 };
}

impl From<Number> for Operand {
    fn from(number: Number) -> Self {
        Self { number, twos: 0 }
    }
}

/// What is read only if the caller asks for it.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct Options {
    /// An item that is all spaces is zero.
    pub blanks_as_zero: bool,
    /// Text may have an exponent.
    pub exponents: bool,
    /// Packed and zoned bytes that are no valid number are read as GnuCOBOL reads them.
    pub dirty_data: bool,
}

impl BitOr for Options {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self {
            blanks_as_zero: self.blanks_as_zero | other.blanks_as_zero,
            exponents: self.exponents | other.exponents,
            dirty_data: self.dirty_data | other.dirty_data,
        }
    }
}

/// The character set of text or of an edited amount.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Code {
    /// ASCII or UTF-8.
    Ascii,
    /// Code page 37, whose digits, letters and signs most others share.
    Ebcdic,
}

/// How an item's bytes stand for a number.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Kind {
    /// As a [`Field`].
    Field(Usage),
    /// `COMP-1` or `COMP-2`.
    Float(Radix),
    /// As `NUMVAL-C` reads it.
    Text(Code),
    /// As its picture says.
    Edited(Code),
}

/// What is known of an item, not yet checked. Each kind heeds only the members that it needs.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Description {
    /// How its bytes stand for a number.
    pub kind: Kind,
    /// As in [`Field::new`].
    pub sign: Sign,
    /// As in [`Field::new`].
    pub digits: i32,
    /// As in [`Field::new`].
    pub scale: i32,
    /// The number of bytes.
    pub size: i32,
    /// What it asks for in reading.
    pub options: Options,
    /// Whether an edited item has that clause.
    pub blank_when_zero: bool,
    /// As in [`Style::new`].
    pub point: u8,
    /// As in [`Style::new`]. In a picture, `$` stands for it.
    pub currency: [u8; 7],
    /// The picture of an edited item, padded with spaces or NULs.
    pub picture: [u8; Self::PICTURE_SIZE],
}

impl Description {
    /// The most characters in a picture.
    pub const PICTURE_SIZE: usize = 68;

    /// A signed item under the usual conventions, with no digits or picture yet.
    pub fn new(kind: Kind, size: i32) -> Self {
        let (sign, options, picture) = (Sign::Trailing, Options::default(), [b' '; Self::PICTURE_SIZE]);
        Self {
            kind,
            sign,
            digits: 0,
            scale: 0,
            size,
            options,
            blank_when_zero: false,
            point: b'.',
            currency: *b"$      ",
            picture,
        }
    }

    /// The item, if one can be so described.
    #[inline(never)]
    pub fn check(&self) -> Result<Item> {
        let size = usize::try_from(self.size).ok().filter(|&size| size > 0).ok_or(Error::BadDescription)?;
        if let Kind::Text(code) | Kind::Edited(code) = self.kind {
            let currency = Style::new(self.point, &self.currency)?.currency();
            if code == Code::Ebcdic && !currency.iter().all(|&byte| ebcdic::has(byte)) {
                return Err(Error::BadDescription);
            }
        }
        let layout = match self.kind {
            Kind::Field(usage) => Layout::Field(Field::new(usage, self.sign, self.digits, self.scale, self.size)?),
            Kind::Float(radix) => Layout::Float(Format::new(radix, size)?),
            Kind::Text(code) => Layout::Text(code, self.point, self.currency),
            Kind::Edited(code) => {
                let picture = Picture::new(self).filter(|picture| picture.size() == size);
                Layout::Edited(code, picture.ok_or(Error::BadDescription)?)
            }
        };
        Ok(Item { layout, size, options: self.options })
    }
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "an item needs no heap")]
enum Layout {
    Field(Field),
    Float(Format),
    /// With its point and its currency sign.
    Text(Code, u8, [u8; 7]),
    Edited(Code, Picture),
}

/// Which of a result's digits an item keeps.
pub(crate) enum Places {
    /// Those down to this power of ten.
    Fixed(i32),
    /// So many from the first.
    Floating(u32),
    Binary(Format),
}

/// A description that has been checked. The bytes handed to its methods must number [`Self::size`].
#[derive(Clone, Debug)]
pub struct Item {
    layout: Layout,
    size: usize,
    options: Options,
}

impl From<Field> for Item {
    fn from(field: Field) -> Self {
        Self { layout: Layout::Field(field), size: field.size(), options: Options::default() }
    }
}

impl Item {
    /// The number of bytes.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The field, if it is one.
    pub fn field(&self) -> Option<Field> {
        if let Layout::Field(field) = self.layout { Some(field) } else { None }
    }

    /// The value in `bytes`, under these options and its own.
    #[inline(never)]
    pub fn read(&self, bytes: &[u8], options: Options) -> Result<Operand> {
        let (options, mut translated) = (options | self.options, Vec::new());
        let mut bytes = bytes;
        if self.is_ebcdic() {
            translated.try_reserve_exact(bytes.len()).map_err(|_| Error::NoMemory)?;
            translated.extend(bytes.iter().map(|&byte| ebcdic::to_ascii(byte)));
            bytes = &translated;
        }
        let number = match &self.layout {
            Layout::Float(format) => return format.read(bytes),
            Layout::Field(field) => field.read(bytes),
            Layout::Text(_, point, currency) => Style::new(*point, currency)?
                .with_exponents(options.exponents)
                .read(bytes)
                .and_then(|amount| amount.exact()),
            Layout::Edited(_, picture) => picture.read(bytes),
        };
        match number {
            Err(Error::Spaces) if options.blanks_as_zero => Ok(Operand::ZERO),
            Err(error) if options.dirty_data => {
                self.field().and_then(|field| field.read_dirty(bytes)).map(Operand::from).ok_or(error)
            }
            number => number.map(Operand::from),
        }
    }

    /// If it is edited, in ASCII and short, the field that has the same digits.
    #[inline(always)]
    pub fn edited_field(&self) -> Option<ShortField> {
        let Layout::Edited(Code::Ascii, picture) = &self.layout else { return None };
        ShortField::new(true, true, picture.digits, picture.scale, picture.digits as usize)
            .filter(|_| picture.exponent_digits == 0)
    }

    /// Writes digits that are in the places of [`Self::edited_field`].
    #[inline(always)]
    pub fn edit(&self, x: Nibbles, bytes: &mut [u8]) {
        if let Layout::Edited(_, picture) = &self.layout {
            let (negative, digits, length) = x.characters();
            picture.write_digits(negative, &digits[digits.len() - picture.digits as usize..], length, bytes);
        }
    }

    /// It means something only if the point is fixed.
    pub(crate) fn span(&self) -> Option<Span> {
        match &self.layout {
            Layout::Field(field) => Some(Span::of_field(*field)),
            Layout::Edited(_, picture) => Some(Span::of_digits(picture.digits)),
            _ => None,
        }
    }

    pub(crate) fn places(&self) -> Places {
        match &self.layout {
            Layout::Field(field) => field.fixed_exponent().map_or(Places::Floating(field.digits()), Places::Fixed),
            Layout::Float(format) => Places::Binary(*format),
            Layout::Text(..) => Places::Floating(MAX_DIGITS),
            Layout::Edited(_, picture) if picture.exponent_digits > 0 => Places::Floating(picture.digits),
            Layout::Edited(_, picture) => Places::Fixed(-picture.scale),
        }
    }

    /// Rounds `x` and writes it. Binary floating point takes only zero this way.
    #[inline(never)]
    pub(crate) fn write(&self, x: Unrounded<U256>, mode: Mode, bytes: &mut [u8]) -> Result {
        match &self.layout {
            Layout::Field(field) => Receiver::new(*field, bytes, mode).store(x)?,
            Layout::Float(_) => bytes.fill(0),
            Layout::Text(_, point, currency) => {
                Style::new(*point, currency)?.write(shorten(x, MAX_DIGITS, mode)?, bytes)?
            }
            Layout::Edited(_, picture) if picture.exponent_digits > 0 => {
                picture.write_with_exponent(shorten(x, picture.digits, mode)?, bytes)?;
            }
            Layout::Edited(_, picture) => {
                let (field, rounded) = (Field::scratch(picture.digits, -picture.scale), &mut [0; 16]);
                Receiver::new(field, rounded, mode).store(x)?;
                picture.write(field.read(rounded)?, bytes);
            }
        }
        if self.is_ebcdic() {
            bytes.iter_mut().for_each(|byte| *byte = ebcdic::from_ascii(*byte));
        }
        Ok(())
    }

    fn is_ebcdic(&self) -> bool {
        matches!(self.layout, Layout::Text(Code::Ebcdic, ..) | Layout::Edited(Code::Ebcdic, _))
    }
}

/// `x` with no more than `digits` digits.
#[inline(never)]
fn shorten(x: Unrounded<U256>, digits: u32, mode: Mode) -> Result<Number> {
    let excess = x.value.coefficient.digits().saturating_sub(digits);
    if excess == 0 {
        return Ok(x.value.cast());
    }
    let (kept, inexact) = cut(x, excess, mode.rounding());
    mode.permit(inexact)?;
    let (kept, excess) =
        if kept < U256::pow10(digits) { (kept, excess) } else { (U256::pow10(digits - 1), excess + 1) };
    Ok(x.value.with(kept.low, x.value.exponent + excess as i32))
}
