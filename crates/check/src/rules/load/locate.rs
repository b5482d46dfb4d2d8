//! Mistakes in rule files, and finding their place in the YAML.
//!
//! The YAML reader keeps no spans, so the text is searched for: the entry by its name, and in it the
//! expression, whose white space YAML may have folded.

use std::ops::Range;

use ifclint_model::document::{Document, DocumentError};
use ifclint_model::words;

use super::Origin;

/// It starts as a message, and gains its expression and its entry as it is passed up.
#[derive(Debug)]
pub(in crate::rules) struct Mistake(Box<Details>);

#[derive(Debug, Default)]
struct Details {
    message: String,
    help: Option<String>,
    /// The part of the expression that is at fault.
    span: Option<Range<usize>>,
    expression: Option<String>,
    /// The file and the name of the entry.
    entry: Option<(Origin, String)>,
}

impl Mistake {
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details { message: message.into(), ..Details::default() }))
    }

    pub fn at(span: &Range<usize>, message: impl Into<String>) -> Self {
        let mut mistake = Self::new(message);
        mistake.0.span = Some(span.clone());
        mistake
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help.get_or_insert(help.into());
        self
    }

    /// Helps with the candidate that `word` is nearest to, if one is near.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match words::nearest(word, candidates) {
            Some(nearest) => self.help(format!("did you mean `{nearest}`?")),
            None => self,
        }
    }

    /// Says which expression the span belongs to. As with [`Self::within`], the innermost wins.
    pub fn in_expression(mut self, expression: &str) -> Self {
        if self.0.entry.is_none() {
            self.0.expression.get_or_insert_with(|| expression.into());
        }
        self
    }

    pub fn within(mut self, origin: &Origin, entry: &str) -> Self {
        self.0.entry.get_or_insert_with(|| (origin.clone(), entry.into()));
        self
    }

    pub fn into_error(self) -> Box<DocumentError> {
        let Details { message, help, span, expression, entry } = *self.0;
        let Some((Origin { document, .. }, entry)) = entry else {
            return Document::default().error(message, help, None);
        };
        let Some(name) = find_entry(&document.text, &entry) else {
            return document.error(format!("{entry}: {message}"), help, None);
        };
        let found = expression.and_then(|expression| {
            let span = span.unwrap_or(0..expression.len());
            find_span(&document.text, name.start, &expression, span)
        });
        document.error(message, help, Some(found.unwrap_or(name)))
    }
}

fn find_entry(text: &str, name: &str) -> Option<Range<usize>> {
    let is_whole_value = |span: &Range<usize>| {
        let before = text[..span.start].trim_end_matches([' ', '"', '\'']);
        let keys = ["id:", "define:", "derive:", "table:", "fixture:"];
        keys.iter().any(|key| before.ends_with(key))
            && !text[span.end..].starts_with(|next: char| next.is_alphanumeric() || next == '_')
    };
    text.match_indices(name).map(|(start, _)| start..start + name.len()).find(is_whole_value)
}

/// Where `span` of `expression` lies in `text`, at or after `from`. Both are compared without their
/// white space.
fn find_span(
    text: &str,
    from: usize,
    expression: &str,
    span: Range<usize>,
) -> Option<Range<usize>> {
    let squeeze = |text: &str| text.split_whitespace().collect::<String>();
    // For each byte of the squeezed text, its offset in the whole.
    let offsets: Vec<usize> = (text[from..].char_indices())
        .filter(|(_, character)| !character.is_whitespace())
        .flat_map(|(at, character)| from + at..from + at + character.len_utf8())
        .collect();
    let squeezed = squeeze(&text[from..]);
    let culprit = squeeze(expression.get(span.clone())?);
    let start = match squeezed.find(&squeeze(expression)) {
        Some(start) => start + squeeze(expression.get(..span.start)?).len(),
        // A placeholder or an escape has changed the expression.
        None => squeezed.find(&culprit).filter(|_| !culprit.is_empty())?,
    };
    let last = *offsets.get((start + culprit.len()).checked_sub(1)?)?;
    // An empty culprit, such as the end of the expression, is shown as the character before it.
    let first = last.min(*offsets.get(start).unwrap_or(&last));
    Some(text.floor_char_boundary(first)..last + 1)
}
