//! Small helpers for text: cutting it, making it safe to print, finding a misspelling, and the
//! English of numbers, lists and nouns.

use std::borrow::Cow;

/// Text from a model is cut to this many characters when a message quotes it.
const MAX_QUOTED: usize = 80;
/// A message lists this many items and counts the rest.
const MAX_LISTED: usize = 5;
/// So many significant digits hide the noise of binary arithmetic.
pub(crate) const DIGITS: usize = 10;

pub fn clip(text: &str) -> Cow<'_, str> {
    clip_to(text, MAX_QUOTED)
}

pub fn clip_to(text: &str, characters: usize) -> Cow<'_, str> {
    if text.len() <= characters {
        return text.into();
    }
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// `1 error`, `1,200 errors`; for nouns whose plural adds an s.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(count), if count == 1 { "" } else { "s" })
}

pub fn thousands(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", thousands(count / 1000), count % 1000),
    }
}

/// How many items of a list are named. One more takes no more room than its count would.
pub(crate) fn shown_of(count: usize) -> usize {
    if count <= MAX_LISTED + 1 { count } else { MAX_LISTED }
}

/// `a, b and c`, or `a, b, c, d, e and 12 more`, with the given conjunction.
pub fn listed<T: ToString>(items: impl ExactSizeIterator<Item = T>, conjunction: &str) -> String {
    let count = items.len();
    let shown = shown_of(count);
    let mut words: Vec<_> = items.take(shown).map(|item| item.to_string()).collect();
    if count > shown {
        words.push(format!("{} more", thousands(count - shown)));
    }
    match words.pop() {
        None => "none".into(),
        Some(last) if words.is_empty() => last,
        Some(last) => format!("{} {conjunction} {last}", words.join(", ")),
    }
}

pub fn number(value: f64) -> String {
    rounded(value, DIGITS)
}

pub fn rounded(value: f64, significant: usize) -> String {
    digits(to_digits(value, significant))
}

pub(crate) fn to_digits(value: f64, significant: usize) -> f64 {
    format!("{value:.*e}", significant.saturating_sub(1)).parse().unwrap_or(value) + 0.0
}

pub(crate) fn digits(value: f64) -> String {
    let is_plain = value == 0.0 || (1e-6..1e15).contains(&f64::abs(value));
    if is_plain { value.to_string() } else { format!("{value:e}") }
}

/// `FlangeThickness` as `flange thickness`.
pub fn spaced(name: &str) -> String {
    let spaced =
        name.chars().flat_map(|letter| [letter.is_ascii_uppercase().then_some(' '), Some(letter)]);
    spaced.flatten().collect::<String>().trim_start().to_ascii_lowercase()
}

/// `IfcWallStandardCase` is a `wall`, and `IfcFlowTerminal` a `flow terminal`.
pub fn noun(entity: &str) -> String {
    spaced(everyday_entity(entity).trim_start_matches("Ifc"))
}

pub(crate) fn everyday_entity(entity: &str) -> &str {
    entity.trim_end_matches("StandardCase").trim_end_matches("ElementedCase")
}

/// `1 wall`, `3 element assemblies`, or `4 elements` where they have no one entity.
pub(crate) fn counted_things(count: usize, entity: Option<&str>) -> String {
    let noun = entity.map_or("element".into(), noun);
    let plural = match noun.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e'])) {
        _ if count == 1 => noun,
        Some(stem) => format!("{stem}ies"),
        None if noun.ends_with("ies") => noun,
        None if noun.ends_with(['s', 'x']) || noun.ends_with("sh") => format!("{noun}es"),
        None => format!("{noun}s"),
    };
    format!("{} {plural}", thousands(count))
}

/// Only its letters and digits, in lower case: what is left of two spellings of one name.
pub fn bare(text: &str) -> String {
    text.to_lowercase().chars().filter(|character| character.is_alphanumeric()).collect()
}

pub fn capitalised(text: &str) -> String {
    let (first, rest) = text.split_at(text.ceil_char_boundary(1));
    first.to_uppercase() + rest
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", clip(text))
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = clip(word).to_lowercase();
    let tolerated = word.len().div_ceil(4);
    let candidates = candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= tolerated);
    let distances = candidates
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    distances.min().filter(|&(distance, _)| distance <= tolerated).map(|(_, candidate)| candidate)
}

/// Replaces what could steer a terminal or reorder a line with a visible sign of it.
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers = |character: char| {
        character.is_control()
            || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    if !text.contains(steers) {
        return text.into();
    }
    let sign = |character: char| match character {
        '\t' => ' ',
        // Unicode has a picture for each ASCII control character.
        '\0'..='\x1F' => char::from_u32(0x2400 + character as u32).unwrap_or('\u{FFFD}'),
        _ if steers(character) => '\u{FFFD}',
        _ => character,
    };
    text.chars().map(sign).collect::<String>().into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Message;
    use crate::message::Value;

    #[test]
    fn numbers_hide_binary_noise() {
        assert_eq!([0.1 + 0.2, -0.0, 50.0, 1.5e-9].map(number), ["0.3", "0", "50", "1.5e-9"]);
    }

    #[test]
    fn long_lists_are_counted() {
        assert_eq!(listed(1..3, "or"), "1 or 2");
        assert_eq!(listed(1..2001, "and"), "1, 2, 3, 4, 5 and 1,995 more");
    }

    #[test]
    fn classes_are_counted_in_plain_words() {
        let two = |entities: &[&str]| {
            Message::from(Value::things(2, entities.iter().copied())).in_english()
        };
        assert_eq!(two(&["IfcWall", "IfcWallStandardCase"]), "2 walls");
        assert_eq!(two(&["IfcElementAssembly"]), "2 element assemblies");
        assert_eq!(two(&["IfcBuildingStorey"]), "2 building storeys");
        assert_eq!(two(&["IfcWall", "IfcDoor"]), "2 elements");
    }

    #[test]
    fn only_near_words_are_suggested() {
        assert_eq!(nearest("xdimm", ["YDim", "XDim"]), Some("XDim"));
        assert_eq!(nearest("Radius", ["YDim", "XDim"]), None);
    }

    #[test]
    fn control_characters_become_signs() {
        assert_eq!(printable("a\x1b[31m\u{9b}\u{202e}é"), "a␛[31m\u{FFFD}\u{FFFD}é");
    }
}
