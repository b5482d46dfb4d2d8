//! `ifclint extract`

use std::io::Write;
use std::path::PathBuf;

use ifclint_model::input;
use ifclint_report::{log, output};

use super::destinations::blame_output;
use super::flags::RuleFlags;
use super::spinner::Spinner;
use crate::api::saving;
use crate::{Error, Extraction, Input, Validator};

/// Cut a model down to one fault or to some elements, for a bug report
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("subject").required(true).args(["rule", "element"]))]
pub(super) struct Arguments {
    /// A model (.ifc, .ifczip, .ifcxml)
    model: PathBuf,
    /// Keep one fault that this rule finds
    #[arg(long, value_name = "ID")]
    rule: Option<String>,
    /// Keep these elements; may be repeated
    #[arg(long, value_name = "GLOBALID", value_delimiter = ',')]
    element: Vec<String>,
    /// The file to write (.ifc, .ifczip)
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Replace texts, GlobalIds and the place on the map, and list what the fault needs of them
    #[arg(long, alias = "anonymize")]
    anonymise: bool,
    #[command(flatten)]
    rules: RuleFlags,
}

pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let Arguments { model, rule, element, output, anonymise, rules } = arguments;
    saving::refuse_model_output(output, std::slice::from_ref(model)).map_err(blame_output)?;
    let validator = Validator::from_settings(rules.settings())?;
    super::warn_of(validator.checker().rules);
    let wanted = rule.as_ref().map_or_else(|| Extraction::elements(element), Extraction::rule);
    let wanted = wanted.anonymised(*anonymise);
    let work = || validator.extract(Input::path(model), &wanted);
    let extract = Spinner::start().during(&format!("cutting {}", input::name(model)), work)?;
    extract.save(output).map_err(blame_output)?;
    // The summary must not end up in a model that is piped on.
    let out: &mut dyn Write = if output::is_stream(output) { &mut std::io::stderr() } else { out };
    log::inert(out, |out| extract.write_summary(output, out))?;
    Ok(true)
}
