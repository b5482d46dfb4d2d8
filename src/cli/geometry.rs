//! `ifclint geometry`

use std::cell::LazyCell;
use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::destinations::Destinations;
use super::{CommandError, complain, read};
use crate::geometry::solid::{Detail, Shapes};
use crate::golden::data::Inventory;
use crate::golden::{Aspects, Golden};
use crate::model::Model;
use crate::report::format::OutputFormat;
use crate::{geometry, golden, report};

/// Print a model's profiles and elements; the text is the golden that `diff` reads
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An IFC file
    file: PathBuf,
    /// Also solve for each profile's torsion constant, warping constant, shear centre and shear areas
    ///
    /// They go into the JSON. On standard output, a table of them takes the place of the golden.
    #[arg(long)]
    torsion: bool,
    #[command(flatten)]
    with: AspectFlags,
    #[command(flatten)]
    destinations: Destinations<GeometryFormat>,
}

#[derive(clap::Args)]
pub(super) struct AspectFlags {
    /// Kinds of data to take in besides the shapes
    #[arg(long, value_name = "ASPECT", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(Aspects::names()).try_map(|name| name.parse::<Aspects>()))]
    with: Vec<Aspects>,
}

impl AspectFlags {
    pub fn aspects(&self) -> Aspects {
        self.with.iter().copied().collect()
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum GeometryFormat {
    #[default]
    Text,
    Json,
    Svg,
    Glb,
}

impl OutputFormat for GeometryFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["golden", "txt"]),
        (Self::Json, "json", &["json"]),
        (Self::Svg, "svg", &["svg"]),
        (Self::Glb, "glb", &["glb"]),
    ];

    fn is_binary(self) -> bool {
        matches!(self, Self::Glb)
    }
}

/// Whether the whole model could be read.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let mut destinations = arguments.destinations.open()?;
    let formats = || destinations.iter().map(|destination| destination.format);
    let writes_json = formats().any(|format| format == GeometryFormat::Json);
    let prints_text = formats().next() == Some(GeometryFormat::Text);
    if arguments.torsion && !prints_text && !writes_json {
        return Err(CommandError::Other("--torsion needs JSON, or text on standard output".into()));
    }
    let model = Model::parse(read(&arguments.file)?);
    let aspects = arguments.with.aspects();
    let golden = LazyCell::new(|| Golden::of(&model).with_data(&model, aspects));
    let no_data = Inventory::default();
    let (data, damage) = match aspects.is_empty() {
        true => (&no_data, geometry::damage(&model)),
        false => (&golden.data, golden.damage.clone()),
    };
    // What is left of a damaged model must not take the place of a good golden, so it goes only to
    // standard output, which is the first destination.
    let withheld = destinations.split_off(if damage.is_empty() { destinations.len() } else { 1 });
    let details = destinations.iter().map(|destination| match destination.format {
        GeometryFormat::Text | GeometryFormat::Svg => Detail::Parts,
        GeometryFormat::Json => Detail::Net,
        GeometryFormat::Glb => Detail::Meshes,
    });
    let detail = details.max().unwrap_or(Detail::Parts);
    let shapes = LazyCell::new(|| Shapes::of(&model, detail));
    let torsions = arguments.torsion.then(|| report::torsion::solve_all(&shapes.profiles));
    for (index, mut destination) in destinations.into_iter().enumerate() {
        let (format, mut out) = (destination.format, destination.stream(out));
        let is_standard_output = index == 0;
        match format {
            GeometryFormat::Text if is_standard_output && let Some(torsions) = &torsions => {
                report::torsion::table(&mut out, &shapes.profiles, torsions)?
            }
            GeometryFormat::Text => write!(out, "{}", *golden)?,
            GeometryFormat::Json => {
                report::geometry::json(&mut out, &shapes, torsions.as_deref(), data, &damage)?
            }
            GeometryFormat::Svg => report::geometry::svg(&mut out, &shapes, &damage)?,
            GeometryFormat::Glb => report::glb::write(&mut out, &shapes)?,
        }
        destination.commit()?;
    }
    if !damage.is_empty() {
        let (file, harm) = (arguments.file.to_string_lossy(), golden::harm(&damage, aspects));
        let note = if withheld.is_empty() { "" } else { "; no --output was written" };
        complain(&CommandError::Damaged(format!("{file} is {harm}{note}")));
    }
    // The process ends here, and freeing all this would only delay that.
    std::mem::forget((golden, shapes));
    std::mem::forget(model);
    Ok(damage.is_empty())
}
