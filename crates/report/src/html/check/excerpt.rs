//! The part of a source line that a finding points at.

use ifclint_check::{Checked, Finding, Label};
use ifclint_model::step::Span;

/// Bytes shown of the marked value, and on either side of it.
const REACH: usize = 160;
const MAX_LABELS: usize = 8;

pub(super) struct Excerpt {
    pub line: usize,
    /// What comes before the value, the value, and what follows.
    pub parts: [String; 3],
    pub label: String,
}

impl Excerpt {
    pub fn of(checked: &Checked, finding: &Finding) -> impl Iterator<Item = Self> {
        finding.labels().take(MAX_LABELS).map(|Label { location, remark }| {
            let (_, file) = checked.source(location.source);
            Self {
                line: file.position(location.span).line as usize,
                parts: window(file.shown_source(), file.shown_span(location.span)),
                label: crate::say(remark),
            }
        })
    }
}

fn window(source: &str, span: Span) -> [String; 3] {
    const LINE_ENDS: [char; 2] = ['\n', '\r'];
    let boundary = |offset| source.floor_char_boundary(offset);
    let start = boundary(span.start as usize);
    let from = boundary(start.saturating_sub(REACH));
    let before = match source[from..start].rsplit_once(LINE_ENDS) {
        Some((_, line)) => line.trim_start().into(),
        None => format!("{}{}", if from > 0 { "…" } else { "" }, &source[from..start]),
    };
    let length = span.range().len().min(REACH);
    let to = boundary(start + length + REACH);
    let (rest, is_cut) = match source[start..to].split_once(LINE_ENDS) {
        Some((line, _)) => (line, false),
        None => (&source[start..to], to < source.len()),
    };
    let (marked, after) = rest.split_at(rest.floor_char_boundary(span.range().len()));
    [before, marked.into(), format!("{after}{}", if is_cut { "…" } else { "" })]
}
