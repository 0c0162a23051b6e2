//! For a processor whose vector instructions decrt does not use.

use super::Task;

pub const NAMES: &[&str] = &["scalar"];

pub fn widest() -> u8 {
    0
}

pub unsafe fn run<T: Task>(_: u8, task: T) -> T::Output {
    task.scalar()
}
