//! `ifclint geometry`

use std::cell::LazyCell;
use std::io::Write;
use std::path::PathBuf;

use super::destinations::{self, Destinations};
use super::{Failure, complain, read};
use crate::geometry::solid::{Detail, Shapes};
use crate::golden::Golden;
use crate::model::Model;
use crate::{geometry, report, words};

/// Print a model's profiles and elements; the text is the golden that `diff` reads
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file
    file: PathBuf,
    #[command(flatten)]
    destinations: Destinations<Format>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Svg,
    Glb,
}

impl destinations::Format for Format {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["golden", "txt"],
            Self::Json => &["json"],
            Self::Svg => &["svg"],
            Self::Glb => &["glb"],
        }
    }

    fn is_binary(self) -> bool {
        matches!(self, Self::Glb)
    }
}

/// Whether the whole model could be read.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Failure> {
    let mut destinations = arguments.destinations.open()?;
    let model = Model::parse(read(&arguments.file)?);
    let damage = geometry::damage(&model);
    // What is left of a damaged model must not take the place of a good golden.
    let withheld = destinations.split_off(if damage.is_empty() { destinations.len() } else { 1 });
    let golden = LazyCell::new(|| Golden::of(&model));
    let details = destinations.iter().map(|destination| match destination.format {
        Format::Text | Format::Svg => Detail::Parts,
        Format::Json => Detail::Net,
        Format::Glb => Detail::Meshes,
    });
    let detail = details.max().unwrap_or(Detail::Parts);
    let shapes = LazyCell::new(|| Shapes::of(&model, detail));
    for mut destination in destinations {
        let (format, mut out) = (destination.format, destination.stream(out));
        match format {
            Format::Text => write!(out, "{}", *golden)?,
            Format::Json => report::geometry::json(&mut out, &shapes, &damage)?,
            Format::Svg => report::geometry::svg(&mut out, &shapes, &damage)?,
            Format::Glb => report::glb::write(out, &shapes)?,
        }
        destination.commit()?;
    }
    if !damage.is_empty() {
        let (file, causes) =
            (arguments.file.to_string_lossy(), words::listed(damage.iter(), "and"));
        let note = if withheld.is_empty() { "" } else { "; no --output was written" };
        complain(&Failure::Damaged(format!(
            "{file} is damaged, so shapes may be missing or wrong ({causes}){note}"
        )));
    }
    // The process ends here, and freeing all this would only delay that.
    std::mem::forget((golden, shapes));
    std::mem::forget(model);
    Ok(damage.is_empty())
}
