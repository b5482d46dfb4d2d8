use std::f64::consts::PI;

use glam::{DAffine2, DVec2, dvec2};
use ifclint_model::testing;
use rstest::rstest;

use super::*;
use crate::segment::lines;
use crate::{Contour, ContourKind};

#[track_caller]
fn assert_near(actual: f64, expected: f64, share: f64) {
    assert!((actual / expected - 1.0).abs() < share, "{actual} is not {expected}");
}

fn polygon(corners: &[DVec2]) -> Outline {
    let ring = [corners, &corners[..1]].concat();
    Outline { contours: vec![Contour::new(ContourKind::Outer, lines(&ring).collect())] }
}

fn plates(boxes: &[[f64; 4]]) -> Outline {
    let plate = |&[x, y, right, top]: &[f64; 4]| Outline::rectangle(dvec2(x, y), dvec2(right, top));
    Outline { contours: boxes.iter().flat_map(|it| plate(it).contours).collect() }
}

/// Of a record whose lengths are millimetres, read as metres.
fn profile(record: &str) -> Torsion {
    let model = testing::model(ifclint_model::schema::Release::Ifc4, &format!("#1={record};"));
    Torsion::of(&Outline::of_profile(model.instances_of("IfcProfileDef")[0]).unwrap()).unwrap()
}

#[rstest]
fn an_ellipse(#[values(1.5, 4.0, 30.0)] a: f64) {
    let torsion = Torsion::of(&Outline::ellipse(dvec2(a, 1.0))).unwrap();
    assert_near(torsion.constant, PI * a.powi(3) / (a * a + 1.0), 0.005);
    let skew = (a * a - 1.0) / (a * a + 1.0);
    assert_near(torsion.warping_constant, skew * skew * PI * a.powi(3) / 24.0, 0.01);
}

#[rstest]
fn a_rectangle(#[values(1.0, 2.0, 5.0, 10.0, 40.0, 10_000.0)] width: f64) {
    let slanted =
        |angle| plates(&[[0.0, 0.0, width, 1.0]]).transformed(&DAffine2::from_angle(angle));
    let term = |n: f64| (n * PI * width / 2.0).tanh() / n.powi(5);
    let series: f64 = (1..40).step_by(2).map(|n| term(n.into())).sum();
    let torsion = Torsion::of(&plates(&[[3.0, 5.0, 3.0 + width, 6.0]])).unwrap();
    assert_near(torsion.constant, width / 3.0 - 64.0 / PI.powi(5) * series, 0.003);
    assert_near(Torsion::of(&slanted(0.4)).unwrap().constant, torsion.constant, 0.003);
    assert!(torsion.shear_centre.distance(dvec2(3.0 + width / 2.0, 5.5)) < 1e-3 * width);
    assert_near(torsion.shear_areas[0], width * 5.0 / 6.0, 0.005);
    assert_near(torsion.shear_areas[1], width * 5.0 / 6.0, 0.005);
}

#[rstest]
fn a_tube(#[values(0.01, 0.5, 0.9, 0.995)] bore: f64) {
    let tube = Outline::ellipse(DVec2::ONE).with_hole(Outline::ellipse(DVec2::splat(bore)));
    let torsion = Torsion::of(&tube).unwrap();
    assert_near(torsion.constant, PI / 2.0 * (1.0 - bore.powi(4)), 0.005);
    assert!(torsion.warping_constant < 1e-6 * torsion.constant);
    let square = (1.0 + bore * bore).powi(2);
    let factor = 6.0 * square / (7.0 * square + 20.0 * bore * bore);
    assert_near(torsion.shear_areas[0], factor * PI * (1.0 - bore * bore), 0.005);
}

#[test]
fn an_equilateral_triangle() {
    let root = 3f64.sqrt();
    let torsion = Torsion::of(&polygon(&[DVec2::ZERO, DVec2::X, dvec2(0.5, root / 2.0)])).unwrap();
    assert_near(torsion.constant, root / 80.0, 0.002);
    assert_near(torsion.warping_constant, root / 40_320.0, 0.005);
}

#[test]
fn a_sharp_wedge() {
    let wedge = polygon(&[DVec2::ZERO, dvec2(500.0, -0.5), dvec2(500.0, 0.5)]);
    assert_near(Torsion::of(&wedge).unwrap().constant, 500.0 / 12.0, 0.01);
}

#[test]
fn ipe_300_is_as_in_the_steel_tables() {
    let torsion = profile("IFCISHAPEPROFILEDEF(.AREA.,$,$,150.,300.,7.1,10.7,15.,$,$)");
    assert_near(torsion.constant, 20e4, 0.02);
    assert_near(torsion.warping_constant, 126_000e6, 0.02);
}

#[test]
fn the_shear_centre_of_a_thin_channel_lies_behind_its_web() {
    let torsion = profile("IFCUSHAPEPROFILEDEF(.AREA.,$,$,201.,100.5,1.,1.,$,$,$)");
    let (web, depth, width) = (-49.75, 200.0, 100.0);
    assert_near(web - torsion.shear_centre.x, 3.0 * width * width / (depth + 6.0 * width), 0.002);
    assert!(torsion.shear_centre.y.abs() < 0.01);
}

#[rstest]
fn plates_that_touch_are_one_section(#[values(0.0, 0.7)] angle: f64) {
    let turn = DAffine2::from_angle_translation(angle, dvec2(5e3, 7e3));
    let welded = plates(&[[-5.0, 9.0, 5.0, 10.0], [-0.5, 0.0, 0.5, 9.0]]).transformed(&turn);
    let welded = Torsion::of(&welded).unwrap();
    let rolled = profile("IFCTSHAPEPROFILEDEF(.AREA.,$,$,10.,10.,1.,1.,$,$,$,$,$)");
    assert_near(welded.constant, rolled.constant, 0.003);
    let centre = turn.transform_point2(rolled.shear_centre + dvec2(0.0, 5.0));
    assert!(welded.shear_centre.distance(centre) < 0.01);
}

#[rstest]
#[case(plates(&[[0.0, 0.0, 1.0, 1.0], [2.0, 0.0, 3.0, 1.0]]), Unsolved::Pieces)]
#[case(plates(&[[0.0, 0.0, 1.0, 1.0], [1.0, 1.0, 2.0, 2.0]]), Unsolved::Tangled)]
#[case(plates(&[[0.0, 0.0, 2.0, 2.0], [1.0, 1.0, 3.0, 3.0]]), Unsolved::Tangled)]
#[case(plates(&[[0.0, 0.0, 3.0, 3.0], [1.0, 1.0, 2.0, 2.0]]), Unsolved::Tangled)]
#[case(polygon(&[DVec2::ZERO, dvec2(4.0, 3.0), dvec2(4.0, 0.0), DVec2::Y]), Unsolved::Tangled)]
#[case(plates(&[[0.0, 0.0, 1e6, 1.0]]), Unsolved::TooFine)]
#[case(Outline::default(), Unsolved::NoArea)]
fn what_has_no_solution_says_why(#[case] outline: Outline, #[case] cause: Unsolved) {
    assert_eq!(Torsion::of(&outline).unwrap_err(), cause);
}

#[test]
fn segments_have_a_limit() {
    let regular = |count: usize| {
        let corner = |index| DVec2::from_angle(2.0 * PI * index as f64 / count as f64);
        Torsion::of(&polygon(&Vec::from_iter((0..count).map(corner))))
    };
    assert_near(regular(MAX_SEGMENTS).unwrap().constant, PI / 2.0, 0.001);
    assert_eq!(regular(MAX_SEGMENTS + 1).unwrap_err(), Unsolved::TooManySegments);
}
