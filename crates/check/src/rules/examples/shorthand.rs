//! The notation of examples: ISO 10303-21, in which instances may nest and attributes have names.
//!
//! ```text
//! statement = "@" fixture | [ "#" number "=" ] call
//! call      = name "(" [ argument { "," argument } ] ")"
//! argument  = [ name "=" ] value
//! value     = call | "(" [ value { "," value } ] ")" | string "*" number | literal
//! ```

use winnow::ascii::{dec_uint, multispace0};
use winnow::combinator::{alt, delimited, opt, preceded, repeat, separated, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{take_till, take_while};

type Parsed<T> = winnow::Result<T, EmptyError>;

const MAX_DEPTH: usize = 32;
/// In bytes, for a string that is repeated.
const MAX_REPEATED: usize = 100_000;

pub(super) enum Statement<'a> {
    Fixture(&'a str),
    Instance(Option<u64>, Call<'a>),
}

pub(super) struct Call<'a> {
    pub name: &'a str,
    pub arguments: Vec<(Option<&'a str>, Term<'a>)>,
    pub written: &'a str,
}

pub(super) enum Term<'a> {
    Call(Call<'a>),
    List(Vec<Term<'a>>),
    Literal(&'a str),
    /// The content of a string, and how often it stands there.
    Repeated(&'a str, usize),
}

pub(super) fn parse(mut text: &str) -> Result<Vec<Statement<'_>>, String> {
    let statements = repeat(0.., terminated(spaced(statement), opt(';'))).parse_next(&mut text);
    match (statements, text.trim()) {
        (Ok(statements), "") => Ok(statements),
        (_, rest) => Err(format!(
            "cannot read the statement that starts `{}`",
            ifclint_model::words::clip(rest)
        )),
    }
}

fn spaced<'a, T>(
    inner: impl Parser<&'a str, T, EmptyError>,
) -> impl Parser<&'a str, T, EmptyError> {
    delimited(multispace0, inner, multispace0)
}

fn name<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    take_while(1.., |character: char| character.is_ascii_alphanumeric() || character == '_')
        .parse_next(input)
}

fn statement<'a>(input: &mut &'a str) -> Parsed<Statement<'a>> {
    let number = opt(delimited('#', dec_uint, spaced('=')));
    let instance = (number, |input: &mut &'a str| call(input, 0));
    alt((
        preceded('@', name).map(Statement::Fixture),
        instance.map(|(number, call)| Statement::Instance(number, call)),
    ))
    .parse_next(input)
}

fn listed<'a, T>(
    item: impl Parser<&'a str, T, EmptyError>,
) -> impl Parser<&'a str, Vec<T>, EmptyError> {
    delimited('(', separated(0.., spaced(item), ','), (multispace0, ')'))
}

fn call<'a>(input: &mut &'a str, depth: usize) -> Parsed<Call<'a>> {
    let argument =
        (opt(terminated(name, spaced('='))), |input: &mut &'a str| term(input, depth + 1));
    let ((name, arguments), written) = (name, listed(argument)).with_taken().parse_next(input)?;
    Ok(Call { name, arguments, written })
}

fn term<'a>(input: &mut &'a str, depth: usize) -> Parsed<Term<'a>> {
    match input.chars().next() {
        _ if depth > MAX_DEPTH => Err(EmptyError),
        Some('(') => {
            listed(|input: &mut &'a str| term(input, depth + 1)).map(Term::List).parse_next(input)
        }
        Some('A'..='Z' | 'a'..='z') => call(input, depth).map(Term::Call),
        Some('\'') => string(input),
        _ => take_till(1.., [',', ')', '(', ';', ' ', '\n']).map(Term::Literal).parse_next(input),
    }
}

fn string<'a>(input: &mut &'a str) -> Parsed<Term<'a>> {
    let parts = repeat::<_, _, (), _, _>(1.., ('\'', take_till(0.., '\''), '\''));
    let quoted = parts.take().parse_next(input)?;
    let content = &quoted[1..quoted.len() - 1];
    let times =
        dec_uint.verify(|&times: &usize| content.len().saturating_mul(times) <= MAX_REPEATED);
    let times = opt(preceded(spaced('*'), times)).parse_next(input)?;
    Ok(times.map_or(Term::Literal(quoted), |times| Term::Repeated(content, times)))
}
