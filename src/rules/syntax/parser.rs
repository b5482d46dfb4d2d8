//! The grammar of expressions.

use std::ops::Range;

use super::ast::*;
use super::lexer::{Token, tokens};
use crate::rules::load::Mistake;

/// How deep an expression may nest, counting each operator of a chain.
const MAX_DEPTH: usize = 100;

const MAX_MIDDLE_BYTES: usize = 60;

const KEYWORDS: [&str; 15] = [
    "and", "as", "else", "exactly", "for", "if", "implies", "in", "is", "let", "match", "not",
    "or", "then", "xor",
];

/// How tightly operators bind, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    Default,
    Sum,
    Product,
    Prefix,
}

type Parsed<T> = Result<T, Mistake>;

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

struct Parser<'a> {
    /// Last first, so that the next one can be popped.
    tokens: Vec<(Token<'a>, Range<usize>)>,
    /// Where the latest token ended.
    end: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn whole<T>(
        source: &'a str,
        range: Range<usize>,
        production: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        let mut parser = Self { end: range.start, tokens: tokens(source, range)?, depth: 0 };
        parser.tokens.reverse();
        let parsed = production(&mut parser)?;
        if parser.peek() == &Token::End { Ok(parsed) } else { Err(parser.expected("an operator")) }
    }

    fn peek(&self) -> &Token<'a> {
        self.tokens.last().map_or(&Token::End, |(token, _)| token)
    }

    /// The next token if it is a word or a symbol.
    fn peek_text(&self) -> &'a str {
        if let Token::Word(text) | Token::Symbol(text) = self.peek() { text } else { "" }
    }

    fn next_span(&self) -> Range<usize> {
        self.tokens.last().map_or(self.end..self.end, |(_, span)| span.clone())
    }

    fn advance(&mut self) {
        self.end = self.next_span().end;
        self.tokens.pop();
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek_text() == text;
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    fn expected(&self, what: &str) -> Mistake {
        let mistake = Mistake::at(&self.next_span(), format!("expected {what}"));
        if self.peek_text() == "=" { mistake.help("equality is written `==`") } else { mistake }
    }

    fn descend(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth <= MAX_DEPTH {
            return Ok(());
        }
        let message = format!("the expression nests deeper than the limit of {MAX_DEPTH}");
        Err(Mistake::at(&self.next_span(), message).help("give a part of it a name under `let`"))
    }

    fn node(&self, start: usize, kind: Syntax) -> Node {
        Node { kind, span: start..self.end }
    }

    fn name(&mut self) -> Parsed<Name> {
        match *self.peek() {
            Token::Word(word) if !KEYWORDS.contains(&word) => {
                let span = self.next_span();
                self.advance();
                Ok(Name { text: word.into(), span })
            }
            _ => Err(self.expected("a name")),
        }
    }

    /// Items between commas, up to and including `close`. A last comma is allowed.
    fn separated<T>(
        &mut self,
        close: &str,
        item: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(item(self)?);
            if !self.eat(",") {
                self.expect(close)?;
                break;
            }
        }
        Ok(items)
    }

    fn expression(&mut self) -> Parsed<Node> {
        self.operators(Level::Implication)
    }

    /// An operand, and all the operators after it that bind at least as tightly as `loosest`.
    fn operators(&mut self, loosest: Level) -> Parsed<Node> {
        let depth = self.depth;
        self.descend()?;
        let start = self.next_span().start;
        let mut left = self.prefixed()?;
        while let Some((operator, level, right_level)) = infix(self.peek_text())
            && level >= loosest
        {
            self.descend()?;
            left = if level == Level::Comparison {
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
            let middle = self.operators(Level::Default)?;
            let Some(second) = self.relation() else {
                return Ok(self.node(start, Syntax::Binary(first, left.into(), middle.into())));
            };
            // The middle is copied, so a long one could double the tree at each level.
            if middle.span.len() > MAX_MIDDLE_BYTES {
                let mistake =
                    Mistake::at(&middle.span, "too long to stand between two comparisons");
                return Err(mistake.help("give it a name under `let`, or join the two with `and`"));
            }
            let right = self.operators(Level::Default)?;
            let low = self.node(start, Syntax::Binary(first, left.into(), middle.clone().into()));
            let high = self.node(start, Syntax::Binary(second, middle.into(), right.into()));
            (false, Syntax::Binary(Operator::And, low.into(), high.into()))
        } else {
            let is_negated = self.eat("not");
            self.expect("in")?;
            let right = self.operators(Level::Default)?;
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
    fn type_names(&mut self) -> Parsed<TypeNames> {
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
            Syntax::Not(self.operators(Level::Comparison)?.into())
        } else if self.eat("-") {
            Syntax::Negate(self.operators(Level::Prefix)?.into())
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

    /// ```text
    /// path = primary { "." name | "[" expression "]" } [ "as" types ]
    /// ```
    fn path(&mut self) -> Parsed<Node> {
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
            Token::Symbol(_) => {
                let mut items = self.elements("]")?;
                // The brackets of `[x for ...]` belong to the comprehension.
                let is_bare = |item: &mut Node| {
                    matches!(&item.kind, Syntax::Comprehension { value, .. }
                        if value.span.start == item.span.start)
                };
                match items.len() {
                    1 => items.pop_if(is_bare).map_or(Syntax::List(items), |item| item.kind),
                    _ => Syntax::List(items),
                }
            }
            _ => {
                let value = self.expression()?.into();
                self.expect("{")?;
                Syntax::Match { value, arms: self.separated("}", Self::arm)? }
            }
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

    fn binding(&mut self, link: &str) -> Parsed<(Name, Node)> {
        let name = self.name()?;
        self.expect(link)?;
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
                let mut values = vec![self.operators(Level::Prefix)?];
                while self.eat("|") {
                    values.push(self.operators(Level::Prefix)?);
                }
                Pattern::Values(values)
            }
        };
        self.expect("=>")?;
        Ok((pattern, self.expression()?))
    }
}

/// An infix operator, its level, and the level of its right operand.
fn infix(text: &str) -> Option<(Operator, Level, Level)> {
    let compare = |how| (Operator::Compare(how), Level::Comparison, Level::Default);
    let sum = |how| (Operator::Calculate(how), Level::Sum, Level::Product);
    let product = |how| (Operator::Calculate(how), Level::Product, Level::Prefix);
    Some(match text {
        "implies" => (Operator::Implies, Level::Implication, Level::Implication),
        "or" => (Operator::Or, Level::Disjunction, Level::Conjunction),
        "xor" => (Operator::Xor, Level::Disjunction, Level::Conjunction),
        "and" => (Operator::And, Level::Conjunction, Level::Comparison),
        // `comparison` tells these three apart.
        "in" | "not" | "is" => (Operator::In, Level::Comparison, Level::Default),
        "==" => compare(Comparison::Equal),
        "!=" => compare(Comparison::NotEqual),
        "<" => compare(Comparison::Less),
        "<=" => compare(Comparison::AtMost),
        ">" => compare(Comparison::Greater),
        ">=" => compare(Comparison::AtLeast),
        "??" => (Operator::Otherwise, Level::Default, Level::Sum),
        "+" => sum(Arithmetic::Add),
        "-" => sum(Arithmetic::Subtract),
        "*" => product(Arithmetic::Multiply),
        "/" => product(Arithmetic::Divide),
        "%" => product(Arithmetic::Remainder),
        _ => return None,
    })
}
