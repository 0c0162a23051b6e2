//! One step of the proof: a function at every coefficient of one exponent, with either sign.

use std::collections::HashMap;
use std::sync::LazyLock;

use decrt_core::math::short::{Halves, Short};
use decrt_core::{Decimal32, Flags};
use rug::Float;

use super::Tally;
use super::exact::{MODES, outcome, rounded};
use super::references::{Argument, Batch, MARGIN, Scale, Size, Subject};
use crate::catalog::{Entry, entry};
use crate::number::{Number, WIDTHS, scaled};
use crate::oracle::{evaluate, preferred_exponent, truth};

const BATCH: usize = 1021;
const LIMIT: u32 = 10_000_000;
/// The exponents of results from far under the range to far over it.
const REACH: i32 = 120;

/// The halves of `10^exponent` in 1, from `-REACH` on.
static HALVES: LazyLock<Vec<f64>> =
    LazyLock::new(|| (-REACH..=REACH).map(|exponent| format!("2e{}", -exponent).parse().unwrap()).collect());

type Outcomes = [(Number, Flags); 5];

struct Scan<'a> {
    subject: &'a Subject,
    entry: &'a Entry,
    scale: Scale,
    halves: &'a [f64],
    /// Next to the zeros of `ln_gamma`, the reference's error is absolute.
    least_error: f64,
    /// MPFR's outcomes for the arguments that stand for many.
    twins: HashMap<(bool, u32), Outcomes>,
    tally: Tally,
}

pub fn scan(subject: &Subject, exponent: i32, stride: usize) -> Tally {
    let mut scan = Scan {
        subject,
        entry: entry(subject.name),
        scale: Scale::new(exponent),
        halves: &HALVES,
        least_error: if subject.name == "ln_gamma" { MARGIN } else { 0.0 },
        twins: HashMap::new(),
        tally: Tally::default(),
    };
    for negative in [false, true] {
        let at = |coefficient| Short { negative, coefficient, exponent };
        let [low, high] = subject.open[usize::from(negative)];
        let (start, end) = (first_from(low, exponent), first_from((high.0 + 1, high.1), exponent));
        scan.refer(at(0));
        scan.settled(at(1), start, (low.0 - 1, low.1), stride);
        batches(at(start), end, stride).for_each(|(batch, length)| scan.judge(batch, length));
        scan.settled(at(end), LIMIT, (high.0 + 1, high.1), stride);
    }
    scan.tally
}

/// The least coefficient that reaches a size at this exponent, or else the limit.
fn first_from((digits, power): Size, exponent: i32) -> u32 {
    let shift = 10_u64.pow(power.abs_diff(exponent).min(8));
    let first = if power < exponent { u64::from(digits).div_ceil(shift) } else { u64::from(digits) * shift };
    first.min(LIMIT.into()) as u32
}

fn number(x: Short) -> Number {
    Number::Finite(x.negative, x.coefficient.into(), x.exponent)
}

impl Scan<'_> {
    /// The reference settles nearly all. Whatever it leaves in doubt or disputes goes to MPFR.
    fn judge(&mut self, batch: Batch, length: usize) {
        let (mut tries, mut values) = ([None; BATCH], [0.0; BATCH]);
        (self.subject.first_tries)(batch, &mut tries[..length]);
        (self.subject.references)(batch, &self.scale, &mut values[..length]);
        // One of each batch goes through the method, to show that the method uses the first try as this does.
        tries[0] = None;
        for (index, (tried, &value)) in tries[..length].iter().zip(&values).enumerate() {
            if !tried.is_some_and(|halves| self.confirms(value, halves)) {
                self.judge_method(batch.at(index), value);
            }
        }
        self.tally.judged += length as u64;
    }

    /// Whether all within the margin of `value` has these digits, or is as far out of range.
    #[inline(always)]
    fn confirms(&self, value: f64, Halves(Short { negative, coefficient, exponent }): Halves) -> bool {
        let right_size = match exponent {
            92.. => value.abs() > 2e97,
            ..-110 => value.abs() < 1e-102,
            _ => {
                let halves = self.halves[(exponent + REACH) as usize];
                let error = (value.abs() * MARGIN + self.least_error) * halves;
                (value.abs() * halves - f64::from(coefficient) - 0.5).abs() + error < 0.5
            }
        };
        right_size && negative == value.is_sign_negative() && (2_000_000..2 * LIMIT).contains(&coefficient)
    }

    /// No function sees the mode before its last step. So for an inexact result, one mode of each kind fixes the rest:
    /// a directed one gives the digits, and a nearest one the side of the midpoint. The modes take turns.
    #[inline(never)]
    fn judge_method(&mut self, x: Short, value: f64) {
        if let Some(twin) = self.twin(x) {
            let entry = self.entry;
            let right = *self.twins.entry((x.negative, twin.coefficient)).or_insert_with(|| by_mpfr(entry, twin));
            return self.insist(x, right);
        }
        let size = value.abs().clamp(1.1e-110, 1.1e110);
        let exponent = size.log10().floor() as i32 - 6;
        let coefficient = (size * self.halves[(exponent + REACH) as usize]) as u32;
        let halves = Halves(Short { negative: value.is_sign_negative(), coefficient, exponent });
        let (decimal, turn) = (number(x).decimal(), x.coefficient as usize / 2);
        let agrees = |mode| outcome(mode, |env| (self.subject.method)(decimal, env)) == rounded(halves, mode);
        if !(self.confirms(value, halves) && agrees(MODES[turn % 2]) && agrees(MODES[2 + turn % 3])) {
            self.refer(x);
            self.measure(x, value);
        }
    }

    /// An argument with the same outcomes, where there are too many exact ones to ask MPFR about each: the multiples of
    /// 1/4 in a function of period 2, and the poles of the gamma function.
    fn twin(&self, x: Short) -> Option<Short> {
        let one = 10_u32.pow(Some(x.exponent.min(0).unsigned_abs()).filter(|&places| places < 7)?);
        // With a positive exponent, it is even.
        let x = if x.exponent > 0 { x.with(2, 0) } else { x };
        let periodic =
            matches!(self.subject.name, "sin_pi" | "cos_pi" | "tan_pi") && (4 * x.coefficient).is_multiple_of(one);
        let pole = matches!(self.subject.name, "gamma" | "ln_gamma") && x.negative && x.coefficient.is_multiple_of(one);
        (periodic || pole).then(|| Short { coefficient: 2 * one + x.coefficient % (2 * one), ..x })
    }

    fn refer(&mut self, x: Short) {
        self.tally.referred += 1;
        self.insist(x, by_mpfr(self.entry, x));
    }

    fn insist(&self, x: Short, right: Outcomes) {
        let decimal: Decimal32 = number(x).decimal();
        let got = MODES.map(|mode| outcome(mode, |env| (self.subject.method)(decimal, env)));
        assert_eq!(got, right, "{}({decimal})", self.subject.name);
    }

    /// Holds the reference to half its margin, and notes how hard the case is. Nearer than `10^-13` is no accident: such
    /// a result is exact, or a hair from an exact one.
    fn measure(&mut self, x: Short, value: f64) {
        let (exact, _) = evaluate(self.entry, number(x).into(), 128);
        if !(1e-95..1e97).contains(&exact.to_f64().abs()) {
            return;
        }
        let error = Float::with_val(53, &exact - value).to_f64().abs();
        assert!(2.0 * error < value.abs() * MARGIN + self.least_error, "the reference of {}({x:?})", self.subject.name);
        let halves = scaled(exact * 2, 6 - value.abs().log10().floor() as i32);
        let distance = (halves.clone().round() - halves).to_f64().abs();
        if distance > 1e-13 && self.tally.hardest.is_none_or(|(least, _)| distance < least) {
            self.tally.hardest = Some((distance, x.coefficient as i32 * if x.negative { -1 } else { 1 }));
        }
    }

    /// A range that the argument at its `border` settles. MPFR judges its ends.
    ///
    /// The first try runs before the screen, so wherever it sees the digits, each answer that it gives is held to the
    /// border's. At the other exponents it reads the argument as 0, or declines.
    fn settled(&mut self, first: Short, end: u32, border: Size, stride: usize) {
        if first.coefficient >= end {
            return;
        }
        self.refer(first);
        self.refer(Short { coefficient: end - 1, ..first });
        if !(-24..=11).contains(&first.exponent) {
            return;
        }
        let (scale, border, mut at_border) = (Scale::new(border.1), first.with(border.0, border.1), [0.0]);
        (self.subject.references)(Batch(border, 1), &scale, &mut at_border);
        let border = Argument::new(border, &scale).value;
        let ratio = at_border[0] / border;
        let follows_x = border.abs() < 0.1 && (ratio - 1.0).abs() < 1e-6;
        let mut tries = [None; BATCH];
        for (batch, length) in batches(first, end, stride) {
            (self.subject.first_tries)(batch, &mut tries[..length]);
            for (index, tried) in tries[..length].iter().enumerate() {
                let (x, Some(halves)) = (batch.at(index), *tried) else { continue };
                let value = if follows_x { Argument::new(x, &self.scale).value * ratio } else { at_border[0] };
                if !self.confirms(value, halves) {
                    self.refer(x);
                }
            }
        }
    }
}

/// The arguments from `first` up to the coefficient `end`, and how many each batch holds.
fn batches(first: Short, end: u32, stride: usize) -> impl Iterator<Item = (Batch, usize)> {
    (first.coefficient..end).step_by(BATCH * stride).map(move |coefficient| {
        (Batch(Short { coefficient, ..first }, stride), ((end - coefficient) as usize).div_ceil(stride).min(BATCH))
    })
}

fn by_mpfr(entry: &Entry, x: Short) -> Outcomes {
    let arguments = number(x).into();
    let (truth, preferred) = (truth(entry, arguments), preferred_exponent(entry, arguments));
    MODES.map(|mode| truth.round(WIDTHS[0], mode, preferred))
}
