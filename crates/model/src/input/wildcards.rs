//! `*` and `?` in paths, which the shells of Windows leave to the program.

use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern, PatternError};
use unicode_normalization::UnicodeNormalization;
use walkdir::WalkDir;

use super::{Unreadable, is_visible};

const WILDCARDS: [char; 2] = ['*', '?'];

/// The paths that a pattern matches, sorted; or the path itself, if it exists or is no pattern.
pub fn expand(path: &Path) -> Result<Vec<PathBuf>, Unreadable> {
    // The prefix `\\?\` of Windows is no wildcard.
    let is_literal = |part: &Component| match part {
        Component::Normal(name) => !name.to_string_lossy().contains(WILDCARDS),
        _ => true,
    };
    let base: PathBuf = path.components().take_while(is_literal).collect();
    let parts = Vec::from_iter(names(path).skip(base.components().count()));
    if parts.is_empty() || path.exists() {
        return Ok(vec![path.into()]);
    }
    let pattern = matcher(&parts).map_err(|error| Unreadable::new(path, error))?;
    let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
    let matches =
        |path: &Path| pattern.matches_with(&Vec::from_iter(names(path)).join("/"), options);
    let depth = if parts.iter().any(|part| part == "**") { usize::MAX } else { parts.len() };
    let root = Path::new(".").join(&base);
    let walk = WalkDir::new(&root).follow_links(true).max_depth(depth).sort_by_file_name();
    let mut found = Vec::new();
    for entry in walk.into_iter().filter_entry(is_visible) {
        // What cannot be opened is kept if it matches, so that reading it says why.
        let candidate = entry.as_ref().map_or_else(|error| error.path(), |it| Some(it.path()));
        let relative = candidate.and_then(|candidate| candidate.strip_prefix(&root).ok());
        let matching = relative.filter(|path| *path != Path::new("") && matches(path));
        found.extend(matching.map(|relative| base.join(relative)));
    }
    if found.is_empty() { Err(Unreadable::new(path, "no file matches it")) } else { Ok(found) }
}

/// In lower case on Windows, since `glob` ignores the case of ASCII letters alone.
fn names(path: &Path) -> impl Iterator<Item = String> {
    let names = path.iter().map(|name| String::from_iter(name.to_string_lossy().nfc()));
    names.map(|name| if cfg!(windows) { name.to_lowercase() } else { name })
}

/// Brackets have no meaning, since the names of projects hold them.
fn matcher(parts: &[String]) -> Result<Pattern, PatternError> {
    let parts = Vec::from_iter(parts.iter().map(|part| with_single_stars(part)));
    Pattern::new(&parts.join("/").replace('[', "[[]"))
}

/// `glob` refuses `**` within a name, where a shell reads it as `*`.
fn with_single_stars(part: &str) -> String {
    let mut letters = Vec::from_iter(part.chars());
    letters.dedup_by(|next, last| part != "**" && [*last, *next] == ['*', '*']);
    String::from_iter(letters)
}
