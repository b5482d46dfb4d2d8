//! Finds where statements start without parsing what lies before them.

use std::ops::Range;

use winnow::ascii::{Caseless, alpha1, digit1, multispace0};
use winnow::combinator::alt;
use winnow::error::EmptyError;
use winnow::prelude::*;

use super::lexer::decimal;
use super::{Fault, FaultKind, Span, blanks, causes};

/// Whether `#12=`, a header entity or a part of the file's frame stands at the start of `bytes`.
pub(super) fn starts_statement(mut bytes: &[u8]) -> bool {
    let frame = alt((Caseless("ENDSEC"), Caseless("DATA"), Caseless("HEADER")));
    let start: winnow::Result<(), EmptyError> = alt((
        (b'#', digit1, multispace0, b'=').void(),
        (frame, multispace0, b';').void(),
        (Caseless("FILE_"), alpha1, multispace0, b'(').void(),
        Caseless("END-ISO-10303-21").void(),
    ))
    .parse_next(&mut bytes);
    start.is_ok()
}

/// The first likely statement that follows a `;` or a line end at or after `from`.
pub(super) fn next_statement(source: &str, mut from: usize) -> Option<usize> {
    let bytes = source.as_bytes();
    loop {
        from += memchr::memchr3(b';', b'\n', b'\r', bytes.get(from..)?)? + 1;
        from = bytes.len() - blanks::skip_to_comment(&bytes[from..]).len();
        if starts_statement(&bytes[from..]) {
            return Some(from);
        }
    }
}

pub(super) struct Damage {
    pub fault: Fault,
    /// Where the broken statement's text ends.
    pub end: usize,
    pub resume: usize,
}

/// Finds the extent and the likely cause of the trouble in the statement at `start`.
///
/// The search begins at the statement, not at the fault, since an unclosed string swallows the
/// records after it and the parser stumbles only later.
pub(super) fn assess(source: &str, start: usize, stumble: Fault) -> Damage {
    let next = next_statement(source, start);
    let resume = next.unwrap_or(source.len());
    let text = source[start..resume].trim_end_matches(blanks::is_blank);
    let end = start + text.len();
    let fault = if next.is_none() && !text.ends_with(';') && stumble.span.end as usize >= end {
        Fault::new(FaultKind::CutOff, last_character(source, end))
    } else if stumble.span.end as usize <= end {
        causes::explain(source, Span::new(start, end), stumble)
    } else if let Some(quote) = text.rfind('\'').filter(|_| text.matches('\'').count() % 2 == 1) {
        Fault::new(FaultKind::UnclosedString, Span::new(start + quote, end))
    } else {
        Fault::new(FaultKind::Missing(");"), last_character(source, end))
    };
    Damage { fault, end, resume }
}

pub(super) fn last_character(source: &str, end: usize) -> Span {
    Span::new(source.floor_char_boundary(end.saturating_sub(1)), end)
}

/// Everything in `range` that looks like a reference: its offset and its number.
pub(super) fn names(source: &str, range: Range<usize>) -> impl Iterator<Item = (u32, u64)> {
    memchr::memchr_iter(b'#', &source.as_bytes()[range.clone()]).filter_map(move |at| {
        let offset = range.start + at;
        Some((offset as u32, decimal(name_digits(source, offset)).filter(|&name| name > 0)?))
    })
}

/// The digits that follow the `#` at `offset`.
pub(super) fn name_digits(source: &str, offset: usize) -> &[u8] {
    let after = &source.as_bytes()[offset + 1..];
    &after[..after.iter().take_while(|byte| byte.is_ascii_digit()).count()]
}
