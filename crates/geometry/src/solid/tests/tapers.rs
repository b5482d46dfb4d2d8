//! Tapers and sections in which an edge has no length at one end.

use std::f64::consts::PI;

use rstest::rstest;

use super::{assert_close, block, net, opening, polyline, station, try_net};

/// What rounding four corners by a radius of one takes from an area.
const CORNERS: f64 = 4.0 - PI;

const SQUARE: [[f64; 2]; 5] = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0], [0.0, 0.0]];
/// The square's top has shrunk to its left end.
const TRIANGLE: [[f64; 2]; 5] = [[0.0, 0.0], [2.0, 0.0], [0.0, 2.0], [0.0, 2.0], [0.0, 0.0]];

fn rounded(start: &str, end: &str) -> String {
    let profile = "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$";
    format!("#110={profile},{start});#120={profile},{end});")
}

fn arbitrary(start: &[[f64; 2]], end: &[[f64; 2]]) -> String {
    let profile = "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$";
    format!("#110={profile},#111);#120={profile},#121);")
        + &polyline(111, start)
        + &polyline(121, end)
}

fn with_voids(start: &[[f64; 2]], end: &[[f64; 2]]) -> String {
    let profile = "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#130";
    format!("#110={profile},(#111));#120={profile},(#121));")
        + &polyline(130, &SQUARE.map(|corner| corner.map(|it| 3.0 * it - 2.0)))
        + &polyline(111, start)
        + &polyline(121, end)
}

fn mirrored(profiles: &str) -> String {
    profiles.replace("#110=", "#119=").replace("#120=", "#129=")
        + "#110=IFCMIRROREDPROFILEDEF(.AREA.,$,#119,*,$);#120=IFCMIRROREDPROFILEDEF(.AREA.,$,#129,*,$);"
}

/// Each case has the mean area between the profiles #110 and #120.
#[rstest]
#[case::other_sides_vanish(rounded("4.,2.,1.", "2.,4.,1."), 26.0 / 3.0 - CORNERS)]
#[case::to_a_disk(rounded("2.,2.,0.5", "2.,2.,1."), 4.0 - CORNERS * 7.0 / 12.0)]
#[case::no_radius(rounded("4.,2.,0.", "4.,2.,1."), 8.0 - CORNERS / 3.0)]
#[case::hole_becomes_round(
    "#110=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,4.,4.,1.,$,$);\
    #120=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,4.,4.,1.,1.,$);".into(),
    12.0 + CORNERS / 3.0
)]
#[case::repeated_point(arbitrary(&SQUARE, &TRIANGLE), 3.0)]
#[case::mirrored(mirrored(&arbitrary(&SQUARE, &TRIANGLE)), 3.0)]
#[case::in_a_void(with_voids(&SQUARE, &TRIANGLE), 33.0)]
// Both ends are the square. Between them, a triangle of 2t (1 - t) is missing at its top left.
#[case::at_other_corners(
    arbitrary(
        &[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [2.0, 2.0], [0.0, 2.0], [0.0, 0.0]],
        &[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0], [0.0, 0.0], [0.0, 0.0]]
    ),
    4.0 - 1.0 / 3.0
)]
#[case::written_thrice(
    arbitrary(
        &[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [1.0, 2.0], [0.0, 2.0], [0.0, 0.0]],
        &[[0.0, 0.0], [2.0, 0.0], [0.0, 2.0], [0.0, 2.0], [0.0, 2.0], [0.0, 0.0]]
    ),
    3.0
)]
#[case::one_point_too_many(arbitrary(&SQUARE, &[&SQUARE[..2], &SQUARE[1..]].concat()), 4.0)]
fn corners_pair_by_their_order(
    #[case] profiles: String,
    #[case] area: f64,
    #[values(["#110", "#120"], ["#120", "#110"])] ends: [&str; 2],
) {
    let [start, end] = ends;
    let taper = format!("{profiles}#100=IFCEXTRUDEDAREASOLIDTAPERED({start},$,#5,3.,{end});");
    assert_close(&[net(&taper).volume.unwrap()], &[3.0 * area], 1e-8);

    let stations = station(140, "#8", 1.0) + &station(150, "#8", 4.0);
    let solid = format!("#100=IFCSECTIONEDSOLIDHORIZONTAL(#8,({start},{end}),(#140,#150));");
    assert_close(&[net(&(profiles + &stations + &solid)).volume.unwrap()], &[3.0 * area], 1e-3);
}

#[test]
fn a_revolved_taper_pairs_its_corners_too() {
    let horn =
        rounded("4.,2.,0.", "4.,2.,1.") + "#100=IFCREVOLVEDAREASOLIDTAPERED(#110,$,#15,1.,#120);";
    assert_close(&[net(&horn).volume.unwrap()], &[10.0 * (8.0 - CORNERS / 3.0)], 1e-8);
}

/// The lower half is left, whose area falls from 4 to 3.
#[test]
fn an_opening_cuts_a_taper_whose_edge_vanishes() {
    let taper =
        arbitrary(&SQUARE, &TRIANGLE) + "#100=IFCEXTRUDEDAREASOLIDTAPERED(#110,$,#5,2.,#120);";
    let top = block(210, [-1.0, -1.0, 1.0], [4.0; 3]) + &opening(92, 210, "Body");
    assert_close(&[net(&(taper + &top)).volume.unwrap()], &[3.5], 1e-8);
}

/// A level triangle, and an upright one that leads from its far corner to the curve.
#[test]
fn a_stretch_without_width_keeps_its_place_in_a_surface() {
    let surface = "#101=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.F.,(3.,0.),(0.,1.5707963267949),$,$);\
        #102=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.F.,(0.,4.),(0.,1.5707963267949),$,$);\
        #100=IFCSECTIONEDSURFACE(#8,(#140,#150),(#101,#102));";
    let net = net(&(station(140, "#8", 0.0) + &station(150, "#8", 4.0) + surface));
    assert_close(&[net.area], &[6.0 + 10.0], 1e-6);
}

#[test]
fn the_sharp_corners_of_a_rectangle_are_no_edges() {
    let octagon = [0, 1, 2, 3, 4, 5, 6, 7, 0].map(|step| f64::from(step) * PI / 4.0);
    let profiles = arbitrary(&SQUARE, &octagon.map(|angle| [angle.cos(), angle.sin()]));
    let reason = try_net(&(profiles + "#100=IFCEXTRUDEDAREASOLIDTAPERED(#10,$,#5,3.,#120);"));
    assert!(reason.unwrap_err().contains("do not pair up"));
}
