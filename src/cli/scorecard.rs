//! `ifclint scorecard`

use std::io::Write;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::CommandError;
use super::destinations::{Destinations, DocumentFormat};
use super::spinner::Spinner;
use crate::check::Checker;
use crate::model::Model;
use crate::report::{self, Markup};
use crate::rules::RuleSet;
use crate::scorecard::{Scorecard, ScorecardBuilder};
use crate::{input, words};

/// Judge the programs that wrote some IFC files: what each uses, and what it gets wrong
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Models (.ifc, .ifczip, .ifcxml), or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<DocumentFormat>,
}

/// Whether every file conforms.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let destinations = arguments.destinations.open()?;
    let scorecard = judge(&arguments.paths)?;
    for mut destination in destinations {
        let format = destination.format;
        let stream = &mut destination.stream(out);
        match format {
            DocumentFormat::Text => report::scorecard::prose(stream, Markup::Plain, &scorecard)?,
            DocumentFormat::Markdown => {
                report::scorecard::prose(stream, Markup::Markdown, &scorecard)?
            }
            DocumentFormat::Json => report::scorecard::json(stream, &scorecard)?,
            DocumentFormat::Html => report::html::scorecard(stream, &scorecard)?,
        }
        destination.commit()?;
    }
    if scorecard.unreadable.is_empty() {
        return Ok(scorecard.passed());
    }
    let unreadable = scorecard.unreadable.iter().map(|file| &file.path);
    Err(CommandError::Other(format!("not judged: {}", words::listed(unreadable, "and"))))
}

/// One model is in memory at a time. No setting changes the rules, so a vendor can repeat the run.
fn judge(paths: &[PathBuf]) -> Result<Scorecard, CommandError> {
    let spinner = Spinner::start();
    let rules = RuleSet::built_in()?;
    let (checker, mut tally) = (Checker::of(&rules), ScorecardBuilder::new(&rules));
    let mut files = Vec::from_iter(paths.iter().flat_map(|path| input::find_matching(path)));
    // A file that is named twice must not count twice.
    let mut seen = FxHashSet::default();
    files.retain(|file| {
        let path = file.as_ref().ok().and_then(|path| path.canonicalize().ok());
        path.is_none_or(|path| seen.insert(path))
    });
    let count = files.len();
    for (file, number) in files.into_iter().zip(1..) {
        match file.and_then(|path| Ok((input::read(&path)?, input::name(&path)))) {
            Ok((bytes, name)) => {
                let message = format!("checking {name} ({number} of {count})");
                tally.add(&spinner.during(&message, || checker.check(name, Model::parse(bytes)))?);
            }
            Err(file) => tally.add_unreadable(file),
        }
    }
    Ok(tally.finish())
}
