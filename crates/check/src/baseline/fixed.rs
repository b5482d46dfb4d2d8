//! Says which of the findings that a file no longer has are fixed, and on which elements.

use std::collections::BTreeSet;

use ifclint_golden::{Member, Roster};
use ifclint_model::content::FormerIds;
use rustc_hash::FxHashMap;

use super::stored::{FileRecord, KnownFinding};
use super::{Fixed, FixedElement, FixedFinding};
use crate::rules::Layer;
use crate::{Checked, Checker, ViewStatus};

impl KnownFinding {
    /// True of any that is not between two models.
    pub fn has_both_models_in(&self, checked: &Checked) -> bool {
        let scrutiny = checked.scrutiny.as_ref();
        self.with
            .as_ref()
            .is_none_or(|other| scrutiny.is_some_and(|it| it.has_compared(checked, other)))
    }
}

impl FileRecord {
    /// Says whether an entry's finding would have been found as it is listed. If not, it is not fixed.
    fn sought<'s>(
        &'s self,
        checked: &'s Checked,
        checker: &Checker,
    ) -> impl Fn(&KnownFinding) -> bool + use<'s> {
        let has_seen_all = checked.export_failure().is_none() && checked.losses().next().is_none();
        let release = checked.model.release();
        let is_for_schema = |id: &&str| {
            checker.rules.find(id).next().is_none()
                || checker.rules.find(id).any(|it| it.is_in(release))
        };
        let mut rules = BTreeSet::from_iter(self.rules_that_ran(checker).filter(is_for_schema));
        let unclear = checked.all_findings().filter(|it| it.is_of_unclear_specification());
        let undecided = checked.doubts.iter().map(|it| &it.rule).chain(unclear.map(|it| &it.rule));
        undecided.for_each(|rule| _ = rules.remove(&**rule));
        let skips_view = checked.views.iter().any(|view| view.status == ViewStatus::NotChecked);
        // With another severity, a finding has another fingerprint.
        let reweighed = BTreeSet::from_iter(checked.findings.iter().filter_map(|finding| {
            let (key, cause) = self.causes.get_key_value(&finding.cause_key(checked))?;
            (cause.severity != finding.severity).then_some(key)
        }));
        move |entry| {
            has_seen_all
                && rules.contains(&*entry.rule)
                && entry.has_both_models_in(checked)
                && entry
                    .with
                    .as_ref()
                    .zip(checked.scrutiny.as_ref())
                    .is_none_or(|(other, it)| it.has_cleared(&entry.rule, &entry.elements, other))
                && !(skips_view && entry.layer == Layer::View)
                && entry.cause.as_ref().is_none_or(|key| !reweighed.contains(key))
        }
    }

    /// By cause. `left` says of each entry how many of its findings the file does not have.
    pub fn fixed(&self, left: Vec<usize>, checked: &Checked, checker: &Checker) -> Vec<Fixed> {
        if left.iter().all(|&count| count == 0) {
            return Vec::new();
        }
        let was_sought = self.sought(checked, checker);
        let gone = self.findings.iter().zip(left);
        let gone = Vec::from_iter(gone.filter(|(entry, left)| *left > 0 && was_sought(entry)));
        let before = by_first_id(self.objects.as_ref(), &self.former_ids);
        let now = by_first_id(checked.roster.get(), &checked.known.former_ids);
        let element = |first_id: &String| {
            let present = now.get(&**first_id);
            let Member { entity, name, global_id, .. } =
                (*present.or(before.get(&**first_id))?).clone();
            Some(FixedElement { entity, name, global_id, is_gone: present.is_none() })
        };
        let finding = |&(entry, count): &(&KnownFinding, usize)| FixedFinding {
            message: entry.message.clone(),
            count,
            problem: entry.problem.clone(),
            elements: entry.elements.iter().filter_map(element).collect(),
        };
        // Without a cause, only its message says what an entry is about.
        let are_alike = |one: &KnownFinding, next: &KnownFinding| {
            (&one.rule, &one.cause) == (&next.rule, &next.cause)
                && (one.cause.is_some() || one.message == next.message)
        };
        let groups = gone.chunk_by(|(one, _), (next, _)| are_alike(one, next));
        Vec::from_iter(groups.map(|group| {
            let (first, _) = group[0];
            Fixed {
                rule: first.rule.clone(),
                layer: first.layer,
                cause: self.cause_of(first).map(|(key, cause)| (key.clone(), cause.clone())),
                findings: group.iter().map(finding).collect(),
            }
        }))
    }
}

fn by_first_id<'r>(
    roster: Option<&'r Roster>,
    former_ids: &'r FormerIds,
) -> FxHashMap<&'r str, &'r Member> {
    let members = roster.into_iter().flat_map(Roster::members);
    members.map(|member| (former_ids.first(&member.global_id), member)).collect()
}
