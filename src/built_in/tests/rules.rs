//! The project's own rules.

use ifclint_check::rules::spec::Logic;
use ifclint_check::rules::{Layer, examples};
use ifclint_check::scorecard::FunctionalPart;
use ifclint_report::say;
use rayon::prelude::*;

#[test]
fn every_rule_compiles_in_each_of_its_schemas() {
    let mut set = crate::built_in::rules().unwrap();
    set.validate(true).map_err(|error| error.with_place()).unwrap();
    assert_eq!(Vec::from_iter(set.warnings().iter().map(|it| it.with_place())), [""; 0]);
}

#[test]
fn every_rule_does_as_its_examples_say() {
    let set = crate::built_in::rules().unwrap();
    let problems = |rule: &ifclint_check::rules::Rule| {
        let id = rule.fill(&rule.spec.id).into_owned();
        examples::try_rule(&set, rule)
            .problems
            .into_iter()
            .map(move |it| format!("{id}: {}", say(&it.description)))
    };
    assert_eq!(set.rules().par_iter().flat_map_iter(problems).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_rule_that_can_fail_gives_a_reason_and_a_remedy() {
    let set = crate::built_in::rules().unwrap();
    let rules = set.rules().iter().filter(|rule| !rule.is_coverage());
    let silent = rules.filter(|rule| {
        let lacks_help = rule
            .checks()
            .any(|it| it.require.is_some() && it.help.is_none() && it.erratum.is_none());
        rule.spec.why.is_none() || lacks_help && rule.spec.examples.cannot_fail.is_none()
    });
    assert_eq!(silent.map(|rule| &rule.spec.id).collect::<Vec<_>>(), [""; 0]);
}

/// A definition wins over a function of its name, in every rule file.
#[test]
fn no_definition_hides_a_function() {
    let set = crate::built_in::rules().unwrap();
    let names = ifclint_check::rules::builtins::all().map(|it| it.name);
    let hidden: Vec<_> = names.filter(|&name| set.defines(name)).collect();
    assert!(hidden.is_empty(), "{hidden:?}");
}

#[test]
fn every_official_rule_has_the_logic_of_express() {
    let set = crate::built_in::rules().unwrap();
    let official = set.rules().iter().filter(|rule| rule.layer <= Layer::Practice);
    let strict = official.filter(|rule| !rule.is_coverage() && rule.spec.logic != Logic::Express);
    assert_eq!(Vec::from_iter(strict.map(|rule| &rule.spec.id)), [""; 0]);
}

#[test]
fn every_official_rule_is_in_exactly_one_part() {
    let rules = crate::built_in::rules().unwrap();
    let parts = FunctionalPart::all(&rules);
    for code in rules.rules().iter().filter_map(|rule| FunctionalPart::code_of(&rule.spec.id)) {
        assert_eq!(parts.iter().filter(|part| part.code == code).count(), 1, "{code}");
    }
}
