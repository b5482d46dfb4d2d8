//! The command line: one file per command.

mod diff;
mod geometry;

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

use crate::golden::ParseError;
use crate::words;

#[derive(Parser)]
#[command(version, about)]
enum Command {
    Geometry(geometry::Arguments),
    Diff(diff::Arguments),
}

/// Why a command could not do its job.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("cannot read {0}: {1}")]
    Read(PathBuf, io::Error),
    #[error("cannot read the golden {0}: {1}")]
    Golden(PathBuf, ParseError),
    #[error("cannot write the output: {0}")]
    Write(#[from] io::Error),
}

pub fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let is_fine = match Command::parse() {
        Command::Geometry(arguments) => geometry::run(&arguments, &mut out),
        Command::Diff(arguments) => diff::run(&arguments, &mut out),
    };
    match is_fine.and_then(|is_fine| Ok(out.flush().map(|()| is_fine)?)) {
        Ok(is_fine) => ExitCode::from(u8::from(!is_fine)),
        Err(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::from(2)
        }
        Err(failure) => {
            eprintln!("error: {}", words::printable(&failure.to_string()));
            ExitCode::from(2)
        }
    }
}

fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    std::fs::read(path).map_err(|error| Failure::Read(path.into(), error))
}
