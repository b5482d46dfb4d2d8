//! `ifclint certify`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{Destinations, deliver};
use crate::{DocumentFormat, Error, Input, Suite};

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

/// Whether every case passed.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let exports = arguments.exports.as_ref();
    let plan = arguments.destinations.plan(exports.into_iter().chain([&arguments.suite]))?;
    if exports.is_none() {
        plan.formats().try_for_each(Suite::refuse_json)?;
    }
    let suite = Suite::load(&arguments.suite, arguments.rules.iter().map(Input::path).collect())?;
    super::warn_of(&suite.rules);
    plan.carry_out(|destinations| {
        let certificate = exports.map(|folder| suite.certify(folder)).transpose()?;
        deliver(destinations, out, |format, out| match &certificate {
            Some(certificate) => certificate.render(format, out),
            None => suite.render(format, out),
        })?;
        Ok(certificate.is_none_or(|it| it.passed()))
    })
}
