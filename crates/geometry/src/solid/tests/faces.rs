//! Advanced B-reps, and surfaces on their own.

use std::f64::consts::PI;

use rstest::rstest;

use super::{assert_close, net};

/// Circles of radius 2 about the z axis: the edge #120 at height 0, and #121 at height 3. #122 joins
/// their vertices. The disks #130 and #131 face down and up.
const RIMS: &str = "
#110=IFCCARTESIANPOINT((2.,0.,0.));#111=IFCVERTEXPOINT(#110);#112=IFCCARTESIANPOINT((2.,0.,3.));#113=IFCVERTEXPOINT(#112);
#114=IFCCARTESIANPOINT((0.,0.,3.));#115=IFCAXIS2PLACEMENT3D(#114,$,$);#116=IFCCIRCLE(#2,2.);#117=IFCCIRCLE(#115,2.);
#118=IFCPOLYLINE((#110,#112));#120=IFCEDGECURVE(#111,#111,#116,.T.);#121=IFCEDGECURVE(#113,#113,#117,.T.);
#122=IFCEDGECURVE(#111,#113,#118,.T.);#123=IFCPLANE(#2);#124=IFCPLANE(#115);#125=IFCAXIS1PLACEMENT(#1,#5);";

/// A face on a surface, as record `id`. Each loop lists its edges, negative if they run backwards.
fn face(id: i32, surface: &str, loops: &[&[i32]]) -> String {
    let (mut records, mut bounds, mut next) = (String::new(), Vec::new(), id * 100);
    let mut add = |record: String| {
        next += 1;
        records += &format!("#{next}={record};");
        format!("#{next}")
    };
    for edges in loops {
        let oriented = |&edge: &i32| {
            add(format!(
                "IFCORIENTEDEDGE(*,*,#{},{})",
                edge.abs(),
                if edge < 0 { ".F." } else { ".T." }
            ))
        };
        let edges: Vec<_> = edges.iter().map(oriented).collect();
        let outline = match &edges[..] {
            [] => add("IFCVERTEXLOOP(#111)".into()),
            _ => add(format!("IFCEDGELOOP(({}))", edges.join(","))),
        };
        bounds.push(add(format!("IFCFACEBOUND({outline},.T.)")));
    }
    let surface = if surface.starts_with('#') { surface.into() } else { add(surface.into()) };
    format!("{records}#{id}=IFCADVANCEDFACE(({}),{surface},.T.);", bounds.join(","))
}

/// Of the face #140 and the others that are named.
fn volume(records: &str, others: &str) -> f64 {
    let disks = face(130, "#123", &[&[-120]]) + &face(131, "#124", &[&[121]]);
    let brep = format!("#100=IFCADVANCEDBREP(#101);#101=IFCCLOSEDSHELL((#140{others}));");
    net(&format!("{RIMS}{disks}{records}{brep}")).volume.unwrap()
}

#[rstest]
fn a_cylinder_closes_on_any_surface_with_a_seam_or_without(
    #[values(
        "IFCCYLINDRICALSURFACE(#2,2.)",
        "IFCSURFACEOFLINEAREXTRUSION(#150,$,#5,1.);#150=IFCCIRCLEPROFILEDEF(.CURVE.,$,$,2.)",
        "IFCSURFACEOFREVOLUTION(#150,$,#125);#150=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#118)"
    )]
    surface: &str,
    #[values(&[&[120][..], &[-121]][..], &[&[120, 122, -121, -122][..]][..], &[&[-120][..], &[121]][..])]
    loops: &[&[i32]],
) {
    assert_close(&[volume(&face(140, surface, loops), ",#130,#131")], &[12.0 * PI], 1e-3);
}

#[rstest]
#[case::sphere(face(140, "IFCSPHERICALSURFACE(#2,2.)", &[&[]]), "", 32.0 / 3.0 * PI)]
#[case::dome(face(140, "IFCSPHERICALSURFACE(#2,2.)", &[&[120]]), ",#130", 16.0 / 3.0 * PI)]
#[case::dome_with_its_poles_on_the_rim(
    face(140, "IFCSPHERICALSURFACE(#150,2.);#150=IFCAXIS2PLACEMENT3D(#1,#3,#4)", &[&[120]]), ",#130", 16.0 / 3.0 * PI)]
#[case::torus(face(140, "IFCTOROIDALSURFACE(#2,1.5,0.5)", &[&[]]), "", 0.75 * PI * PI)]
#[case::cone(face(140, "IFCSURFACEOFREVOLUTION(#150,$,#125);#150=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#151);\
    #151=IFCPOLYLINE((#110,#114))", &[&[120]]), ",#130", 4.0 * PI)]
fn round_faces_enclose_their_closed_forms(
    #[case] records: String,
    #[case] others: &str,
    #[case] expected: f64,
) {
    assert_close(&[volume(&records, others)], &[expected], 1.5e-3);
}

/// A quarter of a torus about the y axis, from the disk at height 0 up to one in the plane x = 10.
#[test]
fn an_elbow_is_the_side_of_its_torus_that_its_edges_face() {
    let far_end = "#150=IFCCARTESIANPOINT((10.,0.,10.));#151=IFCAXIS2PLACEMENT3D(#150,#3,#5);#152=IFCCIRCLE(#151,2.);\
        #153=IFCCARTESIANPOINT((10.,0.,12.));#154=IFCVERTEXPOINT(#153);#155=IFCEDGECURVE(#154,#154,#152,.T.);\
        #156=IFCAXIS2PLACEMENT3D(#6,#4,#3);";
    let faces = face(140, "IFCTOROIDALSURFACE(#156,10.,2.)", &[&[120], &[-155]])
        + &face(141, "IFCPLANE(#151)", &[&[155]]);
    assert_close(&[volume(&(faces + far_end), ",#130,#141")], &[20.0 * PI * PI], 1.5e-3);
}

#[rstest]
#[case::spline(
    "#101=IFCCARTESIANPOINT((0.,10.,0.));#100=IFCBSPLINESURFACEWITHKNOTS(1,1,((#1,#6),(#101,#7)),\
    .UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.);",
    100.0
)]
#[case::trimmed("#101=IFCCYLINDRICALSURFACE(#2,2.);\
    #100=IFCRECTANGULARTRIMMEDSURFACE(#101,5.,0.,1.,3.,.T.,.T.);", 6.0 * (2.0 * PI - 4.0))]
#[case::bounded("#101=IFCPLANE(#2);#102=IFCCIRCLE(#2,2.);#103=IFCCIRCLE(#2,1.);\
    #100=IFCCURVEBOUNDEDPLANE(#101,#102,(#103));", 3.0 * PI)]
fn a_surface_has_an_area_and_no_volume(#[case] records: &str, #[case] area: f64) {
    let net = net(records);
    assert_close(&[net.area], &[area], 1e-3);
    assert_eq!(net.volume, None);
}

#[test]
fn a_warped_face_encloses_the_same_from_any_corner() {
    let volume = |top: &str| {
        let sides = ["4,3,2,1", "1,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8", top];
        let faces = sides.map(|corners| format!("IFCINDEXEDPOLYGONALFACE(({corners}))"));
        let faces = faces.iter().zip(111..).map(|(face, id)| format!("#{id}={face};"));
        let cube = "#100=IFCPOLYGONALFACESET(#101,$,(#111,#112,#113,#114,#115,#116),$);\
            #101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.),\
            (0.,0.,1.),(1.,0.,1.),(1.,1.,1.4),(0.,1.,1.)),$);";
        net(&(String::from_iter(faces) + cube)).volume.unwrap()
    };
    // Either diagonal alone would give 1.067 or 1.133.
    assert_close(&[volume("5,6,7,8"), volume("6,7,8,5")], &[1.1, 1.1], 1e-9);
}
