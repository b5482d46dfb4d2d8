//! Finds the parts of a condition that are not met, and the values that they lack. Runs only when a
//! check has failed.

use std::fmt;
use std::ops::ControlFlow::{Break, Continue};

use super::Evaluator;
use crate::model::Instance;
use crate::rules::clues::Clue;
use crate::rules::program::{Clause, Expr, Fold};
use crate::rules::value::Value;
use crate::stack::with_stack;
use crate::words;

/// Definitions and `let` values are looked into this deep. One that uses another twice doubles the
/// work at each level.
const MAX_DEPTH: usize = 8;

/// An operand of `and` or `or`, or an item of `all`, that is not true.
pub struct Shortfall<'m> {
    /// Which operands and items lead to it.
    path: Vec<Clue>,
    pub missing: Option<Missing<'m>>,
}

impl Shortfall<'_> {
    pub fn into_clues(self) -> Vec<Clue> {
        let mut clues = self.path;
        clues.extend(self.missing.map(|missing| missing.name.as_str().into()));
        clues
    }
}

/// A value for lack of which a condition is neither true nor false.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Missing<'m> {
    /// `Tag`, or `property Pset_WallCommon.FireRating`.
    pub name: String,
    pub owner: Option<Instance<'m>>,
}

impl fmt::Display for Missing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)?;
        self.owner.iter().try_for_each(|owner| write!(formatter, " of {owner}"))
    }
}

impl<'m> Evaluator<'_, 'm> {
    /// There is at least one, for a condition that is not true.
    pub fn shortfalls(&mut self, condition: &'m Expr<'m>) -> Vec<Shortfall<'m>> {
        let mut found = Vec::new();
        self.add_shortfalls(condition, &[], MAX_DEPTH, &mut found);
        found
    }

    fn add_shortfalls(
        &mut self,
        condition: &'m Expr<'m>,
        path: &[Clue],
        depth: usize,
        found: &mut Vec<Shortfall<'m>>,
    ) {
        let Ok(truth @ (None | Some(false))) = self.truth(condition) else { return };
        let before = found.len();
        with_stack(|| match condition {
            Expr::And(operands) | Expr::Or(operands) => {
                for (place, operand) in operands.iter().enumerate() {
                    let path = [path, &[Clue::Place(place)]].concat();
                    self.add_shortfalls(operand, &path, depth, found);
                }
            }
            Expr::Loop(Fold::All, clauses, inner) => {
                let _ = self.combinations(clauses, &mut |this, bound| {
                    if bound.is_ok() {
                        let path = [path, &this.items_of(clauses)].concat();
                        this.add_shortfalls(inner, &path, depth, found);
                    }
                    Continue(())
                });
            }
            Expr::Lazy(_, value) if depth > 0 => self.add_shortfalls(value, path, depth - 1, found),
            Expr::Call(function, arguments) if depth > 0 && truth.is_some() => {
                self.inside(*function, arguments, |this, body| {
                    this.add_shortfalls(body, path, depth - 1, found);
                });
            }
            _ => {}
        });
        if found.len() == before {
            let missing = truth.is_none().then(|| self.missing(condition, MAX_DEPTH)).flatten();
            found.push(Shortfall { path: path.into(), missing });
        }
    }

    /// The values that the `for` clauses have at present.
    fn items_of(&self, clauses: &[Clause]) -> Vec<Clue> {
        let items = clauses.iter().filter_map(|clause| match clause {
            Clause::For(slot, _) => self.get(*slot),
            _ => None,
        });
        items.filter_map(Clue::of).collect()
    }

    /// Gives `look` the body of a definition, in the frame of a call with these arguments.
    fn inside<T>(
        &mut self,
        function: usize,
        arguments: &'m [Expr<'m>],
        look: impl FnOnce(&mut Self, &'m Expr<'m>) -> T,
    ) -> Option<T> {
        let values: Option<Vec<_>> = arguments.iter().map(|it| self.value(it).ok()).collect();
        let (base, function) = (self.slots.len(), &self.program.functions[function]);
        self.slots.extend(values?.into_iter().map(Some));
        self.open_slots(base + function.frame_size);
        let caller = std::mem::replace(&mut self.base, base);
        let seen = look(self, &function.body);
        self.base = caller;
        self.slots.truncate(base);
        Some(seen)
    }

    /// The first value without which `expr` is unset or unknown; nothing if it is neither.
    fn missing(&mut self, expr: &'m Expr<'m>, depth: usize) -> Option<Missing<'m>> {
        self.value(expr).ok().filter(Value::is_indeterminate)?;
        with_stack(|| self.cause_of_absence(expr, depth))
    }

    fn first_missing(&mut self, operands: &'m [Expr<'m>], depth: usize) -> Option<Missing<'m>> {
        operands.iter().find_map(|operand| self.missing(operand, depth))
    }

    fn cause_of_absence(&mut self, expr: &'m Expr<'m>, depth: usize) -> Option<Missing<'m>> {
        match expr {
            Expr::Not(operand) | Expr::As(operand, _) => self.missing(operand, depth),
            Expr::And(operands)
            | Expr::Or(operands)
            | Expr::Otherwise(operands)
            | Expr::In(operands)
            | Expr::Compare(_, operands)
            | Expr::Calculate(_, operands) => self.first_missing(&**operands, depth),
            Expr::If(parts) => {
                let branch = if self.truth(&parts[0]) == Ok(Some(true)) { 1 } else { 2 };
                self.missing(&parts[branch], depth)
            }
            Expr::Match(value, _) => self.missing(value, depth),
            Expr::Lazy(_, value) => self.missing(value, depth.checked_sub(1)?),
            Expr::Loop(Fold::All | Fold::Any, clauses, condition) => {
                let mut first = None;
                let _ = self.combinations(clauses, &mut |this, bound| {
                    first = bound.ok().and_then(|()| this.missing(condition, depth));
                    if first.is_some() { Break(()) } else { Continue(()) }
                });
                first
            }
            Expr::Member(owner, member) => {
                let name = self.program.members[*member].name.clone();
                self.missing(owner, depth).or_else(|| Some(self.named(name, Some(owner))))
            }
            Expr::Field(owner, name) => {
                self.missing(owner, depth).or_else(|| Some(self.named(name.to_string(), None)))
            }
            Expr::Index(operands) => {
                self.first_missing(&**operands, depth).or_else(|| self.missing_item(operands))
            }
            Expr::Shared(function) => self.missing_result(*function, &[], depth),
            Expr::Call(function, arguments) => (self.first_missing(arguments, depth))
                .or_else(|| self.missing_result(*function, arguments, depth)),
            Expr::Builtin(builtin, arguments) => {
                // `min(a, b)` has one argument, which is a list.
                let items =
                    if let [Expr::List(items)] = &arguments[..] { items } else { arguments };
                (self.first_missing(items, depth))
                    .or_else(|| Some(self.missing_answer(builtin.name, arguments)))
            }
            _ => None,
        }
    }

    fn named(&mut self, name: String, owner: Option<&'m Expr<'m>>) -> Missing<'m> {
        Missing { name, owner: owner.and_then(|owner| self.value(owner).ok()?.instance().ok()) }
    }

    fn missing_item(&mut self, [owner, key]: &'m [Expr<'m>; 2]) -> Option<Missing<'m>> {
        let key = self.value(key).ok()?;
        let name = match (owner, self.value(owner).ok()?) {
            (_, Value::Instance(_)) => key.to_string(),
            (Expr::Table(table), _) => format!("row {key:?} of {}", table.spec.table),
            (Expr::Member(_, list), _) => format!("{}[{key}]", self.program.members[*list].name),
            _ => format!("item {key:?}"),
        };
        Some(self.named(name, Some(owner)))
    }

    fn missing_result(
        &mut self,
        function: usize,
        arguments: &'m [Expr<'m>],
        depth: usize,
    ) -> Option<Missing<'m>> {
        let inner = depth.checked_sub(1).and_then(|depth| {
            self.inside(function, arguments, |this, body| this.missing(body, depth))?
        });
        let name = self.program.functions[function].name;
        inner.or_else(|| Some(self.missing_answer(name, arguments)))
    }

    /// What a function was asked for: `classification Uniclass 2015`.
    fn missing_answer(&mut self, function: &str, arguments: &'m [Expr<'m>]) -> Missing<'m> {
        let values = Vec::from_iter(arguments.iter().filter_map(|it| self.value(it).ok()));
        let texts = Vec::from_iter(values.iter().filter_map(Value::as_text).map(words::clip));
        let name = format!("{} {}", function.replace('_', " "), texts.join("."));
        self.named(name.trim_end().into(), arguments.first())
    }
}
