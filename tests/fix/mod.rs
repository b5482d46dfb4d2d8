//! `ifclint fix`: the command here, the built-in fixes in `safe` and `guesses`, and the engine's
//! guards in `own_rules`.

mod guesses;
mod own_rules;
mod safe;
mod support;

use std::io::{Cursor, Read, Write};

use ifclint::{Fixes, Input, Validator};
use rstest::rstest;
use serde_json::json;

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE, Run, ifclint};
use support::{COLUMN, Fixed, frame};

const LOWER_CASE: (&str, &str) = ("IFCBEAM(", "IfcBeam(");

/// It has a safe fix, a guess and a fault without a fix.
fn mixed() -> String {
    frame(&[LOWER_CASE, (COLUMN, "short"), ("200.,100.,20.", "200.,100.,60.")], "")
}

#[test]
fn the_manual_shows_a_repair() {
    let run = Folder::with("hall.ifc", mixed()).run("fix hall.ifc --output hall-repaired.ifc");
    assert_eq!(run.status, 1);
    assert!(include_str!("../../docs/fix.md").contains(&run.out), "{}", run.out);
}

#[test]
fn json_has_what_is_repaired_what_could_be_and_what_is_left() {
    let Fixed { account, .. } = Fixed::of(mixed(), "");
    assert_eq!(account["repaired"][0]["instances"], json!({"syntax.case": [86]}));
    assert_eq!(
        account["unsafe"][0]["instances"],
        json!({"schema.global-id": [66], "PJS003": [66]})
    );
    assert_eq!(account["unsafe"][0]["count"], 1);
    assert!(account["left"].as_array().unwrap().iter().any(|it| it["rule"] == RADIUS_RULE));
    assert_eq!([&account["proved"], &account["conforms"]], [true, false]);
}

#[rstest]
fn a_file_without_a_fix_keeps_its_bytes(
    #[values((FRAME, 0), (FAULTY, 1))] case: (&str, i32),
    #[values("", "--unsafe")] flags: &str,
) {
    let model = case.0.replace('\n', "\r\n");
    let fixed = Fixed::of(&model, flags);
    assert_eq!((fixed.copy(), fixed.status), (model, case.1));
}

#[rstest]
fn without_an_output_nothing_is_written(#[values("", " --diff")] flags: &str) {
    let folder = Folder::with("m.ifc", frame(&[LOWER_CASE], ""));
    let run = folder.run(&format!("fix m.ifc{flags}"));
    let expected = if flags.is_empty() { "Would repair:" } else { "\n-#86=IfcBeam(" };
    assert!(run.out.contains(expected), "{}", run.out);
    assert_eq!((run.status, folder.names()), (0, vec!["m.ifc".to_owned()]));
}

#[rstest]
#[case::its_input("m.ifc", FRAME, "--output ./m.ifc", "would write over an input")]
#[case::xml_as_output("m.ifc", FRAME, "--output m.ifcxml", "written as STEP")]
#[case::xml("m.ifcxml", include_str!("../../corpus/rounded-rectangle/IFC4/xml-faulty.ifcxml"), "--output c.ifc", "export it as")]
#[case::an_ids("m.ids", include_str!("../../corpus/frame/frame.ids"), "--output c.ifc", "it is an IDS")]
#[case::empty("m.ifc", "", "--output c.ifc", "cannot repair m.ifc")]
#[case::cut_off("m.ifc", &FRAME[..2000], "--output c.ifc", "cut off")]
fn it_refuses(#[case] name: &str, #[case] content: &str, #[case] flags: &str, #[case] words: &str) {
    let folder = Folder::with(name, content);
    let run = folder.run(&format!("fix {name} {flags}"));
    assert!(run.status == 2 && run.err.contains(words), "{}", run.err);
    assert_eq!((folder.names(), folder.read(name)), (vec![name.to_owned()], content.to_owned()));
}

#[test]
fn a_file_that_is_piped_in_is_an_input() {
    let folder = Folder::with("m.ifc", mixed());
    let input = std::fs::File::open(folder.path("m.ifc")).unwrap();
    let run = Run::of(ifclint(&folder.path(""), "fix - --output m.ifc").stdin(input));
    assert_eq!((run.status, folder.read("m.ifc")), (2, mixed()));
}

#[test]
fn an_archive_keeps_its_other_files() {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in
        [("model/hall.ifc", &*frame(&[LOWER_CASE], "")), ("brick.png", "texture")]
    {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    let folder = Folder::with("m.ifczip", archive.finish().unwrap().into_inner());
    for names in ["m.ifczip -o a.ifczip", "a.ifczip -o b.ifczip", "b.ifczip -o c.ifc"] {
        assert_eq!(folder.run(&format!("fix {names}")).status, 0);
    }
    let [first, second] =
        ["a.ifczip", "b.ifczip"].map(|it| std::fs::read(folder.path(it)).unwrap());
    assert!(first == second);
    let mut copy = zip::ZipArchive::new(Cursor::new(first)).unwrap();
    for (name, expected) in [("model/hall.ifc", FRAME), ("brick.png", "texture")] {
        let mut content = String::new();
        copy.by_name(name).unwrap().read_to_string(&mut content).unwrap();
        assert_eq!(content, expected);
    }
    assert_eq!(folder.read("c.ifc"), FRAME);
}

#[test]
fn only_the_selected_rules_are_repaired() {
    let fixed = Fixed::of(mixed(), "--unsafe --select syntax");
    assert_eq!(fixed.copy(), mixed().replace(LOWER_CASE.1, LOWER_CASE.0));
}

#[test]
fn check_marks_what_can_be_fixed_and_names_the_command() {
    let folder = Folder::with("m.ifc", mixed());
    let out = folder.run("check m.ifc --output report.html").out;
    for words in [
        "[fixable]",
        "fix:     Derive new GlobalIds (ifclint fix --unsafe)",
        "note: `ifclint fix MODEL --output COPY` has a fix for 1 finding, and 2 more with --unsafe",
    ] {
        assert!(out.contains(words), "{out}");
    }
    assert!(folder.read("report.html").contains("Derive new GlobalIds (ifclint fix --unsafe)"));
    let report = folder.run("check m.ifc --format json").json();
    let findings = report["files"][0]["findings"].as_array().unwrap();
    let fix_of =
        |rule: &str| &findings.iter().find(|it| it["rule"] == rule).unwrap()["fix"]["safe"];
    assert_eq!(
        ["syntax.case", "PJS003", RADIUS_RULE].map(fix_of),
        [&json!(true), &json!(false), &json!(null)]
    );
}

#[test]
fn check_offers_no_fix_for_ifcxml() {
    let xml = include_str!("../../corpus/rounded-rectangle/IFC4/xml-faulty.ifcxml");
    let folder = Folder::with("m.ifcxml", xml.replace("GlobalId=\"", "GlobalId=\"x"));
    let out = folder.run("check m.ifcxml").out;
    assert!(out.contains("GlobalIds are malformed") && !out.contains("ifclint fix"), "{out}");
}

#[test]
fn the_library_repairs() {
    let (validator, input) = (Validator::new().unwrap(), || Input::bytes("m.ifc", mixed()));
    let report = validator.check(input()).unwrap();
    assert!(report.findings().any(|it| it.fixed_by() == Some(Fixes::Safe)));
    let repair = validator.fix(input(), Fixes::Unsafe).unwrap();
    assert_eq!(
        Vec::from_iter(repair.repaired().map(|it| (it.is_safe(), it.count()))),
        [(true, 1), (false, 1)]
    );
    assert!(repair.is_changed() && !repair.conforms());
    assert_eq!(repair.bytes().unwrap(), Fixed::of(mixed(), "--unsafe").copy().into_bytes());
}
