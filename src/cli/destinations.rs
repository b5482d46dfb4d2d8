//! `--format` and `--output`: which formats go where.
//!
//! A command flattens [`Destinations`] into its arguments, and has it make a [`Plan`], which changes
//! no file. Once all its settings are accepted too, it carries the plan out. That gives it a
//! [`Destination`] for standard output and one for each file. It writes to each and then commits it,
//! and only then does the new report appear under its name.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ifclint_model::input;
use ifclint_report::failure;
use ifclint_report::format::OutputFormat;
use ifclint_report::output::AtomicFile;
use ifclint_report::stored::Stored;

use super::ascii::Ascii;
use super::terminal;
use crate::Error;
use crate::api::saving;

/// Stands in an earlier report's place until the run ends, and so also if the run is killed.
const UNDER_WAY: &str = "the run is still at work, or was stopped";

#[derive(clap::Args)]
pub(super) struct Destinations<F: OutputFormat> {
    /// The format of standard output, or of a single --output [default: text]
    #[arg(long, value_parser = PossibleValuesParser::new(F::names()).try_map(|name| F::named(&name)))]
    format: Option<F>,
    /// Also write this file, in the format that its extension implies; may be repeated
    #[arg(long, short, value_name = "FILE")]
    output: Vec<PathBuf>,
}

pub(super) struct Plan<F> {
    pub format: F,
    pub files: Vec<(F, PathBuf)>,
    /// The names of all the files that the command was given, whose folders no report may show.
    names: Vec<String>,
}

/// One format on its way to a file, or to standard output.
pub(super) struct Destination<F> {
    pub format: F,
    file: Option<AtomicFile>,
    /// An earlier report that is not yet replaced by this run's.
    outdated: Option<PathBuf>,
}

impl<F: OutputFormat> Destinations<F> {
    /// Refuses an `--output` that would write over one of the `inputs`, or over a user's file.
    pub fn plan(&self, inputs: impl IntoIterator<Item: AsRef<Path>>) -> Result<Plan<F>, Error> {
        // With exactly one `--output`, `--format` is for that file, else for standard output.
        let file_format =
            self.format.filter(|format| self.output.len() == 1 && !format.is_for_log());
        let format = self.format.filter(|_| file_format.is_none()).unwrap_or_default();
        if format.is_binary() && io::stdout().is_terminal() {
            return Err(Error::Argument("this format is not text: give --output FILE".into()));
        }
        let inputs = Vec::from_iter(inputs.into_iter().map(|path| path.as_ref().to_owned()));
        let file = |path: &PathBuf| match saving::format_for(path, file_format, &inputs) {
            Ok(format) => Ok((format, path.clone())),
            Err(refusal) => Err(blame_output(refusal.into())),
        };
        let files = self.output.iter().map(file).collect::<Result<_, _>>()?;
        let names = inputs.iter().chain(&self.output).map(|path| input::name(path)).collect();
        Ok(Plan { format, files, names })
    }
}

/// Names the flag in a refusal to replace a file.
pub(super) fn blame_output(error: Error) -> Error {
    match error {
        Error::Overwrite(refusal) => Error::Overwrite(format!("--output {refusal}")),
        _ => error,
    }
}

/// Writes one result to every destination, each in its format.
pub(super) fn deliver<F: OutputFormat>(
    destinations: &mut [Destination<F>],
    standard_output: &mut dyn Write,
    render: impl Fn(F, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    destinations.iter_mut().try_for_each(|destination| {
        let format = destination.format;
        destination.finish(standard_output, |out| render(format, out))
    })
}

impl<F: OutputFormat> Plan<F> {
    /// Adds a file that no `--output` names, under the same guards.
    pub fn add(&mut self, format: F, path: PathBuf, inputs: &[PathBuf]) -> Result<(), Error> {
        saving::format_for(&path, Some(format), inputs)?;
        let place = |path: &Path| std::path::absolute(path).ok();
        if self.files.iter().any(|(_, other)| place(other) == place(&path)) {
            return Err(Error::Argument(format!("{} is named for two reports", path.display())));
        }
        self.names.push(input::name(&path));
        self.files.push((format, path));
        Ok(())
    }

    /// That of standard output first.
    pub fn formats(&self) -> impl Iterator<Item = F> {
        [self.format].into_iter().chain(self.files.iter().map(|(format, _)| *format))
    }

    /// `work` gets standard output first. Files are opened before it, so that a bad path fails early.
    /// An earlier report that it does not replace gives way to one that says why.
    pub fn carry_out<T>(
        &self,
        work: impl FnOnce(&mut [Destination<F>]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut all = vec![Destination { format: self.format, file: None, outdated: None }];
        for (format, path) in &self.files {
            let outdated = (Stored::at(path) == Some(Stored::Report)).then(|| path.clone());
            all.push(Destination {
                format: *format,
                file: Some(AtomicFile::create(path)?),
                outdated,
            });
        }
        all.iter().try_for_each(|destination| destination.withdraw(UNDER_WAY))?;
        let result = work(&mut all);
        if let Err(error) = &result {
            let mut names = Vec::from_iter(&self.names);
            // A folder may start with another.
            names.sort_by_key(|name| std::cmp::Reverse(name.rfind('/')));
            let conceal = |text: String, name: &String| input::without_folder_of(name, &text);
            let message = match error {
                Error::Mistake(mistakes) => mistakes.0.to_string(),
                Error::UnknownRule(unknown) => unknown.to_string(),
                _ => error.to_string(),
            };
            let reason = names.into_iter().fold(message, conceal);
            // If this fails too, they still say that the run has not finished.
            all.iter().for_each(|destination| _ = destination.withdraw(&reason));
        }
        result
    }
}

impl<F: OutputFormat> Destination<F> {
    pub fn is_standard_output(&self) -> bool {
        self.file.is_none()
    }

    pub fn is_terminal(&self) -> bool {
        self.is_standard_output() && io::stdout().is_terminal()
    }

    pub fn is_coloured(&self) -> bool {
        self.is_standard_output() && terminal::is_coloured(&io::stdout())
    }

    /// Adds to what is written so far.
    pub fn write(
        &mut self,
        standard_output: &mut dyn Write,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        let may_be_garbled = cfg!(windows) && self.format.has_escapes() && !self.is_terminal();
        match &mut self.file {
            Some(file) => self.format.guarded(file, write),
            None if may_be_garbled => write(&mut Ascii(standard_output)),
            None => self.format.guarded(standard_output, write),
        }
    }

    /// Writes the rest, and commits it.
    pub fn finish(
        &mut self,
        standard_output: &mut dyn Write,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        self.write(standard_output, write)?;
        if let Some(file) = self.file.take() {
            saving::commit(file, self.format)?;
        }
        self.outdated = None;
        Ok(())
    }

    /// Replaces the earlier report, if there is one, with one that says why there is no result.
    pub fn withdraw(&self, reason: &str) -> io::Result<()> {
        let Some(path) = &self.outdated else { return Ok(()) };
        let mut file = AtomicFile::create(path)?;
        self.format.guarded(&mut file, |out| failure::write(out, self.format.medium(), reason))?;
        file.commit()
    }
}
