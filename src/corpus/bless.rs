//! Writes new findings into a case file, and keeps what its author wrote around them.

use std::borrow::Cow;

use super::case_file::FORMAT_VERSION;
use super::case_text::{self, CaseText, CommentSubject};
use super::claim::{Claim, ClaimedPlace, SignedEntry, Weight};

/// `text` in the newest version, with its tables replaced by the claims, which are sorted.
/// A comment stays as long as its rule does.
pub(super) fn restated(text: &str, claims: &[Claim]) -> String {
    let mut old = CaseText::of(text);
    let mut lines = Vec::from_iter(old.kept.iter().map(|line| with_newest_version(line)));
    for weight in Weight::ALL {
        let table: Vec<_> = claims.iter().filter(|claim| claim.weight == weight).collect();
        lines.extend((!table.is_empty()).then(|| format!("{}:", weight.key())));
        for claims in table.chunk_by(|a, b| a.rule == b.rule) {
            lines.extend(rule_lines(claims, &mut old));
        }
        lines.extend(take_comments(&mut old, weight, CommentSubject::Table, ""));
    }
    let ending = if text.contains("\r\n") { "\r\n" } else { "\n" };
    lines.join(ending) + ending
}

fn with_newest_version(line: &str) -> String {
    let is_version = !line.starts_with(' ') && case_text::key(line) == Some("format_version");
    match line.split_once(':').filter(|_| is_version) {
        Some((key, value)) => {
            let comment = value.trim_start().trim_start_matches(|it: char| it.is_ascii_digit());
            format!("{key}: {FORMAT_VERSION}{comment}")
        }
        None => line.into(),
    }
}

fn take_comments<'t>(
    old: &mut CaseText<'t>,
    weight: Weight,
    subject: CommentSubject<'t>,
    indent: &str,
) -> Vec<String> {
    let comments = old.comments.remove(&(weight, subject)).unwrap_or_default();
    comments.iter().map(|comment| format!("{indent}{comment}")).collect()
}

/// All the claims of one rule in one table.
fn rule_lines<'t>(claims: &[&'t Claim], old: &mut CaseText<'t>) -> Vec<String> {
    let Some(&&Claim { weight, ref rule, .. }) = claims.first() else { return Vec::new() };
    let (mut entries, mut bare) = (Vec::new(), Vec::new());
    for claim in claims {
        match &claim.place {
            ClaimedPlace::File => bare.push("file".into()),
            ClaimedPlace::Number(number) => bare.push(number.to_string()),
            ClaimedPlace::Signed(SignedEntry { at, says, id, fault, values }) => {
                entries.extend(take_comments(
                    old,
                    weight,
                    CommentSubject::Entry { rule, id },
                    "    ",
                ));
                entries.push(format!("    - at: {}", scalar(at)));
                entries.push(format!("      says: {}", scalar(says)));
                entries.push(format!("      id: {}", scalar(id)));
                entries.extend(fault.iter().map(|fault| format!("      fault: {}", scalar(fault))));
                entries.extend(values.map(|values| format!("      values: {}", values.0)));
            }
        }
    }
    let mut lines = take_comments(old, weight, CommentSubject::Rule(rule), "  ");
    // The comments on entries that are gone pass to their rule.
    let is_of_rule =
        |subject: &_| matches!(subject, CommentSubject::Entry { rule: own, .. } if own == rule);
    let orphans =
        old.comments.iter().filter(|((own, subject), _)| *own == weight && is_of_rule(subject));
    lines.extend(orphans.flat_map(|(_, comments)| comments).map(|comment| format!("  {comment}")));
    if entries.is_empty() {
        lines.push(format!("  {}: [{}]", scalar(rule), bare.join(", ")));
    } else {
        lines.push(format!("  {}:", scalar(rule)));
        lines.extend(bare.iter().map(|place| format!("    - {place}")).chain(entries));
    }
    lines
}

/// Text as YAML, in quotation marks only where it needs them.
fn scalar(text: &str) -> Cow<'_, str> {
    let is_forbidden =
        |character: char| character.is_control() || "\u{FEFF}\u{FFFE}\u{FFFF}".contains(character);
    if text.contains(is_forbidden) {
        let escaped = text.chars().map(|character| match character {
            '"' | '\\' => format!("\\{character}"),
            _ if is_forbidden(character) => format!("\\u{:04X}", u32::from(character)),
            _ => character.to_string(),
        });
        return format!("\"{}\"", String::from_iter(escaped)).into();
    }
    let is_plain = text.starts_with(char::is_alphanumeric)
        && !text.ends_with([' ', ':'])
        && !text.contains(": ")
        && !text.contains(" #")
        && text.parse::<f64>().is_err();
    if is_plain { text.into() } else { format!("'{}'", text.replace('\'', "''")).into() }
}

#[cfg(test)]
mod tests {
    use proptest::proptest;

    use super::super::case_file::CaseFile;
    use super::*;

    fn error(rule: &str, id: &str, words: &str) -> Claim {
        let entry = SignedEntry {
            at: words.into(),
            says: words.into(),
            id: id.into(),
            fault: None,
            values: None,
        };
        Claim { weight: Weight::Error, rule: rule.into(), place: ClaimedPlace::Signed(entry) }
    }

    fn entry(id: &str) -> String {
        format!("    - at: x\n      says: x\n      id: {id}\n")
    }

    #[test]
    fn comments_of_version_1_last_as_long_as_their_rules() {
        let old = "# top\nformat_version: 1 # old\nerrors:\n  # above\n  A: [1,\n    2] # beside\n  \
                   # gone\n  B:\n  - 3\n  \"x: y\": [4] # odd\n  # last\n\
                   # on the golden\ngolden: true\nwarnings: {C: [file]}\n";
        let new = format!(
            "# top\nformat_version: 5 # old\n# on the golden\ngolden: true\n\
             errors:\n  # above\n  # beside\n  A:\n{}  # odd\n  'x: y':\n{}# last\n",
            entry("a"),
            entry("b")
        );
        assert_eq!(restated(old, &[error("A", "a", "x"), error("x: y", "b", "x")]), new);
    }

    #[test]
    fn a_comment_stays_on_its_entry_and_then_passes_to_the_rule() {
        let old = "errors:\n  A:\n    # on a\n    - at: 'it''s #1' # beside a\n      \
                   says: \"over two\n        lines: #2\"\n      id: a\n    \
                   - at: 6\" pipe # beside b\n      id: b\n";
        let new =
            format!("errors:\n  # beside b\n  A:\n    # on a\n    # beside a\n{}", entry("a"));
        assert_eq!(restated(old, &[error("A", "a", "x")]), new);
    }

    proptest! {
        #[test]
        fn any_words_are_read_back_and_never_taken_for_a_comment(
            words in r#"[-a1e #:,'"\\\[{é\x{FFFF}\x{FEFF}]{0,8}|null|~"#,
        ) {
            let claims = [error("A", &words, &words)];
            let text = restated("format_version: 1\n", &claims);
            assert_eq!(ifclint_model::yaml::parse::<CaseFile>(&text).unwrap().claims(), claims);
            assert_eq!(restated(&text, &claims), text);
        }
    }
}
