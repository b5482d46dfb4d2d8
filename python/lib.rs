//! `ifclint._native`: the library as `ifclint/__init__.py` calls it. The types that users see are there.

use std::ffi::OsString;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;

use ifclint::{
    Comparer, DeclaredScope, Delivery, Fixes, Geometry, Input, Report, Runner, Settings, Suite,
    Validator,
};
use pyo3::exceptions::PyException;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

/// What the command has on its main thread.
const STACK_BYTES: usize = 8 << 20;

pyo3::create_exception!(
    ifclint,
    Error,
    PyException,
    "Why ifclint could not do its job. A malformed model is a finding, not an error."
);

/// Runs `work` without the GIL, on threads of its own. Threads that outlived it would be missing
/// in a process forked later, as by `multiprocessing`, which would wait for them for ever.
fn detached<T: Send>(
    python: Python,
    work: impl FnOnce() -> Result<T, ifclint::Error> + Send,
) -> PyResult<T> {
    python.detach(|| {
        let threads = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
        let threads = threads.map_err(|error| Error::new_err(error.to_string()))?;
        threads.install(work).map_err(|error| Error::new_err(error.to_string()))
    })
}

#[derive(FromPyObject)]
enum Source {
    /// A name for reports, and the content.
    Content(String, PyBackedBytes),
    Path(PathBuf),
}

impl From<Source> for Input {
    fn from(source: Source) -> Self {
        match source {
            Source::Content(name, content) => Self::bytes(&name, &*content),
            Source::Path(path) => Self::path(path),
        }
    }
}

/// `_inputs.Options`, which has the fields of [`Settings`].
#[derive(FromPyObject)]
struct Options {
    config: Option<PathBuf>,
    rules: Vec<Source>,
    default_rules: bool,
    ids: Vec<Source>,
    select: Vec<String>,
    extend_select: Vec<String>,
    ignore: Vec<String>,
    baseline: Option<PathBuf>,
    write_baseline: Option<PathBuf>,
    waivers: Option<PathBuf>,
    deny_warnings: bool,
}

impl From<Options> for Settings {
    fn from(options: Options) -> Self {
        let mut settings = Self::default();
        settings.config = options.config;
        settings.rules = inputs(options.rules);
        settings.no_default_rules = !options.default_rules;
        settings.ids = inputs(options.ids);
        settings.select = options.select;
        settings.extend_select = options.extend_select;
        settings.ignore = options.ignore;
        settings.baseline = options.baseline;
        settings.write_baseline = options.write_baseline;
        settings.waivers = options.waivers;
        settings.deny_warnings = options.deny_warnings;
        settings
    }
}

fn inputs(sources: Vec<Source>) -> Vec<Input> {
    sources.into_iter().map(Input::from).collect()
}

/// A result of any kind. Python reads what else it shows from the JSON.
#[pyclass(frozen)]
struct Outcome {
    result: Kind,
    #[pyo3(get)]
    warnings: Vec<String>,
}

enum Kind {
    Report(Box<Report>),
    Delivery(Arc<Delivery>),
    Member(Member),
    Comparison(ifclint::Comparison),
    Geometry(Box<Geometry>),
    Run(ifclint::Run),
    Certificate(Box<ifclint::Certificate>),
    Tasks(Box<Suite>),
}

/// One of the reports of a delivery, which it keeps alive.
struct Member {
    delivery: Arc<Delivery>,
    place: usize,
}

impl Deref for Member {
    type Target = Report;

    fn deref(&self) -> &Report {
        &self.delivery.reports()[self.place]
    }
}

/// The kinds have `write` and `save` in common, but each for its own type of format.
macro_rules! of_any_kind {
    ($kind:expr, $result:ident => $call:expr) => {
        match $kind {
            Kind::Report($result) => $call,
            Kind::Delivery($result) => $call,
            Kind::Member($result) => $call,
            Kind::Comparison($result) => $call,
            Kind::Geometry($result) => $call,
            Kind::Run($result) => $call,
            Kind::Certificate($result) => $call,
            Kind::Tasks($result) => $call,
        }
    };
}

#[pymethods]
impl Outcome {
    fn render(&self, python: Python, format: &str) -> PyResult<Vec<u8>> {
        let mut bytes = Vec::new();
        let write = || of_any_kind!(&self.result, it => it.write(format.parse()?, &mut bytes));
        detached(python, write).map(|()| bytes)
    }

    fn save(&self, python: Python, path: PathBuf, format: Option<&str>) -> PyResult<()> {
        detached(
            python,
            || of_any_kind!(&self.result, it => it.save(path, format.map(str::parse).transpose()?)),
        )
    }

    /// The JSON of a check does not say this.
    fn check_passes(&self) -> bool {
        match &self.result {
            Kind::Report(report) => report.passes(),
            Kind::Delivery(delivery) => delivery.passes(),
            Kind::Member(report) => report.passes(),
            _ => false,
        }
    }

    /// Those of a delivery.
    fn reports(&self) -> Vec<Self> {
        let Kind::Delivery(delivery) = &self.result else { return Vec::new() };
        let members =
            (0..delivery.reports().len()).map(|place| Member { delivery: delivery.clone(), place });
        members.map(|it| Self { result: Kind::Member(it), warnings: Vec::new() }).collect()
    }

    /// The JSON of a geometry says this, but only after cutting every solid.
    fn damage(&self, python: Python) -> PyResult<Vec<String>> {
        let Kind::Geometry(geometry) = &self.result else { return Ok(Vec::new()) };
        detached(python, || Ok(geometry.damage()))
    }
}

#[pyfunction]
fn check(python: Python, model: Source, options: Options) -> PyResult<Outcome> {
    detached(python, || {
        let validator = Validator::from_settings(options.into())?;
        let report = validator.check(Input::from(model).alone(true))?;
        validator.save_baseline()?;
        let warnings = validator.rule_warnings().collect();
        Ok(Outcome { result: Kind::Report(report.into()), warnings })
    })
}

#[pyfunction]
fn check_together(python: Python, models: Vec<Source>, options: Options) -> PyResult<Outcome> {
    detached(python, || {
        let validator = Validator::from_settings(options.into())?;
        let is_alone = models.len() == 1;
        let models = models.into_iter().map(|model| Input::from(model).alone(is_alone));
        let delivery = validator.check_together(models)?;
        validator.save_baseline()?;
        let unrecorded = delivery.reports().iter().filter_map(Report::baseline_warning);
        let warnings = validator.rule_warnings().chain(unrecorded.map(String::from)).collect();
        Ok(Outcome { result: Kind::Delivery(delivery.into()), warnings })
    })
}

#[pyclass(frozen)]
struct Repair {
    repair: ifclint::Repair,
    #[pyo3(get)]
    warnings: Vec<String>,
}

#[pymethods]
impl Repair {
    fn render(&self, python: Python, format: &str, copy: Option<&str>) -> PyResult<Vec<u8>> {
        let mut bytes = Vec::new();
        detached(python, || self.repair.write(format.parse()?, copy, &mut bytes)).map(|()| bytes)
    }

    fn content(&self, python: Python) -> PyResult<Vec<u8>> {
        detached(python, || self.repair.bytes())
    }

    fn save(&self, python: Python, path: PathBuf) -> PyResult<()> {
        detached(python, || self.repair.save(path))
    }
}

#[pyfunction]
fn fix(python: Python, model: Source, options: Options, guesses: bool) -> PyResult<Repair> {
    detached(python, || {
        let validator = Validator::from_settings(options.into())?;
        let repair =
            validator.fix(model.into(), if guesses { Fixes::Unsafe } else { Fixes::Safe })?;
        Ok(Repair { repair, warnings: validator.rule_warnings().collect() })
    })
}

#[pyfunction]
fn diff(
    python: Python,
    old: Source,
    new: Source,
    aspects: Vec<String>,
    accept: Vec<String>,
    tolerance: Option<f64>,
    stable_ids: bool,
) -> PyResult<Outcome> {
    detached(python, || {
        let comparer = apply(Comparer::default().stable_ids(stable_ids), &aspects, Comparer::with)?;
        let comparer = apply(comparer, &accept, Comparer::accept)?;
        let comparer = tolerance.into_iter().try_fold(comparer, Comparer::tolerance)?;
        let result = Kind::Comparison(comparer.compare(old.into(), new.into())?);
        Ok(Outcome { result, warnings: Vec::new() })
    })
}

#[pyfunction]
fn geometry(
    python: Python,
    model: Source,
    aspects: Vec<String>,
    torsion: bool,
) -> PyResult<Outcome> {
    detached(python, || {
        let geometry = apply(Geometry::of(model.into())?, &aspects, Geometry::with)?;
        let result = Kind::Geometry(geometry.torsion(torsion).into());
        Ok(Outcome { result, warnings: Vec::new() })
    })
}

#[pyfunction]
#[expect(clippy::too_many_arguments, reason = "each is an argument in Python")]
fn test(
    python: Python,
    paths: Vec<PathBuf>,
    options: Options,
    bless: bool,
    shard: Option<&str>,
    exports: Option<PathBuf>,
    aspects: Vec<String>,
    stable_ids: bool,
) -> PyResult<Outcome> {
    detached(python, || {
        let shard = shard.map(str::parse).transpose()?;
        let runner = Runner::new(&options.into())?.bless(bless).shard(shard);
        let runner = apply(runner.exports(exports).stable_ids(stable_ids), &aspects, Runner::with)?;
        let warnings = runner.rule_warnings().collect();
        Ok(Outcome { result: Kind::Run(runner.run(&paths)?), warnings })
    })
}

/// Without exports, it gives the task sheet.
#[pyfunction]
fn certify(
    python: Python,
    suite: PathBuf,
    exports: Option<PathBuf>,
    rules: Vec<Source>,
    scope: Scope,
    round_trip: bool,
) -> PyResult<Outcome> {
    detached(python, || {
        let suite = scoped(suite, rules, scope)?;
        let suite = if round_trip { suite.round_trip()? } else { suite };
        let warnings = suite.rule_warnings().collect();
        let result = match exports {
            Some(folder) => Kind::Certificate(suite.certify(folder)?.into()),
            None => Kind::Tasks(suite.into()),
        };
        Ok(Outcome { result, warnings })
    })
}

#[pyfunction]
fn hand_out(
    python: Python,
    suite: PathBuf,
    folder: PathBuf,
    scope: Scope,
) -> PyResult<Vec<PathBuf>> {
    detached(python, || scoped(suite, Vec::new(), scope)?.hand_out(folder))
}

/// Schemas, views and topics.
type Scope = (Vec<String>, Vec<String>, Vec<String>);

fn scoped(suite: PathBuf, rules: Vec<Source>, scope: Scope) -> Result<Suite, ifclint::Error> {
    let mut declared = DeclaredScope::default();
    (declared.schemas, declared.views, declared.topics) = scope;
    Suite::load(suite, inputs(rules))?.within(declared)
}

/// Calls a builder's method with each word.
fn apply<T>(
    builder: T,
    words: &[String],
    method: fn(T, &str) -> Result<T, ifclint::Error>,
) -> Result<T, ifclint::Error> {
    words.iter().map(String::as_str).try_fold(builder, method)
}

#[pyfunction]
fn run_command(python: Python, arguments: Vec<OsString>) -> u8 {
    python.detach(|| ifclint::run_command(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        Error, Outcome, Repair, certify, check, check_together, diff, fix, geometry, hand_out,
        run_command, test,
    };
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
