//! Bodies that are made of several representations, or have projections.

use ifclint_model::schema::Release;
use ifclint_model::testing;
use rstest::rstest;

use super::{COMMON, assert_close, block, model, net, opening};
use crate::solid::{Detail, Shapes, Solids};

/// A projection of `host` whose item is record `item`. It uses the four numbers before that.
fn projection(host: u32, item: u32, placement: &str) -> String {
    opening(host, item, "Body")
        .replace(
            "IFCOPENINGELEMENT('o',$,$,$,$,$",
            &format!("IFCPROJECTIONELEMENT('p',$,$,$,$,{placement}"),
        )
        .replace("IFCRELVOIDSELEMENT", "IFCRELPROJECTSELEMENT")
}

/// A wall of 4 × 1 × 3, with a pier (#207) of 1 × 2 × 3 that is half within it.
fn wall_with_pier() -> String {
    block(100, [0.0; 3], [4.0, 1.0, 3.0])
        + &block(210, [1.0, 0.0, 0.0], [1.0, 2.0, 3.0])
        + &projection(92, 210, "$")
}

/// A block from the front of the wall to behind the pier.
fn hatch(host: u32) -> String {
    block(310, [1.0, -1.0, 1.0], [1.0, 4.0, 1.0]) + &opening(host, 310, "Body")
}

#[rstest]
#[case::alone(String::new(), 15.0)]
#[case::opening_in_the_host(hatch(92), 13.0)]
#[case::opening_in_the_projection(hatch(207), 14.0)]
#[case::another_on_it(block(310, [1.0, 2.0, 0.0], [1.0; 3]) + &projection(207, 310, "$"), 16.0)]
#[case::in_a_cycle("#300=IFCRELPROJECTSELEMENT('c',$,$,$,#207,#92);".into(), 15.0)]
fn a_projection_adds_to_its_host(#[case] more: String, #[case] volume: f64) {
    assert_close(&[net(&(wall_with_pier() + &more)).volume.unwrap()], &[volume], 1e-8);
}

#[test]
fn a_projection_keeps_its_place_and_adds_to_no_other_user_of_the_shape() {
    let records = "#100=IFCMAPPEDITEM(#14,#101);#101=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#4,#3,#6,$,$);\
        #102=IFCAXIS2PLACEMENT3D(#7,$,$);#103=IFCLOCALPLACEMENT($,#102);#104=IFCBEAM('b',$,$,$,$,$,#91,$,$);";
    let corbel = block(210, [0.0; 3], [1.0; 3]) + &projection(92, 210, "#103");
    let model = model("$", &(corbel + records));
    let elements = Shapes::of(&model, Detail::Net).elements;
    let volumes = elements.iter().map(|element| element.net.as_ref().unwrap().volume.unwrap());
    assert_close(&Vec::from_iter(volumes), &[7.0, 1.0, 6.0], 1e-9);
    let bounds = elements[0].net.as_ref().unwrap().bounds.unwrap();
    assert_close(&bounds.to_array(), &[9.5, -1.0, 0.0, 11.0, 11.0, 3.0], 1e-9);
}

#[test]
fn a_picture_shows_a_projection_in_its_host() {
    let model = model("$", &wall_with_pier());
    let solids = Solids::of(&model);
    let [(_, wall), (_, pier)] = Vec::from_iter(solids.looks())[..] else {
        panic!("not two products")
    };
    assert_eq!(wall.mesh.as_ref().unwrap().bounds().unwrap().max.y, 2.0);
    assert_eq!((wall.is_in_host, pier.is_in_host), (false, true));
}

#[test]
fn a_host_is_not_evaluated_if_its_projection_is_not() {
    let records = block(100, [0.0; 3], [1.0; 3]) + "#210=IFCSPHERE(#2,0.);";
    let model = model("$", &(records + &projection(92, 210, "$")));
    let wall = Shapes::of(&model, Detail::Net).elements.remove(0);
    assert!(wall.net.is_none());
    assert_eq!(
        wall.not_evaluated[0].message().in_english(),
        "IfcSphere #210 has no positive Radius"
    );
}

/// The first has 6 m³. #110 is a cube of 1 m³ beside it, and #120 one that is half within it.
#[rstest]
#[case::beside("$,'Body','CSG',(#110)", 7.0, 2)]
#[case::overlapping("#130,'Body','CSG',(#120)", 6.5, 2)]
#[case::the_same_items("#130,'Body','SweptSolid',(#12)", 6.0, 1)]
#[case::the_same_solid("#130,'Body','SweptSolid',(#140)", 6.0, 2)]
#[case::for_a_plan("#131,'Body','CSG',(#110)", 6.0, 1)]
#[case::a_fallback("$,'Body-FallBack','CSG',(#110)", 6.0, 1)]
#[case::a_box("$,'Body','BoundingBox',(#141)", 6.0, 1)]
fn an_element_has_all_its_bodies(
    #[case] second: &str,
    #[case] volume: f64,
    #[case] parts: usize,
    #[values("#13,#100", "#100,#13")] order: &str,
) {
    let context = "IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,$";
    let records = format!(
        "{COMMON}{}{}#100=IFCSHAPEREPRESENTATION({second});\
        #130={context},0.01,.MODEL_VIEW.,$);#131={context},$,.PLAN_VIEW.,$);\
        #140=IFCEXTRUDEDAREASOLID(#10,$,#5,3.);#141=IFCBOUNDINGBOX(#1,9.,9.,9.);\
        #101=IFCPRODUCTDEFINITIONSHAPE($,$,({order}));#92=IFCBEAM('id',$,$,$,$,$,#101,$,$);",
        block(110, [5.0; 3], [1.0; 3]),
        block(120, [0.5, -0.5, 1.0], [1.0; 3]),
    );
    let model = testing::model(Release::Ifc4x3, &records);
    let beam = Shapes::of(&model, Detail::Net).elements.remove(0);
    assert_close(&[beam.net.unwrap().volume.unwrap()], &[volume], 1e-8);
    assert_eq!(beam.parts.len(), parts);
}
