//! `ifclint geometry`

use std::io::Write;
use std::path::PathBuf;

use super::{Failure, read};
use crate::geometry::solid::Shapes;
use crate::golden::Golden;
use crate::model::Model;
use crate::{geometry, report, words};

/// Print a model's profiles and elements; the text is the golden that `diff` reads
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file
    file: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Svg,
}

/// Whether the whole model could be read.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Failure> {
    let model = Model::parse(read(&arguments.file)?);
    let damage = geometry::damage(&model);
    match arguments.format {
        Format::Text => write!(out, "{}", Golden::of(&model))?,
        Format::Json => report::geometry::json(out, &Shapes::of(&model), &damage)?,
        Format::Svg => report::geometry::svg(out, &Shapes::of(&model), &damage)?,
    }
    if !damage.is_empty() {
        let (file, causes) =
            (arguments.file.to_string_lossy(), words::listed(damage.iter(), "and"));
        eprintln!(
            "error: {} is damaged, so shapes may be missing or wrong ({causes})",
            words::printable(&file)
        );
        eprintln!("help: `ifclint check` shows each fault");
    }
    Ok(damage.is_empty())
}
