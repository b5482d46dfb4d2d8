//! Spans and records as the user's own file has them, which may be wrapped or in another notation.

use super::{File, Lines, Position, Record, Span};

impl File {
    /// The text in which a user is shown a span: that of the records, or that of the other notation.
    pub fn shown_source(&self) -> &str {
        self.transcript.as_ref().map_or(&self.source, |transcript| &transcript.text)
    }

    /// The text of the records, with its line ends where the user has them.
    pub fn saved_text(&self) -> &str {
        self.original.as_ref().map_or(&self.source, |original| &original.text)
    }

    /// The place of a span in [`Self::shown_source`].
    pub fn shown_span(&self, span: Span) -> Span {
        self.transcript.as_ref().map_or(span, |transcript| transcript.origin(&self.source, span))
    }

    /// A span as the user's file has it.
    pub fn shown_text(&self, span: Span) -> &str {
        self.shown_source().get(self.shown_span(span).range()).unwrap_or_default()
    }

    /// `#57`, or in another notation the id, which a record need not have there.
    pub fn shown_name(&self, record: &Record) -> Option<String> {
        let Some(transcript) = &self.transcript else {
            return Some(format!("#{}", self.name(record)));
        };
        let mark = transcript.mark(record.first_byte())?;
        let marks_name_alone = mark.span.end < self.keyword_span(record).start;
        marks_name_alone.then(|| crate::words::clip(self.shown_text(record.first_byte())).into())
    }

    /// Where a span starts in the file as it was saved.
    pub fn position(&self, span: Span) -> Position {
        self.saved_position(self.shown_span(span).start)
    }

    /// Where it ends.
    pub fn end_position(&self, span: Span) -> Position {
        self.saved_position(self.shown_span(span).end)
    }

    fn saved_position(&self, shown: u32) -> Position {
        let (text, offset) = match (&self.transcript, &self.original) {
            (None, Some(original)) => (&*original.text, original.offset(shown)),
            _ => (self.shown_source(), shown),
        };
        self.lines.get_or_init(|| Lines::new(text)).position(text, offset)
    }
}
