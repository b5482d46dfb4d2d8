//! Where a suite's files come from: a folder, or the binary.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use ifclint_ids::{Ids, IdsSet};
use ifclint_model::document::Document;
use ifclint_model::input::{self, Unreadable};
use ifclint_model::words;

use super::Error;

include!(concat!(env!("OUT_DIR"), "/suites.rs"));

/// A suite's file, where a folder is given.
const FILE_NAME: &str = "suite.yaml";

pub(super) struct SuiteFiles {
    /// The YAML file, to which the others are relative.
    pub main: PathBuf,
    is_built_in: bool,
}

fn built_in_names() -> Vec<&'static str> {
    let names = SUITE_FILES.iter().filter_map(|(path, _)| path.strip_suffix(FILE_NAME));
    names.map(|folder| folder.trim_end_matches('/')).collect()
}

impl SuiteFiles {
    /// A suite on disk hides a built-in one of the same name. A folder without a suite, such as one
    /// of exports, does not.
    pub fn find(path: &Path) -> Result<Self, Unreadable> {
        let in_folder = path.join(FILE_NAME);
        let names = built_in_names();
        let is_built_in = names.iter().any(|name| Path::new(name) == path)
            && !path.is_file()
            && !in_folder.exists();
        if !is_built_in && path.try_exists().is_ok_and(|exists| !exists) {
            let names = words::listed(names.iter().map(|name| format!("`{name}`")), "and");
            let reason =
                format!("there is no such file or folder; the built-in suites are {names}");
            return Err(Unreadable::new(path, reason));
        }
        let main = if is_built_in || path.is_dir() { in_folder } else { path.into() };
        Ok(Self { main, is_built_in })
    }

    /// The built-in files in a folder that is no suite.
    pub fn built_in_documents(folder: &str) -> impl Iterator<Item = Document> {
        let files = SUITE_FILES.iter().filter(move |(name, _)| Path::new(name).starts_with(folder));
        files.map(|(name, bytes)| Document {
            name: (*name).into(),
            text: String::from_utf8_lossy(bytes).into_owned(),
        })
    }

    pub fn path_of(&self, relative: &Path) -> PathBuf {
        self.main.with_file_name(relative)
    }

    pub fn bytes(&self, path: &Path) -> Result<Cow<'static, [u8]>, Unreadable> {
        if !self.is_built_in {
            return input::read(path).map(Cow::Owned);
        }
        // The built-in suites share some files, as `building/../common/map.yaml`.
        let steps = Vec::from_iter(path.iter());
        let path =
            &PathBuf::from_iter(steps.rsplit(|&step| step == "..").next().unwrap_or_default());
        let file = SUITE_FILES.iter().find(|(name, _)| Path::new(name) == path);
        let bytes = file.map(|(_, bytes)| Cow::Borrowed(*bytes));
        bytes.ok_or_else(|| Unreadable::new(path, "it is not built in"))
    }

    pub fn document(&self, path: &Path) -> Result<Document, Error> {
        if !self.is_built_in {
            return Ok(Document::read(path)?);
        }
        let text = String::from_utf8_lossy(&self.bytes(path)?).into_owned();
        Ok(Document { name: input::name(path), text })
    }

    pub fn ids(&self, paths: impl Iterator<Item = PathBuf>) -> Result<IdsSet, Error> {
        if !self.is_built_in {
            return Ok(IdsSet::open(paths)?);
        }
        let mut set = IdsSet::default();
        for path in paths {
            set.add(Ids::read(input::name(&path), &self.bytes(&path)?))?;
        }
        Ok(set)
    }
}
