//! Findings that are already known, so that only new ones fail a run.
//!
//! A [`Baseline`] knows a finding by its `fingerprint`, which says where it is, and by its
//! `particulars`, which say what it is; `identity` adds its measures. `matching` holds a file's findings against those that are
//! known. A case file knows a finding by a [`Signature`], which is made of the same and is stricter.

mod culprits;
mod fingerprint;
mod identity;
mod matching;
mod particulars;
mod signature;

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use ifclint_model::content::Checksum;
use ifclint_model::document::{Document, DocumentError};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

pub use fingerprint::Fingerprints;
pub use signature::{Signature, Signed};

use super::{Checked, Checker};
use crate::rules::Layer;
use particulars::Particulars;

/// Version 2 adds particulars and undecided rules, and version 3 `values`, so one reader serves all.
const FORMAT_VERSION: u32 = 3;

/// Files are named relative to the baseline's folder, so that it serves from any working folder.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    format_version: u32,
    files: BTreeMap<String, Vec<KnownFinding>>,
}

/// A finding, or a rule that is undecided.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct KnownFinding {
    rule: String,
    layer: Layer,
    fingerprint: String,
    #[serde(default, rename = "fault", skip_serializing_if = "Particulars::is_empty")]
    particulars: Particulars,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    values: Option<Checksum>,
    /// How many findings are alike in all these.
    count: usize,
    /// For the reader alone.
    message: String,
}

impl KnownFinding {
    fn order(&self, other: &Self) -> Ordering {
        let [own, other] =
            [self, other].map(|it| (&it.rule, &it.fingerprint, &it.particulars, it.values));
        own.cmp(&other)
    }
}

/// What one run has found in one file. It outlives the model, to be put into any baseline.
pub struct Recording {
    file: String,
    /// The rules whose earlier entries it takes the place of.
    replaced: BTreeSet<String>,
    entries: Vec<KnownFinding>,
}

/// macOS may spell `ü` in a file name as `u` and two dots, where other systems have one character.
fn composed(file: &str) -> String {
    file.nfc().collect()
}

/// Of entries that are alike, the first stays.
fn tidy(entries: &mut Vec<KnownFinding>) {
    entries.sort_by(KnownFinding::order);
    entries.dedup_by(|a, b| a.order(b).is_eq());
}

impl Baseline {
    pub fn read(path: &Path) -> Result<Self, Box<DocumentError>> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: u32,
        }
        let document = Document::read(path)?;
        let not_one = |error| {
            let help = "`ifclint check --write-baseline FILE` makes one".into();
            document.error(format!("is not a baseline: {error}"), Some(help), None)
        };
        let Versioned { format_version } = serde_json::from_str(&document.text).map_err(not_one)?;
        if !(1..=FORMAT_VERSION).contains(&format_version) {
            let message = format!(
                "has format version {format_version}, but this ifclint reads up to {FORMAT_VERSION}"
            );
            return Err(document.error(message, Some("use a newer ifclint".into()), None));
        }
        let mut baseline: Self = serde_json::from_str(&document.text).map_err(not_one)?;
        for (file, entries) in std::mem::take(&mut baseline.files) {
            // A file that is listed under both spellings has each finding once.
            let known = baseline.files.entry(composed(&file)).or_default();
            known.extend(entries);
            tidy(known);
        }
        Ok(baseline)
    }

    pub fn to_json(&self) -> String {
        let stored = serde_json::json!({"format_version": FORMAT_VERSION, "files": self.files});
        format!("{stored:#}\n")
    }

    /// Whether it has been written for a file, even if that had no finding.
    pub fn lists(&self, file: &str) -> bool {
        self.files.contains_key(&composed(file))
    }

    fn entries(&self, file: &str) -> &[KnownFinding] {
        self.files.get(&composed(file)).map_or(&[], Vec::as_slice)
    }

    /// What is to be known of a file from now on. Rules that did not run keep their entries, and
    /// after an export that failed, all do.
    pub fn recording(&self, file: &str, checked: &Checked, checker: &Checker) -> Recording {
        let mut entries = all_in(checked);
        entries.sort_by(KnownFinding::order);
        entries.dedup_by(|repeat, first| {
            let is_alike = repeat.order(first).is_eq();
            first.count += usize::from(is_alike);
            is_alike
        });
        let earlier = if checked.export_failure().is_some() { &[] } else { self.entries(file) };
        let replaced = rules_that_ran(earlier, checker).map(String::from).collect();
        Recording { file: composed(file), replaced, entries }
    }

    /// What would be known of the recording's file, and of no other, if it were recorded.
    pub fn after(&self, recording: &Recording) -> Self {
        let mut alone = Self::default();
        alone.files.insert(recording.file.clone(), self.entries(&recording.file).to_vec());
        alone.record(recording);
        alone
    }

    pub fn record(&mut self, recording: &Recording) {
        let stored = self.files.entry(recording.file.clone()).or_default();
        stored.retain(|entry| !recording.replaced.contains(&entry.rule));
        stored.splice(..0, recording.entries.iter().cloned());
        tidy(stored);
    }
}

/// An entry for each finding and each undecided rule.
#[expect(clippy::disallowed_methods, reason = "the file has them for its reader alone")]
fn all_in(checked: &Checked) -> Vec<KnownFinding> {
    let findings = checked.findings.iter().map(|it| (&it.rule, it.layer, it.message()));
    let doubts = checked.doubts.iter().map(|it| (&it.rule, it.layer, it.message(&checked.model)));
    let entries = findings.chain(doubts).zip(identity::all_in(checked));
    Vec::from_iter(entries.map(|((rule, layer, message), [identity, _])| KnownFinding {
        rule: rule.to_string(),
        layer,
        fingerprint: identity.fingerprint,
        particulars: identity.particulars,
        values: identity.values,
        count: 1,
        message: message.in_english(),
    }))
}

fn rules_that_ran<'e>(
    entries: &'e [KnownFinding],
    checker: &Checker,
) -> impl Iterator<Item = &'e str> {
    let firsts = entries.chunk_by(|one, next| one.rule == next.rule).map(|all| &all[0]);
    firsts.filter(|entry| checker.runs(&entry.rule, entry.layer)).map(|entry| &*entry.rule)
}
