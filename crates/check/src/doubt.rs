//! Rules that could not be evaluated. One that can give an error fails a run, as an error does.

use std::sync::Arc;

use ifclint_model::step::RecordId;
use ifclint_model::words::thousands;
use ifclint_model::{Instance, Model, Verdict};

use super::{Basis, Checked, Checker};
use crate::rules::{Layer, Rule, Severity};

/// A rule that could not be evaluated for some subjects.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub rule: Arc<str>,
    pub layer: Layer,
    /// That of the gravest finding that it might hide.
    pub severity: Severity,
    pub basis: Basis,
    /// The configuration makes errors of its warnings, so it is a requirement too.
    pub is_raised: bool,
    /// A baseline lists it, for all its subjects.
    pub is_known: bool,
    /// Nothing stands for the whole model.
    pub subjects: Vec<Option<RecordId>>,
    /// For the first subject.
    pub reason: String,
}

impl Doubt {
    pub fn counts_for(&self, basis: Basis) -> bool {
        self.basis == basis || basis == Basis::Requirements && self.is_raised
    }

    pub fn fails_run(&self, denies_warnings: bool) -> bool {
        !self.is_known && (denies_warnings || self.severity == Severity::Error)
    }

    /// The subject that the reason is about.
    pub fn first_subject<'m>(&self, model: &'m Model) -> Option<Instance<'m>> {
        model.instance((*self.subjects.first()?)?)
    }

    /// ` for IfcWall #20 and 2 more`, to follow the rule or the word "undecided". Empty for the
    /// whole model.
    fn extent(&self, model: &Model) -> String {
        match (self.first_subject(model), self.subjects.len()) {
            (None, _) => String::new(),
            (Some(only), 1) => format!(" for {only}"),
            (Some(first), count) => format!(" for {first} and {} more", thousands(count - 1)),
        }
    }

    /// For where the rule is named already.
    pub fn message(&self, model: &Model) -> String {
        format!("undecided{}: {}", self.extent(model), self.reason)
    }

    pub fn in_words(&self, model: &Model) -> String {
        let known = if self.is_known { " (known)" } else { "" };
        format!("{}{}{known}: {}", self.rule, self.extent(model), self.reason)
    }
}

impl Checker<'_> {
    pub(super) fn add_doubt(
        &self,
        checked: &mut Checked,
        rule: &Rule,
        subjects: Vec<Option<RecordId>>,
        reason: String,
    ) {
        let id = checked.add_verdict(rule, Verdict::Undecided);
        checked.doubts.push(Doubt {
            rule: id,
            layer: rule.layer,
            severity: self.selection.severity(rule.ids(), rule.layer, rule.severity()),
            basis: Basis::of(rule),
            is_raised: self.raises(rule),
            is_known: false,
            subjects,
            reason,
        });
    }
}
