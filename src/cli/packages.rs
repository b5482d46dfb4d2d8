//! `--packages`: a folder of reports for each author of a delivery, with nothing of the others'.
//!
//! Only the user says which files have one author. A header would not do, since different firms
//! leave the same default in it, so a file that nobody claims gets a package of its own.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use ifclint_check::FilePattern;
use ifclint_model::input::SharedNames;
use ifclint_report::check::ReportFormat;
use indexmap::IndexMap;

use super::print_diagnostic;
use crate::Error;

/// All their files are open at once.
const MAX_PACKAGES: usize = 60;
const CONTENTS: [(ReportFormat, &str); 3] = [
    (ReportFormat::Html, "report.html"),
    (ReportFormat::Bcf, "issues.bcf"),
    (ReportFormat::Xlsx, "findings.xlsx"),
];

pub(super) struct Package {
    pub folder: PathBuf,
    /// The names of the models that it is about.
    pub files: Vec<String>,
}

impl Package {
    pub fn contents(&self) -> [(ReportFormat, PathBuf); 3] {
        CONTENTS.map(|(format, name)| (format, self.folder.join(name)))
    }
}

/// An argument of `--author`.
pub(super) fn claim(text: &str) -> Result<(String, String), &'static str> {
    let parts = text.split_once('=').map(|(name, files)| (name.trim(), files.trim()));
    let parts = parts.filter(|(name, files)| !name.is_empty() && !files.is_empty());
    parts
        .map(|(name, files)| (name.into(), files.into()))
        .ok_or("write NAME=FILES, as in Steel=steel-*")
}

/// Shares out the `files` by `claims`, each of which is an author's name and a pattern.
pub(super) fn plan<'c>(
    root: &Path,
    claims: impl Iterator<Item = (&'c str, &'c str)>,
    files: &[String],
) -> Result<Vec<Package>, Error> {
    let claims =
        Vec::from_iter(claims.map(|(author, pattern)| (author, FilePattern::new(pattern))));
    let names = SharedNames::of(files.iter().map(String::as_str));
    // The key has a file's name too, unless an author has claimed it.
    let mut shares = IndexMap::<_, Vec<_>>::new();
    for file in files {
        let claimed = claims.iter().filter(|(_, pattern)| pattern.matches(file));
        let key = match Vec::from_iter(BTreeSet::from_iter(claimed.map(|(author, _)| *author)))[..]
        {
            [] => (stem(names.get(file)), Some(file)),
            [author] => (author, None),
            [one, other, ..] => {
                return Err(Error::Argument(format!(
                    "both {one} and {other} are named as the author of {file}"
                )));
            }
        };
        shares.entry(key).or_default().push(file.clone());
    }
    if shares.len() > MAX_PACKAGES {
        return Err(Error::Argument(format!(
            "that would be {} packages, and the limit is {MAX_PACKAGES}: group the files with --author",
            shares.len()
        )));
    }
    for (author, pattern) in
        claims.iter().filter(|(_, it)| !files.iter().any(|file| it.matches(file)))
    {
        let pattern = &pattern.text;
        print_diagnostic("warning", &miette::diagnostic!("no file of {author} matches {pattern}"));
    }
    // An author's folder must not go to a stray file of the same name.
    shares.sort_by_cached_key(|(_, file), _| file.is_some());
    let mut taken = BTreeSet::new();
    let package =
        |((name, _), files)| Package { folder: root.join(folder_name(name, &mut taken)), files };
    Ok(shares.into_iter().map(package).collect())
}

fn stem(file: &str) -> &str {
    Path::new(file).file_stem().and_then(|stem| stem.to_str()).unwrap_or(file)
}

/// One that any system takes, and that differs from those `taken` in more than case.
fn folder_name(name: &str, taken: &mut BTreeSet<String>) -> String {
    let plain = name.replace(|it: char| it.is_control() || r#"/\:*?"<>|"#.contains(it), "_");
    let plain = Some(plain.trim_matches(['.', ' '])).filter(|it| !it.is_empty()).unwrap_or("_");
    let mut names =
        [plain.into()].into_iter().chain((2..).map(|number| format!("{plain} ({number})")));
    names.find(|name: &String| taken.insert(name.to_lowercase())).unwrap_or_default()
}
