//! Makes the record of a file, and puts it into a baseline.

use std::collections::{BTreeMap, BTreeSet};

use ifclint_golden::Roster;
use ifclint_model::message;
use rustc_hash::FxHashSet;

use super::stored::{FileRecord, KnownFinding};
use super::{Baseline, KnownCause, Origins, Predecessor, composed, identity};
use crate::{Basis, Cause, Checked, Checker, Doubt, Standing, Waivers};

/// What one run has found in one file. It outlives the model, to be put into any baseline.
pub struct Recording {
    file: String,
    /// The rules whose earlier entries it takes the place of.
    replaced: BTreeSet<String>,
    /// Of the earlier entries between models, those that this run could not look for, which stay.
    unsought: Vec<KnownFinding>,
    record: FileRecord,
}

impl Baseline {
    /// Of this one file and what has been found in it, for a report to carry.
    pub fn of_one(file: &str, checked: &Checked) -> Self {
        let is_clean = checked.all_findings().next().is_none() && checked.doubts.is_empty();
        let objects = || match is_clean && checked.roster.get().is_none() {
            true => Roster::of_project(&checked.model),
            false => checked.roster().clone(),
        };
        let (record, objects) = rayon::join(|| FileRecord::of(checked), objects);
        let record = FileRecord { objects: Some(objects), ..record };
        Self { files: [(composed(file), record)].into(), ..Self::default() }
    }

    /// Says what is to be known of a file from now on, and applies that to it. Rules that did not
    /// run keep their entries, and after an export that failed, all do.
    pub fn recording(
        &self,
        file: &str,
        checked: &mut Checked,
        checker: &Checker,
        waivers: &Waivers,
        origins: Option<&Origins>,
    ) -> Recording {
        let file = composed(file);
        let earlier = self.trace(&file, checked, waivers);
        origins.iter().for_each(|all| all.give_own_to(checked));
        let mut record = FileRecord::of(checked);
        record.follows = earlier.map(|(name, _)| name.clone()).filter(|name| *name != file);
        let replaced = match (earlier, self.files.get(&file)) {
            (Some(_), _) if checked.export_failure().is_some() => BTreeSet::new(),
            (Some((_, earlier)), _) => earlier.rules_that_ran(checker).map(String::from).collect(),
            (None, other_model) => {
                other_model.iter().flat_map(|it| &it.findings).map(|it| it.rule.clone()).collect()
            }
        };
        if earlier.is_none() || checked.export_failure().is_none() {
            record.objects = Some(checked.roster().clone());
        }
        let entries = earlier.iter().flat_map(|(_, it)| &it.findings);
        let unsought =
            entries.filter(|it| replaced.contains(&it.rule) && !it.has_both_models_in(checked));
        let recording = Recording { file, unsought: unsought.cloned().collect(), replaced, record };
        recording.after(earlier.map(|(_, it)| it)).settle(checked, checker);
        checked.known.predecessor = Some(Predecessor::Namesake);
        recording
    }

    pub fn record(&mut self, recording: &Recording) {
        let earlier = self.files.get(recording.record.follows.as_ref().unwrap_or(&recording.file));
        self.files.insert(recording.file.clone(), recording.after(earlier));
    }
}

impl Recording {
    /// Its record, with what stays of the `earlier` one.
    fn after(&self, earlier: Option<&FileRecord>) -> FileRecord {
        let mut record = self.record.clone();
        let Some(earlier) = earlier else { return record };
        let kept = earlier.findings.iter().filter(|it| !self.replaced.contains(&it.rule));
        for entry in kept.chain(&self.unsought) {
            if let Some((key, cause)) = earlier.cause_of(entry) {
                record.causes.entry(key.clone()).or_insert_with(|| cause.clone());
            }
            record.findings.push(entry.clone());
        }
        record.unchecked.retain(|basis| earlier.unchecked.contains(basis));
        if record.objects.is_none() {
            record.objects = earlier.objects.clone();
            record.former_ids = earlier.former_ids.clone();
        }
        let former_name = earlier.follows.as_ref().filter(|&name| *name != self.file);
        record.follows = record.follows.or(former_name.cloned());
        record.tidy();
        record
    }
}

impl FileRecord {
    /// Still without its objects.
    fn of(checked: &Checked) -> Self {
        let mut findings = entries_of(checked);
        findings.sort_by(KnownFinding::order);
        findings.dedup_by(|repeat, first| {
            let is_alike = repeat.order(first).is_eq();
            first.count += usize::from(is_alike);
            is_alike
        });
        let is_unchecked = |basis: &Basis| checked.standing(*basis) == Standing::NotSelected;
        let was_alone = checked.scrutiny.is_none().then_some(Basis::Coordination);
        Self {
            origin: Some(checked.origin()),
            unchecked: Vec::from_iter(Basis::ALL.into_iter().filter(is_unchecked).chain(was_alone)),
            causes: causes_of(checked),
            findings,
            former_ids: checked.known.former_ids.clone(),
            ..Self::default()
        }
    }

    pub fn cause_of(&self, entry: &KnownFinding) -> Option<(&String, &KnownCause)> {
        self.causes.get_key_value(entry.cause.as_ref()?)
    }

    pub fn rules_that_ran(&self, checker: &Checker) -> impl Iterator<Item = &str> {
        let firsts = self.findings.chunk_by(|one, next| one.rule == next.rule).map(|all| &all[0]);
        firsts.filter(|entry| checker.runs(&entry.rule, entry.layer)).map(|entry| &*entry.rule)
    }
}

/// One for each finding and each undecided rule.
#[expect(clippy::disallowed_methods, reason = "the file has them for its reader alone")]
fn entries_of(checked: &Checked) -> Vec<KnownFinding> {
    let findings = checked.all_findings();
    let findings =
        findings.map(|it| (&it.rule, it.layer, it.cause_key(checked), it.message(), it.tie()));
    let doubts = (checked.doubts.iter())
        .map(|it| (&it.rule, it.layer, Doubt::CAUSE_KEY.into(), it.message(&checked.model), None));
    let entries = findings.chain(doubts).zip(identity::all_in(checked));
    Vec::from_iter(entries.map(|((rule, layer, cause, message, tie), [identity, _])| {
        KnownFinding {
            rule: rule.to_string(),
            message: message.in_english(),
            elements: identity.elements.to_vec(),
            count: 1,
            layer,
            cause: Some(cause),
            fingerprint: identity.fingerprint,
            particulars: identity.particulars,
            values: identity.values,
            with: tie.and_then(|it| Some(checked.scrutiny.as_ref()?.known(it.other.as_ref()?))),
            problem: tie.map(|it| it.problem().to_string()),
        }
    }))
}

#[expect(clippy::disallowed_methods, reason = "the file has them for its reader alone")]
fn causes_of(checked: &Checked) -> BTreeMap<String, KnownCause> {
    let listed = checked.by_status().flat_map(|(_, findings)| Cause::all_in(findings));
    let listed = FxHashSet::from_iter(listed.map(|cause| cause.key(checked)));
    let mut causes = BTreeMap::new();
    for finding in checked.all_findings() {
        causes.entry(finding.cause_key(checked)).or_insert_with_key(|key| KnownCause {
            headline: finding.headline.in_english(),
            severity: finding.severity,
            basis: finding.basis,
            is_repeat: !listed.contains(key),
        });
    }
    if let Some(&Doubt { severity, basis, .. }) = checked.doubts.iter().min_by_key(|it| it.severity)
    {
        let headline = message!("Rules could not be evaluated").in_english();
        let cause = KnownCause { headline, severity, basis, is_repeat: false };
        causes.insert(Doubt::CAUSE_KEY.into(), cause);
    }
    causes
}
