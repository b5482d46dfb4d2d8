//! The names and the extensions of output formats, and which of them a file may be given.

use std::io::{self, Write};
use std::path::Path;

use ifclint_model::{input, words};

use super::log;
use super::stored::Stored;

const GOLDEN_EXTENSION: &str = "golden";

/// The formats that one kind of result can be written in.
pub trait OutputFormat: Copy + Default + PartialEq + Send + Sync + 'static {
    /// Each format, its name for `--format`, and the extensions that imply it, the usual one first.
    const ALL: &[(Self, &str, &[&str])];

    fn is_binary(self) -> bool {
        matches!(self.medium(), Medium::Glb | Medium::Bcf | Medium::Xlsx)
    }

    /// Whether it only takes effect on standard output, and so never means an `--output`.
    fn is_for_log(self) -> bool {
        false
    }

    /// Whether its readers take `\u00fc` for `ü`.
    fn has_escapes(self) -> bool {
        matches!(self.medium(), Medium::Json | Medium::Sarif | Medium::Golden)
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
        match (Stored::at(path), format.medium() == Medium::Golden) {
            (None, _) | (Some(Stored::Golden), true) | (Some(Stored::Report), false) => Ok(format),
            (Some(stored), _) => Err(Refusal::Overwrites(name, stored.name())),
        }
    }

    fn medium(self) -> Medium {
        match self.extensions().first().copied().unwrap_or_default() {
            GOLDEN_EXTENSION => Medium::Golden,
            "json" => Medium::Json,
            "xml" => Medium::Junit,
            "sarif" => Medium::Sarif,
            "html" => Medium::Html,
            "svg" => Medium::Svg,
            "glb" => Medium::Glb,
            "bcf" => Medium::Bcf,
            "xlsx" => Medium::Xlsx,
            _ => Medium::Text,
        }
    }

    /// Runs `write`, and keeps it from giving commands to a CI runner if the format has free lines.
    fn guarded(
        self,
        out: &mut dyn Write,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        let has_free_lines = matches!(self.medium(), Medium::Text | Medium::Junit);
        if has_free_lines && !self.is_for_log() { log::inert(out, write) } else { write(out) }
    }
}

/// What kind of file a format makes, whichever result is in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Text,
    Golden,
    Json,
    Junit,
    Sarif,
    Html,
    Svg,
    Glb,
    Bcf,
    Xlsx,
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Why a file is not written.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{0} would write over {1}; give another name, or remove it first")]
    Overwrites(String, &'static str),
    #[error("cannot tell the format of {0}: name a format, or end it in one of .{1}")]
    UnknownFormat(String, String),
}

/// A name that is no format's.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct UnknownFormat(pub(crate) String);
