//! `check --ids`, and `check` of an IDS file, as a user runs them.

use ifclint::{Conformance, Validator, Verdict};
use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder};

const IDS: &str = include_str!("../corpus/frame/frame.ids");
const FIRE_RULE: &str = "ids.fire-rating-of-columns";

/// The frame, whose second column has lost its fire rating.
fn folder() -> Folder {
    let folder = Folder::with("frame.ifc", FRAME.replace("(#66,#76),#121", "(#66),#121"));
    folder.write("frame.ids", IDS);
    folder
}

#[rstest]
#[case("check frame.ifc --ids frame.ids")]
#[case("check --ids frame.ids frame.ifc")]
#[case("check . --ids frame.ids --ids ./frame.ids")]
#[case("check frame.ifc --ids frame.ids --select syntax,header,schema,where,normative,profile")]
fn a_failed_specification_is_no_fault_by_the_standard(#[case] arguments: &str) {
    let run = folder().run(&format!("{arguments} --format json"));
    let file = &run.json()["files"][0];
    assert_eq!(run.status, 1);
    assert_eq!(run.errors(), [FIRE_RULE]);
    assert_eq!([&file["standard"], &file["requirements"]], ["conforms", "does-not-conform"]);
    assert_eq!(file["specifications"][2]["failed"], serde_json::json!([76]));
    assert_eq!(run.json()["files"].as_array().unwrap().len(), 1);
}

#[rstest]
fn every_format_tells_of_it(
    #[values("text", "concise", "junit", "sarif", "github", "html")] format: &str,
) {
    let run = folder().run(&format!("check frame.ifc --ids frame.ids --format {format}"));
    assert!(run.out.contains("there is no set"), "{}", run.out);
}

/// Alone, the layer runs without the built-in rules being loaded.
#[rstest]
fn the_layer_alone_reports_the_same_if_a_rule_is_named(
    #[values("text", "json", "junit", "sarif", "html")] format: &str,
) {
    let check = format!("check frame.ifc --ids frame.ids --select ids --format {format}");
    let folder = folder();
    let alone = folder.run(&check);
    assert_eq!(alone.status, 1);
    assert_eq!(folder.run(&format!("{check} --ignore SPS007")).out, alone.out);
    folder.write("ifclint.yaml", "severity: {SPS007: warning}");
    assert_eq!(folder.run(&check).out, alone.out);
}

#[test]
fn the_configuration_names_it_from_its_own_folder() {
    let folder = folder();
    folder
        .write("ifclint.yaml", "ids: frame.ids\nselect: [schema]\nseverity: {ids.fire*: warning}");
    folder.write("below/model.ifc", folder.read("frame.ifc"));
    let run = crate::support::Run::of(&mut crate::support::ifclint(
        &folder.path("below"),
        "check model.ifc",
    ));
    assert!(run.out.contains("../frame.ids (Steel canopy"), "{}", run.out);
    assert_eq!(run.status, 0);
}

#[test]
fn a_baseline_excuses_one_requirement_and_outlasts_a_run_without_the_ids() {
    let folder = folder();
    folder.write("frame.ifc", FRAME.replace("'C-2'", "'Second'"));
    folder.run("check frame.ifc --ids frame.ids --write-baseline known.json");
    let without = folder.run("check frame.ifc --write-baseline known.json");
    assert!(!without.out.contains("fixed"), "{}", without.out);
    let check = "check frame.ifc --ids frame.ids --baseline known.json";
    assert_eq!(folder.run(check).status, 0);
    folder.write("frame.ifc", FRAME.replace("#66,#76,#86,#96,#106),#25", "#66,#86,#96,#106),#25"));
    assert_eq!(folder.run(&format!("{check} --select ids")).status, 1);
}

#[rstest]
#[case::clear("IFCBEAM<", "IfcBeam<", 0, "warning ids.file.name")]
#[case::open("IFCBUILDINGELEMENTPROXY", "IFCBUILDINGELEMENTPROXI", 1, "its meaning is not clear")]
fn a_flaw_is_an_error_of_the_audit(
    #[case] old: &str,
    #[case] new: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let folder = Folder::with("frame.ifc", FRAME);
    folder.write("flawed.ids", IDS.replace(old, new));
    folder.write("flawed.xml", IDS.replace(old, new));
    let audit = folder.run("check flawed.ids");
    assert_eq!(audit.status, 1);
    assert!(audit.out.contains(&format!("<simpleValue>{new}")), "{}", audit.out);
    let run = folder.run("check frame.ifc --ids flawed.xml");
    assert_eq!(run.status, status);
    assert!(run.out.contains(words), "{}", run.out);
}

#[rstest]
#[case("check frame.ifc --ids frame.ifc", "an IFC model, not an IDS")]
#[case("check frame.ifc --ids lost.ids", "cannot be read")]
#[case("check frame.ifc --select ids", "needs an IDS")]
#[case("check frame.ifc --ids frame.ids --select ids.steel-grad", "ids.steel-grade")]
#[case("check --ids frame.ids", "no model is named")]
fn a_run_that_would_check_nothing_is_refused(#[case] arguments: &str, #[case] words: &str) {
    let run = folder().run(arguments);
    assert_eq!(run.status, 2);
    assert!(run.err.contains(words), "{}", run.err);
}

#[test]
fn the_library_gives_each_specification() {
    let validator = Validator::new().unwrap().with_ids("corpus/frame/frame.ids").unwrap();
    let report = validator.check_bytes(FAULTY).unwrap();
    assert_eq!(report.requirements(), Conformance::DoesNotConform);
    let failing =
        Vec::from_iter(report.specifications().filter(|it| it.verdict() == Verdict::Fail));
    assert_eq!(
        Vec::from_iter(failing.iter().map(|it| (it.rule(), it.applicable(), it.failed()))),
        [(FIRE_RULE, 2, &[76][..])]
    );
    assert!(validator.check_path("corpus/frame/frame.ids").unwrap().conforms());
}
