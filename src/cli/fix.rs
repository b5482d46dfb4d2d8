//! `ifclint fix`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ifclint_model::input;
use ifclint_report::format::OutputFormat;

use super::destinations::blame_output;
use super::flags::SelectionFlags;
use crate::api::saving;
use crate::{Error, Fixes, Input, RepairFormat, Validator};

/// Write a repaired copy of a model, and say what is left
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An .ifc or .ifczip file
    model: PathBuf,
    /// The copy; without this, nothing is written
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also make the fixes that are reasonable guesses, and may change a value
    #[arg(long = "unsafe")]
    guesses: bool,
    /// Print the lines that would change, and write nothing
    #[arg(long, conflicts_with_all = ["output", "format"])]
    diff: bool,
    /// The format of standard output [default: text]
    #[arg(long, value_parser = PossibleValuesParser::new(RepairFormat::names()).try_map(|name| RepairFormat::named(&name)))]
    format: Option<RepairFormat>,
    #[command(flatten)]
    selection: SelectionFlags,
}

/// Whether the copy conforms.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let Arguments { model, output, guesses, diff, format, selection } = arguments;
    if let Some(copy) = output {
        saving::refuse_model_output(copy, std::slice::from_ref(model)).map_err(blame_output)?;
    }
    let validator = Validator::from_settings(selection.settings())?;
    super::warn_of(validator.checker().rules);
    let repair =
        validator.fix(Input::path(model), if *guesses { Fixes::Unsafe } else { Fixes::Safe })?;
    output.iter().try_for_each(|copy| repair.save(copy)).map_err(blame_output)?;
    let format = if *diff { RepairFormat::Diff } else { format.unwrap_or_default() };
    repair.write(format, output.as_deref().map(input::name).as_deref(), out)?;
    let conforms = repair.conforms();
    // The process ends here, and freeing all this would only delay that.
    std::mem::forget(repair);
    Ok(conforms)
}
