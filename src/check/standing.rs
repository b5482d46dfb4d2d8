//! The two verdicts on a file: by the standard, and by the user's own requirements.
//!
//! Both are settled before a baseline is applied, and a changed severity never clears the first.

use super::{Checked, Checker, native};
use crate::rules::{Layer, Rule, Severity};
use crate::schema::Declaration;

/// Which of the two verdicts a rule or a finding counts towards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Basis {
    Standard,
    Requirements,
}

impl Basis {
    pub const ALL: [Self; 2] = [Self::Standard, Self::Requirements];

    /// A user's rule is no part of the standard, whichever layer it names.
    pub(super) fn of(rule: &Rule) -> Self {
        let is_standard = rule.is_built_in() && rule.layer != Layer::Custom;
        if is_standard { Self::Standard } else { Self::Requirements }
    }

    pub fn name(self) -> &'static str {
        if self == Self::Standard { "standard" } else { "requirements" }
    }
}

/// Whether a model keeps to the standard, or to a user's own requirements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Conformance {
    /// Every rule that can give an error ran, and none did.
    Conforms,
    /// There is an error.
    DoesNotConform,
    /// There is no error, but a rule was left out or could not be evaluated.
    Undecided,
    /// No rule ran, or the file is not IFC.
    NotChecked,
}

impl Conformance {
    /// The name by which reports know it, such as `does-not-conform`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Conforms => "conforms",
            Self::DoesNotConform => "does-not-conform",
            Self::Undecided => "undecided",
            Self::NotChecked => "not-checked",
        }
    }
}

/// A [`Conformance`] with its cause, which reports put into words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Standing {
    Met,
    Failed,
    Doubtful,
    /// The selected rules pass, and one that was left out might not.
    PartlySelected,
    #[default]
    NotSelected,
    NotIfc,
}

impl Standing {
    pub fn conformance(self) -> Conformance {
        match self {
            Self::Met => Conformance::Conforms,
            Self::Failed => Conformance::DoesNotConform,
            Self::Doubtful | Self::PartlySelected => Conformance::Undecided,
            Self::NotSelected | Self::NotIfc => Conformance::NotChecked,
        }
    }
}

impl Checker<'_> {
    pub(super) fn standing(&self, checked: &Checked, basis: Basis) -> Standing {
        let mut findings = checked.findings.iter().filter(|finding| finding.basis == basis);
        if findings.any(|finding| finding.severity == Severity::Error || finding.is_lowered) {
            return Standing::Failed;
        }
        if !self.selects_any(basis) {
            return Standing::NotSelected;
        }
        let has_doubts = checked.doubts.iter().any(|doubt| match basis {
            Basis::Standard => doubt.basis == basis,
            Basis::Requirements => doubt.basis == basis || doubt.is_raised,
        });
        let may_be_blind = || self.rules.has_misspellings() || self.may_miss_subjects(checked);
        if has_doubts || basis == Basis::Requirements && may_be_blind() {
            Standing::Doubtful
        } else if self.leaves_out_errors(checked, basis) {
            Standing::PartlySelected
        } else {
            Standing::Met
        }
    }

    /// The YAML rules that can have findings.
    fn rules_of(&self, basis: Basis) -> impl Iterator<Item = &Rule> {
        let rules = self.rules.rules().iter();
        rules.filter(move |rule| Basis::of(rule) == basis && !rule.is_coverage())
    }

    fn admits(&self, rule: &Rule) -> bool {
        self.selection.admits(rule.ids(), rule.layer)
    }

    fn selects_any(&self, basis: Basis) -> bool {
        let has_native = || native::ALL.iter().any(|it| self.selection.admits([it.id], it.layer));
        let has_specification =
            || self.ids.rule_ids().any(|id| self.selection.admits([id], Layer::Ids));
        let has_other = if basis == Basis::Standard { has_native() } else { has_specification() };
        has_other || self.rules_of(basis).any(|it| self.admits(it))
    }

    /// Whether a rule that could give an error in this file's schema did not run.
    fn leaves_out_errors(&self, checked: &Checked, basis: Basis) -> bool {
        let lacks_standard_rules = || {
            !self.rules.rules().iter().any(Rule::is_built_in)
                || native::ALL.iter().any(|it| !self.selection.admits([it.id], it.layer))
        };
        let can_give_error = |rule: &Rule| {
            rule.severity() == Severity::Error || basis == Basis::Requirements && self.raises(rule)
        };
        let is_missed = |rule: &Rule| {
            !self.admits(rule) && can_give_error(rule) && rule.is_in(checked.model.release())
        };
        let lacks_specification =
            || self.ids.rule_ids().any(|id| !self.selection.admits([id], Layer::Ids));
        let lacks_other =
            if basis == Basis::Standard { lacks_standard_rules() } else { lacks_specification() };
        lacks_other || self.rules_of(basis).any(is_missed)
    }

    /// Whether the configuration makes errors of a rule's warnings.
    pub(super) fn raises(&self, rule: &Rule) -> bool {
        self.selection.severity(rule.ids(), rule.layer, Severity::Warning) == Severity::Error
            && rule.checks().any(|check| check.severity == Severity::Warning)
    }

    /// A rule never sees a broken record. That record fails the standard, but not a requirement.
    fn may_miss_subjects(&self, checked: &Checked) -> bool {
        let (model, schema) = (&checked.model, checked.model.schema());
        let may_be_lost = |subject: &str| match schema.find(subject) {
            Some(Declaration::Entity(id)) => model.may_lack_instances(schema.entity(id)),
            Some(Declaration::Type(_)) => {
                schema.entities().iter().any(|entity| model.may_lack_instances(entity))
            }
            None => false,
        };
        let mut selected = self.rules_of(Basis::Requirements).filter(|rule| self.admits(rule));
        selected.any(|rule| rule.has_subject(schema.release, may_be_lost))
    }
}
