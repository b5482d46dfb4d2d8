//! Holds an export to the standard, and to the model view that it names.

use std::collections::BTreeSet;

use ifclint_check::rules::{Layer, Severity};
use ifclint_check::{Checked, ViewStatus};
use ifclint_model::message::Value;
use ifclint_model::{Verdict, message};

use crate::corpus::catalogue::Catalogue;
use crate::corpus::{CaseResult, Criterion, Grade, Suite, Task};

impl CaseResult {
    /// An error may hide behind another schema, or behind a rule that could not be evaluated.
    pub(super) fn require_decisions(&mut self, checked: &Checked) {
        if !self.has_passed(Criterion::Validity) {
            return;
        }
        if let Some(note) = checked.schema_note() {
            return self.lower(Grade::Invalid, note);
        }
        // A specification that is undecided makes the data wrong, and not the file invalid.
        let of_rules = checked.doubts.iter().filter(|doubt| doubt.layer != Layer::Ids);
        for doubt in of_rules.filter(|doubt| doubt.severity == Severity::Error) {
            let (rule, reason) = (&*doubt.rule, &doubt.reason);
            self.lower(Grade::Invalid, message!("{rule} is undecided: {reason}", rule, reason));
        }
    }

    /// The view has passed only if there are rules for all that the header names.
    pub(super) fn require_view(&mut self, suite: &Suite, checked: &Checked) {
        self.views.clone_from(&checked.views);
        if !suite.grades_views() {
            return;
        }
        let (named, declared) = (&checked.views, &suite.scope.views);
        if !named.is_empty() && named.iter().all(|view| view.status == ViewStatus::Kept) {
            self.begin(Criterion::View);
        }
        let is_named = |view: &String| named.iter().any(|it| it.name.eq_ignore_ascii_case(view));
        if !declared.is_empty() && !declared.iter().any(is_named) {
            let views = Value::any_of(declared);
            let reason = message!("the header does not name {views}, as the scope declares", views);
            self.fail(Criterion::View, Grade::Invalid, Some(reason));
        }
    }

    /// A rule that the model's schema lacks is not required of it. Nor is any of a case that has
    /// failed, since the rule's subject is then often what is missing.
    pub(super) fn require_rules(&mut self, task: &Task, checked: &Checked, catalogue: &Catalogue) {
        let has_passed_so_far = self.grade == Grade::Passed;
        let ids =
            task.rules.iter().filter_map(|id| catalogue.spelling(id, checked.model.release()));
        for id in BTreeSet::from_iter(ids) {
            match checked.verdicts.get(&*id) {
                Some(Verdict::Pass) => self.rules_passed.push(id),
                _ if !has_passed_so_far => {}
                Some(_) => self.lower(Grade::Invalid, message!("{id} must pass, and does not", id)),
                None => self.lower(Grade::Invalid, message!("{id} must apply, and does not", id)),
            }
        }
    }
}
