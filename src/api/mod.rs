//! The public library. What is public must keep working, so it is a thin front that shows no
//! inner type and no dependency.
//!
//! A [`Validator`] turns an [`Input`] into a [`Report`], and a [`Comparer`] turns two into a
//! [`Comparison`]. Both results are written by the same writers that the command uses.

mod comparison;
mod input;
mod report;
mod validator;

use std::io::{self, Write};
use std::path::Path;

use ifclint_model::document::DocumentError;
use ifclint_report::format::{OutputFormat, UnknownFormat};

pub use comparison::{Comparer, Comparison, Difference};
pub use input::{Input, Progress};
pub use report::{Finding, Report, Specification};
pub use validator::Validator;

use ifclint_report::output::AtomicFile;

/// Why the library could not do its job. A malformed model is a [`Finding`], not an error.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }

    fn in_document(cause: impl AsRef<DocumentError>) -> Self {
        Self(cause.as_ref().with_place())
    }

    fn in_writing(cause: io::Error) -> Self {
        Self(format!("cannot write the output: {cause}"))
    }
}

impl From<UnknownFormat> for Error {
    fn from(cause: UnknownFormat) -> Self {
        Self::new(cause)
    }
}

fn save<F: OutputFormat>(
    path: &Path,
    format: Option<F>,
    write: impl FnOnce(F, &mut dyn Write) -> Result<(), Error>,
) -> Result<(), Error> {
    let format = F::for_file(path, format).map_err(Error::new)?;
    let mut file = AtomicFile::create(path).map_err(Error::in_writing)?;
    write(format, &mut file)?;
    file.commit().map_err(Error::in_writing)
}
