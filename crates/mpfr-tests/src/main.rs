//! Every function, width and rounding mode against MPFR. `MATH_SCALE` multiplies the random cases, and
//! `MATH_SEED` changes them.

mod arguments;
mod catalog;
mod check;
mod ladder;
mod number;
mod oracle;
mod proof;
mod search;

use decrt_core::{Context, Flags};

use crate::arguments::{Random, edges};
use crate::catalog::{CATALOG, Entry, entry};
use crate::check::Score;
use crate::number::{Arguments, Number, WIDTHS, Width};
use crate::search::{border, near_boundary, near_right_angle};

fn setting(name: &str) -> u64 {
    std::env::var(name).map_or(1, |text| text.parse().expect("a whole number"))
}

/// Runs `body` for each width, `count` times over.
fn repeat(count: u64, mut body: impl FnMut(&mut Score, &mut Random, Width)) {
    let (mut score, mut random) = (Score::default(), Random(setting("MATH_SEED")));
    for width in WIDTHS {
        (0..if count > 1 { count * setting("MATH_SCALE") } else { 1 })
            .for_each(|_| body(&mut score, &mut random, width));
    }
    score.finish();
}

fn named<const N: usize>(names: [&str; N]) -> [&'static Entry; N] {
    names.map(entry)
}

#[test]
fn special_values_and_thresholds() {
    repeat(1, |score, _, width| {
        for entry in &CATALOG {
            edges(entry, width).into_iter().for_each(|arguments| score.check(entry, width, arguments));
        }
    });
}

#[test]
fn random_arguments() {
    repeat(200, |score, random, width| {
        CATALOG.iter().for_each(|entry| score.check(entry, width, random.arguments(entry, width)));
    });
}

/// Arguments of every length, mostly of the sizes that decimal32's first try takes.
#[test]
fn the_first_try_keeps_to_its_bound() {
    let (mut score, mut random) = (Score::default(), Random(setting("MATH_SEED")));
    for entry in &CATALOG {
        let before = score.passed;
        for _ in 0..1000 * setting("MATH_SCALE") {
            let [x, y] = [(); 2].map(|()| {
                let exponent = random.between(-101, 90) / [1, 6, 20, 20][random.between(0, 3) as usize] - 4;
                let coefficient = match random.between(0, 7) {
                    0 => 10_000_000 - random.up_to_digits(4).max(1),
                    1 => 1_000_000 + random.up_to_digits(4),
                    _ => random.up_to_digits(7),
                };
                Number::Finite(random.between(0, 2) == 0, coefficient, exponent.max(-101))
            });
            score.check_first_try(entry, Arguments { x, y, n: random.bits() as i64 >> random.between(47, 63) });
        }
        assert!(score.passed > before + 20, "{} seldom tries", entry.name);
    }
    score.finish();
}

#[test]
fn results_next_to_a_rounding_boundary() {
    let (mut found, mut hard) = (0, 0);
    repeat(15, |score, random, width| {
        for entry in &CATALOG {
            let reach = if random.between(0, 1) == 0 { 1 } else { width.digits as i32 };
            let start = Arguments { x: random.full(width, -reach, reach), ..random.arguments(entry, width) };
            if let Some((arguments, miss)) = near_boundary(entry, width, start) {
                score.check(entry, width, arguments);
                (found, hard) = (found + 1, hard + u32::from(miss < 0.1_f64.powi(width.digits as i32 / 3 - 1)));
            }
        }
    });
    assert!(2 * hard > found, "only {hard} of {found} cases are hard");
}

#[test]
fn angles_next_to_a_multiple_of_a_right_angle() {
    repeat(100, |score, random, width| {
        let last = if random.between(0, 1) == 0 { 10 } else { width.max_exponent };
        let x = near_right_angle(width, random.between(1 - width.digits as i32, last));
        named(["sin", "cos", "tan"]).into_iter().for_each(|entry| score.check(entry, width, x.into()));
    });
}

#[test]
fn next_to_overflow_and_underflow() {
    let mut borders = 0;
    repeat(1, |score, _, width| {
        for (entry, negative) in CATALOG.iter().flat_map(|entry| [(entry, false), (entry, true)]) {
            let with = |x| Arguments { y: Number::positive(12345, -2), n: 123, x };
            let outcome = |x| {
                let mut context = Context::default();
                ((entry.call)(width, with(x), &mut context).parts(), context.flags)
            };
            let tests: [&dyn Fn(Number) -> bool; 3] =
                [&|x| outcome(x).1.intersects(Flags::OVERFLOW), &|x| outcome(x).1.intersects(Flags::UNDERFLOW), &|x| {
                    matches!(outcome(x).0, Some((0, _)))
                }];
            for (test, [low, high]) in tests.into_iter().flat_map(|test| [(test, [-80, -1]), (test, [-1, 5])]) {
                let [low, high] = [low, high].map(|exponent| Number::Finite(negative, 3, exponent));
                for x in border(width, low, high, test).into_iter().flatten() {
                    score.check(entry, width, with(x));
                    borders += 1;
                }
            }
        }
    });
    assert!(borders > 200, "only {borders} arguments");
}

#[test]
fn next_to_the_zeros_of_ln_gamma() {
    let ln_gamma = entry("ln_gamma");
    repeat(1, |score, _, width| {
        let is_negative = |x: Number| (ln_gamma.call)(width, x.into(), &mut Context::default()).is_negative();
        // Between each pole and the middle of its interval, from -2 on.
        for tenths in (20..160).step_by(5) {
            let [low, high] = [tenths, tenths + 5].map(|tenths| Number::Finite(true, tenths, -1));
            for x in border(width, low, high, is_negative).expect("a zero") {
                score.check(ln_gamma, width, x.into());
            }
        }
    });
}

/// Powers of short numbers, smooth ones most of all, whose roots and reciprocals are often exact or halfway.
#[test]
fn exact_powers_roots_and_logarithms() {
    repeat(400, |score, random, width| {
        let smooth = [2_u128, 5][random.between(0, 1) as usize].pow(random.between(0, 12) as u32);
        let root = [smooth, smooth, 5 * random.up_to_digits(2), random.up_to_digits(8)][random.between(0, 3) as usize];
        let (degree, tens) = ([1, 1, 2, 3, 4, 5, 8, 10][random.between(0, 7) as usize], random.between(-8, 2));
        let zeros = random.between(0, 2);
        let Some(coefficient) = root.checked_pow(degree as u32).and_then(|c| c.checked_mul(10_u128.pow(zeros as u32)))
        else {
            return;
        };
        let x = Number::Finite(random.between(0, 5) == 0, coefficient, tens * degree - zeros);
        let power = random.between(-4, width.digits as i32 / 2);
        let y = Number::Finite(power < 0, 1000 * u128::from(power.unsigned_abs()) / degree as u128, -3);
        if width.holds(x) {
            let mut check = |name, arguments| score.check(entry(name), width, arguments);
            ["pow", "powr"].into_iter().for_each(|name| check(name, Arguments { y, ..x.into() }));
            ["pown", "compound"].into_iter().for_each(|name| check(name, Arguments { n: power.into(), ..x.into() }));
            ["cbrt", "rsqrt", "log2", "log10"].into_iter().for_each(|name| check(name, x.into()));
            check("rootn", Arguments { n: (degree * (power | 1).signum()).into(), ..x.into() });
        }
    });
}

#[test]
fn exact_results_that_involve_one() {
    repeat(1, |score, _, width| {
        let mut check = |name, x| {
            if width.holds(x) {
                score.check(entry(name), width, x.into());
            }
        };
        for k in 1..=130_u32 {
            for name in ["exp2", "exp10", "exp2_m1", "exp10_m1"] {
                [false, true].into_iter().for_each(|negative| check(name, Number::Finite(negative, k.into(), 0)));
            }
            check("log2_1p", Number::positive(2_u128.saturating_pow(k) - 1, 0));
            if let Some(power) = 10_u128.checked_pow(k) {
                check("log2_1p", Number::Finite(true, power - 5_u128.pow(k), -(k as i32)));
                check("log10_1p", Number::positive(power - 1, 0));
                check("log10_1p", Number::Finite(true, power - 1, -(k as i32)));
            }
        }
    });
}

/// Counts on both sides of the limits of the exact fast path and of repeated squaring.
#[test]
fn integer_powers() {
    repeat(100, |score, random, width| {
        let exponent = random.between(width.min_exponent, width.max_exponent) >> random.between(0, 13);
        let rate = random.full(width, -6, -1);
        let (places, zeros) = (width.digits - 1, random.between(0, 6) as u32);
        let growth = Number::positive(width.least() + random.up_to_digits(places as i32 - 1), -(places as i32));
        let power_of_ten = Number::positive(10_u128.pow(zeros), exponent);
        let short = Number::positive(random.up_to_digits(2), exponent);
        let size =
            [random.between(0, 130), random.between(127, 129), random.between(0, 2048), random.between(2047, 2048)];
        let (size, negative) = (size[random.between(0, 3) as usize], random.between(0, 1) == 0);
        let (y, n) = (Number::Finite(negative, size as u128, 0), i64::from(if negative { -size } else { size }));
        for x in [rate, growth, power_of_ten, short].map(|x| x.negate_if(random.between(0, 3) == 0)) {
            for entry in named(["pow", "pown", "compound"]) {
                score.check(entry, width, Arguments { x, y, n });
            }
        }
    });
}

/// Trailing zeros must not hide that a number is short.
#[test]
fn short_numbers_written_at_full_length() {
    repeat(20, |score, random, width| {
        let (digits, short) = (width.digits as i32, random.up_to_digits(2));
        let zeros = width.digits - 1 - short.ilog10();
        let padded = |negative, exponent| Number::Finite(negative, short * 10_u128.pow(zeros), exponent - zeros as i32);
        let x = padded(random.between(0, 2) == 0, random.between(-digits - 1, 2));
        let arguments = Arguments { x, y: padded(false, random.between(-1, 0)), n: random.between(1, 2).into() };
        CATALOG.iter().for_each(|entry| score.check(entry, width, arguments));
    });
}

/// `1 + x` is exact in the first, and halfway in the second.
#[test]
fn compounding_a_small_rate_with_trailing_zeros() {
    let mut score = Score::default();
    for x in
        [Number::positive(10_u128.pow(10), -40), Number::positive(18_091_377_268_360_840_995 * 10_u128.pow(14), -48)]
    {
        score.check(entry("compound"), WIDTHS[2], x.into());
    }
    score.finish();
}

#[test]
fn pythagorean_triples() {
    repeat(300, |score, random, width| {
        let [p, q] = [(); 2].map(|()| random.up_to_digits(width.digits as i32 / 2 + 1));
        let exponent = [0, width.min_exponent, width.max_exponent, -5][random.between(0, 3) as usize];
        let [x, y] = [(p * p).abs_diff(q * q), 2 * p * q].map(|leg| match leg % 10 {
            0 => Number::positive(leg / 10, exponent + 1),
            _ => Number::positive(leg, exponent),
        });
        if width.holds(x) && width.holds(y) {
            score.check(entry("hypot"), width, Arguments { y, ..x.into() });
        }
    });
}

/// Short operands far apart, whose quotient or power is a hair from an exact one.
#[test]
fn operands_of_unlike_size() {
    repeat(150, |score, random, width| {
        let y = Number::Finite(random.between(0, 3) == 0, random.up_to_digits(2), random.between(-3, 3));
        let x = Number::Finite(random.between(0, 3) == 0, random.up_to_digits(2), random.between(-85, 85));
        let n = random.between(-3, 3).into();
        for entry in named(["atan2", "atan2_pi", "hypot", "pow"]) {
            score.check(entry, width, Arguments { x, y, n });
            score.check(entry, width, Arguments { x: y, y: x, n });
        }
        named(["compound", "gamma"])
            .into_iter()
            .for_each(|entry| score.check(entry, width, Arguments { n, ..x.into() }));
    });
}

/// Overflow checks are on in a test build, and the last precision runs too.
#[test]
fn any_operands_run_on_a_small_stack() {
    let run = || {
        let mut random = Random(setting("MATH_SEED"));
        for (entry, width) in CATALOG.iter().flat_map(|entry| WIDTHS.map(|width| (entry, width))) {
            for _ in 0..100 * setting("MATH_SCALE") {
                let [x, y] = [(); 2].map(|()| match (random.bits(), width.digits) {
                    (bits, 7) => Number::of(decrt_core::Decimal32::from_bits(bits as u32)),
                    (bits, 16) => Number::of(decrt_core::Decimal64::from_bits(bits as u64)),
                    (bits, _) => Number::of(decrt_core::Decimal128::from_bits(bits)),
                });
                let arguments = Arguments { x, y, n: random.bits() as i64 >> random.between(0, 63) };
                let mut context = Context::default();
                let result = (entry.call)(width, arguments, &mut context);
                let rungs = (entry.probe)(width, arguments, context.rounding);
                assert!(rungs.iter().all(|rung| rung.result == result), "{} {arguments:?}", entry.name);
            }
        }
    };
    std::thread::Builder::new().stack_size(48 << 10).spawn(run).unwrap().join().unwrap();
}
