//! The ordinary tier: up to 36 digits, eight characters at a time.
//!
//! The characters stay in registers, since a load that spans several recent stores waits for all of them. Within a word
//! the last character is the lowest byte.

use super::Room;

/// The place of the point in [`WINDOWS`].
const MIDDLE: usize = 64;

/// Three long runs of bytes: a mask for the places below the point, one for those above, and the characters to add to
/// the digits. A window into each serves any word of any number.
const WINDOWS: &[[u8; 2 * MIDDLE]; 3] = &{
    let mut runs = [[0; 2 * MIDDLE], [0; 2 * MIDDLE], [b'0'; 2 * MIDDLE]];
    let mut place = 0;
    while place < 2 * MIDDLE {
        match place {
            ..MIDDLE => runs[0][place] = 0xff,
            MIDDLE => runs[2][place] = b'.',
            _ => runs[1][place] = 0xff,
        }
        place += 1;
    }
    runs
};

/// The shape of a finite number's text.
#[derive(Clone, Copy)]
pub struct Shape {
    negative: bool,
    /// The characters after the sign: 43 at most.
    length: usize,
    /// Where the windows of the last word begin.
    window: usize,
}

impl Shape {
    /// There is none if the number needs an exponent part, or has over 36 digits.
    #[inline]
    pub fn new(negative: bool, digits: usize, exponent: i64) -> Option<Self> {
        let decimals = -exponent as usize;
        (decimals <= digits + 5 && digits <= 36).then(|| match decimals {
            0 => Self { negative, length: digits, window: 0 },
            _ => Self { negative, length: digits.max(decimals + 1) + 1, window: MIDDLE - decimals },
        })
    }

    /// `triple` gives each of `TRIPLE_DIGITS` for the coefficient, from the last, and zeros beyond the first.
    /// The length must be less than 8 times `WORDS`.
    #[inline(always)]
    pub fn write<'a, const WORDS: usize>(self, text: impl Room<'a>, triple: impl Fn(usize) -> u32) {
        let (line, end) = text.after_sign(self.negative, self.length + 1).split_at_mut(self.length);
        end[0] = 0;
        let (mut lower_digits, mut lower_word) = (0, 0);
        for index in 0..WORDS {
            let first = 8 * index / 3;
            let skipped = 8 * (8 * index % 3) as u32;
            let placed = |step: u32| u64::from(triple(first + step as usize)).unbounded_shl(24 * step - skipped);
            let digits = u64::from(triple(first)) >> skipped | placed(1) | placed(2) | placed(3);
            let [below, above, characters] = WINDOWS.each_ref().map(|run| {
                u64::from_le_bytes(run[self.window % MIDDLE + 8 * index..][..8].try_into().unwrap_or_default())
            });
            let word = digits & below | (digits << 8 | lower_digits >> 56) & above | characters;
            let count = line.len() - 8 * index;
            if count >= 8 {
                line[count - 8..count].copy_from_slice(&word.to_be_bytes());
            } else if index == 0 {
                write_few(line, word);
                break;
            } else {
                let first = lower_word >> (8 * count) | word << 8 << (56 - 8 * count);
                line[..8].copy_from_slice(&first.to_be_bytes());
                break;
            }
            (lower_digits, lower_word) = (digits, word);
        }
    }
}

/// Writes the last characters of a word, from one to seven.
#[inline(always)]
fn write_few(text: &mut [u8], word: u64) {
    match text.len() {
        count @ 4.. => {
            text[..4].copy_from_slice(&((word >> (8 * (count - 4))) as u32).to_be_bytes());
            text[count - 4..].copy_from_slice(&(word as u32).to_be_bytes());
        }
        _ => text.iter_mut().rev().zip(word.to_le_bytes()).for_each(|(slot, character)| *slot = character),
    }
}
