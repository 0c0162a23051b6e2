//! Writing Arrow's strings: the characters end to end, and the offset at which each row begins.
//!
//! A lane spells a number in one word or two. Each is then stored whole, and the next row overwrites what was too much.

use crate::bid::Decimal;
use crate::format::{D64, Format};
use crate::vector::fields::{BIAS, Fields};
use crate::vector::{Implementation, Lanes, Task, Unaligned};

/// Writes the rows that fit the `size` bytes at `text`, any of which it may overwrite, and returns their count.
/// `offsets` must have room for one more than there are rows.
#[inline(always)]
pub unsafe fn format<F: Format>(
    implementation: Implementation,
    text: *mut u8,
    size: usize,
    offsets: *mut i32,
    x: &[Unaligned<Decimal<F>>],
) -> usize {
    // SAFETY: the caller's promise.
    unsafe { offsets.write_unaligned(0) };
    let job = Job { text, size: size.min(i32::MAX as usize), offsets, x, row: 0, end: 0 };
    if const { F::DIGITS == D64::DIGITS } { implementation.run(job) } else { job.scalar() }
}

/// The pointers are as [`format`] asks. The rows before `row` are written, and their text goes up to `end`.
struct Job<'a, F: Format> {
    text: *mut u8,
    size: usize,
    offsets: *mut i32,
    x: &'a [Unaligned<Decimal<F>>],
    row: usize,
    end: usize,
}

impl<F: Format> Task for Job<'_, F> {
    type Output = usize;

    #[inline(never)]
    fn scalar(mut self) -> usize {
        while let Some(x) = self.x.get(self.row) {
            // SAFETY: that is the room that is left.
            let length =
                unsafe { x.get().format().write_unterminated(self.text.wrapping_add(self.end), self.size - self.end) };
            if length > self.size - self.end {
                break;
            }
            self.advance(length);
        }
        self.row
    }

    #[inline(always)]
    fn vector<L: Lanes>(mut self) -> usize {
        // Once several lanes are odd, the column is taken to hold long numbers.
        self.in_lanes::<L, 1>();
        self.in_lanes::<L, 2>();
        self.scalar()
    }
}

/// More than the text of any decimal64, or than a lane stores.
const ROOM: usize = 64;

impl<F: Format> Job<'_, F> {
    #[inline(always)]
    fn advance(&mut self, length: usize) {
        (self.row, self.end) = (self.row + 1, self.end + length);
        // SAFETY: there is an offset after each row.
        unsafe { self.offsets.add(self.row).write_unaligned(self.end as i32) }
    }

    /// Goes on while there are rows, and surely room for them.
    #[inline(always)]
    fn in_lanes<L: Lanes, const WORDS: usize>(&mut self) {
        while let Some(rows) =
            self.x.get(self.row..self.row + L::COUNT).filter(|_| self.size - self.end >= (L::COUNT - 1) * 17 + ROOM)
        {
            // SAFETY: there is a number of eight bytes for each lane.
            let spelled = Spelled::<L, WORDS>::new(Fields::small(unsafe { L::load(rows.as_ptr()) }));
            let odd = spelled.odd.bits();
            if WORDS == 1 && odd & odd.wrapping_sub(1) != 0 {
                return;
            }
            let (first, last, lengths) =
                (spelled.words[0].to_array(), spelled.words[WORDS - 1].to_array(), spelled.lengths.to_array());
            for (lane, x) in rows.iter().enumerate() {
                let (out, sign) = (self.text.wrapping_add(self.end), usize::from(x.get().is_sign_negative()));
                if odd >> lane & 1 != 0 {
                    core::hint::cold_path();
                    // SAFETY: the lanes before this one have left room for any number.
                    self.advance(unsafe { x.get().format().write_unterminated(out, ROOM) });
                    break;
                }
                // SAFETY: each lane has room for a sign and two words.
                unsafe {
                    out.write(b'-');
                    out.add(sign).cast::<[u8; 8]>().write(first[lane].to_le_bytes());
                    if WORDS == 2 {
                        out.add(sign + 8).cast::<[u8; 8]>().write(last[lane].to_le_bytes());
                    }
                }
                self.advance(sign + lengths[lane] as usize);
            }
        }
    }
}

/// The text of magnitudes with one digit fewer than the words have bytes. The first character is the lowest byte.
struct Spelled<L, const WORDS: usize> {
    words: [L; WORDS],
    lengths: L,
    odd: L,
}

impl<L: Lanes, const WORDS: usize> Spelled<L, WORDS> {
    #[inline(always)]
    fn new(x: Fields<L>) -> Self {
        let (zero, ones, width) = (L::splat(0), L::splat(u64::MAX), 8 * WORDS as u64);
        let decimals = L::splat(BIAS) - x.exponent;
        let odd = decimals.is_outside(width - 2) | x.coefficient.exceeds(10_u64.pow(width as u32 - 1) - 1);
        let (upper, lower) = if WORDS == 1 { (zero, x.coefficient) } else { split_eights(x.coefficient) };
        let (high, low) = (if WORDS == 1 { zero } else { spread(upper) }, spread(lower));

        // The digits before the point move down by a byte, if there is one.
        let (has_point, bits) = (decimals.greater(zero), decimals << 3);
        let (low_whole, high_bits) = (low & ones.shift_down_by(bits) & has_point, bits - L::splat(64));
        let high_whole = high & ones.shift_down_by(high_bits.without(high_bits.mask())) & has_point;
        let (high, low) = (high ^ high_whole | high_whole >> 8 | low_whole << 56, low ^ low_whole | low_whole >> 8);
        let zeros = if WORDS == 1 {
            leading_zeros(low)
        } else {
            leading_zeros(high) + (leading_zeros(low) & high.equals(zero))
        };
        let zeros = zeros.min_halves(L::splat(width - 1) - decimals + has_point);

        let point = L::splat(u64::from(b'.' ^ b'0') << 56) & has_point;
        let high = (high | point.shift_down_by(high_bits & L::splat(127))) ^ L::bytes(b'0');
        let low = (low | point.shift_down_by(bits)) ^ L::bytes(b'0');
        // A count from 64 to 127 shifts everything out.
        let (skipped, mut words) = (zeros << 3, [low.shift_down_by(zeros << 3); WORDS]);
        if WORDS == 2 {
            let (up, down) = ((L::splat(64) - skipped) & L::splat(127), (skipped - L::splat(64)) & L::splat(127));
            words[0] = high.shift_down_by(skipped) | low.shift_up_by(up) | low.shift_down_by(down);
        }
        Self { words, lengths: L::splat(width) - zeros, odd }
    }
}

/// The quotient and the remainder by `10^8` of a number below `2^50`. The estimate is short by 1 at most.
#[inline(always)]
fn split_eights<L: Lanes>(n: L) -> (L, L) {
    const DIVISOR: u64 = 100_000_000;
    let estimate = (n >> 18).mul_halves(L::splat((1 << 58) / DIVISOR)) >> 40;
    let rest = n - estimate.mul_halves(L::splat(DIVISOR));
    let is_short = rest.greater(L::splat(DIVISOR - 1));
    (estimate - is_short, rest - (L::splat(DIVISOR) & is_short))
}

/// The eight digits of a number, one in each byte. Each step divides every group at once, by a reciprocal that is exact
/// for its range.
#[inline(always)]
fn spread<L: Lanes>(n: L) -> L {
    const QUARTERS: u64 = 0x0001_0001_0001_0001;
    let high = n.mul_halves(L::splat((1 << 40) / 10_000 + 1)) >> 40;
    let fours = high | (n - high.mul_halves(L::splat(10_000))) << 32;
    let high = fours.mul_quarters_high(L::splat(((1 << 19) / 100 + 1) * QUARTERS)) >> 3 & L::splat(0x7f_0000_007f);
    let twos = high | (fours - high.mul_quarters(L::splat(100 * QUARTERS))) << 16;
    let tens = twos.mul_quarters_high(L::splat(((1 << 16) / 10 + 1) * QUARTERS));
    tens | (twos - tens.mul_quarters(L::splat(10 * QUARTERS))) << 8
}

/// How many of the lowest bytes are zero. None has its top bit set.
#[inline(always)]
fn leading_zeros<L: Lanes>(digits: L) -> L {
    ((digits - L::splat(1)).without(digits) >> 7 & L::bytes(1)).sum_bytes()
}
