//! `ifclint scorecard` as a user runs it.

use rstest::{fixture, rstest};
use serde_json::{Value, json};

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE};

const BOW_TIE: &str = include_str!("../corpus/named/IFC4/fail-swe001-bow_tie.ifc");
const QUADRILATERAL: &str = include_str!("../corpus/named/IFC4/pass-swe001-quadrilateral.ifc");
const IFC2X3: &str = include_str!("../corpus/kinds/IFC2X3/plain.ifc");

fn by(system: &str, model: &str) -> String {
    let start = model.find("FILE_NAME(").unwrap();
    let end = start + model[start..].find(';').unwrap();
    let name = format!("FILE_NAME('a','2026-01-01T00:00:00',('a'),('a'),'a','{system}','a')");
    [&model[..start], &name, &model[end..]].concat()
}

fn with(records: &str, model: &str) -> String {
    model.replace("DATA;", &format!("DATA;{records}"))
}

/// It lacks its mandatory coordinates, which is for the exporter to fix.
fn point(number: u32) -> String {
    format!("#{number}=IFCCARTESIANPOINT($);")
}

#[fixture]
fn files() -> Folder {
    let old = |model: &str| by("Acme - CAD - 1.0", model);
    let folder = Folder::with("in/a.ifc", old(FRAME));
    folder.write("in/b.ifc", old(&with(&(point(9001) + &point(9002)), FRAME)));
    folder.write("in/c.ifc", old(&with(&point(9001), FAULTY)));
    folder.write("in/d.ifc", old(&IFC2X3.replace("'corpus'", "'CAD'")));
    folder.write("in/e.ifc", by("Acme - CAD - 2.0", FRAME));
    folder
}

fn find<'v>(list: &'v Value, key: &str, wanted: &str) -> Option<&'v Value> {
    list.as_array().unwrap().iter().find(|item| item[key] == wanted)
}

fn part(model: &str, code: &str) -> Option<Value> {
    let report = Folder::with("a.ifc", model).run("scorecard a.ifc --format json").json();
    find(&report["exporters"][0]["parts"], "code", code).map(|part| part["outcomes"].clone())
}

#[rstest]
fn files_are_counted_once_by_program_version_and_schema(files: Folder) {
    let run = files.run("scorecard in ./in/a.ifc --format json");
    let report = run.json();
    let cards = report["exporters"].as_array().unwrap().iter();
    let keys = ["program", "version", "schema", "files", "conform"];
    assert_eq!(
        Value::from_iter(cards.map(|card| Value::from_iter(keys.map(|key| card[key].clone())))),
        json!([
            ["Acme CAD", "1.0", "IFC2X3", 1, 1],
            ["Acme CAD", "1.0", "IFC4", 3, 1],
            ["Acme CAD", "2.0", "IFC4", 1, 1],
        ])
    );
    assert_eq!(report["passed"], false);
    assert_eq!(run.status, 1);
}

#[rstest]
fn only_the_exporters_faults_are_listed_each_with_an_example(files: Folder) {
    let report = files.run("scorecard in --format json").json();
    let card = &report["exporters"][1];
    let fault = &card["faults"][0];
    assert_eq!(fault["rule"], "schema.missing-value");
    assert_eq!(fault["files"], 2);
    assert_eq!(fault["findings"], 3);
    assert_eq!(fault["example"]["file"], "in/b.ifc");
    let line = FRAME.lines().position(|line| line == "DATA;").unwrap() + 1;
    assert_eq!(fault["example"]["line"], line);
    assert!(fault["example"]["message"].as_str().unwrap().contains("Coordinates"));
    assert_eq!(find(&card["faults"], "rule", RADIUS_RULE), None);
    assert_eq!(card["modelling_errors"], json!({RADIUS_RULE: 1}));
}

#[rstest]
#[case::passed(QUADRILATERAL.into(), "SWE", Some(json!({"passed": 1})))]
#[case::failed(BOW_TIE.into(), "SWE", Some(json!({"failed": 1})))]
#[case::by_its_own_rules(BOW_TIE.into(), "PJS", Some(json!({"passed": 1})))]
#[case::without_a_rule(QUADRILATERAL.into(), "LOP", Some(json!({"unjudged": 1})))]
#[case::unused(QUADRILATERAL.into(), "GRF", Some(json!({})))]
#[case::not_known_to_be_unused(QUADRILATERAL.into(), "TAS", None)]
#[case::broken_record(with("#9001=IFCPOLYLINE((;", QUADRILATERAL), "SWE", Some(json!({"undecided": 1})))]
#[case::cut_off(QUADRILATERAL.replace("ENDSEC;\nEND-ISO-10303-21;", ""), "SWE", Some(json!({"undecided": 1})))]
fn a_part_passes_only_if_its_rules_are_seen_to(
    #[case] model: String,
    #[case] code: &str,
    #[case] outcomes: Option<Value>,
) {
    assert_eq!(part(&model, code), outcomes);
}

#[rstest]
#[case::missing("gone.ifc")]
#[case::not_ifc("letter.ifc")]
fn a_file_that_cannot_be_read_is_listed_and_fails(files: Folder, #[case] name: &str) {
    files.write("letter.ifc", "Dear vendor,");
    assert_eq!(files.run("scorecard in/a.ifc").status, 0);
    let run = files.run(&format!("scorecard in/a.ifc {name} -o s.json -o s.md -o s.html"));
    assert_eq!(run.status, 2);
    let report: Value = serde_json::from_str(&files.read("s.json")).unwrap();
    assert_eq!(report["passed"], false);
    assert_eq!(report["unreadable"][0]["path"], name);
    for text in [run.out, files.read("s.md"), files.read("s.html")] {
        assert!(text.contains("2 files: 1 conforms, 1 could not be read"), "{text}");
        assert!(text.contains(&format!("{name}: ")), "{text}");
    }
}

#[test]
fn text_from_a_model_stays_text() {
    let folder = Folder::with("a.ifc", by(r"<img src=x>\X\1B[31m", FRAME));
    let run = folder.run("scorecard a.ifc -o s.md -o s.html");
    assert!(run.out.contains("<img src=x>␛[31m"), "{}", run.out);
    assert!(folder.read("s.md").contains(r"## \<img src=x>␛\[31m"));
    assert!(folder.read("s.html").contains("<h1>&lt;img src=x&gt;␛[31m</h1>"));
}

#[test]
fn a_card_does_not_grow_with_its_files() {
    let folder = Folder::with("in/0.ifc", FRAME);
    (1..7).for_each(|number| folder.write(&format!("in/{number}.ifc"), FRAME));
    let run = folder.run("scorecard in");
    assert!(run.out.contains("in/4.ifc and 2 more."), "{}", run.out);
}

#[rstest]
fn nothing_is_written_without_output(files: Folder) {
    let entries = || walkdir::WalkDir::new(files.path("")).into_iter().count();
    let before = entries();
    assert!(files.run("scorecard in --format html").out.starts_with("<!DOCTYPE html>"));
    assert_eq!(entries(), before);
}
