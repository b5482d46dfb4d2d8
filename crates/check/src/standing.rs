//! The two verdicts on a file: by the standard, and by the user's own requirements. Its quality is
//! part of neither.
//!
//! Both are settled before a baseline is applied, and a changed severity never clears the first.

use serde::{Deserialize, Serialize};

use super::{Checked, Checker, Finding, Receipt, native};
use crate::rules::{Layer, Rule, Severity};

/// What a rule or a finding counts towards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Basis {
    Standard,
    Requirements,
    Quality,
    /// It is the verdict of a delivery, and of none of its files.
    Coordination,
}

impl Basis {
    pub const VERDICTS: [Self; 2] = [Self::Standard, Self::Requirements];
    /// All that one file is judged by.
    pub const ALL: [Self; 3] = [Self::Standard, Self::Requirements, Self::Quality];

    /// A user's rule is no part of the standard, whichever layer it names.
    pub(super) fn of(rule: &Rule) -> Self {
        match rule.layer {
            Layer::Coordination => Self::Coordination,
            _ if !rule.is_built_in() => Self::Requirements,
            Layer::Custom => Self::Requirements,
            Layer::Quality => Self::Quality,
            _ => Self::Standard,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Standard => "standard",
            Self::Requirements => "requirements",
            Self::Quality => "quality",
            Self::Coordination => "coordination",
        }
    }
}

/// Whether a model keeps to the standard, or to a user's own requirements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
        let mut findings = checked.findings.iter().filter(|finding| finding.counts_for(basis));
        let is_error =
            |finding: &Finding| finding.severity == Severity::Error || finding.is_lowered;
        if findings.any(|finding| basis == Basis::Quality || is_error(finding)) {
            return Standing::Failed;
        }
        if !self.selects_any(basis) {
            return Standing::NotSelected;
        }
        // A lost record of a known class makes doubts of the requirements that may apply to it.
        let has_class =
            |loss: &Finding| loss.instance.and_then(|id| checked.model.entity_of(id)).is_some();
        let may_be_blind = match basis {
            Basis::Standard => false,
            Basis::Requirements => !checked.losses().all(has_class),
            Basis::Quality | Basis::Coordination => checked.losses().next().is_some(),
        };
        if may_be_blind || checked.doubts.iter().any(|doubt| doubt.counts_for(basis)) {
            Standing::Doubtful
        } else if self.leaves_out_rules(checked, basis) {
            Standing::PartlySelected
        } else {
            Standing::Met
        }
    }

    pub fn receipt(&self, checked: &Checked, sha256: String) -> Receipt {
        let is_left_out = |basis| self.leaves_out_rules(checked, basis);
        let leaves_out_rules = checked.is_ifc() && Basis::VERDICTS.into_iter().any(is_left_out);
        Receipt { sha256, leaves_out_rules }
    }

    /// The YAML rules that can have findings.
    fn rules_of(&self, basis: Basis) -> impl Iterator<Item = &Rule> {
        let rules = self.rules.rules().iter();
        rules.filter(move |rule| Basis::of(rule) == basis && !rule.is_coverage())
    }

    /// Whether it has rules of quality, and runs none.
    pub fn skips_quality(&self) -> bool {
        self.rules_of(Basis::Quality).next().is_some() && !self.selects_any(Basis::Quality)
    }

    fn selects_any(&self, basis: Basis) -> bool {
        let has_native = || native::ALL.iter().any(|native| self.admits_native(native));
        let has_specification =
            || self.ids.rule_ids().any(|id| self.selection.admits([id], Layer::Ids));
        let has_other = match basis {
            Basis::Standard => has_native(),
            Basis::Requirements => has_specification(),
            Basis::Quality | Basis::Coordination => false,
        };
        has_other || self.rules_of(basis).any(|rule| self.admits(rule))
    }

    /// Whether a rule that could fail this file did not run.
    fn leaves_out_rules(&self, checked: &Checked, basis: Basis) -> bool {
        let lacks_standard_rules = || {
            !self.rules.rules().iter().any(Rule::is_built_in)
                || native::ALL.iter().any(|native| !self.admits_native(native))
        };
        let can_fail = |rule: &Rule| match basis {
            Basis::Standard => rule.severity() == Severity::Error,
            Basis::Requirements => rule.severity() == Severity::Error || self.raises(rule),
            Basis::Quality | Basis::Coordination => true,
        };
        let is_missed = |rule: &Rule| {
            !self.admits(rule) && can_fail(rule) && rule.is_in(checked.model.release())
        };
        let lacks_specification =
            || self.ids.rule_ids().any(|id| !self.selection.admits([id], Layer::Ids));
        let lacks_other = match basis {
            Basis::Standard => lacks_standard_rules(),
            Basis::Requirements => {
                lacks_specification()
                    || !checked.own_rules.of_other_schemas.is_empty()
                    || !checked.own_rules.absent_classes.is_empty()
            }
            Basis::Quality | Basis::Coordination => false,
        };
        lacks_other || self.rules_of(basis).any(is_missed)
    }

    /// Whether the configuration makes errors of a rule's warnings.
    pub(super) fn raises(&self, rule: &Rule) -> bool {
        self.selection.severity(rule.ids(), rule.layer, Severity::Warning) == Severity::Error
            && rule.checks().any(|check| check.severity == Severity::Warning)
    }
}
