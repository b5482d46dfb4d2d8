//! How paths, archives and file names lead to models.

use std::io::{Cursor, Write};

use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE};

fn archive(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn errors(archive: Vec<u8>) -> Vec<String> {
    Folder::with("m.ifczip", archive).run("check m.ifczip --format json").errors()
}

#[rstest]
fn what_macos_adds_to_an_archive_is_no_model(
    #[values("._m.ifc", "a/._m.ifc", "a\\._m.ifc", "__MACOSX/._m.ifc", "a/__MACOSX/m.ifc")]
    name: &str,
) {
    assert_eq!(errors(archive(&[(name, "\0\x05\x16\x07"), ("m.ifc", FAULTY)])), [RADIUS_RULE]);
}

#[test]
fn no_model_in_an_archive_is_passed_over() {
    let folder = Folder::with("m.ifczip", archive(&[("m.ifc", FAULTY), ("m.ifcxml", "<ifcXML/>")]));
    let run = folder.run("check m.ifczip");
    assert!(run.status == 2 && run.err.contains("m.ifc and m.ifcxml"), "{}", run.err);
}

#[test]
fn deflate64_is_unpacked() {
    const DEFLATE64: u8 = 9;
    // Without a repeat of 258 bytes, a Deflate stream is a Deflate64 stream too.
    let mut bytes = archive(&[("m.ifc", FAULTY)]);
    let directory = bytes.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
    for method in [8, directory + 10] {
        bytes[method] = DEFLATE64;
    }
    assert_eq!(errors(bytes), [RADIUS_RULE]);
}

fn project() -> Folder {
    let folder = Folder::with("notes.txt", "");
    for name in ["b.ifc", "a.ifc", "._a.ifc", "v[1]/c.ifc", "v[1]/old/d.ifc", "Büro/e.ifc"] {
        folder.write(name, FRAME);
    }
    folder
}

#[rstest]
#[case("*.ifc", &["a.ifc", "b.ifc"])]
#[case("a**.ifc", &["a.ifc"])]
#[case("./?.ifc", &["./a.ifc", "./b.ifc"])]
#[case("v[1]/*.ifc", &["v[1]/c.ifc"])]
#[case("*[1]/c.ifc", &["v[1]/c.ifc"])]
#[case("v*", &["v[1]/c.ifc", "v[1]/old/d.ifc"])]
#[case("**/d.ifc", &["v[1]/old/d.ifc"])]
#[case("B?ro/*.ifc", &["Büro/e.ifc"])]
#[case("Bu\u{308}*/e.ifc", &["Büro/e.ifc"])]
fn a_pattern_is_expanded_without_a_shell(#[case] pattern: &str, #[case] paths: &[&str]) {
    let report = project().run(&format!("check {pattern} --format json")).json();
    let files = report["files"].as_array().unwrap().iter();
    assert_eq!(files.map(|file| file["path"].as_str().unwrap()).collect::<Vec<_>>(), paths);
}

#[rstest]
fn a_pattern_that_matches_nothing_is_a_failure(#[values("check", "test")] command: &str) {
    let run = project().run(&format!("{command} *.ifczip"));
    assert_eq!(run.status, 2);
    assert!(run.err.contains("*.ifczip: no file matches it"), "{}", run.err);
}

#[test]
fn a_corpus_can_be_named_by_a_pattern() {
    let folder = project();
    assert_eq!(folder.run("test *.ifc --bless").status, 0);
    assert_eq!(folder.run("test a.ifc b.ifc").status, 0);
}

#[rstest]
#[case("Stu\u{308}tze.ifc", "Stütze.ifc")]
#[case("Stütze.ifc", "Stu\u{308}tze.ifc")]
fn a_baseline_serves_either_spelling_of_a_name(#[case] stored: &str, #[case] checked: &str) {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.run("check m.ifc --write-baseline known.json");
    folder.write("known.json", folder.read("known.json").replace("m.ifc", stored));
    folder.write(checked, FAULTY);
    assert_eq!(folder.run(&format!("check {checked} --baseline known.json")).status, 0);
}
