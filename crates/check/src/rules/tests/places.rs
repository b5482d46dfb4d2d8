//! Every mistake of a file is underlined where it is, once. `«` and `»` show the places.

use std::path::Path;

use ifclint_model::document::{Document, MAX_MISTAKES};
use miette::Diagnostic;
use rstest::rstest;

use super::{RuleSet, load};

const RULE: &str = "- id: t\n  for: IfcWall\n  message: m\n";

fn assert_underlined(marked: &str) {
    let text = marked.replace(['«', '»'], "");
    let document = Document::from_bytes("rules.yaml".into(), text.as_bytes()).unwrap();
    let mut found = document.text.clone();
    let error = RuleSet::default().add_document(document, Path::new("")).unwrap_err();
    let labels = Vec::from_iter(error.each().flat_map(|it| it.labels().unwrap()));
    assert!(labels.is_sorted_by_key(|label| label.offset()));
    for label in labels.iter().rev() {
        found.insert(label.offset() + label.len(), '»');
        found.insert(label.offset(), '«');
    }
    assert_eq!(found, marked.trim_start_matches('\u{feff}'), "{}", error.with_place());
}

#[rstest]
#[case::plain("  why: exists(Nam)\n  # require: exists(Nam)\n  require: exists(«Nam»)")]
#[case::plain_on_two_lines("  require: exists(Name) and\n    exists(«Nam») # Nam")]
#[case::single_quoted("  require: 'Name == ''it'' or «Nam» == ''x'''")]
#[case::escapes(r#"  require: "Name == '\u00e4\"\x20\\' or\n\t«N\x61m» == 'x'""#)]
#[case::escaped_line_break("  require: \"exists(Name) and \\\n    exists(«Nam»)\"")]
#[case::folded("  require: >- # Nam ä\n    exists(Name)\n\n    and exists(«Nam»)\n")]
#[case::literal("  require: |2\n     exists(Name)\n    and exists(«Nam»)\n  why: w")]
#[case::not_ascii("  why: Größe 墙 🧱 # é\n  require: Name == '墙🧱' or «Nam» == 'x'")]
#[case::at_the_end("  require: exists(Name) an«d»")]
#[case::empty("  help: ''\n  require: «''»")]
#[case::several_keys(
    "  when: «a»\n  let: {x: «b»}\n  each: i in «c»\n  require: x and exists(i)\n  help: '{«d»}'"
)]
#[case::keys_that_are_expressions(
    "  require: true\n  labels: {«a»: '{«b»}'}\n  help: {«c»: x, else: '{«d»}'}"
)]
#[case::twin_checks("  checks:\n  - require: exists(«Nam»)\n  - require: exists(«Nam»)")]
#[case::only_the_second_check(
    "  checks:\n  - require: exists(Tag)\n  - {for: IfcProject, require: exists(«Tag»)}"
)]
#[case::incomplete_check("  checks:\n  - require: true\n  - «when: true»")]
#[case::alias("  checks:\n  - require: &r exists(«Nam»)\n  - require: *r")]
#[case::anchor_and_tag("  require: &r !!str # Nam\n    >-\n    exists(«Nam»)")]
#[case::alias_of_another_type("  require: &r true\n  checks: «*r»")]
#[case::shapes("  «requier»: exists(«Nam»)\n  severity: «fatal»\n  version: «x»\n  «zzz»: 1")]
#[case::repeated_key("  require: true\n  «require»: false")]
#[case::not_after_a_lost_key("  require: «[a]»")]
#[case::not_after_a_lost_name("  let: {a: «[1]»}\n  require: a\n  when: «b»")]
#[case::not_after_lost_schemas("  schemas: «IFC4»\n  require: exists(PredefinedType)")]
#[case::after_a_lost_item(
    "  examples: {pass: [«[1]»]}\n  except: [«1», {when: «a»}]\n  require: true"
)]
fn in_a_rule(#[case] rest: &str, #[values("\n", "\r\n")] end: &str) {
    assert_underlined(&format!("\u{feff}{RULE}{rest}").replace('\n', end));
}

#[rstest]
#[case::flow("[{id: a, for: [IfcWall, «IfcWal», «IfcBem»], require: «b», message: m}]")]
#[case::twin_entries(
    "- {id: a, for: model, require: «x», message: m}\n- {id: «a», for: model, require: «x», message: m}"
)]
#[case::around_placeholders(
    "- id: t.<a>\n  repeat: [{a: [Name, Description]}]\n  for: IfcWall\n  message: m\n  require: exists(<a>) or «Nam» == <a>"
)]
#[case::in_placeholders(
    "- id: t.<a>\n  repeat: [{a: Tag}, {a: [Name, «Nam»], schemas: [IFC4, «IFC9»]}]\n  for: IfcWall\n  message: '{<a>}'\n  require: exists(<a>)"
)]
#[case::definition_used_twice(
    "- {id: a, for: model, require: f(1) and g(1), message: '{f(2)}{g(2)}'}\n- {define: f(x), value: «y»}\n- {define: g(x as «IfcWal»), value: x}"
)]
#[case::derivation_used_twice(
    "- {derive: D, for: «IfcWal», value: 1}\n- {id: a, for: IfcWall, require: D > 0, message: '{D}'}"
)]
#[case::lost_definition(
    "- define: f(x)\n  value: «[1]»\n- «7»\n- {id: a, for: model, require: f(1), message: '{«z»}'}"
)]
#[case::slip_in_the_first_key(
    "- {«defin»: f, value: true}\n- {id: a, for: model, require: f, message: m}"
)]
#[case::not_idle_for_a_slip("- {id: a, for: «IfcWal», require: exists(Name), message: m}")]
fn in_a_file(#[case] marked: &str) {
    assert_underlined(marked);
}

#[test]
fn what_is_not_yaml_gives_one_error() {
    assert_eq!(load("- {id: a, zzz: 1}\n- {id: [b\n- c: 'd").unwrap_err().lines().count(), 1);
}

#[rstest]
fn no_more_than_the_limit_are_shown(#[values("require: x", "zzz: x")] key: &str) {
    let rule = |number| format!("- {{id: r{number}, for: model, message: m, {key}}}\n");
    let error = load(&String::from_iter((0..5000).map(rule))).unwrap_err();
    assert_eq!(error.lines().count(), MAX_MISTAKES + 1);
    assert!(error.lines().last().unwrap().contains("more mistakes than the limit of 100"));
}
