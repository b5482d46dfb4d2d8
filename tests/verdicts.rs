//! The standard and a user's requirements are two verdicts, and what is undecided is said to be.

use ifclint::{Conformance, Validator};
use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder};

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
#[case::nameless_subject(&FRAME.replace("IFCBEAM(", "IFCBAEM("), FAILS, ["does-not-conform", "undecided"])]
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
#[case("json", r#""conforms": false"#)]
#[case("github", "::error file=m.ifc,title=own")]
#[case("junit", r#"<failure message="undecided for "#)]
#[case("sarif", r#""level": "error""#)]
#[case("html", r#"<span class="warn">1 undecided rule</span>"#)]
#[case("text m.ifc", "2 files: 0 without errors, 0 with errors, 2 undecided")]
fn an_undecided_rule_fails_in_every_format(#[case] format: &str, #[case] expected: &str) {
    let run = project(FRAME, UNDECIDED)
        .run(&format!("check m.ifc --rules r.yaml --select own --format {format}"));
    assert_eq!(run.status, 1);
    assert!(run.out.contains(expected), "{}", run.out);
    assert!(!run.out.contains(r#"class="good""#), "{}", run.out);
}

#[rstest]
#[case("github", 0, "::notice file=m.ifc,title=own")]
#[case("github --deny-warnings", 1, "::warning file=m.ifc,title=own")]
#[case("junit", 0, "<skipped ")]
#[case("junit --deny-warnings", 1, r#"<failure message="undecided for "#)]
#[case("sarif", 0, "m.ifc: own is undecided for ")]
#[case("sarif --deny-warnings", 1, r#""ruleId": "own""#)]
fn an_undecided_rule_that_can_only_warn_weighs_as_a_warning(
    #[case] format: &str,
    #[case] status: i32,
    #[case] expected: &str,
) {
    let folder = project(FRAME, UNDECIDED);
    folder.write("ifclint.yaml", "severity: { own: warning }");
    let run = folder.run(&format!("check m.ifc --rules r.yaml --select own --format {format}"));
    assert_eq!(run.status, status);
    assert!(run.out.contains(expected), "{}", run.out);
}

#[test]
fn a_warning_does_not_hide_that_its_rule_is_undecided() {
    let run = project(FRAME, WARNS_AND_UNDECIDED).run("check m.ifc --rules r.yaml --format junit");
    assert!(run.out.contains("<skipped "), "{}", run.out);
}

#[test]
fn a_misspelt_class_is_a_mistake_on_its_line() {
    let rule = "- id: own\n  for: IfcBeam\n  require: not is_a(self, 'IfcColum')\n  message: m";
    let folder = project(FRAME, rule);
    let run = folder.run("check m.ifc --rules r.yaml");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("r.yaml:3:"), "{}", run.err);
    assert!(run.err.contains("did you mean `IfcColumn`?"), "{}", run.err);
    assert!(Validator::new().unwrap().with_rules(folder.path("r.yaml")).is_err());
}

/// Every byte of a beam's record is dropped in turn, from its number to its end.
#[test]
fn no_selection_hides_a_record_that_cannot_be_read() {
    let validator = Validator::new().unwrap().with_rules_text("r.yaml", FAILS).unwrap();
    let validator = validator.select("own").unwrap();
    let record = FRAME.lines().find(|line| line.contains("=IFCBEAM(")).unwrap();
    for at in 0..record.len() {
        let broken = FRAME.replace(record, &[&record[..at], &record[at + 1..]].concat());
        assert!(!validator.check_bytes(broken).unwrap().conforms(), "{record} without byte {at}");
    }
}

#[rstest]
#[case::unparsed("IFCBEAM(", "IFCBEAM(? ", "syntax.")]
#[case::unknown("IFCBEAM(", "IFCBAEM(", "schema.unknown-entity")]
#[case::shifted("IFCBEAM(", "IFCBEAM(#1,", "schema.attribute-count")]
#[case::after_the_end("END-ISO-10303-21;", "END-ISO-10303-21;#999=IFCBEAM();", "syntax.sections")]
fn an_unreadable_record_is_reported_whatever_is_left_out(
    #[case] old: &str,
    #[case] new: &str,
    #[case] rule: &str,
    #[values("--select IfcWall.*", "--ignore syntax,schema")] selection: &str,
) {
    let run = project(&FRAME.replace(old, new), "")
        .run(&format!("check m.ifc --format json {selection}"));
    assert_eq!(run.status, 1);
    assert!(run.errors()[0].starts_with(rule), "{:?}", run.errors());
}

#[test]
fn a_fault_that_loses_no_record_can_be_left_out() {
    let model = FRAME.replace("IFCBEAM(", "IfcBeam(") + "signed by nobody";
    assert_eq!(project(&model, "").run("check m.ifc --ignore syntax").status, 0);
}

#[rstest]
#[case::renamed("for: IfcBuiltElement, require: self is not IfcBeam", 1, "does not meet")]
#[case::renamed_in_a_test("for: IfcBeam, require: self is not IfcBuiltElement", 1, "does not meet")]
#[case::renamed_in_text(
    "for: IfcBeam, require: \"is_a(self, 'IfcBuiltElement')\"",
    0,
    "meets your"
)]
#[case::absent("for: IfcKerb, require: true", 1, "it cannot run in IFC4, which has no IfcKerb")]
#[case::unfit(
    "for: IfcBuiltElement, require: is_empty(PositionedRelativeTo)",
    1,
    "cannot run in IFC4"
)]
#[case::left_out(
    "for: IfcKerb, schemas: [IFC4X3], require: true",
    0,
    "0 warnings, 1 rule not for IFC4"
)]
#[case::in_part("for: [IfcBeam, IfcKerb], require: true", 0, "1 rule only partly for IFC4")]
#[case::one_check(
    "checks: [{ for: IfcWall, require: true }, { for: IfcKerb, require: false }]",
    0,
    "own found no IfcKerb, since IFC4 has no such class"
)]
#[case::instances("for: model, require: is_empty(instances(IfcKerb))", 0, "own found no IfcKerb")]
#[case::check_of_its_own(
    "require: true, checks: [for: IfcBeam, { for: IfcKerb, schemas: [IFC4X3] }]",
    0,
    "meets your"
)]
#[case::defined_twice(
    "for: IfcBuiltElement, require: false, message: m }\n- { id: own, for: IfcBuildingElement, require: true",
    0,
    "meets your"
)]
fn a_rule_follows_its_class_or_says_that_it_did_not_run(
    #[case] keys: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let folder = project(FRAME, &format!("- {{ id: own, {keys}, message: m }}"));
    let run = folder.run("check m.ifc --rules r.yaml --select own");
    assert_eq!(run.status, status, "{}{}", run.out, run.err);
    assert!(run.out.contains(words), "{}", run.out);
}

#[test]
fn no_way_into_the_library_takes_a_selection_without_rules() {
    let validator = Validator::new().unwrap().select("where").unwrap().ignore("where").unwrap();
    assert!(validator.check_bytes(FAULTY).is_err());
    assert!(validator.check_path("corpus/frame/frame-faulty.ifc").is_err());
}

#[test]
fn an_undecided_rule_names_a_subject_and_the_value() {
    let rule = "- { id: own, for: IfcColumn, require: \"self['Name'] > 1\", message: m }";
    let out = project(FRAME, rule).run("check m.ifc --rules r.yaml --format concise").out;
    let pattern =
        r#"own for IfcColumn "(.*)" \(#\d+\) and \d+ more: the text "(.*)" is not a number"#;
    let found = regex::Regex::new(pattern).unwrap().captures(&out).expect(&out);
    assert_eq!(found[1], found[2]);
}

#[test]
fn quality_is_not_passed_where_a_record_cannot_be_read() {
    let model =
        FRAME.replace("ENDSEC;\nEND-ISO", "#9999=IFCACTORROLE(.OWNER. $,$);\nENDSEC;\nEND-ISO");
    let out = Folder::with("m.ifc", model).run("check m.ifc --select quality").out;
    assert!(out.contains("could not be fully checked for quality"), "{out}");
}
