//! `ifclint certify`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{Destinations, DocumentFormat};
use super::{CommandError, settings};
use crate::corpus::{self, Suite};

/// Judge an exporter's files against a suite of tasks, or print those tasks
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// `building` or `profiles`, which are built in; or a suite's folder or YAML file
    suite: PathBuf,
    /// The folder of exported files. Without it, the suite's task sheet is printed
    exports: Option<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<DocumentFormat>,
    /// Add the YAML rules in this folder; may be repeated
    #[arg(long, value_name = "DIR")]
    rules: Vec<PathBuf>,
}

/// Whether every case passed. No setting takes a rule away, or a certificate would mean little.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let exports = arguments.exports.as_ref();
    let plan = arguments.destinations.plan(exports.into_iter().chain([&arguments.suite]))?;
    if exports.is_none() && plan.formats().any(|format| format == DocumentFormat::Json) {
        return Err(CommandError::Other("a task sheet has no JSON form".into()));
    }
    let mut rules = crate::built_in::rules()?;
    settings::add_folders(&mut rules, &arguments.rules)?;
    let suite = Suite::load(&arguments.suite, &rules)?;
    plan.carry_out(|destinations| {
        let certificate =
            exports.map(|folder| corpus::certify(&suite, folder, &rules)).transpose()?;
        for destination in destinations {
            let format = destination.format;
            destination.finish(out, |out| match (format, &certificate) {
                (DocumentFormat::Json, Some(it)) => corpus::report::certificate::json(out, it),
                (DocumentFormat::Html, Some(it)) => corpus::report::html::certificate(out, it),
                (_, Some(it)) => corpus::report::certificate::prose(out, format.markup(), it),
                (DocumentFormat::Html, None) => corpus::report::html::tasks(out, &suite),
                (_, None) => corpus::report::tasks::prose(out, format.markup(), &suite),
            })?;
        }
        Ok(certificate.is_none_or(|it| it.passed()))
    })
}
