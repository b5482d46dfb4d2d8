//! Leads from records that were made of a file in another notation back to that file's own text.

use super::{RecordId, Span};

/// A part of the records' text, and what it was made of.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub span: Span,
    pub origin: Span,
}

#[derive(Debug, Default)]
pub struct Transcript {
    /// The file as the user has it.
    pub text: String,
    /// In the order of their starts, each before those inside it. A record's name has one only if
    /// the file gives it an id. The numbers in a list need none if they were words in its origin.
    pub marks: Vec<Mark>,
    pub damaged: Vec<RecordId>,
    pub is_cut_off: bool,
}

impl Transcript {
    /// The innermost mark around a span.
    pub(super) fn mark(&self, span: Span) -> Option<&Mark> {
        let started = self.marks.partition_point(|mark| mark.span.start <= span.start);
        self.marks[..started].iter().rfind(|mark| span.end <= mark.span.end)
    }

    /// What a span of `source`, the records' text, was made of.
    pub(super) fn origin(&self, source: &str, span: Span) -> Span {
        let Some(mark) = self.mark(span) else { return Span::default() };
        self.words(source, mark, span).unwrap_or(mark.origin)
    }

    /// The words that became some of the numbers of a list.
    fn words(&self, source: &str, list: &Mark, span: Span) -> Option<Span> {
        let before = source.get(list.span.start as usize..span.start as usize)?;
        if !before.starts_with('(') || before.contains('\'') {
            return None;
        }
        let commas = |text: &str| text.matches(',').count();
        let words = self.text.get(list.origin.range())?.split_ascii_whitespace();
        let mut words = words.skip(commas(before)).take(1 + commas(source.get(span.range())?));
        let first = Span::of_part(&self.text, words.next()?);
        let last = words.last().map_or(first, |word| Span::of_part(&self.text, word));
        Some(Span { end: last.end, ..first })
    }
}
