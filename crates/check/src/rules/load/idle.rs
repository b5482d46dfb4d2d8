//! Rules and examples that never run, and so seem to pass.

use super::{Mistake, RuleSet};
use crate::rules::{Rule, examples};

impl RuleSet {
    /// The rules that each entry stands for: one, or those that its `repeat` makes.
    pub fn families(&self) -> impl Iterator<Item = &[Rule]> {
        self.rules.chunk_by(Rule::is_written_with)
    }

    /// Either the built-in families or a user's, each with its first rule.
    fn families_of(&self, built_in: bool) -> impl Iterator<Item = (&Rule, &[Rule])> {
        let families = self.families().filter_map(|family| Some((family.first()?, family)));
        families.filter(move |(rule, _)| rule.is_built_in() == built_in)
    }

    pub(super) fn refuse_idle_rules(&self, built_in: bool) -> Result<(), Mistake> {
        let is_idle = |family: &[Rule]| family.iter().all(|rule| rule.releases().is_empty());
        let Some((rule, _)) = self.families_of(built_in).find(|(_, family)| is_idle(family)) else {
            return Ok(());
        };
        let help = "none of its `schemas` has what `for` names";
        Err(Mistake::new("this rule runs in no schema")
            .help(help)
            .within(&rule.origin, &rule.spec.id))
    }

    /// These are only warned of, since they change no verdict on a model.
    pub(super) fn idle_examples(&self, built_in: bool) -> impl Iterator<Item = Mistake> {
        self.families_of(built_in).flat_map(move |(rule, family)| {
            rule.examples().filter_map(move |(expected, number, example)| {
                let reason = examples::why_idle(self, family, example)?;
                let message = format!("{expected} example {number} runs in no schema");
                let warning = Mistake::new(message).help(reason).in_expression(example.data());
                Some(warning.within(&rule.origin, &rule.spec.id))
            })
        })
    }
}
