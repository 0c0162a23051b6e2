//! A square root of seven digits, from two tables that are read side by side.
//!
//! A number is `m × 2^place`, with `m` in [1, 2). A parabola gives the root of `m`, and a row for the place gives the
//! root of the rest and of the power of ten. Counting digits and scaling first would make each step wait for the last.

use super::{Narrow, Word};

/// The bound on [`short_root`]'s error, in its units. A root is below 10^7, and is good to 2^-34 + 2^-36 of itself.
pub const SHORT_ROOT_ERROR: u64 = 1 << 22;

/// `sqrt(n × 10^k)` times 2^32, and the `k`: the one that gives the root seven digits, and is `odd` or not. `n` is
/// positive, and has seven digits at most.
#[inline(always)]
pub fn short_root(n: u32, odd: bool) -> (u64, u32) {
    let place = n.top_bit_index();
    let row = &ROWS[place as usize % 32];
    let case = 2 * usize::from(n >= row.next_power) + usize::from(odd);
    // This brings the bits after the highest to the top.
    let fraction = n.rotate_right(place);
    let (piece, distance) = ((fraction >> 23) as usize, u64::from(fraction >> 9) % SPAN);
    let Parabolas { starts, slopes, bends } = PARABOLAS;
    let root_of_m = starts[piece] + distance * slopes[piece] - distance * distance * bends[piece];
    ((root_of_m.mul_wide(row.roots[case]) >> 64) as u64, row.scales[case])
}

const PIECES: usize = 512;
/// The width of a piece, in units of 2^-23.
const SPAN: u64 = (1 << 23) / PIECES as u64;

/// `sqrt(m)` times 2^62, in the distance from the start of each piece. Each is Taylor's series at the middle, to three
/// terms. The fourth is below 2^-34, and truncating the bend costs 2^-36.
struct Parabolas {
    starts: [u64; PIECES],
    slopes: [u64; PIECES],
    bends: [u64; PIECES],
}

const PARABOLAS: &Parabolas = &{
    let mut table = Parabolas { starts: [0; PIECES], slopes: [0; PIECES], bends: [0; PIECES] };
    let (mut piece, half) = (0, SPAN as u128 / 2);
    while piece < PIECES {
        let middle = (1 << 23) + (2 * piece as u128 + 1) * half;
        let root = (middle << 101).isqrt();
        let (slope, bend) = (root / (2 * middle), root / (8 * middle * middle));
        table.starts[piece] = (root - slope * half - bend * half * half) as u64;
        (table.slopes[piece], table.bends[piece]) = ((slope + 2 * bend * half) as u64, bend as u64);
        piece += 1;
    }
    table
};

/// One place of the highest set bit. The four cases are the shorter and the longer numbers there, each with an even and
/// an odd `k`.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row {
    next_power: u32,
    scales: [u32; 4],
    /// `sqrt(2^place × 10^k)` times 2^34.
    roots: [u64; 4],
}

const ROWS: &[Row; 32] = &{
    let mut table = [Row { next_power: 0, scales: [0; 4], roots: [0; 4] }; 32];
    let mut cell = 0;
    while cell < 24 * 4 {
        let (place, case) = (cell as u32 / 4, cell % 4);
        let (row, length) = (&mut table[cell / 4], (1_u32 << place).ilog10() + 1);
        let most = 14 - length - case as u32 / 2;
        let k = most - (most + case as u32) % 2;
        (row.next_power, row.scales[case]) = (10_u32.pow(length), k);
        row.roots[case] = (10_u128.pow(k) << (68 + place)).isqrt() as u64;
        cell += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_root_has_seven_digits_and_keeps_its_bound() {
        for n in (1..2000).chain((2000..10_000_000).step_by(61)).chain([9_999_999]) {
            for odd in [false, true] {
                let (root, k) = short_root(n, odd);
                let truth = ((u128::from(n) * 10_u128.pow(k)) << 64).isqrt() as u64;
                assert!(k % 2 == odd.into() && (1_000_000..10_000_000).contains(&(truth >> 32)), "{n} {odd}");
                assert!(root.abs_diff(truth) < SHORT_ROOT_ERROR, "{n} {odd}");
            }
        }
    }
}
