//! Writes new findings into a case file, and keeps what its author wrote around them.

use std::collections::BTreeMap;

use super::case_file::{Claim, Weight};

const WIDTH: usize = 100;

/// The comments on each rule of each table, or under `""` those that follow its last rule.
type Comments<'t> = BTreeMap<(Weight, &'t str), Vec<&'t str>>;

/// `text` with its tables of findings replaced. A comment stays as long as its rule does.
pub(super) fn restated(text: &str, claims: &[Claim]) -> String {
    let (mut lines, comments) = without_tables(text);
    let comments_on = |weight, rule| {
        comments.get(&(weight, rule)).into_iter().flatten().map(|comment| format!("  {comment}"))
    };
    let mut claims = claims.to_vec();
    claims.sort();
    for weight in Weight::ALL {
        let table: Vec<_> = claims.iter().filter(|claim| claim.weight == weight).collect();
        lines.extend((!table.is_empty()).then(|| format!("{}:", weight.key())));
        for entry in table.chunk_by(|a, b| a.rule == b.rule) {
            lines.extend(comments_on(weight, entry[0].rule.as_str()));
            lines.extend(entry_lines(entry));
        }
        lines.extend(comments_on(weight, "").map(|comment| comment.trim_start().to_owned()));
    }
    let ending = if text.contains("\r\n") { "\r\n" } else { "\n" };
    lines.join(ending) + ending
}

fn without_tables(text: &str) -> (Vec<String>, Comments<'_>) {
    fn key(line: &str) -> Option<&str> {
        let (key, _) = line.split('#').next()?.rsplit_once(':')?;
        Some(key.trim().trim_matches(['"', '\'']))
    }
    let (mut kept, mut comments) = (Vec::new(), Comments::new());
    let (mut table, mut rule) = (None, "");
    for line in text.lines() {
        if !line.is_empty() && !line.starts_with([' ', '#']) {
            let key = line.split(':').next().unwrap_or_default().trim_matches(['"', '\'', ' ']);
            table = Weight::ALL.into_iter().find(|weight| weight.key() == key);
            rule = "";
        }
        let Some(weight) = table.filter(|_| !line.starts_with('#')) else {
            kept.push(line.to_owned());
            continue;
        };
        if let Some(key) = key(line).filter(|_| line.starts_with(' ')) {
            rule = key;
            let above = comments.remove(&(weight, "")).unwrap_or_default();
            comments.entry((weight, rule)).or_default().extend(above);
        }
        if let Some(start) = line.find('#') {
            let owner = if line[..start].trim().is_empty() { "" } else { rule };
            comments.entry((weight, owner)).or_default().push(&line[start..]);
        }
    }
    (kept, comments)
}

/// `  SWE002: [120, 140]`, folded if it is long.
fn entry_lines(claims: &[&Claim]) -> Vec<String> {
    let rule = &claims[0].rule;
    let is_plain = rule.chars().all(|it| it.is_ascii_alphanumeric() || "._-".contains(it));
    let key = if is_plain { rule.clone() } else { serde_json::json!(rule).to_string() };
    let mut lines = Vec::new();
    let mut line = format!("  {key}:");
    for (index, claim) in claims.iter().enumerate() {
        let opening = if index == 0 { "[" } else { "" };
        let closing = if index + 1 == claims.len() { "]" } else { "," };
        let word = format!(" {opening}{}{closing}", claim.place);
        if index > 0 && line.len() + word.len() > WIDTH {
            lines.push(std::mem::replace(&mut line, "   ".into()));
        }
        line += &word;
    }
    lines.push(line);
    lines
}

#[cfg(test)]
mod tests {
    use super::super::case_file::Place;
    use super::*;

    fn error(rule: &str, number: u64) -> Claim {
        Claim { weight: Weight::Error, rule: rule.into(), place: Place(Some(number)) }
    }

    #[test]
    fn comments_last_as_long_as_their_rules() {
        let old = "# top\nerrors:\n  # above\n  A: [1,\n    2] # beside\n  # gone\n  B:\n  - 3\n\
                   # on the golden\ngolden: true\nwarnings: {C: [file]}\n";
        let new = "# top\n# on the golden\ngolden: true\n\
                   errors:\n  # above\n  # beside\n  A: [4, 5]\n  \"x: y\": [6]\n";
        assert_eq!(restated(old, &[error("A", 5), error("x: y", 6), error("A", 4)]), new);
    }

    #[test]
    fn long_lists_are_folded() {
        let text = restated("", &Vec::from_iter((1000..1040).map(|it| error("A", it))));
        assert!(text.lines().all(|line| line.len() <= WIDTH));
        let tables: BTreeMap<String, BTreeMap<String, Vec<u64>>> =
            crate::yaml::parse(&text).unwrap();
        assert_eq!(tables["errors"]["A"], Vec::from_iter(1000..1040));
    }
}
