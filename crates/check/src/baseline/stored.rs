//! The format of a baseline.
//!
//! Version 2 adds particulars and undecided rules, and version 3 `values`. Up to there a file is a
//! list of entries; version 4 makes it a [`FileRecord`].

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::io::Write;

use ifclint_golden::Roster;
use ifclint_model::content::{Checksum, FormerIds};
use ifclint_model::document::{Document, DocumentError};
use serde::{Deserialize, Serialize};
use serde_json::Serializer;

use super::layout::RowsOnLines;
use super::particulars::Particulars;
use super::{Baseline, Origin, composed};
use crate::Basis;
use crate::rules::{Layer, Severity};
use crate::together::KnownCounterpart;

const FORMAT_VERSION: u32 = 4;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored<F> {
    format_version: u32,
    files: F,
}

/// All that is known of one file.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FileRecord {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<Origin>,
    /// The name that the revision before it is listed under, if that is another.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub follows: Option<String>,
    /// What no run has looked for in it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unchecked: Vec<Basis>,
    /// By their keys.
    #[serde(default)]
    pub causes: BTreeMap<String, KnownCause>,
    pub findings: Vec<KnownFinding>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub objects: Option<Roster>,
    #[serde(default, skip_serializing_if = "FormerIds::is_empty")]
    pub former_ids: FormerIds,
}

/// What is still said of a cause once it is fixed.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct KnownCause {
    pub headline: String,
    pub severity: Severity,
    pub basis: Basis,
    /// Reports list all its findings under another rule, which has found the same faults.
    #[serde(default, rename = "repeat", skip_serializing_if = "std::ops::Not::not")]
    pub is_repeat: bool,
}

/// A finding, or a rule that is undecided.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct KnownFinding {
    pub rule: String,
    /// For the reader alone.
    pub message: String,
    /// The first GlobalIds of the elements that have it, sorted. Without any, it is the whole file's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub elements: Vec<String>,
    /// How many findings are alike in all but their messages.
    pub count: usize,
    pub layer: Layer,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    pub fingerprint: String,
    #[serde(default, rename = "fault", skip_serializing_if = "Particulars::is_empty")]
    pub particulars: Particulars,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub values: Option<Checksum>,
    /// For a finding between two models.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub with: Option<KnownCounterpart>,
    /// The key of the problem that such a finding was a part of.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub problem: Option<String>,
}

impl KnownFinding {
    pub fn order(&self, other: &Self) -> Ordering {
        let [own, other] = [self, other].map(|it| {
            (
                &it.rule,
                &it.cause,
                &it.fingerprint,
                &it.particulars,
                it.values,
                &it.elements,
                &it.with,
            )
        });
        own.cmp(&other)
    }
}

impl FileRecord {
    /// Of entries that are alike, the first stays.
    pub fn tidy(&mut self) {
        self.findings.sort_by(KnownFinding::order);
        self.findings.dedup_by(|a, b| a.order(b).is_eq());
    }
}

impl Baseline {
    pub fn parse(document: &Document) -> Result<Self, Box<DocumentError>> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: u32,
        }
        let not_one = |error| {
            let help = "`ifclint check --write-baseline FILE` makes one".into();
            document.error(format!("is not a baseline: {error}"), Some(help), None)
        };
        let text = &document.text;
        let files = match serde_json::from_str::<Versioned>(text).map_err(not_one)?.format_version {
            1..=3 => files_before_version_4(text),
            FORMAT_VERSION => serde_json::from_str(text).map(|it: Stored<_>| it.files),
            version => {
                let message = format!(
                    "has format version {version}, but this ifclint reads up to {FORMAT_VERSION}"
                );
                return Err(document.error(message, Some("use a newer ifclint".into()), None));
            }
        };
        let mut baseline = Self::default();
        for (file, mut record) in files.map_err(not_one)? {
            // A file that is listed under both spellings has each finding once.
            let other = baseline.files.remove(&composed(&file)).unwrap_or_default();
            record.findings.splice(..0, other.findings);
            record.tidy();
            baseline.files.insert(composed(&file), record);
        }
        Ok(baseline)
    }

    fn stored(&self) -> Stored<&BTreeMap<String, FileRecord>> {
        Stored { format_version: FORMAT_VERSION, files: &self.files }
    }

    /// With a line for each finding, cause and object, so that a change to it can be reviewed.
    pub fn to_json(&self) -> serde_json::Result<Vec<u8>> {
        let mut text = Vec::new();
        self.stored()
            .serialize(&mut Serializer::with_formatter(&mut text, RowsOnLines::default()))?;
        text.push(b'\n');
        Ok(text)
    }

    pub fn write_compactly(&self, out: impl Write) -> serde_json::Result<()> {
        serde_json::to_writer(out, &self.stored())
    }
}

fn files_before_version_4(text: &str) -> serde_json::Result<BTreeMap<String, FileRecord>> {
    let stored: Stored<BTreeMap<String, _>> = serde_json::from_str(text)?;
    let record = |findings| FileRecord { findings, ..FileRecord::default() };
    Ok(stored.files.into_iter().map(|(file, findings)| (file, record(findings))).collect())
}
