//! The regular expressions of rules.
//!
//! They mean what the `regex` crate says, but its Unicode classes are slow to compile. On ASCII they
//! make no difference, so an engine with them is built only when other text comes.

use std::sync::OnceLock;

use ifclint_model::message;
use regex::bytes;

use super::Undecided;

/// The default is too small for `\w{1,255}`, which is as long as an IFC label.
const MAX_COMPILED_BYTES: usize = 100 << 20;

#[derive(Debug)]
pub struct Regex {
    pattern: String,
    /// Without Unicode and with it. `\p{Lu}` has only the second, and `\w{5000}` only the first.
    engines: [OnceLock<Option<bytes::Regex>>; 2],
}

impl Regex {
    pub fn new(pattern: &str) -> Self {
        Self { pattern: pattern.into(), engines: Default::default() }
    }

    /// What is wrong with its syntax, in one line.
    pub fn mistake(&self) -> Option<String> {
        Some(match regex_syntax::parse(&self.pattern).err()? {
            regex_syntax::Error::Parse(error) => error.kind().to_string(),
            regex_syntax::Error::Translate(error) => error.kind().to_string(),
            other => other.to_string(),
        })
    }

    pub fn as_str(&self) -> &str {
        &self.pattern
    }

    fn engine(&self, knows_unicode: bool) -> Option<&bytes::Regex> {
        let build = || {
            let mut builder = bytes::RegexBuilder::new(&self.pattern);
            builder.unicode(knows_unicode).size_limit(MAX_COMPILED_BYTES).build().ok()
        };
        self.engines[usize::from(knows_unicode)].get_or_init(build).as_ref()
    }

    fn engine_for(&self, text: &str) -> Result<&bytes::Regex, Undecided> {
        let of_ascii = text.is_ascii().then(|| self.engine(false)).flatten();
        of_ascii.or_else(|| self.engine(true)).ok_or_else(|| {
            let pattern = message::Value::clipped(&self.pattern);
            Undecided::because(message!("the pattern {pattern} is too large to compile", pattern))
        })
    }

    pub fn is_match(&self, text: &str) -> Result<bool, Undecided> {
        Ok(self.engine_for(text)?.is_match(text.as_bytes()))
    }

    /// For each match, its groups.
    pub fn captures<'t>(&self, text: &'t str) -> Result<Vec<Vec<Option<&'t str>>>, Undecided> {
        let all = self.engine_for(text)?.captures_iter(text.as_bytes());
        // An empty match may lie within a character.
        let all = all.filter(|found| text.is_char_boundary(found.get_match().start()));
        Ok(all
            .map(|found| found.iter().skip(1).map(|it| text.get(it?.range())).collect())
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::Regex;

    #[rstest]
    #[case(r"^\w+$", "Stütze", true)]
    #[case(r"^\w+$", "Stu\u{308}tze", true)]
    #[case(r"^\w+$", "Stütze 1", false)]
    #[case(r"^\w{1,255}$", "柱", true)]
    #[case(r"(?i)^STÜTZE$", "Stütze", true)]
    #[case(r"\btze", "Stütze", false)]
    #[case(r"^\p{Lu}", "Überzug", true)]
    #[case(r"^\p{Lu}", "beam", false)]
    #[case(r"(?-u)^\w+$", "Stütze", false)]
    #[case(r"(?-u)^\d$", "٣", false)]
    fn letters_are_those_of_unicode(#[case] pattern: &str, #[case] text: &str, #[case] fits: bool) {
        assert_eq!(Regex::new(pattern).is_match(text), Ok(fits));
    }

    #[rstest]
    #[case(r"(?-u)^St.tze$")]
    #[case(r"(?-u)^[^x]+$")]
    fn a_pattern_that_could_match_half_a_character_is_refused(#[case] pattern: &str) {
        assert!(Regex::new(pattern).mistake().is_some());
    }

    #[rstest]
    #[case(r"^[0-3][\w$]{2}$")]
    #[case(r"(?i)^3A[^x]$")]
    #[case(r"^3[aä].$")]
    fn both_engines_answer_alike(#[case] pattern: &str) {
        let pattern = Regex::new(pattern);
        let answers = ["3a$", "4a$", "3a$\n", "3aä"].map(|text| pattern.is_match(text).unwrap());
        assert_eq!(answers, [true, false, false, true]);
    }

    #[test]
    fn a_pattern_that_is_too_large_decides_nothing() {
        assert!(Regex::new(r"((a{1000}){1000}){1000}").is_match("a").is_err());
    }

    #[rstest]
    #[case("Beam-1", "Beam")]
    #[case("Träger-1", "Träger")]
    fn both_engines_give_the_groups(#[case] text: &str, #[case] word: &str) {
        let found = Regex::new(r"(\w+)-(x)?").captures(text).unwrap();
        assert_eq!(found, [[Some(word), None]]);
    }
}
