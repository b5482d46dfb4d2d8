//! Why the library, and so the command, could not do its job.

use std::io;

use ifclint_check::{EmptySelection, UnknownRule};
use ifclint_model::document::DocumentError;
use ifclint_model::input::Unreadable;
use ifclint_report::format::{Refusal, UnknownFormat};

/// Why the library could not do its job. A malformed model is a [`Finding`](crate::Finding), not
/// an error.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A model, a golden or a folder cannot be read.
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    /// A rule file, an IDS, a baseline, a suite or an `ifclint.yaml` is wrong, or missing.
    #[error(transparent)]
    Mistake(Mistake),
    /// A pattern names no layer and no rule.
    #[error("{0} ({help})", help = .0.help)]
    UnknownRule(UnknownRule),
    /// No rule is left to run, so every model would pass.
    #[error(transparent)]
    EmptySelection(#[from] EmptySelection),
    /// A name or a file's extension is that of no format.
    #[error("{0}")]
    UnknownFormat(String),
    /// Any other argument or setting cannot be used.
    #[error("{0}")]
    Argument(String),
    /// A golden is malformed, or lacks the data that is to be compared.
    #[error("{0}")]
    Golden(String),
    /// What is left of a damaged model is not saved.
    #[error("{0}")]
    Damaged(String),
    /// Saving would replace an input, or a file of another kind.
    #[error("{0}")]
    Overwrite(String),
    /// The system could not write the output.
    #[error("cannot write the output: {0}")]
    Write(io::Error),
}

/// What is wrong in a file that people write. Each mistake displays on a line of its own, after
/// the file's name and the line.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.with_place())]
pub struct Mistake(pub(crate) Box<DocumentError>);

impl From<Box<DocumentError>> for Error {
    fn from(cause: Box<DocumentError>) -> Self {
        Self::Mistake(Mistake(cause))
    }
}

// These two are not derived, which would also make each a `source` that repeats the message.
impl From<UnknownRule> for Error {
    fn from(cause: UnknownRule) -> Self {
        Self::UnknownRule(cause)
    }
}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        Self::Write(cause)
    }
}

impl From<UnknownFormat> for Error {
    fn from(cause: UnknownFormat) -> Self {
        Self::UnknownFormat(cause.to_string())
    }
}

impl From<Refusal> for Error {
    fn from(cause: Refusal) -> Self {
        match cause {
            Refusal::Overwrites(..) => Self::Overwrite(cause.to_string()),
            Refusal::UnknownFormat(..) => Self::UnknownFormat(cause.to_string()),
        }
    }
}
