//! `ifclint diff`

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::destinations::{self, Destinations};
use super::{Failure, read};
use crate::golden::{Change, Diff, Golden, Options};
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
    /// Kinds of change that are shown and do not fail, such as `rewritten`
    #[arg(long, value_name = "CHANGE", value_delimiter = ',', value_parser = change())]
    accept: Vec<Change>,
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

fn change() -> impl TypedValueParser<Value = Change> {
    PossibleValuesParser::new(Change::ACCEPTABLE.map(Change::name)).try_map(|name| {
        Change::ACCEPTABLE.into_iter().find(|change| change.name() == name).ok_or("no such change")
    })
}

/// Whether the two are the same, but for changes that are accepted.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Failure> {
    let destinations = arguments.destinations.open()?;
    let [old, new] = sides([&arguments.old, &arguments.new])?;
    let accepted = &arguments.accept;
    let diff =
        Diff::between(&old, &new, Options { tolerance: arguments.tolerance, ..Options::default() });
    let names = [&arguments.old, &arguments.new].map(|path| input::name(path));
    for mut destination in destinations {
        let (format, mut out) = (destination.format, destination.stream(out));
        match format {
            Format::Text => report::diff::text(&mut out, &diff, accepted)?,
            Format::Json => report::diff::json(&mut out, &diff, accepted)?,
            Format::Svg => report::diff::svg(&mut out, &diff, accepted)?,
            Format::Html => report::html::diff(out, &diff, accepted, &names, arguments.tolerance)?,
        }
        destination.commit()?;
    }
    Ok(diff.passes(accepted))
}

/// A model is evaluated as far as the other side can be compared with.
fn sides(paths: [&Path; 2]) -> Result<[Golden; 2], Failure> {
    let [old, new] = paths.map(|path| {
        let bytes = read(path)?;
        if !Golden::recognises(&bytes) {
            return Ok(Side::Model(bytes));
        }
        Golden::parse(&bytes).map(Side::Golden).map_err(|error| Failure::Golden(path.into(), error))
    });
    Ok(match (old?, new?) {
        (Side::Model(old), Side::Model(new)) => {
            [old, new].map(|it| Golden::with_meshes(&Model::parse(it)))
        }
        (Side::Model(old), Side::Golden(new)) => {
            [Golden::to_compare(&Model::parse(old), &new), new]
        }
        (Side::Golden(old), Side::Model(new)) => {
            let new = Golden::to_compare(&Model::parse(new), &old);
            [old, new]
        }
        (Side::Golden(old), Side::Golden(new)) if old.is_first_version == new.is_first_version => {
            [old, new]
        }
        (Side::Golden(old), Side::Golden(new)) => [old, new].map(Golden::into_first_version),
    })
}

enum Side {
    Golden(Golden),
    Model(Vec<u8>),
}
