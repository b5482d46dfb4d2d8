//! `ifclint certify`

use std::io::Write;
use std::path::PathBuf;

use ifclint_model::{input, words};

use super::destinations::{Destinations, deliver};
use crate::{DeclaredScope, DocumentFormat, Error, Input, Suite};

const SCOPE: &str = "Declared scope";
const ROUND_TRIP: &str = "Round trip";

/// Judge an exporter's files against a suite of tasks, or print those tasks
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// `building`, `profiles` or `infrastructure`, which are built in; or a suite's folder or YAML file
    suite: PathBuf,
    /// The folder of exported files. Without it, the suite's task sheet is printed
    exports: Option<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<DocumentFormat>,
    /// Add the YAML rules in this folder; may be repeated
    #[arg(long, value_name = "DIR")]
    rules: Vec<PathBuf>,
    /// Declare that the program exports this schema, and judge no other; may be repeated
    #[arg(long = "schema", value_name = "SCHEMA", value_delimiter = ',', help_heading = SCOPE)]
    schemas: Vec<String>,
    /// Declare that each file names this model view; may be repeated
    #[arg(long = "view", value_name = "VIEW", value_delimiter = ',', help_heading = SCOPE)]
    views: Vec<String>,
    /// Judge only the tasks that show this topic; may be repeated
    #[arg(long = "topic", value_name = "TOPIC", value_delimiter = ',', help_heading = SCOPE)]
    topics: Vec<String>,
    /// Write the suite's reference models into this folder, for a program to import
    #[arg(long, value_name = "DIR", conflicts_with_all = ["exports", "round_trip", "output", "format"], help_heading = ROUND_TRIP)]
    hand_out: Option<PathBuf>,
    /// The exports were made from those models, and must keep their GlobalIds, names and data
    #[arg(long, help_heading = ROUND_TRIP)]
    round_trip: bool,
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
    let [schemas, views, topics] =
        [&arguments.schemas, &arguments.views, &arguments.topics].map(Vec::clone);
    let suite = suite.within(DeclaredScope { schemas, views, topics })?;
    if let Some(folder) = &arguments.hand_out {
        let models = words::counted(suite.hand_out(folder)?.len(), "reference model");
        writeln!(out, "wrote {models} into {}", words::printable(&input::name(folder)))?;
        return Ok(true);
    }
    let suite = if arguments.round_trip { suite.round_trip()? } else { suite };
    plan.carry_out(|destinations| {
        let certificate = exports.map(|folder| suite.certify(folder)).transpose()?;
        deliver(destinations, out, |format, out| match &certificate {
            Some(certificate) => certificate.render(format, out),
            None => suite.render(format, out),
        })?;
        Ok(certificate.is_none_or(|it| it.passed()))
    })
}
