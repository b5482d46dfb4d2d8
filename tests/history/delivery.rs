//! A package for each author, and the record of acceptance.

use std::fs;

use rstest::{fixture, rstest};
use sha2::{Digest, Sha256};

use super::{CHECK, RULES, model, wall};
use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE};

#[fixture]
fn delivery() -> Folder {
    let folder = Folder::with("r.yaml", RULES);
    folder.write("in/brick-1.ifc", model(1, &[wall("Gable", 0)]));
    folder.write("in/brick-2.ifc", model(2, &[wall("Chimney", 5000)]));
    folder.write("in/timber.ifc", model(3, &[wall("Stud", 10000)]));
    let waiver = "{rule: described, file: timber.ifc, reason: Price agreed, author: Client}";
    folder.write("w.yaml", format!("waivers: [{waiver}]"));
    folder
}

fn packages(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path("out")).unwrap();
    let mut names =
        Vec::from_iter(entries.map(|it| it.unwrap().file_name().into_string().unwrap()));
    names.sort();
    names
}

#[rstest]
fn a_package_has_nothing_of_the_others(delivery: Folder) {
    delivery.write("ifclint.yaml", "authors: {Masons: brick-*}");
    assert_eq!(delivery.run(&format!("{CHECK} in --waivers w.yaml --packages out")).status, 1);
    assert_eq!(packages(&delivery), ["Masons", "timber"]);
    let marks =
        [["brick-1", "brick-2", "Gable", "Chimney"], ["timber", "Stud", "0Week3", "Price agreed"]];
    for (package, own) in [("Masons", 0), ("timber", 1)] {
        let unzipped = |name| {
            String::from_iter(delivery.unzip(&format!("out/{package}/{name}")).into_values())
        };
        let page = delivery.read(&format!("out/{package}/report.html"));
        for text in [page, unzipped("issues.bcf"), unzipped("findings.xlsx")] {
            assert_eq!(marks[own].map(|it| text.contains(it)), [true; 4]);
            assert_eq!(marks[1 - own].map(|it| text.contains(it)), [false; 4]);
        }
    }
    // Nor has the baseline that its page carries.
    let status =
        |file| delivery.run(&format!("{CHECK} {file} --baseline out/Masons/report.html")).status;
    assert_eq!(["in/brick-1.ifc", "in/timber.ifc"].map(status), [0, 1]);
}

#[rstest]
#[case("", &["brick-1", "brick-2", "timber"])]
#[case(" --author ../A:B=brick-1.ifc --author TIMBER=brick-2.ifc", &["TIMBER", "_A_B", "timber (2)"])]
fn no_two_authors_share_a_folder(delivery: Folder, #[case] flags: &str, #[case] names: &[&str]) {
    delivery.run(&format!("{CHECK} in --packages out{flags}"));
    assert_eq!(packages(&delivery), names);
}

#[rstest]
#[case("--packages out --author A=brick-* --author B=*-1.ifc", "both A and B")]
#[case("--packages out --acceptance record.pdf", "name it .html")]
#[case("--packages out --acceptance a.html -o a.html", "two reports")]
#[case("--packages out --acceptance mine.html", "no report of ifclint")]
fn a_refused_command_makes_no_folder(delivery: Folder, #[case] flags: &str, #[case] reason: &str) {
    delivery.write("mine.html", "<p>Minutes</p>");
    let run = delivery.run(&format!("{CHECK} in {flags}"));
    assert!(run.status == 2 && run.err.contains(reason), "{}", run.err);
    assert!(!delivery.path("out").exists());
}

#[rstest]
fn a_file_that_cannot_be_read_is_in_its_authors_package_alone(delivery: Folder) {
    delivery.write("in/glass.ifczip", "PK\u{3}\u{4} cut off");
    assert_eq!(delivery.run(&format!("{CHECK} in --packages out")).status, 2);
    let mentions =
        |package| delivery.read(&format!("out/{package}/report.html")).contains("glass.ifczip");
    assert_eq!(["glass", "timber"].map(mentions), [true, false]);
}

#[rstest]
#[case::sound(FRAME, "", "No errors in 1 file")]
#[case::faulty(FAULTY, "", "Open errors in 1 of 1 file")]
#[case::known(FAULTY, " --write-baseline k.json", "Open errors in 1 of 1 file")]
#[case::waived(FAULTY, " --waivers w.yaml", "Every error is waived")]
#[case::not_looked_for(FAULTY, " --select syntax", "Not everything was checked")]
#[case::waived_and_partial(
    FAULTY,
    " --waivers w.yaml --select where",
    "Not everything was checked"
)]
#[case::with_a_file_missing(FRAME, " gone.ifc", "Not everything was checked")]
fn the_record_says_no_more_than_was_shown(
    #[case] model: &str,
    #[case] flags: &str,
    #[case] verdict: &str,
) {
    let folder = Folder::with("m.ifc", model);
    folder.write("w.yaml", format!("waivers: [{{rule: {RADIUS_RULE}, reason: r, author: a}}]"));
    folder.run(&format!("check m.ifc --acceptance a.html{flags}"));
    let page = folder.read("a.html");
    assert!(
        page.contains(&format!("<strong>{verdict}</strong>")),
        "{}",
        &page[page.find("<main>").unwrap()..]
    );
}

#[test]
fn the_record_has_the_hashes_of_the_files_as_they_came() {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.run("fix m.ifc --output m.ifczip");
    folder.write("a.ids", include_str!("../../corpus/frame/frame.ids"));
    folder.write(
        "w.yaml",
        format!("waivers: [{{rule: {RADIUS_RULE}, reason: <b>, author: Client}}]"),
    );
    folder.run("check m.ifc m.ifczip --ids a.ids --waivers w.yaml --acceptance a.html");
    let page = folder.read("a.html");
    for name in ["m.ifc", "m.ifczip", "a.ids", "w.yaml"] {
        let digest = Sha256::digest(fs::read(folder.path(name)).unwrap());
        assert!(
            page.contains(&String::from_iter(digest.iter().map(|it| format!("{it:02x}")))),
            "{name}"
        );
    }
    assert!(page.contains("<td>&lt;b&gt;</td>") && page.contains("does not conform to IFC4"));
}

#[test]
fn the_record_lists_each_of_the_waivers_on_one_line() {
    let folder = Folder::with("r.yaml", RULES);
    let waiver = |rule| format!("{{rule: {rule}, reason: r, author: Who {rule}}}");
    folder.write("w.yaml", format!("waivers: [{}, {}]", waiver("described"), waiver("thick")));
    folder.check(
        "m.ifc",
        &model(1, &[wall("A", 0).thin()]),
        "--waivers w.yaml --acceptance a.html",
    );
    assert_eq!(folder.read("a.html").matches(">Who ").count(), 2);
}
