//! How each change of shape is worded, and how elements are found again.

use rstest::rstest;

use super::differences;
use super::sample::edited;
use crate::{Change, Diff, Matching, Options};

type Edits<'a> = &'a [(&'a str, &'a str)];

const ROUNDED: &str = "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,'RR',$,<200>,<100>,<20>);";
const COLUMN_SOLID: &str = "IFCEXTRUDEDAREASOLID(#20,$,#12,<3000>);";
const SHARP: (&str, &str) = (ROUNDED, "IFCRECTANGLEPROFILEDEF(.AREA.,'RR',$,<200>,<100>);");
const POLYLINE: (&str, &str) = (
    ROUNDED,
    "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,'RR',#101);#101=IFCINDEXEDPOLYCURVE(#102,$,$);\
    #102=IFCCARTESIANPOINTLIST2D(((<100>,<50>),(<100>,<-50>),(<-100>,<-50>),(<-100>,<50>),(<100>,<50>)));",
);
/// Gives the column and the chair placements of their own, 25 mm along x and turned by 90°.
const SHIFTED: (&str, &str) = (
    "'C-12',$,$,#17,#23,$,$);",
    "'C-12',$,$,#110,#23,$,$);#110=IFCLOCALPLACEMENT(#17,#111);#111=IFCAXIS2PLACEMENT3D(#112,$,$);\
    #112=IFCCARTESIANPOINT((<25>,0.,0.));",
);
const TURNED: (&str, &str) = (
    "'Chair',$,$,#17,#60,$,$);",
    "'Chair',$,$,#110,#60,$,$);#110=IFCLOCALPLACEMENT(#17,#111);#111=IFCAXIS2PLACEMENT3D(#10,$,#13);",
);
const OFF_CENTRE: (&str, &str) = (
    "'RR',$,<200>,<100>,<20>);",
    "'RR',#120,<200>,<100>,<20>);#120=IFCAXIS2PLACEMENT2D(#121,$);#121=IFCCARTESIANPOINT((<25>,0.));",
);
/// A Z, whose mirror image has the same area, box and centroid.
const ZED: (&str, &str) = (
    ROUNDED,
    "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,'Z',#101);#101=IFCINDEXEDPOLYCURVE(#102,$,$);\
    #102=IFCCARTESIANPOINTLIST2D(((-5.,-50.),(40.,-50.),(40.,-40.),(5.,-40.),(5.,50.),(-40.,50.),\
    (-40.,40.),(-5.,40.),(-5.,-50.)));",
);
const MIRRORED: (&str, &str) = (
    "#21=IFCEXTRUDEDAREASOLID(#20,",
    "#130=IFCMIRROREDPROFILEDEF(.AREA.,'Z',#20,*,$);#21=IFCEXTRUDEDAREASOLID(#130,",
);

#[rstest]
#[case(&[], &[("<100>,<20>", "<100>,<25>")], "column C-12: corner radius 20 -> 25 mm; volume 0.0589699 -> 0.0583905 m³")]
#[case(&[], &[("<3000>", "<3200>")], "column C-12: extrusion depth 3000 -> 3200 mm;")]
#[case(&[], &[("[90]", "[45]")], "beam B-1: angle of revolution 90 -> 45°;")]
#[case(&[], &[("<250>,<100>", "<250>,<104>")], "beam B-1: outline differs by up to 3.98 mm;")]
#[case(&[], &[("<2500>", "<2600>")], "wall W-1: extrusion depth 2500 -> 2600 mm")]
#[case(&[], &[("#11,<150>", "#11,<160>")], "wall W-1: in a cut, radius 150 -> 160 mm; volume")]
#[case(&[], &[("[75]", "[76]")], "wall W-1: same shape, written another way: in a cut, path length")]
#[case(&[], &[("<-100>,<15>", "<-101>,<15>"), ("<100>,<35>", "<101>,<35>")], "member id-member: the values")]
#[case(&[], &[("<6.3>", "<8>")], "profile Tube: wall thickness 6.3 -> 8 mm")]
#[case(&[], &[("(#51,#54)", "(#51)")], "furniture Chair: loses an IfcSweptDiskSolid")]
#[case(&[], &[("'C-12'", "'C-13'")], "column C-12: renamed to \"C-13\"")]
#[case(&[], &[("#23,$,$)", "$,$,$)")], "column C-12: removed at (12000, 5000, 1800) mm")]
#[case(&[], &[SHIFTED], "column C-12: moved by (25, 0, 0) mm")]
#[case(&[], &[SHIFTED, ("'id-", "'new-")], "column C-12: moved by (25, 0, 0) mm")]
#[case(&[], &[TURNED], "furniture Chair: turned by 90° about (0, 0, 1); moved by")]
#[case(&[ZED], &[ZED, MIRRORED], "column C-12: IfcArbitraryClosedProfileDef -> IfcMirroredProfileDef; profile mirrored")]
#[case(&[OFF_CENTRE], &[SHIFTED], "column C-12: same shape, written another way: placed by other means")]
#[case(&[SHARP], &[POLYLINE],
    "column C-12: same shape, written another way: IfcRectangleProfileDef -> IfcArbitraryClosedProfileDef")]
fn one_change_is_one_sentence(#[case] old: Edits, #[case] new: Edits, #[case] start: &str) {
    let differences = differences(&edited(old), &edited(new));
    assert!(matches!(&differences[..], [only] if only.starts_with(start)), "{differences:#?}");
}

#[rstest]
#[case::from_the_top(
    "IFCEXTRUDEDAREASOLID(#20,#101,#103,<3000>);#101=IFCAXIS2PLACEMENT3D(#102,$,$);\
    #102=IFCCARTESIANPOINT((0.,0.,<3000>));#103=IFCDIRECTION((0.,0.,-1.));"
)]
#[case::sideways(
    "IFCEXTRUDEDAREASOLID(#103,#101,#12,<100>);#101=IFCAXIS2PLACEMENT3D(#102,#13,$);\
    #102=IFCCARTESIANPOINT((0.,<-50>,<1500>));#103=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,<200>,<3000>);"
)]
#[case::faceted(
    "IFCBLOCK(#101,<200>,<100>,<3000>);#101=IFCAXIS2PLACEMENT3D(#102,$,$);\
    #102=IFCCARTESIANPOINT((<-100>,<-50>,0.));"
)]
#[case::in_two_halves(
    "IFCMAPPEDITEM(#101,#102);#101=IFCREPRESENTATIONMAP(#11,#103);\
    #102=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#10,$,$);#103=IFCSHAPEREPRESENTATION($,$,$,(#104,#105));\
    #104=IFCEXTRUDEDAREASOLID(#20,$,#12,<1000>);#105=IFCEXTRUDEDAREASOLID(#20,#106,#12,<2000>);\
    #106=IFCAXIS2PLACEMENT3D(#107,$,$);#107=IFCCARTESIANPOINT((0.,0.,<1000>));"
)]
fn the_same_box_made_another_way_keeps_its_shape(#[case] solid: &str) {
    let differences = differences(&edited(&[SHARP]), &edited(&[SHARP, (COLUMN_SOLID, solid)]));
    assert!(matches!(&differences[..], [only] if only.contains("same shape")), "{differences:#?}");
}

#[test]
fn a_mirrored_mesh_differs() {
    let mirrored =
        edited(&[("(#14,$,#10,$,$);", "(#14,#101,#10,$,$);#101=IFCDIRECTION((0.,-1.,0.));")]);
    assert!(differences(&edited(&[]), &mirrored)[0].starts_with("furniture Chair: mirrored"));
}

#[test]
fn renewed_ids_are_counted_but_are_no_difference() {
    let (old, new) = (edited(&[]), edited(&[("'id-", "'new-")]));
    let diff = Diff::between(&old, &new, Options::default());
    assert_eq!((diff.is_empty(), diff.matched, diff.renewed), (true, 5, 5));
}

/// A hundred columns of one name, each so many millimetres along x, to go before #90.
fn posts(id_prefix: &str, x: impl Fn(u32) -> u32) -> String {
    let post = |index: u32| {
        let ([a, b, c, d], x) = ([0, 1, 2, 3].map(|it| 1000 + 4 * index + it), x(index));
        format!(
            "#{a}=IFCCARTESIANPOINT((<{x}>,0.,0.));#{b}=IFCAXIS2PLACEMENT3D(#{a},$,$);\
            #{c}=IFCLOCALPLACEMENT($,#{b});#{d}=IFCCOLUMN('{id_prefix}{index}',$,'Post',$,$,#{c},#23,$,$);"
        )
    };
    (0..100).map(post).collect::<String>() + "#90="
}

#[test]
fn namesakes_with_renewed_ids_are_told_apart_by_place() {
    let old = edited(&[("#90=", &posts("a", |index| 500 * index))]);
    let new = edited(&[("#90=", &posts("b", |index| 500 * index + 30 * u32::from(index == 42)))]);
    assert_eq!(differences(&old, &new), ["column Post: moved by (30, 0, 0) mm"]);
}

#[test]
fn namesakes_that_move_together_keep_their_counterparts() {
    let row =
        |prefix: &str, start: u32| edited(&[("#90=", &posts(prefix, |index| start + 500 * index))]);
    assert_eq!(
        differences(&row("a", 0), &row("b", 1400)),
        ["column Post: moved by (1400, 0, 0) mm"; 100]
    );
}

#[rstest]
#[case::same(&[SHARP, ("'RR'", "'other'")], Change::Rewritten, true)]
#[case::not_parametric(&[POLYLINE], Change::Rewritten, false)]
#[case::wrong(&[SHARP, ("<200>", "<0.2>")], Change::Reshaped, true)]
#[case::missing(&[SHARP, ("'C-12'", "'C-13'")], Change::Removed, false)]
fn matching_by_name_judges_an_export(
    #[case] edits: Edits,
    #[case] change: Change,
    #[case] is_parametric: bool,
) {
    let (task, export) = (edited(&[SHARP]), edited(&[edits, &[("<6.3>", "<8>")]].concat()));
    let diff =
        Diff::between(&task, &export, Options { matching: Matching::Name, ..Options::default() });
    let verdicts = diff.differences.iter().filter(|it| it.old.is_some());
    let verdicts: Vec<_> = verdicts
        .map(|difference| (difference.change, difference.keeps_profile_entities()))
        .collect();
    assert_eq!(verdicts, [(change, is_parametric)]);
}

#[test]
fn a_shifted_section_is_drawn_beside_the_old_one() {
    let (old, new) = (edited(&[]), edited(&[SHIFTED]));
    let outlines = Diff::between(&old, &new, Options::default()).differences[0].outlines();
    assert_eq!(
        outlines.map(|outline| (outline.unwrap().bounds().unwrap()[0].x * 1e3).round()),
        [-100.0, -75.0]
    );
}
