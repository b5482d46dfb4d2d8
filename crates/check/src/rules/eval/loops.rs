//! Comprehensions and quantifiers.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{Evaluator, Truth};
use crate::rules::program::{Clause, Expr, Fold};
use crate::rules::value::{Evaluated, Undecided, Value};

impl<'m> Evaluator<'_, 'm> {
    pub(super) fn fold(
        &mut self,
        fold: Fold,
        clauses: &'m [Clause<'m>],
        value: &'m Expr<'m>,
    ) -> Evaluated<'m> {
        match fold {
            Fold::All => self.quantify(false, clauses, value).map(Value::from_truth),
            Fold::Any => self.quantify(true, clauses, value).map(Value::from_truth),
            Fold::Collect => self.build_list(|this| {
                this.until_undecided(clauses, |this| {
                    let item = this.value(value)?;
                    this.add_item(item);
                    Ok(Continue(()))
                })
            }),
            Fold::Count => {
                let mut count = 0_usize;
                self.until_undecided(clauses, |_| {
                    count += 1;
                    Ok(Continue(()))
                })?;
                Ok(count.into())
            }
            Fold::First => {
                let mut first = Value::Unset;
                self.until_undecided(clauses, |this| {
                    first = this.value(value)?;
                    Ok(Break(()))
                })?;
                Ok(first)
            }
        }
    }

    /// Visits the combinations of the variables, up to the first that cannot be evaluated.
    #[inline]
    fn until_undecided(
        &mut self,
        clauses: &'m [Clause<'m>],
        mut visit: impl FnMut(&mut Self) -> Evaluated<'m, ControlFlow<()>>,
    ) -> Evaluated<'m, ()> {
        let mut outcome = Ok(());
        let _ = self.combinations(clauses, &mut |this, bound| {
            bound.and_then(|()| visit(this)).unwrap_or_else(|undecided| {
                outcome = Err(undecided);
                Break(())
            })
        });
        outcome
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

    /// Calls `visit` for each combination of a comprehension's variables, or with the reason why one
    /// cannot be made.
    pub(super) fn combinations(
        &mut self,
        clauses: &'m [Clause<'m>],
        visit: &mut impl FnMut(&mut Self, Result<(), Undecided>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Some((clause, rest)) = clauses.split_first() else { return visit(self, Ok(())) };
        let mut bind = |this: &mut Self, slot, value| match value {
            Ok(value) => {
                this.set(slot, Some(value));
                if rest.is_empty() { visit(this, Ok(())) } else { this.combinations(rest, visit) }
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
