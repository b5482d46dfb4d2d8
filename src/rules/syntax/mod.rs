//! The text of expressions and messages to syntax trees.

mod ast;
mod lexer;
mod parser;
mod template;

pub(super) use ast::*;
pub(super) use parser::{parse_expression, parse_iteration, parse_signature};
pub(super) use template::{Format, Segment, parse_template};
