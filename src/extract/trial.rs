//! Checks a candidate in memory: is the fault still there, and is no error new?
//!
//! Records keep their numbers, so a finding is known again by its rule and its record's number.

use std::sync::OnceLock;

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Checked, Checker, Finding, Variant};
use ifclint_model::step::RecordId;
use ifclint_model::{Model, Source};
use rustc_hash::FxHashSet;

use crate::Error;

pub(super) struct Examiner<'o> {
    checker: &'o Checker<'o>,
    pub original: &'o Checked,
    errors: FxHashSet<(&'o str, Option<u64>)>,
    /// The original's records, sorted by their numbers.
    by_number: OnceLock<Vec<(u64, RecordId)>>,
}

/// A candidate, and how it fared.
pub(super) struct Trial {
    pub bytes: Vec<u8>,
    pub checked: Checked,
    /// Its place among the findings, if a fault was to be kept and is.
    fault: Option<usize>,
    pub has_lost_fault: bool,
    /// Their places among the findings.
    new_errors: Vec<usize>,
}

impl<'o> Examiner<'o> {
    pub fn new(checker: &'o Checker<'o>, original: &'o Checked) -> Self {
        let errors = original.findings.iter().filter(|finding| is_error(finding));
        let errors = errors.map(|finding| identity(original, finding)).collect();
        Self { checker, original, errors, by_number: OnceLock::new() }
    }

    /// `fault` is a finding of the original.
    pub fn examine(&self, bytes: Vec<u8>, fault: Option<&Finding>) -> Result<Trial, Error> {
        let checked = self.checker.check(String::new(), Model::parse(bytes.clone()))?;
        let is_new =
            |finding| is_error(finding) && !self.errors.contains(&identity(&checked, finding));
        let findings = checked.findings.iter().enumerate();
        let new_errors = findings.filter(|(_, it)| is_new(it)).map(|(place, _)| place).collect();
        let kept = fault.map(|fault| {
            checked.findings.iter().position(|finding| {
                identity(&checked, finding) == identity(self.original, fault)
                    && finding.severity == fault.severity
                    && is_same_way(&finding.variant, &fault.variant)
            })
        });
        Ok(Trial {
            bytes,
            checked,
            fault: kept.flatten(),
            has_lost_fault: kept == Some(None),
            new_errors,
        })
    }

    /// The records of the original that the trial's new errors point at.
    pub fn blamed(&self, trial: &Trial) -> Vec<RecordId> {
        let by_number = self.by_number.get_or_init(|| {
            let model = &self.original.model;
            let mut records =
                Vec::from_iter(model.record_ids().map(|id| (model.step_name(id), id)));
            records.sort_unstable();
            records
        });
        let original = |id: RecordId| {
            let number = trial.checked.model.step_name(id);
            Some(by_number.get(by_number.partition_point(|it| it.0 < number))?.1)
        };
        let blamed = trial.new_errors().flat_map(|it| records_of(&trial.checked.model, it));
        blamed.filter_map(original).collect()
    }
}

impl Trial {
    pub fn passes(&self) -> bool {
        !self.has_lost_fault && self.new_errors.is_empty()
    }

    /// A user's rules and IDS may ask for the very texts that anonymising is to remove.
    pub fn passes_by_the_standard(&self) -> bool {
        !self.has_lost_fault && self.new_errors().all(|it| it.basis != Basis::Standard)
    }

    pub fn fault(&self) -> Option<&Finding> {
        self.checked.findings.get(self.fault?)
    }

    pub fn new_errors(&self) -> impl Iterator<Item = &Finding> {
        self.new_errors.iter().map(|&place| &self.checked.findings[place])
    }
}

fn is_error(finding: &Finding) -> bool {
    finding.severity == Severity::Error || finding.is_lowered
}

fn identity<'c>(checked: &Checked, finding: &'c Finding) -> (&'c str, Option<u64>) {
    (&finding.rule, checked.lasting_step_name(finding))
}

/// Leaves out what may quote the model, and the exceptions, which go by the exporter's name.
fn is_same_way(one: &Variant, other: &Variant) -> bool {
    match (one, other) {
        (Variant::Check { place, .. }, Variant::Check { place: other, .. })
        | (Variant::Item { place, .. }, Variant::Item { place: other, .. }) => place == other,
        (Variant::Fault(name, _), Variant::Fault(other, _)) => name == other,
        _ => one == other,
    }
}

/// The record at fault, those that are labelled, and those that a label is a reference to.
pub(super) fn records_of(model: &Model, finding: &Finding) -> Vec<RecordId> {
    let file = model.file();
    let mut records = Vec::from_iter(finding.instance);
    for label in finding.labels().filter(|it| it.location.source == Source::Subject) {
        let span = label.location.span;
        let Some(id) = file.record_at(span.start) else { continue };
        let lists = file.parameters(&file.records()[id.index()]).iter().filter_map(|it| it.list());
        let mut items = lists.flat_map(|list| list.iter());
        records.push(id);
        records.extend(items.find(|it| it.span() == span).and_then(|it| it.reference()));
    }
    records
}
