//! Takes a failed condition apart, so that a baseline can tell one way of failing it from another.
//!
//! Each step down the condition adds a [`Clue`] to a path, and each end of a path is a [`Shortfall`].
//! Only what makes a fault worse is a part of it: the items of a list that is too long are, and those
//! of one that is too short are not.

use std::ops::ControlFlow::Continue;

use ifclint_model::Clue;
use ifclint_model::stack::with_stack;

use super::{Evaluator, Missing, operators};
use crate::rules::program::{Clause, Expr, Fold};
use crate::rules::syntax::Comparison;
use crate::rules::value::Value;

/// Definitions and `let` values are looked into this deep. One that uses another twice doubles the
/// work at each level.
const MAX_DEPTH: usize = 8;

/// An operand or an item that keeps a condition from being met.
pub struct Shortfall<'m> {
    /// Which operands, branches and items lead to it.
    path: Vec<Clue>,
    pub missing: Option<Missing<'m>>,
}

impl Shortfall<'_> {
    pub fn into_clues(self) -> Vec<Clue> {
        let mut clues = self.path;
        clues.extend(self.missing.map(|missing| missing.clue()));
        clues
    }
}

/// How far the search has come, and what the expression there should have been.
#[derive(Clone)]
struct Trail {
    path: Vec<Clue>,
    wanted: bool,
    depth_left: usize,
}

impl Trail {
    fn with(&self, clues: impl IntoIterator<Item = Clue>) -> Self {
        Self { path: self.path.iter().cloned().chain(clues).collect(), ..*self }
    }

    fn at(&self, place: usize) -> Self {
        self.with([Clue::Place(place)])
    }

    fn deeper(&self) -> Option<Self> {
        Some(Self { depth_left: self.depth_left.checked_sub(1)?, ..self.clone() })
    }
}

/// An item of a list, with its expression if it has one of its own.
type Visit<'v, 's, 'm> = &'v mut dyn FnMut(&mut Evaluator<'s, 'm>, Option<&'m Expr<'m>>, Trail);

impl<'s, 'm> Evaluator<'s, 'm> {
    /// There is at least one, for a condition that is not true.
    pub fn shortfalls(&mut self, condition: &'m Expr<'m>) -> Vec<Shortfall<'m>> {
        self.follow(condition, Trail { path: Vec::new(), wanted: true, depth_left: MAX_DEPTH })
    }

    fn follow(&mut self, condition: &'m Expr<'m>, trail: Trail) -> Vec<Shortfall<'m>> {
        let truth = match self.truth(condition) {
            Ok(truth) if truth != Some(trail.wanted) => truth,
            _ => return Vec::new(),
        };
        match with_stack(|| self.parts(condition, truth, &trail)) {
            Some(parts) if !parts.is_empty() => parts,
            _ => {
                let missing = truth.is_none().then(|| self.missing(condition, MAX_DEPTH));
                vec![Shortfall { path: trail.path, missing: missing.flatten() }]
            }
        }
    }

    /// Nothing for a condition that fails as a whole.
    fn parts(
        &mut self,
        condition: &'m Expr<'m>,
        truth: Option<bool>,
        trail: &Trail,
    ) -> Option<Vec<Shortfall<'m>>> {
        Some(match (condition, trail.wanted) {
            (Expr::Not(operand), wanted) => {
                self.follow(operand, Trail { wanted: !wanted, ..trail.clone() })
            }
            (Expr::And(operands) | Expr::Or(operands), _) => (operands.iter().enumerate())
                .flat_map(|(place, operand)| self.follow(operand, trail.at(place)))
                .collect(),
            (Expr::Otherwise(operands), _) => self.follow(&operands[0], trail.clone()),
            (Expr::If(parts), _) => {
                let holds = self.truth(&parts[0]) == Ok(Some(true));
                let place = if holds { 1 } else { 2 };
                match &parts[place] {
                    Expr::Bool(_) => {
                        self.follow(&parts[0], Trail { wanted: !holds, ..trail.at(0) })
                    }
                    branch => self.follow(branch, trail.at(place)),
                }
            }
            (Expr::Match(value, arms), _) => {
                let place = self.fitting_arm(value, arms).ok()??;
                self.follow(&arms[place].1, trail.at(place))
            }
            (Expr::Lazy(_, value), _) => self.follow(value, trail.deeper()?),
            (Expr::Shared(function), _) => self.follow_call(*function, &[], trail)?,
            (Expr::Call(function, arguments), _) if truth.is_some() => {
                self.follow_call(*function, arguments, trail)?
            }
            (Expr::Loop(Fold::All, ..), true) | (Expr::Loop(Fold::Any, ..), false) => {
                let mut found = Vec::new();
                self.visit_items(condition, trail, &mut |this, item, trail| {
                    found.extend(item.map(|item| this.follow(item, trail)).unwrap_or_default());
                });
                found
            }
            _ => {
                let (list, mut found) = (self.overlong_list(condition, trail.wanted)?, Vec::new());
                self.visit_items(list, trail, &mut |_, _, Trail { path, .. }| {
                    found.push(Shortfall { path, missing: None });
                });
                found
            }
        })
    }

    fn follow_call(
        &mut self,
        function: usize,
        arguments: &'m [Expr<'m>],
        trail: &Trail,
    ) -> Option<Vec<Shortfall<'m>>> {
        let trail = trail.deeper()?;
        self.inside(function, arguments, |this, body| this.follow(body, trail))
    }

    /// The list, if a condition fails because that has too many items.
    fn overlong_list(&mut self, condition: &'m Expr<'m>, wanted: bool) -> Option<&'m Expr<'m>> {
        match condition {
            Expr::Builtin(builtin, arguments) => match (builtin.name, wanted, &arguments[..]) {
                ("is_empty", true, [list]) => Some(list),
                ("exists", false, [value]) => {
                    matches!(as_written(value), Expr::Loop(Fold::First, ..)).then_some(value)
                }
                _ => None,
            },
            Expr::Compare(how, operands) => (0..2).find_map(|side| {
                let list = counted(&operands[side])?;
                self.is_too_high(*how, operands, side, wanted)?.then_some(list)
            }),
            _ => None,
        }
    }

    /// Whether the count on one side of a failed comparison is above the other, or should be below.
    fn is_too_high(
        &mut self,
        how: Comparison,
        operands: &'m [Expr<'m>; 2],
        side: usize,
        wanted: bool,
    ) -> Option<bool> {
        let mut values = [self.value(&operands[0]).ok()?, self.value(&operands[1]).ok()?];
        let is_above = values[side].number().ok()? > values[1 - side].number().ok()?;
        values[side] = Value::Number(0.0);
        Some(is_above || operators::compare(how, &values[0], &values[1]) == Ok(Some(wanted)))
    }

    fn visit_items(&mut self, list: &'m Expr<'m>, trail: &Trail, visit: Visit<'_, 's, 'm>) {
        match list {
            Expr::Lazy(_, value) => self.visit_items(value, trail, visit),
            Expr::List(items) => (items.iter().enumerate())
                .for_each(|(place, item)| visit(self, Some(item), trail.at(place))),
            Expr::Loop(_, clauses, item) => match (&clauses[..], &**item) {
                ([Clause::For(slot, source)], Expr::Local(same)) if slot == same => {
                    with_stack(|| self.visit_items(source, trail, visit));
                }
                _ => {
                    let _ = self.combinations(clauses, &mut |this, bound| {
                        if bound.is_ok() {
                            visit(this, Some(item), trail.with(this.items_of(clauses)));
                        }
                        Continue(())
                    });
                }
            },
            _ => (self.value(list).unwrap_or_default().items().flatten())
                .for_each(|item| visit(self, None, trail.with(item.clue(self.context)))),
        }
    }

    /// The values that the `for` clauses have at present.
    fn items_of(&self, clauses: &[Clause]) -> Vec<Clue> {
        let items = clauses.iter().filter_map(|clause| match clause {
            Clause::For(slot, _) => self.get(*slot),
            _ => None,
        });
        items.filter_map(|item| item.clue(self.context)).collect()
    }
}

/// What a name from `let` stands for.
fn as_written<'m>(expr: &'m Expr<'m>) -> &'m Expr<'m> {
    if let Expr::Lazy(_, value) = expr { as_written(value) } else { expr }
}

/// The list whose length an expression is.
fn counted<'m>(expr: &'m Expr<'m>) -> Option<&'m Expr<'m>> {
    match as_written(expr) {
        count @ Expr::Loop(Fold::Count, ..) => Some(count),
        Expr::Builtin(builtin, arguments) if builtin.name == "count" => arguments.first(),
        _ => None,
    }
}
