//! What was found before, so that a run can say what is new, what is known and what is fixed.
//!
//! A [`Baseline`] has a `FileRecord` for each file, in the format of `stored`. `lineage` finds the
//! record that a model is a revision of, and which object is which. `matching` then holds the
//! model's findings against that record, `fixed` sorts what is gone, and both fill a [`Known`]. `recording` makes
//! the next record, and `origin` keeps the ids of its topics.
//!
//! A finding is known by its `fingerprint`, which says where it is, and by its `particulars`, which
//! say what it is; `identity` adds its measures and its elements. A case file knows a finding by a
//! [`Signature`], which is made of the same and is stricter.

mod culprits;
mod fingerprint;
mod fixed;
mod identity;
mod known;
mod layout;
mod lineage;
mod matching;
mod origin;
mod particulars;
mod recording;
mod signature;
mod stored;

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

pub use fingerprint::Fingerprints;
pub(crate) use fingerprint::hexadecimal;
pub use known::{Fixed, FixedElement, FixedFinding, Known, Predecessor};
pub use origin::{Origin, Origins};
pub use recording::Recording;
pub use signature::{Signature, Signed};
pub use stored::KnownCause;

use super::{Checked, Checker, Waivers};
use stored::FileRecord;

/// Files are named relative to the baseline's folder, so that it serves from any working folder.
#[derive(Debug, Default)]
pub struct Baseline {
    files: BTreeMap<String, FileRecord>,
    /// Those that the run checks under their own names. No other file is a revision of them.
    present: BTreeSet<String>,
    /// It has no folder that its names start from, so `a.ifc` may stand for `models/a.ifc`.
    has_loose_names: bool,
}

/// macOS may spell `ü` in a file name as `u` and two dots, where other systems have one character.
pub(crate) fn composed(file: &str) -> String {
    file.nfc().collect()
}

impl Baseline {
    /// For one that came in a report, or was not read from a file.
    pub fn with_loose_names(self) -> Self {
        Self { has_loose_names: true, ..self }
    }

    pub fn has_loose_names(&self) -> bool {
        self.has_loose_names
    }

    /// Takes in the files of another.
    pub fn absorb(&mut self, mut other: Self) {
        self.files.append(&mut other.files);
    }

    /// Tells it of all the files of the run.
    pub fn expect(&mut self, files: impl IntoIterator<Item = String>) {
        let namesakes = files.into_iter().flat_map(|file| self.namesake(&composed(&file)).cloned());
        self.present = namesakes.collect();
    }

    /// Whether it has been written for a file, even if that had no finding.
    pub fn lists(&self, file: &str) -> bool {
        self.files.contains_key(&composed(file))
    }

    /// Notes what a model and its objects were called before, which findings between models need.
    /// `all` are the files of the delivery.
    pub fn recognise(&self, file: &str, all: &[String], checked: &mut Checked, waivers: &Waivers) {
        let namesakes = all.iter().filter_map(|file| self.namesake(&composed(file)).cloned());
        checked.known.companions = namesakes.collect();
        self.trace(&composed(file), checked, waivers);
    }

    /// Sets the known findings aside, marks the known doubts, and notes the entries that are gone.
    pub fn apply(&self, file: &str, checked: &mut Checked, checker: &Checker, waivers: &Waivers) {
        if let Some((_, earlier)) = self.trace(&composed(file), checked, waivers) {
            earlier.settle(checked, checker);
        }
    }
}
