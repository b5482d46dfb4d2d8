//! The tokens of an expression.

use std::ops::Range;

use winnow::ascii::{digit1, multispace1, till_line_ending};
use winnow::combinator::{alt, delimited, opt, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_till, take_while};

use crate::rules::load::Mistake;

type Parsed<T> = winnow::Result<T, EmptyError>;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(f64),
    Text(String),
    /// A name or a keyword.
    Word(&'a str),
    Symbol(&'a str),
    End,
}

/// The tokens of `source[range]`, with spans in `source`. The last is [`Token::End`].
pub(super) fn tokens(
    source: &str,
    range: Range<usize>,
) -> Result<Vec<(Token<'_>, Range<usize>)>, Mistake> {
    let mut input = &source[range.clone()];
    let mut tokens = Vec::new();
    loop {
        let _ = blanks(&mut input);
        let start = range.end - input.len();
        let Some(first) = input.chars().next() else {
            tokens.push((Token::End, start..start));
            return Ok(tokens);
        };
        let token = token(&mut input).map_err(|_| {
            let span = start..start + first.len_utf8();
            match first {
                '\'' | '"' => Mistake::at(&span, "this string is not closed"),
                _ => Mistake::at(&span, format!("`{first}` has no meaning in an expression")),
            }
        })?;
        tokens.push((token, start..range.end - input.len()));
    }
}

fn blanks(input: &mut &str) -> Parsed<()> {
    repeat(0.., alt((multispace1.void(), ('#', till_line_ending).void()))).parse_next(input)
}

fn token<'a>(input: &mut &'a str) -> Parsed<Token<'a>> {
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-'])), digit1);
    let number = (digit1, opt(('.', digit1)), opt(exponent)).take().parse_to();
    let word =
        take_while(1.., |character: char| character.is_ascii_alphanumeric() || character == '_');
    let pair = alt(("==", "!=", "<=", ">=", "=>", "??"));
    let single = one_of(|character| "+-*/%<>()[]{},.|=".contains(character)).take();
    alt((
        number.map(Token::Number),
        word.map(Token::Word),
        alt((string('\''), string('"'))).map(Token::Text),
        alt((pair, single)).map(Token::Symbol),
    ))
    .parse_next(input)
}

/// A backslash stands for itself, which suits regular expressions; a doubled quote stands for one.
fn string<'a>(quote: char) -> impl Parser<&'a str, String, EmptyError> {
    let part = delimited(quote, take_till(0.., quote), quote);
    repeat(1.., part).map(move |parts: Vec<&str>| parts.join(&quote.to_string()))
}
