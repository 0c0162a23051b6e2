//! A few characters on the stack, for `write!`.

use core::fmt::{self, Write};

/// Room for the text of any decimal, or of any of Rust's own numbers.
pub(crate) struct Scratch([u8; 48], usize);

impl Scratch {
    pub fn new() -> Self {
        Self([0; _], 0)
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0[..self.1]).unwrap_or_default()
    }
}

impl Write for Scratch {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        self.0.get_mut(self.1..self.1 + more.len()).ok_or(fmt::Error)?.copy_from_slice(more.as_bytes());
        self.1 += more.len();
        Ok(())
    }
}
