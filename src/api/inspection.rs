//! Instances of a checked model, looked at closely.

use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use ifclint_report::format::OutputFormat;
use ifclint_report::{say, show};

use super::{Error, Report, saving};

/// What an [`Inspection`] can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShowFormat {
    /// For a person, with long lists cut short.
    #[default]
    Text,
    /// For a program.
    Json,
}

impl OutputFormat for ShowFormat {
    const ALL: &[(Self, &str, &[&str])] =
        &[(Self::Text, "text", &["txt", "log"]), (Self::Json, "json", &["json"])];
}

/// By the name that `--format` takes, such as `json`.
impl FromStr for ShowFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(name).map_err(Error::UnknownFormat)
    }
}

/// Some instances with their attributes, users, data and findings, as `ifclint show` has them.
pub struct Inspection<'r> {
    shown: show::Inspection<'r>,
    inputs: &'r [PathBuf],
}

impl Report {
    /// The instances that have a number (`#42` or `42`), an id of ifcXML, a GlobalId or a name.
    /// It is an [`Error::Argument`] if there is none.
    pub fn show(&self, query: &str) -> Result<Inspection<'_>, Error> {
        match show::Inspection::of(&self.checked, query) {
            Ok(shown) => Ok(Inspection { shown, inputs: &self.inputs }),
            Err(reason) => Err(Error::Argument(say(&reason))),
        }
    }
}

impl Inspection<'_> {
    /// Also shows what lies up to this many references away, as `--depth` does.
    pub fn depth(mut self, depth: usize) -> Self {
        self.shown.depth = depth;
        self
    }

    /// The number after `#` of each instance that was found, in file order.
    pub fn instances(&self) -> impl ExactSizeIterator<Item = u64> {
        self.shown.numbers()
    }

    /// Writes what `ifclint show` does.
    pub fn write(&self, format: ShowFormat, out: &mut dyn Write) -> Result<(), Error> {
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    /// Writes a file as [`Report::save`] does.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<ShowFormat>) -> Result<(), Error> {
        saving::save(path.as_ref(), format, self.inputs, |format, out| self.write(format, out))
    }

    pub(crate) fn render(&self, format: ShowFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            ShowFormat::Text => self.shown.write_text(out),
            ShowFormat::Json => self.shown.write_json(out),
        }
    }
}

impl fmt::Debug for Inspection<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.instances()).finish()
    }
}
