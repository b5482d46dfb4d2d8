//! The grammar of operators, and how tightly each binds.

use super::ast::*;
use super::cursor::{Parsed, Parser};
use crate::rules::load::Mistake;

/// The longest that `x` may be in `a < x < b`.
const MAX_MIDDLE_BYTES: usize = 60;

/// How tightly operators bind, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    /// `??`
    Default,
    Sum,
    Product,
    Prefix,
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Node> {
        self.operators(Precedence::Implication)
    }

    /// An operand, and all the operators after it that bind at least as tightly as `loosest`.
    pub(super) fn operators(&mut self, loosest: Precedence) -> Parsed<Node> {
        let depth = self.depth;
        self.descend()?;
        let start = self.next_span().start;
        let mut left = self.prefixed()?;
        while let Some((operator, level, right_level)) = infix(self.peek_text())
            && level >= loosest
        {
            self.descend()?;
            left = if level == Precedence::Comparison {
                self.comparison(left)?
            } else {
                self.advance();
                let right = self.operators(right_level)?;
                self.node(start, Syntax::Binary(operator, left.into(), right.into()))
            };
        }
        self.depth = depth;
        Ok(left)
    }

    /// ```text
    /// comparison = operand ( "is" [ "not" ] types | [ "not" ] "in" operand
    ///                      | relation operand [ relation operand ] )
    /// ```
    fn comparison(&mut self, left: Node) -> Parsed<Node> {
        let start = left.span.start;
        let (is_negated, kind) = if self.eat("is") {
            (self.eat("not"), Syntax::Is(left.into(), self.type_names()?))
        } else if let Some(first) = self.relation() {
            let middle = self.operators(Precedence::Default)?;
            let Some(second) = self.relation() else {
                return Ok(self.node(start, Syntax::Binary(first, left.into(), middle.into())));
            };
            // The middle is copied, so a long one could double the tree at each level.
            if middle.span.len() > MAX_MIDDLE_BYTES {
                let mistake =
                    Mistake::at(&middle.span, "too long to stand between two comparisons");
                return Err(mistake.help("give it a name under `let`, or join the two with `and`"));
            }
            let right = self.operators(Precedence::Default)?;
            let low = self.node(start, Syntax::Binary(first, left.into(), middle.clone().into()));
            let high = self.node(start, Syntax::Binary(second, middle.into(), right.into()));
            (false, Syntax::Binary(Operator::And, low.into(), high.into()))
        } else {
            let is_negated = self.eat("not");
            self.expect("in")?;
            let right = self.operators(Precedence::Default)?;
            (is_negated, Syntax::Binary(Operator::In, left.into(), right.into()))
        };
        let node = self.node(start, kind);
        Ok(if is_negated { self.node(start, Syntax::Not(node.into())) } else { node })
    }

    fn relation(&mut self) -> Option<Operator> {
        let (operator @ Operator::Compare(_), ..) = infix(self.peek_text())? else { return None };
        self.advance();
        Some(operator)
    }

    /// ```text
    /// types = [ "exactly" ] name { "|" name }
    /// ```
    pub(super) fn type_names(&mut self) -> Parsed<TypeNames> {
        let exactly = self.eat("exactly");
        let mut names = vec![self.name()?];
        while self.eat("|") {
            names.push(self.name()?);
        }
        Ok(TypeNames { names, exactly })
    }

    /// ```text
    /// prefixed = "not" comparison | "-" prefixed
    ///          | "if" expression "then" expression "else" expression | path
    /// ```
    fn prefixed(&mut self) -> Parsed<Node> {
        let start = self.next_span().start;
        let kind = if self.eat("not") {
            Syntax::Not(self.operators(Precedence::Comparison)?.into())
        } else if self.eat("-") {
            Syntax::Negate(self.operators(Precedence::Prefix)?.into())
        } else if self.eat("if") {
            let condition = self.expression()?.into();
            self.expect("then")?;
            let then = self.expression()?.into();
            self.expect("else")?;
            Syntax::If { condition, then, otherwise: self.expression()?.into() }
        } else {
            return self.path();
        };
        Ok(self.node(start, kind))
    }
}

/// An infix operator, its level, and the level of its right operand.
fn infix(text: &str) -> Option<(Operator, Precedence, Precedence)> {
    let compare = |how| (Operator::Compare(how), Precedence::Comparison, Precedence::Default);
    let sum = |how| (Operator::Calculate(how), Precedence::Sum, Precedence::Product);
    let product = |how| (Operator::Calculate(how), Precedence::Product, Precedence::Prefix);
    Some(match text {
        "implies" => (Operator::Implies, Precedence::Implication, Precedence::Implication),
        "or" => (Operator::Or, Precedence::Disjunction, Precedence::Conjunction),
        "xor" => (Operator::Xor, Precedence::Disjunction, Precedence::Conjunction),
        "and" => (Operator::And, Precedence::Conjunction, Precedence::Comparison),
        // `comparison` tells these three apart.
        "in" | "not" | "is" => (Operator::In, Precedence::Comparison, Precedence::Default),
        "==" => compare(Comparison::Equal),
        "!=" => compare(Comparison::NotEqual),
        "<" => compare(Comparison::Less),
        "<=" => compare(Comparison::AtMost),
        ">" => compare(Comparison::Greater),
        ">=" => compare(Comparison::AtLeast),
        "??" => (Operator::Otherwise, Precedence::Default, Precedence::Sum),
        "+" => sum(Arithmetic::Add),
        "-" => sum(Arithmetic::Subtract),
        "*" => product(Arithmetic::Multiply),
        "/" => product(Arithmetic::Divide),
        "%" => product(Arithmetic::Remainder),
        _ => return None,
    })
}
