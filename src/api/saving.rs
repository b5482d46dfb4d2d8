//! How a result gets into a file, and what keeps it from replacing the wrong one.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ifclint_model::input;
use ifclint_report::format::{OutputFormat, Refusal};
use ifclint_report::output::{self, AtomicFile};

use super::Error;

/// The format to write a file in. Refuses one of the `inputs`, and any other file of a user's.
pub(crate) fn format_for<F: OutputFormat>(
    path: &Path,
    asked: Option<F>,
    inputs: &[PathBuf],
) -> Result<F, Refusal> {
    let format = F::for_file(path, asked)?;
    refuse_input(path, inputs).map(|()| format)
}

fn refuse_input(path: &Path, inputs: &[PathBuf]) -> Result<(), Refusal> {
    let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let is_same = |input: &PathBuf| match input == Path::new(input::STANDARD_INPUT) {
        true => output::feeds_standard_input(path),
        false => resolve(input) == resolve(path),
    };
    match inputs.iter().any(is_same) {
        true => Err(Refusal::Overwrites(input::name(path), "an input")),
        false => Ok(()),
    }
}

/// A model may replace any file but an input, under a name that promises nothing else.
pub(crate) fn refuse_model_output(path: &Path, inputs: &[PathBuf]) -> Result<(), Error> {
    refuse_input(path, inputs)?;
    // Rules, settings and specifications are inputs too, wherever they were found.
    let extension = path.extension().unwrap_or_default();
    let is_setting = ["yaml", "yml", "ids"].iter().any(|it| extension.eq_ignore_ascii_case(it));
    match is_setting || input::is_xml_name(path) {
        true => Err(Error::Argument("a model is written as STEP: name it .ifc or .ifczip".into())),
        false => Ok(()),
    }
}

/// Zips it if `path` ends in `.ifczip`, with the other files of the archive `former`.
pub(crate) fn save_model(
    path: &Path,
    inputs: &[PathBuf],
    model: &[u8],
    former: Option<&[u8]>,
) -> Result<(), Error> {
    refuse_model_output(path, inputs)?;
    if !input::is_archive_name(path) {
        return Ok(output::write(path, model)?);
    }
    let entry = format!("{}.ifc", path.file_stem().unwrap_or_default().display());
    Ok(output::write(path, &input::pack(model, &entry, former)?)?)
}

/// Gives a finished file its name, unless something else has got that name meanwhile.
pub(crate) fn commit<F: OutputFormat>(file: AtomicFile, format: F) -> io::Result<()> {
    F::for_file(file.path(), Some(format)).map_err(io::Error::other)?;
    file.commit()
}

pub(crate) fn save<F: OutputFormat>(
    path: &Path,
    asked: Option<F>,
    inputs: &[PathBuf],
    write: impl FnOnce(F, &mut dyn Write) -> Result<(), Error>,
) -> Result<(), Error> {
    let format = format_for(path, asked, inputs)?;
    let mut file = AtomicFile::create(path)?;
    write(format, &mut file)?;
    Ok(commit(file, format)?)
}
