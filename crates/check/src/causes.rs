//! Findings grouped as a reader meets them: one entry for each thing to fix.

use std::hash::Hash;
use std::sync::Arc;

use ifclint_model::Users;
use ifclint_model::content::hash;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::baseline::hexadecimal;
use super::{Checked, Finding, Variant};

/// The count of affected elements stops here.
const MAX_COUNTED: usize = 100_000;

/// Repeats of one fault.
pub struct Cause<'c> {
    pub first: &'c Finding,
    /// The worst first, and otherwise in file order.
    pub findings: Vec<&'c Finding>,
    /// Its rule, and then any others that report the same faults.
    pub rules: IndexSet<&'c Arc<str>, FxBuildHasher>,
}

impl Finding {
    /// Knows its cause again in a later run, in any release and language.
    pub fn cause_key(&self, checked: &Checked) -> String {
        let (rule, variant) = (&self.rule, &self.variant);
        match (variant, self.span()) {
            (Variant::Flaw(_), Some(span)) => format!("{rule} {}", checked.model.file().text(span)),
            _ => format!("{rule} {variant}"),
        }
    }

    /// The same, short enough to be typed into a waiver. YAML never takes it for a number.
    pub fn cause_id(&self, checked: &Checked) -> String {
        format!("c{}", hexadecimal(&hash(&[self.cause_key(checked).as_bytes()])[..3]))
    }

    /// The same for all findings by which different rules report one fault.
    pub(crate) fn shared_fault(&self) -> Option<impl Hash + Eq> {
        Some((self.fault.as_ref()?, self.instance, self.severity, self.basis))
    }
}

impl<'c> Cause<'c> {
    /// What a modeller can fix comes first, and errors before warnings. A fault that several rules
    /// report is listed once.
    pub fn all_in(findings: impl IntoIterator<Item = &'c Finding>) -> Vec<Self> {
        let mut reported = FxHashMap::default();
        let mut causes = group(findings.into_iter().map(|finding| {
            let Some(fault) = finding.shared_fault() else { return (finding, None) };
            let first: &Finding = reported.entry(fault).or_insert(finding);
            (finding, (first.rule != finding.rule).then_some(first))
        }));
        causes.sort_by_key(|cause| cause.first.mended_by);
        causes
    }

    /// Every finding under its own rule, errors first.
    pub fn by_rule(findings: &'c [Finding]) -> Vec<Self> {
        group(findings.iter().map(|finding| (finding, None)))
    }

    pub fn key(&self, checked: &Checked) -> String {
        self.first.cause_key(checked)
    }

    /// `SPS005, SPS007`
    pub fn rule_ids(&self) -> String {
        Vec::from_iter(self.rules.iter().map(|rule| &***rule)).join(", ")
    }
}

impl Checked {
    /// Those of the new findings.
    pub fn causes(&self) -> Vec<Cause<'_>> {
        Cause::all_in(&self.findings)
    }

    /// The elements that any of the causes affects.
    pub fn elements_of<'c>(&self, causes: impl IntoIterator<Item = &'c Cause<'c>>) -> Users<'_> {
        let findings = causes.into_iter().flat_map(|cause| &cause.findings);
        self.model.elements_using(findings.filter_map(|finding| finding.instance), MAX_COUNTED)
    }
}

/// Each finding comes with the earlier one that it only repeats, if there is one.
fn group<'c>(findings: impl Iterator<Item = (&'c Finding, Option<&'c Finding>)>) -> Vec<Cause<'c>> {
    let mut causes = IndexMap::<_, _, FxBuildHasher>::default();
    for (finding, repeated) in findings {
        let first = repeated.unwrap_or(finding);
        let cause = causes.entry((&first.rule, &first.variant)).or_insert_with(|| Cause {
            first,
            findings: Vec::new(),
            rules: IndexSet::from_iter([&first.rule]),
        });
        match repeated {
            Some(_) => drop(cause.rules.insert(&finding.rule)),
            None => cause.findings.push(finding),
        }
    }
    for cause in causes.values_mut() {
        cause.findings.sort_by(|one, other| other.excess.total_cmp(&one.excess));
        cause.first = cause.findings.first().unwrap_or(&cause.first);
    }
    causes.into_values().collect()
}
