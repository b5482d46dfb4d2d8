//! Numbers that a rule states itself, as a literal or in a table. They have no unit of their own, and
//! so take that of whatever they are compared with.

use crate::rules::program::Expr;
use crate::rules::syntax::Arithmetic;

/// `let` values are looked into this deep. One that uses another twice doubles the work at each level.
const MAX_DEPTH: usize = 8;

#[derive(PartialEq)]
pub(super) enum Constant {
    Number(f64),
    /// A table whose rows are numbers, by its address.
    Table(usize),
    /// Of any row.
    Field(Box<str>),
}

impl Constant {
    /// Those that an expression may be, or is a sum of.
    pub fn all_in(expr: &Expr) -> Vec<Self> {
        Self::within(expr, MAX_DEPTH)
    }

    fn within(expr: &Expr, depth: usize) -> Vec<Self> {
        let Some(depth) = depth.checked_sub(1) else { return Vec::new() };
        let of_each = |all: &[Expr]| all.iter().flat_map(|it| Self::within(it, depth)).collect();
        match expr {
            Expr::Number(number) => vec![Self::Number(*number)],
            Expr::Table(table) => vec![Self::Table(std::ptr::from_ref(*table).addr())],
            Expr::Field(_, name) => vec![Self::Field(name.clone())],
            Expr::Lazy(_, value) => Self::within(value, depth),
            Expr::Index(operands) => match &operands[1] {
                Expr::Text(name) => vec![Self::Field(name.clone())],
                _ => of_each(&operands[..1]),
            },
            Expr::Otherwise(operands)
            | Expr::Calculate(Arithmetic::Add | Arithmetic::Subtract, operands) => {
                of_each(&**operands)
            }
            Expr::If(parts) => of_each(&parts[1..]),
            Expr::Match(_, arms) => {
                arms.iter().flat_map(|(_, it)| Self::within(it, depth)).collect()
            }
            _ => Vec::new(),
        }
    }
}
