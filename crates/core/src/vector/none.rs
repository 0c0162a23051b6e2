//! For a processor whose vector instructions decrt does not use.

use super::Task;

pub const NAME: &str = "scalar";

pub fn is_available() -> bool {
    false
}

pub unsafe fn run<T: Task>(task: T) -> T::Output {
    task.scalar()
}
