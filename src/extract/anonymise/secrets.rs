//! What is to be hidden, and the ways of hiding it.

use ifclint_model::step::{File, Span};
use indexmap::IndexMap;

pub(super) const DISGUISES: usize = 3;

/// New text for parts of the file.
pub(super) type Edits = Vec<(Span, String)>;

/// All occurrences of one text or number. They change alike, so that repeats stay repeats.
pub(super) struct Secret {
    /// As the user is told of it, if it has to stay.
    pub shown: String,
    /// The plainest first.
    pub disguises: [Edits; DISGUISES],
}

/// By what sort of thing each is, and its content.
#[derive(Default)]
pub(super) struct Secrets(IndexMap<(&'static str, String), Secret>);

impl Secrets {
    /// `disguise` gets the secret's number, which is the order of its first occurrence.
    pub fn add(
        &mut self,
        key: (&'static str, String),
        shown: impl FnOnce() -> String,
        disguise: impl FnOnce(usize) -> [Edits; DISGUISES],
    ) {
        let entry = self.0.entry(key);
        let disguises = disguise(entry.index() + 1);
        let secret =
            entry.or_insert_with(|| Secret { shown: shown(), disguises: Default::default() });
        secret.disguises.iter_mut().zip(disguises).for_each(|(all, more)| all.extend(more));
    }

    pub fn into_list(self) -> Vec<Secret> {
        self.0.into_values().collect()
    }
}

/// Replaces the letters and digits of a text, and keeps its length, signs, case and escapes, where
/// a fault may lie. The letters spell `number`, so that unequal texts stay unequal.
pub(super) fn masked(file: &File, span: Span, mut number: usize) -> Edits {
    // None of them is a hexadecimal digit, or starts an escape after a backslash.
    const LETTERS: &[u8] = b"qrtuvwyz";
    const DIRECTIVES: [&str; 7] = [r"\X2\", r"\X4\", r"\X0\", r"\X\", r"\S\", r"\PA\", r"\\"];
    let text = file.text(span);
    let (mut edits, mut has_raw) = (Edits::new(), false);
    // Only the prefix makes a code one of that register.
    let prefix = text.strip_prefix("'EPSG:").map_or(0, |code| text.len() - code.len());
    let (mut directive_end, mut hex_end) = (prefix, 0);
    for (at, character) in text.char_indices() {
        let starts = |it: &&&str| {
            text.get(at..at + it.len()).is_some_and(|own| own.eq_ignore_ascii_case(it))
        };
        if let Some(directive) = DIRECTIVES.iter().find(starts).filter(|_| at >= directive_end) {
            directive_end = at + directive.len();
            hex_end = match *directive {
                r"\X2\" | r"\X4\" => usize::MAX,
                r"\X\" => directive_end + 2,
                _ => 0,
            };
        }
        let mask = match character {
            _ if at < directive_end => continue,
            '0' if at < hex_end => continue,
            '1'..='9' if at < hex_end => '1',
            'A'..='F' if at < hex_end => 'A',
            'a'..='f' if at < hex_end => 'a',
            '0'..='9' => '9',
            _ if character.is_ascii() && !character.is_ascii_alphabetic() => continue,
            // Only its own bytes show how the first was encoded, and an accented letter tells little.
            _ if !character.is_ascii() && !std::mem::replace(&mut has_raw, true) => match character
            {
                ..='ÿ' => continue,
                _ => 'ä',
            },
            _ => {
                let letter = char::from(LETTERS[number % LETTERS.len()]);
                number /= LETTERS.len();
                if character.is_uppercase() { letter.to_ascii_uppercase() } else { letter }
            }
        };
        let start = span.start as usize + at;
        edits.push((Span::new(start, start + character.len_utf8()), mask.into()));
    }
    edits
}
