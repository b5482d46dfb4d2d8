//! Evaluates compiled expressions.
//!
//! Logic has three values, and beside them an expression may be [`Undecided`]. A decisive operand
//! wins over an undecided one, so a broken record never hides a fault that is certain without it.
//!
//! An [`Evaluator`] walks the tree, with the variables of all open calls on one stack of slots.
//! `paths` reads attributes, `loops` runs comprehensions, `calls` runs definitions and built-in
//! functions, and `message` renders what a failed check says. `shortfall` finds the parts of it that
//! fail, and `missing` the values that they lack. `edits` works out its fix. `foreign` reads the
//! instances of other models.

mod calls;
mod edits;
mod foreign;
mod loops;
mod message;
mod missing;
mod operators;
mod paths;
mod recent;
mod shortfall;

use std::sync::OnceLock;

use ifclint_model::Model;
use ifclint_model::stack::with_stack;
use rustc_hash::FxHashMap;

pub(super) use missing::Missing;
pub(super) use shortfall::Shortfall;

use super::builtins::Context;
use super::foreign::{class_in, type_in};
use super::program::{Expr, Pattern, Program, TypeTest};
use super::value::{Evaluated, Undecided, Value};

pub(super) type Truth = Result<Option<bool>, Undecided>;

/// The values of definitions without parameters, which all threads share.
pub(super) type SharedValues<'m> = [OnceLock<Evaluated<'m>>];

pub(super) struct Evaluator<'s, 'm> {
    model: &'m Model,
    context: &'s Context<'m>,
    program: &'m Program<'m>,
    shared: &'s SharedValues<'m>,
    /// The frames of all open calls. `None` is a `let` value that has not been needed yet.
    slots: Vec<Option<Value<'m>>>,
    /// The items of the lists that are being built, the innermost last.
    pending_items: Vec<Value<'m>>,
    /// Where the current frame starts.
    base: usize,
    depth: usize,
    /// Results of calls. `None` marks one that is under way, and so shows a cycle.
    memo: FxHashMap<calls::CallKey<'m>, Option<Evaluated<'m>>>,
    recent: recent::Recent,
    /// Whether an attribute that the schema layer reports makes an expression undecided.
    is_wary: bool,
}

impl<'s, 'm> Evaluator<'s, 'm> {
    pub fn new(
        context: &'s Context<'m>,
        program: &'m Program<'m>,
        shared: &'s SharedValues<'m>,
    ) -> Self {
        Self {
            model: context.model,
            context,
            program,
            shared,
            slots: Vec::new(),
            pending_items: Vec::new(),
            base: 0,
            depth: 0,
            memo: FxHashMap::default(),
            recent: recent::Recent::default(),
            is_wary: false,
        }
    }

    /// Starts afresh on a subject.
    #[inline]
    pub fn enter(&mut self, frame_size: usize, subject: &[Value<'m>]) {
        self.slots.clear();
        subject.iter().for_each(|value| self.slots.push(Some(value.clone())));
        self.open_slots(frame_size);
    }

    #[inline]
    fn open_slots(&mut self, end: usize) {
        while self.slots.len() < end {
            self.slots.push(None);
        }
    }

    #[inline]
    pub fn set(&mut self, slot: usize, value: Option<Value<'m>>) {
        self.slots[self.base + slot] = value;
    }

    #[inline]
    pub fn get(&self, slot: usize) -> Option<&Value<'m>> {
        self.slots[self.base + slot].as_ref()
    }

    /// Evaluates a condition again, now refusing attributes that have a flaw of their own.
    pub fn truth_warily(&mut self, expr: &'m Expr<'m>, subject_slots: usize) -> Truth {
        let mut slots = self.slots[..subject_slots].to_vec();
        slots.resize(self.slots.len(), None);
        let slots = std::mem::replace(&mut self.slots, slots);
        self.is_wary = true;
        let truth = self.truth(expr);
        (self.slots, self.is_wary) = (slots, false);
        truth
    }

    #[inline]
    pub fn truth(&mut self, expr: &'m Expr<'m>) -> Truth {
        match expr {
            Expr::Bool(truth) => Ok(Some(*truth)),
            Expr::Not(operand) => Ok(self.truth(operand)?.map(|truth| !truth)),
            Expr::And(operands) => self.junction(operands, false),
            Expr::Or(operands) => self.junction(operands, true),
            Expr::Compare(how, operands) => {
                let [left, right] = &**operands;
                let left = self.value(left)?;
                match self.known(right) {
                    Some(right) => operators::compare(*how, &left, right),
                    None => operators::compare(*how, &left, &self.value(right)?),
                }
            }
            Expr::In(operands) => self.membership(&operands[0], &operands[1]),
            Expr::Is(value, test) => Ok(Some(passes(&self.value(value)?, test, self.model))),
            Expr::Builtin(builtin, arguments) => self.call_builtin(builtin, arguments)?.truth(),
            _ => self.value(expr)?.truth(),
        }
    }

    /// The value of a variable, or of a `let` that has been worked out, without a copy.
    #[inline]
    fn known(&self, expr: &Expr<'m>) -> Option<&Value<'m>> {
        match expr {
            Expr::Local(slot) | Expr::Lazy(slot, _) => self.get(*slot),
            _ => None,
        }
    }

    /// `and` or `or`: `decisive` is the value of an operand that settles it.
    fn junction(&mut self, [left, right]: &'m [Expr<'m>; 2], decisive: bool) -> Truth {
        let left = self.truth(left);
        if left == Ok(Some(decisive)) {
            return left;
        }
        let right = self.truth(right);
        if right == Ok(Some(decisive)) {
            return right;
        }
        Ok(left?.and(right?))
    }

    fn membership(&mut self, value: &'m Expr<'m>, list: &'m Expr<'m>) -> Truth {
        let value = self.value(value)?;
        if value.is_indeterminate() {
            return Ok(None);
        }
        if let Expr::List(items) = list {
            return operators::contains(items.iter().map(|item| self.value(item)), &value);
        }
        match self.value(list)? {
            Value::Unset => Ok(None),
            Value::Table(rows) => {
                Ok(Some(value.as_text().is_some_and(|key| rows.contains_key(key))))
            }
            list => operators::contains(list.items(), &value),
        }
    }

    #[inline]
    pub fn value(&mut self, expr: &'m Expr<'m>) -> Evaluated<'m> {
        // These are most of all nodes, and are spared the large frame of `compound`.
        match expr {
            Expr::Number(number) => Ok(Value::Number(*number)),
            Expr::Text(text) => Ok(Value::Text(text)),
            Expr::Local(slot) => Ok(self.slots[self.base + slot].clone().unwrap_or_default()),
            Expr::Member(owner, member) => self.member(owner, *member),
            Expr::Lazy(slot, value) => self.lazy(*slot, value),
            Expr::Builtin(builtin, arguments) => self.call_builtin(builtin, arguments),
            _ => self.compound(expr),
        }
    }

    #[inline(never)]
    fn compound(&mut self, expr: &'m Expr<'m>) -> Evaluated<'m> {
        match expr {
            Expr::Number(_) | Expr::Text(_) | Expr::Local(_) | Expr::Member(..) => self.value(expr),
            Expr::Lazy(..) | Expr::Builtin(..) => self.value(expr),
            Expr::Bool(_) | Expr::Not(_) | Expr::And(_) | Expr::Or(_) => {
                self.truth(expr).map(Value::from_truth)
            }
            Expr::Compare(..) | Expr::In(_) | Expr::Is(..) => {
                self.truth(expr).map(Value::from_truth)
            }
            Expr::Unset => Ok(Value::Unset),
            Expr::Unknown => Ok(Value::Unknown),
            Expr::Pattern(pattern) => Ok(Value::Pattern(pattern)),
            Expr::Table(table) => Ok(Value::from_table(table.rows())),
            Expr::HeaderField(name) => match self.model.header_field(name) {
                Some(field) => Value::read(self.model, field),
                None => Err(Undecided::because(ifclint_model::message!(
                    "the header has no readable {name}",
                    name
                ))),
            },
            Expr::List(items) => self.build_list(|this| {
                items.iter().try_for_each(|item| this.value(item).map(|item| this.add_item(item)))
            }),
            Expr::Loop(fold, clauses, value) => self.fold(*fold, clauses, value),
            Expr::Field(owner, name) => self.field(owner, name),
            Expr::Index(operands) => {
                paths::index(&self.value(&operands[0])?, &self.value(&operands[1])?)
            }
            Expr::Otherwise(operands) => match self.value(&operands[0])? {
                value if value.is_indeterminate() => self.value(&operands[1]),
                value => Ok(value),
            },
            Expr::Calculate(how, operands) => {
                operators::calculate(*how, &self.value(&operands[0])?, &self.value(&operands[1])?)
            }
            Expr::As(value, test) => self.narrow(value, test),
            Expr::If(parts) => {
                let branch = if self.truth(&parts[0])? == Some(true) { 1 } else { 2 };
                self.value(&parts[branch])
            }
            Expr::Match(value, arms) => match self.fitting_arm(value, arms)? {
                Some(place) => self.value(&arms[place].1),
                None => Ok(Value::Unset),
            },
            Expr::Call(function, arguments) => self.call(*function, arguments),
            Expr::Shared(function) => self.shared(*function),
            Expr::Instances(entity) => paths::instances(self.model, entity),
            Expr::Referrers(target, source, attribute) => match self.value(target)? {
                Value::Unset => Ok(Value::Unset),
                target => self.referrers_anywhere(target.instance()?, source, *attribute),
            },
        }
    }

    /// The list of the items that `fill` adds. Lists are short and many, and this way each takes
    /// one allocation, of the right size.
    #[inline]
    fn build_list(&mut self, fill: impl FnOnce(&mut Self) -> Evaluated<'m, ()>) -> Evaluated<'m> {
        let first = self.pending_items.len();
        let filled = fill(self);
        let items = self.pending_items.drain(first..);
        filled.map(
            |()| if items.len() == 0 { Value::EMPTY_LIST } else { Value::List(items.collect()) },
        )
    }

    #[inline]
    fn add_item(&mut self, item: Value<'m>) {
        self.pending_items.push(item);
    }

    /// `as`: the value if it passes, or those items of a list that do.
    fn narrow(&mut self, value: &'m Expr<'m>, test: &TypeTest) -> Evaluated<'m> {
        let value = self.value(value)?;
        match &value {
            _ if passes(&value, test, self.model) => Ok(value),
            Value::List(items) if items.iter().all(|item| passes(item, test, self.model)) => {
                Ok(value)
            }
            _ if value.list_len().is_none() => Ok(Value::Unset),
            _ => self.build_list(|this| {
                for item in value.items() {
                    this.pending_items
                        .extend(Some(item?).filter(|item| passes(item, test, this.model)));
                }
                Ok(())
            }),
        }
    }

    #[inline]
    fn lazy(&mut self, slot: usize, value: &'m Expr<'m>) -> Evaluated<'m> {
        match &self.slots[self.base + slot] {
            Some(known) => Ok(known.clone()),
            None => self.fill_slot(slot, value),
        }
    }

    #[inline(never)]
    fn fill_slot(&mut self, slot: usize, value: &'m Expr<'m>) -> Evaluated<'m> {
        let value = with_stack(|| self.value(value))?;
        self.set(slot, Some(value.clone()));
        Ok(value)
    }

    fn fitting_arm(
        &mut self,
        value: &'m Expr<'m>,
        arms: &'m [(Pattern<'m>, Expr<'m>)],
    ) -> Evaluated<'m, Option<usize>> {
        let value = self.value(value)?;
        for (place, (pattern, _)) in arms.iter().enumerate() {
            let is_match = match pattern {
                Pattern::Anything => true,
                Pattern::Types(test) => passes(&value, test, self.model),
                Pattern::Values(items) => {
                    operators::contains(items.iter().map(|item| self.value(item)), &value)?
                        == Some(true)
                }
            };
            if is_match {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }
}

#[inline]
fn passes(value: &Value, test: &TypeTest, model: &Model) -> bool {
    match value {
        Value::Instance(instance) => {
            class_in(model.schema(), *instance).is_some_and(|it| test.entities.contains(it.index()))
        }
        Value::Typed(named, _) => {
            type_in(model.schema(), named).is_some_and(|it| test.types.contains(&it))
        }
        _ => false,
    }
}
