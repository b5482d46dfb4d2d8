//! Rules and examples that never run, and so seem to pass.

use super::{Mistake, Mistakes, RuleSet};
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

    /// A rule with another mistake, such as a misspelt subject, may be idle only for that.
    pub(super) fn refuse_idle_rules(&self, built_in: bool, mistakes: &mut Mistakes) {
        for (rule, family) in self.families_of(built_in) {
            if family.iter().all(|it| it.releases().is_empty())
                && !mistakes.has_one_in(&rule.origin)
            {
                let help = "none of its `schemas` has what `for` names";
                mistakes.add(
                    Mistake::new("this rule runs in no schema").help(help).within(&rule.origin),
                );
            }
        }
    }

    /// These are only warned of, since they change no verdict on a model.
    pub(super) fn idle_examples(&self, built_in: bool) -> impl Iterator<Item = Mistake> {
        self.families_of(built_in).flat_map(move |(rule, family)| {
            rule.examples().filter_map(move |(expected, number, example)| {
                let reason = examples::why_idle(self, family, example)?;
                let message = format!("{expected} example {number} runs in no schema");
                let warning = Mistake::new(message).help(reason).in_text(example.data(), None);
                Some(warning.within(&rule.origin))
            })
        })
    }
}
