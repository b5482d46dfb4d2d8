//! `ifclint certify` with suites of format 2: whole exports, views, scopes and round trips.
//!
//! `.ci/certification` puts the rules of agreement to real exports.

use std::path::Path;

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{Folder, Run, ifclint};

const SUITES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/certification");
const WALL: &str = include_str!("../corpus/certification/building/references/properties.IFC4.spf");
const GOLDEN: &str = include_str!("../corpus/certification/building/reference.golden");
const SUITE: &str = "format_version: 2
name: Walls
version: '1'
compare: solids
golden: reference.golden
may_vary: [{ line: The storeys., classes: [IfcBuilding, IfcBuildingStorey] }]
cases:
  - { id: properties, title: Wall, task: Model it., elements: { Wall: Straight. } }
";
const ZONE: (&str, &str) = ("DATA;", "DATA;\n#900=IFCZONE('0000000000000000000900',$,'Z',$,$,$);");
const REFERENCE_VIEW: (&str, &str) = ("DesignTransferView", "ReferenceView_V1.2");
const TOO_HIGH: (&str, &str) = (",2799.9", ",2899.9");
const MISPLACED_STOREY: (&str, &str) = ("$,$,0.);", "$,$,500.);");

/// The reference model of a task, as another program has saved it.
fn export(edits: &[(&str, &str)]) -> Folder {
    let text = WALL.replace("Reference models", "Copier");
    let text = edits.iter().fold(text, |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replacen(from, to, 1)
    });
    Folder::with("exports/properties.ifc", text)
}

fn case(folder: &Folder, arguments: &str) -> Value {
    let run = folder.run(&format!("certify {arguments} --format json"));
    assert_ne!(run.status, 2, "{}", run.err);
    let cases = run.json()["cases"].take();
    cases.as_array().unwrap().iter().find(|case| case["id"] == "properties").unwrap().clone()
}

fn with_suite(folder: Folder, from: &str, to: &str) -> Folder {
    folder.write("suite/suite.yaml", SUITE.replace(from, to));
    folder.write("suite/reference.golden", GOLDEN);
    folder
}

#[rstest]
#[case::unchecked_view(&[], "passed", "passed not-checked passed passed")]
#[case::kept_view(&[REFERENCE_VIEW], "passed", "passed passed passed passed")]
#[case::breach(&[REFERENCE_VIEW, ("DATA;", "DATA;\n#900=IFCVERTEX();")], "invalid", "passed failed passed passed")]
#[case::extra(&[ZONE], "wrong-data", "passed not-checked passed failed")]
#[case::disagreement(&[MISPLACED_STOREY], "wrong-data", "passed not-checked passed failed")]
#[case::no_fault_hides_another(
    &[("'Pset_WallCommon'", "'Pset_Wall'"), TOO_HIGH],
    "invalid",
    "failed not-checked failed failed"
)]
fn each_criterion_is_judged_apart(
    #[case] edits: &[(&str, &str)],
    #[case] grade: &str,
    #[case] outcomes: &str,
) {
    let case = case(&export(edits), "building exports");
    let found = ["validity", "view", "shape", "data"]
        .map(|criterion| case["criteria"][criterion]["outcome"].as_str().unwrap());
    assert_eq!((case["grade"].as_str().unwrap(), &*found.join(" ")), (grade, outcomes), "{case:#}");
}

#[test]
fn a_view_that_is_not_checked_is_named_so() {
    let run = export(&[]).run("certify building exports");
    assert!(run.out.contains("DesignTransferView is not checked in 1 file"), "{}", run.out);
}

#[rstest]
#[case(ZONE, "classes: [IfcBuilding,", "classes: [IfcGroup, IfcBuilding,")]
#[case(ZONE, "elements:", "objects: { IfcZone: 1 }, elements:")]
#[case(MISPLACED_STOREY, "classes:", "rules: [agreement.storey], classes:")]
fn a_suite_can_allow_what_would_fail(
    #[case] edit: (&str, &str),
    #[case] from: &str,
    #[case] to: &str,
) {
    let grade = |to| case(&with_suite(export(&[edit]), from, to), "suite exports")["grade"].take();
    assert_eq!([grade(from), grade(to)], ["wrong-data", "passed"]);
}

#[test]
fn a_suite_of_format_1_grades_only_what_it_declares() {
    let folder =
        export(&[ZONE, MISPLACED_STOREY, REFERENCE_VIEW, ("DATA;", "DATA;\n#901=IFCVERTEX();")]);
    let folder = with_suite(folder, "format_version: 2", "format_version: 1");
    let suite = folder.read("suite/suite.yaml");
    folder.write("suite/suite.yaml", suite.replace("may_vary", "# may_vary"));
    let case = case(&folder, "suite exports");
    assert_eq!([&case["grade"], &case["criteria"]["view"]["outcome"]], ["passed", "not-checked"]);
}

#[rstest]
#[case("classes: [IfcBuilding,", "classes: [IfcBilding,", "the class `IfcBilding`")]
#[case("classes:", "rules: [SPS001], classes:", "`SPS001` is no rule of quality or agreement")]
#[case("classes:", "clases:", "a line, or `line` with `classes`")]
#[case("cases:", "references: lost/{id}.ifc\ncases:", "lost/properties.ifc")]
fn a_suite_with_a_slip_is_refused(#[case] from: &str, #[case] to: &str, #[case] words: &str) {
    let run = with_suite(export(&[]), from, to).run("certify suite exports");
    assert_eq!(run.status, 2, "{}", run.out);
    assert!(run.err.contains(words), "{}", run.err);
}

#[test]
fn a_scope_is_named_first_with_what_it_leaves_out() {
    let folder = export(&[]);
    folder.write("exports/wall.ifc", "");
    let certify = |flags: &[&str]| {
        Run::of(ifclint(&folder.path(""), "certify building exports --schema ifc4").args(flags))
    };
    let text = certify(&["--topic", "property sets", "--format", "markdown"]).out;
    let opening = text.split("\n\n").nth(1).unwrap();
    assert!(opening.starts_with("Declared scope: schemas IFC4; topics Property sets."), "{text}");
    for words in [
        "- Schemas: IFC2X3, IFC4X3_ADD2\n- Topics: Placements, Wall joints,",
        "Not passed: 1 of 2 cases in the declared scope passed, 1 missing.",
        "wall.ifc is not judged: it is outside the declared scope",
    ] {
        assert!(text.contains(words), "{words}: {text}");
    }
    let report = certify(&["--topic", "Units", "--format", "json"]).json();
    assert!(!report["not_exercised"].to_string().contains("Property sets"), "{report:#}");
    let run = certify(&["--topic", "Tunnels"]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("has no topic \"Tunnels\""), "{}", run.err);
}

#[test]
fn a_declared_schema_is_required_and_a_declared_view_must_be_named() {
    let folder = export(&[]);
    let report = folder.run("certify building exports --schema IFC2X3 --format json").json();
    assert_eq!((&report["schemas"], &report["passed"]), (&json!(["IFC2X3"]), &json!(false)));
    assert_eq!(report["unjudged"][0]["path"], "properties.ifc");

    let run = folder.run("certify building exports --schema IFC2X3 --topic Georeferencing,Slabs");
    assert_eq!(run.status, 2, "{}", run.out);
    assert!(run.err.contains("no task for Georeferencing"), "{}", run.err);

    let case = case(&folder, "building exports --view ReferenceView_V1.2");
    assert_eq!([&case["grade"], &case["criteria"]["view"]["outcome"]], ["invalid", "failed"]);
}

#[test]
fn handing_out_replaces_no_other_file_and_is_no_export() {
    let folder = Folder::with("models/IFC4/wall.ifc", "mine");
    let run = folder.run("certify building --hand-out models");
    assert_eq!((run.status, folder.path("models/IFC2X3").exists()), (2, false), "{}", run.err);
    assert_eq!(folder.read("models/IFC4/wall.ifc"), "mine");

    for _ in 0..2 {
        let run = folder.run("certify building --hand-out exports --schema IFC4");
        assert_eq!(run.out, "wrote 25 reference models into exports\n", "{}", run.err);
    }
    let case = case(&folder, "building exports --round-trip");
    assert_eq!(case["reasons"], json!(["it is the reference model, and no export"]));
}

#[rstest]
#[case::renamed(("'Wall 1'", "'Basic wall'"), Some("Basic wall"))]
#[case::renamed_storey(("'Ground floor'", "'Level 1'"), Some("Level 1"))]
#[case::renewed((&WALL[WALL.find("=IFCWALL('").unwrap()..][..20], "=IFCWALL('0000000000"), Some("GlobalId"))]
#[case::added_description(("'Wall 1',$", "'Wall 1','Brick'"), None)]
fn a_round_trip_keeps_what_was_imported(#[case] edit: (&str, &str), #[case] words: Option<&str>) {
    let case = case(&export(&[edit]), "building exports --round-trip");
    assert_eq!(case["grade"] == "passed", words.is_none(), "{case:#}");
    assert!(case["reasons"].to_string().contains(words.unwrap_or("[]")), "{case:#}");
}

#[rstest]
#[case::in_the_header("'IfcOpenShell 0.8.0','FreeCAD 1.0'", "")]
#[case::in_an_application(
    "'IfcOpenShell 0.8.0','IfcOpenShell 0.8.0'",
    "#900=IFCAPPLICATION(#901,'1.0','FreeCAD','F');#901=IFCORGANIZATION($,'O',$,$,$);"
)]
fn a_program_is_named_with_its_toolkit(#[case] header: &str, #[case] records: &str) {
    let name = WALL.lines().find(|line| line.starts_with("FILE_NAME")).unwrap();
    let text = WALL.replace(name, &format!("FILE_NAME('','',(''),(''),{header},'');"));
    let folder = Folder::with(
        "exports/properties.ifc",
        text.replacen("DATA;", &format!("DATA;{records}"), 1),
    );
    let report = folder.run("certify building exports --format json").json();
    assert_eq!(report["exporters"], json!(["FreeCAD 1.0, via IfcOpenShell 0.8.0"]));
}

#[test]
fn the_rules_of_agreement_do_as_their_examples_say() {
    let run = Run::of(&mut ifclint(Path::new(SUITES), "test profiles --rules agreement"));
    assert!(run.out.contains("and the examples of"), "{}{}", run.out, run.err);
    assert!(!run.out.contains("FAILED agreement."), "{}", run.out);
}
