//! What is known of one exporter: counts, and one example of each fault.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter::Sum;

use ifclint_model::Message;
use indexmap::IndexMap;
use serde::Serialize;

use super::{Exporter, FunctionalPart, parts};
use crate::rules::{Mender, Severity};
use crate::{Basis, Cause, Checked, Conformance, Finding};

/// A card names this many of its files, so that it does not grow with their number.
const MAX_NAMED_FILES: usize = 5;

#[derive(Debug, Serialize)]
pub struct ExporterCard {
    #[serde(flatten)]
    pub exporter: Exporter,
    #[serde(flatten)]
    pub verdicts: Verdicts,
    pub first_files: Vec<String>,
    /// Those that the files use, and those that they are known not to.
    pub parts: Vec<FunctionalPart>,
    /// Those that only the exporter can fix: errors first, then the most widespread.
    pub faults: Vec<ExporterFault>,
    /// By rule, how many errors can be fixed in the model, and so are not among the faults.
    pub modelling_errors: BTreeMap<String, usize>,
}

/// How many files there are, and how they stand by the standard.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Verdicts {
    pub files: usize,
    pub conform: usize,
    pub do_not_conform: usize,
    pub undecided: usize,
}

#[derive(Debug, Serialize)]
pub struct ExporterFault {
    pub rule: String,
    pub severity: Severity,
    pub title: Message,
    pub files: usize,
    pub findings: usize,
    /// From the first file that has it.
    pub example: FaultExample,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extract: Option<Attachment>,
}

/// A small model that has a fault.
#[derive(Debug, Serialize)]
pub struct Attachment {
    /// From the report's folder.
    pub path: String,
    /// What an anonymised one still has of its original.
    pub revealed: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct FaultExample {
    pub file: String,
    pub line: Option<u32>,
    pub message: Message,
    pub help: Message,
}

impl ExporterCard {
    pub(super) fn new(exporter: Exporter, parts: Vec<FunctionalPart>) -> Self {
        let (verdicts, first_files, faults, modelling_errors) = Default::default();
        Self { exporter, verdicts, first_files, parts, faults, modelling_errors }
    }

    pub(super) fn add(&mut self, checked: &Checked) {
        self.verdicts.add(checked.standing(Basis::Standard).conformance());
        if self.first_files.len() < MAX_NAMED_FILES {
            self.first_files.push(checked.name.clone());
        }
        parts::add(&mut self.parts, checked);
        let mut faults = IndexMap::new();
        for Cause { first, findings, .. } in Cause::by_rule(&checked.findings) {
            if first.mended_by == Mender::Exporter {
                let key = (&first.rule, first.severity, &first.headline);
                let (_, count) = faults.entry(key).or_insert((first, 0));
                *count += findings.len();
            } else if first.severity == Severity::Error {
                *self.modelling_errors.entry(first.rule.to_string()).or_default() += findings.len();
            }
        }
        for (first, count) in faults.into_values() {
            self.add_fault(ExporterFault::in_one_file(checked, first, count));
        }
        self.faults
            .sort_by_key(|fault| (fault.severity, Reverse(fault.files), Reverse(fault.findings)));
    }

    fn add_fault(&mut self, new: ExporterFault) {
        match self.faults.iter_mut().find(|known| known.key() == new.key()) {
            Some(known) => {
                known.files += new.files;
                known.findings += new.findings;
            }
            None => self.faults.push(new),
        }
    }
}

impl ExporterFault {
    fn in_one_file(checked: &Checked, first: &Finding, findings: usize) -> Self {
        Self {
            rule: first.rule.to_string(),
            severity: first.severity,
            title: first.headline.clone(),
            files: 1,
            findings,
            example: FaultExample {
                file: checked.name.clone(),
                line: checked.position(first).map(|position| position.line),
                message: first.message(),
                help: first.help(),
            },
            extract: None,
        }
    }

    pub fn includes(&self, finding: &Finding) -> bool {
        self.key() == (&finding.rule, finding.severity, &finding.headline)
    }

    fn key(&self) -> (&str, Severity, &Message) {
        (&self.rule, self.severity, &self.title)
    }
}

impl Verdicts {
    fn add(&mut self, conformance: Conformance) {
        self.files += 1;
        match conformance {
            Conformance::Conforms => self.conform += 1,
            Conformance::DoesNotConform => self.do_not_conform += 1,
            Conformance::Undecided | Conformance::NotChecked => self.undecided += 1,
        }
    }

    pub fn all_conform(self) -> bool {
        self.files > 0 && self.conform == self.files
    }
}

impl Sum for Verdicts {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), |sum, next| Self {
            files: sum.files + next.files,
            conform: sum.conform + next.conform,
            do_not_conform: sum.do_not_conform + next.do_not_conform,
            undecided: sum.undecided + next.undecided,
        })
    }
}
