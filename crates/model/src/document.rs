//! Text files that people write by hand, such as rules and configuration, and errors in them.
//!
//! A [`Document`] keeps its name and text after it is parsed, so that a mistake found later can
//! still become a [`DocumentError`] that shows its line. Several of those are passed on as one.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use miette::{Diagnostic, NamedSource, SourceSpan};
use serde::de::DeserializeOwned;

use crate::yaml::{self, Flaw, Gap, Marks};
use crate::{input, words};

/// No more mistakes are sought or shown at once.
pub const MAX_MISTAKES: usize = 100;

#[derive(Debug, Default)]
pub struct Document {
    pub name: String,
    pub text: String,
}

/// A mistake in a document, shown on its line, and any that were found with it.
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
    others: Vec<DocumentError>,
}

/// What is left of a document that [`Document::parse_yaml`] refuses.
pub struct Salvage<'t, T> {
    pub value: Option<T>,
    /// Every unknown key and wrong type.
    pub error: Box<DocumentError>,
    pub marks: Marks<'t>,
    pub gaps: Vec<Gap>,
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

    /// Reads on after `first`, the error that [`Self::parse_yaml`] gave.
    pub fn salvage<T: DeserializeOwned>(&self, first: Box<DocumentError>) -> Salvage<'_, T> {
        let is_yaml = yaml::parse::<serde::de::IgnoredAny>(&self.text).is_ok();
        let can_read_on = is_yaml && self.no_break_space_error().is_none();
        let mut marks = can_read_on.then(|| Marks::of(&self.text)).flatten().unwrap_or_default();
        let (value, mut flaws, gaps) = marks.salvage();
        flaws.sort_by_key(|flaw| flaw.span.start);
        let error = |Flaw { message, help, span }| *self.error(message, help, Some(span));
        let error = DocumentError::of_all(flaws.into_iter().map(error).collect()).unwrap_or(first);
        Salvage { value, error, marks, gaps }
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
        let mut harmless = String::with_capacity(self.text.len());
        for character in self.text.chars() {
            match character.is_control() && !matches!(character, '\n' | '\r' | '\t') {
                true => harmless.extend(std::iter::repeat_n('?', character.len_utf8())),
                false => harmless.push(character),
            }
        }
        let name = words::printable(&self.name);
        let message = words::printable(&message);
        Box::new(DocumentError {
            message: if span.is_some() { message.into() } else { format!("{name}: {message}") },
            help: help.map(|help| words::printable(&help).into()),
            document: NamedSource::new(name, harmless),
            span: span.map(SourceSpan::from),
            others: Vec::new(),
        })
    }
}

/// Turns serde's "unknown field `a`, expected one of `b`, `c`" into a message and a suggestion.
fn split_unknown_name(message: &str) -> Option<(String, Option<String>)> {
    let (_, rest) = message.split_once("unknown ")?;
    let (what, rest) = rest.split_once(" `")?;
    let (name, expected) = rest.split_once("`, expected ")?;
    let candidates: Vec<_> = expected.split('`').skip(1).step_by(2).collect();
    let what = if what == "field" { "key" } else { "value" };
    Some(yaml::unknown_name(what, name, &candidates))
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
    /// Makes one of errors that are in order. Past [`MAX_MISTAKES`], it says that there are more.
    pub fn of_all(mut errors: Vec<Self>) -> Option<Box<Self>> {
        let is_cut = errors.len() > MAX_MISTAKES;
        errors.truncate(MAX_MISTAKES);
        errors.dedup_by(|one, other| {
            (one.span, one.file(), &one.message) == (other.span, other.file(), &other.message)
        });
        if is_cut {
            let named = Document { name: errors.last()?.file().into(), text: String::new() };
            let message = format!("there are more mistakes than the limit of {MAX_MISTAKES}");
            errors.push(*named.error(message, Some("fix these, and run again".into()), None));
        }
        let mut errors = errors.into_iter();
        let first = errors.next()?;
        Some(Box::new(Self { others: errors.collect(), ..first }))
    }

    /// This one, and those that were found with it.
    pub fn each(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.others)
    }

    pub fn into_each(mut self) -> impl Iterator<Item = Self> {
        let others = std::mem::take(&mut self.others);
        std::iter::once(self).chain(others)
    }

    pub fn file(&self) -> &str {
        self.document.name()
    }

    pub fn text(&self) -> &str {
        self.document.inner()
    }

    /// Where it starts in its file. One that has no place comes after all that have.
    pub fn offset(&self) -> usize {
        self.span.map_or(usize::MAX, |span| span.offset())
    }

    /// A line for each mistake, with its file and line, for where no source can be drawn.
    pub fn with_place(&self) -> String {
        Vec::from_iter(self.each().map(Self::line)).join("\n")
    }

    fn line(&self) -> String {
        let before = self.span.and_then(|span| self.document.inner().get(..span.offset()));
        let place = before
            .map(|text| format!("{}:{}: ", self.document.name(), 1 + text.matches('\n').count()));
        let help = self.help.as_ref().map(|help| format!(" ({help})"));
        format!("{}{}{}", place.unwrap_or_default(), self.message, help.unwrap_or_default())
    }
}
