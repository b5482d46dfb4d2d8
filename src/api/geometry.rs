//! The golden of a model, and the other forms of its shapes.
//!
//! A [`Geometry`] is a model and what is asked of it. A [`Description`] evaluates that once, and
//! only as far as the formats need.

use std::cell::OnceCell;
use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_golden::data::Inventory;
use ifclint_golden::{Aspects, Golden};
use ifclint_model::{Model, input};
use ifclint_report::format::OutputFormat;
use ifclint_report::torsion::{self, Solved};

use super::{Error, GeometryFormat, Input, Progress, saving};

/// The shapes of a model, and the data that is asked for. As text, it is the model's golden.
pub struct Geometry {
    name: String,
    inputs: Vec<PathBuf>,
    model: Model,
    aspects: Aspects,
    has_torsion: bool,
}

impl Geometry {
    /// Reads a model. By default its shapes alone are described, as by `ifclint geometry`.
    pub fn of(mut input: Input) -> Result<Self, Error> {
        let bytes = input.take_content()?;
        input.tell(Progress::Measuring);
        Ok(Self {
            name: input.name(),
            inputs: Vec::from_iter(input.file().map(Path::to_owned)),
            model: Model::parse(bytes),
            aspects: Aspects::default(),
            has_torsion: false,
        })
    }

    /// Takes in a kind of data too, such as `properties`, or `all`, as `--with` does.
    pub fn with(mut self, aspect: &str) -> Result<Self, Error> {
        self.aspects = self.aspects | aspect.parse().map_err(Error::Argument)?;
        Ok(self)
    }

    /// Whether the JSON has each profile's torsion constants, as with `--torsion`.
    pub fn torsion(self, has_torsion: bool) -> Self {
        Self { has_torsion, ..self }
    }

    /// What could not be read of the model, a line each.
    pub fn damage(&self) -> Vec<String> {
        self.describe(Aspects::default()).damage.iter().map(ToString::to_string).collect()
    }

    /// Writes what `ifclint geometry` prints. A golden of a damaged model says that it is.
    pub fn write(&self, format: GeometryFormat, out: &mut dyn Write) -> Result<(), Error> {
        self.describe(Aspects::default()).write(format, out)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does. A golden replaces only a
    /// golden, whose kinds of data it keeps. Nothing is saved of a damaged model.
    pub fn save(
        &self,
        path: impl AsRef<Path>,
        format: Option<GeometryFormat>,
    ) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| {
            let description = self.describe(aspects_to_keep(format, path.as_ref())?);
            match description.harm() {
                Some(harm) => Err(Error::Damaged(format!("{} is {harm}", self.name))),
                None => description.write(format, out),
            }
        })
    }

    /// With the data that is asked for, and that which is to be `kept`.
    pub(crate) fn describe(&self, kept: Aspects) -> Description<'_> {
        let (model, aspects) = (&self.model, self.aspects | kept);
        let (golden, damage) = if aspects.is_empty() {
            (OnceCell::new(), ifclint_geometry::damage(model))
        } else {
            let golden = Golden::of(model).with_data(model, aspects);
            let damage = golden.damage.clone();
            (golden.into(), damage)
        };
        let (shapes, torsions) = Default::default();
        let detail = Detail::Parts;
        Description { geometry: self, aspects, damage, detail, golden, shapes, torsions }
    }
}

impl fmt::Debug for Geometry {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Geometry").field("name", &self.name).finish_non_exhaustive()
    }
}

/// A golden that is written anew keeps its kinds of data.
pub(crate) fn aspects_to_keep(format: GeometryFormat, path: &Path) -> Result<Aspects, Error> {
    let is_golden = format == GeometryFormat::Text && path.is_file();
    let bytes = if is_golden { input::read(path)? } else { Vec::new() };
    if Golden::is_from_later_release(&bytes) {
        let message = format!("{} would write over a golden from a later ifclint", path.display());
        return Err(Error::Overwrite(message));
    }
    Ok(Golden::stated_aspects(&bytes))
}

pub(crate) struct Description<'g> {
    geometry: &'g Geometry,
    aspects: Aspects,
    damage: Vec<String>,
    detail: Detail,
    golden: OnceCell<Golden>,
    shapes: OnceCell<Shapes<'g>>,
    torsions: OnceCell<Vec<Solved>>,
}

impl<'g> Description<'g> {
    /// What the damage does to a golden, if there is any.
    pub fn harm(&self) -> Option<String> {
        (!self.damage.is_empty())
            .then(|| ifclint_report::say(&ifclint_golden::harm(&self.damage, self.aspects)))
    }

    /// Must be told every format before one is rendered, so that the shapes serve them all.
    pub fn for_formats(self, formats: impl IntoIterator<Item = GeometryFormat>) -> Self {
        let details = formats.into_iter().map(|format| match format {
            GeometryFormat::Text | GeometryFormat::Svg => Detail::Parts,
            GeometryFormat::Json => Detail::Net,
            GeometryFormat::Glb => Detail::Meshes,
        });
        Self { detail: details.fold(self.detail, Ord::max), ..self }
    }

    fn golden(&self) -> &Golden {
        let model = &self.geometry.model;
        self.golden.get_or_init(|| Golden::of(model).with_data(model, self.aspects))
    }

    pub fn shapes(&self) -> &Shapes<'g> {
        self.shapes.get_or_init(|| Shapes::of(&self.geometry.model, self.detail))
    }

    pub fn torsions(&self) -> Option<&[Solved]> {
        let solve = || torsion::solve_all(&self.shapes().profiles);
        self.geometry.has_torsion.then(|| &**self.torsions.get_or_init(solve))
    }

    pub fn render(&self, format: GeometryFormat, mut out: &mut dyn Write) -> io::Result<()> {
        use ifclint_report::{geometry, glb};
        match format {
            GeometryFormat::Text => write!(out, "{}", self.golden()),
            GeometryFormat::Json => {
                let no_data = Inventory::default();
                let data = if self.aspects.is_empty() { &no_data } else { &self.golden().data };
                geometry::json(&mut out, self.shapes(), self.torsions(), data, &self.damage)
            }
            GeometryFormat::Svg => geometry::svg(&mut out, self.shapes(), &self.damage),
            GeometryFormat::Glb => glb::write(out, self.shapes()),
        }
    }

    fn write(self, format: GeometryFormat, out: &mut dyn Write) -> Result<(), Error> {
        Ok(format.guarded(out, |out| self.for_formats([format]).render(format, out))?)
    }
}
