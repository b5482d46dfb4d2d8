//! Line ends inside tokens, which ISO 10303-21 allows and few writers produce.
//!
//! The lexer takes a line end for a blank, which keeps it fast, so a split token shows as a fault.
//! Only then is the source rewritten, with such line ends moved behind the next delimiter, and
//! parsed again. [`Original`] leads from the rewritten text back to the lines that the user has.

use super::blanks::is_line_end;
use super::recovery;

/// The text as it was saved.
#[derive(Debug)]
pub(super) struct Original {
    pub text: String,
    /// From each offset on, the rewritten text stands so many bytes earlier than in `text`.
    shifts: Vec<(u32, u32)>,
}

impl Original {
    /// Where the byte at an offset of the rewritten text was.
    pub fn offset(&self, rewritten: u32) -> u32 {
        let passed = self.shifts.partition_point(|&(from, _)| from <= rewritten);
        rewritten + self.shifts[..passed].last().map_or(0, |&(_, shift)| shift)
    }
}

/// No token goes on after one of these but a string or a comment, which may hold line ends.
fn is_delimiter(byte: u8) -> bool {
    matches!(byte, b',' | b'(' | b')' | b';' | b'=' | b' ' | b'\t')
}

/// Joins the tokens that are split after `from`. Returns the former text, unless none was split.
pub(super) fn join_tokens(source: &mut String, from: usize) -> Option<Original> {
    let bytes = source.as_bytes();
    let mut joined = String::new();
    let mut shifts = Vec::new();
    let mut searched = from;
    while let Some(split) = next_split(bytes, searched) {
        joined.reserve_exact(source.len() - joined.len());
        joined.push_str(&source[joined.len()..split]);
        searched = end_of_word(bytes, split);
        let mut line_ends = String::new();
        for character in source[split..searched].chars() {
            if matches!(character, '\n' | '\r') {
                line_ends.push(character);
                shifts.push((joined.len() as u32, line_ends.len() as u32));
            } else {
                joined.push(character);
            }
        }
        shifts.push((joined.len() as u32, 0));
        joined.push_str(&line_ends);
    }
    if shifts.is_empty() {
        return None;
    }
    joined.push_str(&source[joined.len()..]);
    Some(Original { text: std::mem::replace(source, joined), shifts })
}

/// The first line end from `from` on that may lie inside a token.
fn next_split(bytes: &[u8], from: usize) -> Option<usize> {
    let mut line_ends = memchr::memchr2_iter(b'\n', b'\r', &bytes[from..]).map(|at| from + at);
    line_ends.find(|&at| {
        let follows_word = at > from && !is_delimiter(bytes[at - 1]) && !is_line_end(bytes[at - 1]);
        follows_word && word_goes_on(bytes, at)
    })
}

/// Whether what precedes the line end at `at` may continue on the next line.
fn word_goes_on(bytes: &[u8], at: usize) -> bool {
    let Some(gap) = bytes[at..].iter().position(|&byte| !is_line_end(byte)) else { return false };
    let next_line = &bytes[at + gap..];
    // An escape can end in any character, up to two places after its last backslash.
    let is_in_escape = bytes[at.saturating_sub(2)..at].contains(&b'\\');
    // After a broken record, reading resumes at a line that starts a statement, so those stay.
    is_in_escape || !(is_delimiter(next_line[0]) || recovery::starts_statement(next_line))
}

/// Where line ends can stand again: after the next delimiter, or at a line end that may stay.
fn end_of_word(bytes: &[u8], split: usize) -> usize {
    let end_at = |at: usize| match bytes[at] {
        byte if is_delimiter(byte) => Some(at + 1),
        byte if is_line_end(byte) && !is_line_end(bytes[at - 1]) => {
            (!word_goes_on(bytes, at)).then_some(at)
        }
        _ => None,
    };
    (split + 1..bytes.len()).find_map(end_at).unwrap_or(bytes.len())
}
