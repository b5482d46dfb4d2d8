use std::f64::consts::PI;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rstest::rstest;

use glam::{DAffine2, DVec2};
use ifclint_model::schema::Release;
use ifclint_model::testing::{instance, model};

use super::*;
use crate::error::Fallible;
use crate::{Outline, Section};

/// Lengths are metres, since the model declares no unit.
const COMMON: &str = "#90=IFCCARTESIANPOINT((0.,0.));#91=IFCAXIS2PLACEMENT2D(#90,$);
    #92=IFCCARTESIANPOINT((10.,0.));#93=IFCCARTESIANPOINT((10.,10.));#94=IFCCARTESIANPOINT((0.,10.));
    #95=IFCCIRCLE(#91,10.);#96=IFCPOLYLINE((#94,#90,#92));";
const DEGREES: &str = "#80=IFCPROJECT('0',$,$,$,$,$,$,$,#81);#81=IFCUNITASSIGNMENT((#82));
    #82=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'degree',#83);
    #83=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.017453292519943295),#84);
    #84=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";

fn sketch_in(release: Release, records: &str) -> Fallible<Sketch> {
    Sketch::of(instance(&model(release, &format!("#1={records};{COMMON}")), 1))
}

/// Of the first record.
fn outline(records: &str) -> Outline {
    let sketch = sketch_in(Release::Ifc4x3, records).unwrap();
    assert!(sketch.misfit.is_none(), "{:?}", sketch.misfit);
    sketch.outline
}

fn section(records: &str) -> Section {
    Section::of(&outline(records)).unwrap()
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance * b.abs().max(1.0);
    assert!(found.iter().zip(expected).all(is_near), "{found:?} is not {expected:?}");
}

/// Dimensions in centimetres; area, both second moments and the strong axis's moduli as tabulated.
#[rstest]
#[case::ipe_300("IFCISHAPEPROFILEDEF(.AREA.,$,$,15.,30.,0.71,1.07,1.5,$,$)", &[53.81, 8356., 603.8, 557.1, 628.4], 2e-4)]
#[case::ipn_200("IFCISHAPEPROFILEDEF(.AREA.,$,$,9.,20.,0.75,1.13,0.75,0.45,0.1391)", &[33.4, 2140., 117., 214., 250.], 8e-3)]
#[case::upn_200("IFCUSHAPEPROFILEDEF(.AREA.,$,$,20.,7.5,0.85,1.15,1.15,0.6,0.0798)", &[32.2, 1910., 148., 191., 228.], 5e-3)]
#[case::l_100_10("IFCLSHAPEPROFILEDEF(.AREA.,$,$,10.,$,1.,1.2,0.6,$)", &[19.2, 177., 177.], 3e-3)]
#[case::t_100("IFCTSHAPEPROFILEDEF(.AREA.,$,$,10.,10.,1.1,1.1,1.1,0.55,0.3,0.02,0.02)", &[20.9, 179., 88.3], 8e-3)]
fn agrees_with_steel_tables(#[case] record: &str, #[case] table: &[f64], #[case] tolerance: f64) {
    let found = section(record);
    let [strong, _] = found.moduli(&outline(record)).unwrap();
    assert_near(
        &[found.area, found.ixx, found.iyy, strong.elastic[0], strong.plastic],
        table,
        tolerance,
    );
}

/// Area, perimeter, both second moments and the plastic modulus about x, as far as they are given.
#[rstest]
#[case("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,6.)", &[12., 16., 36., 4., 18.])]
#[case("IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.,1.)", &[PI, 2. * PI, PI / 4., PI / 4., 4. / 3.])]
#[case("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2.,1.)", &[3. * PI, 6. * PI, 3.75 * PI, 3.75 * PI, 28. / 3.])]
#[case("IFCELLIPSEPROFILEDEF(.AREA.,$,$,2.,1.)", &[2. * PI, 9.688448220547675, PI / 2., 2. * PI, 8. / 3.])]
#[case("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,8.,6.,1.,1.,2.)", &[12. + 3. * PI, 24. + 6. * PI])]
#[case("IFCCSHAPEPROFILEDEF(.AREA.,$,$,10.,6.,1.,3.,1.)", &[12. + 3. * PI, 26. + 6. * PI])]
#[case("IFCZSHAPEPROFILEDEF(.AREA.,$,$,10.,4.,1.,2.,$,$)", &[22., 34.])]
#[case("IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,8.,10.,1.,2.,$,4.,$,$,$,$,$,$)", &[30., 42.])]
#[case("IFCCENTERLINEPROFILEDEF(.AREA.,$,#96,2.)", &[40., 44.])]
#[case("IFCCENTERLINEPROFILEDEF(.AREA.,$,#2,2.);#2=IFCTRIMMEDCURVE(#95,(#92),(#94),.T.,.CARTESIAN.)", &[10. * PI, 4. + 10. * PI])]
#[case("IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#2,#3),$);#2=IFCMIRROREDPROFILEDEF(.AREA.,$,#3,*,$);
    #3=IFCRECTANGLEPROFILEDEF(.AREA.,$,#4,2.,6.);#4=IFCAXIS2PLACEMENT2D(#92,$)", &[24., 32., 72., 2408., 36.])]
#[case("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#95,(#2));#2=IFCELLIPSE(#91,2.,1.)", &[98. * PI])]
fn agrees_with_closed_forms(#[case] records: &str, #[case] expected: &[f64]) {
    let found = section(records);
    let [about_x, _] = found.moduli(&outline(records)).unwrap();
    assert_near(
        &[found.area, found.perimeter, found.ixx, found.iyy, about_x.plastic],
        expected,
        1e-11,
    );
}

#[rstest]
#[case::points("IFCTRIMMEDCURVE(#95,(#92),(#94),.T.,.CARTESIAN.)", ".T.", 1e-12)]
#[case::degrees(&format!("{DEGREES}#9=IFCTRIMMEDCURVE(#95,(IFCPARAMETERVALUE(360.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.)"), ".T.", 1e-12)]
#[case::backwards(
    "IFCTRIMMEDCURVE(#95,(IFCPARAMETERVALUE(1.5707963267948966)),(IFCPARAMETERVALUE(0.)),.F.,.PARAMETER.)",
    ".F.",
    1e-12
)]
#[case::indexed(
    "#6=IFCCARTESIANPOINTLIST2D(((10.,0.),(6.,8.),(0.,10.)),$);#9=IFCINDEXEDPOLYCURVE(#6,(IFCARCINDEX((1,2,3))),$)",
    ".T.",
    1e-12
)]
#[case::placed("#9=IFCCOMPOSITECURVE((#6),.F.);#7=IFCAXIS2PLACEMENT2D(#94,$);
    #6=IFCCURVESEGMENT(.CONTINUOUS.,#7,IFCLENGTHMEASURE(3.),IFCLENGTHMEASURE(-15.707963267948966),#95)", ".F.", 1e-12)]
#[case::rational(
    "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#92,#93,#94),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,0.7071067811865476,1.))",
    ".T.",
    1e-6
)]
fn a_quadrant_is_the_same_however_written(
    #[case] arc: &str,
    #[case] sense: &str,
    #[case] tolerance: f64,
) {
    let name = if arc.starts_with('#') { "" } else { "#9=" };
    let found = section(&format!(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);#2=IFCCOMPOSITECURVE((#3,#4),.F.);
        #3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,{sense},#9);
        #4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#96);{name}{arc}"
    ));
    let ixx = 1e4 * (PI / 16. - 4. / (9. * PI));
    assert_near(
        &[found.area, found.centroid.x, found.ixx],
        &[25. * PI, 40. / (3. * PI), ixx],
        tolerance,
    );
}

#[rstest]
#[case::line_against_its_trims(
    "#2=IFCCOMPOSITECURVE((#3,#4),.F.);
    #3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#5);#5=IFCPOLYLINE((#90,#94,#92));
    #4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#6);#7=IFCLINE(#90,#8);#8=IFCVECTOR(#9,2.);
    #6=IFCTRIMMEDCURVE(#7,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(5.)),.F.,.PARAMETER.);
    #9=IFCDIRECTION((1.,0.))"
)]
#[case::first_segment_again("#2=IFCPOLYLINE((#90,#92,#94,#90,#92))")]
#[case::left_open("#2=IFCPOLYLINE((#90,#92,#94))")]
fn a_carelessly_written_triangle_keeps_its_perimeter(#[case] curve: &str) {
    let found = section(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);{curve}"));
    assert_near(&[found.area, found.perimeter], &[50., 20. + 200_f64.sqrt()], 1e-12);
}

#[test]
fn a_parabola_encloses_two_thirds_of_its_triangle() {
    let records = "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);
        #2=IFCBEZIERCURVE(2,(#92,#93,#94),.UNSPECIFIED.,.F.,.F.)";
    let outline = sketch_in(Release::Ifc2x3, records).unwrap().outline;
    assert_near(&[Section::of(&outline).unwrap().area], &[100. / 3.], 1e-5);
}

#[rstest]
#[case("IFCCRANERAILFSHAPEPROFILEDEF(.AREA.,$,#91,10.,8.,$,4.,3.,4.,2.,3.,$)", 64.)]
#[case("IFCCRANERAILASHAPEPROFILEDEF(.AREA.,$,#91,10.,20.,$,8.,4.,3.,4.,8.,1.,3.,2.,$)", 82.)]
#[case("IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#91,8.,10.,1.,2.,$,4.,1.,$,3.)", 27.)]
fn builds_the_shapes_of_ifc2x3(#[case] record: &str, #[case] area: f64) {
    let outline = sketch_in(Release::Ifc2x3, record).unwrap().outline;
    assert_near(&[Section::of(&outline).unwrap().area], &[area], 1e-12);
    assert_eq!(outline.extent(DVec2::Y), Some([-5., 5.]));
}

#[rstest]
#[case::overhang("IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,10.,6.,4.,-3.)", [-6.5, -2., 6.5, 2.])]
#[case::z_flange("IFCZSHAPEPROFILEDEF(.AREA.,$,$,10.,4.,1.,2.,$,$)", [-3.5, -5., 3.5, 5.])]
#[case::open_cross("IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(2.,3.),(0.7853981633974483,0.),$,#92)", [10., 0., 15., 2.])]
#[case::half_turn("IFCDERIVEDPROFILEDEF(.CURVE.,$,#2,#3,$);#2=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#96);
    #3=IFCCARTESIANTRANSFORMATIONOPERATOR2D(#4,$,#90,$);#4=IFCDIRECTION((-2.,0.))", [-10., -10., 0., 0.])]
fn lies_where_the_manual_says(#[case] records: &str, #[case] expected: [f64; 4]) {
    let [low, high] = outline(records).bounds().unwrap();
    assert_near(&[low.x, low.y, high.x, high.y], &expected, 1e-12);
}

#[rstest]
#[case("IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,200.,100.,60.)", "RoundingRadius", Some(50.))]
#[case("IFCLSHAPEPROFILEDEF(.AREA.,$,$,100.,60.,8.,70.,4.,$)", "FilletRadius", Some(48.))]
#[case("IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,80.,8.,12.,$,$,0.4)", "FlangeSlope", None)]
#[case("IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,80.,8.,12.,$,$,3.14)", "FlangeSlope", None)]
#[case("IFCTSHAPEPROFILEDEF(.AREA.,$,$,100.,100.,10.,10.,$,$,$,0.02,0.5)", "FlangeSlope", None)]
#[case("IFCZSHAPEPROFILEDEF(.AREA.,$,$,10.,4.,5.,2.,$,$)", "WebThickness", Some(4.))]
#[case("IFCCENTERLINEPROFILEDEF(.AREA.,$,#96,30.)", "Thickness", None)]
fn names_the_dimension_that_does_not_fit(
    #[case] record: &str,
    #[case] attribute: &str,
    #[case] limit: Option<f64>,
) {
    let sketch = sketch_in(Release::Ifc4, record).unwrap();
    let misfit = sketch.misfit.unwrap();
    assert_eq!((misfit.attribute, misfit.limit.map(f64::round)), (attribute, limit));
    assert!(sketch.marks.iter().any(|it| it.attribute == attribute));
}

#[rstest]
#[case("IFCMIRROREDPROFILEDEF(.AREA.,$,#1,*,$)", "is made from itself")]
#[case("IFCCIRCLEPROFILEDEF(.AREA.,$,$,-1.)", "has no positive Radius")]
#[case(
    "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);#2=IFCCOMPOSITECURVE((#3,#3),.F.);
    #3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#2)",
    "contains itself"
)]
#[case("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);
    #2=IFCBSPLINECURVEWITHKNOTS(2,(#92,#93,#94),.UNSPECIFIED.,.F.,.F.,(3,999999999999),(0.,1.),.UNSPECIFIED.)", "has knots")]
fn says_why_it_cannot_be_built(#[case] records: &str, #[case] reason: &str) {
    let error = sketch_in(Release::Ifc4, records).unwrap_err();
    assert!(error.message().in_english().contains(reason), "{error:?}");
}

fn angles() -> impl Strategy<Value = String> {
    (50.0..200.0, 3.0..12.0, 0.0..20.0).prop_map(|(depth, thickness, fillet): (f64, f64, f64)| {
        format!(
            "IFCLSHAPEPROFILEDEF(.AREA.,$,#91,{depth:.3},60.,{thickness:.3},{fillet:.3},2.,0.02)"
        )
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn area_scales_with_the_determinant(angle in angles(), map in prop::array::uniform6(-3.0..3.0)) {
        let map = DAffine2::from_cols_array(&map);
        let determinant = map.matrix2.determinant().abs();
        prop_assume!(determinant > 0.01);
        let (before, after) = (section(&angle), Section::of(&outline(&angle).transformed(&map)).unwrap());
        let centroid = map.transform_point2(before.centroid);
        let invariant = |section: Section| section.ixx * section.iyy - section.ixy * section.ixy;
        assert_near(
            &[after.area, after.centroid.x, after.centroid.y, invariant(after)],
            &[before.area * determinant, centroid.x, centroid.y, invariant(before) * determinant.powi(4)],
            1e-8,
        );
    }

    #[test]
    fn mirroring_twice_is_the_identity(angle in angles()) {
        let mirror = |parent| format!("IFCMIRROREDPROFILEDEF(.AREA.,$,#{parent},*,$);#{parent}=");
        let points = |outline: Outline| outline.segments().flat_map(|it| it.point(0.3).to_array()).collect::<Vec<_>>();
        let twice = outline(&format!("{}{}{angle}", mirror(2), mirror(3)));
        assert_near(&points(twice), &points(outline(&angle)), 1e-12);
        assert_near(&[section(&(mirror(2) + &angle)).ixy], &[-section(&angle).ixy], 1e-10);
    }

    #[test]
    fn splitting_arcs_finely_changes_no_moment(angle in angles(), count in 2..200_u8) {
        let (whole, mut split) = (section(&angle), outline(&angle));
        let share = |step| f64::from(step) / f64::from(count);
        let pieces = split.segments().flat_map(|segment| (0..count).map(|step| segment.between(share(step), share(step + 1))));
        split.contours[0].segments = pieces.collect();
        let split = Section::of(&split).unwrap();
        assert_near(&[split.area, split.ixx, split.ixy], &[whole.area, whole.ixx, whole.ixy], 1e-11);
    }
}
