//! Rules that could not be evaluated. One that can give an error fails a run, as an error does.

use std::sync::Arc;

use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Message, Model, Verdict, message};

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
    pub reason: Message,
}

impl Doubt {
    /// All the doubts of a file count as one cause.
    pub const CAUSE_KEY: &str = "undecided";

    pub fn counts_for(&self, basis: Basis) -> bool {
        self.basis == basis
            || basis == Basis::Requirements && self.is_raised && self.basis != Basis::Coordination
    }

    pub fn fails_run(&self, denies_warnings: bool) -> bool {
        !self.is_known && (denies_warnings || self.severity == Severity::Error)
    }

    /// The subject that the reason is about.
    pub fn first_subject<'m>(&self, model: &'m Model) -> Option<Instance<'m>> {
        model.instance((*self.subjects.first()?)?)
    }

    /// `IfcWall #20 and 2 more`. Nothing for the whole model.
    fn extent(&self, model: &Model) -> Option<message::Value> {
        let (first, more) = (self.first_subject(model)?, self.subjects.len() - 1);
        Some(if more == 0 {
            first.into()
        } else {
            message!("{first} and {more} more", first, more).into()
        })
    }

    /// For where the rule is named already.
    pub fn message(&self, model: &Model) -> Message {
        let reason = &self.reason;
        match self.extent(model) {
            Some(subjects) => message!("undecided for {subjects}: {reason}", subjects, reason),
            None => message!("undecided: {reason}", reason),
        }
    }

    /// For a list of undecided rules.
    pub fn entry(&self, model: &Model) -> Message {
        let (rule, reason) = (&*self.rule, &self.reason);
        let what = match self.extent(model) {
            Some(subjects) => message!("{rule} for {subjects}", rule, subjects),
            None => Message::verbatim(rule),
        };
        match self.is_known {
            true => message!("{what} (known): {reason}", what, reason),
            false => message!("{what}: {reason}", what, reason),
        }
    }
}

impl Checker<'_> {
    pub(super) fn add_doubt(
        &self,
        checked: &mut Checked,
        rule: &Rule,
        subjects: Vec<Option<RecordId>>,
        reason: Message,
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
