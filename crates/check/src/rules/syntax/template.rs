//! Messages: text with `{expression}` or `{expression:format}` in it.

use std::ops::Range;

use ifclint_model::Quantity;
use ifclint_model::message::escaped;

use super::Node;
use super::parser::parse_part;
use crate::rules::load::Mistake;

/// A sentence. `E` is an expression: first its syntax tree, and later its compiled form.
#[derive(Debug)]
pub struct Template<E> {
    /// As a [`Message`](ifclint_model::Message) has it, with a number for each placeholder's name.
    pub text: String,
    pub values: Vec<(E, Format)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// With the unit that the expression's type implies, if any.
    Natural,
    /// A value in the file's unit.
    Measure(Quantity),
    /// A value that is in SI units once it is multiplied, `lengths` times, by the size of the file's
    /// unit of length. The compiler puts it in the place of a `Measure`.
    Converted {
        quantity: Quantity,
        lengths: i32,
    },
    Plain,
    Quoted,
    /// A name of the schema in everyday words.
    Words,
    /// A list joined by "or".
    Alternatives,
    /// A number or a list, which chooses between the forms for one and for several.
    Count,
}

const FORMATS: [(&str, Format); 8] = [
    ("length", Format::Measure(Quantity::Length)),
    ("area", Format::Measure(Quantity::Area)),
    ("volume", Format::Measure(Quantity::Volume)),
    ("angle", Format::Measure(Quantity::Angle)),
    ("plain", Format::Plain),
    ("quoted", Format::Quoted),
    ("words", Format::Words),
    ("or", Format::Alternatives),
];

pub fn parse_template(source: &str) -> Result<Template<Node>, Mistake> {
    let (mut text, mut values, mut at) = (String::new(), Vec::new(), 0);
    let literal = |text: &str| escaped(&text.replace("}}", "}"));
    while let Some(open) = source[at..].find('{').map(|offset| at + offset) {
        if source[open..].starts_with("{{") {
            text += &literal(&source[at..=open]);
            at = open + 2;
            continue;
        }
        let (end, close) = extent(source, open + 1).ok_or_else(|| {
            Mistake::at(&(open..open + 1), "this `{` is not closed").help("write `{{` for a brace")
        })?;
        let (format, forms) = match source.get(end + 1..close) {
            None => (Format::Natural, ""),
            Some(forms) if forms.contains('|') => (Format::Count, &source[end..close]),
            Some(name) => (format_named(name, end + 1..close)?, ""),
        };
        values.push((parse_part(source, open + 1..end)?, format));
        text += &format!("{}{{{}{forms}}}", literal(&source[at..open]), values.len());
        at = close + 1;
    }
    Ok(Template { text: text + &literal(&source[at..]), values })
}

fn format_named(name: &str, span: Range<usize>) -> Result<Format, Mistake> {
    let found = FORMATS.iter().find(|(known, _)| *known == name);
    found.map(|&(_, format)| format).ok_or_else(|| {
        let known = FORMATS.map(|(name, _)| name).join(", ");
        Mistake::at(&span, "unknown format").help(format!("use one of: {known}"))
    })
}

/// Where the expression that starts at `from` ends, and where its closing brace is.
fn extent(source: &str, from: usize) -> Option<(usize, usize)> {
    let (mut depth, mut quote, mut colon) = (0, None, None);
    for (at, byte) in source.bytes().enumerate().skip(from) {
        match (quote, byte) {
            (Some(open), _) => quote = Some(open).filter(|&open| open != byte),
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b':') => colon = colon.or(Some(at)),
            (None, b'{') => depth += 1,
            (None, b'}') if depth == 0 => return Some((colon.unwrap_or(at), at)),
            (None, b'}') => depth -= 1,
            _ => {}
        }
    }
    None
}
