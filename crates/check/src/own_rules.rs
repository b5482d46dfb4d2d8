//! What a user's own rules have not looked at, which must not count as met.

use ifclint_model::message::Value;
use ifclint_model::schema::{Declaration, Release};
use ifclint_model::{Message, Model, message};
use rustc_hash::FxHashSet;

use super::{Basis, Checked, Checker};
use crate::rules::Rule;

impl Checker<'_> {
    /// Lists the user's rules. Those that may have missed a subject become undecided.
    pub(super) fn account_for_own_rules(&self, checked: &mut Checked) {
        let release = checked.model.release();
        let own = self.selected_rules().filter(|rule| Basis::of(rule) == Basis::Requirements);
        let (present, absent): (Vec<_>, Vec<_>) = own.partition(|rule| rule.is_in(release));
        checked.own_rules.selected.extend(present.iter().map(|rule| rule.id(release).into()));

        let doubted = FxHashSet::from_iter(checked.doubts.iter().map(|doubt| doubt.rule.clone()));
        for rule in present.into_iter().filter(|rule| !rule.is_coverage()) {
            for class in rule.absent_subjects(release) {
                checked.add_absent_class(rule, class);
            }
            if !doubted.contains(&*rule.id(release)) && may_miss_subjects(rule, &checked.model) {
                let reason =
                    message!("something that it applies to may be lost in a broken record");
                self.add_doubt(checked, rule, vec![None], reason);
            }
        }
        // An id may have other definitions, and one that is meant for the release speaks for all.
        let (unfit, others): (Vec<_>, Vec<_>) = (absent.into_iter())
            .filter(|rule| !rule.is_coverage())
            .partition(|rule| rule.is_meant_for(release));
        for rule in unfit {
            if checked.own_rules.selected.insert(rule.id(release).into()) {
                self.add_doubt(checked, rule, vec![None], why_unfit(rule, release));
            }
        }
        let others = others.iter().map(|rule| rule.id(release).into());
        checked.own_rules.of_other_schemas =
            others.filter(|id| !checked.own_rules.selected.contains(id)).collect();

        let idle =
            checked.own_rules.selected.iter().filter(|id| !checked.verdicts.contains_key(*id));
        checked.own_rules.idle.extend(idle.cloned());
    }
}

impl Checked {
    pub(super) fn add_absent_class(&mut self, rule: &Rule, class: String) {
        if Basis::of(rule) == Basis::Requirements && !rule.is_coverage() {
            let id = rule.id(self.model.release()).into();
            self.own_rules.absent_classes.entry(id).or_default().insert(class);
        }
    }
}

/// Rules never see a broken record, and its own finding counts only against the standard.
fn may_miss_subjects(rule: &Rule, model: &Model) -> bool {
    let schema = model.schema();
    rule.has_subject(schema.release, |subject| match schema.find_renamed(subject) {
        Some(Declaration::Entity(id)) => model.may_lack_instances(schema.entity(id)),
        Some(Declaration::Type(_)) => {
            schema.entities().iter().any(|it| model.may_lack_instances(it))
        }
        None => false,
    })
}

pub(crate) fn why_unfit(rule: &Rule, release: Release) -> Message {
    let subjects = Value::any_of(rule.subjects());
    message!(
        "it cannot run in {release}, which has no {subjects}; if it need not, \
         name its schemas under `schemas`",
        release,
        subjects
    )
}
