//! The BCF archive. `.ci/reports` also validates it and reads it with another program.
#![cfg(test)]

mod support;

use std::collections::BTreeMap;
use std::{fs, io};

use rstest::rstest;
use support::Folder;

const NAMES: &str = include_str!("models/names.ifc");

/// The text of each file in the archive, by name.
fn archive(path: &str, model: &str) -> BTreeMap<String, String> {
    let folder = Folder::with(path, model);
    folder.run(&format!("check {path} --select IfcRoundedRectangleProfileDef.* --output a.bcf"));
    let mut archive = zip::ZipArchive::new(fs::File::open(folder.path("a.bcf")).unwrap()).unwrap();
    let indices = 0..archive.len();
    let file = |index| {
        let file = archive.by_index(index).unwrap();
        (file.name().unwrap().to_string(), io::read_to_string(file).unwrap())
    };
    indices.map(file).collect()
}

fn file(model: &str, name: &str) -> String {
    archive("a.ifc", model).into_iter().find(|(path, _)| path.ends_with(name)).unwrap().1
}

#[test]
fn a_topic_keeps_its_id_in_a_new_export_but_not_in_another_model() {
    let names = |path, model| Vec::from_iter(archive(path, model).into_keys());
    let exported_again = NAMES.replace("#20", "#920").replace("100.,60.", "100.,70.");
    assert_eq!(names("a.ifc", NAMES).len(), 4);
    assert_eq!(names("a.ifc", NAMES), names("later/a.ifc", &exported_again));
    assert_ne!(names("a.ifc", NAMES), names("b.ifc", NAMES));
}

#[test]
fn only_well_formed_global_ids_are_selected() {
    let model = NAMES.replace("0Names50______________", "<short>");
    let viewpoint = file(&model, "viewpoint.bcfv");
    assert_eq!(viewpoint.matches("<Component ").count(), 1);
    assert!(viewpoint.contains(r#"IfcGuid="0Names30______________""#));
    assert!(file(&model, "markup.bcf").contains("2 elements, of which the viewpoint selects 1"));
}

#[rstest]
#[case("2024-02-29T10:30:00+01:00", "2024-02-29T10:30:00+01:00")]
#[case("2026-02-29T10:30:00", "1970-01-01T00:00:00Z")]
#[case("yesterday", "1970-01-01T00:00:00Z")]
fn the_date_is_the_models_if_that_is_one(#[case] stamp: &str, #[case] date: &str) {
    let markup = file(&NAMES.replace("2026-01-15T10:30:00", stamp), "markup.bcf");
    assert!(markup.contains(&format!("<CreationDate>{date}<")), "{markup}");
}

#[test]
fn undecided_rules_are_a_topic() {
    let markup = file(&NAMES.replace("100.,60.", "100.,'60'"), "markup.bcf");
    assert!(markup.contains("<Title>1 rule could not be evaluated<"), "{markup}");
}
