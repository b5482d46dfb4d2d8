//! Sweeps that pass through themselves, and overlaps that are too thin to count.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use rstest::rstest;

use super::{assert_close, block, net, opening, polyline, station, try_net};

/// 16 long. Its last leg crosses its first at a right angle.
const LOOP: [[f64; 3]; 5] =
    [[0.0, 0.0, 0.0], [5.0, 0.0, 0.0], [5.0, 3.0, 0.0], [2.0, 3.0, 0.0], [2.0, -2.0, 0.0]];
const UNIT_SQUARE: &str = "#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);";
const BAR: &str = "#100=IFCFIXEDREFERENCESWEPTAREASOLID(#20,$,#110,$,$,#5);";

fn bar(path: &[[f64; 3]]) -> String {
    polyline(110, path) + UNIT_SQUARE + BAR
}

#[rstest]
#[case::open(bar(&LOOP), 15.0, 60.0)]
#[case::closed(bar(&[&LOOP[..], &[[0.0, -2.0, 0.0], LOOP[0]]].concat()), 19.0, 74.0)]
#[case::over_its_own_start(bar(&[LOOP[0], LOOP[1], LOOP[2], [-1.0, 3.0, 0.0], [-1.0, 0.0, 0.0],
    [2.0, 0.0, 0.0]]), 18.0, 72.0)]
// Both legs, and the mitred end that joins them.
#[case::hairpin(bar(&[LOOP[0], LOOP[1], [5.0, 0.4, 0.0], [0.0, 0.4, 0.0]]), 7.7, 29.2)]
#[case::sectioned(polyline(110, &LOOP) + UNIT_SQUARE + &station(140, "#110", 0.0)
    + &station(150, "#110", 16.0) + "#100=IFCSECTIONEDSOLIDHORIZONTAL(#110,(#20,#20),(#140,#150));",
    15.0, 60.0)]
fn a_bar_that_crosses_itself_counts_the_overlap_once(
    #[case] records: String,
    #[case] volume: f64,
    #[case] area: f64,
) {
    let net = net(&records);
    assert_close(&[net.volume.unwrap(), net.area], &[volume, area], 1e-6);
}

/// Two cylinders of radius r that cross at a right angle share 16 r³ / 3.
#[rstest]
#[case::plain("$,$,#1,1.,$,1.,1.", 1.0)]
#[case::mirrored_and_stretched("#4,#3,#6,2.,$,1.,1.", 2.0)]
fn a_pipe_that_crosses_itself_counts_the_overlap_once(#[case] operator: &str, #[case] factor: f64) {
    let net = net(&format!(
        "{}#104=IFCSWEPTDISKSOLID(#110,0.5,$,$,$);#103=IFCSHAPEREPRESENTATION($,$,$,(#104));\
        #102=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({operator});\
        #101=IFCREPRESENTATIONMAP(#2,#103);#100=IFCMAPPEDITEM(#101,#102);",
        polyline(110, &LOOP)
    ));
    assert_close(&[net.volume.unwrap()], &[factor * (4.0 * PI - 2.0 / 3.0)], 5e-4);
}

#[test]
fn an_opening_that_crosses_itself_takes_the_overlap_once() {
    let groove = bar(&LOOP).replace("#100=", "#210=") + &opening(92, 210, "Body");
    let slab = block(100, [-2.0, -4.0, -1.0], [10.0, 10.0, 1.0]);
    assert_close(&[net(&(slab + &groove)).volume.unwrap()], &[100.0 - 7.5], 1e-7);
}

/// A section 4 wide on a circle of radius 1 fills a cylinder of radius 3.
#[test]
fn a_bend_tighter_than_its_section_fills_its_middle() {
    let net = net("#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,4.);#110=IFCCIRCLE(#2,1.);\
        #100=IFCFIXEDREFERENCESWEPTAREASOLID(#20,$,#110,$,$,#5);");
    assert_close(&[net.volume.unwrap(), net.area], &[9.0 * PI, 24.0 * PI], 1e-3);
}

#[test]
fn a_tight_bend_of_too_many_corners_is_not_evaluated() {
    let spiral = (0..200).map(|step| f64::from(step) / 200.0).map(|share| {
        let (radius, (sin, cos)) = (0.1 + 0.1 * share, (share * FRAC_PI_2).sin_cos());
        [radius * cos, radius * sin, 0.0]
    });
    let reason = try_net(&bar(&Vec::from_iter(spiral))).unwrap_err();
    assert!(reason.contains("bends more tightly than it is wide"), "{reason}");
}

#[test]
fn a_long_coil_whose_turns_are_apart_keeps_its_closed_form() {
    let (steps, turn, rise) = (10_000, TAU / 50.0, 0.005);
    let coil =
        (0..=steps).map(f64::from).map(|it| [(it * turn).cos(), (it * turn).sin(), it * rise]);
    let records = polyline(110, &Vec::from_iter(coil)) + "#100=IFCSWEPTDISKSOLID(#110,0.1,$,$,$);";
    let length = f64::from(steps) * rise.hypot(2.0 * (turn / 2.0).sin());
    assert_close(&[try_net(&records).unwrap().volume.unwrap()], &[0.01 * PI * length], 1e-8);
}

/// The unit cube #110, and a solid #120 that dips so deep into its side at x = 1.
fn dipping(kind: &str, depth: f64) -> String {
    let at = |x: f64, axes| {
        format!("#121=IFCAXIS2PLACEMENT3D(#122,{axes});#122=IFCCARTESIANPOINT(({x:.9},0.5,-1.));")
    };
    let other = match kind {
        "face" => block(120, [1.0 - depth, -1.0, -1.0], [3.0; 3]),
        "edge" => {
            at(1.0 - depth, "$,#123")
                + "#120=IFCBLOCK(#121,1.,1.,3.);#123=IFCDIRECTION((1.,-1.,0.));"
        }
        _ => at(2.0 - depth, "$,$") + "#120=IFCRIGHTCIRCULARCYLINDER(#121,3.,1.);",
    };
    block(110, [0.0; 3], [1.0; 3]) + &other
}

#[rstest]
fn an_overlap_thinner_than_the_tolerance_is_none(
    #[values("face", "edge", "cylinder")] kind: &str,
    #[values("#110,#120", "#120,#110")] operands: &str,
) {
    let overlap = |depth| {
        net(&format!("{}#100=IFCBOOLEANRESULT(.INTERSECTION.,{operands});", dipping(kind, depth)))
    };
    assert_eq!((overlap(8e-6).volume, overlap(8e-6).bounds), (Some(0.0), None));
    assert_close(&[overlap(1e-4).bounds.unwrap().size().x], &[1e-4], 1e-8);
}

#[rstest]
fn an_opening_that_grazes_its_host_leaves_no_notch(
    #[values("face", "edge", "cylinder")] kind: &str,
) {
    let records = dipping(kind, 8e-6).replace("#110=", "#100=") + &opening(92, 120, "Body");
    assert_eq!(net(&records).surface.unwrap().mesh.triangles.len(), 12);
}

#[test]
fn a_flat_cut_that_grazes_a_round_face_leaves_it_round() {
    let cut = |depth| {
        net(&(dipping("cylinder", depth) + "#100=IFCBOOLEANRESULT(.DIFFERENCE.,#120,#110);"))
    };
    assert_close(&[cut(8e-6).area], &[cut(-0.5).area], 1e-12);
}

#[test]
fn a_foil_that_is_modelled_thinner_than_the_tolerance_is_still_cut() {
    let window = block(210, [0.5, 0.5, -1.0], [1.0, 1.0, 2.0]) + &opening(92, 210, "Body");
    let net = net(&(block(100, [0.0; 3], [2.0, 2.0, 5e-6]) + &window));
    assert_close(&[net.volume.unwrap() / 5e-6], &[3.0], 1e-6);
}
