//! Booleans and openings.

use std::f64::consts::{PI, SQRT_2};

use glam::DVec3;
use rstest::rstest;

use super::{assert_close, block, face_set, model, net, opening, polyline, try_net};
use crate::Mesh;
use crate::solid::{Box3, Detail, Shapes};

/// 6 long, 0.3 thick and 3 high.
fn wall(id: u32) -> String {
    block(id, [0.0; 3], [6.0, 0.3, 3.0])
}

#[rstest]
#[case("UNION", 15.0, 42.0, [0.0, 3.0])]
#[case("INTERSECTION", 1.0, 6.0, [1.0, 2.0])]
#[case("DIFFERENCE", 7.0, 24.0, [0.0, 2.0])]
fn two_blocks_combine(
    #[case] operator: &str,
    #[case] volume: f64,
    #[case] area: f64,
    #[case] ends: [f64; 2],
) {
    let blocks = block(110, [0.0; 3], [2.0; 3]) + &block(120, [1.0; 3], [2.0; 3]);
    let net = net(&format!("{blocks}#100=IFCBOOLEANRESULT(.{operator}.,#110,#120);"));
    let bounds = net.bounds.unwrap();
    assert_close(
        &[net.volume.unwrap(), net.area, bounds.min.x, bounds.max.x],
        &[volume, area, ends[0], ends[1]],
        1e-8,
    );
}

/// The plane #104 is level at a height of 2.
#[rstest]
#[case::above("IFCHALFSPACESOLID(#104,.F.)", 3.6)]
#[case::below("IFCHALFSPACESOLID(#104,.T.)", 1.8)]
#[case::boxed("IFCBOXEDHALFSPACE(#104,.F.,#105);#105=IFCBOUNDINGBOX(#1,1.,1.,1.)", 3.6)]
#[case::bounded(
    "IFCPOLYGONALBOUNDEDHALFSPACE(#104,.F.,#2,#105);#105=IFCINDEXEDPOLYCURVE(#106,$,$);\
    #106=IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,0.),(2.,0.3),(0.,0.3),(0.,0.)),$)",
    4.8
)]
fn a_half_space_clips(#[case] half_space: &str, #[case] volume: f64) {
    let net = net(&format!(
        "{}#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#110,#101);#101={half_space};\
        #102=IFCCARTESIANPOINT((50.,0.,2.));#103=IFCAXIS2PLACEMENT3D(#102,$,$);#104=IFCPLANE(#103);",
        wall(110)
    ));
    assert_close(&[net.volume.unwrap()], &[volume], 1e-8);
}

/// The prism rises at 45°, and takes a strip that is √2 wide from the wall.
#[rstest]
#[case::plain("$,$,#1,1.,$,1.,1.", 1.0)]
#[case::taller("$,$,#1,1.,$,1.,4.", 4.0)]
#[case::longer_and_lower("$,$,#1,2.,$,3.,0.5", 3.0)]
#[case::mirrored("#4,#3,#6,3.,$,1.,0.5", 1.5)]
fn a_slanting_bounded_half_space_is_scaled_with_its_solid(
    #[case] operator: &str,
    #[case] factor: f64,
) {
    let boundary = polyline(130, &[[0.0, 0.0], [1.0, 0.0], [1.0, 2.0], [0.0, 2.0], [0.0, 0.0]]);
    let net = net(&format!(
        "{}{boundary}#120=IFCPOLYGONALBOUNDEDHALFSPACE(#121,.F.,#122,#130);#121=IFCPLANE(#2);\
        #122=IFCAXIS2PLACEMENT3D(#123,#124,#125);#123=IFCCARTESIANPOINT((1.,-1.,0.));\
        #124=IFCDIRECTION((1.,0.,1.));#125=IFCDIRECTION((1.,0.,-1.));\
        #104=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#110,#120);#103=IFCSHAPEREPRESENTATION($,$,$,(#104));\
        #102=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({operator});\
        #101=IFCREPRESENTATIONMAP(#2,#103);#100=IFCMAPPEDITEM(#101,#102);",
        wall(110)
    ));
    assert_close(&[net.volume.unwrap()], &[factor * (5.4 - 0.9 * SQRT_2)], 1e-7);
}

#[rstest]
fn a_flush_opening_leaves_no_skin(#[values(0.0, 1e-12, 1e-8, 4e-6, -4e-6)] short: f64) {
    let door = block(210, [1.0, short, short], [1.0, 0.3 - 2.0 * short, 2.0 - short]);
    let net = net(&(wall(100) + &door + &opening(92, 210, "Body")));
    assert_close(&[net.volume.unwrap(), net.area], &[4.8, 32.0 + 0.3 * 22.0], 1e-8);
}

#[test]
fn a_curved_opening_leaves_no_skin_on_a_curved_wall() {
    let revolved =
        |id: u32, profile, angle| format!("#{id}=IFCREVOLVEDAREASOLID({profile},$,#15,{angle});");
    let records = revolved(100, "#10", "1.") + &revolved(210, "#211", "0.37");
    let net = net(&format!(
        "{records}#211=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,0.5);{}",
        opening(92, 210, "Body")
    ));
    // Flat sides, curved sides less the opening, ends, and the opening's sill and head.
    assert_close(&[net.area], &[40.0 + 20.0 - 3.7 + 4.0 + 14.8], 1e-3);
}

#[test]
fn openings_that_touch_leave_no_skin_between_them() {
    let windows = block(210, [1.0, -1.0, 1.0], [1.0, 2.0, 1.0])
        + &block(220, [2.000_001, -1.0, 1.0], [0.999_999, 2.0, 1.0]);
    let net = net(&(wall(100) + &windows + &opening(92, 210, "Body") + &opening(92, 220, "Body")));
    assert_close(&[net.area], &[32.0 + 0.3 * 24.0], 1e-8);
}

#[rstest]
#[case("Body", 5.1)]
#[case("Reference", 5.4)]
fn only_a_body_is_subtracted(#[case] identifier: &str, #[case] volume: f64) {
    let window = block(210, [1.0, -1.0, 1.0], [1.0, 2.0, 1.0]) + &opening(92, 210, identifier);
    let model = model("$", &(wall(100) + &window));
    let wall = Shapes::of(&model, Detail::Net).elements.remove(0);
    assert_close(&[wall.net.unwrap().volume.unwrap(), wall.volume.unwrap()], &[volume, 5.4], 1e-8);
}

#[test]
fn an_opening_of_a_whole_cuts_its_parts() {
    let whole = "#80=IFCWALL('w',$,$,$,$,$,$,$,$);#81=IFCRELAGGREGATES('a',$,$,$,#80,(#92));";
    let window = block(210, [1.0, -1.0, 1.0], [1.0, 2.0, 1.0]) + &opening(80, 210, "Body");
    assert_close(&[net(&(wall(100) + whole + &window)).volume.unwrap()], &[5.1], 1e-8);
}

#[test]
fn items_that_overlap_count_once() {
    let rods = "#100=IFCMAPPEDITEM(#101,#102);#101=IFCREPRESENTATIONMAP(#2,#103);\
        #102=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#6,$,$);#103=IFCSHAPEREPRESENTATION($,$,$,(#104,#105));\
        #104=IFCEXTRUDEDAREASOLID(#11,$,#5,2.);#105=IFCEXTRUDEDAREASOLID(#11,$,#5,3.);";
    let net = net(rods);
    assert_close(&[net.volume.unwrap(), net.bounds.unwrap().max.x], &[3.0 * PI, 11.0], 1e-8);
}

#[test]
fn loose_faces_are_cut_and_have_no_volume() {
    let sheet = "#100=IFCTRIANGULATEDFACESET(#101,$,$,((1,2,3),(1,3,4)),$);\
        #101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(6.,0.,0.),(6.,0.,3.),(0.,0.,3.)),$);";
    let net = net(&format!(
        "{sheet}{}{}",
        block(210, [5.0, 0.0, -1.0], [2.0, 1.0, 9.0]),
        opening(92, 210, "Body")
    ));
    assert_close(&[net.area, net.bounds.unwrap().max.x], &[15.0, 5.0], 1e-8);
    assert_eq!(net.volume, None);
}

#[test]
fn a_cut_may_leave_nothing() {
    let net = net(&(wall(100) + &wall(210) + &opening(92, 210, "Body")));
    assert_eq!((net.volume, net.bounds), (Some(0.0), None));
}

#[test]
fn a_slab_takes_many_openings() {
    let hole = |index: u32| {
        let (id, corner) =
            (1000 + 10 * index, [index % 20, index / 20].map(|it| f64::from(it) + 0.25));
        block(id, [corner[0], corner[1], 0.0], [0.5, 0.5, 0.2]) + &opening(92, id, "Body")
    };
    let net =
        net(&(block(100, [0.0; 3], [20.0, 10.0, 0.2]) + &String::from_iter((0..200).map(hole))));
    assert_close(&[net.volume.unwrap()], &[30.0], 1e-8);
}

fn many_items() -> String {
    let items = vec!["#12"; 20_001].join(",");
    format!(
        "#100=IFCMAPPEDITEM(#101,#102);#101=IFCREPRESENTATIONMAP(#2,#103);\
        #102=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#6,$,$);#103=IFCSHAPEREPRESENTATION($,$,$,({items}));"
    )
}

fn long_coil() -> String {
    let turns = vec!["#103"; 4000].join(",");
    format!(
        "#100=IFCSWEPTDISKSOLID(#101,0.1,$,$,$);#101=IFCCOMPOSITECURVE(({turns}),.F.);\
        #102=IFCCIRCLE(#2,5.);#103=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#102);"
    )
}

#[rstest]
#[case::operands(many_items(), "past 20,000 items")]
#[case::triangles(long_coil(), "past 2,000,000 triangles")]
#[case::alone("#100=IFCHALFSPACESOLID(#101,.T.);#101=IFCPLANE(#2);", "has no end")]
#[case::joined(
    "#100=IFCBOOLEANRESULT(.UNION.,#12,#102);#102=IFCHALFSPACESOLID(#101,.T.);#101=IFCPLANE(#2);",
    "has no end"
)]
#[case::joined_far_off(
    "#100=IFCBOOLEANRESULT(.UNION.,#12,#102);#102=IFCHALFSPACESOLID(#101,.F.);#101=IFCPLANE(#103);\
    #103=IFCAXIS2PLACEMENT3D(#6,#3,#4);",
    "has no end"
)]
#[case::open_cutter(
    "#100=IFCBOOLEANRESULT(.DIFFERENCE.,#12,#102);#102=IFCTRIANGULATEDFACESET(#101,$,$,((1,2,3)),$);\
    #101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(6.,0.,0.),(6.,0.,3.)),$);",
    "cuts with faces that enclose no volume"
)]
#[case::broken_opening(wall(100) + "#210=IFCSPHERE(#2,0.);" + &opening(92, 210, "Body"), "#210 has no positive Radius")]
fn a_missing_net_solid_has_its_reason(#[case] records: impl AsRef<str>, #[case] reason: &str) {
    let found = try_net(records.as_ref()).unwrap_err();
    assert!(found.contains(reason), "{found}");
}

/// Cubes as one face set, each by its corner, its size and whether it faces inwards.
fn cubes(cubes: &[([f64; 3], f64, bool)], is_shuffled: bool) -> String {
    let mut mesh = Mesh::gathered(cubes.iter().map(|&(corner, size, is_inward)| {
        let mut cube = Mesh::block(Box3 { min: corner.into(), max: DVec3::from(corner) + size });
        if is_inward {
            cube.flip();
        }
        cube
    }));
    if is_shuffled {
        mesh.triangles.sort_by_key(|corners| corners[1] % 5);
    }
    face_set(&mesh)
}

#[rstest]
#[case::touching(&[([0.0; 3], 1.0, false), ([1.0, 0.0, 0.0], 1.0, false)], 2.0, 10.0)]
#[case::overlapping(&[([0.0; 3], 2.0, false), ([1.0; 3], 2.0, false)], 15.0, 42.0)]
#[case::hollow(&[([0.0; 3], 3.0, false), ([1.0; 3], 1.0, true)], 26.0, 60.0)]
#[case::one_inside_out(&[([0.0; 3], 2.0, false), ([5.0; 3], 1.0, true)], 9.0, 30.0)]
fn several_solids_in_one_mesh_count_as_their_union(
    #[case] blocks: &[([f64; 3], f64, bool)],
    #[case] volume: f64,
    #[case] area: f64,
    #[values(false, true)] is_shuffled: bool,
) {
    let net = net(&cubes(blocks, is_shuffled));
    assert_close(&[net.volume.unwrap(), net.area], &[volume, area], 1e-8);
}

#[test]
fn a_rod_inside_a_block_adds_nothing() {
    let rod = "#100=IFCMAPPEDITEM(#101,#103);#101=IFCREPRESENTATIONMAP(#2,#102);\
        #102=IFCSHAPEREPRESENTATION($,'Body',$,(#12,#104));#104=IFCRIGHTCIRCULARCYLINDER(#2,3.,0.1);\
        #103=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);";
    assert_close(&[net(rod).volume.unwrap()], &[6.0], 1e-7);
}
