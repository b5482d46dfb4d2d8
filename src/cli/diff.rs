//! `ifclint diff`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use ifclint_golden::{Change, Options};

use super::destinations::{Destinations, deliver};
use super::geometry::AspectFlags;
use crate::{Comparer, DiffFormat, Error, Input};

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
    #[arg(long, value_name = "CHANGE", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(Change::ACCEPTABLE.map(Change::name)))]
    accept: Vec<String>,
    #[command(flatten)]
    aspects: AspectFlags,
    #[command(flatten)]
    destinations: Destinations<DiffFormat>,
}

fn tolerance(text: &str) -> Result<f64, String> {
    Options::valid_tolerance(text.parse().unwrap_or(f64::NAN))
}

/// Whether the two are the same, but for changes that are accepted.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let Arguments { old, new, tolerance, accept, aspects, destinations } = arguments;
    let comparer = Comparer::default().tolerance(*tolerance)?;
    let comparer = aspects.with.iter().try_fold(comparer, |it, name| it.with(name))?;
    let comparer = accept.iter().try_fold(comparer, |it, name| it.accept(name))?;
    destinations.plan([old, new])?.carry_out(|destinations| {
        let comparison = comparer.compare(Input::path(old), Input::path(new))?;
        deliver(destinations, out, |format, out| comparison.render(format, out))?;
        let passes = comparison.passes();
        // The process ends here, and freeing all this would only delay that.
        std::mem::forget(comparison);
        Ok(passes)
    })
}
