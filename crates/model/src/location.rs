//! Where something is written.

use crate::step::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Location {
    pub source: Source,
    pub span: Span,
}

/// One of the files that a result speaks of. The result has its name and its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// The file that was checked.
    Subject,
    /// Another, such as an IDS, by its place among those that the result cites.
    Cited(u16),
}

impl From<Span> for Location {
    fn from(span: Span) -> Self {
        Self { source: Source::Subject, span }
    }
}
