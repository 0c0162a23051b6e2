//! Sweeps decimal32 through every function of one argument, in all eight directions, for as long as it is given:
//! `sweep SECONDS [FUNCTION...]`.
//!
//! It takes the decades outward from 1, with both signs. Within a decade it strides through the nine million
//! coefficients, so one that is left unfinished is still evenly covered.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use decrt_math_tests::catalog::{CATALOG, Entry, Takes, entry};
use decrt_math_tests::check::Score;
use decrt_math_tests::number::{Number, WIDTHS};

const COEFFICIENTS: u128 = 9_000_000;
/// Prime to the number of coefficients, and near its golden section.
const STRIDE: u128 = 5_562_307;

/// Checks one function until the deadline, and returns how many arguments that was.
fn sweep(entry: &Entry, score: &mut Score, deadline: Instant) -> usize {
    let magnitudes = (0..96).flat_map(|distance| [-1 - distance, distance]).filter(|&magnitude| magnitude >= -95);
    let numbers = magnitudes.flat_map(|magnitude| {
        let coefficients = (0..COEFFICIENTS).map(|index| 1_000_000 + index * STRIDE % COEFFICIENTS);
        coefficients
            .flat_map(move |coefficient| [false, true].map(|sign| Number::Finite(sign, coefficient, magnitude - 6)))
    });
    let in_time = numbers.take_while(|_| Instant::now() < deadline);
    in_time.inspect(|&x| score.check_result(entry, WIDTHS[0], x.into())).count()
}

fn main() -> ExitCode {
    let mut words = std::env::args().skip(1);
    let Some(seconds) = words.next().and_then(|word| word.parse().ok()) else {
        eprintln!("usage: sweep SECONDS [FUNCTION...]");
        return ExitCode::from(2);
    };
    let mut entries: Vec<_> = words.map(|name| entry(&name)).collect();
    if entries.is_empty() {
        entries.extend(CATALOG.iter().filter(|entry| entry.takes == Takes::Nothing));
    }
    let (mut score, share) = (Score::default(), Duration::from_secs(seconds) / entries.len() as u32);
    for entry in entries {
        let count = sweep(entry, &mut score, Instant::now() + share);
        println!("{:10}{count:12} arguments, {:.2} decades", entry.name, count as f64 / (2 * COEFFICIENTS) as f64);
    }
    score.failures.iter().for_each(|failure| println!("{failure}"));
    println!("{} passed, {} failed", score.passed, score.failures.len());
    ExitCode::from(u8::from(!score.failures.is_empty()))
}
