//! What is a clash, and how deep it is.

use rstest::rstest;

use super::*;

/// The wall, with a square hole 400 mm wide.
fn holed_wall() -> Body {
    wall().less(block([-0.2, -1.0, -0.2], [0.2, 1.0, 0.2]))
}

fn duct(width: f64) -> Body {
    block([-width / 2.0, -1.0, -width / 2.0], [width / 2.0, 1.0, width / 2.0])
}

/// Two beams that cross, each notched to take the other, but by so much too little.
fn half_lap(short: f64) -> [Body; 2] {
    let (side, top) = (0.1 - short, 0.1 + short);
    [
        block([-1.0, -0.1, 0.0], [1.0, 0.1, 0.2]).less(block([-side, -1.0, top], [side, 1.0, 1.0])),
        block([-0.1, -1.0, 0.0], [0.1, 1.0, 0.2])
            .less(block([-1.0, -side, -1.0], [1.0, side, 0.1])),
    ]
}

/// A thin plate, with a hole so that it is not convex.
fn plate(turn: f64) -> Body {
    let mesh = block_mesh([-1.0, -0.004, -1.0], [1.0, 0.004, 1.0]);
    let turned = faces(&mesh.placed(&DAffine3::from_rotation_z(turn)));
    turned.less(block([0.5, -1.0, 0.5], [0.6, 1.0, 0.6]))
}

#[rstest]
#[case::beside(wall(), block([0.0, 0.3, 0.0], [1.0, 1.0, 1.0]))]
#[case::thin_plate_on_a_face(wall(), block([0.0, 0.3, 0.0], [1.0, 0.302, 1.0]))]
#[case::through_an_opening(holed_wall(), duct(0.4))]
#[case::hollow_through_an_opening(holed_wall(), hollow_duct(0.4))]
#[case::pipe_in_a_hollow_duct(hollow_duct(0.4), pipe(0.1))]
#[case::pipe_in_its_hole(wall().less(pipe(0.3)), pipe(0.3))]
#[case::faceted_pipe_in_a_round_hole(wall().less(pipe(0.3)), faceted_pipe(0.3, 12))]
#[case::round_pipe_in_a_faceted_hole(wall().less(faceted_pipe(0.5, 12)), pipe(0.5))]
#[case::both_faceted(wall().less(faceted_pipe(0.5, 12)), faceted_pipe(0.5, 16))]
#[case::half_lap(half_lap(0.0)[0].clone(), half_lap(0.0)[1].clone())]
#[case::sheet_on_a_face(wall(), sheet([0.0, 0.3, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]))]
#[case::sheet_lining_an_opening(
    holed_wall(),
    sheet([0.2, 0.0, -0.2], [0.0, 0.3, 0.0], [0.0, 0.0, 0.4])
)]
#[case::open_blocks_side_by_side(
    open_block([0.0; 3], [1.0; 3]),
    open_block([1.0, 0.0, 0.0], [2.0, 1.0, 1.0])
)]
#[case::sheet_ends_on_a_sheet(
    sheet([-1.0, -1.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]),
    sheet([0.0; 3], [0.5, 0.0, 0.0], [0.0, 0.0, 1.0])
)]
fn to_touch_is_no_clash(
    #[case] one: Body,
    #[case] other: Body,
    #[values(0.0, USUAL)] tolerance: f64,
) {
    assert_eq!(overlap(&one, &other, tolerance).map(|it| it.depth), None);
}

#[rstest]
#[case::column(wall(), block([0.0, 0.295, -1.5], [0.3, 0.6, 1.5]))]
#[case::edge_of_a_plate(holed_wall(), block([1.0, 0.295, -1.0], [1.008, 1.0, 1.0]))]
#[case::l_shaped(holed_wall(), block([0.0, -1.0, 0.0], [0.205, 1.0, 0.205]))]
#[case::u_shaped(holed_wall(), block([-0.205, -1.0, 0.0], [0.205, 1.0, 0.205]))]
#[case::square_ring(holed_wall(), duct(0.41))]
#[case::hollow_ring(holed_wall(), hollow_duct(0.41))]
#[case::round_ring(wall().less(pipe(0.1)), pipe(0.105))]
#[case::small_round_ring(wall().less(pipe(0.01)), pipe(0.015))]
#[case::half_lap(half_lap(0.005)[0].clone(), half_lap(0.005)[1].clone())]
#[case::open_in_a_hole(holed_wall(), open_block([-0.205, -1.0, -0.205], [0.205, 1.0, 0.205]))]
#[case::open_blocks(open_block([0.0; 3], [1.0; 3]), open_block([0.995, 0.2, 0.2], [2.0, 0.8, 0.8]))]
fn five_millimetres_clash_only_at_a_finer_tolerance(#[case] one: Body, #[case] other: Body) {
    assert_eq!(overlap(&one, &other, USUAL).map(|it| it.depth), None);
    for tolerance in [0.0, 0.003] {
        let findings = survey(&[&one, &other].map(|it| (it, DAffine3::IDENTITY)), tolerance, 0.0);
        assert_eq!(findings.overlaps.len(), 1);
    }
}

#[rstest]
#[case::beam_into_a_wall(wall(), block([1.0, 0.25, 0.0], [1.2, 3.0, 0.4]), 0.05)]
#[case::beam_into_a_holed_wall(holed_wall(), block([1.0, 0.25, 0.0], [1.2, 3.0, 0.4]), 0.05)]
#[case::just_too_deep(holed_wall(), block([1.0, 0.289, 0.0], [1.2, 3.0, 0.4]), 0.011)]
#[case::duct(wall(), duct(0.4), 0.3)]
#[case::hollow_duct(wall(), hollow_duct(0.4), 0.3)]
#[case::pipe(wall(), pipe(0.05), 0.3)]
#[case::bar(wall(), pipe(0.004), 0.3)]
#[case::plate(holed_wall(), block([1.0, -1.0, -0.5], [1.002, 1.0, 0.5]), 0.3)]
#[case::l_shaped(holed_wall(), block([0.0, -1.0, 0.0], [0.25, 1.0, 0.22]), 0.05)]
#[case::ring(holed_wall(), duct(0.43), 0.015)]
#[case::half_lap(half_lap(0.02)[0].clone(), half_lap(0.02)[1].clone(), 0.02)]
#[case::inside(wall(), block([0.0, 0.1, 0.0], [0.1, 0.2, 0.1]), 0.1)]
#[case::speck_inside(wall(), block([0.0, 0.1, 0.0], [0.002, 0.102, 0.002]), 0.002)]
#[case::foil_inside_and_flush(wall(), block([0.0, 0.298, 0.0], [1.0, 0.3, 1.0]), 0.002)]
fn solids_clash_this_deep(#[case] one: Body, #[case] other: Body, #[case] depth: f64) {
    let found = overlap(&one, &other, USUAL).unwrap();
    assert_eq!((micrometres(found.depth), found.is_same), (micrometres(depth), false));
    assert!(found.volume.is_some() && found.bounds.holds(Box3::at(found.point)));
}

#[rstest]
#[case::open_beam(wall(), open_block([1.0, 0.25, 0.0], [1.2, 3.0, 0.4]), 0.05)]
#[case::open_wall(
    open_block([-2.0, 0.0, -1.5], [2.0, 0.3, 1.5]),
    block([1.0, 0.25, 0.0], [1.2, 3.0, 0.4]),
    0.05
)]
#[case::both_open(
    open_block([0.0; 3], [1.0; 3]),
    open_block([0.95, 0.2, 0.2], [2.0, 0.8, 0.8]),
    0.05
)]
#[case::open_and_flush(
    open_block([0.0; 3], [1.0; 3]),
    open_block([0.95, 0.0, 0.0], [2.0, 1.0, 1.0]),
    0.05
)]
#[case::open_and_nearly_flush(
    open_block([0.0; 3], [1.0; 3]),
    open_block([0.95, 0.003, 0.003], [2.0, 1.003, 1.003]),
    0.05
)]
#[case::sheet_through(wall(), sheet([0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]), 0.3)]
#[case::inside_the_closed_part(
    wall().and(sheet([3.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0])),
    block([0.0, 0.1, 0.0], [0.1, 0.2, 0.1]),
    0.1
)]
fn faces_clash_this_deep(#[case] one: Body, #[case] other: Body, #[case] depth: f64) {
    let found = overlap(&one, &other, USUAL).unwrap();
    assert_eq!((micrometres(found.depth), found.volume), (micrometres(depth), None));
}

#[rstest]
#[case::plates(plate(0.0), plate(TAU / 4.0))]
#[case::plates_askew(plate(0.0), plate(0.4))]
#[case::plates_nearly_parallel(plate(0.0), plate(0.1))]
#[case::bar_and_plate(plate(0.0), pipe(0.004))]
#[case::sheet_and_plate(plate(0.0), sheet([0.0, -1.0, 0.0], [0.3, 0.0, 0.0], [0.0, 2.0, 0.0]))]
#[case::sheets(
    sheet([-1.0, -1.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]),
    sheet([0.0, 0.0, -1.0], [0.5, 0.0, 0.0], [0.0, 0.0, 2.0])
)]
fn thin_things_that_cross_clash(#[case] one: Body, #[case] other: Body) {
    assert!(overlap(&one, &other, USUAL).is_some());
}

#[test]
fn a_wedge_clashes_at_its_thick_end() {
    let askew =
        block_mesh([-1.9, 0.3, 0.5], [1.9, 0.6, 1.0]).placed(&DAffine3::from_rotation_z(-0.007));
    let found = overlap(&holed_wall(), &faces(&askew), USUAL).unwrap();
    assert!((found.depth - 0.0133).abs() < 1e-4 && found.point.x > 1.4, "{found:?}");
}

#[test]
fn an_overlap_is_measured_and_kept() {
    let found = overlap(&holed_wall(), &duct(0.6), USUAL).unwrap();
    let volume = 0.3 * (0.36 - 0.16);
    assert!((found.volume.unwrap() - volume).abs() < 1e-8);
    assert!((found.shape.unwrap().signed_volume() - volume).abs() < 1e-8);
    let expected = Box3 { min: [-0.3, 0.0, -0.3].into(), max: [0.3; 3].into() };
    assert!(found.bounds.is_near(expected, 1e-8));
}

#[rstest]
#[case::copy(wall(), wall(), true)]
#[case::as_faces(wall(), faces(&block_mesh([-2.0, 0.0, -1.5], [2.0, 0.3, 1.5])), true)]
#[case::a_little_off(wall(), block([-2.0, 0.004, -1.5], [2.0, 0.304, 1.5]), true)]
#[case::without_the_opening(holed_wall(), wall(), true)]
#[case::thin(plate(0.0), plate(0.0), true)]
#[case::bar(pipe(0.004), pipe(0.004), true)]
#[case::other_chords(pipe(0.5), faceted_pipe(0.5, 16), true)]
#[case::open(open_block([0.0; 3], [1.0; 3]), open_block([0.0; 3], [1.0; 3]), true)]
#[case::open_and_a_little_off(
    open_block([0.0; 3], [1.0; 3]),
    open_block([0.004; 3], [1.004; 3]),
    true
)]
#[case::shorter(wall(), block([-2.0, 0.0, -1.5], [1.9, 0.3, 1.5]), false)]
#[case::same_box(duct(0.4), pipe(0.2), false)]
fn copies_are_told_from_clashes(#[case] one: Body, #[case] other: Body, #[case] is_same: bool) {
    assert_eq!(overlap(&one, &other, USUAL).unwrap().is_same, is_same);
}
