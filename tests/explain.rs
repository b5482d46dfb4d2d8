//! `ifclint explain` for a name of the standard.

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
#[case("IfcBuildingStorey", "Deprecated attributes:\n  Elevation  Export it as ElevationOfSSL")]
#[case("IfcReinforcingBar", "SteelGrade  Associate the steel as a material instead. (in IFC4 and")]
#[case("IfcSpace", "Deprecated values:\n  PredefinedType  EXTERNAL and INTERNAL (in IFC4X3_ADD2)")]
#[case("pset_wallcommon", "Pset_WallCommon (property set, in IFC2X3, IFC4 and IFC4X3_ADD2)")]
#[case("Pset_WallCommon", "Applies to:\n  IfcWall\n")]
#[case("Pset_WallCommon", "IfcPropertySingleValue of IfcThermalTransmittanceMeasure")]
#[case("Pset_WallCommon", "IfcPropertyEnumeratedValue of IfcLabel: ")]
#[case("Pset_BoilerTypeSteam", "IfcBoiler, for STEAM")]
#[case("Pset_Draughting", "It is deprecated.")]
#[case("Qto_WallBaseQuantities", "(quantity set, in IFC4 and IFC4X3_ADD2)")]
#[case("Qto_WallBaseQuantities", "IfcQuantityVolume of IfcVolumeMeasure")]
#[case("IfcWallTypeEnum", "  RETAININGWALL (in IFC4X3_ADD2)\n")]
#[case("IfcWallTypeEnum", "Deprecated items:\n  ELEMENTEDWALL (in IFC4)\n")]
#[case("IfcWallTypeEnum", "  IfcWallType.PredefinedType\n")]
#[case("IfcAxis2Placement", "Members:\n  IfcAxis2Placement2D\n  IfcAxis2Placement3D\n")]
#[case("ifcpositivelengthmeasure", "Underlying type:\n  IfcLengthMeasure < real\n")]
#[case("IfcPositiveLengthMeasure", "IfcPositiveLengthMeasure.WR1: A size is greater than zero")]
#[case("IfcPositiveLengthMeasure", "Used by types:\n  IfcHatchLineDistanceSelect\n")]
#[case("IfcGloballyUniqueId", "string of exactly 22 characters")]
fn it_says(#[case] arguments: &str, #[case] words: &str) {
    let run = explain(arguments);
    assert_eq!(run.status, 0);
    assert!(run.out.contains(words), "{}", run.out);
}

#[test]
fn a_subtype_is_not_deprecated_with_a_supertype_that_is_too_general() {
    assert!(explain("IfcPipeSegment").out.contains("Deprecated:\n  No\n"));
}

#[rstest]
#[case("IfcTrapezumProfileDef", "did you mean the entity `IfcTrapeziumProfileDef`?")]
#[case("IfcWallTypEnum", "did you mean the type `IfcWallTypeEnum`?")]
#[case("Pset_WalCommon", "did you mean the set `Pset_WallCommon`?")]
fn a_misspelt_name_is_an_error_with_a_suggestion(#[case] name: &str, #[case] words: &str) {
    let run = explain(name);
    assert_eq!(run.status, 2);
    assert!(run.err.contains(words), "{}", run.err);
}

#[test]
fn an_item_is_deprecated_only_in_its_own_enumeration() {
    let out = explain("IfcExternalSpatialElementTypeEnum").out;
    assert!(out.contains("  EXTERNAL\n") && !out.contains("Deprecated"), "{out}");
}
