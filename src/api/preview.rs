//! Tells what a file is by its content, for a front that is handed files without being told.

use std::path::Path;

use ifclint_golden::Golden;
use ifclint_ids::Ids;
use ifclint_model::{Binding, Model};

use super::{Error, Input, Report, Validator};

/// What a file holds, whatever its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// IFC in any notation, zipped or not. It may be damaged.
    Model,
    /// An IDS. It may be invalid.
    Ids,
    /// A golden of any version.
    Golden,
    /// None of these.
    Other,
}

/// What the opening of a file says of it.
#[derive(Clone, Debug)]
pub struct Preview {
    kind: FileKind,
    time_stamp: Option<String>,
}

impl Preview {
    /// No more is looked at, so this much can stand for any file but an archive.
    pub const OPENING_BYTES: usize = 1 << 17;

    /// It fails only if the file cannot be read or unzipped.
    pub fn of(mut input: Input) -> Result<Self, Error> {
        let mut opening = input.take_content()?;
        opening.truncate(Self::OPENING_BYTES);
        let undated = |kind| Self { kind, time_stamp: None };
        if Golden::recognises(&opening) {
            return Ok(undated(FileKind::Golden));
        }
        if Ids::recognises(&opening) {
            return Ok(undated(FileKind::Ids));
        }
        let model = Model::parse(opening);
        if model.file().is_refused() || matches!(model.binding(), Binding::NotIfc(_)) {
            return Ok(undated(FileKind::Other));
        }
        let stamp = model.header_field("time_stamp").and_then(|value| value.text());
        let time_stamp = stamp.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
        Ok(Self { kind: FileKind::Model, time_stamp })
    }

    /// What the file holds.
    pub fn kind(&self) -> FileKind {
        self.kind
    }

    /// When a model's header says that it was exported. It is as written, so it may be no date.
    pub fn time_stamp(&self) -> Option<&str> {
        self.time_stamp.as_deref()
    }
}

impl Validator {
    /// Audits an IDS of any name, as [`Self::check`] does one that ends in `.ids`, but with no baseline.
    pub fn audit(&self, mut input: Input) -> Result<Report, Error> {
        let (checker, bytes) = (self.checker(), input.take_content()?);
        Ok(Report {
            checked: checker.audit(Ids::read(input.name(), &bytes)),
            steps: Default::default(),
            layers: checker.layers(),
            denies_warnings: self.denies_warnings(),
            baseline_warning: None,
            inputs: self.inputs().chain(input.file().map(Path::to_owned)).collect(),
            words: Default::default(),
        })
    }
}
