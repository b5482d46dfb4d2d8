//! Rules and examples that never run, and so seem to pass.

use super::{Mistake, RuleSet};
use crate::rules::{Rule, examples};

impl RuleSet {
    /// The rules that each entry stands for: one, or those that its `repeat` makes.
    pub(in crate::rules) fn families(&self) -> impl Iterator<Item = &[Rule]> {
        self.rules.chunk_by(Rule::is_written_with)
    }

    /// Warnings for either the built-in rules or a user's.
    pub(super) fn idle_parts(&self, built_in: bool) -> Vec<Mistake> {
        let mut warnings = Vec::new();
        for family in self.families() {
            let Some(rule) = family.first().filter(|rule| rule.is_built_in() == built_in) else {
                continue;
            };
            let placed = |warning: Mistake| warning.within(&rule.origin, &rule.spec.id);
            if family.iter().all(|rule| rule.releases().is_empty()) {
                let help = "none of its `schemas` has what `for` names";
                warnings.push(placed(Mistake::new("this rule runs in no schema").help(help)));
                continue;
            }
            for (expected, number, example) in rule.examples() {
                let Some(reason) = examples::why_idle(self, family, example) else { continue };
                let message = format!("{expected} example {number} runs in no schema");
                warnings
                    .push(placed(Mistake::new(message).help(reason).in_expression(example.data())));
            }
        }
        warnings
    }
}
