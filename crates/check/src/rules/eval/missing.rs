//! Finds the value for lack of which a condition is unknown. Runs only when a check has failed.

use std::ops::ControlFlow::{Break, Continue};

use ifclint_model::stack::with_stack;
use ifclint_model::{Clue, Instance, Message, message, words};

use super::Evaluator;
use crate::rules::program::{Expr, Fold};
use crate::rules::value::Value;

/// A value for lack of which a condition is neither true nor false.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Missing<'m> {
    pub what: Absent<'m>,
    pub owner: Option<Instance<'m>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Absent<'m> {
    /// `Tag`, or `property Pset_WallCommon.FireRating`.
    Name(String),
    /// The key is spelt as in an expression.
    Row {
        table: &'m str,
        key: String,
    },
    Item(String),
}

impl Missing<'_> {
    /// Stored baselines and case files hold a hash of this, so it can never change.
    pub fn clue(&self) -> Clue {
        Clue::Text(match &self.what {
            Absent::Name(name) => name.as_str().into(),
            Absent::Row { table, key } => format!("row {key} of {table}").into(),
            Absent::Item(key) => format!("item {key}").into(),
        })
    }
}

impl From<Missing<'_>> for message::Value {
    fn from(Missing { what, owner }: Missing) -> Self {
        let what = match what {
            Absent::Name(name) => Message::verbatim(&name),
            Absent::Row { table, key } => message!("row {key} of {table}", key, table),
            Absent::Item(key) => message!("item {key}", key),
        };
        owner.map_or(what.clone(), |owner| message!("{what} of {owner}", what, owner)).into()
    }
}

impl<'m> Evaluator<'_, 'm> {
    /// The first value without which `expr` is unset or unknown; nothing if it is neither.
    pub(super) fn missing(&mut self, expr: &'m Expr<'m>, depth: usize) -> Option<Missing<'m>> {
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
                let name = Absent::Name(self.program.members[*member].name.clone());
                self.missing(owner, depth).or_else(|| Some(self.named(name, Some(owner))))
            }
            Expr::Field(owner, name) => self
                .missing(owner, depth)
                .or_else(|| Some(self.named(Absent::Name(name.to_string()), None))),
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

    fn named(&mut self, what: Absent<'m>, owner: Option<&'m Expr<'m>>) -> Missing<'m> {
        Missing { what, owner: owner.and_then(|owner| self.value(owner).ok()?.instance().ok()) }
    }

    fn missing_item(&mut self, [owner, key]: &'m [Expr<'m>; 2]) -> Option<Missing<'m>> {
        let key = self.value(key).ok()?;
        let (plain, key) = match key.as_text() {
            Some(text) => (words::clip(text).into(), words::quoted(text)),
            None => key.number().ok().map(|it| (words::number(it), words::number(it)))?,
        };
        let what = match (owner, self.value(owner).ok()?) {
            (_, Value::Instance(_)) => Absent::Name(plain),
            (Expr::Table(table), _) => Absent::Row { table: &table.spec.table, key },
            (Expr::Member(_, list), _) => {
                Absent::Name(format!("{}[{plain}]", self.program.members[*list].name))
            }
            _ => Absent::Item(key),
        };
        Some(self.named(what, Some(owner)))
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
        self.named(Absent::Name(name.trim_end().into()), arguments.first())
    }
}
