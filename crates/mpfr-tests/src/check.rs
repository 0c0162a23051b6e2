//! Compares a function with the oracle, and keeps the score.

use decrt_core::Context;
use decrt_core::Rounding::{self, *};
use rug::Float;

use crate::catalog::Entry;
use crate::number::{Arguments, WIDTHS, Width, scaled};
use crate::oracle::{evaluate, preferred_exponent, truth};

const ROUNDINGS: [Rounding; 8] =
    [TiesToEven, TowardZero, TowardPositive, TowardNegative, TiesToAway, TiesToZero, AwayFromZero, ZeroFiveUp];

#[derive(Default)]
pub struct Score {
    pub passed: u64,
    pub failures: Vec<String>,
    /// The greatest share of its bound that an error took, in each precision.
    pub worst: [f64; 4],
    pub worst_first_try: f64,
}

impl Score {
    /// Checks the result, its exponent and the flags in every rounding mode.
    pub fn check_result(&mut self, entry: &Entry, width: Width, arguments: Arguments) {
        let (truth, preferred) = (truth(entry, arguments), preferred_exponent(entry, arguments));
        let fault = ROUNDINGS.into_iter().find_map(|rounding| {
            let mut context = Context::new(rounding);
            let got = ((entry.call)(width, arguments, &mut context), context.flags);
            let want = truth.round(width, rounding, preferred);
            (got != want).then(|| format!("{rounding:?} gives {got:?}, not {want:?}"))
        });
        self.record(entry, width, arguments, fault);
    }

    /// Holds decimal32's first try to its bound, if it answers.
    pub fn check_first_try(&mut self, entry: &Entry, arguments: Arguments) {
        let Some(estimate) = (entry.first_try)(arguments) else { return };
        let units = scaled(evaluate(entry, arguments, 128).0, -estimate.tens) << 52;
        let share = (Float::with_val(53, units - estimate.value) / estimate.error).to_f64().abs();
        self.worst_first_try = self.worst_first_try.max(share);
        let sound = share <= 1.0;
        self.record(entry, WIDTHS[0], arguments, (!sound).then(|| format!("the first try takes {share} of its bound")));
    }

    /// As [`Self::check_result`], and forces every precision to run.
    /// Each must keep to its bound, and lead to the same result.
    pub fn check(&mut self, entry: &Entry, width: Width, arguments: Arguments) {
        assert!(width.holds(arguments.x) && width.holds(arguments.y), "{arguments:?} do not fit {width:?}");
        self.check_result(entry, width, arguments);
        if width.digits == 7 {
            self.check_first_try(entry, arguments);
        }
        let rounding = ROUNDINGS[self.passed as usize / 3 % 8];
        let rungs = (entry.probe)(width, arguments, rounding);
        if rungs.is_empty() {
            return;
        }
        let (value, _) = evaluate(entry, arguments, 640);
        let result = (entry.call)(width, arguments, &mut Context::new(rounding));
        let fault = rungs.into_iter().find_map(|rung| {
            let error = |estimate: Float| Float::with_val(53, &value - &estimate) / estimate;
            let share = rung.estimate.map_or(0.0, |estimate| (error(estimate) / rung.bound).to_f64().abs());
            let worst = &mut self.worst[rung.limbs.min(4) - 1];
            *worst = worst.max(share);
            let sound = share <= 1.0 && rung.result == result;
            (!sound).then(|| format!("{} limbs give {:?}, with {share} of the bound", rung.limbs, rung.result))
        });
        self.record(entry, width, arguments, fault);
    }

    fn record(&mut self, entry: &Entry, width: Width, arguments: Arguments, fault: Option<String>) {
        match fault {
            Some(fault) => {
                self.failures.push(format!("{} in {} digits, {arguments:?}: {fault}", entry.name, width.digits))
            }
            None => self.passed += 1,
        }
    }

    /// Panics unless something was checked and nothing failed.
    pub fn finish(self) {
        let shown = self.failures[..self.failures.len().min(40)].join("\n");
        assert!(self.failures.is_empty(), "{} failures:\n{shown}", self.failures.len());
        assert!(self.passed > 0);
        let Self { passed, worst, worst_first_try, .. } = self;
        println!("{passed} checks; the worst errors took {worst_first_try:.2} and {worst:.2?} of their bounds");
    }
}
