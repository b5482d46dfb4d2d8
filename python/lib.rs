//! `ifclint._native`: the library as `ifclint/__init__.py` calls it. The types that users see are there.

use std::ffi::OsString;
use std::path::PathBuf;

use ifclint::{Comparer, Input, Validator};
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

#[pyclass(frozen)]
struct Report {
    inner: ifclint::Report,
    #[pyo3(get)]
    rule_warnings: Vec<String>,
}

#[pymethods]
impl Report {
    #[new]
    fn new(
        python: Python,
        model: Source,
        rules: Vec<Source>,
        ids: Vec<Source>,
        select: Vec<String>,
        extend_select: Vec<String>,
        ignore: Vec<String>,
    ) -> PyResult<Self> {
        detached(python, || {
            let mut validator = Validator::new()?;
            for source in rules {
                validator = match source {
                    Source::Content(name, yaml) => validator.with_rules_text(&name, yaml),
                    Source::Path(folder) => validator.with_rules(folder),
                }?;
            }
            for source in ids {
                validator = match source {
                    Source::Content(name, xml) => validator.with_ids_text(&name, xml),
                    Source::Path(file) => validator.with_ids(file),
                }?;
            }
            let validator = apply(validator, &select, Validator::select)?;
            let validator = apply(validator, &extend_select, Validator::extend_select)?;
            let validator = apply(validator, &ignore, Validator::ignore)?;
            let rule_warnings = validator.rule_warnings().collect();
            Ok(Self { inner: validator.check(model.into())?, rule_warnings })
        })
    }

    fn render(&self, python: Python, format: &str) -> PyResult<Vec<u8>> {
        let mut bytes = Vec::new();
        detached(python, || self.inner.write(format.parse()?, &mut bytes)).map(|()| bytes)
    }

    fn save(&self, python: Python, path: PathBuf, format: Option<&str>) -> PyResult<()> {
        detached(python, || self.inner.save(path, format.map(str::parse).transpose()?))
    }
}

#[pyclass(frozen)]
struct Comparison(ifclint::Comparison);

#[pymethods]
impl Comparison {
    #[new]
    fn new(
        python: Python,
        old: Source,
        new: Source,
        aspects: Vec<String>,
        accept: Vec<String>,
        tolerance: Option<f64>,
    ) -> PyResult<Self> {
        detached(python, || {
            let comparer = apply(Comparer::default(), &aspects, Comparer::with)?;
            let comparer = apply(comparer, &accept, Comparer::accept)?;
            let comparer = tolerance.into_iter().try_fold(comparer, Comparer::tolerance)?;
            comparer.compare(old.into(), new.into()).map(Self)
        })
    }

    fn render(&self, python: Python, format: &str) -> PyResult<Vec<u8>> {
        let mut bytes = Vec::new();
        detached(python, || self.0.write(format.parse()?, &mut bytes)).map(|()| bytes)
    }

    fn save(&self, python: Python, path: PathBuf, format: Option<&str>) -> PyResult<()> {
        detached(python, || self.0.save(path, format.map(str::parse).transpose()?))
    }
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
    use super::{Comparison, Error, Report, run_command};
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
