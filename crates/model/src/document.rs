//! Text files that people write by hand, such as rules and configuration, and errors in them.
//!
//! A [`Document`] keeps its name and text after it is parsed, so that a mistake found later can
//! still become a [`DocumentError`] that shows its line.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use miette::{Diagnostic, NamedSource, SourceSpan};
use serde::de::DeserializeOwned;

use crate::{input, words, yaml};

#[derive(Debug, Default)]
pub struct Document {
    pub name: String,
    pub text: String,
}

/// A mistake in a document, shown on its line.
#[derive(Debug, thiserror::Error, Diagnostic)]
#[error("{message}")]
pub struct DocumentError {
    pub message: String,
    #[help]
    pub help: Option<String>,
    #[source_code]
    document: NamedSource<String>,
    #[label]
    span: Option<SourceSpan>,
}

/// Reads UTF-8, or UTF-16 with a byte-order mark, which `>` writes in Windows PowerShell. Also
/// gives the place in the text of the first bytes that are neither.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<usize>) {
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
    let flaw = is_malformed.then(|| text.find(char::REPLACEMENT_CHARACTER)).flatten();
    (text, flaw)
}

impl Document {
    pub fn read(path: &Path) -> Result<Self, Box<DocumentError>> {
        let named = Self { name: input::name(path), text: String::new() };
        let bytes = std::fs::read(path)
            .map_err(|error| named.error(format!("cannot be read: {error}"), None, None))?;
        Self::from_bytes(named.name, &bytes)
    }

    pub fn from_bytes(name: String, bytes: &[u8]) -> Result<Self, Box<DocumentError>> {
        let (text, flaw) = decode(bytes);
        let document = Self { name, text: text.into_owned() };
        if let Some(at) = flaw {
            let span = at..at + char::REPLACEMENT_CHARACTER.len_utf8();
            let help = "save it as UTF-8; its code page cannot be told from its bytes".into();
            return Err(document.error("the file is not UTF-8".into(), Some(help), Some(span)));
        }
        Ok(document)
    }

    pub fn parse_yaml<T: DeserializeOwned + Default>(&self) -> Result<T, Box<DocumentError>> {
        yaml::parse(&self.text).map_err(|yaml::Error { message, offset }| {
            if let Some(error) = self.no_break_space_error() {
                return error;
            }
            let span = offset.map(|offset| {
                let start = self.text.floor_char_boundary(offset);
                let word = self.text[start..].split([':', ' ', '\r', '\n']).next();
                start..start + word.map_or(0, str::len)
            });
            let (message, help) = split_unknown_name(&message).unwrap_or((message, None));
            self.error(message, help, span)
        })
    }

    /// Text copied from a web page may hold no-break spaces, which YAML does not take for spaces.
    fn no_break_space_error(&self) -> Option<Box<DocumentError>> {
        const NO_BREAK_SPACE: &str = "\u{a0}";
        let is_structural = |&at: &usize| {
            let line = self.text[..at].rsplit('\n').next().unwrap_or_default();
            let key = line.trim_start_matches([' ', '-']);
            let is_word = |key: &str| {
                key.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
            };
            key.is_empty() || key.strip_suffix(':').is_some_and(is_word)
        };
        let at = self.text.match_indices(NO_BREAK_SPACE).map(|(at, _)| at).find(is_structural)?;
        let message = "a no-break space stands where YAML needs an ordinary one".into();
        Some(self.error(message, Some("type it again".into()), Some(at..at + NO_BREAK_SPACE.len())))
    }

    pub fn error(
        &self,
        message: String,
        help: Option<String>,
        span: Option<Range<usize>>,
    ) -> Box<DocumentError> {
        // A control character becomes one `?` for each byte, so that the span stays in place.
        let harmless = |character: char| match character {
            '\n' | '\r' | '\t' => character.to_string(),
            _ if character.is_control() => "?".repeat(character.len_utf8()),
            _ => character.to_string(),
        };
        let name = words::printable(&self.name);
        let message = words::printable(&message);
        Box::new(DocumentError {
            message: if span.is_some() { message.into() } else { format!("{name}: {message}") },
            help: help.map(|help| words::printable(&help).into()),
            document: NamedSource::new(name, self.text.chars().map(harmless).collect()),
            span: span.map(SourceSpan::from),
        })
    }
}

/// Turns serde's "unknown field `a`, expected one of `b`, `c`" into a message and a suggestion.
fn split_unknown_name(message: &str) -> Option<(String, Option<String>)> {
    let (_, rest) = message.split_once("unknown ")?;
    let (what, rest) = rest.split_once(" `")?;
    let (name, expected) = rest.split_once("`, expected ")?;
    let candidates: Vec<_> = expected.split('`').skip(1).step_by(2).collect();
    let help = match words::nearest(name, candidates.iter().copied()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("use one of: {}", candidates.join(", ")),
    };
    let what = if what == "field" { "key" } else { "value" };
    Some((format!("unknown {what} `{name}`"), Some(help)))
}

impl Diagnostic for Box<DocumentError> {
    fn help(&self) -> Option<Box<dyn std::fmt::Display + '_>> {
        (**self).help()
    }

    fn source_code(&self) -> Option<&dyn miette::SourceCode> {
        (**self).source_code()
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = miette::LabeledSpan> + '_>> {
        (**self).labels()
    }
}

impl DocumentError {
    /// The message with its file and line, for where no source can be drawn.
    pub fn with_place(&self) -> String {
        let before = self.span.and_then(|span| self.document.inner().get(..span.offset()));
        let place = before
            .map(|text| format!("{}:{}: ", self.document.name(), 1 + text.matches('\n').count()));
        let help = self.help.as_ref().map(|help| format!(" ({help})"));
        format!("{}{}{}", place.unwrap_or_default(), self.message, help.unwrap_or_default())
    }
}
