//! Whether the values in a parameter are of the type that they will be compared with.

use ifclint_model::message;
use ifclint_model::message::Value;

use super::Audit;
use crate::constraint::{Constraint, Limit, SpannedText};
use crate::flaw::{Gravity, Topic};
use crate::literal::{self, BaseType};

impl Audit<'_> {
    /// A name, a code or another parameter that is always text.
    pub(super) fn text(&mut self, constraint: &Constraint) {
        self.value(constraint, &[BaseType::Text]);
    }

    /// `bases` are those of the values that it will meet; none if they are not known.
    pub(super) fn value(&mut self, constraint: &Constraint, bases: &[BaseType]) {
        let stated = constraint.base.map(|(base, _)| base);
        if let Some((base, span)) =
            constraint.base.filter(|(base, _)| !bases.is_empty() && !bases.contains(base))
        {
            let wanted = Value::any_of(bases.iter().map(|base| base.name()));
            let are_both_numbers = base.is_number() && bases.iter().any(|base| base.is_number());
            let is_harmless = self.is_legacy || are_both_numbers;
            let gravity = if is_harmless { Gravity::Advice } else { Gravity::Clear };
            let base = base.name();
            let message =
                message!("the base is {base}, but the values are {wanted}", base, wanted = &wanted);
            let help = message!("Write {wanted}.", wanted);
            self.flaws.add((Topic::Value, gravity), span, message, help);
        }
        let bases = match stated {
            Some(base) if bases.is_empty() || bases.contains(&base) => &[base][..],
            _ => bases,
        };
        constraint.options.iter().for_each(|option| self.literal(option, bases));
        constraint.limits.iter().for_each(|(limit, bound)| self.limit(*limit, bound, bases));
        self.range(constraint);
        let is_for_text = !constraint.patterns.is_empty()
            || constraint.limits.iter().any(|(limit, _)| limit.is_of_length());
        if is_for_text && !bases.is_empty() && bases.iter().all(|base| base.is_number()) {
            let message = message!("no number matches a pattern or a length");
            let help = message!("Use bounds or an enumeration.");
            self.flaws.add((Topic::Combination, Gravity::Advice), constraint.span, message, help);
        }
    }

    fn literal(&mut self, SpannedText { text, span }: &SpannedText, bases: &[BaseType]) {
        if text.trim() != text && bases.iter().all(|&base| base == BaseType::Text) {
            let text = Value::quoted(text);
            let message = message!("{text} starts or ends with a blank, which counts", text);
            let help = message!("Remove it, unless models have it too.");
            self.flaws.add((Topic::Value, Gravity::Advice), *span, message, help);
        }
        if bases.iter().any(|base| base.admits(text)) {
            return;
        }
        let Some(&base) = bases.first() else { return };
        let is_clear = match base {
            BaseType::Boolean => literal::boolean(text).is_some(),
            BaseType::Integer => literal::number(text).is_some(),
            BaseType::Real => false,
            // These are compared as text.
            _ => true,
        };
        if base == BaseType::Boolean && is_clear && self.is_legacy {
            return;
        }
        let (name, example) = base.name_and_example();
        let gravity = if is_clear { Gravity::Clear } else { Gravity::Open };
        let message = message!("{text} is not an {name}", text = Value::quoted(text), name);
        let help = message!("Write it like {example}.", example);
        self.flaws.add((Topic::Value, gravity), *span, message, help);
    }

    fn limit(&mut self, limit: Limit, bound: &SpannedText, bases: &[BaseType]) {
        const OPEN: (Topic, Gravity) = (Topic::Value, Gravity::Open);
        let text = Value::quoted(&bound.text);
        if limit.is_of_length() {
            if bound.text.trim().parse::<u64>().is_err() {
                let message = message!("{text} is not a length", text);
                let help = message!("Write a whole number of characters.");
                self.flaws.add(OPEN, bound.span, message, help);
            }
        } else if literal::rank(&bound.text).is_none() {
            let ordered =
                bases.iter().find(|base| !matches!(base, BaseType::Text | BaseType::Boolean));
            let (name, example) = ordered.unwrap_or(&BaseType::Real).name_and_example();
            let message = message!("the bound {text} is not an {name}", text, name);
            let help = message!("Write it like {example}.", example);
            self.flaws.add(OPEN, bound.span, message, help);
        } else {
            self.literal(bound, bases);
        }
    }

    /// Reports a lower and an upper limit that leave no value between them.
    fn range(&mut self, constraint: &Constraint) {
        let ranked = constraint.limits.iter().filter_map(|(limit, bound)| {
            let (_, rank) = literal::rank(&bound.text)?;
            Some((*limit, rank, bound))
        });
        // There are seven kinds of limit, so any more are repeats.
        let ranked = Vec::from_iter(ranked.take(Limit::TAGS.len()));
        for &(from, low, _) in ranked.iter().filter(|(limit, ..)| limit.is_lower()) {
            let mut upper = ranked.iter().filter(|(limit, ..)| limit.is_upper());
            let excludes = |&&(to, high, _): &&(Limit, f64, &SpannedText)| {
                from.is_of_length() == to.is_of_length()
                    && !(from.holds(high, low) && to.holds(low, high))
            };
            if let Some((.., bound)) = upper.find(excludes) {
                let message = message!("no value is {values}", values = constraint.described(None));
                let help = message!("The bounds may be the wrong way round.");
                self.flaws.add((Topic::Value, Gravity::Open), bound.span, message, help);
            }
        }
    }
}
