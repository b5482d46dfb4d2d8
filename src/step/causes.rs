//! Slips that writers are known for, told from the place where the parser stumbles.

use super::blanks::is_blank;
use super::{Fault, FaultKind, Span};

/// The likely cause of a stumble that lies within `statement`, or else the stumble itself.
pub(super) fn explain(source: &str, statement: Span, stumble: Fault) -> Fault {
    let at = stumble.span.start as usize;
    let before = source.get(statement.start as usize..at);
    let Some((before, after)) = before.zip(source.get(at..statement.end as usize)) else {
        return stumble;
    };
    match stumble.kind {
        FaultKind::Expected(_) if is_after_lone_apostrophe(before, after) => {
            let end = statement.start as usize + before.trim_end_matches(is_blank).len();
            Fault::new(FaultKind::UndoubledApostrophe, Span::new(end - 1, end))
        }
        FaultKind::Expected(_) if has_odd_apostrophes(&source[statement.range()]) => {
            Fault::new(FaultKind::UnpairedApostrophe, stumble.span)
        }
        FaultKind::EmptyParameter => match whole_part_before(source, at) {
            Some(number) if has_bare_decimal_commas(before, after) => {
                Fault::new(FaultKind::DecimalComma, number)
            }
            _ => stumble,
        },
        _ => stumble,
    }
}

/// Whether text goes on where a string seems to end, as in `'Nurse's room'`.
fn is_after_lone_apostrophe(before: &str, after: &str) -> bool {
    let Some(text) = before.trim_end_matches(is_blank).strip_suffix('\'') else { return false };
    // In `'open,'next'` it is the start of the next string.
    let opens_a_string = text.ends_with([',', '(']);
    let lacks_a_comma = after.starts_with(['\'', '#', '$', '*', '(', '.', ';'])
        || (!before.ends_with('\'') && after.starts_with(|first: char| first.is_ascii_digit()));
    !opens_a_string && !lacks_a_comma && after.contains('\'')
}

fn has_odd_apostrophes(statement: &str) -> bool {
    let Some((record, _)) = statement.rsplit_once(");") else { return false };
    let delimiting = record.matches('\'').count() - record.matches(r"\S\'").count();
    delimiting % 2 == 1 && !record.contains("/*")
}

/// Whether a gap after an integer is one of several, as in `(0,,0,)`, or ends `MEASURE(3,)`.
fn has_bare_decimal_commas(before: &str, after: &str) -> bool {
    let mut gaps = [",,", ",)"].into_iter().flat_map(|gap| after.match_indices(gap));
    let is_repeated = gaps.any(|(at, _)| whole_part_before(after, at + 1).is_some());
    let is_typed = before.rsplit_once('(').is_some_and(|(outside, inside)| {
        outside.contains('(')
            && outside.ends_with(|last: char| last.is_ascii_alphabetic())
            && inside.matches(',').count() == 1
    });
    is_repeated || (is_typed && after.starts_with(')'))
}

/// The integer and the comma that end at `end`, such as `-12,`.
pub(super) fn whole_part_before(source: &str, end: usize) -> Option<Span> {
    const LINE_ENDS: [char; 2] = ['\n', '\r'];
    let through_comma = source.get(..end)?.trim_end_matches(LINE_ENDS);
    let digits = through_comma.strip_suffix(',')?.trim_end_matches(LINE_ENDS);
    let sign = digits.trim_end_matches(|digit: char| digit.is_ascii_digit());
    let rest = sign.strip_suffix(['-', '+']).unwrap_or(sign);
    let stands_alone = rest.trim_end_matches(is_blank).ends_with([',', '(']);
    (sign.len() < digits.len() && stands_alone).then(|| Span::new(rest.len(), through_comma.len()))
}

/// The whole number, if `fraction` could be what follows the decimal comma in `12,5` or `1,E-05`.
///
/// `5.` counts too, since writers add a point to a number in which they find none.
pub(super) fn number_with_comma(source: &str, fraction: usize) -> Option<Span> {
    let is_digit = |character: char| character.is_ascii_digit();
    let text = source.get(fraction..)?;
    let mut rest = text.trim_start_matches(is_digit);
    let is_empty = rest.len() == text.len();
    rest = rest.strip_prefix('.').unwrap_or(rest);
    match rest.strip_prefix(['E', 'e']).map(|signed| signed.trim_start_matches(['-', '+'])) {
        Some(exponent) if exponent.starts_with(is_digit) => {
            rest = exponent.trim_start_matches(is_digit);
        }
        _ if is_empty => return None,
        _ => {}
    }
    let whole = whole_part_before(source, fraction)?;
    let is_complete = rest.trim_start_matches(is_blank).starts_with([',', ')']);
    is_complete.then(|| Span::new(whole.start as usize, source.len() - rest.len()))
}
