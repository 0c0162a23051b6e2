//! decrt-core beside rust_decimal and fastnum, on what they all can do. The others keep more digits of a product or a
//! quotient than decimal64 does, and rust_decimal fewer than decimal128.
//!
//! A row is `WIDTH.OPERATION.SHAPE/CRATE`, and its time is that of one operation.

use std::fmt::{Debug, Display, Write};
use std::hint::black_box;
use std::iter::Sum;
use std::ops::{Add, Div, Mul};
use std::str::FromStr;
use std::time::{Duration, Instant};

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};

/// More operands than a branch predictor can learn.
const COUNT: usize = 1 << 16;

/// Numbers of so many digits, of which so many are decimals.
fn texts(digits: u32, decimals: usize) -> Vec<String> {
    let (mut state, least) = (754_u128, 10_u128.pow(digits - 1));
    let draw = |_| {
        state = state.wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645).wrapping_add(1);
        let mut text = format!("{}{}", if state >> 125 == 0 { "-" } else { "" }, least + (state >> 8) % (9 * least));
        text.insert(text.len() - decimals, '.');
        text
    };
    (0..=COUNT).map(draw).collect()
}

/// The rows of one crate, at one width, on one shape of operand.
struct Rows<'a> {
    criterion: &'a mut Criterion,
    contender: &'a str,
    width: &'a str,
    shape: &'a str,
}

impl Rows<'_> {
    /// `pass` does the operation [`COUNT`] times.
    fn time_pass<T>(&mut self, operation: &str, mut pass: impl FnMut() -> T) {
        let mut group = self.criterion.benchmark_group(format!("{}.{operation}.{}", self.width, self.shape));
        group.bench_function(BenchmarkId::from_parameter(self.contender), |bencher| {
            bencher.iter_custom(|operations| {
                let (passes, start) = (operations.div_ceil(COUNT as u64), Instant::now());
                (0..passes).for_each(|_| _ = black_box(pass()));
                start.elapsed().mul_f64(operations as f64 / (passes * COUNT as u64) as f64)
            });
        });
    }

    fn time<T>(&mut self, operation: &str, mut at: impl FnMut(usize) -> T) {
        self.time_pass(operation, || (0..COUNT).for_each(|i| _ = black_box(at(i))));
    }
}

fn rows<T>(criterion: &mut Criterion, contender: &str, width: &str, full_digits: u32)
where
    T: Copy + Display + FromStr<Err: Debug> + PartialOrd + Sum + Add<Output = T> + Mul<Output = T> + Div<Output = T>,
{
    for (shape, digits, decimals) in [("cents", 6, 2), ("full", full_digits, full_digits as usize - 3)] {
        let texts = texts(digits, decimals);
        let numbers: Vec<T> = texts.iter().map(|text| text.parse().unwrap()).collect();
        let (mut rows, mut line) = (Rows { criterion, contender, width, shape }, String::new());
        rows.time("add", |i| numbers[i] + numbers[i + 1]);
        rows.time("mul", |i| numbers[i] * numbers[i + 1]);
        rows.time("div", |i| numbers[i] / numbers[i + 1]);
        rows.time("less", |i| numbers[i] < numbers[i + 1]);
        rows.time("parse", |i| texts[i].parse::<T>());
        rows.time("display", |i| (line.clear(), write!(line, "{}", numbers[i])));
        rows.time_pass("sum", || black_box(&numbers[..COUNT]).iter().copied().sum::<T>());
    }
}

fn crates(criterion: &mut Criterion) {
    rows::<decrt_core::Decimal64>(criterion, "decrt", "d64", 16);
    rows::<rust_decimal::Decimal>(criterion, "rust_decimal", "d64", 16);
    rows::<fastnum::D64>(criterion, "fastnum", "d64", 16);
    rows::<decrt_core::Decimal128>(criterion, "decrt", "d128", 28);
    rows::<rust_decimal::Decimal>(criterion, "rust_decimal", "d128", 28);
    rows::<fastnum::D128>(criterion, "fastnum", "d128", 28);
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(600))
        .sample_size(20)
        .nresamples(2000);
    targets = crates
}
criterion_main!(benches);
