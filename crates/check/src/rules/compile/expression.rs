//! Expressions, other than names, calls and operators.

use ifclint_model::schema::Type;
use ifclint_model::stack::with_stack;

use super::scope::Scope;
use super::{Compiled, Ty, Typed, members, names};
use crate::rules::builtins::Vocabulary;
use crate::rules::load::Mistake;
use crate::rules::program::{Clause, Expr, Fold, Pattern, TypeTest};
use crate::rules::syntax::{self, Arithmetic, Node, Syntax, TypeNames};

impl<'r> Scope<'_, 'r> {
    pub(super) fn expect(&mut self, node: &Node, wanted: &Ty) -> Compiled<Typed<'r>> {
        let (expr, ty) = self.compile(node)?;
        if !ty.may_be(wanted) {
            return Err(Mistake::at(&node.span, format!("expected {wanted}, but this is {ty}")));
        }
        Ok((expr, ty))
    }

    pub(super) fn compile(&mut self, node: &Node) -> Compiled<Typed<'r>> {
        // Definitions are compiled where they are first used, so this nests as deep as they do.
        with_stack(|| self.compile_node(node))
    }

    fn compile_node(&mut self, node: &Node) -> Compiled<Typed<'r>> {
        Ok(match &node.kind {
            Syntax::Number(number) => (Expr::Number(*number), Ty::Number(None)),
            Syntax::Text(text) => (Expr::Text(text.as_str().into()), Ty::Text),
            Syntax::Name(name) => self.name(name, node)?,
            Syntax::Call(name, arguments) => self.call(name, arguments)?,
            Syntax::Binary(operator, left, right) => self.binary(*operator, left, right)?,
            Syntax::List(items) => {
                let items: Compiled<(Vec<_>, Vec<_>)> =
                    items.iter().map(|it| self.compile(it)).collect();
                let (items, types) = items?;
                (Expr::List(items), Ty::list(types.into_iter().fold(Ty::Nothing, Ty::join)))
            }
            Syntax::Comprehension { value, clauses } => {
                let (clauses, (value, ty)) = self.comprehension(value, clauses, &Ty::Any)?;
                (Expr::Loop(Fold::Collect, clauses, value.into()), Ty::list(ty))
            }
            Syntax::Member(owner, name) => match &owner.kind {
                Syntax::Name(owner) if owner == "header" => members::header_field(name)?,
                _ => {
                    let owner = self.compile(owner)?;
                    self.member(owner, name)?
                }
            },
            Syntax::Index(owner, index) => self.index(owner, index)?,
            Syntax::Not(operand) => (negation(self.expect(operand, &Ty::Logical)?.0), Ty::Logical),
            Syntax::Negate(operand) => match self.expect(operand, &Ty::Number(None))? {
                (Expr::Number(number), ty) => (Expr::Number(-number), ty),
                (operand, ty) => {
                    (Expr::Calculate(Arithmetic::Subtract, [Expr::Number(0.0), operand].into()), ty)
                }
            },
            Syntax::Is(value, types) => match self.type_test(types)? {
                (test, _) if test.is_void() => (Expr::Bool(false), Ty::Logical),
                (test, _) => (Expr::Is(self.single(value)?.into(), test), Ty::Logical),
            },
            Syntax::As(value, types) => {
                let ((value, from), (test, to)) = (self.compile(value)?, self.type_test(types)?);
                let ty = if matches!(from, Ty::List(_)) { Ty::list(to) } else { to };
                (Expr::As(value.into(), test), if from == Ty::Any { Ty::Any } else { ty })
            }
            Syntax::If { condition, then, otherwise } => {
                self.conditional(condition, then, otherwise)?
            }
            Syntax::Match { value, arms } => self.choice(value, arms)?,
        })
    }

    /// An item of a list, a row of a table, or an instance's attribute by its name.
    fn index(&mut self, node: &Node, index: &Node) -> Compiled<Typed<'r>> {
        let (owner, ty) = self.compile(node)?;
        let is_instance = matches!(ty, Ty::Instance(_));
        let (wanted, result) = match ty {
            Ty::List(item) => (Ty::Number(None), *item),
            Ty::Instance(_) => (Ty::Text, Ty::Any),
            Ty::Any | Ty::Nothing => (Ty::Any, ty),
            _ => return Err(Mistake::at(&node.span, format!("expected a list, but this is {ty}"))),
        };
        let (position, _) = self.expect(index, &wanted)?;
        if matches!(position, Expr::Number(0.0)) {
            return Err(Mistake::at(&index.span, "lists count from 1"));
        }
        if is_instance {
            self.spell_name(&position, Vocabulary::Attribute, &index.span)?;
        } else {
            self.spell_key(&owner, &position, &index.span)?;
        }
        Ok((Expr::Index([owner, position].into()), result))
    }

    /// The operand of a type test, which a list would silently fail.
    fn single(&mut self, node: &Node) -> Compiled<Expr<'r>> {
        match self.compile(node)? {
            (_, Ty::List(_)) => {
                Err(Mistake::at(&node.span, "`is` tests one value, but this is a list")
                    .help("test each item with `all` or `any`, or keep some with `as`"))
            }
            (value, _) => Ok(value),
        }
    }

    /// A type test, and the type of what passes it.
    pub(super) fn type_test(&self, types: &TypeNames) -> Compiled<(TypeTest, Ty)> {
        let schema = self.compiler.schema;
        let test = names::type_test(self.compiler, types)?;
        let instances = (!test.entities.is_clear()).then(|| Ty::Instance(test.entities.clone()));
        let values = test.types.iter().map(|&id| Ty::of(schema, Type::Named(id)));
        let ty = values.chain(instances).fold(Ty::Nothing, Ty::join);
        Ok((test, ty))
    }

    pub(super) fn comprehension(
        &mut self,
        value: &Node,
        clauses: &[syntax::Clause],
        wanted: &Ty,
    ) -> Compiled<(Vec<Clause<'r>>, Typed<'r>)> {
        let outer = self.variables.len();
        let mut compiled = Vec::new();
        for clause in clauses {
            compiled.push(match clause {
                syntax::Clause::For(name, list) => {
                    let (list, ty) = self.compile(list)?;
                    let slot = self.declare(&name.text, ty.item());
                    self.note_slot(slot, &list);
                    Clause::For(slot, list)
                }
                syntax::Clause::Let(name, value) => {
                    let (value, ty) = self.compile(value)?;
                    let slot = self.declare(&name.text, ty);
                    self.note_slot(slot, &value);
                    Clause::Let(slot, value)
                }
                syntax::Clause::If(condition) => {
                    Clause::If(self.expect(condition, &Ty::Logical)?.0)
                }
            });
        }
        let value = self.expect(value, wanted)?;
        self.variables.truncate(outer);
        Ok((compiled, value))
    }

    /// A branch that this schema never takes is not compiled, so it may name what the schema lacks.
    fn conditional(
        &mut self,
        condition: &Node,
        then: &Node,
        otherwise: &Node,
    ) -> Compiled<Typed<'r>> {
        match self.expect(condition, &Ty::Logical)?.0 {
            Expr::Bool(true) => self.compile(then),
            Expr::Bool(false) => self.compile(otherwise),
            condition => {
                let (then, otherwise) = (self.compile(then)?, self.compile(otherwise)?);
                Ok((Expr::If([condition, then.0, otherwise.0].into()), then.1.join(otherwise.1)))
            }
        }
    }

    fn choice(&mut self, value: &Node, arms: &[(syntax::Pattern, Node)]) -> Compiled<Typed<'r>> {
        let (value, value_ty) = self.compile(value)?;
        let (mut compiled, mut ty) = (Vec::new(), Ty::Nothing);
        for (pattern, result) in arms {
            let pattern = match pattern {
                syntax::Pattern::Anything => Pattern::Anything,
                syntax::Pattern::Types(types) => match self.type_test(types)?.0 {
                    test if test.is_void() => continue,
                    test => Pattern::Types(test),
                },
                syntax::Pattern::Values(nodes) => {
                    let values = nodes.iter().map(|node| Ok(self.comparable(node, &value_ty)?.0));
                    let values: Vec<_> = values.collect::<Compiled<_>>()?;
                    for (item, node) in values.iter().zip(nodes) {
                        self.spell_comparison(item, &value, &node.span)?;
                    }
                    match (&value, values.iter().any(|it| is_same_text(it, &value) == Some(true))) {
                        (Expr::Text(_), true) => return self.compile(result),
                        (Expr::Text(_), false) => continue,
                        _ => Pattern::Values(values),
                    }
                }
            };
            let (result, result_ty) = self.compile(result)?;
            ty = ty.join(result_ty);
            compiled.push((pattern, result));
        }
        Ok((Expr::Match(value.into(), compiled), ty))
    }
}

pub(super) fn negation(operand: Expr) -> Expr {
    if let Expr::Bool(truth) = operand { Expr::Bool(!truth) } else { Expr::Not(operand.into()) }
}

/// Compares two texts that are known at compile time, as `schema` is.
pub(super) fn is_same_text(left: &Expr, right: &Expr) -> Option<bool> {
    if let (Expr::Text(left), Expr::Text(right)) = (left, right) {
        Some(left == right)
    } else {
        None
    }
}
