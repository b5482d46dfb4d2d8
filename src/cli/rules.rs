//! `ifclint rules`

use std::io::Write;

use ifclint_model::schema::Release;

use super::flags::RuleFlags;
use crate::Error;

/// List the rules
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Only the rules of this schema, with the ids as it spells them
    #[arg(long, value_name = "S")]
    schema: Option<Release>,
    #[arg(long, value_enum, default_value_t)]
    format: RuleListFormat,
    #[command(flatten)]
    rules: RuleFlags,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum RuleListFormat {
    #[default]
    Text,
    Json,
}

pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let releases = arguments.schema.map_or(Release::ALL.to_vec(), |release| vec![release]);
    let listed = ifclint_report::rules::list(&arguments.rules.load()?, &releases);
    match arguments.format {
        RuleListFormat::Text => ifclint_report::rules::text(out, &listed)?,
        RuleListFormat::Json => ifclint_report::rules::json(out, &listed)?,
    }
    Ok(true)
}
