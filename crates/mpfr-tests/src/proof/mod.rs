//! `make prove`: every decimal32 through every function of one argument. docs/testing.md states what it shows.
//!
//! The work is cut into steps of one function and one exponent. Each finished step is a line in a file that is named
//! after this program's own bytes, so a run resumes where it stopped, and starts afresh if any code has changed.

mod exact;
mod hardest;
mod references;
mod scan;

use std::collections::HashSet;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hasher};
use std::io::Write;
use std::path::PathBuf;
use std::sync::Mutex;
use std::{env, thread};

use self::references::SUBJECTS;
use self::scan::scan;

/// What a step did.
#[derive(Default)]
struct Tally {
    /// The arguments that were judged one by one.
    judged: u64,
    /// Those of them that took MPFR.
    referred: u64,
    /// The least distance of an inexact result from a rounding boundary, in halves of its last place, and the signed
    /// coefficient that has it.
    hardest: Option<(f64, i32)>,
}

fn names() -> Vec<&'static str> {
    ["rounding", "sqrt"].into_iter().chain(SUBJECTS.iter().map(|subject| subject.name)).collect()
}

/// Judges every `stride`th coefficient, and panics at a wrong result.
fn step(name: &str, exponent: i32, stride: usize) -> Tally {
    match name {
        "rounding" => exact::rounding(exponent, stride),
        "sqrt" => exact::square_root(exponent, stride),
        _ => scan(SUBJECTS.iter().find(|subject| subject.name == name).unwrap(), exponent, stride),
    }
}

fn progress_file() -> PathBuf {
    let mut hasher = DefaultHasher::new();
    hasher.write(&fs::read(env::current_exe().unwrap()).unwrap());
    let folder = PathBuf::from(env::var_os("PROOF_FOLDER").expect("PROOF_FOLDER, which `make prove` sets"));
    fs::create_dir_all(&folder).unwrap();
    folder.join(format!("{:016x}.txt", hasher.finish()))
}

/// The fields of each whole line: function, exponent, judged, referred, hardest argument, its distance, and "ok".
fn finished(progress: &str) -> impl Iterator<Item = Vec<&str>> {
    progress.lines().map(|line| line.split(' ').collect::<Vec<_>>()).filter(|fields| fields.get(6) == Some(&"ok"))
}

fn summarize(progress: &str, name: &str) {
    let steps: Vec<_> = finished(progress).filter(|fields| fields[0] == name).collect();
    assert_eq!(steps.iter().map(|fields| fields[1]).collect::<HashSet<_>>().len(), 192, "{name} is unfinished");
    let [judged, referred] =
        [2, 3].map(|at| steps.iter().map(|fields| fields[at].parse::<u64>().unwrap()).sum::<u64>());
    let distance = |fields: &[&str]| fields[5].parse::<f64>().unwrap();
    let hardest = steps.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap();
    println!("{name:9}{judged:12} judged,{referred:7} by MPFR; hardest {} at {}", hardest[4], hardest[5]);
}

#[test]
#[ignore = "a long run: `make prove`"]
fn every_decimal32() {
    let chosen = env::var("PROOF_FUNCTIONS").unwrap_or_default();
    let chosen = if chosen.trim().is_empty() { names() } else { chosen.split_whitespace().collect() };
    chosen.iter().for_each(|name| assert!(names().contains(name), "{name} is no function of one argument"));
    let path = progress_file();
    println!("progress is in {}", path.display());
    let progress = fs::read_to_string(&path).unwrap_or_default();
    let done: HashSet<(&str, i32)> =
        finished(&progress).map(|fields| (fields[0], fields[1].parse().unwrap())).collect();
    // Outward from 1, so that an unfinished run has covered the sizes that matter most.
    let mut exponents: Vec<i32> = (-101..=90).collect();
    exponents.sort_by_key(|exponent| exponent.abs_diff(-6));
    let steps = exponents.iter().flat_map(|&exponent| chosen.iter().map(move |&name| (name, exponent)));
    let steps = Mutex::new(steps.filter(|step| !done.contains(step)));
    let mut file = &File::options().create(true).append(true).open(&path).unwrap();
    // A line that an interruption cut short must not join the next.
    writeln!(file).unwrap();
    let next = || steps.lock().unwrap().next();
    let work = || {
        while let Some((name, exponent)) = next() {
            let Tally { judged, referred, hardest } = step(name, exponent, 1);
            let (distance, coefficient) = hardest.unwrap_or((1.0, 0));
            let line = format!("{name} {exponent} {judged} {referred} {coefficient}E{exponent} {distance:.1e} ok\n");
            { file }.write_all(line.as_bytes()).unwrap();
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    let progress = fs::read_to_string(&path).unwrap();
    chosen.iter().for_each(|name| summarize(&progress, name));
    println!("proved: {}", chosen.join(" "));
}

/// Keeps the proof's own code working.
#[test]
fn a_sample_of_it() {
    let exponents = (-101..=90).step_by(16_usize.div_ceil(crate::setting("MATH_SCALE") as usize)).chain([-7, -6, 90]);
    for name in names() {
        let judged: u64 = exponents.clone().map(|exponent| step(name, exponent, 9973).judged).sum();
        assert!(judged > 1000, "{name}");
    }
}
