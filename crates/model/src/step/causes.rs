//! Slips that writers are known for, told from the place where the parser stumbles.

use super::blanks::is_blank;
use super::regional::{grouped_number, is_grouped, whole_part_before};
use super::{Fault, FaultKind, Span};

/// The likely cause of a stumble that lies within `statement`, or else the stumble itself.
pub(super) fn explain(source: &str, statement: Span, stumble: Fault) -> Fault {
    let at = stumble.span.start as usize;
    let before = source.get(statement.start as usize..at);
    let Some((before, after)) = before.zip(source.get(at..statement.end as usize)) else {
        return stumble;
    };
    let value_start = statement.start as usize + before.rfind([',', '(']).map_or(0, |at| at + 1);
    match stumble.kind {
        FaultKind::Expected(_)
            if let Some(number) = grouped_number(source, value_start, true)
                && number.end > stumble.span.start =>
        {
            Fault::new(FaultKind::RegionalNumber, number)
        }
        FaultKind::Expected(_) if let Some(name) = grouped_name(&source[statement.range()]) => {
            Fault::new(FaultKind::RegionalNumber, Span::of_part(source, name))
        }
        FaultKind::Expected(_) if is_after_lone_apostrophe(before, after) => {
            let end = statement.start as usize + before.trim_end_matches(is_blank).len();
            Fault::new(FaultKind::UndoubledApostrophe, Span::new(end - 1, end))
        }
        FaultKind::Expected(_) if has_odd_apostrophes(&source[statement.range()]) => {
            Fault::new(FaultKind::UnpairedApostrophe, stumble.span)
        }
        FaultKind::EmptyParameter => match whole_part_before(source, at) {
            Some(number) if has_bare_decimal_commas(before, after) => {
                Fault::new(FaultKind::RegionalNumber, number)
            }
            _ => stumble,
        },
        _ => stumble,
    }
}

/// The number in `#1,250=`.
fn grouped_name(statement: &str) -> Option<&str> {
    let (name, _) = statement.strip_prefix('#')?.split_once('=')?;
    Some(name.trim_end_matches(is_blank)).filter(|name| is_grouped(name))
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
