//! The project's own corpus, and `ifclint test` as a user runs it.

use std::path::{Path, PathBuf};

use rstest::{fixture, rstest};

use crate::support::{Folder, Run, ifclint};

/// It has a rounded rectangle at #100, whose radius is a fifth of its height.
const MODEL: &str = include_str!("../corpus/units/IFC4/metres.ifc");
const RADIUS: &str = "0.2,0.1,0.02);";
const CASE: &str = "format_version: 5\ngolden: true\n";
const RULE: &str = r#"
- id: house.corner-radius
  for: IfcRoundedRectangleProfileDef
  require: RoundingRadius <= YDim / 4
  message: the corner is too wide to roll
  help: Reduce the radius.
  why: Our mill cannot roll it.
  examples:
    pass: ["IfcRoundedRectangleProfileDef(YDim=100, RoundingRadius=20)"]
    fail: ["IfcRoundedRectangleProfileDef(YDim=100, RoundingRadius=30)"]
"#;

#[rstest]
fn case(#[files("corpus/**/*.ifc")] model: PathBuf) {
    let run = Run::of(ifclint(Path::new("."), "test").arg(model));
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
}

fn too_round() -> String {
    MODEL.replace(RADIUS, "0.2,0.1,0.03);")
}

fn test(folder: &Folder, flags: &str) -> Run {
    folder.run(format!("test --no-default-rules --rules house {flags}").trim_end())
}

/// A corpus of one case, which passes.
#[fixture]
fn blessed() -> Folder {
    let folder = Folder::with("house/rules.yaml", RULE);
    folder.write("corpus/post.ifc", MODEL);
    assert_eq!(test(&folder, "--bless").status, 0);
    folder
}

#[track_caller]
fn assert_fails(run: &Run, words: &str) {
    assert_eq!(run.status, 1, "{}: {}{}", run.status, run.out, run.err);
    assert!(run.out.contains(words), "{}: {}{}", run.status, run.out, run.err);
}

#[rstest]
fn a_blessed_corpus_passes_with_its_coverage(blessed: Folder) {
    assert_eq!(blessed.read("corpus/post.case.yaml"), CASE);
    assert_eq!(blessed.read("corpus/post.golden"), blessed.run("geometry corpus/post.ifc").out);
    let report = test(&blessed, "--format json").json();
    assert_eq!((&report["format_version"], &report["passed"]), (&1.into(), &true.into()));
    assert_eq!(report["tests"][1]["name"], "house.corner-radius");
    let custom =
        serde_json::json!({"layer": "custom", "rules": 1, "applied": 1, "failed": 0, "idle": []});
    assert_eq!(report["coverage"].as_array().unwrap().last(), Some(&custom));
}

#[rstest]
fn nothing_is_written_without_bless(blessed: Folder) {
    blessed.write("corpus/new.ifc", MODEL);
    assert_fails(&test(&blessed, ""), "corpus/new.case.yaml is missing");
    assert!(!blessed.path("corpus/new.case.yaml").exists());
    assert!(!blessed.path("corpus/new.golden").exists());
}

#[rstest]
fn new_findings_and_changed_shapes_are_told_apart(blessed: Folder) {
    blessed.write("corpus/post.ifc", too_round());
    let run = test(&blessed, "");
    assert_fails(&run, "new finding, line 23: error house.corner-radius at #100, IfcRounded");
    assert_fails(&run, ": the corner is too wide to roll");
    assert_fails(&run, "changed shape: column Post: corner radius 20 -> 30 mm");
    assert_fails(&run, "+  length \"corner radius\" 30");
    assert_fails(&run, "Failed: 1 new finding, 1 changed shape. 0 of 1 case and");
}

#[rstest]
#[case::another_instance("errors: {house.corner-radius: [110]}", "1 finding gone, 1 new finding")]
#[case::another_severity("warnings: {house.corner-radius: [100]}", "1 finding gone, 1 new finding")]
#[case::twice("errors: {house.corner-radius: [100, 100]}", "Failed: 1 finding gone.")]
#[case::no_such_instance("errors: {house.corner-radius: [100, 99]}", "has no such instance")]
#[case::unknown_rule("errors: {house.corner-radios: [100]}", "did you mean `house.corner-radius`?")]
#[case::unknown_selection("select: [shema]", "did you mean `schema`?")]
#[case::unknown_key("erors: {}", "post.case.yaml:2: unknown key `erors`; did you mean `errors`?")]
#[case::unknown_change("accept: [rewriten]", "did you mean `rewritten`?")]
#[case::damage_accepted("accept: [damaged]", "unknown value `damaged`")]
#[case::another_id("errors: {house.corner-radius: [{id: 1e5}]}", "with the id 1e5 is not reported")]
#[case::no_id("errors: {house.corner-radius: [{at: Post}]}", "missing field `id`")]
#[case::no_place("errors: {house.corner-radius: [post]}", "expected an entry with an `id`")]
#[case::nothing_to_run("select: [custom]\nignore: [custom]", "is also ignored")]
#[case::must_pass("ignore: [custom]\npasses: [house.corner-radius]", "does not apply")]
fn a_spoiled_expectation_fails(blessed: Folder, #[case] keys: &str, #[case] words: &str) {
    blessed.write("corpus/post.ifc", too_round());
    assert_eq!(test(&blessed, "--bless").status, 0);
    blessed.write("corpus/post.case.yaml", format!("format_version: 1\n{keys}\n"));
    assert_fails(&test(&blessed, ""), words);
}

#[rstest]
#[case::golden("corpus/post.golden", "post.golden is missing")]
#[case::model("corpus/post.ifc", "no model of its name")]
fn a_lost_file_fails(blessed: Folder, #[case] lost: &str, #[case] words: &str) {
    blessed.write("corpus/pass-house.corner-radius.ifc", MODEL);
    std::fs::remove_file(blessed.path(lost)).unwrap();
    assert_fails(&test(&blessed, ""), words);
}

#[rstest]
fn a_newer_case_file_is_refused_and_kept(blessed: Folder) {
    blessed.write("corpus/post.case.yaml", "format_version: 6\nnovelty: 1\n");
    assert_fails(&test(&blessed, "--bless"), "has format 6");
    assert_eq!(blessed.read("corpus/post.case.yaml"), "format_version: 6\nnovelty: 1\n");
}

#[rstest]
fn blessing_keeps_comments_and_touches_only_what_differs(blessed: Folder) {
    let case = format!("# Ours.\n{CASE}about: A post. # Short.\n");
    blessed.write("corpus/post.case.yaml", &case);
    assert!(!test(&blessed, "--bless").out.contains("wrote"));
    blessed.write("corpus/post.ifc", too_round());
    assert!(test(&blessed, "--bless").out.contains("wrote corpus/post.golden"));
    let findings = "errors:\n  house.corner-radius:\n    - at: ";
    assert!(blessed.read("corpus/post.case.yaml").starts_with(&(case + findings)));
    assert_eq!(test(&blessed, "").status, 0);
}

#[rstest]
#[case::empty(String::new(), "since the file is empty")]
#[case::cut_off(MODEL[..MODEL.find("#102=").unwrap()].into(), "since the file is cut off")]
#[case::without_records(without_lines(|line| line.starts_with('#')), "not blessed")]
#[case::without_shapes(without_lines(|line| line.contains("#103,") || line.contains("#116,")), "no element has a shape")]
#[case::damaged(MODEL.replace(RADIUS, "0.2 0.1);"), "no golden is made of a damaged model")]
fn a_failed_export_is_not_blessed(blessed: Folder, #[case] export: String, #[case] words: &str) {
    let expectations =
        || ["case.yaml", "golden"].map(|it| blessed.read(&format!("corpus/post.{it}")));
    let before = expectations();
    blessed.write("corpus/post.ifc", export);
    assert_fails(&test(&blessed, "--bless"), words);
    assert_eq!(expectations(), before);
}

fn without_lines(is_dropped: impl Fn(&str) -> bool) -> String {
    MODEL.split_inclusive('\n').filter(|line| !is_dropped(line)).collect()
}

#[rstest]
fn an_empty_export_that_is_named_alone_becomes_a_case(blessed: Folder) {
    blessed.write("corpus/empty.ifc", "");
    assert_fails(&test(&blessed, "--bless"), "bless this file alone");
    assert!(!blessed.path("corpus/empty.case.yaml").exists());
    assert_eq!(test(&blessed, "corpus/empty.ifc --bless").status, 0);
    assert_eq!([test(&blessed, "").status, test(&blessed, "--bless").status], [0, 0]);
}

#[rstest]
#[case::empty("")]
#[case::cut_off(&MODEL[..MODEL.find("#102=").unwrap()])]
fn a_failed_export_that_is_named_alone_keeps_its_golden(blessed: Folder, #[case] export: &str) {
    let golden = blessed.read("corpus/post.golden");
    blessed.write("corpus/post.ifc", export);
    assert_eq!(test(&blessed, "corpus/post.ifc --bless").status, 0);
    for run in [test(&blessed, ""), test(&blessed, "--bless")] {
        assert_eq!(run.status, 0, "{}", run.out);
        assert!(run.out.contains("post.golden is not compared"), "{}", run.out);
    }
    assert_eq!(blessed.read("corpus/post.golden"), golden);
    blessed.write("corpus/post.ifc", MODEL);
    assert_eq!(test(&blessed, "").status, 1);
}

#[rstest]
fn an_archive_beside_its_namesake_is_a_case_of_its_own(blessed: Folder) {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("m.ifc", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut archive, crate::support::FRAME.as_bytes()).unwrap();
    blessed.write("corpus/post.ifczip", archive.finish().unwrap().into_inner());
    assert_fails(&test(&blessed, ""), "post.ifczip.case.yaml is missing");
    assert_eq!([test(&blessed, "--bless").status, test(&blessed, "").status], [0, 0]);
}

#[rstest]
fn a_report_does_not_replace_what_its_own_run_has_blessed(blessed: Folder) {
    blessed.write("corpus/new.ifc", MODEL);
    assert_eq!(test(&blessed, "--bless --format text --output corpus/new.golden").status, 2);
    assert_eq!(test(&blessed, "").status, 0);
}

#[rstest]
fn a_golden_from_a_later_release_is_kept(blessed: Folder) {
    blessed.write("corpus/post.golden", "ifclint geometry 99\n");
    assert_fails(&test(&blessed, "--bless"), "upgrade ifclint");
    assert_eq!(blessed.run("geometry corpus/post.ifc --output corpus/post.golden").status, 2);
    assert_eq!(blessed.read("corpus/post.golden"), "ifclint geometry 99\n");
}

#[rstest]
#[case("pass-house.corner-radius-small", MODEL.into(), None)]
#[case("FAIL-House.Corner-Radius_wide", too_round(), None)]
#[case("na-house.corner-radius", MODEL.replace("ROUNDEDRECTANGLE", "RECTANGLEHOLLOW"), None)]
#[case("pass-house.corner-radius", too_round(), Some("1 new finding"))]
#[case("fail-house.corner-radius", MODEL.into(), Some("1 finding gone"))]
#[case("na-house.corner-radius", MODEL.into(), Some("should not apply"))]
#[case("na-house.corner-radius", String::new(), Some("is not IFC"))]
#[case("na-house.corner-radius", MODEL.replace(RADIUS, "0.2 0.1);"), Some("not seen the whole"))]
#[case("fail-xyz001-typo", MODEL.into(), Some("there is no rule `xyz001`"))]
fn a_name_states_a_verdict(#[case] name: &str, #[case] model: String, #[case] fault: Option<&str>) {
    let folder = Folder::with("house/rules.yaml", RULE);
    folder.write(&format!("corpus/{name}.ifc"), model);
    let run = test(&folder, "");
    match fault {
        Some(words) => assert_fails(&run, words),
        None => assert_eq!(run.status, 0, "{}", run.out),
    }
}

#[rstest]
fn a_wrong_example_fails(blessed: Folder) {
    blessed.write("house/rules.yaml", RULE.replace("Radius=30", "Radius=25"));
    assert_fails(
        &test(&blessed, ""),
        "FAILED the examples of house.corner-radius\n  missed finding",
    );
}

#[rstest]
fn shards_share_out_every_test_once(blessed: Folder) {
    (0..4).for_each(|number| blessed.write(&format!("corpus/more/{number}.ifc"), MODEL));
    let names = |flags: &str| -> Vec<String> {
        let report = test(&blessed, &format!("--format json {flags}")).json();
        report["tests"].as_array().unwrap().iter().map(|it| it["name"].to_string()).collect()
    };
    let shards = [1, 2, 3].map(|index| names(&format!("--shard {index}/3")));
    assert_eq!(shards.each_ref().map(Vec::len), [2, 2, 2]);
    let (mut together, mut all) = (shards.concat(), names(""));
    together.sort();
    all.sort();
    assert_eq!(together, all);
    assert_eq!(
        ["0/3", "4/3", "1/0"].map(|it| test(&blessed, &format!("--shard {it}")).status),
        [2; 3]
    );
}

#[rstest]
#[case("house", "holds no .ifc")]
#[case("nowhere", "cannot read nowhere")]
fn a_folder_without_cases_fails(blessed: Folder, #[case] path: &str, #[case] words: &str) {
    let run = test(&blessed, path);
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains(words), "{}", run.err);
}

#[rstest]
fn the_examples_of_the_built_in_rules_do_not_run(blessed: Folder) {
    let report = blessed.run("test --rules house --format json").json();
    let names = Vec::from_iter(report["tests"].as_array().unwrap().iter().map(|it| &it["name"]));
    assert_eq!(names, ["corpus/post.ifc", "house.corner-radius"]);
}

#[rstest]
fn exports_may_come_from_another_folder(blessed: Folder) {
    blessed.write("build/posts/post.ifc", MODEL);
    let run = |flags: &str| test(&blessed, &format!("cases --exports build {flags}"));
    assert_eq!(run("").status, 2);
    assert!(run("--bless").out.contains("wrote cases/posts/post.golden"));
    assert!(!blessed.path("build/posts/post.case.yaml").exists());
    assert_eq!(run("").status, 0);
    assert!(test(&blessed, "cases").err.contains("name the models with --exports"));

    blessed.write("build/posts/post.ifc", too_round());
    assert_fails(&run(""), "FAILED build/posts/post.ifc");
    assert_eq!(test(&blessed, "cases/posts --exports build/posts/post.ifc --bless").status, 0);
    assert_eq!(run("").status, 0);

    std::fs::rename(blessed.path("build/posts/post.ifc"), blessed.path("build/post.ifc")).unwrap();
    assert_fails(&run(""), "no model of its name is among the exports");
    assert_eq!(test(&blessed, "cases corpus --exports build").status, 2);
}

#[rstest]
#[case::by_default("", "", 0)]
#[case::by_the_case("stable_ids: true\n", "", 1)]
#[case::by_the_flag("", "--stable-ids", 1)]
fn a_renewed_global_id_is_shown_and_can_fail(
    blessed: Folder,
    #[case] key: &str,
    #[case] flag: &str,
    #[case] status: i32,
) {
    blessed.write("corpus/post.case.yaml", format!("{CASE}{key}"));
    blessed.write(
        "corpus/post.ifc",
        MODEL.replace("03sKUY5OD3mxdNGoM53BYv", "13sKUY5OD3mxdNGoM53BYv"),
    );
    let run = test(&blessed, flag);
    let words = if status == 0 {
        "A new GlobalId for 1 column (Post)"
    } else {
        "data change: column Post: GlobalId 03"
    };
    assert!(run.status == status && run.out.contains(words), "{}", run.out);
    assert_eq!(test(&blessed, &format!("--bless {flag}")).out.contains("wrote"), status == 1);
}
