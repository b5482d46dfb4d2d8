//! The command line, on top of the library: one file per command.
//!
//! Each command has an `Arguments` for clap, and a `run` that says whether all was fine or gives an
//! [`Error`]. [`run_command`] turns that into the exit status, and prints the error.
//!
//! The other files are what commands share. `flags` makes the library's settings, and finds
//! `ifclint.yaml`. `destinations` opens what `--format` and `--output` ask for, and the library's
//! results fill it. `timings` and `spinner` attend a check; `terminal`, `pipe` and `ascii` adapt
//! output to the stream that takes it.

mod acceptance;
mod ascii;
mod attachments;
mod certify;
mod check;
mod destinations;
mod diff;
mod explain;
mod extract;
mod fix;
mod flags;
mod geometry;
mod outputs;
mod packages;
mod pipe;
mod rules;
mod scorecard;
mod show;
mod spinner;
mod terminal;
mod test;
mod timings;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use ifclint_check::rules::RuleSet;
use ifclint_model::document::DocumentError;
use ifclint_model::words;
use ifclint_report::log;

use crate::Error;
use pipe::Pipe;

const EXIT_FINE: u8 = 0;
const EXIT_FOUND_FAULTS: u8 = 1;
const EXIT_COULD_NOT_RUN: u8 = 2;

type StandardOutput = BufWriter<Pipe<io::StdoutLock<'static>>>;

#[derive(Parser)]
#[command(name = "ifclint", version, about)]
#[command(
    after_help = "Exit status: 0 fine, 1 errors or differences found, 2 the command could not do its job."
)]
enum Command {
    Check(check::Arguments),
    Show(show::Arguments),
    Fix(fix::Arguments),
    Extract(extract::Arguments),
    Geometry(geometry::Arguments),
    Diff(diff::Arguments),
    Test(test::Arguments),
    Certify(certify::Arguments),
    Scorecard(scorecard::Arguments),
    Rules(rules::Arguments),
    Explain(explain::Arguments),
    /// Print a script that completes ifclint's commands in a shell
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    run_command(std::env::args_os().collect()).into()
}

/// Runs a command line, the program's name first, and gives its exit status. The process must end
/// after it, since it does not free its memory.
pub fn run_command(arguments: Vec<OsString>) -> u8 {
    let mut out = BufWriter::with_capacity(1 << 16, Pipe::new(io::stdout().lock()));
    let is_fine = match Command::parse_from(arguments) {
        Command::Check(arguments) => check::run(arguments, &mut out),
        Command::Fix(arguments) => fix::run(&arguments, &mut out),
        Command::Geometry(arguments) => geometry::run(&arguments, &mut out),
        Command::Diff(arguments) => diff::run(&arguments, &mut out),
        Command::Test(arguments) => test::run(&arguments, &mut out),
        Command::Certify(arguments) => certify::run(&arguments, &mut out),
        Command::Scorecard(arguments) => scorecard::run(&arguments, &mut out),
        Command::Extract(arguments) => extract::run(&arguments, &mut out),
        Command::Rules(arguments) => {
            log::inert(&mut out, |mut out| rules::run(&arguments, &mut out))
        }
        Command::Explain(arguments) => {
            log::inert(&mut out, |mut out| explain::run(&arguments, &mut out))
        }
        Command::Show(arguments) => show::run(&arguments, &mut out),
        Command::Completions { shell } => completions(shell, &mut out),
    };
    let flushed = out.flush();
    match is_fine.and_then(|is_fine| Ok(flushed.map(|()| is_fine)?)) {
        Ok(true) => EXIT_FINE,
        Ok(false) => EXIT_FOUND_FAULTS,
        // Whoever closed the pipe wants to hear no more.
        Err(Error::Write(cause)) if cause.kind() == io::ErrorKind::BrokenPipe => EXIT_COULD_NOT_RUN,
        Err(failure) => {
            complain(&failure);
            EXIT_COULD_NOT_RUN
        }
    }
}

fn completions(shell: clap_complete::Shell, out: &mut impl Write) -> Result<bool, Error> {
    // The generator panics if it cannot write, and a vector always can be written.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "ifclint", &mut script);
    out.write_all(&script)?;
    Ok(true)
}

fn complain(failure: &Error) {
    match failure {
        Error::Mistake(mistakes) => mistakes.0.each().for_each(|it| print_diagnostic("error", it)),
        Error::UnknownRule(unknown) => print_diagnostic("error", unknown),
        _ => print_diagnostic("error", &miette::diagnostic!("{failure}")),
    }
}

/// Shows the slips in a user's rules.
fn warn_of(rules: &RuleSet) {
    #[derive(Debug, thiserror::Error, miette::Diagnostic)]
    #[error("{0}")]
    #[diagnostic(forward(0), severity(Warning))]
    struct Warning<'a>(&'a DocumentError);

    rules.warnings().iter().for_each(|slip| print_diagnostic("warning", &Warning(slip)));
}

/// Writes to standard error: the source if there is a place in one, and else a line after `lead`.
fn print_diagnostic(lead: &str, diagnostic: &dyn miette::Diagnostic) {
    let mut text = String::new();
    if diagnostic.labels().is_some_and(|mut labels| labels.next().is_some()) {
        let handler = ifclint_report::check::diagnostics(terminal::is_coloured(&io::stderr()))
            .with_context_lines(1);
        let _ = handler.render_report(&mut text, diagnostic);
    } else {
        text = format!("{lead}: {}\n", words::printable(&diagnostic.to_string()));
        text.extend(diagnostic.help().map(|help| format!("help: {help}\n")));
    }
    // There is nowhere left to report that standard error is closed.
    let _ = log::inert(&mut io::stderr(), |out| out.write_all(text.as_bytes()));
}
