//! `Geometry`

use ifclint::{Error, Geometry, GeometryFormat, Input};
use rstest::rstest;

use super::{folder, written};
use crate::support::FRAME;

fn geometry(model: &str) -> Geometry {
    Geometry::of(Input::bytes("frame.ifc", model)).unwrap()
}

#[rstest]
#[case("text", "")]
#[case("svg", "")]
#[case("json", " --torsion")]
fn a_geometry_is_the_commands(#[case] format: &str, #[case] torsion: &str) {
    let geometry = geometry(FRAME).with("all").unwrap().torsion(!torsion.is_empty());
    let run = folder().run(&format!("geometry frame.ifc --with all --format {format}{torsion}"));
    assert_eq!(written(|out| geometry.write(format.parse()?, out)), run.out);
}

#[test]
fn a_golden_that_is_saved_anew_is_complete() {
    let folder = folder();
    folder.run("geometry faulty.ifc --with properties --output frame.golden");
    geometry(FRAME).save(folder.path("frame.golden"), None).unwrap();
    assert_eq!(folder.read("frame.golden"), folder.run("geometry frame.ifc").out);
}

#[test]
fn a_damaged_model_is_not_saved() {
    let (folder, damaged) = (folder(), geometry(&FRAME[..FRAME.len() / 2]));
    assert!(!damaged.damage().is_empty());
    assert!(matches!(damaged.save(folder.path("frame.golden"), None), Err(Error::Damaged(_))));
    assert!(!folder.path("frame.golden").exists());
}

#[test]
fn a_golden_replaces_no_other_file() {
    let folder = folder();
    let refusal = geometry(FRAME).save(folder.path("frame.ids"), Some(GeometryFormat::Text));
    assert!(matches!(refusal, Err(Error::Overwrite(_))));
}
