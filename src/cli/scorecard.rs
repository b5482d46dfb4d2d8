//! `ifclint scorecard`

use std::io::Write;
use std::path::PathBuf;

use ifclint_check::scorecard::{Scorecard, ScorecardBuilder};
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{Model, input, words};
use rustc_hash::FxHashSet;

use super::attachments::Attachments;
use super::destinations::{Destinations, deliver};
use super::spinner::Spinner;
use crate::{DocumentFormat, Error, Validator};

/// Judge the programs that wrote some IFC files: what each uses, and what it gets wrong
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Models (.ifc, .ifczip, .ifcxml), or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write a small model for each fault into this folder, and link it in the report
    #[arg(long, value_name = "DIR")]
    extracts: Option<PathBuf>,
    /// Anonymise the extracts. The report itself still quotes the models
    #[arg(long, alias = "anonymize", requires = "extracts")]
    anonymise: bool,
    #[command(flatten)]
    destinations: Destinations<DocumentFormat>,
}

/// Whether every file conforms.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let plan = arguments.destinations.plan(&arguments.paths)?;
    let files = find_models(&arguments.paths);
    let models = Vec::from_iter(files.iter().flatten().cloned());
    let report = plan.files.first().map(|(_, path)| &**path);
    let attachments = |folder| Attachments::new(folder, report, models, arguments.anonymise);
    let attachments = arguments.extracts.as_deref().map(attachments).transpose()?;
    let scorecard = plan.carry_out(|destinations| {
        let scorecard = judge(files, attachments)?;
        deliver(destinations, out, |format, out| match format {
            DocumentFormat::Json => ifclint_report::scorecard::json(out, &scorecard),
            DocumentFormat::Html => ifclint_report::html::scorecard(out, &scorecard),
            _ => ifclint_report::scorecard::prose(out, format.markup(), &scorecard),
        })?;
        Ok(scorecard)
    })?;
    if scorecard.unreadable.is_empty() {
        return Ok(scorecard.passed());
    }
    let unreadable = scorecard.unreadable.iter().map(|file| &file.path);
    Err(Error::Argument(format!("not judged: {}", words::listed(unreadable, "and"))))
}

fn find_models(paths: &[PathBuf]) -> Vec<Result<PathBuf, Unreadable>> {
    let mut files = Vec::from_iter(paths.iter().flat_map(|path| input::find_matching(path)));
    // A file that is named twice must not count twice.
    let mut seen = FxHashSet::default();
    files.retain(|file| {
        let path = file.as_ref().ok().and_then(|path| path.canonicalize().ok());
        path.is_none_or(|path| seen.insert(path))
    });
    files
}

/// One model is in memory at a time. No setting changes the rules, so a vendor can repeat the run.
fn judge(
    files: Vec<Result<PathBuf, Unreadable>>,
    mut attachments: Option<Attachments>,
) -> Result<Scorecard, Error> {
    let spinner = Spinner::start();
    let validator = Validator::new()?;
    let checker = validator.checker();
    let mut tally = ScorecardBuilder::new(checker.rules);
    // A scorecard is made to be sent to a vendor.
    let (count, names) = (files.len(), SharedNames::of_found(&files));
    for (file, number) in files.into_iter().zip(1..) {
        match file.and_then(|path| Ok((input::read(&path)?, input::name(&path)))) {
            Ok((bytes, name)) => {
                let name = names.get(&name).to_owned();
                let message = format!("checking {name} ({number} of {count})");
                let checked =
                    spinner.during(&message, || checker.check(name, Model::parse(bytes)))?;
                tally.add(&checked);
                if let Some(attachments) = attachments.as_mut().filter(|_| checked.is_ifc()) {
                    attachments.attach(&checker, &checked, tally.faults_of(&checked))?;
                }
            }
            Err(file) => tally.add_unreadable(file.renamed(names.get(&file.name))),
        }
    }
    Ok(tally.finish())
}
