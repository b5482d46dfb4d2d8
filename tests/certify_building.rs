//! `ifclint certify` with solids and data, and the suites that are built in.
//!
//! `.ci/certification` puts real exports, right and wrong, to each task of `building`.

use std::f64::consts::PI;
use std::path::Path;

use rstest::rstest;
use serde_json::Value;

use crate::support::{Folder, Run, ifclint};

const SUITES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/certification");
const REFERENCE: &str = include_str!("../corpus/certification/building/reference.ifc");
const GOLDEN: &str = include_str!("../corpus/certification/building/reference.golden");
/// The reference model has one door, so it answers this.
const SUITE: &str = "format_version: 1
name: Doors
version: '1'
compare: solids
golden: reference.golden
ids: [doors.ids]
cases:
  - id: door
    title: Door
    task: Model it.
    shows: [Doors]
    elements: { Door: 900 by 2100. }
    rule_files: [doors.yaml]
";
const IDS: &str = r#"<ids xmlns="http://standards.buildingsmart.org/IDS">
<info><title>Doors</title></info>
<specifications><specification name="Doors are named" ifcVersion="IFC4">
<applicability minOccurs="1" maxOccurs="unbounded">
<entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
<requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
</specification></specifications></ids>"#;
const RULES: &str = "- id: doors.storey
  title: Doors are on a storey
  for: IfcDoor
  require: exists(storey())
  message: it is on none
  help: Move it.
";

/// A suite and its answer, with each text replaced in the one file that holds it.
fn edited(edits: &[(&str, &str)]) -> Folder {
    let folder = Folder::with("suite/reference.golden", GOLDEN);
    let mut files = [
        ("suite/suite.yaml", SUITE.to_owned()),
        ("suite/doors.ids", IDS.into()),
        ("suite/doors.yaml", RULES.into()),
        ("exports/door.ifc", REFERENCE.into()),
    ];
    for (from, to) in edits {
        let mut holders = files.iter_mut().filter(|(_, text)| text.contains(from));
        let (_, text) = holders.next().unwrap();
        *text = text.replace(from, to);
        assert_eq!(holders.count(), 0, "{from}");
    }
    files.iter().for_each(|(name, text)| folder.write(name, text));
    folder
}

fn report(folder: &Folder) -> Value {
    folder.run("certify suite exports --format json").json()
}

#[test]
fn an_element_passes_under_any_name_and_shows_its_topic() {
    let report = report(&edited(&[("'Door'", "'Single flush:900'")]));
    assert_eq!(report["passed"], true, "{report:#}");
    assert_eq!(report["topics"][0], "Doors");
}

const NOTHING: &str = "the file holds nothing that this applies to";

#[rstest]
#[case::unmet_specification(&[("'Door'", "$")], "wrong-data", "Doors are named")]
#[case::required_of_nothing(&[(">IFCDOOR<", ">IFCRAMP<")], "wrong-data", "Doors are named")]
#[case::optional_of_nothing(
    &[(">IFCDOOR<", ">IFCRAMP<"), ("minOccurs=\"1\"", "minOccurs=\"0\"")],
    "wrong-data",
    NOTHING
)]
#[case::broken_rule(&[("exists(storey())", "not exists(storey())")], "wrong-data", "it is on none")]
#[case::rule_of_nothing(&[("for: IfcDoor", "for: IfcRamp")], "wrong-data", NOTHING)]
#[case::kept_name(
    &[("'Door'", "'Gate'"), ("shows: [Doors]", "keep_names: true")],
    "wrong-data",
    "Door is named"
)]
#[case::other_class(&[("=IFCDOOR(", "=IFCWINDOW(")], "wrong-shape", "no IfcDoor has a body")]
#[case::spare(&[("=IFCWINDOW(", "=IFCDOOR(")], "wrong-shape", "1 door too many")]
#[case::wider(&[("(1700.,", "(1750.,")], "wrong-shape", "should reach from (800, 0, 0) to (1700, 200, 2100) mm")]
#[case::beyond_leeway(
    &[("(1700.,", "(1850.,"), ("shows: [Doors]", "leeway: { Door: 0.1 }")],
    "wrong-shape",
    "to within 100 mm"
)]
fn a_fault_gets_its_grade(
    #[case] edits: &[(&str, &str)],
    #[case] grade: &str,
    #[case] words: &str,
) {
    let report = report(&edited(edits));
    let case = &report["cases"][0];
    assert_eq!(case["grade"], grade, "{case:#}");
    assert!(case.to_string().contains(words), "{case:#}");
    assert_eq!(report["topics"], Value::Array(vec![]));
}

#[test]
fn a_box_within_its_leeway_passes() {
    let folder = edited(&[("(1700.,", "(1750.,"), ("shows: [Doors]", "leeway: { Door: 0.1 }")]);
    assert_eq!(report(&folder)["passed"], true);
}

#[rstest]
#[case(">IFCDOOR<", ">IFCDOR<", "cannot check the specification \"Doors are named\"")]
#[case("[doors.ids]", "[lost.ids]", "lost.ids")]
#[case("[doors.yaml]", "[lost.yaml]", "lost.yaml")]
#[case(RULES, "[]", "it holds no rule")]
#[case("exists(storey())", "is_a(self, 'IfcDor')", "IfcDor")]
#[case("shows: [Doors]", "leeway: { Gate: 0.1 }", "not among its elements")]
#[case("shows: [Doors]", "leeway: { Door: 100 }", "in metres")]
#[case("shows: [Doors]", "joined: true\n    keep_names: true", "rules out")]
fn a_suite_that_cannot_judge_is_refused(#[case] from: &str, #[case] to: &str, #[case] words: &str) {
    let run = edited(&[(from, to)]).run("certify suite exports");
    assert_eq!(run.status, 2, "{}", run.out);
    assert!(run.err.contains(words), "{}", run.err);
}

#[rstest]
#[case::emptied("[]", 2)]
#[case::with_a_definition("- {define: width, value: 900}", 0)]
fn an_earlier_rule_file_must_hold_something(#[case] content: &str, #[case] status: i32) {
    let folder = edited(&[("[doors.yaml]", "[shared.yaml, doors.yaml]")]);
    folder.write("suite/shared.yaml", content);
    assert_eq!(folder.run("certify suite exports").status, status);
}

#[rstest]
#[case("'Door'", "'Door'", true)]
#[case("Doors are named", "Doors have names", false)]
#[case("it is on none", "it floats", false)]
fn the_hash_of_a_suite_covers_its_ids_and_rules(
    #[case] from: &str,
    #[case] to: &str,
    #[case] is_same: bool,
) {
    let [before, after] = [edited(&[]), edited(&[(from, to)])].map(|folder| report(&folder));
    assert_eq!(before["suite"]["sha256"] == after["suite"]["sha256"], is_same);
}

#[cfg(unix)]
#[test]
fn a_file_that_cannot_be_read_is_listed_and_fails() {
    let folder = edited(&[]);
    std::fs::create_dir(folder.path("exports/more")).unwrap();
    std::os::unix::fs::symlink("nowhere", folder.path("exports/more/door.ifc")).unwrap();
    let run = folder.run("certify suite exports");
    assert_eq!(run.status, 1, "{}", run.err);
    assert!(run.out.contains("more/door.ifc: invalid"), "{}", run.out);
}

#[rstest]
#[case("building", 25)]
#[case("infrastructure", 12)]
#[case("profiles", 20)]
fn a_built_in_suite_is_its_folder_and_pictures_each_task(#[case] name: &str, #[case] tasks: usize) {
    // A folder of exports may well have the suite's name.
    let elsewhere = Folder::with(&format!("{name}/other.ifc"), "");
    let sheet = elsewhere.run(&format!("certify {name} --format html"));
    assert_eq!(sheet.out.matches("<img src=\"data:image/png").count(), tasks, "{}", sheet.err);

    let built_in = elsewhere.run(&format!("certify {name} {name} --format json"));
    let mut on_disk = ifclint(Path::new(SUITES), &format!("certify {name} --format json"));
    assert_eq!(built_in.json(), Run::of(on_disk.arg(elsewhere.path(name))).json());
}

#[test]
fn a_suite_on_disk_goes_before_a_built_in_one() {
    let folder = edited(&[]);
    std::fs::rename(folder.path("suite"), folder.path("building")).unwrap();
    assert!(folder.run("certify building").out.contains("Tasks: Doors"));
}

#[test]
fn an_unknown_suite_is_told_the_built_in_ones() {
    let run = edited(&[]).run("certify bilding");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("`building`, `infrastructure` and `profiles`"), "{}", run.err);
}

#[test]
fn each_ids_of_the_building_suite_is_flawless() {
    for entry in std::fs::read_dir(Path::new(SUITES).join("building/ids")).unwrap() {
        let mut audit = ifclint(Path::new(SUITES), "check --format json");
        let report = Run::of(audit.arg(entry.unwrap().path())).json();
        assert_eq!(report["files"][0]["findings"], Value::Array(vec![]), "{report:#}");
    }
}

/// Each element's volume and box in metres, worked out from the words of its task.
#[rustfmt::skip]
const SHAPES: &[(&str, f64, [f64; 6])] = &[
    ("Slanted wall", 5.0 * 0.2 * 2.8, [0.94, 1.92, 0.0, 5.06, 5.08, 2.8]),
    ("South wall", 4.0 * 0.3 * 2.8, [0.0, 0.0, 0.0, 4.0, 0.3, 2.8]),
    ("West wall", 2.7 * 0.3 * 2.8, [0.0, 0.3, 0.0, 0.3, 3.0, 2.8]),
    ("Curved wall", PI / 2.0 * 3.1 * 0.2 * 2.8, [0.0, 0.0, 0.0, 3.2, 3.2, 2.8]),
    ("Pierced wall", (6.0 * 2.8 - 1.2 - PI * 0.09) * 0.3 - 0.6 * 0.8 * 0.1, [0.0, 0.0, 0.0, 6.0, 0.3, 2.8]),
    ("Front wall", (5.0 * 2.8 - 0.9 * 2.1 - 1.5 * 1.2) * 0.2, [0.0, 0.0, 0.0, 5.0, 0.2, 2.8]),
    ("Door", 0.9 * 2.1 * 0.2, [0.8, 0.0, 0.0, 1.7, 0.2, 2.1]),
    ("Window", 1.5 * 1.2 * 0.2, [2.8, 0.0, 0.9, 4.3, 0.2, 2.1]),
    ("Gable wall", 6.0 * (2.5 + 1.5 / 2.0) * 0.24, [0.0, 0.0, 0.0, 6.0, 0.24, 4.0]),
    ("Pierced slab", (48.0 - 6.0 - 1.2 * 3.0 - PI * 0.16) * 0.25, [0.0, 0.0, -0.25, 8.0, 6.0, 0.0]),
    ("Roof", 2.0 * 5.0 * 6.0 * 0.2, [0.0, 0.0, 3.0, 6.0, 8.0, 6.25]),
    ("Layered wall", 5.0 * (0.115 + 0.12 + 0.18 + 0.015) * 2.8, [0.0, 0.0, 0.0, 5.0, 0.43, 2.8]),
    ("Left column", 0.09 * 3.0, [-0.15, -0.15, 0.0, 0.15, 0.15, 3.0]),
    ("Right column", 0.09 * 3.0, [3.85, -0.15, 0.0, 4.15, 0.15, 3.0]),
    ("Beam", 4.3 * 0.2 * 0.4, [-0.15, -0.1, 3.0, 4.15, 0.1, 3.4]),
    ("Counter", 1.44 * 0.9, [0.0, 0.0, 0.0, 1.8, 1.2, 0.9]),
    ("Turned counter", 1.44 * 0.9, [2.8, 0.0, 0.0, 4.0, 1.8, 0.9]),
    ("Slanted counter", 1.44 * 0.9, [4.9, 0.0, 0.0, 7.058846, 1.419615, 0.9]),
    ("Mirrored counter", 1.44 * 0.9, [3.2, 0.0, 0.0, 5.0, 1.2, 0.9]),
    ("Wall", 5.0 * 0.2 * 2.8, [0.0, 0.0, 0.0, 5.0, 0.2, 2.8]),
    ("Measured wall", 2.4, [0.0, 0.0, 0.0, 5.0, 0.2, 2.8]),
    ("Slab", 5.0 * 3.2 * 0.2, [0.0, -3.0, -0.2, 5.0, 0.2, 0.0]),
    ("Basement wall", 5.0 * 0.2 * 3.0, [0.0, 0.0, -3.0, 5.0, 0.2, 0.0]),
    ("Post", 0.04 * 3.0, [2.4, 0.0, 0.0, 2.6, 0.2, 3.0]),
    ("Upper slab", 5.0 * 2.2 * 0.2, [0.0, -1.0, 3.0, 5.0, 1.2, 3.2]),
    ("101", 3.0 * 2.5 * 2.6, [0.0, 0.0, 0.0, 3.0, 2.5, 2.6]),
    ("102", (7.0 * 5.0 - 3.2 * 2.7) * 2.6, [0.0, 0.0, 0.0, 7.0, 5.0, 2.6]),
    ("Imperial wall", 196.5 * 8.0 * 108.0 * 16.387064e-6, [0.0, 0.0, 0.0, 4.9911, 0.2032, 2.7432]),
    ("Round column", PI * 0.0225 * 2.8, [2.35, -1.65, 0.0, 2.65, -1.35, 2.8]),
    ("Stair", 0.28 * 0.175 * 36.0 - 1.84 * 1.15 / 2.0, [0.0, 0.0, 0.0, 2.24, 1.0, 1.4]),
    ("Grid column", 0.16 * 3.0, [5.8, 3.8, 0.0, 6.2, 4.2, 3.0]),
    ("First duct", 3.0 * 0.08, [0.0, -0.2, 2.4, 3.0, 0.2, 2.6]),
    ("Bend", PI / 2.0 * 0.4 * 0.08, [3.0, -0.2, 2.4, 3.6, 0.4, 2.6]),
    ("Second duct", 2.6 * 0.08, [3.2, 0.4, 2.4, 3.6, 3.0, 2.6]),
];

/// The corpus holds the golden to the reference model.
#[test]
fn the_reference_model_has_the_shapes_that_the_tasks_describe() {
    let report = edited(&[]).run("geometry exports/door.ifc --format json").json();
    let elements = report["elements"].as_array().unwrap().iter();
    for element in elements.filter(|element| element["entity"] != "IfcOpeningElement") {
        let (name, volume, bbox) = SHAPES.iter().find(|shape| element["name"] == shape.0).unwrap();
        let net = &element["net"];
        assert!((net["volume"].as_f64().unwrap() / volume - 1.0).abs() < 1e-4, "{name}: {net}");
        for (place, side) in bbox.iter().enumerate() {
            assert!((net["bbox"][place].as_f64().unwrap() - side).abs() < 1e-6, "{name}: {net}");
        }
    }
}
