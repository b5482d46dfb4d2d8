//! How people name files in their settings.

use globset::{GlobBuilder, GlobMatcher};

use crate::baseline::composed;

/// A file's name or a glob, with as many of its folders as it takes. Case does not count.
#[derive(Clone, Debug)]
pub struct FilePattern {
    pub text: String,
    /// A name such as `plan [2].ifc` is a glob too, but not one that matches itself.
    readings: Vec<GlobMatcher>,
}

impl FilePattern {
    pub fn new(text: &str) -> Self {
        let plain = composed(text.trim()).replace('\\', "/");
        // Only a closing slash makes it a folder, or `a*` would match all that lies below `april/`.
        let below = if plain.ends_with('/') { "/**" } else { "" };
        let plain = plain.trim_start_matches("./").trim_matches('/');
        let globs = [plain.into(), globset::escape(plain)].map(|glob| format!("**/{glob}{below}"));
        let readings = globs.into_iter().filter_map(|glob| {
            let glob =
                GlobBuilder::new(&glob).case_insensitive(true).literal_separator(true).build();
            Some(glob.ok()?.compile_matcher())
        });
        Self { text: text.into(), readings: readings.collect() }
    }

    pub fn matches(&self, file: &str) -> bool {
        let file = composed(file);
        self.readings.iter().any(|reading| reading.is_match(&file))
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("a.ifc", "/week 1/A.IFC", true)]
    #[case("a.ifc", "data.ifc", false)]
    #[case("steel-*", "in/steel-2.ifc", true)]
    #[case("steel-*", "steel-and-glass/glass.ifc", false)]
    #[case(r".\steel\", "in/steel/roof/a.ifc", true)]
    #[case("steel/a.ifc", "glass/a.ifc", false)]
    #[case("plan [2].ifc", "plan [2].ifc", true)]
    #[case("plan [.ifc", "plan [.ifc", true)]
    #[case("Tür.ifc", "Tu\u{308}r.ifc", true)]
    fn a_pattern_matches_the_end_of_a_path(
        #[case] pattern: &str,
        #[case] file: &str,
        #[case] is_match: bool,
    ) {
        assert_eq!(FilePattern::new(pattern).matches(file), is_match);
    }
}
