//! Compares two folders, file by file.

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ifclint_model::input;
use ifclint_report::diff::{DiffFormat, FolderReport, Pairless};
use ifclint_report::format::OutputFormat;
use rustc_hash::FxHashSet;

use super::{Comparer, Error, Input, saving};

const GOLDEN: &str = "golden";

/// What differs between two folders. It can be written as text, JSON and XLSX.
pub struct FolderComparison {
    report: FolderReport,
    inputs: Vec<PathBuf>,
}

impl Comparer {
    /// Compares the files that have the same path within each folder. A golden stands in for a model
    /// that is not there, and a file without a partner is `added` or `removed`.
    pub fn compare_folders(
        &self,
        old: impl AsRef<Path>,
        new: impl AsRef<Path>,
    ) -> Result<FolderComparison, Error> {
        self.compare_folders_for([old.as_ref(), new.as_ref()], &FolderReport::FORMATS)
    }

    pub(crate) fn compare_folders_for(
        &self,
        folders: [&Path; 2],
        formats: &[DiffFormat],
    ) -> Result<FolderComparison, Error> {
        let mut report = FolderReport::new(formats, &self.accepted);
        for files in pairs([files_in(folders[0])?, files_in(folders[1])?]) {
            let name =
                files.iter().flatten().next_back().map(|it| input::name(it)).unwrap_or_default();
            match files {
                [Some(old), Some(new)] => {
                    let [old, new] = [(folders[0], old), (folders[1], new)]
                        .map(|(folder, file)| Input::path(folder.join(file)));
                    match self.compare(old, new) {
                        Ok(comparison) => report.add(&name, comparison.diff())?,
                        Err(error) => {
                            let conceal = |text: String, folder: &Path| {
                                input::without_folder_of(&input::name(&folder.join("file")), &text)
                            };
                            report.add_pairless(
                                &name,
                                Pairless::Unreadable(
                                    folders.into_iter().fold(error.to_string(), conceal),
                                ),
                            )?
                        }
                    }
                }
                [Some(_), None] => report.add_pairless(&name, Pairless::Removed)?,
                [None, _] => report.add_pairless(&name, Pairless::Added)?,
            }
        }
        Ok(FolderComparison { report, inputs: folders.map(Path::to_owned).into() })
    }
}

/// The models, and the goldens that stand beside none, by their paths within the folder.
fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let is_golden =
        |path: &Path| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(GOLDEN));
    let found = input::files_in(folder, |path| input::is_model_name(path) || is_golden(path));
    let found = found
        .into_iter()
        .map(|file| Ok(file?.strip_prefix(folder).map(Path::to_owned).unwrap_or_default()));
    let (goldens, mut files): (Vec<_>, Vec<_>) =
        found.collect::<Result<Vec<_>, Error>>()?.into_iter().partition(|it| is_golden(it));
    let stems = FxHashSet::from_iter(files.iter().map(|model| stem(model)));
    files.extend(goldens.into_iter().filter(|golden| !stems.contains(&stem(golden))));
    if files.is_empty() {
        let reason = "the folder holds no model and no golden".into();
        return Err(input::Unreadable { name: input::name(folder), reason }.into());
    }
    Ok(files)
}

/// What `roof.ifc`, `roof.golden` and `roof.ifcxml.golden` have in common.
fn stem(file: &Path) -> PathBuf {
    let inner = file.with_extension("");
    if input::is_model_name(&inner) { inner.with_extension("") } else { inner }
}

/// By the whole name first, then by the name of a golden's model, and then by the stem alone.
fn pairs(mut sides: [Vec<PathBuf>; 2]) -> Vec<[Option<PathBuf>; 2]> {
    let of_model = |file: &Path| {
        Some(file.with_extension("")).filter(|it| input::is_model_name(it)).unwrap_or(file.into())
    };
    let mut pairs = Vec::new();
    for key in [Path::to_owned, of_model, stem] {
        let mut namesakes = BTreeMap::<_, [Vec<PathBuf>; 2]>::new();
        for (side, files) in sides.iter_mut().enumerate() {
            files
                .drain(..)
                .for_each(|file| namesakes.entry(key(&file)).or_default()[side].push(file));
        }
        for [mut old, mut new] in namesakes.into_values() {
            if old.len() == 1 && new.len() == 1 {
                pairs.push([old.pop(), new.pop()]);
            }
            sides[0].append(&mut old);
            sides[1].append(&mut new);
        }
    }
    let [old, new] = sides;
    pairs.extend(old.into_iter().map(|file| [Some(file), None]));
    pairs.extend(new.into_iter().map(|file| [None, Some(file)]));
    pairs.sort_by_key(|[old, new]| new.clone().or(old.clone()));
    pairs
}

impl FolderComparison {
    /// Whether every file has a partner that it differs from only in ways that were accepted.
    pub fn passes(&self) -> bool {
        self.report.passes()
    }

    /// Writes what `ifclint diff` does for two folders.
    pub fn write(&self, format: DiffFormat, out: &mut dyn Write) -> Result<(), Error> {
        refuse_pictures(format)?;
        Ok(format.guarded(out, |out| self.render(format, out))?)
    }

    pub(crate) fn render(&self, format: DiffFormat, out: &mut dyn Write) -> io::Result<()> {
        self.report.write(format, out)
    }

    /// Writes a file, as [`Report::save`](crate::Report::save) does.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<DiffFormat>) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| self.write(format, out))
    }
}

pub(crate) fn refuse_pictures(format: DiffFormat) -> Result<(), Error> {
    let message =
        "two folders can be compared as text, JSON or XLSX; for HTML, SVG or BCF, name two files";
    FolderReport::FORMATS
        .contains(&format)
        .then_some(())
        .ok_or_else(|| Error::Argument(message.into()))
}

impl fmt::Debug for FolderComparison {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report.summary())
    }
}
