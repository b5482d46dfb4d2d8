//! `ifclint diff`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::destinations::{self, Destinations};
use super::{Failure, read};
use crate::golden::{Diff, Golden, Options};
use crate::model::Model;
use crate::{input, report};

/// Say which shapes were added, removed, moved or reshaped between two models
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file or a golden
    old: PathBuf,
    /// An IFC file or a golden
    new: PathBuf,
    /// Changes up to this size do not count
    #[arg(long, value_name = "METRES", value_parser = tolerance, default_value_t = Options::DEFAULT_TOLERANCE)]
    tolerance: f64,
    #[command(flatten)]
    destinations: Destinations<Format>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Svg,
    Html,
}

impl destinations::Format for Format {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "log"],
            Self::Json => &["json"],
            Self::Svg => &["svg"],
            Self::Html => &["html", "htm"],
        }
    }
}

fn tolerance(text: &str) -> Result<f64, String> {
    let metres =
        text.parse().ok().filter(|it: &f64| it.is_finite() && *it >= Options::MIN_TOLERANCE);
    metres
        .ok_or_else(|| format!("expected a number of metres, at least {}", Options::MIN_TOLERANCE))
}

/// Whether the two are the same.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Failure> {
    let destinations = arguments.destinations.open()?;
    let (old, new) = (side(&arguments.old)?, side(&arguments.new)?);
    let diff =
        Diff::between(&old, &new, Options { tolerance: arguments.tolerance, ..Options::default() });
    let names = [&arguments.old, &arguments.new].map(|path| input::name(path));
    for mut destination in destinations {
        let (format, mut out) = (destination.format, destination.stream(out));
        match format {
            Format::Text => report::diff::text(&mut out, &diff)?,
            Format::Json => report::diff::json(&mut out, &diff)?,
            Format::Svg => report::diff::svg(&mut out, &diff)?,
            Format::Html => report::html::diff(out, &diff, &names, arguments.tolerance)?,
        }
        destination.commit()?;
    }
    Ok(diff.is_empty())
}

fn side(path: &Path) -> Result<Golden, Failure> {
    let bytes = read(path)?;
    if Golden::recognises(&bytes) {
        Golden::parse(&bytes).map_err(|error| Failure::Golden(path.into(), error))
    } else {
        Ok(Golden::of(&Model::parse(bytes)))
    }
}
