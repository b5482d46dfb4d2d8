//! `ifclint diff` on two folders, and its workbook.

use std::io::{Cursor, Read};

use ifclint::{Comparer, DiffFormat};
use rstest::{fixture, rstest};

use crate::support::{FRAME, Folder};

const CABIN: &str = include_str!("models/cabin.ifc");

#[fixture]
fn folder() -> Folder {
    let folder = Folder::with("old/a/cabin.ifc", CABIN);
    folder.write("new/a/cabin.ifc", CABIN);
    folder.write("new/frame.ifc", FRAME);
    folder.run("geometry new/frame.ifc --output old/frame.golden");
    folder
}

fn statuses(folder: &Folder) -> Vec<String> {
    let json = folder.run("diff old new --format json").json();
    let files = json["files"].as_array().unwrap().iter();
    files.map(|it| format!("{} {}", it["path"], it["status"]).replace('"', "")).collect()
}

#[rstest]
fn files_are_paired_by_their_paths_and_a_golden_stands_for_its_model(folder: Folder) {
    let run = folder.run("diff old new");
    assert_eq!((run.status, &*run.out), (0, "Passed. 2 files: 2 same.\n"));

    folder.write("new/a/cabin.ifc", CABIN.replace("REI 90", "REI 30"));
    let run = folder.run("diff old new --output report.txt");
    assert!(run.out.starts_with("== a/cabin.ifc\n\n2 walls and 1 wall type: "), "{}", run.out);
    assert!(run.status == 1 && run.out.ends_with("Failed. 2 files: 1 same, 1 changed.\n"));
    assert_eq!(folder.run("diff old new --accept properties --output report.txt").status, 0);
}

#[rstest]
fn a_file_without_a_partner_fails_unless_that_is_accepted(folder: Folder) {
    folder.write("new/more.ifc", FRAME);
    folder.write("old/b/gone.ifc", FRAME);
    assert_eq!(
        statuses(&folder),
        ["a/cabin.ifc same", "b/gone.ifc removed", "frame.ifc same", "more.ifc added"]
    );
    let status = |accepted| folder.run(&format!("diff old new --accept {accepted}")).status;
    assert_eq!(["added", "removed", "added,removed"].map(status), [1, 1, 0]);
}

#[rstest]
fn a_golden_that_is_cut_off_fails_and_the_rest_is_compared(folder: Folder) {
    folder.write("old/frame.golden", folder.read("old/frame.golden").replace("\nend\n", ""));
    assert_eq!(statuses(&folder), ["a/cabin.ifc same", "frame.ifc unreadable"]);
    assert_eq!(folder.run("diff old new --accept added,removed").status, 1);
}

#[rstest]
#[case("diff old new/frame.ifc", "not one of each")]
#[case("diff old new --output report.html", "name two files")]
#[case("diff old empty", "holds no model and no golden")]
fn what_cannot_be_compared_is_refused(
    folder: Folder,
    #[case] arguments: &str,
    #[case] cause: &str,
) {
    folder.write("empty/notes.txt", "");
    let run = folder.run(arguments);
    assert!(run.status == 2 && run.err.contains(cause), "{}", run.err);
    assert!(!folder.path("report.html").exists());
}

#[rstest]
#[case("old new")]
#[case("old/a/cabin.ifc new/a/cabin.ifc")]
fn a_workbook_has_a_row_for_each_difference(folder: Folder, #[case] sides: &str) {
    folder.write("new/a/cabin.ifc", CABIN.replace("REI 90", "=1+1"));
    for _ in ["written", "replaced"] {
        assert_eq!(folder.run(&format!("diff {sides} --output changes.xlsx")).status, 1);
    }
    let bytes = std::fs::read(folder.path("changes.xlsx")).unwrap();
    let mut sheet = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    archive.by_name("xl/worksheets/sheet2.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert_eq!((sheet.matches("<row ").count(), sheet.matches("<f>").count()), (4, 0));
}

#[rstest]
fn the_library_says_what_the_command_does(folder: Folder) {
    folder.write("new/more.ifc", FRAME);
    let comparison =
        Comparer::default().compare_folders(folder.path("old"), folder.path("new")).unwrap();
    let mut text = Vec::new();
    comparison.write(DiffFormat::Text, &mut text).unwrap();
    assert!(!comparison.passes());
    assert_eq!(String::from_utf8(text).unwrap(), folder.run("diff old new").out);
}
