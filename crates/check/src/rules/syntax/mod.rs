//! The text of expressions and messages to syntax trees.
//!
//! `lexer` makes the tokens, and the parser in `cursor` steps through them. Its productions are in
//! two files that call each other: `operators` climbs by precedence, and `parser` reads the
//! operands. They build the nodes of `ast`, whose spans lie in the text that was parsed. `template`
//! finds the expressions in a message. Names are not looked up until `compile`.

mod ast;
mod cursor;
mod lexer;
mod operators;
mod parser;
mod template;

pub(super) use ast::*;
pub(super) use parser::{parse_expression, parse_iteration, parse_signature};
pub(super) use template::{Format, Template, parse_template};
