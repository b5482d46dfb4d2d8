//! `*` and `?` in paths, which the shells of Windows leave to the program.

use std::path::{Component, Path, PathBuf};

use regex::{Regex, RegexBuilder};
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
    let matches =
        |path: &Path| pattern.is_match(&String::from_iter(names(path).map(|name| name + "/")));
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

fn names(path: &Path) -> impl Iterator<Item = String> {
    path.iter().map(|name| name.to_string_lossy().nfc().collect())
}

/// Matches names that are each followed by `/`. The globs of `globset` would not do: they match
/// bytes, so their `?` is no `ü`, and they give a meaning to the brackets in a project's name.
fn matcher(parts: &[String]) -> Result<Regex, regex::Error> {
    let translate = |part: &String| match part.as_str() {
        "**" => "([^/]+/)*".into(),
        _ => regex::escape(part).replace(r"\*", "[^/]*").replace(r"\?", "[^/]") + "/",
    };
    let pattern = format!("^{}$", String::from_iter(parts.iter().map(translate)));
    RegexBuilder::new(&pattern).case_insensitive(cfg!(windows)).build()
}
