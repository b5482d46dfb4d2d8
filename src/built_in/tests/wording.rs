//! Holds what every built-in rule says to its failing examples. `SNAPSHOTS=overwrite` rewrites the
//! snapshots in `tests/wording`.

use std::collections::BTreeMap;
use std::path::Path;

use ifclint_check::rules::{Rule, RuleSet, examples};
use ifclint_report::rules::details;
use ifclint_report::say;
use indexmap::IndexSet;
use rayon::prelude::*;
use regex::Regex;
use snapbox::data::DataFormat;
use snapbox::{Data, assert_data_eq};

fn wording(set: &RuleSet, rule: &Rule) -> String {
    let mut causes = indexmap::IndexMap::<_, IndexSet<_>>::new();
    for told in examples::try_rule(set, rule).messages {
        causes.entry((say(&told.headline), told.mended_by)).or_default().insert(details(&told));
    }
    let id = rule.fill(&rule.spec.id);
    let entries = causes.into_iter().map(|((headline, mender), details)| {
        let details = String::from_iter(details.iter().map(|line| format!("  {line}\n")));
        format!("{id} ({}): {headline}\n{details}", mender.name())
    });
    entries.collect()
}

/// Of the rules that one `repeat` makes, only those that differ in more than their placeholders.
fn family_wording(set: &RuleSet, family: &[Rule]) -> String {
    let mut patterns = IndexSet::new();
    let novel = family.iter().filter_map(|rule| {
        let text = wording(set, rule);
        let mut substitutions = Vec::from_iter(&rule.substitutions);
        substitutions.retain(|(_, value)| !value.is_empty());
        substitutions.sort_by_key(|(_, value)| std::cmp::Reverse(value.len()));
        let pattern = substitutions.iter().fold(text.clone(), |text, (placeholder, value)| {
            text.replace(value, placeholder).replace(&value.to_uppercase(), placeholder)
        });
        let lines = pattern.lines().map(|line| patterns.insert(line.to_owned()));
        (lines.filter(|&is_new| is_new).count() > 0).then_some(text)
    });
    novel.collect()
}

#[test]
fn the_snapshots_are_current() {
    let set = crate::built_in::rules().unwrap();
    let families = Vec::from_iter(set.families());
    let texts: Vec<_> = families.par_iter().map(|family| family_wording(&set, family)).collect();
    let mut layers = BTreeMap::<_, String>::new();
    for (family, text) in families.iter().zip(texts) {
        layers.entry(family[0].layer).or_default().push_str(&text);
    }
    for (layer, text) in layers {
        let name = format!("tests/wording/{layer}.txt");
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(&name);
        assert_data_eq!(text, Data::read_from(&path, Some(DataFormat::Text)).raw());
    }
}

#[test]
fn every_check_has_a_headline_that_a_modeller_can_read() {
    let set = crate::built_in::rules().unwrap();
    let jargon = Regex::new(r"[#{<]|Ifc[A-Z]").unwrap();
    for rule in set.rules().iter().filter(|rule| !rule.spec.cause_per_item) {
        for check in rule.checks().filter(|check| check.require.is_some()) {
            let usual = check.headline.unwrap_or_else(|| panic!("{} has none", rule.spec.id));
            let special = check.exceptions.iter().filter_map(|it| it.headline.as_ref());
            for headline in special.chain([usual]).map(|headline| rule.fill(headline)) {
                assert!(!jargon.is_match(&headline), "{headline}");
                assert!(headline.len() <= 80, "{headline}");
            }
        }
    }
}

/// Words within an expression would never reach a translator.
#[test]
fn no_sentence_is_put_together_in_an_expression() {
    let [placeholder, word] =
        [r"\{[^}]*\}", r"counted\(|'[^']*'"].map(|it| Regex::new(it).unwrap());
    for rule in crate::built_in::rules().unwrap().rules() {
        let wordings = rule.checks().flat_map(|check| {
            let helps = check.exceptions.iter().flat_map(|it| &it.help).chain(check.help);
            helps.chain(check.message).chain(check.labels.values())
        });
        for text in wordings.flat_map(|it| it.cases.values().chain([&it.otherwise])) {
            let words = placeholder.find_iter(text).flat_map(|it| word.find_iter(it.as_str()));
            let words = Vec::from_iter(words.filter(|it| it.as_str().contains(char::is_lowercase)));
            assert!(words.is_empty(), "{}: {words:?}", rule.spec.id);
        }
    }
}
