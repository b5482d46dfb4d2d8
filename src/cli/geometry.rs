//! `ifclint geometry`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use ifclint_geometry::solid::Shapes;
use ifclint_golden::Aspects;
use ifclint_model::{input, words};
use ifclint_report::{log, torsion};

use super::destinations::{Destination, Destinations, blame_output};
use super::print_diagnostic;
use crate::api::geometry::{Description, refuse_later_golden};
use crate::{Error, Geometry, GeometryFormat, Input};

/// Print a model's shapes and data; the text is the golden that `diff` reads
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
    aspects: AspectFlags,
    #[command(flatten)]
    destinations: Destinations<GeometryFormat>,
}

#[derive(clap::Args)]
pub(super) struct AspectFlags {
    /// Only these kinds of data besides the shapes, or `none` [default: all]
    #[arg(long, value_name = "ASPECT", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(Aspects::names()))]
    pub with: Vec<String>,
}

/// Whether the whole model could be read.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let plan = arguments.destinations.plan([&arguments.file])?;
    let writes_json = plan.formats().any(|format| format == GeometryFormat::Json);
    if arguments.torsion && plan.format != GeometryFormat::Text && !writes_json {
        return Err(Error::Argument("--torsion needs JSON, or text on standard output".into()));
    }
    plan.files
        .iter()
        .try_for_each(|(format, path)| refuse_later_golden(*format, path))
        .map_err(blame_output)?;
    plan.carry_out(|destinations| {
        let geometry = Geometry::of(Input::path(&arguments.file))?.torsion(arguments.torsion);
        let geometry =
            arguments.aspects.with.iter().try_fold(geometry, |it, name| it.with(name))?;
        let description = geometry.describe(plan.formats());
        let is_whole = show(description, &input::name(&arguments.file), destinations, out);
        // The process ends here, and freeing all this would only delay that.
        std::mem::forget(geometry);
        is_whole
    })
}

fn show(
    description: Description,
    name: &str,
    destinations: &mut [Destination<GeometryFormat>],
    out: &mut impl Write,
) -> Result<bool, Error> {
    let harm = description.harm();
    // What is left of a damaged model must not take the place of a good golden, so it goes only to
    // standard output, which is the first destination.
    let (written, withheld) =
        destinations.split_at_mut(if harm.is_none() { destinations.len() } else { 1 });
    for destination in &mut *written {
        let format = destination.format;
        let is_printed_text = format == GeometryFormat::Text && destination.is_standard_output();
        destination.finish(out, |out| {
            if is_printed_text && let Some(torsions) = description.torsions() {
                let profiles = &description.shapes().profiles;
                return log::inert(out, |mut out| torsion::table(&mut out, profiles, torsions));
            }
            description.render(format, out)
        })?;
    }
    out.flush()?;
    if written.iter().any(|destination| destination.format == GeometryFormat::Glb) {
        warn_of_unevaluated(description.shapes());
    }
    if let Some(harm) = &harm {
        let reason = format!("{} is {harm}", input::shareable(name));
        withheld.iter().try_for_each(|destination| destination.withdraw(&reason))?;
        let note = if withheld.is_empty() { "" } else { "; no --output was written" };
        let help = "`ifclint check` shows each fault";
        print_diagnostic("error", &miette::diagnostic!(help = help, "{name} is {harm}{note}"));
    }
    std::mem::forget(description);
    Ok(harm.is_none())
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
