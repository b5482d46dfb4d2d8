//! `ifclint certify`, with suites of format 1. One model with all shapes answers every task.

use std::path::Path;

use rstest::rstest;
use serde_json::Value;

use crate::support::{Folder, Run, ifclint};

const SUITE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/certification/profiles");
const REFERENCE: &str = include_str!("../corpus/certification/profiles/reference.ifc");
const GOLDEN: &str = include_str!("../corpus/certification/profiles/reference.golden");
const SMALL_SUITE: &str = "format_version: 1
name: Posts
version: '1'
golden: reference.golden
cases:
  - { id: post, title: Post, task: Model it., elements: { O-1: Radius 75. }, rules: [] }
";

/// Against the tasks of `profiles`, without what only format 2 has.
fn certify(folder: &Folder, flags: &[&str]) -> Run {
    let read = |name| std::fs::read_to_string(Path::new(SUITE).join(name)).unwrap();
    let tasks = read("suite.yaml").replace("format_version: 2", "format_version: 1");
    let is_kept = |line: &&str| !line.starts_with("references:") && !line.contains("classes:");
    folder.write("suite/suite.yaml", Vec::from_iter(tasks.lines().filter(is_kept)).join("\n"));
    for golden in ["reference.golden", "reference-ifc2x3.golden"] {
        folder.write(&format!("suite/{golden}"), read(golden));
    }
    Run::of(ifclint(&folder.path(""), "certify suite exports").args(flags))
}

/// The reference model with one edit.
fn edited(from: &str, to: &str) -> String {
    assert_eq!(REFERENCE.matches(from).count(), 1, "{from}");
    REFERENCE.replace(from, to)
}

/// The reference model with the record that holds `mark` made anew, and more records after it.
fn rewritten(mark: &str, record: &str) -> String {
    let line = REFERENCE.lines().find(|line| line.contains(mark)).unwrap();
    edited(line, &format!("{}={record}", line.split_once('=').unwrap().0))
}

fn small_suite(yaml: &str) -> Folder {
    let folder = Folder::with("suite/suite.yaml", yaml);
    folder.write("suite/reference.golden", GOLDEN);
    folder.write("exports/post.ifc", REFERENCE);
    folder
}

#[test]
fn a_complete_set_passes_and_always_gives_the_same_bytes() {
    let folder = Folder::with("exports/rectangle.ifc", REFERENCE);
    let partial = certify(&folder, &["--format", "json"]);
    let cases = partial.json()["cases"].as_array().unwrap().clone();
    let grades: Vec<_> = cases.iter().map(|case| case["grade"].as_str().unwrap()).collect();
    assert_eq!((partial.status, grades[0], &grades[1..]), (1, "passed", &["missing"; 16][..]));

    for case in cases {
        folder.write(&format!("exports/{}.ifc", case["id"].as_str().unwrap()), REFERENCE);
    }
    let run = certify(&folder, &["-o", "first.md"]);
    assert_eq!(run.status, 0, "{}", run.out);
    let mut elsewhere = ifclint(&folder.path("suite"), "certify . --format markdown");
    let again = Run::of(elsewhere.arg(folder.path("exports")).env("RAYON_NUM_THREADS", "1"));
    assert_eq!(again.out, folder.read("first.md"));
    for words in [
        "Passed: 17 of 17 cases passed.",
        "Exporter: ifclint corpus 1.0",
        "Not graded, since the suite has format 1: the model view, quality, extra elements",
        "not buildingSMART's official",
        "Schemas: IFC2X3, IFC4X3_ADD2",
    ] {
        assert!(again.out.contains(words), "{words}: {}", again.out);
    }
}

const POLYLINE: &str = "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,'R-1',#9000);
#9000=IFCPOLYLINE((#9001,#9002,#9003,#9004,#9001));
#9001=IFCCARTESIANPOINT((-100.,-50.));#9002=IFCCARTESIANPOINT((100.,-50.));
#9003=IFCCARTESIANPOINT((100.,50.));#9004=IFCCARTESIANPOINT((-100.,50.));";
const TRACED_ANGLE: &str = "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#9000);
#9000=IFCINDEXEDPOLYCURVE(#9001,(IFCLINEINDEX((1,2,3,4,5,6,1))),$);
#9001=IFCCARTESIANPOINTLIST2D(((-50.,-75.),(50.,-75.),(50.,-65.),(-40.,-65.),(-40.,75.),(-50.,75.)));";
const SHIFTED: &str = "IFCTRAPEZIUMPROFILEDEF(.AREA.,'TR-2',#9000,300.,150.,200.,30.);
#9000=IFCAXIS2PLACEMENT2D(#9001,$);#9001=IFCCARTESIANPOINT((22.5,0.));";
const UNMIRRORED: &str = "IFCLSHAPEPROFILEDEF(.AREA.,'M-1',$,150.,100.,10.,$,$,$);";

/// The project, its units and its site.
fn without_elements() -> String {
    let (start, _) = REFERENCE.split_once("#20=IFCRELCONTAINED").unwrap();
    let units: Vec<_> =
        REFERENCE.lines().skip_while(|it| !it.starts_with("#24=")).take(3).collect();
    format!("{start}{}\nENDSEC;\nEND-ISO-10303-21;\n", units.join("\n"))
}

#[rstest]
#[case::shifted_trapezium(
    "trapezium",
    rewritten(",'TR-2',$,300", SHIFTED),
    "wrong-shape",
    "column TR-2: moved by (22.5, 0, 0) mm"
)]
#[case::forgotten_mirror(
    "mirrored",
    rewritten("DEF(.AREA.,'M-1'", UNMIRRORED),
    "wrong-shape",
    "profile mirrored"
)]
#[case::millimetres_as_metres(
    "circle",
    edited(".MILLI.", "$"),
    "wrong-shape",
    "1000 times too large"
)]
#[case::traced(
    "rectangle",
    rewritten("DEF(.AREA.,'R-1'", POLYLINE),
    "not-parametric",
    "-> IfcArbitraryClosedProfileDef"
)]
#[case::traced_parent(
    "mirrored",
    rewritten("'Parent of M-1'", TRACED_ANGLE),
    "not-parametric",
    "column M-1"
)]
#[case::misnamed("circle", edited("$,'O-1'", "$,'Post'"), "wrong-shape", "is named \\\"O-1\\\"")]
#[case::doubled("circle", edited("$,'OH-1'", "$,'O-1'"), "wrong-shape", "added")]
#[case::empty_model("circle", without_elements(), "wrong-shape", "others: none")]
#[case::broken_rule(
    "rounded-rectangle",
    edited("200.,100.,50.)", "200.,100.,51.)"),
    "invalid",
    "ValidRadius"
)]
#[case::empty_file("circle", String::new(), "invalid", "syntax.file-type")]
fn a_fault_fails_for_the_right_reason(
    #[case] id: &str,
    #[case] model: String,
    #[case] grade: &str,
    #[case] words: &str,
) {
    let run = certify(&Folder::with(&format!("exports/{id}.ifc"), model), &["--format", "json"]);
    let report = run.json();
    let case: &Value =
        report["cases"].as_array().unwrap().iter().find(|it| it["id"] == id).unwrap();
    assert!(case["grade"] == grade, "{case:#}");
    assert!(case.to_string().contains(words), "{case:#}");
}

#[test]
fn identities_and_classes_do_not_count_and_each_file_is_hashed() {
    let folder = small_suite(SMALL_SUITE);
    let line = REFERENCE.lines().find(|line| line.contains("$,'O-1'")).unwrap();
    let global_id = line.split('\'').nth(1).unwrap();
    let other = line.replace(global_id, "2O2Fr$t4X7Zf8NOew3FLOH").replace("IFCCOLUMN", "IFCMEMBER");
    folder.write("exports/post.ifc", edited(line, &other));
    assert_eq!(folder.run("certify suite exports").status, 0);

    folder.write("exports/post.ifc", "abc");
    folder.write("exports/pots.ifc", "");
    let report = folder.run("certify suite exports --format json").json();
    let abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assert_eq!(report["cases"][0]["file"]["sha256"], abc);
    assert_eq!(report["unjudged"][0]["reason"], "no case has its name; did you mean `post`?");
}

#[test]
fn a_diff_shows_only_what_the_task_prescribes() {
    let folder = small_suite(SMALL_SUITE);
    folder.write("exports/post.ifc", edited(".AREA.,'O-1',$,75.", ".AREA.,'Bar',$,80."));
    let report = folder.run("certify suite exports --format json").json();
    let diff = report["cases"][0]["shapes"][0]["diff"].as_str().unwrap();
    assert!(diff.contains("+  length \"radius\" 80"), "{diff}");
    assert!(!diff.contains("Bar"), "{diff}");
}

#[test]
fn a_required_rule_must_apply() {
    let yaml = SMALL_SUITE.replace("[]", "[IfcSweptSurface.SweptCurveType]");
    let run = small_suite(&yaml).run("certify suite exports");
    assert_eq!(run.status, 1, "{}", run.out);
    assert!(run.out.contains("SweptCurveType must apply"), "{}", run.out);
}

#[test]
fn a_required_rule_runs_although_it_is_off_by_default() {
    let run =
        small_suite(&SMALL_SUITE.replace("[]", "[quality.cut-away]")).run("certify suite exports");
    assert_eq!(run.status, 0, "{}", run.out);
}

#[rstest]
#[case("[]", "[SWE200]", "there is no rule `SWE200`")]
#[case("O-1:", "O-9:", "which its golden lacks")]
#[case("{ O-1: Radius 75. }", "{}", "at least one element")]
#[case("reference.golden", "lost.golden", "cannot read suite/lost.golden")]
#[case("format_version: 1", "format_version: 3", "has format 3")]
#[case("cases:", "references: a.ifc\ncases:", "need `format_version: 2`")]
#[case("cases:", "tolerance: 5\ncases:", "the tolerance is in metres")]
fn a_suite_that_proves_nothing_is_refused(
    #[case] from: &str,
    #[case] to: &str,
    #[case] words: &str,
) {
    let run = small_suite(&SMALL_SUITE.replace(from, to)).run("certify suite exports");
    assert_eq!(run.status, 2, "{}", run.err);
    assert!(run.err.contains(words), "{}", run.err);
}

#[test]
fn the_task_sheet_says_what_to_model() {
    let run = small_suite(SMALL_SUITE).run("certify suite --format markdown");
    let task = "## Post\n\nExport post.ifc in IFC2X3, IFC4 or IFC4X3_ADD2. Model it.\n\n- O-1: Radius 75.\n";
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.ends_with(task), "{}", run.out);
}

#[test]
fn a_finding_keeps_its_json_fields() {
    let folder = small_suite(SMALL_SUITE);
    folder.write("exports/post.ifc", edited("200.,100.,50.)", "200.,100.,51.)"));
    let report = folder.run("certify suite exports --format json").json();
    let finding = &report["cases"][0]["findings"][0];
    assert_eq!(finding["rule"], "IfcRoundedRectangleProfileDef.ValidRadius");
    assert_eq!(finding["severity"], "error");
    assert_eq!(finding["count"], 1);
    assert!(finding["instance"].is_u64(), "{finding}");
    assert!(finding["message"].as_str().unwrap().contains("51 mm"), "{finding}");
}
