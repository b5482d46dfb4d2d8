//! The grammar of whole texts, and of the operands in an expression.

use std::ops::Range;

use super::ast::*;
use super::cursor::{KEYWORDS, Parsed, Parser};
use super::lexer::Token;
use super::operators::Precedence;

pub fn parse_expression(source: &str) -> Parsed<Node> {
    parse_part(source, 0..source.len())
}

pub(super) fn parse_part(source: &str, range: Range<usize>) -> Parsed<Node> {
    Parser::whole(source, range, Parser::expression)
}

/// ```text
/// iteration = name "in" expression
/// ```
pub fn parse_iteration(source: &str) -> Parsed<(Name, Node)> {
    Parser::whole(source, 0..source.len(), |parser| parser.binding("in"))
}

/// ```text
/// signature = name [ "(" parameter { "," parameter } ")" ]
/// parameter = name [ "as" ( types | "[" types "]" ) ]
/// ```
pub fn parse_signature(source: &str) -> Parsed<Vec<Parameter>> {
    let parameter = |parser: &mut Parser| {
        let name = parser.name()?;
        let is_typed = parser.eat("as");
        let is_list = is_typed && parser.eat("[");
        let types = is_typed.then(|| parser.type_names()).transpose()?;
        is_list.then(|| parser.expect("]")).transpose()?;
        Ok(Parameter { name, types, is_list })
    };
    Parser::whole(source, 0..source.len(), |parser| {
        parser.name()?;
        if parser.eat("(") { parser.separated(")", parameter) } else { Ok(Vec::new()) }
    })
}

impl Parser<'_> {
    /// ```text
    /// path = primary { "." name | "[" expression "]" } [ "as" types ]
    /// ```
    pub(super) fn path(&mut self) -> Parsed<Node> {
        let start = self.next_span().start;
        let mut node = self.primary()?;
        loop {
            let kind = if self.eat(".") {
                Syntax::Member(node.into(), self.name()?)
            } else if self.eat("[") {
                let index = self.expression()?;
                self.expect("]")?;
                Syntax::Index(node.into(), index.into())
            } else if self.eat("as") {
                let types = self.type_names()?;
                return Ok(self.node(start, Syntax::As(node.into(), types)));
            } else {
                return Ok(node);
            };
            self.descend()?;
            node = self.node(start, kind);
        }
    }

    /// ```text
    /// primary = number | string | "." item "." | "(" expression ")" | "[" elements "]"
    ///         | "match" expression "{" arm { "," arm } "}" | name [ "(" elements ")" ]
    /// ```
    fn primary(&mut self) -> Parsed<Node> {
        let start = self.next_span().start;
        let kind = match self.peek().clone() {
            Token::Word(word) if !KEYWORDS.contains(&word) => {
                let name = self.name()?;
                if self.eat("(") {
                    Syntax::Call(name, self.elements(")")?)
                } else {
                    Syntax::Name(name.text)
                }
            }
            token @ (Token::Number(_)
            | Token::Text(_)
            | Token::Symbol("." | "(" | "[")
            | Token::Word("match")) => {
                self.advance();
                self.opened_by(token)?
            }
            _ => return Err(self.expected("a value")),
        };
        Ok(self.node(start, kind))
    }

    /// The rest of a primary whose first token has been taken.
    fn opened_by(&mut self, token: Token) -> Parsed<Syntax> {
        Ok(match token {
            Token::Number(number) => Syntax::Number(number),
            Token::Text(text) => Syntax::Text(text),
            Token::Symbol(".") => {
                let item = self.name()?;
                self.expect(".")?;
                Syntax::Text(item.text)
            }
            Token::Symbol("(") => {
                let inner = self.expression()?;
                self.expect(")")?;
                inner.kind
            }
            Token::Symbol("[") => self.list()?,
            // Only `match` is left.
            _ => {
                let value = self.expression()?.into();
                self.expect("{")?;
                Syntax::Match { value, arms: self.separated("}", Self::arm)? }
            }
        })
    }

    /// After its `[`.
    fn list(&mut self) -> Parsed<Syntax> {
        let mut items = self.elements("]")?;
        // The brackets of `[x for ...]` belong to the comprehension.
        let is_bare = |item: &mut Node| {
            matches!(&item.kind, Syntax::Comprehension { value, .. }
                if value.span.start == item.span.start)
        };
        Ok(match items.len() {
            1 => items.pop_if(is_bare).map_or(Syntax::List(items), |item| item.kind),
            _ => Syntax::List(items),
        })
    }

    /// ```text
    /// elements = [ element { "," element } ]
    /// element  = expression [ "for" iteration { "for" iteration | "let" name "=" expression | "if" expression } ]
    /// ```
    fn elements(&mut self, close: &str) -> Parsed<Vec<Node>> {
        self.separated(close, |parser| {
            let (start, depth) = (parser.next_span().start, parser.depth);
            let value = parser.expression()?;
            if parser.peek_text() != "for" {
                return Ok(value);
            }
            let mut clauses = Vec::new();
            while let keyword @ ("for" | "let" | "if") = parser.peek_text() {
                parser.advance();
                parser.descend()?;
                clauses.push(match keyword {
                    "for" => parser.binding("in").map(|(name, list)| Clause::For(name, list))?,
                    "let" => parser.binding("=").map(|(name, value)| Clause::Let(name, value))?,
                    _ => Clause::If(parser.expression()?),
                });
            }
            parser.depth = depth;
            Ok(parser.node(start, Syntax::Comprehension { value: value.into(), clauses }))
        })
    }

    fn binding(&mut self, separator: &str) -> Parsed<(Name, Node)> {
        let name = self.name()?;
        self.expect(separator)?;
        Ok((name, self.expression()?))
    }

    /// ```text
    /// arm = ( "_" | types | value { "|" value } ) "=>" expression
    /// ```
    fn arm(&mut self) -> Parsed<(Pattern, Node)> {
        let pattern = match self.peek() {
            Token::Word("_") => {
                self.advance();
                Pattern::Anything
            }
            Token::Word(word) if word.starts_with("Ifc") || *word == "exactly" => {
                Pattern::Types(self.type_names()?)
            }
            _ => {
                let mut values = vec![self.operators(Precedence::Prefix)?];
                while self.eat("|") {
                    values.push(self.operators(Precedence::Prefix)?);
                }
                Pattern::Values(values)
            }
        };
        self.expect("=>")?;
        Ok((pattern, self.expression()?))
    }
}
