//! Parts, by their closed forms.

use std::f64::consts::{PI, SQRT_2};

use glam::DVec3;
use rstest::rstest;

use super::{assert_close, model, net};
use crate::solid::{Detail, Measures, Part, Role, Shapes};

/// The parts of an element whose item is #100, and why any is not evaluated.
fn evaluate(placement: &str, records: &str) -> (Vec<Part>, Vec<String>) {
    let model = model(placement, records);
    let element = Shapes::of(&model, Detail::Parts).elements.remove(0);
    (element.parts, element.not_evaluated.iter().map(|it| it.message().in_english()).collect())
}

fn measures(placement: &str, records: &str) -> Measures {
    let (parts, reasons) = evaluate(placement, records);
    assert_eq!(parts.len(), 1);
    assert_eq!(reasons.is_empty(), parts[0].measures.unwrap().volume.is_some(), "{reasons:?}");
    parts[0].measures.unwrap()
}

#[track_caller]
fn assert_near(actual: &[f64], expected: &[f64]) {
    let is_near = actual.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9 * b.abs().max(1.0));
    assert!(is_near, "{actual:?} is not {expected:?}");
}

#[rstest]
#[case::oblique("#100=IFCEXTRUDEDAREASOLID(#11,$,#101,5.);#101=IFCDIRECTION((3.,0.,4.));",
    4.0 * PI, [-1.0, -1.0, 0.0, 4.0, 1.0, 4.0])]
#[case::frustum("#100=IFCEXTRUDEDAREASOLIDTAPERED(#10,$,#5,3.,#16);",
    14.0, [-2.0, -1.0, 0.0, 2.0, 1.0, 3.0])]
#[case::torus("#100=IFCREVOLVEDAREASOLID(#11,$,#15,6.283185307179586);",
    20.0 * PI * PI, [-1.0, -1.0, -11.0, 21.0, 1.0, 11.0])]
#[case::half_ring("#100=IFCREVOLVEDAREASOLID(#10,$,#15,3.141592653589793);",
    20.0 * PI, [-1.0, -0.5, 0.0, 21.0, 0.5, 11.0])]
#[case::mitred("#100=IFCFIXEDREFERENCESWEPTAREASOLID(#10,$,#8,$,$,#5);",
    40.0, [0.0, -0.5, -1.0, 10.5, 10.0, 1.0])]
#[case::by_parameter("#101=IFCPLANE(#2);#100=IFCSURFACECURVESWEPTAREASOLID(#10,$,#8,\
    IFCPARAMETERVALUE(0.5),IFCPARAMETERVALUE(1.),#101);", 10.0, [5.0, -0.5, -1.0, 10.0, 0.5, 1.0])]
#[case::on_a_cylinder("#101=IFCCYLINDRICALSURFACE(#2,5.);#102=IFCCIRCLE(#2,5.);\
    #100=IFCSURFACECURVESWEPTAREASOLID(#10,$,#102,$,$,#101);", 20.0 * PI, [-6.0, -6.0, -0.5, 6.0, 6.0, 0.5])]
#[case::on_an_extrusion("#101=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#8);\
    #102=IFCSURFACEOFLINEAREXTRUSION(#101,$,#5,1.);#103=IFCCARTESIANPOINT((1.,0.));\
    #104=IFCAXIS2PLACEMENT2D(#103,$);#105=IFCRECTANGLEPROFILEDEF(.AREA.,$,#104,2.,1.);\
    #100=IFCSURFACECURVESWEPTAREASOLID(#105,$,#8,$,$,#102);",
    44.0, [0.0, -2.0, -0.5, 12.0, 10.0, 0.5])]
#[case::bent_tube("#100=IFCSWEPTDISKSOLIDPOLYGONAL(#8,1.,0.5,$,$,2.);",
    0.75 * PI * (16.0 + PI), [0.0, -1.0, -1.0, 11.0, 10.0, 1.0])]
#[case::stretched("#100=IFCMAPPEDITEM(#14,#101);\
    #101=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#4,#3,#6,2.,$,3.,4.);",
    144.0, [8.5, -2.0, 0.0, 11.5, 2.0, 12.0])]
#[case::sphere("#100=IFCSPHERE(#2,3.);", 36.0 * PI, [-3.0, -3.0, -3.0, 3.0, 3.0, 3.0])]
#[case::cone("#100=IFCRIGHTCIRCULARCONE(#2,3.,2.);", 4.0 * PI, [-2.0, -2.0, 0.0, 2.0, 2.0, 3.0])]
#[case::cylinder("#100=IFCRIGHTCIRCULARCYLINDER(#2,3.,2.);", 12.0 * PI, [-2.0, -2.0, 0.0, 2.0, 2.0, 3.0])]
#[case::pyramid("#100=IFCCSGSOLID(#101);#101=IFCRECTANGULARPYRAMID(#2,2.,4.,3.);",
    8.0, [-1.0, -2.0, 0.0, 1.0, 2.0, 3.0])]
fn solids_match_their_closed_forms(
    #[case] records: &str,
    #[case] volume: f64,
    #[case] bounds: [f64; 6],
) {
    let measures = measures("$", records);
    assert_near(&[measures.volume.unwrap()], &[volume]);
    assert_near(&measures.bounds.to_array(), &bounds);

    // A block that cuts nothing makes the mesh give the measures.
    let cut = "#100=IFCBOOLEANRESULT(.DIFFERENCE.,#300,#301);#301=IFCBLOCK(#302,1.,1.,1.);\
        #302=IFCAXIS2PLACEMENT3D(#303,$,$);#303=IFCCARTESIANPOINT((99.,0.,0.));";
    if !records.contains("MAPPEDITEM") {
        let meshed = net(&format!("{cut}{}", records.replace("#100=", "#300=")));
        assert_close(&[meshed.volume.unwrap(), meshed.area], &[volume, measures.area], 1.5e-3);
        assert_close(&meshed.bounds.unwrap().to_array(), &bounds, 1e-3);
    }
}

#[test]
fn a_half_torus_has_the_area_and_centroid_of_pappus() {
    let half = measures("$", "#100=IFCREVOLVEDAREASOLID(#11,$,#15,3.141592653589793);");
    assert_near(&[half.area], &[20.0 * PI * PI + 2.0 * PI]);
    assert_near(&half.centroid.to_array(), &[10.0, 0.0, 2.0 / PI * (10.0 + 1.0 / 40.0)]);
}

#[test]
fn a_tapered_revolution_grows_along_its_arc() {
    let horn = measures("$", "#100=IFCREVOLVEDAREASOLIDTAPERED(#10,$,#15,1.,#16);");
    assert_near(&[horn.volume.unwrap()], &[10.0 * 14.0 / 3.0]);
}

#[test]
fn a_swept_surface_has_an_area_and_no_volume() {
    let sheet = measures(
        "$",
        "#101=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#8);#100=IFCSURFACEOFLINEAREXTRUSION(#101,$,#5,2.);",
    );
    assert_near(&[sheet.area], &[40.0]);
    assert_eq!(sheet.volume, None);
}

#[rstest]
#[case::outwards("(1,3,2),(1,2,4),(2,3,4),(3,1,4)", true)]
#[case::inwards("(1,2,3),(1,4,2),(2,4,3),(3,4,1)", true)]
#[case::one_face_flipped("(1,3,2),(1,2,4),(2,4,3),(3,1,4)", true)]
#[case::vertex_on_an_edge("(1,3,5),(5,3,2),(1,2,4),(2,3,4),(3,1,4)", true)]
#[case::open("(1,3,2),(1,2,4),(3,1,4)", false)]
fn only_a_closed_mesh_has_a_volume(#[case] triangles: &str, #[case] is_closed: bool) {
    let points =
        "#101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(0.,2.,0.),(0.,0.,3.),(1.,0.,0.)),$);";
    let mesh =
        measures("$", &format!("{points}#100=IFCTRIANGULATEDFACESET(#101,$,$,({triangles}),$);"));
    assert_eq!(mesh.volume.is_some(), is_closed);
    if let Some(volume) = mesh.volume {
        assert_near(&[volume, mesh.centroid.x, mesh.centroid.z], &[2.0, 0.5, 0.75]);
    }
}

#[test]
fn a_clipped_solid_keeps_its_operands() {
    let clipping = "#101=IFCPLANE(#2);#102=IFCHALFSPACESOLID(#101,.F.);#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#12,#102);";
    let (parts, _) = evaluate("$", clipping);
    assert_eq!(parts.iter().map(|it| it.role).collect::<Vec<_>>(), [Role::Uncut, Role::Cut]);
}

#[rstest]
#[case::as_written("(1,3,2),(1,2,4),(2,3,4),(3,1,4),(1,3,2),(1,2,4),(2,3,4),(3,1,4)")]
#[case::from_another_corner("(1,3,2),(1,2,4),(2,3,4),(3,1,4),(3,2,1)")]
#[case::divided_differently(
    "(1,3,2),(1,2,4),(2,3,4),(3,1,4),(1,3,5),(5,3,2),(1,5,4),(5,2,4),(2,3,4),(3,1,4)"
)]
fn repeated_faces_do_not_multiply_a_volume(#[case] triangles: &str) {
    let points =
        "#101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(0.,2.,0.),(0.,0.,3.),(1.,0.,0.)),$);";
    let mesh =
        measures("$", &format!("{points}#100=IFCTRIANGULATEDFACESET(#101,$,$,({triangles}),$);"));
    assert_near(&[mesh.volume.unwrap()], &[2.0]);
}

#[rstest]
fn a_closed_path_is_rounded_at_every_corner_from_any_start(
    #[values("#1,#6,#7,#101,#1", "#7,#101,#1,#6,#7", "#102,#6,#7,#101,#1,#102")] corners: &str,
) {
    let stirrup = measures(
        "$",
        &format!(
            "#101=IFCCARTESIANPOINT((0.,10.,0.));#102=IFCCARTESIANPOINT((5.,0.,0.));\
            #103=IFCPOLYLINE(({corners}));#100=IFCSWEPTDISKSOLIDPOLYGONAL(#103,0.5,$,$,$,2.);"
        ),
    );
    assert_near(&[stirrup.volume.unwrap()], &[0.25 * PI * (24.0 + 4.0 * PI)]);
}

#[rstest]
#[case::repeated_as_a_full_turn("4.71238898038469,6.283185307179586")]
#[case::counted_from_its_start("0.,1.5707963267948966")]
fn a_sweep_may_pass_through_angle_zero(#[case] limits: &str) {
    let elbow = measures(
        "$",
        &format!(
            "#101=IFCCIRCLE(#2,5.);#102=IFCTRIMMEDCURVE(#101,(IFCPARAMETERVALUE(4.71238898038469)),\
            (IFCPARAMETERVALUE(0.)),.T.,.PARAMETER.);#100=IFCSWEPTDISKSOLID(#102,1.,$,{limits});"
        ),
    );
    assert_near(&[elbow.volume.unwrap()], &[2.5 * PI * PI]);
}

const COLUMN: &str = "#100=IFCEXTRUDEDAREASOLID(#10,$,#5,2.);";

#[rstest]
#[case::local("#201=IFCAXIS2PLACEMENT3D(#6,$,#4);#202=IFCLOCALPLACEMENT($,#201);#200=IFCLOCALPLACEMENT(#202,#201);",
    [10.0, 10.0, 1.0], -DVec3::X)]
#[case::linear("#201=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(14.),1.,2.,$,#8);\
    #202=IFCAXIS2PLACEMENTLINEAR(#201,$,$);#200=IFCLINEARPLACEMENT($,#202,$);", [9.0, 4.0, 3.0], DVec3::Y)]
#[case::radial_grid("#201=IFCPOLYLINE((#1,#7));#202=IFCCIRCLE(#2,3.);\
    #203=IFCGRIDAXIS($,#201,.T.);#204=IFCGRIDAXIS($,#202,.T.);\
    #205=IFCAXIS2PLACEMENT3D(#6,$,$);#206=IFCLOCALPLACEMENT($,#205);\
    #207=IFCGRID('grid',$,$,$,$,#206,$,(#203),(#204),$,$);\
    #208=IFCVIRTUALGRIDINTERSECTION((#203,#204),(0.,1.,5.));#200=IFCGRIDPLACEMENT($,#208,$);",
    [10.0 + SQRT_2, SQRT_2, 6.0], DVec3::new(1.0, 1.0, 0.0) / SQRT_2)]
fn placements_lead_to_project_coordinates(
    #[case] records: &str,
    #[case] centroid: [f64; 3],
    #[case] x: DVec3,
) {
    let (parts, _) = evaluate("#200", &format!("{COLUMN}{records}"));
    assert_near(&parts[0].place().to_array(), &centroid);
    assert_near(&parts[0].base().x_axis.to_array(), &x.to_array());
}

#[test]
fn long_chains_are_followed() {
    let link = |id| format!("#{id}=IFCLOCALPLACEMENT(#{},#199);", id + 1);
    let links: String = (200..5200).map(link).collect();
    let ends = "#199=IFCAXIS2PLACEMENT3D(#6,$,$);#5200=IFCLOCALPLACEMENT($,#2);";
    assert_near(&[measures("#200", &format!("{COLUMN}{links}{ends}")).centroid.x], &[50_000.0]);

    let cut = |id| format!("#{id}=IFCBOOLEANRESULT(.DIFFERENCE.,#{},#12);", id + 1);
    let cuts: String = (100..5100).map(cut).collect();
    assert_eq!(evaluate("$", &format!("{cuts}#5100=IFCBLOCK(#2,1.,1.,1.);")).0.len(), 5001);
}

/// Forty maps, each of which uses the next twice.
fn doubling_maps() -> String {
    let level = |id: u32| {
        let (shape, map, next) = (id + 1, id + 2, if id < 220 { id + 3 } else { 12 });
        format!(
            "#{id}=IFCMAPPEDITEM(#{map},#99);#{map}=IFCREPRESENTATIONMAP(#2,#{shape});\
            #{shape}=IFCSHAPEREPRESENTATION($,$,$,(#{next},#{next}));"
        )
    };
    (100..=220).step_by(3).map(level).collect()
}

#[rstest]
#[case("#200", format!("{COLUMN}#200=IFCLOCALPLACEMENT(#200,#2);"), "is placed relative to itself")]
#[case("$", "#100=IFCMAPPEDITEM(#101,#99);#101=IFCREPRESENTATIONMAP(#2,#90);", "contains itself")]
#[case("$", doubling_maps(), "over 100,000 items")]
#[case("$", "#100=IFCBOOLEANRESULT(.UNION.,#100,#12);", "contains itself")]
#[case("$", "#100=IFCEXTRUDEDAREASOLID(#10,$,#5,1.E300);", "has no usable Depth")]
#[case(
    "$",
    "#100=IFCREVOLVEDAREASOLID(#10,$,#101,1.);#101=IFCAXIS1PLACEMENT(#1,#4);",
    "crosses its profile"
)]
#[case("$", "#100=IFCEXTRUDEDAREASOLIDTAPERED(#10,$,#5,3.,#11);", "do not pair up")]
fn what_cannot_be_evaluated_says_why(
    #[case] placement: &str,
    #[case] records: impl AsRef<str>,
    #[case] reason: &str,
) {
    let identity = "#99=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);";
    let (parts, reasons) = evaluate(placement, &format!("{identity}{}", records.as_ref()));
    assert!(matches!(parts[..], [Part { measures: None, fingerprint: Some(_), .. }]));
    assert!(reasons[0].contains(reason), "{reasons:?}");
}
