//! The regular expressions of rules.
//!
//! They mean what the `regex` crate says, but its Unicode classes are slow to compile. On ASCII,
//! `regex-lite` gives the same answers, so the full engine is built only when it is first needed.
//! `regex-lite` is slow to match in turn, so a pattern that is tried often gets a [`FastAscii`].

use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use regex::RegexBuilder;

/// The default is too small for `\w{1,255}`, which is as long as an IFC label.
const MAX_COMPILED_BYTES: usize = 100 << 20;

#[derive(Debug)]
pub enum Regex {
    /// Without a `full` form, as for `(?-u).`, the lite one serves for all text.
    Deferred { lite: regex_lite::Regex, fast: FastAscii, full: OnceLock<Option<regex::Regex>> },
    /// It has syntax that only the full engine knows, such as `\p{Lu}`.
    Full(regex::Regex),
}

/// The full engine without its Unicode classes, built once a pattern has been tried often.
#[derive(Debug, Default)]
pub struct FastAscii {
    tries: AtomicUsize,
    engine: OnceLock<Option<regex::bytes::Regex>>,
}

impl FastAscii {
    /// So many slow tries take about as long as building the engine.
    const SLOW_TRIES: usize = 200;

    /// `None` where the lite engine is to answer.
    fn is_match(&self, pattern: &str, ascii: &str) -> Option<bool> {
        if self.tries.load(Relaxed) < Self::SLOW_TRIES {
            self.tries.fetch_add(1, Relaxed);
            return None;
        }
        let build = || regex::bytes::RegexBuilder::new(pattern).unicode(false).build().ok();
        Some(self.engine.get_or_init(build).as_ref()?.is_match(ascii.as_bytes()))
    }
}

enum Engine<'a> {
    Lite(&'a regex_lite::Regex),
    Full(&'a regex::Regex),
}

fn compile_fully(pattern: &str) -> Result<regex::Regex, regex::Error> {
    RegexBuilder::new(pattern).size_limit(MAX_COMPILED_BYTES).build()
}

impl Regex {
    /// The error is one line.
    pub fn new(pattern: &str) -> Result<Self, String> {
        if let Ok(lite) = regex_lite::Regex::new(pattern) {
            return Ok(Self::Deferred { lite, fast: FastAscii::default(), full: OnceLock::new() });
        }
        compile_fully(pattern).map(Self::Full).map_err(|error| {
            let drawing = error.to_string();
            drawing.lines().last().unwrap_or_default().trim_start_matches("error: ").into()
        })
    }

    pub fn as_str(&self) -> &str {
        match self {
            Self::Deferred { lite, .. } => lite.as_str(),
            Self::Full(full) => full.as_str(),
        }
    }

    fn engine_for(&self, text: &str) -> Engine<'_> {
        match self {
            Self::Full(full) => Engine::Full(full),
            Self::Deferred { lite, .. } if text.is_ascii() => Engine::Lite(lite),
            Self::Deferred { lite, full, .. } => {
                let full = full.get_or_init(|| compile_fully(lite.as_str()).ok());
                full.as_ref().map_or(Engine::Lite(lite), Engine::Full)
            }
        }
    }

    pub fn is_match(&self, text: &str) -> bool {
        if let Self::Deferred { lite, fast, .. } = self
            && text.is_ascii()
            && let Some(is_match) = fast.is_match(lite.as_str(), text)
        {
            return is_match;
        }
        match self.engine_for(text) {
            Engine::Lite(lite) => lite.is_match(text),
            Engine::Full(full) => full.is_match(text),
        }
    }

    /// For each match, its groups.
    pub fn captures<'t>(&self, text: &'t str) -> Vec<Vec<Option<&'t str>>> {
        match self.engine_for(text) {
            Engine::Lite(lite) => (lite.captures_iter(text))
                .map(|found| found.iter().skip(1).map(|group| Some(group?.as_str())).collect())
                .collect(),
            Engine::Full(full) => (full.captures_iter(text))
                .map(|found| found.iter().skip(1).map(|group| Some(group?.as_str())).collect())
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::{FastAscii, Regex};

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
        assert_eq!(Regex::new(pattern).unwrap().is_match(text), fits);
    }

    #[rstest]
    #[case(r"(?-u)^St.tze$")]
    #[case(r"(?-u)^[^x]+$")]
    #[case(r"t(?i)*ze")]
    fn a_pattern_that_the_full_engine_refuses_still_works(#[case] pattern: &str) {
        assert!(Regex::new(pattern).unwrap().is_match("Stütze"));
    }

    #[rstest]
    #[case(r"^[0-3][\w$]{2}$")]
    #[case(r"(?i)^3A[^x]$")]
    #[case(r"^3[aä].$")]
    fn a_pattern_answers_alike_however_often_it_is_tried(#[case] pattern: &str) {
        let pattern = Regex::new(pattern).unwrap();
        for _ in 0..FastAscii::SLOW_TRIES {
            let answers = ["3a$", "4a$", "3a$\n", "3aä"].map(|text| pattern.is_match(text));
            assert_eq!(answers, [true, false, false, true]);
        }
    }

    #[rstest]
    #[case("Beam-1", "Beam")]
    #[case("Träger-1", "Träger")]
    fn both_engines_give_the_groups(#[case] text: &str, #[case] word: &str) {
        let found = Regex::new(r"(\w+)-(x)?").unwrap().captures(text);
        assert_eq!(found, [[Some(word), None]]);
    }
}
