//! `ifclint diff`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ifclint_golden::{Change, Diff, Options};
use ifclint_model::input;
use ifclint_report::diff::{DiffFormat, DiffReport};

use super::destinations::Destinations;
use super::geometry::AspectFlags;
use super::{CommandError, read};

/// Say which shapes were added, removed, moved or reshaped between two models, and what data changed
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file or a golden
    old: PathBuf,
    /// An IFC file or a golden
    new: PathBuf,
    /// Changes up to this size do not count
    #[arg(long, value_name = "METRES", value_parser = tolerance, default_value_t = Options::DEFAULT_TOLERANCE)]
    tolerance: f64,
    /// Kinds of change that are shown and do not fail, such as `rewritten` or `colours`
    #[arg(long, value_name = "CHANGE", value_delimiter = ',', value_parser = change())]
    accept: Vec<Change>,
    #[command(flatten)]
    with: AspectFlags,
    #[command(flatten)]
    destinations: Destinations<DiffFormat>,
}

fn tolerance(text: &str) -> Result<f64, String> {
    Options::valid_tolerance(text.parse().unwrap_or(f64::NAN))
}

fn change() -> impl TypedValueParser<Value = Change> {
    PossibleValuesParser::new(Change::ACCEPTABLE.map(Change::name))
        .try_map(|name| Change::acceptable(&name))
}

/// Whether the two are the same, but for changes that are accepted.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let paths = [&arguments.old, &arguments.new];
    arguments.destinations.plan(paths)?.carry_out(|destinations| {
        let names = paths.map(|path| input::name(path));
        let contents = [read(&arguments.old)?, read(&arguments.new)?];
        let [old, new] =
            ifclint_golden::sides(&names, contents, arguments.with.aspects(), &|_| {})?;
        let (accepted, tolerance) = (&arguments.accept, arguments.tolerance);
        let diff = Diff::between(&old, &new, Options { tolerance, ..Options::default() });
        let report = DiffReport { diff: &diff, new: &new, accepted, names: &names, tolerance };
        for destination in destinations {
            let format = destination.format;
            destination.finish(out, |out| report.write(format, out))?;
        }
        let passes = diff.passes(accepted);
        // The process ends here, and freeing all this would only delay that.
        std::mem::forget((old, new));
        Ok(passes)
    })
}
