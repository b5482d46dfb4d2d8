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

use super::{AskedAspects, Error, GeometryFormat, Input, Progress, saving};

/// The shapes and the data of a model. As text, it is the model's golden.
pub struct Geometry {
    name: String,
    inputs: Vec<PathBuf>,
    model: Model,
    aspects: AskedAspects,
    has_torsion: bool,
}

impl Geometry {
    /// Reads a model. By default all of it is described, as by `ifclint geometry`.
    pub fn of(mut input: Input) -> Result<Self, Error> {
        let bytes = input.take_content()?;
        input.tell(Progress::Measuring);
        Ok(Self {
            name: input.name(),
            inputs: Vec::from_iter(input.file().map(Path::to_owned)),
            model: Model::parse(bytes),
            aspects: AskedAspects::default(),
            has_torsion: false,
        })
    }

    /// Narrows the data to the kinds that are named, such as `properties`, or `none`, as `--with` does.
    pub fn with(mut self, aspect: &str) -> Result<Self, Error> {
        self.aspects.add(aspect)?;
        Ok(self)
    }

    /// Whether the JSON has each profile's torsion constants, as with `--torsion`.
    pub fn torsion(self, has_torsion: bool) -> Self {
        Self { has_torsion, ..self }
    }

    /// What could not be read of the model, a line each.
    pub fn damage(&self) -> Vec<String> {
        self.describe([GeometryFormat::Text]).damage
    }

    /// Writes what `ifclint geometry` prints. A golden of a damaged model says that it is.
    pub fn write(&self, format: GeometryFormat, out: &mut dyn Write) -> Result<(), Error> {
        self.describe([format]).write(format, out)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does. A golden replaces only a
    /// golden. Nothing is saved of a damaged model.
    pub fn save(
        &self,
        path: impl AsRef<Path>,
        format: Option<GeometryFormat>,
    ) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| {
            refuse_later_golden(format, path.as_ref())?;
            let description = self.describe([format]);
            match description.harm() {
                Some(harm) => Err(Error::Damaged(format!("{} is {harm}", self.name))),
                None => description.write(format, out),
            }
        })
    }

    /// Must be told every format that is to be rendered, so that one evaluation serves them all.
    pub(crate) fn describe(
        &self,
        formats: impl IntoIterator<Item = GeometryFormat>,
    ) -> Description<'_> {
        let (model, formats) = (&self.model, Vec::from_iter(formats));
        let has_data =
            formats.iter().any(|it| matches!(it, GeometryFormat::Text | GeometryFormat::Json));
        let aspects = if has_data { self.aspects.or_all() } else { Aspects::NONE };
        let details = formats.iter().map(|format| match format {
            GeometryFormat::Text | GeometryFormat::Svg => Detail::Parts,
            GeometryFormat::Json => Detail::Net,
            GeometryFormat::Glb => Detail::Meshes,
        });
        let detail = details.fold(Detail::Parts, Ord::max);
        let (golden, damage) = if aspects.is_empty() {
            (OnceCell::new(), ifclint_geometry::damage(model))
        } else {
            // JSON has its own shapes, so its data can do without net solids.
            let is_stored = formats.contains(&GeometryFormat::Text);
            let golden = if is_stored { Golden::of(model) } else { Golden::without_nets(model) };
            let golden = golden.with_data(model, aspects);
            let damage = golden.damage.clone();
            (golden.into(), damage)
        };
        let (shapes, torsions) = Default::default();
        Description { geometry: self, aspects, damage, detail, golden, shapes, torsions }
    }
}

impl fmt::Debug for Geometry {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Geometry").field("name", &self.name).finish_non_exhaustive()
    }
}

/// It would hold more than the one that takes its place.
pub(crate) fn refuse_later_golden(format: GeometryFormat, path: &Path) -> Result<(), Error> {
    let is_golden = format == GeometryFormat::Text && path.is_file();
    let bytes = if is_golden { input::read(path)? } else { Vec::new() };
    if Golden::is_from_later_release(&bytes) {
        let message = format!("{} would write over a golden from a later ifclint", path.display());
        return Err(Error::Overwrite(message));
    }
    Ok(())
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
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }
}
