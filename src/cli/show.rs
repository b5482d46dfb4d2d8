//! `ifclint show`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::NonEmptyStringValueParser;

use super::destinations::{Destinations, deliver};
use super::flags::RuleFlags;
use super::warn_of;
use crate::{Error, Input, ShowFormat, Validator};

/// Show an instance: its attributes, what it is tied to, its data and its findings
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An .ifc, .ifczip or .ifcxml file, or - for standard input
    model: PathBuf,
    /// A number (42 or '#42'), a GlobalId or a name. In a shell, # and $ need single quotes
    #[arg(value_parser = NonEmptyStringValueParser::new())]
    instance: String,
    /// Also show the instances that lie up to this many references away, in either direction
    #[arg(long, value_name = "N", default_value_t = 0)]
    depth: usize,
    #[command(flatten)]
    destinations: Destinations<ShowFormat>,
    #[command(flatten)]
    rules: RuleFlags,
}

/// All is fine once it is shown, whatever its findings.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let validator = Validator::from_settings(arguments.rules.settings())?;
    let plan = arguments.destinations.plan(validator.inputs().chain([arguments.model.clone()]))?;
    warn_of(validator.checker().rules);
    plan.carry_out(|destinations| {
        let report = validator.check(Input::path(&arguments.model))?;
        let inspection = report.show(&arguments.instance)?.depth(arguments.depth);
        deliver(destinations, out, |format, out| inspection.render(format, out))?;
        // The process ends here, and freeing the model would only delay that.
        std::mem::forget(report);
        Ok(true)
    })
}
