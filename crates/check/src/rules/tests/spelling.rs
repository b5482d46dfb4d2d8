//! Slips that would let every model pass are mistakes, shown on their line.

use rstest::rstest;

use super::load;
use crate::rules::{RuleSet, examples};

const SHARED: &str = "
- table: grades
  rows: { S235: { strength: 235, class: IfcBeam }, S355: { strength: 355, class: IfcColum, rare: 1 } }
- table: limits
  rows: { IfcBeem: { depth: 1, Name: a }, default: { depth: 2 } }
- { define: 'is_of(element, class)', value: 'is_a(element, class)' }
- { define: 'row_of(element)', value: 'grades[element.Name]' }
";

/// The lines start at the fourth.
fn load_rule(lines: &str) -> Result<RuleSet, String> {
    load(&format!("- id: t\n  for: IfcElement\n  message: m\n  {lines}{SHARED}"))
}

#[rstest]
#[case("require: grades[Name].strenght > 0", "strength")]
#[case("require: grades[Name]['strenght'] > 0", "strength")]
#[case("require: grades['S236'].strength > 0", "S235")]
#[case("require: not ('S236' in keys(grades))", "S235")]
#[case("require: ((self as IfcSlab).PredefinedType ?? .NOTDEFINED.) != .FLOR.", "FLOOR")]
#[case("require: row_of(self).strenght > 0", "strength")]
#[case("require: row.strenght > 0\n  let: { row: 'grades[Name]' }", "strength")]
#[case("require: all(grades[key].strenght > 0 for key in keys(grades))", "strength")]
#[case("require: (grades[Name] ?? self).strenght > 0", "strength")]
#[case("require: is_a(self, 'IfcColum')", "IfcColumn")]
#[case("require: is_a(self, grades[Name].class)", "IfcColumn")]
#[case("require: any(is_a(self, it) for it in ['IfcBeam', 'IfcColum'])", "IfcColumn")]
#[case("require: is_a(self, class)\n  each: class in ['IfcColum']", "IfcColumn")]
#[case("require: is_of(self, 'IfcColum')", "IfcColumn")]
#[case("require: type_of(self) != 'IfcColum'", "IfcColumn")]
#[case("require: ('IFCCOLUMN' != type_of(self))", "IfcColumn")]
#[case("require: type_of(self) not in ['IfcColum']", "IfcColumn")]
#[case("require: match type_of(self) { 'IfcColum' => false }", "IfcColumn")]
#[case("require: limits[type_of(self)].depth > 0", "IfcBeam")]
#[case("require: type_of(self) in limits", "IfcBeam")]
#[case("require: has_attribute(self, 'Nmae')", "Name")]
#[case("require: self['Nmae'] == 'a'", "Name")]
#[case("require: exists(project_unit('LENGHTUNIT'))", "LENGTHUNIT")]
#[case("require: is_empty(unreached('IfcRot', [], 'IfcRoot'))", "IfcRoot")]
#[case("require: is_empty(unreached('IfcRoot', ['StyledByItme'], 'IfcRoot'))", "StyledByItem")]
fn a_slip_is_refused_with_its_near_miss(#[case] lines: &str, #[case] meant: &str) {
    let error = load_rule(lines).unwrap_err();
    assert!(error.starts_with("rules.yaml:4: "), "{error}");
    assert!(error.ends_with(&format!("(did you mean `{meant}`?)")), "{error}");
}

#[rstest]
#[case("require: grades[Name].depth > 0", "no row of the table has a field `depth`")]
#[case("require: limits[Name].Name == 'a'", "written `['Name']`")]
fn other_idle_text_is_refused(#[case] lines: &str, #[case] expected: &str) {
    let error = load_rule(lines).unwrap_err();
    assert!(error.contains(expected), "{error}");
}

#[test]
fn an_example_that_no_schema_can_express_is_warned_of() {
    let set = load_rule("schemas: [IFC2X3]\n  require: true\n  examples: { pass: [IfcChimney()] }");
    let warning = set.unwrap().warnings()[0].with_place();
    assert!(warning.contains(":6: pass example 1 runs in no schema"), "{warning}");
}

#[rstest]
#[case::field_of_one_row("require: grades[Name].rare > 0")]
#[case::any_case("require: is_a(self, 'IFCCOLUMN')")]
#[case::one_schema("require: is_a(self, 'IfcAlignment')")]
#[case::computed("require: is_a(self, Name + 'Type')")]
#[case::default("require: (type_of(Name) ?? 'none') == 'none'")]
#[case::plain_text("require: Name == 'IfcColum'")]
fn a_sound_rule_loads(#[case] lines: &str) {
    assert_eq!(load_rule(lines).err(), None);
}

#[test]
fn a_rule_that_no_schema_can_run_is_refused() {
    let yaml = "- { id: t, for: IfcAlignment, schemas: [IFC4], require: false, message: m }";
    assert!(load(yaml).unwrap_err().contains("this rule runs in no schema"));
}

#[rstest]
#[case::for_another_repeat("IfcColumn(Name='a'); <entity>(OverallWidth=1, Name='a')", 0)]
#[case::for_none("<entity>(Nmae='a')", 1)]
fn a_repeated_example_must_run_for_some_rule(#[case] example: &str, #[case] problems: usize) {
    let set = load(&format!(
        "
- id: t.<entity>
  repeat: [{{ entity: [IfcBeam, IfcDoor] }}]
  for: <entity>
  require: exists(Name)
  message: m
  examples: {{ pass: [\"<entity>(Name='a')\", \"{example}\"], fail: [<entity>()] }}"
    ))
    .unwrap();
    assert_eq!(examples::try_rule(&set, &set.rules()[0]).problems.len(), problems);
    assert_eq!(set.warnings().len(), problems);
}
