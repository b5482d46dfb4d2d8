//! Standard output, whose reader may leave early, as `head` does. That must not cost the files that
//! a run was to write, or its verdict.

use std::io::{self, Write};

/// Discards what comes after the pipe has closed.
pub(super) struct Pipe<W> {
    out: W,
    pub is_closed: bool,
}

impl<W: Write> Pipe<W> {
    pub fn new(out: W) -> Self {
        Self { out, is_closed: false }
    }

    fn attempt<T>(
        &mut self,
        action: impl FnOnce(&mut W) -> io::Result<T>,
        unheard: T,
    ) -> io::Result<T> {
        match (!self.is_closed).then(|| action(&mut self.out)) {
            Some(Err(error)) if error.kind() == io::ErrorKind::BrokenPipe => self.is_closed = true,
            Some(result) => return result,
            None => {}
        }
        Ok(unheard)
    }
}

impl<W: Write> Write for Pipe<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush, ())
    }
}
