//! `ifclint certify`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{Destinations, DocumentFormat};
use super::{CommandError, settings};
use crate::corpus::{self, Suite};
use crate::report::{self, Markup};
use crate::rules::RuleSet;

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
    let destinations = arguments.destinations.open()?;
    let mut rules = RuleSet::built_in()?;
    settings::add_folders(&mut rules, &arguments.rules)?;
    let suite = Suite::load(&arguments.suite, &rules)?;
    let exports = arguments.exports.as_ref();
    let certificate = exports.map(|folder| corpus::certify(&suite, folder, &rules)).transpose()?;
    for mut destination in destinations {
        let format = destination.format;
        let stream = &mut destination.stream(out);
        match (format, &certificate) {
            (DocumentFormat::Text, Some(certificate)) => {
                report::certificate::prose(stream, Markup::Plain, certificate)?
            }
            (DocumentFormat::Markdown, Some(certificate)) => {
                report::certificate::prose(stream, Markup::Markdown, certificate)?
            }
            (DocumentFormat::Json, Some(certificate)) => {
                report::certificate::json(stream, certificate)?
            }
            (DocumentFormat::Html, Some(certificate)) => {
                report::html::certificate(stream, certificate)?
            }
            (DocumentFormat::Html, None) => report::html::tasks(stream, &suite)?,
            (DocumentFormat::Text, None) => report::tasks::prose(stream, Markup::Plain, &suite)?,
            (DocumentFormat::Markdown, None) => {
                report::tasks::prose(stream, Markup::Markdown, &suite)?
            }
            (DocumentFormat::Json, None) => {
                return Err(CommandError::Other("a task sheet has no JSON form".into()));
            }
        }
        destination.commit()?;
    }
    Ok(certificate.is_none_or(|it| it.passed()))
}
