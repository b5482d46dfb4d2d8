//! Values that are to be written, and how ISO 10303-21 spells them.

use std::fmt::{self, Write};

use super::Value;

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Unset,
    Derived,
    Integer(i64),
    /// Finite.
    Real(f64),
    Text(String),
    Enumeration(String),
    /// To the record with this number after its `#`.
    Reference(u64),
    List(Vec<Literal>),
    /// `KEYWORD(value)`
    Typed(&'static str, Box<Literal>),
    /// Spelt already.
    Verbatim(String),
}

impl From<Value<'_>> for Literal {
    fn from(value: Value) -> Self {
        Self::Verbatim(value.written().into())
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unset => out.write_char('$'),
            Self::Derived => out.write_char('*'),
            Self::Integer(number) => write!(out, "{number}"),
            Self::Real(number) => {
                let shortest = format!("{number:?}");
                let (digits, exponent) = shortest.split_once('e').unwrap_or((&shortest, ""));
                let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
                write!(out, "{whole}.{}", fraction.trim_end_matches('0'))?;
                if exponent.is_empty() { Ok(()) } else { write!(out, "E{exponent}") }
            }
            Self::Text(text) => {
                write!(out, "'{}'", escape_raw(&text.replace('\\', r"\\").replace('\'', "''")))
            }
            Self::Enumeration(item) => write!(out, ".{item}."),
            Self::Reference(name) => write!(out, "#{name}"),
            Self::List(items) => {
                write!(out, "({})", Vec::from_iter(items.iter().map(Self::to_string)).join(","))
            }
            Self::Typed(name, value) => write!(out, "{}({value})", name.to_ascii_uppercase()),
            Self::Verbatim(written) => out.write_str(written),
        }
    }
}

/// Escapes the characters that a string may not hold as they are.
pub(super) fn escape_raw(text: &str) -> String {
    let digits_of = |character: &char| match character {
        ' '..='~' => 0,
        ..='\u{ffff}' => 4,
        _ => 8,
    };
    let characters = Vec::from_iter(text.chars());
    let runs = characters.chunk_by(|one, next| digits_of(one) == digits_of(next));
    String::from_iter(runs.map(|run| match digits_of(&run[0]) {
        0 => String::from_iter(run),
        digits => {
            let codes = run.iter().map(|&character| format!("{:0digits$X}", u32::from(character)));
            format!(r"\X{}\{}\X0\", digits / 2, String::from_iter(codes))
        }
    }))
}
