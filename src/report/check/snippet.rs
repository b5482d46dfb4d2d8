//! The few lines of a model that a diagnostic shows: windowed if long, and safe for a terminal.

use std::ops::Range;

use miette::{LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use crate::rules::Label;
use crate::step::{File, Position, Span};
use crate::words::printable;

/// Bytes shown of a label's value, and on either side of it.
const MARKED: usize = 60;
const BEFORE: usize = 45;
const AFTER: usize = 25;
/// Bytes shown of the start of a line whose label lies further on.
const HEAD: usize = 32;
/// A gap shorter than this is shown rather than replaced by an ellipsis.
const MIN_GAP: usize = 24;

#[derive(Debug)]
pub(super) struct Snippet {
    name: String,
    text: String,
    /// Each line's place in `text`, and the position in the file of the first label on it.
    lines: Vec<(Range<usize>, Position)>,
    pub labels: Vec<LabeledSpan>,
}

impl Snippet {
    pub fn new(name: &str, file: &File, labels: &[Label]) -> Self {
        let name = printable(name).into();
        let mut snippet = Self { name, text: String::new(), lines: Vec::new(), labels: Vec::new() };
        let placed = |label: &Label| (file.position(label.span), file.shown_span(label.span));
        let mut sorted = Vec::from_iter(labels.iter().map(|label| (placed(label), label)));
        sorted.sort_by_key(|((_, span), _)| span.start);
        for line in sorted.chunk_by(|((one, _), _), ((other, _), _)| one.line == other.line) {
            snippet.add_line(file.shown_source(), line, labels.first());
        }
        snippet
    }

    fn add_line(
        &mut self,
        source: &str,
        labels: &[((Position, Span), &Label)],
        primary: Option<&Label>,
    ) {
        let boundary = |offset| source.floor_char_boundary(offset);
        let is_line_end = |byte| byte == b'\n' || byte == b'\r';
        let line_end = |from: usize, reach| {
            let window = &source.as_bytes()[from..source.len().min(from + reach)];
            window
                .iter()
                .position(|&byte| is_line_end(byte))
                .map_or(boundary(from + window.len()), |at| from + at)
        };
        let ((position, first), _) = labels[0];
        let first = first.start as usize;
        let start = source.as_bytes()[..first]
            .iter()
            .rposition(|&byte| is_line_end(byte))
            .map_or(0, |at| at + 1);
        // XML is indented by the depth of its nesting.
        let start = first - source[start..first].trim_ascii_start().len();

        let marks: Vec<_> = labels
            .iter()
            .map(|((_, span), _)| span.range())
            .map(|it| it.start..line_end(it.start, it.len().min(MARKED)))
            .collect();
        let mut windows: Vec<Range<usize>> = Vec::from_iter(Some(start..line_end(start, HEAD)));
        for mark in &marks {
            let window =
                boundary(mark.start.saturating_sub(BEFORE).max(start))..line_end(mark.end, AFTER);
            match windows.last_mut() {
                Some(last) if window.start <= last.end + MIN_GAP => {
                    last.end = last.end.max(window.end)
                }
                _ => windows.push(window),
            }
        }

        let line_start = self.text.len();
        for mut window in windows {
            let reach = line_end(window.end, MIN_GAP);
            let is_whole = source.as_bytes().get(reach).is_none_or(|&byte| is_line_end(byte));
            window.end = if is_whole { reach } else { window.end };
            let shown = |end: usize| {
                self.text.len() + printable(&source[window.start..end.min(window.end)]).len()
            };
            for (mark, (_, label)) in marks
                .iter()
                .zip(labels)
                .filter(|(it, _)| (window.start..=window.end).contains(&it.start))
            {
                let span = shown(mark.start)..shown(mark.end);
                let text = (!label.text.is_empty()).then(|| printable(&label.text).into());
                let is_primary = primary.is_some_and(|primary| std::ptr::eq(primary, *label));
                let new = if is_primary {
                    LabeledSpan::new_primary_with_span
                } else {
                    LabeledSpan::new_with_span
                };
                self.labels.push(new(text, span));
            }
            self.text += &printable(&source[window]);
            self.text += if is_whole { "" } else { "…" };
        }
        self.text.push('\n');
        self.lines.push((line_start..self.text.len(), position));
    }
}

impl SourceCode for Snippet {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let line = self.lines.iter().find(|(range, _)| range.contains(&span.offset()));
        let (range, position) = line.ok_or(MietteError::OutOfBounds)?;
        let (line, column) = (position.line as usize - 1, position.column as usize - 1);
        let text = &self.text.as_bytes()[range.clone()];
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            text,
            range.clone().into(),
            line,
            column,
            0,
        )))
    }
}
