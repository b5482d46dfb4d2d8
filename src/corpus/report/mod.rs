//! Writes a [`Run`], a [`Certificate`] or the tasks of a [`Suite`].
//!
//! Their text may come from a model, so each writer escapes it for its own format.

mod certificate;
mod ci;
mod html;
mod run;
mod tasks;

use std::io::{self, Write};
use std::path::Path;

use ifclint_report::ci::CiFormat;
use ifclint_report::format::OutputFormat;

use super::{Certificate, Run, Suite};
use crate::api::saving;
use crate::{DocumentFormat, Error, TestFormat};

impl Run {
    /// Writes what `ifclint test` does.
    pub fn write(&self, format: TestFormat, out: &mut dyn Write) -> Result<(), Error> {
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<TestFormat>) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| self.write(format, out))
    }

    pub(crate) fn render(&self, format: TestFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            TestFormat::Text => run::text(out, self),
            TestFormat::Json => run::json(out, self),
            TestFormat::Html => html::run(out, self),
            TestFormat::Junit => ci::write_run(out, CiFormat::Junit, self),
            TestFormat::Sarif => ci::write_run(out, CiFormat::Sarif, self),
            TestFormat::Github => ci::write_run(out, CiFormat::Github, self),
        }
    }
}

impl Certificate {
    /// Writes what `ifclint certify SUITE EXPORTS` does.
    pub fn write(&self, format: DocumentFormat, out: &mut dyn Write) -> Result<(), Error> {
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does.
    pub fn save(
        &self,
        path: impl AsRef<Path>,
        format: Option<DocumentFormat>,
    ) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| self.write(format, out))
    }

    pub(crate) fn render(&self, format: DocumentFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            DocumentFormat::Json => certificate::json(out, self),
            DocumentFormat::Html => html::certificate(out, self),
            _ => certificate::prose(out, format.markup(), self),
        }
    }
}

impl Suite {
    /// Writes the task sheet, as `ifclint certify SUITE` does.
    pub fn write(&self, format: DocumentFormat, out: &mut dyn Write) -> Result<(), Error> {
        Self::refuse_json(format)?;
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    /// Writes the task sheet to a file, as [`Report::save`](crate::Report::save) does.
    pub fn save(
        &self,
        path: impl AsRef<Path>,
        format: Option<DocumentFormat>,
    ) -> Result<(), Error> {
        let inputs = std::slice::from_ref(&self.path);
        saving::save(path.as_ref(), format, inputs, |format, out| self.write(format, out))
    }

    pub(crate) fn refuse_json(format: DocumentFormat) -> Result<(), Error> {
        match format {
            DocumentFormat::Json => Err(Error::Argument("a task sheet has no JSON form".into())),
            _ => Ok(()),
        }
    }

    pub(crate) fn render(&self, format: DocumentFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            DocumentFormat::Html => html::tasks(out, self),
            _ => tasks::prose(out, format.markup(), self),
        }
    }
}
