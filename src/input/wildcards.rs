//! `*` and `?` in paths, which the shells of Windows leave to the program.

use std::path::{Component, Path, PathBuf};

use globset::GlobBuilder;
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
    let parts = path.iter().skip(base.components().count());
    let parts: Vec<_> = parts.map(|part| escape_literals(&part.to_string_lossy())).collect();
    if parts.is_empty() || path.exists() {
        return Ok(vec![path.into()]);
    }
    let pattern = GlobBuilder::new(&parts.join("/"))
        .literal_separator(true)
        .backslash_escape(false)
        .case_insensitive(cfg!(windows))
        .build()
        .map_err(|error| Unreadable::new(path, error.kind()))?
        .compile_matcher();
    let depth = if parts.iter().any(|part| part == "**") { usize::MAX } else { parts.len() };
    let root = Path::new(".").join(&base);
    let walk = WalkDir::new(&root).follow_links(true).max_depth(depth).sort_by_file_name();
    let mut found = Vec::new();
    for entry in walk.into_iter().filter_entry(is_visible) {
        // What cannot be opened is kept if it matches, so that reading it says why.
        let candidate = entry.as_ref().map_or_else(|error| error.path(), |it| Some(it.path()));
        let relative = candidate.and_then(|candidate| candidate.strip_prefix(&root).ok());
        let matching = relative.filter(|it| *it != Path::new("") && pattern.is_match(it));
        found.extend(matching.map(|relative| base.join(relative)));
    }
    if found.is_empty() { Err(Unreadable::new(path, "no file matches it")) } else { Ok(found) }
}

/// Brackets and braces are common in the names of projects, and stand for themselves.
fn escape_literals(part: &str) -> String {
    let escape = |character: char| match character {
        '[' | ']' | '{' | '}' => format!("[{character}]"),
        _ => character.into(),
    };
    part.chars().map(escape).collect()
}
