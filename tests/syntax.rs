//! `ifclint check`, on the ways in which writers bend and break ISO 10303-21.

use rstest::rstest;
use serde_json::Value;

use crate::support::{FAULTY, FRAME, Folder};

fn check(model: impl AsRef<[u8]>) -> Value {
    Folder::with("m.ifc", model).run("check m.ifc --format json").json()["files"][0].take()
}

fn errors(file: &Value) -> Vec<&Value> {
    let findings = file["findings"].as_array().into_iter().flatten();
    findings.filter(|finding| finding["severity"] == "error").collect()
}

fn error_messages(file: &Value) -> Vec<&Value> {
    errors(file).into_iter().map(|error| &error["message"]).collect()
}

#[rstest]
fn a_wrapped_file_has_its_twins_findings_on_its_own_lines(
    #[values(1, 7, 72, 80)] width: usize,
    #[values("\n", "\r\n")] line_end: &str,
) {
    let one_line = FAULTY.replace('\n', "");
    let lines: Vec<_> = one_line.as_bytes().chunks(width).collect();
    let (wrapped, twin) = (check(lines.join(line_end.as_bytes())), check(&one_line));
    assert_eq!(wrapped["rules"], twin["rules"]);
    assert_eq!(error_messages(&wrapped), error_messages(&twin));
    let offset = errors(&twin)[0]["column"].as_u64().unwrap() as usize - 1;
    assert_eq!(errors(&wrapped)[0]["line"], 1 + offset / width);
    assert_eq!(errors(&wrapped)[0]["column"], 1 + offset % width);
}

#[rstest]
#[case("\x1a", 0)]
#[case("Exported by Acme", 1)]
#[case(FAULTY, 1)]
fn the_model_is_whole_whatever_follows_its_end(#[case] tail: &str, #[case] count: usize) {
    let model = format!("{FRAME}{tail}");
    let file = check(&model);
    assert_eq!(errors(&file).len(), count);
    assert_eq!(file["undecided"], check(FRAME)["undecided"]);
    let golden = |model: &str| Folder::with("m.ifc", model).run("geometry m.ifc").out;
    assert_eq!(golden(&model), golden(FRAME));
}

#[rstest]
#[case("(-100.,0.,3650.)", "(-100,5,0,0,3650,25)", "\"-100,5\" has a decimal comma")]
#[case("(-100.,0.,3650.)", "(-100.,0,5.,3650.)", "\"0,5.\" has a decimal comma")]
#[case("(-100.,0.,3650.)", "(-100.,1,5E-05,3650.)", "\"1,5E-05\" has a decimal comma")]
#[case("(-100.,0.,3650.)", "(-100,,0,,3650,)", "\"-100,\" has a decimal comma")]
#[case("#7,3500.", "#7,3500,5", "\"3500,5\" has a decimal comma")]
#[case(
    "(-100.,0.,3650.)",
    "(-1,000.25,0.,3,650.5)",
    "\"-1,000.25\" has a thousands separator (2 times"
)]
#[case("(-100.,0.,3650.)", "(-100.,0.,3,650.)", "\"3,650.\" has a decimal comma or a thousands")]
#[case("(-100.,0.,3650.)", "(-100,0,0,0,3.650,5)", "(3 times in this file)")]
#[case("(-100.,0.,3650.)", "(-1.000.000,5,0.,0.)", "\"-1.000.000,5\" has a thousands separator")]
#[case("(-100.,0.,3650.)", "(-1'000.,0.,3'650.)", "has a thousands separator (2 times")]
#[case("(-100.,0.,3650.)", "(-100.,0.,3 650.)", "\"3 650.\" has a thousands separator")]
#[case(
    "DATA;",
    "DATA;#900=IFCCARTESIANPOINT((1,250.5,0.));#901=IFCAXIS2PLACEMENT2D(#900,$);",
    "\"1,250.5\" has a thousands separator"
)]
#[case(
    "DATA;",
    "DATA;#1,000,000=IFCDIRECTION((1.,0.));",
    "\"1,000,000\" has a thousands separator"
)]
#[case("#7,3500.", "#7,1,003,500.", "\"1,003,500.\" has a thousands separator")]
#[case("(-100.,0.,3650.)", "(-100.,0.,3650.,1.)", "has 4 items")]
#[case("(-100.,0.,3650.)", "(-100.,0.,3650.,1.,1.)", "has 5 items")]
#[case("DIRECTION((0.,0.,1.))", "DIRECTION((0.,0.,1.,0.))", "has 4 items")]
#[case("(-100.,0.,3650.)", "(-100,0,3650)", "holds the integer -100")]
#[case("'C-1'", "'Nurse's room'", "an apostrophe in a string is not doubled")]
#[case("'C-1'", r"'\X2\00e4\X0\'", "must be written in capitals")]
#[case("'C-1'", r"'\X2\0E4\X0\'", "needs 4 hexadecimal digits")]
#[case("(('IFC4'))", "(('IFC4','IFC2X3'))", "names \"IFC4\" and \"IFC2X3\"")]
fn one_error_names_the_cause(#[case] from: &str, #[case] to: &str, #[case] cause: &str) {
    let file = check(FRAME.replacen(from, to, 1));
    let messages = error_messages(&file);
    assert_eq!(messages.len(), 1, "{messages:?}");
    assert!(messages[0].as_str().unwrap().contains(cause), "{messages:?}");
}

#[rstest]
fn decimal_commas_throughout_are_one_error(#[values(",0", ",", ",0.")] fraction: &str) {
    let model = FRAME.replace("0.,", &format!("0{fraction},"));
    let file = check(model.replace("0.)", &format!("0{fraction})")));
    let messages = error_messages(&file);
    assert_eq!(messages.len(), 1, "{messages:?}");
    assert!(messages[0].as_str().unwrap().contains("decimal comma"), "{messages:?}");
}

#[rstest]
#[case::at_the_limit(256, 0)]
#[case::beyond_it(257, 1)]
fn a_long_text_in_the_header_is_a_warning(#[case] length: usize, #[case] warnings: usize) {
    // An escape counts as the one character that it stands for.
    let name = format!(r"FILE_NAME('\X2\00E4\X0\{}',", "a".repeat(length - 1));
    let (before, rest) = FRAME.split_once("FILE_NAME(").unwrap();
    let file = check(format!("{before}{name}{}", rest.split_once(',').unwrap().1));
    let findings = file["findings"].as_array().unwrap().iter();
    let found = findings.filter(|it| it["rule"] == "header.length" && it["severity"] == "warning");
    assert_eq!((found.count(), errors(&file).len()), (warnings, 0));
}
