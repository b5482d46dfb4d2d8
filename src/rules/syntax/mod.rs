//! The text of expressions and messages to syntax trees.

mod ast;
mod cursor;
mod lexer;
mod operators;
mod parser;
mod template;

pub(super) use ast::*;
pub(super) use parser::{parse_expression, parse_iteration, parse_signature};
pub(super) use template::{Format, Segment, parse_template};
