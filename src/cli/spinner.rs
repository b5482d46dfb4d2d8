//! A spinner on standard error, for a terminal and only once a run has taken a second.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use ifclint_model::words;
use indicatif::ProgressBar;

use super::terminal;

const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

pub(super) struct Spinner {
    started: Instant,
}

impl Spinner {
    pub fn start() -> Self {
        Self { started: Instant::now() }
    }

    /// Shows the message while `work` runs, and leaves the line blank for the results.
    pub fn during<T>(&self, message: &str, work: impl FnOnce() -> T) -> T {
        if !terminal::is_capable(&io::stderr()) {
            return work();
        }
        let (working, done) = mpsc::channel::<()>();
        std::thread::scope(|scope| {
            scope.spawn(move || {
                let mut wait = PATIENCE.saturating_sub(self.started.elapsed());
                let mut bar = None;
                while done.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                    let new = || {
                        ProgressBar::new_spinner()
                            .with_message(words::printable(message).into_owned())
                    };
                    bar.get_or_insert_with(new).tick();
                    wait = TICK;
                }
                bar.inspect(|bar| bar.finish_and_clear());
            });
            // Dropping the sender when the work ends is what stops the thread.
            let _working = working;
            work()
        })
    }
}
