//! The place that parsing has reached among the tokens, and the steps that every production takes.

use std::ops::Range;

use super::ast::{Name, Node, Syntax};
use super::lexer::{Token, tokens};
use crate::rules::load::Mistake;

/// How deep an expression may nest, counting each operator of a chain.
const MAX_DEPTH: usize = 100;

pub(super) const KEYWORDS: [&str; 15] = [
    "and", "as", "else", "exactly", "for", "if", "implies", "in", "is", "let", "match", "not",
    "or", "then", "xor",
];

pub(super) type Parsed<T> = Result<T, Mistake>;

pub(super) struct Parser<'a> {
    /// Last first, so that the next one can be popped.
    tokens: Vec<(Token<'a>, Range<usize>)>,
    /// Where the latest token ended.
    pub end: usize,
    pub depth: usize,
}

impl<'a> Parser<'a> {
    pub fn whole<T>(
        source: &'a str,
        range: Range<usize>,
        production: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        let mut parser = Self { end: range.start, tokens: tokens(source, range)?, depth: 0 };
        parser.tokens.reverse();
        let parsed = production(&mut parser)?;
        if parser.peek() == &Token::End { Ok(parsed) } else { Err(parser.expected("an operator")) }
    }

    pub fn peek(&self) -> &Token<'a> {
        self.tokens.last().map_or(&Token::End, |(token, _)| token)
    }

    /// The next token if it is a word or a symbol.
    pub fn peek_text(&self) -> &'a str {
        if let Token::Word(text) | Token::Symbol(text) = self.peek() { text } else { "" }
    }

    pub fn next_span(&self) -> Range<usize> {
        self.tokens.last().map_or(self.end..self.end, |(_, span)| span.clone())
    }

    pub fn advance(&mut self) {
        self.end = self.next_span().end;
        self.tokens.pop();
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek_text() == text;
        if is_next {
            self.advance();
        }
        is_next
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn expected(&self, what: &str) -> Mistake {
        let mistake = Mistake::at(&self.next_span(), format!("expected {what}"));
        if self.peek_text() == "=" { mistake.help("equality is written `==`") } else { mistake }
    }

    pub fn descend(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth <= MAX_DEPTH {
            return Ok(());
        }
        let message = format!("the expression nests deeper than the limit of {MAX_DEPTH}");
        Err(Mistake::at(&self.next_span(), message).help("give a part of it a name under `let`"))
    }

    pub fn node(&self, start: usize, kind: Syntax) -> Node {
        Node { kind, span: start..self.end }
    }

    pub fn name(&mut self) -> Parsed<Name> {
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
    pub fn separated<T>(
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
}
