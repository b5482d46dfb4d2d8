//! Models as people bring them: files, folders, .ifczip and standard input.
//!
//! [`find_matching`] turns an argument into paths, through `wildcards` and by walking folders.
//! [`read`] gives the bytes of one, which `archive` unzips if need be. Both fail with an
//! [`Unreadable`] for that one file, so that a run can report it and go on. `folders` shortens
//! names for reports.

mod archive;
mod folders;
mod wildcards;

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

pub use archive::{is_archive, pack, unpack};
pub use folders::{SharedNames, shareable, without_folder_of};
pub use wildcards::expand;

use crate::step::MAX_SOURCE_BYTES;
use crate::words;

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

#[derive(Debug, thiserror::Error, miette::Diagnostic)]
#[error("cannot read {}: {}", words::printable(name), words::printable(reason))]
pub struct Unreadable {
    pub name: String,
    pub reason: String,
}

impl Unreadable {
    pub fn new(path: &Path, reason: impl ToString) -> Self {
        Self { name: name(path), reason: reason.to_string() }
    }

    pub fn renamed(&self, name: &str) -> Self {
        Self { name: name.into(), reason: self.reason.clone() }
    }
}

/// A path as reports show it, the same on every system.
pub fn name(path: &Path) -> String {
    if path == Path::new(STANDARD_INPUT) {
        return "<stdin>".into();
    }
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// Of a name as reports show it.
pub fn without_folder(name: &str) -> String {
    Path::new(name).file_name().map_or(name.into(), |last| last.to_string_lossy().into())
}

/// Of what [`find`] gives, whether it can be read or not.
pub fn name_of_found(file: &Result<PathBuf, Unreadable>) -> String {
    file.as_ref().map_or_else(|unreadable| unreadable.name.clone(), |path| name(path))
}

pub fn is_model_name(path: &Path) -> bool {
    has_extension(path, "ifc") || is_archive_name(path) || is_xml_name(path)
}

pub fn is_archive_name(path: &Path) -> bool {
    has_extension(path, "ifczip")
}

pub fn is_xml_name(path: &Path) -> bool {
    has_extension(path, "ifcxml")
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

fn is_visible(entry: &DirEntry) -> bool {
    entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
}

/// The models that an argument of a command stands for, be it a file, a folder or a pattern.
pub fn find_matching(argument: &Path) -> Vec<Result<PathBuf, Unreadable>> {
    match expand(argument) {
        Ok(paths) => paths.iter().flat_map(|path| find(path)).collect(),
        Err(unmatched) => vec![Err(unmatched)],
    }
}

/// The path itself, or the models in and below a folder.
pub fn find(path: &Path) -> Vec<Result<PathBuf, Unreadable>> {
    if !path.is_dir() {
        return vec![Ok(path.into())];
    }
    let found = files_in(path, is_model_name);
    if found.is_empty() {
        vec![Err(Unreadable::new(path, "the folder holds no .ifc, .ifczip or .ifcxml file"))]
    } else {
        found
    }
}

/// The wanted files in and below a folder, sorted. Hidden entries are passed over.
pub fn files_in(
    folder: &Path,
    is_wanted: impl Fn(&Path) -> bool,
) -> Vec<Result<PathBuf, Unreadable>> {
    let entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let found = entries.filter_entry(is_visible).filter_map(|entry| match entry {
        Ok(entry) => {
            (entry.file_type().is_file() && is_wanted(entry.path())).then(|| Ok(entry.into_path()))
        }
        // Without an I/O error it is a link back into the tree, whose files are found anyway.
        Err(error) => Some(Err(Unreadable::new(error.path().unwrap_or(folder), error.io_error()?))),
    });
    found.collect()
}

/// The bytes of a file or of standard input, unpacked if they are a zip archive with one model.
pub fn read(path: &Path) -> Result<Vec<u8>, Unreadable> {
    unpack(read_packed(path)?).map_err(|error| Unreadable::new(path, error))
}

/// The bytes of a file or of standard input, as they are.
pub fn read_packed(path: &Path) -> Result<Vec<u8>, Unreadable> {
    let bytes = if path == Path::new(STANDARD_INPUT) {
        read_limited(io::stdin().lock(), 0, MAX_SOURCE_BYTES as u64)
    } else {
        read_file(path)
    };
    bytes.map_err(|error| Unreadable::new(path, error))
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let file = fs::File::open(path)?;
    let size = file.metadata()?.len();
    #[cfg(unix)]
    if let Some(bytes) = read_in_parallel(&file, size) {
        return Ok(bytes);
    }
    read_limited(file, size, MAX_SOURCE_BYTES as u64)
}

/// Most of the time of a large read goes to mapping fresh memory, which threads can share. `None`
/// for a small file, and wherever anything is amiss, which the plain way then reports.
#[cfg(unix)]
fn read_in_parallel(file: &fs::File, size: u64) -> Option<Vec<u8>> {
    use std::os::unix::fs::FileExt;

    use rayon::prelude::*;

    const PIECE_BYTES: usize = 4 << 20;
    let length = usize::try_from(size)
        .ok()
        .filter(|it| (2 * PIECE_BYTES..=MAX_SOURCE_BYTES).contains(it))?;
    // `vec!` would abort where there is not enough memory.
    Vec::<u8>::new().try_reserve_exact(length).ok()?;
    let mut bytes = vec![0; length];
    let pieces = bytes.par_chunks_mut(PIECE_BYTES).enumerate();
    pieces
        .try_for_each(|(index, piece)| file.read_exact_at(piece, (index * PIECE_BYTES) as u64))
        .ok()?;
    let has_grown = file.read_at(&mut [0], size).ok()? > 0;
    (!has_grown).then_some(bytes)
}

fn read_limited(source: impl Read, expected: u64, limit: u64) -> io::Result<Vec<u8>> {
    let too_large = || {
        io::Error::other(format!(
            "it is larger than the limit of {} bytes",
            words::thousands(limit as usize)
        ))
    };
    if expected > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected as usize)?;
    source.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_file_of_several_pieces_is_read_whole() {
        let bytes = Vec::from_iter((0..9_000_001_u32).map(|index| (index % 251) as u8));
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), &bytes).unwrap();
        assert!(super::read(file.path()).unwrap() == bytes);
    }
}
