//! `ifclint explain` for an entity.

use rstest::rstest;

use crate::support::{Folder, Run};

fn explain(arguments: &str) -> Run {
    let rule = "- {id: house.tag, for: IfcElement, require: exists(Tag), message: it has no tag, help: Tag it.}";
    Folder::with("house/tag.yaml", rule).run(&format!("explain {arguments}"))
}

#[test]
fn the_manual_shows_the_trapezium() {
    let out = explain("IfcTrapeziumProfileDef").out;
    assert!(include_str!("../docs/checking.md").contains(&out), "{out}");
}

#[rstest]
#[case("ifcwall", "Deprecated:\n  No\n")]
#[case(
    "IfcWall",
    "Quantity sets:\n  Qto_BodyGeometryValidation (in IFC4X3_ADD2)\n  Qto_WallBaseQuantities"
)]
#[case("IfcWall --rules house", "house.tag: It has no tag")]
#[case("IfcBoiler", "Pset_BoilerTypeSteam, for STEAM")]
#[case("IfcElement", "It is abstract")]
#[case("IfcFlowSegment", "export a more specific class instead (in IFC4 and IFC4X3_ADD2)")]
#[case("IfcBezierCurve", "(entity, in IFC2X3)")]
#[case("IfcSIUnit", "Dimensions  derived")]
#[case("IfcCartesianPoint", "Coordinates  list of 1 to 3 × IfcLengthMeasure")]
fn it_says(#[case] arguments: &str, #[case] words: &str) {
    let run = explain(arguments);
    assert_eq!(run.status, 0);
    assert!(run.out.contains(words), "{}", run.out);
}

#[test]
fn a_subtype_is_not_deprecated_with_a_supertype_that_is_too_general() {
    assert!(explain("IfcPipeSegment").out.contains("Deprecated:\n  No\n"));
}

#[test]
fn a_misspelt_entity_is_an_error_with_a_suggestion() {
    let run = explain("IfcTrapezumProfileDef");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("did you mean the entity `IfcTrapeziumProfileDef`?"), "{}", run.err);
}
