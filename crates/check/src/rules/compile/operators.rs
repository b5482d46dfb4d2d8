//! Infix operators.

use ifclint_model::schema::{Definition, Schema};

use super::expression::{is_same_text, negation};
use super::scope::Scope;
use super::{Compiled, Ty, Typed};
use crate::rules::load::Mistake;
use crate::rules::program::Expr;
use crate::rules::syntax::{Arithmetic, Comparison, Node, Operator, Syntax};

impl<'r> Scope<'_, 'r> {
    pub(super) fn binary(
        &mut self,
        operator: Operator,
        left: &Node,
        right: &Node,
    ) -> Compiled<Typed<'r>> {
        let condition = match operator {
            Operator::Calculate(how) => return self.arithmetic(how, left, right),
            Operator::Otherwise => {
                let (value, ty) = self.compile(left)?;
                let (default, default_ty) = self.expect(right, &ty)?;
                let ty = match (&ty, &default) {
                    (Ty::Enumeration { items, .. }, Expr::Text(item))
                        if items.contains(&&**item) =>
                    {
                        ty
                    }
                    _ => ty.join(default_ty),
                };
                return Ok((Expr::Otherwise([value, default].into()), ty));
            }
            Operator::Compare(how) => self.comparison(how, left, right)?,
            Operator::In => self.membership(left, right)?,
            Operator::Xor => {
                let operands = [self.condition(left)?, self.condition(right)?];
                Expr::Compare(Comparison::NotEqual, operands.into())
            }
            Operator::And | Operator::Or | Operator::Implies => {
                let left = self.condition(left)?;
                let left = if operator == Operator::Implies { negation(left) } else { left };
                let decisive = operator != Operator::And;
                match left {
                    // The right side is then not compiled, so it may name what this schema lacks.
                    Expr::Bool(truth) if truth == decisive => left,
                    Expr::Bool(_) => self.condition(right)?,
                    _ if decisive => Expr::Or([left, self.condition(right)?].into()),
                    _ => Expr::And([left, self.condition(right)?].into()),
                }
            }
        };
        Ok((condition, Ty::Logical))
    }

    fn condition(&mut self, node: &Node) -> Compiled<Expr<'r>> {
        Ok(self.expect(node, &Ty::Logical)?.0)
    }

    /// Compiles what is compared with a value of type `other`, and checks an enumeration's item.
    pub(super) fn comparable(&mut self, node: &Node, other: &Ty) -> Compiled<Typed<'r>> {
        if let (Syntax::Text(item), Ty::Enumeration { name, items }) = (&node.kind, other) {
            let has_item = |schema: &Schema| {
                let definition = schema.find_type(name).map(|id| &schema.named_type(id).definition);
                matches!(definition, Some(Definition::Enumeration(it)) if it.contains(&&**item))
            };
            if !items.contains(&&**item) && !self.compiler.some_schema(has_item) {
                let mistake = Mistake::at(&node.span, format!("`{item}` is not an {name}"));
                let all = format!("use one of: {}", items.join(", "));
                return Err(mistake.suggest(item, items.iter().copied()).help(all));
            }
        }
        self.expect(node, other)
    }

    fn comparison(&mut self, how: Comparison, left: &Node, right: &Node) -> Compiled<Expr<'r>> {
        let is_equality = matches!(how, Comparison::Equal | Comparison::NotEqual);
        if matches!(&right.kind, Syntax::Name(name) if name == "unset") {
            return Err(Mistake::at(&right.span, "a comparison with `unset` is always unknown")
                .help("use `exists`"));
        }
        let (left_span, right_span) = (&left.span, &right.span);
        let (left, ty) =
            self.expect(left, if is_equality { &Ty::Any } else { &Ty::Number(None) })?;
        let (right, _) =
            self.comparable(right, if is_equality { &ty } else { &Ty::Number(None) })?;
        self.spell_comparison(&left, &right, left_span)?;
        self.spell_comparison(&right, &left, right_span)?;
        Ok(match is_same_text(&left, &right) {
            Some(is_same) => Expr::Bool(is_same == (how == Comparison::Equal)),
            None => Expr::Compare(how, [left, right].into()),
        })
    }

    fn membership(&mut self, value: &Node, list: &Node) -> Compiled<Expr<'r>> {
        let value_span = &value.span;
        let (value, ty) = self.compile(value)?;
        let Syntax::List(nodes) = &list.kind else {
            let (items, _) = self.expect(list, &Ty::list(ty))?;
            self.spell_comparison(&items, &value, &list.span)?;
            self.spell_comparison(&value, &items, value_span)?;
            self.spell_key(&items, &value, value_span)?;
            return Ok(Expr::In([value, items].into()));
        };
        let items = nodes.iter().map(|node| Ok(self.comparable(node, &ty)?.0));
        let items: Vec<_> = items.collect::<Compiled<_>>()?;
        for (item, node) in items.iter().zip(nodes) {
            self.spell_comparison(item, &value, &node.span)?;
        }
        let known: Option<Vec<_>> = items.iter().map(|item| is_same_text(&value, item)).collect();
        Ok(match known {
            Some(matches) => Expr::Bool(matches.contains(&true)),
            None => Expr::In([value, Expr::List(items)].into()),
        })
    }

    fn arithmetic(&mut self, how: Arithmetic, left: &Node, right: &Node) -> Compiled<Typed<'r>> {
        let number = Ty::Number(None);
        let (left, left_ty) =
            self.expect(left, if how == Arithmetic::Add { &Ty::Any } else { &number })?;
        // `+` also joins texts and lists.
        let wanted = match &left_ty {
            Ty::Any | Ty::Nothing if how == Arithmetic::Add => Ty::Any,
            Ty::Text | Ty::Enumeration { .. } => Ty::Text,
            Ty::List(_) => Ty::list(Ty::Any),
            _ => number,
        };
        let (right, right_ty) = self.expect(right, &wanted)?;
        let ty = match (how, left_ty.quantity(), right_ty.quantity()) {
            (Arithmetic::Add, ..) if !matches!(wanted, Ty::Number(_)) => left_ty.join(right_ty),
            (Arithmetic::Multiply | Arithmetic::Divide, Some(_), Some(_)) => Ty::Number(None),
            (Arithmetic::Divide, quantity, _) => Ty::Number(quantity),
            (_, left, right) => Ty::Number(left.or(right)),
        };
        Ok((Expr::Calculate(how, [left, right].into()), ty))
    }
}
