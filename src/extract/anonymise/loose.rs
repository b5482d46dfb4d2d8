//! Text that no value accounts for: comments, keywords, damaged records and stray text.
//!
//! Nobody can tell where the strings of a damaged record end. So every word is masked, unless it
//! is a reference or a keyword and stands where one would.

use ifclint_model::schema::{Definition, Release};
use ifclint_model::step::{File, Span};

use super::secrets::Edits;

const FRAME: [&str; 2] = ["END-ISO-10303-21", "ISO-10303-21"];
const STATEMENTS: [&str; 10] = [
    "HEADER",
    "ENDSEC",
    "DATA",
    "FILE_DESCRIPTION",
    "FILE_NAME",
    "FILE_SCHEMA",
    "FILE_POPULATION",
    "SECTION_LANGUAGE",
    "SECTION_CONTEXT",
    "SCHEMA_POPULATION",
];
/// Parts of numbers, and what programs write where they have none.
const NUMBER_WORDS: [&str; 11] =
    ["0", "1", "E", "IND", "INF", "INFINITY", "NAN", "QNAN", "TRUE", "FALSE", "NULL"];

/// Removes comments, and masks words.
pub(super) fn scrubbed(file: &File, span: Span, release: Release) -> Edits {
    let text = file.text(span);
    let (mut edits, mut at, mut may_close) = (Edits::new(), 0, true);
    let place = |start, end| Span::new(span.start as usize + start, span.start as usize + end);
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        if may_close && let Some(comment) = rest.strip_prefix("/*") {
            if let Some(length) = comment.find("*/").map(|inner| inner + "/**/".len()) {
                edits.push((place(at, at + length), String::new()));
                at += length;
                continue;
            }
            may_close = false;
        }
        let starts =
            |it: &&&str| rest.get(..it.len()).is_some_and(|own| own.eq_ignore_ascii_case(it));
        if let Some(frame) = FRAME.iter().find(starts) {
            at += frame.len();
            continue;
        }
        let is_letter = |it: char| it.is_ascii_alphanumeric() || it == '_' || !it.is_ascii();
        let word = &rest[..rest.find(|it| !is_letter(it)).unwrap_or(rest.len())];
        let end = at + word.len().max(character.len_utf8());
        let (before, after) = file.source().split_at(span.start as usize + at);
        if !word.is_empty() && !is_notation(before, word, &after[word.len()..], release) {
            let mask = |it: char| match it {
                '0'..='9' => '9',
                'A'..='Z' => 'Q',
                _ => 'q',
            };
            edits.push((place(at, end), word.chars().map(mask).collect()));
        }
        at = end;
    }
    edits
}

fn is_notation(before: &str, word: &str, after: &str, release: Release) -> bool {
    let is_in = |words: &[&str]| words.iter().any(|it| it.eq_ignore_ascii_case(word));
    let is_followed_by = |signs: &[char]| after.trim_start().starts_with(signs);
    if let Some(before) = before.strip_suffix('#')
        && word.bytes().all(|it| it.is_ascii_digit())
    {
        return is_followed_by(&['='])
            || before.trim_end().ends_with(['(', ',', ';', '/'])
            || before.ends_with(['\n', '\r']);
    }
    if before.ends_with('.') && after.starts_with('.') {
        let mut types = release.schema().types().iter();
        return is_in(&["T", "F", "U"])
            || types.any(
                |it| matches!(&it.definition, Definition::Enumeration(items) if is_in(items)),
            );
    }
    // A misspelt class is the exporter's word, and tells its vendor where to look.
    let is_class = word.get(..3).is_some_and(|it| it.eq_ignore_ascii_case("IFC"))
        && before.trim_end().ends_with('=')
        && is_followed_by(&['(']);
    is_class
        || release.schema().find(word).is_some()
        || is_in(&NUMBER_WORDS)
        || is_in(&STATEMENTS) && (is_followed_by(&['(', ';']) || before.ends_with(['\n', '\r']))
        || is_in(&Release::ALL.map(Release::name))
}
