//! Compares two versions of a model.

use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ifclint_golden::{Change, Diff, Golden, Options};
use ifclint_report::diff::{self, DiffFormat, DiffReport};
use ifclint_report::format::OutputFormat;
use ifclint_report::say_printably;

use super::{AskedAspects, Error, Input, Progress, saving};

/// What to compare, and what to let pass. By default it compares the whole model, as `ifclint diff` does.
#[derive(Clone, Debug, Default)]
pub struct Comparer {
    aspects: AskedAspects,
    pub(crate) accepted: Vec<Change>,
    options: Options,
}

impl Comparer {
    /// Narrows the data to the kinds that are named, such as `properties`, or `none`, as `--with` does.
    pub fn with(mut self, aspect: &str) -> Result<Self, Error> {
        self.aspects.add(aspect)?;
        Ok(self)
    }

    /// Lets a kind of change pass, such as `rewritten`, as `--accept` does.
    pub fn accept(mut self, change: &str) -> Result<Self, Error> {
        self.accepted.push(Change::acceptable(change).map_err(Error::Argument)?);
        Ok(self)
    }

    /// Overlooks changes up to this size, as `--tolerance` does.
    pub fn tolerance(mut self, metres: f64) -> Result<Self, Error> {
        let valid = Options::valid_tolerance(metres);
        self.options.tolerance =
            valid.map_err(|cause| Error::Argument(format!("tolerance: {cause}")))?;
        Ok(self)
    }

    /// Whether a renewed GlobalId is a difference, as with `--stable-ids`.
    pub fn stable_ids(mut self, are_demanded: bool) -> Self {
        self.options.demands_stable_ids = are_demanded;
        self
    }

    /// Each side is a model or a golden. A damaged model is a [`Difference`], not an error.
    pub fn compare(&self, mut old: Input, mut new: Input) -> Result<Comparison, Error> {
        let contents = [old.take_content()?, new.take_content()?];
        let names = [old.name(), new.name()];
        let on_model = |side: usize| [&old, &new][side].tell(Progress::Measuring);
        let sides = ifclint_golden::sides(&names, contents, self.aspects.0, &on_model);
        let sides = sides.map_err(|cause| Error::Golden(cause.to_string()))?;
        let compared = Compared::new(sides, |[old, new]| Diff::between(old, new, self.options));
        let inputs = old.file().into_iter().chain(new.file()).map(Path::to_owned).collect();
        Ok(Comparison { compared, names, inputs, settings: self.clone() })
    }
}

self_cell::self_cell! {
    /// The two sides, and the diff that points into them.
    struct Compared {
        owner: [Golden; 2],
        #[covariant]
        dependent: Diff,
    }
}

/// What differs between two versions. It holds the shapes of both, so drop it when you are done.
pub struct Comparison {
    compared: Compared,
    names: [String; 2],
    inputs: Vec<PathBuf>,
    settings: Comparer,
}

impl Comparison {
    pub(crate) fn diff(&self) -> &Diff<'_> {
        self.compared.borrow_dependent()
    }

    /// Whether every difference is of a kind that was accepted.
    pub fn passes(&self) -> bool {
        self.diff().passes(&self.settings.accepted)
    }

    /// The kinds of data that were not compared: those that [`Comparer::with`] or a golden leaves out.
    pub fn not_compared(&self) -> impl Iterator<Item = &'static str> {
        self.diff().left_out().to_names().into_iter()
    }

    /// The gravest first. There are none if the two are the same.
    pub fn differences(&self) -> impl ExactSizeIterator<Item = Difference<'_>> {
        self.diff().differences.iter().map(Difference)
    }

    /// Writes what `ifclint diff` does.
    pub fn write(&self, format: DiffFormat, out: &mut dyn Write) -> Result<(), Error> {
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    pub(crate) fn render(&self, format: DiffFormat, out: &mut dyn Write) -> io::Result<()> {
        let [_, new] = self.compared.borrow_owner();
        let report = DiffReport {
            diff: self.diff(),
            new,
            accepted: &self.settings.accepted,
            names: &self.names,
            tolerance: self.settings.options.tolerance,
        };
        report.write(format, out)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<DiffFormat>) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| self.write(format, out))
    }
}

impl fmt::Debug for Comparison {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&diff::summary(self.diff(), &self.settings.accepted))
    }
}

/// One change to one element or profile. It displays as `column C-12: corner radius 20 -> 25 mm`.
#[derive(Clone, Copy)]
pub struct Difference<'a>(&'a ifclint_golden::Difference<'a>);

impl Difference<'_> {
    /// Its kind, such as `moved`, `reshaped` or `properties`.
    pub fn change(&self) -> &'static str {
        self.0.change.name()
    }
}

impl fmt::Display for Difference<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&say_printably(&self.0.message()))
    }
}

impl fmt::Debug for Difference<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {self}", self.change())
    }
}
