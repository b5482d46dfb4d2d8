//! Net solids decide, whether the old side is a model or a stored golden.

use std::f64::consts::TAU;

use ifclint_model::schema::Release;
use ifclint_model::{Model, testing};
use rstest::rstest;

use crate::{Aspects, Change, Diff, Golden, Options};

/// In metres: a wall with a door and a round vent, and a gable under a level plane.
const HOUSE: &str = "
#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCDIRECTION((0.,0.,1.));#4=IFCDIRECTION((0.,1.,0.));
#10=IFCBLOCK(#2,6.,0.3,3.);#11=IFCSHAPEREPRESENTATION($,'Body',$,(#10));#12=IFCPRODUCTDEFINITIONSHAPE($,$,(#11));
#13=IFCWALL('front',$,'Front',$,$,$,#12,$,$);
#20=IFCCARTESIANPOINT((1.,0.,0.));#21=IFCAXIS2PLACEMENT3D(#20,$,$);#22=IFCBLOCK(#21,1.,0.3,2.);
#23=IFCSHAPEREPRESENTATION($,'Body',$,(#22));#24=IFCPRODUCTDEFINITIONSHAPE($,$,(#23));
#25=IFCOPENINGELEMENT('door',$,'Door hole',$,$,$,#24,$,$);#26=IFCRELVOIDSELEMENT('v',$,$,$,#13,#25);
#30=IFCCARTESIANPOINT((0.,4.,0.));#31=IFCAXIS2PLACEMENT3D(#30,$,$);#32=IFCBLOCK(#31,6.,0.3,4.);
#33=IFCCARTESIANPOINT((0.,0.,3.5));#34=IFCAXIS2PLACEMENT3D(#33,$,$);#35=IFCPLANE(#34);#36=IFCHALFSPACESOLID(#35,.F.);
#37=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#32,#36);#38=IFCSHAPEREPRESENTATION($,'Body',$,(#37));
#39=IFCPRODUCTDEFINITIONSHAPE($,$,(#38));#40=IFCWALL('gable',$,'Gable',$,$,$,#39,$,$);
#50=IFCCARTESIANPOINT((4.,3.9,2.));#51=IFCAXIS2PLACEMENT3D(#50,#4,$);#52=IFCRIGHTCIRCULARCYLINDER(#51,0.5,0.1);
#53=IFCSHAPEREPRESENTATION($,'Body',$,(#52));#54=IFCPRODUCTDEFINITIONSHAPE($,$,(#53));
#55=IFCOPENINGELEMENT('vent',$,'Vent',$,$,$,#54,$,$);#56=IFCRELVOIDSELEMENT('w',$,$,$,#40,#55);
#60=IFCCARTESIANPOINT((9.,0.,0.));#61=IFCAXIS2PLACEMENT3D(#60,$,$);#62=IFCRIGHTCIRCULARCYLINDER(#61,3.,0.2);
#63=IFCSHAPEREPRESENTATION($,'Body',$,(#62));#64=IFCPRODUCTDEFINITIONSHAPE($,$,(#63));
#65=IFCCOLUMN('column',$,'C',$,$,$,#64,$,$);";

const COLUMN: &str = "IFCRIGHTCIRCULARCYLINDER(#61,3.,0.2)";

fn house(edits: &[(&str, &str)]) -> Model {
    let records = edits.iter().fold(HOUSE.to_owned(), |records, (from, to)| {
        assert!(records.contains(from), "{from}");
        records.replace(from, to)
    });
    testing::model(Release::Ifc4, &records)
}

/// The same with meshes and by way of the golden's text.
pub(super) fn changes(old: &Model, new: &Model) -> Vec<(Change, String)> {
    let stored = Golden::parse(Golden::of(old).to_string().as_bytes()).unwrap();
    let current = stored.like(new, Aspects::ALL);
    let sides = [[stored, current], [old, new].map(Golden::with_meshes)];
    let [by_golden, by_mesh] = sides.map(|[old, new]| {
        let differences = Diff::between(&old, &new, Options::default()).differences;
        Vec::from_iter(
            differences
                .iter()
                .map(|difference| (difference.change, difference.message().in_english())),
        )
    });
    assert_eq!(by_golden, by_mesh);
    by_mesh
}

/// Which way the faces of a mesh look.
#[derive(Clone, Copy, PartialEq)]
enum Faces {
    Outward,
    Inward,
}

/// A prism over a polygon in plan, as a face set.
fn meshed(corners: &[[f64; 2]], height: f64, faces: Faces) -> String {
    let count = corners.len();
    let points =
        [0.0, height].map(|z| corners.iter().map(move |[x, y]| format!("({x:.8},{y:.8},{z:.8})")));
    let sides = (0..count)
        .map(|at| (at, (at + 1) % count))
        .flat_map(|(a, b)| [[a, b, b + count], [a, b + count, a + count]]);
    let caps = (2..count).flat_map(|at| [[0, at, at - 1], [count, count + at - 1, count + at]]);
    let triangles = sides
        .chain(caps)
        .map(|[a, b, c]| if faces == Faces::Inward { [a, c, b] } else { [a, b, c] });
    let triangles = triangles.map(|[a, b, c]| format!("({},{},{})", a + 1, b + 1, c + 1));
    format!(
        "IFCTRIANGULATEDFACESET(#70,$,$,({}),$);#70=IFCCARTESIANPOINTLIST3D(({}))",
        Vec::from_iter(triangles).join(","),
        Vec::from_iter(points.into_iter().flatten()).join(",")
    )
}

fn meshed_column(sides: u32, radius: f64, faces: Faces) -> String {
    let angles = (0..sides).map(|side| 0.1 + TAU * f64::from(side) / f64::from(sides));
    let corners: Vec<_> =
        angles.map(|angle| [9.0 + radius * angle.cos(), radius * angle.sin()]).collect();
    meshed(&corners, 3.0, faces)
}

#[rstest]
#[case("((1.,0.,0.))", "((1.3,0.,0.))", "wall Front: opening Door hole moved 300 mm")]
#[case("((1.,0.,0.))", "((1.0001,0.,0.))", "wall Front: opening Door hole moved 0.1 mm")]
#[case(
    "((1.,0.,0.))",
    "((11.,0.,0.))",
    "wall Front: opening Door hole moved 10000 mm; volume 4.8 -> 5.4 m³"
)]
#[case("((4.,3.9,2.))", "((4.,3.9,2.0002))", "wall Gable: opening Vent moved 0.2 mm")]
#[case("0.5,0.1)", "0.5,0.101)", "wall Gable: opening Vent: radius 100 -> 101 mm; volume")]
#[case(
    "((0.,0.,3.5))",
    "((0.,0.,3.3))",
    "wall Gable: clipping plane lowered 200 mm; volume 6.29058 -> 5.93058 m³"
)]
#[case("(#35,.F.)", "(#35,.T.)", "wall Gable: clipping plane keeps its other side")]
#[case("#2,6.,0.3,3.", "#2,6.,0.3,1.", "wall Front: box 6000 × 300 × 3000 -> 6000 × 300 × 1000 mm")]
fn a_change_to_a_cut_is_named_once(#[case] from: &str, #[case] to: &str, #[case] words: &str) {
    let [(change, found)] = &changes(&house(&[]), &house(&[(from, to)]))[..] else { panic!() };
    assert_eq!(*change, Change::Reshaped);
    assert!(found.starts_with(words), "{found}");
}

#[test]
fn swapped_hosts_change_both() {
    let swapped = house(&[("#13,#25", "#40,#25"), ("#40,#55", "#13,#55")]);
    let found = changes(&house(&[]), &swapped);
    let (_, words) = &found[0];
    assert!(
        words.starts_with("wall Front: loses opening Door hole; gains opening Vent"),
        "{found:?}"
    );
    assert_eq!(found.len(), 2);
}

#[test]
fn another_operator_on_the_same_operands_is_a_change() {
    let with = |operator: &str| {
        house(&[
            ("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#32,#36)", operator),
            ("0.,4.,0.", "0.,0.2,0."),
        ])
    };
    let [union, common] = ["UNION", "INTERSECTION"]
        .map(|operator| with(&format!("IFCBOOLEANRESULT(.{operator}.,#32,#10)")));
    assert_eq!(changes(&union, &common)[0].0, Change::Reshaped);
}

#[rstest]
#[case::plane_slid("((0.,0.,3.5))", "((7.,2.,3.5))".into(), None)]
#[case::opening_deeper("#51,0.5,", "#51,0.9,".into(), Some(Change::Rewritten))]
#[case::opening_renamed("'Vent'", "'Duct'".into(), Some(Change::Renamed))]
#[case::host_meshed("IFCBLOCK(#2,6.,0.3,3.)", meshed(&[[0.0, 0.0], [6.0, 0.0], [6.0, 0.3], [0.0, 0.3]], 3.0, Faces::Outward), Some(Change::Rewritten))]
#[case::coarse_chords(COLUMN, meshed_column(13, 0.2, Faces::Outward), Some(Change::Rewritten))]
#[case::fine_chords(COLUMN, meshed_column(200, 0.2, Faces::Outward), Some(Change::Rewritten))]
#[case::octagon(COLUMN, meshed_column(8, 0.2, Faces::Outward), Some(Change::Reshaped))]
#[case::thicker(COLUMN, meshed_column(200, 0.203, Faces::Outward), Some(Change::Reshaped))]
#[case::inside_out(COLUMN, meshed_column(200, 0.2, Faces::Inward), Some(Change::Reshaped))]
fn the_same_solid_is_rewritten_at_most(
    #[case] from: &str,
    #[case] to: String,
    #[case] expected: Option<Change>,
) {
    let found = changes(&house(&[]), &house(&[(from, &to)]));
    assert_eq!(
        Vec::from_iter(found.iter().map(|&(change, _)| change)),
        Vec::from_iter(expected),
        "{found:?}"
    );
}

#[test]
fn a_stirrup_from_another_corner_is_the_same_solid() {
    let stirrup = |corners: &str| {
        let records = format!(
            "IFCSWEPTDISKSOLIDPOLYGONAL(#71,0.01,$,$,$,0.04);#71=IFCINDEXEDPOLYCURVE(#72,(IFCLINEINDEX(({corners}))),$);\
            #72=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(0.5,0.,0.),(0.5,0.3,0.),(0.,0.3,0.)))"
        );
        house(&[(COLUMN, &records)])
    };
    for corners in ["2,3,4,1,2", "3,4,1,2,3", "1,4,3,2,1"] {
        let found = changes(&stirrup("1,2,3,4,1"), &stirrup(corners));
        assert!(found.iter().all(|(change, _)| change.keeps_shape()), "{found:?}");
    }
}

#[test]
fn cuts_survive_being_written_and_read() {
    let text = Golden::of(&house(&[])).to_string();
    assert_eq!(Golden::parse(text.as_bytes()).unwrap().to_string(), text);
    assert!(text.contains("    plane at 0 0 3500 towards 0 0 1\n  opening \"Vent\""), "{text}");
}

#[test]
fn a_seam_between_two_items_is_no_change_while_the_items_are_the_same() {
    let model = house(&[("(#62))", "(#62,#10))")]);
    let mut with_seam = Golden::of(&model);
    let column = with_seam.elements.iter_mut().find(|element| element.name == "C").unwrap();
    let net = column.net.as_mut().unwrap();
    net.area += 0.01;
    net.corners.sums[0].x += 1.0;
    assert!(Diff::between(&with_seam, &Golden::of(&model), Options::default()).is_empty());
}

/// A profile whose hole is larger than its outline, in place of the column.
fn overhollowed(solid: &str) -> Model {
    let records = format!(
        "{solid};#70=IFCCARTESIANPOINT((0.,0.));#71=IFCAXIS2PLACEMENT2D(#70,$);
        #72=IFCCIRCLE(#71,1.);#73=IFCCIRCLE(#71,3.);#74=IFCAXIS1PLACEMENT(#60,#4);
        #75=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#72,(#73))"
    );
    house(&[(COLUMN, &records)])
}

#[rstest]
#[case::extruded("IFCEXTRUDEDAREASOLID(#75,$,#3,0.2)")]
#[case::revolved("IFCREVOLVEDAREASOLID(#75,$,#74,0.2)")]
fn a_hole_larger_than_its_outline_does_not_differ_from_itself(#[case] solid: &str) {
    let model = overhollowed(solid);
    assert_eq!(changes(&model, &model), []);
    let changed = Golden::of(&overhollowed(&solid.replace("0.2", "0.21")));
    let stored = Golden::parse(Golden::of(&model).to_string().as_bytes()).unwrap();
    let found = Diff::between(&stored, &changed, Options::default()).differences;
    assert_eq!(Vec::from_iter(found.iter().map(|it| it.change)), [Change::Reshaped]);
}

#[test]
fn a_negative_area_in_a_stored_golden_is_read_as_its_size() {
    let golden = Golden::of(&overhollowed("IFCREVOLVEDAREASOLID(#75,$,#74,0.2)"));
    let text = golden.to_string().replace("\n    area ", "\n    area -");
    assert!(text.contains("area -"), "{text}");
    let stored = Golden::parse(text.as_bytes()).unwrap();
    assert!(Diff::between(&stored, &golden, Options::default()).is_empty());
}
