//! `ifclint diff`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use ifclint_golden::{Change, Options};

use super::destinations::{Destinations, deliver};
use super::geometry::AspectFlags;
use crate::api::folders::refuse_pictures;
use crate::{Comparer, DiffFormat, Error, Input};

/// Say what differs between two models, or between the models in two folders
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file, a golden, or a folder of those
    old: PathBuf,
    /// An IFC file, a golden, or a folder of those
    new: PathBuf,
    /// Changes up to this size do not count
    #[arg(long, value_name = "METRES", value_parser = tolerance, default_value_t = Options::DEFAULT_TOLERANCE)]
    tolerance: f64,
    /// Kinds of change that are shown and do not fail, such as `rewritten` or `colours`
    #[arg(long, value_name = "CHANGE", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(Change::all_acceptable().map(Change::name)))]
    accept: Vec<String>,
    /// Fail if an element or another object has a new GlobalId
    #[arg(long)]
    stable_ids: bool,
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
    let Arguments { old, new, tolerance, accept, stable_ids, aspects, destinations } = arguments;
    let comparer = Comparer::default().tolerance(*tolerance)?.stable_ids(*stable_ids);
    let comparer = aspects.with.iter().try_fold(comparer, |it, name| it.with(name))?;
    let comparer = accept.iter().try_fold(comparer, |it, name| it.accept(name))?;
    let plan = destinations.plan([old, new])?;
    if old.is_dir() && new.is_dir() {
        let formats = Vec::from_iter(plan.formats());
        formats.iter().try_for_each(|&format| refuse_pictures(format))?;
        return plan.carry_out(|destinations| {
            let comparison = comparer.compare_folders_for([old, new], &formats)?;
            deliver(destinations, out, |format, out| comparison.render(format, out))?;
            Ok(comparison.passes())
        });
    }
    if old.is_dir() && new.exists() || new.is_dir() && old.exists() {
        return Err(Error::Argument("give two files or two folders, not one of each".into()));
    }
    plan.carry_out(|destinations| {
        let comparison = comparer.compare(Input::path(old), Input::path(new))?;
        deliver(destinations, out, |format, out| comparison.render(format, out))?;
        let passes = comparison.passes();
        // The process ends here, and freeing all this would only delay that.
        std::mem::forget(comparison);
        Ok(passes)
    })
}
