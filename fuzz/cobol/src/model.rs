//! Fields and text as the manual defines them, by characters and fractions. It shares no code with the library.

use std::sync::LazyLock;

use decrt_cobol::{Mode, Number, Sign, Usage};
use decrt_core::Rounding;
use num_bigint::BigInt;
use regex::Regex;

/// A numerator, and a denominator above zero.
#[derive(Clone, Debug)]
pub struct Fraction(pub BigInt, pub BigInt);

impl Fraction {
    fn scaled(n: BigInt, exponent: i32) -> Self {
        let power = BigInt::from(10).pow(exponent.unsigned_abs());
        if exponent < 0 { Self(n, power) } else { Self(n * power, 1.into()) }
    }

    pub fn of(x: Number) -> Self {
        Self::scaled(BigInt::from(x.coefficient) * if x.negative { -1 } else { 1 }, x.exponent)
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self(&self.0 * &other.1 + &other.0 * &self.1, &self.1 * &other.1)
    }

    pub fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0, &self.1 * &other.1)
    }

    pub fn over(&self, other: &Self) -> Option<Self> {
        (other.0 != BigInt::ZERO).then(|| Self(&self.0 * &other.1 * &other.0, &self.1 * &other.0 * &other.0))
    }

    pub fn modulo(&self, other: &Self) -> Option<Self> {
        (other.0 != BigInt::ZERO).then(|| Self(&self.0 * &other.1 % (&other.0 * &self.1), &self.1 * &other.1))
    }

    pub fn round(&self, mode: Mode) -> Option<BigInt> {
        let (whole, twice_rest) = (&self.0 / &self.1, (&self.0 % &self.1).magnitude() * 2_u32);
        if twice_rest.bits() == 0 {
            return Some(whole);
        }
        let (negative, side) = (self.0 < BigInt::ZERO, twice_rest.cmp(self.1.magnitude()));
        let outward = match mode {
            Mode::Prohibited => return None,
            Mode::Round(Rounding::TiesToEven) => side.is_gt() || side.is_eq() && whole.bit(0),
            Mode::Round(Rounding::TiesToAway) => side.is_ge(),
            Mode::Round(Rounding::TiesToZero) => side.is_gt(),
            Mode::Round(Rounding::TowardZero) => false,
            Mode::Round(Rounding::AwayFromZero) => true,
            Mode::Round(Rounding::TowardPositive) => !negative,
            Mode::Round(Rounding::TowardNegative) => negative,
            Mode::Round(Rounding::ZeroFiveUp) => &whole % 5 == BigInt::ZERO,
        };
        Some(whole + i32::from(outward) * if negative { -1 } else { 1 })
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        &self.0 * &other.1 == &other.0 * &self.1
    }
}

/// The description of a fixed-point field.
#[derive(Clone, Copy, Debug)]
pub struct Picture {
    pub usage: Usage,
    pub sign: Sign,
    pub digits: i32,
    pub scale: i32,
    pub size: i32,
}

impl Picture {
    /// The value of `bytes`, if they have one.
    pub fn read(self, bytes: &[u8]) -> Option<Fraction> {
        let n = match self.usage {
            Usage::Comp3 | Usage::Comp6 => self.packed(bytes)?,
            Usage::Display | Usage::Overpunch | Usage::Fujitsu | Usage::Ebcdic => self.zoned(bytes)?,
            Usage::Comp | Usage::Comp5Big => self.binary(bytes.to_vec()),
            _ => self.binary(bytes.iter().rev().copied().collect()),
        };
        (n.magnitude().to_string().len() <= 38).then(|| Fraction::scaled(n, -self.scale))
    }

    /// The value that the field has after it receives `x`, unless that is a size error.
    pub fn receive(self, x: &Fraction, mode: Mode) -> Option<Fraction> {
        let mut n = x.times(&Fraction::scaled(1.into(), self.scale)).round(mode)?;
        if self.sign == Sign::Unsigned {
            n = n.magnitude().clone().into();
        }
        let bytes = if self.sign == Sign::Unsigned { n.to_bytes_be().1 } else { n.to_signed_bytes_be() };
        let length = n.magnitude().to_string().len() as i32;
        let fits = match self.usage {
            Usage::Comp5 | Usage::Comp5Big => length <= 38 && bytes.len() as i32 <= self.size,
            Usage::Comp | Usage::CompLittle => length <= self.digits && bytes.len() as i32 <= self.size,
            _ => length <= self.digits,
        };
        fits.then(|| Fraction::scaled(n, -self.scale))
    }

    /// The value that the field has after it receives `x` under `WITH NO SIZE ERROR`.
    pub fn receive_low_digits(self, x: &Fraction, mode: Mode) -> Option<Fraction> {
        let n = x.times(&Fraction::scaled(1.into(), self.scale)).round(mode)?;
        let n = if self.sign == Sign::Unsigned { n.magnitude().clone().into() } else { n };
        let digits = if matches!(self.usage, Usage::Comp5 | Usage::Comp5Big) { 38 } else { self.digits };
        let modulus = BigInt::from(10).pow(digits as u32);
        if self.receive(&Fraction::scaled(&modulus - 1, -self.scale), mode).is_some() {
            return Some(Fraction::scaled(n % modulus, -self.scale));
        }
        let bytes = (0..self.size).rev().map(|place| u8::try_from((&n >> (8 * place)) & BigInt::from(255)).unwrap());
        Some(Fraction::scaled(self.binary(bytes.collect()), -self.scale))
    }

    fn signed(self, negative: bool, digits: &[u8]) -> Option<BigInt> {
        let n = BigInt::from_radix_be(num_bigint::Sign::Plus, digits, 10)?;
        if negative { (self.sign != Sign::Unsigned).then_some(-n) } else { Some(n) }
    }

    fn packed(self, bytes: &[u8]) -> Option<BigInt> {
        let mut nibbles: Vec<u8> = bytes.iter().flat_map(|byte| [byte / 16, byte % 16]).collect();
        let sign = if self.usage == Usage::Comp3 { nibbles.pop()? } else { 0xf };
        let padded_well = nibbles.len() == self.digits as usize || nibbles[0] == 0;
        self.signed([0xb, 0xd].contains(&sign), &nibbles).filter(|_| padded_well && sign > 9)
    }

    fn zoned(self, bytes: &[u8]) -> Option<BigInt> {
        let zone = |zone: u8| (zone..=zone + 9).collect::<Vec<u8>>();
        // Each alphabet of digits with its sign. The first is the plain one.
        let (alphabets, signs) = match self.usage {
            Usage::Display => (vec![(zone(b'0'), false), (zone(b'p'), true)], *b"+-"),
            Usage::Fujitsu => (vec![(zone(b'0'), false), (zone(b'@'), false), (zone(b'P'), true)], *b"+-"),
            Usage::Overpunch => {
                (vec![(zone(b'0'), false), (b"{ABCDEFGHI".into(), false), (b"}JKLMNOPQR".into(), true)], *b"+-")
            }
            _ => ((0xa..=0xf).rev().map(|z| (zone(16 * z), z == 0xb || z == 0xd)).collect(), [0x4e, 0x60]),
        };
        let leads = matches!(self.sign, Sign::Leading | Sign::LeadingSeparate);
        let (mut negative, mut digits) = (false, Vec::new());
        for (index, byte) in bytes.iter().enumerate() {
            let bears_sign = index == if leads { 0 } else { bytes.len() - 1 };
            if bears_sign && matches!(self.sign, Sign::LeadingSeparate | Sign::TrailingSeparate) {
                negative = signs.iter().position(|sign| sign == byte)? == 1;
                continue;
            }
            let allowed = if bears_sign { &alphabets[..] } else { &alphabets[..1] };
            let (alphabet, minus) = allowed.iter().find(|(alphabet, _)| alphabet.contains(byte))?;
            negative |= minus;
            digits.push(alphabet.iter().position(|digit| digit == byte)? as u8);
        }
        self.signed(negative, &digits)
    }

    fn binary(self, big_endian: Vec<u8>) -> BigInt {
        match self.sign {
            Sign::Unsigned => BigInt::from_bytes_be(num_bigint::Sign::Plus, &big_endian),
            _ => BigInt::from_signed_bytes_be(&big_endian),
        }
    }
}

/// The amount in `text`, if it has just one, where the point is a period and the currency sign a dollar.
pub fn amount(text: &[u8]) -> Option<Fraction> {
    static AMOUNT: LazyLock<Regex> = LazyLock::new(|| {
        let whole = r"\d*|\d{1,3}(?:,\d{3})+|\d{1,2}(?:,\d\d)+,\d{3}";
        let space = r"[ \t\n\f\r]";
        Regex::new(&format!(r"(?i-u)^((?:[-+$]|{space})*)({whole})(\.\d*)?((?:[-+$]|CR|DB|{space})*)$")).unwrap()
    });
    let text = str::from_utf8(text).ok()?.replace(['\u{a0}', '\u{202f}', '\u{feff}'], " ").replace('\u{2212}', "-");
    let parts = AMOUNT.captures(&text)?;
    let part = |index| parts.get(index).map_or("", |part| part.as_str()).to_owned();
    let (around, whole, fraction) = ((part(1) + &part(4)).to_uppercase(), part(2), part(3));
    let like_a_fraction = fraction.is_empty() && whole.starts_with("0,");
    if around.matches(['+', '-', 'C', 'D']).count() > 1
        || around.matches('$').count() > 1
        || like_a_fraction && whole.matches(',').count() == 1
    {
        return None;
    }
    let n: BigInt = (whole + &fraction).replace([',', '.'], "").parse().ok()?;
    Some(Fraction::scaled(if around.contains(['-', 'C', 'D']) { -n } else { n }, -(fraction.len().max(1) as i32 - 1)))
}
