use std::f64::consts::{FRAC_PI_2, PI};

use glam::{DAffine3, DVec2, DVec3};
use ifclint_model::schema::Release;
use ifclint_model::testing::{instance, model};
use rstest::rstest;

use super::{Course, CurveSegment, Pose};
use crate::Error;

const COMMON: &str = "#90=IFCCARTESIANPOINT((0.,0.));#91=IFCAXIS2PLACEMENT2D(#90,$);
    #92=IFCDIRECTION((1.,0.));#93=IFCVECTOR(#92,1.);#94=IFCLINE(#90,#93);";
const MILLIMETRES: &str = "#80=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
    #81=IFCUNITASSIGNMENT((#80));#82=IFCPROJECT('0',$,$,$,$,$,$,$,#81);";

fn segment(name: u32, placement: u32, start: f64, length: f64, parent: u32) -> String {
    format!(
        "#{name}=IFCCURVESEGMENT(.CONTINUOUS.,#{placement},IFCLENGTHMEASURE({start:.12}),\
         IFCLENGTHMEASURE({length:.12}),#{parent});"
    )
}

/// A stretch of the parent `#2`, which starts at the origin and heads along x.
fn cut(parent: &str, start: f64, length: f64) -> Result<CurveSegment, Error> {
    let records = format!("{COMMON}#2={parent};{}", segment(1, 91, start, length, 2));
    CurveSegment::of(instance(&model(Release::Ifc4x3, &records), 1))
}

#[rstest]
#[case::line("IFCLINE(#90,#93)", 5.0, 100.0, [100.0, 0.0], 0.0)]
#[case::left_turn("IFCCIRCLE(#91,100.)", 30.0, 50.0 * PI, [100.0, 100.0], FRAC_PI_2)]
#[case::right_turn("IFCCIRCLE(#91,100.)", 0.0, -50.0 * PI, [100.0, -100.0], -FRAC_PI_2)]
// With A = 1 / sqrt(pi), the coordinates are the Fresnel integrals C(1) and S(1).
#[case::clothoid("IFCCLOTHOID(#91,0.5641895835477563)", 0.0, 1.0,
    [0.779_893_400_376_823, 0.438_259_147_390_355], FRAC_PI_2)]
#[case::clothoid_to_its_inflection("IFCCLOTHOID(#91,-0.5641895835477563)", -1.0, 1.0,
    [0.438_259_147_390_355, 0.779_893_400_376_823], FRAC_PI_2)]
// The arc of y = x^2 / 2 up to x = 1 is (sqrt(2) + asinh(1)) / 2 long.
#[case::parabola("IFCPOLYNOMIALCURVE(#91,(0.,1.),(7.,0.,0.5),$)", 0.0, 1.147_793_574_696_319,
    [1.0, 0.5], PI / 4.0)]
#[case::polyline("IFCPOLYLINE((#90,#3,#4));#3=IFCCARTESIANPOINT((0.,3.));\
    #4=IFCCARTESIANPOINT((-4.,3.))", 1.0, 6.0, [2.0, 4.0], FRAC_PI_2)]
// The rest lead from a straight into a radius of 300 m; their ends are from a 30-digit quadrature.
#[case::bloss("IFCTHIRDORDERPOLYNOMIALSPIRAL(#91,-110.66819197003215,100.0,$,$)",
    0.0, 100.0, [99.74680641746, 4.98981104238], 0.16666666667)]
#[case::helmert_first_half("IFCSECONDORDERPOLYNOMIALSPIRAL(#91,114.47142425533319,$,$)",
    0.0, 50.0, [49.99724436349, 0.34720436143], 0.02777777778)]
#[case::cosine("IFCCOSINESPIRAL(#91,-600.,600.)",
    0.0, 100.0, [99.74845535774, 4.94582068772], 0.16666666667)]
#[case::sine("IFCSINESPIRAL(#91,-1884.9555921538758,173.20508075688772,$)",
    0.0, 100.0, [99.75698050972, 4.70132070248], 0.16666666667)]
#[case::seventh_order("IFCSEVENTHORDERPOLYNOMIALSPIRAL(#91,-78.88808384594459,\
    63.76388134565064,-57.3861375250308,61.18016473967345,$,$,$,$)",
    0.0, 100.0, [99.75951165772, 4.61980616517], 0.16666666667)]
fn a_segment_ends_at_the_known_pose(
    #[case] parent: &str,
    #[case] start: f64,
    #[case] length: f64,
    #[case] point: [f64; 2],
    #[case] heading: f64,
) {
    let end = cut(parent, start, length).unwrap().end;
    assert!(end.point.abs_diff_eq(point.into(), 1e-9), "{end:?}");
    assert!(end.tangent.abs_diff_eq(DVec2::from_angle(heading), 1e-9), "{end:?}");
}

#[rstest]
#[case("IFCCLOTHOID(#91,0.001)", "winds more than four times")]
#[case("IFCCIRCLE(#91,0.)", "has no positive Radius")]
#[case("IFCPOLYNOMIALCURVE(#91,(1.),(1.),$)", "cannot be followed along its parent curve")]
#[case(
    "IFCPOLYNOMIALCURVE(#91,(0.,1.),(0.,0.),(0.,1.))",
    "leaves its xy plane, and no segment of such a curve is evaluated"
)]
#[case(
    "IFCPOLYLINE((#90,#3));#3=IFCCARTESIANPOINT((100.,0.,9.))",
    "leaves its xy plane, and no segment of such a curve is evaluated"
)]
fn a_senseless_parent_is_refused(#[case] parent: &str, #[case] reason: &str) {
    assert!(cut(parent, 0.0, 100.0).err().unwrap().message().in_english().ends_with(reason));
}

/// The end of a segment in the long section that starts at a station and height, at a slope.
fn end_of_grade(start: [f64; 2], direction: [f64; 2], cut: &str, parent: &str) -> Pose {
    let ([station, height], [run, rise]) = (start, direction);
    let records = format!(
        "{COMMON}#1=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#3,{cut},#2);#2={parent};
        #3=IFCAXIS2PLACEMENT2D(#4,#5);#4=IFCCARTESIANPOINT(({station:?},{height:?}));
        #5=IFCDIRECTION(({run:?},{rise:?}));"
    );
    CurveSegment::of(instance(&model(Release::Ifc4x3, &records), 1)).unwrap().end
}

/// Each length is the one in plan, written where the length along the slope belongs. The straight
/// ends 365.76 cos(asin 0.0175) along, and the parabola where the closed form of its arc length
/// reaches 487.68.
#[rstest]
#[case::straight([0.0, 30.48], 365.76, "IFCLINE(#90,#93)", [365.76, 36.8808], 0.056_011_289)]
#[case::parabola([365.76, 36.8808], 487.68,
    "IFCPOLYNOMIALCURVE(#91,(0.,1.),(36.8808,0.0175,-2.8194717847769E-05),$)",
    [853.44, 38.7096], 0.018_858_511)]
fn a_grade_cut_to_its_length_in_plan_falls_short(
    #[case] start: [f64; 2],
    #[case] length: f64,
    #[case] parent: &str,
    #[case] next_start: [f64; 2],
    #[case] gap: f64,
) {
    let cut = format!("IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE({length:?})");
    let end = end_of_grade(start, [0.999_846_863_274_572, 0.0175], &cut, parent);
    let found = end.point.distance(next_start.into());
    assert!((found - gap).abs() < 1e-8, "{found}");
}

/// An arc that turns by twice its starting slope has a level chord of 2 r sin(slope), and leaves
/// as steeply as it came. A next segment at -1.0909% meets it, but with a kink of 0.591%.
#[test]
fn a_circular_crest_ends_at_its_chord_with_the_opposite_gradient() {
    let end = end_of_grade(
        [478.004_801_687_406, 5.0],
        [0.999_987_501_171_757, 0.004_999_750_020_257_59],
        "IFCPARAMETERVALUE(1.5757960976456),IFCPARAMETERVALUE(-0.00999954170140116)",
        "IFCCIRCLE(#91,5000.06249492233)",
    );
    assert!(end.point.abs_diff_eq(DVec2::new(528.002_926_808, 5.0), 1e-8), "{end:?}");
    let gradient = end.tangent.y / end.tangent.x;
    assert!((gradient + 0.004_999_812_512).abs() < 1e-11, "{gradient}");
}

#[test]
fn a_polynomial_is_in_the_units_of_the_file() {
    let parabola = format!("IFCPOLYNOMIALCURVE(#91,(0.,1.),(0.,0.,0.0005),$);{MILLIMETRES}");
    let end = cut(parabola.trim_end_matches(';'), 0.0, 1_147.793_574_696_319).unwrap().end;
    assert!(end.point.abs_diff_eq(DVec2::new(1.0, 0.5), 1e-9), "{end:?}");
}

/// `#10` runs 100 m along x and then turns left by a quarter circle of 100 m. `#20` climbs along
/// it by 3 in 4 from a height of 10 m. `#30` rolls and lifts the plan over the first 100 m. `#40`
/// moves away from the plan, `#50` is based on itself, and `#60` is a polyline of 100 m. `#70` to
/// `#72` are `#30` with an end point for its second segment: in the long section, on the plan, and
/// off its station.
fn locate(curve: u64, station: f64, left: f64) -> Result<Option<DAffine3>, Error> {
    let records = [
        COMMON,
        &segment(11, 91, 0.0, 100.0, 94),
        &segment(12, 14, 0.0, 50.0 * PI, 15),
        &segment(21, 24, 0.0, 250.0, 94),
        &segment(31, 91, 0.0, 100.0, 36),
        &segment(32, 35, 0.0, 100.0, 94),
        "#10=IFCCOMPOSITECURVE((#11,#12),.F.);#13=IFCCARTESIANPOINT((100.,0.));
        #14=IFCAXIS2PLACEMENT2D(#13,$);#15=IFCCIRCLE(#91,100.);
        #20=IFCGRADIENTCURVE((#21),.F.,#10,$);#22=IFCCARTESIANPOINT((0.,10.));
        #23=IFCDIRECTION((4.,3.));#24=IFCAXIS2PLACEMENT2D(#22,#23);
        #30=IFCSEGMENTEDREFERENCECURVE((#31,#32),.F.,#10,$);#33=IFCCARTESIANPOINT((100.,2.,0.));
        #34=IFCDIRECTION((0.,-1.7320508075688772,1.));#35=IFCAXIS2PLACEMENT3D(#33,#34,$);
        #36=IFCCLOTHOID(#91,200.);#40=IFCOFFSETCURVEBYDISTANCES(#10,(#41,#42),$);
        #41=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(20.),2.,$,$,#10);
        #42=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(60.),6.,4.,$,#10);
        #50=IFCGRADIENTCURVE((#21),.F.,#50,$);#60=IFCPOLYLINE((#90,#13));
        #70=IFCSEGMENTEDREFERENCECURVE((#31),.F.,#10,#35);
        #71=IFCSEGMENTEDREFERENCECURVE((#31),.F.,#10,#73);#73=IFCAXIS2PLACEMENTLINEAR(#74,#34,$);
        #74=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(100.),$,2.,$,#10);
        #72=IFCSEGMENTEDREFERENCECURVE((#31),.F.,#10,#24);",
        &format!(
            "#1=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({station:.12}),{left:.1},$,$,#{curve});"
        ),
    ];
    let model = model(Release::Ifc4x3, &records.concat());
    Course::of(instance(&model, curve))?.locate(instance(&model, 1))
}

#[rstest]
#[case::on_the_straight(10, 40.0, 2.0, [40.0, 2.0, 0.0])]
#[case::at_the_end_of_the_bend(10, 100.0 + 50.0 * PI, 2.0, [198.0, 100.0, 0.0])]
#[case::before_the_start(10, -5.0, 2.0, [-5.0, 2.0, 0.0])]
#[case::straight_on_after_the_end(10, 105.0 + 50.0 * PI, 0.0, [200.0, 105.0, 0.0])]
#[case::stations_are_measured_in_plan(20, 40.0, 2.0, [40.0, 2.0, 40.0])]
#[case::half_way_into_the_cant(30, 50.0, 2.0, [50.0, 3f64.sqrt(), 2.0])]
#[case::in_full_cant(30, 100.0, 2.0, [100.0, 1.0, 2.0 + 3f64.sqrt()])]
#[case::half_way_to_the_end_point(70, 50.0, 2.0, [50.0, 3f64.sqrt(), 2.0])]
#[case::at_the_end_point(70, 100.0, 2.0, [100.0, 1.0, 2.0 + 3f64.sqrt()])]
#[case::at_a_linear_end_point(71, 100.0, 2.0, [100.0, 1.0, 2.0 + 3f64.sqrt()])]
#[case::before_the_first_offset(40, 10.0, 0.0, [10.0, 2.0, 0.0])]
#[case::between_offsets(40, 30.0, 0.0, [30.0, 3.0, 1.0])]
#[case::after_the_last_offset(40, 90.0, 0.0, [90.0, 6.0, 4.0])]
fn a_point_is_found_by_its_station(
    #[case] curve: u64,
    #[case] station: f64,
    #[case] left: f64,
    #[case] expected: [f64; 3],
) {
    let found = locate(curve, station, left).unwrap().unwrap().translation;
    assert!(found.abs_diff_eq(expected.into(), 1e-9), "{found}");
}

#[test]
fn the_frame_climbs_with_the_gradient() {
    let frame = locate(20, 40.0, 0.0).unwrap().unwrap();
    assert!(frame.z_axis.abs_diff_eq(DVec3::new(-0.6, 0.0, 0.8), 1e-12), "{frame}");
}

#[rstest]
#[case::before_it_moves_away(20.0, [1.0, 0.0, 0.0])]
#[case::on_the_way(30.0, [10.0, 1.0, 1.0])]
#[case::at_the_last_offset(60.0, [10.0, 1.0, 1.0])]
#[case::after_it(60.001, [1.0, 0.0, 0.0])]
fn the_frame_heads_along_an_offset_curve(#[case] station: f64, #[case] ahead: [f64; 3]) {
    let frame = locate(40, station, 0.0).unwrap().unwrap();
    assert!(frame.x_axis.abs_diff_eq(DVec3::from(ahead).normalize(), 1e-9), "{frame}");
}

#[test]
fn an_end_point_off_its_station_is_refused() {
    let reason = locate(72, 50.0, 0.0).unwrap_err().message().in_english();
    assert!(reason.ends_with("does not lie at the station where its cant ends"), "{reason}");
}

/// A quarter circle of radius 10 starts at (1, 2, 3).
#[rstest]
#[case::level("0.,0.,1.", "1.,0.,0.", [11.0, 12.0, 3.0], [0.0, 1.0, 0.0])]
#[case::upside_down("0.,0.,-1.", "1.,0.,0.", [11.0, -8.0, 3.0], [0.0, -1.0, 0.0])]
#[case::climbing("-3.,0.,4.", "4.,0.,3.", [9.0, 12.0, 9.0], [0.0, 1.0, 0.0])]
#[case::straight_up("0.,1.,0.", "0.,0.,1.", [11.0, 2.0, 13.0], [1.0, 0.0, 0.0])]
fn a_segment_lies_in_the_plane_of_its_placement(
    #[case] axis: &str,
    #[case] reference: &str,
    #[case] end: [f64; 3],
    #[case] ahead: [f64; 3],
) {
    let records = format!(
        "{COMMON}{}#1=IFCCOMPOSITECURVE((#2),.F.);#3=IFCAXIS2PLACEMENT3D(#5,#6,#7);
        #4=IFCCIRCLE(#91,10.);#5=IFCCARTESIANPOINT((1.,2.,3.));#6=IFCDIRECTION(({axis}));
        #7=IFCDIRECTION(({reference}));",
        segment(2, 3, 0.0, 5.0 * PI, 4)
    );
    let model = model(Release::Ifc4x3, &records);
    let frame = Course::of(instance(&model, 1)).unwrap().frame(5.0 * PI).unwrap();
    assert!(frame.translation.abs_diff_eq(end.into(), 1e-9), "{frame}");
    assert!(frame.x_axis.abs_diff_eq(ahead.into(), 1e-9), "{frame}");
}

#[test]
fn a_station_beyond_a_polyline_is_nowhere() {
    assert_eq!(locate(60, 101.0, 0.0), Ok(None));
}

#[test]
fn a_curve_that_is_based_on_itself_is_refused() {
    assert!(
        locate(50, 0.0, 0.0).unwrap_err().message().in_english().ends_with("is based on itself")
    );
}
