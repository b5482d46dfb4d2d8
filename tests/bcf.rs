//! The BCF archive. `.ci/reports` also validates it and reads it with another program.

use std::collections::BTreeMap;

use ifclint_model::time::Day;
use rstest::rstest;

use crate::support::{FRAME, Folder};

const NAMES: &str = include_str!("models/names.ifc");

/// The text of each file in the archive, by name.
fn archive(path: &str, model: &str) -> BTreeMap<String, String> {
    let folder = Folder::with(path, model);
    folder.run(&format!("check {path} --select IfcRoundedRectangleProfileDef.* --output a.bcf"));
    folder.unzip("a.bcf")
}

/// Those of one name, from all topics.
fn all(folder: &Folder, name: &str) -> Vec<String> {
    folder
        .unzip("a.bcf")
        .into_iter()
        .filter(|(path, _)| path.ends_with(name))
        .map(|file| file.1)
        .collect()
}

fn file(model: &str, name: &str) -> String {
    archive("a.ifc", model).into_iter().find(|(path, _)| path.ends_with(name)).unwrap().1
}

#[test]
fn a_topic_keeps_its_id_in_a_new_export_but_not_in_another_model() {
    let names = |path, model| Vec::from_iter(archive(path, model).into_keys());
    let exported_again = NAMES.replace("#20", "#920").replace("100.,60.", "100.,70.");
    assert_eq!(names("a.ifc", NAMES).len(), 5);
    assert_eq!(names("a.ifc", NAMES), names("later/a.ifc", &exported_again));
    assert_ne!(names("a.ifc", NAMES), names("b.ifc", NAMES));
}

#[test]
fn only_well_formed_global_ids_are_selected() {
    let model = NAMES.replace("0Names50______________", "<short>");
    let viewpoint = file(&model, "viewpoint.bcfv");
    let (selection, _) = viewpoint.split_once("</Selection>").unwrap();
    assert_eq!(selection.matches("<Component ").count(), 1);
    assert!(viewpoint.contains(r#"IfcGuid="0Names30______________""#));
    assert!(file(&model, "markup.bcf").contains("2 elements, of which the viewpoint selects 1"));
}

#[rstest]
#[case("2024-02-29T10:30:00+01:00", "2024-02-29T10:30:00+01:00")]
#[case("2024-02-29 10:30:00", "2024-02-29T10:30:00")]
fn the_date_is_the_models_if_that_is_one(#[case] stamp: &str, #[case] date: &str) {
    let markup = file(&NAMES.replace("2026-01-15T10:30:00", stamp), "markup.bcf");
    assert!(markup.contains(&format!("<CreationDate>{date}<")), "{markup}");
}

#[rstest]
#[case("2026-02-29T10:30:00")]
#[case("1970-01-01T00:00:00")]
#[case("yesterday")]
fn a_model_without_a_date_has_topics_of_today(#[case] stamp: &str) {
    let before = Day::today();
    let markup = file(&NAMES.replace("2026-01-15T10:30:00", stamp), "markup.bcf");
    let is_of = |day| markup.contains(&format!("<CreationDate>{day}T"));
    assert!([before, Day::today()].into_iter().any(is_of), "{markup}");
}

#[test]
fn undecided_rules_are_a_topic() {
    let markup = file(&NAMES.replace("100.,60.", "100.,'60'"), "markup.bcf");
    assert!(markup.contains("<Title>1 rule could not be evaluated<"), "{markup}");
}

#[test]
fn a_topic_without_any_shape_has_a_snapshot_too() {
    let folder = Folder::with("empty.ifc", "");
    folder.run("check empty.ifc lost.ifc --output a.bcf");
    let topics = all(&folder, "markup.bcf");
    assert!(topics.len() >= 2);
    assert!(topics.iter().all(|markup| markup.contains("<Snapshot>snapshot.png<")));
    assert_eq!(all(&folder, "snapshot.png").len(), topics.len());
}

#[rstest]
#[case::fails("", 1, r#"TopicType="Error""#)]
#[case::accepted(" --accept moved", 0, "<Labels>accepted<")]
fn a_difference_is_a_topic(#[case] flags: &str, #[case] status: i32, #[case] expected: &str) {
    let folder = Folder::with("old.ifc", NAMES);
    folder.write("new.ifc", NAMES.replace("8000.,0.,3000.", "9000.,0.,3000."));
    assert_eq!(folder.run(&format!("diff old.ifc new.ifc -o a.bcf{flags}")).status, status);
    let [markup] = &all(&folder, "markup.bcf")[..] else { panic!("not one topic") };
    assert!(markup.contains("moved by (1000, 0, 0) mm</Title>"), "{markup}");
    assert!(markup.contains(expected), "{markup}");
    assert!(all(&folder, "viewpoint.bcfv")[0].contains(r#"IfcGuid="0Names60______________""#));
}

#[test]
fn a_model_that_cannot_be_compared_is_a_topic_and_an_equal_one_is_none() {
    let folder = Folder::with("old.ifc", NAMES);
    folder.write("cut.ifc", &NAMES[..NAMES.len() - 40]);
    folder.run("diff old.ifc cut.ifc -o a.bcf");
    assert!(all(&folder, "markup.bcf").iter().any(|markup| markup.contains("<Labels>damaged<")));
    folder.run("diff old.ifc old.ifc -o a.bcf");
    assert_eq!(Vec::from_iter(folder.unzip("a.bcf").into_keys()), ["bcf.version"]);
}

#[test]
fn a_change_of_data_colours_its_element() {
    let folder = Folder::with("old.ifc", NAMES);
    let upstairs = NAMES.replace("(#50,#60)", "(#40,#50,#60)").replace("(#30,#40)", "(#30)");
    folder.write("new.ifc", upstairs);
    folder.run("diff old.ifc new.ifc --with structure -o a.bcf -o a.html");
    let [viewpoint] = &all(&folder, "viewpoint.bcfv")[..] else { panic!("not one topic") };
    let (_, colouring) = viewpoint.split_once("<Coloring>").unwrap();
    assert!(colouring.contains(r#"IfcGuid="0Names40______________""#));
    assert!(folder.read("a.html").contains(">Other change</b>"));
}

#[test]
fn the_topics_of_a_diff_belong_to_their_project() {
    let record = FRAME.lines().find(|line| line.contains("=IFCPROJECT(")).unwrap();
    let own_id = record.split('\'').nth(1).unwrap();
    let topics = |project: &str, depth: &str| {
        let old = FRAME.replace(own_id, project);
        let folder = Folder::with("new.ifc", old.replace("#7,6200", depth));
        folder.write("old.ifc", old);
        folder.run("diff old.ifc new.ifc --output a.bcf");
        Vec::from_iter(
            folder.unzip("a.bcf").into_keys().filter(|name| name.ends_with("markup.bcf")),
        )
    };
    assert_eq!(topics(own_id, "#7,6000"), topics(own_id, "#7,5000"));
    assert_ne!(topics(own_id, "#7,6000"), topics(&"0".repeat(22), "#7,6000"));
}
