//! What the check holds against a record, and against the records that it uses.

use ifclint_check::{Checked, Doubt, Finding, Status};
use ifclint_model::Usage;
use ifclint_model::step::RecordId;
use rustc_hash::FxHashSet;

use super::record::Entry;

/// A record with more elements than these may be missed, unless they refer to it.
const MAX_ELEMENTS: usize = 100_000;

pub struct Charge<'c> {
    pub finding: &'c Finding,
    pub status: Status<'c>,
}

pub struct Charges<'c> {
    /// Errors first.
    pub findings: Vec<Charge<'c>>,
    /// The rules that could not be evaluated for it.
    pub doubts: Vec<&'c Doubt>,
}

pub struct Blame<'c> {
    checked: &'c Checked,
    usage: Usage<'c>,
}

impl<'c> Blame<'c> {
    pub fn of(checked: &'c Checked) -> Self {
        let at_fault = checked.all_findings().filter_map(|finding| finding.instance);
        let in_doubt = checked.doubts.iter().flat_map(|it| it.subjects.iter().flatten().copied());
        Self { checked, usage: Usage::of(&checked.model, at_fault.chain(in_doubt), MAX_ELEMENTS) }
    }

    pub fn against(&self, entry: Entry) -> Charges<'c> {
        let (checked, used) = (self.checked, used_by(entry));
        // An element has more than it refers to, such as its properties and its styles.
        let concerns = |id: RecordId| {
            let (_, users) = self.usage.group(Some(id));
            used.contains(&id)
                || users.elements.binary_search_by_key(&entry.id, |it| it.id()).is_ok()
        };
        // A repeated GlobalId is one finding, which points at both records.
        let points_here =
            |finding: &Finding| finding.labelled_records(&checked.model).any(|id| id == entry.id);
        let all = checked
            .by_status()
            .flat_map(|(status, all)| all.iter().map(move |finding| Charge { finding, status }));
        let findings =
            all.filter(|it| it.finding.instance.is_some_and(concerns) || points_here(it.finding));
        let doubts = checked.doubts.iter();
        let doubts = doubts.filter(|it| it.subjects.iter().flatten().copied().any(concerns));
        Charges { findings: findings.collect(), doubts: doubts.collect() }
    }
}

/// The record and all that it leads to, short of other objects.
fn used_by(entry: Entry) -> FxHashSet<RecordId> {
    let model = entry.model;
    let objects = model.schema().families(["IfcObjectDefinition"]);
    let (mut used, mut open) = (FxHashSet::from_iter([entry.id]), vec![entry.id]);
    while let Some(user) = open.pop() {
        model.file().for_each_reference(user, |id| {
            let is_object = model.instance(id).is_some_and(|it| it.is_in(&objects));
            if !is_object && used.insert(id) {
                open.push(id);
            }
        });
    }
    used
}
