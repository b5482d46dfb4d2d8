use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rstest::rstest;

use super::ContactKind::*;
use super::*;

fn polygon(corners: &[(f64, f64)]) -> Vec<DVec2> {
    corners.iter().map(|&it| it.into()).collect()
}

fn square(x: f64, y: f64, side: f64) -> Vec<DVec2> {
    polygon(&[(x, y), (x + side, y), (x + side, y + side), (x, y + side)])
}

#[rstest]
#[case(&[(0., 0.), (1., 0.), (1., 0.), (2., 0.), (2., 2.), (0., 0.)], None)]
#[case(&[(0., 0.), (2., 2.), (2., 0.), (0., 2.)], Some((Crosses, (1., 1.))))]
#[case(&[(0., 0.), (3., 0.), (2., 0.), (2., 2.)], Some((Reverses, (3., 0.))))]
#[case(&[(0., 0.), (2., 0.), (2., 2.), (1., 9e-6), (0., 2.)], Some((Touches, (1., 9e-6))))]
#[case(&[(0., 0.), (2., 0.), (2., 2.), (1., 2e-5), (0., 2.)], None)]
#[case(&[(f64::NAN, 0.)], None)]
fn finds_where_a_polygon_meets_itself(
    #[case] corners: &[(f64, f64)],
    #[case] expected: Option<(ContactKind, (f64, f64))>,
) {
    let found = self_intersection(&polygon(corners), 1e-5);
    assert_eq!(found.map(|contact| (contact.kind, contact.point.into())), expected);
}

#[test]
fn finds_one_swap_among_many_corners() {
    let on_circle = |step| DVec2::from_angle(f64::from(step) * 3e-4) * 1e3;
    let mut corners: Vec<_> = (0..20_000).map(on_circle).collect();
    assert_eq!(self_intersection(&corners, 1e-5), None);
    corners.swap(15_000, 15_100);
    let found = self_intersection(&corners, 1e-5).unwrap();
    assert!(found.point.distance(on_circle(15_050)) < 16.0);
}

#[rstest]
#[case::clear(square(6., 6., 1.), None)]
#[case::outside(square(11., 1., 1.), Some((0, false)))]
#[case::across_the_boundary(square(9., 1., 2.), Some((0, false)))]
#[case::against_the_inside(square(9., 1., 1.), Some((0, true)))]
#[case::against_the_outside(square(10., 1., 1.), Some((0, false)))]
#[case::within_a_hole(square(2., 2., 1.), Some((1, false)))]
#[case::along_and_into_a_hole(square(3., 1., 3.), Some((2, false)))]
#[case::against_a_hole(square(4., 1., 3.), Some((2, true)))]
fn places_holes(#[case] hole: Vec<DVec2>, #[case] expected: Option<(usize, bool)>) {
    let strays = stray_holes(&[square(0., 0., 10.), square(1., 1., 3.), hole], 1e-5);
    let found: Vec<_> = strays.iter().map(|stray| (stray.other, stray.only_touches)).collect();
    assert_eq!(found, Vec::from_iter(expected));
}

#[test]
fn rounding_does_not_put_a_hole_outside() {
    for step in 1..200 {
        let shift = f64::from(step) * 0.0137;
        assert_eq!(stray_holes(&[square(-3.1, -3.1, 3.4), square(-shift, -shift, 0.01)], 1e-5), []);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// A star on a grid, so that edges are often upright or in line, with one corner moved.
    #[test]
    fn the_search_agrees_with_trying_every_pair(
        radii in prop::collection::vec(20.0..60.0, 40),
        moved in 0..40_usize,
        by in prop::array::uniform2(-12.0..12.0),
    ) {
        let rays = (0..40).map(|step| DVec2::from_angle(f64::from(step) * 0.157));
        let mut corners: Vec<_> = rays.zip(radii).map(|(ray, radius): (_, f64)| (ray * radius).round()).collect();
        corners[moved] += DVec2::from(by).round();
        let edges = edges(&corners, 0.05);
        let meets = |a: usize| (a + 2..edges.len() - usize::from(a == 0)).any(|b| contact(edges[a], edges[b], 0.05).is_some());
        prop_assert_eq!(self_intersection(&corners, 0.05).is_some(), (0..edges.len()).any(meets));
    }
}
