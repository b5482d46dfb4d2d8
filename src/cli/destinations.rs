//! `--format` and `--output`: which formats go where.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::stored::Stored;
use super::{Failure, terminal};
use crate::output::{self, AtomicFile};

const GOLDEN_EXTENSION: &str = "golden";

pub(super) trait Format: ValueEnum + Copy + Default + Send + Sync + 'static {
    /// The extensions that imply this format, the usual one first.
    fn extensions(self) -> &'static [&'static str];

    fn is_binary(self) -> bool {
        false
    }

    /// Whether it only takes effect on standard output, and so never means an `--output`.
    fn is_for_log(self) -> bool {
        false
    }
}

/// For a report that is made to be sent on.
#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(super) enum DocumentFormat {
    #[default]
    Text,
    Markdown,
    Json,
    Html,
}

impl Format for DocumentFormat {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "log"],
            Self::Markdown => &["md"],
            Self::Json => &["json"],
            Self::Html => &["html", "htm"],
        }
    }
}

#[derive(clap::Args)]
pub(super) struct Destinations<F: Format> {
    /// The format of standard output, or of a single --output [default: text]
    #[arg(long, value_enum)]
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

impl<F: Format> Destinations<F> {
    pub fn includes(&self, path: &Path) -> bool {
        let resolve = |it: &Path| it.canonicalize().or_else(|_| std::path::absolute(it)).ok();
        self.output.iter().any(|output| resolve(output) == resolve(path))
    }

    /// Standard output first. Files are opened now, so that a bad path fails before the work
    /// and no later failure leaves an old report.
    pub fn open(&self) -> Result<Vec<Destination<F>>, Failure> {
        let single = self.format.filter(|it| self.output.len() == 1 && !it.is_for_log());
        let format = self.format.filter(|_| single.is_none()).unwrap_or_default();
        if format.is_binary() && io::stdout().is_terminal() {
            return Err(Failure::Other("this format is not text: give --output FILE".into()));
        }
        let mut destinations = vec![Destination { format, file: None, old_report: None }];
        for path in &self.output {
            if crate::input::is_model_name(path) {
                return Err(overwrites(path, Stored::Model));
            }
            let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
            let mut formats = F::value_variants().iter().copied();
            let implied = formats.find(|format| format.extensions().contains(&&*extension));
            let format = single.or(implied).ok_or_else(|| {
                let known: Vec<_> = F::value_variants()
                    .iter()
                    .filter_map(|it| it.extensions().first().copied())
                    .collect();
                let (path, known) = (path.display(), known.join(", ."));
                Failure::Other(format!(
                    "cannot tell the format of {path}: give --format, or end it in one of .{known}"
                ))
            })?;
            let is_golden = format.extensions().contains(&GOLDEN_EXTENSION);
            if let Some(stored) = Stored::at(path).filter(|&it| !is_golden || it != Stored::Golden)
            {
                return Err(overwrites(path, stored));
            }
            let old_report = (!is_golden && extension != GOLDEN_EXTENSION).then(|| path.clone());
            destinations.push(Destination {
                format,
                file: Some(AtomicFile::create(path)?),
                old_report,
            });
        }
        Ok(destinations)
    }
}

fn overwrites(path: &Path, stored: Stored) -> Failure {
    Failure::Other(format!("--output {} would write over a {}", path.display(), stored.name()))
}

impl<F> Destination<F> {
    pub fn is_terminal(&self) -> bool {
        self.file.is_none() && io::IsTerminal::is_terminal(&io::stdout())
    }

    pub fn is_coloured(&self) -> bool {
        self.file.is_none() && terminal::is_coloured(&io::stdout())
    }

    pub fn stream<'a>(&'a mut self, standard_output: &'a mut dyn Write) -> &'a mut dyn Write {
        self.file.as_mut().map_or(standard_output, |file| file)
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
            super::complain(&Failure::Other(format!("cannot remove the old report {error}")));
        }
    }
}
