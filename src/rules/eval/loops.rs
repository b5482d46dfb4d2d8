//! Comprehensions and quantifiers.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{Evaluator, Truth};
use crate::rules::program::{Clause, Expr, Fold};
use crate::rules::value::{Evaluated, Undecided, Value};

/// What is called for each combination of a comprehension's variables, or for one that failed.
type Visit<'v, E> = dyn FnMut(&mut E, Result<(), Undecided>) -> ControlFlow<()> + 'v;

impl<'m> Evaluator<'_, 'm> {
    pub(super) fn fold(
        &mut self,
        fold: Fold,
        clauses: &'m [Clause<'m>],
        value: &'m Expr<'m>,
    ) -> Evaluated<'m> {
        if let Fold::All | Fold::Any = fold {
            return self.quantify(fold == Fold::Any, clauses, value).map(Value::from_truth);
        }
        let (mut values, mut count, mut failure) = (Vec::new(), 0_usize, None);
        let _ = self.combinations(clauses, &mut |this, bound| {
            match bound.and_then(|()| {
                if fold == Fold::Count { Ok(Value::Unset) } else { this.value(value) }
            }) {
                Ok(_) if fold == Fold::Count => count += 1,
                Ok(value) => values.push(value),
                Err(undecided) => failure = Some(undecided),
            }
            if failure.is_some() || fold == Fold::First { Break(()) } else { Continue(()) }
        });
        failure.map_or(Ok(()), Err)?;
        Ok(match fold {
            Fold::Count => count.into(),
            Fold::First => values.pop().into(),
            _ => values.into_iter().collect(),
        })
    }

    /// `all` or `any`: `decisive` is the value of an item that settles it.
    fn quantify(
        &mut self,
        decisive: bool,
        clauses: &'m [Clause<'m>],
        condition: &'m Expr<'m>,
    ) -> Truth {
        let mut outcome = Ok(Some(!decisive));
        let _ = self.combinations(clauses, &mut |this, bound| {
            match bound.and_then(|()| this.truth(condition)) {
                Ok(Some(truth)) if truth == decisive => {
                    outcome = Ok(Some(decisive));
                    return Break(());
                }
                doubt @ (Ok(None) | Err(_)) if outcome.is_ok() => outcome = doubt,
                _ => {}
            }
            Continue(())
        });
        outcome
    }

    fn combinations(
        &mut self,
        clauses: &'m [Clause<'m>],
        visit: &mut Visit<Self>,
    ) -> ControlFlow<()> {
        let Some((clause, rest)) = clauses.split_first() else { return visit(self, Ok(())) };
        let mut bind = |this: &mut Self, slot, value| match value {
            Ok(value) => {
                this.set(slot, Some(value));
                this.combinations(rest, visit)
            }
            Err(undecided) => visit(this, Err(undecided)),
        };
        match clause {
            Clause::For(slot, list) => match self.value(list) {
                Ok(list) => list.items().try_for_each(|item| bind(self, *slot, item)),
                failed => bind(self, *slot, failed),
            },
            Clause::Let(slot, value) => {
                let value = self.value(value);
                bind(self, *slot, value)
            }
            Clause::If(condition) => match self.truth(condition) {
                Ok(Some(true)) => self.combinations(rest, visit),
                Ok(_) => Continue(()),
                Err(undecided) => visit(self, Err(undecided)),
            },
        }
    }
}
