//! Which pairs are asked about, the gaps between them, and members that cannot be built.

use rstest::rstest;

use super::*;

const HERE: DAffine3 = DAffine3::IDENTITY;

fn moved(y: f64) -> DAffine3 {
    DAffine3::from_translation(DVec3::Y * y)
}

fn cube() -> Body {
    block([0.0; 3], [0.1; 3])
}

fn unbuildable() -> Body {
    Body::of("#@0=IFCEXTRUDEDAREASOLID($,$,#5,1.);".into())
}

fn untested(findings: &Findings) -> Vec<usize> {
    findings.untested.iter().map(|&(member, _)| member).collect()
}

#[rstest]
#[case::apart(0.34, Some(0.04))]
#[case::touching(0.3, Some(0.0))]
#[case::skin_deep(0.295, Some(0.0))]
#[case::just_clear(0.35, None)]
#[case::clashing(0.25, None)]
fn a_gap_is_one_below_the_clearance(#[case] y: f64, #[case] gap: Option<f64>) {
    let findings = survey(&[(&wall(), HERE), (&cube(), moved(y))], USUAL, 0.05);
    let found = findings.gaps.first().map(|(_, gap)| micrometres(gap.distance));
    assert_eq!(found, gap.map(micrometres));
}

#[test]
fn a_gap_is_measured_inside_an_opening() {
    let holed = wall().less(block([-0.2, -1.0, -0.2], [0.13, 1.0, 0.2]));
    let findings = survey(&[(&holed, HERE), (&cube(), moved(0.1))], USUAL, 0.05);
    let [(_, gap)] = findings.gaps[..] else { panic!("{findings:?}") };
    assert_eq!([gap.distance, gap.point.x].map(micrometres), [30_000, 115_000]);
}

#[test]
fn neighbours_come_with_their_gaps() {
    let (wall, cube) = (wall(), cube());
    let bodies = [(&wall, HERE), (&cube, moved(0.1)), (&cube, moved(0.5)), (&cube, moved(0.7))];
    let near = with_crowd(&bodies, |crowd| crowd.neighbours(0, 0.25)).unwrap();
    let near = Vec::from_iter(near.into_iter().map(|(member, gap)| (member, micrometres(gap))));
    assert_eq!(near, [(1, 0), (2, 200_000)]);
}

#[rstest]
#[case(false, vec![[0, 2], [1, 2]])]
#[case(true, vec![[0, 1], [1, 2]])]
fn only_the_pairs_that_are_wanted_are_tested(#[case] within: bool, #[case] pairs: Vec<[usize; 2]>) {
    let findings = with_crowd(&[(&cube(), HERE)], |crowd| {
        let members = [0, 0, 1].map(|model| Member { model, ..crowd.members()[0] });
        let demand = Demand { tolerance: USUAL, clearance: 0.0 };
        let is_wanted = |pair| !within || pair != [0, 2];
        Crowd::new(members.into()).survey(0.0, within, |a, b| is_wanted([a, b]).then_some(demand))
    });
    assert_eq!(Vec::from_iter(findings.overlaps.iter().map(|&(pair, _)| pair)), pairs);
}

#[test]
fn bounds_and_corners_are_in_the_shared_frame() {
    let turned = moved(1.0) * DAffine3::from_rotation_y(0.5);
    let (bounds, corners) = with_crowd(&[(&pipe(0.1), turned)], |it| (it.bounds(0), it.corners(0)));
    let expected = Box3 { min: [-0.1, 0.0, -0.1].into(), max: [0.1, 2.0, 0.1].into() };
    assert!(bounds.unwrap().is_near(expected, 1e-3));
    assert_eq!(Box3::around(corners), bounds);
}

#[test]
fn a_member_without_a_body_is_absent() {
    let lines = Body::of("#@0=IFCPOLYLINE((#1,#6));".into());
    let bodies = [(&lines, HERE), (&wall(), HERE)];
    let findings = survey(&bodies, USUAL, 1.0);
    assert!(
        findings.overlaps.is_empty() && findings.gaps.is_empty() && findings.untested.is_empty()
    );
    with_crowd(&bodies, |crowd| {
        assert_eq!((crowd.bounds(0), crowd.corners(0)), (None, Vec::new()));
        assert_eq!([0, 1].map(|it| crowd.neighbours(it, 1.0)), [Ok(Vec::new()), Ok(Vec::new())]);
    });
}

#[rstest]
#[case::whole(unbuildable(), 50.0, true)]
#[case::in_part(wall().and(unbuildable()), 50.0, true)]
#[case::opening(wall().less(unbuildable()), 0.1, true)]
#[case::opening_with_a_neighbour(wall().less(unbuildable()), 0.3, true)]
#[case::opening_with_nothing_near(wall().less(unbuildable()), 50.0, false)]
fn what_cannot_be_built_is_untested(#[case] body: Body, #[case] y: f64, #[case] matters: bool) {
    let bodies = [(&body, HERE), (&cube(), moved(y))];
    assert_eq!(untested(&survey(&bodies, USUAL, 0.05)), Vec::from_iter(matters.then_some(0)));
    let fails = with_crowd(&bodies, |crowd| [0, 1].map(|it| crowd.neighbours(it, 1.0).is_err()));
    assert_eq!(fails, [true, matters]);
}

#[rstest]
#[case(moved(f64::NAN))]
#[case(moved(1e300))]
#[case(DAffine3::ZERO)]
fn a_member_without_a_usable_frame_is_untested(#[case] frame: DAffine3) {
    assert_eq!(untested(&survey(&[(&wall(), HERE), (&wall(), frame)], USUAL, 0.0)), [1]);
}

#[rstest]
fn odd_demands_and_faces_do_no_harm(#[values(f64::NAN, f64::INFINITY, 1e300, -1.0)] length: f64) {
    let needle = sheet([0.0; 3], [1.0, 1.0, 0.0], [2.0, 2.0, 0.0]);
    let holed = wall().less(pipe(0.1));
    let bodies = [(&holed, HERE), (&needle, HERE), (&pipe(0.2), HERE), (&cube(), moved(0.1))];
    survey(&bodies, length, length);
    assert!(with_crowd(&bodies, |crowd| crowd.neighbours(0, length)).is_ok());
}
