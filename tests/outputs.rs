//! Which files `--output` replaces, what it leaves when a run fails, and what reports give away.

use std::fs;
use std::io::{self, Read};
use std::process::Stdio;

use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder, Run, ifclint};

const IDS: &str = include_str!("../corpus/frame/frame.ids");

fn project() -> Folder {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.write("old.ifc", FRAME);
    folder
}

/// A file as text. That of an archive is all its entries.
fn content(folder: &Folder, name: &str) -> String {
    let mut bytes = fs::read(folder.path(name)).unwrap();
    if let Ok(mut archive) = zip::ZipArchive::new(io::Cursor::new(bytes.clone())) {
        for index in 0..archive.len() {
            archive.by_index(index).unwrap().read_to_end(&mut bytes).unwrap();
        }
    }
    String::from_utf8_lossy(&bytes).into()
}

/// `@` stands for a model, which is there for the first two runs and then is not.
#[rstest]
#[case("check @", "txt json xml sarif html bcf xlsx")]
#[case("check @ old.ifc --format concise", "txt")]
#[case("check @ --select IfcWall.*", "txt")]
#[case("diff old.ifc @", "txt json svg html bcf")]
#[case("diff @ @", "txt bcf")]
#[case("geometry @", "json svg glb")]
#[case("test @", "txt json html xml sarif")]
#[case("certify profiles @", "txt md json html")]
fn a_report_replaces_its_like_and_a_failure_says_so(#[case] command: &str, #[case] ends: &str) {
    let folder = project();
    let names = Vec::from_iter(ends.split(' ').map(|end| format!("r.{end}")));
    let command = format!("{command} -o {}", names.join(" -o "));
    let run = |model| folder.run(&command.replace('@', model));
    for model in ["m.ifc", "m.ifc", "lost.ifc", "lost.ifc", "m.ifc"] {
        let run = run(model);
        assert_eq!(run.status == 2, model == "lost.ifc", "{}", run.err);
        for name in &names {
            let text = content(&folder, name);
            assert_eq!(text.contains("lost.ifc"), model == "lost.ifc", "{name}: {text}");
        }
    }
}

#[rstest]
#[case("scorecard m.ifc -o r.txt -o r.md -o r.json -o r.html")]
#[case("certify profiles -o r.txt -o r.md -o r.html")]
fn a_document_replaces_its_like(#[case] command: &str) {
    let folder = project();
    assert_eq!([folder.run(command).err, folder.run(command).err], ["", ""]);
}

#[rstest]
#[case("check m.ifc --select wher")]
#[case("check m.ifc --rules lost")]
#[case("check m.ifc --ids lost.ids")]
#[case("check m.ifc --baseline lost.json")]
#[case("check m.ifc -o new.unknown")]
#[case("test m.ifc --rules lost")]
#[case("certify lost .")]
#[case("certify profiles")]
fn a_refused_command_changes_no_file(#[case] command: &str) {
    let folder = project();
    folder.run("check m.ifc --output r.json");
    let before = (folder.names(), folder.read("r.json"));
    assert_eq!(folder.run(&format!("{command} -o r.json -o new/r.txt")).status, 2);
    assert_eq!((folder.names(), folder.read("r.json")), before);
}

#[rstest]
#[case("c.xml", IDS)]
#[case("notes.txt", "mine\n")]
#[case("package.json", r#"{"format_version": 1, "name": "mine"}"#)]
#[case("index.html", "<!DOCTYPE html><title>ifclint</title>")]
#[case("rules/r.yaml", "- { id: own, for: model, require: true, message: m }")]
#[case("m.case.yaml", "format_version: 3\n")]
#[case("ifclint.yaml", "")]
fn a_users_file_is_not_replaced(
    #[case] name: &str,
    #[case] text: &str,
    #[values("check m.ifc", "geometry m.ifc", "diff m.ifc m.ifc")] command: &str,
) {
    let folder = project();
    folder.write(name, text);
    let run = folder.run(&format!("{command} --format text -o {name}"));
    assert!(run.status == 2 && run.err.contains("would write over"), "{}", run.err);
    let report = ifclint::Validator::new().unwrap().check_bytes(FRAME).unwrap();
    assert!(report.save(folder.path(name), Some(ifclint::ReportFormat::Text)).is_err());
    assert_eq!(folder.read(name), text);
}

#[rstest]
fn a_report_that_was_saved_again_is_the_users(#[values("r.bcf", "r.xlsx")] name: &str) {
    let folder = project();
    folder.run(&format!("check m.ifc -o {name}"));
    let mut old =
        zip::ZipArchive::new(io::Cursor::new(fs::read(folder.path(name)).unwrap())).unwrap();
    let mut new = zip::ZipWriter::new(fs::File::create(folder.path(name)).unwrap());
    let today = zip::DateTime::from_date_and_time(2026, 1, 1, 0, 0, 0).unwrap();
    for index in 0..old.len() {
        let (mut entry, mut bytes) = (old.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        let options = zip::write::SimpleFileOptions::default().last_modified_time(today);
        new.start_file(entry.name().unwrap(), options).unwrap();
        let text = String::from_utf8_lossy(&bytes).replace("1980-01-01", "2026-01-01");
        io::copy(&mut text.as_bytes(), &mut new).unwrap();
    }
    new.finish().unwrap();
    assert_eq!(folder.run(&format!("check m.ifc -o {name}")).status, 2);
}

#[test]
fn a_closed_pipe_costs_neither_the_files_nor_the_verdict() {
    let folder = project();
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let arguments = "check m.ifc old.ifc -o r.json --write-baseline k.json";
    assert_eq!(Run::of(ifclint(&folder.path(""), arguments).stdout(writer)).status, 0);
    assert!(folder.read("r.json").contains("old.ifc") && folder.read("k.json").contains("m.ifc"));
}

#[test]
fn a_run_that_is_killed_leaves_no_draft_and_no_old_verdict() {
    let folder = project();
    folder.run("check old.ifc -o r.json");
    let before = folder.names();
    // It waits for its second model once it has reported on the first.
    let mut command = ifclint(&folder.path(""), "check m.ifc - -o r.json -o new.html");
    let mut run = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    run.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    run.kill().unwrap();
    run.wait().unwrap();
    assert_eq!(folder.names(), before);
    assert!(folder.read("r.json").contains("was stopped"));
}

/// `@` stands for the folder.
#[rstest]
#[case("check @/m.ifc @/lost.ifc --ids @/flawed.ids", "html xlsx bcf")]
#[case("diff @/old.ifc @/m.ifc", "html bcf svg")]
#[case("diff @/old.ifc @/lost.ifc", "html bcf svg")]
#[case("test @/m.ifc @/old.ifc", "html")]
#[case("scorecard @/m.ifc @/lost.ifc", "html md")]
#[case("certify profiles @", "html md")]
fn a_report_that_is_sent_on_shows_no_folder(#[case] command: &str, #[case] ends: &str) {
    let folder = project();
    folder.write("flawed.ids", IDS.replace("IFCCOLUMN", "IfcColumn"));
    let root = folder.path("");
    let secret = root.file_name().unwrap().to_str().unwrap();
    for name in ends.split(' ').map(|end| format!("r.{end}")) {
        folder.run("diff m.ifc m.ifc --format html -o earlier");
        fs::rename(folder.path("earlier"), folder.path(&name)).unwrap();
        let words = command.split(' ').map(|word| word.replace('@', root.to_str().unwrap()));
        let words = Vec::from_iter(words);
        Run::of(ifclint(&root, &words[0]).args(&words[1..]).args(["-o", &name]));
        let text = content(&folder, &name);
        assert!(text.contains(".ifc") || name == "r.svg", "{name}: {text}");
        assert!(!text.contains(secret), "{name}: {text}");
    }
}

#[rstest]
fn no_text_of_an_ids_is_a_command_in_the_log(
    #[values("text --verbose", "concise", "junit", "github")] format: &str,
) {
    let folder = project();
    let hostile = "::add-mask::x ##[add-mask]x";
    let ids = IDS.replace("Take the rating from the fire strategy.", hostile);
    folder.write("c.ids", ids.replace("The coating is priced by the fire rating.", hostile));
    let out = folder.run(&format!("check m.ifc --ids c.ids --format {format}")).out;
    assert!(out.contains("add-mask") || format == "concise", "{out}");
    assert!(!out.contains("##[") && !out.lines().any(|it| it.trim().starts_with("::add")), "{out}");
}

#[test]
fn a_gltf_names_the_elements_that_it_lacks() {
    let run = project().run("geometry m.ifc -o m.glb");
    assert!(
        run.err.contains("the glTF lacks 2 elements that could not be evaluated"),
        "{}",
        run.err
    );
    assert_eq!(project().run("geometry old.ifc -o m.glb").err, "");
}

#[rstest]
#[case("geometry lost.ifc --output g.txt", "g.txt")]
#[case("diff g.txt m.ifc --output g.txt", "g.txt")]
#[case("diff g.txt lost.ifc --output g.txt", "g.txt")]
#[case("check m.ifc --output known.json", "known.json")]
#[case("check lost.ifc --write-baseline known.json", "known.json")]
#[case("check m.ifc --baseline torn.json --output torn.json", "torn.json")]
#[case("check r.json --output r.json", "r.json")]
#[case("geometry m.ifc --format text --output r.json", "r.json")]
#[case("check model.txt --rules lost --output model.txt", "model.txt")]
fn stored_work_is_never_lost(#[case] command: &str, #[case] file: &str) {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.run("geometry m.ifc --output g.txt");
    folder.run("check m.ifc --write-baseline known.json");
    folder.write("torn.json", format!("<<<<<<< HEAD\n{}", folder.read("known.json")));
    folder.write("model.txt", FRAME);
    folder.run("check m.ifc --output r.json");
    let before = folder.read(file);
    assert_eq!(folder.run(command).status, 2);
    assert_eq!(folder.read(file), before);
}

#[cfg(unix)]
#[test]
fn a_report_behind_a_link_is_replaced_and_keeps_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = project();
    folder.run("check old.ifc --output target.json");
    fs::set_permissions(folder.path("target.json"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("target.json", folder.path("r.json")).unwrap();
    assert_eq!(folder.run("check m.ifc --output r.json").status, 1);
    assert!(folder.path("r.json").is_symlink() && folder.read("target.json").contains("m.ifc"));
    assert_eq!(folder.path("r.json").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[cfg(unix)]
#[test]
fn a_log_behind_standard_output_is_added_to() {
    let folder = project();
    folder.write("build.log", "earlier\n");
    let log = fs::File::options().append(true).open(folder.path("build.log")).unwrap();
    let mut command = ifclint(&folder.path(""), "check m.ifc --format json -o /dev/stdout");
    assert_eq!(command.stdout(log).status().unwrap().code(), Some(1));
    let log = folder.read("build.log");
    assert!(log.starts_with("earlier\n") && log.contains(r#""conforms": false"#), "{log}");
}
