//! `--format` and `--output`: which formats go where.
//!
//! A command flattens [`Destinations`] into its arguments, and opens it before the work starts.
//! That gives a [`Destination`] for standard output and one for each file. The command writes to
//! the stream of each and then commits it, and only then does a file appear under its name.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::ascii::Stream;
use super::{CommandError, terminal};
use crate::output::{self, AtomicFile};
use crate::report::format::{OutputFormat, Refusal};

/// For a report that is made to be sent on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum DocumentFormat {
    #[default]
    Text,
    Markdown,
    Json,
    Html,
}

impl OutputFormat for DocumentFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Markdown, "markdown", &["md"]),
        (Self::Json, "json", &["json"]),
        (Self::Html, "html", &["html", "htm"]),
    ];
}

#[derive(clap::Args)]
pub(super) struct Destinations<F: OutputFormat> {
    /// The format of standard output, or of a single --output [default: text]
    #[arg(long, value_parser = PossibleValuesParser::new(F::names()).try_map(|name| F::named(&name)))]
    format: Option<F>,
    /// Also write this file, in the format that its extension implies; may be repeated
    #[arg(long, short, value_name = "FILE")]
    output: Vec<PathBuf>,
}

/// One format on its way to a file, or to standard output. If it is dropped before it is committed,
/// the old report goes too, since it would be taken for this run's.
pub(super) struct Destination<F> {
    pub format: F,
    file: Option<AtomicFile>,
    old_report: Option<PathBuf>,
}

impl<F: OutputFormat> Destinations<F> {
    pub fn includes(&self, path: &Path) -> bool {
        let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        self.output.iter().any(|output| resolve(output) == resolve(path))
    }

    /// Standard output first. Files are opened now, so that a bad path fails before the work
    /// and no later failure leaves an old report.
    pub fn open(&self) -> Result<Vec<Destination<F>>, CommandError> {
        // With exactly one `--output`, `--format` is for that file, else for standard output.
        let file_format =
            self.format.filter(|format| self.output.len() == 1 && !format.is_for_log());
        let format = self.format.filter(|_| file_format.is_none()).unwrap_or_default();
        if format.is_binary() && io::stdout().is_terminal() {
            return Err(CommandError::Other("this format is not text: give --output FILE".into()));
        }
        let mut destinations = vec![Destination { format, file: None, old_report: None }];
        for path in &self.output {
            let format = F::for_file(path, file_format).map_err(|refusal| match refusal {
                Refusal::Overwrites(..) => CommandError::Other(format!("--output {refusal}")),
                Refusal::UnknownFormat(..) => CommandError::Other(refusal.to_string()),
            })?;
            let old_report = (!format.is_golden_at(path)).then(|| path.clone());
            destinations.push(Destination {
                format,
                file: Some(AtomicFile::create(path)?),
                old_report,
            });
        }
        Ok(destinations)
    }
}

impl<F: OutputFormat> Destination<F> {
    pub fn is_terminal(&self) -> bool {
        self.file.is_none() && io::IsTerminal::is_terminal(&io::stdout())
    }

    pub fn is_coloured(&self) -> bool {
        self.file.is_none() && terminal::is_coloured(&io::stdout())
    }

    pub fn stream<'a>(&'a mut self, standard_output: &'a mut dyn Write) -> Stream<'a> {
        let may_be_garbled = cfg!(windows) && self.format.has_escapes() && !self.is_terminal();
        match &mut self.file {
            Some(file) => Stream::Plain(file),
            None if may_be_garbled => Stream::Ascii(standard_output),
            None => Stream::Plain(standard_output),
        }
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.file.take().map_or(Ok(()), AtomicFile::commit)?;
        self.old_report = None;
        Ok(())
    }
}

impl<F> Drop for Destination<F> {
    fn drop(&mut self) {
        if let Some(Err(error)) = self.old_report.as_deref().map(output::withdraw) {
            super::complain(&CommandError::Other(format!("cannot remove the old report {error}")));
        }
    }
}
