//! Mistakes in rule files are found at load, on their line.

use rstest::rstest;

use super::load;

#[rstest]
#[case("requier: true", "unknown key `requier` (did you mean `require`?)")]
#[case("require: XDimm > 0", "has no attribute `XDimm` in IFC2X3 (did you mean `XDim`?)")]
#[case("require: ProfileType == .AERA.", "(did you mean `AREA`?)")]
#[case("require: self is IfcProfilDef", "(did you mean `IfcProfileDef`?)")]
#[case("require: XDim + 1", "expected true or false, but this is a number")]
#[case("require: XDim > ProfileName", "expected a number, but this is text")]
#[case("require: XDim = 1", "(equality is written `==`)")]
#[case("require: exsts(XDim)", "(did you mean `exists`?)")]
#[case("require: matches(ProfileName, '(')", "bad regular expression")]
#[case("require: Position.Location.Coordinates[0] > 0", "lists count from 1")]
#[case(&format!("require: {}true", "not ".repeat(5000)), "nests deeper than the limit of 100")]
fn a_mistake_is_explained(#[case] line: &str, #[case] expected: &str) {
    let error = load(&format!("- id: t\n  for: IfcRectangleProfileDef\n  message: m\n  {line}"))
        .unwrap_err();
    assert!(error.starts_with("rules.yaml:4: "), "{error}");
    assert!(error.contains(expected), "{error}");
}

#[test]
fn an_id_cannot_be_used_twice() {
    let error =
        load(&"- { id: t, for: model, require: true, message: m }\n".repeat(2)).unwrap_err();
    assert!(error.contains("already has a rule `t`"), "{error}");
}

#[test]
fn aliases_cannot_multiply_without_end() {
    let level = |n: u32| format!("    l{n}: &l{n} [{}]\n", format!("*l{}, ", n - 1).repeat(10));
    let yaml =
        format!("- table: t\n  rows:\n    l0: &l0 [1]\n{}", (1..12).map(level).collect::<String>());
    assert!(load(&yaml).unwrap_err().contains("repetition limit"));
}
