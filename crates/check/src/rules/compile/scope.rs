//! The names that one check or one definition can see, and the slots of its frame.

use std::borrow::Cow;
use std::sync::Arc;

use super::spelling::Spelling;
use super::{Compiled, Compiler, Ty, Typed};
use crate::rules::Rule;
use crate::rules::load::{Mistake, Origin};
use crate::rules::program::Expr;
use crate::rules::spec::Bindings;
use crate::rules::syntax::{self, Node};

/// How many `let` values may build on each other.
const MAX_LET_DEPTH: usize = 32;

pub(super) struct Variable {
    pub name: String,
    pub slot: usize,
    pub ty: Ty,
    /// It changes with the item of `each`.
    pub varies: bool,
}

/// A `let` value is compiled when it is first used, so one that is for another schema never is.
enum LetValue<'r> {
    Written(&'r str),
    Compiling,
    Compiled { slot: usize, value: Arc<Expr<'r>>, ty: Ty, varies: bool },
}

pub(super) struct Scope<'c, 'r> {
    pub compiler: &'c mut Compiler<'r>,
    pub origin: &'r Origin,
    pub rule: Option<&'r Rule>,
    /// `self`, parameters and the item of `each`; then the variables of open comprehensions.
    pub variables: Vec<Variable>,
    /// How many of the variables a `let` value can see.
    outer_variables: usize,
    bindings: Vec<(&'r str, LetValue<'r>)>,
    pub frame_size: usize,
    /// Whether something that varies has been used since this was last cleared.
    pub has_varied: bool,
    pub spelling: Spelling<'r>,
}

impl<'c, 'r> Scope<'c, 'r> {
    pub fn new(
        compiler: &'c mut Compiler<'r>,
        origin: &'r Origin,
        rule: Option<&'r Rule>,
        bindings: &[&'r Bindings],
    ) -> Self {
        let bindings = bindings.iter().copied().flatten();
        Self {
            compiler,
            origin,
            rule,
            variables: Vec::new(),
            outer_variables: 0,
            bindings: bindings.map(|(name, text)| (&**name, LetValue::Written(text))).collect(),
            frame_size: 0,
            has_varied: false,
            spelling: Spelling::default(),
        }
    }

    fn new_slot(&mut self) -> usize {
        self.frame_size += 1;
        self.frame_size - 1
    }

    /// Declares a variable of a comprehension.
    pub fn declare(&mut self, name: &str, ty: Ty) -> usize {
        let slot = self.new_slot();
        self.variables.push(Variable { name: name.into(), slot, ty, varies: false });
        slot
    }

    /// Declares a variable that `let` values can see too.
    pub fn declare_outer(&mut self, name: &str, ty: Ty, varies: bool) -> usize {
        let slot = self.new_slot();
        self.variables.push(Variable { name: name.into(), slot, ty, varies });
        self.outer_variables = self.variables.len();
        slot
    }

    /// A rule that requires nothing must at least have a title, to be shown as coverage.
    pub fn has_title(&self) -> bool {
        self.rule.is_some_and(|rule| rule.spec.title.is_some())
    }

    pub fn fill<'t>(&self, text: &'t str) -> Cow<'t, str> {
        self.rule.map_or(text.into(), |rule| rule.fill(text))
    }

    /// Runs `compile` on a piece of the rule's text, and says so if it finds a mistake.
    pub fn in_text<T>(
        &mut self,
        text: &str,
        compile: impl FnOnce(&mut Self, &str) -> Compiled<T>,
    ) -> Compiled<T> {
        let filled = self.fill(text);
        compile(self, &filled).map_err(|mistake| mistake.in_text(text, self.rule))
    }

    /// Runs `compile`. Validation goes on after a mistake in it, with `None`.
    pub fn attempt<T>(
        &mut self,
        compile: impl FnOnce(&mut Self) -> Compiled<T>,
    ) -> Compiled<Option<T>> {
        let open = self.variables.len();
        compile(self).map(Some).or_else(|mistake| {
            self.variables.truncate(open);
            self.compiler.survive(mistake.within(self.origin)).map(|()| None)
        })
    }

    pub fn text(&mut self, text: &str, wanted: &Ty) -> Compiled<Typed<'r>> {
        let compile =
            |scope: &mut Self, text: &str| scope.expect(&syntax::parse_expression(text)?, wanted);
        Ok(self.attempt(|scope| scope.in_text(text, compile))?.unwrap_or((Expr::Unknown, Ty::Any)))
    }

    pub fn variable(&mut self, name: &str) -> Option<Typed<'r>> {
        let variable = self.variables.iter().rfind(|variable| variable.name == name)?;
        self.has_varied |= variable.varies;
        Some((Expr::Local(variable.slot), variable.ty.clone()))
    }

    pub fn binding(&mut self, name: &str, node: &Node) -> Compiled<Option<Typed<'r>>> {
        let Some(index) = self.bindings.iter().rposition(|(own, _)| *own == name) else {
            return Ok(None);
        };
        if let LetValue::Written(text) = self.bindings[index].1 {
            let open = self.bindings.iter().filter(|(_, it)| matches!(it, LetValue::Compiling));
            if open.count() >= MAX_LET_DEPTH {
                let message = format!("more than {MAX_LET_DEPTH} `let` values build on each other");
                return Err(Mistake::at(&node.span, message));
            }
            self.bindings[index].1 = LetValue::Compiling;
            self.bindings[index].1 = self.compile_binding(text)?;
        }
        let LetValue::Compiled { slot, value, ty, varies } = &self.bindings[index].1 else {
            return Err(Mistake::at(&node.span, format!("`{name}` is defined by itself")));
        };
        self.has_varied |= varies;
        Ok(Some((Expr::Lazy(*slot, value.clone()), ty.clone())))
    }

    fn compile_binding(&mut self, text: &str) -> Compiled<LetValue<'r>> {
        let inner_variables = self.variables.split_off(self.outer_variables);
        let had_varied = std::mem::take(&mut self.has_varied);
        let (value, ty) = self.text(text, &Ty::Any)?;
        let varies = std::mem::replace(&mut self.has_varied, had_varied);
        self.variables.extend(inner_variables);
        let slot = self.new_slot();
        self.note_slot(slot, &value);
        Ok(LetValue::Compiled { slot, value: value.into(), ty, varies })
    }

    pub fn has_read_a_let(&self) -> bool {
        self.bindings.iter().any(|(_, binding)| !matches!(binding, LetValue::Written(_)))
    }

    pub fn varying_slots(&self) -> Vec<usize> {
        let slot = |(_, binding): &(_, LetValue)| match binding {
            LetValue::Compiled { slot, varies: true, .. } => Some(*slot),
            _ => None,
        };
        self.bindings.iter().filter_map(slot).collect()
    }

    pub fn local_names(&self) -> impl Iterator<Item = &str> {
        let variables = self.variables.iter().map(|variable| variable.name.as_str());
        variables.chain(self.bindings.iter().map(|(name, _)| *name))
    }
}
