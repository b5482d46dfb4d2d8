//! `ifclint geometry`

use std::cell::LazyCell;
use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_golden::data::Inventory;
use ifclint_golden::{Aspects, Golden};
use ifclint_model::{Model, input, words};
use ifclint_report::format::OutputFormat;
use ifclint_report::log;

use super::destinations::{Destination, Destinations};
use super::{CommandError, complain, print_diagnostic, read};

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
}

/// Whether the whole model could be read.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let plan = arguments.destinations.plan([&arguments.file])?;
    let writes_json = plan.formats().any(|format| format == GeometryFormat::Json);
    if arguments.torsion && plan.format != GeometryFormat::Text && !writes_json {
        return Err(CommandError::Other("--torsion needs JSON, or text on standard output".into()));
    }
    let goldens = plan.files.iter().filter(|(format, _)| *format == GeometryFormat::Text);
    let kept: Aspects =
        goldens.map(|(_, path)| aspects_stored_in(path)).collect::<Result<_, _>>()?;
    plan.carry_out(|destinations| {
        let model = Model::parse(read(&arguments.file)?);
        let is_whole =
            describe(arguments, &model, arguments.with.aspects() | kept, destinations, out);
        // The process ends here, and freeing all this would only delay that.
        std::mem::forget(model);
        is_whole
    })
}

/// A golden that is written anew keeps its kinds of data.
fn aspects_stored_in(path: &Path) -> Result<Aspects, CommandError> {
    let bytes = if path.is_file() { read(path)? } else { Vec::new() };
    if Golden::is_from_later_release(&bytes) {
        let name = path.display();
        let message = format!("--output {name} would write over a golden from a later ifclint");
        return Err(CommandError::Other(message));
    }
    Ok(Golden::stated_aspects(&bytes))
}

fn describe(
    arguments: &Arguments,
    model: &Model,
    aspects: Aspects,
    destinations: &mut [Destination<GeometryFormat>],
    out: &mut impl Write,
) -> Result<bool, CommandError> {
    let golden = LazyCell::new(|| Golden::of(model).with_data(model, aspects));
    let no_data = Inventory::default();
    let (data, damage) = match aspects.is_empty() {
        true => (&no_data, ifclint_geometry::damage(model)),
        false => (&golden.data, golden.damage.clone()),
    };
    // What is left of a damaged model must not take the place of a good golden, so it goes only to
    // standard output, which is the first destination.
    let (written, withheld) =
        destinations.split_at_mut(if damage.is_empty() { destinations.len() } else { 1 });
    let details = written.iter().map(|destination| match destination.format {
        GeometryFormat::Text | GeometryFormat::Svg => Detail::Parts,
        GeometryFormat::Json => Detail::Net,
        GeometryFormat::Glb => Detail::Meshes,
    });
    let detail = details.max().unwrap_or(Detail::Parts);
    let shapes = LazyCell::new(|| Shapes::of(model, detail));
    let torsions = arguments.torsion.then(|| ifclint_report::torsion::solve_all(&shapes.profiles));
    for destination in &mut *written {
        let (format, is_standard_output) = (destination.format, destination.is_standard_output());
        destination.finish(out, |mut out| match format {
            GeometryFormat::Text if is_standard_output && let Some(torsions) = &torsions => {
                log::inert(out, |mut out| {
                    ifclint_report::torsion::table(&mut out, &shapes.profiles, torsions)
                })
            }
            GeometryFormat::Text => write!(out, "{}", *golden),
            GeometryFormat::Json => ifclint_report::geometry::json(
                &mut out,
                &shapes,
                torsions.as_deref(),
                data,
                &damage,
            ),
            GeometryFormat::Svg => ifclint_report::geometry::svg(&mut out, &shapes, &damage),
            GeometryFormat::Glb => ifclint_report::glb::write(out, &shapes),
        })?;
    }
    out.flush()?;
    if written.iter().any(|destination| destination.format == GeometryFormat::Glb) {
        warn_of_unevaluated(&shapes);
    }
    if !damage.is_empty() {
        let (name, harm) =
            (input::name(&arguments.file), ifclint_golden::harm(&damage, aspects).in_english());
        let reason = format!("{} is {harm}", input::shareable(&name));
        withheld.iter().try_for_each(|destination| destination.withdraw(&reason))?;
        let note = if withheld.is_empty() { "" } else { "; no --output was written" };
        complain(&CommandError::Damaged(format!("{name} is {harm}{note}")));
    }
    std::mem::forget((golden, shapes));
    Ok(damage.is_empty())
}

fn warn_of_unevaluated(shapes: &Shapes) {
    let elements =
        Vec::from_iter(ifclint_report::glb::unevaluated(shapes).map(|element| element.instance));
    if !elements.is_empty() {
        let (count, names) = (
            words::counted(elements.len(), "element"),
            words::listed(elements.iter().copied().map(ifclint_report::mention), "and"),
        );
        let message = format!("the glTF lacks {count} that could not be evaluated: {names}");
        print_diagnostic(
            "warning",
            &miette::diagnostic!(help = "--format json gives the reasons", "{message}"),
        );
    }
}
