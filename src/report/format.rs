//! The names and the extensions of output formats, and which of them a file may be given.

use std::path::Path;

use super::stored::Stored;
use crate::{input, words};

const GOLDEN_EXTENSION: &str = "golden";

/// The formats that one kind of result can be written in.
pub trait OutputFormat: Copy + Default + PartialEq + Send + Sync + 'static {
    /// Each format, its name for `--format`, and the extensions that imply it, the usual one first.
    const ALL: &[(Self, &str, &[&str])];

    fn is_binary(self) -> bool {
        false
    }

    /// Whether it only takes effect on standard output, and so never means an `--output`.
    fn is_for_log(self) -> bool {
        false
    }

    /// Whether its readers take `\u00fc` for `ü`.
    fn has_escapes(self) -> bool {
        ["json", "sarif", GOLDEN_EXTENSION]
            .iter()
            .any(|extension| self.extensions().contains(extension))
    }

    fn extensions(self) -> &'static [&'static str] {
        Self::ALL
            .iter()
            .find(|(format, ..)| *format == self)
            .map_or(&[], |(.., extensions)| extensions)
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|(_, name, _)| *name)
    }

    fn named(name: &str) -> Result<Self, String> {
        let entry = Self::ALL.iter().find(|(_, own, _)| *own == name);
        entry.map(|(format, ..)| *format).ok_or_else(|| {
            let known = Vec::from_iter(Self::names()).join(", ");
            format!("{} is no format; expected one of {known}", words::quoted(name))
        })
    }

    /// The format to write a file in: the one asked for, or else the one that its extension implies.
    fn for_file(path: &Path, asked: Option<Self>) -> Result<Self, Refusal> {
        let name = path.display().to_string();
        if input::is_model_name(path) {
            return Err(Refusal::Overwrites(name, Stored::Model.name()));
        }
        let extension = extension(path);
        let implied = Self::ALL.iter().find(|(.., extensions)| extensions.contains(&&*extension));
        let Some(format) = asked.or(implied.map(|(format, ..)| *format)) else {
            let usual = Self::ALL.iter().filter_map(|(.., extensions)| extensions.first().copied());
            return Err(Refusal::UnknownFormat(name, Vec::from_iter(usual).join(", .")));
        };
        match Stored::at(path) {
            Some(Stored::Golden) if format.is_golden() => Ok(format),
            Some(stored) => Err(Refusal::Overwrites(name, stored.name())),
            None => Ok(format),
        }
    }

    fn is_golden(self) -> bool {
        self.extensions().contains(&GOLDEN_EXTENSION)
    }

    /// Whether the file is a golden, by this format or by its extension. A failed run must keep it.
    fn is_golden_at(self, path: &Path) -> bool {
        self.is_golden() || extension(path) == GOLDEN_EXTENSION
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Why a file is not written.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{0} would write over a {1}")]
    Overwrites(String, &'static str),
    #[error("cannot tell the format of {0}: name a format, or end it in one of .{1}")]
    UnknownFormat(String, String),
}
