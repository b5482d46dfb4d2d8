use rstest::rstest;

use super::testing::{damaged_model, instance, model};
use super::*;

const COLUMN: &str = "
    #1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,5.);
    #2=IFCEXTRUDEDAREASOLID(#1,$,$,3.);
    #3=IFCSHAPEREPRESENTATION($,'Body',$,(#2));
    #4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
    #5=IFCCOLUMN('g',$,'C-12',$,$,$,#4,$,$);
    #6=IFCBUILDINGSTOREY('g',$,'Level 2',$,$,$,$,$,$,$);
    #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('g',$,$,$,(#5),#6);
    #8=IFCPROPERTYSINGLEVALUE('P',$,$,$);
    #9=IFCPROPERTYSET('g',$,'Set',$,(#8));
    #10=IFCRELDEFINESBYPROPERTIES('g',$,$,$,(#5),#9);";

#[rstest]
#[case::profile(1)]
#[case::itself(5)]
#[case::property(8)]
fn an_instance_leads_to_its_element_and_storey(#[case] name: u64) {
    let model = model(Release::Ifc4, COLUMN);
    let users = model.elements_using([instance(&model, name).id()], 10);
    assert_eq!((users.elements.as_slice(), users.is_complete), (&[instance(&model, 5)][..], true));
    assert_eq!(users.elements[0].storey().unwrap().name().unwrap(), "Level 2");
}

#[rstest]
#[case::walked(3)]
#[case::indexed(300)]
fn referrers_come_once_each_in_file_order(#[case] lines: u64) {
    let records = (2..2 + lines).map(|name| match name % 3 {
        0 => format!("#{name}=IFCVERTEXPOINT(#1);"),
        _ => format!("#{name}=IFCPOLYLINE((#1,#1));"),
    });
    let records = format!("#1=IFCCARTESIANPOINT((0.,0.));{}", records.collect::<String>());
    let model = model(Release::Ifc4, &records);
    let found =
        instance(&model, 1).referrers(model.schema().find_entity("IfcPolyline").unwrap(), Some(0));
    let names: Vec<_> = found.iter().map(|it| it.step_name()).collect();
    assert_eq!(names, (2..2 + lines).filter(|name| name % 3 != 0).collect::<Vec<_>>());
}

#[rstest]
#[case::walked(1)]
#[case::indexed(100)]
fn a_user_is_found_by_each_attribute_that_names_the_instance(#[case] edges: u64) {
    let rings = String::from_iter((10..10 + edges).map(|name| format!("#{name}=IFCEDGE(#1,#1);")));
    let model =
        model(Release::Ifc4, &format!("#1=IFCVERTEX();#2=IFCVERTEX();#3=IFCEDGE(#2,#1);{rings}"));
    let edge = model.schema().find_entity("IfcEdge").unwrap();
    let count = |attribute| instance(&model, 1).referrers(edge, attribute).len() as u64;
    assert_eq!([Some(0), Some(1), None].map(count), [edges, edges + 1, edges + 1]);
    let users = instance(&model, 1).users().map(|(user, attribute)| (user.step_name(), attribute));
    assert_eq!(Vec::from_iter(users.take(3)), [(3, 1), (10, 1), (10, 0)]);
}

#[test]
fn a_damaged_relationship_makes_only_its_own_inverse_doubtful() {
    let model = damaged_model(Release::Ifc4, &COLUMN.replace("(#5),#6)", "(#5),,#6)"));
    let entity = |name| model.schema().find_entity(name).unwrap();
    assert!(instance(&model, 5).may_lack_referrers(entity("IfcRelContainedInSpatialStructure")));
    assert!(!instance(&model, 5).may_lack_referrers(entity("IfcRelAggregates")));
}

#[test]
fn units_follow_conversions() {
    let model = model(
        Release::Ifc4,
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
         #2=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#1);
         #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#2);
         #4=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
         #5=IFCUNITASSIGNMENT((#3,#4));
         #6=IFCPROJECT('g',$,$,$,$,$,$,$,#5);",
    );
    let Units { length, area, angle, .. } = model.units();
    assert!((length.scale - 0.3048).abs() < 1e-12);
    assert!((area.scale - 1e-4).abs() < 1e-16);
    assert_eq!([&length.symbol, &area.symbol, &angle.symbol], ["ft", "cm²", ""]);
}

#[rstest]
#[case("ifc4", "", Release::Ifc4)]
#[case("IFC4X3_RC2", "", Release::Ifc4x3)]
#[case("IFC2X2_FINAL", "", Release::Ifc2x3)]
#[case("IFC4X1", "", Release::Ifc4)]
#[case("IFC4X1", "#1=IFCALIGNMENT('g',$,$,$,$,$,$,$);", Release::Ifc4x3)]
fn the_nearest_release_stands_in(#[case] name: &str, #[case] data: &str, #[case] nearest: Release) {
    let source = format!("ISO-10303-21;HEADER;FILE_SCHEMA(('{name}'));ENDSEC;DATA;{data}");
    assert_eq!(Model::parse(source.into_bytes()).release(), nearest);
}

#[test]
fn cycles_are_found_and_chains_are_not() {
    let links = [(1, 2), (2, 3), (3, 2), (4, 4), (5, 1)].map(|(a, b)| (RecordId(a), RecordId(b)));
    assert_eq!(Model::cycles(links), [vec![RecordId(2), RecordId(3)], vec![RecordId(4)]]);
}

#[test]
fn a_part_takes_the_coarsest_precision_of_the_representations_that_hold_it() {
    let model = super::testing::model(
        crate::schema::Release::Ifc4,
        "#1=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,0.001,$,$);
         #2=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,0.1,$,$);
         #3=IFCGEOMETRICREPRESENTATIONSUBCONTEXT($,$,*,*,*,*,#2,$,.MODEL_VIEW.,$);
         #4=IFCCARTESIANPOINT((0.,0.));#5=IFCCARTESIANPOINT((1.,0.));#6=IFCCARTESIANPOINT((2.,0.));
         #7=IFCPOLYLINE((#4,#5));#8=IFCSHAPEREPRESENTATION(#1,$,$,(#7));
         #9=IFCREPRESENTATIONMAP($,#8);#10=IFCMAPPEDITEM(#9,$);
         #11=IFCSHAPEREPRESENTATION(#3,$,$,(#10,#5));",
    );
    let stated = [4, 5, 6].map(|name| super::testing::instance(&model, name).stated_precision());
    assert_eq!(stated, [Some(0.001), Some(0.1), None]);
}

#[test]
fn instances_of_two_models_are_not_equal() {
    let [one, other] = [(); 2].map(|()| model(Release::Ifc4, "#1=IFCMATERIAL('Steel',$,$);"));
    assert_eq!(instance(&one, 1), instance(&one, 1));
    assert_ne!(instance(&one, 1), instance(&other, 1));
}
