//! `ifclint check`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{self, Destination, Destinations};
use super::settings::{RuleSources, SelectionFlags};
use super::{Failure, complain};
use crate::check::Checker;
use crate::model::Model;
use crate::report::check::{self as report, Writer};
use crate::rules::Severity;
use crate::{input, words};

/// Say whether IFC files conform to the standard, where they do not, and how to mend them
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files (.ifc, .ifczip), folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<Format>,
    #[command(flatten)]
    selection: SelectionFlags,
    #[command(flatten)]
    sources: RuleSources,
    /// Exit with 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Show every cause in full, with all its elements
    #[arg(long, short)]
    verbose: bool,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Concise,
    Json,
}

impl destinations::Format for Format {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "log"],
            Self::Concise => &[],
            Self::Json => &["json"],
        }
    }
}

fn writer(destination: &Destination<Format>, arguments: &Arguments) -> Box<dyn Writer> {
    match destination.format {
        Format::Text => Box::new(report::Text::new(destination.is_coloured(), arguments.verbose)),
        Format::Concise => Box::<report::Concise>::default(),
        Format::Json => Box::<report::Json>::default(),
    }
}

/// Whether no file has a finding that fails the run.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Failure> {
    let rules = arguments.sources.load()?;
    let selection = arguments.selection.resolve(&rules)?;
    let checker = Checker { rules: &rules, selection: &selection };
    let destinations = arguments.destinations.open()?.into_iter();
    let mut reports: Vec<_> = destinations.map(|it| (writer(&it, arguments), it)).collect();

    let files: Vec<_> = arguments.paths.iter().flat_map(|path| input::find(path)).collect();
    let (count, mut unreadable, mut is_fine) = (files.len(), Vec::new(), true);
    for file in files {
        match file.and_then(|path| Ok((input::name(&path), input::read(&path)?))) {
            Ok((name, bytes)) => {
                let checked = checker.check(name, Model::parse(bytes))?;
                let fails = |severity| arguments.deny_warnings || severity == Severity::Error;
                is_fine &= !checked.findings.iter().any(|finding| fails(finding.severity));
                for (writer, destination) in &mut reports {
                    writer.file(destination.stream(out), &checked)?;
                }
                out.flush()?;
            }
            Err(file) if count == 1 => return Err(file.into()),
            Err(file) => {
                for (writer, destination) in &mut reports {
                    writer.unreadable(destination.stream(out), &file)?;
                }
                unreadable.push(file.name.clone());
                complain(&file.into());
            }
        }
    }
    for (mut writer, mut destination) in reports {
        writer.finish(destination.stream(out))?;
        destination.commit()?;
    }
    if unreadable.is_empty() {
        return Ok(is_fine);
    }
    Err(Failure::Other(format!("not checked: {}", words::listed(unreadable.iter(), "and"))))
}
