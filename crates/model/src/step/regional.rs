//! Numbers as a computer's language has them written: `12,5`, `1,250.5`, `1.250,5` or `1 250.5`.

use super::Span;
use super::blanks::is_blank;

const SEPARATORS: [char; 7] = [',', '.', '\'', '\u{2019}', ' ', '\u{A0}', '\u{202F}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionalStyle {
    DecimalComma,
    Thousands,
    /// `1,250` may be either.
    Unclear,
}

impl RegionalStyle {
    /// Of a number that is known to have one.
    pub fn of(number: &str) -> Self {
        let after_comma = number.split_once(',').filter(|(whole, _)| !whole.contains(SEPARATORS));
        match is_grouped(number) {
            false => Self::DecimalComma,
            true if after_comma.is_some_and(|(_, rest)| rest.trim_end_matches('.').len() == 3) => {
                Self::Unclear
            }
            true => Self::Thousands,
        }
    }
}

/// Whether all of the text is a number with thousands separators.
pub fn is_grouped(text: &str) -> bool {
    after_grouped(text, true) == Some("")
}

/// The number with thousands separators that starts at `start`, and that ends a value.
pub(super) fn grouped_number(source: &str, start: usize, may_be_whole: bool) -> Option<Span> {
    let rest = after_grouped(source.get(start..)?, may_be_whole).filter(|rest| ends_value(rest))?;
    Some(Span::new(start, source.len() - rest.len()))
}

/// What follows a number with thousands separators.
fn after_grouped(text: &str, may_be_whole: bool) -> Option<&str> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (lead, mut rest) = digits(unsigned);
    let separator = rest.chars().next().filter(|it| SEPARATORS.contains(it))?;
    let mut groups = 0;
    while let Some((3, after)) = rest.strip_prefix(separator).map(digits) {
        (rest, groups) = (after, groups + 1);
    }
    if groups == 0 || !(1..=3).contains(&lead) || unsigned.starts_with('0') {
        return None;
    }
    let point = rest.strip_prefix('.').filter(|_| separator != '.').map(digits);
    let comma = rest.strip_prefix(',').filter(|_| separator != ',').map(digits);
    // In `1.250,5.` the comma stands between two sound numbers.
    let comma = comma.filter(|&(count, after)| count > 0 && !after.starts_with('.'));
    let is_whole = may_be_whole && (separator != '.' || groups > 1);
    point.or(comma).map(|(_, after)| after).or(is_whole.then_some(rest))
}

/// How many digits a text starts with, and what follows them.
fn digits(text: &str) -> (usize, &str) {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_digit());
    (text.len() - rest.len(), rest)
}

fn ends_value(rest: &str) -> bool {
    rest.trim_start_matches(is_blank).starts_with([',', ')'])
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
    let (count, mut rest) = digits(source.get(fraction..)?);
    rest = rest.strip_prefix('.').unwrap_or(rest);
    let exponent =
        rest.strip_prefix(['E', 'e']).map(|signed| signed.trim_start_matches(['-', '+']));
    match exponent.map(digits) {
        Some((1.., after)) => rest = after,
        _ if count == 0 => return None,
        _ => {}
    }
    let whole = whole_part_before(source, fraction)?;
    ends_value(rest).then(|| Span::new(whole.start as usize, source.len() - rest.len()))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("1,250.5,0.)", Some("1,250.5"))]
    #[case("-12,000,250.,0.)", Some("-12,000,250."))]
    #[case("1.250,5,0,0)", Some("1.250,5"))]
    #[case("1 250,5)", Some("1 250,5"))]
    #[case("1.250,5.)", None)]
    #[case("1,250,5.)", None)]
    #[case("0,250.5)", None)]
    #[case("1250,250.5)", None)]
    #[case("1,2500.5)", None)]
    fn a_real_has_groups_of_three(#[case] values: &str, #[case] number: Option<&str>) {
        assert_eq!(grouped_number(values, 0, false).map(|span| &values[span.range()]), number);
    }
}
