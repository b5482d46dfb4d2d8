//! Changes that are easily taken for another kind: by chords, or by the few measures in a golden.

use ifclint_model::schema::Release;
use ifclint_model::{Model, testing};
use rstest::rstest;

use super::solids::changes;
use crate::Change;

/// A profile in a 3D placement, extruded by `depth`: item `id` and the three records after it.
fn prism(id: u32, profile: &str, [x, y, z]: [f64; 3], axes: &str, depth: f64) -> String {
    let [area, position, point] = [1, 2, 3].map(|step| id + step);
    format!(
        "#{id}=IFCEXTRUDEDAREASOLID(#{area},#{position},#3,{depth:?});#{area}={profile};\
        #{position}=IFCAXIS2PLACEMENT3D(#{point},{axes});#{point}=IFCCARTESIANPOINT(({x:?},{y:?},{z:?}));"
    )
}

fn rectangle(width: f64, height: f64) -> String {
    format!("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width:?},{height:?})")
}

fn circle(radius: f64) -> String {
    format!("IFCCIRCLEPROFILEDEF(.AREA.,$,$,{radius:?})")
}

/// A slab whose item is #100, with an opening whose item is #200 if there is one. #1 to #4 are
/// directions: x, y, z, and between x and y. The slab's own x axis is `along`.
fn slab(along: &str, records: &str) -> Model {
    let opening = "#21=IFCSHAPEREPRESENTATION($,'Body',$,(#200));#22=IFCPRODUCTDEFINITIONSHAPE($,$,(#21));\
        #23=IFCOPENINGELEMENT('hole',$,'Hole',$,$,#7,#22,$,$);#24=IFCRELVOIDSELEMENT('v',$,$,$,#13,#23);";
    let opening = if records.contains("#200=") { opening } else { "" };
    let all = format!(
        "#1=IFCDIRECTION((1.,0.,0.));#2=IFCDIRECTION((0.,1.,0.));#3=IFCDIRECTION((0.,0.,1.));#4=IFCDIRECTION((1.,1.,0.));\
        #5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCAXIS2PLACEMENT3D(#5,#3,{along});#7=IFCLOCALPLACEMENT($,#6);\
        #11=IFCSHAPEREPRESENTATION($,'Body',$,(#100));#12=IFCPRODUCTDEFINITIONSHAPE($,$,(#11));\
        #13=IFCSLAB('slab',$,'Slab',$,$,#7,#12,$,$);{opening}{records}"
    );
    testing::model(Release::Ifc4, &all)
}

/// 10 m wide, with a ridge so flat that it could be the joint of two chords.
fn roof(ridge: f64) -> String {
    let gable = format!(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#110);#110=IFCINDEXEDPOLYCURVE(#111,$,$);\
        #111=IFCCARTESIANPOINTLIST2D(((0.,0.),(0.3,0.),({ridge:?},5.),(0.3,10.),(0.,10.),(0.,0.)))"
    );
    prism(100, &gable, [0.0; 3], "#2,#3", 8.0)
}

fn recess(x: f64, floor: f64) -> String {
    prism(200, &circle(0.5), [x, 4.0, floor], "$,$", 1.0)
}

fn plate(axes_of_hole: &str, x: f64) -> String {
    prism(100, &rectangle(20.0, 20.0), [0.0; 3], "$,$", 0.2)
        + &prism(200, &rectangle(0.2, 0.2), [x, 1.0, -1.0], axes_of_hole, 2.0)
}

fn tube() -> String {
    prism(100, "IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.05,0.002)", [0.0; 3], "$,$", 3.0)
}

fn bored(radius: f64) -> String {
    prism(100, &circle(0.05), [0.0; 3], "$,$", 3.0)
        + &prism(200, &circle(radius), [0.0; 3], "$,$", 3.0)
}

#[rstest]
#[case::round_recess_in_a_flat_roof(roof(0.6), roof(0.6) + &recess(3.0, 0.46), Change::Reshaped)]
#[case::ridge_raised_beside_a_recess(roof(0.6), roof(0.63) + &recess(5.0, 0.59), Change::Reshaped)]
#[case::small_hole_turned(plate("$,$", 2.0), plate("#3,#4", 2.0), Change::Reshaped)]
#[case::square_hole_turned_onto_itself(plate("$,$", 2.0), plate("#3,#2", 2.0), Change::Rewritten)]
#[case::thicker_tube(tube(), bored(0.0472), Change::Reshaped)]
#[case::the_same_tube(tube(), bored(0.048), Change::Rewritten)]
fn only_the_same_solid_is_rewritten(
    #[case] old: String,
    #[case] new: String,
    #[case] expected: Change,
) {
    let found = changes(&slab("#1", &old), &slab("#1", &new));
    assert_eq!(Vec::from_iter(found.iter().map(|&(change, _)| change)), [expected], "{found:?}");
}

#[rstest]
#[case(2.0, Change::Moved)]
#[case(4.0, Change::Reshaped)]
fn a_turn_hides_no_move_of_an_opening(#[case] x: f64, #[case] expected: Change) {
    let found = changes(&slab("#1", &plate("$,$", 2.0)), &slab("#4", &plate("$,$", x)));
    assert_eq!(Vec::from_iter(found.iter().map(|&(change, _)| change)), [expected], "{found:?}");
}

#[rstest]
fn a_stair_of_many_equal_treads_is_only_turned(#[values("#2", "#4")] along: &str) {
    let ids = || (0..20).map(|step| 300 + 10 * step);
    let tread = |id| {
        let step = f64::from(id - 300) / 10.0;
        prism(id, &rectangle(0.25, 1.0), [0.25 * step, 0.0, 0.2 * step], "$,$", 0.05)
    };
    let stair = format!(
        "#100=IFCMAPPEDITEM(#101,#103);#101=IFCREPRESENTATIONMAP(#104,#102);#104=IFCAXIS2PLACEMENT3D(#5,$,$);\
        #102=IFCSHAPEREPRESENTATION($,'Body',$,({}));#103=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#5,$,$);{}",
        Vec::from_iter(ids().map(|id| format!("#{id}"))).join(","),
        String::from_iter(ids().map(tread)),
    );
    let found = changes(&slab("#1", &stair), &slab(along, &stair));
    assert_eq!(
        Vec::from_iter(found.iter().map(|&(change, _)| change)),
        [Change::Moved],
        "{found:?}"
    );
}
