//! Calls, and what keeps recursion through a model's data finite and cheap.

use std::mem::take;

use ifclint_model::stack::with_stack;
use ifclint_model::{Instance, message};

use super::Evaluator;
use crate::rules::builtins::{Builtin, ValueType};
use crate::rules::program::Expr;
use crate::rules::value::{Evaluated, Undecided, Value};

/// Calls deeper than this are remembered. Ordinary rules stay above it and pay nothing, while a
/// long chain is walked once, a shared branch is evaluated once, and a cycle is noticed.
const REMEMBERED_DEPTH: usize = 8;
const MAX_DEPTH: usize = 100_000;
/// Ends a definition that branches for ever on new arguments.
const MAX_REMEMBERED: usize = 1_000_000;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct CallKey<'m> {
    function: usize,
    arguments: Vec<Value<'m>>,
    is_wary: bool,
}

impl<'m> Evaluator<'_, 'm> {
    pub(super) fn call(&mut self, function: usize, arguments: &'m [Expr<'m>]) -> Evaluated<'m> {
        let base = self.push_arguments(arguments)?;
        self.invoke(function, base)
    }

    /// Gives the slot of the first.
    #[inline]
    fn push_arguments(&mut self, arguments: &'m [Expr<'m>]) -> Evaluated<'m, usize> {
        let base = self.slots.len();
        for argument in arguments {
            let value = self.value(argument).inspect_err(|_| self.slots.truncate(base))?;
            self.slots.push(Some(value));
        }
        Ok(base)
    }

    /// Gives `look` the body of a definition, in the frame of a call with these arguments.
    pub(super) fn inside<T>(
        &mut self,
        function: usize,
        arguments: &'m [Expr<'m>],
        look: impl FnOnce(&mut Self, &'m Expr<'m>) -> T,
    ) -> Option<T> {
        let base = self.push_arguments(arguments).ok()?;
        Some(self.in_frame(function, base, look))
    }

    #[inline]
    pub(super) fn derive(&mut self, function: usize, subject: Instance<'m>) -> Evaluated<'m> {
        let key = (function, subject.id());
        // A wary evaluation may refuse what an ordinary one has accepted.
        if let Some(number) = self.recent.get(key).filter(|_| !self.is_wary) {
            return Ok(Value::Number(number));
        }
        let value = self.derive_afresh(function, subject);
        if let Ok(Value::Number(number)) = value {
            self.recent.insert(key, number);
        }
        value
    }

    #[inline]
    pub(super) fn derive_afresh(
        &mut self,
        function: usize,
        subject: Instance<'m>,
    ) -> Evaluated<'m> {
        self.slots.push(Some(subject.into()));
        self.invoke(function, self.slots.len() - 1)
    }

    pub(super) fn shared(&mut self, function: usize) -> Evaluated<'m> {
        let cell = &self.shared[function];
        if let Some(known) = cell.get() {
            return known.clone();
        }
        // Threads race rather than wait, since a definition may need itself. Each starts from
        // nothing, so all get the same value.
        let outer = (take(&mut self.memo), take(&mut self.recent), take(&mut self.is_wary));
        let value = match self.depth {
            ..MAX_DEPTH => self.run(function, self.slots.len()),
            _ => Err(self.too_deep(function)),
        };
        (self.memo, self.recent, self.is_wary) = outer;
        cell.get_or_init(|| value).clone()
    }

    /// Calls a function whose arguments are the slots from `base` on.
    fn invoke(&mut self, function: usize, base: usize) -> Evaluated<'m> {
        if self.depth < REMEMBERED_DEPTH && !self.program.functions[function].is_cached {
            return self.run(function, base);
        }
        let arguments = self.slots[base..].iter().flatten().cloned().collect();
        let key = CallKey { function, arguments, is_wary: self.is_wary };
        let known = match self.memo.get(&key) {
            Some(Some(known)) => known.clone(),
            Some(None) => Err(self.cycle(&key)),
            None if self.depth >= MAX_DEPTH => Err(self.too_deep(function)),
            None if self.memo.len() >= MAX_REMEMBERED => Err(Undecided::because(message!(
                "it needs more than the limit of {limit} nested calls",
                limit = MAX_REMEMBERED
            ))),
            None => {
                self.memo.insert(key.clone(), None);
                let result = self.run(function, base);
                self.memo.insert(key, Some(result.clone()));
                result
            }
        };
        self.slots.truncate(base);
        known
    }

    fn run(&mut self, function: usize, base: usize) -> Evaluated<'m> {
        self.depth += 1;
        let result = self.in_frame(function, base, |this, body| with_stack(|| this.value(body)));
        self.depth -= 1;
        result
    }

    #[inline]
    fn in_frame<T>(
        &mut self,
        function: usize,
        base: usize,
        look: impl FnOnce(&mut Self, &'m Expr<'m>) -> T,
    ) -> T {
        let function = &self.program.functions[function];
        self.open_slots(base + function.frame_size);
        let caller = std::mem::replace(&mut self.base, base);
        let result = look(self, &function.body);
        self.base = caller;
        self.slots.truncate(base);
        result
    }

    #[cold]
    fn cycle(&self, key: &CallKey) -> Undecided {
        let name = self.program.functions[key.function].name;
        let of = message::Value::all_of(key.arguments.iter().map(Value::shown));
        Undecided::because(message!("`{name}` of {of} depends on itself", name, of))
    }

    #[cold]
    fn too_deep(&self, function: usize) -> Undecided {
        let (name, limit) = (self.program.functions[function].name, MAX_DEPTH);
        Undecided::because(message!("`{name}` nests deeper than the limit of {limit}", name, limit))
    }

    pub(super) fn call_builtin(
        &mut self,
        builtin: &Builtin,
        arguments: &'m [Expr<'m>],
    ) -> Evaluated<'m> {
        let context = self.context;
        let run = |values: &[Value<'m>]| {
            let lacks = |(declared, value): (&ValueType, &Value)| {
                value.is_indeterminate() && !matches!(declared, ValueType::Any)
            };
            if builtin.parameters.iter().zip(values).any(lacks) {
                return Ok(Value::Unset);
            }
            match context.federation {
                None => (builtin.run)(context, values),
                Some(_) => super::foreign::call(builtin, context, values),
            }
        };
        match arguments {
            [only] => match self.known(only) {
                Some(value) => run(std::slice::from_ref(value)),
                None => run(&[self.value(only)?]),
            },
            [first, second] => run(&[self.value(first)?, self.value(second)?]),
            _ => {
                let values: Result<Vec<_>, _> = arguments.iter().map(|it| self.value(it)).collect();
                run(&values?)
            }
        }
    }
}
