//! `ifclint diff`

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::destinations::{self, Destinations};
use super::geometry::With;
use super::{Failure, read};
use crate::golden::{Aspects, Change, Diff, Golden, Options};
use crate::model::Model;
use crate::{input, report};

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
    with: With,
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
    Bcf,
}

impl destinations::Format for Format {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "log"],
            Self::Json => &["json"],
            Self::Svg => &["svg"],
            Self::Html => &["html", "htm"],
            Self::Bcf => &["bcf", "bcfzip"],
        }
    }

    fn is_binary(self) -> bool {
        matches!(self, Self::Bcf)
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
    let [old, new] = sides([&arguments.old, &arguments.new], arguments.with.aspects())?;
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
            Format::Html => {
                report::html::diff(out, &diff, &new, accepted, &names, arguments.tolerance)?
            }
            Format::Bcf => report::bcf::diff(out, &diff, &new, accepted, &names)?,
        }
        destination.commit()?;
    }
    let passes = diff.passes(accepted);
    // The process ends here, and freeing all this would only delay that.
    std::mem::forget((old, new));
    Ok(passes)
}

/// A model is evaluated as far as the other side can be compared with.
fn sides(paths: [&Path; 2], asked: Aspects) -> Result<[Golden; 2], Failure> {
    let [old, new] = paths.map(|path| {
        let bytes = read(path)?;
        if !Golden::recognises(&bytes) {
            return Ok(Side::Model(bytes));
        }
        Golden::parse(&bytes).map(Side::Golden).map_err(|error| Failure::Golden(path.into(), error))
    });
    let sides = [old?, new?];
    let aspects = sides.iter().filter_map(Side::aspects).chain([asked]).collect();
    for (side, path) in sides.iter().zip(paths) {
        side.require(aspects, path)?;
    }
    Ok(match sides {
        [Side::Model(old), Side::Model(new)] => [old, new].map(|bytes| {
            let model = Model::parse(bytes);
            Golden::with_meshes(&model).with_data(&model, aspects)
        }),
        [Side::Model(old), Side::Golden(new)] => {
            [Golden::to_compare(&Model::parse(old), &new), new]
        }
        [Side::Golden(old), Side::Model(new)] => {
            let new = Golden::to_compare(&Model::parse(new), &old);
            [old, new]
        }
        [Side::Golden(old), Side::Golden(new)] if old.is_first_version == new.is_first_version => {
            [old, new]
        }
        [Side::Golden(old), Side::Golden(new)] => [old, new].map(Golden::into_first_version),
    })
}

enum Side {
    Golden(Golden),
    Model(Vec<u8>),
}

impl Side {
    /// Those of a golden. A model can give any.
    fn aspects(&self) -> Option<Aspects> {
        match self {
            Self::Golden(golden) => Some(golden.aspects()),
            Self::Model(_) => None,
        }
    }

    fn require(&self, wanted: Aspects, path: &Path) -> Result<(), Failure> {
        let lacking = wanted - self.aspects().unwrap_or(wanted);
        if lacking.is_empty() {
            return Ok(());
        }
        Err(Failure::Other(format!(
            "the golden {} was written without {lacking}; write it anew with `ifclint geometry MODEL --with {}`",
            input::name(path),
            wanted.to_names().join(",")
        )))
    }
}
