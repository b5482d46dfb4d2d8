//! What becomes of the file that `--output` names when a run fails.

mod support;

use rstest::rstest;
use support::{FAULTY, FRAME, Folder};

#[rstest]
#[case("check m.ifc --rules lost")]
#[case("check m.ifc --baseline lost.json")]
#[case("geometry lost.ifc")]
#[case("diff m.ifc lost.ifc")]
#[case("test lost")]
#[case("test m.ifc --rules lost")]
#[case("certify lost lost")]
fn a_run_that_fails_leaves_no_old_report(#[case] command: &str) {
    let folder = Folder::with("m.ifc", FRAME);
    assert_eq!(folder.run("check m.ifc --output r.json").status, 0);
    assert_eq!(folder.run(&format!("{command} --output r.json")).status, 2);
    assert!(!folder.path("r.json").exists());
}

#[test]
fn the_report_on_an_unreadable_model_says_so() {
    let folder = Folder::with("r.xml", "old");
    assert_eq!(folder.run("check lost.ifc --output r.xml").status, 2);
    assert!(folder.read("r.xml").contains(r#"<error message="cannot read lost.ifc"#));
}

#[rstest]
#[case("geometry lost.ifc --output g.txt", "g.txt")]
#[case("diff g.txt m.ifc --output g.txt", "g.txt")]
#[case("diff g.txt lost.ifc --output g.txt", "g.txt")]
#[case("check m.ifc --output known.json", "known.json")]
#[case("check lost.ifc --write-baseline known.json", "known.json")]
#[case("check m.ifc --baseline torn.json --output torn.json", "torn.json")]
#[case("check model.txt --rules lost --output model.txt", "model.txt")]
fn stored_work_is_never_lost(#[case] command: &str, #[case] file: &str) {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.run("geometry m.ifc --output g.txt");
    folder.run("check m.ifc --write-baseline known.json");
    folder.write("torn.json", format!("<<<<<<< HEAD\n{}", folder.read("known.json")));
    folder.write("model.txt", FRAME);
    let before = folder.read(file);
    assert_eq!(folder.run(command).status, 2);
    assert_eq!(folder.read(file), before);
}

#[cfg(unix)]
#[test]
fn an_old_report_behind_a_link_is_emptied_and_can_be_written_again() {
    let folder = Folder::with("m.ifc", FRAME);
    folder.write("target.json", "old");
    std::os::unix::fs::symlink("target.json", folder.path("r.json")).unwrap();
    folder.run("geometry lost.ifc --output r.json");
    assert_eq!(folder.read("target.json"), "");
    assert_eq!(folder.run("check m.ifc --output r.json").status, 0);
}
