//! However a model says where it lies, its duct meets the wall.

use rstest::rstest;

use super::*;

const SITE: [f64; 4] = [500_000.0, 5_600_000.0, 1.0, 0.0];

fn duct(shift: [f64; 3]) -> Model {
    Model::of(2, &[DUCT.moved(shift)])
}

#[rstest]
#[case::units(None, Model { is_in_millimetres: true, ..duct([0.0; 3]) }, "taken as they stand")]
#[case::schema(None, Model { schema: "IFC2X3", ..duct([0.0; 3]) }, "taken as they stand")]
#[case::one_map(Some(SITE), Model { map: Some(SITE), is_in_millimetres: true, ..duct([0.0; 3]) }, "which the models share, on EPSG:25832")]
#[case::own_origin(Some(SITE), Model { map: Some([500_040.0, 5_600_000.0, 1.0, 0.0]), ..duct([-40.0, 0.0, 0.0]) }, "by map conversion: b.ifc")]
#[case::turned(
    Some(SITE),
    Model { map: Some([500_000.0, 5_600_000.0, 0.0, 1.0]), ..Model::of(2, &[block("IfcFlowSegment", "Duct", [-1.0, -3.4, 2.0], [4.0, 0.4, 0.4])]) },
    "by map conversion: b.ifc"
)]
#[case::world(None, Model { world_origin: [40.0, 0.0, 0.0], ..duct([-40.0, 0.0, 0.0]) }, "by world coordinate system: b.ifc")]
#[case::world_in_reverse(None, Model { world_origin: [40.0, 0.0, 0.0], ..duct([40.0, 0.0, 0.0]) }, "read in reverse")]
#[case::no_map(Some(SITE), duct([0.0; 3]), "for lack of a map conversion: b.ifc")]
#[case::drawn_on_the_map(Some(SITE), duct([SITE[0], SITE[1], 0.0]), "drawn in map coordinates: b.ifc")]
fn a_model_is_brought_into_the_frame(
    #[case] map: Option<[f64; 4]>,
    #[case] services: Model,
    #[case] note: &str,
) {
    let building = Model { map, ..Model::of(1, &[WALL, FLOOR]) };
    let run = delivery(&[("a.ifc", building), ("b.ifc", services)]).together(".");
    let together = run.json()["together"].take();
    assert_eq!(run.clashes(), ["Duct Wall"]);
    assert_eq!(together["clashes"][0]["point"], serde_json::json!([3.2, 0.15, 2.2]));
    assert!(together["frame"].to_string().contains(note), "{}", together["frame"]);
    assert!(!run.problems().iter().any(|it| it.starts_with("origin")));
}

#[test]
fn a_wrong_map_conversion_misplaces_a_model() {
    let building = Model { map: Some(SITE), ..Model::of(1, &[WALL, FLOOR]) };
    let services = Model { map: Some([500_300.0, 5_600_000.0, 1.0, 0.0]), ..duct([0.0; 3]) };
    let run = delivery(&[("a.ifc", building), ("b.ifc", services)]).together(".");
    assert_eq!((run.status, run.problems()), (1, vec!["origin new 1".to_owned()]));
}

#[test]
fn the_order_of_the_files_changes_no_finding() {
    let folder = delivery(&[
        ("a.ifc", Model::of(1, &[WALL])),
        ("b.ifc", Model::of(2, &[WALL.moved([1.0, 0.1, 0.0])])),
    ]);
    let [one, other] = ["a.ifc b.ifc", "b.ifc a.ifc"]
        .map(|it| folder.together(it).json()["together"]["clashes"].take());
    assert_eq!((one.as_array().unwrap().len(), &one), (1, &other));
}
