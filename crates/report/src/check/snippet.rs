//! The few lines of a model that a diagnostic shows: windowed if long, and safe for a terminal.
//!
//! A [`Snippet`] copies the parts around each label into a small text of its own, and moves the
//! labels to match. miette then draws that text under the line numbers of the file.

use std::ops::Range;

use ifclint_check::Label;
use ifclint_model::step::{File, Position, Span};
use ifclint_model::words::printable;
use miette::{LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use crate::say_printably;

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

/// A label, and where it is in the source that is shown.
struct PlacedLabel<'l> {
    label: &'l Label<'l>,
    position: Position,
    span: Span,
}

impl Snippet {
    /// The first of the labels is the primary one.
    pub fn new(name: &str, file: &File, labels: &[Label]) -> Self {
        let name = printable(name).into();
        let mut snippet = Self { name, text: String::new(), lines: Vec::new(), labels: Vec::new() };
        let mut sorted = Vec::from_iter(labels.iter().map(|label| PlacedLabel {
            label,
            position: file.position(label.location.span),
            span: file.shown_span(label.location.span),
        }));
        sorted.sort_by_key(|placed| placed.span.start);
        for line in sorted.chunk_by(|one, other| one.position.line == other.position.line) {
            snippet.add_line(file.shown_source(), line, labels.first());
        }
        snippet
    }

    /// `labels` are those of one line, from left to right. There is at least one.
    fn add_line(&mut self, source: &str, labels: &[PlacedLabel], primary: Option<&Label>) {
        let first = &labels[0];
        let start = start_of_content(source, first.span.start as usize);
        let marks = Vec::from_iter(labels.iter().map(|placed| {
            let value = placed.span.range();
            value.start..advance_in_line(source, value.start, value.len().min(MARKED))
        }));

        let line_start = self.text.len();
        for mut window in windows(source, start, &marks) {
            let reach = advance_in_line(source, window.end, MIN_GAP);
            let ends_line = source.as_bytes().get(reach).is_none_or(|&byte| is_line_end(byte));
            window.end = if ends_line { reach } else { window.end };
            let offset_in_text = |end: usize| {
                self.text.len() + printable(&source[window.start..end.min(window.end)]).len()
            };
            for (mark, placed) in marks.iter().zip(labels) {
                if (window.start..=window.end).contains(&mark.start) {
                    let span = offset_in_text(mark.start)..offset_in_text(mark.end);
                    self.labels.push(labelled_span(placed.label, span, primary));
                }
            }
            self.text += &printable(&source[window]);
            self.text += if ends_line { "" } else { "…" };
        }
        self.text.push('\n');
        self.lines.push((line_start..self.text.len(), first.position));
    }
}

fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// Where the line that holds `offset` starts, after its indentation, which can be deep in XML.
fn start_of_content(source: &str, offset: usize) -> usize {
    let line_end = source.as_bytes()[..offset].iter().rposition(|&byte| is_line_end(byte));
    let start = line_end.map_or(0, |at| at + 1);
    offset - source[start..offset].trim_ascii_start().len()
}

/// The offset up to `reach` bytes after `from`, but neither past the line's end nor in a character.
fn advance_in_line(source: &str, from: usize, reach: usize) -> usize {
    let ahead = &source.as_bytes()[from..source.len().min(from + reach)];
    let line_end = ahead.iter().position(|&byte| is_line_end(byte));
    line_end.map_or(source.floor_char_boundary(from + ahead.len()), |at| from + at)
}

/// The parts to show of the line that begins at `start`: its head, and what is around each mark.
fn windows(source: &str, start: usize, marks: &[Range<usize>]) -> Vec<Range<usize>> {
    let head = start..advance_in_line(source, start, HEAD);
    let mut windows = vec![head];
    for mark in marks {
        let from = source.floor_char_boundary(mark.start.saturating_sub(BEFORE).max(start));
        let window = from..advance_in_line(source, mark.end, AFTER);
        match windows.last_mut() {
            Some(last) if window.start <= last.end + MIN_GAP => last.end = last.end.max(window.end),
            _ => windows.push(window),
        }
    }
    windows
}

fn labelled_span(label: &Label, span: Range<usize>, primary: Option<&Label>) -> LabeledSpan {
    let text = Some(say_printably(label.remark)).filter(|text| !text.is_empty());
    match primary.is_some_and(|primary| std::ptr::eq(primary, label)) {
        true => LabeledSpan::new_primary_with_span(text, span),
        false => LabeledSpan::new_with_span(text, span),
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
