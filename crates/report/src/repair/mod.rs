//! What `ifclint fix` has done: as `text`, as `json`, or as the `changes` to the file's lines.
//! `offers` has what the report of a check says of fixes.

mod changes;
mod json;
pub(crate) mod offers;
mod text;

use std::io::{self, Write};

use ifclint_check::fix::Repair;

use crate::format::OutputFormat;

/// The formats in which a repair is described.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RepairFormat {
    /// What was repaired and what is left, for a person.
    #[default]
    Text,
    /// The same for other programs.
    Json,
    /// The changed lines, as a unified diff.
    Diff,
}

impl OutputFormat for RepairFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt"]),
        (Self::Json, "json", &["json"]),
        (Self::Diff, "diff", &["diff", "patch"]),
    ];
}

impl std::str::FromStr for RepairFormat {
    type Err = crate::format::UnknownFormat;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::named(name).map_err(crate::format::UnknownFormat)
    }
}

pub struct RepairReport<'r> {
    pub repair: &'r Repair,
    /// The name of the copy, if one was written.
    pub copy: Option<&'r str>,
}

impl RepairReport<'_> {
    pub fn write(&self, format: RepairFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            RepairFormat::Text => text::write(self, out),
            RepairFormat::Json => json::write(self, out),
            RepairFormat::Diff => changes::write(self, out),
        }
    }
}
