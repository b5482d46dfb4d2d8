use glam::{DQuat, DVec3, dvec3};
use ifclint_model::Model;
use ifclint_model::schema::Release::Ifc4;
use ifclint_model::testing::{instance, model};
use rstest::rstest;

use super::chains::near_pair;
use super::faces::contact;
use super::*;
use crate::ContactKind;
use crate::error::Fallible;

/// The fifth point repeats the first, and the last three stand apart.
fn triangles(indices: &str, lookup: &str) -> Fallible<Wireframe> {
    let records = format!(
        "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.),(-0.,0.,0.),
           (5.,0.,0.),(6.,0.,0.),(5.,1.,0.)));
         #2=IFCTRIANGULATEDFACESET(#1,$,.T.,({indices}),{lookup});"
    );
    Wireframe::of(instance(&model(Ifc4, &records), 2))
}

#[rstest]
#[case::closed("(1,3,2),(1,2,4),(2,3,4),(3,1,4)", "$", None)]
#[case::joined_by_coordinates("(5,3,2),(1,2,4),(2,3,4),(3,1,4)", "$", None)]
#[case::joined_by_lookup("(6,3,2),(1,2,4),(2,3,4),(3,1,4)", "(1,2,3,4,5,1)", None)]
#[case::open("(1,2,4),(2,3,4),(3,1,4)", "$", Some((3, 1)))]
#[case::flipped("(1,2,3),(1,2,4),(2,3,4),(3,1,4)", "$", Some((3, 2)))]
#[case::with_a_fin("(1,3,2),(1,2,4),(2,3,4),(3,1,4),(1,2,8)", "$", Some((3, 3)))]
fn edges_pair_up(
    #[case] indices: &str,
    #[case] lookup: &str,
    #[case] want: Option<(usize, usize)>,
) {
    let unpaired = triangles(indices, lookup).unwrap().unpaired_edges();
    assert_eq!(unpaired.map(|edges| (edges.count, edges.uses)), want);
}

#[rstest]
fn a_stray_index_is_an_error(#[values("0", "-1", "9", "4294967297")] index: &str) {
    assert!(triangles(&format!("(1,2,3),(1,2,{index})"), "$").is_err());
}

#[test]
fn pieces_are_joined_by_a_shared_vertex() {
    let pieces = |indices| triangles(indices, "$").unwrap().pieces();
    assert_eq!(pieces("(1,2,3),(6,7,8)"), [DVec3::ZERO, dvec3(5.0, 0.0, 0.0)]);
    assert_eq!(pieces("(1,2,3),(6,7,5)"), [DVec3::ZERO]);
}

#[rstest]
fn near_points_are_found_with_and_without_an_index(#[values(20, 5000)] count: usize) {
    let mut points: Vec<_> = (0..count).map(|index| dvec3(0.0, index as f64, 0.0)).collect();
    assert_eq!(near_pair(&points, 1.0, None), None);
    points.push(dvec3(0.1, 0.0, 0.0));
    assert_eq!(near_pair(&points, 0.5, None), Some([0, count]));
    assert_eq!(near_pair(&points, 0.5, Some([0, count])), None);
    assert_eq!(near_pair(&vec![DVec3::ONE; count], 0.5, None), Some([0, 1]));
}

fn face(corners: impl IntoIterator<Item = DVec3>) -> Model {
    let (mut records, mut names) = (String::new(), Vec::new());
    for (DVec3 { x, y, z }, name) in corners.into_iter().zip(10..) {
        records += &format!("#{name}=IFCCARTESIANPOINT(({x:.17E},{y:.17E},{z:.17E}));");
        names.push(format!("#{name}"));
    }
    records += "#1=IFCFACE((#2));#2=IFCFACEOUTERBOUND(#3,.T.);";
    model(Ifc4, &format!("{records}#3=IFCPOLYLOOP(({}));", names.join(",")))
}

/// Turned out of every axis, and moved to map coordinates.
fn askew([x, y, z]: [f64; 3]) -> DVec3 {
    DQuat::from_scaled_axis(dvec3(0.3, 0.7, 1.1)) * dvec3(x, y, z) + dvec3(4e5, 5e6, 300.0)
}

#[test]
fn a_lifted_corner_puts_all_four_a_quarter_of_that_off_the_plane() {
    let model = face([[0., 0., 0.], [9., 0., 0.], [9., 9., 0.004], [0., 9., 0.]].map(askew));
    let distance = |tolerance| off_plane(instance(&model, 1), tolerance).unwrap();
    assert!((distance(0.0009).unwrap().distance - 0.001).abs() < 1e-8);
    assert_eq!(distance(0.0011), None);
}

#[test]
fn points_in_line_are_not_warped() {
    let model = face([0.0, 1.1, 7.3, 3.7].map(|along| dvec3(0.1, 0.7, 0.3) * along));
    assert_eq!(off_plane(instance(&model, 1), 1e-9), Ok(None));
}

#[test]
fn a_loop_crosses_itself_only_where_its_edges_meet_in_space() {
    let bow = |lift| [[0., 0., 0.], [2., 2., 0.], [2., 0., lift], [0., 2., lift]].map(askew);
    let (kind, point) = contact(&bow(0.0), 1e-5).unwrap();
    assert_eq!(kind, ContactKind::Crosses);
    assert!(point.distance(askew([1.0, 1.0, 0.0])) < 1e-6);
    assert_eq!(contact(&bow(0.01), 1e-5), None);
}

#[test]
fn an_arc_is_flat_wherever_it_lies() {
    let model = model(
        Ifc4,
        "#1=IFCCARTESIANPOINTLIST2D(((3.,7.),(4.,7.),(5.,7.),(4.,8.)));
         #2=IFCINDEXEDPOLYCURVE(#1,(IFCARCINDEX((1,4,3)),IFCARCINDEX((3,2,1))),$);",
    );
    let flat = flat_arcs(instance(&model, 2), 1e-5).unwrap();
    assert_eq!(flat.iter().map(|it| it.position).collect::<Vec<_>>(), [2]);
}

#[test]
fn a_convex_face_narrower_than_the_tolerance_touches_itself() {
    let wedge = [[0., 0., 0.], [1., 0., 0.], [0.6, 0.002, 0.], [0.4, 0.002, 0.]].map(askew);
    assert_eq!(contact(&wedge, 0.0001), None);
    assert_eq!(contact(&wedge, 0.01).map(|it| it.0), Some(ContactKind::Touches));
}
