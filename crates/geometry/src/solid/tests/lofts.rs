//! Sweeps along splines, ellipses and alignments, and what lies between sections.

use std::f64::consts::{PI, SQRT_2};

use rstest::rstest;

use super::{assert_close, net, station, try_net};

/// #130 is a quarter circle of radius 20 in plan. #131 climbs along it at 3 in 4.
const ALIGNMENT: &str = "
#110=IFCCARTESIANPOINT((0.,0.));#111=IFCAXIS2PLACEMENT2D(#110,$);#112=IFCCIRCLE(#111,20.);
#113=IFCCURVESEGMENT(.CONTINUOUS.,#111,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(31.41592653589793),#112);
#114=IFCDIRECTION((4.,3.));#115=IFCAXIS2PLACEMENT2D(#110,#114);#116=IFCVECTOR(#3,1.);#117=IFCLINE(#110,#116);
#118=IFCCURVESEGMENT(.CONTINUOUS.,#115,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(50.),#117);
#130=IFCCOMPOSITECURVE((#113),.F.);#131=IFCGRADIENTCURVE((#118),.F.,#130,$);";

#[rstest]
// The perimeter of an ellipse of 10 by 5 is 48.44224.
#[case::ellipse("#101=IFCELLIPSE(#2,10.,5.);#100=IFCSWEPTDISKSOLID(#101,1.,$,$,$);", PI * 48.442_24)]
#[case::spline("#101=IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#1,#6,#7),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),\
    .UNSPECIFIED.,(1.,0.7071067811865476,1.));#100=IFCFIXEDREFERENCESWEPTAREASOLID(#10,$,#101,$,$,#5);", 10.0 * PI)]
#[case::offset("#101=IFCCIRCLE(#2,5.);#102=IFCOFFSETCURVE3D(#101,1.,.F.,#5);\
    #100=IFCSWEPTDISKSOLID(#102,1.,$,$,$);", 8.0 * PI * PI)]
#[case::plan("#100=IFCSWEPTDISKSOLID(#130,1.,$,$,$);", 10.0 * PI * PI)]
#[case::gradient(
    "#100=IFCFIXEDREFERENCESWEPTAREASOLID(#10,$,#131,IFCLENGTHMEASURE(4.),IFCLENGTHMEASURE(20.),#5);",
    40.0
)]
#[case::disk_on_a_gradient("#100=IFCSWEPTDISKSOLID(#131,1.,$,$,$);", 12.5 * PI * PI)]
fn a_sweep_has_its_area_times_its_length(#[case] records: &str, #[case] volume: f64) {
    assert_close(&[net(&format!("{ALIGNMENT}{records}")).volume.unwrap()], &[volume], 1e-3);
}

#[rstest]
#[case::straight("#8", [1.0, 4.0], "#16", 14.0)]
#[case::round_a_corner("#8", [5.0, 15.0], "#10", 20.0)]
#[case::climbing_in_a_bend("#131", [4.0, 20.0], "#10", 40.0)]
fn a_sectioned_solid_fills_what_lies_between_its_sections(
    #[case] curve: &str,
    #[case] metres: [f64; 2],
    #[case] last: &str,
    #[case] volume: f64,
) {
    let stations = station(140, curve, metres[0]) + &station(150, curve, metres[1]);
    let solid = format!("#100=IFCSECTIONEDSOLIDHORIZONTAL({curve},(#10,{last}),(#140,#150));");
    assert_close(&[net(&format!("{ALIGNMENT}{stations}{solid}")).volume.unwrap()], &[volume], 1e-3);
}

#[test]
fn a_spine_carries_its_sections_along_its_curve() {
    let spine = "#101=IFCAXIS2PLACEMENT3D(#1,#3,#4);#102=IFCAXIS2PLACEMENT3D(#6,#3,#4);\
        #100=IFCSECTIONEDSPINE(#8,(#10,#16),(#101,#102));";
    let net = net(spine);
    assert_close(&[net.volume.unwrap()], &[10.0 * 14.0 / 3.0], 1e-8);
    assert_close(&net.bounds.unwrap().to_array(), &[0.0, -2.0, -1.0, 10.0, 2.0, 1.0], 1e-8);
}

#[test]
fn a_lane_that_branches_off_is_joined_by_its_tags() {
    let surface = "#101=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(3.),(0.),('a','b'),$);\
        #102=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(3.,2.),(0.,0.),('a','b','c'),$);\
        #100=IFCSECTIONEDSURFACE(#8,(#140,#150),(#101,#102));";
    let net = net(&(station(140, "#8", 0.0) + &station(150, "#8", 8.0) + surface));
    assert_close(&[net.area], &[32.0], 1e-6);
    assert_eq!(net.volume, None);
}

#[test]
fn a_surface_between_sections_without_width_is_called_empty() {
    let surface = "#101=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(0.),(0.),('a','b'),$);\
        #100=IFCSECTIONEDSURFACE(#8,(#140,#150),(#101,#101));";
    let records = station(140, "#8", 0.0) + &station(150, "#8", 8.0) + surface;
    let reason = try_net(&records).unwrap_err();
    assert_eq!(reason, "IfcSectionedSurface #100 is empty, or too large to measure");
}

/// #160 runs beside a curve, by a lateral and a vertical offset at each station.
fn beside(curve: &str, offsets: &[[f64; 3]]) -> String {
    let points = offsets.iter().zip(161..).map(|([station, left, up], id)| {
        let values = format!("IFCLENGTHMEASURE({station:?}),{left:?},{up:?}");
        (format!("#{id}"), format!("#{id}=IFCPOINTBYDISTANCEEXPRESSION({values},$,{curve});"))
    });
    let (names, points): (Vec<_>, String) = points.unzip();
    format!("{points}#160=IFCOFFSETCURVEBYDISTANCES({curve},({}),$);", names.join(","))
}

#[rstest]
#[case::sideways(&[[0.0, 0.0, 0.0], [8.0, 15.0, 0.0]], 17.0)]
#[case::upwards(&[[0.0, 1.0, 0.0], [8.0, 1.0, 6.0]], 10.0)]
#[case::both_ways(&[[0.0, 0.0, 0.0], [8.0, -4.0, 1.0]], 9.0)]
#[case::out_and_back(&[[0.0, 0.0, 0.0], [4.0, 3.0, 0.0], [8.0, 0.0, 0.0]], 10.0)]
#[case::part_of_the_way(&[[2.0, 0.0, 0.0], [6.0, 3.0, 0.0]], 9.0)]
fn a_section_stands_square_to_a_varying_offset(
    #[case] offsets: &[[f64; 3]],
    #[case] length: f64,
    #[values(
        "IFCFIXEDREFERENCESWEPTAREASOLID(#10,$,#160,$,IFCLENGTHMEASURE(8.),#5)",
        "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID(#10,$,#160,$,IFCLENGTHMEASURE(8.),#5)",
        "IFCSECTIONEDSOLIDHORIZONTAL(#160,(#10,#10),(#140,#150))"
    )]
    solid: &str,
) {
    let stations = station(140, "#160", 0.0) + &station(150, "#160", 8.0);
    let net = net(&format!("{}{stations}#100={solid};", beside("#8", offsets)));
    assert_close(&[net.volume.unwrap()], &[2.0 * length], 1e-6);
}

/// On a radius of 15 instead of 20, it climbs at 1 in 1.
#[test]
fn a_pipe_inside_a_climbing_bend_is_steeper_than_the_bend() {
    let offset = beside("#131", &[[0.0, 5.0, 0.0]]);
    let net = net(&format!("{ALIGNMENT}{offset}#100=IFCSWEPTDISKSOLID(#160,1.,$,$,$);"));
    assert_close(&[net.volume.unwrap()], &[PI * 7.5 * PI * SQRT_2], 1e-3);
}

#[test]
fn a_sweep_follows_a_segment_that_starts_straight_up() {
    let mast = "#101=IFCAXIS2PLACEMENT3D(#6,#4,#5);#102=IFCCOMPOSITECURVE((#103),.F.);\
        #103=IFCCURVESEGMENT(.DISCONTINUOUS.,#101,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(4.),#117);\
        #100=IFCSWEPTDISKSOLID(#102,1.,$,$,$);";
    let bounds = net(&format!("{ALIGNMENT}{mast}")).bounds.unwrap();
    assert_close(&bounds.to_array(), &[9.0, -1.0, 0.0, 11.0, 1.0, 4.0], 1e-9);
}

/// 2 wide and 1 high, so that each metre has a volume of 2 and an area of 6.
#[rstest]
#[case::of_a_polyline("#8", &[], 10.0, 20.0)]
#[case::past_a_section("#8", &[], 9.0, 20.0)]
#[case::outside_it("#160", &[[0.0, -2.0, 0.0]], 5.0, 24.0)]
#[case::inside_it("#160", &[[0.0, 2.0, 0.0]], 5.0, 16.0)]
#[case::of_the_offsets("#160", &[[0.0, -3.0, 0.0], [4.0, 0.0, 0.0]], 4.0, 21.0)]
fn a_sectioned_solid_is_mitred_at_a_corner(
    #[case] curve: &str,
    #[case] offsets: &[[f64; 3]],
    #[case] middle: f64,
    #[case] length: f64,
) {
    let stations = [(140, 0.0), (145, middle), (150, 20.0)].map(|(id, at)| station(id, curve, at));
    let solid =
        format!("#100=IFCSECTIONEDSOLIDHORIZONTAL({curve},(#10,#10,#10),(#140,#145,#150));");
    let net = net(&(beside("#8", offsets) + &stations.concat() + &solid));
    assert_close(&[net.volume.unwrap(), net.area], &[2.0 * length, 6.0 * length + 4.0], 1e-5);
}
