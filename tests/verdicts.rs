//! The standard and a user's requirements are two verdicts, and what is undecided is said to be.
#![cfg(test)]

mod support;

use ifclint::{Conformance, Validator};
use rstest::rstest;
use support::{FAULTY, FRAME, Folder};

const FAILS: &str = "- { id: own, for: IfcBeam, require: false, message: unwanted }";
const HOLDS: &str = "- { id: own, for: IfcBeam, require: true, message: m }";
const WARNS: &str = "- { id: own, for: IfcBeam, require: false, message: m, severity: warning }";
const IN_LAYER: &str = "- { id: own, for: IfcBeam, require: false, message: m, layer: where }";
const UNDECIDED: &str = "
- { derive: Loop, for: IfcBeam, value: self.Loop }
- { id: own, for: IfcBeam, require: Loop, message: m }";
const WARNS_AND_UNDECIDED: &str = "
- { derive: Loop, for: IfcBeam, value: self.Loop }
- { id: own, for: IfcBeam, message: m, severity: warning, checks: [require: false, require: Loop] }";

fn project(model: &str, rules: &str) -> Folder {
    let folder = Folder::with("m.ifc", model);
    folder.write("r.yaml", rules);
    folder
}

fn verdicts(folder: &Folder, flags: &str) -> [String; 2] {
    let report = folder.run(format!("check m.ifc --format json {flags}").trim()).json();
    ["standard", "requirements"].map(|field| report["files"][0][field].as_str().unwrap().into())
}

#[rstest]
#[case(FRAME, FAILS, ["conforms", "does-not-conform"])]
#[case(FRAME, IN_LAYER, ["conforms", "does-not-conform"])]
#[case(FRAME, WARNS, ["conforms", "conforms"])]
#[case(FRAME, UNDECIDED, ["conforms", "undecided"])]
#[case(FAULTY, HOLDS, ["does-not-conform", "conforms"])]
#[case::broken_subject(&FRAME.replace("IFCBEAM(", "IFCBEAM(,"), FAILS, ["does-not-conform", "undecided"])]
#[case::not_ifc("", HOLDS, ["not-checked", "not-checked"])]
fn neither_verdict_colours_the_other(
    #[case] model: &str,
    #[case] rules: &str,
    #[case] expected: [&str; 2],
) {
    assert_eq!(verdicts(&project(model, rules), "--rules r.yaml"), expected);
}

#[rstest]
#[case(FRAME, "{}", ["conforms", "conforms"])]
#[case(FRAME, "ignore: [custom]", ["conforms", "not-checked"])]
#[case(FRAME, "ignore: [practice]", ["conforms", "conforms"])]
#[case(FAULTY, "ignore: [where]", ["undecided", "conforms"])]
#[case(FAULTY, "select: [custom]", ["not-checked", "conforms"])]
#[case(FAULTY, "severity: { where: warning }", ["does-not-conform", "conforms"])]
#[case(&FRAME.replace("ViewDefinition", "View"), "severity: { header: error }", ["conforms", "does-not-conform"])]
fn no_setting_makes_a_file_conform(
    #[case] model: &str,
    #[case] config: &str,
    #[case] expected: [&str; 2],
) {
    let folder = project(model, HOLDS);
    folder.write("ifclint.yaml", config);
    assert_eq!(verdicts(&folder, "--rules r.yaml"), expected);
}

#[test]
fn without_the_built_in_rules_the_standard_is_undecided() {
    assert_eq!(verdicts(&project(FAULTY, ""), "--no-default-rules"), ["undecided", "not-checked"]);
}

#[test]
fn a_baseline_changes_neither_verdict() {
    let folder = project(FAULTY, FAILS);
    folder.run("check m.ifc --rules r.yaml --write-baseline known.json");
    assert_eq!(verdicts(&folder, "--rules r.yaml --baseline known.json"), ["does-not-conform"; 2]);
}

#[rstest]
#[case("text", "m.ifc conforms to IFC4: 0 errors", "m.ifc does not meet your requirements: ")]
#[case("concise", "m.ifc conforms to IFC4: 0 errors", "m.ifc does not meet your requirements: ")]
#[case("github", "ifclint: m.ifc conforms to IFC4", "own (your requirements): unwanted")]
#[case("html", "<strong>Conforms to IFC4<", "<strong>Does not meet your requirements<")]
#[case("junit", r#""standard" value="conforms""#, r#"classname="m.ifc (your requirements)""#)]
#[case("sarif", r#""standard": "conforms""#, r#""requirements": "does-not-conform""#)]
#[case("json", r#""standard": "conforms""#, r#""conforms": false"#)]
fn every_format_gives_both(#[case] format: &str, #[case] standard: &str, #[case] own: &str) {
    let run = project(FRAME, FAILS).run(&format!("check m.ifc --rules r.yaml --format {format}"));
    assert_eq!(run.status, 1);
    assert!(run.out.contains(standard), "{}", run.out);
    assert!(run.out.contains(own), "{}", run.out);
}

#[test]
fn the_library_gives_both() {
    let folder = project(FRAME, FAILS);
    let validator = Validator::new().unwrap().with_rules(folder.path("r.yaml")).unwrap();
    let report = validator.check_bytes(FRAME).unwrap();
    assert_eq!(report.standard(), Conformance::Conforms);
    assert_eq!(report.requirements(), Conformance::DoesNotConform);
    assert!(!report.conforms());
}

#[rstest]
#[case("concise", "m.ifc: undecided own for ")]
#[case("github", "::notice file=m.ifc,title=own")]
#[case("github --deny-warnings", "::warning file=m.ifc,title=own")]
#[case("junit", "<skipped ")]
#[case("junit --deny-warnings", r#"<failure message="undecided for "#)]
#[case("sarif", "m.ifc: own is undecided for ")]
#[case("sarif --deny-warnings", r#""ruleId": "own""#)]
#[case("html", "Could not be fully checked against your requirements")]
fn every_format_names_an_undecided_rule(#[case] format: &str, #[case] expected: &str) {
    let run = project(FRAME, UNDECIDED)
        .run(&format!("check m.ifc --rules r.yaml --select own --format {format}"));
    assert!(run.out.contains(expected), "{}", run.out);
}

#[test]
fn a_warning_does_not_hide_that_its_rule_is_undecided() {
    let run = project(FRAME, WARNS_AND_UNDECIDED).run("check m.ifc --rules r.yaml --format junit");
    assert!(run.out.contains("<skipped "), "{}", run.out);
}

#[test]
fn a_misspelt_class_is_shown_on_its_line_and_the_rule_still_runs() {
    let rule = "- id: own\n  for: IfcBeam\n  require: not is_a(self, 'IfcColum')\n  message: m";
    let folder = project(FRAME, rule);
    let run = folder.run("check m.ifc --rules r.yaml");
    assert_eq!(run.status, 0);
    assert!(run.out.contains("not be fully checked against your requirements"), "{}", run.out);
    assert!(run.err.contains("r.yaml:3:"), "{}", run.err);
    assert!(run.err.contains("did you mean `IfcColumn`?"), "{}", run.err);
    let validator = Validator::new().unwrap().with_rules(folder.path("r.yaml")).unwrap();
    assert_eq!(validator.rule_warnings().count(), 1);
}
